//! Regions of the circle.

use core::f64::consts::{PI, TAU};

use crate::Error;
use crate::region::bsp::{Pool, Solid};
use crate::region::spaces::{Adapter, measured};
use crate::region::{Region, Set, measure};
use crate::scalar::Ieee;
use crate::scalar::math::abs;
use crate::units::{Angle, Quantity};
use crate::vector::{Direction2, Frame, value_traits};

/// A set of directions in the plane, such as the sectors that an antenna covers.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::region::{ArcSet, Location, Region};
/// frame!(Mast);
///
/// let blind = ArcSet::<Mast>::new(degrees(270.0), degrees(90.0))?;
/// assert_eq!(blind.size(), degrees(180.0));
/// assert_eq!(blind.locate(Direction2::X)?, Location::Inside);
/// assert_eq!(blind.locate(Direction2::Y)?, Location::Boundary);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[doc(alias = "ArcsSet")]
pub type ArcSet<F, T = f64> = Set<Direction2<F, T>>;

/// One sector of an [`ArcSet`]. It runs from the x axis toward the y axis.
///
/// See [`ArcSet`] for an example.
#[must_use]
pub struct Sector<F, T = f64> {
    start: Direction2<F, T>,
    end: Direction2<F, T>,
    size: Quantity<Angle, T>,
}

value_traits!([F: Frame, T: Ieee] Sector[F, T] { start, end, size });

impl<F: Frame, T: Ieee> Sector<F, T> {
    /// Where it starts.
    pub const fn start(self) -> Direction2<F, T> {
        self.start
    }

    /// Where it ends.
    pub const fn end(self) -> Direction2<F, T> {
        self.end
    }

    /// The angle that it covers.
    pub const fn size(self) -> Quantity<Angle, T> {
        self.size
    }
}

impl<F: Frame, T: Ieee> ArcSet<F, T> {
    /// The sector from `start` counter-clockwise to `end`, through zero if need be. Its ends are
    /// the directions that [`Direction2::from_angle`] gives.
    ///
    /// It is empty for equal angles, and whole if `end` is a full turn or more above `start`.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn new(start: Quantity<Angle, T>, end: Quantity<Angle, T>) -> Result<Self, Error> {
        let ends = [
            Direction2::<F, T>::from_angle(start)?,
            Direction2::from_angle(end)?,
        ]
        .map(Adapter::to_row);
        let [start, end]: [f64; 2] = [start, end].map(|angle| angle.in_radians().into());
        // Angles that are a full turn apart in degrees are so in radians only up to rounding.
        let rounding = (T::epsilon().into() * (abs(start) + abs(end))).min(1e-3);
        let sweep = end - start;
        if sweep >= TAU - rounding {
            return Ok(Self::whole());
        }
        if sweep <= rounding - TAU && abs(libm::remainder(sweep, TAU)) <= rounding {
            return Ok(Self::empty());
        }
        // Ends that are nearly equal may have been rounded past each other.
        let wanted = if sweep < 0.0 {
            TAU + sweep % TAU
        } else {
            sweep
        };
        let size = measure::sweep(ends);
        if size == 0.0 || abs(size - wanted) > PI {
            return Ok(Self::of(Solid::uniform(wanted > PI)));
        }
        let mut pool = Pool::new();
        let facets = ends
            .into_iter()
            .zip([false, true])
            .filter_map(|(row, is_end)| pool.add_end(row, is_end));
        let facets = facets.collect();
        Solid::from_boundary(pool, facets, false).map(Self::of)
    }

    /// The sectors, by where they start, counter-clockwise from the x axis. No two touch. The
    /// whole circle is one sector from the x axis round to itself.
    pub fn iter(&self) -> impl Iterator<Item = Sector<F, T>> + Clone {
        let whole = Sector {
            start: Direction2::X,
            end: Direction2::X,
            size: measured(TAU),
        };
        let sectors = measure::sectors(&self.solid).filter_map(|ends @ [start, end]| {
            let [start, end] = [start, end].map(Direction2::from_row);
            Some(Sector {
                start: start.ok()?,
                end: end.ok()?,
                size: measured(measure::sweep(ends)),
            })
        });
        self.is_whole().then_some(whole).into_iter().chain(sectors)
    }
}
