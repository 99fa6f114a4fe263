//! Finds the header of a table among title rows, and checks a row of units against it.

/// A header further down is not looked for.
const MOST_TITLE_ROWS: usize = 100;

/// The spellings of each unit. The first is how a column's name ends.
const UNITS: [&[&str]; 17] = [
    &["rad_s", "rad/s", "rad/sec"],
    &["deg_s", "deg/s", "°/s", "dps"],
    &["m_s", "m/s"],
    &["m_s2", "m/s2", "m/s^2", "m/s²"],
    &["km_h", "km/h", "kph"],
    &["kn", "kt", "kts", "knots"],
    &["g"],
    &["s", "sec", "secs", "second", "seconds"],
    &["ms", "msec", "millisecond", "milliseconds"],
    &["us", "µs", "μs", "usec", "microseconds"],
    &["deg", "°", "degree", "degrees"],
    &["rad", "radian", "radians"],
    &["m", "meter", "meters", "metre", "metres"],
    &["mm", "millimeters", "millimetres"],
    &["cm", "centimeters", "centimetres"],
    &["km", "kilometers", "kilometres"],
    &["ft", "foot", "feet"],
];

/// The row, or pair of rows, that has most of the wanted names.
pub struct Header {
    /// The line of its last row.
    pub line: usize,
    pub separator: char,
    pub width: usize,
    /// For each wanted name, the columns that have it.
    places: Vec<Vec<usize>>,
}

impl Header {
    /// `None` if there is no text.
    pub fn find<'a>(lines: impl Iterator<Item = (usize, &'a str)>, names: &[&str]) -> Option<Self> {
        let keys: Vec<String> = names.iter().map(|name| key(name)).collect();
        let filled = lines.filter(|(_, text)| text.contains(char::is_alphanumeric));
        let (mut best, mut above) = (None::<Self>, "");
        let mut declared = None;
        for (line, text) in filled.take(MOST_TITLE_ROWS) {
            declared = declared_separator(text).or(declared);
            for upper in ["", above] {
                for separator in declared.into_iter().chain([',', ';', '\t']) {
                    let header = Self::of(line, [upper, text], separator, &keys);
                    if header.found() == names.len() {
                        return Some(header);
                    }
                    if best.as_ref().is_none_or(|b| header.found() > b.found()) {
                        best = Some(header);
                    }
                }
            }
            above = text;
        }
        best
    }

    fn of(line: usize, rows: [&str; 2], separator: char, keys: &[String]) -> Self {
        let [upper, lower] = rows.map(|row| split(row, separator).map(key).collect::<Vec<_>>());
        let mut places = vec![Vec::new(); keys.len()];
        // A merged cell is saved as its text and then empty cells.
        let mut group = "";
        let is_data = split(rows[1], separator).any(starts_as_number);
        for (column, low) in lower.iter().enumerate() {
            let high = upper.get(column).filter(|_| !is_data);
            let high = high.map_or("", String::as_str);
            group = if high.is_empty() { group } else { high };
            for (key, found) in keys.iter().zip(&mut places) {
                if key == low
                    || (key == high && low.is_empty())
                    || (!low.is_empty() && key.strip_prefix(group) == Some(low))
                {
                    found.push(column);
                }
            }
        }
        let width = lower.len();
        Self {
            line,
            separator,
            width,
            places,
        }
    }

    /// How many of the wanted names it has.
    pub fn found(&self) -> usize {
        self.places.iter().filter(|found| !found.is_empty()).count()
    }

    /// The one column of each name.
    pub fn places<const N: usize>(&self, names: [&str; N]) -> Result<[usize; N], String> {
        let mut places = [0; N];
        for ((place, name), found) in places.iter_mut().zip(names).zip(&self.places) {
            *place = match found[..] {
                [only] => only,
                [] => {
                    let names = names.join(", ");
                    return Err(format!(
                        "no column is named {name}; the header must have {names}, \
                         separated by commas, semicolons or tabs"
                    ));
                }
                _ => return Err(format!("two columns are named {name}")),
            };
        }
        Ok(places)
    }

    /// Whether a line above the header is a row of the table, which must not pass for a title.
    pub fn is_data(&self, text: &str) -> bool {
        let cells: Vec<&str> = split(text, self.separator).collect();
        let mut wanted = self.places.iter().flatten();
        wanted.all(|&place| cells.get(place).is_some_and(|cell| starts_as_number(cell)))
    }
}

/// Excel's `sep=;` line.
fn declared_separator(text: &str) -> Option<char> {
    let rest = text.trim_start_matches('"').strip_prefix("sep=")?;
    rest.chars().next().filter(char::is_ascii)
}

/// Splits at the separators that are outside quotes.
fn split(row: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    row.split(move |letter| {
        is_quoted ^= letter == '"';
        letter == separator && !is_quoted
    })
}

/// `Lat (deg)` and `lat_deg` are one name.
fn key(name: &str) -> String {
    let name = name.to_lowercase().replace('°', "deg");
    name.replace(|letter: char| !letter.is_alphanumeric(), "")
}

pub fn starts_as_number(cell: &str) -> bool {
    cell.trim_start_matches([' ', '"', '+', '-', '−', '.', ','])
        .starts_with(|letter: char| letter.is_ascii_digit())
}

/// Refuses a cell under the header that names another unit than its column does.
pub fn check_unit(name: &str, cell: &str) -> Result<(), String> {
    let ending = match name {
        "timestamp" => "_us",
        "lat" | "lon" => "_deg",
        "alt" => "_m",
        _ => name,
    };
    let is_own = |unit: &&&[&str]| ending.ends_with(&format!("_{}", unit[0]));
    let own = UNITS.iter().find(is_own);
    let lower = cell.to_lowercase();
    let words = lower.split([' ', '(', ')', '[', ']']);
    let mut named = words.filter_map(|word| UNITS.iter().find(|unit| unit.contains(&word)));
    if named.any(|unit| Some(unit) != own) {
        return Err(format!("{name} has the unit {cell:?}; convert the column"));
    }
    Ok(())
}
