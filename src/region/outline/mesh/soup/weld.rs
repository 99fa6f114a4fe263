//! Moves each corner onto the earliest survivor within reach, or lets it survive.
//!
//! Survivors are out of each other's reach, so a cell of a grid a few reaches wide holds few.

use alloc::collections::{BTreeMap, BTreeSet};

use super::Place;
use crate::region::bsp::Table;
use crate::region::outline::mesh::key;
use crate::vector::raw;

/// In reaches. Even with rounding, what is within reach is then at most one cell away.
const CELL_WIDTH: f64 = 4.0;

pub struct Welder {
    reach: f64,
    survivors: Table<Place>,
    /// Each survivor, after the key of its cell.
    grid: BTreeSet<([u64; 3], u32)>,
    /// Most corners repeat an earlier one, and need no search.
    known: BTreeMap<[u64; 3], u32>,
}

impl Welder {
    pub const fn new(reach: f64) -> Self {
        Self {
            reach,
            survivors: Table::new(),
            grid: BTreeSet::new(),
            known: BTreeMap::new(),
        }
    }

    #[inline]
    pub fn into_survivors(self) -> Table<Place> {
        self.survivors
    }

    /// The survivor that stands for `place`.
    #[inline]
    pub fn weld(&mut self, place: Place) -> u32 {
        if let Some(&survivor) = self.known.get(&key(place)) {
            return survivor;
        }
        let survivor = self.earliest_near(place).unwrap_or_else(|| {
            let new = self.survivors.add(place);
            self.grid.insert((key(place.map(|x| self.cell(x))), new));
            new
        });
        self.known.insert(key(place), survivor);
        survivor
    }

    /// Where floats are further apart than the reach, each is a cell of its own.
    #[inline]
    fn cell(&self, x: f64) -> f64 {
        let cells = x / (CELL_WIDTH * self.reach);
        if cells.abs() < 1.0 / f64::EPSILON {
            libm::floor(cells)
        } else {
            x
        }
    }

    /// The cells within reach along one axis, each once.
    #[inline]
    fn cells_around(&self, x: f64) -> impl Iterator<Item = f64> + Clone + use<> {
        let [below, own, above] =
            [x - self.reach, x, x + self.reach].map(|x| self.cell(x.clamp(f64::MIN, f64::MAX)));
        let others = [below, above].into_iter().filter(move |&cell| cell != own);
        others.chain([own])
    }

    #[inline]
    fn earliest_near(&self, place: Place) -> Option<u32> {
        let [xs, ys, zs] = &place.map(|x| self.cells_around(x));
        let columns = xs.clone().flat_map(|x| ys.clone().map(move |y| [x, y]));
        let cells = columns.flat_map(|[x, y]| zs.clone().map(move |z| key([x, y, z])));
        cells
            .flat_map(|cell| self.grid.range((cell, 0)..=(cell, u32::MAX)))
            .map(|&(_, survivor)| survivor)
            .filter(|&other| raw::length(raw::sub(*self.survivors.at(other), place)) <= self.reach)
            .min()
    }
}
