//! Filters against filterpy's and mpmath's answers.

use serde_json::Value;
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::state::{Covariance, Dual, Estimate, Jacobian, constant, jacobian};

use super::{Map, Track, rows_close};
use crate::support::{all_close, close, read_json};

trueframe::state! {
    struct Echo {
        range: Quantity<Length>,
        bearing: Quantity<Angle>,
    }
}

fn list<const N: usize>(value: &Value) -> [f64; N] {
    std::array::from_fn(|i| value[i].as_f64().unwrap())
}

fn rows<const R: usize, const C: usize>(value: &Value) -> [[f64; C]; R] {
    std::array::from_fn(|i| list(&value[i]))
}

fn start(file: &Value) -> Estimate<Track> {
    let [x, y, vx, vy] = list(&file["x0"]);
    let mean = Track {
        position: Point2::from_raw([x, y]),
        velocity: Vector2::from_raw([vx, vy]),
    };
    Estimate::new(mean, Covariance::try_from_raw(rows(&file["P0"])).unwrap()).unwrap()
}

fn coast(file: &Value) -> impl Fn(Track<Dual>) -> Result<Track<Dual>, Error> + Copy {
    let dt = seconds(file["dt_s"].as_f64().unwrap());
    move |track| {
        Ok(Track {
            position: track.position + track.velocity * constant(dt),
            ..track
        })
    }
}

#[track_caller]
fn agrees(filter: &Estimate<Track>, expected: &Value, tolerance: f64) {
    let ([x, y], [vx, vy]) = (
        filter.mean().position.into_raw(),
        filter.mean().velocity.into_raw(),
    );
    all_close([x, y, vx, vy], list(&expected["x"]), tolerance);
    rows_close(
        filter.covariance().into_raw(),
        rows(&expected["P"]),
        tolerance,
    );
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_linear_filter_and_its_smoother_agree() -> Result<(), Error> {
    let file = read_json("estimation/linear_kf.json");
    let (process, sensor) = (
        Covariance::try_from_raw(rows(&file["Q"]))?,
        Covariance::try_from_raw(rows(&file["R"]))?,
    );
    let (steps, mut filter, mut kept) =
        (file["steps"].as_array().unwrap(), start(&file), Vec::new());
    for step in steps {
        filter.propagate(coast(&file))?;
        filter.add_noise(process)?;
        agrees(&filter, &step["predicted"], 1e-9);
        if !step["z"].is_null() {
            let fix = Estimate::new(Point2::<Map>::from_raw(list(&step["z"])), sensor)?;
            let (found, expected) = (
                filter.update(fix, |track| Ok(track.position))?,
                &step["filtered"],
            );
            all_close(
                found.residual().into_raw(),
                list(&expected["innovation"]),
                1e-9,
            );
            rows_close(found.covariance().into_raw(), rows(&expected["S"]), 1e-9);
            close(
                found.mahalanobis_squared(),
                expected["nis"].as_f64().unwrap(),
                1e-9,
            );
            close(
                found.log_likelihood(),
                expected["log_likelihood"].as_f64().unwrap(),
                1e-9,
            );
        }
        agrees(&filter, &step["filtered"], 1e-9);
        kept.push(filter);
    }
    assert_eq!(kept.len(), 50);
    for (mut earlier, step) in kept.into_iter().zip(steps).rev().skip(1) {
        earlier.smooth(&filter, process, coast(&file))?;
        agrees(&earlier, &step["smoothed"], 1e-9);
        filter = earlier;
    }
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_radar_filter_agrees_across_180_degrees() -> Result<(), Error> {
    let file = read_json("estimation/radar.json");
    let (process, sensor) = (
        Covariance::try_from_raw(rows(&file["Q"]))?,
        Covariance::try_from_raw(rows(&file["R"]))?,
    );
    let see = |track: Track<Dual>| {
        let (range, bearing) = (track.position - Point2::ORIGIN).to_polar()?;
        Ok(Echo { range, bearing })
    };
    let (steps, mut filter) = (file["steps"].as_array().unwrap(), start(&file));
    assert_eq!(steps.len(), 60);
    for step in steps {
        filter.propagate(coast(&file))?;
        filter.add_noise(process)?;
        rows_close(
            jacobian(filter.mean(), see)?.into_raw(),
            rows(&step["ekf"]["H"]),
            1e-8,
        );
        let [range, bearing] = list(&step["z"]);
        let found = filter.update(
            Estimate::new(
                Echo {
                    range: meters(range),
                    bearing: radians(bearing),
                },
                sensor,
            )?,
            see,
        )?;
        let residual = [
            found.residual_of(Echo::range).in_meters(),
            found.residual_of(Echo::bearing).in_radians(),
        ];
        all_close(residual, list(&step["ekf"]["innovation"]), 1e-8);
        agrees(&filter, &step["ekf"], 1e-8);
    }
    Ok(())
}

type Plain<const N: usize> = VectorN<N, Unframed, Unitless>;

fn ill_conditioned<const N: usize, T: Ieee>(case: &Value) -> Result<(), Error> {
    let narrow = |x: f64| T::from(x).unwrap();
    let [[first, _], [_, second]] = rows(&case["R"]);
    let noise = Covariance::from_deviations([first, second].map(|r| narrow(r.sqrt())))?;
    let measured = Estimate::<Plain<2>, T>::new(vector(list(&case["z"]).map(narrow)), noise)?;
    let slopes = Jacobian::from_raw(rows::<2, N>(&case["H"]).map(|row| row.map(narrow)));

    let mut filter =
        Estimate::<Plain<N>, T>::new(Vector::default(), Covariance::isotropic(T::one())?)?;
    filter.update_with_jacobian(measured, Vector::default(), &slopes)?;

    // A square-root filter's error is near epsilon / d. The textbook forms' is near epsilon / d².
    let tolerance = 8.0 * T::epsilon().into() / first.sqrt();
    all_close(
        filter.mean().into_raw().map(T::into),
        list(&case["x"]),
        tolerance,
    );
    rows_close(
        filter.covariance().into_raw().map(|row| row.map(T::into)),
        rows(&case["P"]),
        tolerance / 8.0,
    );
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn updates_that_defeat_the_joseph_form_agree() -> Result<(), Error> {
    let file = read_json("estimation/ill_conditioned.json");
    let cases = file["cases"].as_array().unwrap();
    assert_eq!(cases.len(), 16);
    for case in cases {
        let checks: [fn(&Value) -> _; 2] = match case["name"] == "Bierman" {
            true => [ill_conditioned::<2, f64>, ill_conditioned::<2, f32>],
            false => [ill_conditioned::<3, f64>, ill_conditioned::<3, f32>],
        };
        // Below this, `f32` cannot hold the inputs.
        let fits_f32 = case["R"][0][0].as_f64().unwrap() >= 2_f64.powi(-40);
        checks
            .iter()
            .take(1 + usize::from(fits_f32))
            .try_for_each(|check| check(case))?;
    }
    Ok(())
}
