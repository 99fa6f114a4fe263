use core::hint::black_box;

use trueframe::grid::{
    Cell, Connectivity, GridBox, GridView, MirrorLine, Pivot, Placement, QuarterTurn, Step,
};
use trueframe::prelude::*;

use super::{Float, Map};
use crate::Io;
use crate::draw::Draw;
use crate::record::{Each, Hashed};

/// A box can have 2⁶⁴ cells, so only this many are walked.
const WALKED: usize = 5;

pub fn all(io: &mut Io<'_>) {
    cells(io);
    small_steps(io);
    views(io);
    placement::<f32>(io);
    placement::<f64>(io);
}

impl Draw for Connectivity {
    fn draw(io: &mut Io<'_>) -> Self {
        if io.draw() { Self::Four } else { Self::Eight }
    }
}

fn cells(io: &mut Io<'_>) {
    let ([a, b], [s, t]): ([Cell; 2], [Step; 2]) = io.draw();
    let ([area, other], (n, around)): ([GridBox; 2], (i32, Connectivity)) = io.draw();
    let lines = [
        MirrorLine::Row(n),
        MirrorLine::AboveRow(n),
        MirrorLine::Column(n),
        MirrorLine::LeftOfColumn(n),
    ];
    calls! { io;
        [a.checked_add(s), a.checked_sub(s)];
        [a.checked_step_to(b), s.checked_add(t), s.checked_sub(t)];
        [s.checked_mul(n), s.checked_neg()];
        (Each(around.steps().iter().copied()), Each(a.neighbors(around)));
        [QuarterTurn::Clockwise, QuarterTurn::CounterClockwise].map(|turn| {
            [Pivot::Center(b), Pivot::TopLeftCorner(b)].map(|pivot| a.turn(turn, pivot))
        });
        lines.map(|line| a.mirror(line));
        (a.cmp(&b), Hashed((a, s, area)));
        (GridBox::new(a, b), GridBox::from(a));
        ([area.height(), area.width()], area.cell_count());
        (area.contains(a), area.depth(a));
        (area.union(other), area.intersection(other));
        Each(area.rows().take(WALKED).map(|row| Each(row.rev().take(WALKED))));
        (Each(area.cells().take(WALKED)), Each(area.cells().rev().take(WALKED)));
        Each(area.neighbors(a, around));
    }
}

/// Integer operators overflow as Rust's do, so they get numbers too small for that.
fn small_steps(io: &mut Io<'_>) {
    let [i, j, k, l] = io.draw::<[i8; 4]>().map(i32::from);
    let (cell, step) = (Cell::new(i, j), Step::new(k, l));
    calls! { io;
        [cell + step, cell - step];
        [cell - Cell::new(l, k), step + step, step - Step::UP, step * i, -step];
        {
            let mut moved = cell;
            moved += step;
            moved -= Step::LEFT;
            moved
        };
    }
}

fn views(io: &mut Io<'_>) {
    let (values, [height, width]): ([i8; 12], [usize; 2]) = io.draw();
    let (cell, step): (Cell, Step) = io.draw();
    let values = black_box(values.as_slice());
    calls! { io;
        GridView::from_slice(height, width, values).map(|view| view.grid_box());
    }
    let Ok(view) = black_box(GridView::from_slice(3, 4, values)) else {
        return;
    };
    calls! { io;
        ([view.height(), view.width()], view.grid_box());
        (Each(view.as_slice().iter().copied()), view.view().get(cell).copied());
        Each(view.rows().map(|row| Each(row.iter().copied())));
        Each(view.iter().map(|(cell, &value)| (cell, value)));
        Each(view.ray(cell, step).copied());
    }
}

fn placement<T: Float>(io: &mut Io<'_>) {
    type Placed<T> = Placement<Map, Length, T>;
    let (point, size): (Point2<Map, Length, T>, Quantity<Length, T>) = io.draw();
    let (area, cell): (GridBox, Cell) = io.draw();
    // Few cells, since `f32` cannot tell most of a random box's apart.
    let placed = black_box(io.valid(|((corner, size), corners): (_, [[i8; 2]; 2])| {
        let cells = corners.map(|[row, column]| Cell::new(row.into(), column.into()));
        Placed::<T>::new(corner, size, GridBox::from_cells(cells)?)
    }));
    let upward = black_box(io.valid(|((corner, size), corners): (_, [[i8; 2]; 2])| {
        let cells = corners.map(|[row, column]| Cell::new(row.into(), column.into()));
        Placement::<Map, Length, T, _>::bottom_up(corner, size, GridBox::from_cells(cells)?)
    }));
    calls! { io;
        Placement::bottom_up(point, size, area);
        [upward.cell_at(point), upward.cell_at(upward.bounds().center())];
        (upward.center_of(cell), upward.bounds_of(cell));
        Placed::new(point, size, area);
        placed.bounds();
        [placed.cell_at(point), placed.cell_at(placed.bounds().center())];
        (placed.center_of(cell), placed.bounds_of(cell));
    }
}
