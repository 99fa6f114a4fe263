//! Compiles a loop once for each instruction level, and picks one at run time.

#[cfg(feature = "simd")]
use fearless_simd::{Level, dispatch};

#[cfg(all(feature = "simd", feature = "std", any(test, trueframe_levels)))]
extern crate std;

#[cfg(all(feature = "simd", feature = "std", any(test, trueframe_levels)))]
std::thread_local! {
    static FORCED_LEVEL: core::cell::Cell<Option<Level>> = const { core::cell::Cell::new(None) };
}

#[cfg(feature = "simd")]
#[inline(always)]
pub fn level() -> Level {
    #[cfg(all(feature = "std", any(test, trueframe_levels)))]
    if let Some(forced) = FORCED_LEVEL.get() {
        return forced;
    }
    Level::try_detect().unwrap_or(Level::baseline())
}

/// `work` must be marked `#[inline(always)]`, like all that it calls, or it keeps the base level.
#[inline(always)]
pub fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(feature = "simd")]
    return dispatch!(level(), _ => work());
    #[cfg(not(feature = "simd"))]
    work()
}

/// Runs `work` with each instruction level of this processor forced on this thread, the best first,
/// and tells it the level's name. Only the crate's own tests and benchmarks are built with it.
#[cfg(any(test, trueframe_levels))]
pub fn at_each_level(mut work: impl FnMut(&'static str)) {
    #[cfg(all(feature = "simd", feature = "std", target_arch = "x86_64"))]
    {
        let best = Level::new();
        let levels = [
            (best.as_avx512().map(Level::Avx512), "AVX-512"),
            (best.as_avx2().map(Level::Avx2), "AVX2"),
            (best.as_sse4_2().map(Level::Sse4_2), "SSE4.2"),
            (best.as_sse2().map(Level::Sse2), "SSE2"),
        ];
        for (level, name) in levels.into_iter().filter(|(level, _)| level.is_some()) {
            FORCED_LEVEL.set(level);
            work(name);
        }
        FORCED_LEVEL.set(None);
    }
    #[cfg(not(all(feature = "simd", feature = "std", target_arch = "x86_64")))]
    work("the only level");
}
