//! Makes each kind of input from a source's numbers.

use trueframe::Error;
use trueframe::grid::{Cell, GridBox, Step};
use trueframe::motion::{Motion, Twist};
use trueframe::prelude::*;
use trueframe::timeline::Timestamp;
use trueframe::transform::Rotatable;
use trueframe::vector::Dim;

use crate::Io;

pub trait Draw: Sized {
    fn draw(io: &mut Io<'_>) -> Self;
}

macro_rules! draws {
    ($io:ident; $([$($generics:tt)*] $type:ty => $value:expr;)+) => {$(
        impl<$($generics)*> Draw for $type {
            fn draw($io: &mut Io<'_>) -> Self {
                $value
            }
        }
    )+};
}

draws! { io;
    [] f32 => io.source.single();
    [] f64 => io.source.double();
    [] i8 => io.source.integer() as i8;
    [] i32 => io.source.integer() as i32;
    [] i64 => io.source.integer();
    [] bool => io.source.bits() & 1 == 1;
    [] u16 => io.source.bits() as u16;
    // No wider than on the smallest target, so that every target gets the same.
    [] usize => io.source.integer() as u32 as usize;
    [A: Draw, B: Draw] (A, B) => (io.draw(), io.draw());
    [const N: usize, V: Draw] [V; N] => core::array::from_fn(|_| io.draw());

    [U, T: Copy + Draw] Quantity<U, T> => Self::from_raw(io.draw());
    [const D: usize, F: Frame, U: Unit, T: Scalar + Draw]
        PointN<D, F, U, T> => Self::from_raw(io.draw());
    [const D: usize, F: Frame, U: Unit, T: Scalar + Draw]
        VectorN<D, F, U, T> => Self::from_raw(io.draw());
    [const D: usize, F: Frame, T: Real + Draw]
        DirectionN<D, F, T> => io.valid(VectorN::<D, F, Length, T>::direction);

    [F: Frame, G: Frame, T: Real + Draw] Rotation2<F, G, T> => io.valid(Self::from_angle);
    [F: Frame, G: Frame, T: Real + Draw]
        Rotation3<F, G, T> => io.valid(|(axis, angle)| Self::from_axis_angle(axis, angle));
    [const R: usize, const C: usize, F: Frame, G: Frame, U: Unit, T: Real + Draw]
        Matrix<R, C, F, G, U, T> => Self::from_raw(io.draw());

    [const D: usize, F: Frame, T: Real + Draw]
        Axis<D, F, Length, T> => io.valid(|(origin, along)| Self::through(origin, along));
    [const D: usize, F: Frame, T: Real + Draw]
        Plane<D, F, Length, T> => io.valid(|(origin, normal)| Self::through(origin, normal));
    [const D: usize, F: Frame, T: Scalar + Draw]
        Segment<D, F, Length, T> => io.valid(|[start, end]: [_; 2]| Self::new(start, end));
    [const D: usize, F: Frame, T: Scalar + Draw]
        Bounds<D, F, Length, T> => io.valid(|[a, b]: [_; 2]| -> Result<Self, Error> {
            Ok(Self::new(a, a)?.union(Self::new(b, b)?))
        });

    [F: Frame, G: Frame, T: Real + Draw]
        Motion<F, G, T> => Self::new(io.draw(), io.draw(), io.draw());
    [F: Frame, T: Real + Draw] Twist<F, T> => Self { linear: io.draw(), angular: io.draw() };
    [Clock: Frame] Timestamp<Clock> => Self::from_nanoseconds(io.draw());

    [] Cell => Self::new(io.draw(), io.draw());
    [] Step => Self::new(io.draw(), io.draw());
    [] GridBox => io.valid(|cells: [Cell; 2]| Self::from_cells(cells));
}

impl<const D: usize, F: Frame, G: Frame, T: Real + Draw> Draw for Isometry<D, F, G, Length, T>
where
    Dim<D>: Rotatable,
    Rotation<D, F, G, T>: Draw,
{
    fn draw(io: &mut Io<'_>) -> Self {
        Self::new(io.draw(), io.draw())
    }
}
