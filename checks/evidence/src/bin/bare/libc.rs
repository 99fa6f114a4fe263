//! Start and output on the host, so that the proof covers its code as well.

use core::ffi::c_int;

#[link(name = "c")]
unsafe extern "C" {
    safe fn putchar(byte: c_int) -> c_int;
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    crate::run();
    0
}

/// The prebuilt `compiler_builtins` names this, though nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

pub fn put(byte: u8) {
    putchar(byte.into());
}

pub fn measured(_: &str, work: impl FnOnce()) {
    work();
}
