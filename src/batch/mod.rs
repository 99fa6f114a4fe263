//! Many points at once, on the processor's vector units.
//!
//! [`Batch`] works on slices of points, with no heap, and on a `PointCloud`, which is stored axis
//! by axis and is faster. [`Isometry`](crate::transform::Isometry) moves both.
//! [`VectorBatch`] gives the lengths and directions of a slice of vectors.
//!
//! With the `simd` and `std` features, the widest instructions that the processor has are chosen at
//! run time. Every result has the bits that the function for one point gives, whatever is chosen.
//!
//! ```
//! use trueframe::batch::Batch;
//! use trueframe::prelude::*;
//! frame!(Lidar);
//! frame!(Body);
//!
//! let scan = [[9.0_f32, 0.0, 0.0], [0.0, 4.0, 2.0]].map(|echo| Lidar::point(echo.map(meters)));
//! let mount = Isometry3::<Lidar, Body, _, _>::from_origin(Body::point([0.0, 0.0, 1.0].map(meters)));
//!
//! let mut moved = [Point3::ORIGIN; 2];
//! mount.apply_slice(&scan, &mut moved)?;
//! let nearest = moved.nearest_to(Point3::ORIGIN)?;
//! assert_eq!((nearest.index, nearest.distance), (1, meters(5.0)));
//! # Ok::<(), trueframe::Error>(())
//! ```

#[cfg(feature = "alloc")]
mod cloud;
mod dispatch;
#[cfg(feature = "alloc")]
mod iter;
mod layout;
mod queries;
#[cfg(test)]
mod tests;
mod transform;
mod triples;
mod vectors;

#[cfg(feature = "alloc")]
pub use cloud::{PointCloud, PointCloud2, PointCloud3};
#[cfg(feature = "alloc")]
pub use iter::Iter;
pub use queries::{Batch, Nearest};
pub use vectors::VectorBatch;

#[cfg(any(test, trueframe_levels))]
pub use dispatch::at_each_level;
