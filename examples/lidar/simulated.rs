//! A simulated scan of a road, a pedestrian and the side of a car, in the form of KITTI's files.

use super::files::File;

/// The camera is 0.3 m ahead of the scanner and 0.1 m below it. Rectifying turns it by 0.05 rad.
const CALIBRATION: &str = "\
R0_rect: 0.99875 0 0.04998 0 1 0 -0.04998 0 0.99875
Tr_velo_to_cam: 0 -1 0 0 0 0 -1 -0.1 1 0 0 -0.3
";

const LABELS: &str = "\
Pedestrian 0 0 0 0 0 0 0 1.8 0.6 0.6 2.38 1.55 7.59 0
Car 0 0 0 0 0 0 0 1.5 1.8 4.4 -2.26 1.55 14.83 -2.16
";

/// 20 columns of 10 echoes, from knee height up, along a level line.
fn wall([x, y]: [f32; 2], [step_x, step_y]: [f32; 2]) -> impl Iterator<Item = [f32; 3]> {
    (0..200_u8).map(move |index| {
        let (column, row) = (f32::from(index / 10), f32::from(index % 10));
        [x + column * step_x, y + column * step_y, row * 0.1 - 1.2]
    })
}

/// The scan, the calibration and the labels.
pub(crate) fn files() -> [File; 3] {
    let road = (0..1000_u16).map(|index| {
        let (ahead, across) = (f32::from(index / 25), f32::from(index % 25));
        [ahead * 0.5, across * 0.5 - 6.0, -1.7]
    });
    let pedestrian = wall([8.0, -2.19], [0.0, 0.02]).step_by(3);
    let car = wall([13.48, 1.86], [0.16, 0.12]);
    let scan = (road.chain(pedestrian).chain(car))
        .flat_map(|[x, y, z]| [x, y, z, 0.5])
        .flat_map(f32::to_le_bytes);

    [scan.collect(), CALIBRATION.into(), LABELS.into()].map(|bytes| File {
        name: "simulated".into(),
        bytes,
    })
}
