//! Where a lens's polynomial stops being one to one.

/// The factors of 1, r, r² and so on.
type Polynomial = [f64; 15];

#[inline]
fn value(terms: &Polynomial, x: f64) -> f64 {
    terms.iter().rev().fold(0.0, |sum, term| sum * x + term)
}

fn from_fn(term: impl Fn(usize) -> f64) -> Polynomial {
    core::array::from_fn(term)
}

fn term(terms: &Polynomial, power: usize) -> f64 {
    terms.get(power).copied().unwrap_or(0.0)
}

#[inline]
fn derivative(terms: &Polynomial) -> Polynomial {
    from_fn(|power| term(terms, power + 1) * (power + 1) as f64)
}

#[inline]
fn product(a: &Polynomial, b: &Polynomial) -> Polynomial {
    from_fn(|power| {
        (0..power + 1)
            .map(|own| term(a, own) * term(b, power - own))
            .sum()
    })
}

/// `a` less `factor` times r times `b`.
#[inline]
fn less(a: &Polynomial, factor: f64, b: &Polynomial) -> Polynomial {
    from_fn(|power| term(a, power) - factor * term(b, power.wrapping_sub(1)))
}

/// The last number from `low` on at which a polynomial that is monotonic up to `high` keeps its sign.
#[inline]
fn last_of_sign(terms: &Polynomial, low: f64, high: f64) -> f64 {
    let is_above = |x: f64| value(terms, x) > 0.0;
    if is_above(low) == is_above(high) {
        return high;
    }
    // Numbers above zero are in the order of their bits.
    let (side, mut low, mut high) = (is_above(low), low.to_bits(), high.to_bits());
    for _ in 0..64 {
        let middle = low.midpoint(high);
        (low, high) = if is_above(f64::from_bits(middle)) == side {
            (middle, high)
        } else {
            (low, middle)
        };
    }
    f64::from_bits(low)
}

/// How far from zero a polynomial stays above zero, up to `most`.
#[inline]
fn first_root(terms: &Polynomial, most: f64) -> f64 {
    // Between the roots of each derivative, the one before is monotonic.
    let mut ends = [most; 15];
    for order in (1..15).rev() {
        let (slope, mut start) = ((0..order).fold(*terms, |terms, _| derivative(&terms)), 0.0);
        let mut roots = [most; 15];
        let mut slots = roots.iter_mut();
        for end in ends {
            let root = last_of_sign(&slope, start, end);
            if let Some(slot) = (root < end).then(|| slots.next()).flatten() {
                *slot = root;
            }
            start = end;
        }
        ends = roots;
    }
    // Up to the first end that is not above zero, there is just one change of sign.
    ends.into_iter()
        .find(|&end| value(terms, end) <= 0.0)
        .map_or(most, |end| last_of_sign(terms, 0.0, end))
}

/// The radius, up to `most`, of a disc on which the distortion is one to one. The radial factor is
/// `above` over `below`, each with the factors of r² to r⁸, and `tangential` is the length of (p1, p2).
///
/// The distortion's Jacobian is symmetric. Its radial part stretches by (r·g)′ along the radius and by
/// g across it, and the tangential part takes at most 6·`tangential`·r from either.
#[inline]
pub(super) fn radius(above: [f64; 4], below: [f64; 4], tangential: f64, most: f64) -> f64 {
    let even = |[a, b, c, d]: [f64; 4]| {
        [
            1.0, 0.0, a, 0.0, b, 0.0, c, 0.0, d, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
        ]
    };
    let (above, below) = (even(above), even(below));
    let outward = from_fn(|power| term(&above, power) * (power + 1) as f64);
    let along = less(
        &product(&outward, &below),
        1.0,
        &product(&above, &derivative(&below)),
    );
    let limits = [
        below,
        less(&along, 6.0 * tangential, &product(&below, &below)),
        less(&above, 6.0 * tangential, &below),
    ];
    limits
        .iter()
        .fold(most, |most, terms| first_root(terms, most))
}
