use trueframe::prelude::*;
use trueframe::shape::{Equator, GreatCircle, LimitAngle};
use trueframe::transform::Rotatable;
use trueframe::vector::Dim;

use super::{Body, Float, Map, Number, World};
use crate::Io;
use crate::draw::Draw;
use crate::record::Record;

pub fn all(io: &mut Io<'_>) {
    floats::<f32>(io);
    floats::<f64>(io);
    boxes::<2, i32>(io);
}

fn floats<T: Float>(io: &mut Io<'_>) {
    boxes::<2, T>(io);
    boxes::<3, T>(io);
    any_size::<2, T>(io);
    any_size::<3, T>(io);
    rays::<2, T>(io);
    rays::<3, T>(io);
    plane::<T>(io);
    space::<T>(io);
    hyperplane::<OrientedPoint<World, Length, T>>(io);
    hyperplane::<Line2<World, Length, T>>(io);
    hyperplane::<Plane3<World, Length, T>>(io);
    hyperplane::<LimitAngle<World, T>>(io);
    hyperplane::<GreatCircle<World, T>>(io);
}

impl<const D: usize, T: Real + Draw> Draw for Equator<D, World, T> {
    fn draw(io: &mut Io<'_>) -> Self {
        Self::from_pole(io.draw())
    }
}

fn boxes<const D: usize, T: Number>(io: &mut Io<'_>) {
    let [p, q]: [PointN<D, World, Length, T>; 2] = io.draw();
    let [a, b]: [Bounds<D, World, Length, T>; 2] = io.draw();
    calls! { io;
        Segment::new(p, q).map(Segment::reverse);
        Bounds::new(p, q);
        (a.contains(p), a.closest_point(p));
        (a.union(b), (a.intersection(b), a == b));
    }
}

fn any_size<const D: usize, T: Float>(io: &mut Io<'_>)
where
    Dim<D>: Rotatable,
    Rotation<D, World, Body, T>: Draw,
{
    let [p, q]: [PointN<D, World, Length, T>; 2] = io.draw();
    let (v, d): (VectorN<D, World, Force, T>, DirectionN<D, World, T>) = io.draw();
    let [a, b]: [Axis<D, World, Length, T>; 2] = io.draw();
    let [s, t]: [Segment<D, World, Length, T>; 2] = io.draw();
    let (plane, bounds): (Plane<D, World, Length, T>, Bounds<D, World, Length, T>) = io.draw();
    let (pose, length): (Isometry<D, World, Body, Length, T>, Quantity<Length, T>) = io.draw();
    calls! { io;
        [Axis::through(p, d), Axis::from_points([p, q]), s.axis()];
        (a.reverse(), a.point_at(length));
        [a.coordinate_of(p), a.distance_to(p), s.length()];
        (a.project(p), (a.project(v), a.project(d)));
        (a.coordinate_at_plane(plane), a.intersect_plane(plane));
        a.intersect_bounds(bounds);
        a.shortest_segment_to(b);
        (s.closest_point(p), s.distance_to(p));
        s.intersect_plane(plane);
        s.intersect_bounds(bounds);
        s.shortest_segment_to(t);
        Plane::through(p, d);
        (plane.project(p), (plane.project(v), plane.project(d)));
        (plane.mirror(p), (plane.mirror(v), plane.mirror(d)));
        (bounds.center(), bounds.diagonal());
        ((pose.apply(a), pose.apply(s)), (pose.apply(plane), pose.apply(bounds)));
        [a == b, s == t, plane == plane.reverse()];
    }
}

fn rays<const D: usize, T: Float>(io: &mut Io<'_>)
where
    Dim<D>: Rotatable,
    Rotation<D, World, Body, T>: Draw,
{
    let [p, q]: [PointN<D, World, Length, T>; 2] = io.draw();
    let (plane, bounds): (Plane<D, World, Length, T>, Bounds<D, World, Length, T>) = io.draw();
    let (pose, length): (Isometry<D, World, Body, Length, T>, Quantity<Length, T>) = io.draw();
    let (linear, spin): (
        Matrix<D, D, World, World, Unitless, T>,
        VectorN<D, World, Torque, T>,
    ) = io.draw();
    let map = Affine::<D, World, World, Length, Length, T>::new(linear, q);
    let ray: Ray<D, World, Length, T> = io.valid(|(origin, along)| Ray::new(origin, along));
    calls! { io;
        (Ray::from_points([p, q]), ray.axis());
        (ray.point_at(length), (ray.closest_point(p), ray.distance_to(p)));
        (ray.distance_to_plane(plane), ray.intersect_plane(plane));
        ray.intersect_bounds(bounds);
        (pose.apply(ray), map.apply(ray));
        [plane.mirror(spin), map.apply(spin)];
    }
}

fn plane<T: Float>(io: &mut Io<'_>) {
    let [p, q]: [Point2<World, Length, T>; 2] = io.draw();
    let [a, b]: [Axis2<World, Length, T>; 2] = io.draw();
    let [k, l]: [Line2<World, Length, T>; 2] = io.draw();
    let [s, t]: [Segment2<World, Length, T>; 2] = io.draw();
    let angle: Quantity<Angle, T> = io.draw();
    calls! { io;
        (a.mirror(p), a.mirror(b.direction()));
        [a.intersect_axis(b), k.intersect_plane(l)];
        Line2::from_points([p, q]);
        s.intersect_segment(t);
        LimitAngle::<World, T>::new(angle);
    }
}

fn space<T: Float>(io: &mut Io<'_>) {
    type Sketch<T> = SketchPlane<Map, World, Length, T>;
    let points @ [p, ..]: [Point3<World, Length, T>; 3] = io.draw();
    let [d, e]: [Direction3<World, T>; 2] = io.draw();
    let [k, l]: [Plane3<World, Length, T>; 2] = io.draw();
    let (axis, angle): (Axis3<World, Length, T>, Quantity<Angle, T>) = io.draw();
    let (flat, along): (Point2<Map, Length, T>, Direction2<Map, T>) = io.draw();
    let pose: Isometry3<World, Body, Length, T> = io.draw();
    let sketch =
        core::hint::black_box(io.valid(|(origin, x): (_, Direction3<World, T>)| {
            Sketch::new(origin, x, x.perpendicular())
        }));
    calls! { io;
        Isometry3::rotation_around(axis, angle);
        Plane3::from_points(points);
        k.intersect_plane(l);
        GreatCircle::from_points([d, e]);
        Sketch::new(p, d, e);
        sketch.plane();
        (sketch.place(flat), sketch.place(along));
        (sketch.project_into(p), sketch.project_into(d));
        pose.apply(sketch);
    }
}

fn hyperplane<H>(io: &mut Io<'_>)
where
    H: Hyperplane<Point: Copy + Draw + Record, Offset: Copy + Draw + Record> + Draw + Record,
{
    let ([a, b], (point, offset)): ([H; 2], (H::Point, H::Offset)) = io.draw();
    calls! { io;
        (a.offset(point), a.project(point));
        a.move_to_offset(point, offset);
        (a.arbitrary_point(), (a.same_orientation_as(b), a.reverse()));
    }
}
