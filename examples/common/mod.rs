//! What the `flight` and `navigate` examples share. `parts` takes only `output`.

mod header;
pub mod output;
pub mod svg;
pub mod table;

pub type Failure = Box<dyn std::error::Error>;
