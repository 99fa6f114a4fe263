use trueframe::grid::{BottomUp, GridBox, Placement};
use trueframe::prelude::*;

frame!(Map);

fn plan(_: Placement<Map, Length, f64, BottomUp>) {}

fn main() {
    let cells = GridBox::from(trueframe::grid::Cell::new(0, 0));
    let origin = Point2::<Map>::ORIGIN;
    plan(Placement::new(origin, meters(0.05), cells).unwrap());
    // fix: plan(Placement::bottom_up(origin, meters(0.05), cells).unwrap());
}
