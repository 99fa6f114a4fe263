//! Shuffles across the halves of a register are slow, so each half works on vectors of its own. Three
//! halves hold a whole number of vectors, and a lane is never the same axis in two of them. So blends
//! alone gather each axis, in a scrambled order. Turning y by one lane and z by two lines them up.

use fearless_simd::{
    Avx2, Level, Select, Simd, SimdBase, SimdCombine, SimdFloat, SimdMask, SimdSplit, f32x8, f64x4,
};
use num_traits::ConstZero;

use super::{Job, Lists};
use crate::batch::dispatch::level;
use crate::scalar::Ieee;
use crate::scalar::math::same_type;
use crate::vector::Vector;

trait Register:
    SimdFloat<Avx2, Element: Ieee, Block: SimdCombine<Avx2, Combined = Self>>
    + SimdSplit<Avx2, Split = <Self as SimdBase<Avx2>>::Block>
{
}

impl Register for f32x8<Avx2> {}
impl Register for f64x4<Avx2> {}

#[inline(always)]
pub fn run<const D: usize, T: Ieee, A, B>(job: Job<T>, lists: Lists<'_, D, T, A, B>) -> usize {
    let (3, Level::Avx2(simd)) = (D, level()) else {
        return 0;
    };
    simd.vectorize(
        #[inline(always)]
        move || match (same_type(job), same_type(job)) {
            (Some(job), _) => in_blocks::<8, f32x8<Avx2>, D, T, A, B>(simd, job, lists),
            (_, Some(job)) => in_blocks::<4, f64x4<Avx2>, D, T, A, B>(simd, job, lists),
            _ => 0,
        },
    )
}

#[inline(always)]
fn in_blocks<const LANES: usize, V: Register, const D: usize, T: Ieee, A, B>(
    simd: Avx2,
    job: Job<V::Element>,
    lists: Lists<'_, D, T, A, B>,
) -> usize {
    // Each job gets a loop of its own.
    match job {
        Job::Move(..) => each_block::<LANES, V, D, T, A, B>(simd, job, lists),
        Job::Normalize => each_block::<LANES, V, D, T, A, B>(simd, Job::Normalize, lists),
    }
}

#[inline(always)]
fn each_block<const LANES: usize, V: Register, const D: usize, T: Ieee, A, B>(
    simd: Avx2,
    job: Job<V::Element>,
    lists: Lists<'_, D, T, A, B>,
) -> usize {
    match lists {
        Lists::Between(from, to) => {
            let blocks = to
                .as_chunks_mut::<LANES>()
                .0
                .iter_mut()
                .zip(from.as_chunks::<LANES>().0);
            let count = blocks.len() * LANES;
            for (to, from) in blocks {
                store(on_block::<V>(simd, job, load(simd, from)), to);
            }
            count
        }
        Lists::InPlace(list) => {
            let (blocks, _) = list.as_chunks_mut::<LANES>();
            for block in &mut *blocks {
                store(on_block::<V>(simd, job, load(simd, block)), block);
            }
            blocks.len() * LANES
        }
    }
}

/// The last operation comes after packing, or the compiler would undo the blends number by number.
#[inline(always)]
fn on_block<V: Register>(simd: Avx2, job: Job<V::Element>, packed: [V; 3]) -> [V; 3] {
    let [x, y, z] = unpack(simd, packed);
    match job {
        Job::Move([[a, b, c], [d, e, f], [g, h, i]], [p, q, r]) => {
            let [a, b, c] = pack(
                simd,
                [
                    x * a + y * b + z * c,
                    x * d + y * e + z * f,
                    x * g + y * h + z * i,
                ],
            );
            let [p, q, r] = pack(
                simd,
                [V::splat(simd, p), V::splat(simd, q), V::splat(simd, r)],
            );
            [a + p, b + q, c + r]
        }
        Job::Normalize => {
            let ([a, b, c], [p, q, r]) = (packed, pack(simd, [(x * x + y * y + z * z).sqrt(); 3]));
            [a / p, b / q, c / r]
        }
    }
}

#[inline(always)]
fn unpack<V: Register>(simd: Avx2, packed: [V; 3]) -> [V; 3] {
    let [x, y, z] = [
        gather(simd, packed, 0),
        gather(simd, packed, 1),
        gather(simd, packed, 2),
    ];
    [
        x,
        y.slide_within_blocks::<1>(y),
        z.slide_within_blocks::<2>(z),
    ]
}

#[inline(always)]
fn pack<V: Register>(simd: Avx2, [x, y, z]: [V; 3]) -> [V; 3] {
    let y = match V::Block::LEN {
        4 => y.slide_within_blocks::<3>(y),
        _ => y.slide_within_blocks::<1>(y),
    };
    let axes = [x, y, z.slide_within_blocks::<2>(z)];
    [
        scatter(simd, axes, 0),
        scatter(simd, axes, 1),
        scatter(simd, axes, 2),
    ]
}

/// Number by number, which the compiler joins into whole loads. Vector by vector, it does not.
#[inline(always)]
fn load<V: Register, const D: usize, T: Ieee, A>(simd: Avx2, block: &[Vector<D, T, A>]) -> [V; 3] {
    let number = |index: usize| {
        let number = block
            .get(index / 3)
            .and_then(|vector| vector.raw.get(index % 3));
        number
            .copied()
            .and_then(same_type)
            .unwrap_or(V::Element::ZERO)
    };
    let half = |half: usize| V::Block::from_fn(simd, |lane| number(half * V::Block::LEN + lane));
    [
        half(0).combine(half(3)),
        half(1).combine(half(4)),
        half(2).combine(half(5)),
    ]
}

#[inline(always)]
fn store<V: Register, const D: usize, T: Ieee, B>(
    [a, b, c]: [V; 3],
    block: &mut [Vector<D, T, B>],
) {
    store_register(a, 0, block);
    store_register(b, 1, block);
    store_register(c, 2, block);
}

#[inline(always)]
fn store_register<V: Register, const D: usize, T: Ieee, B>(
    register: V,
    first: usize,
    block: &mut [Vector<D, T, B>],
) {
    let (low, high) = register.split();
    store_half::<V, D, T, B>(low, first, block);
    store_half::<V, D, T, B>(high, first + 3, block);
}

#[inline(always)]
fn store_half<V: Register, const D: usize, T: Ieee, B>(
    numbers: V::Block,
    half: usize,
    block: &mut [Vector<D, T, B>],
) {
    for (lane, &number) in numbers.as_slice().iter().enumerate() {
        let index = half * V::Block::LEN + lane;
        if let Some(slot) = block
            .get_mut(index / 3)
            .and_then(|vector| vector.raw.get_mut(index % 3))
        {
            *slot = same_type(number).unwrap_or(*slot);
        }
    }
}

/// The lanes of a register that hold an axis.
#[inline(always)]
fn lanes_of<V: Register>(simd: Avx2, register: usize, axis: usize) -> V::Mask {
    let half = V::Block::LEN;
    let holds = |lane: usize| u64::from((register * half + lane % half) % 3 == axis) << lane;
    V::Mask::from_bitmask(simd, (0..V::LEN).map(holds).sum())
}

#[inline(always)]
fn gather<V: Register>(simd: Avx2, [a, b, c]: [V; 3], axis: usize) -> V {
    lanes_of::<V>(simd, 0, axis).select(a, lanes_of::<V>(simd, 1, axis).select(b, c))
}

#[inline(always)]
fn scatter<V: Register>(simd: Avx2, [x, y, z]: [V; 3], register: usize) -> V {
    lanes_of::<V>(simd, register, 0).select(x, lanes_of::<V>(simd, register, 1).select(y, z))
}
