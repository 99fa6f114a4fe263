//! Breadth-first searches: flood fill, component labels, and any graph.

use alloc::collections::{BTreeSet, VecDeque};
use alloc::vec::Vec;
use core::convert::Infallible;
use core::ops::Deref;

use super::{Cell, Connectivity, Grid, Raster};
use crate::Error;
use crate::error::require;

/// Goes from `start`, nearest first, through the places for which `claim` says that they are new
/// and wanted. Only the frontier is kept, in `queue`.
fn search<P, I: IntoIterator<Item = P>, E>(
    start: P,
    queue: &mut VecDeque<P>,
    mut neighbors: impl FnMut(P) -> I,
    mut claim: impl FnMut(&P) -> Result<bool, E>,
) -> Result<(), E> {
    if claim(&start)? {
        queue.push_back(start);
    }
    while let Some(place) = queue.pop_front() {
        for next in neighbors(place) {
            if claim(&next)? {
                queue.push_back(next);
            }
        }
    }
    Ok(())
}

/// Every place that `neighbors` leads to from `start`, each once and the nearest first. The places
/// may be cells of an endless grid, or anything else with an order.
///
/// Needs the `alloc` feature.
///
/// # Errors
///
/// [`Error::TooLarge`] as soon as there are more than `limit`.
///
/// # Example
///
/// ```
/// use trueframe::grid::{Cell, Connectivity, reachable};
///
/// let near = |cell: &Cell| cell.row().abs() + cell.column().abs() <= 2;
/// let diamond = reachable(Cell::new(0, 0), |cell| cell.neighbors(Connectivity::Four).filter(near), 100)?;
/// assert_eq!(diamond.len(), 13);
/// # Ok::<(), trueframe::Error>(())
/// ```
pub fn reachable<P: Ord + Clone, I: IntoIterator<Item = P>>(
    start: P,
    neighbors: impl FnMut(P) -> I,
    limit: usize,
) -> Result<Vec<P>, Error> {
    let (mut seen, mut found) = (BTreeSet::new(), Vec::new());
    let claim = |place: &P| -> Result<bool, Error> {
        let is_new = seen.insert(place.clone());
        found.extend(is_new.then(|| place.clone()));
        require(found.len() <= limit, Error::TooLarge { limit }).map(|()| is_new)
    };
    search(start, &mut VecDeque::new(), neighbors, claim).map(|()| found)
}

/// The connected parts of a grid, numbered from 0 in the reading order of their first cells.
///
/// Needs the `alloc` feature.
///
/// ```
/// use trueframe::grid::{Cell, Connectivity, Grid};
/// let rooms = Grid::parse("..#.", Some)?.components(Connectivity::Four, |&symbol| symbol == '.');
/// assert_eq!((rooms.count(), rooms.label(Cell::new(0, 3))), (2, Some(1)));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Components {
    labels: Grid<u32>,
    sizes: Vec<usize>,
}

const UNLABELLED: u32 = u32::MAX;

impl Components {
    /// How many parts there are.
    #[must_use]
    pub fn count(&self) -> usize {
        self.sizes.len()
    }

    /// The number of cells in each part.
    #[must_use]
    pub fn sizes(&self) -> &[usize] {
        &self.sizes
    }

    /// The part that holds the cell, if any does.
    #[must_use]
    pub fn label(&self, cell: Cell) -> Option<usize> {
        self.labels
            .get(cell)
            .filter(|&&label| label != UNLABELLED)
            .map(|&label| label as usize)
    }
}

impl<T, S: Deref<Target = [T]>> Raster<S> {
    /// The cells joined to `start` through values that pass the test, nearest first. There are none
    /// if `start` fails it or is outside the grid. Time and memory are linear in the grid's size.
    ///
    /// Needs the `alloc` feature.
    #[must_use]
    pub fn flood_fill(
        &self,
        start: Cell,
        connectivity: Connectivity,
        passes: impl FnMut(&T) -> bool,
    ) -> Vec<Cell> {
        let mut waiting = self.map(passes);
        // Growing the list as it fills would copy it, and hold both copies.
        let mut found = Vec::with_capacity(waiting.values.iter().filter(|&&passes| passes).count());
        waiting.drain_from(start, connectivity, &mut VecDeque::new(), |cell| {
            found.push(cell)
        });
        found.shrink_to_fit();
        found
    }

    /// Labels the connected parts of the cells whose values pass the test, in linear time.
    ///
    /// Needs the `alloc` feature.
    #[doc(alias = "label")]
    pub fn components(
        &self,
        connectivity: Connectivity,
        passes: impl FnMut(&T) -> bool,
    ) -> Components {
        let (mut waiting, mut labels) = (self.map(passes), self.map(|_| UNLABELLED));
        let (mut sizes, mut queue) = (Vec::new(), VecDeque::new());
        for start in self.grid_box().cells() {
            let mut size = 0;
            waiting.drain_from(start, connectivity, &mut queue, |cell| {
                size += 1;
                if let Some(label) = labels.get_mut(cell) {
                    *label = sizes.len() as u32;
                }
            });
            if size > 0 {
                sizes.push(size);
            }
        }
        Components { labels, sizes }
    }
}

impl Grid<bool> {
    /// Clears and visits the set cells that are joined to `start`.
    #[inline]
    fn drain_from(
        &mut self,
        start: Cell,
        connectivity: Connectivity,
        queue: &mut VecDeque<Cell>,
        mut visit: impl FnMut(Cell),
    ) {
        let claim = |&cell: &Cell| {
            let is_set = self.get_mut(cell).is_some_and(core::mem::take);
            if is_set {
                visit(cell);
            }
            Ok::<_, Infallible>(is_set)
        };
        let Ok(()) = search(start, queue, |cell| cell.neighbors(connectivity), claim);
    }
}
