//! The arithmetic of G_x0, written over eight 32-bit lanes and compiled for each back end.
//!
//! With GFNI, products of bit matrices and the Gauss sum of a τ step have forms of their own.

pub(super) mod action;
pub(super) mod diagonal;
mod gauss;
#[cfg(target_arch = "x86_64")]
mod gfni;
#[cfg(target_arch = "x86_64")]
mod gfni_gauss;
pub(super) mod product;

/// The most independent products that a kernel takes at once, to hide their latencies.
pub(crate) const TOGETHER: usize = 4;
