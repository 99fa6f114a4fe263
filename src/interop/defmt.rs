//! Logging through `defmt`. Numbers travel as their bits, in SI base units, and the host prints them.

use core::fmt;
use core::marker::PhantomData;

use defmt::{Display2Format, Format, Formatter, write};

use crate::geodetic::{Geodetic, LookAngles};
use crate::grid::{BottomUp, Cell, GridBox, Placement, Step};
use crate::scalar::{Ieee, Real, Scalar};
use crate::shape::{Axis, Bounds, Equator, Plane, Ray, Segment, SketchPlane};
use crate::state::{Covariance, Estimate, Innovation, Jacobian, State};
use crate::transform::{
    Affine, Attitude, AzimuthElevation, Isometry, Matrix, Mounting, Quaternion, Rotatable,
    Rotation, Rotation2, Rotation3, YawPitchRoll,
};
use crate::units::Quantity;
use crate::vector::{Component, Dim, Frame, Tag, Unit, Vector, write_symbol};

/// A space and the unit's symbol, or nothing for plain numbers.
struct Suffix<U>(PhantomData<U>);

impl<U: Unit> fmt::Display for Suffix<U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_symbol::<U>(f)
    }
}

impl<U: Unit> Format for Suffix<U> {
    fn format(&self, f: Formatter<'_>) {
        Display2Format(self).format(f);
    }
}

/// `9.81 m/s²`.
impl<U: Unit, T: Scalar + Format> Format for Quantity<U, T> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{}{}", self.into_raw(), Suffix::<U>(PhantomData));
    }
}

/// `Position[1.5, 2.0] m in Map`.
impl<const D: usize, T: Scalar + Format, A: Tag> Format for Vector<D, T, A> {
    fn format(&self, f: Formatter<'_>) {
        let (numbers, unit, frame) = (
            self.into_raw(),
            Suffix::<A::Unit>(PhantomData),
            A::Frame::NAME,
        );
        write!(f, "{=str}{}{} in {=str}", A::NAME, numbers, unit, frame);
    }
}

/// The frames, cosine and sine.
impl<From: Frame, To: Frame, T: Real + Format> Format for Rotation2<From, To, T> {
    fn format(&self, f: Formatter<'_>) {
        let ([[cos, _], [sin, _]], from, to) = (self.to_matrix(), From::NAME, To::NAME);
        write!(
            f,
            "Rotation from {=str} to {=str} {{ cos: {}, sin: {} }}",
            from, to, cos, sin
        );
    }
}

/// The frames and the quaternion.
impl<From: Frame, To: Frame, T: Real + Format> Format for Rotation3<From, To, T> {
    fn format(&self, f: Formatter<'_>) {
        let (parts, from, to) = (self.to_quaternion(), From::NAME, To::NAME);
        write!(f, "Rotation from {=str} to {=str} {}", from, to, parts);
    }
}

/// The rotation and the origin.
impl<const D: usize, From: Frame, To: Frame, U: Unit, T: Real + Format> Format
    for Isometry<D, From, To, U, T>
where
    Dim<D>: Rotatable,
    Rotation<D, From, To, T>: Format,
{
    fn format(&self, f: Formatter<'_>) {
        let (rotation, origin) = (self.rotation(), self.origin());
        write!(
            f,
            "Isometry {{ rotation: {}, origin: {} }}",
            rotation, origin
        );
    }
}

/// The frames, rows and unit.
impl<const R: usize, const C: usize, From: Frame, To: Frame, U: Unit, T: Real + Format> Format
    for Matrix<R, C, From, To, U, T>
{
    fn format(&self, f: Formatter<'_>) {
        let (rows, unit) = (self.into_raw(), Suffix::<U>(PhantomData));
        write!(
            f,
            "Matrix from {=str} to {=str} {}{}",
            From::NAME,
            To::NAME,
            rows,
            unit
        );
    }
}

/// The frames, rows and origin.
impl<const D: usize, From: Frame, To: Frame, U: Unit, V: Unit, T: Real + Format> Format
    for Affine<D, From, To, U, V, T>
{
    fn format(&self, f: Formatter<'_>) {
        write!(
            f,
            "Affine from {=str} to {=str} {{ rows: {}, origin: {} }}",
            From::NAME,
            To::NAME,
            self.rows,
            self.origin()
        );
    }
}

/// Implements `Format` from a format string and the parts that fill it.
macro_rules! format_parts {
    ([$($generics:tt)*] $type:ty, $format:literal, |$value:ident| $($part:expr),+) => {
        /// Part by part, like `Debug`.
        impl<$($generics)*> Format for $type {
            fn format(&self, f: Formatter<'_>) {
                let $value = *self;
                write!(f, $format, $($part),+);
            }
        }
    };
}

format_parts!([T: Real + Format] Quaternion<T>,
    "Quaternion {{ w: {}, x: {}, y: {}, z: {} }}", |q| q.w, q.x, q.y, q.z);
format_parts!([T: Real + Format] YawPitchRoll<T>,
    "YawPitchRoll {{ yaw: {}, pitch: {}, roll: {} }}", |a| a.yaw, a.pitch, a.roll);
format_parts!([T: Real + Format] Attitude<T>,
    "Attitude {{ heading: {}, pitch: {}, roll: {} }}", |a| a.heading, a.pitch, a.roll);
format_parts!([T: Real + Format] Mounting<T>,
    "Mounting {{ pan: {}, tilt: {}, roll: {} }}", |a| a.pan, a.tilt, a.roll);
format_parts!([T: Real + Format] AzimuthElevation<T>,
    "AzimuthElevation {{ azimuth: {}, elevation: {} }}", |a| a.azimuth, a.elevation);

format_parts!([const D: usize, F: Frame, U: Unit, T: Scalar + Format] Segment<D, F, U, T>,
    "Segment {{ start: {}, end: {} }}", |segment| segment.start(), segment.end());
format_parts!([const D: usize, F: Frame, U: Unit, T: Scalar + Format] Bounds<D, F, U, T>,
    "Bounds {{ min: {}, max: {} }}", |bounds| bounds.min(), bounds.max());
format_parts!([const D: usize, F: Frame, U: Unit, T: Real + Format] Axis<D, F, U, T>,
    "Axis {{ origin: {}, direction: {} }}", |axis| axis.origin(), axis.direction());
format_parts!([const D: usize, F: Frame, U: Unit, T: Real + Format] Ray<D, F, U, T>,
    "Ray {{ origin: {}, direction: {} }}", |ray| ray.origin(), ray.direction());
format_parts!([const D: usize, F: Frame, U: Unit, T: Real + Format] Plane<D, F, U, T>,
    "Plane {{ origin: {}, normal: {} }}", |plane| plane.origin(), plane.normal());
format_parts!([const D: usize, F: Frame, T: Real + Format] Equator<D, F, T>,
    "Equator {{ pole: {} }}", |equator| equator.pole());
format_parts!([Sketch: Frame, F: Frame, U: Unit, T: Real + Format] SketchPlane<Sketch, F, U, T>,
    "SketchPlane {{ origin: {}, axes: {} }}", |sketch| sketch.origin(), sketch.axes());

format_parts!([] Geodetic, "Geodetic {{ latitude: {}, longitude: {}, height: {} }}",
    |place| place.latitude(), place.longitude(), place.height());
format_parts!([] LookAngles, "LookAngles {{ bearing: {}, elevation: {}, range: {} }}",
    |look| look.bearing(), look.elevation(), look.range());

format_parts!([] Cell, "Cell {{ row: {=i32}, column: {=i32} }}", |cell| cell.row(), cell.column());
format_parts!([] Step, "Step {{ rows: {=i32}, columns: {=i32} }}", |step| step.rows(), step.columns());
format_parts!([] GridBox, "GridBox {{ top_left: {}, bottom_right: {} }}",
    |cells| cells.top_left(), cells.bottom_right());
format_parts!([F: Frame, U: Unit, T: Ieee + Format] Placement<F, U, T>,
    "Placement {{ bottom_left: {}, cell_size: {}, cells: {} }}",
    |grid| grid.bottom_left(), Quantity::<U, T>::from_raw(grid.cell_size().into_raw()), grid.grid_box());
format_parts!([F: Frame, U: Unit, T: Ieee + Format] Placement<F, U, T, BottomUp>,
    "Placement<BottomUp> {{ bottom_left: {}, cell_size: {}, cells: {} }}",
    |grid| grid.bottom_left(), Quantity::<U, T>::from_raw(grid.cell_size().into_raw()), grid.grid_box());

format_parts!([S: State, T: Ieee + Format] Covariance<S, T>,
    "Covariance with deviations {}", |covariance| covariance.raw_deviations().as_ref());
format_parts!([S: State<With<T>: Format>, T: Ieee + Format] Estimate<S, T>,
    "Estimate {{ mean: {}, covariance: {} }}", |estimate| estimate.mean(), estimate.covariance());
format_parts!([Z: State, T: Ieee + Format] Innovation<Z, T>,
    "Innovation {{ residual: {}, mahalanobis_squared: {}, is_accepted: {=bool} }}",
    |found| found.residual.as_ref(), found.mahalanobis_squared(), found.is_accepted());
format_parts!([const R: usize, const C: usize, Input: State<Size = Dim<C>>, Output: State<Size = Dim<R>>, T: Ieee + Format]
    Jacobian<Input, Output, T>, "Jacobian {}", |jacobian| jacobian.into_raw());
