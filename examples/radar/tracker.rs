//! Follows one aircraft by the echoes of a radar that moves.

use trueframe::Error;
use trueframe::motion::{Motion, MovingPoint};
use trueframe::prelude::*;
use trueframe::state::{Covariance, Estimate, RandomWalk, constant};

frame!(pub Sea: Ned);
frame!(pub Radar: Flu);

trueframe::state! {
    /// What the radar measures.
    pub struct Echo {
        pub range: Quantity<Length>,
        pub azimuth: Quantity<Angle>,
        pub elevation: Quantity<Angle>,
        pub range_rate: Quantity<Velocity>,
    }
}

pub type Track = Estimate<MovingPoint<Sea>>;

/// The echo with no noise. The motion brings in the ship's speed and the swing of its mast.
pub fn echo_of<T: Real>(
    target: MovingPoint<Sea, T>,
    radar: Motion<Radar, Sea, T>,
) -> Result<Echo<T>, Error> {
    let seen = radar.inverse().apply(target);
    let (range, toward) = seen.position.to_vector().length_and_direction()?;
    Ok(Echo {
        range,
        azimuth: toward.azimuth()?,
        elevation: toward.elevation()?,
        range_rate: seen.velocity.component_in(toward),
    })
}

/// The first echo gives a place, whose doubt is wide across the beam. The velocity is unknown.
pub fn start(echo: Estimate<Echo>, radar: Motion<Radar, Sea>) -> Result<Track, Error> {
    let mut track = echo.map(
        |Echo {
             range,
             azimuth,
             elevation,
             ..
         }| {
            let beam = Vector3::<Radar, _, _>::from_spherical(
                range,
                AzimuthElevation { azimuth, elevation },
            )?;
            Ok(MovingPoint::fixed(constant(radar).apply(beam.to_point())))
        },
    )?;
    track.add_noise_to(
        MovingPoint::velocity,
        Covariance::isotropic(meters_per_second(100.0))?,
    )?;
    Ok(track)
}

/// Moves the track on by `step`, and corrects it unless the echo is too far from it. Says if it did.
pub fn follow(
    track: &mut Track,
    step: Quantity<Time>,
    echo: Estimate<Echo>,
    radar: Motion<Radar, Sea>,
) -> Result<bool, Error> {
    track.propagate(|mut target| {
        target.position += target.velocity * constant(step);
        Ok(target)
    })?;
    let gusts = RandomWalk::isotropic(meters_per_second(0.1), seconds(1.0))?;
    track.add_noise_to(MovingPoint::velocity, gusts.over(step)?)?;

    let innovation = track.update_within(5.0, echo, |target| echo_of(target, constant(radar)))?;
    Ok(innovation.is_accepted())
}
