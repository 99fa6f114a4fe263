//! Lens models, with OpenCV's coefficients. Nothing here needs a heap.
//!
//! In the image, x runs right and y down. Where the origin is, such as the centre of the top left
//! pixel, follows from the principal point that you give.

mod distortion;
mod fold;
mod model;

pub use distortion::Distortion;
pub use model::{CameraModel, Intrinsics};
