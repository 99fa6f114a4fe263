//! What a lens does to the ideal image.

use core::f64::consts::PI;

use super::fold;
use crate::Error;
use crate::error::require;
use crate::scalar::Real;
use crate::scalar::math::{atan2, is_ieee, real, sin_cos};
use crate::vector::raw;

/// A lens's distortion, with the coefficients as OpenCV names them.
///
/// See [`CameraModel`](super::CameraModel) for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(
    missing_docs,
    reason = "each field is OpenCV's coefficient of that name"
)]
pub enum Distortion<T = f64> {
    /// None.
    Pinhole,
    /// Brown and Conrady's, which ROS calls `plumb_bob` and Kalibr `radtan`.
    RadialTangential { k1: T, k2: T, p1: T, p2: T, k3: T },
    /// The same with the radial factor over 1 + k4·r² + k5·r⁴ + k6·r⁶: ROS's `rational_polynomial`.
    Rational {
        k1: T,
        k2: T,
        p1: T,
        p2: T,
        k3: T,
        k4: T,
        k5: T,
        k6: T,
    },
    /// Kannala and Brandt's, which OpenCV calls `fisheye`. It also sees behind the lens.
    Equidistant { k1: T, k2: T, k3: T, k4: T },
}

impl<T: Copy> Distortion<T> {
    pub(crate) fn map<S>(self, f: impl Fn(T) -> S) -> Distortion<S> {
        match self {
            Self::Pinhole => Distortion::Pinhole,
            Self::RadialTangential { k1, k2, p1, p2, k3 } => Distortion::RadialTangential {
                k1: f(k1),
                k2: f(k2),
                p1: f(p1),
                p2: f(p2),
                k3: f(k3),
            },
            Self::Rational {
                k1,
                k2,
                p1,
                p2,
                k3,
                k4,
                k5,
                k6,
            } => Distortion::Rational {
                k1: f(k1),
                k2: f(k2),
                p1: f(p1),
                p2: f(p2),
                k3: f(k3),
                k4: f(k4),
                k5: f(k5),
                k6: f(k6),
            },
            Self::Equidistant { k1, k2, k3, k4 } => Distortion::Equidistant {
                k1: f(k1),
                k2: f(k2),
                k3: f(k3),
                k4: f(k4),
            },
        }
    }
}

impl<T: Real> Distortion<T> {
    /// k1 to k6, and p1 and p2, with zeros for those that the model lacks.
    #[inline]
    pub(crate) fn coefficients(self) -> ([T; 6], [T; 2]) {
        let zero = T::zero();
        match self {
            Self::Pinhole => ([zero; 6], [zero; 2]),
            Self::RadialTangential { k1, k2, p1, p2, k3 } => {
                ([k1, k2, k3, zero, zero, zero], [p1, p2])
            }
            Self::Rational {
                k1,
                k2,
                p1,
                p2,
                k3,
                k4,
                k5,
                k6,
            } => ([k1, k2, k3, k4, k5, k6], [p1, p2]),
            Self::Equidistant { k1, k2, k3, k4 } => ([k1, k2, k3, k4, zero, zero], [zero; 2]),
        }
    }
}

/// Every model in one form. It acts on an ideal point, whose length is the tangent of the angle from
/// the axis, or for a fisheye that angle itself.
pub(super) struct Terms<T> {
    above: [T; 4],
    below: [T; 4],
    tangential: [T; 2],
    is_fisheye: bool,
}

/// 1 plus the factors of `square` to its fourth power, and the derivative of that.
#[inline]
fn radial<T: Real>(factors: [T; 4], square: T) -> (T, T) {
    let terms = factors.into_iter().rev().chain([T::one()]);
    terms.fold((T::zero(), T::zero()), |(sum, slope), term| {
        (sum * square + term, slope * square + sum)
    })
}

impl<T: Real> Terms<T> {
    #[inline]
    pub(super) fn of(distortion: Distortion<T>) -> Self {
        let zero = T::zero();
        let ([k1, k2, k3, k4, k5, k6], tangential) = distortion.coefficients();
        let is_fisheye = matches!(distortion, Distortion::Equidistant { .. });
        let (above, below) = if is_fisheye {
            ([k1, k2, k3, k4], [zero; 4])
        } else {
            ([k1, k2, k3, zero], [k4, k5, k6, zero])
        };
        Self {
            above,
            below,
            tangential,
            is_fisheye,
        }
    }

    /// The length of an ideal point from which on the model is not used.
    pub(super) fn fold(&self) -> Result<T, Error> {
        let wide = |x: T| x.to_f64().unwrap_or(f64::NAN);
        let [above, below] =
            raw::all_finite([self.above, self.below].map(|factors| raw::map(factors, wide)))?;
        let tangential = raw::length(raw::finite(raw::map(self.tangential, wide))?);
        require(
            raw::largest([raw::largest(above), raw::largest(below), tangential]) < 1e30,
            Error::Overflow,
        )?;
        // A tangent beyond this is a right angle, to rounding.
        Ok(real(fold::radius(
            above,
            below,
            tangential,
            if self.is_fisheye { PI } else { 1e16 },
        )))
    }

    /// The ideal point of a direction, or `None` where the model has no meaning.
    #[inline]
    pub(super) fn ideal(&self, [x, y, z]: [T; 3]) -> Option<[T; 2]> {
        if !self.is_fisheye {
            return (z > T::zero()).then(|| [x / z, y / z]);
        }
        let square = raw::sum_of_squares([x / z, y / z]);
        if z > T::zero() && square * square < T::epsilon() {
            // On the axis the radius has no slope.
            return Some(raw::scale(
                [x / z, y / z],
                T::one() - square * (real::<T>(1.0 / 3.0) - square * real(0.2)),
            ));
        }
        Some(raw::scale(
            raw::normalize([x, y]).ok()?,
            atan2(raw::length([x, y]), z),
        ))
    }

    /// A vector along the direction of an ideal point.
    pub(super) fn toward(&self, ideal @ [x, y]: [T; 2]) -> [T; 3] {
        let square = raw::sum_of_squares(ideal);
        if !self.is_fisheye {
            [x, y, T::one()]
        } else if square * square < T::epsilon() {
            [
                x,
                y,
                T::one() - square * (real::<T>(1.0 / 3.0) + square * real(1.0 / 45.0)),
            ]
        } else {
            let angle = raw::length(ideal);
            let (sin, cos) = sin_cos(angle);
            [x * sin, y * sin, angle * cos]
        }
    }

    /// The distorted point, and the entries xx, xy and yy of its symmetric Jacobian.
    #[inline]
    pub(super) fn distort(&self, [x, y]: [T; 2]) -> ([T; 2], [T; 3]) {
        let (square, [p1, p2], two) = (x * x + y * y, self.tangential, real::<T>(2.0));
        let ((above, rise), (below, fall)) =
            (radial(self.above, square), radial(self.below, square));
        let factor = above / below + two * (p1 * y + p2 * x);
        let bend = two * (rise - above / below * fall) / below;
        let slopes = [
            factor + x * (bend * x + two * two * p2),
            bend * x * y + two * (p1 * x + p2 * y),
            factor + y * (bend * y + two * two * p1),
        ];
        ([x * factor + p2 * square, y * factor + p1 * square], slopes)
    }

    /// The ideal point within `fold` that is distorted to `target`, by Newton's method with halved steps.
    pub(super) fn undistort(&self, target: [T; 2], fold: T) -> Option<[T; 2]> {
        let probe = |ideal: [T; 2]| {
            let (found, [xx, xy, yy]) = self.distort(ideal);
            let miss @ [x, y] = raw::sub(target, found);
            (
                raw::length(miss),
                raw::divide([yy * x - xy * y, xx * y - xy * x], xx * yy - xy * xy),
            )
        };
        let (mut ideal, (mut miss, mut step)) = ([T::zero(); 2], probe([T::zero(); 2]));
        let is_within =
            |miss: T, epsilons: f64| miss <= raw::length(target) * (T::epsilon() * real(epsilons));
        for _ in 0..400 {
            let next = raw::add(ideal, step);
            let (next_miss, next_step) = probe(next);
            if raw::length(next) < fold && next_miss < miss {
                (ideal, miss, step) = (next, next_miss, next_step);
            } else if is_within(miss, 64.0) || next == ideal {
                break;
            } else {
                step = raw::scale(step, real(0.5));
            }
        }
        // A last step, which hardly moves the value, brings the slopes of a dual number along.
        is_within(miss, 64.0).then(|| {
            if is_ieee::<T>() {
                ideal
            } else {
                raw::add(ideal, probe(ideal).1)
            }
        })
    }
}
