use trueframe::prelude::*;
use trueframe::transform::{Euler, Follows, Rotatable, Sequence, Transformable};
use trueframe::vector::Dim;

use super::{Body, Float, Lens, Map, Sensor, World};
use crate::Io;
use crate::draw::Draw;

pub fn all(io: &mut Io<'_>) {
    floats::<f32>(io);
    floats::<f64>(io);
}

fn floats<T: Float>(io: &mut Io<'_>) {
    rigid::<2, T>(io);
    rigid::<3, T>(io);
    linear::<2, T>(io);
    linear::<3, T>(io);
    plane::<T>(io);
    space::<T>(io);
}

fn rigid<const D: usize, T: Float>(io: &mut Io<'_>)
where
    Dim<D>: Rotatable,
    Rotation<D, Body, Body, T>: Draw,
{
    type Turn<const D: usize, T> = Rotation<D, Body, Body, T>;
    type Pose<const D: usize, T> = Isometry<D, Body, Body, Length, T>;
    let [r, s]: [Turn<D, T>; 2] = io.draw();
    let [i, j]: [Pose<D, T>; 2] = io.draw();
    let [d, e]: [DirectionN<D, Body, T>; 2] = io.draw();
    let (p, v): (PointN<D, Body, Length, T>, VectorN<D, Body, Force, T>) = io.draw();
    let (m, t): (Matrix<D, D, Body, Body, Unitless, T>, T) = io.draw();
    let marks: [[PointN<D, Body, Length, T>; 2]; 4] = io.draw();
    let weights: [T; 2] = io.draw();
    calls! { io;
        [Turn::<D, T>::identity(), Turn::default(), r.inverse(), r.then(s), s.after(r)];
        Turn::between(d, e);
        [m.into_raw(), r.to_matrix()].map(Turn::from_matrix);
        (r.apply(v), (r.apply(d), v.transformed_by(r)));
        (r.angle_to(s), r == s);
        r.interpolate(s, t);
        (r.assume_frames::<Map, World>(), i.assume_frames::<Map, World>());
        (r.cast::<f32>(), r.cast::<f64>());
        [Pose::new(r, p), Pose::from_origin(p), Pose::identity(), Pose::default()];
        ([i.inverse(), i.then(j)], i == j);
        (i.apply(p), (i.apply(v), i.apply(d)));
        i.interpolate(j, t);
        (i.cast::<f32>(), i.cast::<f64>());
        ([r.then(i), i.then(r), Pose::IDENTITY], Turn::<D, T>::IDENTITY);
        [r.apply(m), i.apply(m)];
        Turn::nearest_to_matrix(m.into_raw());
        [Turn::mean([r, s]), Turn::weighted_mean(weights.into_iter().zip([r, s]))];
        Turn::best_fit([(d, r.apply(d)), (e, s.apply(e))]);
        Turn::weighted_best_fit(weights.into_iter().zip([(d, e), (e, r.apply(d))]));
        Pose::best_fit(marks.map(|[from, to]| (from, to)));
        (Matrix::from(r), Affine::from(i));
        {
            let affine = Affine::<D, Body, Body, Length, Length, T>::new(m, p);
            [affine.then(i), i.then(affine)]
        };
    }
}

fn linear<const D: usize, T: Float>(io: &mut Io<'_>) {
    type Square<const D: usize, T> = Matrix<D, D, Body, Body, Unitless, T>;
    let [m, n]: [Square<D, T>; 2] = io.draw();
    let wide: Matrix<1, D, Body, Lens, Time, T> = io.draw();
    let [p, q]: [PointN<D, Body, Length, T>; 2] = io.draw();
    let (v, d): (VectorN<D, Body, Force, T>, DirectionN<D, Body, T>) = io.draw();
    let [a, b]: [Affine<D, Body, Body, Length, Length, T>; 2] =
        [Affine::new(m, p), Affine::new(n, q)];
    calls! { io;
        [Square::from_rows(m.to_rows()), Square::from_columns([d.to_vector(); D])];
        [Square::from_diagonal(p.into_raw()), Square::identity(), m.transpose(), m.then(n)];
        (m.apply(v), [m == n, a == b]);
        m.inverse();
        (wide.apply(v), (m.then(wide), wide.transpose()));
        (a.apply(q), (a.apply(v), a.apply(d)));
        a.then(b);
        a.inverse();
    }
}

fn plane<T: Float>(io: &mut Io<'_>) {
    let (v, d): (Vector2<Map, Length, T>, Direction2<Map, T>) = io.draw();
    let (r, angle): (Rotation2<Map, Map, T>, Quantity<Angle, T>) = io.draw();
    calls! { io;
        (Rotation2::<Map, Map, T>::from_angle(angle), r.angle());
        [v.rotate_clockwise(), v.rotate_counter_clockwise()];
        (v.rotate_by(angle), d.rotate_by(angle));
        Isometry2::rotation_around(v.to_point(), angle);
        Direction2::<Map, T>::from_angle(angle);
        Vector2::<Map, Length, T>::from_polar(v.x(), angle);
        (v.to_polar(), d.polar_angle());
    }
}

fn space<T: Float>(io: &mut Io<'_>) {
    type Turn<T> = Rotation3<Sensor, Sensor, T>;
    let (r, v): (Turn<T>, Vector3<Sensor, Angle, T>) = io.draw();
    let [d, e, f, g]: [Direction3<Sensor, T>; 4] = io.draw();
    let [yaw, pitch, roll]: [Quantity<Angle, T>; 3] = io.draw();
    let [w, x, y, z]: [T; 4] = io.draw();
    let sequence = if io.draw() {
        Sequence::Xzy
    } else {
        Sequence::Zyz
    };
    let euler = if io.draw() {
        Euler::Intrinsic(sequence)
    } else {
        Euler::Extrinsic(sequence)
    };
    let angles = AzimuthElevation {
        azimuth: yaw,
        elevation: pitch,
    };
    calls! { io;
        Turn::from_axis_angle(d, yaw);
        (r.to_axis_angle(), r.angle());
        (Turn::from_rotation_vector(v), r.to_rotation_vector());
        [Quaternion { w, x, y, z }, r.to_quaternion()].map(Turn::from_quaternion);
        r.then(r).to_quaternion();
        Turn::from_euler(YawPitchRoll { yaw, pitch, roll });
        r.to_euler();
        (Turn::from_angles(euler, [yaw, pitch, roll]), r.to_angles(euler));
        Turn::nearest_to_quaternion(Quaternion { w, x, y, z });
        Rotation3::<Sensor, Map, T>::from_attitude(Attitude { heading: yaw, pitch, roll });
        r.assume_frames::<Sensor, Map>().to_attitude();
        Rotation3::<Lens, Sensor, T>::from_mounting(Mounting { pan: yaw, tilt: pitch, roll });
        r.assume_frames::<Lens, Sensor>().to_mounting();
        Isometry3::<Lens, Sensor, Length, T>::aligned_at(Vector::from_raw([x, y, z]));
        Turn::between_pairs([d, e], [f, g]);
        Rotation3::<Sensor, Lens, T>::between_conventions();
        Rotation3::<World, Map, T>::between_conventions();
        (v.rotate_around(d, yaw), e.rotate_around(d, yaw));
        (d.perpendicular(), d.orthonormal_basis());
        Direction3::<Sensor, T>::from_angles(angles);
        Vector3::<Sensor, Length, T>::from_spherical(meters(w), angles);
        v.to_spherical();
        [v.azimuth(), v.elevation()];
    }
}
