//! The steps of a filter: their statistics, and what they do when they fail.

use num_traits::Float;
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::state::{Covariance, Dual, Estimate, Jacobian, constant};

use super::{Body, Everything, Map, Track, everything, rows_close};
use crate::support::{Rng, all_close, close};

trueframe::state! {
    struct Craft {
        position: Point3<Map>,
        attitude: Rotation3<Body, Map>,
        gyro_bias: Vector3<Body, AngularVelocity>,
    }
}

fn normal<F: Frame, U: Unit, T: Ieee>(rng: &mut Rng, deviation: f64) -> Vector3<F, U, T> {
    let mut one = || {
        deviation
            * (-2.0 * (1.0 - rng.f64()).ln()).sqrt()
            * (std::f64::consts::TAU * rng.f64()).cos()
    };
    Vector3::<F, U>::from_raw([one(), one(), one()])
        .cast()
        .unwrap()
}

fn number<T: Real>(value: f64) -> T {
    T::from(value).unwrap()
}

/// A simulated craft that flies nose first.
fn fly<T: ConstReal>(
    now: Craft<T>,
    gyro: Vector3<Body, AngularVelocity, T>,
) -> Result<Craft<T>, Error> {
    Ok(Craft {
        position: now.position
            + now.attitude.apply(Direction3::<Body, T>::FORWARD) * meters(number::<T>(2.0)),
        attitude: now
            .attitude
            .integrate(gyro - now.gyro_bias, seconds(number(0.5)))?,
        ..now
    })
}

/// The squared Mahalanobis distance of the truth at the end of a run: filtered, and smoothed at its start.
fn run<T: Ieee>(rng: &mut Rng) -> Result<[f64; 2], Error> {
    let mean = Craft::<T> {
        position: Point3::ORIGIN,
        attitude: everything(rng).turn.cast()?,
        gyro_bias: Vector3::ZERO,
    };
    let doubt = Covariance::<Craft, T>::zero()
        .with(
            Craft::position,
            Covariance::isotropic(meters(number::<T>(1.0)))?,
        )
        .with(
            Craft::attitude,
            Covariance::isotropic(radians(number::<T>(0.01)))?,
        )
        .with(
            Craft::gyro_bias,
            Covariance::isotropic(radians_per_second(number::<T>(0.002)))?,
        );
    let first = Craft {
        position: mean.position + normal::<Map, Length, T>(rng, 1.0),
        attitude: mean
            .attitude
            .then(Rotation3::<Map, Map, T>::from_rotation_vector(normal(
                rng, 0.01,
            ))?),
        gyro_bias: normal(rng, 0.002),
    };
    let (mut truth, mut filter, mut kept) = (first, Estimate::new(mean, doubt)?, Vec::new());
    for _ in 0..20 {
        let gyro: Vector3<Body, AngularVelocity, T> = normal(rng, 0.5);
        truth = fly(truth, gyro)?;
        let noise = Covariance::isotropic(radians_per_second(number::<T>(0.004)))?;
        let reading = Estimate::new(gyro + normal::<Body, AngularVelocity, T>(rng, 0.004), noise)?;
        kept.push((filter, reading));
        filter.predict(reading, fly)?;
        let fix = truth.position + normal::<Map, Length, T>(rng, 0.1);
        filter.update(
            Estimate::new(fix, Covariance::isotropic(meters(number::<T>(0.1)))?)?,
            |now| Ok(now.position),
        )?;
    }
    let at_end = filter
        .covariance()
        .mahalanobis_squared(truth, filter.mean())?;
    for (mut earlier, reading) in kept.into_iter().rev() {
        earlier.smooth_with_input(&filter, Covariance::zero(), reading, fly)?;
        filter = earlier;
    }
    Ok([
        at_end,
        filter
            .covariance()
            .mahalanobis_squared(first, filter.mean())?,
    ]
    .map(T::into))
}

#[test]
fn law_the_errors_fit_the_covariance() {
    for run in [run::<f64>, run::<f32>] {
        let mut rng = Rng::with_seed(14);
        let sums = (0..200)
            .map(|_| vector(run(&mut rng).unwrap()))
            .sum::<Vector2<_, _>>();
        // Chi-square with 9 × 200 degrees of freedom lies here 999 times in 1,000.
        assert!(
            sums.to_array()
                .iter()
                .all(|sum| (1609.0..2004.0).contains(sum)),
            "{sums}"
        );
    }
}

#[test]
fn two_equal_measurements_of_27_coordinates_halve_the_variance() -> Result<(), Error> {
    let mut rng = Rng::with_seed(27);
    let (a, b) = (everything(&mut rng), everything(&mut rng));
    let unit = Jacobian::<Everything, _>::identity().into_raw();
    let mut filter = Estimate::new(a, Covariance::try_from_raw(unit)?)?;
    filter.update(Estimate::new(b, filter.covariance())?, Ok)?;

    rows_close(
        filter.covariance().into_raw(),
        unit.map(|row| row.map(|x| x / 2.0)),
        1e-14,
    );
    let mean = filter.mean();
    assert!(mean.turn.angle_to(a.turn.interpolate(b.turn, 0.5)?) < radians(1e-14));
    assert!(mean.dial.angle_to(a.dial.interpolate(b.dial, 0.5)?) < radians(1e-14));
    all_close(
        mean.pose.origin().into_raw(),
        a.pose.origin().midpoint(b.pose.origin()).into_raw(),
        1e-14,
    );
    all_close(
        mean.joints.into_raw(),
        a.joints.midpoint(b.joints).into_raw(),
        1e-14,
    );
    Ok(())
}

#[test]
fn an_angle_wraps_but_a_vector_of_angles_does_not() -> Result<(), Error> {
    let doubt = Covariance::<Quantity<Angle>>::isotropic(degrees(1.0))?;
    close(
        doubt.mahalanobis_squared(degrees(359.0), degrees(2.0))?,
        9.0,
        1e-10,
    );
    let [a, b] = [359.0, 2.0].map(|angle| Body::vector([degrees(angle)]));
    close(
        Covariance::isotropic(degrees(1.0))?.mahalanobis_squared(a.to_point(), b.to_point())?,
        9.0,
        1e-10,
    );
    close(
        Covariance::isotropic(degrees(1.0))?.mahalanobis_squared(a, b)?,
        357.0 * 357.0,
        1e-8,
    );
    Ok(())
}

fn moving() -> Result<Estimate<Track>, Error> {
    let rows = super::gram([
        [1.0, 0.3, 0.7, 0.1],
        [0.2, 1.1, 0.3, 0.9],
        [0.6, 0.1, 1.3, 0.2],
        [0.3, 0.7, 0.1, 1.7],
    ]);
    Estimate::new(Track::default(), Covariance::try_from_raw(rows)?)
}

#[test]
fn a_step_that_fails_changes_nothing() -> Result<(), Error> {
    let (before, mut filter) = (moving()?, moving()?);
    let scaled = |factor: f64| {
        move |now: Track<Dual>| {
            Ok(Track {
                velocity: now.velocity * constant(factor),
                ..now
            })
        }
    };
    let one = Estimate::new(1.0, Covariance::isotropic(1.0)?)?;
    let broken = Jacobian::from_raw([[f64::NAN; 4]]);

    assert_eq!(
        filter.propagate(|_| Err(Error::Parallel)),
        Err(Error::Parallel)
    );
    assert_eq!(filter.propagate(scaled(f64::NAN)), Err(Error::NotFinite));
    assert_eq!(filter.propagate(scaled(1e200)), Err(Error::Overflow));
    assert_eq!(
        filter.smooth(&before, Covariance::zero(), scaled(f64::NAN)),
        Err(Error::NotFinite)
    );
    assert_eq!(
        filter.update(one, |now| Ok(now.position.x().in_meters().sqrt())),
        Err(Error::NoSlope)
    );
    assert_eq!(
        filter.update(
            one,
            |now| Ok(now.position.x().in_meters() * constant(1e200))
        ),
        Err(Error::Overflow)
    );
    assert_eq!(
        filter.update(Estimate::new(1.0, Covariance::zero())?, |_| Ok(constant(
            2.0
        ))),
        Err(Error::Singular)
    );
    assert_eq!(
        filter.update_within(f64::NAN, one, |_| Ok(constant(2.0))),
        Err(Error::NotFinite)
    );
    assert_eq!(
        filter.update_with_jacobian(one, 0.0, &broken),
        Err(Error::NoSlope)
    );
    assert_eq!(
        filter.update_with_jacobian(one, f64::NAN, &Jacobian::zero()),
        Err(Error::NotFinite)
    );
    assert_eq!(
        filter.propagate_with_jacobian(Track::default(), &Jacobian::from_raw([[f64::NAN; 4]; 4])),
        Err(Error::NoSlope)
    );
    assert_eq!(
        Estimate::new(f64::INFINITY, Covariance::zero()),
        Err(Error::NotFinite)
    );
    assert_eq!(filter, before);
    Ok(())
}

#[test]
fn the_gate_is_in_standard_deviations() -> Result<(), Error> {
    let mut filter = Estimate::new(meters(0.0), Covariance::isotropic(meters(3.0))?)?;
    let fix = Estimate::new(meters(10.0), Covariance::isotropic(meters(4.0))?)?;
    assert!(!filter.update_within(1.99, fix, Ok)?.is_accepted());
    assert_eq!(filter.mean(), meters(0.0));
    assert!(filter.update_within(2.0, fix, Ok)?.is_accepted());
    close(filter.mean().in_meters(), 3.6, 1e-15);
    Ok(())
}

#[test]
fn what_is_measured_exactly_cannot_be_measured_exactly_again() -> Result<(), Error> {
    let models: [fn(Track<Dual>) -> _; 2] = [
        |now| Ok(now.position.y()),
        |now| Ok(now.position.x() * constant(0.3) + now.position.y()),
    ];
    for model in models {
        let mut filter = moving()?;
        filter.update(Estimate::new(meters(5.0), Covariance::zero())?, model)?;
        close(filter.map(model)?.mean().in_meters(), 5.0, 1e-14);
        assert_eq!(
            filter.update(Estimate::new(meters(6.0), Covariance::zero())?, model),
            Err(Error::Singular)
        );
    }
    Ok(())
}

#[test]
fn the_smoother_passes_over_what_is_certain() -> Result<(), Error> {
    let known_speed = moving()?
        .covariance()
        .with(Track::velocity, Covariance::zero());
    let mut earlier = Estimate::new(Track::default(), known_speed)?;
    let later = Estimate::new(
        Track {
            position: Map::point([1.0, 2.0].map(meters)),
            ..Track::default()
        },
        known_speed.scaled(0.5)?,
    )?;
    earlier.smooth(&later, Covariance::zero(), Ok)?;
    all_close(earlier.mean().position.into_raw(), [1.0, 2.0], 1e-14);
    rows_close(
        earlier.covariance().into_raw(),
        later.covariance().into_raw(),
        1e-14,
    );
    Ok(())
}

fn reading(x: f64) -> Result<Estimate<Quantity<Length>>, Error> {
    Estimate::new(meters(x), Covariance::isotropic(meters(1.0))?)
}

#[test]
fn an_innovation_and_a_key_print_what_they_hold() -> Result<(), Error> {
    let innovation = reading(2.0)?.update(reading(5.0)?, Ok)?;
    let printed = format!("{innovation:?}");
    assert!(printed.contains("residual: [3.0] m"), "{printed}");
    assert!(printed.contains("is_accepted: true"), "{printed}");
    assert_eq!(format!("{:?}", Craft::gyro_bias), "Part { offset: 6 }");
    Ok(())
}

#[test]
fn innovations_are_equal_only_in_both_prediction_and_residual() -> Result<(), Error> {
    let innovation = |prior, x| reading(prior)?.update(reading(x)?, Ok);
    assert_eq!(innovation(2.0, 5.0)?, innovation(2.0, 5.0)?);
    assert_ne!(innovation(2.0, 5.0)?, innovation(2.0, 6.0)?);
    assert_ne!(innovation(2.0, 5.0)?, innovation(3.0, 6.0)?);
    Ok(())
}

#[test]
fn noise_on_one_part_adds_to_its_variances_alone() -> Result<(), Error> {
    let mut filter = moving()?;
    let mut expected = filter.covariance().into_raw();
    expected[2][2] += 9.0;
    expected[3][3] += 9.0;
    filter.add_noise_to(
        Track::velocity,
        Covariance::isotropic(meters_per_second(3.0))?,
    )?;
    rows_close(filter.covariance().into_raw(), expected, 1e-14);
    Ok(())
}

#[test]
fn a_correction_that_overflows_the_mean_changes_nothing() -> Result<(), Error> {
    let before = Estimate::new(1.78e308, Covariance::isotropic(4e152)?)?;
    let mut filter = before;
    // The correction is 4e156 over the slope, 4e306, which is itself finite.
    let reading = Estimate::new(4e156, Covariance::isotropic(1.0)?)?;
    let slope = Jacobian::from_raw([[1e-150]]);
    assert_eq!(
        filter.update_with_jacobian(reading, 0.0, &slope),
        Err(Error::Overflow)
    );
    assert_eq!(filter, before);
    Ok(())
}

#[test]
fn an_update_keeps_deviations_whose_squares_underflow() -> Result<(), Error> {
    let prior = Covariance::<Point2<Map>, f32>::from_deviations([3e-30, 1.0].map(meters))?;
    let mut filter = Estimate::new(Point2::<Map, Length, f32>::ORIGIN, prior)?;
    let sum = Estimate::new(meters(0.0_f32), Covariance::isotropic(meters(4e-30_f32))?)?;
    filter.update(sum, |now| Ok(now.x() + now.y()))?;
    // All that was known of y is now the sum less x.
    let deviations = filter.covariance().deviations();
    all_close(
        deviations.map(|x| x.in_meters().into()),
        [3e-30, 5e-30],
        2e-36,
    );
    Ok(())
}
