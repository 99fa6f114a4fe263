//! How a measurement compared with its prediction.

use core::f64::consts::TAU;
use core::fmt;

use super::Covariance;
use super::part::{Array, Part, Simple, State, Written};
use crate::matrix::triangular::entry;
use crate::scalar::Ieee;
use crate::scalar::math::{ln, real};

/// What an update found: the measurement `Z` against its prediction, before the correction.
///
/// ```
/// # use trueframe::{prelude::*, state::{Covariance, Estimate}};
/// let mut heading = Estimate::new(degrees(359.0), Covariance::isotropic(degrees(3.0))?)?;
/// let compass = Estimate::new(degrees(9.0), Covariance::isotropic(degrees(4.0))?)?;
/// let innovation = heading.update(compass, Ok)?;
/// assert_eq!(format!("{:.1}", innovation.residual().in_degrees()), "10.0");
/// assert_eq!(format!("{:.1}", innovation.mahalanobis_squared()), "4.0");
/// # Ok::<(), trueframe::Error>(())
/// ```
pub struct Innovation<Z: State, T: Ieee = f64> {
    pub(super) predicted: Z::With<T>,
    pub(crate) residual: Array<Z, T>,
    pub(super) covariance: Covariance<Z, T>,
    pub(super) mahalanobis_squared: T,
    pub(super) is_accepted: bool,
}

impl<Z: State, T: Ieee> Innovation<Z, T> {
    /// What the model expected.
    pub fn predicted(&self) -> Z::With<T> {
        self.predicted
    }

    /// The measured less the predicted.
    pub fn residual(&self) -> Z::Error<T>
    where
        Z: Simple,
    {
        self.residual_of(Part::WHOLE)
    }

    /// The [`residual`](Self::residual) of one part.
    pub fn residual_of<P: Simple>(&self, part: Part<Z, P>) -> P::Error<T> {
        P::error_from(
            self.residual
                .as_ref()
                .get(part.offset..)
                .unwrap_or_default(),
        )
    }

    /// The covariance of the residual: that of the prediction plus that of the measurement.
    pub fn covariance(&self) -> Covariance<Z, T> {
        self.covariance
    }

    /// The square of the residual in standard deviations. In a well-tuned filter its mean is the
    /// number of coordinates.
    #[doc(alias = "nis")]
    pub fn mahalanobis_squared(&self) -> T {
        self.mahalanobis_squared
    }

    /// The natural logarithm of the residual's probability density, in SI base units.
    pub fn log_likelihood(&self) -> T {
        let columns = self.covariance.factor.as_ref().iter().enumerate();
        let half_log_tau = ln(real::<T>(TAU)) * real(0.5);
        columns.fold(
            self.mahalanobis_squared * real(-0.5),
            |sum, (row, column)| sum - ln(entry(column, row)) - half_log_tau,
        )
    }

    /// Whether the measurement was within the gate, and so was used.
    pub fn is_accepted(&self) -> bool {
        self.is_accepted
    }
}

impl<Z: State, T: Ieee> Copy for Innovation<Z, T> {}

impl<Z: State, T: Ieee> Clone for Innovation<Z, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Z: State, T: Ieee> PartialEq for Innovation<Z, T> {
    fn eq(&self, other: &Self) -> bool {
        let rest = |this: &Self| (this.predicted, this.covariance, this.is_accepted);
        self.residual.as_ref() == other.residual.as_ref() && rest(self) == rest(other)
    }
}

impl<Z: State, T: Ieee> fmt::Debug for Innovation<Z, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Innovation")
            .field(
                "residual",
                &Written::of(Part::<Z, Z>::WHOLE, self.residual.as_ref()),
            )
            .field("covariance", &self.covariance)
            .field("mahalanobis_squared", &self.mahalanobis_squared)
            .field("is_accepted", &self.is_accepted)
            .finish_non_exhaustive()
    }
}
