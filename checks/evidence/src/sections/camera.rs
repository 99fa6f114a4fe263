use trueframe::camera::{CameraModel, Distortion, Intrinsics};
use trueframe::prelude::*;

use super::{Float, Lens, Map};
use crate::Io;

pub fn all(io: &mut Io<'_>) {
    if io.draw() {
        lens::<f32>(io)
    } else {
        lens::<f64>(io)
    }
}

fn lens<T: Float>(io: &mut Io<'_>) {
    let [k1, k2, p1, p2, k3, k4, k5, k6]: [T; 8] = io.draw();
    let distortion = match io.draw::<u16>() % 4 {
        0 => Distortion::Pinhole,
        1 => Distortion::RadialTangential { k1, k2, p1, p2, k3 },
        2 => Distortion::Rational {
            k1,
            k2,
            p1,
            p2,
            k3,
            k4,
            k5,
            k6,
        },
        _ => Distortion::Equidistant { k1, k2, k3, k4 },
    };
    let focal_length = io.draw::<Vector2<Map, Pixels, T>>().map(Quantity::abs);
    let intrinsics = Intrinsics {
        focal_length,
        principal_point: io.draw(),
    };
    let (point, pixel): (Point3<Lens, Length, T>, _) = io.draw();
    calls! { io;
        CameraModel::<Lens, Map, T>::new(intrinsics, distortion).map(|camera| {
            let is_kept = camera.intrinsics() == intrinsics && camera.distortion() == distortion;
            (is_kept, (camera.project(point), camera.ray(pixel)))
        });
    }
}
