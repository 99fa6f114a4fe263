//! The backward step of the Rauch-Tung-Striebel smoother.
//!
//! The next state is a measurement of this one, with the process noise as its noise. Seen that way,
//! the step adds covariances and never subtracts them.

use super::condition::Conditioned;
use super::differentiate::{linearize, linearize_with_input};
use super::part::State;
use super::walk::{difference, require_finite, step};
use super::{Covariance, Dual, Estimate, Jacobian};
use crate::Error;
use crate::scalar::Ieee;

impl<S: State, T: Ieee> Estimate<S, T> {
    /// Improves this filtered estimate by the smoothed estimate of the `next` step. `model` and `noise`
    /// are what [`propagate`](Self::propagate) and [`add_noise`](Self::add_noise) were given on the way there.
    ///
    /// Keep each step's estimate after its updates, and go through them from the last to the first.
    ///
    /// # Errors
    ///
    /// Those of [any step](Self).
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::{prelude::*, state::{Covariance, Estimate}};
    /// let mut then = Estimate::new(meters(0.0), Covariance::isotropic(meters(1.0))?)?;
    /// let now = Estimate::new(meters(4.0), Covariance::zero())?;
    /// then.smooth(&now, Covariance::isotropic(meters(1.0))?, Ok)?;
    /// assert_eq!(format!("{:.1}", then.mean()), "2.0 m");
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "rts")]
    pub fn smooth(
        &mut self,
        next: &Self,
        noise: Covariance<S, T>,
        model: impl Fn(S::With<Dual<T>>) -> Result<S::With<Dual<T>>, Error>,
    ) -> Result<(), Error> {
        let mut slopes = Jacobian::zero();
        let predicted = linearize::<S, S, T>(&self.mean, model, &mut slopes)?;
        self.smooth_with_jacobian(next, noise, predicted, &slopes)
    }

    /// [`smooth`](Self::smooth), for a step that was made by [`predict`](Self::predict).
    ///
    /// # Errors
    ///
    /// Those of [any step](Self).
    pub fn smooth_with_input<I: State>(
        &mut self,
        next: &Self,
        noise: Covariance<S, T>,
        input: Estimate<I, T>,
        model: impl Fn(S::With<Dual<T>>, I::With<Dual<T>>) -> Result<S::With<Dual<T>>, Error>,
    ) -> Result<(), Error> {
        let (mut by_state, mut by_input) =
            (Jacobian::<S, S, T>::zero(), Jacobian::<I, S, T>::zero());
        let predicted = linearize_with_input(
            (&self.mean, &mut by_state),
            (&input.mean, &mut by_input),
            model,
        )?;
        let noise =
            Covariance::from_columns(noise.factor, by_input.spread(&input.covariance).as_mut())?;
        self.smooth_with_jacobian(next, noise, predicted, &by_state)
    }

    /// [`smooth`](Self::smooth), for a prediction and a Jacobian that you have worked out.
    ///
    /// # Errors
    ///
    /// Those of [any step](Self).
    pub fn smooth_with_jacobian(
        &mut self,
        next: &Self,
        noise: Covariance<S, T>,
        predicted: S::With<T>,
        jacobian: &Jacobian<S, S, T>,
    ) -> Result<(), Error> {
        require_finite::<S, T>(&predicted)?;
        let mut covariance = self.covariance;
        let known = Conditioned::new(&mut covariance, jacobian.finite()?, noise.usable()?);
        known.innovation.require_in_range()?;
        let (_, correction) = known.explain(difference::<S, T>(&next.mean, &predicted));
        let mut carried = next.covariance.factor;
        for column in carried.as_mut() {
            (_, *column) = known.explain(*column);
        }
        covariance.absorb(carried.as_mut())?;
        *self = Self {
            mean: step::<S, T>(&self.mean, &correction)?,
            covariance,
        };
        Ok(())
    }
}
