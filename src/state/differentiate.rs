//! Runs a model on dual numbers, and reads off its Jacobians.

use core::marker::PhantomData;

use super::part::{Size, State, Value, count};
use super::walk::{Sealed, Turn2, Turn3, Walk};
use super::{Dual, Jacobian};
use crate::Error;
use crate::error::require;
use crate::matrix::triangular::{Column, entry};
use crate::scalar::Ieee;
use crate::scalar::dual::{LANES, Slopes};
use crate::scalar::math::real;
use crate::vector::{Dim, raw};

/// The Jacobian of `model` at `at`.
///
/// The model runs once for every four coordinates of its input, and must give the same answer each time.
///
/// # Errors
///
/// The model's own, [`Error::NotFinite`] for its value, or [`Error::NoSlope`].
///
/// # Example
///
/// ```
/// # use trueframe::{prelude::*, state::jacobian};
/// let slope = jacobian(vector([3.0, 4.0].map(meters)), |leg| Ok(leg.length()))?;
/// assert_eq!(format!("{:.1}", slope.apply(vector([0.0, 1.0].map(meters)))), "0.8 m");
/// # Ok::<(), trueframe::Error>(())
/// ```
pub fn jacobian<S, Z, T, V, R>(
    at: V,
    model: impl Fn(S::With<Dual<T>>) -> Result<R, Error>,
) -> Result<Jacobian<S, Z, T>, Error>
where
    S: State<With<T> = V>,
    Z: State<With<Dual<T>> = R>,
    T: Ieee,
    V: Value<State = S, Number = T>,
    R: Value<State = Z>,
{
    let mut slopes = Jacobian::zero();
    linearize::<S, Z, T>(&at, model, &mut slopes).map(|_| slopes)
}

/// [`linearize_with_input`] for a model that has none.
#[inline(always)]
pub(super) fn linearize<S: State, Z: State, T: Ieee>(
    state: &S::With<T>,
    model: impl Fn(S::With<Dual<T>>) -> Result<Z::With<Dual<T>>, Error>,
    slopes: &mut Jacobian<S, Z, T>,
) -> Result<Z::With<T>, Error> {
    let none = (&Nothing::NONE, &mut Jacobian::<(), Z, T>::zero());
    linearize_with_input((state, slopes), none, |state, _| model(state))
}

/// A model's value. Its slopes go into the two Jacobians, which are too large to return.
#[inline(always)]
pub(super) fn linearize_with_input<S: State, I: State, Z: State, T: Ieee>(
    (state, by_state): (&S::With<T>, &mut Jacobian<S, Z, T>),
    (input, by_input): (&I::With<T>, &mut Jacobian<I, Z, T>),
    model: impl Fn(S::With<Dual<T>>, I::With<Dual<T>>) -> Result<Z::With<Dual<T>>, Error>,
) -> Result<Z::With<T>, Error> {
    let (mut value, mut has_slopes) = (None, true);
    let units = core::array::from_fn(raw::basis);
    for pass in 0..(count::<S>() + count::<I>()).div_ceil(LANES).max(1) {
        let first = pass * LANES;
        let mut seed = Seed {
            lane: first.wrapping_neg(),
            rows: &units,
        };
        let result = model(
            S::walk(state, state, &mut seed),
            I::walk(input, input, &mut seed),
        )?;

        let mut rows = Z::Size::filled([T::ZERO; LANES]);
        let mut read = Read {
            rows: rows.as_mut().iter_mut(),
            is_finite: true,
        };
        value = Some(Z::walk(&result, &result, &mut read));
        require(read.is_finite, Error::NotFinite)?;

        let mut poison = [T::ZERO; LANES];
        for row in rows.as_ref() {
            poison = raw::add(poison, raw::scale(*row, T::ZERO));
        }
        has_slopes &= raw::is_finite(poison);
        copy_lanes(rows.as_ref(), by_state.columns.as_mut(), first);
        copy_lanes(
            rows.as_ref(),
            by_input.columns.as_mut(),
            first.wrapping_sub(count::<S>()),
        );
    }
    value.filter(|_| has_slopes).ok_or(Error::NoSlope)
}

/// Puts each lane of `rows` in its column, if that is there. Lane 0 is column `first`, which may
/// have wrapped below zero.
#[inline(always)]
fn copy_lanes<T: Ieee, C: Column<T>>(rows: &[Slopes<T>], columns: &mut [C], first: usize) {
    for lane in 0..LANES {
        if let Some(column) = columns.get_mut(first.wrapping_add(lane)) {
            for (slot, row) in column.as_mut().iter_mut().zip(rows) {
                *slot = entry(row, lane);
            }
        }
    }
}

/// The input of a model that has none.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nothing<T>(PhantomData<T>);

impl<T> Nothing<T> {
    pub(super) const NONE: Self = Self(PhantomData);
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl State for () {
    type With<T: crate::scalar::Real> = Nothing<T>;
    type Size = Dim<0>;

    fn walk<W: Walk>(_: &Nothing<W::In>, _: &Nothing<W::In>, _: &mut W) -> Nothing<W::Out> {
        Nothing::NONE
    }

    fn write<X>(_: &[X], f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str("()")
    }
}

#[diagnostic::do_not_recommend]
impl<T: crate::scalar::Real> Value for Nothing<T> {
    type State = ();
    type Number = T;
}

/// Gives each error coordinate a slope of 1 in its own lane, if this pass has that lane.
struct Seed<'a, T> {
    /// That of the next coordinate. It wraps below zero before the first of this pass.
    lane: usize,
    /// A row for each lane, and one of zeros. Setting a lane at run time would stall the loads after it.
    rows: &'a [Slopes<T>; LANES + 1],
}

impl<T: Ieee> Seed<'_, T> {
    #[inline(always)]
    fn next(&mut self) -> Slopes<T> {
        let row = self.rows.get(self.lane.min(LANES)).copied();
        self.lane = self.lane.wrapping_add(1);
        row.unwrap_or([T::ZERO; LANES])
    }
}

impl<T> Sealed for Seed<'_, T> {}

impl<T: Ieee> Walk for Seed<'_, T> {
    type In = T;
    type Out = Dual<T>;

    #[inline(always)]
    fn number(&mut self, value: T, _: T, _: bool) -> Dual<T> {
        Dual {
            value,
            slopes: self.next(),
        }
    }

    #[inline(always)]
    fn plane(&mut self, turn: Turn2<T>, _: Turn2<T>) -> Turn2<Dual<T>> {
        let ([cos, sin, ..], angle) = (turn.to_numbers(), self.next());
        let part = |value: T, slope: T| Dual {
            value,
            slopes: raw::scale(angle, slope),
        };
        Turn2::from_numbers(raw::resize([part(cos, -sin), part(sin, cos)]))
    }

    #[inline(always)]
    fn space(&mut self, turn: Turn3<T>, _: Turn3<T>) -> Turn3<Dual<T>> {
        let (parts, angles) = (turn.to_numbers(), [self.next(), self.next(), self.next()]);
        let rates = turning_rates(raw::scale(parts, real(0.5)));
        let part = |index: usize| Dual {
            value: raw::at(parts, index),
            slopes: weighted(angles, raw::map(rates, |rate| raw::at(rate, index))),
        };
        Turn3::from_numbers([part(0), part(1), part(2), part(3)])
    }
}

/// i·q, j·q and k·q: twice the rates at which q changes under a turn about each axis after it.
#[inline(always)]
fn turning_rates<T: Ieee>([x, y, z, w]: [T; 4]) -> [[T; 4]; 3] {
    [[w, -z, y, -x], [z, w, -x, -y], [-y, x, w, -z]]
}

#[inline(always)]
fn weighted<const N: usize, T: Ieee>(terms: [Slopes<T>; N], weights: [T; N]) -> Slopes<T> {
    let mut sum = [T::ZERO; LANES];
    for (term, weight) in terms.iter().zip(weights) {
        for (sum, &x) in sum.iter_mut().zip(term) {
            *sum = *sum + x * weight;
        }
    }
    sum
}

/// Takes the values, and the slopes of each error coordinate.
struct Read<'a, T> {
    rows: core::slice::IterMut<'a, Slopes<T>>,
    is_finite: bool,
}

impl<T: Ieee> Read<'_, T> {
    #[inline(always)]
    fn push(&mut self, slopes: Slopes<T>) {
        if let Some(row) = self.rows.next() {
            *row = slopes;
        }
    }
}

impl<T> Sealed for Read<'_, T> {}

impl<T: Ieee> Walk for Read<'_, T> {
    type In = Dual<T>;
    type Out = T;

    #[inline(always)]
    fn number(&mut self, number: Dual<T>, _: Dual<T>, _: bool) -> T {
        self.push(number.slopes);
        self.is_finite &= number.value.is_finite();
        number.value
    }

    #[inline(always)]
    fn plane(&mut self, turn: Turn2<Dual<T>>, _: Turn2<Dual<T>>) -> Turn2<T> {
        let [cos, sin, ..] = turn.to_numbers();
        self.push(weighted([cos.slopes, sin.slopes], [-sin.value, cos.value]));
        Turn2::from_numbers(raw::resize([cos.value, sin.value]))
    }

    #[inline(always)]
    fn space(&mut self, turn: Turn3<Dual<T>>, _: Turn3<Dual<T>>) -> Turn3<T> {
        let [x, y, z, w] = turn.to_numbers();
        let values = [x.value, y.value, z.value, w.value];
        // The three rates are orthonormal, so each picks its own angle out of the slopes.
        for rate in turning_rates(raw::add(values, values)) {
            self.push(weighted([x.slopes, y.slopes, z.slopes, w.slopes], rate));
        }
        Turn3::from_numbers(values)
    }
}
