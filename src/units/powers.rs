//! How compiler messages spell a unit that has no name.
//!
//! `Powers<Meter<1>, Second<-2>, Radian<1>>` is m·rad/s². Do not write these types. Write a
//! [`Product`](crate::vector::Product) or [`Quotient`](crate::vector::Quotient), which stays right
//! if the unit gains a name.

use core::fmt::{self, Debug};
use core::hash::Hash;
use core::marker::PhantomData;

use super::algebra::{HasExponents, Named};
use super::exponents::{Exp, Exponent, List, Z0, Zeros, list};
use crate::vector::{Measured, Symbol};
use sealed::{Base, Factor, Factors, Spell};

/// A unit with no name: the base units whose power is not zero.
// Messages leave out defaults. One tuple would print as well, but is not `Pod`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[repr(transparent)]
pub struct Powers<A, B = (), C = (), D = (), E = (), F = (), G = (), H = (), I = ()>(
    PhantomData<(A, B, C, D, E, F, G, H, I)>,
);

/// The unit with these [`Exp`] powers of kilogram, metre, second, ampere, kelvin, mole, candela,
/// radian and pixel. A [`Product`](crate::vector::Product) or
/// [`Quotient`](crate::vector::Quotient) reads better.
pub type Derived<Kg, M, S, A, K, Mol, Cd, Rad, Px> =
    <(Kg, M, S, A, K, Mol, Cd, Rad, Px) as Spell>::Unit;

pub(super) mod sealed {
    use super::{Debug, Hash, List};

    pub trait Marker: Copy + Debug + Eq + Hash + Send + Sync + 'static {}

    impl<M: Copy + Debug + Eq + Hash + Send + Sync + 'static> Marker for M {}

    /// A base unit with a power within ±12.
    pub trait Factor: Marker {
        const SYMBOL: &'static str;
        const POWER: i8;
        const IS_RADIAN: bool;
        type Exponents: List;
    }

    /// A base unit, and the one whose exponent follows its own.
    pub trait Base {
        type Next: Base;
        type Raised<const N: i8>;
    }

    /// `Powers` that are being gathered, from the last to the first.
    pub trait Factors {
        type After<First>: Factors;
    }

    pub trait Spell {
        type Unit;
    }
}

/// A parameter that is not in use.
impl Factor for () {
    const SYMBOL: &'static str = "";
    const POWER: i8 = 0;
    const IS_RADIAN: bool = false;
    type Exponents = Zeros;
}

pub(super) type NoFactors = Powers<()>;
pub(super) type Spelled<E> = <E as List>::Spelled<Kilogram<1>>;

impl<A, B, C, D, E, F, G, H, I> Factors for Powers<A, B, C, D, E, F, G, H, I> {
    type After<First> = Powers<First, A, B, C, D, E, F, G, H>;
}

macro_rules! sum {
    ($last:ident) => { $last::Exponents };
    ($first:ident $($rest:ident)+) => { <$first::Exponents as List>::Plus<sum!($($rest)+)> };
}

macro_rules! powers {
    ($($base:ident)+) => {
        impl<$($base: Factor),+> Measured for Powers<$($base),+> {}

        impl<$($base: Factor),+> Symbol for Powers<$($base),+> {
            const IS_AXIAL: bool = $($base::IS_RADIAN && $base::POWER % 2 != 0)||+;

            fn write_symbol(f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_powers(&[$(($base::SYMBOL, $base::POWER)),+], f)
            }
        }

        impl<$($base: Factor),+> HasExponents for Powers<$($base),+> {
            type Exponents = sum!($($base)+);
        }

        impl<$($base: Exponent),+> Spell for ($($base),+) {
            type Unit = Named<list!($($base)+)>;
        }
    };
}

powers!(A B C D E F G H I);

fn write_powers(powers: &[(&str, i8)], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut separator = "";
    for &(symbol, power) in powers {
        match power {
            0 => continue,
            1 => write!(f, "{separator}{symbol}")?,
            _ => write!(f, "{separator}{symbol}^{power}")?,
        }
        separator = "·";
    }
    Ok(())
}

/// Goes through the base units in the order of the exponents, with a zero for each that is past.
macro_rules! base_units {
    ([$($zero:tt)*]) => {};
    ([$($zero:tt)*] $base:ident $symbol:literal $is_radian:literal $next:ident, $($rest:tt)*) => {
        #[doc = concat!("`", $symbol, "` to the power `N`.")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
        #[repr(transparent)]
        pub struct $base<const N: i8>;

        impl<const N: i8> Factor for $base<N> where Exp<N>: Exponent {
            const SYMBOL: &'static str = $symbol;
            const POWER: i8 = N;
            const IS_RADIAN: bool = $is_radian;
            type Exponents = list!($($zero)* [Exp<N>]);
        }

        impl Base for $base<1> {
            type Next = $next<1>;
            type Raised<const N: i8> = $base<N>;
        }

        base_units!([$($zero)* Z0] $($rest)*);
    };
}

// Each line ends with the next base unit. No exponent follows the last.
base_units! {
    []
    Kilogram "kg" false Meter,
    Meter "m" false Second,
    Second "s" false Ampere,
    Ampere "A" false Kelvin,
    Kelvin "K" false Mole,
    Mole "mol" false Candela,
    Candela "cd" false Radian,
    Radian "rad" true Pixel,
    Pixel "px" false Pixel,
}
