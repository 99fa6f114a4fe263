//! The headers of `.gtx` and `.pgm` files.

use super::lattice::{Encoding, Lattice};
use crate::Error;
use crate::error::require;

const GTX_HEADER: usize = 40;

/// Checks that the nodes after a `header` of so many bytes fill the rest of the file.
fn filled(grid: Lattice<'_>, header: usize) -> Result<Lattice<'_>, Error> {
    let [rows, columns] = grid.counts;
    let expected = rows
        .saturating_mul(columns)
        .saturating_mul(grid.encoding.size())
        .saturating_add(header);
    let found = header + grid.nodes.len();
    require(found == expected, Error::WrongLength { expected, found }).map(|()| grid)
}

pub(super) fn gtx(bytes: &[u8]) -> Result<Lattice<'_>, Error> {
    let nodes = bytes.get(GTX_HEADER..).ok_or(Error::WrongLength {
        expected: GTX_HEADER,
        found: bytes.len(),
    })?;
    let degrees = |byte: usize, least: f64, most: f64| {
        let value = bytes
            .get(byte..)
            .and_then(<[u8]>::first_chunk)
            .map(|&word| f64::from_be_bytes(word));
        value
            .filter(|&value| value >= least && value <= most)
            .ok_or(Error::MalformedGeoid { byte })
    };
    // A grid may overhang a pole, or repeat its first column, by a step.
    let count = |byte: usize, step: f64, span: f64| {
        let value = bytes
            .get(byte..)
            .and_then(<[u8]>::first_chunk)
            .map(|&word| i32::from_be_bytes(word));
        let fits = |&count: &i32| count >= 2 && f64::from(count - 2) * step <= span * 1.000_001;
        value
            .filter(fits)
            .map(|count| count as usize)
            .ok_or(Error::MalformedGeoid { byte })
    };
    let first @ [south, _] = [degrees(0, -91.0, 90.0)?, degrees(8, -361.0, 360.0)?];
    let steps @ [row_step, column_step] = [degrees(16, 1e-9, 180.0)?, degrees(24, 1e-9, 360.0)?];
    let counts = [
        count(32, row_step, 90.0 - south)?,
        count(36, column_step, 360.0)?,
    ];
    filled(
        Lattice {
            nodes,
            encoding: Encoding::Float,
            first,
            steps,
            counts,
        },
        GTX_HEADER,
    )
}

/// Reads the text at the start of a file.
struct Header<'a> {
    rest: &'a [u8],
    length: usize,
}

impl<'a> Header<'a> {
    fn fault(&self) -> Error {
        Error::MalformedGeoid {
            byte: self.length - self.rest.len(),
        }
    }

    fn take_while(&mut self, holds: impl Fn(&u8) -> bool) -> &'a [u8] {
        let count = self.rest.iter().take_while(|&byte| holds(byte)).count();
        let (taken, rest) = self.rest.split_at_checked(count).unwrap_or_default();
        self.rest = rest;
        taken
    }

    fn word(&mut self) -> &'a [u8] {
        self.take_while(u8::is_ascii_whitespace);
        self.take_while(|byte| !byte.is_ascii_whitespace())
    }

    fn count(&mut self, is_valid: impl Fn(usize) -> bool) -> Result<usize, Error> {
        self.take_while(u8::is_ascii_whitespace);
        let fault = self.fault();
        digits(self.word())
            .and_then(|count| usize::try_from(count).ok())
            .filter(|&count| is_valid(count))
            .ok_or(fault)
    }
}

fn digits(text: &[u8]) -> Option<u64> {
    text.iter().try_fold(0_u64, |sum, &byte| {
        sum.checked_mul(10)?
            .checked_add(byte.checked_sub(b'0').filter(|&digit| digit < 10)?.into())
    })
}

/// Splits at the first byte that is one of `marks`.
fn split<'a>(text: &'a [u8], marks: &[u8]) -> (&'a [u8], &'a [u8]) {
    let at = text
        .iter()
        .position(|byte| marks.iter().any(|mark| mark == byte))
        .unwrap_or(text.len());
    (
        text.get(..at).unwrap_or_default(),
        text.get(at + 1..).unwrap_or_default(),
    )
}

fn signed(text: &[u8]) -> (f64, &[u8]) {
    match text {
        [b'-', rest @ ..] => (-1.0, rest),
        [b'+', rest @ ..] | rest => (1.0, rest),
    }
}

/// A decimal number. The parser of `core` has panic paths.
fn decimal(text: &[u8]) -> Option<f64> {
    let (mantissa, exponent) = split(text, b"eE");
    let ((sign, mantissa), (exponent_sign, exponent)) = (signed(mantissa), signed(exponent));
    let (whole, fraction) = split(mantissa, b".");
    let ten_to = |power: f64| libm::pow(10.0, power);
    let size = digits(whole)? as f64 + digits(fraction)? as f64 / ten_to(fraction.len() as f64);
    Some(sign * size * ten_to(exponent_sign * digits(exponent)? as f64))
        .filter(|value| value.is_finite() && whole.len() + fraction.len() > 0)
}

pub(super) fn pgm(bytes: &[u8]) -> Result<Lattice<'_>, Error> {
    let mut header = Header {
        rest: bytes,
        length: bytes.len(),
    };
    require(header.word() == b"P5", Error::MalformedGeoid { byte: 0 })?;
    let (mut offset, mut scale) = (None, None);
    header.take_while(u8::is_ascii_whitespace);
    while let [b'#', rest @ ..] = header.rest {
        let fault = header.fault();
        header.rest = rest;
        let mut comment = Header {
            rest: header.take_while(|&byte| byte != b'\n'),
            length: 0,
        };
        match comment.word() {
            b"Offset" => offset = Some(decimal(comment.word()).ok_or(fault)?),
            b"Scale" => {
                scale = Some(
                    decimal(comment.word())
                        .filter(|&scale| scale > 0.0)
                        .ok_or(fault)?,
                )
            }
            _ => {}
        }
        header.take_while(u8::is_ascii_whitespace);
    }
    let (offset, scale) = offset.zip(scale).ok_or(header.fault())?;
    let columns = header.count(|width| width >= 2 && width % 2 == 0)?;
    let rows = header.count(|height| height >= 3 && height % 2 == 1)?;
    header.count(|greatest| greatest == 65_535)?;

    // One byte ends the header. The next may look like a space too, and is a node's.
    let nodes = header.rest.get(1..).ok_or(header.fault())?;
    let (encoding, steps) = (
        Encoding::Scaled { offset, scale },
        [-180.0 / (rows - 1) as f64, 360.0 / columns as f64],
    );
    filled(
        Lattice {
            nodes,
            encoding,
            first: [90.0, 0.0],
            steps,
            counts: [rows, columns],
        },
        bytes.len() - nodes.len(),
    )
}
