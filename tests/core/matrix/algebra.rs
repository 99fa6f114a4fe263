//! Sums, scaling, determinants, solving, and a tensor's change of frame.

use autodiff::F1;
use trueframe::Error;
use trueframe::prelude::*;

use crate::support::{all_close, close, for_all, uniform};

frame!(Body: Frd);
frame!(Field: Ned);

type Square<const D: usize, U = Unitless, T = f64> = Matrix<D, D, Body, Body, U, T>;

#[test]
fn operators_work_entry_by_entry() {
    let a = Square::from_rows([[1.0, 2.0], [3.0, 4.0]].map(|row| row.map(meters)));
    let b = Square::from_diagonal([10.0, 20.0].map(meters));
    assert_eq!((a + b).into_raw(), [[11.0, 2.0], [3.0, 24.0]]);
    assert_eq!((a - b).into_raw(), [[-9.0, 2.0], [3.0, -16.0]]);
    assert_eq!([a * 2.0, 2.0 * a, a / 0.5, [a, a].iter().sum()], [a + a; 4]);
    assert_eq!(Matrix::zero() - a, -a);
    assert_eq!(a + a - Matrix::zero(), a * 2.0);

    let rate: Square<2, Velocity> = a / seconds(2.0);
    assert_eq!([rate * seconds(2.0), seconds(2.0) * rate], [a; 2]);

    let mut c = a;
    c += b;
    c *= 6.0;
    c /= 2.0;
    c -= a;
    assert_eq!(c.into_raw(), [[32.0, 4.0], [6.0, 68.0]]);
    assert_eq!(
        (a.trace(), a.diagonal()),
        (meters(5.0), [1.0, 4.0].map(meters))
    );
}

#[test]
#[expect(clippy::op_ref, reason = "the references are what is tested")]
fn operators_take_references() {
    let a = Square::from_rows([[1.0, 2.0], [3.0, 4.0]].map(|row| row.map(meters)));
    let t = seconds(2.0);
    assert_eq!([&a + &a, &a * &2.0, 2.0 * &a, &a / &0.5], [a + a; 4]);
    assert_eq!([&a - a, -&a + &a], [Matrix::zero(); 2]);
    assert_eq!([&a * &t, &t * &a], [a * t; 2]);
    let mut sum = a;
    sum += &a;
    assert_eq!(sum, a + a);
}

#[test]
fn constants_equal_what_is_made_at_run_time() {
    const GAIN: Square<3, Frequency> =
        Matrix::from_diagonal_quantities([hertz(1.0), hertz(2.0), hertz(3.0)]);
    assert_eq!(GAIN, Matrix::from_diagonal([1.0, 2.0, 3.0].map(hertz)));
    assert_eq!(Square::<4>::IDENTITY, Matrix::identity());
}

#[test]
fn a_cast_rounds_or_refuses() {
    assert_eq!(
        Square::from_diagonal([0.1, 2.0]).cast(),
        Ok(Matrix::from_diagonal([0.1_f32, 2.0]))
    );
    assert_eq!(
        Square::from_diagonal([0.1, 1e300]).cast::<f32>(),
        Err(Error::Overflow)
    );
}

/// Laplace's expansion, which is exact on small integers.
fn laplace(rows: &[Vec<f64>]) -> f64 {
    let Some((top, below)) = rows.split_first() else {
        return 1.0;
    };
    let minor = |column: usize| {
        below
            .iter()
            .map(|row| [&row[..column], &row[column + 1..]].concat())
            .collect::<Vec<_>>()
    };
    (0..top.len())
        .map(|i| top[i] * laplace(&minor(i)) * (-1.0_f64).powi(i as i32))
        .sum()
}

#[test]
fn a_determinant_and_its_slope_follow_laplace() {
    fn law<const D: usize>() {
        for_all(200, |rng| {
            let rows = [(); D].map(|()| uniform::<D>(rng, 1.6).map(f64::round));
            let exact = |rows: [[f64; D]; D]| laplace(&rows.map(Vec::from));
            close(Square::from_rows(rows).determinant(), exact(rows), 1e-12);

            // It is linear in each entry, at singular matrices too.
            let (mut duals, mut moved) = (rows.map(|row| row.map(F1::cst)), rows);
            let (i, j) = (rng.usize(..D), rng.usize(..D));
            duals[i][j].dx = 1.0;
            moved[i][j] += 1.0;
            close(
                Square::<D, Unitless, F1>::from_raw(duals).determinant().dx,
                exact(moved) - exact(rows),
                1e-12,
            );
        });
    }
    law::<1>();
    law::<2>();
    law::<3>();
    law::<4>();
    law::<5>();
}

#[test]
fn a_determinant_has_a_unit_and_does_not_overflow_on_the_way() {
    assert_eq!(
        Square::from_diagonal([2.0, 3.0, 4.0].map(meters)).determinant(),
        cubic_meters(24.0)
    );
    close(
        Square::from_diagonal([1e300, 1e300, 1e-300, 1e-300]).determinant(),
        1.0,
        1e-15,
    );
    assert!(
        Square::from_diagonal([0.0, f64::NAN])
            .determinant()
            .is_nan()
    );
}

#[test]
fn solving_undoes_applying() {
    for_all(200, |rng| {
        let mass = Matrix::<4, 4, Body, Field, Mass>::from_raw([(); 4].map(|()| uniform(rng, 1.0)));
        let wanted = Body::vector(uniform::<4>(rng, 1.0).map(meters_per_second_squared));
        let found: VectorN<4, Body, Acceleration> = mass.solve(mass.apply(wanted)).unwrap();
        all_close(found.into_raw(), wanted.into_raw(), 1e-11);
    });
    let solve = |rows, image: [f64; 2]| Square::<2>::from_raw(rows).solve(Body::vector(image));
    assert_eq!(
        solve([[1.0, 2.0], [2.0, 4.0]], [1.0, 2.0]),
        Err(Error::Singular)
    );
    assert_eq!(
        solve([[1.0, 0.0], [0.0, 1.0]], [f64::NAN, 2.0]),
        Err(Error::NotFinite)
    );
    assert_eq!(
        solve([[1e-200, 0.0], [0.0, 1.0]], [1e200, 2.0]),
        Err(Error::Overflow)
    );
}

#[test]
fn outer_and_cross_matrices_act_as_their_products() {
    let (a, b) = (
        Body::vector([1.0, 2.0, 3.0].map(meters)),
        Body::vector([4.0, 5.0, 6.0].map(newtons)),
    );
    assert_eq!(a.cross_matrix().apply(b), a.cross(b));
    assert_eq!(a.outer(b).trace(), a.dot(b));
    let flat = Field::vector([7.0, 8.0]);
    assert_eq!(flat.outer(a).apply(b), flat * a.dot(b));
}

#[test]
fn a_tensor_does_the_same_in_every_frame() {
    for_all(100, |rng| {
        let turn =
            Rotation3::<Body, Field>::from_rotation_vector(Vector::from_raw(uniform(rng, 3.0)))
                .unwrap();
        let tensor = Square::<3, Mass>::from_raw([(); 3].map(|()| uniform(rng, 1.0)));
        let v = Body::vector(uniform::<3>(rng, 1.0).map(meters));
        let placed: Matrix<3, 3, Field, Field, Mass> = turn.apply(tensor);
        all_close(
            placed.apply(turn.apply(v)).into_raw(),
            turn.apply(tensor.apply(v)).into_raw(),
            1e-14,
        );
        assert_eq!(
            Isometry3::new(turn, Field::point([1.0; 3].map(meters))).apply(tensor),
            placed
        );
    });
}
