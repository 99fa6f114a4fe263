//! Rotations and isometries, against Rodrigues' formula, hard cases and recorded trajectories.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use crate::support::{Rng, all_close, close, for_all, read_json, read_numbers, uniform};
use trueframe::Error;
use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Map: Enu);
frame!(Body: Frd);
frame!(Robot: Flu);
frame!(Lens: Camera);

type Turn = Rotation3<Body, Body>;
type Pose = Isometry3<Body, Body>;

fn direction(rng: &mut Rng) -> Direction3<Body> {
    Body::direction(uniform(rng, 1.0)).unwrap()
}

fn turn(rng: &mut Rng) -> Turn {
    Turn::from_axis_angle(direction(rng), turns(rng.f64())).unwrap()
}

fn place(rng: &mut Rng) -> Point3<Body> {
    Point3::from_raw(uniform(rng, 10.0))
}

fn pose(rng: &mut Rng) -> Pose {
    Pose::new(turn(rng), place(rng))
}

fn quaternion<T>([w, x, y, z]: [T; 4]) -> Quaternion<T> {
    Quaternion { w, x, y, z }
}

fn attitude([yaw, pitch, roll]: [f64; 3]) -> Turn {
    Turn::from_euler(YawPitchRoll {
        yaw: degrees(yaw),
        pitch: degrees(pitch),
        roll: degrees(roll),
    })
    .unwrap()
}

#[track_caller]
fn has_parts(turn: Turn, expected: [f64; 4]) {
    let Quaternion { w, x, y, z } = turn.to_quaternion();
    let sign = vector([w, x, y, z]).dot(vector(expected)).signum();
    all_close([w, x, y, z].map(|part| part * sign), expected, 3e-16);
}

#[track_caller]
fn same_turn(a: Turn, b: Turn) {
    close(a.angle_to(b).in_radians(), 0.0, 3e-15);
}

#[test]
fn turning_follows_rodrigues_formula_in_every_form() {
    for_all(1000, |rng| {
        let (axis, angle, v) = (
            direction(rng),
            turns(rng.f64()),
            Body::vector(uniform(rng, 1.0)),
        );
        let (sin, cos) = angle.in_radians().sin_cos();
        let expected = v * cos + axis.cross(v) * sin + axis * (axis.dot(v) * (1.0 - cos));
        let turn = Turn::from_axis_angle(axis, angle).unwrap();

        all_close(turn.apply(v).into_raw(), expected.into_raw(), 3e-15);
        all_close(
            turn.to_matrix().map(|row| Body::vector(row).dot(v)),
            expected.into_raw(),
            3e-15,
        );
    });
}

#[test]
fn every_form_gives_its_rotation_back() {
    for_all(2000, |rng| {
        let turn = turn(rng);
        let (axis, angle) = turn.to_axis_angle().unwrap();

        assert!(angle.in_radians() <= PI);
        assert_eq!(Turn::from_quaternion(turn.to_quaternion()), Ok(turn));
        same_turn(Turn::from_axis_angle(axis, angle).unwrap(), turn);
        same_turn(
            Turn::from_rotation_vector(turn.to_rotation_vector()).unwrap(),
            turn,
        );
        same_turn(Turn::from_matrix(turn.to_matrix()).unwrap(), turn);
        same_turn(Turn::from_euler(turn.to_euler()).unwrap(), turn);
    });
    assert_eq!(Turn::identity().to_axis_angle(), None);
    assert_eq!(
        Turn::from_rotation_vector(Turn::identity().to_rotation_vector()),
        Ok(Turn::default())
    );
}

#[test]
fn euler_angles_are_roll_then_pitch_then_yaw_about_fixed_axes() {
    for_all(1000, |rng| {
        let [yaw, pitch, roll] = uniform(rng, 179.0);
        let pitch = pitch * 0.49;
        let about = |axis, angle| Turn::from_axis_angle(axis, degrees(angle)).unwrap();
        let chained = about(Direction3::X, roll)
            .then(about(Direction3::Y, pitch))
            .then(about(Direction3::Z, yaw));
        let angles = chained.to_euler();

        same_turn(attitude([yaw, pitch, roll]), chained);
        all_close(
            [angles.yaw, angles.pitch, angles.roll].map(Quantity::in_degrees),
            [yaw, pitch, roll],
            1e-11,
        );
    });
}

#[test]
fn euler_angles_survive_gimbal_lock() {
    let (a, b) = (0.6532814824381883, 0.2705980500730985);
    has_parts(
        Turn::from_euler(attitude([45.0, -90.0, 0.0]).to_euler()).unwrap(),
        [a, b, -a, b],
    );
    for (pitch, yaw) in [(90.0, 30.0), (-90.0, 50.0)] {
        let angles = attitude([40.0, pitch, 10.0]).to_euler();
        all_close(
            [angles.yaw, angles.pitch, angles.roll].map(Quantity::in_degrees),
            [yaw, pitch, 0.0],
            1e-13,
        );
    }
    for_all(2000, |rng| {
        let pitch = (90.0 - 10_f64.powi(-rng.i32(0..17))) * if rng.bool() { 1.0 } else { -1.0 };
        let turn = attitude([rng.f64() * 360.0, pitch, rng.f64() * 360.0]);
        same_turn(Turn::from_euler(turn.to_euler()).unwrap(), turn);
    });
}

#[test]
fn rotations_that_other_libraries_got_wrong() -> Result<(), Error> {
    let slight = Rotation3::<Body, Body, f32>::from_quaternion(quaternion([1.0, 1e-4, 0.0, 0.0]))?;
    close(slight.angle().in_radians().into(), 1.9999999428e-4, 2e-11);

    let swap = Turn::from_matrix([[0.0, 0.0, 1.0], [0.0, -1.0, 0.0], [1.0, 0.0, 0.0]])?;
    has_parts(swap, [0.0, FRAC_1_SQRT_2, 0.0, FRAC_1_SQRT_2]);

    let almost_x = Body::direction([0.9999988431610581, -0.0015210774290851095, 0.0])?;
    let flipped = Turn::between_pairs([almost_x, Direction3::Z], [Direction3::X, -Direction3::Z])?;
    has_parts(
        flipped,
        [0.0, 0.9999997107902228, -0.0007605389344978507, 0.0],
    );

    let shift = Pose::from_origin(Point3::from_raw([4.0, 3.0, 0.0]));
    let quarter = Pose::new(
        Turn::from_axis_angle(Direction3::Z, degrees(90.0))?,
        Point3::ORIGIN,
    );
    let origin: Point3<Body> = Point3::ORIGIN;
    all_close(
        shift.then(quarter).apply(origin).into_raw(),
        [-3.0, 4.0, 0.0],
        2e-15,
    );
    Ok(())
}

#[test]
fn what_is_no_rotation_is_refused_with_its_cause() {
    let diagonal = |d| [[d, 0.0, 0.0], [0.0, d, 0.0], [0.0, 0.0, d]];
    let mirror = [
        [0.15514354, -0.98789194, 0.0],
        [-0.98789194, -0.15514354, 0.0],
        [0.0, 0.0, 1.0],
    ];
    let sheared = [[1.0, 0.002, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    let nan = radians(f64::NAN);

    assert_eq!(Turn::from_matrix([[f64::NAN; 3]; 3]), Err(Error::NotFinite));
    for rows in [diagonal(0.118), diagonal(1e200), diagonal(0.0), sheared] {
        assert_eq!(Turn::from_matrix(rows), Err(Error::NotARotation));
    }
    assert_eq!(Turn::from_matrix(mirror), Err(Error::Reflection));
    assert_eq!(
        Rotation2::<Map, Map>::from_matrix([[0.0, 1.0], [1.0, 0.0]]),
        Err(Error::Reflection)
    );
    assert_eq!(
        Turn::from_quaternion(quaternion([0.0; 4])),
        Err(Error::ZeroLength)
    );
    assert_eq!(
        Turn::from_quaternion(quaternion([1.0; 4])),
        Err(Error::NotUnitLength)
    );
    assert_eq!(
        Turn::from_axis_angle(Direction3::X, nan),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Turn::from_rotation_vector(Body::vector([nan; 3])),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Turn::from_euler(YawPitchRoll {
            yaw: degrees(0.0),
            pitch: degrees(0.0),
            roll: nan
        }),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Rotation2::<Map, Map>::from_angle(nan),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Turn::identity().interpolate(Turn::identity(), f64::NAN),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Turn::between_pairs(
            [Direction3::X, -Direction3::X],
            [Direction3::X, Direction3::Y]
        ),
        Err(Error::Parallel)
    );
}

#[test]
fn a_stretched_matrix_gives_its_polar_factor() {
    for_all(500, |rng| {
        let (turn, stretch) = (turn(rng), uniform::<3>(rng, 4e-4));
        let rows = turn
            .to_matrix()
            .map(|row| [0, 1, 2].map(|i| row[i] * (1.0 + stretch[i])));
        same_turn(Turn::from_matrix(rows).unwrap(), turn);
    });
}

#[test]
fn the_shortest_rotation_arrives_even_from_the_opposite_side() {
    for_all(3000, |rng| {
        let from = direction(rng);
        let nudge = Body::vector(uniform(rng, 1.0)) * 10_f64.powi(-rng.i32(0..20));
        for to in [
            direction(rng),
            from,
            -from,
            (nudge - from).direction().unwrap(),
        ] {
            let shortest = Turn::between(from, to);
            all_close(shortest.apply(from).into_raw(), to.into_raw(), 2e-15);
            close(shortest.angle().cos(), from.dot(to), 2e-15);
        }
    });
    assert_eq!(
        Turn::between(Direction3::X, -Direction3::X).apply(Direction3::X),
        -Direction3::<Body>::X
    );
}

#[test]
fn two_pairs_recover_the_rotation_between_them() {
    for_all(500, |rng| {
        let (turn, pair) = (turn(rng), [direction(rng), direction(rng)]);
        let recovered = Turn::between_pairs(pair, pair.map(|d| turn.apply(d))).unwrap();
        close(recovered.angle_to(turn).in_radians(), 0.0, 1e-13);
    });
}

#[test]
fn chaining_is_applying_in_order_and_the_inverse_undoes() {
    for_all(500, |rng| {
        let (first, second, p) = (pose(rng), pose(rng), place(rng));
        all_close(
            first.then(second).apply(p).into_raw(),
            second.apply(first.apply(p)).into_raw(),
            1e-13,
        );
        all_close(
            first.inverse().apply(first.apply(p)).into_raw(),
            p.into_raw(),
            1e-13,
        );
        all_close(
            first.apply(p - first.origin()).into_raw(),
            (first.apply(p) - first.apply(first.origin())).into_raw(),
            1e-13,
        );
    });
}

#[test]
fn interpolation_turns_steadily_the_short_way_and_keeps_its_ends() {
    for_all(500, |rng| {
        let (a, b, t) = (pose(rng), pose(rng), rng.f64());
        let Quaternion { w, x, y, z } = a.rotation().to_quaternion();
        let negated = Pose::new(
            Turn::from_quaternion(quaternion([-w, -x, -y, -z])).unwrap(),
            a.origin(),
        );
        let between = a.interpolate(b, t).unwrap();
        let whole = a.rotation().angle_to(b.rotation()).in_radians();

        assert_eq!(
            [a.interpolate(b, 0.0), a.interpolate(b, 1.0)],
            [Ok(a), Ok(b)]
        );
        assert_eq!([a.interpolate(a, t), a.interpolate(negated, t)], [Ok(a); 2]);
        assert_eq!(between.origin(), a.origin().lerp(b.origin(), t));
        close(
            a.rotation().angle_to(between.rotation()).in_radians(),
            whole * t,
            3e-15,
        );
        close(
            b.rotation().angle_to(between.rotation()).in_radians(),
            whole * (1.0 - t),
            3e-15,
        );
    });
}

#[test]
fn plane_rotations_add_their_angles() {
    type Flat = Rotation2<Map, Map>;
    for_all(500, |rng| {
        let [a, b] = uniform(rng, 1.5);
        let [first, second] = [a, b].map(|angle| Flat::from_angle(radians(angle)).unwrap());
        let heading = |angle: f64| Map::direction([angle.cos(), angle.sin()]).unwrap();
        let angle = |turn: Flat| turn.angle().in_radians();

        close(angle(first.then(second)), a + b, 1e-15);
        close(angle(first.inverse()), -a, 1e-15);
        close(first.angle_to(second).in_radians(), (a - b).abs(), 1e-15);
        close(
            angle(first.interpolate(second, 0.25).unwrap()),
            a + (b - a) / 4.0,
            1e-15,
        );
        close(angle(Flat::between(heading(a), heading(b))), b - a, 1e-15);
        close(
            angle(Flat::from_matrix([[a.cos(), -a.sin()], [a.sin(), a.cos()]]).unwrap()),
            a,
            1e-15,
        );
        all_close(first.to_matrix()[0], [a.cos(), -a.sin()], 1e-15);

        let pose = Isometry2::new(first, Map::point([1.0, 2.0]));
        all_close(
            pose.apply(Map::point([1.0, 0.0])).into_raw(),
            [1.0 + a.cos(), 2.0 + a.sin()],
            1e-15,
        );
    });
}

#[test]
fn changes_of_convention_keep_the_named_components() {
    let enu = Rotation3::<Field, Map>::between_conventions().apply(Field::vector([1.0, 2.0, 3.0]));
    let ned = Rotation3::<Map, Field>::between_conventions().apply(enu);
    let lens =
        Rotation3::<Robot, Lens>::between_conventions().apply(Robot::vector([1.0, -2.0, -3.0]));
    let frd = Rotation3::<Lens, Body>::between_conventions().apply(lens);

    all_close(
        [enu.north(), enu.east(), enu.down()],
        [1.0, 2.0, 3.0],
        2e-15,
    );
    all_close(ned.into_raw(), [1.0, 2.0, 3.0], 4e-15);
    assert_eq!([lens.forward(), lens.right(), lens.down()], [1.0, 2.0, 3.0]);
    assert_eq!(frd.into_raw(), [1.0, 2.0, 3.0]);
}

#[test]
fn a_pose_prints_its_frames() {
    assert_eq!(
        format!("{:?}", Isometry3::<Body, Field>::identity()),
        "Isometry { rotation: Rotation from Body to Field Quaternion { w: 1.0, x: 0.0, y: 0.0, z: 0.0 }, \
         origin: Position(0.0, 0.0, 0.0) m in Field }"
    );
}

/// Chains the steps between poses, and checks where that ends and how long the path is.
fn retrace(poses: &[Isometry3<Lens, Map>], name: &str) {
    let steps = poses.windows(2).map(|pair| pair[1].then(pair[0].inverse()));
    let path: Quantity<Length> = steps
        .clone()
        .map(|step| step.origin().distance_to(Point3::ORIGIN))
        .sum();
    let end = steps.fold(poses[0], |pose, step| step.then(pose));
    let last = poses[poses.len() - 1];

    close(
        path.in_meters(),
        read_json("trajectories/computed.json")[name]["gt_path_m"]
            .as_f64()
            .unwrap(),
        1e-9,
    );
    close(
        end.origin().distance_to(last.origin()).in_meters(),
        0.0,
        1e-9,
    );
    close(
        end.rotation().angle_to(last.rotation()).in_radians(),
        0.0,
        1e-12,
    );
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn recorded_matrices_are_accepted_and_chain() {
    let to_pose = |n: &Vec<f64>| {
        let rows = [0, 4, 8].map(|i| [n[i], n[i + 1], n[i + 2]]);
        let rotation = Rotation3::from_matrix(rows).unwrap();
        (0..3).for_each(|i| all_close(rotation.to_matrix()[i], rows[i], 3e-7));
        Isometry3::new(rotation, Point3::from_raw([n[3], n[7], n[11]]))
    };
    let poses: Vec<_> = read_numbers("trajectories/KITTI_00_gt.txt")
        .iter()
        .map(to_pose)
        .collect();
    assert_eq!(poses.len(), 4541);
    retrace(&poses, "kitti");
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn recorded_quaternions_are_accepted_and_chain() {
    let to_pose = |n: &Vec<f64>| {
        let rotation = Rotation3::from_quaternion(quaternion([n[7], n[4], n[5], n[6]])).unwrap();
        Isometry3::new(rotation, Point3::from_raw([n[1], n[2], n[3]]))
    };
    let poses: Vec<_> = read_numbers("trajectories/freiburg1_xyz-groundtruth.txt")
        .iter()
        .map(to_pose)
        .collect();
    assert_eq!(poses.len(), 3000);
    retrace(&poses, "tum");
}

#[test]
fn law_a_share_of_a_small_turn_is_the_turn_by_that_share() {
    for_all(2000, |rng| {
        let axis = Body::direction([(); 3].map(|()| rng.f64() - 0.5)).unwrap();
        // Either side of 0.054 rad, where the series ends.
        let (angle, share) = (0.2 * rng.f64().powi(3), 2.4 * rng.f64() - 1.2);
        let whole = Turn::from_axis_angle(axis, radians(angle)).unwrap();
        let part = Turn::identity().interpolate(whole, share).unwrap();

        let Quaternion { w, x, y, z } = part.to_quaternion();
        let (sin, cos) = (angle * share / 2.0).sin_cos();
        assert!((w - cos).abs() <= 2.0 * f64::EPSILON);
        for (actual, along) in [x, y, z].into_iter().zip(axis.into_raw()) {
            assert!((actual - along * sin).abs() <= 6.0 * f64::EPSILON * sin.abs());
        }
    });
}

#[test]
fn maps_that_turn_or_scale_differently_are_not_equal() -> Result<(), Error> {
    let turn = |w, z| {
        Turn::from_quaternion(Quaternion {
            w,
            x: 0.0,
            y: 0.0,
            z,
        })
    };
    assert_eq!(turn(0.6, 0.8)?, turn(-0.6, -0.8)?);
    assert_ne!(turn(0.6, 0.8)?, turn(0.6, -0.8)?);
    let zoom =
        |factor| Affine2::<Body, Body>::new(Matrix::from_diagonal([factor; 2]), Point2::ORIGIN);
    assert_eq!(zoom(2.0), zoom(2.0));
    assert_ne!(zoom(2.0), zoom(3.0));
    Ok(())
}
