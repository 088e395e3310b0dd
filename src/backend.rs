//! The choice of instruction set, made once at run time.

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
pub(crate) enum Isa {
    Portable,
    /// AVX2 with BMI1, BMI2 and POPCNT.
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "aarch64")]
    Neon,
}

impl Backend {
    /// The back ends that this CPU can run, the fastest last.
    pub fn available() -> Vec<Self> {
        [Some(Isa::Portable), detect()].into_iter().flatten().map(Self).collect()
    }

    /// The back end in use: the fastest, unless the environment has `MMRS_BACKEND=portable`.
    /// The first call makes the choice for the whole process.
    #[inline]
    pub fn current() -> Self {
        static CURRENT: OnceLock<Backend> = OnceLock::new();
        *CURRENT.get_or_init(|| {
            let forced = std::env::var("MMRS_BACKEND")
                .is_ok_and(|name| name.trim().eq_ignore_ascii_case("portable"));
            Self(detect().filter(|_| !forced).unwrap_or(Isa::Portable))
        })
    }

    /// Its name: `"portable"`, `"avx2"` or `"neon"`.
    pub fn name(self) -> &'static str {
        match self.0 {
            Isa::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Isa::Avx2 => "avx2",
            #[cfg(target_arch = "aarch64")]
            Isa::Neon => "neon",
        }
    }

    pub(crate) fn isa(self) -> Isa {
        self.0
    }
}

fn detect() -> Option<Isa> {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("popcnt")
    {
        return Some(Isa::Avx2);
    }
    #[cfg(target_arch = "aarch64")]
    if std::arch::is_aarch64_feature_detected!("neon") {
        return Some(Isa::Neon);
    }
    None
}
