//! Constructors and queries on NaN, infinities, subnormals and the ends of the range.

use crate::support::hostile::{Direction, Hostile, Point, refuses_or_answers};
use trueframe::batch::Batch;
use trueframe::geodetic::{Bearing, Elevation, Geodetic, Latitude, Longitude, LookAngles};
use trueframe::grid::{Cell, GridBox, Placement};
use trueframe::prelude::*;
use trueframe::scalar::Ieee;
use trueframe::shape::{GreatCircle, LimitAngle};
use trueframe::{Error, points, predicates};

frame!(Site: Ned);

#[track_caller]
fn law<R: std::fmt::Debug>(attempt: impl Fn(&mut Hostile) -> Result<R, Error>) {
    refuses_or_answers(3000, attempt);
}

fn vectors<T: Ieee>() {
    law(|any| any.vector::<3, T>().direction());
    law(|any| any.vector::<2, T>().length_and_direction());
    law(|any| any.point::<3, T>().direction_to(any.point()));
    law(|any| Direction::<2, T>::try_from_raw(any.numbers()));
    law(|any| any.vector::<3, T>().angle_to(any.vector::<3, T>()));
    law(|any| any.vector::<2, T>().signed_angle_to(any.vector::<2, T>()));
    law(|any| {
        any.vector::<3, T>()
            .same_direction_as(any.vector::<3, T>(), any.angle())
    });
    law(|any| any.point::<2, T>().is_within(any.point(), any.number()));
    law(|any| any.point::<2, T>().cast::<i32>());
    law(|any| Point::<2, T>::weighted_mean([(); 2].map(|()| (any.number::<T>(), any.point()))));
    law(|any| VectorN::<2, _, _, T>::mean([any.vector(), any.vector()]));
    law(|any| any.vector::<2, T>().to_polar());
    law(|any| any.vector::<3, T>().to_spherical());
    law(|any| {
        any.direction::<3, T>()
            .rotate_around(any.direction(), any.angle())
    });
    law(|any| {
        any.direction::<3, T>()
            .interpolate(any.direction(), any.number())
    });
}

fn transforms<T: Ieee>() {
    type Turn<T> = Rotation3<Unframed, Unframed, T>;
    law(|any| Rotation2::<Unframed, Unframed, T>::from_angle(any.angle()));
    law(|any| {
        Turn::<T>::from_axis_angle(any.direction(), any.angle())
            .map(|turn| (turn.to_euler(), turn.to_axis_angle()))
    });
    law(|any| {
        Turn::<T>::from_euler(YawPitchRoll {
            yaw: any.angle(),
            pitch: any.angle(),
            roll: any.angle(),
        })
    });
    law(|any| Turn::<T>::from_rotation_vector(Vector::from_raw(any.numbers())));
    law(|any| {
        let [w, x, y, z] = any.numbers();
        Turn::<T>::from_quaternion(Quaternion { w, x, y, z })
    });
    law(|any| Rotation2::<Unframed, Unframed, T>::from_matrix([any.numbers(), any.numbers()]));
    law(|any| {
        any.rotation::<3, T>()
            .interpolate(any.rotation(), any.number())
    });
    law(|any| {
        Matrix::<2, 2, Unframed, Unframed, Unitless, T>::from_raw([any.numbers(), any.numbers()])
            .inverse()
    });
}

fn shapes<const D: usize, T: Ieee>() {
    let axis = |any: &mut Hostile| Axis::through(any.point::<D, T>(), any.direction());
    let plane = |any: &mut Hostile| Plane::through(any.point::<D, T>(), any.direction());
    let segment = |any: &mut Hostile| Segment::new(any.point::<D, T>(), any.point());
    let bounds = |any: &mut Hostile| points::bounding_box(any.points::<2, D, T>());
    law(|any| Axis::from_points(any.points::<2, D, T>()));
    law(|any| Bounds::new(any.point::<D, T>(), any.point()).map(Bounds::center));
    law(|any| axis(any)?.coordinate_at_plane(plane(any)?));
    law(|any| axis(any)?.intersect_plane(plane(any)?));
    law(|any| axis(any)?.intersect_bounds(bounds(any)?));
    law(|any| axis(any)?.shortest_segment_to(axis(any)?));
    law(|any| plane(any)?.move_to_offset(any.point(), any.number()));
    law(|any| segment(any)?.closest_point(any.point()));
    law(|any| segment(any)?.distance_to(any.point()));
    law(|any| segment(any)?.intersect_plane(plane(any)?));
    law(|any| segment(any)?.intersect_bounds(bounds(any)?));
    law(|any| segment(any)?.shortest_segment_to(segment(any)?));
    law(|any| bounds(any)?.contains(any.point()));
    law(|any| bounds(any)?.closest_point(any.point()));
    law(|any| bounds(any)?.intersection(bounds(any)?));
    law(|any| any.points::<3, D, T>().centroid());
    law(|any| any.points::<3, D, T>().nearest_to(any.point()));
    law(|any| {
        any.points::<3, D, T>()
            .select_in_bounds(bounds(any)?, &mut [false; 3])
    });
    law(|any| {
        any.points::<3, D, T>()
            .select_in_half_space(plane(any)?, &mut [false; 3])
    });
}

fn shapes_of_one_size<T: Ieee + predicates::Exact>() {
    law(|any| {
        Line2::from_points(any.points::<2, 2, T>())?
            .intersect_plane(Line2::from_points(any.points())?)
    });
    law(|any| {
        Plane3::from_points(any.points::<3, 3, T>())?
            .intersect_plane(Plane3::from_points(any.points())?)
    });
    law(|any| {
        Axis2::from_points(any.points::<2, 2, T>())?
            .intersect_axis(Axis2::from_points(any.points())?)
    });
    law(|any| {
        Segment2::new(any.point::<2, T>(), any.point())?
            .intersect_segment(Segment2::new(any.point(), any.point())?)
    });
    law(|any| {
        Isometry3::rotation_around(
            Axis3::through(any.point::<3, T>(), any.direction())?,
            any.angle(),
        )
    });
    law(|any| Isometry2::rotation_around(any.point::<2, T>(), any.angle()));
    law(|any| {
        SketchPlane::<Site, _, _, T>::new(any.point(), any.direction(), any.direction())?.plane()
    });
    law(|any| {
        LimitAngle::<Unframed, T>::new(any.angle())?.move_to_offset(any.direction(), any.angle())
    });
    law(|any| {
        GreatCircle::from_points([any.direction::<3, T>(), any.direction()])?
            .move_to_offset(any.direction(), any.angle())
    });
    law(|any| {
        let cells = GridBox::new(Cell::new(-3, 0), Cell::new(4, 9))?;
        let placement = Placement::new(any.point::<2, T>(), any.number(), cells)?;
        Ok((placement.bounds(), placement.center_of(Cell::new(0, 0))))
    });
}

fn decisions<T: Ieee + predicates::Exact>() {
    law(|any| predicates::orient2d(any.point::<2, T>(), any.point(), any.point()));
    law(|any| predicates::signed_area(any.point::<2, T>(), any.point(), any.point()));
    law(|any| predicates::orient3d(any.point::<3, T>(), any.point(), any.point(), any.point()));
    law(|any| predicates::in_circle(any.point::<2, T>(), any.point(), any.point(), any.point()));
    law(|any| {
        predicates::in_sphere(
            any.point::<3, T>(),
            any.point(),
            any.point(),
            any.point(),
            any.point(),
        )
    });
    law(|any| predicates::compare_distances(any.points::<2, 3, T>(), any.points()));
    law(|any| predicates::segment_contact(any.points::<2, 2, T>(), any.points()));
    law(|any| points::quadrant(any.point::<2, T>(), any.point()));
    law(|any| points::sort_around(any.point::<2, T>(), &mut any.points::<5, 2, T>()));
    law(|any| points::centroid(any.points::<3, 2, T>()));
    law(|any| {
        points::convex_hull_in_place(&mut any.points::<6, 2, T>(), |&point| point)
            .map(|hull| hull.len())
    });
    #[cfg(feature = "alloc")]
    law(|any| points::convex_hull(&any.points::<6, 2, T>()));
    #[cfg(feature = "alloc")]
    law(|any| points::cluster(&any.points::<6, 2, T>(), 2));
}

#[test]
fn vectors_refuse_or_answer() {
    vectors::<f32>();
    vectors::<f64>();
}

#[test]
fn transforms_refuse_or_answer() {
    transforms::<f32>();
    transforms::<f64>();
}

#[test]
fn shapes_refuse_or_answer() {
    shapes::<2, f32>();
    shapes::<3, f64>();
    shapes_of_one_size::<f32>();
    shapes_of_one_size::<f64>();
}

#[test]
fn decisions_refuse_or_answer() {
    decisions::<f32>();
    decisions::<f64>();
}

#[test]
fn places_refuse_or_answer() {
    let place = |any: &mut Hostile| {
        Geodetic::new(
            Latitude(any.angle()),
            Longitude(any.angle()),
            meters(any.number()),
        )
    };
    law(|any| {
        place(any).map(|place| {
            (
                place.to_ecef(),
                place.direction(),
                place.local_frame::<Site>(),
            )
        })
    });
    law(|any| Geodetic::from_ecef(Vector::from_raw(any.numbers())));
    law(|any| LookAngles::from_vector(Vector3::<Site>::from_raw(any.numbers())));
    law(|any| {
        LookAngles::new(
            Bearing(any.angle()),
            Elevation(any.angle()),
            meters(any.number()),
        )
        .map(LookAngles::to_vector::<Site>)
    });
}
