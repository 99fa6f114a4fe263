//! The latest samples of something, in order of time.

use core::fmt;
use core::marker::PhantomData;

use super::timestamp::whole_nanoseconds;
use super::{Interpolate, Timestamp};
use crate::Error;
use crate::error::require;
use crate::scalar::math::tolerance;
use crate::transform::{Isometry2, Isometry3};
use crate::units::{Length, Quantity, Time};
use crate::vector::Frame;

/// The newest `N` samples of a value, and what lies between them.
///
/// It never extrapolates, and never bridges a gap that is longer than its limit.
///
/// ```
/// use trueframe::timeline::{History, Timestamp};
/// use trueframe::{Error, prelude::*};
/// frame!(Boot);
///
/// let at = Timestamp::<Boot>::from_milliseconds;
/// let mut heights = History::<_, Boot, 16>::new(milliseconds(200.0))?;
/// heights.insert(at(100)?, meters(8.0))?;
/// heights.insert(at(0)?, meters(4.0))?;
///
/// assert_eq!(heights.at(at(25)?), Ok(meters(5.0)));
/// assert_eq!(heights.at(at(101)?), Err(Error::TooLate { nanoseconds: 1_000_000 }));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone)]
pub struct History<V, Clock, const N: usize> {
    /// Two rings that start at `first`. The times are apart, so that a search stays in the cache.
    times: [i64; N],
    values: [Option<V>; N],
    first: usize,
    len: usize,
    pub(crate) longest_gap: u64,
    clock: PhantomData<Clock>,
}

/// A [`History`] of where `From` has been in `To`.
///
/// See [`frame_tree!`](crate::frame_tree!) for an example.
pub type PoseHistory<From, To, Clock, const N: usize, T = f64> =
    History<Isometry3<From, To, Length, T>, Clock, N>;
/// A [`PoseHistory`] in the plane.
pub type PoseHistory2<From, To, Clock, const N: usize, T = f64> =
    History<Isometry2<From, To, Length, T>, Clock, N>;

impl<V: Interpolate, Clock: Frame, const N: usize> History<V, Clock, N> {
    /// An empty history, which interpolates between samples that are at most `longest_gap` apart.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`] or [`Error::NotFinite`] for the gap, or [`Error::ZeroLimit`] if `N` is zero.
    pub fn new(longest_gap: Quantity<Time>) -> Result<Self, Error> {
        tolerance(longest_gap.in_seconds())?;
        Self::bridging(u64::try_from(whole_nanoseconds(longest_gap)?).unwrap_or(u64::MAX))
    }

    pub(crate) fn bridging(longest_gap: u64) -> Result<Self, Error> {
        require(N > 0, Error::ZeroLimit)?;
        Ok(Self {
            times: [0; N],
            values: [None; N],
            first: 0,
            len: 0,
            longest_gap,
            clock: PhantomData,
        })
    }

    /// Adds a sample, which may be older than others. It replaces one of the same instant. If the
    /// history is full, the oldest goes, which may be this one. What goes is returned.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn insert(
        &mut self,
        time: Timestamp<Clock>,
        value: V,
    ) -> Result<Option<(Timestamp<Clock>, V)>, Error> {
        require(value.is_valid(), Error::NotFinite)?;
        let nanoseconds = time.in_nanoseconds();
        let mut place = self.count_until(nanoseconds);
        if let Some(same) = place
            .checked_sub(1)
            .filter(|&index| self.time(index) == nanoseconds)
        {
            let replaced = self.sample(same);
            self.put(same, nanoseconds, Some(value));
            return Ok(replaced);
        }
        let dropped = if self.len < N {
            None
        } else if place == 0 {
            return Ok(Some((time, value)));
        } else {
            let oldest = self.oldest();
            (self.first, self.len, place) = (self.slot(1), self.len - 1, place - 1);
            oldest
        };
        for index in (place..self.len).rev() {
            self.put(index + 1, self.time(index), self.value(index));
        }
        self.put(place, nanoseconds, Some(value));
        self.len += 1;
        Ok(dropped)
    }

    /// The value at an instant: a sample as it was given, or one between the two on either side.
    ///
    /// # Errors
    ///
    /// [`Error::TooEarly`], [`Error::TooLate`] or [`Error::InGap`], each with by how much, or
    /// [`Error::Empty`].
    #[inline(always)]
    pub fn at(&self, time: Timestamp<Clock>) -> Result<V, Error> {
        require(self.len > 0, Error::Empty)?;
        let time = time.in_nanoseconds();
        let next = self.count_until(time);
        let Some(last) = next.checked_sub(1) else {
            return Err(Error::TooEarly {
                nanoseconds: self.time(0).abs_diff(time),
            });
        };
        let (earlier, since) = (
            self.value(last).ok_or(Error::Empty)?,
            time.abs_diff(self.time(last)),
        );
        if since == 0 {
            return Ok(earlier);
        }
        let later = self
            .value(next)
            .ok_or(Error::TooLate { nanoseconds: since })?;
        let gap = self.time(next).abs_diff(self.time(last));
        if gap > self.longest_gap {
            return Err(Error::InGap {
                nanoseconds: gap,
                limit: self.longest_gap,
            });
        }
        earlier.toward(later, since as f64 / gap as f64)
    }

    /// The sample with the earliest instant.
    pub fn oldest(&self) -> Option<(Timestamp<Clock>, V)> {
        self.sample(0)
    }

    /// The sample with the latest instant.
    pub fn newest(&self) -> Option<(Timestamp<Clock>, V)> {
        self.sample(self.len.checked_sub(1)?)
    }

    /// The samples, from the oldest to the newest.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Timestamp<Clock>, V)> + Clone {
        (0..self.len).filter_map(|index| self.sample(index))
    }

    /// The number of samples.
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there is no sample.
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Drops every sample, as is needed when the clock starts again.
    pub const fn clear(&mut self) {
        self.len = 0;
    }

    /// The latest instant up to `time` that has a value.
    pub(super) fn latest_until(&self, time: i64) -> Result<i64, Error> {
        require(self.len > 0, Error::Empty)?;
        let next = self.count_until(time);
        let too_early = Error::TooEarly {
            nanoseconds: self.time(0).abs_diff(time),
        };
        let last = self.time(next.checked_sub(1).ok_or(too_early)?);
        let is_bridged = next < self.len && self.time(next).abs_diff(last) <= self.longest_gap;
        Ok(if is_bridged { time } else { last })
    }

    /// How many samples are at or before `time`.
    #[inline]
    fn count_until(&self, time: i64) -> usize {
        let (last, start) = (self.len.saturating_sub(1), self.time(0));
        if self.len == 0 || time < start {
            return 0;
        }
        if time >= self.time(last) {
            return self.len;
        }
        // Samples mostly come at a steady rate, and then this guess saves the search.
        let share = time.abs_diff(start) as f64 / self.time(last).abs_diff(start) as f64;
        let guess = ((share * last as f64) as usize).min(last.saturating_sub(1));
        let (mut low, mut high) = match (self.time(guess) <= time, time < self.time(guess + 1)) {
            (true, true) => return guess + 1,
            (true, false) => (guess + 1, last),
            (false, _) => (0, guess),
        };
        while high - low > 1 {
            let middle = low.midpoint(high);
            (low, high) = if self.time(middle) <= time {
                (middle, high)
            } else {
                (low, middle)
            };
        }
        high
    }

    #[inline(always)]
    const fn slot(&self, index: usize) -> usize {
        let slot = self.first + index;
        if slot >= N { slot - N } else { slot }
    }

    #[inline(always)]
    fn time(&self, index: usize) -> i64 {
        self.times.get(self.slot(index)).copied().unwrap_or(0)
    }

    #[inline(always)]
    fn value(&self, index: usize) -> Option<V> {
        *self
            .values
            .get(self.slot(index))
            .filter(|_| index < self.len)?
    }

    fn sample(&self, index: usize) -> Option<(Timestamp<Clock>, V)> {
        Some((
            Timestamp::from_nanoseconds(self.time(index)),
            self.value(index)?,
        ))
    }

    fn put(&mut self, index: usize, time: i64, value: Option<V>) {
        let slot = self.slot(index);
        if let Some((own_time, own_value)) = self.times.get_mut(slot).zip(self.values.get_mut(slot))
        {
            (*own_time, *own_value) = (time, value);
        }
    }
}

impl<V: Interpolate + PartialEq, Clock: Frame, const N: usize> PartialEq for History<V, Clock, N> {
    fn eq(&self, other: &Self) -> bool {
        self.longest_gap == other.longest_gap && self.iter().eq(other.iter())
    }
}

/// The number of samples, the oldest and the newest.
impl<V: Interpolate + fmt::Debug, Clock: Frame, const N: usize> fmt::Debug
    for History<V, Clock, N>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("History")
            .field("len", &self.len)
            .field("oldest", &self.oldest())
            .field("newest", &self.newest())
            .finish_non_exhaustive()
    }
}
