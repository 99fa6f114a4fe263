//! Flood fill and labelling, on an open map and on one corridor that winds through it all.

use trueframe::grid::{Cell, Connectivity::Four, Grid};

use crate::{cost, report};

fn map(cells: usize, is_winding: bool) -> Grid<bool> {
    let side = cells.isqrt();
    let is_free = |cell: Cell| match cell.row() % 4 {
        1 if is_winding => cell.column() as usize == side - 1,
        3 if is_winding => cell.column() == 0,
        _ => true,
    };
    Grid::from_fn(side, side, is_free).unwrap()
}

pub fn run() {
    for (name, is_winding) in [("open map", false), ("winding corridor", true)] {
        report(&format!("Flood fill, {name}"), 1_000_000, |cells| {
            let map = map(cells, is_winding);
            let fill = || map.flood_fill(Cell::new(0, 0), Four, |&free| free);
            assert_eq!(
                fill().len(),
                map.as_slice().iter().filter(|&&free| free).count()
            );
            cost(fill)
        });
        report(&format!("Components, {name}"), 1_000_000, |cells| {
            let map = map(cells, is_winding);
            cost(|| map.components(Four, |&free| free))
        });
    }
}
