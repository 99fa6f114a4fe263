//! The one place where files become text, and CSV text becomes numbers.

use std::fmt::Display;
use std::path::Path;

use csv::StringRecord;

use super::Failure;

/// A decoded file with `\n` line ends.
pub struct Text {
    name: String,
    content: String,
}

/// A column, and how to read one of its cells or say what is wrong with it.
pub type Column = (&'static str, fn(&str) -> Result<f64, String>);

/// The wanted cells of one line, in the order in which they were asked for.
pub struct Row<const N: usize> {
    pub line: usize,
    pub values: [f64; N],
}

impl Text {
    pub fn open(path: &Path) -> Result<Self, Failure> {
        let name = path.display().to_string();
        let bytes = std::fs::read(path).map_err(|cause| format!("{name}: {cause}"))?;
        Self::decode(&name, &bytes)
    }

    /// Reads UTF-16 if a byte-order mark says so, and otherwise UTF-8. Bytes of another code page
    /// become U+FFFD, which is harmless in a note and an error in a number.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Self, Failure> {
        let decoded = match bytes {
            [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
            [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
            _ => String::from_utf8_lossy(bytes).into_owned(),
        };
        let content = decoded.trim_start_matches('\u{FEFF}');
        let text = Self {
            name: name.to_owned(),
            content: content.replace("\r\n", "\n").replace('\r', "\n"),
        };
        match text.content.lines().position(|line| line.contains('\0')) {
            Some(index) => Err(text.fault(index + 1, "this is not text; save it as UTF-8")),
            None => Ok(text),
        }
    }

    /// A message with file, line and cause.
    pub fn fault(&self, line: usize, cause: impl Display) -> Failure {
        format!("{}:{line}: {cause}", self.name).into()
    }

    /// Each line, with its number.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &str)> {
        (1..).zip(self.content.lines())
    }

    /// The named columns of every row under the header. There is at least one row.
    pub fn rows<const N: usize>(&self, columns: [Column; N]) -> Result<Vec<Row<N>>, Failure> {
        let mut records = self.records();
        let first = records.next().transpose()?;
        let (header_line, header) = first.ok_or_else(|| self.fault(1, "the file is empty"))?;
        let places = find_columns(&header, columns.map(|(name, _)| name))
            .map_err(|cause| self.fault(header_line, cause))?;

        let mut rows = Vec::new();
        for record in records {
            let (line, cells) = record?;
            let values = read_cells(&cells, header.len(), columns, places)
                .map_err(|cause| self.fault(line, cause))?;
            rows.push(Row { line, values });
        }
        if rows.is_empty() {
            return Err(self.fault(header_line, "there are no rows under the header"));
        }
        Ok(rows)
    }

    /// Each record that is not blank, with its line number.
    fn records(&self) -> impl Iterator<Item = Result<(usize, StringRecord), Failure>> {
        let reader = csv::ReaderBuilder::new()
            .delimiter(self.separator())
            .has_headers(false)
            .flexible(true)
            .from_reader(self.content.as_bytes());
        let records = reader.into_records().map(|record| {
            let mut record = record.map_err(|cause| format!("{}: {cause}", self.name))?;
            let line = record.position().map_or(1, |start| self.line_at(start));
            // A stray quote would otherwise swallow the rows after it without a word.
            if record.as_slice().contains('\n') {
                return Err(self.fault(line, "a quote is not closed on this line"));
            }
            record.trim();
            Ok((line, record))
        });
        records.filter(|record| !matches!(record, Ok((_, cells)) if cells.as_slice().is_empty()))
    }

    /// The CSV reader counts the empty lines before a record as part of it.
    fn line_at(&self, start: &csv::Position) -> usize {
        let rest = self.content.as_bytes().iter().skip(start.byte() as usize);
        start.line() as usize + rest.take_while(|&&byte| byte == b'\n').count()
    }

    /// Whichever of tab, semicolon and comma the header has most of.
    fn separator(&self) -> u8 {
        let has_names = |line: &&str| line.contains(char::is_alphanumeric);
        let header = self.content.lines().find(has_names).unwrap_or_default();
        let count = |separator: &u8| {
            header
                .trim()
                .bytes()
                .filter(|byte| byte == separator)
                .count()
        };
        b"\t;,".iter().copied().max_by_key(count).unwrap_or(b',')
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd_byte) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    String::from_utf16_lossy(&units) + if odd_byte.is_empty() { "" } else { "\u{FFFD}" }
}

fn find_columns<const N: usize>(
    header: &StringRecord,
    names: [&str; N],
) -> Result<[usize; N], String> {
    let mut places = [0; N];
    for (place, name) in places.iter_mut().zip(names) {
        let mut found = (0..header.len()).filter(|&i| header[i].eq_ignore_ascii_case(name));
        *place = found.next().ok_or_else(|| {
            let names = names.join(", ");
            format!(
                "no column is named {name}; the first line must be a header with {names}, \
                 separated by commas, semicolons or tabs"
            )
        })?;
        if found.next().is_some() {
            return Err(format!("two columns are named {name}"));
        }
    }
    Ok(places)
}

fn read_cells<const N: usize>(
    cells: &StringRecord,
    width: usize,
    columns: [Column; N],
    places: [usize; N],
) -> Result<[f64; N], String> {
    if cells.len() != width {
        let hint = if cells.len() > width {
            "; is there a comma in a number?"
        } else {
            ""
        };
        return Err(format!(
            "the header has {width} cells and this row has {}{hint}",
            cells.len()
        ));
    }
    let mut values = [0.0; N];
    for ((value, (name, read)), place) in values.iter_mut().zip(columns).zip(places) {
        let cell = &cells[place];
        *value = read(cell).map_err(|cause| format!("{name} is {cell:?}: {cause}"))?;
    }
    Ok(values)
}

/// Reads a number within ±`limit`.
pub fn number(cell: &str, limit: f64) -> Result<f64, String> {
    match cell.parse::<f64>() {
        Ok(value) if value.abs() <= limit => Ok(value),
        Ok(value) if value.is_finite() => Err(format!("beyond ±{limit}; check the unit")),
        Ok(_) => Err("not a finite number".into()),
        Err(_) if cell.contains(',') => Err("write a decimal point and no commas".into()),
        Err(_) => Err("not a number".into()),
    }
}

/// Reads a count. `70.600` is refused, since a spreadsheet may mean 70600 by it.
pub fn whole_number(cell: &str) -> Result<f64, String> {
    let digits = cell
        .strip_suffix(".0")
        .or(cell.strip_suffix(".00"))
        .unwrap_or(cell);
    match digits.parse::<u64>() {
        Ok(count) if count <= 1 << f64::MANTISSA_DIGITS => Ok(count as f64),
        Ok(_) => Err("too large; check the unit".into()),
        Err(_) => Err("not a whole number in plain digits".into()),
    }
}
