//! Heights above the sea.

mod files;
mod lattice;

use self::lattice::Lattice;
use super::{Geodetic, Latitude, Longitude};
use crate::Error;
use crate::units::{Length, Quantity, meters};
use crate::vector::raw;

/// Marks a length as a height above mean sea level, as maps and most receivers give it. Only a
/// [`Geoid`] turns it into the height above the ellipsoid that a [`Geodetic`] has.
///
/// See [`Geoid`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
#[doc(alias = "MSL", alias = "AMSL", alias = "orthometric")]
pub struct AboveSeaLevel(pub Quantity<Length>);

/// How high the sea would stand above the WGS84 ellipsoid: a constant, or a grid whose bytes it borrows.
///
/// The crate holds no grid. PROJ's data package has EGM96 as `egm96_15.gtx` (4 MB; on Debian,
/// `proj-data`), and GeographicLib's `geographiclib-get-geoids` fetches EGM96 and EGM2008 as `.pgm`.
/// Between nodes it interpolates bilinearly.
///
/// ```
/// use trueframe::geodetic::{AboveSeaLevel, Geoid, Latitude, Longitude};
/// use trueframe::prelude::*;
///
/// let geoid = Geoid::constant(meters(47.5))?;
/// let fix = geoid.place(Latitude(degrees(47.0)), Longitude(degrees(8.0)), AboveSeaLevel(meters(400.0)))?;
/// assert_eq!(fix.height(), meters(447.5));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Geoid<'a>(Source<'a>);

#[derive(Clone, Copy, Debug)]
enum Source<'a> {
    Constant(Quantity<Length>),
    Grid(Lattice<'a>),
}

impl<'a> Geoid<'a> {
    /// The same `undulation` everywhere, as a receiver reports it for one site.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn constant(undulation: Quantity<Length>) -> Result<Self, Error> {
        raw::finite([undulation.in_meters()]).map(|_| Self(Source::Constant(undulation)))
    }

    /// Borrows the bytes of a `.gtx` file, which may cover only a region.
    ///
    /// # Errors
    ///
    /// [`Error::MalformedGeoid`] with the place of the fault, or [`Error::WrongLength`] in bytes.
    pub fn from_gtx(bytes: &'a [u8]) -> Result<Self, Error> {
        files::gtx(bytes).map(|grid| Self(Source::Grid(grid)))
    }

    /// Borrows the bytes of one of GeographicLib's `.pgm` files.
    ///
    /// # Errors
    ///
    /// Those of [`from_gtx`](Self::from_gtx).
    pub fn from_pgm(bytes: &'a [u8]) -> Result<Self, Error> {
        files::pgm(bytes).map(|grid| Self(Source::Grid(grid)))
    }

    /// The height of the sea above the ellipsoid, at the latitude and longitude of `place`.
    ///
    /// # Errors
    ///
    /// [`Error::OffTheGrid`], or [`Error::MissingNode`] if a node that counts has no value.
    pub fn undulation(&self, place: Geodetic) -> Result<Quantity<Length>, Error> {
        match self.0 {
            Source::Constant(undulation) => Ok(undulation),
            Source::Grid(grid) => grid
                .interpolate(
                    place.latitude().in_degrees(),
                    place.longitude().in_degrees(),
                )
                .map(meters),
        }
    }

    /// The place at this height above the sea.
    ///
    /// # Errors
    ///
    /// Those of [`Geodetic::new`] and [`undulation`](Self::undulation).
    pub fn place(
        &self,
        latitude: Latitude,
        longitude: Longitude,
        AboveSeaLevel(height): AboveSeaLevel,
    ) -> Result<Geodetic, Error> {
        let undulation = self.undulation(Geodetic::new(latitude, longitude, height)?)?;
        Geodetic::new(latitude, longitude, height + undulation)
    }

    /// The height of `place` above the sea.
    ///
    /// # Errors
    ///
    /// Those of [`undulation`](Self::undulation), or [`Error::Overflow`].
    pub fn height_of(&self, place: Geodetic) -> Result<AboveSeaLevel, Error> {
        let height = place.height() - self.undulation(place)?;
        raw::in_range([height.in_meters()]).map(|_| AboveSeaLevel(height))
    }
}
