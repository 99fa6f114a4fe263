//! Calls the whole heap-free API of `trueframe`, from a [`Source`] of inputs into a [`Sink`].
//! `run` builds it for several targets and compares what comes out.
#![no_std]
#![forbid(unsafe_code)]

mod digest;
mod draw;
mod record;
mod sections;
mod stream;

use core::hint::black_box;
use core::panic::Location;

pub use digest::Digest;
pub use sections::{FLOAT_TEXT, PLANTED_PANIC, PLANTED_SINE, SECTIONS};
pub use stream::Stream;

use draw::Draw;
use record::Record;

/// How many sets of inputs each section gets.
const ROUNDS: u32 = 240;

/// Where inputs come from.
pub trait Source {
    /// Starts a set of inputs that are used together.
    fn start_round(&mut self, round: u32);
    fn bits(&mut self) -> u64;
    fn integer(&mut self) -> i64;
    fn single(&mut self) -> f32;
    fn double(&mut self) -> f64;
}

/// Where results go.
pub trait Sink {
    /// Starts the result of the call written at `place`.
    fn start_result(&mut self, place: &'static Location<'static>);
    fn word(&mut self, word: u64);
}

/// The calls to one part of the API.
#[derive(Clone, Copy)]
pub struct Section {
    pub name: &'static str,
    calls: fn(&mut Io<'_>),
}

impl Section {
    pub fn run(self, source: &mut dyn Source, sink: &mut dyn Sink) {
        for round in 0..ROUNDS {
            source.start_round(round);
            (self.calls)(&mut Io { source, sink });
        }
    }
}

struct Io<'a> {
    source: &'a mut dyn Source,
    sink: &'a mut dyn Sink,
}

impl Io<'_> {
    /// A value of which the optimiser knows only the type.
    #[inline(never)]
    fn draw<V: Draw>(&mut self) -> V {
        black_box(V::draw(self))
    }

    /// Draws until a constructor accepts its inputs.
    fn valid<V: Draw, R, E>(&mut self, make: impl Fn(V) -> Result<R, E>) -> R {
        loop {
            if let Ok(value) = make(self.draw()) {
                return value;
            }
        }
    }

    /// A length of at most `limit`, which is itself the most likely.
    fn length(&mut self, limit: usize) -> usize {
        let length = usize::from(self.draw::<u16>()) % (2 * limit);
        black_box(length.min(limit))
    }

    /// Not inlined, so that each call is compiled by itself and gives its stack back.
    #[inline(never)]
    #[track_caller]
    fn call<R: Record>(&mut self, call: impl FnOnce() -> R) {
        self.sink.start_result(Location::caller());
        call().record(self.sink);
    }
}
