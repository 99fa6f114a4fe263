//! Rays, which meet nothing behind them.

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::region::PolygonSet;

use crate::support::{all_close, close, for_all, uniform};

frame!(Moved);

fn ray<const D: usize>(origin: [f64; D], toward: [f64; D]) -> Ray<D, Unframed, Unitless> {
    Ray::new(point(origin), vector(toward).direction().unwrap()).unwrap()
}

#[test]
fn a_ray_meets_only_what_lies_ahead() {
    let ground = Plane::through(point([0.0, 0.0]), Direction2::Y).unwrap();
    let meet = |origin, toward| ray(origin, toward).distance_to_plane(ground);
    assert_eq!(meet([0.0, 8.0], [3.0, -4.0]), Ok(Some(10.0)));
    assert_eq!(meet([0.0, -8.0], [3.0, 4.0]), Ok(Some(10.0)));
    assert_eq!(meet([0.0, 8.0], [3.0, 4.0]), Ok(None));
    assert_eq!(meet([0.0, 8.0], [1.0, 0.0]), Ok(None));
    assert_eq!(meet([0.0, 0.0], [0.0, 1.0]), Ok(Some(0.0)));
    assert_eq!(meet([0.0, 0.0], [1.0, 0.0]), Err(Error::Parallel));

    let east = ray([1.0, 1.0], [1.0, 0.0]);
    assert_eq!(east.closest_point(point([-2.0, 5.0])), east.origin());
    assert_eq!(east.closest_point(point([7.0, 5.0])), point([7.0, 1.0]));
    assert_eq!(
        [[-2.0, 5.0], [7.0, 5.0]].map(|p| east.distance_to(point(p))),
        [5.0, 4.0]
    );
    assert!(east.distance_to(point([f64::NAN, 0.0])).is_nan());
    assert_eq!(east.point_at(-1.0), Err(Error::Negative));
    assert_eq!(
        Ray::new(point([f64::NAN]), Direction1::X),
        Err(Error::NotFinite)
    );
    assert_eq!(Ray::from_points([point([1.0]); 2]), Err(Error::ZeroLength));
}

#[test]
fn law_a_box_and_its_region_stop_a_ray_at_one_point() {
    let bounds = Bounds::new(point([-1.0, -2.0]), point([1.0, 2.0])).unwrap();
    let region =
        PolygonSet::from_ring([[-1.0, -2.0], [1.0, -2.0], [1.0, 2.0], [-1.0, 2.0]].map(point))
            .unwrap();
    let mut hits = 0;
    for_all(500, |rng| {
        let ray = ray(uniform(rng, 4.0), uniform(rng, 1.0));
        let (part, crossing) = (
            ray.intersect_bounds(bounds).unwrap(),
            ray.first_crossing(&region).unwrap(),
        );
        assert_eq!(part.is_some(), crossing.is_some());
        if let Some((part, crossing)) = part.zip(crossing) {
            let starts_inside = bounds.contains(ray.origin()).unwrap();
            assert_eq!(part.start() == ray.origin(), starts_inside);
            let first = if starts_inside {
                part.end()
            } else {
                part.start()
            };
            all_close(first.into_raw(), crossing.point.into_raw(), 1e-12);
            hits += 1;
        }
    });
    assert!((100..400).contains(&hits));
}

#[test]
fn law_transforms_keep_points_on_a_ray() {
    for_all(100, |rng| {
        let ray = ray::<3>(uniform(rng, 4.0), uniform(rng, 1.0));
        let on_it = ray.point_at(3.0).unwrap();
        let turn =
            Rotation3::from_rotation_vector(vector(uniform::<3>(rng, 2.0).map(radians))).unwrap();
        let pose = Isometry3::new(turn, Moved::point(uniform::<3>(rng, 9.0)));
        close(pose.apply(ray).distance_to(pose.apply(on_it)), 0.0, 1e-13);

        let rows = [(); 3].map(|()| uniform::<3>(rng, 2.0));
        let map = Affine3::<_, _, Unitless>::new(Matrix::from_rows(rows), pose.origin());
        close(
            map.apply(ray).unwrap().distance_to(map.apply(on_it)),
            0.0,
            1e-13,
        );
    });
    let flatten =
        Affine2::<_, Moved, Unitless>::new(Matrix::from_diagonal([1.0, 0.0]), Point2::ORIGIN);
    assert_eq!(
        flatten.apply(ray([0.0, 0.0], [0.0, 1.0])),
        Err(Error::ZeroLength)
    );
}
