//! What several test files share: the data sets, seeded inputs and comparisons.
#![allow(dead_code, reason = "each test file uses its own part")]

pub mod exact;
pub mod hostile;
#[cfg(feature = "alloc")]
pub mod laws;
#[cfg(feature = "alloc")]
pub mod rings;
#[cfg(feature = "alloc")]
pub mod solids;
#[cfg(all(feature = "serde", feature = "alloc"))]
pub mod storable;

use std::path::PathBuf;

pub use fastrand::Rng;

/// The path of a file in the data sets. Missing data fails the test.
pub fn data(relative: &str) -> PathBuf {
    let root = std::env::var_os("TRUEFRAME_DATA").expect("set TRUEFRAME_DATA to the data folder");
    let path = PathBuf::from(root).join(relative);
    assert!(path.exists(), "{} is missing", path.display());
    path
}

pub fn read_text(relative: &str) -> String {
    std::fs::read_to_string(data(relative)).unwrap()
}

pub fn read_json(relative: &str) -> serde_json::Value {
    serde_json::from_str(&read_text(relative)).unwrap()
}

/// The rows of a file of numbers separated by spaces, without `#` comments.
pub fn read_numbers(relative: &str) -> Vec<Vec<f64>> {
    read_text(relative)
        .lines()
        .filter(|line| !line.starts_with('#') && !line.trim().is_empty())
        .map(|line| {
            line.split_whitespace()
                .map(|n| n.parse().unwrap())
                .collect()
        })
        .collect()
}

/// Checks a law on `cases` inputs drawn from a fixed seed.
pub fn for_all(cases: usize, mut law: impl FnMut(&mut Rng)) {
    let mut rng = Rng::with_seed(0x7275_6566);
    for _ in 0..cases {
        law(&mut rng);
    }
}

/// Numbers spread evenly between `-limit` and `limit`.
pub fn uniform<const D: usize>(rng: &mut Rng, limit: f64) -> [f64; D] {
    [(); D].map(|()| (2.0 * rng.f64() - 1.0) * limit)
}

#[track_caller]
pub fn close(actual: f64, expected: f64, tolerance: f64) {
    all_close([actual], [expected], tolerance);
}

#[track_caller]
pub fn all_close<const D: usize>(actual: [f64; D], expected: [f64; D], tolerance: f64) {
    let near = (actual.iter().zip(expected)).all(|(a, e)| *a == e || (a - e).abs() <= tolerance);
    assert!(
        near,
        "{actual:?} is not within {tolerance:e} of {expected:?}"
    );
}

/// The x, y and z of each echo in the lidar scan.
pub fn read_scan() -> Vec<[f32; 3]> {
    let bytes = std::fs::read(data("lidar-kitti/000000.bin")).unwrap();
    let numbers: Vec<_> = bytes
        .as_chunks()
        .0
        .iter()
        .map(|&word| f32::from_le_bytes(word))
        .collect();
    numbers
        .as_chunks()
        .0
        .iter()
        .map(|&[x, y, z, _]| [x, y, z])
        .collect()
}

/// The cells of one row of a CSV file.
#[derive(Debug)]
pub struct Cells(pub Vec<String>);

impl Cells {
    pub fn numbers<const N: usize>(&self, first: usize) -> [f64; N] {
        std::array::from_fn(|index| self.0[first + index].parse().unwrap())
    }
}

/// The rows under the header of a CSV file with no quotes.
pub fn read_table(relative: &str) -> Vec<Cells> {
    let cells = |line: &str| Cells(line.split(',').map(String::from).collect());
    read_text(relative).lines().skip(1).map(cells).collect()
}
