use trueframe::prelude::*;
use trueframe::region::{PolygonSet, Region};

frame!(Map);
frame!(Body);

fn check(fence: &PolygonSet<Map>, nose: Point2<Body>, pose: Isometry2<Body, Map>) {
    let _ = fence.locate(nose);
    // fix: let _ = fence.locate(pose.apply(nose));
}

fn main() {}
