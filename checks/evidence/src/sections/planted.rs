//! Faults that `run` must find, to show that it can fail.

use trueframe::prelude::*;

use super::World;
use crate::Io;

/// The source never gives this number, so only an opaque input keeps the panic.
pub fn panic(io: &mut Io<'_>) {
    let point: Point3<World> = io.draw();
    calls! { io;
        point.to_array()[3 * usize::from(point.x() == meters(1234.5))];
    }
}

#[expect(clippy::disallowed_methods, reason = "this is the planted fault")]
pub fn sine(io: &mut Io<'_>) {
    let angles: [f64; 16] = io.draw();
    calls! { io;
        angles.map(num_traits::Float::sin);
    }
}
