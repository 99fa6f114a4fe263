use trueframe::prelude::*;

frame!(Lidar);

fn main() {
    let echo = Lidar::point([10.0, 0.0, 2.0].map(meters));
    let _ = echo.down();
    // fix: let _ = echo.z();
}
