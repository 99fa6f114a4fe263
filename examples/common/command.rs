//! What is alike in every command line: the usage after a mistake, and the help.

use std::ffi::OsString;

use super::Failure;

pub enum Request<Arguments> {
    Help,
    Run(Arguments),
}

pub struct Command<Arguments> {
    pub usage: &'static str,
    pub help: fn() -> String,
    pub request: fn(lexopt::Parser) -> Result<Request<Arguments>, Failure>,
}

impl<Arguments> Command<Arguments> {
    /// Reads the words that follow the program's name, and returns the text to print.
    pub fn answer(
        &self,
        words: impl IntoIterator<Item = impl Into<OsString>>,
        run: fn(&Arguments) -> Result<String, Failure>,
    ) -> Result<String, Failure> {
        match (self.request)(lexopt::Parser::from_args(words)) {
            Ok(Request::Help) => Ok((self.help)()),
            Ok(Request::Run(arguments)) => run(&arguments),
            Err(cause) => Err(format!("{cause}\n{}", self.usage).into()),
        }
    }
}

/// Refuses a second value, since either might be the one that is meant.
pub fn set_once<Value>(name: &str, slot: &mut Option<Value>, value: Value) -> Result<(), String> {
    match slot.replace(value) {
        Some(_) => Err(format!("{name} is given twice")),
        None => Ok(()),
    }
}
