//! Iterated function systems, and reading and writing them as Fractint `.ifs` files.

use chaos_game::{Error, Format, IfsEntry, read_ifs};

use crate::support::density::{assert_plays_as, assert_same_density, reference_counts};
use crate::support::pictures::{draw, error_of, total};
use crate::support::reference::{Ifs, regular};

const SAMPLE_FILE: &str = include_str!("../files/sampler.ifs");
/// Two 3D maps, as the body of an entry and as a link.
const SCREW: &str = ".5 0 0 0 .5 0 0 0 .5 0 0 0 .25\n.3 -.4 0 .4 .3 0 0 0 .5 1 2 3 .75\n";
const SCREW_LINK: &str =
    "ifs3=0.5,0,0,0,0.5,0,0,0,0.5,0,0,0,0.25;0.3,-0.4,0,0.4,0.3,0,0,0,0.5,1,2,3,0.75";
const FERN: [[f64; 7]; 4] = [
    [0.0, 0.0, 0.0, 0.16, 0.0, 0.0, 0.01],
    [0.85, 0.04, -0.04, 0.85, 0.0, 1.6, 0.85],
    [0.2, -0.26, 0.23, 0.22, 0.0, 1.6, 0.07],
    [-0.15, 0.28, 0.26, 0.24, 0.0, 0.44, 0.07],
];

/// The entry's link as text, or its error message.
fn outcome(entry: &IfsEntry) -> String {
    match &entry.link {
        Ok(link) => link.to_string(),
        Err(error) => error.to_string(),
    }
}

/// `name: outcome` for each entry.
fn list_entries(file: impl AsRef<[u8]>) -> Vec<String> {
    let describe = |entry: &IfsEntry| format!("{}: {}", entry.name, outcome(entry));
    let entries = read_ifs(file.as_ref()).unwrap();
    entries.iter().map(describe).collect()
}

fn first_entry(file: impl AsRef<[u8]>) -> IfsEntry {
    read_ifs(file.as_ref()).unwrap().remove(0)
}

/// An entry whose body starts on line 2.
fn entry(title: &str, body: &str) -> IfsEntry {
    first_entry(format!("{title} {{\n{body}}}"))
}

fn map_count(entry: &IfsEntry) -> usize {
    outcome(entry).split(';').count()
}

fn export_ifs(link: &str) -> Result<Vec<u8>, Error> {
    let mut file = Vec::new();
    chaos_game::export(&link.parse().unwrap(), Format::Ifs, 1, 1, &mut file, |_| {})?;
    Ok(file)
}

#[test]
fn systems_match_a_naive_simulation() {
    assert_plays_as("preset=fern", &Ifs(FERN.to_vec()));

    let with_isometry = Ifs(vec![
        [-1.0, 0.0, 0.0, -1.0, 0.0, 4.0, 2.0],
        [0.4, 0.2, -0.2, 0.4, 1.0, 0.0, 1.0],
        [0.4, 0.0, 0.0, 0.4, 0.0, 0.0, 1.0],
    ]);
    let link = "ifs=-1,0,0,-1,0,4,2;.4,.2,-.2,.4,1,0,1;.4,0,0,.4,0,0,1";
    assert_plays_as(link, &with_isometry);

    let unbounded = Ifs(vec![
        [1.1, 0.3, -0.3, 1.1, 1.0, 0.0, 1.0],
        [0.3, 0.0, 0.0, 0.3, 0.0, 1.0, 1.0],
    ]);
    assert_plays_as("ifs=1.1,.3,-.3,1.1,1,0,1;.3,0,0,.3,0,1,1", &unbounded);
}

#[test]
fn the_default_view_ignores_rare_outliers() {
    for link in [
        "ifs=.5,0,0,.5,0,0,1;.5,0,0,.5,1,1,1;.5,0,0,.5,1000,0,1e-7",
        "ifs=2,0,0,2,1,0,1;.1,0,0,.1,0,1,4",
    ] {
        let picture = draw(&format!("{link}&count=1M"), 64);
        let [_, _, half_side] = picture.view;
        assert!(total(&picture.counts) > 990_000, "{link}");
        assert!(half_side < 30.0, "{link}: {half_side}");
    }
    assert_eq!(total(&draw("preset=fern&count=1M", 64).counts), 1_000_000);
}

#[test]
fn a_zoomed_fern_matches_brute_force() {
    let picture = draw("preset=fern&count=300k&view=2.3,9.4,0.2", 48);
    let brute_force = reference_counts(&Ifs(FERN.to_vec()), [2.3, 9.4, 0.2], 48, 3_000_000, 1);
    assert!(total(&picture.counts) > 200_000);
    assert_same_density("fern", &picture.counts, &brute_force);
}

#[test]
fn a_malformed_or_non_contractive_system_is_an_error() {
    for link in [
        "ifs=2,0,0,2,1,0,1;.9,0,0,.9,0,1,1",
        "ifs=0,1,-1,0,1,0,1",
        "ifs=1,0,0,.5,0,0,1",
        "ifs=1,0,0",
        "ifs=.5,0,0,.5,0,0,-1",
    ] {
        assert_eq!(error_of(link).key(), Some("ifs"), "{link}");
    }
}

#[test]
fn each_entry_loads_or_says_why_not() {
    let expected = [
        "gasket: ifs=0.5,0,0,0.5,0,0,0.33;0.5,0,0,0.5,1,0,0.33;0.5,0,0,0.5,0.5,1,0.34",
        "3halves: ifs=0.5,0,0,0.5,0,0,2;0.5,0,0,0.5,1,0,6",
        // The determinants are 0.36, 0.09 and 0.
        "no odds: ifs=0.6,0,0,0.6,0,0,0.8;0.3,0,0,0.3,1,0,0.2;0,0,0,0.4,0,1,0.01",
        "mirror: ifs=-1,0,0,-1,0,4,0.5;0.4,0.2,-0.2,0.4,1,0,0.25;0.4,0,0,0.4,0,0,0.25",
        "negative: ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,1,0,0;0.5,0,0,0.5,0,1,1",
        "solid: ifs3=0.5,0,0,0,0.5,0,0,0,0.5,0,0,0,1;0.5,0,0,0,0.5,0,0,0,0.5,1,1,1,1",
        "<b>typo</b>: “<b>typo</b>”, line 36: “O” is not a number.",
        "unclosed: “unclosed”, line 39: it has no closing }.",
        "last: ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,1,1,1",
    ];
    assert_eq!(list_entries(SAMPLE_FILE), expected);

    let negative = read_ifs(SAMPLE_FILE.as_bytes()).unwrap().remove(4);
    assert!(negative.link.unwrap().warnings()[0].starts_with("Line 26: the negative"));
}

#[test]
fn encodings_and_line_endings_do_not_matter() {
    let utf16 = |text: &str, to_bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.encode_utf16().flat_map(to_bytes).collect()
    };
    let with_byte_order_mark = format!("\u{feff}{SAMPLE_FILE}");
    let latin1_comment = b"; \xc9\xcd\x85 caf\xe9 \x1a {";
    let variants = [
        utf16(&with_byte_order_mark, u16::to_le_bytes),
        utf16(&with_byte_order_mark, u16::to_be_bytes),
        utf16(SAMPLE_FILE, u16::to_le_bytes),
        with_byte_order_mark.into(),
        [latin1_comment, SAMPLE_FILE.as_bytes()].concat(),
        SAMPLE_FILE.replace('\n', "\r").into(),
        SAMPLE_FILE.replace('\n', "\r\n").into(),
        format!("{SAMPLE_FILE}\u{1a}").into(),
        format!("{}\u{1a}junk {{", SAMPLE_FILE.trim_end()).into(),
        SAMPLE_FILE.trim_end().into(),
    ];

    let expected = list_entries(SAMPLE_FILE);
    for (index, variant) in variants.iter().enumerate() {
        assert_eq!(list_entries(variant), expected, "variant {index}");
    }
}

#[test]
fn line_breaks_decide_whether_42_numbers_are_six_maps_or_seven() {
    assert_eq!(map_count(&entry("x", &".1 0 0 .1 1 1\n".repeat(7))), 7);
    assert_eq!(map_count(&entry("x", &".1 0 0 .1 1 1 1\n".repeat(6))), 6);
    assert_eq!(map_count(&entry("x", &".1 0 0 .1 1 1 1 ".repeat(6))), 6);
}

#[test]
fn an_entry_with_too_few_numbers_is_an_error() {
    let short_map = entry("x", ".1 0 0 .1 1 1 1\n.1 0 0 .1 1\n");
    assert!(outcome(&short_map).contains("line 3: a map takes 7"));
    assert!(outcome(&first_entry("x {}")).contains("has 0 in all"));
}

#[test]
fn other_text_and_oversized_files_are_refused() {
    let error = |file: &str| read_ifs(file.as_bytes()).unwrap_err().to_string();
    assert!(error("just words").contains("not an .ifs file"));
    assert!(error(&" ".repeat((4 << 20) + 1)).contains("4 MB"));

    let too_many_maps = first_entry(format!("x {{ {} }}", ".1 0 0 .1 1 1 1\n".repeat(257)));
    assert!(outcome(&too_many_maps).contains("limit is 256"));

    let largest_file = "a{1}".repeat(1 << 20);
    assert_eq!(read_ifs(largest_file.as_bytes()).unwrap().len(), 1 << 20);
}

#[test]
fn a_polygon_game_exports_as_the_same_figure() {
    let file = export_ifs("n=4&r=0.6&turn=10&weights=1;2;3;4").unwrap();
    let square = regular(4)
        .ratio(0.6)
        .turn(10.0)
        .weights(&[1.0, 2.0, 3.0, 4.0]);
    assert_plays_as(&outcome(&first_entry(file)), &square);

    let error = export_ifs("rule=no-repeat").unwrap_err();
    assert!(error.to_string().contains("not a rule"));
}

#[test]
fn the_3d_marker_may_be_spelled_in_many_ways() {
    for heading in [
        "x (3D) {",
        "x(3d){",
        "x\t( 3D )  {",
        "x (3-D) {",
        "x (3D)\n{",
        "x\n(3D)\n{",
        "x { (3D)",
    ] {
        let entry = first_entry(format!("{heading} ; note\n{SCREW}}}"));
        assert_eq!(entry.name, "x", "{heading}");
        assert_eq!(entry.title(), "x (3D)", "{heading}");
        assert_eq!(entry.line, 1, "{heading}");
        let link = entry.link.unwrap();
        assert_eq!(*link, SCREW_LINK.parse().unwrap(), "{heading}");
    }

    let without_marker = list_entries("3D (3) (d) { .5 0 0 .5 0 0 1 }");
    assert_eq!(without_marker, ["3D (3) (d): ifs=0.5,0,0,0.5,0,0,1"]);
}

#[test]
fn a_3d_map_takes_thirteen_numbers_or_twelve() {
    let number_per_line = entry("x (3D)", &SCREW.replace(' ', "\n"));
    assert_eq!(outcome(&number_per_line), SCREW_LINK);

    // The determinants are 1/8 and 1/32.
    let without_probabilities = ".5 0 0 0 .5 0 0 0 .5 0 0 0\n.5 0 0 0 .25 0 0 0 .25 1 2 3\n";
    assert_eq!(
        outcome(&entry("x (3D)", without_probabilities)),
        "ifs3=0.5,0,0,0,0.5,0,0,0,0.5,0,0,0,0.8;0.5,0,0,0,0.25,0,0,0,0.25,1,2,3,0.2"
    );

    // Both bodies have 156 numbers.
    let lines_of_12 = ".1 0 0 0 .1 0 0 0 .1 1 1 1\n".repeat(13);
    let lines_of_13 = ".1 0 0 0 .1 0 0 0 .1 1 1 1 1\n".repeat(12);
    assert_eq!(map_count(&entry("x (3D)", &lines_of_12)), 13);
    assert_eq!(map_count(&entry("x (3D)", &lines_of_13)), 12);

    let short_last_map = format!("{SCREW}.5 0 0 0 .5 0 0 0 .5 1 1\n");
    for title in ["x (3D)", "x"] {
        let message = outcome(&entry(title, &short_last_map));
        let expected = "line 4: a 3D map takes 13 numbers";
        assert!(message.contains(expected), "{message}");
    }
}

#[track_caller]
fn assert_warns(entry: &IfsEntry, expected: &str) {
    let warnings = entry.link.as_ref().unwrap().warnings();
    let has_warning = warnings.iter().any(|warning| warning.contains(expected));
    assert!(has_warning, "{warnings:?}");
}

#[test]
fn a_commented_map_is_reported_for_its_own_entry() {
    let two_maps = ".5 0 0 .5 0 0 1; .5 0 0 .5 1 0 1\n";
    for start in ["unclosed {\n", "between entries\n", "{ notes }\n"] {
        let file = format!("{start}{two_maps}next {{\n{two_maps}}}");
        let next = read_ifs(file.as_bytes()).unwrap().pop().unwrap();
        assert_warns(&next, "Line 4: the numbers after the “;” are a comment");
    }

    let file = format!("first {{ .5 0 0 .5 0 0 1 }} second {{ {two_maps}}}");
    let entries = read_ifs(file.as_bytes()).unwrap();
    assert!(entries[0].link.as_ref().unwrap().warnings().is_empty());
    assert_warns(&entries[1], "Line 1: the numbers after");
}

#[test]
fn a_missing_3d_marker_gets_a_warning() {
    // Seven 3D maps have as many numbers as thirteen 2D maps.
    let seven_maps = |separator: &str| -> String {
        let map = |x| format!(".3 0 0 0 .3 0{separator}0 0 .3 {x} 1 2 1\n");
        (0..7).map(map).collect()
    };
    for (body, link_start, expected_maps) in [
        (SCREW, "ifs3=0.5,0,0,0,0.5,", 2),
        (&seven_maps(" "), "ifs3=0.3,0,0,0,0.3,", 7),
        (&seven_maps("\n"), "ifs3=0.3,0,0,0,0.3,", 7),
    ] {
        let entry = entry("x", body);
        assert!(outcome(&entry).starts_with(link_start), "{body}");
        assert_eq!(map_count(&entry), expected_maps, "{body}");
        assert_warns(&entry, "is not marked (3D)");
    }
}

#[test]
fn a_wrong_3d_marker_gets_a_warning() {
    for count in [3, 13] {
        let body: String = (0..count).map(|x| format!(".2 0 0 .2 {x} 1 1\n")).collect();
        let entry = entry("x (3D)", &body);
        assert!(outcome(&entry).starts_with("ifs=0.2,0,0,0.2,"), "{body}");
        assert_eq!(map_count(&entry), count, "{body}");
        assert_warns(&entry, "is marked (3D)");
    }
}

#[test]
fn two_2d_maps_on_a_line_are_not_taken_for_a_3d_map() {
    let body = ".5 0 0 .5 0 0  .5 0 0 .5 1 0\n.5 0 0 .5 0 1  .5 0 0 .5 2 2\n";
    let link = outcome(&entry("x", body));
    assert!(link.starts_with("ifs=0.5,0,0,0.5,0,0,0.25;"), "{link}");
}

#[test]
fn a_3d_system_is_exported_and_read_back() {
    let entry = first_entry(export_ifs(SCREW_LINK).unwrap());
    assert_eq!(*entry.link.unwrap(), SCREW_LINK.parse().unwrap());
}

#[test]
fn long_maps_are_exported_on_lines_that_fractint_reads_whole() {
    let long = "-0.000012345678901234568";
    let link_3d = format!(
        "ifs3={}0.25;{}0.75",
        format!("{long},").repeat(12),
        "0.25,".repeat(12)
    );
    let link_2d = format!("ifs={}1", format!("{long},").repeat(6));

    for link in [&link_3d, &link_2d] {
        let file = String::from_utf8(export_ifs(link).unwrap()).unwrap();
        assert!(file.lines().all(|line| line.len() < 198), "{file}");

        let read_back = first_entry(&file).link.unwrap();
        assert_eq!(*read_back, link.parse().unwrap(), "{file}");
        assert!(read_back.warnings().is_empty(), "{file}");
    }

    // Earlier releases wrote each map on one line, however long.
    let body = link_3d["ifs3=".len()..]
        .replace(';', "\n")
        .replace(',', " ");
    assert_eq!(
        *entry("x (3D)", &body).link.unwrap(),
        link_3d.parse().unwrap()
    );
}
