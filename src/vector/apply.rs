//! What `apply` and `then` accept.

use super::Vector;
use super::rules::Operands;

/// What the `apply` of the transform `X` accepts.
///
/// Implement it for a type of your own to send that through transforms too.
///
/// ```
/// use trueframe::transform::Transformable;
/// # use trueframe::prelude::*;
/// struct Beacon<F>(Point3<F>);
///
/// impl<A: Frame, B: Frame> Transformable<Isometry3<A, B>> for Beacon<A> {
///     type Output = Beacon<B>;
///
///     fn transformed_by(self, pose: Isometry3<A, B>) -> Beacon<B> {
///         Beacon(pose.apply(self.0))
///     }
/// }
///
/// frame!(Body);
/// frame!(Map);
/// let pose = Isometry3::<Body, Map>::from_origin(Map::point([1.0, 2.0, 3.0].map(meters)));
/// assert_eq!(pose.apply(Beacon(Point3::<Body>::ORIGIN)).0, pose.origin());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot go through this transform",
    note = "`apply` takes a point, vector, direction or shape by value; to chain transforms, use `then`",
    note = "a `MovingPoint` needs a `Motion`, which is `Motion::fixed(pose)` for a mount; an `AcceleratingPoint` needs `.accelerating(..)` too"
)]
pub trait Transformable<X> {
    /// The same thing in the frame that `X` leads to.
    type Output;

    /// `transform.apply(self)`.
    fn transformed_by(self, transform: X) -> Self::Output;
}

/// A transform of vectors. With one `Transformable` impl for them all, a mistake does not make the
/// compiler list every kind of transform.
pub trait ActsOn<V> {
    type Output;

    fn act_on(self, value: V) -> Self::Output;
}

impl<const D: usize, T, A, X: ActsOn<Self>> Transformable<X> for Vector<D, T, A> {
    type Output = X::Output;

    #[inline(always)]
    fn transformed_by(self, transform: X) -> X::Output {
        transform.act_on(self)
    }
}

/// A transform that can come after `First`, in `first.then(self)`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot follow `{First}`",
    note = "`then` chains transforms of one size and number type; to move a point, use `apply`",
    note = "`pose.extend(z)` makes an `Isometry2` an `Isometry3`, and `Motion::fixed(pose)` makes that a `Motion`",
    note = "inside a filter's model, whose numbers are `Dual`, wrap each plain value in `constant(..)`"
)]
pub trait Follows<First> {
    /// The two as one transform.
    type Output;

    /// `first.then(self)`.
    fn after(self, first: First) -> Self::Output;
}

#[diagnostic::on_unimplemented(
    message = "these transforms do not chain: the first ends in `{End}`, but the second starts in `{Start}`",
    label = "this starts in `{Start}`",
    note = "write `a_to_b.then(b_to_c)`: swap the two, or turn one round with `.inverse()`"
)]
pub trait Joins<End, Start> {}

#[diagnostic::do_not_recommend]
impl<F> Joins<F, F> for Operands {}
