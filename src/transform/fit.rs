//! Means of rotations, and least-squares fits. Each sums matrices and takes the nearest rotation.

use super::{Isometry, Rotatable, Rotation};
use crate::Error;
use crate::error::require;
use crate::matrix::Square;
use crate::scalar::Real;
use crate::scalar::compensated::RunningSum;
use crate::scalar::math::{exponent, real, times_power_of_two};
use crate::vector::{Component, Dim, DirectionN, Frame, PointN, Unit, Vector, raw};

impl<const D: usize, From: Frame, To: Frame, T: Real> Rotation<D, From, To, T>
where
    Dim<D>: Rotatable,
{
    /// The chordal mean: the rotation whose matrix has the least sum of squared distances to theirs.
    ///
    /// # Errors
    ///
    /// [`Error::Empty`], or [`Error::AmbiguousRotation`], as for two rotations a half turn apart.
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let turn = |angle| Rotation2::<Unframed, Unframed>::from_angle(degrees(angle));
    /// assert!(Rotation2::mean([turn(350.0)?, turn(30.0)?])?.angle_to(turn(10.0)?) < degrees(1e-12));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "average", alias = "mean_of")]
    pub fn mean(rotations: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        Self::weighted_mean(rotations.into_iter().map(|rotation| (T::one(), rotation)))
    }

    /// The [`mean`](Self::mean), with a weight in any unit before each rotation.
    ///
    /// # Errors
    ///
    /// [`Error::Empty`] if no weight is above zero, [`Error::Negative`], [`Error::NotFinite`] or
    /// [`Error::AmbiguousRotation`].
    pub fn weighted_mean<W: Component<T>>(
        items: impl IntoIterator<Item = (W, Self)>,
    ) -> Result<Self, Error> {
        Self::nearest_to_sum(
            items
                .into_iter()
                .map(|(weight, rotation)| (weight.into_raw(), rotation.to_matrix())),
        )
    }

    /// The rotation that takes the first of each pair nearest to the second, by least squares
    /// (Wahba's problem).
    ///
    /// Directions that all lie within a small angle θ of one line fix the turn about it only to
    /// about epsilon / θ².
    ///
    /// # Errors
    ///
    /// [`Error::Empty`], or [`Error::AmbiguousRotation`], as for directions in space along one line.
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Body: Frd);
    /// frame!(Field: Ned);
    /// let sightings = [(Direction3::FORWARD, Direction3::EAST), (Direction3::DOWN, Direction3::DOWN)];
    /// let attitude = Rotation3::<Body, Field>::best_fit(sightings)?.to_attitude();
    /// assert!((attitude.heading - degrees(90.0)).abs() < degrees(1e-12));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "align_vectors", alias = "wahba", alias = "davenport")]
    pub fn best_fit(
        pairs: impl IntoIterator<Item = (DirectionN<D, From, T>, DirectionN<D, To, T>)>,
    ) -> Result<Self, Error> {
        Self::weighted_best_fit(pairs.into_iter().map(|pair| (T::one(), pair)))
    }

    /// The [`best_fit`](Self::best_fit), with a weight in any unit before each pair: usually one
    /// over the variance of its angle.
    ///
    /// # Errors
    ///
    /// Those of [`weighted_mean`](Self::weighted_mean).
    pub fn weighted_best_fit<W: Component<T>>(
        items: impl IntoIterator<Item = (W, (DirectionN<D, From, T>, DirectionN<D, To, T>))>,
    ) -> Result<Self, Error> {
        Self::nearest_to_sum(
            items.into_iter().map(|(weight, (from, to))| {
                (weight.into_raw(), outer(to.into_raw(), from.into_raw()))
            }),
        )
    }

    /// For matrices whose entries are at most 1.
    fn nearest_to_sum(terms: impl Iterator<Item = (T, Square<D, T>)>) -> Result<Self, Error> {
        // Weights count in the power of two of the greatest so far, so their own scale does no harm.
        let (mut sum, mut power) = (MatrixSum::zero(), None);
        for (weight, rows) in terms {
            require(weight.is_finite(), Error::NotFinite)?;
            require(weight >= T::zero(), Error::Negative)?;
            let own = (weight > T::zero()).then(|| exponent(weight));
            if own > power {
                sum = sum.times_power_of_two(power.unwrap_or(0) - own.unwrap_or(0));
                power = own;
            }
            let weight = times_power_of_two(weight, -power.unwrap_or(0));
            sum = sum.plus(raw::map(rows, |row| raw::scale(row, weight)), weight);
        }
        require(power.is_some(), Error::Empty)?;
        sum.nearest(T::zero())
    }
}

impl<const D: usize, From: Frame, To: Frame, U: Unit, T: Real> Isometry<D, From, To, U, T>
where
    Dim<D>: Rotatable,
{
    /// The isometry that takes the first of each pair nearest to the second, by least squares.
    ///
    /// It reads the pairs once, and distance from the origins costs no more than the points' own
    /// rounding. The result never mirrors, even where that would fit better.
    ///
    /// # Errors
    ///
    /// [`Error::AmbiguousRotation`] if, up to their rounding, the points coincide or in space lie on
    /// one line. Otherwise [`Error::Empty`], [`Error::NotFiniteItem`], or [`Error::Overflow`] if a
    /// squared distance between them does not fit.
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Robot);
    /// frame!(Map);
    /// let pair = |seen: [f64; 2], known: [f64; 2]| (Robot::point(seen.map(meters)), Map::point(known.map(meters)));
    /// let pose = Isometry2::best_fit([pair([1.0, 0.0], [5.0, 8.0]), pair([3.0, 0.0], [5.0, 10.0])])?;
    /// assert_eq!(pose.origin(), Map::point([5.0, 7.0].map(meters)));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "kabsch", alias = "procrustes", alias = "registration")]
    pub fn best_fit(
        pairs: impl IntoIterator<Item = (PointN<D, From, U, T>, PointN<D, To, U, T>)>,
    ) -> Result<Self, Error> {
        let (mut sources, mut targets) = (Centroid::empty(), Centroid::empty());
        let (mut sum, mut rounding, mut count) = (MatrixSum::zero(), T::zero(), 0_usize);
        for (from, to) in pairs {
            let (from, to) = (from.into_raw(), to.into_raw());
            require(
                raw::is_finite(from) && raw::is_finite(to),
                Error::NotFiniteItem { index: count },
            )?;
            count = count.saturating_add(1);
            // Welford's update: each pair counts from the centroids of those before it.
            let share = real::<T>(1.0 / count as f64);
            let a = raw::scale(sources.add(from, share), T::one() - share);
            let b = targets.add(to, share);
            let (a_size, b_size) = (raw::length(a), raw::length(b));
            sum = sum.plus(outer(b, a), a_size * b_size);
            let grain = |point: [T; D]| raw::largest(point) * T::epsilon();
            rounding = rounding + grain(from) * b_size + grain(to) * a_size;
        }
        require(count > 0, Error::Empty)?;
        // The last term refuses products that have lost their digits to underflow.
        let rotation: Rotation<D, From, To, T> =
            sum.nearest(rounding * real(2.0) + T::min_positive_value())?;
        let origin = raw::sub(targets.value(), rotation.turn(sources.value()));
        Ok(Self::new(
            rotation,
            Vector::from_raw(raw::in_range(origin)?),
        ))
    }
}

#[inline]
fn outer<const D: usize, T: Real>(column: [T; D], row: [T; D]) -> Square<D, T> {
    raw::map(column, |x| raw::scale(row, x))
}

/// A sum of matrices, and of their sizes.
#[derive(Clone, Copy)]
struct MatrixSum<const D: usize, T> {
    rows: Square<D, RunningSum<T>>,
    size: RunningSum<T>,
}

impl<const D: usize, T: Real> MatrixSum<D, T> {
    fn zero() -> Self {
        Self {
            rows: [[RunningSum::zero(); D]; D],
            size: RunningSum::zero(),
        }
    }

    fn plus(self, rows: Square<D, T>, size: T) -> Self {
        Self {
            rows: raw::zip(self.rows, rows, |sums, row| {
                raw::zip(sums, row, RunningSum::plus)
            }),
            size: self.size.plus(size),
        }
    }

    fn times_power_of_two(self, power: i32) -> Self {
        let scaled = |sum: RunningSum<T>| times_power_of_two(sum.value(), power);
        Self::zero().plus(
            raw::map(self.rows, |row| raw::map(row, scaled)),
            scaled(self.size),
        )
    }

    /// `doubt` is what the terms' errors add to the rounding of the sum.
    fn nearest<From: Frame, To: Frame>(self, doubt: T) -> Result<Rotation<D, From, To, T>, Error>
    where
        Dim<D>: Rotatable,
    {
        let rows = raw::map(self.rows, |row| raw::map(row, RunningSum::value));
        let [size, doubt] = raw::in_range([self.size.value(), doubt])?;
        raw::all_finite(rows).map_err(|_| Error::Overflow)?;
        Rotation::best_for(rows, size, doubt)
    }
}

/// A running mean of points, kept as an offset from the first so that it has all its digits.
struct Centroid<const D: usize, T> {
    first: Option<[T; D]>,
    offset: [RunningSum<T>; D],
}

impl<const D: usize, T: Real> Centroid<D, T> {
    fn empty() -> Self {
        Self {
            first: None,
            offset: [RunningSum::zero(); D],
        }
    }

    /// Takes in a point with this `share` of the new mean, and gives its step from the old mean.
    fn add(&mut self, point: [T; D], share: T) -> [T; D] {
        let from_first = raw::sub(point, *self.first.get_or_insert(point));
        let step = raw::sub(from_first, raw::map(self.offset, RunningSum::value));
        self.offset = raw::zip(self.offset, raw::scale(step, share), RunningSum::plus);
        step
    }

    fn value(&self) -> [T; D] {
        raw::add(
            self.first.unwrap_or([T::zero(); D]),
            raw::map(self.offset, RunningSum::value),
        )
    }
}
