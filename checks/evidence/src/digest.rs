//! A sink that boils results down to one number.

use core::panic::Location;

use crate::Sink;
use crate::stream::mix;

#[derive(Clone, Copy, Default)]
pub struct Digest {
    pub results: u64,
    pub value: u64,
}

impl Sink for Digest {
    fn start_result(&mut self, _: &'static Location<'static>) {
        self.results += 1;
    }

    /// Each step is one to one, so a change in a single word always changes the digest.
    fn word(&mut self, word: u64) {
        self.value = mix(self.value ^ word).wrapping_add(1);
    }
}
