//! What can be asked of many points.

use super::blocks::{Block, Blocks, Lanes, for_lanes, point_at, same_length};
use super::dispatch::vectorized;
use crate::Error;
use crate::error::require;
use crate::points::summary::{LANES, bounds_between, mean_of_lanes};
use crate::scalar::Ieee;
use crate::scalar::math::{self, sqrt};
use crate::shape::{Bounds, Plane};
use crate::vector::{Component, Frame, PointN, Unit, Vector, raw, value_traits};

/// The point that [`Batch::nearest_to`] found.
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
pub trait Batch<const D: usize, F: Frame, U: Unit, T: Ieee>: Blocks<D, T> {
    /// The least box that holds the points, as [`points::bounding_box`](crate::points::bounding_box).
    ///
    /// # Errors
    ///
    /// [`Error::Empty`] or [`Error::NotFinite`].
    fn bounding_box(&self) -> Result<Bounds<D, F, U, T>, Error> {
        let first = raw::map(self.raw_point(0).ok_or(Error::Empty)?, |x| [x; LANES]);
        let (lows, highs, zeros) = vectorized(
            #[inline(always)]
            || {
                let (mut lows, mut highs, mut zeros) = (first, first, [T::ZERO; LANES]);
                self.for_each_block(
                    #[inline(always)]
                    |_, block| {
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
            raw::map(block, |lanes| {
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
        let first: [f64; D] = raw::map(self.raw_point(0).ok_or(Error::Empty)?, T::into);
        let sums = vectorized(
            #[inline(always)]
            || {
                let mut sums = [[0.0; LANES]; D];
                self.for_each_block(
                    #[inline(always)]
                    |_, block| {
                        for ((sums, values), first) in sums.iter_mut().zip(block).zip(first) {
                            for (sum, &x) in sums.iter_mut().zip(values) {
                                *sum += x.into() - first;
                            }
                        }
                    },
                );
                sums
            },
        );
        mean_of_lanes(first, sums, self.point_count())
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
        vectorized(
            #[inline(always)]
            || {
                self.fill(
                    offsets,
                    #[inline(always)]
                    |block| {
                        raw::map(
                            for_lanes(
                                block,
                                T::ZERO,
                                #[inline(always)]
                                |point| plane.raw_offset(point),
                            ),
                            Component::from_raw,
                        )
                    },
                )
            },
        )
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
        vectorized(
            #[inline(always)]
            || {
                self.fill(
                    distances,
                    #[inline(always)]
                    |block| raw::map(distances_in(block, target.into_raw()), Component::from_raw),
                )
            },
        )
    }

    /// The first of the points whose [distance](Vector::distance_to) to `target` is least.
    ///
    /// # Errors
    ///
    /// [`Error::Empty`], [`Error::NotFinite`], or [`Error::Overflow`] if no distance is in range.
    fn nearest_to(&self, target: PointN<D, F, U, T>) -> Result<Nearest<D, F, U, T>, Error> {
        let target = raw::finite(target.into_raw())?;
        let (index, least, has_odd_distance) = vectorized(
            #[inline(always)]
            || {
                let (mut best, mut least, mut has_odd_distance) = (0, T::infinity(), false);
                self.for_each_block(
                    #[inline(always)]
                    |index, block| {
                        let distances = distances_in(block, target);
                        if distances.iter().fold(true, |all, &distance| {
                            all & (distance >= least) & (distance <= T::max_value())
                        }) {
                            return;
                        }
                        for (lane, distance) in distances.into_iter().enumerate() {
                            has_odd_distance |= !distance.is_finite();
                            if distance < least {
                                (best, least) = (index * LANES + lane, distance);
                            }
                        }
                    },
                );
                (best, least, has_odd_distance)
            },
        );
        if has_odd_distance {
            self.require_finite()?;
        }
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
                select(
                    self,
                    selected,
                    #[inline(always)]
                    |point| bounds.holds(point),
                )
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
                    self.all_finite(
                        #[inline(always)]
                        |point| plane.raw_offset(point),
                    ),
                    Error::Overflow,
                )?;
                select(
                    self,
                    selected,
                    #[inline(always)]
                    |point| plane.raw_offset(point) <= T::ZERO,
                )
            },
        );
        outcome.or_else(|overflow| self.require_finite().and(Err(overflow)))
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> Batch<D, F, U, T> for [PointN<D, F, U, T>] {}

#[inline(always)]
fn select<const D: usize, T: Ieee>(
    points: &(impl Blocks<D, T> + ?Sized),
    selected: &mut [bool],
    is_wanted: impl Fn([T; D]) -> bool,
) -> Result<usize, Error> {
    points.fill(
        selected,
        #[inline(always)]
        |block| for_lanes(block, false, &is_wanted),
    )?;
    Ok(selected
        .iter()
        .map(|&is_selected| usize::from(is_selected))
        .sum())
}

/// `raw::length` for a block, with one test for all of its points.
#[inline(always)]
fn distances_in<const D: usize, T: Ieee>(block: &Block<D, T>, target: [T; D]) -> Lanes<T> {
    let squares = for_lanes(
        block,
        T::ZERO,
        #[inline(always)]
        |point| raw::sum_of_squares(raw::sub(target, point)),
    );
    if squares
        .iter()
        .fold(true, |all, &square| all & raw::is_well_scaled(square))
    {
        raw::map(squares, sqrt)
    } else {
        rescaled_distances(*block, target)
    }
}

#[cold]
#[inline(never)]
fn rescaled_distances<const D: usize, T: Ieee>(block: Block<D, T>, target: [T; D]) -> Lanes<T> {
    core::array::from_fn(|lane| raw::length(raw::sub(target, point_at(&block, lane))))
}
