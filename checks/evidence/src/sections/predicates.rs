use trueframe::predicates::{
    compare_distances, in_circle, in_ring, in_sphere, orient2d, orient3d, segment_contact,
    signed_area,
};
use trueframe::prelude::*;

use super::{Float, Number, World};
use crate::Io;

pub fn all(io: &mut Io<'_>) {
    signs::<f32>(io);
    signs::<f64>(io);
    signs::<i32>(io);
    signs::<i64>(io);
    area::<f32>(io);
    area::<f64>(io);
}

fn signs<T: Number>(io: &mut Io<'_>) {
    let [a, b, c, d]: [Point2<World, Length, T>; 4] = io.draw();
    let [p, q, r, s, t]: [Point3<World, Length, T>; 5] = io.draw();
    // A repeated point is a tie at any size, which only the exact path can settle.
    let (d, t) = if io.draw() { (d, t) } else { (a, p) };
    calls! { io;
        orient2d(a, b, d);
        in_circle(a, b, c, d);
        in_ring(&[a, b, c], d);
        segment_contact([a, b], [c, d]);
        compare_distances([a, b], [b, d]);
        orient3d(p, q, r, t);
        in_sphere(p, q, r, s, t);
        compare_distances([p, q], [q, t]);
    }
}

fn area<T: Float>(io: &mut Io<'_>) {
    let [a, b, c]: [Point2<World, Length, T>; 3] = io.draw();
    calls! { io;
        signed_area(a, b, c);
    }
}
