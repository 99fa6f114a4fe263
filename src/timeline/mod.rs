//! Instants, histories of samples, and trees of frames. Nothing here needs a heap.
//!
//! A [`Timestamp`] belongs to one clock. A [`History`] gives a pose at the instant that you ask for, or
//! says why it cannot. [`frame_tree!`](crate::frame_tree!) chains such poses between any two frames.

mod history;
mod interpolate;
mod numbering;
mod timestamp;
mod tree;
mod way;

pub use history::{History, PoseHistory, PoseHistory2};
pub use interpolate::Interpolate;
pub use timestamp::{ClockOffset, Timestamp};

/// What [`frame_tree!`](crate::frame_tree!) expands to. It is not part of the API.
#[doc(hidden)]
pub mod __macro {
    pub use typenum::U;

    pub use crate::timeline::numbering::Numbering;
    pub use crate::timeline::way::{
        Between, Branch, Connects, Edge, Field, HasFrame, OnClock, Timeless, Tree, latest,
        transform, transform_at,
    };
}
