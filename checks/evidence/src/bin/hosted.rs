//! Prints the digests on an operating system. `trace` prints every result instead, to find where
//! two builds part; `flip` plants a difference of one bit.

use std::panic::Location;

use trueframe_evidence::{Digest, FLOAT_TEXT, PLANTED_SINE, SECTIONS, Sink, Stream};

struct Trace;

impl Sink for Trace {
    fn start_result(&mut self, place: &'static Location<'static>) {
        print!("\n{place}");
    }

    fn word(&mut self, word: u64) {
        print!(" {word:x}");
    }
}

/// Changes the last bit of one word.
struct Flip<'a> {
    digest: &'a mut Digest,
    is_pending: bool,
}

impl Sink for Flip<'_> {
    fn start_result(&mut self, place: &'static Location<'static>) {
        self.digest.start_result(place);
    }

    fn word(&mut self, word: u64) {
        let flip = std::mem::take(&mut self.is_pending);
        self.digest.word(word ^ u64::from(flip));
    }
}

fn main() {
    let mode = std::env::args().nth(1).unwrap_or_default();
    let mut digest = Digest::default();
    for section in SECTIONS.into_iter().chain([FLOAT_TEXT, PLANTED_SINE]) {
        if mode == "trace" {
            section.run(&mut Stream::default(), &mut Trace);
            continue;
        }
        let mut sink = Flip {
            is_pending: mode == "flip" && digest.results == 0,
            digest: &mut digest,
        };
        section.run(&mut Stream::default(), &mut sink);
        write_line(&format!(
            "digest {} {} {:016x}",
            section.name, digest.results, digest.value
        ));
    }
}

#[cfg(not(target_arch = "wasm32"))]
fn write_line(line: &str) {
    println!("{line}");
}

/// WebAssembly has no standard output.
#[cfg(target_arch = "wasm32")]
fn write_line(line: &str) {
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        safe fn write_byte(byte: u8);
    }
    line.bytes()
        .chain([b'\n'])
        .for_each(|byte| write_byte(byte));
}
