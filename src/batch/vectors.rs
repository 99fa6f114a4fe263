//! What can be asked of many vectors.

use super::dispatch::vectorized;
use super::layout::{Layout, same_length};
use super::triples::{self, Job, Lists};
use crate::Error;
use crate::error::require;
use crate::scalar::Ieee;
use crate::scalar::math::sqrt;
use crate::vector::{DirectionN, Frame, Unit, Vector, VectorN, raw};

/// Lengths and directions of a slice of vectors. Sealed.
///
/// An output has one item for each vector. On any error it is left as it was.
///
/// ```
/// use trueframe::batch::VectorBatch;
/// use trueframe::prelude::*;
/// frame!(Radar);
///
/// let echoes = [[3.0, 4.0], [0.0, -2.0]].map(|xy| Radar::vector(xy.map(meters)));
/// let (mut ranges, mut bearings) = ([meters(0.0); 2], [Direction2::X; 2]);
/// echoes.lengths(&mut ranges)?;
/// echoes.directions(&mut bearings)?;
///
/// assert_eq!(ranges, [meters(5.0), meters(2.0)]);
/// assert_eq!(bearings[1], -Direction2::Y);
/// # Ok::<(), trueframe::Error>(())
/// ```
pub trait VectorBatch<const D: usize, F: Frame, U: Unit, T: Ieee>: Layout<D, T> {
    /// The [`length`](Vector::length) of each.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`].
    fn lengths(&self, lengths: &mut [U::Of<T>]) -> Result<(), Error>;

    /// The [`direction`](Vector::direction) of each.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`], or for the first vector that has none, [`Error::ZeroLength`] or
    /// [`Error::NotFiniteItem`].
    #[doc(alias = "normalize")]
    fn directions(&self, directions: &mut [DirectionN<D, F, T>]) -> Result<(), Error>;
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> VectorBatch<D, F, U, T>
    for [VectorN<D, F, U, T>]
{
    fn lengths(&self, lengths: &mut [U::Of<T>]) -> Result<(), Error> {
        self.fill_lengths(lengths, core::convert::identity)
    }

    fn directions(&self, directions: &mut [DirectionN<D, F, T>]) -> Result<(), Error> {
        same_length(self.len(), directions.len())?;
        let is_well_scaled = vectorized(
            #[inline(always)]
            || {
                self.all(
                    0..self.len(),
                    #[inline(always)]
                    |vector| raw::is_well_scaled(raw::sum_of_squares(vector)),
                )
            },
        );
        if !is_well_scaled {
            for (index, vector) in self.iter().enumerate() {
                require(vector.is_finite(), Error::NotFiniteItem { index })?;
                raw::normalize(vector.into_raw())?;
            }
            self.fill(0, directions, |vector| {
                Vector::tagged(raw::normalize(vector).unwrap_or(vector))
            });
            return Ok(());
        }
        let done = triples::run(Job::Normalize, Lists::Between(self, directions));
        vectorized(
            #[inline(always)]
            move || {
                self.fill(
                    done,
                    directions.get_mut(done..).unwrap_or_default(),
                    #[inline(always)]
                    |vector| Vector::tagged(raw::divide(vector, sqrt(raw::sum_of_squares(vector)))),
                )
            },
        );
        Ok(())
    }
}
