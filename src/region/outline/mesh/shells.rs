//! Which vertices of a mesh are joined by its edges.

use crate::region::bsp::Table;

/// Union-find: each vertex leads toward the one that names its shell.
pub struct Shells(Table<u32>);

impl Shells {
    #[inline]
    pub fn new(vertices: u32) -> Self {
        Self((0..vertices).collect())
    }

    /// Halves the path on the way.
    #[inline]
    pub fn find(&mut self, mut vertex: u32) -> u32 {
        while *self.0.at(vertex) != vertex {
            let grandparent = *self.0.at(*self.0.at(vertex));
            *self.0.at_mut(vertex) = grandparent;
            vertex = grandparent;
        }
        vertex
    }

    #[inline]
    pub fn join(&mut self, a: u32, b: u32) {
        let (a, b) = (self.find(a), self.find(b));
        *self.0.at_mut(a) = b;
    }
}
