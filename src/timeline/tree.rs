//! The macro that declares a tree of frames.

/// Declares a struct whose fields place frames in their parents, and finds the way between any two of
/// those frames at compile time.
///
/// A field is an `Isometry3<Child, Parent>` for a fixed mount, or a
/// [`PoseHistory<Child, Parent, Clock, N>`](crate::timeline::PoseHistory), or their forms in the plane. Write each
/// type and frame by its bare name, in any order. The fields share their size, number type and clock.
///
/// | The struct gains | Which gives |
/// |---|---|
/// | `transform::<From, To>()` | The isometry, if every edge on the way is fixed |
/// | `transform_at::<From, To>(time)` | The isometry at that instant, or the error of a [history](crate::timeline::History::at) on the way |
/// | `latest::<From, To>()` | The latest instant for which `transform_at` succeeds. Over fixed mounts, that is the last that a timestamp holds |
///
/// A way leads through the nearest common parent, and reads no other edge.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::timeline::{PoseHistory, Timestamp};
/// frame!(Map: Flu);
/// frame!(Base: Flu);
/// frame!(Lens: Camera);
/// frame!(Boot);
///
/// trueframe::frame_tree! {
///     struct Robot {
///         base: PoseHistory<Base, Map, Boot, 32>,
///         lens: Isometry3<Lens, Base>,
///     }
/// }
///
/// let lens = Isometry3::aligned_at(Base::point([0.5, 0.0, 0.0].map(meters)));
/// let mut robot = Robot { base: PoseHistory::new(seconds(0.2))?, lens };
/// robot.base.insert(Timestamp::ZERO, Isometry3::aligned_at(Map::point([7.0, 0.0, 0.0].map(meters))))?;
///
/// let now = robot.latest::<Lens, Map>()?;
/// assert_eq!(robot.transform_at::<Lens, Map>(now)?.origin().forward(), meters(7.5));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[macro_export]
macro_rules! frame_tree {
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident {$(
        $(#[$field_attribute:meta])* $field_visibility:vis $field:ident: $kind:ident<$child:ident, $parent:ident $(, $argument:tt)*>
    ),+ $(,)?}) => {
        $(#[$attribute])*
        $visibility struct $name {$(
            $(#[$field_attribute])* $field_visibility $field: $kind<$child, $parent $(, $argument)*>,
        )+}

        const _: () = {
            use $crate::timeline::__macro as __tree;

            const __SHAPE: __tree::Numbering<{ [$(stringify!($child)),+].len() }> = {
                let shape = __tree::Numbering::new([$(stringify!($child)),+], [$(stringify!($parent)),+]);
                $(assert!(
                    shape.has_one_parent(stringify!($child)),
                    concat!("the frame `", stringify!($child), "` has a second parent: keep one field that places it, and let the tree find the other way"),
                );)+
                assert!(shape.is_one_tree, "these fields are not one tree: every frame must lead up to the same root, with no loop");
                shape
            };
            const __MOVING: usize = __SHAPE.first_of([$(<$kind<$child, $parent $(, $argument)*> as __tree::Edge>::MOVES),+]);

            impl __tree::Tree for $name {
                type Pose = <<Self as __tree::Field<1>>::Edge as __tree::Edge>::Pose;
                type Clock = <<Self as __tree::Field<__MOVING>>::Edge as __tree::Edge>::Clock;
            }

            #[diagnostic::do_not_recommend]
            impl __tree::HasFrame<<$name as __tree::Field<1>>::Parent> for $name {
                type Number = __tree::U<0>;
            }

            $(
                impl __tree::Field<{ __SHAPE.number(stringify!($child)) }> for $name {
                    type Parent = $parent;
                    type Edge = $kind<$child, $parent $(, $argument)*>;
                }

                #[diagnostic::do_not_recommend]
                impl __tree::HasFrame<$child> for $name {
                    type Number = __tree::U<{ __SHAPE.number(stringify!($child)) }>;
                }

                impl __tree::Branch<$child> for $name {
                    type Parent = $parent;
                    type Edge = $kind<$child, $parent $(, $argument)*>;

                    #[inline(always)]
                    fn edge(&self) -> &Self::Edge {
                        &self.$field
                    }
                }
            )+

            #[allow(dead_code)]
            impl $name {
                /// The isometry between two frames, over fixed mounts.
                #[inline]
                pub fn transform<From: $crate::vector::Frame, To: $crate::vector::Frame>(&self) -> __tree::Between<Self, From, To>
                where
                    Self: __tree::HasFrame<From> + __tree::HasFrame<To>,
                    Self: __tree::Connects<From, To, __tree::Timeless>,
                {
                    __tree::transform::<From, To, Self>(self)
                }

                /// The isometry between two frames at an instant.
                ///
                /// # Errors
                ///
                /// That of the first history on the way that has no pose for it.
                #[inline]
                pub fn transform_at<From: $crate::vector::Frame, To: $crate::vector::Frame>(
                    &self,
                    time: $crate::timeline::Timestamp<<$name as __tree::Tree>::Clock>,
                ) -> ::core::result::Result<__tree::Between<Self, From, To>, $crate::Error>
                where
                    Self: __tree::HasFrame<From> + __tree::HasFrame<To>,
                    Self: __tree::Connects<From, To, __tree::OnClock<<<$name as __tree::Field<__MOVING>>::Edge as __tree::Edge>::Clock>>,
                {
                    __tree::transform_at::<From, To, _, Self>(self, time)
                }

                /// The latest instant for which `transform_at` succeeds.
                ///
                /// # Errors
                ///
                /// `Empty` if a history on the way is, or `TooEarly` if they share no instant.
                pub fn latest<From, To>(&self) -> ::core::result::Result<$crate::timeline::Timestamp<<$name as __tree::Tree>::Clock>, $crate::Error>
                where
                    Self: __tree::HasFrame<From> + __tree::HasFrame<To>,
                    Self: __tree::Connects<From, To, __tree::OnClock<<<$name as __tree::Field<__MOVING>>::Edge as __tree::Edge>::Clock>>,
                {
                    __tree::latest::<From, To, _, Self>(self)
                }
            }
        };
    };
}
