//! Covariances against the textbook formulas on whole matrices.

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::state::{Covariance, Estimate, Jacobian, Part, RandomWalk, WhiteNoise};

use super::{Body, Everything, Map, Track, gram, rows_close};
use crate::support::{Rng, all_close, close, for_all, uniform};

/// Of any rank, with some coordinates certain.
fn columns(rng: &mut Rng) -> [[f64; 4]; 4] {
    let rank = rng.usize(..=4);
    [(); 4].map(|()| {
        let (row, is_certain) = (uniform::<4>(rng, 2.0), rng.u8(..5) == 0);
        std::array::from_fn(|i| if i < rank && !is_certain { row[i] } else { 0.0 })
    })
}

#[test]
fn law_parts_sums_and_maps_agree_with_whole_matrices() {
    for_all(500, |rng| {
        let (g, h, f) = (columns(rng), columns(rng), columns(rng));
        let [p, q] = [g, h].map(|rows| Covariance::<Track>::try_from_raw(gram(rows)).unwrap());
        let (a, b) = (gram(g), gram(h));
        let whole = |entry: &dyn Fn(usize, usize) -> f64| -> [[f64; 4]; 4] {
            std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j)))
        };

        rows_close(p.into_raw(), a, 1e-13);
        rows_close((p + q).into_raw(), whole(&|i, j| a[i][j] + b[i][j]), 1e-13);
        rows_close(
            p.scaled(3.0).unwrap().into_raw(),
            whole(&|i, j| 9.0 * a[i][j]),
            1e-12,
        );
        let spread = whole(&|i, j| (0..4).map(|k| f[i][k] * g[k][j]).sum());
        rows_close(
            Jacobian::<Track, Track>::from_raw(f).apply(p).into_raw(),
            gram(spread),
            1e-12,
        );

        let replaced = p.with(Track::velocity, q.part(Track::velocity));
        rows_close(
            replaced.into_raw(),
            whole(&|i, j| {
                if i / 2 != j / 2 {
                    0.0
                } else {
                    [a, b][i / 2][i][j]
                }
            }),
            1e-13,
        );
        let block = p.block(Track::position, Track::velocity);
        rows_close(
            block.into_raw(),
            [[a[0][2], a[0][3]], [a[1][2], a[1][3]]],
            1e-13,
        );
        let expected = Some(a[1][2] / (a[1][1] * a[2][2]).sqrt()).filter(|x| x.is_finite());
        close(
            p.correlations(Track::position, Track::velocity).into_raw()[1][0],
            expected.unwrap_or(0.0),
            1e-13,
        );

        let halved = p
            .with_block(Track::position, Track::velocity, block * 0.5)
            .unwrap();
        rows_close(
            halved.into_raw(),
            whole(&|i, j| a[i][j] * if i / 2 == j / 2 { 1.0 } else { 0.5 }),
            1e-12,
        );
    });
}

#[test]
fn what_is_no_covariance_is_refused() {
    let read = |rows| Covariance::<Point2<Map>>::try_from_raw(rows).err();
    assert_eq!(
        read([[1.0, 1.000_001], [1.000_001, 1.0]]),
        Some(Error::Indefinite)
    );
    assert_eq!(read([[0.0, 1e-9], [1e-9, 1.0]]), Some(Error::Indefinite));
    assert_eq!(read([[0.0, 1e-9], [0.0, 1.0]]), Some(Error::Indefinite));
    assert_eq!(read([[0.0, 0.0], [1e-9, 1.0]]), Some(Error::Indefinite));
    assert_eq!(read([[-1e-300, 0.0], [0.0, 1.0]]), Some(Error::Indefinite));
    assert_eq!(
        read([[1.0, 0.5], [0.0, 1.0]]),
        Some(Error::NotSymmetric { row: 0, column: 1 })
    );
    assert_eq!(read([[1.0, f64::NAN], [0.0, 1.0]]), Some(Error::NotFinite));
    assert_eq!(read([[f64::MAX, 0.0], [0.0, 1.0]]), Some(Error::Overflow));
    assert_eq!(read([[1e-300, 1.0], [1.0, 1e300]]), None);
    // Each pair could be, but not all three.
    let three = [[1.0, 0.9, -0.9], [0.9, 1.0, 0.9], [-0.9, 0.9, 1.0]];
    assert_eq!(
        Covariance::<Point3<Map>>::try_from_raw(three),
        Err(Error::Indefinite)
    );
    assert_eq!(Covariance::<f64>::isotropic(-1.0), Err(Error::Negative));
    assert_eq!(
        Covariance::<f64, f32>::isotropic(1e20),
        Err(Error::Overflow)
    );
}

#[test]
fn a_lost_covariance_stays_finite_and_is_refused_from_then_on() -> Result<(), Error> {
    let some = Covariance::zero().with(Track::position, Covariance::isotropic(meters(1.0))?);
    for slope in [f64::NAN, 1e200] {
        let lost = Jacobian::<Track, Track>::from_raw([[slope; 4]; 4]).apply(some);
        assert!(lost.into_raw().as_flattened().iter().all(|x| x.is_finite()));
        let later = [
            lost + some,
            Jacobian::zero().apply(lost),
            lost.with(Track::position, Covariance::zero()),
            some.with(Track::velocity, lost.part(Track::velocity)),
        ];
        for lost in later {
            assert_eq!(Estimate::new(Track::default(), lost), Err(Error::Overflow));
        }
        assert_eq!(
            Estimate::new(Track::default(), some)?.add_noise(lost),
            Err(Error::Overflow)
        );
        assert_eq!(
            lost.part(Track::position).ellipse(0.5),
            Err(Error::Overflow)
        );
    }
    assert!(!some.is_lost());
    Ok(())
}

#[test]
fn tiny_deviations_keep_their_digits() -> Result<(), Error> {
    let [a, b] = [3e-30_f32, 4e-30].map(Covariance::<f64, f32>::isotropic);
    close((a? + b?).deviations()[0].into(), 5e-30, 1e-36);
    Ok(())
}

#[test]
fn a_singular_covariance_is_the_same_however_it_was_reached() -> Result<(), Error> {
    let mapped = |rows| {
        let circle = Covariance::isotropic(meters(2.0))?;
        Ok::<_, Error>(Jacobian::<Point2<Map>, Point2<Map>>::from_raw(rows).apply(circle))
    };
    assert_eq!(
        mapped([[0.0, 1.0], [0.0, 0.0]])?,
        Covariance::from_deviations([2.0, 0.0].map(meters))?
    );
    // A width that is no more than the rounding of the length counts as none.
    let distance = |width| {
        mapped([[width, 1.0], [0.0, 1.0]])?.mahalanobis_squared(Point2::ORIGIN, Point2::ORIGIN)
    };
    assert_eq!(
        [4e-16, 4e-15].map(distance),
        [Err(Error::Singular), Ok(0.0)]
    );
    Ok(())
}

#[test]
fn law_the_ellipse_is_where_the_mahalanobis_distance_has_that_probability() {
    for_all(200, |rng| {
        let spread = Covariance::<Point2<Map>>::try_from_raw(gram([
            uniform::<3>(rng, 2.0),
            uniform(rng, 9.0),
        ]))
        .unwrap();
        let ellipse = spread.ellipse(0.95).unwrap();
        assert!(ellipse.semi_minor <= ellipse.semi_major);
        for step in [
            ellipse.major_axis * ellipse.semi_major,
            ellipse.major_axis.rotate_clockwise() * ellipse.semi_minor,
        ] {
            // The 95% point of chi-square with two degrees of freedom.
            close(
                spread
                    .mahalanobis_squared(Point2::ORIGIN + step, Point2::ORIGIN)
                    .unwrap(),
                5.991_464_547_107_98,
                1e-10,
            );
        }
    });
    let line = Covariance::<Point2<Map>>::from_deviations([0.0, 2.0].map(meters)).unwrap();
    assert_eq!(line.ellipse(0.5).unwrap().semi_minor, meters(0.0));
    assert_eq!(line.ellipse(0.0).unwrap().semi_major, meters(0.0));
    assert_eq!(
        line.mahalanobis_squared(Point2::ORIGIN, Point2::ORIGIN),
        Err(Error::Singular)
    );
    assert_eq!(
        Covariance::<Point2<Map>>::zero()
            .ellipse(0.5)
            .unwrap()
            .semi_major,
        meters(0.0)
    );
    assert_eq!(
        [1.0, -0.1, f64::NAN].map(|p| line.ellipse(p).err()),
        [Some(Error::NotAProbability); 3]
    );
}

#[test]
fn law_a_transform_turns_a_covariance_as_it_does_a_tensor() {
    for_all(100, |rng| {
        let turn = super::everything(rng).turn;
        let tensor = Matrix::from_raw(gram([(); 3].map(|()| uniform::<3>(rng, 2.0))));
        let spread = Covariance::<Vector3<Body>>::from_matrix(tensor).unwrap();
        for turned in [
            turn.apply(spread),
            Matrix::from(turn).apply(spread),
            Isometry3::<_, _>::new(turn, Point3::ORIGIN).apply(spread),
        ] {
            rows_close(
                turned.block(Part::WHOLE, Part::WHOLE).into_raw(),
                turn.apply(tensor).into_raw(),
                1e-13,
            );
        }
    });
}

#[test]
fn noise_grows_with_the_root_of_time() -> Result<(), Error> {
    let walk = RandomWalk::<Point2<Map>>::isotropic(meters(6.0), seconds(9.0))?;
    all_close(
        walk.over(seconds(0.25))?
            .deviations()
            .map(|x| x.in_meters()),
        [1.0; 2],
        1e-15,
    );
    assert_eq!(walk.over(seconds(0.0))?, Covariance::zero());
    assert_eq!(walk.over(seconds(-1.0)), Err(Error::Negative));

    // However it is cut into steps, white noise on a rate adds up to its random walk.
    let noise = WhiteNoise::<Quantity<Velocity>>::from_walk(meters(6.0), seconds(9.0))?;
    assert_eq!(
        noise,
        WhiteNoise::isotropic(meters_per_second(4.0), hertz(4.0))?
    );
    for steps in [1, 50] {
        let (dt, mut place) = (
            seconds(9.0) / f64::from(steps),
            Estimate::new(meters(0.0), Covariance::zero())?,
        );
        for _ in 0..steps {
            let speed = Estimate::new(meters_per_second(1.0), noise.over(dt)?)?;
            place.predict(speed, |place, speed| {
                Ok(place + speed * trueframe::state::constant(dt))
            })?;
        }
        close(place.covariance().deviations()[0].in_meters(), 6.0, 1e-13);
    }
    assert_eq!(noise.over(seconds(0.0)), Err(Error::ZeroSpan));
    Ok(())
}

#[test]
fn debug_shows_field_names_and_units() -> Result<(), Error> {
    let track = Covariance::zero().with(
        Track::velocity,
        Covariance::isotropic(meters_per_second(2.0))?,
    );
    assert_eq!(
        format!("{track:?}"),
        "Covariance with deviations Track { position: [0.0, 0.0] m in Map, velocity: [2.0, 2.0] m/s in Map }"
    );
    let pose = Covariance::zero().with(
        Everything::pose.then(Isometry3::ORIGIN),
        Covariance::isotropic(meters(7.0))?,
    );
    assert!(
        format!("{pose:.0?}").contains(
            "pose: Isometry { rotation: [0, 0, 0] rad in Map, origin: [7, 7, 7] m in Map }"
        )
    );
    let slope = Jacobian::<Quantity<Time>, Point2<Map>>::from_raw([[1.0], [2.0]]);
    assert_eq!(
        format!("{slope:?}"),
        "Jacobian for each unit of [[1.0, 2.0] m in Map] s"
    );
    Ok(())
}
