//! Integers as types, and lists of them.
//!
//! Every operation is an associated type with no `where` clause. The compiler proves a clause anew
//! at each use and at each level of nesting, and that would be most of the time of a formula.

use core::fmt::Debug;
use core::hash::Hash;

use super::lookup::{Node, child};
use super::powers::NoFactors;
use super::powers::sealed::{Base, Factors};

/// An exponent of a [`Derived`](super::Derived) dimension.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[repr(transparent)]
pub struct Exp<const N: i8>;

/// An integer within ±24, as far as a product can reach.
pub trait Integer {
    const VALUE: i8;
    type Previous: Integer;
    type Next: Integer;
    type Negative: Integer;
    type Plus<Other: Integer>: Integer;
    /// The branch of the tree of names that this exponent takes.
    type Child<Parent: Node>: Node;
    /// Puts `B` to this power in front, unless the power is zero.
    type Prepend<B: Base, Rest: Factors>: Factors;
}

/// An integer within ±12. The others make `Powers` that are no `Unit`, so the error is `Unit`'s.
pub trait Exponent: Integer + Copy + Debug + Eq + Hash + Send + Sync + 'static {}

/// Our form of one of `typenum`'s integers.
#[cfg(feature = "uom")]
pub trait ToInteger {
    type Integer: Integer;
}

macro_rules! integer {
    ($name:ident $value:literal, $previous:ident $next:ident $negative:ident, $plus:ty, $prepend:ty) => {
        pub type $name = Exp<$value>;

        impl Integer for $name {
            const VALUE: i8 = $value;
            type Previous = $previous;
            type Next = $next;
            type Negative = $negative;
            type Plus<Other: Integer> = $plus;
            type Child<Parent: Node> = child!(Parent $name);
            type Prepend<B: Base, Rest: Factors> = $prepend;
        }

        #[cfg(feature = "uom")]
        impl ToInteger for typenum::$name {
            type Integer = $name;
        }
    };
}

/// Goes outwards from zero. Each pair is defined from the pairs on its two sides.
macro_rules! integers {
    ($inner:tt $last:tt) => {};
    (
        [$inner_n:ident $_n:literal $inner_p:ident $_p:literal]
        [$n:ident $minus:literal $p:ident $plus:literal]
        [$outer_n:ident $outer_minus:literal $outer_p:ident $outer_plus:literal]
        $($rest:tt)*
    ) => {
        integer!($n $minus, $outer_n $inner_n $p,
            <$inner_n as Integer>::Plus<Other::Previous>, Rest::After<B::Raised<$minus>>);
        integer!($p $plus, $inner_p $outer_p $n,
            <$inner_p as Integer>::Plus<Other::Next>, Rest::After<B::Raised<$plus>>);
        integers!([$n $minus $p $plus] [$outer_n $outer_minus $outer_p $outer_plus] $($rest)*);
    };
}

integer!(Z0 0, N1 P1 Z0, Other, Rest);

// No sum of two exponents passes the last pair, so it is its own neighbour.
integers! {
    [Z0 0 Z0 0] [N1 -1 P1 1] [N2 -2 P2 2] [N3 -3 P3 3] [N4 -4 P4 4] [N5 -5 P5 5] [N6 -6 P6 6]
    [N7 -7 P7 7] [N8 -8 P8 8] [N9 -9 P9 9] [N10 -10 P10 10] [N11 -11 P11 11] [N12 -12 P12 12]
    [N13 -13 P13 13] [N14 -14 P14 14] [N15 -15 P15 15] [N16 -16 P16 16] [N17 -17 P17 17]
    [N18 -18 P18 18] [N19 -19 P19 19] [N20 -20 P20 20] [N21 -21 P21 21] [N22 -22 P22 22]
    [N23 -23 P23 23] [N24 -24 P24 24] [N24 -24 P24 24]
}

macro_rules! exponents {
    ($($name:ident)+) => {$(
        impl Exponent for $name {}
    )+};
}

exponents!(N12 N11 N10 N9 N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12);

/// The exponents of the base units, as `(First, (Second, ..))`. It may end early in [`Zeros`], so
/// that a formula of mechanics pays for three base units and not for nine.
pub trait List {
    type First: Integer;
    type Rest: List;
    type Negative: List;
    type Plus<Other: List>: List;
    /// Where these exponents lead from a node of the tree of names.
    type Follow<From: Node>: Node;
    /// The `Powers` of `B` and of the base units after it.
    type Spelled<B: Base>: Factors;
}

/// As many zeros as are needed.
#[derive(Debug)]
pub struct Zeros;

impl List for Zeros {
    type First = Z0;
    type Rest = Self;
    type Negative = Self;
    type Plus<Other: List> = Other;
    type Follow<From: Node> = From;
    type Spelled<B: Base> = NoFactors;
}

impl<First: Integer, Rest: List> List for (First, Rest) {
    type First = First;
    type Rest = Rest;
    type Negative = (First::Negative, Rest::Negative);
    type Plus<Other: List> = (First::Plus<Other::First>, Rest::Plus<Other::Rest>);
    type Follow<From: Node> = Rest::Follow<First::Child<From>>;
    type Spelled<B: Base> = First::Prepend<B, Rest::Spelled<B::Next>>;
}

macro_rules! list {
    ($(Z0)*) => { $crate::units::exponents::Zeros };
    ([$first:ty] $($rest:tt)*) => { ($first, list!($($rest)*)) };
    ($first:ident $($rest:tt)*) => { ($first, list!($($rest)*)) };
}

pub(crate) use list;

/// Halves even exponents. An odd one is a missing trait, not a type mismatch, so that the compiler
/// shows `UnitSqrt`'s message.
pub trait Halve {
    type Half;
}

impl Halve for Zeros {
    type Half = Self;
}

impl<First: Halve, Rest: Halve> Halve for (First, Rest) {
    type Half = (First::Half, Rest::Half);
}

macro_rules! halves {
    ($($even:ident $half:ident),+) => {$(
        impl Halve for $even {
            type Half = $half;
        }
    )+};
}

halves!(N12 N6, N10 N5, N8 N4, N6 N3, N4 N2, N2 N1, Z0 Z0, P2 P1, P4 P2, P6 P3, P8 P4, P10 P5, P12 P6);
