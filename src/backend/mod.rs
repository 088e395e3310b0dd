//! The instruction sets, and the choice among them, made once at run time.
//!
//! All kernels are written in the operations of [`simd::Simd`], which each instruction set implements.

#![allow(unsafe_code, reason = "intrinsics")]

pub(crate) mod lanes;
#[cfg(target_arch = "aarch64")]
pub(crate) mod neon;
#[cfg(test)]
pub(crate) mod pairs_model;
pub(crate) mod portable;
pub(crate) mod simd;
#[cfg(target_arch = "x86_64")]
pub(crate) mod x86;
#[cfg(target_arch = "x86_64")]
mod x86_pairs;

use std::sync::OnceLock;

/// An instruction set that the kernels are written for. All give the same answers.
///
/// A value exists only if this CPU can run it, which is what makes calling its kernels sound.
/// The library chooses one by itself, so this type matters only to benchmarks and tests.
///
/// ```
/// use mmrs::Backend;
///
/// println!("the kernels in use are {}", Backend::current().name());
/// assert!(Backend::available().contains(&Backend::current()));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backend(Isa);

/// What a [`Backend`] stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Isa {
    Portable,
    /// AVX2 with BMI1, BMI2 and POPCNT.
    #[cfg(target_arch = "x86_64")]
    Avx2,
    /// Those, GFNI, and AVX-512 with BW, CD, DQ, VL, VBMI and VPOPCNTDQ.
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "aarch64")]
    Neon,
}

impl Backend {
    /// The back ends that this CPU can run, the fastest last.
    pub fn available() -> Vec<Self> {
        detect().map(Self).collect()
    }

    /// The back end in use: the one that the environment variable `MMRS_BACKEND` names if this CPU can
    /// run it, and otherwise the fastest. The first call makes the choice for the whole process.
    #[inline]
    pub fn current() -> Self {
        static CURRENT: OnceLock<Backend> = OnceLock::new();
        *CURRENT.get_or_init(|| {
            let wanted = std::env::var("MMRS_BACKEND").unwrap_or_default();
            let is_wanted = |backend: &Self| wanted.trim().eq_ignore_ascii_case(backend.name());
            detect().map(Self).max_by_key(is_wanted).expect("every CPU has the portable kernels")
        })
    }

    /// Its name: `"portable"`, `"avx2"`, `"avx512"` or `"neon"`.
    pub fn name(self) -> &'static str {
        match self.0 {
            Isa::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Isa::Avx2 => "avx2",
            #[cfg(target_arch = "x86_64")]
            Isa::Avx512 => "avx512",
            #[cfg(target_arch = "aarch64")]
            Isa::Neon => "neon",
        }
    }

    /// The proof that the CPU has its instruction set.
    #[inline(always)]
    pub(crate) fn proof(self) -> Proof {
        match self.0 {
            Isa::Portable => Proof::Portable(portable::Portable),
            // SAFETY: a `Backend` exists only if the CPU has its instruction set.
            #[cfg(target_arch = "x86_64")]
            Isa::Avx2 => Proof::Avx2(unsafe { x86::Avx2::new() }),
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Isa::Avx512 => Proof::Avx512(unsafe { x86::Avx512::new() }),
            // SAFETY: as above.
            #[cfg(target_arch = "aarch64")]
            Isa::Neon => Proof::Neon(unsafe { neon::Neon::new() }),
        }
    }
}

/// Any of the types that implement [`simd::Simd`].
pub(crate) enum Proof {
    Portable(portable::Portable),
    #[cfg(target_arch = "x86_64")]
    Avx2(x86::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(x86::Avx512),
    #[cfg(target_arch = "aarch64")]
    Neon(neon::Neon),
}

/// The instruction sets of this CPU, the fastest last.
fn detect() -> impl Iterator<Item = Isa> {
    [
        Some(Isa::Portable),
        #[cfg(target_arch = "x86_64")]
        x86::has_avx2().then_some(Isa::Avx2),
        #[cfg(target_arch = "x86_64")]
        x86::has_avx512().then_some(Isa::Avx512),
        #[cfg(target_arch = "aarch64")]
        std::arch::is_aarch64_feature_detected!("neon").then_some(Isa::Neon),
    ]
    .into_iter()
    .flatten()
}
