//! A region of space as a rigid body.

use crate::Error;
use crate::motion::Inertia;
use crate::region::spaces::{narrow, widen};
use crate::region::{PolyhedronSet, Region, measure};
use crate::scalar::Ieee;
use crate::scalar::math::{real, tolerance};
use crate::transform::Matrix;
use crate::units::{Density, Length, Quantity};
use crate::vector::{Frame, raw};

impl<F: Frame, T: Ieee> PolyhedronSet<F, Length, T> {
    /// The mass, centre of mass and inertia tensor of this solid, filled evenly at `density`.
    ///
    /// Distance from the origin costs no accuracy. The tensor loses digits as the solid gets thinner:
    /// about three, of the sixteen that it is summed in, if the walls are a thousandth of the width.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`] or [`Error::NotFinite`] for the density; [`Error::Empty`],
    /// [`Error::Unbounded`] or [`Error::Overflow`]. A sliver as thin as rounding may give
    /// [`Error::ImpossibleInertia`].
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::{prelude::*, region::PolyhedronSet};
    /// frame!(Part);
    ///
    /// let [low, high] = [[0.0; 3], [1.0, 2.0, 3.0]].map(|xyz| Part::point(xyz.map(meters)));
    /// let block = PolyhedronSet::from_bounds(Bounds::new(low, high)?)?;
    /// let inertia = block.inertia(kilograms_per_cubic_meter(1000.0_f64))?;
    ///
    /// assert_eq!(inertia.mass(), kilograms(6000.0));
    /// let moments = inertia.tensor().diagonal().map(|moment| moment.in_kilogram_square_meters().round());
    /// assert_eq!(moments, [6500.0, 5000.0, 2500.0]);
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "mass_properties")]
    pub fn inertia(&self, density: Quantity<Density, T>) -> Result<Inertia<F, T>, Error> {
        let density: f64 = tolerance(density.into_raw())?.into();
        let center = self.centroid()?;
        let [[xx, xy, xz], [_, yy, yz], [_, _, zz]] =
            measure::second_moments(&self.solid, widen(center.into_raw()));
        // Taken from zero, a product of inertia is never -0.
        let [xy, xz, yz] = raw::sub([0.0; 3], [xy, xz, yz]);
        let tensor = [[yy + zz, xy, xz], [xy, xx + zz, yz], [xz, yz, xx + yy]]
            .map(|row| narrow(raw::scale(row, density)));
        let [mass] = raw::in_range([real(density * measure::size(&self.solid))])?;
        raw::all_finite(tensor).map_err(|_| Error::Overflow)?;
        Inertia::new(Quantity::from_raw(mass), center, Matrix::from_raw(tensor))
    }
}
