//! A grid over a flat region, whose cells know their answer if no boundary comes near them.

use alloc::vec;
use alloc::vec::Vec;

use crate::predicates::Location;
use crate::region::bsp::index::extents::Extent;
use crate::region::bsp::{Kind, Row};
use crate::vector::raw;

/// The grid is dropped if the boxes of long facets cover it more often than this.
const MOST_LAYERS: usize = 16;

#[derive(Clone, Debug)]
pub struct Shortcuts {
    low: [f64; 3],
    cells_per_unit: [f64; 3],
    /// The cells along each axis. The outermost reach infinity.
    side: usize,
    answers: Vec<Option<Location>>,
}

impl Shortcuts {
    /// A few cells for each facet. `None` where a grid would not help.
    pub fn new<K: Kind>(
        [low, high]: Extent,
        facets: impl ExactSizeIterator<Item = Option<Extent>>,
        locate: impl Fn(Row) -> Location,
    ) -> Option<Self> {
        let side: usize = 1
            << ((if K::AXES == 2 { 8 } else { 2 } * facets.len())
                .checked_ilog2()?
                .div_ceil(K::AXES as u32));
        let cells_per_unit = raw::map(raw::sub(high, low), |length| (side as f64 - 2.5) / length);
        let has_scale = cells_per_unit
            .iter()
            .take(K::AXES)
            .all(|scale| scale.is_normal());
        (K::IS_FLAT && side >= 8 && facets.len() >= 16 && has_scale).then_some(())?;
        let mut grid = Self {
            low,
            cells_per_unit,
            side,
            answers: Vec::new(),
        };

        // Rounding keeps the order of coordinates, so a box holds no point outside its corners' cells.
        let mut is_near = vec![false; side.pow(K::AXES as u32)];
        let mut allowance = MOST_LAYERS * is_near.len();
        for extent in facets {
            let [[x0, y0, z0], [x1, y1, z1]] = extent?.map(|corner| grid.cell::<K>(corner));
            for row in (z0..=z1).flat_map(|z| (y0..=y1).map(move |y| (z * side + y) * side)) {
                allowance = allowance.checked_sub(x1.checked_sub(x0)? + 1)?;
                is_near.get_mut(row + x0..=row + x1)?.fill(true);
            }
        }
        let mut answers: Vec<Option<Location>> = Vec::with_capacity(is_near.len());
        for run in is_near
            .chunks(side)
            .flat_map(|row| row.chunk_by(|a, b| a == b))
        {
            let start = answers.len();
            // A clear cell of the row before has the same answer.
            let before = start.checked_sub(side).filter(|_| start / side % side > 0);
            let beside = before.and_then(|before| answers.get(before..before + run.len()));
            let answer = (run.first() == Some(&false)).then(|| {
                let known = beside.and_then(|cells| cells.iter().copied().flatten().next());
                known.or_else(|| grid.middle::<K>(start).map(&locate))
            });
            answers.extend(core::iter::repeat_n(answer.flatten(), run.len()));
        }
        grid.answers = answers;
        Some(grid)
    }

    /// A point of a cell, unless rounding leaves it none there.
    fn middle<K: Kind>(&self, number: usize) -> Option<Row> {
        let cell = [1, self.side, self.side * self.side].map(|stride| number / stride % self.side);
        let steps = raw::zip(cell, self.cells_per_unit, |index, scale| {
            (index as f64 - 0.5) / scale
        });
        let middle = K::row(raw::add(self.low, steps), 1.0);
        (raw::is_finite(middle) && self.cell::<K>(K::place(middle)) == cell).then_some(middle)
    }

    #[inline]
    pub fn swap_answers(&mut self) {
        for answer in self.answers.iter_mut().flatten() {
            *answer = if *answer == Location::Inside {
                Location::Outside
            } else {
                Location::Inside
            };
        }
    }

    #[inline(always)]
    fn cell<K: Kind>(&self, place: [f64; 3]) -> [usize; 3] {
        core::array::from_fn(|axis| {
            let steps = (raw::at(place, axis) - raw::at(self.low, axis))
                * raw::at(self.cells_per_unit, axis);
            if axis < K::AXES {
                ((steps + 1.0) as u32 as usize).min(self.side - 1)
            } else {
                0
            }
        })
    }

    #[inline(always)]
    pub fn answer<K: Kind>(&self, point: Row) -> Option<Location> {
        let [x, y, z] = self.cell::<K>(K::place(point));
        *self.answers.get((z * self.side + y) * self.side + x)?
    }
}
