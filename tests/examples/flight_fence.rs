//! The `flight` example's `--fence`: its figures, its map, and fences as people save them.
//!
//! The figures of the simulated and recorded flights come from pyproj and GEOS.

use crate::flight;
use crate::support;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::flight::arguments::Arguments;

const FENCE: &str = include_str!("../../examples/flight/simulated-fence.txt");
/// 0.01° on a side, with its west edge on the prime meridian, where east is exactly zero.
const SQUARE: &str = "50 0\n50 0.01\n50.01 0.01\n50.01 0";

fn figures(inside: usize, crossings: usize, closest: f64) -> String {
    format!(
        "fixes inside the fence: {inside}\nfence crossings: {crossings}\n\
         closest to the fence: {closest:.1} m"
    )
}

fn simulated_figures() -> String {
    figures(128, 2, 4.1)
}

/// The last three lines of the output.
fn run(track: Option<&Path>, fence: Option<&Path>, svg: Option<&Path>) -> Result<String, String> {
    let arguments = Arguments {
        track: track.map(Into::into),
        attitude: None,
        fence: fence.map(Into::into),
        svg: svg.map(Into::into),
    };
    let text = flight::run(&arguments).map_err(|failure| failure.to_string())?;
    let lines: Vec<&str> = text.lines().collect();
    Ok(lines[lines.len() - 3..].join("\n"))
}

/// The figures and the map for a fence, and fixes of `lat,lon` or `lat,lon,height`, or else the simulated track.
fn fly(fixes: &[&str], fence: impl AsRef<[u8]>) -> Result<(String, String), String> {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let count = COUNT.fetch_add(1, Ordering::Relaxed);
    let name = format!("fence-{}-{count}", std::process::id());
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    let [track, file, svg] = ["track.csv", "fence.txt", "map.svg"].map(|name| folder.join(name));
    let row = |fix: &&str| match fix.split(',').count() {
        2 => format!("0,{fix},0\n"),
        _ => format!("0,{fix}\n"),
    };
    let rows: String = fixes.iter().map(row).collect();
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(
        &track,
        format!("time_boot_ms,lat_deg,lon_deg,alt_msl_m\n{rows}"),
    )
    .unwrap();
    std::fs::write(&file, fence).unwrap();

    let track = (!fixes.is_empty()).then_some(track.as_path());
    let result = run(track, Some(&file), Some(&svg))
        .map(|figures| (figures, std::fs::read_to_string(&svg).unwrap()));
    std::fs::remove_dir_all(&folder).unwrap();
    result
}

#[track_caller]
fn has(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in {text:?}");
}

#[track_caller]
fn counts(fixes: &[&str], fence: &str, inside: usize, crossings: usize) {
    let expected = format!("fence: {inside}\nfence crossings: {crossings}\n");
    has(&fly(fixes, fence).unwrap().0, &expected);
}

#[test]
fn the_simulated_flight_breaches_its_fence() {
    assert_eq!(run(None, None, None), Ok(simulated_figures()));
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_recorded_flight_gives_the_known_figures() {
    let data = |name: &str| support::data(&format!("flight-cmac-quadplane/{name}"));
    for (fence, expected) in [
        ("CMAC-boundary.txt", figures(124, 1, 1.8)),
        ("CMAC-fence.txt", figures(1098, 0, 396.8)),
    ] {
        let found = run(Some(&data("position.csv")), Some(&data(fence)), None);
        assert_eq!(found, Ok(expected));
    }
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn real_fences_give_the_known_figures() {
    let computed = support::read_json("flight-files/computed.json");
    let fences = computed["fences"].as_object().unwrap();
    assert_eq!(fences.len(), 4);
    for (name, known) in fences {
        let fence = support::read_text(&format!("flight-files/{name}"));
        for probe in known["probes"].as_array().unwrap() {
            let fix = format!("{},{}", probe["lat"], probe["lon"]);
            let distance = probe["to_boundary_m"].as_f64().unwrap();
            let expected = figures(usize::from(probe["inside"] == true), 0, distance);
            assert_eq!(fly(&[&fix], &fence).unwrap().0, expected, "{name}");
        }
    }

    let name = "flight-files/multicopter_mission_geofence_avoid.plan";
    let (plan, fence) = (support::read_json(name), support::read_text(name));
    let items = plan["mission"]["items"].as_array().unwrap().iter();
    let places = items.map(|item| &item["params"]);
    let places = places.filter(|params| params[4].as_f64().is_some_and(|latitude| latitude != 0.0));
    let route: Vec<String> = places
        .map(|params| format!("{},{}", params[4], params[5]))
        .collect();
    let route: Vec<&str> = route.iter().map(String::as_str).collect();
    counts(&route, &fence, 4, 0);
    counts(&[route[3], route[0]], &fence, 2, 4);
}

#[test]
fn height_does_not_change_the_verdict() {
    let fence = "46.9 7.9\n46.9 8.1\n47.45 8.1\n47.45 7.9";
    counts(&["47,8,400", "47.4499,8,3400"], fence, 2, 0);
    counts(&["47,8,3400", "47.4501,8,400"], fence, 1, 1);
}

/// The places are 0.5 mm and 1.5 mm beyond the fence, by GeographicLib.
#[test]
fn long_edges_are_geodesics_and_circles_are_round_to_the_millimetre() {
    let fence = "46.9 7.5\n46.9 8.5\n47.7 8.5\n47.7 7.5";
    counts(&["47,8", "47.70104574786,7.89999866680"], fence, 2, 0);
    counts(&["47,8", "47.70104575685,7.89999866678"], fence, 1, 1);
    let circle = "QGC WPL 110\n0 0 0 5003 300 0 0 0 47 8 0 0";
    for [near, far] in [
        [
            "47.00269855319,8.00000000000",
            "47.00269856219,8.00000000000",
        ],
        [
            "47.00269854869,8.00000720144",
            "47.00269855769,8.00000720146",
        ],
        [
            "46.99785334664,7.99760979349",
            "46.99785333949,7.99760978552",
        ],
    ] {
        counts(&["47,8", near], circle, 2, 0);
        counts(&["47,8", far], circle, 1, 1);
    }
}

#[test]
fn inclusions_all_hold_and_exclusions_may_stand_alone() {
    // Circles of 50 m, whose centres are 56 m apart, and a track through both.
    let circles = |first: u16, second: u16| {
        format!(
            "QGC WPL 110\n0 0 0 5000 0 0 0 0 47 8 0 0\n\
             1 0 0 {first} 50 0 0 0 47 8 0 0\n2 0 0 {second} 50 0 0 0 47.0005 8 0 0"
        )
    };
    let track = ["46.999,8", "46.9999,8", "47,8", "47.00025,8", "47.0005,8"];
    counts(&track, &circles(5003, 5003), 1, 2);
    counts(&track, &circles(5003, 5004), 2, 2);
    counts(&track, &circles(5004, 5004), 1, 1);
    let apart = circles(5003, 5003).replace("47.0005", "47.005");
    has(&fly(&track, apart).unwrap_err(), "leaves no place");
}

#[test]
fn plans_put_latitude_first_and_geojson_longitude() {
    let track = [
        "50.005,0.001",
        "50.005,0.005",
        "50.005,0.009",
        "50.005,0.025",
    ];
    let plan = r#"{"geoFence": {
        "circles": [{"inclusion": false, "circle": {"center": [50.005, 0.005], "radius": 9}}],
        "polygons": [{"inclusion": true, "polygon": [[50,0], [50,0.01], [50.01,0.01], [50.01,0]]}]
    }}"#;
    counts(&track, plan, 2, 3);
    let parts = r#"{"type": "Feature", "geometry": {"type": "MultiPolygon", "coordinates": [
        [[[0,50], [0.01,50], [0.01,50.01], [0,50.01], [0,50]],
         [[0.004,50.004], [0.006,50.004], [0.005,50.006], [0.004,50.004]]],
        [[[0.02,50,9], [0.03,50,9], [0.025,50.01,9], [0.02,50,9]]]
    ]}}"#;
    counts(&track, parts, 3, 4);
}

#[test]
fn crossings_between_two_fixes_count() {
    counts(&["50.005,-0.01", "50.005,0.02"], SQUARE, 0, 2);
    let notched = "50 0\n50 0.01\n50.01 0.01\n50.002 0.005\n50.01 0";
    counts(&["50.005,0.001", "50.005,0.009"], notched, 2, 2);
    counts(&["50.005,-0.01", "50.005,0.02"], notched, 0, 4);
}

#[test]
fn the_fence_itself_is_inside() {
    counts(
        &["50.005,0.005", "50,0", "50,0", "50.005,0.005"],
        SQUARE,
        4,
        0,
    );
    counts(&["50,0", "50.005,0", "50.01,0", "50.01,0.01"], SQUARE, 4, 0);
    counts(&["50.005,0.005", "50.005,0", "50.005,-0.005"], SQUARE, 2, 1);
    counts(&["50.005,0", "50.02,0"], SQUARE, 1, 1);
}

#[test]
fn touching_the_fence_from_outside_is_no_crossing() {
    counts(
        &["50.005,-0.005", "50.005,0", "50.006,-0.005"],
        SQUARE,
        1,
        0,
    );
}

#[test]
fn a_fence_may_span_the_antimeridian_or_cross_itself() {
    let across = "-17 179.99\n-17 -179.99\n-17.01 180.01\n-17.01 179.99";
    counts(&["-17.005,179.995", "-17.005,-179.995"], across, 2, 0);
    let bow_tie = "50 0\n50.01 0.01\n50 0.01\n50.01 0";
    counts(
        &["50.003,0.001", "50.003,0.005", "50.003,0.009"],
        bow_tie,
        2,
        2,
    );
}

#[test]
fn the_map_shows_a_breach_only_if_there_is_one() {
    for (fixes, expected) in [
        (&["50.005,0.005"][..], [true, false, false]),
        (&["50.005,0.02"], [true, true, false]),
        (&["50.005,0.005", "50.005,0.02"], [true, true, true]),
    ] {
        let (_, map) = fly(fixes, SQUARE).unwrap();
        let shown = [">fence<", ">breach<", ">crossing<"].map(|label| map.contains(label));
        assert_eq!(shown, expected);
    }
}

#[test]
fn fences_as_people_save_them_give_the_same_figures() {
    let each_line = |change: fn(&str) -> String| FENCE.lines().map(change).collect::<String>();
    let closed: Vec<&str> = FENCE.lines().skip(2).collect();
    let marked = format!("\u{FEFF}{}", FENCE.replace('\n', "\r\n"));
    let texts = [
        marked.clone(),
        FENCE.replace('\n', "\r"),
        FENCE.trim_end().to_owned(),
        FENCE.replace(' ', "\t"),
        FENCE.replace(' ', "\u{A0}"),
        FENCE.replace(' ', ","),
        FENCE.replace(' ', " , "),
        FENCE.replace(' ', ";"),
        each_line(|line| format!("\n \t\n,,\n  {line}  # 1, 2\n")),
        each_line(|line| format!("\"{}\",\n", line.replace(' ', "\",\""))),
        format!("{}0", FENCE.trim_end()),
        FENCE.replace(' ', ";").replace('.', ","),
        format!("sep=;\nField 7\nlat (deg),lon (deg)\n{FENCE}"),
        closed
            .iter()
            .fold("Longitude,Latitude".into(), |text, line| {
                let (latitude, longitude) = line.split_once(' ').unwrap();
                format!("{text}\n{longitude},{latitude}")
            }),
        closed.join("\n"),
        closed[1..].join("\n"),
        closed
            .iter()
            .rev()
            .map(|line| format!("{line}\n{line}\n"))
            .collect(),
    ];
    let encoded = [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        [b"# Z\xFCrich\n", FENCE.as_bytes()].concat(),
    ];
    let files = texts.map(String::into_bytes).into_iter().chain(encoded);
    for (index, file) in files.enumerate() {
        let found = fly(&[], file).map(|(figures, _)| figures);
        assert_eq!(found, Ok(simulated_figures()), "variant {index}");
    }
}

#[test]
fn other_fences_get_a_message_with_file_line_and_cause() {
    for (content, expected) in [
        ("", "1: the file has no corners"),
        ("# 47.2 8.6\n", "1: the file has no corners"),
        ("47.2 8.6\nMy fence", "2: \"My\" is not a latitude"),
        ("Home 47.2 8.6", "1: \"Home\" is not a latitude"),
        ("N47.2 8.6", "1: latitude is \"N47.2\": not a number"),
        ("QGC WPL 120", "1: only QGC WPL 110"),
        ("QGC WPL 110", "1: the file has no fence"),
        ("QGC WPL 110\n0 0 0 5001", "2: expected 12 values"),
        (
            "QGC WPL 110\n0 0 0 16 0 0 0 0 47.2 8.6 0 0",
            "2: command 16 is no part",
        ),
        (
            "QGC WPL 110\n0 0 0 5001 4 0 0 0 47.2 8.6 0 0",
            "2: this polygon should have 4",
        ),
        (
            "QGC WPL 110\n0 0 0 5001 0 0 0 0 47.2 8.6 0 0",
            "2: the fence has no area",
        ),
        (
            "QGC WPL 110\n0 0 0 5003 0 0 0 0 47.2 8.6 0 0",
            "2: the radius is 0 m",
        ),
        ("{\n\"type\": }", "2: expected value"),
        (r#"{"type": "Point"}"#, "1: a Point has no area"),
        (
            r#"{"type": "Polygon", "coordinates": [[[47.2, 8.6]]]}"#,
            "1: ring[0]: 8.6 47.2 is over",
        ),
        (
            r#"{"geoFence": {"polygons": [], "circles": []}}"#,
            "1: the file has no fence",
        ),
        ("4\x007\0", "1: this is not text"),
        ("47,2,8,6", "1: expected 2 values"),
        ("#\r\n\r\n47.2 8.6 450", "3: expected 2 values"),
        ("47.2 8.6\n47.2", "2: expected 2 values"),
        ("47.2 NaN", "1: longitude is \"NaN\": not a finite"),
        (
            "472000000 86000000",
            "1: latitude is \"472000000\": beyond ±90",
        ),
        ("47.2 361", "1: longitude is \"361\": beyond ±360"),
        (
            "149.1 -35.3",
            "1: latitude is \"149.1\": beyond ±90; are latitude",
        ),
        (
            "47.2 8.6\n8.6 47.2",
            "2: 8.6 47.2 is over 100 km from the first fix; are",
        ),
        (
            "47.2 -8.6",
            "1: 47.2 -8.6 is over 100 km from the first fix; check",
        ),
        ("47.2 8.6", "1: the fence has no area"),
        ("47.2 8.6\n47.3 8.7\n47.2 8.6", "1: the fence has no area"),
        (
            "#\n47.2 8.5\n47.2 8.6\n47.2 8.7",
            "2: the fence has no area",
        ),
        ("47.1 8.5\n47.2 8.6\n47.3 8.7", "1: the fence has no area"),
    ] {
        has(
            &fly(&[], content).unwrap_err(),
            &format!("fence.txt:{expected}"),
        );
    }
    let missing = run(None, Some(Path::new("no-such-fence.txt")), None);
    has(&missing.unwrap_err(), "no-such-fence.txt: ");
}

#[test]
fn a_swap_is_found_where_latitude_and_longitude_are_alike() {
    counts(&["30.1,30.3"], "30.09 30.29\n30.09 30.31\n30.12 30.3", 1, 0);
    let swapped = fly(&["30.1,30.3"], "30.29 30.09\n30.31 30.09\n30.3 30.12");
    has(
        &swapped.unwrap_err(),
        ":1: the first fix is inside only with",
    );
}

#[test]
fn the_far_side_of_the_earth_is_not_inside() {
    let failure = fly(&["50.005,0.005", "-50.38,-179.995"], SQUARE).unwrap_err();
    has(&failure, "within 1000 km of its first fix");
}
