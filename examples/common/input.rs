//! The first steps of every reader.

use std::path::Path;

use trueframe::geodetic::{Geodetic, Latitude, Longitude};
use trueframe::prelude::*;

use super::Failure;

/// The file's name, for messages, and its bytes.
pub fn read(path: &Path) -> Result<(String, Vec<u8>), Failure> {
    let name = path.display().to_string();
    let bytes = std::fs::read(path).map_err(|cause| format!("{name}: {cause}"))?;
    Ok((name, bytes))
}

/// The place that a receiver logged, in degrees and metres.
pub fn logged_place([latitude, longitude, height]: [f64; 3]) -> Result<Geodetic, Failure> {
    if latitude == 0.0 && longitude == 0.0 {
        return Err(
            "latitude 0, longitude 0 is what a receiver logs without a fix; remove the row".into(),
        );
    }
    let (latitude, longitude) = (Latitude(degrees(latitude)), Longitude(degrees(longitude)));
    Ok(Geodetic::new(latitude, longitude, meters(height))?)
}
