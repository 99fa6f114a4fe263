//! What a covariance becomes once a measurement is known. Updates and the smoother share it.

use super::covariance::ROUNDING;
use super::part::{Array, State, Table, array_from, zero_table, zeros};
use super::{Covariance, Jacobian};
use crate::matrix::triangular::{
    add_product, combine, entry, rotate_in, row_length, set, triangularize, whiten,
};
use crate::scalar::Ieee;
use crate::scalar::math::real;

pub(super) struct Conditioned<S: State, Z: State, T: Ieee> {
    /// The state's covariance, given the measurement.
    pub(super) remaining: Covariance<S, T>,
    /// The covariance of the measured less the predicted. What is certain has a zero diagonal entry.
    pub(super) innovation: Covariance<Z, T>,
    /// The correction for each coordinate of a whitened residual.
    gains: Table<Z, S, T>,
}

impl<S: State, Z: State, T: Ieee> Conditioned<S, Z, T> {
    #[inline]
    pub(super) fn new(
        prior: &Covariance<S, T>,
        slopes: &Jacobian<S, Z, T>,
        noise: &Covariance<Z, T>,
    ) -> Self {
        let mut this = Self {
            remaining: *prior,
            innovation: *noise,
            gains: zero_table::<Z, S, T>(),
        };
        let mut seen = slopes.spread(prior);
        let is_exact = !is_regular(noise);
        let doubts = if is_exact {
            rounding_of(prior, slopes)
        } else {
            zeros::<Z, T>()
        };

        let pivots = this
            .innovation
            .factor
            .as_mut()
            .iter_mut()
            .zip(this.gains.as_mut());
        for (row, (noise, gain)) in pivots.enumerate().rev() {
            if !entry(noise, row).is_zero() || row_length(seen.as_ref(), row) > entry(&doubts, row)
            {
                rotate_in(
                    row,
                    (noise, gain),
                    (seen.as_mut(), this.remaining.factor.as_mut()),
                );
            }
            for column in seen.as_mut() {
                set(column, row, T::ZERO);
            }
        }
        if is_exact {
            this.clear_what_is_certain(prior);
        }
        this
    }

    /// Rounding leaves a trace of what an exact measurement has fixed, and another would divide by it.
    #[cold]
    fn clear_what_is_certain(&mut self, prior: &Covariance<S, T>) {
        let keeps = array_from::<S, T>(|row| {
            let is_trace = self.remaining.deviation(row)
                <= prior.deviation(row) * T::epsilon() * real(ROUNDING);
            if is_trace { T::ZERO } else { T::ONE }
        });
        for column in self.remaining.factor.as_mut() {
            combine(column, &keeps, T::mul);
        }
        triangularize(self.remaining.factor.as_mut(), &mut []);
    }

    /// A residual in standard deviations, and the error of the state that it tells of.
    #[inline]
    pub(super) fn explain(&self, residual: Array<Z, T>) -> (Array<Z, T>, Array<S, T>) {
        let (whitened, mut correction) = (
            whiten(self.innovation.factor.as_ref(), residual),
            zeros::<S, T>(),
        );
        add_product(&mut correction, self.gains.as_ref(), whitened.as_ref());
        (whitened, correction)
    }
}

/// Whether every direction has some variance.
#[inline]
pub(super) fn is_regular<S: State, T: Ieee>(covariance: &Covariance<S, T>) -> bool {
    let mut columns = covariance.factor.as_ref().iter().enumerate();
    columns.all(|(row, column)| !entry(column, row).is_zero())
}

/// For each coordinate of a prediction, the deviation that rounding alone could give it.
#[cold]
fn rounding_of<S: State, Z: State, T: Ieee>(
    prior: &Covariance<S, T>,
    slopes: &Jacobian<S, Z, T>,
) -> Array<Z, T> {
    let mut doubts = zeros::<Z, T>();
    for (column, &deviation) in slopes
        .columns
        .as_ref()
        .iter()
        .zip(prior.raw_deviations().as_ref())
    {
        let grain = deviation * T::epsilon() * real(ROUNDING);
        combine(&mut doubts, column, |sum, slope| sum + slope.abs() * grain);
    }
    doubts
}
