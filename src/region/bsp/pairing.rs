//! Pairs the edges that run both ways between two vertices.

use alloc::vec::Vec;

/// One use of an edge by a face.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Use<Name> {
    /// The lower end above the higher, which sorts quicker than a pair.
    ends: u64,
    is_forward: bool,
    pub name: Name,
}

impl<Name> Use<Name> {
    pub fn new([start, end]: [u32; 2], name: Name) -> Self {
        Self {
            ends: u64::from(start.min(end)) << 32 | u64::from(start.max(end)),
            is_forward: start < end,
            name,
        }
    }

    /// The lower first.
    pub fn ends(&self) -> [u32; 2] {
        [(self.ends >> 32) as u32, self.ends as u32]
    }
}

/// The uses that none cancels, in the order of their ends and then of their names. Lower names
/// cancel first.
pub fn unpaired<Name: Copy + Ord>(mut uses: Vec<Use<Name>>) -> Vec<Use<Name>> {
    uses.sort_unstable();
    let mut spare = Vec::new();
    for edge in uses.chunk_by(|a, b| a.ends == b.ends) {
        let (backward, forward) = edge.split_at(edge.partition_point(|one| !one.is_forward));
        spare.extend(backward.iter().skip(forward.len()));
        spare.extend(forward.iter().skip(backward.len()));
    }
    spare
}
