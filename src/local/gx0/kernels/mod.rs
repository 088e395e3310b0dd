//! The arithmetic of G_x0, written once over eight 32-bit lanes and compiled for each back end.

#![allow(unsafe_code)]

/// Defines methods of the lanes of an instruction set, whose bodies are intrinsics.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
macro_rules! methods {
    ($(fn $name:ident($($arg:tt)*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name($($arg)*) -> $result {
            // SAFETY: `dispatch!` uses such lanes only where the CPU has their instructions. No method
            // touches memory, and any bits are valid lanes.
            unsafe { $body }
        }
    )*};
}

mod action;
#[cfg(target_arch = "x86_64")]
mod avx2;
mod gauss;
mod lanes;
#[cfg(target_arch = "aarch64")]
mod neon;
mod product;

use super::Gx0;
use super::pauli::Spinor;
use crate::backend::{Backend, Isa};
use crate::local::Exponent;

/// Defines functions that run a generic kernel on the lanes of a back end.
macro_rules! dispatch {
    ($(fn $name:ident($($arg:ident: $type:ty),*) -> $result:ty = $module:ident;)*) => {$(
        #[inline]
        pub(super) fn $name(backend: Backend, $($arg: $type),*) -> $result {
            #[inline(never)]
            fn portable($($arg: $type),*) -> $result {
                $module::$name::<lanes::Portable>($($arg),*)
            }
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
            fn avx2($($arg: $type),*) -> $result {
                $module::$name::<avx2::Avx2>($($arg),*)
            }
            match backend.isa() {
                Isa::Portable => portable($($arg),*),
                // SAFETY: this back end exists only where the CPU has these features.
                #[cfg(target_arch = "x86_64")]
                Isa::Avx2 => unsafe { avx2($($arg),*) },
                #[cfg(target_arch = "aarch64")]
                Isa::Neon => $module::$name::<neon::Neon>($($arg),*),
            }
        }
    )*};
}

dispatch! {
    fn multiply(g: &Gx0, h: &Gx0) -> Gx0 = product;
    fn multiply_known(first: &Gx0, rest: &[&Gx0], anchor: Spinor) -> Gx0 = product;
    fn multiply_into_nx0(s: &Gx0, g: &Gx0, h: &Gx0) -> Gx0 = product;
    fn past_triality(n: &Gx0, k: Exponent) -> Gx0 = product;
    fn preimage(g: &Gx0, class: u32) -> u32 = action;
    fn invert(g: &Gx0) -> Gx0 = product;
    fn map_classes(g: &Gx0, classes: &mut [[u32; 8]]) -> () = action;
    fn frame_preimage(g: &Gx0) -> u32 = action;
}
