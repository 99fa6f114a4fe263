//! One library's way to do a job, with the answer that it gave.

use std::hint::black_box;
use std::ops::{Deref, DerefMut};
use std::time::Instant;

pub const OURS: &str = "trueframe";

/// Items that start 16 bytes into a page, as those of a large `Vec` do with glibc. No contender
/// gets luckier with cache lines than another, or than a user would.
#[repr(C, align(4096))]
pub struct Placed<Items: ?Sized> {
    header: [u8; 16],
    items: Items,
}

pub type Buffer<T> = Box<Placed<[T]>>;

#[inline(never)]
pub fn buffer<const N: usize, T>(item: impl FnMut(usize) -> T) -> Buffer<T> {
    Box::new(Placed::<[T; N]> {
        header: [0; 16],
        items: std::array::from_fn(item),
    })
}

impl<T> Deref for Placed<[T]> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.items
    }
}

impl<T> DerefMut for Placed<[T]> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.items
    }
}

pub struct Contender<'a> {
    pub name: &'static str,
    pub answer: Vec<f64>,
    work: Box<dyn FnMut() + 'a>,
}

impl<'a> Contender<'a> {
    /// `work` changes `state`, from which `read` takes the answer after the first run.
    pub fn new<State: 'a>(
        name: &'static str,
        mut state: State,
        work: impl Fn(&mut State) + 'a,
        read: impl FnOnce(&State) -> Vec<f64>,
    ) -> Self {
        work(&mut state);
        Self {
            name,
            answer: read(&state),
            work: Box::new(move || work(black_box(&mut state))),
        }
    }

    /// `work` returns its result. Dropping that counts toward the time.
    pub fn returning<R>(
        name: &'static str,
        work: impl Fn() -> R + 'a,
        read: impl FnOnce(R) -> Vec<f64>,
    ) -> Self {
        Self {
            name,
            answer: read(work()),
            work: Box::new(move || drop(black_box(black_box(&work)()))),
        }
    }

    /// `operation` on each of `N` items, out of place.
    pub fn each<const N: usize, A: Copy + 'a, R: Copy + 'a, T: Into<f64>, const D: usize>(
        name: &'static str,
        item: impl FnMut(usize) -> A,
        operation: impl Fn(A) -> R + 'a,
        read: impl Fn(R) -> [T; D],
    ) -> Self {
        let items = buffer::<N, A>(item);
        let first = operation(items[0]);
        Self::new(
            name,
            (items, buffer::<N, R>(|_| first)),
            move |(items, results)| map(items, results, &operation),
            |(_, results)| numbers(results.iter().map(|&result| read(result))),
        )
    }

    /// The mean time of `runs` runs, in seconds.
    pub fn time(&mut self, runs: u32) -> f64 {
        let start = Instant::now();
        for _ in 0..runs {
            (self.work)();
        }
        start.elapsed().as_secs_f64() / f64::from(runs)
    }
}

#[inline(never)]
fn map<A: Copy, R>(items: &[A], results: &mut [R], operation: &impl Fn(A) -> R) {
    for (result, &item) in results.iter_mut().zip(items) {
        *result = operation(item);
    }
}

/// Results as one list, the form in which answers are compared.
pub fn numbers<T: Into<f64>, const D: usize>(items: impl IntoIterator<Item = [T; D]>) -> Vec<f64> {
    items.into_iter().flatten().map(Into::into).collect()
}
