//! Holds the source to the layers in `docs/architecture.md`, and the manual to what the compiler says.

use std::fs;
use std::path::{Path, PathBuf};

fn files_under(path: &str) -> Vec<PathBuf> {
    let (mut files, mut waiting) = (
        Vec::new(),
        vec![Path::new(env!("CARGO_MANIFEST_DIR")).join(path)],
    );
    while let Some(path) = waiting.pop() {
        match fs::read_dir(&path) {
            Ok(entries) => waiting.extend(entries.map(|entry| entry.unwrap().path())),
            Err(_) => files.push(path),
        }
    }
    files
}

fn layers() -> Vec<&'static str> {
    let (_, rest) = include_str!("../../docs/architecture.md")
        .split_once("| Modules |")
        .unwrap();
    let rows = rest
        .lines()
        .skip(2)
        .take_while(|line| line.starts_with('|'));
    rows.flat_map(|row| row.split('|').nth(1).unwrap().split('`').skip(1).step_by(2))
        .collect()
}

/// The top-level modules that code names, outside comments.
fn imports(source: &str) -> Vec<String> {
    let code: String = source
        .lines()
        .map(|line| line.split("//").next().unwrap())
        .collect();
    let paths = code
        .split("crate::")
        .skip(1)
        .map(|rest| match rest.strip_prefix('{') {
            Some(group) => group.split(';').next().unwrap(),
            None => rest.split(|c: char| !c.is_alphanumeric()).next().unwrap(),
        });
    paths
        .flat_map(|path| path.split(|c: char| !c.is_alphanumeric() && c != '_'))
        .map(str::to_owned)
        .collect()
}

#[test]
fn a_module_imports_only_from_those_before_it() {
    let (layers, source) = (layers(), Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let rank = |name: &str| layers.iter().position(|layer| *layer == name);
    let mut checked = 0;
    for file in files_under("src")
        .iter()
        .filter(|file| !file.ends_with("lib.rs") && !file.ends_with("tests.rs"))
    {
        let inner = file.strip_prefix(&source).unwrap().with_extension("");
        let own = rank(inner.iter().next().unwrap().to_str().unwrap())
            .unwrap_or_else(|| panic!("{inner:?} has no layer"));
        let text = fs::read_to_string(file).unwrap();
        let is_top = inner.iter().count() == 1 || inner.iter().nth(1) == Some("mod".as_ref());
        assert!(
            !(text.contains("super::super") || is_top && text.contains("use super::")),
            "{inner:?} goes round `crate::`"
        );
        for import in imports(&text).iter().filter_map(|name| rank(name)) {
            assert!(import <= own, "{inner:?} imports {}", layers[import]);
            checked += 1;
        }
    }
    assert!(checked > 200);
}

#[test]
fn the_manual_quotes_real_messages() {
    let snapshots = files_under("ui-tests/fail")
        .into_iter()
        .filter(|file| file.extension() == Some("stderr".as_ref()));
    let said: String = snapshots
        .map(|file| fs::read_to_string(file).unwrap())
        .collect();
    let in_table = include_str!("../../docs/errors.md")
        .lines()
        .filter_map(|line| line.strip_prefix("| ``")?.split("`` |").next());
    let in_readme = include_str!("../../README.md")
        .lines()
        .filter(|line| line.starts_with("error["));
    let quotes: Vec<_> = in_table.chain(in_readme).collect();
    assert!(quotes.len() > 20);
    for quote in quotes {
        assert!(said.contains(quote.trim()), "{quote}");
    }
}

/// Any other link would be broken in rustdoc.
#[test]
fn the_manual_links_its_pages_by_labels_that_rustdoc_is_given() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut links = 0;
    for module in include_str!("../../src/manual.rs").split_inclusive("{}") {
        let Some((_, name)) = module.trim_end_matches(" {}").rsplit_once("pub mod ") else {
            continue;
        };
        let page = fs::read_to_string(root.join(format!("docs/{name}.md"))).unwrap();
        for target in page.split("](").skip(1) {
            assert!(target.starts_with(['#', 'h']), "{name}.md: {target:.40}");
        }
        for (label, _) in page
            .lines()
            .filter_map(|line| line.strip_prefix('[')?.split_once("]: "))
        {
            let definition = format!("[{label}]: crate::manual::{label}\"");
            assert!(module.contains(&definition), "{name}.md: {label}");
            links += 1;
        }
    }
    assert!(links > 10);
}
