//! Finds the way between two frames of a tree: the one with the higher number climbs to its parent,
//! until they meet.
#![allow(
    missing_docs,
    clippy::missing_errors_doc,
    reason = "only `frame_tree!` names these"
)]

use core::marker::PhantomData;

use typenum::{Cmp, Equal, Greater, Less};

use super::timestamp::SameClock;
use super::{History, Timestamp};
use crate::Error;
use crate::scalar::Real;
use crate::transform::{Isometry, Rotatable};
use crate::vector::rules::Operands;
use crate::vector::{Dim, Frame, Unframed, Unit};

/// An isometry whose frames the tree keeps track of.
pub trait Pose: Copy + Default {
    type Between<From: Frame, To: Frame>;

    fn chained(self, next: Self) -> Self;
    fn inverted(self) -> Self;
    fn between<From: Frame, To: Frame>(self) -> Self::Between<From, To>;
}

impl<const D: usize, U: Unit, T: Real> Pose for Isometry<D, Unframed, Unframed, U, T>
where
    Dim<D>: Rotatable,
{
    type Between<From: Frame, To: Frame> = Isometry<D, From, To, U, T>;

    #[inline(always)]
    fn chained(self, next: Self) -> Self {
        self.then(next)
    }

    #[inline(always)]
    fn inverted(self) -> Self {
        self.inverse()
    }

    #[inline(always)]
    fn between<From: Frame, To: Frame>(self) -> Self::Between<From, To> {
        self.assume_frames()
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` does not place one frame in another",
    note = "a field of `frame_tree!` is an `Isometry3<Child, Parent>` or a `PoseHistory<Child, Parent, Clock, N>`"
)]
pub trait Edge {
    const MOVES: bool;
    type Child;
    type Parent;
    type Clock;
    type Pose: Pose;

    fn pose_at(&self, nanoseconds: i64) -> Result<Self::Pose, Error>;
    fn latest_until(&self, nanoseconds: i64) -> Result<i64, Error>;
}

impl<const D: usize, From: Frame, To: Frame, U: Unit, T: Real> Edge for Isometry<D, From, To, U, T>
where
    Dim<D>: Rotatable,
{
    const MOVES: bool = false;
    type Child = From;
    type Parent = To;
    type Clock = Unframed;
    type Pose = Isometry<D, Unframed, Unframed, U, T>;

    #[inline(always)]
    fn pose_at(&self, _: i64) -> Result<Self::Pose, Error> {
        Ok(self.assume_frames())
    }

    #[inline(always)]
    fn latest_until(&self, nanoseconds: i64) -> Result<i64, Error> {
        Ok(nanoseconds)
    }
}

impl<const D: usize, const N: usize, From: Frame, To: Frame, U: Unit, T: Real, Clock: Frame> Edge
    for History<Isometry<D, From, To, U, T>, Clock, N>
where
    Dim<D>: Rotatable,
{
    const MOVES: bool = true;
    type Child = From;
    type Parent = To;
    type Clock = Clock;
    type Pose = Isometry<D, Unframed, Unframed, U, T>;

    #[inline]
    fn pose_at(&self, nanoseconds: i64) -> Result<Self::Pose, Error> {
        self.at(Timestamp::from_nanoseconds(nanoseconds))
            .map(Isometry::assume_frames)
    }

    fn latest_until(&self, nanoseconds: i64) -> Result<i64, Error> {
        History::latest_until(self, nanoseconds)
    }
}

/// Asks for a way with no time.
#[derive(Debug)]
pub enum Timeless {}

/// Asks for a way at an instant of `Clock`.
#[derive(Debug)]
pub struct OnClock<Clock>(PhantomData<Clock>);

#[diagnostic::on_unimplemented(
    message = "`{Child}` moves in `{Parent}`, so this way needs a time",
    note = "use `.transform_at(time)?`; `.latest::<From, To>()?` gives the latest time that the way can answer for"
)]
pub trait Answers<Question, Child, Parent> {}

#[diagnostic::do_not_recommend]
impl<const D: usize, From, To, U, T: Real, Question> Answers<Question, From, To>
    for Isometry<D, From, To, U, T>
where
    Dim<D>: Rotatable,
{
}

#[diagnostic::do_not_recommend]
impl<V, Clock, Asked, Child, Parent, const N: usize> Answers<OnClock<Asked>, Child, Parent>
    for History<V, Clock, N>
where
    Operands: SameClock<Asked, Clock>,
{
}

pub trait Tree {
    type Pose: Pose;
    type Clock: Frame;
}

pub type Between<T, From, To> = <<T as Tree>::Pose as Pose>::Between<From, To>;

/// The field whose child has the number `N`.
pub trait Field<const N: usize> {
    type Parent;
    type Edge;
}

#[diagnostic::on_unimplemented(
    message = "the frame `{F}` is not in the tree `{Self}`",
    note = "add a field that places it, such as `mount: Isometry3<{F}, Parent>`"
)]
pub trait HasFrame<F> {
    type Number;
}

pub trait Branch<Child>: Tree {
    type Parent;
    type Edge: Edge<Child = Child, Parent = Self::Parent, Pose = Self::Pose>;

    fn edge(&self) -> &Self::Edge;
}

/// The way leads on from the parent of `From`.
#[derive(Debug)]
pub enum Up {}

/// The way arrives from the parent of `To`.
#[derive(Debug)]
pub enum Down {}

/// The two ends are one frame.
#[derive(Debug)]
pub enum Met {}

/// Our name for an order, so that no message shows that of `typenum`.
pub trait Named {
    type Name;
}

impl Named for Greater {
    type Name = Up;
}

impl Named for Less {
    type Name = Down;
}

impl Named for Equal {
    type Name = Met;
}

/// Which end climbs: the one with the greater number, which cannot be above the other.
pub trait Rank<Other> {
    type Order;
}

impl<A: Cmp<B, Output: Named>, B> Rank<B> for A {
    type Order = <A::Output as Named>::Name;
}

type Number<T, F> = <T as HasFrame<F>>::Number;
type Order<T, From, To> = <Number<T, From> as Rank<Number<T, To>>>::Order;
type Parent<T, F> = <T as Branch<F>>::Parent;

pub trait Visitor<P> {
    fn visit(&mut self, edge: &impl Edge<Pose = P>, is_above_start: bool) -> Result<(), Error>;
}

/// Visits the edges above `From` and above `To`, each side from the bottom up.
pub trait Way<From, To, Question, Order>: Tree {
    fn go(&self, visitor: &mut impl Visitor<Self::Pose>) -> Result<(), Error>;
}

impl<T: Tree, From, To, Question> Way<From, To, Question, Met> for T {
    #[inline(always)]
    fn go(&self, _: &mut impl Visitor<Self::Pose>) -> Result<(), Error> {
        Ok(())
    }
}

macro_rules! climbs {
    ($($order:ident: $climber:ident, $is_start:literal => $from:ty, $to:ty;)+) => {$(
        impl<T, From, To, Question> Way<From, To, Question, $order> for T
        where
            T: Branch<$climber> + HasFrame<$from> + HasFrame<$to> + Way<$from, $to, Question, Order<T, $from, $to>>,
            Number<T, $from>: Rank<Number<T, $to>>,
            <T as Branch<$climber>>::Edge: Answers<Question, $climber, Parent<T, $climber>>,
        {
            #[inline(always)]
            fn go(&self, visitor: &mut impl Visitor<Self::Pose>) -> Result<(), Error> {
                visitor.visit(Branch::<$climber>::edge(self), $is_start)?;
                Way::<$from, $to, Question, Order<T, $from, $to>>::go(self, visitor)
            }
        }
    )+};
}

climbs! {
    Up: From, true => Parent<T, From>, To;
    Down: To, false => From, Parent<T, To>;
}

pub trait Connects<From, To, Question>: Tree {
    fn walk(&self, visitor: &mut impl Visitor<Self::Pose>) -> Result<(), Error>;
}

impl<T, From, To, Question> Connects<From, To, Question> for T
where
    T: HasFrame<From> + HasFrame<To> + Way<From, To, Question, Order<T, From, To>>,
    Number<T, From>: Rank<Number<T, To>>,
{
    #[inline(always)]
    fn walk(&self, visitor: &mut impl Visitor<Self::Pose>) -> Result<(), Error> {
        self.go(visitor)
    }
}

/// The poses of the two ends in the frames that they have climbed to. The optimiser knows which are
/// `None`, so no identity is multiplied.
struct Chain<P> {
    nanoseconds: i64,
    start: Option<P>,
    end: Option<P>,
}

impl<P: Pose> Visitor<P> for Chain<P> {
    #[inline(always)]
    fn visit(&mut self, edge: &impl Edge<Pose = P>, is_above_start: bool) -> Result<(), Error> {
        let step = edge.pose_at(self.nanoseconds)?;
        let side = if is_above_start {
            &mut self.start
        } else {
            &mut self.end
        };
        *side = Some(match *side {
            Some(below) => below.chained(step),
            None => step,
        });
        Ok(())
    }
}

#[inline(always)]
fn chain<From, To, Question, T: Connects<From, To, Question>>(
    tree: &T,
    nanoseconds: i64,
) -> Result<T::Pose, Error> {
    let mut chain = Chain {
        nanoseconds,
        start: None,
        end: None,
    };
    tree.walk(&mut chain)?;
    Ok(match (chain.start, chain.end) {
        (Some(start), Some(end)) => start.chained(end.inverted()),
        (None, Some(end)) => end.inverted(),
        (start, None) => start.unwrap_or_default(),
    })
}

#[inline(always)]
pub fn transform<From: Frame, To: Frame, T: Connects<From, To, Timeless>>(
    tree: &T,
) -> Between<T, From, To> {
    // Only a history can fail, and there is none on a timeless way.
    chain(tree, 0).unwrap_or_default().between()
}

#[inline(always)]
pub fn transform_at<From: Frame, To: Frame, Clock: Frame, T: Connects<From, To, OnClock<Clock>>>(
    tree: &T,
    time: Timestamp<Clock>,
) -> Result<Between<T, From, To>, Error> {
    chain(tree, time.in_nanoseconds()).map(Pose::between)
}

/// An instant that each edge moves back to the latest that it has a pose for.
struct Latest(i64);

impl<P> Visitor<P> for Latest {
    fn visit(&mut self, edge: &impl Edge<Pose = P>, _: bool) -> Result<(), Error> {
        self.0 = edge.latest_until(self.0)?;
        Ok(())
    }
}

pub fn latest<From, To, Clock: Frame, T: Connects<From, To, OnClock<Clock>>>(
    tree: &T,
) -> Result<Timestamp<Clock>, Error> {
    let mut latest = Latest(i64::MAX);
    // Each round but the last moves to an earlier sample, so the samples bound the rounds.
    loop {
        let before = latest.0;
        tree.walk(&mut latest)?;
        if latest.0 == before {
            return Ok(Timestamp::from_nanoseconds(before));
        }
    }
}
