//! The one place where files become text, and CSV text becomes numbers.

use std::cmp::Ordering;
use std::fmt::Display;
use std::path::Path;

use csv::StringRecord;

use super::header::{Header, check_unit, starts_as_number};
use super::{Failure, input, utf16};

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
        let (name, bytes) = input::read(path)?;
        Self::decode(&name, &bytes)
    }

    /// Reads UTF-16 if a byte-order mark says so, and otherwise UTF-8. Bytes of another code page
    /// become U+FFFD, which is harmless in a note and an error in a number.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Self, Failure> {
        let decoded = match utf16::decode(bytes) {
            Some(text) if bytes.len() % 2 == 1 => text + "\u{FFFD}",
            Some(text) => text,
            None => String::from_utf8_lossy(bytes).into_owned(),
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

    pub fn content(&self) -> &str {
        &self.content
    }

    /// How many of these names the header has.
    pub fn count_columns(&self, names: &[&str]) -> usize {
        Header::find(self.lines(), names).map_or(0, |header| header.found())
    }

    /// The named columns of every row under the header. There is at least one row.
    pub fn rows<const N: usize>(&self, columns: [Column; N]) -> Result<Vec<Row<N>>, Failure> {
        let names = columns.map(|(name, _)| name);
        let header = Header::find(self.lines(), &names);
        let header = header.ok_or_else(|| self.fault(1, "the file is empty"))?;
        let places = header
            .places(names)
            .map_err(|cause| self.fault(header.line, cause))?;
        let mut titles = self.lines().take(header.line - 1);
        if let Some((line, _)) = titles.find(|(_, text)| header.is_data(text)) {
            return Err(self.fault(line, "a row of numbers is above the header"));
        }

        let (mut rows, mut marks) = (Vec::new(), Marks::default());
        for record in self.records(&header) {
            let (line, record) = record?;
            let at_line = |cause| self.fault(line, cause);
            if record.len() != header.width && record[0].starts_with('#') {
                continue;
            }
            check_width(record.len(), header.width).map_err(at_line)?;
            let cells = places.map(|place| &record[place]);
            if rows.is_empty() && are_labels(&cells) {
                let mut units = names.iter().zip(cells);
                units
                    .try_for_each(|(name, cell)| check_unit(name, cell))
                    .map_err(at_line)?;
                continue;
            }
            let mut values = [0.0; N];
            for ((value, (name, read)), cell) in values.iter_mut().zip(columns).zip(cells) {
                let read = match header.separator {
                    ',' => read(cell),
                    _ => marks.read(line, (name, read), cell),
                };
                *value = read.map_err(|cause| at_line(format!("{name} is {cell:?}: {cause}")))?;
            }
            rows.push(Row { line, values });
        }
        if let Some((line, cause)) = marks.doubt() {
            return Err(self.fault(line, cause));
        }
        if rows.is_empty() {
            return Err(self.fault(header.line, "there are no rows under the header"));
        }
        Ok(rows)
    }

    /// Each record under the header that is not blank, with its line number.
    fn records(
        &self,
        header: &Header,
    ) -> impl Iterator<Item = Result<(usize, StringRecord), Failure>> {
        let above = header.line;
        let body = self.content.splitn(above + 1, '\n').nth(above);
        let body = body.unwrap_or_default().as_bytes();
        let reader = csv::ReaderBuilder::new()
            .delimiter(header.separator as u8)
            .has_headers(false)
            .flexible(true)
            .from_reader(body);
        let records = reader.into_records().map(move |record| {
            let mut record = record.map_err(|cause| format!("{}: {cause}", self.name))?;
            let line = above + record.position().map_or(1, |start| line_at(body, start));
            // A stray quote would otherwise swallow the rows after it without a word.
            if record.as_slice().contains('\n') {
                return Err(self.fault(line, "a quote is not closed on this line"));
            }
            record.trim();
            Ok((line, record))
        });
        records.filter(|record| !matches!(record, Ok((_, cells)) if cells.as_slice().is_empty()))
    }
}

/// The decimal marks of a table. `1,234` is read as a fraction only if another cell shows that
/// the comma is decimal, and none that the point is.
#[derive(Default)]
struct Marks {
    has_point: bool,
    has_sure_comma: bool,
    first_comma: Option<(usize, String)>,
}

impl Marks {
    fn read(&mut self, line: usize, (name, read): Column, cell: &str) -> Result<f64, String> {
        self.has_point |= cell.contains('.');
        let Some((whole, fraction)) = cell.split_once(',') else {
            return read(cell);
        };
        let digits = whole.trim_start_matches(['+', '-', '−']);
        let may_be_thousands = (1..=3).contains(&digits.len())
            && !digits.starts_with('0')
            && fraction.len() == 3
            && read(&format!("{whole}{fraction}")).is_ok();
        self.has_sure_comma |= !may_be_thousands;
        self.first_comma
            .get_or_insert_with(|| (line, format!("{name} is {cell:?}")));
        read(&format!("{whole}.{fraction}"))
    }

    fn doubt(self) -> Option<(usize, String)> {
        let (line, cell) = self.first_comma?;
        let cause = match (self.has_point, self.has_sure_comma) {
            (true, _) => "other cells have a point; use one decimal mark and no thousands mark",
            (false, false) => "the comma may be decimal or mark thousands; write a decimal point",
            (false, true) => return None,
        };
        Some((line, format!("{cell}: {cause}")))
    }
}

/// The CSV reader counts the empty lines before a record as part of it.
fn line_at(body: &[u8], start: &csv::Position) -> usize {
    let rest = body.iter().skip(start.byte() as usize);
    start.line() as usize + rest.take_while(|&&byte| byte == b'\n').count()
}

/// Whether the cells are units, or the second row of a header.
fn are_labels(cells: &[&str]) -> bool {
    let is_value = |cell: &&str| starts_as_number(cell) || cell.parse::<f64>().is_ok();
    !cells.iter().any(is_value) && cells.iter().any(|cell| !cell.is_empty())
}

fn check_width(cells: usize, width: usize) -> Result<(), String> {
    let hint = match cells.cmp(&width) {
        Ordering::Equal => return Ok(()),
        Ordering::Greater => "; is there a comma in a number?",
        Ordering::Less => "",
    };
    Err(format!(
        "the header has {width} cells and this row has {cells}{hint}"
    ))
}

/// Reads a number within ±`limit`.
pub fn number(cell: &str, limit: f64) -> Result<f64, String> {
    match cell.replace('−', "-").parse::<f64>() {
        Ok(value) if value.abs() <= limit => Ok(value),
        Ok(value) if value.is_finite() => Err(format!("beyond ±{limit}; check the unit")),
        Ok(_) => Err("not a finite number".into()),
        Err(_) if cell.contains(',') => Err("write a decimal point and no commas".into()),
        Err(_) => Err("not a number".into()),
    }
}

/// As [`number`], with the name and the text in a refusal.
pub fn named_number(name: &str, cell: &str, limit: f64) -> Result<f64, String> {
    number(cell, limit).map_err(|cause| format!("{name} is {cell:?}: {cause}"))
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
