//! Which way points turn, and on which side of a plane one lies.

use core::cmp::Ordering;

use super::determinant::{
    ONE, Rounded, diagonal, differences, factors, for_each_order, reach, sign_of,
};
use super::exact_sum::ExactSum;
use super::{Digits, Exact};
use crate::Error;
use crate::scalar::Ieee;
use crate::scalar::compensated::{split_product, two_sum};
use crate::scalar::math::real;
use crate::units::{Point2, Point3};
use crate::vector::{Component, Frame, Product, Unit, UnitMul, Vector, raw};

/// Which way a path through three points turns, where x points right and y points up.
///
/// See [`orient2d`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Orientation {
    /// To the right: from y toward x.
    Clockwise = -1,
    /// Not at all: the points lie on a line, or two are equal.
    Collinear = 0,
    /// To the left: from x toward y.
    CounterClockwise = 1,
}

/// Where a point lies against a hyperplane.
///
/// See [`orient3d`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// Its offset is negative.
    Minus = -1,
    /// It lies in the hyperplane.
    On = 0,
    /// Its offset is positive.
    Plus = 1,
}

impl Side {
    #[inline(always)]
    pub(crate) const fn of(offset: Ordering) -> Self {
        match offset {
            Ordering::Less => Self::Minus,
            Ordering::Equal => Self::On,
            Ordering::Greater => Self::Plus,
        }
    }
}

/// Which way the path from `a` through `b` to `c` turns. Exact.
///
/// # Errors
///
/// [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// use trueframe::predicates::{Orientation, orient2d};
/// # use trueframe::prelude::*;
/// let [a, b, c] = [[0, 0], [4, 0], [4, 1]].map(point);
/// assert_eq!(orient2d(a, b, c), Ok(Orientation::CounterClockwise));
/// ```
#[doc(alias = "ccw")]
#[inline(always)]
pub fn orient2d<T: Exact, F: Frame, U: Unit>(
    a: Point2<F, U, T>,
    b: Point2<F, U, T>,
    c: Point2<F, U, T>,
) -> Result<Orientation, Error> {
    let (a, b, c) = (a.into_raw(), b.into_raw(), c.into_raw());
    let sign = match rounded_turn(a, b, c) {
        Some(sign) => sign,
        None => close_turn(a, b, c).ok_or(Error::NotFinite)?,
    };
    Ok(match sign {
        Ordering::Less => Orientation::Clockwise,
        Ordering::Equal => Orientation::Collinear,
        Ordering::Greater => Orientation::CounterClockwise,
    })
}

/// [`orient2d`] for finite points: `Greater` is counter-clockwise.
#[inline(always)]
pub(crate) fn turn<T: Exact>(a: [T; 2], b: [T; 2], c: [T; 2]) -> Ordering {
    rounded_turn(a, b, c)
        .or_else(|| close_turn(a, b, c))
        .unwrap_or(Ordering::Equal)
}

#[inline(always)]
pub(super) fn rounded_turn<T: Exact>(a: [T; 2], b: [T; 2], c: [T; 2]) -> Option<Ordering> {
    let [a, b] = differences([a, b], c);
    Rounded::lone_two_by_two(a, b).sign(1.0)
}

/// `None` if a point is not finite.
#[cold]
#[inline(never)]
fn close_turn<T: Exact>(a: [T; 2], b: [T; 2], c: [T; 2]) -> Option<Ordering> {
    let doubles = |[x, y]: [T; 2]| Some([x.as_double()?, y.as_double()?]);
    let doubled = || doubled_turn(doubles(a)?, doubles(b)?, doubles(c)?);
    doubled().or_else(|| {
        let [a, b, c] = factors(raw::all_finite([a, b, c]).ok()?);
        let mut sum = ExactSum::zero();
        // Written out, since this is the one exact stage that real data reaches often.
        for ([x, y], [next_x, next_y]) in [(a, b), (b, c), (c, a)] {
            sum.add(false, [x, next_y]);
            sum.add(true, [y, next_x]);
        }
        Some(sum.sign())
    })
}

/// The sign in twice the precision, if that settles it, for points that the filter left open.
#[inline(always)]
pub(super) fn doubled_turn(
    [ax, ay]: [f64; 2],
    [bx, by]: [f64; 2],
    [cx, cy]: [f64; 2],
) -> Option<Ordering> {
    let ((ax, ax_lost), (ay, ay_lost)) = (two_sum(ax, -cx), two_sum(ay, -cy));
    let ((bx, bx_lost), (by, by_lost)) = (two_sum(bx, -cx), two_sum(by, -cy));
    let ((left, left_lost), (right, right_lost)) = (split_product(ax, by), split_product(ay, bx));
    let magnitude = left.abs() + right.abs();
    // The products nearly cancel, so their difference is exact.
    let (leading, trailing) = (left - right, left_lost - right_lost);
    if !(magnitude > 1e-250 && trailing.is_finite()) {
        let has_zeros = (ax == 0.0 || by == 0.0) && (ay == 0.0 || bx == 0.0) && magnitude == 0.0;
        return has_zeros.then_some(Ordering::Equal);
    }
    if [ax_lost, ay_lost, bx_lost, by_lost] == [0.0; 4] {
        return if leading == 0.0 { trailing } else { leading }.partial_cmp(&0.0);
    }
    let value =
        leading + (trailing + ((ax * by_lost + by * ax_lost) - (ay * bx_lost + bx * ay_lost)));
    (value.abs() > magnitude * (16.0 * f64::EPSILON * f64::EPSILON)).then(|| sign_of(value))
}

/// The determinant of `D + 1` points, each with a 1 appended.
#[inline(always)]
fn exact_orientation<const N: usize, const D: usize, T: Digits>(
    points: [[T; D]; N],
) -> ExactSum<D> {
    let mut sum = ExactSum::zero();
    for_each_order(factors(points), |is_odd, rows| {
        sum.add(is_odd, diagonal(rows, ONE))
    });
    sum
}

/// The side of the plane through `a`, `b` and `c` on which `d` lies. Exact.
///
/// From the plus side, `a`, `b` and `c` run counter-clockwise, as for
/// [`Plane3::from_points`](crate::shape::Plane3). Shewchuk's `orient3d` has the opposite sign.
/// Four points that lie in a plane give [`Side::On`].
///
/// # Errors
///
/// [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// # use trueframe::{predicates::{Side, orient3d}, prelude::*};
/// let [a, b, c, above] = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]].map(point);
/// assert_eq!(orient3d(a, b, c, above), Ok(Side::Plus));
/// ```
#[inline]
pub fn orient3d<T: Exact, F: Frame, U: Unit>(
    a: Point3<F, U, T>,
    b: Point3<F, U, T>,
    c: Point3<F, U, T>,
    d: Point3<F, U, T>,
) -> Result<Side, Error> {
    handedness([a, b, c, d].map(Vector::into_raw)).map(|sign| Side::of(sign.reverse()))
}

/// The sign of the determinant of `a − d`, `b − d` and `c − d`.
#[inline]
pub(super) fn handedness<T: Exact>(points @ [a, b, c, d]: [[T; 3]; 4]) -> Result<Ordering, Error> {
    let [a, b, c] = differences([a, b, c], d);
    match Rounded::three_by_three(a, b, c).sign(reach([a])) {
        Some(sign) => Ok(sign),
        None => exact_handedness(points),
    }
}

#[cold]
#[inline(never)]
fn exact_handedness<T: Exact>(points: [[T; 3]; 4]) -> Result<Ordering, Error> {
    Ok(exact_orientation(raw::all_finite(points)?).sign())
}

/// The area of a triangle, positive if its corners run counter-clockwise.
///
/// It is summed exactly and then rounded, to within 1 ulp however thin the triangle is. So its sign
/// is that of [`orient2d`], unless it underflows to zero.
///
/// # Errors
///
/// [`Error::NotFinite`] or [`Error::Overflow`].
///
/// # Example
///
/// ```
/// # use trueframe::{predicates::signed_area, prelude::*};
/// let [a, b, c] = [[0.0, 0.0], [0.0, 3.0], [4.0, 0.0]].map(|xy| point(xy.map(meters)));
/// assert_eq!(signed_area(a, b, c), Ok(square_meters(-6.0)));
/// ```
pub fn signed_area<T: Exact + Ieee, F: Frame, U: UnitMul<U>>(
    a: Point2<F, U, T>,
    b: Point2<F, U, T>,
    c: Point2<F, U, T>,
) -> Result<<Product<U, U> as Unit>::Of<T>, Error> {
    let twice = exact_orientation(raw::all_finite([a, b, c].map(Vector::into_raw))?);
    raw::in_range([real::<T>(twice.to_double(-1))]).map(|[area]| Component::from_raw(area))
}
