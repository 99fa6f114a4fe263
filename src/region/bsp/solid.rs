//! A region: its boundary, and what answers queries on it.

use alloc::vec::Vec;

use crate::Error;
use crate::predicates::Location;
use crate::region::bsp::index::extents::{Extents, around};
use crate::region::bsp::index::shortcuts::Shortcuts;
use crate::region::bsp::tree::build::build;
use crate::region::bsp::tree::clip::Clipper;
use crate::region::bsp::{Copies, Facet, Kind, Pool, Row, Table, Tree, Wall};
use crate::vector::raw;

#[derive(Clone, Debug)]
pub struct Solid<K: Kind> {
    pub pool: Pool<K>,
    /// The boundary, covered once. Along a line or round a circle they are in order.
    pub facets: Vec<Facet>,
    /// Every cell has some size.
    pub tree: Tree,
    pub depth: u32,
    pub extents: Extents,
    shortcuts: Option<Shortcuts>,
}

impl<K: Kind> Solid<K> {
    /// Everything or nothing.
    pub fn uniform(is_inside: bool) -> Self {
        Self::assemble(Pool::new(), Vec::new(), Tree::leaf(is_inside))
    }

    /// The minus side.
    pub fn half_space(wall: Wall<K>) -> Self {
        let (mut scratch, mut pool, mut tree) = (Pool::new(), Pool::new(), Tree::leaf(true));
        let support = scratch.add_wall(wall);
        let whole = scratch.add_whole(support);
        let facets = pool.copy_facets(&scratch, whole);
        // One cut is within the limit.
        let _ = tree.fork(0, pool.add_wall(wall));
        Self::assemble(pool, facets, tree)
    }

    /// `tree` must be a tree of the region that `facets` bound.
    pub fn assemble(pool: Pool<K>, mut facets: Vec<Facet>, tree: Tree) -> Self {
        if K::N == 2 {
            facets.sort_unstable_by(|&a, &b| pool.order_along(a, b));
        }
        let (depth, extents) = (tree.depth(), Extents::new(&pool, &facets));
        let shortcuts = Shortcuts::new::<K>(
            extents.around_all(),
            facets.iter().map(|&facet| around(&pool, facet)),
            |point| tree.locate(&pool, point),
        );
        Self {
            pool,
            facets,
            tree,
            depth,
            extents,
            shortcuts,
        }
    }

    /// From facets that cover a region's boundary once. With none, `is_inside` holds everywhere.
    pub fn from_boundary(
        source: &Pool<K>,
        facets: Vec<Facet>,
        is_inside: bool,
    ) -> Result<Self, Error> {
        let mut pool = Pool::with_room_for(facets.len());
        let facets = pool.copy_facets(source, facets);
        Self::from_copied_boundary(pool, facets, is_inside)
    }

    /// The same, for facets that were copied into a pool of their own.
    pub fn from_copied_boundary(
        mut pool: Pool<K>,
        mut facets: Vec<Facet>,
        is_inside: bool,
    ) -> Result<Self, Error> {
        if facets.is_empty() {
            return Ok(Self::uniform(is_inside));
        }
        facets
            .iter_mut()
            .zip(0..)
            .for_each(|(facet, source)| facet.source = source);
        let mut waiting: Table<Option<Facet>> = facets.iter().copied().map(Some).collect();
        let mut ordered = Vec::with_capacity(facets.len());
        let tree = build(&mut pool, &facets, |part| {
            ordered.extend(waiting.at_mut(part.source).take())
        })?;
        pool.shrink_to_fit();
        Ok(Self::assemble(pool, ordered, tree))
    }

    /// From any tree, whose cuts may repeat or miss their cells.
    pub fn from_tree(mut pool: Pool<K>, tree: &Tree) -> Result<Self, Error> {
        let (mut clipper, mut pieces, mut facets) = (Clipper::new(), Vec::new(), Vec::new());
        for node in 0..tree.nodes.count() {
            let (scratch, found) = (pool.scratch(), facets.len());
            let labels = |leaves: [u32; 2]| leaves.map(|leaf| tree.is_inside(leaf));
            clipper.portals((&mut pool, tree), node, labels, &mut pieces);
            facets.extend(
                pieces
                    .drain(..)
                    .filter_map(|(piece, labels)| piece.between(labels)),
            );
            if facets.len() == found {
                pool.drop_scratch(scratch);
            }
            pool.check_limits()?;
        }
        let is_inside = tree.is_inside(tree.leaf_beside(&pool, [0.0; 4]));
        Self::from_boundary(&pool, facets, is_inside)
    }

    pub fn complement(&self) -> Self {
        let mut opposite = self.clone();
        opposite.tree.swap_leaves();
        opposite
            .shortcuts
            .iter_mut()
            .for_each(Shortcuts::swap_answers);
        opposite
            .facets
            .iter_mut()
            .for_each(|facet| *facet = facet.flipped_if(true));
        opposite
    }

    /// Whether everything is inside, if there is no boundary.
    pub fn uniform_label(&self) -> Option<bool> {
        self.facets.is_empty().then(|| self.tree.is_inside(0))
    }

    #[inline]
    pub fn locate(&self, point: Row) -> Location {
        let known = self
            .shortcuts
            .as_ref()
            .and_then(|grid| grid.answer::<K>(point));
        known.unwrap_or_else(|| self.tree.locate(&self.pool, point))
    }

    /// Whether the region holds the points just beside `point`, or far out if that is a direction.
    pub fn holds_beside(&self, point: Row) -> bool {
        self.tree
            .is_inside(self.tree.leaf_beside(&self.pool, point))
    }

    pub fn has_finite_boundary(&self) -> bool {
        self.extents.is_finite
    }

    pub fn is_bounded(&self) -> bool {
        let far = raw::basis(0);
        !K::IS_FLAT
            || (self.has_finite_boundary()
                && !self.holds_beside(far)
                && !self.holds_beside(raw::neg(far)))
    }
}

impl Facet {
    /// This piece as a boundary, if exactly one of its minus and plus side is inside.
    pub fn between(self, [behind, front]: [bool; 2]) -> Option<Self> {
        (behind != front).then(|| self.flipped_if(front))
    }
}

impl<K: Kind> Pool<K> {
    pub fn copy_facets(
        &mut self,
        source: &Self,
        facets: impl IntoIterator<Item = Facet>,
    ) -> Vec<Facet> {
        let mut copies = Copies::of(source);
        facets
            .into_iter()
            .map(|facet| self.copy_facet(source, facet, &mut copies))
            .collect()
    }

    /// Along the line, or counter-clockwise from the x axis. Exact.
    fn order_along(&self, a: Facet, b: Facet) -> core::cmp::Ordering {
        let [a, b] = [a, b].map(|facet| self.first_row(facet));
        let is_lower_half = |[x, y, ..]: Row| !K::IS_FLAT && (y < 0.0 || (y == 0.0 && x < 0.0));
        let side = Wall::<K>::through([b]).side(a).reversed_if(!K::IS_FLAT);
        is_lower_half(a)
            .cmp(&is_lower_half(b))
            .then((side as i8).cmp(&0))
    }
}
