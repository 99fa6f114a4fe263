//! Matrices and affine maps.

use crate::support::{Rng, all_close, for_all, uniform};
use trueframe::Error;
use trueframe::prelude::*;

frame!(Map);
frame!(Screen);

fn matrix<const R: usize, const C: usize>(rows: [[f64; C]; R]) -> Matrix<R, C, Map, Map> {
    Matrix::from_rows(rows)
}

#[test]
fn products_and_transposes_follow_the_textbook() {
    let wide = matrix([[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]]);

    assert_eq!(
        wide.apply(Map::vector([1.0, 0.0, -1.0].map(meters))),
        Map::vector([-2.0, -2.0].map(meters))
    );
    assert_eq!(wide.apply(Direction3::<Map>::Y), Map::vector([2.0, 5.0]));
    assert_eq!(
        wide.transpose().then(wide).to_rows(),
        [[14.0, 32.0], [32.0, 77.0]]
    );
    assert_eq!(
        Matrix::from_columns([[1.0, 4.0], [2.0, 5.0], [3.0, 6.0]].map(Map::vector)),
        wide
    );
    assert_ne!(wide, matrix([[0.0; 3]; 2]));
    assert_eq!(
        format!(
            "{:?}",
            Matrix::<1, 2, Map, Screen, _>::from_rows([[1.0, 2.0].map(meters)])
        ),
        "Matrix from Map to Screen [[1.0, 2.0]] m"
    );
}

fn inverse_undoes<const D: usize>(rng: &mut Rng) {
    let forward = matrix::<D, D>([(); D].map(|()| uniform(rng, 1.0)));
    let product = forward.then(forward.inverse().unwrap()).into_raw();
    for (found, expected) in product
        .into_iter()
        .zip(Matrix::<D, D, Map, Map>::identity().into_raw())
    {
        all_close(found, expected, 1e-10);
    }
}

/// The last row is a combination of the others, in whole numbers, so it is exactly singular.
fn singular_is_refused<const D: usize>(rng: &mut Rng) {
    let mut rows = [(); D].map(|()| [(); D].map(|()| f64::from(rng.i32(-999..999))));
    let weights = [(); D].map(|()| f64::from(rng.i32(-9..9)));
    rows[D - 1] =
        std::array::from_fn(|column| (0..D - 1).map(|row| weights[row] * rows[row][column]).sum());
    rng.shuffle(&mut rows);

    assert_eq!(matrix(rows).inverse(), Err(Error::Singular));
    assert_eq!(
        Matrix::<D, D, Map, Map, _, f32>::from_rows(rows.map(|row| row.map(|x| x as f32)))
            .inverse(),
        Err(Error::Singular)
    );
}

#[test]
fn an_inverse_undoes_its_matrix_or_is_refused() {
    for law in [
        inverse_undoes::<1>,
        inverse_undoes::<2>,
        inverse_undoes::<3>,
        inverse_undoes::<4>,
    ] {
        for_all(300, law);
    }
    for law in [
        singular_is_refused::<1>,
        singular_is_refused::<2>,
        singular_is_refused::<3>,
        singular_is_refused::<4>,
    ] {
        for_all(5000, law);
    }
    assert_eq!(matrix([[f64::NAN]]).inverse(), Err(Error::NotFinite));
    assert_eq!(matrix([[1e-320]]).inverse(), Err(Error::Overflow));
}

#[test]
fn scale_alone_makes_no_matrix_singular() -> Result<(), Error> {
    let (huge, tiny) = (2_f64.powi(900), 2_f64.powi(-900));

    assert_eq!(
        matrix([[0.0, huge], [tiny, 0.0]]).inverse()?,
        matrix([[0.0, huge], [tiny, 0.0]])
    );
    assert_eq!(
        matrix([[huge, tiny], [huge, -tiny]]).inverse()?,
        matrix([[tiny / 2.0, tiny / 2.0], [huge / 2.0, -huge / 2.0]])
    );
    Ok(())
}

#[test]
fn a_map_goes_to_the_screen_and_back() -> Result<(), Error> {
    let rate = |n: f64| pixels(n) / meters(1.0);
    let linear = Matrix::from_rows([[4.0, 2.0].map(rate), [0.0, -4.0].map(rate)]);
    let view: Affine2<Map, Screen, Length, Pixels> =
        Affine2::new(linear, Screen::point([100.0, 50.0].map(pixels)));
    let (spot, marker) = (
        Map::point([1.0, 2.0].map(meters)),
        Screen::point([108.0, 42.0].map(pixels)),
    );

    assert_eq!(view.apply(spot), marker);
    assert_eq!(view.inverse()?.apply(marker), spot);
    assert_eq!(
        view.apply(spot.to_vector() / seconds(2.0)) * seconds(2.0),
        marker - view.origin()
    );
    assert_eq!(
        view.apply(Direction2::<Map>::X),
        Screen::vector([4.0, 0.0].map(rate))
    );
    assert_eq!(view.linear(), linear);
    assert_eq!(
        view.then(view.inverse()?),
        Affine2::from(Isometry2::identity())
    );
    assert_ne!(view, Affine2::new(linear, marker));
    Ok(())
}

#[test]
fn affine_maps_chain_with_isometries() {
    for_all(200, |rng| {
        let shear: Affine2<Map, Map> = Affine2::new(
            matrix([uniform(rng, 2.0), uniform(rng, 2.0)]),
            Point2::from_raw(uniform(rng, 5.0)),
        );
        let pose = Isometry2::<Map, Map>::rotation_around(
            Point2::from_raw(uniform(rng, 5.0)),
            turns(rng.f64()),
        )
        .unwrap();
        let p = Point2::<Map>::from_raw(uniform(rng, 5.0));

        all_close(
            pose.then(shear).apply(p).into_raw(),
            shear.apply(pose.apply(p)).into_raw(),
            1e-13,
        );
        all_close(
            shear.then(pose).apply(p).into_raw(),
            pose.apply(shear.apply(p)).into_raw(),
            1e-13,
        );
        all_close(
            Matrix::from(pose.rotation())
                .apply(p.to_vector())
                .into_raw(),
            pose.apply(p.to_vector()).into_raw(),
            1e-14,
        );
    });
}
