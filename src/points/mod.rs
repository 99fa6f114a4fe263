//! Algorithms on sets of points, which keep frames and units and decide with exact predicates.
//!
//! Points often carry a label. Each algorithm has a form that takes a `key` from an item to its
//! point; for those that take an iterator, `map` is that form. A key must give the same point each
//! time. On an error, a slice is left as it was.
//!
//! The forms that work in place need no heap. They use heapsort, which does not recurse.
//! Those that make or grow a `Vec` need the `alloc` feature.
//!
//! ```
//! use trueframe::points::convex_hull_in_place;
//! use trueframe::prelude::*;
//!
//! let mut posts = [("gate", [0, 0]), ("well", [1, 1]), ("barn", [4, 0]), ("oak", [0, 4])];
//! let fence = convex_hull_in_place(&mut posts, |post| point(post.1))?;
//! assert!(fence.iter().map(|post| post.0).eq(["gate", "barn", "oak"]));
//! # Ok::<(), trueframe::Error>(())
//! ```

mod around;
#[cfg(feature = "alloc")]
mod cluster;
mod hull;
mod in_place;
mod quadrant;
pub(crate) mod summary;

#[cfg(feature = "alloc")]
pub use around::insert_around;
pub use around::{
    compare_around, compare_around_clockwise, insertion_index_around_by_key, sort_around,
    sort_around_by_key, sort_around_clockwise, sort_around_clockwise_by_key,
};
#[cfg(feature = "alloc")]
pub use cluster::{cluster, cluster_by_key};
pub use hull::convex_hull_in_place;
#[cfg(feature = "alloc")]
pub use hull::{convex_hull, convex_hull_indices};
pub use quadrant::{Quadrant, quadrant};
#[cfg(feature = "alloc")]
pub use quadrant::{Quadrants, partition_into_quadrants_by_key};
pub use summary::{bounding_box, centroid};
