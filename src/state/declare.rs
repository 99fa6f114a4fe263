//! The macro that declares a state.

/// Declares structs that can be [estimated](crate::state::Estimate).
///
/// Each field is a [`State`](crate::state::State), written in `f64`. The struct gains:
///
/// - a last parameter `T = f64` for its number type;
/// - a [key](crate::state::Part) for each field, with the field's name and visibility;
/// - `Clone`, `Copy`, `Debug` and `PartialEq`. Docs and other derives pass through.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::state::Covariance;
/// frame!(pub Map: Enu);
///
/// trueframe::state! {
///     /// A target in steady motion.
///     #[derive(Default)]
///     pub struct Track {
///         pub position: Point2<Map>,
///         pub velocity: Vector2<Map, Velocity>,
///     }
///
///     struct Ship {
///         track: Track,
///         heading: Quantity<Angle>,
///     }
/// }
///
/// let key = Ship::track.then(Track::position);
/// let doubt = Covariance::zero().with(key, Covariance::isotropic(meters(5.0))?);
/// assert_eq!(doubt.part(key).deviations(), [meters(5.0); 2]);
/// assert_eq!(Track::<f32>::default().position, Point2::ORIGIN);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[macro_export]
macro_rules! state {
    ($($(#[$($attribute:tt)*])* $visibility:vis struct $name:ident $fields:tt)+) => {$(
        $crate::__state!(@attributes [] [$([$($attribute)*])*] $visibility $name $fields);
    )+};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __state {
    // Keeps every attribute, but not the derives that the struct gets anyway.
    (@attributes $kept:tt [[derive($(Clone)?)] $($more:tt)*] $($rest:tt)+) => {
        $crate::__state!(@attributes $kept [$($more)*] $($rest)+);
    };
    (@attributes $kept:tt [[derive($first:ident $(, $($others:tt)*)?)] $($more:tt)*] $($rest:tt)+) => {
        $crate::__state!(@derive $first $kept [[derive($($($others)*)?)] $($more)*] $($rest)+);
    };
    (@attributes [$($kept:tt)*] [[derive($first:path $(, $($others:tt)*)?)] $($more:tt)*] $($rest:tt)+) => {
        $crate::__state!(@attributes [$($kept)* #[derive($first)]] [[derive($($($others)*)?)] $($more)*] $($rest)+);
    };
    (@attributes [$($kept:tt)*] [$other:tt $($more:tt)*] $($rest:tt)+) => {
        $crate::__state!(@attributes [$($kept)* #$other] [$($more)*] $($rest)+);
    };
    (@derive Clone $($rest:tt)+) => { $crate::__state!(@attributes $($rest)+); };
    (@derive Copy $($rest:tt)+) => { $crate::__state!(@attributes $($rest)+); };
    (@derive Debug $($rest:tt)+) => { $crate::__state!(@attributes $($rest)+); };
    (@derive PartialEq $($rest:tt)+) => { $crate::__state!(@attributes $($rest)+); };
    (@derive $other:ident [$($kept:tt)*] $($rest:tt)+) => {
        $crate::__state!(@attributes [$($kept)* #[derive($other)]] $($rest)+);
    };

    (@attributes [$($kept:tt)*] [] $visibility:vis $name:ident {
        $($(#[$field_attribute:meta])* $field_visibility:vis $field:ident: $part:ty),+ $(,)?
    }) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        $($kept)*
        $visibility struct $name<T: $crate::scalar::Real = f64> {$(
            $(#[$field_attribute])*
            $field_visibility $field: <$part as $crate::state::State>::With<T>,
        )+}

        $crate::__state!(@parts [] $name [] [$(+ <<$part as $crate::state::State>::Size as $crate::state::__macro::Size>::COUNT)+]
            $($field_visibility $field: $part),+);
    };

    // Makes a state of a struct `$name<$arguments T>`.
    (@parts [$($generics:tt)*] $name:ident [$($arguments:tt)*] [$($size:tt)+] $($visibility:vis $field:ident: $part:ty),+) => {
        #[allow(dead_code, non_upper_case_globals)]
        impl<$($generics)*> $name<$($arguments)* f64> {
            $crate::__state!(@keys [0] $($visibility $field: $part,)+);
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::state::State for $name<$($arguments)* f64> {
            type With<T: $crate::scalar::Real> = $name<$($arguments)* T>;
            type Size = $crate::vector::Dim<{ 0 $($size)+ }>;

            #[inline(always)]
            fn walk<Walker: $crate::state::__macro::Walk>(
                a: &Self::With<Walker::In>,
                b: &Self::With<Walker::In>,
                walk: &mut Walker,
            ) -> Self::With<Walker::Out> {
                $name { $($field: <$part as $crate::state::State>::walk(&a.$field, &b.$field, walk)),+ }
            }

            fn write<Item: ::core::fmt::Debug>(items: &[Item], f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.debug_struct(stringify!($name))
                    $(.field(stringify!($field), &$crate::state::__macro::Written::of(Self::$field, items)))+
                    .finish()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)* T: $crate::scalar::Real> $crate::state::Value for $name<$($arguments)* T> {
            type State = $name<$($arguments)* f64>;
            type Number = T;
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)* T: $crate::scalar::Ieee> $crate::state::Constant for $name<$($arguments)* T> {
            type Lifted = $name<$($arguments)* $crate::state::Dual<T>>;

            #[inline]
            fn lift(self) -> Self::Lifted {
                $name { $($field: $crate::state::constant(self.$field)),+ }
            }
        }
    };

    (@keys $offset:tt) => {};
    (@keys [$($offset:tt)+] $visibility:vis $field:ident: $part:ty, $($rest:tt)*) => {
        #[doc = concat!("The key to `", stringify!($field), "`, in a covariance or a Jacobian.")]
        $visibility const $field: $crate::state::Part<Self, $part> = $crate::state::__macro::part_at($($offset)+);

        $crate::__state!(@keys [$($offset)+ + <<$part as $crate::state::State>::Size as $crate::state::__macro::Size>::COUNT] $($rest)*);
    };
}
