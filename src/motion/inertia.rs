//! How a rigid body's mass is spread.

use core::iter::Sum;
use core::ops::{Add, AddAssign};

use crate::Error;
use crate::error::require;
use crate::matrix::Square;
use crate::scalar::Real;
use crate::scalar::math::{real, tolerance};
use crate::transform::{Isometry3, Matrix, Transformable};
use crate::units::{Length, Mass, MomentOfInertia, Point3, Quantity, Vector3};
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{Frame, Vector, raw};

/// How far the greatest principal moment may pass the sum of the others, as a share of itself. A flat
/// plate is on that limit, and this lets its moments be rounded to three digits.
const ROUNDED_DATA: f64 = 0.005;

type Tensor<F, T> = Matrix<3, 3, F, F, MomentOfInertia, T>;

/// A rigid body's mass, its centre of mass and its inertia tensor, in the frame `F`.
///
/// Inertias of one frame add to that of the joined body.
///
/// ```
/// use trueframe::{motion::Inertia, prelude::*};
/// frame!(Body: Frd);
///
/// let motor = |right: f64| Inertia::point(kilograms(0.5), Body::point([0.0, right, 0.0].map(meters)));
/// let [roll, pitch, _] = (motor(-2.0)? + motor(2.0)?).tensor().diagonal();
/// assert_eq!([roll, pitch], [4.0, 0.0].map(kilogram_square_meters));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Inertia<F: Frame, T: Real = f64> {
    pub(crate) mass: Quantity<Mass, T>,
    pub(crate) center: Point3<F, Length, T>,
    pub(crate) tensor: Tensor<F, T>,
}

/// The tensor of `mass` at the end of `arm`.
fn of_point<F: Frame, T: Real>(mass: T, [x, y, z]: [T; 3]) -> Tensor<F, T> {
    let rows = [
        [y * y + z * z, -x * y, -x * z],
        [-x * y, x * x + z * z, -y * z],
        [-x * z, -y * z, x * x + y * y],
    ];
    Matrix::from_raw(raw::map(rows, |row| raw::scale(row, mass)))
}

fn symmetric<F: Frame, T: Real>(rows: Square<3, T>) -> Tensor<F, T> {
    Matrix::from_raw(raw::zip(rows, raw::transpose(rows), |a, b| {
        raw::lerp(a, b, real(0.5))
    }))
}

impl<F: Frame, T: Real> Inertia<F, T> {
    /// `tensor` is about the centre of mass. Its entries off the diagonal are −∫xy dm and so on.
    ///
    /// For rounded data, the greatest principal moment may pass the sum of the other two by 0.5% of
    /// itself, and a least moment that is then below zero is raised to zero.
    ///
    /// # Errors
    ///
    /// [`Error::ImpossibleInertia`] beyond that, or for a tensor with no mass. [`Error::Negative`] for
    /// the mass, [`Error::NotSymmetric`], [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn new(
        mass: Quantity<Mass, T>,
        center: Point3<F, Length, T>,
        tensor: Tensor<F, T>,
    ) -> Result<Self, Error> {
        tolerance(mass.into_raw())?;
        raw::finite(center.into_raw())?;
        let [(least, axis), (middle, _), (greatest, _)] = tensor.principal_axes()?;
        let is_possible = greatest - middle - least <= greatest * real::<T>(ROUNDED_DATA);
        let has_mass = mass > Quantity::default() || greatest <= Quantity::default();
        require(is_possible && has_mass, Error::ImpossibleInertia)?;
        let mut tensor = symmetric(tensor.into_raw());
        if least < -greatest * (T::epsilon() * real(16.0)) {
            tensor -= axis.outer(axis) * least;
        }
        Ok(Self {
            mass,
            center,
            tensor,
        })
    }

    /// All of `mass` at one point.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`] or [`Error::NotFinite`].
    pub fn point(mass: Quantity<Mass, T>, at: Point3<F, Length, T>) -> Result<Self, Error> {
        Self::new(mass, at, Matrix::zero())
    }

    /// A solid box around the origin, whose edges along the axes are the components of `size`.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`], [`Error::NotFinite`] or [`Error::Overflow`].
    #[doc(alias = "cuboid")]
    pub fn solid_box(mass: Quantity<Mass, T>, size: Vector3<F, Length, T>) -> Result<Self, Error> {
        let [x, y, z] = size.into_raw();
        let [x, y, z] = raw::map([tolerance(x)?, tolerance(y)?, tolerance(z)?], |edge| {
            edge * edge / real(12.0)
        });
        Self::solid(
            mass,
            Matrix::from_diagonal(raw::map([y + z, x + z, x + y], Quantity::from_raw)),
        )
    }

    /// A solid cylinder around the origin. `axis` runs from the middle of one end to that of the other.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] for the axis, [`Error::Negative`], [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn solid_cylinder(
        mass: Quantity<Mass, T>,
        radius: Quantity<Length, T>,
        axis: Vector3<F, Length, T>,
    ) -> Result<Self, Error> {
        let (radius, along) = (tolerance(radius.into_raw())?, axis.direction()?);
        let disc = (Matrix::identity() + along.outer(along))
            * Quantity::<MomentOfInertia, T>::from_raw(radius * radius / real(4.0));
        Self::solid(
            mass,
            disc + of_point::<F, T>(real(1.0 / 12.0), axis.into_raw()),
        )
    }

    /// A solid ball around the origin.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`], [`Error::NotFinite`] or [`Error::Overflow`].
    #[doc(alias = "sphere")]
    pub fn solid_ball(mass: Quantity<Mass, T>, radius: Quantity<Length, T>) -> Result<Self, Error> {
        let radius = tolerance(radius.into_raw())?;
        Self::solid(
            mass,
            Matrix::from_diagonal([Quantity::from_raw(radius * radius * real(0.4)); 3]),
        )
    }

    /// From the tensor that the shape has at one kilogram.
    fn solid(mass: Quantity<Mass, T>, shape: Tensor<F, T>) -> Result<Self, Error> {
        let tensor = shape * tolerance(mass.into_raw())?;
        raw::all_finite(tensor.into_raw()).map_err(|_| Error::Overflow)?;
        Ok(Self {
            mass,
            center: Vector::default(),
            tensor,
        })
    }

    /// The mass.
    pub const fn mass(self) -> Quantity<Mass, T> {
        self.mass
    }

    /// The centre of mass.
    pub const fn center_of_mass(self) -> Point3<F, Length, T> {
        self.center
    }

    /// The tensor about the centre of mass.
    pub const fn tensor(self) -> Tensor<F, T> {
        self.tensor
    }

    /// The tensor about another point, by the parallel axis theorem.
    pub fn tensor_about(self, point: Point3<F, Length, T>) -> Tensor<F, T> {
        self.tensor + of_point::<F, T>(self.mass.into_raw(), (self.center - point).into_raw())
    }
}

/// No mass.
impl<F: Frame, T: Real> Default for Inertia<F, T> {
    fn default() -> Self {
        Self {
            mass: Quantity::default(),
            center: Vector::default(),
            tensor: Matrix::zero(),
        }
    }
}

/// The two bodies as one.
impl<F: Frame, T: Real> Add for Inertia<F, T> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let mass = self.mass + other.mass;
        let share = if mass > Quantity::default() {
            other.mass / mass
        } else {
            T::zero()
        };
        let center = self.center.lerp(other.center, share);
        Self {
            mass,
            center,
            tensor: self.tensor_about(center) + other.tensor_about(center),
        }
    }
}

impl<F: Frame, T: Real> AddAssign for Inertia<F, T> {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<F: Frame, T: Real> Sum for Inertia<F, T> {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), Add::add)
    }
}

impl<F: Frame, From: Frame, To: Frame, T: Real> Transformable<Isometry3<From, To, Length, T>>
    for Inertia<F, T>
where
    Operands: SameFrame<From, F>,
{
    type Output = Inertia<To, T>;

    fn transformed_by(self, pose: Isometry3<From, To, Length, T>) -> Self::Output {
        Inertia {
            mass: self.mass,
            center: pose.carry(self.center),
            tensor: symmetric(pose.apply(self.tensor).into_raw()),
        }
    }
}
