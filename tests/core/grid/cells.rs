//! Cells, boxes, maps, searches and placements.

use std::collections::BTreeSet;

use crate::support::{Rng, data, for_all, read_json, uniform};
use trueframe::Error;
use trueframe::grid::Connectivity::{Eight, Four};
use trueframe::grid::QuarterTurn::{Clockwise, CounterClockwise};
use trueframe::grid::*;
use trueframe::prelude::*;

frame!(Map);

const MIN: i32 = i32::MIN;
const MAX: i32 = i32::MAX;

fn at(row: i32, column: i32) -> Cell {
    Cell::new(row, column)
}

fn near(rng: &mut Rng) -> Cell {
    at(rng.i32(-6..6), rng.i32(-6..6))
}

fn letters(text: &str) -> Grid<char> {
    Grid::parse(text, Some).unwrap()
}

fn speckled(rng: &mut Rng) -> Grid<bool> {
    Grid::from_fn(rng.usize(1..9), rng.usize(1..9), |_| rng.bool()).unwrap()
}

#[test]
fn cells_and_steps_add_up_and_checked_forms_stop_at_the_range() {
    let mut cell = at(3, 4) - Step::LEFT * 2;
    cell += -Step::DOWN;
    cell -= Step::RIGHT + Step::UP - Step::LEFT;
    assert_eq!((cell.row(), cell.column()), (3, 4));
    assert_eq!(at(1, 2).checked_step_to(at(4, 0)), Some(Step::new(3, -2)));
    assert_eq!(at(MIN, 0).checked_step_to(at(MAX, 0)), None);
    assert_eq!(at(0, MAX).checked_add(Step::RIGHT), None);
    assert_eq!(at(MIN, 0).checked_sub(Step::DOWN), None);
    assert_eq!(Step::new(MIN, 0).checked_neg(), None);
    assert_eq!(Step::new(2, 3).checked_add(Step::UP), Some(Step::new(1, 3)));
    assert_eq!(Step::new(2, 3).checked_sub(Step::UP), Some(Step::new(3, 3)));
    assert_eq!(at(MAX, MAX).neighbors(Eight).count(), 3);
    assert!(Step::EIGHT.is_sorted() && Step::FOUR.is_sorted());
    assert_eq!(cell.to_string(), "row 3, column 4");
}

#[test]
fn turns_and_mirrors_move_cells_as_on_paper() {
    let corner = Pivot::TopLeftCorner(at(0, 0));
    let round = [at(0, 0), at(0, -1), at(-1, -1), at(-1, 0), at(0, 0)];
    for pair in round.windows(2) {
        assert_eq!(pair[0].turn(Clockwise, corner), Ok(pair[1]));
    }
    assert_eq!(at(1, 2).mirror(MirrorLine::Row(3)), Ok(at(5, 2)));
    assert_eq!(at(1, 2).mirror(MirrorLine::AboveRow(3)), Ok(at(4, 2)));
    assert_eq!(at(1, 2).mirror(MirrorLine::Column(0)), Ok(at(1, -2)));
    assert_eq!(at(1, 2).mirror(MirrorLine::LeftOfColumn(0)), Ok(at(1, -3)));
    assert_eq!(at(MIN, 0).mirror(MirrorLine::AboveRow(0)), Ok(at(MAX, 0)));
    assert_eq!(at(MIN, 0).mirror(MirrorLine::Row(0)), Err(Error::Overflow));
}

#[test]
fn opposite_turns_cancel() {
    for_all(500, |rng| {
        let cell = near(rng);
        for pivot in [Pivot::Center(near(rng)), Pivot::TopLeftCorner(near(rng))] {
            let turned = cell.turn(Clockwise, pivot).unwrap();
            assert_eq!(turned.turn(CounterClockwise, pivot), Ok(cell));
        }
    });
}

#[test]
fn a_box_behaves_as_the_set_of_its_cells() {
    for_all(300, |rng| {
        let [a, b] =
            [(); 2].map(|()| GridBox::from_cells([near(rng), near(rng), near(rng)]).unwrap());
        let [in_a, in_b] = [a, b].map(|tile| tile.cells().collect::<BTreeSet<_>>());
        assert!(a.cells().is_sorted() && a.cells().eq(a.rows().flatten()));
        assert_eq!(a.cell_count(), in_a.len() as u128);
        let shared = a.intersection(b).into_iter().flat_map(GridBox::cells);
        assert!(shared.eq(in_a.intersection(&in_b).copied()));

        let cell = near(rng);
        assert_eq!(a.contains(cell), in_a.contains(&cell));
        let fits = |&reach: &i32| {
            Step::FOUR
                .iter()
                .all(|&step| in_a.contains(&(cell + step * reach)))
        };
        assert_eq!(
            a.depth(cell),
            (0..).take_while(fits).last().map(|depth| depth as u32)
        );
        let touching = |next: &Cell| {
            (*next - cell)
                .rows()
                .abs()
                .max((*next - cell).columns().abs())
                == 1
        };
        assert!(a.neighbors(cell, Eight).eq(a.cells().filter(touching)));
    });
}

#[test]
fn boxes_never_overflow() {
    let everything = GridBox::new(at(MIN, MIN), at(MAX, MAX)).unwrap();
    assert_eq!(
        (everything.height(), everything.cell_count()),
        (1 << 32, 1 << 64)
    );
    assert_eq!(everything.depth(at(0, 0)), Some(MAX as u32));
    assert_eq!(everything.cells().next_back(), Some(at(MAX, MAX)));
    assert_eq!(everything.neighbors(at(MIN, MAX), Four).count(), 2);
    assert_eq!(
        GridBox::new(at(0, 0), at(65535, 65535))
            .unwrap()
            .cell_count(),
        4_294_967_296
    );
    assert_eq!(
        GridBox::new(at(0, 1), at(0, 0)),
        Err(Error::Reversed { axis: 1 })
    );
    assert_eq!(GridBox::from_cells([]), Err(Error::Empty));
}

#[test]
fn a_bad_size_is_refused_and_the_values_come_back() {
    let too_large = Err(Error::TooLarge { limit: MAX_CELLS });
    assert_eq!(Grid::filled(usize::MAX, 2, 0), too_large);
    assert_eq!(Grid::filled(16_385, 16_384, 0), too_large);
    assert_eq!(Grid::filled(0, 5, 0), Err(Error::Empty));
    let refused = Grid::from_vec(2, 2, vec![1, 2, 3]).unwrap_err();
    assert_eq!(
        refused.error(),
        Error::WrongLength {
            expected: 4,
            found: 3
        }
    );
    assert_eq!(refused.into_input(), [1, 2, 3]);
}

#[test]
fn grids_are_read_changed_turned_and_mirrored() {
    let mut grid = letters("abc\ndex");
    *grid.get_mut(at(1, 2)).unwrap() = 'f';
    let text = |grid: Grid<char>| grid.render(|&c| c);
    assert_eq!(text(grid.transpose()), "ad\nbe\ncf\n");
    assert_eq!(text(grid.turn(Clockwise)), "da\neb\nfc\n");
    assert_eq!(text(grid.turn(CounterClockwise)), "cf\nbe\nad\n");
    assert_eq!(text(grid.mirror_top_to_bottom()), "def\nabc\n");
    assert_eq!(text(grid.view().mirror_left_to_right()), "cba\nfed\n");
    assert_eq!(text(grid.map(char::to_ascii_uppercase)), "ABC\nDEF\n");
    assert_eq!(grid.iter().nth(3), Some((at(1, 0), &'d')));
    assert_eq!(
        [at(0, 3), at(2, 0), at(1, -1), at(MAX, MAX)].map(|cell| grid.get(cell)),
        [None; 4]
    );
    assert_eq!(
        Grid::from_vec(3, 2, vec![1, 2, 3, 4, 5, 6])
            .unwrap()
            .transpose()
            .into_vec(),
        [1, 3, 5, 2, 4, 6]
    );
}

#[test]
fn rays_stop_at_the_edge() {
    let grid = letters("ab\ncd");
    let ray = |start, step| grid.ray(start, step).collect::<String>();
    assert_eq!(ray(at(0, 0), Step::DOWN), "ac");
    assert_eq!(ray(at(1, 0), Step::UP + Step::RIGHT), "cb");
    assert_eq!(ray(at(1, 1), Step::ZERO), "d");
    assert_eq!(ray(at(1, 1), Step::new(MAX, MAX)), "d");
    assert_eq!(ray(at(-1, 0), Step::DOWN), "");
}

#[test]
fn the_habitat_of_the_reference_is_filled() {
    let habitat = GridView::from_slice(4, 3, &[0, 1, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0]).unwrap();
    let fill = |start| habitat.flood_fill(start, Four, |&value| value != 0);
    assert_eq!(
        fill(at(1, 1)),
        [at(1, 1), at(0, 1), at(1, 0), at(1, 2), at(2, 1)]
    );
    assert_eq!((fill(at(0, 0)), fill(at(9, 9))), (vec![], vec![]));
}

#[test]
fn cells_share_a_label_exactly_when_a_path_joins_them() {
    for_all(200, |rng| {
        let grid = speckled(rng);
        for connectivity in [Four, Eight] {
            // The oracle spreads the least cell of each part until nothing changes.
            let mut least: std::collections::BTreeMap<_, _> = grid
                .iter()
                .filter(|(_, free)| **free)
                .map(|(cell, _)| (cell, cell))
                .collect();
            for _ in 0..40 {
                for (cell, own) in least.clone() {
                    let around = cell
                        .neighbors(connectivity)
                        .filter_map(|next| least.get(&next).copied());
                    least.insert(cell, around.fold(own, Cell::min));
                }
            }
            let firsts: Vec<_> = least
                .values()
                .collect::<BTreeSet<_>>()
                .into_iter()
                .collect();
            let parts = grid.components(connectivity, |&free| free);
            assert_eq!(parts.count(), firsts.len());
            for cell in grid.grid_box().cells() {
                let label = least
                    .get(&cell)
                    .map(|first| firsts.binary_search(&first).unwrap());
                assert_eq!(parts.label(cell), label);
                let size = grid.flood_fill(cell, connectivity, |&free| free).len();
                assert_eq!(size, label.map_or(0, |label| parts.sizes()[label]));
            }
        }
    });
}

#[test]
fn a_search_stops_at_its_limit() {
    let endless = reachable(at(0, 0), |cell| cell.neighbors(Four), 1000);
    assert_eq!(endless, Err(Error::TooLarge { limit: 1000 }));
    assert_eq!(reachable(1, |n| [n * 2 % 7], 3), Ok(vec![1, 2, 4]));
    assert_eq!(
        reachable(1, |n| [n * 2 % 7], 2),
        Err(Error::TooLarge { limit: 2 })
    );
}

#[test]
fn a_million_cells_fill_on_a_small_stack() {
    let fill = || {
        Grid::filled(1, 1_000_000, ())
            .unwrap()
            .flood_fill(at(0, 0), Four, |()| true)
            .len()
    };
    let thread = std::thread::Builder::new()
        .stack_size(64 * 1024)
        .spawn(fill);
    assert_eq!(thread.unwrap().join().unwrap(), 1_000_000);
}

#[test]
fn every_way_to_save_a_map_reads_the_same() {
    let clean = letters("é█\n🚁.\n");
    assert_eq!((clean.height(), clean.width()), (2, 2));
    for text in [
        "é█\r\n🚁.\r\n",
        "\u{feff}é█\n🚁.",
        "é█\n🚁.\n\n",
        "é█\r\n🚁.\r\n\r\n",
    ] {
        assert_eq!(letters(text), clean, "{text:?}");
    }
}

#[test]
fn a_bad_map_names_the_place() {
    let parse = |text| Grid::parse(text, |symbol| symbol.to_digit(10));
    let ragged = |line, column| {
        Err(Error::RaggedRow {
            line,
            column,
            expected: 3,
        })
    };
    assert_eq!(parse("123\n12\n"), ragged(2, 3));
    assert_eq!(parse("123\n123\n1234"), ragged(3, 4));
    assert_eq!(parse("123\n\n123"), ragged(2, 1));
    assert_eq!(
        parse("12\n3é"),
        Err(Error::UnknownCharacter {
            line: 2,
            column: 2,
            found: 'é'
        })
    );
    assert_eq!(parse("\u{feff}\r\n"), Err(Error::Empty));

    let own = Grid::parse_with(
        "..\n.S",
        |cell, symbol| -> Result<_, Box<dyn std::error::Error>> {
            if symbol == '.' {
                Ok(())
            } else {
                Err(cell.to_string().into())
            }
        },
    );
    assert_eq!(own.unwrap_err().to_string(), "row 1, column 1");
}

#[test]
fn parsing_undoes_rendering() {
    for_all(100, |rng| {
        let grid = speckled(rng);
        let text = grid.render(|&wall| if wall { '█' } else { ' ' });
        assert_eq!(Grid::parse(&text, |symbol| Some(symbol == '█')), Ok(grid));
    });
}

#[test]
fn a_placement_puts_the_top_row_at_the_greatest_y() {
    let spot = |x: f64, y: f64| Map::point([x, y].map(meters));
    let cells = GridBox::new(at(0, 0), at(383, 383)).unwrap();
    let placement = Placement::new(spot(-10.0, -10.0), meters(0.05), cells).unwrap();
    assert_eq!(placement.cell_at(spot(-10.0, -10.0)), Some(at(383, 0)));
    assert_eq!(placement.cell_at(spot(0.01, 9.19)), Some(at(0, 200)));
    for outside in [
        spot(-10.001, 0.0),
        spot(0.0, 9.21),
        spot(f64::NAN, 0.0),
        spot(0.0, f64::INFINITY),
    ] {
        assert_eq!(placement.cell_at(outside), None);
    }
    assert_eq!(placement.cell_at(placement.bounds().max()), None);
    assert_eq!(placement.center_of(at(384, 0)), None);

    let refusal = |x, size| Placement::new(spot(x, 0.0), meters(size), cells).unwrap_err();
    assert_eq!(refusal(0.0, 0.0), Error::CellTooSmall);
    assert_eq!(refusal(1e18, 1.0), Error::CellTooSmall);
    assert_eq!(refusal(0.0, -1.0), Error::Negative);
    assert_eq!(refusal(0.0, 1e308), Error::Overflow);
    assert_eq!(refusal(f64::NAN, 1.0), Error::NotFinite);
}

#[test]
fn a_cell_holds_its_centre_and_its_lower_corner_but_nothing_below() {
    for_all(3000, |rng| {
        let cells = GridBox::new(at(-500, 7), at(500, 900)).unwrap();
        let origin = point(uniform(rng, 1000.0).map(|x| x as f32));
        let placement = Placement::new(origin, 0.01 + rng.f32(), cells).unwrap();
        let cell = at(rng.i32(-500..500), rng.i32(8..=900));
        let corner = placement.bounds_of(cell).unwrap().min();
        assert_eq!(
            placement.cell_at(placement.center_of(cell).unwrap()),
            Some(cell)
        );
        assert_eq!(placement.cell_at(corner), Some(cell));
        let below = point(corner.into_raw().map(f32::next_down));
        assert_eq!(
            placement.cell_at(below),
            Some(cell + Step::DOWN + Step::LEFT)
        );
    });
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_ros_maps_have_their_components() {
    let expected = read_json("grids-ros/computed.json");
    for (name, free_below) in [("depot", 0.25), ("tb3_sandbox", 0.196)] {
        let file = std::fs::read(data(&format!("grids-ros/{name}.pgm"))).unwrap();
        let [height, width] =
            [0, 1].map(|i| expected[name]["height_width"][i].as_u64().unwrap() as usize);
        let map =
            GridView::from_slice(height, width, &file[file.len() - height * width..]).unwrap();
        for (key, connectivity) in [("conn4", Four), ("conn8", Eight)] {
            let parts = map.components(connectivity, |&grey| {
                f64::from(255 - grey) / 255.0 < free_below
            });
            assert_eq!(expected[name][key]["components"], parts.count());
            assert_eq!(
                expected[name][key]["largest"],
                *parts.sizes().iter().max().unwrap()
            );
            assert_eq!(expected[name]["free"], parts.sizes().iter().sum::<usize>());
        }
    }
}

#[test]
fn a_stray_carriage_return_or_byte_order_mark_is_no_cell() {
    for (text, found) in [("\r\r\ni\n", '\r'), ("\u{feff}\u{feff}\ni\n", '\u{feff}')] {
        let (line, column) = (1, 1);
        assert_eq!(
            Grid::parse(text, Some),
            Err(Error::UnknownCharacter {
                line,
                column,
                found
            })
        );
    }
}
