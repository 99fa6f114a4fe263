//! Explicit shuffles for packed vectors of space, at the level where the compiler's own are slow.
//!
//! Each function deals with as many vectors as fill whole registers, and counts them. The rest, and
//! all at other levels or in other dimensions, are left to the caller's plain loop.

#[cfg(all(feature = "simd", target_arch = "x86_64"))]
mod avx2;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
pub use avx2::run;

use crate::vector::Vector;

/// Its arithmetic is that of the function for one vector, in the same order.
#[derive(Clone, Copy)]
pub enum Job<T> {
    /// The rows of a matrix, and what is added after it.
    Move([[T; 3]; 3], [T; 3]),
    /// For vectors that are well scaled.
    Normalize,
}

/// What to read and what to write.
#[cfg_attr(not(all(feature = "simd", target_arch = "x86_64")), expect(dead_code))]
pub enum Lists<'a, const D: usize, T, A, B> {
    Between(&'a [Vector<D, T, A>], &'a mut [Vector<D, T, B>]),
    InPlace(&'a mut [Vector<D, T, B>]),
}

#[cfg(not(all(feature = "simd", target_arch = "x86_64")))]
#[inline(always)]
pub fn run<const D: usize, T, A, B>(_: Job<T>, _: Lists<'_, D, T, A, B>) -> usize {
    0
}
