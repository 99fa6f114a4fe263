//! Moving frames, arcs and a UR5 arm, against 60-digit results and Pinocchio's.

use std::collections::HashMap;

use serde_json::Value;
use trueframe::Error;
use trueframe::motion::{AcceleratingMotion, AcceleratingPoint, Inertia, Motion, Twist, Wrench};
use trueframe::prelude::*;

use crate::support::{all_close, close, read_json, read_text};

frame!(Base);
frame!(Shoulder);
frame!(UpperArm);
frame!(Forearm);
frame!(Wrist1);
frame!(Wrist2);
frame!(Wrist3);
frame!(Tool);

struct Row(HashMap<String, f64>);

impl Row {
    fn xyz(&self, name: &str) -> [f64; 3] {
        ["x", "y", "z"].map(|axis| self.0[&format!("{name}_{axis}")])
    }

    fn joints(&self, name: &str) -> [f64; 6] {
        [1, 2, 3, 4, 5, 6].map(|joint| self.0[&format!("{name}{joint}")])
    }

    fn rotation<From: Frame, To: Frame>(&self, name: &str) -> Rotation3<From, To> {
        let ([x, y, z], w) = (self.xyz(name), self.0[&format!("{name}_w")]);
        Rotation3::nearest_to_quaternion(Quaternion { w, x, y, z }).unwrap()
    }

    fn particle<F: Frame>(&self, side: &str) -> AcceleratingPoint<F> {
        AcceleratingPoint {
            position: F::point(self.xyz(&format!("{side}_pos")).map(meters)),
            velocity: F::vector(self.xyz(&format!("{side}_vel")).map(meters_per_second)),
            acceleration: F::vector(
                self.xyz(&format!("{side}_acc"))
                    .map(meters_per_second_squared),
            ),
        }
    }
}

fn rows(file: &str) -> Vec<Row> {
    let text = read_text(file);
    let mut lines = text.lines().map(|line| line.split(',').skip(1));
    let names = lines.next().unwrap();
    let rows: Vec<_> = lines
        .map(|cells| {
            Row(names
                .clone()
                .map(String::from)
                .zip(cells.map(|cell| cell.parse().unwrap()))
                .collect())
        })
        .collect();
    assert_eq!(rows.len(), 50);
    rows
}

fn xyz(value: &Value) -> [f64; 3] {
    [0, 1, 2].map(|axis| value[axis].as_f64().unwrap())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn a_particle_is_seen_right_from_either_frame() {
    for row in rows("moving-frames/cases.csv") {
        let (origin, turn) = (
            row.particle::<Base>("frame"),
            row.rotation::<Tool, Base>("frame_quat"),
        );
        let spin = turn
            .inverse()
            .apply(Base::vector(row.xyz("frame_omega").map(radians_per_second)));
        let gain = turn.inverse().apply(Base::vector(
            row.xyz("frame_alpha").map(radians_per_second_squared),
        ));
        let frame = Motion::new(Isometry3::new(turn, origin.position), origin.velocity, spin)
            .accelerating(origin.acceleration, gain);
        let (local, parent) = (
            row.particle::<Tool>("local"),
            row.particle::<Base>("parent"),
        );

        fn numbers<F: Frame>(point: AcceleratingPoint<F>) -> [[f64; 3]; 3] {
            [
                point.position.into_raw(),
                point.velocity.into_raw(),
                point.acceleration.into_raw(),
            ]
        }
        let reach = 1.0
            + parent.position.to_vector().length().in_meters()
            + origin.position.to_vector().length().in_meters();
        let rate = 1.0 + spin.length().into_raw() + gain.length().into_raw().sqrt();
        for (found, expected) in [
            (numbers(frame.apply(local)), numbers(parent)),
            (numbers(frame.inverse().apply(parent)), numbers(local)),
        ] {
            for order in 0..3 {
                all_close(
                    found[order],
                    expected[order],
                    1e-14 * reach * rate.powi(order as i32),
                );
            }
        }
    }
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn exponential_and_logarithm_agree_from_zero_to_a_half_turn() -> Result<(), Error> {
    let file = read_json("estimation/exp_log.json");
    assert_eq!(file["cases"].as_array().unwrap().len(), 25);
    for case in file["cases"].as_array().unwrap() {
        let twist = Twist {
            linear: Base::vector(xyz(&case["rho"]).map(meters_per_second)),
            angular: Base::vector(xyz(&case["omega"]).map(radians_per_second)),
        };
        let end = Isometry3::<Base, Base>::IDENTITY.integrate(twist, seconds(1.0))?;
        all_close(end.origin().into_raw(), xyz(&case["t"]), 1e-14);
        (0..3).for_each(|row| {
            all_close(end.rotation().to_matrix()[row], xyz(&case["R"][row]), 1e-14)
        });

        let rotation = Rotation3::from_matrix([0, 1, 2].map(|row| xyz(&case["R"][row])))?;
        let back = Isometry3::IDENTITY.twist_to(
            Isometry3::new(rotation, Base::point(xyz(&case["t"]).map(meters))),
            seconds(1.0),
        )?;
        all_close(back.linear.into_raw(), xyz(&case["rho"]), 1e-14);
        all_close(
            back.angular.into_raw(),
            xyz(&case["omega"]),
            1e-14 * twist.angular.length().into_raw(),
        );
    }
    Ok(())
}

/// A revolute joint, and the link that it moves.
struct Joint<Link: Frame, Parent: Frame> {
    at_zero: Isometry3<Link, Parent>,
    axis: Direction3<Link>,
    inertia: Inertia<Link>,
}

fn read_pose<From: Frame, To: Frame>(value: &Value) -> Result<Isometry3<From, To>, Error> {
    let [roll, pitch, yaw] = xyz(&value["rpy"]).map(radians);
    Ok(Isometry3::new(
        Rotation3::from_euler(YawPitchRoll { yaw, pitch, roll })?,
        To::point(xyz(&value["xyz"]).map(meters)),
    ))
}

fn read_inertia<F: Frame>(value: &Value) -> Result<Inertia<F>, Error> {
    let tensor = Matrix::from_rows(
        [0, 1, 2].map(|row| xyz(&value["inertia"][row]).map(kilogram_square_meters)),
    );
    Inertia::new(
        kilograms(value["mass"].as_f64().unwrap()),
        F::point(xyz(&value["com"]).map(meters)),
        tensor,
    )
}

type Angles = (
    Quantity<Angle>,
    Quantity<AngularVelocity>,
    Quantity<AngularAcceleration>,
);

/// A link in one state of the arm.
struct Placed<Link: Frame, Parent: Frame> {
    joint: Joint<Link, Parent>,
    in_parent: Isometry3<Link, Parent>,
    in_base: AcceleratingMotion<Link, Base>,
}

impl<Link: Frame, Parent: Frame> Placed<Link, Parent> {
    fn new(
        value: &Value,
        (angle, rate, gain): Angles,
        parent: AcceleratingMotion<Parent, Base>,
    ) -> Result<Self, Error> {
        let joint = Joint {
            at_zero: read_pose(value)?,
            axis: Link::direction(xyz(&value["axis"]))?,
            inertia: read_inertia(value)?,
        };
        let in_parent =
            Rotation3::<Link, Link>::from_axis_angle(joint.axis, angle)?.then(joint.at_zero);
        let turning = Motion::new(in_parent, Vector3::ZERO, joint.axis * rate)
            .accelerating(Vector3::ZERO, joint.axis * gain);
        Ok(Self {
            joint,
            in_parent,
            in_base: turning.then(parent),
        })
    }

    /// The joint's torque, and the wrench with which the parent drives this link and all beyond it.
    fn drive(
        &self,
        beyond: Wrench<Link>,
        gravity: Vector3<Base, Acceleration>,
    ) -> (Quantity<Torque>, Wrench<Parent>) {
        let all = beyond + effort(self.joint.inertia, self.in_base, gravity);
        (
            all.torque.component_in(self.joint.axis),
            self.in_parent.apply(all),
        )
    }

    fn energy(&self) -> Quantity<Energy> {
        self.joint
            .inertia
            .kinetic_energy(self.in_base.motion().twist())
    }
}

fn effort<F: Frame>(
    body: Inertia<F>,
    moving: AcceleratingMotion<F, Base>,
    gravity: Vector3<Base, Acceleration>,
) -> Wrench<F> {
    body.wrench_for(
        moving.body_acceleration(),
        moving.motion().angular_velocity(),
    ) - body.weight(moving.pose().inverse().apply(gravity))
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn a_ur5_arm_agrees_with_pinocchio() -> Result<(), Error> {
    let model = read_json("robot-ur5/model.json");
    let (joints, gravity) = (
        &model["joints"],
        Base::vector(xyz(&model["gravity"]).map(meters_per_second_squared)),
    );
    let (flange, payload) = (
        read_pose::<Tool, Wrist3>(&model["tool0"])?,
        read_inertia::<Tool>(&model["payload"])?,
    );

    for row in rows("robot-ur5/states.csv") {
        let [q, dq, ddq] = ["q", "dq", "ddq"].map(|name| row.joints(name));
        let state = |i: usize| {
            (
                radians(q[i]),
                radians_per_second(dq[i]),
                radians_per_second_squared(ddq[i]),
            )
        };

        let shoulder = Placed::<Shoulder, Base>::new(
            &joints[0],
            state(0),
            AcceleratingMotion::fixed(Isometry3::IDENTITY),
        )?;
        let upper_arm = Placed::<UpperArm, _>::new(&joints[1], state(1), shoulder.in_base)?;
        let forearm = Placed::<Forearm, _>::new(&joints[2], state(2), upper_arm.in_base)?;
        let wrist1 = Placed::<Wrist1, _>::new(&joints[3], state(3), forearm.in_base)?;
        let wrist2 = Placed::<Wrist2, _>::new(&joints[4], state(4), wrist1.in_base)?;
        let wrist3 = Placed::<Wrist3, _>::new(&joints[5], state(5), wrist2.in_base)?;
        let tool = AcceleratingMotion::fixed(flange).then(wrist3.in_base);

        macro_rules! agrees {
            ($($found:expr, $column:literal $unit:ident;)+) => {$(
                assert!($found.to_array().iter().zip(row.xyz($column)).all(|(&found, x)| (found - $unit(x)).abs() <= $unit(1e-10)), $column);
            )+};
        }
        let (pose, twist) = (tool.pose(), tool.motion().twist());
        assert!(pose.rotation().angle_to(row.rotation("quat")) < radians(1e-10));
        agrees! {
            pose.origin().to_vector(), "pos" meters;
            tool.motion().velocity(), "vel" meters_per_second;
            twist.linear, "body_vel" meters_per_second;
            twist.angular, "body_omega" radians_per_second;
            pose.apply(twist).linear, "spatial_vel" meters_per_second;
            pose.apply(twist).angular, "omega" radians_per_second;
            tool.acceleration(), "acc" meters_per_second_squared;
            pose.apply(tool.angular_acceleration()), "alpha" radians_per_second_squared;
        }

        for (load, column) in [
            (Wrench::default(), "tau"),
            (effort(payload, tool, gravity), "tau_payload"),
        ] {
            let (sixth, load) = wrist3.drive(flange.apply(load), gravity);
            let (fifth, load) = wrist2.drive(load, gravity);
            let (fourth, load) = wrist1.drive(load, gravity);
            let (third, load) = forearm.drive(load, gravity);
            let (second, load) = upper_arm.drive(load, gravity);
            let (first, _) = shoulder.drive(load, gravity);
            all_close(
                [first, second, third, fourth, fifth, sixth].map(Quantity::in_newton_meters),
                row.joints(column),
                1e-10,
            );
        }
        let energy = shoulder.energy()
            + upper_arm.energy()
            + forearm.energy()
            + wrist1.energy()
            + wrist2.energy()
            + wrist3.energy();
        close(energy.in_joules(), row.0["kinetic_energy"], 1e-10);
    }
    Ok(())
}
