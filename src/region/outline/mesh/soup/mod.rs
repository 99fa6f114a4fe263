//! Joins loose triangles into a mesh, and makes its region.

mod junctions;
mod nearby;
mod weld;

use alloc::vec::Vec;

use super::read::read_mesh;
use crate::Error;
use crate::error::require;
use crate::region::bsp::{Flat, Kind, Solid, require_room};
use crate::vector::raw;
use weld::Welder;

type Place = [f64; 3];

/// Welded corners, and the number of the triangle that they are from.
#[derive(Clone, Copy)]
struct Triangle {
    corners: [u32; 3],
    face: usize,
}

impl Triangle {
    fn sides(self) -> [[u32; 2]; 3] {
        let [a, b, c] = self.corners;
        [[a, b], [b, c], [c, a]]
    }

    #[inline]
    fn is_collapsed(self) -> bool {
        self.sides().iter().any(|[from, to]| from == to)
    }
}

/// `reach` is the weld distance, finite and not negative.
pub fn read_soup(
    soup: impl Iterator<Item = [Place; 3]>,
    reach: f64,
) -> Result<Solid<Flat<3>>, Error> {
    require_room(soup.size_hint().0)?;
    let (mut welder, mut triangles) = (Welder::new(reach), Vec::new());
    for (face, places) in soup.enumerate() {
        require_room(face + 1)?;
        let is_finite = places.into_iter().all(raw::is_finite);
        require(is_finite, Error::NotFiniteItem { index: face })?;
        let corners = places.map(|place| welder.weld(place));
        let triangle = Triangle { corners, face };
        triangles.extend((!triangle.is_collapsed()).then_some(triangle));
    }
    let places = welder.into_survivors();
    let triangles = junctions::mend(&places, triangles, reach)?;

    let rows = places.iter().map(|&place| Flat::<3>::row(place, 1.0));
    let faces = (triangles.iter()).map(|triangle| triangle.corners.map(|corner| corner as usize));
    // Triangles are planar whatever the rounding.
    read_mesh(rows, faces, 0.0).map_err(|error| match error {
        Error::InsideOut { face } => Error::InsideOut {
            face: triangles.get(face).map_or(face, |triangle| triangle.face),
        },
        other => other,
    })
}
