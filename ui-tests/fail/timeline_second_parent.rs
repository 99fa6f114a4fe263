use trueframe::frame_tree;
use trueframe::prelude::*;

frame!(Base);
frame!(Mast);
frame!(Lidar);

frame_tree! { struct Robot { mast: Isometry3<Mast, Base>, high: Isometry3<Lidar, Mast>, low: Isometry3<Lidar, Base> } }
// fix: frame_tree! { struct Robot { mast: Isometry3<Mast, Base>, high: Isometry3<Lidar, Mast> } }

fn main() {}
