//! Compiles a loop once for each instruction level, and picks one at run time.

/// `work` must be marked `#[inline(always)]`, like all that it calls, or it keeps the base level.
#[cfg(feature = "simd")]
#[inline(always)]
pub fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    use fearless_simd::{Level, dispatch};

    let level = Level::try_detect().unwrap_or(Level::baseline());
    #[cfg(test)]
    let level = super::tests::FORCED_LEVEL.get().unwrap_or(level);
    dispatch!(level, _ => work())
}

#[cfg(not(feature = "simd"))]
#[inline(always)]
pub fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    work()
}
