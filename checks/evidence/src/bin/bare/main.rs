//! Prints the digests with neither `std` nor an allocator. It links only if no panic path is
//! left, so the program that is proved is also the one that runs.
#![no_std]
#![no_main]

#[cfg_attr(target_os = "none", path = "cortex_m.rs")]
#[cfg_attr(not(target_os = "none"), path = "libc.rs")]
mod platform;

use core::panic::PanicInfo;

use trueframe_evidence::{Digest, PLANTED_PANIC, SECTIONS, Section, Stream};

fn run() {
    let mut digest = Digest::default();
    if cfg!(planted) {
        return report(PLANTED_PANIC, &mut digest);
    }
    for section in SECTIONS {
        report(section, &mut digest);
    }
}

fn report(section: Section, digest: &mut Digest) {
    platform::measured(section.name, || section.run(&mut Stream::default(), digest));
    print_figure("digest", section.name, digest.results);
    print(" ");
    print_digits::<16>(digest.value, 16);
    print("\n");
}

// Not `core::fmt`, so that the harness adds no panic path of its own.
fn print(text: &str) {
    text.bytes().for_each(platform::put);
}

fn print_figure(kind: &str, name: &str, figure: u64) {
    [kind, " ", name, " "].into_iter().for_each(print);
    print_digits::<10>(figure, figure.checked_ilog10().unwrap_or(0) as usize + 1);
}

fn print_digits<const BASE: u64>(mut number: u64, count: usize) {
    let mut digits = [0; 20];
    for slot in &mut digits {
        let digit = (number % BASE) as u8;
        *slot = digit + if digit < 10 { b'0' } else { b'a' - 10 };
        number /= BASE;
    }
    digits.into_iter().take(count).rev().for_each(platform::put);
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        /// Defined nowhere. Every panic ends here, so the link fails unless all are unreachable.
        safe fn a_panic_path_survives() -> !;
    }
    a_panic_path_survives()
}
