//! How time and memory grow at ten times the input. Arguments pick sections by name.

mod batch;
mod grids;
mod points;
mod regions;
mod solids;

use std::hint::black_box;
use std::time::Instant;

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

const SECTIONS: &[(&str, fn())] = &[
    ("batch", batch::run),
    ("grids", grids::run),
    ("points", points::run),
    ("regions", regions::run),
    ("solids", solids::run),
];

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    peak_bytes: f64,
}

/// The best time of up to nine runs, and the most heap that one run added.
fn cost<R>(mut job: impl FnMut() -> R) -> Cost {
    let (mut seconds, mut peak_bytes, began) = (f64::INFINITY, 0.0, Instant::now());
    for run in 0..9 {
        if run >= 2 && began.elapsed().as_secs() >= 2 {
            break;
        }
        HEAP.reset_peak_usage();
        let (before, start) = (HEAP.current_usage(), Instant::now());
        let result = black_box(job());
        seconds = seconds.min(start.elapsed().as_secs_f64());
        peak_bytes = (HEAP.peak_usage() - before) as f64;
        drop(result);
    }
    Cost {
        seconds,
        peak_bytes,
    }
}

/// One row, for a job at `size` and at ten times that.
fn report(job: &str, size: usize, measure: impl FnMut(usize) -> Cost) {
    report_per(job, size, size * 10, measure);
}

/// Like [`report`], with the cost shared among `shares`, such as a fixed number of queries.
fn report_per(job: &str, size: usize, shares: usize, mut measure: impl FnMut(usize) -> Cost) {
    let (small, large, items) = (measure(size), measure(size * 10), size * 10);
    println!(
        "| {job} | {items} | {:.2} ms | {:.2} ns | {:.1} B | {:.1} × | {:.1} × |",
        large.seconds * 1e3,
        large.seconds * 1e9 / shares as f64,
        large.peak_bytes / shares as f64,
        large.seconds / small.seconds,
        large.peak_bytes.max(1.0) / small.peak_bytes.max(1.0),
    );
}

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    println!(
        "| Job | Items | Time | Time each | Peak heap each | Time over a tenth | Heap over a tenth |"
    );
    println!("|---|---|---|---|---|---|---|");
    for (name, run) in SECTIONS {
        if wanted.is_empty() || wanted.iter().any(|wish| wish == name) {
            run();
        }
    }
}
