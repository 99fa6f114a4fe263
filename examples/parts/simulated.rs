//! Two simulated parts: a plate, and a post that goes through it.

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::region::PolyhedronSet;

use super::stl::Triangle;

pub fn parts() -> Result<[(&'static str, Vec<Triangle>); 2], Error> {
    Ok([
        ("simulated plate", block([0.0; 3], [60.0, 40.0, 10.0])?),
        (
            "simulated post",
            block([10.0, 15.0, -5.0], [20.0, 25.0, 45.0])?,
        ),
    ])
}

/// Bare numbers, as a file would hold them.
fn block(low: [f64; 3], high: [f64; 3]) -> Result<Vec<Triangle>, Error> {
    let mesh = PolyhedronSet::from_bounds(Bounds::new(point(low), point(high))?)?.to_mesh()?;
    let corner = |index: usize| {
        let vertex = mesh.vertices[index];
        [vertex.x(), vertex.y(), vertex.z()]
    };
    Ok(mesh.triangles.iter().map(|face| face.map(corner)).collect())
}
