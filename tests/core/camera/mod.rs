//! Tests of `src/camera`, against OpenCV and 60-digit results.

use trueframe::Error;
use trueframe::camera::{CameraModel, Distortion, Intrinsics};
use trueframe::prelude::*;
use trueframe::state::{Covariance, Estimate, constant, jacobian};

use crate::support::{Rng, all_close, for_all, read_json, read_table, uniform};

frame!(Lens: Camera);
frame!(Mast: Flu);
frame!(Image);

fn camera<F: Frame<Convention: trueframe::frame::BodyFixed>>(
    [fx, fy, cx, cy]: [f64; 4],
    distortion: Distortion,
) -> Result<CameraModel<F, Image>, Error> {
    CameraModel::new(
        Intrinsics {
            focal_length: Vector::from_raw([fx, fy]),
            principal_point: Vector::from_raw([cx, cy]),
        },
        distortion,
    )
}

fn published(name: &str) -> CameraModel<Lens, Image> {
    let file = read_json("cameras/calibrations.json");
    let entry = file["cameras"]
        .as_array()
        .unwrap()
        .iter()
        .find(|entry| entry["name"] == name)
        .unwrap();
    let [k1, k2, p1, p2, k3, k4, k5, k6] = ["k1", "k2", "p1", "p2", "k3", "k4", "k5", "k6"]
        .map(|key| entry["distortion"][key].as_f64().unwrap_or(0.0));
    let distortion = match entry["model"].as_str().unwrap() {
        "radial_tangential" => Distortion::RadialTangential { k1, k2, p1, p2, k3 },
        "rational" => Distortion::Rational {
            k1,
            k2,
            p1,
            p2,
            k3,
            k4,
            k5,
            k6,
        },
        _ => Distortion::Equidistant { k1, k2, k3, k4 },
    };
    camera(
        ["fx", "fy", "cx", "cy"].map(|key| entry[key].as_f64().unwrap()),
        distortion,
    )
    .unwrap()
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn three_real_cameras_agree_both_ways() -> Result<(), Error> {
    let (projections, rays) = (
        read_table("cameras/projections.csv"),
        read_table("cameras/rays.csv"),
    );
    assert_eq!([projections.len(), rays.len()], [615, 600]);
    for row in projections {
        let (found, expected) = (
            published(&row.0[0]).project(Point3::<Lens>::from_raw(row.numbers(2)))?,
            row.numbers::<2>(5),
        );
        assert_eq!(found.is_none(), row.0[1] == "past_fold", "{row:?}");
        found.inspect(|pixel| {
            all_close(
                pixel.into_raw(),
                expected,
                1e-11 + 1e-14 * vector(expected).length(),
            )
        });
    }
    for row in rays {
        let (camera, pixel) = (published(&row.0[0]), Point2::from_raw(row.numbers(2)));
        if row.0[4] == "0" {
            assert_eq!(camera.ray(pixel), Err(Error::PastTheFold));
            continue;
        }
        let sight = camera.ray(pixel)?.direction();
        all_close(sight.into_raw(), row.numbers(5), 1e-12);
        all_close(
            camera.project(sight)?.unwrap().into_raw(),
            pixel.into_raw(),
            1e-9,
        );
    }
    Ok(())
}

const SIMULATED: [f64; 4] = [500.0, 400.0, 320.0, 240.0];

fn any_lens(rng: &mut Rng) -> Distortion {
    let ([k1, k2, k3, k4, k5, k6], [p1, p2]) = (uniform(rng, 0.4), uniform(rng, 0.01));
    [
        Distortion::Pinhole,
        Distortion::RadialTangential { k1, k2, p1, p2, k3 },
        Distortion::Rational {
            k1,
            k2,
            p1,
            p2,
            k3,
            k4,
            k5,
            k6,
        },
        Distortion::Equidistant {
            k1: k1 / 10.0,
            k2: k2 / 100.0,
            k3: k3 / 1000.0,
            k4: k4 / 1000.0,
        },
    ][rng.usize(..4)]
}

#[test]
fn law_a_pixel_leads_back_to_the_one_direction_that_has_it() {
    let mut seen = 0;
    for_all(300, |rng| {
        let camera = camera::<Lens>(SIMULATED, any_lens(rng)).unwrap();
        for _ in 0..20 {
            let toward = Lens::direction(uniform::<3>(rng, 1.0)).unwrap();
            let Some(pixel) = camera
                .project(toward)
                .unwrap()
                .filter(|pixel| pixel.to_vector().length() < pixels(5000.0))
            else {
                continue;
            };
            let sight = camera
                .ray(pixel)
                .unwrap_or_else(|_| panic!("{camera:?} {toward}"))
                .direction();
            assert!(
                sight.angle_to(toward).unwrap() < radians(1e-9),
                "{camera:?} {toward}"
            );
            all_close(
                camera.project(sight).unwrap().unwrap().into_raw(),
                pixel.into_raw(),
                1e-9,
            );
            seen += 1;
        }
    });
    assert!(seen > 1500);
}

#[test]
fn the_fold_is_where_the_radius_stops_growing() -> Result<(), Error> {
    // r − r³/3 is greatest at r = 1, where it is ⅔.
    let barrel = Distortion::RadialTangential {
        k1: -1.0 / 3.0,
        k2: 0.0,
        p1: 0.0,
        p2: 0.0,
        k3: 0.0,
    };
    let mast = camera::<Mast>(SIMULATED, barrel)?;
    let pixel = |right: f64| mast.project(Mast::point([1.0, -right, 0.0].map(meters)));
    all_close(
        pixel(0.999_999)?.unwrap().into_raw(),
        [320.0 + 1000.0 / 3.0, 240.0],
        1e-8,
    );
    assert_eq!(
        [pixel(1.000_001), pixel(f64::NAN)],
        [Ok(None), Err(Error::NotFinite)]
    );
    assert!(
        mast.ray(Image::point([653.3, 240.0].map(pixels)))?
            .direction()
            .right()
            > 0.69
    );
    assert_eq!(
        mast.ray(Image::point([653.4, 240.0].map(pixels))),
        Err(Error::PastTheFold)
    );
    assert_eq!(mast.project(Point3::<Mast>::ORIGIN), Ok(None));
    Ok(())
}

#[test]
fn a_calibration_that_no_camera_has_is_refused() {
    for (bad, error) in [
        (0.0, Error::Singular),
        (-1.0, Error::Negative),
        (f64::NAN, Error::NotFinite),
    ] {
        for focal in [[bad, 1.0, 0.0, 0.0], [1.0, bad, 0.0, 0.0]] {
            assert_eq!(camera::<Lens>(focal, Distortion::Pinhole), Err(error));
        }
    }
    assert_eq!(
        camera::<Lens>(SIMULATED, fisheye(1e30)),
        Err(Error::Overflow)
    );
}

fn fisheye(k1: f64) -> Distortion {
    Distortion::Equidistant {
        k1,
        k2: 0.0,
        k3: 0.0,
        k4: 0.0,
    }
}

#[test]
fn law_an_ideal_fisheye_shows_the_angle_from_its_axis_however_small() {
    let camera = camera::<Lens>([1.0, 1.0, 0.0, 0.0], fisheye(0.0)).unwrap();
    for_all(200, |rng| {
        let (angle, around) = (3.0 * 10_f64.powf(-6.0 * rng.f64()), 6.3 * rng.f64());
        let (depth, [x, y]) = (0.1 + 9.0 * rng.f64(), [around.cos(), around.sin()]);
        let toward = [x * angle.sin(), y * angle.sin(), angle.cos()];
        let pixel = [x * angle, y * angle];

        let seen = camera.project(Point3::<Lens>::from_raw(toward.map(|x| x * depth)));
        all_close(seen.unwrap().unwrap().into_raw(), pixel, 2e-15 * angle);
        let sight = camera.ray(Point2::from_raw(pixel)).unwrap().direction();
        all_close(sight.into_raw(), toward, 2e-15 * angle + 2.0 * f64::EPSILON);
    });
    // Straight behind, every direction in the image is as good as another.
    for depth in [0.0, -1.0] {
        assert_eq!(
            camera.project(Point3::<Lens>::from_raw([0.0, 0.0, depth])),
            Ok(None)
        );
    }
}

#[test]
fn law_projections_and_rays_have_slopes_on_the_axis_too() {
    for_all(100, |rng| {
        let camera = camera::<Lens>(SIMULATED, any_lens(rng)).unwrap();
        let [x, y] = uniform(rng, 0.3 * f64::from(rng.clone().u8(..2)));
        let at = Lens::point([x, y, 2.0].map(meters));
        let slopes = jacobian(at, |point| {
            constant(camera).project(point)?.ok_or(Error::OutOfView)
        })
        .unwrap();
        let step = Vector3::from_raw(uniform(rng, 1e-6));
        let [before, here, after] =
            [at - step, at, at + step].map(|point| camera.project(point).unwrap().unwrap());
        all_close(
            slopes.apply(step).into_raw(),
            ((after - before) / 2.0).into_raw(),
            1e-12,
        );

        let round_trip = jacobian(here, |pixel| {
            constant(camera)
                .project(constant(camera).ray(pixel)?.direction())?
                .ok_or(Error::Empty)
        });
        all_close::<4>(
            round_trip
                .unwrap()
                .into_raw()
                .as_flattened()
                .try_into()
                .unwrap(),
            [1.0, 0.0, 0.0, 1.0],
            1e-12,
        );
    });
}

#[test]
fn a_projection_serves_as_the_model_of_an_update() -> Result<(), Error> {
    let camera = camera::<Lens>(SIMULATED, Distortion::Pinhole)?;
    let pixel = camera.project(Lens::point([0.1, 0.0, 2.0].map(meters)))?;
    let seen = Estimate::new(pixel.unwrap(), Covariance::isotropic(pixels(1e-3))?)?;
    let guess = |depth| {
        let doubt = Covariance::from_deviations([1.0, 1.0, 0.0].map(meters))?;
        Estimate::new(Lens::point([0.0, 0.0, depth].map(meters)), doubt)
    };

    let mut mark = guess(2.0)?;
    mark.update(seen, |mark| constant(camera).project(mark))?;
    all_close(mark.mean().into_raw(), [0.1, 0.0, 2.0], 1e-9);

    let mut behind = guess(-2.0)?;
    let refused = behind.update(seen, |mark| constant(camera).project(mark));
    assert_eq!((refused, behind), (Err(Error::OutOfView), guess(-2.0)?));
    Ok(())
}
