//! Leaves the types in each way, and stays inside them on the unmarked lines.
#![allow(unused)]

mod types;

use trueframe::prelude::*;
use trueframe::state::{Covariance, Jacobian};
use trueframe::transform::{Euler, Sequence};
use trueframe::vector::Coordinates;

frame!(Body: Frd);
frame!(Map: Enu);

type Turn = Rotation3<Body, Map>;
type Square = Matrix<3, 3, Body, Body>;

fn leave(p: Point3<Body>, m: Square, r: Turn, q: Quaternion) {
    let pose = Isometry3::new(r, Map::point([1.0; 3].map(meters)));
    let euler = Euler::Intrinsic(Sequence::Zyx);
    let _ = (pose.apply(p).north().in_feet(), r.to_attitude());
    let _ = Point3::<Body>::from_raw([0.0; 3]); // out
    let _ = Direction3::<Body>::try_from_raw([0.0; 3]); // out
    let _ = p.into_raw(); // out
    let _ = Quantity::<Length>::from_raw(1.0); // out
    let _ = p.x().into_raw(); // out
    let _ = <f64 as Component<f64>>::from_raw(1.0); // out
    let _ = Component::into_raw(p.x()); // out
    let _ = Coordinates::<1, f64, Body>::into_raw([1.0]); // out
    let _ = Square::from_raw([[0.0; 3]; 3]); // out
    let _ = m.into_raw(); // out
    let _ = Covariance::<f64>::try_from_raw([[1.0]]).map(Covariance::into_raw); // out
    let _ = Jacobian::<f64, f64>::from_raw([[1.0]]).into_raw(); // out
    let _ = p.assume_frame::<Map>(); // out
    let _ = Map::point(p.to_array()); // out
    let _ = Map::point(p.to_tuple()); // out
    let _ = m.to_rows(); // out
    let _ = m.diagonal(); // out
    let _ = r.assume_frames::<Map, Map>(); // out
    let _ = pose.assume_frames::<Map, Map>(); // out
    let _ = Turn::identity(); // out
    let _ = Turn::from_euler(r.to_euler()); // out
    let _ = Turn::from_angles(euler, r.to_angles(euler)); // out
    let _ = Turn::from_axis_angle(Direction3::Z, degrees(1.0)); // out
    let _ = r.to_axis_angle(); // out
    let _ = Turn::from_rotation_vector(r.to_rotation_vector()); // out
    let _ = Isometry3::<Body, Map>::identity(); // out
    let _ = Isometry3::<Map, Body>::from_origin(p); // out
    let _ = Square::identity(); // out
    let _ = Turn::from_matrix(r.to_matrix()); // out
    let _ = Turn::nearest_to_matrix([[0.0; 3]; 3]); // out
    let _ = Turn::from_quaternion(r.to_quaternion()); // out
    let _ = Turn::nearest_to_quaternion(q); // out
    let _ = Point3::<Map>::from(glam::DVec3::from(p)); // out
    let _ = Point3::<Map>::from(nalgebra::Point3::from(p)); // out
    let _ = Point3::<Map>::from(mint::Point3::from(p)); // out
    let _ = bytemuck::cast::<_, Quantity<Time>>(p.x()); // out
    let _ = bytemuck::cast_slice::<_, f64>(&[p.x()]); // out
}

fn main() {}
