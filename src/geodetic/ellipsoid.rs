//! The WGS84 ellipsoid, cut along a meridian. Bare metres and radians.
//!
//! In that plane a point is `p` from the polar axis and `z` north of the equator.

use crate::scalar::math::{atan2, hypot, sin_cos, sqrt};

/// The equatorial radius and the flattening, which define the ellipsoid.
pub(super) const A: f64 = 6_378_137.0;
pub(super) const FLATTENING: f64 = 1.0 / 298.257_223_563;
/// The polar radius.
pub(super) const B: f64 = A * (1.0 - FLATTENING);
/// The square of the eccentricity.
pub(super) const E2: f64 = FLATTENING * (2.0 - FLATTENING);
/// The third flattening.
pub(super) const N: f64 = FLATTENING / (2.0 - FLATTENING);
/// The square of the radius of the sphere with the same area.
pub(super) const AUTHALIC_SQUARED: f64 = 40_589_732_499_314.76;

/// Nearer to the centre than this, two Newton steps fall short of full precision.
const CORE_RADIUS: f64 = A / 8.0;
/// Beyond this, the whole Earth is smaller than the rounding error of a coordinate.
const FAR_RADIUS: f64 = 1e30;

/// `(p, z)` of the point at `height` along the normal at `latitude`.
#[inline]
pub(super) fn meridian_point(latitude: f64, height: f64) -> (f64, f64) {
    let (sin, cos) = sin_cos(latitude);
    let prime_vertical = A / sqrt(1.0 - E2 * sin * sin);
    (
        (prime_vertical + height) * cos,
        (prime_vertical * (1.0 - E2) + height) * sin,
    )
}

/// Latitude and height of a finite Earth-centred point, from the nearest point of the surface.
/// The height is infinite if no `f64` holds it.
#[inline]
pub(super) fn latitude_and_height([x, y, z]: [f64; 3]) -> (f64, f64) {
    let p_squared = x * x + y * y;
    let radius_squared = p_squared + z * z;
    if radius_squared > FAR_RADIUS * FAR_RADIUS {
        let p = hypot(x, y);
        return (atan2(z, p), hypot(p, z));
    }

    let p = sqrt(p_squared);
    let (out, up) = if radius_squared < CORE_RADIUS * CORE_RADIUS {
        normal_by_bisection(p, z)
    } else {
        let (k, m) = normal_weights(p_squared, z * z);
        (p * k, z * m)
    };
    // The distance from the tangent plane, which a small error in the normal does not change.
    let tangent_plane = sqrt(A * A * (out * out) + B * B * (up * up));
    let height = (p * out + z * up - tangent_plane) / sqrt(out * out + up * up);
    (atan2(up, out), height)
}

/// `(k, m)` such that the surface normal through the point runs along `(p k, z m)`.
///
/// With `m = k + e²`, the foot of that normal is on the ellipse when `u / m² + v / k² = 1`.
/// A series in `e²` comes near the root, and two Newton steps finish it.
#[inline]
fn normal_weights(p_squared: f64, z_squared: f64) -> (f64, f64) {
    let u = p_squared * (1.0 / (A * A));
    let v = z_squared * ((1.0 - E2) / (A * A));
    let (radius, inverse_square) = (sqrt(u + v), 1.0 / (u + v));
    let (cos_squared, sin_squared) = (u * inverse_square, v * inverse_square);
    let second_order = 1.5 * E2 * E2 * cos_squared * sin_squared * inverse_square;

    let mut k = radius * (1.0 + second_order) - E2 * cos_squared;
    for _ in 0..2 {
        let m = k + E2;
        let (m_excess, k_excess) = (m * m - u, k * k - v);
        k -= (m_excess * k_excess - u * v) / (2.0 * (m * k_excess + k * m_excess));
    }
    (k, k + E2)
}

/// The normal at the nearest point of the surface, for points near the centre, through which up
/// to four normals pass. Only the nearest has its foot in the point's own quadrant.
#[cold]
fn normal_by_bisection(p: f64, z: f64) -> (f64, f64) {
    // The foot is (A cos β, B sin β). Halving the range of t = tan(β / 2) needs no trigonometry.
    let cos_sin = |t: f64| ((1.0 - t * t) / (1.0 + t * t), 2.0 * t / (1.0 + t * t));
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..64 {
        let middle = 0.5 * (low + high);
        let (cos, sin) = cos_sin(middle);
        if A * p * sin <= (B * z.abs() + A * A * E2 * sin) * cos {
            low = middle;
        } else {
            high = middle;
        }
    }
    let (cos, sin) = cos_sin(low);
    (B * cos, if z < 0.0 { -A * sin } else { A * sin })
}
