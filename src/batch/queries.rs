//! What can be asked of many points.

use super::dispatch::vectorized;
use super::layout::{Block, Layout, RUN, same_length};
use crate::Error;
use crate::error::require;
use crate::points::summary::{LANES, bounds_between, mean_of_lanes};
use crate::scalar::Ieee;
use crate::scalar::math::{self, real};
use crate::shape::{Bounds, Plane};
use crate::vector::{Component, Frame, PointN, Unit, Vector, raw, value_traits};

/// The point that [`Batch::nearest_to`] found.
///
/// The [module](super) has an example.
#[non_exhaustive]
pub struct Nearest<const D: usize, F, U: Unit, T: Ieee> {
    /// Its place in the list.
    pub index: usize,
    /// The point.
    pub point: PointN<D, F, U, T>,
    /// How far away it is.
    pub distance: U::Of<T>,
}

value_traits!([const D: usize, F: Frame, U: Unit, T: Ieee] Nearest[D, F, U, T] { index, point, distance });

/// Queries on a slice of points or a `PointCloud`. Sealed.
///
/// An output has one item for each point. On any error it is left as it was.
///
/// ```
/// use trueframe::batch::Batch;
/// use trueframe::prelude::*;
///
/// let scan = [[0.0, 0.5], [1.0, -2.0], [2.0, 3.0]].map(point);
/// let ground = Line2::through(Point2::ORIGIN, Direction2::Y)?;
/// let mut is_buried = [false; 3];
///
/// assert_eq!(scan.select_in_half_space(ground, &mut is_buried)?, 1);
/// assert_eq!(is_buried, [false, true, false]);
/// assert_eq!(scan.centroid()?, point([1.0, 0.5]));
/// # Ok::<(), trueframe::Error>(())
/// ```
pub trait Batch<const D: usize, F: Frame, U: Unit, T: Ieee>: Layout<D, T> {
    /// The least box that holds the points, as [`points::bounding_box`](crate::points::bounding_box).
    ///
    /// # Errors
    ///
    /// [`Error::Empty`] or [`Error::NotFinite`].
    fn bounding_box(&self) -> Result<Bounds<D, F, U, T>, Error> {
        let first = self.raw_point(0).ok_or(Error::Empty)?;
        let start = Self::block_of(|_| first);
        let (lows, highs, zeros) = vectorized(
            #[inline(always)]
            || {
                let (mut lows, mut highs, mut zeros) = (start, start, [T::ZERO; LANES]);
                self.for_each_block(
                    first,
                    #[inline(always)]
                    |block| {
                        for ((lows, highs), values) in lows.iter_mut().zip(&mut highs).zip(block) {
                            for (((low, high), zero), &x) in
                                lows.iter_mut().zip(highs).zip(&mut zeros).zip(values)
                            {
                                *low = if x < *low { x } else { *low };
                                *high = if x > *high { x } else { *high };
                                *zero = *zero + x * T::ZERO;
                            }
                        }
                    },
                );
                (lows, highs, zeros)
            },
        );
        raw::finite(zeros)?;
        let fold = |block: Block<D, T>, pick: fn(T, T) -> T| {
            raw::map(Self::by_axis(block), |lanes| {
                lanes.into_iter().fold(raw::at(lanes, 0), pick)
            })
        };
        bounds_between(fold(lows, math::min), fold(highs, math::max))
    }

    /// The mean of the points, as [`points::centroid`](crate::points::centroid).
    ///
    /// # Errors
    ///
    /// [`Error::Empty`], [`Error::NotFinite`] or [`Error::Overflow`].
    fn centroid(&self) -> Result<PointN<D, F, U, T>, Error> {
        let padding = self.raw_point(0).ok_or(Error::Empty)?;
        let first: [f64; D] = raw::map(padding, T::into);
        let sums = vectorized(
            #[inline(always)]
            || {
                let (mut sums, firsts) = ([[0.0; LANES]; D], Self::block_of(|_| first));
                self.for_each_block(
                    padding,
                    #[inline(always)]
                    |block| {
                        for ((sums, values), first) in sums.iter_mut().zip(block).zip(&firsts) {
                            for ((sum, &x), first) in sums.iter_mut().zip(values).zip(first) {
                                *sum += x.into() - first;
                            }
                        }
                    },
                );
                sums
            },
        );
        mean_of_lanes(first, Self::by_axis(sums), self.point_count())
            .map(Vector::from_raw)
            .or_else(|overflow| self.require_finite().and(Err(overflow)))
    }

    /// The [`offset`](crate::shape::Hyperplane::offset) of each point from a plane.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`].
    fn offsets_from(
        &self,
        plane: Plane<D, F, U, T>,
        offsets: &mut [U::Of<T>],
    ) -> Result<(), Error> {
        same_length(self.point_count(), offsets.len())?;
        vectorized(
            #[inline(always)]
            move || {
                self.fill(
                    0,
                    offsets,
                    #[inline(always)]
                    |point| Component::from_raw(plane.raw_offset(point)),
                )
            },
        );
        Ok(())
    }

    /// The [distance](Vector::distance_to) from each point to `target`.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`].
    fn distances_to(
        &self,
        target: PointN<D, F, U, T>,
        distances: &mut [U::Of<T>],
    ) -> Result<(), Error> {
        let target = target.into_raw();
        self.fill_lengths(
            distances,
            #[inline(always)]
            move |point| raw::sub(target, point),
        )
    }

    /// The first of the points whose [distance](Vector::distance_to) to `target` is least.
    ///
    /// # Errors
    ///
    /// [`Error::Empty`], [`Error::NotFinite`], or [`Error::Overflow`] if no distance is in range.
    fn nearest_to(&self, target: PointN<D, F, U, T>) -> Result<Nearest<D, F, U, T>, Error> {
        let (target, count) = (raw::finite(target.into_raw())?, self.point_count());
        let (index, least) = vectorized(
            #[inline(always)]
            move || {
                let (mut best, mut least) = (0, T::infinity());
                for run in (0..count)
                    .step_by(RUN)
                    .map(|start| start..count.min(start.saturating_add(RUN)))
                {
                    // The margin covers the rounding of a square root and its square.
                    let floor = least * least * (T::ONE + T::epsilon() * real(8.0));
                    let is_all_farther = self.all(
                        run.clone(),
                        #[inline(always)]
                        |point| {
                            let squares = raw::sum_of_squares(raw::sub(target, point));
                            raw::is_well_scaled(squares) & (squares > floor)
                        },
                    );
                    for index in if is_all_farther { 0..0 } else { run } {
                        let point = raw::finite(self.raw_point(index).ok_or(Error::Empty)?)?;
                        let distance = raw::length(raw::sub(target, point));
                        if distance < least {
                            (best, least) = (index, distance);
                        }
                    }
                }
                Ok::<_, Error>((best, least))
            },
        )?;
        let point = Vector::from_raw(self.raw_point(index).ok_or(Error::Empty)?);
        raw::in_range([least]).map(|_| Nearest {
            index,
            point,
            distance: Component::from_raw(least),
        })
    }

    /// Marks the points that a box [contains](Bounds::contains), and counts them.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`] or [`Error::NotFinite`].
    fn select_in_bounds(
        &self,
        bounds: Bounds<D, F, U, T>,
        selected: &mut [bool],
    ) -> Result<usize, Error> {
        same_length(self.point_count(), selected.len())?;
        let bounds = bounds.checked()?;
        vectorized(
            #[inline(always)]
            || {
                self.require_finite()?;
                Ok(select(
                    self,
                    selected,
                    #[inline(always)]
                    |point| bounds.holds(point),
                ))
            },
        )
    }

    /// Marks the points whose [`offset`](crate::shape::Hyperplane::offset) from a plane is zero or
    /// less, and counts them. The offset is rounded; `region::Cut::side` is exact.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`], [`Error::NotFinite`], or [`Error::Overflow`] if an offset does.
    fn select_in_half_space(
        &self,
        plane: Plane<D, F, U, T>,
        selected: &mut [bool],
    ) -> Result<usize, Error> {
        same_length(self.point_count(), selected.len())?;
        raw::finite(plane.origin().into_raw())?;
        let outcome = vectorized(
            #[inline(always)]
            || {
                require(
                    self.all(
                        0..self.point_count(),
                        #[inline(always)]
                        |point| math::is_finite(plane.raw_offset(point)),
                    ),
                    Error::Overflow,
                )?;
                Ok(select(
                    self,
                    selected,
                    #[inline(always)]
                    |point| plane.raw_offset(point) <= T::ZERO,
                ))
            },
        );
        outcome.or_else(|overflow| self.require_finite().and(Err(overflow)))
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> Batch<D, F, U, T> for [PointN<D, F, U, T>] {}

#[inline(always)]
fn select<const D: usize, T: Ieee>(
    points: &(impl Layout<D, T> + ?Sized),
    selected: &mut [bool],
    is_wanted: impl Fn([T; D]) -> bool,
) -> usize {
    points.fill(0, selected, is_wanted);
    // Narrow sums take more marks in one instruction.
    selected
        .chunks(RUN)
        .map(|run| run.iter().map(|&mark| u16::from(mark)).sum::<u16>())
        .map(usize::from)
        .sum()
}
