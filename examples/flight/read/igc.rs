//! Reads the fixes of an IGC file, as gliders' recorders write it.

use igc::records::{BRecord, FixValid};

use super::table::{Row, Text};
use super::{Failure, TrackRow};

const DAY: f64 = 86_400.0;

/// The recorder's `A` record comes first, and an `H` record has the date.
pub fn is_igc(text: &Text) -> bool {
    text.content().trim_start().starts_with('A')
        && text.lines().any(|(_, record)| record.starts_with("HFDTE"))
}

pub fn track(text: &Text) -> Result<Vec<TrackRow>, Failure> {
    let (mut rows, mut midnight, mut latest) = (Vec::new(), 0.0, 0.0);
    for (line, record) in text.lines().filter(|(_, record)| record.starts_with('B')) {
        let fix = BRecord::parse(record)
            .map_err(|cause| text.fault(line, format!("not an IGC fix: {cause}")))?;
        let mut values = [f64::NAN; 4];
        if fix.fix_valid == FixValid::Valid {
            // A fix has only the time of day.
            let time = f64::from(fix.timestamp.seconds_since_midnight());
            if time < latest - DAY / 2.0 {
                midnight += DAY;
            }
            latest = time;
            let (latitude, longitude) = (fix.pos.lat.into(), fix.pos.lon.into());
            values = [
                (midnight + time) * 1e6,
                latitude,
                longitude,
                fix.gps_alt.into(),
            ];
        }
        rows.push(Row { line, values });
    }
    Ok(rows)
}
