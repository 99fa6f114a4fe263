use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedSub, NumCast};
use trueframe::prelude::*;
use trueframe::vector::{Component, Coordinates, Key};

use super::{Body, Float, Lens, Map, Number, Sensor, World};
use crate::Io;
use crate::record::Hashed;

pub fn all(io: &mut Io<'_>) {
    floats::<f32>(io);
    floats::<f64>(io);
    checked::<i32>(io);
    checked::<i64>(io);
    small_integers(io);
    number_on_the_left(io);
}

fn floats<T: Float>(io: &mut Io<'_>) {
    any_size::<2, T>(io);
    any_size::<3, T>(io);
    other_sizes::<T>(io);
    access::<T>(io);
    frames::<T>(io);
}

fn any_size<const D: usize, T: Float>(io: &mut Io<'_>) {
    let [a, b]: [VectorN<D, World, Length, T>; 2] = io.draw();
    let [p, q]: [PointN<D, World, Length, T>; 2] = io.draw();
    let [d, e]: [DirectionN<D, World, T>; 2] = io.draw();
    let [s, t]: [T; 2] = io.draw();
    let (time, angle): (Quantity<Time, T>, Quantity<Angle, T>) = io.draw();
    calls! { io;
        [a + b, a - b, -a, a * s, a / s, p - q];
        [p + a, a + p, p - a];
        ([d + e, d - e, d * s], -d);
        (a / time, time * a);
        {
            let mut c = a;
            c += b;
            c *= s;
            c -= a;
            c /= t;
            c
        };
        [[a, b].iter().sum::<VectorN<D, World, Length, T>>(), [a, b].into_iter().sum()];
        [a.dot(b), a.dot_accurate(b), a.length_squared(), p.distance_squared_to(q)];
        [a.length(), a.length_l1(), a.length_linf()];
        [p.distance_to(q), p.distance_l1_to(q), p.distance_linf_to(q)];
        (a.component_in(d), (a.components_in([d, e]), a.projection_in(d)));
        [p.midpoint(q), p.lerp(q, t)];
        [a == b, a.is_finite(), a.is_nan(), a.is_infinite()];
        p.is_within(q, meters(s));
        (p.lexicographic_cmp(q), p.total_cmp(&q));
        ((Key(p) == Key(q), Key(p).partial_cmp(&Key(q))), Hashed(Key(p)));
        VectorN::linear_combination([(s, a), (t, b)]);
        VectorN::linear_combination_accurate([(s, a), (t, b)]);
        Vector::weighted_mean([(s, p), (t, q)]);
        VectorN::<D, World, Length, T>::mean([a, b]);
        DirectionN::<D, World, T>::mean([d, e]);
        a.direction();
        a.length_and_direction();
        a.with_length(time);
        a.normalize_or_zero();
        p.direction_to(q);
        [a.into_raw(), d.into_raw()].map(DirectionN::<D, World, T>::try_from_raw);
        a.angle_to(b);
        a.same_direction_as(d, angle);
        d.interpolate(e, t);
        (a.cast::<f32>(), a.cast::<f64>());
        (a.cast::<i32>(), a.cast::<i64>());
        (d.cast::<f32>(), d.cast::<f64>());
    }
}

fn other_sizes<T: Float>(io: &mut Io<'_>) {
    let [a1, b1]: [Vector1<World, Length, T>; 2] = io.draw();
    let [a2, b2]: [Vector2<World, Length, T>; 2] = io.draw();
    let [a3, b3]: [Vector3<World, Length, T>; 2] = io.draw();
    let [a4, b4]: [VectorN<4, World, Length, T>; 2] = io.draw();
    calls! { io;
        (a1.length(), (a1.direction(), a1.angle_to(b1)));
        [a2.cross(b2), a2.cross_accurate(b2)];
        a2.signed_angle_to(b2);
        [a3.cross(b3), a3.cross_accurate(b3)];
        (a4.length(), (a4.direction(), a4.angle_to(b4)));
    }
}

fn access<T: Float>(io: &mut Io<'_>) {
    type V<T> = Vector3<World, Length, T>;
    let [a, b]: [V<T>; 2] = io.draw();
    let (parts @ [x, y, z], index): ([Quantity<Length, T>; 3], usize) = io.draw();
    let some = parts.get(..io.length(3)).unwrap_or_default();
    calls! { io;
        ([a.x(), a.y(), a.z(), a.component::<1>()], a.get(index));
        (a.to_array(), <[_; 3]>::from(a.to_tuple()));
        [V::from_raw(a.into_raw()), V::from_quantities(parts), V::default(), V::ZERO];
        (V::<T>::try_from_slice(some), V::<T>::from_slice_resized(some));
        [a.with_x(x), a.with_y(y), a.with_z(z), a.with_component::<0>(z)];
        [a.map(|c| c + x), a.zip_map(b, |c, d| c - d)];
        ([a.resize::<4>(), a.extend(x)], a.truncate::<2>().to_tuple());
        (a.to_point().to_vector(), a.assume_frame::<Body>());
        (point(parts), vector(parts));
        [Direction3::<World, T>::axis::<1>(), Direction3::X, Direction3::NORTH];
        Component::<T>::into_raw(<Quantity<Length, T> as Component<T>>::from_raw(x.into_raw()));
        Coordinates::<2, T, World>::into_raw((x, y));
    }
}

fn frames<T: Float>(io: &mut Io<'_>) {
    let [a, b, c]: [Quantity<Length, T>; 3] = io.draw();
    let (map, lens): (Vector3<Map, Length, T>, Vector3<Lens, Length, T>) = io.draw();
    calls! { io;
        World::point(Ned { north: a, east: b, down: c });
        Map::vector(Enu { east: a, north: b, up: c });
        Body::direction(Frd { forward: a, right: b, down: c });
        Sensor::point(Flu { forward: a, left: b, up: c });
        Lens::point(Camera { right: a, down: b, forward: c });
        World::point((a, b, c));
        [map.north(), map.south(), map.east(), map.west(), map.up(), map.down()];
        [map.resize::<2>()].map(|level| [level.north(), level.south(), level.east(), level.west()]);
        [lens.forward(), lens.backward(), lens.left(), lens.right()];
    }
}

fn checked<T>(io: &mut Io<'_>)
where
    T: Number + NumCast + CheckedAdd + CheckedSub + CheckedMul + CheckedDiv + CheckedNeg,
{
    let [a, b]: [Vector3<World, Length, T>; 2] = io.draw();
    let ([x, y], n): ([Quantity<Length, T>; 2], T) = io.draw();
    calls! { io;
        [a.checked_add(b), a.checked_sub(b), a.checked_neg()];
        [a.checked_mul(n), a.checked_div(n)];
        [a.checked_dot(b), a.checked_length_squared()];
        [a.checked_length_l1(), a.checked_length_linf()];
        (a.checked_cross(b), a.truncate::<2>().checked_cross(b.truncate()));
        (a.lexicographic_cmp(b), a.total_cmp(&b));
        (a.cast::<f32>(), (a.cast::<f64>(), a.cast::<i8>()));
        [x.checked_add(y), x.checked_sub(y), x.checked_neg(), x.checked_abs()];
        (x.checked_mul(y), x.checked_div(n));
        [x.min(y), x.max(y)];
    }
}

/// Integer operators overflow as Rust's do, so they get numbers too small for that.
fn small_integers(io: &mut Io<'_>) {
    let ([a, b], n): ([[i8; 3]; 2], i8) = io.draw();
    let n: i32 = n.into();
    let [a, b] = [a, b].map(|raw| Vector3::<World, Length, i32>::from_raw(raw.map(Into::into)));
    calls! { io;
        [a + b, a - b, -a, a * n, n * a, a / ((n & 7) + 1)];
        ([a.dot(b), a.length_squared()], a.cross(b));
        [a.length_l1(), a.length_linf(), a.x().abs(), a.x() + b.x()];
        (Hashed(a), (Hashed(a.x()), a.x().cmp(&b.x())));
    }
}

/// These operators exist for each number type, not for a generic one.
fn number_on_the_left(io: &mut Io<'_>) {
    let (s, a): (f32, Vector3<World, Length, f32>) = io.draw();
    let (t, b): (f64, Vector3<World, Length, f64>) = io.draw();
    calls! { io;
        (s * a, (s * a.x(), s / a.x()));
        (t * b, (t * b.x(), t / b.x()));
    }
}
