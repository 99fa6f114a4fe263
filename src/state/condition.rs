//! What a covariance becomes once a measurement is known. Updates and the smoother share it.

use super::covariance::ROUNDING;
use super::part::{Array, State, Table, array_from, zero_table, zeros};
use super::{Covariance, Jacobian};
use crate::matrix::triangular::{
    add_product, combine, entry, rotate_in, row_length, triangularize, whiten,
};
use crate::scalar::Ieee;
use crate::scalar::math::real;

pub(super) struct Conditioned<S: State, Z: State, T: Ieee> {
    /// The covariance of the measured less the predicted. What is certain has a zero diagonal entry.
    pub(super) innovation: Covariance<Z, T>,
    /// The correction for each coordinate of a whitened residual.
    gains: Table<Z, S, T>,
}

impl<S: State, Z: State, T: Ieee> Conditioned<S, Z, T> {
    /// Turns `covariance` into what is left of it, given the measurement.
    #[inline]
    pub(super) fn new(
        covariance: &mut Covariance<S, T>,
        slopes: &Jacobian<S, Z, T>,
        noise: &Covariance<Z, T>,
    ) -> Self {
        let mut this = Self {
            innovation: *noise,
            gains: zero_table::<Z, S, T>(),
        };
        let mut seen = slopes.spread(covariance);
        let grains = (!is_regular(noise)).then(|| rounding_of(covariance));
        let doubts = grains.map_or_else(zeros::<Z, T>, |grains| reach_of(&grains, slopes));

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
                    (seen.as_mut(), covariance.factor.as_mut()),
                );
            }
        }
        if let Some(grains) = grains {
            clear_what_is_certain(covariance, &grains);
        }
        // The rotations leave their rounding below the diagonal.
        for (index, column) in this.innovation.factor.as_mut().iter_mut().enumerate() {
            column
                .as_mut()
                .iter_mut()
                .skip(index + 1)
                .for_each(|x| *x = T::ZERO);
        }
        this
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

/// For each coordinate, the deviation that rounding alone could leave of it.
#[cold]
fn rounding_of<S: State, T: Ieee>(covariance: &Covariance<S, T>) -> Array<S, T> {
    array_from::<S, T>(|row| covariance.deviation(row) * T::epsilon() * real(ROUNDING))
}

/// The most that errors of these sizes can change each coordinate of a prediction.
#[cold]
fn reach_of<S: State, Z: State, T: Ieee>(
    sizes: &Array<S, T>,
    slopes: &Jacobian<S, Z, T>,
) -> Array<Z, T> {
    let mut reach = zeros::<Z, T>();
    for (column, &size) in slopes.columns.as_ref().iter().zip(sizes.as_ref()) {
        combine(&mut reach, column, |sum, slope| sum + slope.abs() * size);
    }
    reach
}

/// Rounding leaves a trace of what an exact measurement has fixed, and another would divide by it.
#[cold]
fn clear_what_is_certain<S: State, T: Ieee>(
    covariance: &mut Covariance<S, T>,
    grains: &Array<S, T>,
) {
    let keeps = array_from::<S, T>(|row| {
        if covariance.deviation(row) <= entry(grains, row) {
            T::ZERO
        } else {
            T::ONE
        }
    });
    for column in covariance.factor.as_mut() {
        combine(column, &keeps, T::mul);
    }
    triangularize(covariance.factor.as_mut(), &mut []);
}
