//! Regions of space.

use alloc::vec::Vec;
use core::borrow::Borrow;

use crate::Error;
use crate::error::require;
use crate::region::bsp::{Flat, Kind, Row, Solid, Wall};
use crate::region::hyperplanes::lift;
use crate::region::outline::mesh;
use crate::region::spaces::{Adapter, widen};
use crate::region::{Cut, IntervalSet, Mesh, PolygonSet, Region, Set, SubHyperplane};
use crate::scalar::Ieee;
use crate::scalar::math::tolerance;
use crate::shape::{Bounds3, SketchPlane};
use crate::units::{Length, Point3};
use crate::vector::{Component, Frame, Product, UnitMul, raw};

/// A region of space, such as a keep-out volume or a work envelope.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::region::{IntervalSet, Location, PolygonSet, PolyhedronSet, Region};
/// frame!(Field: Enu);
///
/// let outline = [[0.0, 0.0], [100.0, 0.0], [0.0, 100.0]].map(|xy| Field::point(xy.map(meters)));
/// let [floor, ceiling] = [20.0, 120.0].map(|up| Field::point([meters(up)]));
/// let airspace = PolyhedronSet::prism(&PolygonSet::from_ring(outline)?, &IntervalSet::new(floor, ceiling)?)?;
///
/// assert_eq!(airspace.size(), cubic_meters(500_000.0));
/// assert_eq!(airspace.locate(Field::point([10.0, 10.0, 5.0].map(meters)))?, Location::Outside);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[doc(alias = "PolyhedronsSet")]
pub type PolyhedronSet<F, U = Length, T = f64> = Set<Point3<F, U, T>>;

/// The corners of a box are numbered by bits: 1 for high x, 2 for high y and 4 for high z.
const BOX_FACES: [[usize; 4]; 6] = [
    [0, 4, 6, 2],
    [1, 3, 7, 5],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 2, 3, 1],
    [4, 5, 7, 6],
];

impl<F: Frame, U: UnitMul<U>, T: Ieee> PolyhedronSet<F, U, T>
where
    Product<U, U>: UnitMul<U>,
{
    /// The inside of a closed mesh. Each face lists its vertices counter-clockwise as seen from
    /// outside, and may be concave. Vertices at the same place count as one. Shells that overlap
    /// are united, and a shell that faces inward is a cavity.
    ///
    /// A face may be out of plane by 0.001 of its size, beyond the rounding of its coordinates. It
    /// is then taken as triangles. For a mesh with cracks, see [`from_triangles`](Self::from_triangles).
    ///
    /// # Errors
    ///
    /// [`Error::NotFiniteItem`] for a vertex; [`Error::BadIndex`], [`Error::ShortFace`],
    /// [`Error::NotPlanar`], [`Error::TangledFace`], [`Error::OpenEdge`],
    /// [`Error::MisorientedEdge`] or [`Error::InsideOut`] for a face; or [`Error::TooLarge`].
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::region::PolyhedronSet;
    /// use trueframe::{Error, prelude::*};
    ///
    /// let corners = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].map(point);
    /// let open = PolyhedronSet::from_mesh(&corners, [[0, 2, 1], [0, 1, 3], [1, 2, 3]]);
    /// assert_eq!(open, Err(Error::OpenEdge { face: 0, edge: [0, 2] }));
    /// ```
    pub fn from_mesh(
        vertices: &[Point3<F, U, T>],
        faces: impl IntoIterator<Item: AsRef<[usize]>>,
    ) -> Result<Self, Error> {
        mesh::read_mesh(
            vertices.iter().map(|vertex| vertex.to_row()),
            faces,
            T::epsilon().into(),
        )
        .map(Self::of)
    }

    /// The inside of loose triangles, as an STL file holds them. Each runs counter-clockwise as seen
    /// from outside. Shells that overlap are united, and a shell that faces inward is a cavity.
    ///
    /// 1. Corners are welded in the order given. One that is within `weld_distance` of earlier
    ///    survivors moves onto the first of them, and any other survives where it is. So none moves
    ///    further than that, even in a chain of close corners. Zero joins only equal corners.
    /// 2. A triangle that is left with two equal corners is dropped. If all are, the region is empty.
    /// 3. An edge that lacks a partner is split at the ends of other such edges that are on it, or
    ///    within `weld_distance` of it. That mends T-junctions.
    ///
    /// Choose a distance above the rounding of the coordinates and well below the smallest feature.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`] or [`Error::NotFinite`] for the distance; [`Error::NotFiniteItem`],
    /// [`Error::OpenEdge`], [`Error::MisorientedEdge`] or [`Error::InsideOut`] for a triangle; or
    /// [`Error::TooLarge`]. Triangles are counted as given, and the ends of an edge are corners 0, 1
    /// or 2 of its triangle.
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::region::{PolyhedronSet, Region};
    /// use trueframe::{Error, prelude::*};
    ///
    /// let [o, x, y, z] = [[0.0, 0.0, 0.0], [3.0, 0.0, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 1.0]].map(point);
    /// let soup = [[o, y, x], [o, x, z], [x, y, z], [o, point([0.0, 1e-9, 1.0]), y]];
    ///
    /// assert_eq!(PolyhedronSet::from_triangles(soup, 1e-6)?.size(), 1.0);
    /// assert_eq!(PolyhedronSet::from_triangles(soup, 0.0), Err(Error::OpenEdge { face: 1, edge: [2, 0] }));
    /// # Ok::<(), Error>(())
    /// ```
    #[doc(alias = "stl", alias = "soup", alias = "weld")]
    pub fn from_triangles(
        triangles: impl IntoIterator<Item: Borrow<[Point3<F, U, T>; 3]>>,
        weld_distance: U::Of<T>,
    ) -> Result<Self, Error> {
        let reach = tolerance(weld_distance.into_raw())?.into();
        let soup = (triangles.into_iter())
            .map(|triangle| triangle.borrow().map(|corner| widen(corner.into_raw())));
        mesh::read_soup(soup, reach).map(Self::of)
    }

    /// The inside of a box, which is empty if the box is flat.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    #[doc(alias = "from_box", alias = "cuboid")]
    pub fn from_bounds(bounds: Bounds3<F, U, T>) -> Result<Self, Error> {
        let [low, high] = raw::all_finite([bounds.min(), bounds.max()].map(Point3::into_raw))?;
        let corner = |bits: usize| {
            core::array::from_fn(|axis| {
                raw::at(if bits >> axis & 1 == 0 { low } else { high }, axis)
            })
        };
        Self::from_mesh(
            &core::array::from_fn::<_, 8, _>(|bits| Point3::from_raw(corner(bits))),
            BOX_FACES,
        )
    }

    /// The points whose x and y are in `footprint` and whose z is in `heights`. Either may be
    /// unbounded. Where z points down, as in north-east-down, heights are negative.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`].
    #[doc(alias = "extrude")]
    pub fn prism(
        footprint: &PolygonSet<F, U, T>,
        heights: &IntervalSet<F, U, T>,
    ) -> Result<Self, Error> {
        let (outline, place, up) = (
            &footprint.solid,
            |[x, y, weight, _]: Row| [x, y, 0.0, weight],
            raw::basis(2),
        );
        let (mut pool, tree) = lift::tree::<_, Flat<3>>(outline, place, up)?;
        let mut facets = Vec::new();
        for interval in heights.iter() {
            let mut caps = Vec::new();
            for (end, inward) in [(interval.lower(), up), (interval.upper(), raw::neg(up))] {
                if let Ok([z, ..]) = end.to_finite_row() {
                    let cap = pool.add_wall(Wall::across_axis(2, z).with_minus_side_at(inward));
                    let whole = pool.add_whole(cap);
                    facets.append(&mut pool.parts_inside(&tree, &whole)?);
                    caps.push(cap);
                }
            }
            for &edge in &outline.facets {
                let support =
                    pool.add_wall(lift::wall(outline.pool.wall(edge.outward()), place, up)?);
                let mut side = pool.add_whole(support);
                for bound in outline
                    .pool
                    .bounds(edge)
                    .filter(|bound| bound.leading_axis().is_some())
                {
                    let bound = pool.add_wall(lift::wall(bound, place, up)?);
                    pool.keep_minus(&mut side, bound);
                }
                caps.iter().for_each(|&cap| pool.keep_minus(&mut side, cap));
                facets.append(&mut side);
                pool.check_limits()?;
            }
        }
        Solid::from_boundary(pool, facets, footprint.is_whole() && heights.is_whole()).map(Self::of)
    }

    /// The boundary as triangles, without cracks. Corners where faces crossed are rounded.
    ///
    /// # Errors
    ///
    /// [`Error::Unbounded`] or [`Error::Overflow`].
    pub fn to_mesh(&self) -> Result<Mesh<Point3<F, U, T>>, Error> {
        require(self.is_bounded(), Error::Unbounded)?;
        mesh::write_mesh(&self.solid)
    }
}

impl<F: Frame, U: UnitMul<U>, T: Ieee> SubHyperplane<Point3<F, U, T>>
where
    Product<U, U>: UnitMul<U>,
{
    /// A region drawn on a sketch plane, with the plus side where the plane's normal points. The
    /// plane is exact, and the outline is rounded.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`], [`Error::Overflow`] or [`Error::TooLarge`].
    pub fn on<Sketch: Frame>(
        plane: SketchPlane<Sketch, F, U, T>,
        region: &PolygonSet<Sketch, U, T>,
    ) -> Result<Self, Error> {
        let [x_axis, y_axis] = plane
            .axes()
            .map(|axis| Flat::<3>::row(widen(axis.into_raw()), 0.0));
        let basis = [x_axis, y_axis, plane.origin().to_finite_row()?];
        let place = |row: Row| raw::matrix_times(raw::transpose(basis), raw::resize(row));
        Self::placed(
            Cut {
                wall: Wall::through(basis),
            },
            &region.solid,
            place,
        )
    }
}
