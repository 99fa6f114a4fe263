//! The compile-fail suite. `ui-tests/README.md` says how to add a case.

use std::fs;
use std::path::Path;
use std::process::Command;

const FIX: &str = "// fix: ";

/// A program with one wrong line, and what the compiler says about it.
struct Case {
    name: String,
    source: String,
    snapshot: String,
}

impl Case {
    /// The number, from 1, of the wrong line, which is the one above the fix.
    fn wrong_line(&self) -> usize {
        assert_eq!(self.source.matches(FIX).count(), 1, "{}", self.name);
        self.source.lines().position(|l| l.contains(FIX)).unwrap()
    }

    /// The same program with the fix in place of the wrong line.
    fn twin(&self) -> String {
        let mut lines: Vec<_> = self.source.lines().collect();
        lines.remove(self.wrong_line() - 1);
        lines.join("\n").replace(FIX, "")
    }

    fn headline(&self) -> &str {
        self.snapshot.lines().next().unwrap_or_default()
    }

    /// Whether the wrong line has an arithmetic operator and fails for want of a trait.
    fn misuses_an_operator(&self) -> bool {
        let line = self.source.lines().nth(self.wrong_line() - 1).unwrap();
        let operators = [" + ", " -", " * ", " / ", " += ", " *= ", " /= ", " > "];
        operators.iter().any(|operator| line.contains(operator))
            && !self.headline().contains("mismatched types")
    }
}

fn files(folder: &str, extension: &str) -> Vec<std::path::PathBuf> {
    let mut found = Vec::new();
    let mut waiting = vec![Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)];
    while let Some(path) = waiting.pop() {
        if path.is_dir() {
            waiting.extend(
                fs::read_dir(path)
                    .unwrap()
                    .map(|entry| entry.unwrap().path()),
            );
        } else if path.extension().is_some_and(|e| e == extension) {
            found.push(path);
        }
    }
    found.sort();
    found
}

fn cases() -> Vec<Case> {
    let read = |path: std::path::PathBuf| Case {
        name: path.file_stem().unwrap().to_str().unwrap().to_owned(),
        source: fs::read_to_string(&path).unwrap(),
        snapshot: fs::read_to_string(path.with_extension("stderr")).unwrap_or_default(),
    };
    files("ui-tests/fail", "rs").into_iter().map(read).collect()
}

/// The messages in the source, each as the pieces of text between its placeholders.
fn our_messages() -> Vec<Vec<String>> {
    let mut messages = Vec::new();
    for path in files("src", "rs") {
        let source = fs::read_to_string(path).unwrap();
        let literals = source.lines().filter_map(|line| {
            let line = line.trim().trim_start_matches("message = ");
            line.strip_prefix('"')?.split('"').next()
        });
        for literal in literals {
            let words = literal.split(['{', '}']).step_by(2).map(str::to_owned);
            messages.push(words.collect::<Vec<_>>());
        }
    }
    // A short literal, such as a symbol, is no message and could match any headline.
    messages.retain(|pieces| pieces.concat().len() >= 12);
    messages
}

#[rustversion::attr(
    not(stable(1.95.0)),
    ignore = "the snapshots were recorded with Rust 1.95.0"
)]
#[test]
fn each_mistake_gets_its_recorded_message() {
    // With no `pass` beside them, trybuild checks all the cases in one `cargo check`.
    trybuild::TestCases::new().compile_fail("ui-tests/fail/*.rs");
}

#[test]
fn each_twin_compiles() {
    let mut program = String::from("#![allow(unused)]\nfn main() {}\n");
    for case in cases() {
        program += &format!("mod {} {{\n{}\n}}\n", case.name, case.twin());
    }
    // A package of its own, since trybuild would first build every dev-dependency again.
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("twins");
    let manifest = format!(
        "[package]\nname = \"twins\"\nedition = \"2024\"\n[workspace]\n\
         [dependencies]\ntrueframe = {{ path = {root:?} }}\n"
    );
    fs::create_dir_all(package.join("src")).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::write(package.join("src/main.rs"), program).unwrap();
    fs::copy(root.join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    let checked = Command::new(env!("CARGO"))
        .args(["check", "--quiet", "--offline", "--target-dir", "target"])
        .current_dir(package)
        .output()
        .unwrap();
    let messages = String::from_utf8_lossy(&checked.stderr);
    assert!(checked.status.success(), "{messages}");
}

#[test]
fn each_mistake_fails_on_the_line_that_its_twin_corrects() {
    let cases = cases();
    assert!(cases.len() >= 40);
    assert_eq!(cases.len(), files("ui-tests/fail", "stderr").len());
    for case in cases {
        let place = format!("--> ui-tests/fail/{}.rs:{}:", case.name, case.wrong_line());
        let first_place = case.snapshot.lines().nth(1).unwrap_or_default();
        assert!(case.headline().starts_with("error"), "{}", case.name);
        assert!(first_place.contains(&place), "{}", case.name);
    }
}

#[test]
fn no_message_shows_a_typenum_type() {
    let leaks = [
        "typenum", "UInt", "UTerm", "PInt", "NInt", "TArr", "ATerm", "Z0", "B0", "B1",
    ];
    for case in cases() {
        for leak in leaks {
            assert!(!case.snapshot.contains(leak), "{}: {leak}", case.name);
        }
    }
}

#[test]
fn operator_mistakes_are_explained_in_our_words() {
    let messages = our_messages();
    let mut cases = cases();
    cases.retain(Case::misuses_an_operator);
    assert!(cases.len() >= 25);
    for case in cases {
        // Rust lets no crate word the error for a unary operator.
        if case.name == "kind_negate_point" {
            assert!(case.snapshot.contains("cannot apply unary operator `-`"));
            continue;
        }
        let headline = case.headline().trim_start_matches("error[E0277]: ");
        let is_ours = messages.iter().any(|pieces| {
            headline.starts_with(&pieces[0])
                && headline.ends_with(pieces.last().unwrap())
                && pieces.iter().all(|piece| headline.contains(piece))
        });
        assert!(is_ours, "{}: {headline}", case.name);
        assert!(case.snapshot.contains("= note: "), "{}", case.name);
    }
}

/// Such a quote appears only where the `rust-src` component is installed.
#[test]
fn no_snapshot_quotes_the_standard_library() {
    for case in cases() {
        assert!(!case.snapshot.contains("$RUST"), "{}", case.name);
    }
}
