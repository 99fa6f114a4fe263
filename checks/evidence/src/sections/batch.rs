use core::hint::black_box;

use trueframe::batch::{Batch, VectorBatch};
use trueframe::prelude::*;
use trueframe::transform::Rotatable;
use trueframe::vector::Dim;

use super::{Float, World};
use crate::Io;
use crate::draw::Draw;
use crate::record::Each;

/// Past one run of 256 points, and not a whole number of vector registers.
const COUNT: usize = 275;

pub fn all(io: &mut Io<'_>) {
    slices::<2, f32>(io);
    slices::<3, f32>(io);
    slices::<2, f64>(io);
    slices::<3, f64>(io);
    vectors::<3, f32>(io);
    vectors::<3, f64>(io);
}

fn first<V>(count: usize, buffer: &mut [V]) -> &mut [V] {
    black_box(buffer.get_mut(..count).unwrap_or_default())
}

#[inline(never)]
fn slices<const D: usize, T: Float>(io: &mut Io<'_>)
where
    Dim<D>: Rotatable,
    Rotation<D, World, World, T>: Draw,
{
    // Short lists too, since a long one of hostile numbers always holds a NaN.
    let count = if io.draw() {
        io.length(COUNT)
    } else {
        io.length(4)
    };
    let room = if io.length(8) == 0 {
        io.length(COUNT)
    } else {
        count
    };
    let mut buffers = [[PointN::<D, World, Length, T>::ORIGIN; COUNT]; 2];
    let (mut lengths, mut marks) = ([meters(T::ZERO); COUNT], [false; COUNT]);
    let [points, moved] = &mut buffers;
    let (points, moved) = (first(count, points), first(room, moved));
    let (lengths, marks) = (first(room, &mut lengths), first(room, &mut marks));
    points.fill_with(|| io.draw());

    let (plane, bounds): (Plane<D, World, Length, T>, Bounds<D, World, Length, T>) = io.draw();
    let pose: Isometry<D, World, World, Length, T> = io.draw();
    let target: PointN<D, World, Length, T> = io.draw();
    calls! { io;
        points.bounding_box();
        points.centroid();
        points.nearest_to(target);
        (points.offsets_from(plane, lengths), Each(lengths.iter().copied()));
        (points.distances_to(target, lengths), Each(lengths.iter().copied()));
        (points.select_in_bounds(bounds, marks), Each(marks.iter().copied()));
        (points.select_in_half_space(plane, marks), Each(marks.iter().copied()));
        (pose.apply_slice(points, moved), Each(moved.iter().copied()));
        {
            pose.apply_in_place(points);
            Each(points.iter().copied())
        };
    }
}

#[inline(never)]
fn vectors<const D: usize, T: Float>(io: &mut Io<'_>) {
    let (count, room) = (io.length(19), io.length(19));
    let room = if io.length(8) == 0 { room } else { count };
    let mut vectors = [VectorN::<D, World, Length, T>::ZERO; 19];
    let mut lengths = [meters(T::ZERO); 19];
    let mut directions: [DirectionN<D, World, T>; 19] = [io.draw(); 19];
    let vectors = first(count, &mut vectors);
    let (lengths, directions) = (first(room, &mut lengths), first(room, &mut directions));
    vectors.fill_with(|| io.draw());
    calls! { io;
        (vectors.lengths(lengths), Each(lengths.iter().copied()));
        (vectors.directions(directions), Each(directions.iter().copied()));
    }
}
