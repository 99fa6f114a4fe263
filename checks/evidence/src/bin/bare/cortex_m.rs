//! Start, output and measurement on a Cortex-M4F. No runtime crate, so the sizes are ours alone.

use core::arch::{asm, global_asm};

const PAINT: u32 = 0xc5c5_5c5c;

// Semihosting operations, and the two reasons for an exit.
const WRITE_CHARACTER: usize = 0x03;
const EXIT: usize = 0x18;
const FINISHED: usize = 0x2_0026;
const FAILED: usize = 0x2_0023;

// Placed by `link.x`.
unsafe extern "C" {
    static stack_bottom: u32;
    static stack_top: u32;
    static flash_end: u8;
}

// The FPU is off at reset, and must be on before any compiled code runs.
global_asm!(
    ".section .vectors, \"a\"",
    ".word stack_top, reset",
    ".rept 14",
    ".word {fault}",
    ".endr",
    ".section .text.reset, \"ax\"",
    ".global reset",
    ".thumb_func",
    "reset:",
    "ldr r0, =0xe000ed88",
    "ldr r1, =0x00f00000",
    "str r1, [r0]",
    "dsb",
    "isb",
    "b {start}",
    ".ltorg",
    fault = sym fault,
    start = sym start,
);

extern "C" fn start() -> ! {
    crate::run();
    crate::print_figure("flash", "all", (&raw const flash_end).addr() as u64);
    crate::print("\n");
    exit(true)
}

extern "C" fn fault() -> ! {
    crate::print("fault\n");
    exit(false)
}

fn semihost(operation: usize, argument: usize) {
    // SAFETY: the emulator only reads what `argument` points to, and writes only r0.
    unsafe { asm!("bkpt 0xab", inout("r0") operation => _, in("r1") argument, options(nostack)) };
}

pub fn put(byte: u8) {
    semihost(WRITE_CHARACTER, (&raw const byte).expose_provenance());
}

fn exit(success: bool) -> ! {
    loop {
        semihost(EXIT, if success { FINISHED } else { FAILED });
    }
}

/// Paints the free stack, and afterwards prints how deep the paint is gone.
pub fn measured(name: &str, work: impl FnOnce()) {
    let (bottom, top) = (&raw const stack_bottom, &raw const stack_top);
    // SAFETY: with no interrupts, nothing lives below the stack pointer.
    unsafe {
        asm!(
            "mov {end}, sp",
            "2: str {paint}, [{at}], #4",
            "cmp {at}, {end}",
            "blo 2b",
            at = inout(reg) bottom => _,
            end = out(reg) _,
            paint = in(reg) PAINT,
        );
    }
    work();
    let mut deepest = bottom;
    // SAFETY: the scan is within RAM, and stops at this function's own frame at the latest.
    while unsafe { deepest.read_volatile() } == PAINT {
        deepest = deepest.wrapping_add(1);
    }
    crate::print_figure("stack", name, (top.addr() - deepest.addr()) as u64);
    crate::print("\n");
}
