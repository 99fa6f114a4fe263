//! Regions of a line.

use alloc::vec::Vec;

use crate::Error;
use crate::error::require;
use crate::region::Set;
use crate::region::bsp::{Facet, Pool, Solid, require_room};
use crate::region::spaces::Adapter;
use crate::scalar::Ieee;
use crate::scalar::compensated::two_sum;
use crate::scalar::math::{self, real};
use crate::units::{Length, Point1};
use crate::vector::{Component, Frame, Unit, raw, value_traits};

/// A region of a line, such as time windows or altitude bands. Its ends may be infinite.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::region::{IntervalSet, Region};
/// frame!(Day);
///
/// let at = |hour: f64| Day::point([hours(hour)]);
/// let passes = IntervalSet::from_intervals([(at(9.0), at(10.0)), (at(6.0), at(8.5))])?;
///
/// assert_eq!((passes.lowest(), passes.size()), (at(6.0), hours(3.5)));
/// assert_eq!(passes.close_gaps(hours(1.0))?.iter().count(), 1);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[doc(alias = "IntervalsSet")]
pub type IntervalSet<F, U = Length, T = f64> = Set<Point1<F, U, T>>;

/// One interval of an [`IntervalSet`].
///
/// See [`IntervalSet`] for an example.
#[must_use]
pub struct Interval<F, U = Length, T = f64> {
    lower: Point1<F, U, T>,
    upper: Point1<F, U, T>,
}

value_traits!([F: Frame, U: Unit, T: Ieee] Interval[F, U, T] { lower, upper });

impl<F: Frame, U: Unit, T: Ieee> Interval<F, U, T> {
    /// The lower end, which may be −∞.
    pub const fn lower(self) -> Point1<F, U, T> {
        self.lower
    }

    /// The upper end, which may be +∞.
    pub const fn upper(self) -> Point1<F, U, T> {
        self.upper
    }

    /// The length.
    #[must_use]
    pub fn size(self) -> U::Of<T> {
        Component::from_raw(self.upper.coordinate() - self.lower.coordinate())
    }
}

impl<F: Frame, U: Unit, T: Ieee> Point1<F, U, T> {
    fn coordinate(self) -> T {
        raw::at(self.into_raw(), 0)
    }
}

impl<F: Frame, U: Unit, T: Ieee> IntervalSet<F, U, T> {
    /// One interval. It is empty if the ends are equal.
    ///
    /// # Errors
    ///
    /// [`Error::Reversed`] if `lower` is above `upper`, or [`Error::NotFinite`] for NaN.
    pub fn new(lower: Point1<F, U, T>, upper: Point1<F, U, T>) -> Result<Self, Error> {
        Self::from_intervals([(lower, upper)]).map_err(|error| match error {
            Error::ReversedInterval { .. } => Error::Reversed { axis: 0 },
            Error::NotFiniteItem { .. } => Error::NotFinite,
            other => other,
        })
    }

    /// The union of intervals, each given as its lower and upper end, in any order.
    ///
    /// # Errors
    ///
    /// [`Error::ReversedInterval`], [`Error::NotFiniteItem`] for NaN, or [`Error::TooLarge`].
    pub fn from_intervals(
        intervals: impl IntoIterator<Item = (Point1<F, U, T>, Point1<F, U, T>)>,
    ) -> Result<Self, Error> {
        let mut spans: Vec<[f64; 2]> = Vec::new();
        for (index, (lower, upper)) in intervals.into_iter().enumerate() {
            require_room(index + 1)?;
            let order = lower
                .coordinate()
                .partial_cmp(&upper.coordinate())
                .ok_or(Error::NotFiniteItem { index })?;
            require(order.is_le(), Error::ReversedInterval { index })?;
            spans.extend(
                order
                    .is_lt()
                    .then(|| [lower, upper].map(|end| end.coordinate().into())),
            );
        }
        spans.sort_unstable_by(|[a, _], [b, _]| a.total_cmp(b));
        Self::from_sorted(spans, |upper, next| next <= upper)
    }

    /// `joins` says whether an upper end and the next lower end have no gap between them.
    fn from_sorted(
        mut spans: Vec<[f64; 2]>,
        joins: impl Fn(f64, f64) -> bool,
    ) -> Result<Self, Error> {
        spans.dedup_by(|&mut [next, beyond], [_, upper]| {
            let is_joined = joins(*upper, next);
            if is_joined && beyond > *upper {
                *upper = beyond;
            }
            is_joined
        });
        let mut pool = Pool::new();
        let ends = spans
            .iter()
            .flat_map(|&[lower, upper]| [(lower, true), (upper, false)]);
        let facets = ends
            .filter(|(end, _)| end.is_finite())
            .filter_map(|(end, is_lower)| {
                pool.add_end(Point1::<F, U>::from_raw([end]).to_row(), is_lower)
            });
        let facets: Vec<Facet> = facets.collect();
        Solid::from_boundary(pool, facets, !spans.is_empty()).map(Self::of)
    }

    /// The intervals, in ascending order. No two touch.
    pub fn iter(&self) -> impl Iterator<Item = Interval<F, U, T>> + Clone {
        let solid = &self.solid;
        let far = |sign: f64| {
            solid
                .holds_beside([sign, 0.0, 0.0, 0.0])
                .then_some(sign * f64::INFINITY)
        };
        let finite = solid
            .facets
            .iter()
            .flat_map(|&facet| solid.pool.rows(facet))
            .map(|[x, ..]| x);
        let mut ends = far(-1.0)
            .into_iter()
            .chain(finite)
            .chain(far(1.0))
            .map(|x| Point1::from_raw([real(x)]));
        core::iter::from_fn(move || {
            Some(Interval {
                lower: ends.next()?,
                upper: ends.next()?,
            })
        })
    }

    /// The lowest value: −∞ if there is no lower limit, and +∞ if the set is empty.
    #[doc(alias = "inf")]
    pub fn lowest(&self) -> Point1<F, U, T> {
        self.iter()
            .next()
            .map_or(Point1::from_raw([T::infinity()]), Interval::lower)
    }

    /// The highest value: +∞ if there is no upper limit, and −∞ if the set is empty.
    #[doc(alias = "sup")]
    pub fn highest(&self) -> Point1<F, U, T> {
        self.iter()
            .last()
            .map_or(Point1::from_raw([T::neg_infinity()]), Interval::upper)
    }

    /// The same set with every gap filled that is shorter than `tolerance`.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`] or [`Error::NotFinite`] for the tolerance.
    pub fn close_gaps(&self, tolerance: U::Of<T>) -> Result<Self, Error> {
        let tolerance: f64 = math::tolerance(tolerance.into_raw())?.into();
        let spans = self
            .iter()
            .map(|span| [span.lower, span.upper].map(|end| end.coordinate().into()));
        Self::from_sorted(spans.collect(), |upper, next| {
            let (gap, rounding) = two_sum(next, -upper);
            gap < tolerance || (gap == tolerance && rounding < 0.0)
        })
    }
}
