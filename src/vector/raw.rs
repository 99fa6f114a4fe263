//! Arithmetic on bare arrays, written once for every size.

use core::cmp::Ordering;

use crate::Error;
use crate::error::require;
use crate::scalar::compensated::{RunningSum, determinant};
use crate::scalar::dual::on_values;
use crate::scalar::math::{self, is_narrow, range_shift, real, sqrt};
use crate::scalar::{Real, Scalar};

/// `array::map` for `Copy` items, which the optimiser sees through.
#[inline(always)]
pub(crate) fn map<const D: usize, A: Copy, B>(a: [A; D], mut f: impl FnMut(A) -> B) -> [B; D] {
    zip(a, a, |x, _| f(x))
}

#[inline(always)]
#[expect(clippy::indexing_slicing, reason = "`from_fn` counts up to D")]
pub(crate) fn zip<const D: usize, A: Copy, B: Copy, C>(
    a: [A; D],
    b: [B; D],
    mut f: impl FnMut(A, B) -> C,
) -> [C; D] {
    core::array::from_fn(|i| f(a[i], b[i]))
}

/// Component `index`, or zero beyond the last.
#[inline(always)]
pub(crate) fn at<const D: usize, T: Scalar>(a: [T; D], index: usize) -> T {
    a.get(index).copied().unwrap_or_else(T::zero)
}

/// Does nothing if an index is out of range.
#[inline]
pub(crate) fn swap<I>(items: &mut [I], i: usize, j: usize) {
    if let Some([first, .., last]) = items.get_mut(i.min(j)..=i.max(j)) {
        core::mem::swap(first, last);
    }
}

/// Cuts or pads with zeros. Between equal sizes it only tells the compiler that they are equal.
#[inline(always)]
pub(crate) fn resize<const D: usize, const E: usize, T: Scalar>(a: [T; D]) -> [T; E] {
    core::array::from_fn(|i| at(a, i))
}

/// The unit vector along an axis.
#[inline]
pub(crate) fn basis<const D: usize, T: Scalar>(axis: usize) -> [T; D] {
    core::array::from_fn(|i| if i == axis { T::one() } else { T::zero() })
}

#[inline(always)]
pub(crate) fn add<const D: usize, T: Scalar>(a: [T; D], b: [T; D]) -> [T; D] {
    zip(a, b, T::add)
}

#[inline(always)]
pub(crate) fn sub<const D: usize, T: Scalar>(a: [T; D], b: [T; D]) -> [T; D] {
    zip(a, b, T::sub)
}

#[inline(always)]
pub(crate) fn neg<const D: usize, T: Scalar>(a: [T; D]) -> [T; D] {
    map(a, T::neg)
}

#[inline(always)]
pub(crate) fn scale<const D: usize, T: Scalar>(a: [T; D], factor: T) -> [T; D] {
    map(a, |x| x * factor)
}

#[inline(always)]
pub(crate) fn divide<const D: usize, T: Scalar>(a: [T; D], divisor: T) -> [T; D] {
    map(a, |x| x / divisor)
}

/// Adds from left to right. Starting from the first term saves an addition.
#[inline(always)]
pub(crate) fn sum<const D: usize, T: Scalar>(a: [T; D]) -> T {
    a.split_first().map_or_else(T::zero, |(&first, rest)| {
        rest.iter().fold(first, |sum, &x| sum + x)
    })
}

#[inline(always)]
pub(crate) fn dot<const D: usize, T: Scalar>(a: [T; D], b: [T; D]) -> T {
    sum(zip(a, b, T::mul))
}

#[inline(always)]
pub(crate) fn cross<T: Scalar>([ax, ay, az]: [T; 3], [bx, by, bz]: [T; 3]) -> [T; 3] {
    [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx]
}

#[inline]
pub(crate) fn cross_accurate<T: Real>([ax, ay, az]: [T; 3], [bx, by, bz]: [T; 3]) -> [T; 3] {
    [
        determinant([ay, az], [by, bz]),
        determinant([az, ax], [bz, bx]),
        determinant([ax, ay], [bx, by]),
    ]
}

#[inline(always)]
pub(crate) fn is_finite<const D: usize, T: Scalar>(a: [T; D]) -> bool {
    a.iter().fold(true, |all, &x| all & math::is_finite(x))
}

#[inline]
pub(crate) fn finite<const D: usize, T: Scalar>(a: [T; D]) -> Result<[T; D], Error> {
    require(is_finite(a), Error::NotFinite).map(|()| a)
}

#[inline]
pub(crate) fn all_finite<const N: usize, const D: usize, T: Scalar>(
    rows: [[T; D]; N],
) -> Result<[[T; D]; N], Error> {
    require(rows.iter().all(|&row| is_finite(row)), Error::NotFinite).map(|()| rows)
}

/// Checks a result whose inputs were finite.
#[inline]
pub(crate) fn in_range<const D: usize, T: Scalar>(a: [T; D]) -> Result<[T; D], Error> {
    require(is_finite(a), Error::Overflow).map(|()| a)
}

/// The greatest size of a component, or NaN if any is.
#[inline]
pub(crate) fn largest<const D: usize, T: Scalar>(a: [T; D]) -> T {
    map(a, math::abs).into_iter().fold(T::zero(), math::max)
}

/// Holds finite numbers between limits that are not NaN.
#[inline]
pub(crate) fn clamp<const D: usize, T: Scalar>(
    a: [T; D],
    low: [T; D],
    high: [T; D],
) -> Result<[T; D], Error> {
    require(
        is_finite(a) && !low.into_iter().chain(high).any(math::is_nan),
        Error::NotFinite,
    )?;
    if let Some(axis) = low.iter().zip(&high).position(|(low, high)| low > high) {
        return Err(Error::Reversed { axis });
    }
    finite(zip(zip(a, low, math::max), high, math::min))
}

/// For arrays without NaN.
#[inline(always)]
pub(crate) fn lexicographic<const D: usize, T: Scalar>(a: [T; D], b: [T; D]) -> Ordering {
    a.partial_cmp(&b).unwrap_or(Ordering::Equal)
}

/// The part of `a` at a right angle to the unit vector `along`. The second pass removes what
/// cancellation left of the other part.
#[inline]
pub(crate) fn across<const D: usize, T: Real>(a: [T; D], along: [T; D]) -> [T; D] {
    let reject = |a: [T; D]| sub(a, scale(along, dot(a, along)));
    reject(reject(a))
}

/// Four squares are added in pairs, which keeps lengths and directions within 3 ulp. More are
/// compensated, so that the error does not grow with the size.
#[inline(always)]
pub(crate) fn sum_of_squares<const D: usize, T: Real>(a: [T; D]) -> T {
    let squares = map(a, |x| x * x);
    match *squares.as_slice() {
        [x, y, z, w] => (x + z) + (y + w),
        [_, _, _, _, ..] => squares
            .into_iter()
            .fold(RunningSum::zero(), RunningSum::plus)
            .value(),
        _ => sum(squares),
    }
}

/// Whether a sum of squares neither overflowed nor lost digits to underflow.
#[inline(always)]
pub(crate) fn is_well_scaled<T: Real>(squares: T) -> bool {
    (squares >= T::min_positive_value() / T::epsilon()) & (squares <= T::max_value())
}

#[inline(always)]
pub(crate) fn length<const D: usize, T: Real>(a: [T; D]) -> T {
    let squares = sum_of_squares(a);
    if is_well_scaled(squares) {
        sqrt(squares)
    } else {
        rescaled_length(a)
    }
}

#[cold]
#[inline(never)]
fn rescaled_length<const D: usize, T: Real>(a: [T; D]) -> T {
    if !math::is_ieee::<T>() && largest(a) <= T::zero() {
        // A dual number's `hypot` can tell a constant zero from one that has no slope.
        return a.into_iter().fold(T::zero(), math::hypot);
    }
    if is_narrow::<T>() {
        let unit = largest(a);
        let is_usable = unit > T::zero() && unit.is_finite();
        return if is_usable {
            sqrt(sum_of_squares(divide(a, unit))) * unit
        } else {
            unit
        };
    }
    let shift = range_shift::<T>();
    let factor = if sum_of_squares(a) < T::one() {
        shift
    } else {
        shift.recip()
    };
    sqrt(sum_of_squares(scale(a, factor))) / factor
}

#[inline(always)]
pub(crate) fn normalize<const D: usize, T: Real>(a: [T; D]) -> Result<[T; D], Error> {
    let squares = sum_of_squares(a);
    if is_well_scaled(squares) {
        Ok(divide(a, sqrt(squares)))
    } else {
        rescaled_normalize(a)
    }
}

#[cold]
#[inline(never)]
fn rescaled_normalize<const D: usize, T: Real>(a: [T; D]) -> Result<[T; D], Error> {
    finite(a)?;
    require(largest(a) > T::zero(), Error::ZeroLength)?;
    if is_narrow::<T>() {
        let near_unit = divide(a, largest(a));
        return Ok(divide(near_unit, sqrt(sum_of_squares(near_unit))));
    }
    let shift = range_shift::<T>();
    if sum_of_squares(a) < T::one() {
        let lifted = scale(a, shift);
        return Ok(divide(lifted, sqrt(sum_of_squares(lifted))));
    }
    // Lowering the components before the division would flush the small ones to zero.
    let lowered_length = sqrt(sum_of_squares(divide(a, shift)));
    Ok(divide(divide(a, lowered_length), shift))
}

/// Pulls a length that rounding has moved back to 1, with one Newton step and no square root.
#[inline(always)]
pub(crate) fn settle<const D: usize, T: Real>(a: [T; D]) -> [T; D] {
    // What keeps a length keeps it for the slopes too, so only a dual number's values need this.
    if let Some(settled) = on_values(a, settle_numbers, settle_numbers) {
        return settled;
    }
    settle_numbers(a)
}

#[inline(always)]
fn settle_numbers<const D: usize, T: Real>(a: [T; D]) -> [T; D] {
    scale(a, real::<T>(1.5) - real::<T>(0.5) * sum_of_squares(a))
}

/// A unit vector at a right angle to the unit vector `a`.
#[inline]
pub(crate) fn perpendicular<T: Real>([x, y, z]: [T; 3]) -> [T; 3] {
    // Swapping the larger of x and z with y leaves a length of at least √½.
    let across = if x.abs() > z.abs() {
        [-y, x, T::zero()]
    } else {
        [T::zero(), -z, y]
    };
    divide(across, sqrt(sum_of_squares(across)))
}

/// The point at `t` on the line from `a` to `b`, with both ends exact.
#[inline]
pub(crate) fn lerp<const D: usize, T: Real>(a: [T; D], b: [T; D], t: T) -> [T; D] {
    zip(a, b, |a, b| {
        let (step, rest) = (b - a, T::one() - t);
        // Chosen as numbers, since a branch on `t` is a coin toss to the processor.
        let (end, share) = if t <= real(0.5) { (a, t) } else { (b, -rest) };
        if step.is_finite() {
            end + step * share
        } else {
            a * rest + b * t
        }
    })
}

/// [`resize`] for rows and columns.
#[inline(always)]
pub(crate) fn resize_matrix<const D: usize, const E: usize, T: Scalar>(
    rows: [[T; D]; D],
) -> [[T; E]; E] {
    core::array::from_fn(|i| rows.get(i).map_or([T::zero(); E], |&row| resize(row)))
}

#[inline]
pub(crate) fn transpose<const R: usize, const C: usize, T: Scalar>(
    rows: [[T; C]; R],
) -> [[T; R]; C] {
    core::array::from_fn(|column| map(rows, |row| at(row, column)))
}

#[inline(always)]
pub(crate) fn matrix_times<const R: usize, const C: usize, T: Scalar>(
    rows: [[T; C]; R],
    a: [T; C],
) -> [T; R] {
    // Not `map`, whose closure is not inlined once the numbers are large.
    let mut product = [T::zero(); R];
    for (slot, row) in product.iter_mut().zip(&rows) {
        *slot = dot(*row, a);
    }
    product
}

#[inline]
pub(crate) fn matrix_product<const R: usize, const K: usize, const C: usize, T: Scalar>(
    left: [[T; K]; R],
    right: [[T; C]; K],
) -> [[T; C]; R] {
    let columns = transpose(right);
    map(left, |row| matrix_times(columns, row))
}
