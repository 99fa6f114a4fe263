//! Moves many points.

#[cfg(feature = "alloc")]
use super::PointCloud;
use super::dispatch::vectorized;
use super::layout::same_length;
use super::triples::{self, Job, Lists};
use crate::Error;
use crate::scalar::Ieee;
use crate::transform::{Isometry, Rotatable};
use crate::vector::raw::{resize, resize_matrix};
use crate::vector::{Dim, Frame, PointN, Unit, Vector};

impl<const D: usize, From: Frame, To: Frame, U: Unit, T: Ieee> Isometry<D, From, To, U, T>
where
    Dim<D>: Rotatable,
{
    /// Writes what [`apply`](Self::apply) gives for each point to `moved`.
    ///
    /// The [`batch`](crate::batch) module has an example.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`], with `moved` untouched.
    pub fn apply_slice(
        self,
        points: &[PointN<D, From, U, T>],
        moved: &mut [PointN<D, To, U, T>],
    ) -> Result<(), Error> {
        same_length(points.len(), moved.len())?;
        let done = triples::run(self.as_job(), Lists::Between(points, moved));
        let (points, moved) = (
            points.get(done..).unwrap_or_default(),
            moved.get_mut(done..).unwrap_or_default(),
        );
        vectorized(
            #[inline(always)]
            move || {
                for (moved, point) in moved.iter_mut().zip(points) {
                    *moved = Vector::from_raw(self.move_point(point.into_raw()));
                }
            },
        );
        Ok(())
    }

    #[inline(always)]
    fn as_job(self) -> Job<T> {
        Job::Move(
            resize_matrix(self.rotation().to_matrix()),
            resize(self.origin().into_raw()),
        )
    }

    /// [`apply`](Self::apply) for each point of a cloud, in the memory that the cloud already has.
    ///
    /// Needs the `alloc` feature.
    #[cfg(feature = "alloc")]
    pub fn apply_cloud(self, mut cloud: PointCloud<D, T, From, U>) -> PointCloud<D, T, To, U> {
        // Large lists start alike within a page, so one head start puts all on cache lines.
        let head = cloud
            .axes
            .first()
            .map_or(0, |xs| xs.as_ptr().align_offset(64))
            .min(cloud.len);
        for part in [0..head, head..cloud.len] {
            let mut axes = cloud
                .axes
                .each_mut()
                .map(|axis| axis.get_mut(part.clone()).unwrap_or_default());
            match axes.as_mut_slice() {
                [xs, ys] => vectorized(
                    #[inline(always)]
                    move || {
                        for (x, y) in xs.iter_mut().zip(ys.iter_mut()) {
                            [*x, *y] = resize(self.move_point(resize([*x, *y])));
                        }
                    },
                ),
                [xs, ys, zs] => vectorized(
                    #[inline(always)]
                    move || {
                        for ((x, y), z) in xs.iter_mut().zip(ys.iter_mut()).zip(zs.iter_mut()) {
                            [*x, *y, *z] = resize(self.move_point(resize([*x, *y, *z])));
                        }
                    },
                ),
                // No other size has rotations.
                _ => {}
            }
        }
        cloud.assume_frame()
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> Isometry<D, F, F, U, T>
where
    Dim<D>: Rotatable,
{
    /// Replaces each point by what [`apply`](Self::apply) gives. A slice cannot change its type, so
    /// this is for a move within one frame.
    pub fn apply_in_place(self, points: &mut [PointN<D, F, U, T>]) {
        let done = triples::run(self.as_job(), Lists::<D, T, (), _>::InPlace(points));
        let points = points.get_mut(done..).unwrap_or_default();
        vectorized(
            #[inline(always)]
            move || {
                for point in points {
                    *point = Vector::from_raw(self.move_point(point.into_raw()));
                }
            },
        );
    }
}
