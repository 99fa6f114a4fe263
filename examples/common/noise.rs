//! Noise for simulated sensors.

/// A number that is nearly normal, with a mean of 0 and a standard deviation of 1.
pub fn normal(random: &mut fastrand::Rng) -> f64 {
    (0..12).map(|_| random.f64()).sum::<f64>() - 6.0
}
