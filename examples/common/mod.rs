//! What the `flight` and `navigate` examples share. Others take single files of this folder.

pub mod command;
mod header;
pub mod input;
pub mod output;
pub mod svg;
pub mod table;
mod utf16;

pub type Failure = Box<dyn std::error::Error>;
