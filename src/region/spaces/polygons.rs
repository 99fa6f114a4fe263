//! Regions of the plane.

use alloc::vec::Vec;
use core::borrow::Borrow;

use crate::Error;
use crate::error::require;
use crate::region::Set;
use crate::region::outline::rings;
use crate::region::spaces::Adapter;
use crate::scalar::Ieee;
use crate::units::{Length, Point2};
use crate::vector::{Frame, UnitMul};

/// A region of the plane, with any number of parts and holes. The [module](crate::region) has an example.
#[doc(alias = "PolygonsSet", alias = "MultiPolygon", alias = "Geofence")]
pub type PolygonSet<F, U = Length, T = f64> = Set<Point2<F, U, T>>;

/// Which points are inside rings that nest, overlap or cross.
///
/// See [`Set::from_rings_with`] for an example.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FillRule {
    /// Those that the rings go round an odd number of times, whichever way each runs.
    #[default]
    EvenOdd,
    /// Those where the turns one way and the other do not cancel. A hole must run against its ring.
    NonZero,
}

impl<F: Frame, U: UnitMul<U>, T: Ieee> PolygonSet<F, U, T> {
    /// The inside of one ring, as [`from_rings`](Self::from_rings) reads it.
    ///
    /// # Errors
    ///
    /// [`Error::NotFiniteVertex`] or [`Error::TooLarge`].
    pub fn from_ring(
        ring: impl IntoIterator<Item: Borrow<Point2<F, U, T>>>,
    ) -> Result<Self, Error> {
        Self::from_rings([ring])
    }

    /// The inside of rings, by the even-odd rule. A ring may run either way, repeat its first
    /// point or any other, and cross itself and the rest. One of no area adds nothing.
    ///
    /// # Errors
    ///
    /// [`Error::NotFiniteVertex`] or [`Error::TooLarge`].
    pub fn from_rings(
        rings: impl IntoIterator<Item: IntoIterator<Item: Borrow<Point2<F, U, T>>>>,
    ) -> Result<Self, Error> {
        Self::from_rings_with(rings, FillRule::EvenOdd)
    }

    /// Like [`from_rings`](Self::from_rings), by either rule.
    ///
    /// # Errors
    ///
    /// [`Error::NotFiniteVertex`] or [`Error::TooLarge`].
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::prelude::*;
    /// use trueframe::region::{FillRule, PolygonSet, Region};
    ///
    /// let twice = [[[0.0, 0.0], [2.0, 0.0], [0.0, 2.0]].map(point); 2];
    /// assert_eq!(PolygonSet::from_rings_with(twice, FillRule::EvenOdd)?.size(), 0.0);
    /// assert_eq!(PolygonSet::from_rings_with(twice, FillRule::NonZero)?.size(), 2.0);
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    pub fn from_rings_with(
        rings: impl IntoIterator<Item: IntoIterator<Item: Borrow<Point2<F, U, T>>>>,
        rule: FillRule,
    ) -> Result<Self, Error> {
        let rows = rings
            .into_iter()
            .map(|ring| ring.into_iter().map(|vertex| vertex.borrow().to_row()));
        let is_inside = |winding: i32| match rule {
            FillRule::EvenOdd => winding % 2 != 0,
            FillRule::NonZero => winding != 0,
        };
        rings::arrange(rows, 0.0)?.solid(is_inside).map(Self::of)
    }

    /// The boundary as rings with the inside on their left: outer ones counter-clockwise, and
    /// holes clockwise. No ring repeats a point or has one where it runs straight on.
    ///
    /// Corners where edges crossed are rounded, so parts thinner than that may vanish or turn over.
    ///
    /// # Errors
    ///
    /// [`Error::Unbounded`] or [`Error::Overflow`].
    pub fn to_rings(&self) -> Result<Vec<Vec<Point2<F, U, T>>>, Error> {
        require(self.solid.is_bounded(), Error::Unbounded)?;
        rings::trace(&self.solid)
    }
}
