use trueframe::prelude::*;
use trueframe::timeline::{PoseHistory, Timestamp};

frame!(Map);
frame!(Base);
frame!(Lidar);
frame!(Boot);

trueframe::frame_tree! {
    struct Robot {
        base: PoseHistory<Base, Map, Boot, 8>,
        lidar: Isometry3<Lidar, Base>,
    }
}

fn look(robot: &Robot, now: Timestamp<Boot>) {
    let _ = robot.transform::<Lidar, Map>();
    // fix: let _ = robot.transform_at::<Lidar, Map>(now);
}

fn main() {}
