//! Reads STL, binary or text.

#[path = "../common/utf16.rs"]
mod utf16;

/// Three corners, in the file's unit.
pub type Triangle = [[f64; 3]; 3];

/// Eighty free bytes, and the number of triangles.
const HEADER: usize = 84;
/// A normal, three corners and two spare bytes.
const RECORD: usize = 50;

/// The triangles of a file. Its normals are ignored: the order of the corners says the same.
pub fn parse(bytes: &[u8]) -> Result<Vec<Triangle>, String> {
    let triangles = match utf16::decode(bytes) {
        // UTF-16 text has no zero character, while a binary header nearly always has one.
        Some(wide) if !wide.contains('\0') => text(&wide),
        // Many binary files start with "solid" too. But the top byte of their count is zero.
        _ if bytes.iter().take(HEADER).any(|&byte| byte == 0) => binary(bytes),
        _ => text(&String::from_utf8_lossy(bytes)),
    }?;
    if triangles.is_empty() {
        return Err("it has no triangles".into());
    }
    Ok(triangles)
}

fn binary(bytes: &[u8]) -> Result<Vec<Triangle>, String> {
    let Some((&[.., a, b, c, d], body)) = bytes.split_first_chunk::<HEADER>() else {
        return Err("it is not text, and too short for binary STL".into());
    };
    let (count, records) = (
        u32::from_le_bytes([a, b, c, d]),
        body.as_chunks::<RECORD>().0,
    );
    if records.len() != count as usize {
        return Err(format!(
            "it is cut short or is not STL: as binary STL it promises {count} triangles, and has room for {}",
            records.len()
        ));
    }
    let triangle = |record: &[u8; RECORD]| {
        let words = record[12..].as_chunks().0;
        [0, 3, 6].map(|at| [0, 1, 2].map(|axis| f32::from_le_bytes(words[at + axis]).into()))
    };
    let triangles: Vec<Triangle> = records.iter().map(triangle).collect();
    let is_finite = |corners: &Triangle| corners.as_flattened().iter().all(|x| x.is_finite());
    match triangles.iter().position(|corners| !is_finite(corners)) {
        Some(index) => Err(format!(
            "face {index} (counted from 0) has a corner that is NaN or infinite"
        )),
        None => Ok(triangles),
    }
}

fn text(text: &str) -> Result<Vec<Triangle>, String> {
    let text = text
        .trim_matches(['\u{FEFF}', '\u{1A}'])
        .replace("\r\n", "\n");
    let mut reader = Reader::default();
    for (line, number) in text.split(['\n', '\r']).zip(1..) {
        let read = reader.line(line);
        read.map_err(|why| format!("line {number}: {why}"))?;
    }
    if reader.is_in_solid {
        return Err("it is cut short: there is no `endsolid`".into());
    }
    Ok(reader.triangles)
}

#[derive(Default)]
struct Reader {
    triangles: Vec<Triangle>,
    is_in_solid: bool,
    /// Those of the facet that is open.
    corners: Option<Vec<[f64; 3]>>,
}

impl Reader {
    fn line(&mut self, line: &str) -> Result<(), String> {
        let mut words = line.split_whitespace();
        while let Some(word) = words.next() {
            let keyword = word.to_ascii_lowercase();
            match (keyword.as_str(), &mut self.corners) {
                // The rest of the line is a name. A file may hold several solids.
                ("solid" | "endsolid", None) => {
                    self.is_in_solid = keyword == "solid";
                    break;
                }
                ("facet", None) if self.is_in_solid => self.corners = Some(Vec::new()),
                // Tools write all manner of NaN as the normal of a flat triangle.
                ("normal", Some(_)) => _ = words.nth(2),
                ("outer" | "loop" | "endloop", Some(_)) => {}
                ("vertex", Some(corners)) => {
                    let [x, y, z] = [(); 3].map(|()| coordinate(words.next()));
                    corners.push([x?, y?, z?]);
                }
                ("endfacet", Some(corners)) => {
                    let miscount = |_| format!("the facet has {} corners, not 3", corners.len());
                    self.triangles
                        .push(corners[..].try_into().map_err(miscount)?);
                    self.corners = None;
                }
                _ => return Err(format!("expected {}, found {}", self.due(), quoted(word))),
            }
        }
        Ok(())
    }

    fn due(&self) -> &'static str {
        match self.corners {
            Some(_) => "`vertex`, `endloop` or `endfacet`",
            None if self.is_in_solid => "`facet` or `endsolid`",
            None => "`solid`, with which text STL starts",
        }
    }
}

fn coordinate(word: Option<&str>) -> Result<f64, String> {
    let word = word.ok_or("a vertex needs three numbers")?;
    let number = word.parse().ok().filter(|number: &f64| number.is_finite());
    number.ok_or_else(|| format!("{} is not a finite number such as -1.5e3", quoted(word)))
}

/// Short and printable, whatever the file held.
fn quoted(word: &str) -> String {
    let start: String = word.chars().take(24).collect();
    format!("`{}`", start.escape_debug())
}
