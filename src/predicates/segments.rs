//! How two segments in the plane meet.

use core::cmp::Ordering;

use super::{Exact, turn};
use crate::Error;
use crate::units::Point2;
use crate::vector::{Frame, Unit, Vector, raw};

/// What two segments share.
///
/// See [`segment_contact`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Contact {
    /// No point.
    Apart,
    /// One point, which is an end of at least one of them.
    Touching,
    /// One point, inside both.
    Crossing,
    /// A stretch of some length.
    Overlapping,
}

/// How two segments meet, each given by its ends. Exact. Equal ends make a segment of one point.
///
/// # Errors
///
/// [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// # use trueframe::{predicates::{Contact, segment_contact}, prelude::*};
/// let (road, spur) = ([[0, 0], [4, 0]].map(point), [[2, 0], [2, 5]].map(point));
/// assert_eq!(segment_contact(road, spur), Ok(Contact::Touching));
/// ```
#[doc(alias = "segments_intersect")]
pub fn segment_contact<T: Exact, F: Frame, U: Unit>(
    [a, b]: [Point2<F, U, T>; 2],
    [c, d]: [Point2<F, U, T>; 2],
) -> Result<Contact, Error> {
    let [a, b, c, d] = raw::all_finite([a, b, c, d].map(Vector::into_raw))?;
    let turns @ [at_c, at_d, at_a, at_b] =
        [turn(a, b, c), turn(a, b, d), turn(c, d, a), turn(c, d, b)];
    Ok(if turns == [Ordering::Equal; 4] {
        // Along a line, the lexicographic order is the order on the line.
        let sorted = |p: [T; 2], q: [T; 2]| if p <= q { (p, q) } else { (q, p) };
        let ((a, b), (c, d)) = (sorted(a, b), sorted(c, d));
        match raw::lexicographic(sorted(a, c).1, sorted(b, d).0) {
            Ordering::Less => Contact::Overlapping,
            Ordering::Equal => Contact::Touching,
            Ordering::Greater => Contact::Apart,
        }
    } else if at_c == at_d || at_a == at_b {
        Contact::Apart
    } else if turns.contains(&Ordering::Equal) {
        Contact::Touching
    } else {
        Contact::Crossing
    })
}
