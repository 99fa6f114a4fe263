//! Measures solid parts from STL files, and how much two of them overlap.
//! The geometry is here; `docs/parts.md` has the arguments and the file formats.

pub(crate) mod arguments;
#[path = "../common/command.rs"]
mod command;
#[allow(dead_code, reason = "a mesh has no logged places")]
#[path = "../common/input.rs"]
mod input;
#[allow(dead_code, reason = "this example writes no file")]
#[path = "../common/output.rs"]
mod output;
mod simulated;
pub(crate) mod stl;

use std::path::Path;
use std::process::ExitCode;

use trueframe::Error;
use trueframe::motion::Inertia;
use trueframe::prelude::*;
use trueframe::region::{PolyhedronSet, Region};

use arguments::{Arguments, COMMAND};
use stl::Triangle;

frame! {
    /// The axes in which both files were saved.
    pub Assembly
}

type Failure = Box<dyn std::error::Error>;

struct Part {
    name: String,
    solid: PolyhedronSet<Assembly>,
    inertia: Inertia<Assembly>,
}

impl Part {
    fn new(name: String, triangles: &[Triangle], given: &Arguments) -> Result<Self, Failure> {
        let corner = |xyz: [f64; 3]| Assembly::point(xyz.map(given.unit.length));
        let soup = triangles.iter().map(|triangle| triangle.map(corner));
        let refused = |error: Error| format!("{name}: {}", explain(error, triangles));

        let solid = PolyhedronSet::from_triangles(soup, (given.unit.length)(given.weld));
        let solid = solid.map_err(refused)?;
        let inertia = solid.inertia(given.density).map_err(refused)?;
        Ok(Self {
            name,
            solid,
            inertia,
        })
    }

    fn read(path: &Path, given: &Arguments) -> Result<Self, Failure> {
        let (name, bytes) = input::read(path)?;
        let triangles = stl::parse(&bytes).map_err(|cause| format!("{name}: {cause}"))?;
        Self::new(name, &triangles, given)
    }

    fn describe(&self) -> String {
        let tensor = self.inertia.tensor();
        // Rounding leaves crumbs where a symmetric part has zeros.
        let crumb = 1e-14 * tensor.trace().in_kilogram_square_meters();
        let rows = tensor.to_rows().map(|row| {
            let row = row.map(|entry| entry.in_kilogram_square_meters());
            let [x, y, z] = row.map(|entry| if entry.abs() > crumb { entry } else { 0.0 });
            format!("    {x:13.5e} {y:13.5e} {z:13.5e}")
        });
        format!(
            "{}\n  volume {:.5e} m³\n  mass {:.5e} kg\n  centre of mass {:.6}\n  inertia about it, in kg·m²:\n{}",
            self.name,
            self.solid.size().in_cubic_meters(),
            self.inertia.mass().in_kilograms(),
            self.inertia.center_of_mass(),
            rows.join("\n")
        )
    }
}

fn overlap(first: &Part, second: &Part) -> Result<String, Failure> {
    let shared = first.solid.intersection(&second.solid);
    let shared = shared.map_err(|error| format!("{} with {}: {error}", first.name, second.name))?;
    if shared.is_empty() {
        return Ok("overlap: none".into());
    }
    let [of_first, of_second] = [first, second].map(|part| shared.size() / part.solid.size());
    Ok(format!(
        "overlap: {:.5e} m³, {:.2}% of the first and {:.2}% of the second",
        shared.size().in_cubic_meters(),
        100.0 * of_first,
        100.0 * of_second
    ))
}

/// Adds where to look in the file, and what to try.
fn explain(error: Error, triangles: &[Triangle]) -> String {
    let place = |face: usize, edge: [usize; 2]| {
        let [from, to] = edge.map(|corner| triangles[face][corner]);
        format!("counted from 0; the edge runs from {from:?} to {to:?}")
    };
    match error {
        Error::OpenEdge { face, edge } => {
            let place = place(face, edge);
            format!("{error} ({place}); if that is only a crack, raise --weld")
        }
        Error::MisorientedEdge { face, edge } => format!("{error} ({})", place(face, edge)),
        Error::Empty => "it encloses no volume: it is flat, or smaller than --weld".into(),
        _ => error.to_string(),
    }
}

/// Reads the files and returns the text to print.
pub(crate) fn run(given: &Arguments) -> Result<String, Failure> {
    let parts: Result<Vec<Part>, Failure> = if given.files.is_empty() {
        let part = |(name, triangles): (&str, Vec<_>)| Part::new(name.into(), &triangles, given);
        simulated::parts()?.into_iter().map(part).collect()
    } else {
        given
            .files
            .iter()
            .map(|path| Part::read(path, given))
            .collect()
    };
    let parts = parts?;

    let (unit, weld, density) = (given.unit.name, given.weld, given.density);
    let mut lines = vec![format!(
        "lengths read as {unit}, welded within {weld:e} {unit}, density {density}"
    )];
    lines.extend(parts.iter().map(Part::describe));
    if let [first, second] = &parts[..] {
        lines.push(overlap(first, second)?);
    }
    Ok(lines.join("\n"))
}

fn main() -> ExitCode {
    output::finish("parts", COMMAND.answer(std::env::args_os().skip(1), run))
}
