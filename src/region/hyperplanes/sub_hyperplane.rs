//! Parts of a hyperplane.

use alloc::vec::Vec;
use core::fmt;

use crate::Error;
use crate::region::bsp::{Copies, Facet, Flat, Kind, Parts, Pool, Row, Solid, Wall};
use crate::region::hyperplanes::cut::{Spans, is_mirrored};
use crate::region::hyperplanes::lift;
use crate::region::spaces::{Adapter, measured, widen};
use crate::region::{Cut, IntervalSet, Side, Space, measure};
use crate::scalar::Ieee;
use crate::shape::Axis2;
use crate::units::Point2;
use crate::vector::{Frame, UnitMul, raw};

/// A hyperplane with a region of one dimension less in it, held exactly: points, edges or faces.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::region::SubHyperplane;
///
/// let edge = SubHyperplane::from_corners([point([0.0, 0.0]), point([4.0, 0.0])])?;
/// let parts = edge.split(Line2::through(point([1.0, 9.0]), Direction2::X)?);
/// assert_eq!([parts.minus.size(), parts.on.size(), parts.plus.size()], [1.0, 0.0, 3.0]);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct SubHyperplane<P: Space> {
    cut: Cut<P>,
    pub(in crate::region) pool: Pool<P::Kind>,
    /// They face as the cut does.
    pub(in crate::region) facets: Vec<Facet>,
    /// Rust 1.85 cannot ask a `Vec` in a `const fn`.
    is_empty: bool,
}

/// The parts that [`SubHyperplane::split`] gives. Any of them may be empty.
///
/// See [`SubHyperplane`] for an example.
#[derive(Clone, Debug)]
pub struct Split<P: Space> {
    /// The part on the minus side.
    pub minus: SubHyperplane<P>,
    /// The part that lies in the cut.
    pub on: SubHyperplane<P>,
    /// The part on the plus side.
    pub plus: SubHyperplane<P>,
}

impl<P: Space> SubHyperplane<P> {
    pub(in crate::region) fn copied(
        wall: Wall<P::Kind>,
        source: &Pool<P::Kind>,
        facets: impl IntoIterator<Item = Facet>,
    ) -> Self {
        let (mut pool, mut copies) = (Pool::new(), Copies::default());
        let facets: Vec<Facet> = facets
            .into_iter()
            .map(|facet| pool.copy_facet(source, facet, &mut copies))
            .collect();
        Self {
            is_empty: facets.is_empty(),
            cut: Cut { wall },
            pool,
            facets,
        }
    }

    /// None of a hyperplane.
    pub fn empty(cut: impl Into<Cut<P>>) -> Self {
        Self::copied(cut.into().wall, &Pool::new(), [])
    }

    /// All of a hyperplane. On the circle that is two opposite directions.
    pub fn whole(cut: impl Into<Cut<P>>) -> Self {
        let (wall, mut pool) = (cut.into().wall, Pool::new());
        let support = pool.add_wall(wall);
        let facets = pool.add_whole(support);
        Self::copied(wall, &pool, facets)
    }

    /// One point, the edge between two, or the triangle of three. Their order sets the sides, as in
    /// [`Cut::from_points`].
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`] if it has no size, or [`Error::NotFinite`].
    pub fn from_corners<const COUNT: usize>(corners: [P; COUNT]) -> Result<Self, Error>
    where
        [(); COUNT]: Spans<P>,
    {
        let (cut, mut pool) = (Cut::from_points(corners)?, Pool::new());
        let vertices = corners.map(|corner| pool.add_point(corner.to_row()));
        let facet = pool
            .add_simplex(&vertices, 0)
            .map(|facet| facet.flipped_if(is_mirrored::<P::Kind>()));
        Ok(Self {
            cut,
            pool,
            is_empty: facet.is_none(),
            facets: facet.into_iter().collect(),
        })
    }

    /// A region of one dimension less, whose points `place` puts in `cut`, up to rounding.
    pub(in crate::region) fn placed<K: Kind>(
        cut: Cut<P>,
        region: &Solid<K>,
        place: impl Fn(Row) -> Row,
    ) -> Result<Self, Error> {
        let (mut pool, tree) = lift::tree(region, place, P::Kind::row(cut.wall.normal(), 0.0))?;
        let support = pool.add_wall(cut.wall);
        let whole = pool.add_whole(support);
        let facets = pool.parts_inside(&tree, &whole)?;
        Ok(Self::copied(cut.wall, &pool, facets))
    }

    /// The hyperplane.
    pub const fn cut(&self) -> Cut<P> {
        self.cut
    }

    /// Whether it covers nothing.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.is_empty
    }

    /// The number of points, the length or the area, which may be infinite.
    #[must_use]
    pub fn size(&self) -> P::BoundarySize {
        measured(measure::facet_sizes(&self.pool, &self.facets))
    }

    /// The same part with its sides swapped.
    pub fn reverse(&self) -> Self {
        let flipped = self.facets.iter().map(|facet| facet.flipped_if(true));
        Self::copied(self.cut.reverse().wall, &self.pool, flipped)
    }

    /// The parts on each side of another hyperplane. Exact.
    pub fn split(&self, cut: impl Into<Cut<P>>) -> Split<P> {
        let mut pool = self.pool.clone();
        let wall = pool.add_wall(cut.into().wall);
        let mut parts = Vec::new();
        for &facet in &self.facets {
            match pool.split(facet, wall) {
                Parts::Whole(side) => parts.push((side, facet)),
                Parts::Both([minus, plus]) => {
                    parts.extend([(Side::Minus, minus), (Side::Plus, plus)])
                }
            }
        }
        let [minus, on, plus] = [Side::Minus, Side::On, Side::Plus].map(|wanted| {
            let facets = parts
                .iter()
                .filter_map(|&(side, facet)| (side == wanted).then_some(facet));
            Self::copied(self.cut.wall, &pool, facets)
        });
        Split { minus, on, plus }
    }

    /// The rounded corners of each convex piece, in the order that [`Cut::from_points`] takes.
    ///
    /// # Errors
    ///
    /// [`Error::Unbounded`] or [`Error::Overflow`].
    pub fn corners(&self) -> Result<Vec<Vec<P>>, Error> {
        let corners = |&facet: &Facet| {
            self.pool
                .outward_vertices(facet)
                .map(|vertex| P::from_row(self.pool.rounded(vertex)))
                .collect()
        };
        self.facets.iter().map(corners).collect()
    }
}

impl<F: Frame, U: UnitMul<U>, T: Ieee> SubHyperplane<Point2<F, U, T>> {
    /// The parts of an axis whose coordinates are in `intervals`, with the minus side on the left.
    /// The line is exact, and the ends are rounded.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] or [`Error::TooLarge`].
    pub fn along<Along: Frame>(
        axis: Axis2<F, U, T>,
        intervals: &IntervalSet<Along, U, T>,
    ) -> Result<Self, Error> {
        let (origin, direction) = (
            axis.origin().to_finite_row()?,
            Flat::<2>::row(widen(axis.direction().into_raw()), 0.0),
        );
        let place =
            |[x, weight, ..]: Row| raw::add(raw::scale(origin, weight), raw::scale(direction, x));
        Self::placed(
            Cut {
                wall: Wall::through([origin, direction]),
            },
            &intervals.solid,
            place,
        )
    }
}

impl<P: Space> fmt::Debug for SubHyperplane<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SubHyperplane")
            .field("cut", &self.cut)
            .field("corners", &self.corners())
            .finish()
    }
}
