//! The calls, one file for each module of the crate.

/// Records each expression as one result.
macro_rules! calls {
    ($io:ident; $($call:expr;)+) => {
        $($io.call(|| $call);)+
    };
}

mod batch;
mod camera;
mod earth;
mod geodetic;
mod grid;
mod inertial;
mod matrix;
mod motion;
mod planted;
mod points;
mod predicates;
mod shape;
mod state;
mod text;
mod timeline;
mod transform;
mod units;
mod vector;

use core::fmt::Display;

use trueframe::predicates::Exact;
use trueframe::scalar::Ieee;

use crate::Section;
use crate::draw::Draw;
use crate::record::Record;

trueframe::frame!(World: Ned);
trueframe::frame!(Map: Enu);
trueframe::frame!(Body: Frd);
trueframe::frame!(Sensor: Flu);
trueframe::frame!(Lens: Camera);

trait Number: Exact + Display + Draw + Record {}
impl<T: Exact + Display + Draw + Record> Number for T {}

trait Float: Number + Ieee {}
impl<T: Number + Ieee> Float for T {}

macro_rules! section {
    ($name:ident) => {
        Section {
            name: stringify!($name),
            calls: $name::all,
        }
    };
}

/// Everything that is held free of panic paths.
pub const SECTIONS: [Section; 17] = [
    section!(vector),
    section!(units),
    section!(matrix),
    section!(transform),
    section!(shape),
    section!(predicates),
    section!(points),
    section!(geodetic),
    section!(earth),
    section!(camera),
    section!(grid),
    section!(batch),
    section!(motion),
    section!(timeline),
    section!(state),
    section!(inertial),
    section!(text),
];

/// Apart from the rest, because `core` has panic paths in its code that formats floats.
pub const FLOAT_TEXT: Section = Section {
    name: "float-text",
    calls: text::floats,
};

/// Must fail to link where panic paths are refused.
pub const PLANTED_PANIC: Section = Section {
    name: "planted-panic",
    calls: planted::panic,
};

/// Must give other bits once `num-traits/std` is on.
pub const PLANTED_SINE: Section = Section {
    name: "planted-sine",
    calls: planted::sine,
};
