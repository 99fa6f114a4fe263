//! Simulated inputs that the benchmarks share.

use std::f64::consts::TAU;

use fastrand::Rng;

/// Simulated points, spread evenly from -1 to 1 along each axis.
pub fn scattered<const D: usize>(count: usize, seed: u64) -> Vec<[f64; D]> {
    let mut random = Rng::with_seed(seed);
    let point = |_| [(); D].map(|()| 2.0 * random.f64() - 1.0);
    (0..count).map(point).collect()
}

/// Simulated points on the unit circle, in no order. Nearly all are corners of their hull.
pub fn on_circle(count: usize, seed: u64) -> Vec<[f64; 2]> {
    let mut random = Rng::with_seed(seed);
    let angles = (0..count).map(|_| TAU * random.f64());
    angles.map(|angle| [angle.cos(), angle.sin()]).collect()
}

/// A simulated lidar scan, 100 m across and 6 m high.
pub fn scan(count: usize) -> Vec<[f32; 3]> {
    let stretch = |[x, y, z]: [f64; 3]| [50.0 * x, 50.0 * y, 3.0 * z].map(|value| value as f32);
    scattered(count, 1).into_iter().map(stretch).collect()
}

/// A simulated coast: a simple, counter-clockwise, fractal ring of radius about 1 around the
/// origin, whose first vertex is not repeated. A seed gives the same island at every size.
///
/// # Panics
///
/// With fewer than three vertices.
pub fn coast(vertices: usize, seed: u64) -> Vec<[f64; 2]> {
    assert!(vertices >= 3, "a ring needs three vertices");
    let mut random = Rng::with_seed(seed);
    let sides = vertices.min(6);
    let turn = random.f64();
    let corners: Vec<[f64; 2]> = (0..=sides)
        .map(|corner| TAU * (turn + (corner % sides) as f64 / sides as f64))
        .map(|angle| [angle.cos(), angle.sin()])
        .collect();
    let mut ring = Vec::with_capacity(vertices);
    roughen_each(&corners, vertices, &mut random, &mut ring);

    // The construction leaves many vertices in line, which no real coast does.
    let nudge = |index: usize| {
        let [before, here, after] = [vertices - 1, 0, 1].map(|by| ring[(index + by) % vertices]);
        let reach = 0.05 * distance(before, here).min(distance(here, after));
        here.map(|value| value + reach * (2.0 * random.f64() - 1.0))
    };
    (0..vertices).map(nudge).collect()
}

/// Shares `vertices` among the edges of `path` by their lengths, at least one each.
fn roughen_each(path: &[[f64; 2]], vertices: usize, random: &mut Rng, ring: &mut Vec<[f64; 2]>) {
    let edges = || path.array_windows::<2>();
    let total: f64 = edges().map(|&[from, to]| distance(from, to)).sum();
    let spare = (vertices - edges().len()) as f64;
    let (mut walked, mut given) = (0.0, 0);
    for &[from, to] in edges() {
        walked += distance(from, to);
        let due = (spare * walked / total).round() as usize;
        roughen(from, to, 1 + due - given, random.fork(), ring);
        given = due;
    }
}

/// Adds `vertices` from `from` up to `to`, as a Koch curve with random capes and bays. It stays
/// in the rhombus that leaves both ends at ±30°, and those of its four parts do not overlap.
fn roughen(
    from: [f64; 2],
    to: [f64; 2],
    vertices: usize,
    mut random: Rng,
    ring: &mut Vec<[f64; 2]>,
) {
    let [x, y] = [to[0] - from[0], to[1] - from[1]];
    let at = |along: f64, left: f64| {
        [
            from[0] + along * x - left * y,
            from[1] + along * y + left * x,
        ]
    };
    let side = if random.bool() { 1.0 } else { -1.0 };
    if vertices < 4 {
        ring.push(from);
        let bend = |step: usize| at(step as f64 / vertices as f64, 0.15 * side * random.f64());
        ring.extend((1..vertices).map(bend));
    } else {
        let tip = at(0.5, side * (0.08 + 0.15 * random.f64()));
        let path = [from, at(1.0 / 3.0, 0.0), tip, at(2.0 / 3.0, 0.0), to];
        roughen_each(&path, vertices, &mut random, ring);
    }
}

fn distance(from: [f64; 2], to: [f64; 2]) -> f64 {
    (to[0] - from[0]).hypot(to[1] - from[1])
}

#[cfg(trueframe_levels)]
pub use trueframe::batch::at_each_level;

/// Forcing the other levels needs `RUSTFLAGS="--cfg trueframe_levels"`.
#[cfg(not(trueframe_levels))]
pub fn at_each_level(mut work: impl FnMut(&'static str)) {
    work("best level");
}
