//! What `derive` would give, without its bounds on frame and unit markers.

/// Implements `Copy`, `Clone`, `PartialEq` and `Debug` from a struct's fields.
macro_rules! value_traits {
    ([$($generics:tt)*] $name:ident[$($arguments:tt)*] { $($field:ident),+ } $(where $($bounds:tt)+)?) => {
        impl<$($generics)*> Copy for $name<$($arguments)*> $(where $($bounds)+)? {}

        impl<$($generics)*> Clone for $name<$($arguments)*> $(where $($bounds)+)? {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($generics)*> PartialEq for $name<$($arguments)*> $(where $($bounds)+)? {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                $(self.$field == other.$field)&&+
            }
        }

        impl<$($generics)*> core::fmt::Debug for $name<$($arguments)*> $(where $($bounds)+)? {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($name))$(.field(stringify!($field), &self.$field))+.finish()
            }
        }
    };
}

pub(crate) use value_traits;
