use core::fmt::Write;
use core::hint::black_box;

use trueframe::Error;
use trueframe::geodetic::{Geodetic, LookAngles};
use trueframe::grid::{Cell, GridBox};
use trueframe::prelude::*;
use trueframe::vector::Key;

use super::{Body, Float, World};
use crate::Io;
use crate::record::Text;

macro_rules! text {
    ($($format:tt)+) => {
        Text(|out: &mut dyn Write| write!(out, $($format)+))
    };
}

/// The crate's own formatting code is the same for every number type.
pub fn all(io: &mut Io<'_>) {
    let (point, cell): (Point3<World, Length, i32>, Cell) = io.draw();
    let unnamed: Quantity<Quotient<Mass, Area>, i64> = io.draw();
    let [expected, found]: [usize; 2] = io.draw();
    // Opaque, so the code for every variant is linked.
    let error = black_box(Error::WrongLength { expected, found });
    calls! { io;
        text!("{point} {point:?} {point:+8} {:?}", Key(point));
        text!("{unnamed} {unnamed:?}");
        text!("{}", Length::display(point.x()));
        text!("{cell}");
        text!("{error}");
    }
}

pub fn floats(io: &mut Io<'_>) {
    shapes::<f32>(io);
    shapes::<f64>(io);
    let ((place, sight), area): ((Geodetic, LookAngles), GridBox) = io.draw();
    calls! { io;
        text!("{place} {place:.3} {place:?} {sight:?}");
        text!("{area:?} {area:#?} {:?}", GridBox::new(area.bottom_right(), area.top_left()));
    }
}

fn shapes<T: Float>(io: &mut Io<'_>) {
    let (point, speed): (Point3<World, Length, T>, Quantity<Velocity, T>) = io.draw();
    let pose: Isometry3<Body, World, Length, T> = io.draw();
    let turn: Rotation2<Body, World, T> = io.draw();
    let (axis, plane): (Axis2<World, Length, T>, Line2<World, Length, T>) = io.draw();
    let (segment, bounds): (Segment2<World, Length, T>, Bounds2<World, Length, T>) = io.draw();
    calls! { io;
        text!("{point} {point:.2} {point:?} {speed} {speed:9.1?}");
        text!("{pose:?} {turn:?} {:?} {:?}", Matrix::from(turn), Affine::from(pose));
        text!("{axis:?} {plane:?} {segment:?} {bounds:#?}");
    }
}
