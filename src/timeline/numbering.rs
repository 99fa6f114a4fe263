//! Numbers the frames of a tree at compile time, each after its parent.
#![expect(clippy::indexing_slicing, reason = "only evaluated at compile time")]

/// What a tree's fields say of its shape.
#[derive(Debug)]
pub struct Numbering<const N: usize> {
    children: [&'static str; N],
    /// For each field, the number of its child, from 1. The root is 0.
    numbers: [usize; N],
    /// Whether every frame leads up to one root.
    pub is_one_tree: bool,
}

const fn same(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([first, a_rest @ ..], [other, b_rest @ ..]) = (a, b) {
        if *first != *other {
            return false;
        }
        (a, b) = (a_rest, b_rest);
    }
    a.is_empty() && b.is_empty()
}

/// The first of `names` from `index` on that is `name`, or `N`.
const fn find<const N: usize>(names: &[&str; N], name: &str, mut index: usize) -> usize {
    while index < N && !same(names[index], name) {
        index += 1;
    }
    index
}

impl<const N: usize> Numbering<N> {
    /// From the names of each field's two frames.
    #[must_use]
    pub const fn new(children: [&'static str; N], parents: [&'static str; N]) -> Self {
        let (mut above, mut root, mut field) = ([N; N], "", 0);
        while field < N {
            above[field] = find(&children, parents[field], 0);
            if above[field] == N && root.is_empty() {
                root = parents[field];
            }
            field += 1;
        }
        // Each sweep numbers the fields whose parent has a number. A loop never gets one.
        let (mut numbers, mut count, mut before) = ([0; N], 0, N);
        while count != before && count < N {
            (before, field) = (count, 0);
            while field < N {
                let is_placed = if above[field] == N {
                    same(parents[field], root)
                } else {
                    numbers[above[field]] != 0
                };
                if is_placed && numbers[field] == 0 {
                    count += 1;
                    numbers[field] = count;
                }
                field += 1;
            }
        }
        Self {
            children,
            numbers,
            is_one_tree: count == N,
        }
    }

    /// Whether only one field places this frame.
    #[must_use]
    pub const fn has_one_parent(&self, child: &str) -> bool {
        find(&self.children, child, find(&self.children, child, 0) + 1) >= N
    }

    /// The number of a frame that is not the root.
    #[must_use]
    pub const fn number(&self, child: &str) -> usize {
        self.numbers[find(&self.children, child, 0)]
    }

    /// The number of the child of the first field that is marked, or 1.
    #[must_use]
    pub const fn first_of(&self, marks: [bool; N]) -> usize {
        let mut field = 0;
        while field < N && !marks[field] {
            field += 1;
        }
        if field < N { self.numbers[field] } else { 1 }
    }
}
