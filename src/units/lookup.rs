//! A tree of the named dimensions that branches on one exponent at each level, so that a lookup
//! takes no longer for more names.

use core::marker::PhantomData;

use super::exponents::List;
use super::powers::Spelled;

/// The end of a way that leads to no name.
#[derive(Debug)]
pub struct Nameless;

/// The end of the way to `U`, if only zeros follow.
#[derive(Debug)]
pub struct Leaf<U>(PhantomData<U>);

/// Takes the exponents but zero that a named dimension can have. `$d` is a dollar sign, for the
/// inner macros.
macro_rules! nodes {
    ($d:tt $($key:ident)+) => {
        pub trait Node {
            type Z0: Node;
            $(type $key: Node;)+
            /// The unit of the exponents `E`, which led here.
            type Unit<E: List>;
        }

        impl Node for Nameless {
            type Z0 = Self;
            $(type $key = Self;)+
            type Unit<E: List> = Spelled<E>;
        }

        impl<U> Node for Leaf<U> {
            type Z0 = Self;
            $(type $key = Nameless;)+
            type Unit<E: List> = U;
        }

        #[derive(Debug)]
        pub struct Branch<Z0, $($key),+>(PhantomData<(Z0, $($key),+)>);

        impl<Z0: Node, $($key: Node),+> Node for Branch<Z0, $($key),+> {
            type Z0 = Z0;
            $(type $key = $key;)+
            type Unit<E: List> = Z0::Unit<E>;
        }

        nodes!(@macros $d Z0 $($key)+);
    };
    (@macros $d:tt $($key:ident)+) => {
        macro_rules! child {
            $(($d parent:ident $key) => { $d parent::$key };)+
            ($d parent:ident $d other:ident) => { $crate::units::lookup::Nameless };
        }

        /// The tree of rows such as `[Velocity Z0 P1 N1]`. Each branch keeps the rows that start
        /// with its key, less that key.
        macro_rules! tree {
            $((@$key [$d($d kept:tt)*] [$d name:ident $key $d($d rest:tt)*] $d($d rows:tt)*) => {
                tree!(@$key [$d($d kept)* [$d name $d($d rest)*]] $d($d rows)*)
            };)+
            (@$d key:tt $d kept:tt $d other:tt $d($d rows:tt)*) => { tree!(@$d key $d kept $d($d rows)*) };
            (@$d key:tt [$d($d kept:tt)*]) => { tree!($d($d kept)*) };
            () => { $crate::units::lookup::Nameless };
            ([$d name:ident $d(Z0)*]) => { $crate::units::lookup::Leaf<$d name> };
            ($d($d rows:tt)+) => { $crate::units::lookup::Branch<$(tree!(@$key [] $d($d rows)+)),+> };
        }

        pub(super) use {child, tree};
    };
}

nodes!($ N4 N3 N2 N1 P1 P2 P3 P4);
