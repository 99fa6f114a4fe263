//! Lengths and directions of a slice of vectors, against glam in a loop that the compiler vectorises.

use std::any::type_name;

use trueframe::batch::VectorBatch;
use trueframe::prelude::*;
use trueframe_benches::{at_each_level, scattered};

use crate::contender::{Contender, OURS, buffer, numbers};
use crate::single::Number;
use crate::table::{Job, Table, Target};

frame!(Body);

/// They fit in the first-level cache.
const ITEMS: usize = 512;

fn run_in<T: Number>(table: &mut Table, level: &str) {
    let raw: Vec<[T; 3]> = scattered(ITEMS, 2)
        .into_iter()
        .map(|xyz| xyz.map(T::narrow))
        .collect();
    let ours = || buffer::<ITEMS, _>(|index| Vector3::<Body, Length, T>::from_raw(raw[index]));
    let theirs = |index: usize| T::Vec::from(raw[index]);
    let lengths = [
        Contender::new(
            OURS,
            (ours(), buffer::<ITEMS, _>(|_| meters(T::ZERO))),
            |(vectors, lengths)| vectors.lengths(lengths).unwrap(),
            |(_, lengths)| numbers(lengths.iter().map(|length| [length.into_raw()])),
        ),
        Contender::each::<ITEMS, _, _, _, _>("glam", theirs, |v| T::LENGTH(v), |length| [length]),
    ];
    let directions = [
        Contender::new(
            OURS,
            (ours(), buffer::<ITEMS, _>(|_| Direction3::X)),
            |(vectors, directions)| vectors.directions(directions).unwrap(),
            |(_, directions)| numbers(directions.iter().map(|direction| direction.into_raw())),
        ),
        Contender::each::<ITEMS, _, _, _, _>("glam", theirs, |v| T::NORMALIZE(v), T::Vec::into),
    ];
    for (name, contenders) in [("Lengths", lengths), ("Directions", directions)] {
        let job = Job {
            name: &format!("{name} of a slice, `{}`, {level}", type_name::<T>()),
            items: ITEMS,
            tolerance: 1e-6,
            target: Target::Within(1.0),
        };
        table.race(job, contenders);
    }
}

pub fn run(table: &mut Table) {
    at_each_level(|level| {
        run_in::<f32>(table, level);
        run_in::<f64>(table, level);
    });
}
