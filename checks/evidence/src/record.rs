//! Takes each kind of result apart into words that do not depend on the target's layout.

use core::cmp::Ordering;
use core::fmt::{self, Write};
use core::hash::{Hash, Hasher};
use core::time::Duration;

use trueframe::Error;
use trueframe::batch::Nearest;
use trueframe::geodetic::{Geodetic, LookAngles};
use trueframe::grid::{BottomUp, Cell, GridBox, Placement, Step};
use trueframe::motion::{BodyAcceleration, Motion, MovingPoint, Twist, Wrench};
use trueframe::points::Quadrant;
use trueframe::predicates::{Contact, Location, Orientation, Side};
use trueframe::prelude::*;
use trueframe::scalar::Ieee;
use trueframe::shape::Equator;
use trueframe::timeline::Timestamp;
use trueframe::transform::Rotatable;
use trueframe::vector::{Dim, Tag};

use crate::Sink;

pub trait Record {
    fn record(self, sink: &mut dyn Sink);
}

macro_rules! words {
    ($value:ident; $($($type:ty),+ => $word:expr;)+) => {$($(
        impl Record for $type {
            #[inline(never)]
            fn record(self, sink: &mut dyn Sink) {
                let $value = self;
                sink.word($word);
            }
        }
    )+)+};
}

// The sign and payload of a NaN are not promised. The sign of a zero is.
words! { x;
    f32 => if x.is_nan() { u64::MAX } else { x.to_bits().into() };
    f64 => if x.is_nan() { u64::MAX } else { x.to_bits() };
    u64 => x;
    bool, i8, i32, i64, u32, usize => x as u64;
    Ordering, Contact, Location, Orientation, Side, Quadrant => x as u64;
}

macro_rules! parts {
    ($value:ident; $([$($generics:tt)*] $type:ty => $parts:expr;)+) => {$(
        impl<$($generics)*> Record for $type {
            #[inline(never)]
            fn record(self, sink: &mut dyn Sink) {
                let $value = self;
                $parts.record(sink);
            }
        }
    )+};
}

parts! { x;
    [] u128 => (x as u64, (x >> 64) as u64);
    [] Duration => (x.as_secs(), x.subsec_nanos());
    [] Error => Hashed(x);
    [const N: usize, V: Record] [V; N] => Each(x);
    [V: Record] Option<V> => Each(x);

    [U, T: Copy + Record] Quantity<U, T> => x.into_raw();
    [const D: usize, T: Scalar + Record, A: Tag] Vector<D, T, A> => x.into_raw();

    [T: Record] Quaternion<T> => [x.w, x.x, x.y, x.z];
    [T: Real + Record] YawPitchRoll<T> => [x.yaw, x.pitch, x.roll];
    [T: Real + Record] Attitude<T> => [x.heading, x.pitch, x.roll];
    [T: Real + Record] Mounting<T> => [x.pan, x.tilt, x.roll];
    [T: Real + Record] AzimuthElevation<T> => [x.azimuth, x.elevation];
    [const R: usize, const C: usize, F: Frame, G: Frame, U: Unit, T: Real + Record]
        Matrix<R, C, F, G, U, T> => x.into_raw();
    [const D: usize, F: Frame, G: Frame, T: Real + Record]
        Affine<D, F, G, Length, Length, T> => (x.linear(), x.origin());

    [const D: usize, F: Frame, T: Real + Record]
        Axis<D, F, Length, T> => (x.origin(), x.direction());
    [const D: usize, F: Frame, T: Real + Record]
        Ray<D, F, Length, T> => (x.origin(), x.direction());
    [const D: usize, F: Frame, T: Real + Record] Plane<D, F, Length, T> => (x.origin(), x.normal());
    [const D: usize, F: Frame, T: Scalar + Record] Segment<D, F, Length, T> => [x.start(), x.end()];
    [const D: usize, F: Frame, T: Scalar + Record] Bounds<D, F, Length, T> => [x.min(), x.max()];
    [const D: usize, F: Frame, T: Real + Record] Equator<D, F, T> => x.pole();
    [S: Frame, F: Frame, T: Real + Record] SketchPlane<S, F, Length, T> => (x.origin(), x.axes());
    [const D: usize, F: Frame, T: Ieee + Record]
        Nearest<D, F, Length, T> => (x.index, (x.point, x.distance));

    [F: Frame, G: Frame, T: Real + Record]
        Motion<F, G, T> => (x.pose(), (x.velocity(), x.angular_velocity()));
    [F: Frame, T: Real + Record] MovingPoint<F, T> => (x.position, x.velocity);
    [F: Frame, T: Real + Record] Twist<F, T> => (x.linear, x.angular);
    [F: Frame, T: Real + Record] Wrench<F, T> => (x.force, x.torque);
    [F: Frame, T: Real + Record] BodyAcceleration<F, T> => (x.linear, x.angular);
    [Clock: Frame] Timestamp<Clock> => x.in_nanoseconds();

    [] Geodetic => ([x.latitude(), x.longitude()], x.height());
    [] LookAngles => (x.bearing(), (x.elevation(), x.range()));
    [] Cell => [x.row(), x.column()];
    [] Step => [x.rows(), x.columns()];
    [] GridBox => [x.top_left(), x.bottom_right()];
    [F: Frame, T: Ieee + Record]
        Placement<F, Length, T, BottomUp> => (x.bottom_left(), (x.cell_size(), x.grid_box()));
    [F: Frame, T: Ieee + Record]
        Placement<F, Length, T> => (x.bottom_left(), (x.cell_size(), x.grid_box()));
}

impl<const D: usize, F: Frame, G: Frame, T: Real + Record> Record for Rotation<D, F, G, T>
where
    Dim<D>: Rotatable,
{
    #[inline(never)]
    fn record(self, sink: &mut dyn Sink) {
        self.to_matrix().record(sink);
    }
}

impl<const D: usize, F: Frame, G: Frame, T: Real + Record> Record for Isometry<D, F, G, Length, T>
where
    Dim<D>: Rotatable,
{
    fn record(self, sink: &mut dyn Sink) {
        (self.rotation(), self.origin()).record(sink);
    }
}

impl Record for () {
    fn record(self, _: &mut dyn Sink) {}
}

impl<A: Record, B: Record> Record for (A, B) {
    fn record(self, sink: &mut dyn Sink) {
        self.0.record(sink);
        self.1.record(sink);
    }
}

impl<V: Record> Record for Result<V, Error> {
    #[inline(never)]
    fn record(self, sink: &mut dyn Sink) {
        self.is_ok().record(sink);
        match self {
            Ok(value) => value.record(sink),
            Err(error) => error.record(sink),
        }
    }
}

/// Every item, and then their number.
pub struct Each<I>(pub I);

impl<I: IntoIterator<Item: Record>> Record for Each<I> {
    fn record(self, sink: &mut dyn Sink) {
        let mut count = 0;
        for item in self.0 {
            item.record(sink);
            count += 1;
        }
        sink.word(count);
    }
}

/// What a value gives to a hasher.
pub struct Hashed<V>(pub V);

impl<V: Hash> Record for Hashed<V> {
    fn record(self, sink: &mut dyn Sink) {
        self.0.hash(&mut Bytes(sink));
    }
}

/// What a closure writes.
pub struct Text<W: FnOnce(&mut dyn Write) -> fmt::Result>(pub W);

impl<W: FnOnce(&mut dyn Write) -> fmt::Result> Record for Text<W> {
    fn record(self, sink: &mut dyn Sink) {
        self.0(&mut Bytes(sink)).is_ok().record(sink);
    }
}

struct Bytes<'a>(&'a mut dyn Sink);

impl Hasher for Bytes<'_> {
    #[inline(never)]
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.0.word(byte.into()));
    }

    fn write_usize(&mut self, number: usize) {
        self.0.word(number as u64);
    }

    fn finish(&self) -> u64 {
        0
    }
}

impl Write for Bytes<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write(text.as_bytes());
        Ok(())
    }
}
