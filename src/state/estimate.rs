//! A mean with its covariance, and the steps of an extended Kalman filter.

use super::condition::{Conditioned, is_regular};
use super::covariance::squared_length;
use super::differentiate::{Nothing, linearize, linearize_with_input};
use super::part::{Part, State, Value, zero_table};
use super::prediction::Prediction;
use super::walk::{difference, require_finite, step};
use super::{Covariance, Dual, Innovation, Jacobian};
use crate::Error;
use crate::error::require;
use crate::scalar::Ieee;
use crate::scalar::math::{sqrt, tolerance};
use crate::vector::value_traits;

/// A value and how uncertain it is: a measurement, a noisy input, or the state of a Kalman filter.
///
/// A model is a closure over [`Dual`] numbers. It runs once for every four coordinates of its inputs,
/// and must give the same answer each time. A step that fails leaves the estimate as it was. Besides
/// the model's own errors, any step may give:
///
/// | Error | Cause |
/// |---|---|
/// | [`Error::NotFinite`] | The model's value is NaN or infinite |
/// | [`Error::NoSlope`] | A slope is, as that of a length is at zero |
/// | [`Error::Overflow`] | The mean or a variance no longer fits |
///
/// See [the module](super) for an example.
#[doc(alias = "KalmanFilter", alias = "EKF", alias = "Gaussian")]
#[must_use]
pub struct Estimate<S: State, T: Ieee = f64> {
    pub(super) mean: S::With<T>,
    pub(super) covariance: Covariance<S, T>,
}

value_traits!([S: State, T: Ieee] Estimate[S, T] { mean, covariance });

impl<S: State, T: Ieee> Estimate<S, T> {
    /// The estimate with this mean and covariance.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] for the mean, or [`Error::Overflow`] if the covariance is
    /// [lost](Covariance::is_lost).
    #[inline]
    pub fn new<V>(mean: V, covariance: Covariance<S, T>) -> Result<Self, Error>
    where
        S: State<With<T> = V>,
        V: Value<State = S, Number = T>,
    {
        Self::checked(mean, covariance)
    }

    #[inline]
    pub(crate) fn checked(mean: S::With<T>, covariance: Covariance<S, T>) -> Result<Self, Error> {
        require_finite::<S, T>(&mean)?;
        covariance.usable()?;
        Ok(Self { mean, covariance })
    }

    /// The most likely value.
    #[inline]
    pub fn mean(&self) -> S::With<T> {
        self.mean
    }

    /// The covariance of the error that leads from the mean to the truth.
    #[inline]
    pub fn covariance(&self) -> Covariance<S, T> {
        self.covariance
    }

    /// Moves the state on by a `model` of it and an `input`, whose noise becomes process noise.
    ///
    /// # Errors
    ///
    /// Those of [any step](Self).
    pub fn predict<I: State>(
        &mut self,
        input: Estimate<I, T>,
        model: impl Fn(S::With<Dual<T>>, I::With<Dual<T>>) -> Result<S::With<Dual<T>>, Error>,
    ) -> Result<(), Error> {
        let (mut by_state, mut by_input) =
            (Jacobian::<S, S, T>::zero(), Jacobian::<I, S, T>::zero());
        let mean = linearize_with_input(
            (&self.mean, &mut by_state),
            (&input.mean, &mut by_input),
            model,
        )?;
        let (mut next, mut noise) = (Covariance::<S, T>::zero(), zero_table::<I, S, T>());
        by_state.spread_into(&self.covariance, next.factor.as_mut());
        by_input.spread_into(&input.covariance, noise.as_mut());
        next.absorb(noise.as_mut())?;
        (self.mean, self.covariance) = (mean, next);
        Ok(())
    }

    /// [`predict`](Self::predict) with no input. Follow it with [`add_noise`](Self::add_noise).
    ///
    /// # Errors
    ///
    /// Those of [any step](Self).
    pub fn propagate(
        &mut self,
        model: impl Fn(S::With<Dual<T>>) -> Result<S::With<Dual<T>>, Error>,
    ) -> Result<(), Error> {
        let none = Estimate::<(), T> {
            mean: Nothing::NONE,
            covariance: Covariance::zero(),
        };
        self.predict(none, |state, _| model(state))
    }

    /// [`propagate`](Self::propagate), for a new mean and a Jacobian that you have worked out.
    ///
    /// # Errors
    ///
    /// Those of [any step](Self).
    pub fn propagate_with_jacobian(
        &mut self,
        mean: S::With<T>,
        jacobian: &Jacobian<S, S, T>,
    ) -> Result<(), Error> {
        *self = self.map_with_jacobian(mean, jacobian)?;
        Ok(())
    }

    /// Adds independent process noise.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`].
    pub fn add_noise(&mut self, noise: Covariance<S, T>) -> Result<(), Error> {
        self.covariance = self.covariance.plus(&noise)?;
        Ok(())
    }

    /// Adds independent process noise to one part.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`].
    pub fn add_noise_to<P: State>(
        &mut self,
        part: Part<S, P>,
        noise: Covariance<P, T>,
    ) -> Result<(), Error> {
        self.covariance = self.covariance.plus_part(part, &noise)?;
        Ok(())
    }

    /// Corrects the state by a `measurement`, which `model` predicts from it. The model may answer
    /// with an `Option`, as a camera's [`project`](crate::camera::CameraModel::project) does.
    ///
    /// # Errors
    ///
    /// [`Error::Singular`] if the measurement and its prediction are both certain in some direction,
    /// [`Error::OutOfView`] if the model answers `None`, or those of [any step](Self).
    pub fn update<Z: State, R: Prediction<Z::With<Dual<T>>>>(
        &mut self,
        measurement: Estimate<Z, T>,
        model: impl Fn(S::With<Dual<T>>) -> Result<R, Error>,
    ) -> Result<Innovation<Z, T>, Error> {
        self.update_within(T::max_value(), measurement, model)
    }

    /// [`update`](Self::update), unless the measurement is more than `gate` standard deviations from
    /// its prediction. That is the Mahalanobis distance, not its square.
    ///
    /// # Errors
    ///
    /// Those of [`update`](Self::update), or [`Error::Negative`] or [`Error::NotFinite`] for the gate.
    /// An outlier is no error: ask [`Innovation::is_accepted`].
    pub fn update_within<Z: State, R: Prediction<Z::With<Dual<T>>>>(
        &mut self,
        gate: T,
        measurement: Estimate<Z, T>,
        model: impl Fn(S::With<Dual<T>>) -> Result<R, Error>,
    ) -> Result<Innovation<Z, T>, Error> {
        let mut slopes = Jacobian::zero();
        let model = |state: S::With<Dual<T>>| model(state)?.expected();
        let predicted = linearize::<S, Z, T>(&self.mean, model, &mut slopes)?;
        self.correct(gate, &measurement, predicted, &slopes)
    }

    /// [`update`](Self::update), for a prediction and a Jacobian that you have worked out.
    ///
    /// # Errors
    ///
    /// Those of [`update`](Self::update).
    pub fn update_with_jacobian<Z: State>(
        &mut self,
        measurement: Estimate<Z, T>,
        predicted: Z::With<T>,
        jacobian: &Jacobian<S, Z, T>,
    ) -> Result<Innovation<Z, T>, Error> {
        self.update_within_with_jacobian(T::max_value(), measurement, predicted, jacobian)
    }

    /// [`update_within`](Self::update_within), for a prediction and a Jacobian that you have worked out.
    ///
    /// # Errors
    ///
    /// Those of [`update_within`](Self::update_within).
    pub fn update_within_with_jacobian<Z: State>(
        &mut self,
        gate: T,
        measurement: Estimate<Z, T>,
        predicted: Z::With<T>,
        jacobian: &Jacobian<S, Z, T>,
    ) -> Result<Innovation<Z, T>, Error> {
        require_finite::<Z, T>(&predicted)?;
        self.correct(gate, &measurement, predicted, jacobian.finite()?)
    }

    fn correct<Z: State>(
        &mut self,
        gate: T,
        measurement: &Estimate<Z, T>,
        predicted: Z::With<T>,
        jacobian: &Jacobian<S, Z, T>,
    ) -> Result<Innovation<Z, T>, Error> {
        let gate = tolerance(gate)?;
        let mut remaining = self.covariance;
        let known = Conditioned::new(&mut remaining, jacobian, &measurement.covariance);
        known.innovation.require_in_range()?;
        require(is_regular(&known.innovation), Error::Singular)?;

        let residual = difference::<Z, T>(&measurement.mean, &predicted);
        let (whitened, correction) = known.explain(residual);
        let mahalanobis_squared = squared_length::<Z, T>(&whitened)?;
        let is_accepted = sqrt(mahalanobis_squared) <= gate;
        if is_accepted {
            self.mean = step::<S, T>(&self.mean, &correction)?;
            self.covariance = remaining;
        }
        Ok(Innovation {
            predicted,
            residual,
            covariance: known.innovation,
            mahalanobis_squared,
            is_accepted,
        })
    }

    /// The estimate of a function of the state, to first order.
    ///
    /// # Errors
    ///
    /// Those of [any step](Self).
    pub fn map<Z, R>(
        &self,
        function: impl Fn(S::With<Dual<T>>) -> Result<R, Error>,
    ) -> Result<Estimate<Z, T>, Error>
    where
        Z: State<With<Dual<T>> = R>,
        R: Value<State = Z>,
    {
        let mut slopes = Jacobian::zero();
        let mean = linearize::<S, Z, T>(&self.mean, function, &mut slopes)?;
        self.map_with_jacobian(mean, &slopes)
    }

    /// [`map`](Self::map), for a value and a Jacobian that you have worked out.
    ///
    /// # Errors
    ///
    /// Those of [any step](Self).
    pub fn map_with_jacobian<Z: State>(
        &self,
        mean: Z::With<T>,
        jacobian: &Jacobian<S, Z, T>,
    ) -> Result<Estimate<Z, T>, Error> {
        Estimate::checked(mean, jacobian.carry(&self.covariance)?)
    }
}
