//! Between meshes and regions of space.

mod read;
mod shells;
mod soup;
mod triangulate;
mod write;

pub use read::{arrange, read_mesh};
pub use soup::read_soup;
pub use write::write_mesh;

use alloc::vec::Vec;

use crate::region::bsp::key;

/// Triangles that run counter-clockwise as seen from outside. Each edge is used as often one way
/// as the other.
///
/// ```
/// use trueframe::region::PolyhedronSet;
/// # use trueframe::prelude::*;
/// let cube = PolyhedronSet::from_bounds(Bounds::new(point([0.0; 3]), point([1.0; 3]))?)?;
/// let mesh = cube.to_mesh()?;
/// assert_eq!(PolyhedronSet::from_mesh(&mesh.vertices, &mesh.triangles)?, cube);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mesh<P> {
    /// The corners.
    pub vertices: Vec<P>,
    /// Indices into `vertices`.
    pub triangles: Vec<[usize; 3]>,
}
