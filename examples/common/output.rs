//! Printing, and writing files.

use std::io::{ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

use super::Failure;

/// Refuses to overwrite a file of another kind: `--svg track.csv` is an easy slip.
pub fn require_kind(flag: &str, path: &Path, extension: &str) -> Result<(), String> {
    let is_of_kind = path
        .extension()
        .is_some_and(|end| end.eq_ignore_ascii_case(extension));
    if has_content(path) && !is_of_kind {
        let path = path.display();
        return Err(format!(
            "{flag} would overwrite {path}, which is not an .{extension} file"
        ));
    }
    Ok(())
}

pub fn has_content(path: &Path) -> bool {
    path.metadata()
        .is_ok_and(|file| file.is_file() && file.len() > 0)
}

pub fn write(path: &Path, text: &str) -> Result<(), Failure> {
    std::fs::write(path, text).map_err(|cause| format!("{}: {cause}", path.display()).into())
}

/// Prints a line. A reader that has left, as `head` does, is no failure.
pub fn print(mut output: impl Write, text: &str) -> Result<(), Failure> {
    match writeln!(output, "{text}") {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot print: {cause}").into())
        }
        _ => Ok(()),
    }
}

/// Prints a program's text, or why it has none.
pub fn finish(program: &str, text: Result<String, Failure>) -> ExitCode {
    match text.and_then(|text| print(std::io::stdout(), &text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            // If this fails too, only the exit code is left to tell.
            let _ = print(std::io::stderr(), &format!("{program}: {failure}"));
            ExitCode::FAILURE
        }
    }
}
