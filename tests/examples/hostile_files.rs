//! Files that no recorder writes: very deep, very wide, or with numbers out of range.

use std::time::{Duration, Instant};

use crate::flight::common::table::Text;
use crate::flight::read::from_texts;
use crate::parts::stl;

const TRACK: &str = "time_boot_ms,lat_deg,lon_deg,alt_msl_m\n0,47.2,8.6,450";
const POINT: &str = "<trkpt lat='47' lon='8'><ele>1</ele><time>2020-12-18T06:24:32Z</time></trkpt>";

/// The number of fixes.
fn read(track: &str, fence: Option<&str>) -> Result<usize, String> {
    let decode = |content: &str| Text::decode("FILE", content.as_bytes()).unwrap();
    let flight = from_texts(&decode(track), None, fence.map(decode).as_ref());
    flight
        .map(|flight| flight.fixes.len())
        .map_err(|failure| failure.to_string())
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    let [open, close] = ["<a>", "</a>"].map(|tag| tag.repeat(100_000));
    assert_eq!(
        read(&format!("<gpx>{open}{POINT}{close}</gpx>"), None),
        Ok(1)
    );
    let fence = r#"{"type":"Feature","geometry":"#.repeat(100_000);
    assert!(
        read(TRACK, Some(&fence))
            .unwrap_err()
            .contains("recursion limit")
    );
}

#[test]
fn attributes_and_namespaces_are_limited() {
    let wide = |count: usize| {
        let attributes: String = (0..count).map(|index| format!(" a{index} = ''")).collect();
        format!("<gpx>\n<trk{attributes}/>{POINT}</gpx>")
    };
    let nested = |count: usize| {
        let open: String = (0..count)
            .map(|index| format!("<a xmlns:n{index}='u'>"))
            .collect();
        format!("<gpx>\n{open}{POINT}{}</gpx>", "</a>".repeat(count))
    };
    let refusal = "FILE:2: over 256 attributes or namespaces; is this GPX?";
    for file in [wide, nested] {
        assert_eq!(read(&file(256), None), Ok(1));
        assert_eq!(read(&file(257), None), Err(refusal.into()));
    }

    // Some recorders declare their namespace again at every point.
    let points = format!("<a xmlns:n='u'/>{POINT}").repeat(300);
    let ruler = "=".repeat(300);
    assert_eq!(
        read(&format!("<gpx><!--{ruler}-->{points}</gpx>"), None),
        Ok(300)
    );
}

#[test]
fn a_long_merged_cell_is_not_copied_for_each_column() {
    // The copies would come to 400 GB.
    let (merged, columns) = ("a".repeat(2_000_000), "x,".repeat(200_000));
    let file = format!("{merged}\n{columns}\n{TRACK}");
    let text = Text::decode("FILE", file.as_bytes()).unwrap();
    let start = Instant::now();
    assert_eq!(text.count_columns(&["lat_deg"]), 1);
    assert!(start.elapsed() < Duration::from_secs(20));
}

#[test]
fn the_last_declared_separator_holds() {
    let table = TRACK.replace(',', "|");
    assert_eq!(
        read(&format!("sep=:\nsep=|\nA title\n{table}"), None),
        Ok(1)
    );
    assert!(read(&format!("sep=|\nsep=:\n{table}"), None).is_err());
}

#[test]
fn a_json_fence_does_not_wrap_round_the_earth() {
    for fence in [
        r#"{"type": "Polygon", "coordinates": [[[8.5, 47.1], [368.7, 47.1], [8.6, 47.3]]]}"#,
        r#"{"geoFence": {"polygons": [], "circles":
            [{"inclusion": true, "circle": {"center": [47.2, 368.7], "radius": 50}}]}}"#,
    ] {
        let refusal = read(TRACK, Some(fence)).unwrap_err();
        assert!(
            refusal.ends_with("longitude 368.7 is beyond ±360"),
            "{refusal}"
        );
    }
}

#[test]
fn a_binary_mesh_has_finite_corners() {
    for number in [f32::NAN, f32::NEG_INFINITY] {
        let mut bytes = [0; 184];
        bytes[80] = 2;
        bytes[178..182].copy_from_slice(&number.to_le_bytes());
        let refusal = "face 1 (counted from 0) has a corner that is NaN or infinite";
        assert_eq!(stl::parse(&bytes), Err(refusal.into()));
    }
}
