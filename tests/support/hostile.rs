//! Numbers from the ends of the range, and values made of them.

use std::fmt::Debug;

use trueframe::prelude::*;
use trueframe::scalar::Ieee;
use trueframe::{Error, transform::Rotatable, vector::Dim};

use super::Rng;

pub type Point<const D: usize, T> = PointN<D, Unframed, Unitless, T>;
pub type Direction<const D: usize, T> = DirectionN<D, Unframed, T>;

/// Draws numbers, and remembers whether any was NaN or infinite.
pub struct Hostile<'a> {
    rng: &'a mut Rng,
    pub is_spoilt: bool,
    pub is_finite_only: bool,
}

impl<'a> Hostile<'a> {
    pub fn new(rng: &'a mut Rng) -> Self {
        let is_finite_only = rng.bool();
        Self {
            rng,
            is_spoilt: false,
            is_finite_only,
        }
    }

    pub fn finite<T: Ieee>(&mut self) -> T {
        let (tiny, huge, one) = (T::min_positive_value(), T::max_value(), T::one());
        let plain = T::from(self.rng.f64() * 4.0).unwrap();
        let sizes = [
            T::zero(),
            tiny * T::epsilon(),
            tiny,
            tiny.sqrt(),
            T::epsilon(),
            one,
            one + T::epsilon(),
            plain,
            plain,
            huge.sqrt(),
            huge / (one + one),
            huge,
        ];
        sizes[self.rng.usize(..sizes.len())] * if self.rng.bool() { one } else { -one }
    }

    pub fn number<T: Ieee>(&mut self) -> T {
        if self.is_finite_only || self.rng.u8(..6) > 0 {
            return self.finite();
        }
        self.is_spoilt = true;
        [T::nan(), T::infinity(), T::neg_infinity()][self.rng.usize(..3)]
    }

    pub fn numbers<const D: usize, T: Ieee>(&mut self) -> [T; D] {
        [(); D].map(|()| self.number())
    }

    pub fn angle<T: Ieee>(&mut self) -> Quantity<Angle, T> {
        radians(self.number())
    }

    pub fn point<const D: usize, T: Ieee>(&mut self) -> Point<D, T> {
        Point::from_raw(self.numbers())
    }

    pub fn points<const N: usize, const D: usize, T: Ieee>(&mut self) -> [Point<D, T>; N] {
        [(); N].map(|()| self.point())
    }

    pub fn vector<const D: usize, T: Ieee>(&mut self) -> VectorN<D, Unframed, Unitless, T> {
        self.point().to_vector()
    }

    pub fn direction<const D: usize, T: Ieee>(&mut self) -> Direction<D, T> {
        loop {
            if let Ok(direction) = Unframed::direction([(); D].map(|()| self.finite::<T>())) {
                return direction;
            }
        }
    }

    pub fn rotation<const D: usize, T: Ieee>(&mut self) -> Rotation<D, Unframed, Unframed, T>
    where
        Dim<D>: Rotatable,
    {
        Rotation::between(self.direction(), self.direction())
    }

    pub fn count(&mut self, most: usize) -> usize {
        self.rng.usize(..=most)
    }
}

/// Runs `attempt` on many draws. It must refuse whenever a number was NaN or infinite, never
/// accept and give NaN, and accept sometimes.
#[track_caller]
pub fn refuses_or_answers<R: Debug>(
    cases: usize,
    attempt: impl Fn(&mut Hostile) -> Result<R, Error>,
) {
    let (mut rng, mut accepted) = (Rng::with_seed(9), 0);
    for case in 0..cases {
        let mut source = Hostile::new(&mut rng);
        if let Ok(answer) = attempt(&mut source) {
            let text = format!("{answer:?}");
            assert!(
                !source.is_spoilt && !text.contains("NaN"),
                "case {case} gave {text}"
            );
            accepted += 1;
        }
    }
    assert!(accepted > 0, "nothing was accepted");
}
