//! How compiler messages spell a unit that has no name.
//!
//! `Powers<Meter<1>, Second<-2>, Radian<1>>` is m·rad/s². Do not write these types. Write a
//! [`Product`](crate::vector::Product) or [`Quotient`](crate::vector::Quotient), which stays right
//! if the unit gains a name.

use core::fmt::{self, Debug};
use core::hash::Hash;
use core::marker::PhantomData;

use typenum::{NInt, NonZero, PInt, Unsigned, Z0, tarr};

use super::algebra::{Exp, Exponent, Find, HasExponents, ToExponent};
use super::named::Names;
use crate::vector::{Measured, Symbol, Unitless};
use sealed::{Append, Before, Factor, Fill, Raised, Spell, Spread};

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

mod sealed {
    use super::{Debug, Hash};

    pub trait Marker: Copy + Debug + Eq + Hash + Send + Sync + 'static {}

    impl<M: Copy + Debug + Eq + Hash + Send + Sync + 'static> Marker for M {}

    /// A base unit with a power within ±12.
    pub trait Factor: Marker {
        const SYMBOL: &'static str;
        const POWER: i8;
        const IS_RADIAN: bool;
    }

    /// Writes its powers into an array of exponents.
    pub trait Fill<Exponents> {
        type Filled;
    }

    /// The same base unit to the power `E`.
    pub trait Raised<E> {
        type Factor;
    }

    /// Adds `Base` to this power to a tuple, unless the power is zero.
    pub trait Append<Base, Tuple> {
        type Tuple;
    }

    pub trait Before<Last> {
        type Tuple;
    }

    /// The unit whose parameters are this tuple's elements.
    pub trait Spread {
        type Unit;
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
}

type Zeros = <Unitless as HasExponents>::Exponents;

macro_rules! powers {
    ($($base:ident)+) => {
        impl<$($base: Factor),+> Measured for Powers<$($base),+> {}

        impl<$($base: Factor),+> Symbol for Powers<$($base),+> {
            const IS_AXIAL: bool = $($base::IS_RADIAN && $base::POWER % 2 != 0)||+;

            fn write_symbol(f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_powers(&[$(($base::SYMBOL, $base::POWER)),+], f)
            }
        }

        impl<$($base: Factor),+> HasExponents for Powers<$($base),+>
        where
            ($($base),+): Fill<Zeros>,
        {
            type Exponents = <($($base),+) as Fill<Zeros>>::Filled;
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

impl<Base, Tuple> Append<Base, Tuple> for Z0 {
    type Tuple = Tuple;
}

macro_rules! signs {
    ($($sign:ident)+) => {$(
        impl<N: Unsigned + NonZero, Base, Tuple> Append<Base, Tuple> for $sign<N>
        where
            Self: ToExponent,
            Base: Raised<<Self as ToExponent>::Exponent>,
            Tuple: Before<Base::Factor>,
        {
            type Tuple = Tuple::Tuple;
        }
    )+};
}

signs!(PInt NInt);

impl<Exponents> Fill<Exponents> for () {
    type Filled = Exponents;
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first, $($rest),*> Before<$first> for ($($rest,)*) {
            type Tuple = ($($rest,)* $first,);
        }

        impl<$first, $($rest),*> Spread for ($first, $($rest,)*) {
            type Unit = Powers<$first, $($rest),*>;
        }

        impl<Exponents, $first: Fill<Exponents>, $($rest),*> Fill<Exponents> for ($first, $($rest,)*)
        where
            ($($rest,)*): Fill<$first::Filled>,
        {
            type Filled = <($($rest,)*) as Fill<$first::Filled>>::Filled;
        }

        tuples!($($rest)*);
    };
}

tuples!(A B C D E F G H I);

/// Goes through the base units in the order of the exponents, and gathers on the way the type and
/// the bounds that turn an array of exponents into a tuple.
macro_rules! base_units {
    ([$($slot:ident)+] [$($bounds:tt)*] $tuple:ty;) => {
        impl<$($slot),+> Find<()> for tarr![$($slot),+] where $($bounds)* $tuple: Spread {
            type Unit = <$tuple as Spread>::Unit;
        }

        impl<$($slot: Exponent),+> Spell for ($($slot),+)
        where
            tarr![$($slot::Integer),+]: Find<Names>,
        {
            type Unit = <tarr![$($slot::Integer),+] as Find<Names>>::Unit;
        }
    };
    (
        [$($before:ident)*] [$($bounds:tt)*] $tuple:ty;
        $slot:ident $base:ident $symbol:literal $is_radian:literal,
        $($after:ident $later:ident $later_symbol:literal $later_is_radian:literal,)*
    ) => {
        #[doc = concat!("`", $symbol, "` to the power `N`.")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
        #[repr(transparent)]
        pub struct $base<const N: i8>;

        impl<const N: i8> Factor for $base<N> where Exp<N>: Exponent {
            const SYMBOL: &'static str = $symbol;
            const POWER: i8 = N;
            const IS_RADIAN: bool = $is_radian;
        }

        impl<const N: i8> Raised<Exp<N>> for $base<1> {
            type Factor = $base<N>;
        }

        impl<const N: i8, $($before,)* $($after),*> Fill<tarr![$($before,)* Z0 $(, $after)*]> for $base<N>
        where
            Exp<N>: Exponent,
        {
            type Filled = tarr![$($before,)* <Exp<N> as Exponent>::Integer $(, $after)*];
        }

        base_units! {
            [$($before)* $slot]
            [$($bounds)* $slot: Append<$base<1>, $tuple>,]
            <$slot as Append<$base<1>, $tuple>>::Tuple;
            $($after $later $later_symbol $later_is_radian,)*
        }
    };
}

base_units! {
    [] [] ();
    Kg Kilogram "kg" false,
    M Meter "m" false,
    S Second "s" false,
    A Ampere "A" false,
    K Kelvin "K" false,
    Mol Mole "mol" false,
    Cd Candela "cd" false,
    Rad Radian "rad" true,
    Px Pixel "px" false,
}
