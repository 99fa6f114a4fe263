//! Each operation twice: with units and frames, and on bare arrays. `run` compares their assembly.

mod planted;

use trueframe::prelude::*;

frame!(pub Body: Frd);

/// Exports `typed_NAME_TYPE` and `bare_NAME_TYPE`, with `T` as `f32` and as `f64`.
macro_rules! pair {
    ($name:ident: $typed:item $bare:item) => {
        mod $name {
            pair!(@ $name, single, f32, $typed $bare);
            pair!(@ $name, double, f64, $typed $bare);
        }
    };
    (@ $name:ident, $module:ident, $float:ident, $typed:item $bare:item) => {
        mod $module {
            use crate::*;
            type T = $float;

            #[unsafe(export_name = concat!("typed_", stringify!($name), "_", stringify!($float)))]
            $typed
            #[unsafe(export_name = concat!("bare_", stringify!($name), "_", stringify!($float)))]
            $bare
        }
    };
}

pair! { add:
    fn typed(a: Vector3<Body, Force, T>, b: Vector3<Body, Force, T>) -> Vector3<Body, Force, T> {
        a + b
    }
    fn bare(a: [T; 3], b: [T; 3]) -> [T; 3] {
        [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
    }
}

pair! { subtract:
    fn typed(a: Vector3<Body, Force, T>, b: Vector3<Body, Force, T>) -> Vector3<Body, Force, T> {
        a - b
    }
    fn bare(a: [T; 3], b: [T; 3]) -> [T; 3] {
        [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
    }
}

pair! { scale:
    fn typed(a: Vector3<Body, Velocity, T>, b: Quantity<Time, T>) -> Vector3<Body, Length, T> {
        a * b
    }
    fn bare(a: [T; 3], b: T) -> [T; 3] {
        [a[0] * b, a[1] * b, a[2] * b]
    }
}

pair! { dot:
    fn typed(a: Vector3<Body, Force, T>, b: Vector3<Body, Length, T>) -> Quantity<Energy, T> {
        a.dot(b)
    }
    fn bare(a: [T; 3], b: [T; 3]) -> T {
        a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
    }
}

pair! { cross:
    fn typed(a: Vector3<Body, Length, T>, b: Vector3<Body, Length, T>) -> Vector3<Body, Area, T> {
        a.cross(b)
    }
    // Indexing instead loads in another order, which costs the bare form one more move in `f64`.
    fn bare([ax, ay, az]: [T; 3], [bx, by, bz]: [T; 3]) -> [T; 3] {
        [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx]
    }
}

pair! { point_plus_vector:
    fn typed(a: Point3<Body, Length, T>, b: Vector3<Body, Length, T>) -> Point3<Body, Length, T> {
        a + b
    }
    fn bare(a: [T; 3], b: [T; 3]) -> [T; 3] {
        [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
    }
}
