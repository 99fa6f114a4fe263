//! Instants in whole nanoseconds.

use core::fmt;
use core::marker::PhantomData;
use core::ops::Sub;

use crate::Error;
use crate::scalar::Ieee;
use crate::units::{Quantity, Time, seconds};
use crate::vector::rules::Operands;
use crate::vector::{Frame, raw};

const NANOSECONDS: i64 = 1_000_000_000;

/// An instant on a clock, in whole nanoseconds from that clock's zero. Declare the clock with
/// [`frame!`](crate::frame!). It reaches 292 years either way.
///
/// ```
/// use trueframe::{prelude::*, timeline::Timestamp};
/// frame!(Boot);
///
/// let armed = Timestamp::<Boot>::from_microseconds(1_500_000)?;
/// assert_eq!(armed.offset_by(seconds(2.0))? - armed, seconds(2.0));
/// assert_eq!(armed.to_string(), "1.500000000 s on Boot");
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Timestamp<Clock: Frame> {
    nanoseconds: i64,
    clock: PhantomData<Clock>,
}

/// The nearest whole number of nanoseconds, which may be twice what a timestamp holds.
pub(super) fn whole_nanoseconds<T: Ieee>(span: Quantity<Time, T>) -> Result<i128, Error> {
    let [span]: [f64; 1] = raw::finite([span.in_seconds().into()])?;
    // Apart, so that the fraction keeps its digits.
    let whole = libm::trunc(span);
    Ok(i128::from(whole as i64) * i128::from(NANOSECONDS)
        + i128::from(libm::round((span - whole) * 1e9) as i64))
}

fn fitted(nanoseconds: i128) -> Result<i64, Error> {
    i64::try_from(nanoseconds).map_err(|_| Error::Overflow)
}

impl<Clock: Frame> Timestamp<Clock> {
    /// The clock's zero.
    pub const ZERO: Self = Self::from_nanoseconds(0);

    /// So many nanoseconds after the clock's zero.
    #[inline]
    pub const fn from_nanoseconds(nanoseconds: i64) -> Self {
        Self {
            nanoseconds,
            clock: PhantomData,
        }
    }

    /// So many microseconds after the clock's zero.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`].
    pub fn from_microseconds(microseconds: i64) -> Result<Self, Error> {
        fitted(i128::from(microseconds) * 1000).map(Self::from_nanoseconds)
    }

    /// So many milliseconds after the clock's zero.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`].
    pub fn from_milliseconds(milliseconds: i64) -> Result<Self, Error> {
        fitted(i128::from(milliseconds) * 1_000_000).map(Self::from_nanoseconds)
    }

    /// The nanoseconds since the clock's zero.
    #[inline]
    #[must_use]
    pub const fn in_nanoseconds(self) -> i64 {
        self.nanoseconds
    }

    /// The instant `span` later, or earlier if that is negative, to the nearest nanosecond.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn offset_by<T: Ieee>(self, span: Quantity<Time, T>) -> Result<Self, Error> {
        fitted(i128::from(self.nanoseconds) + whole_nanoseconds(span)?).map(Self::from_nanoseconds)
    }
}

#[diagnostic::on_unimplemented(
    message = "the clocks differ: `{Expected}` and `{Found}`",
    note = "convert one with `.apply(..)?` of a `ClockOffset` between them"
)]
pub trait SameClock<Expected, Found> {}

#[diagnostic::do_not_recommend]
impl<Clock> SameClock<Clock, Clock> for Operands {}

#[diagnostic::on_unimplemented(
    message = "only a timestamp can be subtracted from a timestamp, not `{Self}`",
    note = "for an earlier instant, use `.offset_by(-span)?`"
)]
pub trait InstantOn<Clock> {
    fn count(self) -> i64;
}

impl<Clock, Own: Frame> InstantOn<Clock> for Timestamp<Own>
where
    Operands: SameClock<Clock, Own>,
{
    #[inline]
    fn count(self) -> i64 {
        self.nanoseconds
    }
}

/// The time between two instants. It cannot overflow, and keeps each nanosecond for up to 48 days.
impl<Clock: Frame, Other: InstantOn<Clock>> Sub<Other> for Timestamp<Clock> {
    type Output = Quantity<Time>;

    #[inline]
    fn sub(self, other: Other) -> Quantity<Time> {
        let other = other.count();
        let size = self.nanoseconds.abs_diff(other) as f64 / 1e9;
        seconds(if self.nanoseconds < other {
            -size
        } else {
            size
        })
    }
}

impl<Clock: Frame> Ord for Timestamp<Clock> {
    #[inline]
    fn cmp(&self, other: &Self) -> core::cmp::Ordering {
        self.nanoseconds.cmp(&other.nanoseconds)
    }
}

impl<Clock: Frame> PartialOrd for Timestamp<Clock> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

/// `1.500000000 s on Boot`.
impl<Clock: Frame> fmt::Display for Timestamp<Clock> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, size) = (
            if self.nanoseconds < 0 { "-" } else { "" },
            self.nanoseconds.unsigned_abs(),
        );
        write!(
            f,
            "{sign}{}.{:09} s on {}",
            size / NANOSECONDS as u64,
            size % NANOSECONDS as u64,
            Clock::NAME
        )
    }
}

impl<Clock: Frame> fmt::Debug for Timestamp<Clock> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The way from one clock to another that runs at the same rate.
///
/// ```
/// use trueframe::{prelude::*, timeline::{ClockOffset, Timestamp}};
/// frame!(Boot);
/// frame!(Gps);
///
/// let pulse = ClockOffset::between(Timestamp::<Boot>::from_nanoseconds(70), Timestamp::<Gps>::from_nanoseconds(1000));
/// assert_eq!(pulse.apply(Timestamp::from_nanoseconds(75))?.in_nanoseconds(), 1005);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct ClockOffset<From: Frame, To: Frame> {
    pub(crate) from: Timestamp<From>,
    pub(crate) to: Timestamp<To>,
}

impl<From: Frame, To: Frame> ClockOffset<From, To> {
    /// From one instant, as each clock reads it.
    pub const fn between(from: Timestamp<From>, to: Timestamp<To>) -> Self {
        Self { from, to }
    }

    /// The same instant on the clock `To`.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`].
    pub fn apply(self, time: Timestamp<From>) -> Result<Timestamp<To>, Error> {
        fitted(i128::from(time.nanoseconds) + self.lead()).map(Timestamp::from_nanoseconds)
    }

    /// This offset, then `next`.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`].
    pub fn then<Next: Frame>(
        self,
        next: ClockOffset<To, Next>,
    ) -> Result<ClockOffset<From, Next>, Error> {
        Ok(ClockOffset::between(self.from, next.apply(self.to)?))
    }

    /// The way back.
    pub const fn inverse(self) -> ClockOffset<To, From> {
        ClockOffset::between(self.to, self.from)
    }

    fn lead(self) -> i128 {
        i128::from(self.to.nanoseconds) - i128::from(self.from.nanoseconds)
    }
}

/// Two offsets are equal if they give the same instants.
impl<From: Frame, To: Frame> PartialEq for ClockOffset<From, To> {
    fn eq(&self, other: &Self) -> bool {
        self.lead() == other.lead()
    }
}

impl<From: Frame, To: Frame> Eq for ClockOffset<From, To> {}
