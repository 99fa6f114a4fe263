//! Places on the Earth: WGS84 latitude, longitude and height, Earth-centred coordinates, and
//! local level frames.
//!
//! A [`Geodetic`] place has no arithmetic. Turn it into a point of [`Ecef`], or of a local frame,
//! and measure there, or along a [`Geodesic`]. A [`Geoid`] gives heights above the sea, and [`Utm`] map
//! coordinates. [`LookAngles`] gives a local vector as bearing, elevation and range.
//!
//! Everything here is `f64`: an `f32` cannot hold an Earth-centred position to better than
//! half a metre.
//!
//! # Example: where to point the antenna
//!
//! ```
//! use trueframe::geodetic::{Geodetic, Latitude, Longitude, LookAngles};
//! use trueframe::prelude::*;
//!
//! frame!(Station: Ned);
//!
//! let mast = Geodetic::new(Latitude(degrees(33.0)), Longitude(degrees(44.0)), meters(20.0))?;
//! let fix = Geodetic::new(Latitude(degrees(33.3)), Longitude(degrees(44.4)), meters(6000.0))?;
//!
//! let aircraft = mast.local_frame::<Station>().inverse().apply(fix.to_ecef());
//! let look = LookAngles::from_vector(aircraft - Point3::ORIGIN)?;
//!
//! assert_eq!(look.bearing().map(|b| b.in_degrees().round()), Some(48.0));
//! assert_eq!(look.elevation().in_degrees().round(), 7.0);
//! assert_eq!(look.range().in_meters().round(), 50_376.0);
//! # Ok::<(), trueframe::Error>(())
//! ```

mod ellipsoid;
mod geodesic;
mod geoid;
mod gravity;
mod look_angles;
mod mercator;
mod place;
mod utm;

pub use geodesic::{Geodesic, ring_area};
pub use geoid::{AboveSeaLevel, Geoid};
pub use look_angles::{Bearing, Elevation, LookAngles};
pub use place::{Geodetic, Latitude, Longitude};
pub use utm::{Hemisphere, Utm, UtmGrid};

crate::frame! {
    /// The Earth-centred, Earth-fixed frame of WGS84.
    ///
    /// x points to latitude 0, longitude 0; y to latitude 0, longitude 90° east; z to the north
    /// pole. The frame turns with the Earth.
    #[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
    pub Ecef
}
