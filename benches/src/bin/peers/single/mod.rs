//! Single operations, each in a plain loop, against the peers of our layout: three packed numbers
//! for a vector, a quaternion for a rotation, and one of each for a pose.

mod libraries;

use std::any::type_name;
use std::hint::black_box;

use trueframe_benches::scattered;

use crate::contender::{Buffer, Contender, buffer, numbers};
use crate::table::{Job, Table, Target};
pub use libraries::Number;

/// Two inputs and an output of `f64` vectors then fit in a 32 KiB first-level cache.
const ITEMS: usize = 256;

const PLAIN: Target = Target::Within(1.05);
const GUARDED: Target = Target::Within(1.25);

/// Every library gives its contenders in this order.
const JOBS: [(&str, Target); 15] = [
    ("Add", PLAIN),
    ("Subtract", PLAIN),
    ("Scale", PLAIN),
    ("Dot", PLAIN),
    ("Cross", PLAIN),
    ("Rotate, a rotation each", PLAIN),
    ("Rotate, one rotation for all", PLAIN),
    ("Transform a point, a pose each", PLAIN),
    ("Transform a point, one pose for all", PLAIN),
    ("Length", GUARDED),
    ("Direction", GUARDED),
    ("Length, in a loop that is not vectorised", GUARDED),
    ("Direction, in a loop that is not vectorised", GUARDED),
    ("Compose rotations", GUARDED),
    ("Compose poses", GUARDED),
];

type Contenders = [Contender<'static>; JOBS.len()];

fn simulated<const D: usize, T: Number, R>(seed: u64, make: impl Fn([T; D]) -> R) -> Vec<R> {
    let raw = scattered::<D>(ITEMS, seed).into_iter();
    raw.map(|item| make(item.map(T::narrow))).collect()
}

/// Unit quaternions as x, y, z, w.
fn rotations<T: Number, R>(seed: u64, make: impl Fn([T; 4]) -> R) -> Vec<R> {
    let unit = |raw: [f64; 4]| {
        let length = raw.iter().map(|part| part * part).sum::<f64>().sqrt();
        make(raw.map(|part| T::narrow(part / length)))
    };
    scattered(ITEMS, seed).into_iter().map(unit).collect()
}

/// The same simulated numbers in one library's types.
struct Inputs<T, V, P, R, X> {
    factors: Vec<T>,
    vectors: [Vec<V>; 2],
    points: Vec<P>,
    rotations: [Vec<R>; 2],
    poses: [Vec<X>; 2],
}

impl<T: Number, V, P, R: Copy, X> Inputs<T, V, P, R, X> {
    fn new(
        vector: fn([T; 3]) -> V,
        point: fn([T; 3]) -> P,
        rotation: fn([T; 4]) -> R,
        pose: fn(R, [T; 3]) -> X,
    ) -> Self {
        let poses = |seed: u64| {
            let origins = simulated(seed + 2, |origin| origin);
            let parts = rotations(seed, rotation).into_iter().zip(origins);
            parts.map(|(turn, origin)| pose(turn, origin)).collect()
        };
        Self {
            factors: simulated(1, |[factor]| factor),
            vectors: [2, 3].map(|seed| simulated(seed, vector)),
            points: simulated(4, point),
            rotations: [5, 6].map(|seed| rotations(seed, rotation)),
            poses: [7, 8].map(poses),
        }
    }
}

/// Makes the contenders of the library with this name.
struct Library(&'static str);

impl Library {
    fn unary<A: Copy + 'static, R: Copy + 'static, T: Number, const D: usize>(
        &self,
        items: &[A],
        operation: impl Fn(A) -> R + 'static,
        read: impl Fn(R) -> [T; D],
    ) -> Contender<'static> {
        Contender::each::<ITEMS, _, _, _, _>(self.0, |index| items[index], operation, read)
    }

    /// As in code that handles one vector at a time.
    fn alone<A: Copy + 'static, R: Copy + 'static, T: Number, const D: usize>(
        &self,
        items: &[A],
        operation: impl Fn(A) -> R + 'static,
        read: impl Fn(R) -> [T; D],
    ) -> Contender<'static> {
        let fenced = move |item: A| {
            black_box(());
            operation(item)
        };
        self.unary(items, fenced, read)
    }

    /// With one left operand for all, so that the compiler may prepare it outside the loop.
    fn shared<A: Copy + 'static, B: Copy + 'static, T: Number, const D: usize>(
        &self,
        left: A,
        right: &[B],
        operation: impl Fn(A, B) -> B + 'static,
        read: impl Fn(B) -> [T; D],
    ) -> Contender<'static> {
        let left = black_box(left);
        self.unary(right, move |right| operation(left, right), read)
    }

    fn binary<A, B, R, T: Number, const D: usize>(
        &self,
        left: &[A],
        right: &[B],
        operation: impl Fn(A, B) -> R + 'static,
        read: impl Fn(R) -> [T; D],
    ) -> Contender<'static>
    where
        A: Copy + 'static,
        B: Copy + 'static,
        R: Copy + 'static,
    {
        let first = operation(left[0], right[0]);
        Contender::new(
            self.0,
            (placed(left), placed(right), placed(&[first; ITEMS])),
            move |(left, right, results)| zip(left, right, results, &operation),
            |(_, _, results)| numbers(results.iter().map(|&result| read(result))),
        )
    }
}

fn placed<T: Copy>(items: &[T]) -> Buffer<T> {
    buffer::<ITEMS, T>(|index| items[index])
}

#[inline(never)]
fn zip<A: Copy, B: Copy, R>(
    left: &[A],
    right: &[B],
    results: &mut [R],
    operation: &impl Fn(A, B) -> R,
) {
    for ((result, &left), &right) in results.iter_mut().zip(left).zip(right) {
        *result = operation(left, right);
    }
}

fn run_in<T: Number>(table: &mut Table, epsilon: f64) {
    let mut libraries = [
        libraries::ours::<T>(),
        libraries::glam::<T>(),
        libraries::nalgebra::<T>(),
        libraries::euclid::<T>(),
    ]
    .map(Contenders::into_iter);
    for (name, target) in JOBS {
        let job = Job {
            name: &format!("{name}, `{}`", type_name::<T>()),
            items: ITEMS,
            tolerance: 32.0 * epsilon,
            target,
        };
        table.race(job, libraries.iter_mut().filter_map(Iterator::next));
    }
}

pub fn run(table: &mut Table) {
    run_in::<f32>(table, f32::EPSILON.into());
    run_in::<f64>(table, f64::EPSILON);
}
