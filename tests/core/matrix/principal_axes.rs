//! The eigenvalues and axes of symmetric matrices.

use trueframe::Error;
use trueframe::prelude::*;

use crate::support::hostile::Hostile;
use crate::support::{all_close, close, for_all, uniform};

type Square<const D: usize, T = f64> = Matrix<D, D, Unframed, Unframed, Unitless, T>;

#[test]
fn the_second_difference_matrix_has_its_textbook_values() {
    let matrix = Square::from_rows([[2.0, -1.0, 0.0], [-1.0, 2.0, -1.0], [0.0, -1.0, 2.0]]);
    let (found, root) = (matrix.principal_axes().unwrap(), 2.0_f64.sqrt());
    all_close(
        found.map(|(value, _)| value),
        [2.0 - root, 2.0, 2.0 + root],
        2e-15,
    );
    all_close(found[0].1.into_raw(), [0.5, root / 2.0, 0.5], 1e-15);
}

#[test]
fn the_axes_are_a_right_handed_basis_that_rebuilds_the_matrix() {
    fn law<const D: usize>() {
        for_all(200, |rng| {
            // Small integers give equal values often.
            let (is_whole, scale) = (rng.bool(), 2.0_f64.powi(rng.i32(-1000..1000)));
            let half = Square::from_raw(
                [(); D].map(|()| uniform(rng, 0.7).map(|x| if is_whole { x.round() } else { x })),
            );
            let matrix = half + half.transpose();
            let found = (matrix * scale).principal_axes().unwrap();
            assert!(found.is_sorted_by_key(|(value, _)| *value));
            let rebuilt: Square<D> = found
                .iter()
                .map(|&(value, axis)| axis.outer(axis) * (value / scale))
                .sum();
            let axes = Square::from_raw(found.map(|(_, axis)| axis.into_raw()));
            close(axes.determinant(), 1.0, 1e-14);
            for error in [
                rebuilt - matrix,
                axes.then(axes.transpose()) - Square::IDENTITY,
            ] {
                error
                    .into_raw()
                    .into_iter()
                    .for_each(|row| all_close(row, [0.0; D], 1e-14));
            }
        });
    }
    law::<1>();
    law::<2>();
    law::<3>();
    law::<6>();
}

#[test]
fn asymmetry_is_averaged_within_its_allowance_and_refused_beyond() {
    let skewed = |by: f64| Square::from_rows([[1000.0, by], [-by, 500.0]]).principal_axes();
    assert_eq!(
        skewed(0.49),
        Ok([(500.0, Direction2::Y), (1000.0, -Direction2::X)])
    );
    assert_eq!(skewed(0.51), Err(Error::NotSymmetric { row: 0, column: 1 }));
}

#[test]
fn hostile_numbers_give_unit_axes_or_the_cause() {
    for_all(2000, |rng| {
        let mut any = Hostile::new(rng);
        let [a, b, c, d, e, f]: [f32; 6] = any.numbers();
        match Square::<3, f32>::from_raw([[a, b, c], [b, d, e], [c, e, f]]).principal_axes() {
            Ok(found) => {
                assert!(!any.is_spoilt);
                assert!(found.iter().all(|(value, axis)| value.is_finite()
                    && (axis.to_vector().length() - 1.0).abs() < 5e-7));
            }
            Err(error) => assert_eq!(
                error,
                if any.is_spoilt {
                    Error::NotFinite
                } else {
                    Error::Overflow
                }
            ),
        }
    });
}
