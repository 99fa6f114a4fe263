//! The manual. Start with the [`guide`].
//!
//! The pages on the examples and on the architecture are in the package's `docs` folder.

// A page links to another by a label, which it defines as a file for those who read it as one. The
// first definition wins, so the ones here take its place.

#[doc = "[interop]: crate::manual::interop"]
#[doc = ""]
#[doc = include_str!("../docs/guide.md")]
pub mod guide {}

#[doc = "[safety]: crate::manual::safety"]
#[doc = "[speed]: crate::manual::speed"]
#[doc = ""]
#[doc = include_str!("../docs/filter.md")]
pub mod filter {}

#[doc = "[filter]: crate::manual::filter"]
#[doc = ""]
#[doc = include_str!("../docs/motion.md")]
pub mod motion {}

#[doc = "[accuracy]: crate::manual::accuracy"]
#[doc = "[filter]: crate::manual::filter"]
#[doc = ""]
#[doc = include_str!("../docs/earth.md")]
pub mod earth {}

#[doc = include_str!("../docs/conventions.md")]
pub mod conventions {}

#[doc = include_str!("../docs/errors.md")]
pub mod errors {}

#[doc = "[conventions]: crate::manual::conventions"]
#[doc = "[filter]: crate::manual::filter"]
#[doc = "[interop]: crate::manual::interop"]
#[doc = "[speed]: crate::manual::speed"]
#[doc = ""]
#[doc = include_str!("../docs/comparison.md")]
pub mod comparison {}

#[doc = "[guide#features]: crate::manual::guide#features"]
#[doc = "[guide#ways-out-of-the-types]: crate::manual::guide#ways-out-of-the-types"]
#[doc = "[interop#formats]: crate::manual::interop#formats"]
#[doc = "[motion]: crate::manual::motion"]
#[doc = "[regions#what-is-exact]: crate::manual::regions#what-is-exact"]
#[doc = ""]
#[doc = include_str!("../docs/safety.md")]
pub mod safety {}

#[doc = include_str!("../docs/accuracy.md")]
pub mod accuracy {}

#[doc = include_str!("../docs/speed.md")]
pub mod speed {}

#[doc = "[accuracy]: crate::manual::accuracy"]
#[doc = "[speed]: crate::manual::speed"]
#[doc = ""]
#[doc = include_str!("../docs/regions.md")]
pub mod regions {}

#[doc = include_str!("../docs/interop.md")]
pub mod interop {}

#[doc = include_str!("../docs/names.md")]
pub mod names {}
