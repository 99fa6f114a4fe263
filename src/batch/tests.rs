//! Each batch result against the single-point function, at every instruction level of this machine.
//! They are unit tests because only the crate can force a level.

extern crate std;

use std::vec;
use std::vec::Vec;

use fastrand::Rng;

use super::{Batch, VectorBatch};
use crate::prelude::*;
use crate::scalar::Ieee;
use crate::transform::Rotatable;
use crate::vector::Dim;
use crate::{Error, points};

type Point<const D: usize, T> = PointN<D, Unframed, Length, T>;

fn at_every_level(check: impl Fn()) {
    let mut levels = 0;
    super::at_each_level(|_| {
        check();
        levels += 1;
    });
    assert!(levels > 0);
}

#[cfg(all(feature = "simd", feature = "std", target_arch = "x86_64"))]
#[test]
fn a_forced_level_is_the_one_that_runs() {
    let has_sse4 = || super::dispatch::level().as_sse4_2().is_some();
    let unforced = has_sse4();
    super::at_each_level(|name| assert_eq!(has_sse4(), name != "SSE2"));
    assert_eq!(has_sse4(), unforced);
}

fn bits<const D: usize, T: Ieee>(numbers: [T; D]) -> [u64; D] {
    numbers.map(|x| {
        if x.is_nan() {
            0
        } else {
            x.into().to_bits() ^ 1
        }
    })
}

fn all_bits<const D: usize, T: Ieee>(
    points: impl IntoIterator<Item = Point<D, T>>,
) -> Vec<[u64; D]> {
    points
        .into_iter()
        .map(|point| bits(point.into_raw()))
        .collect()
}

/// Ordinary numbers, ties, and now and then one from the ends of the range.
fn draw<const D: usize, T: Ieee>(rng: &mut Rng, oddness: usize) -> Point<D, T> {
    let odd = [
        T::zero(),
        -T::zero(),
        T::min_positive_value(),
        T::max_value(),
        -T::max_value(),
        T::infinity(),
        T::nan(),
    ];
    Point::from_raw([(); D].map(|()| match rng.usize(..20) {
        0 if oddness > 0 => odd[rng.usize(..oddness)],
        1..8 => T::from(rng.i8(-1..2)).unwrap(),
        _ => T::from(rng.f64() * 20.0 - 10.0).unwrap(),
    }))
}

fn queries_agree<const D: usize, T: Ieee>(
    batch: &(impl Batch<D, Unframed, Length, T> + ?Sized),
    list: &[Point<D, T>],
    rng: &mut Rng,
) {
    let (target, other) = (draw::<D, T>(rng, 0), draw::<D, T>(rng, 0));
    let plane = Plane::through(
        target,
        target
            .direction_to(other)
            .unwrap_or(DirectionN::tagged(crate::vector::raw::basis(0))),
    )
    .unwrap();
    let bounds = points::bounding_box([target, other]).unwrap();
    let corners = |bounds: Bounds<D, Unframed, Length, T>| all_bits([bounds.min(), bounds.max()]);
    assert_eq!(
        batch.bounding_box().map(corners),
        points::bounding_box(list).map(corners)
    );
    assert_eq!(
        batch.centroid().map(|mean| all_bits([mean])),
        points::centroid(list).map(|mean| all_bits([mean]))
    );

    let mut lengths = vec![meters(T::one()); list.len()];
    let agree = |found: &[Quantity<Length, T>],
                 single: &dyn Fn(Point<D, T>) -> Quantity<Length, T>| {
        found
            .iter()
            .zip(list)
            .all(|(found, &point)| bits([found.into_raw()]) == bits([single(point).into_raw()]))
    };
    batch.offsets_from(plane, &mut lengths).unwrap();
    assert!(agree(&lengths, &|point| plane.offset(point)));
    batch.distances_to(target, &mut lengths).unwrap();
    assert!(agree(&lengths, &|point| point.distance_to(target)));

    let all_finite = list.iter().all(|point| point.is_finite());
    let nearest = (0..list.len()).reduce(|best, index| {
        if lengths[index] < lengths[best] {
            index
        } else {
            best
        }
    });
    let expected = match nearest {
        None => Err(Error::Empty),
        Some(_) if !all_finite => Err(Error::NotFinite),
        Some(index) if !lengths[index].is_finite() => Err(Error::Overflow),
        Some(index) => Ok((index, list[index], lengths[index])),
    };
    assert_eq!(
        batch
            .nearest_to(target)
            .map(|found| (found.index, found.point, found.distance)),
        expected
    );

    let selects = |select: &dyn Fn(&mut [bool]) -> Result<usize, Error>,
                   single: &dyn Fn(Point<D, T>) -> Result<bool, Error>| {
        let mut marks = vec![true; list.len()];
        let expected: Result<Vec<_>, _> = if all_finite {
            list.iter().map(|&point| single(point)).collect()
        } else {
            Err(Error::NotFinite)
        };
        assert_eq!(
            select(&mut marks),
            expected
                .clone()
                .map(|marks| marks.iter().filter(|&&mark| mark).count())
        );
        assert_eq!(marks, expected.unwrap_or(vec![true; list.len()]));
    };
    selects(&|marks| batch.select_in_bounds(bounds, marks), &|point| {
        bounds.contains(point)
    });
    selects(
        &|marks| batch.select_in_half_space(plane, marks),
        &|point| {
            let offset = plane.offset(point).into_raw();
            offset
                .is_finite()
                .then_some(offset <= T::zero())
                .ok_or(Error::Overflow)
        },
    );
}

fn for_each_list<const D: usize, T: Ieee>(check: impl Fn(&[Point<D, T>], &mut Rng)) {
    at_every_level(|| {
        let mut rng = Rng::with_seed(8);
        for len in (0..=130).chain([255, 256, 257, 1000, 3000]) {
            for oddness in [0, 3, 5, 7] {
                let list: Vec<_> = (0..len).map(|_| draw(&mut rng, oddness)).collect();
                check(&list, &mut rng);
            }
        }
    });
}

fn check_queries<const D: usize, T: Ieee>() {
    for_each_list::<D, T>(|list, rng| {
        queries_agree(list, list, rng);
        #[cfg(feature = "alloc")]
        queries_agree(
            &list.iter().copied().collect::<super::PointCloud<D, T, _>>(),
            list,
            rng,
        );
    });
}

fn check_moves<const D: usize, T: Ieee>()
where
    Dim<D>: Rotatable,
{
    for_each_list::<D, T>(|list, rng| {
        let mut direction = || {
            (draw::<D, T>(rng, 0) - Point::from_raw([T::epsilon(); D]))
                .direction()
                .unwrap()
        };
        let pose = Isometry::new(
            Rotation::between(direction(), direction()),
            draw::<D, T>(rng, 0),
        );
        let expected = all_bits(list.iter().map(|&point| pose.apply(point)));
        let (mut moved, mut in_place) = (vec![Point::default(); list.len()], list.to_vec());
        pose.apply_slice(list, &mut moved).unwrap();
        pose.apply_in_place(&mut in_place);
        assert_eq!(
            [all_bits(moved), all_bits(in_place)],
            [expected.clone(), expected.clone()]
        );
        #[cfg(feature = "alloc")]
        assert_eq!(
            all_bits(pose.apply_cloud(list.iter().copied().collect()).iter()),
            expected
        );
    });
}

fn check_vectors<const D: usize, T: Ieee>() {
    for_each_list::<D, T>(|list, _| {
        let all: Vec<_> = list.iter().map(|&point| point - Point::default()).collect();
        let usable = all.iter().copied().filter(|v| v.direction().is_ok());
        for vectors in [usable.collect(), all] {
            let mut lengths = vec![meters(T::one()); vectors.len()];
            vectors.lengths(&mut lengths).unwrap();
            for (length, vector) in lengths.iter().zip(&vectors) {
                assert_eq!(
                    bits([length.into_raw()]),
                    bits([vector.length().into_raw()])
                );
            }
            let blank = vec![DirectionN::tagged(crate::vector::raw::basis(0)); vectors.len()];
            let single = |(index, vector): (usize, &VectorN<D, Unframed, Length, T>)| match vector
                .direction()
            {
                Err(Error::NotFinite) => Err(Error::NotFiniteItem { index }),
                outcome => outcome,
            };
            let expected: Result<Vec<_>, _> = vectors.iter().enumerate().map(single).collect();
            let mut found = blank.clone();
            assert_eq!(vectors.directions(&mut found), expected.clone().map(drop));
            for (found, expected) in found.iter().zip(expected.unwrap_or(blank)) {
                assert_eq!(bits(found.into_raw()), bits(expected.into_raw()));
            }
        }
    });
}

#[test]
fn lengths_and_directions_equal_the_single_vector_functions_bit_for_bit() {
    check_vectors::<3, f32>();
    check_vectors::<3, f64>();
    check_vectors::<2, f64>();
}

#[test]
fn queries_equal_the_single_point_functions_bit_for_bit() {
    check_queries::<3, f32>();
    check_queries::<3, f64>();
    check_queries::<2, f32>();
    check_queries::<4, f64>();
}

#[test]
fn moves_equal_apply_bit_for_bit() {
    check_moves::<3, f32>();
    check_moves::<3, f64>();
    check_moves::<2, f32>();
    check_moves::<2, f64>();
}

#[test]
fn an_output_of_the_wrong_length_is_left_alone() {
    let list = [Point::from_raw([1.0, 2.0]); 3];
    let (plane, bounds) = (
        Plane::through(list[0], Direction2::X).unwrap(),
        list.bounding_box().unwrap(),
    );
    let (mut lengths, mut marks, mut moved) = ([meters(7.0); 2], [false; 2], [Point::ORIGIN; 2]);
    let outcomes = [
        list.offsets_from(plane, &mut lengths),
        list.distances_to(list[0], &mut lengths),
        list.select_in_bounds(bounds, &mut marks).map(drop),
        list.select_in_half_space(plane, &mut marks).map(drop),
        [list[0] - list[1]; 3].lengths(&mut lengths),
        [list[0] - list[1]; 3].directions(&mut [Direction2::X; 2]),
        Isometry2::default().apply_slice(&list, &mut moved),
    ];
    assert_eq!(
        outcomes,
        [Err(Error::WrongLength {
            expected: 3,
            found: 2
        }); 7]
    );
    assert_eq!(
        (lengths, marks, moved),
        ([meters(7.0); 2], [false; 2], [Point::ORIGIN; 2])
    );
}

#[cfg(feature = "alloc")]
#[test]
fn a_cloud_keeps_its_points_in_order() {
    type Cloud = super::PointCloud<2, f64, Unframed>;
    let refused = Cloud::try_from_raw([vec![1.0, 2.0], vec![3.0]]).unwrap_err();
    assert_eq!(
        refused.error(),
        Error::WrongLength {
            expected: 2,
            found: 1
        }
    );
    assert_eq!(refused.into_input(), [vec![1.0, 2.0], vec![3.0]]);

    let mut cloud = Cloud::try_from_raw([vec![1.0, 2.0], vec![3.0, 4.0]]).unwrap();
    cloud.push(Point::from_raw([5.0, 6.0]));
    assert!(cloud.retain_selected(&[true]).is_err());
    cloud.retain_selected(&[true, false, true]).unwrap();
    assert_eq!(
        (cloud.len(), cloud.get(1), cloud.get(2)),
        (2, Some(Point::from_raw([5.0, 6.0])), None)
    );
    assert_eq!(cloud.clone().into_raw(), [[1.0, 5.0], [3.0, 6.0]]);
    assert_eq!(
        (&cloud)
            .into_iter()
            .rev()
            .map(|point| point.into_raw())
            .collect::<Vec<_>>(),
        [[5.0, 6.0], [1.0, 3.0]]
    );
    let swapped: Cloud = cloud.iter().rev().collect();
    assert_ne!(swapped, cloud);
    cloud.clear();
    assert!(cloud.is_empty() && cloud == Cloud::default());
}
