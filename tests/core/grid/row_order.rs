//! Placements whose first row is at the least y.

use crate::support::{data, for_all, read_json, uniform};
use trueframe::Error;
use trueframe::grid::{Cell, GridBox, GridView, Placement};
use trueframe::prelude::*;

frame!(Map);

#[test]
fn the_first_row_is_at_the_least_y() -> Result<(), Error> {
    let spot = |x: f64, y: f64| Map::point([x, y].map(meters));
    let cells = GridBox::new(Cell::new(0, 0), Cell::new(3, 5))?;
    let placement = Placement::bottom_up(spot(10.0, 20.0), meters(0.5), cells)?;
    assert_eq!(placement.cell_at(spot(10.0, 20.0)), Some(Cell::new(0, 0)));
    assert_eq!(placement.cell_at(spot(12.9, 20.5)), Some(Cell::new(1, 5)));
    assert_eq!(placement.cell_at(spot(10.0, 22.0)), None);
    assert_eq!(
        placement.center_of(Cell::new(3, 1)),
        Some(spot(10.75, 21.75))
    );
    assert_eq!(placement.center_of(Cell::new(-1, 0)), None);
    assert!(format!("{placement:?}").starts_with("Placement<BottomUp> {"));
    let refused = Placement::bottom_up(spot(0.0, 0.0), meters(0.0), cells);
    assert_eq!(refused, Err(Error::CellTooSmall));
    Ok(())
}

#[test]
fn the_two_row_orders_mirror_each_other() {
    for_all(1000, |rng| {
        let first = [i32::MIN, -7, 0, i32::MAX - 40][rng.usize(..4)];
        let cells = GridBox::new(Cell::new(first, 3), Cell::new(first + 40, 9)).unwrap();
        let (origin, size) = (point(uniform(rng, 1000.0)), 0.01 + rng.f64());
        let down = Placement::new(origin, size, cells).unwrap();
        let up = Placement::bottom_up(origin, size, cells).unwrap();
        let (row, column) = (rng.i32(0..=40), rng.i32(3..=9));
        let cell = Cell::new(first + row, column);
        let square = down
            .bounds_of(Cell::new(first + (40 - row), column))
            .unwrap();
        assert_eq!(up.bounds_of(cell), Some(square));
        assert_eq!(up.cell_at(square.min()), Some(cell));
        assert_eq!(up.cell_at(square.center()), Some(cell));
    });
}

/// A message holds the image's rows last to first, and `data[i]` lies `i % width` cells along x
/// and `i / width` along y from the origin.
#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn a_ros_map_is_the_same_as_an_image_and_as_a_message() -> Result<(), Error> {
    let sizes = read_json("grids-ros/computed.json");
    for (name, corner) in [("depot", 0.0), ("tb3_sandbox", -10.0)] {
        let file = std::fs::read(data(&format!("grids-ros/{name}.pgm"))).unwrap();
        let [height, width] =
            [0, 1].map(|i| sizes[name]["height_width"][i].as_u64().unwrap() as usize);
        let pixels = &file[file.len() - height * width..];
        let values: Vec<u8> = pixels.rchunks(width).flatten().copied().collect();
        assert_ne!(values, pixels);

        let image = GridView::from_slice(height, width, pixels)?;
        let message = GridView::from_slice(height, width, &values)?;
        let origin = Map::point([corner; 2].map(meters));
        let down = Placement::new(origin, meters(0.05), image.grid_box())?;
        let up = Placement::bottom_up(origin, meters(0.05), message.grid_box())?;
        for (i, value) in values.iter().enumerate() {
            let along = |cells: usize| meters(corner + 0.05 * (cells as f64 + 0.5));
            let spot = Map::point([i % width, i / width].map(along));
            assert_eq!(message.get(up.cell_at(spot).unwrap()), Some(value));
            assert_eq!(image.get(down.cell_at(spot).unwrap()), Some(value));
        }
    }
    Ok(())
}
