//! Reads the files of the KITTI object benchmark. Bare numbers get their units and frames here.

use std::fmt::Display;
use std::path::Path;

use trueframe::prelude::*;

use super::{Calibration, Cloud, Failure, Label, Lens, Lidar, Object, Rectified, input};

/// Beyond any scanner's reach, so a larger number means a damaged file, or another kind of file.
const LARGEST: f32 = 10_000.0;

pub(crate) struct File {
    pub(crate) name: String,
    pub(crate) bytes: Vec<u8>,
}

impl File {
    pub(super) fn read(path: &Path) -> Result<Self, Failure> {
        let (name, bytes) = input::read(path)?;
        if bytes.is_empty() {
            return Err(format!("{name}: the file is empty").into());
        }
        Ok(Self { name, bytes })
    }

    pub(crate) fn to_scan(&self) -> Result<Cloud<Lidar>, Failure> {
        let (records, []) = self.bytes.as_chunks::<16>() else {
            return Err(self.fault("cut short: the size is not a multiple of 16 bytes"));
        };
        let echo = |(index, record): (usize, &[u8; 16])| {
            let words = record.as_chunks().0;
            let numbers = [0, 1, 2].map(|axis| f32::from_le_bytes(words[axis]));
            for number in numbers {
                plausible(number)
                    .map_err(|cause| self.fault(format!("point {}: {cause}", index + 1)))?;
            }
            Ok(Lidar::point(numbers.map(meters)))
        };
        records.iter().enumerate().map(echo).collect()
    }

    pub(crate) fn to_calibration(&self) -> Result<Calibration, Failure> {
        Ok(Calibration {
            lidar_to_lens: self.entry("Tr_velo_to_cam", |words| {
                let [a, b, c, x, d, e, f, y, g, h, i, z] = numbers(words)?;
                let rotation = Rotation3::from_matrix([[a, b, c], [d, e, f], [g, h, i]])?;
                Ok(Isometry3::new(rotation, Lens::point([x, y, z].map(meters))))
            })?,
            lens_to_rectified: self.entry("R0_rect", |words| {
                let [a, b, c, d, e, f, g, h, i] = numbers(words)?;
                Ok(Isometry3::new(
                    Rotation3::from_matrix([[a, b, c], [d, e, f], [g, h, i]])?,
                    Point3::ORIGIN,
                ))
            })?,
        })
    }

    pub(crate) fn to_labels(&self) -> Result<Vec<Label>, Failure> {
        let mut labels = Vec::new();
        for (line, text) in self.lines()? {
            match text.split_whitespace().collect::<Vec<_>>().as_slice() {
                // `DontCare` marks a part of the picture, and has no box.
                [] | ["DontCare", ..] => {}
                [kind, words @ ..] => {
                    labels.push(label(kind, words).map_err(|cause| self.fault_at(line, cause))?);
                }
            }
        }
        Ok(labels)
    }

    /// Parses the one line that starts with `key` and a colon.
    fn entry<T>(
        &self,
        key: &str,
        parse: impl Fn(&[&str]) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let mut entries = self.lines()?.filter_map(|(line, text)| {
            let (name, values) = text.split_once(':')?;
            (name.trim() == key).then_some((line, values))
        });
        match (entries.next(), entries.next()) {
            (None, _) => Err(self.fault(format!("{key} is missing"))),
            (_, Some((line, _))) => Err(self.fault_at(line, format!("{key} is given twice"))),
            (Some((line, values)), None) => parse(&values.split_whitespace().collect::<Vec<_>>())
                .map_err(|cause| self.fault_at(line, format!("{key}: {cause}"))),
        }
    }

    /// The lines, numbered from 1.
    fn lines(&self) -> Result<impl Iterator<Item = (usize, &str)>, Failure> {
        let text = str::from_utf8(&self.bytes).map_err(|_| self.fault("this is not UTF-8 text"))?;
        // A number that has lost its last digits still parses, so only the line end can tell.
        if !text.ends_with('\n') {
            return Err(self.fault("cut short, or the last line needs a line end"));
        }
        Ok((1..).zip(text.trim_start_matches('\u{FEFF}').lines()))
    }

    fn fault(&self, cause: impl Display) -> Failure {
        format!("{}: {cause}", self.name).into()
    }

    fn fault_at(&self, line: usize, cause: impl Display) -> Failure {
        format!("{}:{line}: {cause}", self.name).into()
    }
}

fn label(kind: &str, words: &[&str]) -> Result<Label, Failure> {
    // The first seven describe the object in the camera's picture.
    let [.., height, width, length, x, y, z, heading] = numbers::<14>(words)?;
    if height.min(width).min(length) <= 0.0 {
        return Err("height, width and length must be above zero".into());
    }
    let turn =
        Rotation3::<Object, Rectified, f32>::from_axis_angle(Direction3::Y, radians(heading))?;
    Ok(Label {
        kind: kind.into(),
        bounds: Bounds3::new(
            Object::point([-length / 2.0, -height, -width / 2.0].map(meters)),
            Object::point([length / 2.0, 0.0, width / 2.0].map(meters)),
        )?,
        object_to_rectified: Isometry3::new(turn, Rectified::point([x, y, z].map(meters))),
    })
}

fn numbers<const N: usize>(words: &[&str]) -> Result<[f32; N], Failure> {
    let parse = |word: &&str| {
        plausible(
            word.parse()
                .map_err(|_| format!("{word:?} is not a number"))?,
        )
    };
    let numbers: Vec<f32> = words.iter().map(parse).collect::<Result<_, _>>()?;
    numbers
        .try_into()
        .map_err(|_| format!("expected {N} numbers, found {}", words.len()).into())
}

fn plausible(number: f32) -> Result<f32, Failure> {
    if number.abs() <= LARGEST {
        Ok(number)
    } else {
        Err(format!("{number:?} is not a number within ±{LARGEST}").into())
    }
}
