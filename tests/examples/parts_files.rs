//! The `parts` example. The expected figures are the closed forms for boxes.

use std::path::PathBuf;

use crate::parts::{self, stl};
use crate::support::solids::Surface;

fn block() -> Vec<stl::Triangle> {
    Surface::cuboid([0.0; 3], [1.0, 2.0, 3.0])
        .triangles()
        .collect()
}

fn as_text(triangles: &[stl::Triangle]) -> String {
    let facet = |triangle: &stl::Triangle| {
        let corners = triangle
            .map(|[x, y, z]| format!("  vertex {x:e} {y:e} {z:e}\n"))
            .concat();
        format!("facet normal 0 0 0\n outer loop\n{corners} endloop\nendfacet\n")
    };
    let facets: String = triangles.iter().map(facet).collect();
    format!("solid a block\n{facets}endsolid a block\n")
}

fn as_binary(header: &str, triangles: &[stl::Triangle]) -> Vec<u8> {
    let mut bytes = format!("{header:80}").into_bytes();
    bytes.extend((triangles.len() as u32).to_le_bytes());
    for triangle in triangles {
        bytes.extend([0; 12]);
        bytes.extend(
            triangle
                .as_flattened()
                .iter()
                .flat_map(|&x| (x as f32).to_le_bytes()),
        );
        bytes.extend([0; 2]);
    }
    bytes
}

fn saved(name: &str, content: impl AsRef<[u8]>) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, content).unwrap();
    path.into_os_string().into_string().unwrap()
}

/// What the program prints, to either stream.
#[track_caller]
fn says(words: &[&str], is_ok: bool, expected: &[&str]) {
    let outcome = parts::arguments::COMMAND.answer(words, parts::run);
    assert_eq!(outcome.is_ok(), is_ok, "{outcome:?}");
    let text = outcome.unwrap_or_else(|failure| failure.to_string());
    for part in expected {
        assert!(text.contains(part), "{part:?} is not in {text}");
    }
}

#[test]
fn the_simulated_parts_run_with_no_argument() {
    let figures = [
        "simulated plate\n  volume 2.40000e-5 m³\n  mass 2.40000e-2 kg",
        "(0.015000, 0.020000, 0.020000) m",
        "overlap: 1.00000e-6 m³, 4.17% of the first and 20.00% of the second",
    ];
    says(&[], true, &figures);
}

#[test]
fn two_files_give_their_figures_in_the_stated_unit_and_density() {
    let first = saved("parts-first.stl", as_text(&block()));
    let shifted = |by: f64| -> Vec<_> {
        Surface::cuboid([by; 3], [by + 2.0; 3])
            .triangles()
            .collect()
    };
    let second = saved("parts-second.stl", as_binary("", &shifted(0.5)));
    let figures = [
        "mass 1.20000e1 kg",
        "1.30000e1",
        "5.00000e0",
        "overlap: 1.50000e0 m³, 25.00%",
    ];
    says(
        &[&first, &second, "--unit=m", "--density", "2"],
        true,
        &figures,
    );
    says(&[&first, "--unit=in"], true, &["volume 9.83224e-5 m³"]);
    let touching = saved("parts-touching.stl", as_binary("", &shifted(1.0)));
    says(&[&first, &touching], true, &["overlap: none"]);
}

#[test]
fn every_form_of_a_file_gives_the_same_triangles() {
    let text = as_text(&block());
    let wide = "\u{FEFF}".encode_utf16().chain(text.encode_utf16());
    for bytes in [
        as_binary("", &block()),
        as_binary("solid a block\nfacet normal", &block()),
        wide.flat_map(u16::to_le_bytes).collect(),
        format!("\u{FEFF}{}", text.replace('\n', "\r\n\r\n")).into(),
        text.replace('\n', "\r").to_uppercase().into(),
        text.replace("normal 0 0 0", "normal -1.#IND nan 0").into(),
        (as_text(&block()[..5]) + &as_text(&block()[5..])).into(),
        text.into(),
    ] {
        assert_eq!(stl::parse(&bytes), Ok(block()));
    }
}

#[test]
fn a_file_that_is_cut_anywhere_is_refused() {
    let text = as_text(&block()[..2]).replace("endsolid a block\n", "endsolid");
    for bytes in [text.into_bytes(), as_binary("solid", &block()[..2])] {
        assert!((0..bytes.len()).all(|end| stl::parse(&bytes[..end]).is_err()));
    }
}

#[test]
fn errors_name_the_file_and_the_cause() {
    let (text, mut spoilt) = (as_text(&block()), block());
    spoilt[7][1][2] = f64::NAN;
    for (content, cause) in [
        (Vec::new(), "it has no triangles"),
        (b"v 0 0 0".into(), "line 1: expected `solid`"),
        (
            text.replacen("0e0", "0,5", 1).into(),
            "line 4: `0,5` is not",
        ),
        (
            text.replacen("endloop", "vertex 1 1 1", 1).into(),
            "line 8: the facet has 4",
        ),
        (
            as_binary("solid", &block())[..300].into(),
            "it is cut short",
        ),
        (
            as_binary("", &spoilt),
            "face 7 (counted from 0) has a corner",
        ),
        (as_binary("", &block()[1..]), "the mesh is open at the edge"),
    ] {
        let file = saved("parts-bad.stl", content);
        says(&[&file], false, &[&format!("parts-bad.stl: {cause}")]);
    }
    says(&["no-such.stl"], false, &["no-such.stl: "]);
}

#[test]
fn the_weld_distance_is_in_the_unit_of_the_file() {
    let mut cracked = block();
    cracked[11][2][0] += 0.01;
    let file = saved("parts-cracked.stl", as_text(&cracked));
    says(&[&file, "--weld=0.009"], false, &["raise --weld"]);
    says(&[&file, "--weld=0.011"], true, &["volume 6.00000e-9 m³"]);
    says(&[&file, "--weld=9"], false, &["encloses no volume"]);
}

#[test]
fn bad_arguments_are_named() {
    says(&["--help"], true, &["usage: parts"]);
    says(&["a", "b", "c"], false, &["two files at most", "usage"]);
    says(&["--unit=yd"], false, &["one of mm, cm, m, in, ft"]);
    says(&["--density=-1"], false, &["--density needs"]);
    says(&["--weld=nan"], false, &["--weld needs"]);
    says(&["--weld=1", "--weld=2"], false, &["given twice"]);
}
