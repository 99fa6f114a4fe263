//! Named coordinate frames and their axis conventions.

mod accessors;
mod bearing;
mod convention;
mod level;

pub use convention::{BodyFixed, Camera, Convention, EarthFixed, Enu, Flu, Frd, Ned};
pub use level::{BodyDirections, CompassDirections};

pub(crate) use convention::sealed::Axes;

/// Declares a coordinate [`Frame`](crate::vector::Frame).
///
/// It takes doc comments, a visibility and an optional axis convention: [`Ned`], [`Enu`], [`Frd`],
/// [`Flu`] or [`Camera`]. A convention gives the frame's vectors named accessors and constructors.
///
/// ```
/// use trueframe::prelude::*;
///
/// frame!(Lidar);
/// frame! {
///     /// North, east and down from the runway threshold.
///     pub Runway: Ned
/// }
///
/// let aircraft = Runway::point(Ned { north: meters(-900.0), east: meters(4.0), down: meters(-47.0) });
/// assert_eq!(aircraft.up(), meters(47.0));
/// assert_eq!(Lidar::NAME, "Lidar");
/// ```
#[macro_export]
macro_rules! frame {
    ($(#[$attribute:meta])* $visibility:vis $name:ident $(;)?) => {
        $crate::frame!(@declare [$(#[$attribute])*] $visibility $name, $crate::vector::NoConvention);
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident : $convention:ident $(;)?) => {
        $crate::frame!(@declare [$(#[$attribute])*] $visibility $name, $crate::frame::$convention);
    };
    (@declare [$($attribute:tt)*] $visibility:vis $name:ident, $convention:ty) => {
        $($attribute)*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(C)]
        $visibility struct $name {}

        impl $crate::vector::Frame for $name {
            const NAME: &'static str = stringify!($name);
            type Convention = $convention;
        }
    };
}
