//! Whatever parses, renders to text that parses to the same grid.
#![no_main]

use trueframe::grid::Grid;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(grid) = Grid::parse(text, |symbol| (symbol != '?').then_some(symbol)) {
        assert_eq!(grid.as_slice().len(), grid.height() * grid.width());
        assert_eq!(Grid::parse(&grid.render(|&symbol| symbol), Some), Ok(grid));
    }
});
