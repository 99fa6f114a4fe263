//! Which way a grid's rows run on a map.

mod sealed {
    pub trait Sealed {
        const IS_BOTTOM_UP: bool;
    }
}

/// Where a [`Placement`](super::Placement) puts the first row: [`TopDown`] or [`BottomUp`].
pub trait RowOrder: sealed::Sealed {}

/// The first row has the greatest y, as in an image file or a map drawn in text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TopDown {}

/// The first row has the least y, as in the `data` of a ROS `OccupancyGrid`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BottomUp {}

impl sealed::Sealed for TopDown {
    const IS_BOTTOM_UP: bool = false;
}

impl sealed::Sealed for BottomUp {
    const IS_BOTTOM_UP: bool = true;
}

impl RowOrder for TopDown {}
impl RowOrder for BottomUp {}
