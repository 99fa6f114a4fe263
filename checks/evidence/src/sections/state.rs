use num_traits::Float as _;
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::state::{
    Constant, Covariance, Dual, Estimate, Innovation, Jacobian, Part, RandomWalk, State,
    WhiteNoise, constant, jacobian,
};
use trueframe::vector::Dim;

use super::{Body, Float, World};
use crate::draw::Draw;
use crate::record::Record;
use crate::{Io, Sink};

trueframe::state! {
    struct Rover {
        pose: Isometry2<Body, World>,
        heading: Quantity<Angle>,
        speed: Vector2<World, Velocity>,
    }
}

impl<T: Float> Draw for Rover<T> {
    fn draw(io: &mut Io<'_>) -> Self {
        Self {
            pose: io.draw(),
            heading: io.draw(),
            speed: io.draw(),
        }
    }
}

impl<T: Float> Record for Rover<T> {
    fn record(self, sink: &mut dyn Sink) {
        (self.pose, (self.heading, self.speed)).record(sink);
    }
}

impl<const N: usize, S: State<Size = Dim<N>>, T: Float> Draw for Covariance<S, T> {
    fn draw(io: &mut Io<'_>) -> Self {
        Jacobian::<f64, S, T>::from_raw(io.draw::<[[T; 1]; N]>())
            .apply(io.valid(|x: T| Covariance::isotropic(x.abs())))
            + Jacobian::<Point2<World>, S, T>::from_raw(io.draw::<[[T; 2]; N]>())
                .apply(io.valid(|x: T| Covariance::isotropic(meters(x.abs()))))
    }
}

impl<const N: usize, S: State<Size = Dim<N>>, T: Float> Record for Covariance<S, T> {
    #[inline(never)]
    fn record(self, sink: &mut dyn Sink) {
        crate::record::Each(self.into_raw().as_flattened().iter().copied()).record(sink);
    }
}

impl<const N: usize, S: State<Size = Dim<N>, With<T>: Record>, T: Float> Record for Estimate<S, T> {
    fn record(self, sink: &mut dyn Sink) {
        (self.mean(), self.covariance()).record(sink);
    }
}

impl<const N: usize, S: State<Size = Dim<N>, With<T>: Record>, T: Float> Record
    for Innovation<S, T>
{
    fn record(self, sink: &mut dyn Sink) {
        (self.predicted(), self.covariance()).record(sink);
        (
            [self.mahalanobis_squared(), self.log_likelihood()],
            self.is_accepted(),
        )
            .record(sink);
    }
}

pub fn all(io: &mut Io<'_>) {
    covariances::<f64>(io);
    steps::<f32>(io);
    steps::<f64>(io);
    functions::<f32>(io);
    functions::<f64>(io);
}

fn covariances<T: Float>(io: &mut Io<'_>) {
    type Flat<T> = Covariance<Point2<World>, T>;
    let (all, flat): (Covariance<Rover, T>, Flat<T>) = io.draw();
    let ([a, b], d): ([Point2<World, Length, T>; 2], Direction2<World, T>) = io.draw();
    let ([x, y], pose): ([T; 2], Isometry2<World, Body, Length, T>) = io.draw();
    let (key, solid): (_, Covariance<Vector3<World>, T>) =
        (Rover::pose.then(Isometry2::ORIGIN), io.draw());
    let slopes = Jacobian::<Rover, Rover, T>::identity().with(key, Rover::speed, io.draw());
    type Rate<T> = WhiteNoise<Quantity<Velocity>, T>;
    calls! { io;
        [Flat::<T>::try_from_raw([[x, y], [y, x]]), Flat::from_matrix(flat.block(Part::WHOLE, Part::WHOLE))];
        [Flat::<T>::from_deviations([x, y].map(meters)), flat.scaled(x), Ok(Flat::zero())];
        (all.with(key, flat), (all.part(key), all.is_lost()));
        all.with_block(key, Rover::speed, all.block(key, Rover::speed) * x);
        all.correlations(key, Rover::heading);
        (flat.deviations(), (flat.deviation_along(d), flat.mahalanobis_squared(a, b)));
        flat.ellipse(x).map(|ellipse| ([ellipse.semi_major, ellipse.semi_minor], ellipse.major_axis));
        (pose.apply(flat), solid.truncate());
        (slopes.then(slopes).apply(all), slopes.block(key, Rover::speed));
        Jacobian::<f64, f64, T>::zero().into_raw();
        RandomWalk::new(flat, seconds(x)).and_then(|walk| walk.over(seconds(y)));
        RandomWalk::<f64, T>::isotropic(x, seconds(y)).and_then(|walk| walk.over(seconds(y)));
        WhiteNoise::new(flat, hertz(x)).and_then(|noise| noise.over(seconds(y)));
        [Rate::<T>::isotropic(meters_per_second(x), hertz(y)), Rate::from_walk(meters(x), seconds(y))].map(|noise| noise?.over(seconds(y)));
    }
}

fn drive<T: Real>(now: Rover<T>, rate: Quantity<AngularVelocity, T>) -> Result<Rover<T>, Error> {
    let dt = seconds(now.heading.cos());
    let pose = Isometry2::new(
        now.pose.rotation().integrate(rate, dt)?,
        now.pose.origin() + now.speed * dt,
    );
    Ok(Rover { pose, ..now })
}

fn steps<T: Float>(io: &mut Io<'_>) {
    let (filter, noise): (_, Covariance<Rover, T>) = (
        io.valid(|(mean, doubt): (Rover<T>, _)| Estimate::new(mean, doubt)),
        io.draw(),
    );
    let rate =
        io.valid(|(mean, doubt): (Quantity<AngularVelocity, T>, _)| Estimate::new(mean, doubt));
    let fix = io.valid(|(mean, doubt): (Point2<World, Length, T>, _)| Estimate::new(mean, doubt));
    let (gate, seen) = (io.draw::<T>(), Jacobian::from_raw(io.draw::<[[T; 6]; 2]>()));
    let coast = |now: Rover<Dual<T>>| drive(now, rate.mean().lift());
    macro_rules! after {
        ($($step:ident($($argument:expr),*);)+) => {
            calls! { io; $({
                let mut filter = filter;
                (filter.$step($($argument),*), filter)
            };)+ }
        };
    }
    after! {
        predict(rate, drive);
        propagate(coast);
        propagate_with_jacobian(filter.mean(), &Jacobian::identity());
        add_noise(noise);
        add_noise_to(Rover::pose.then(Isometry2::ORIGIN), fix.covariance());
        update(fix, |now| Ok(now.pose.origin()));
        update_within(gate, fix, |now| Ok(now.pose.origin()));
        update_with_jacobian(fix, Point2::ORIGIN, &seen);
        update_within_with_jacobian(gate, fix, Point2::ORIGIN, &seen);
        smooth(&{ filter }, noise, coast);
        smooth_with_input(&{ filter }, noise, rate, drive);
        smooth_with_jacobian(&{ filter }, noise, filter.mean(), &Jacobian::identity());
    }
    calls! { io;
        (filter.map(|now| Ok(now.speed.length())), filter.map_with_jacobian(fix.mean(), &seen));
        { fix }.update(fix, Ok).map(|found| [found.residual(), found.residual_of(Part::WHOLE)]);
    }
}

#[expect(
    clippy::disallowed_methods,
    reason = "`Dual` has them through this trait"
)]
fn functions<T: Float>(io: &mut Io<'_>) {
    let [at, other]: [T; 2] = io.draw();
    let all: [fn(Dual<T>, Dual<T>) -> Dual<T>; 8] = [
        |x, y| {
            x.floor() + x.ceil() + x.round() + x.trunc() + x.fract() + x.signum() + x.abs() + x % y
        },
        |x, y| x.recip() + x.sqrt() + x.cbrt() + x.powi(3) + x.powf(y) + x.hypot(y),
        |x, _| x.exp() + x.exp2() + x.exp_m1(),
        |x, y| x.ln() + x.log2() + x.log10() + x.ln_1p() + x.log(y) + x.acosh(),
        |x, y| x.sin() + x.cos() + x.tan() + x.atan() + x.atan2(y),
        |x, _| x.asin() + x.acos() + x.atanh(),
        |x, _| x.sinh() + x.cosh() + x.tanh() + x.asinh(),
        |x, y| x.max(y) + x.min(y) + x.abs_sub(y) + x.mul_add(y, x),
    ];
    for function in all {
        calls! { io; jacobian(at, |x| Ok(function(x, constant(other)))).map(|slope| slope.apply(other)); }
    }
}
