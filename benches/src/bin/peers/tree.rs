//! Look-ups in a tree of frames: two edges of 1,000 samples at 100 Hz, then two fixed mounts.
//!
//! ROS tf2 is no crate. `TF2_LOOKUP_NS` gives its time for the same look-up on this machine.

use std::hint::black_box;

use trueframe::prelude::*;
use trueframe::timeline::{PoseHistory, Timestamp};

use crate::contender::{Contender, OURS};
use crate::table::{Job, Table, Target, Timing, time};

const SAMPLES: usize = 1000;
const LOOKUPS: usize = 2000;

frame!(Map);
frame!(Odom);
frame!(Base);
frame!(Mount);
frame!(Lens);
frame!(Boot);

trueframe::frame_tree! {
    struct Robot {
        odom: PoseHistory<Odom, Map, Boot, SAMPLES>,
        base: PoseHistory<Base, Odom, Boot, SAMPLES>,
        mount: Isometry3<Mount, Base>,
        lens: Isometry3<Lens, Mount>,
    }
}

fn pose<From: Frame, To: Frame>(origin: [f64; 3], angle: f64) -> Isometry3<From, To> {
    let turn =
        Rotation3::from_axis_angle(From::direction([2.0, 3.0, 6.0]).unwrap(), radians(angle));
    Isometry3::new(turn.unwrap(), To::point(origin.map(meters)))
}

fn robot() -> Robot {
    let (odom, base) = (
        PoseHistory::new(seconds(1.0)).unwrap(),
        PoseHistory::new(seconds(1.0)).unwrap(),
    );
    let mut robot = Robot {
        odom,
        base,
        mount: pose([0.2, 0.0, 0.5], 0.3),
        lens: pose([0.0, 0.1, 0.05], -1.1),
    };
    for step in 0..SAMPLES as i64 {
        let (time, t) = (
            Timestamp::from_milliseconds(step * 10).unwrap(),
            step as f64 / 100.0,
        );
        robot
            .odom
            .insert(time, pose([0.1 * t, 0.05 * t, 0.0], 0.02 * t))
            .unwrap();
        robot
            .base
            .insert(time, pose([t.cos(), t.sin(), 0.1 * t], 0.5 * t))
            .unwrap();
    }
    robot
}

pub fn run(table: &mut Table) {
    let robot = &robot();
    let look_up = |time: Timestamp<Boot>| black_box(robot).transform_at::<Lens, Map>(time).unwrap();
    let as_tf2_gives =
        Map::point([0.668_337_263_570, -0.428_618_860_126, 0.838_293_795_274].map(meters));
    assert!(
        look_up(Timestamp::from_milliseconds(4567).unwrap())
            .origin()
            .distance_to(as_tf2_gives)
            < nanometers(1.0)
    );

    let mut rng = fastrand::Rng::with_seed(1);
    let any_time = |_| Timestamp::from_nanoseconds(rng.i64(0..9_990_000_000));
    let ours = Contender::each::<LOOKUPS, _, _, f64, 3>(OURS, any_time, look_up, |pose| {
        pose.origin().into_raw()
    });
    let tf2 = std::env::var("TF2_LOOKUP_NS").map_or(f64::NAN, |text| text.parse().unwrap());
    let timings = [
        time(&mut [ours], LOOKUPS)[0],
        Timing {
            name: "ROS tf2",
            seconds: tf2 * 1e-9,
        },
    ];
    let target = if tf2.is_nan() {
        Target::None
    } else {
        Target::Faster(3.0)
    };
    table.row("Tree: four edges, two interpolated", target, &timings);

    let read = |pose: Isometry3<Lens, Base>| pose.origin().into_raw();
    let by_hand = |robot: &Robot| robot.lens.then(robot.mount);
    table.race(
        Job {
            name: "Tree: two fixed mounts",
            items: LOOKUPS,
            tolerance: 0.0,
            target: Target::Within(1.05),
        },
        [
            Contender::each::<LOOKUPS, _, _, f64, 3>(
                OURS,
                |_| robot,
                Robot::transform::<Lens, Base>,
                read,
            ),
            Contender::each::<LOOKUPS, _, _, f64, 3>("`then` by hand", |_| robot, by_hand, read),
        ],
    );
}
