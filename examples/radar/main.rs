//! Tracks a simulated aircraft from a ship that turns and rolls, and compares the track with the truth.

#[path = "../common/noise.rs"]
mod noise;
mod simulated;
mod tracker;

use trueframe::Error;
use trueframe::prelude::*;

/// How the track compares with the truth after the last scan.
pub(crate) struct Score {
    pub position_error: Quantity<Length>,
    pub velocity_error: Quantity<Velocity>,
    /// The squared error in the track's own standard deviations. About 6 or less is honest.
    pub mahalanobis_squared: f64,
    pub echoes_refused: usize,
}

pub(crate) fn run(seed: u64) -> Result<Score, Error> {
    let mut scans = simulated::scans(seed)?.into_iter();
    let first = scans.next().ok_or(Error::Empty)?;
    let mut track = tracker::start(first.echo, first.radar)?;
    let (mut truth, mut echoes_refused) = (first.truth, 0);
    for scan in scans {
        if !tracker::follow(&mut track, simulated::STEP, scan.echo, scan.radar)? {
            echoes_refused += 1;
        }
        truth = scan.truth;
    }
    Ok(Score {
        position_error: track.mean().position.distance_to(truth.position),
        velocity_error: (track.mean().velocity - truth.velocity).length(),
        mahalanobis_squared: track
            .covariance()
            .mahalanobis_squared(track.mean(), truth)?,
        echoes_refused,
    })
}

fn main() -> Result<(), Error> {
    let score = run(1)?;
    println!(
        "simulated radar: {} echoes refused\nthe track ends {:.1} and {:.2} from the truth, which is {:.1} standard deviations",
        score.echoes_refused,
        score.position_error,
        score.velocity_error,
        score.mahalanobis_squared.sqrt(),
    );
    Ok(())
}
