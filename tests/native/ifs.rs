//! Iterated function systems, and Fractint's files of them.

use chaos_game::{Format, IfsEntry, read_ifs};

use crate::compare::*;
use crate::literal::{Maps, Polygon, regular};

const SAMPLER: &str = include_str!("../files/sampler.ifs");
const SCREW: &str = ".5 0 0 0 .5 0 0 0 .5 0 0 0 .25\n.3 -.4 0 .4 .3 0 0 0 .5 1 2 3 .75\n";
const SCREW_LINK: &str =
    "ifs3=0.5,0,0,0,0.5,0,0,0,0.5,0,0,0,0.25;0.3,-0.4,0,0.4,0.3,0,0,0,0.5,1,2,3,0.75";
const FERN: [[f64; 7]; 4] = [
    [0.0, 0.0, 0.0, 0.16, 0.0, 0.0, 0.01],
    [0.85, 0.04, -0.04, 0.85, 0.0, 1.6, 0.85],
    [0.2, -0.26, 0.23, 0.22, 0.0, 1.6, 0.07],
    [-0.15, 0.28, 0.26, 0.24, 0.0, 0.44, 0.07],
];

fn summary(bytes: &[u8]) -> Vec<(String, String)> {
    let text = |entry: &IfsEntry| {
        entry
            .link
            .as_ref()
            .map_or_else(ToString::to_string, ToString::to_string)
    };
    read_ifs(bytes)
        .unwrap()
        .iter()
        .map(|entry| (entry.name.clone(), text(entry)))
        .collect()
}

fn only_entry(text: &str) -> String {
    summary(text.as_bytes()).remove(0).1
}

#[test]
fn systems_draw_as_their_literal_play() {
    assert_plays_as("preset=fern", &Maps(FERN.to_vec()));
    let mirror = vec![
        [-1.0, 0.0, 0.0, -1.0, 0.0, 4.0, 2.0],
        [0.4, 0.2, -0.2, 0.4, 1.0, 0.0, 1.0],
        [0.4, 0.0, 0.0, 0.4, 0.0, 0.0, 1.0],
    ];
    assert_plays_as(
        "ifs=-1,0,0,-1,0,4,2;.4,.2,-.2,.4,1,0,1;.4,0,0,.4,0,0,1",
        &Maps(mirror),
    );
    let unbounded = vec![
        [1.1, 0.3, -0.3, 1.1, 1.0, 0.0, 1.0],
        [0.3, 0.0, 0.0, 0.3, 0.0, 1.0, 1.0],
    ];
    assert_plays_as("ifs=1.1,.3,-.3,1.1,1,0,1;.3,0,0,.3,0,1,1", &Maps(unbounded));
}

#[test]
fn the_fit_ignores_rare_far_points() {
    for link in [
        "ifs=.5,0,0,.5,0,0,1;.5,0,0,.5,1,1,1;.5,0,0,.5,1000,0,1e-7",
        "ifs=2,0,0,2,1,0,1;.1,0,0,.1,0,1,4",
    ] {
        let picture = draw(&format!("{link}&count=1M"), 64);
        assert!(
            total(&picture.counts) > 990_000 && picture.view[2] < 30.0,
            "{link}: {:?}",
            picture.view
        );
    }
    assert_eq!(total(&draw("preset=fern&count=1M", 64).counts), 1_000_000);
}

#[test]
fn a_zoomed_fern_matches_brute_force() {
    let view = [2.3, 9.4, 0.2];
    let picture = draw("preset=fern&count=300k&view=2.3,9.4,0.2", 48);
    assert!(total(&picture.counts) > 200_000);
    assert_same_density(
        "fern",
        &picture.counts,
        &literal_counts(&Maps(FERN.to_vec()), view, 48, 3_000_000, 1),
    );
}

#[test]
fn a_system_that_grows_or_never_shrinks_is_an_error() {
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
        (
            "gasket",
            "ifs=0.5,0,0,0.5,0,0,0.33;0.5,0,0,0.5,1,0,0.33;0.5,0,0,0.5,0.5,1,0.34",
        ),
        ("3halves", "ifs=0.5,0,0,0.5,0,0,2;0.5,0,0,0.5,1,0,6"),
        // The areas are 0.36, 0.09 and none.
        (
            "no odds",
            "ifs=0.6,0,0,0.6,0,0,0.8;0.3,0,0,0.3,1,0,0.2;0,0,0,0.4,0,1,0.01",
        ),
        (
            "mirror",
            "ifs=-1,0,0,-1,0,4,0.5;0.4,0.2,-0.2,0.4,1,0,0.25;0.4,0,0,0.4,0,0,0.25",
        ),
        (
            "negative",
            "ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,1,0,0;0.5,0,0,0.5,0,1,1",
        ),
        (
            "solid",
            "ifs3=0.5,0,0,0,0.5,0,0,0,0.5,0,0,0,1;0.5,0,0,0,0.5,0,0,0,0.5,1,1,1,1",
        ),
        (
            "<b>typo</b>",
            "“<b>typo</b>”, line 36: “O” is not a number.",
        ),
        ("unclosed", "“unclosed”, line 39: it has no closing }."),
        ("last", "ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,1,1,1"),
    ];
    assert_eq!(
        summary(SAMPLER.as_bytes()),
        expected.map(|(name, text)| (name.into(), text.into()))
    );
    let entries = read_ifs(SAMPLER.as_bytes()).unwrap();
    assert!(entries[4].link.as_ref().unwrap().warnings()[0].starts_with("Line 26: the negative"));
}

#[test]
fn however_the_file_was_saved_it_reads_the_same() {
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{SAMPLER}")
            .encode_utf16()
            .flat_map(bytes)
            .collect()
    };
    let variants: [Vec<u8>; 10] = [
        format!("\u{feff}{SAMPLER}").into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        [b"; \xc9\xcd\x85 caf\xe9 \x1a {", SAMPLER.as_bytes()].concat(),
        SAMPLER.replace('\n', "\r").into(),
        SAMPLER.replace('\n', "\r\n").into(),
        format!("{SAMPLER}\u{1a}").into(),
        format!("{}\u{1a}junk {{", SAMPLER.trim_end()).into(),
        SAMPLER.trim_end().into(),
    ];
    for (index, variant) in variants.iter().enumerate() {
        assert_eq!(
            summary(variant),
            summary(SAMPLER.as_bytes()),
            "variant {index}"
        );
    }
}

#[test]
fn forty_two_numbers_are_told_apart_by_their_lines() {
    let maps = |line: &str, times: usize| {
        only_entry(&format!("x {{\n{}}}", line.repeat(times)))
            .split(';')
            .count()
    };
    assert_eq!(
        (
            maps(".1 0 0 .1 1 1\n", 7),
            maps(".1 0 0 .1 1 1 1\n", 6),
            maps(".1 0 0 .1 1 1 1 ", 6)
        ),
        (7, 6, 6)
    );
    assert!(only_entry("x {\n.1 0 0 .1 1 1 1\n.1 0 0 .1 1\n}").contains("line 3: a map takes 7"));
    assert!(only_entry("x {}").contains("has 0 in all"));
}

#[test]
fn what_is_no_ifs_file_or_too_large_is_refused() {
    assert!(
        read_ifs(b"just words")
            .unwrap_err()
            .to_string()
            .contains("not an .ifs file")
    );
    assert!(
        read_ifs(&vec![b' '; (4 << 20) + 1])
            .unwrap_err()
            .to_string()
            .contains("4 MB")
    );
    assert!(
        only_entry(&format!("x {{ {} }}", ".1 0 0 .1 1 1 1\n".repeat(257)))
            .contains("limit is 256")
    );
    assert_eq!(
        read_ifs("a{1}".repeat(1 << 20).as_bytes()).unwrap().len(),
        1 << 20
    );
}

#[test]
fn a_polygon_game_exports_as_the_same_figure() {
    let exported = |link: &str| {
        let mut file = Vec::new();
        chaos_game::export(&link.parse().unwrap(), Format::Ifs, 1, 1, &mut file, |_| {})
            .map(|()| file)
    };
    let link = summary(&exported("n=4&r=0.6&turn=10&weights=1;2;3;4").unwrap())
        .remove(0)
        .1;
    assert_plays_as(
        &link,
        &Polygon {
            r: vec![0.6],
            turn: vec![10.0],
            weights: vec![1.0, 2.0, 3.0, 4.0],
            ..regular(4)
        },
    );
    assert!(
        exported("rule=no-repeat")
            .unwrap_err()
            .to_string()
            .contains("not a rule")
    );
}

#[test]
fn the_mark_of_a_3d_entry_may_be_spelled_in_many_ways() {
    for start in [
        "x (3D) {",
        "x(3d){",
        "x\t( 3D )  {",
        "x (3-D) {",
        "x (3D)\n{",
        "x\n(3D)\n{",
        "x { (3D)",
    ] {
        let entry = read_ifs(format!("{start} ; note\n{SCREW}}}").as_bytes())
            .unwrap()
            .remove(0);
        assert_eq!(
            (&entry.name[..], &entry.title()[..], entry.line),
            ("x", "x (3D)", 1),
            "{start}"
        );
        assert_eq!(*entry.link.unwrap(), SCREW_LINK.parse().unwrap(), "{start}");
    }
    assert_eq!(
        summary(b"3D (3) (d) { .5 0 0 .5 0 0 1 }"),
        [("3D (3) (d)".into(), "ifs=0.5,0,0,0.5,0,0,1".into())]
    );
}

#[test]
fn a_3d_map_takes_thirteen_numbers_or_twelve() {
    let marked = |body: &str| only_entry(&format!("x (3D) {{\n{body}}}"));
    assert_eq!(marked(&SCREW.replace(' ', "\n")), SCREW_LINK);
    // The volumes are 1/8 and 1/32.
    assert_eq!(
        marked(".5 0 0 0 .5 0 0 0 .5 0 0 0\n.5 0 0 0 .25 0 0 0 .25 1 2 3\n"),
        "ifs3=0.5,0,0,0,0.5,0,0,0,0.5,0,0,0,0.8;0.5,0,0,0,0.25,0,0,0,0.25,1,2,3,0.2"
    );
    let maps = |end: &str, times| {
        marked(&format!(".1 0 0 0 .1 0 0 0 .1 1 1 {end}\n").repeat(times))
            .split(';')
            .count()
    };
    assert_eq!((maps("1", 13), maps("1 1", 12)), (13, 12));
    for start in ["x (3D)", "x"] {
        let error = only_entry(&format!("{start} {{\n{SCREW}.5 0 0 0 .5 0 0 0 .5 1 1\n}}"));
        assert!(
            error.contains("line 4: a 3D map takes 13 numbers"),
            "{error}"
        );
    }
}

#[test]
fn a_missing_or_wrong_mark_is_told() {
    // Seven maps in space have as many numbers as thirteen flat ones.
    let in_space = |gap: &str| {
        (0..7)
            .map(|at| format!(".3 0 0 0 .3 0{gap}0 0 .3 {at} 1 2 1\n"))
            .collect::<String>()
    };
    let flat = |maps| {
        (0..maps)
            .map(|at| format!(".2 0 0 .2 {at} 1 1\n"))
            .collect::<String>()
    };
    for (name, body, start, maps, warning) in [
        (
            "x",
            SCREW.into(),
            "ifs3=0.5,0,0,0,0.5,",
            2,
            "is not marked (3D)",
        ),
        (
            "x",
            in_space(" "),
            "ifs3=0.3,0,0,0,0.3,",
            7,
            "is not marked (3D)",
        ),
        (
            "x",
            in_space("\n"),
            "ifs3=0.3,0,0,0,0.3,",
            7,
            "is not marked (3D)",
        ),
        ("x (3D)", flat(3), "ifs=0.2,0,0,0.2,", 3, "is marked (3D)"),
        ("x (3D)", flat(13), "ifs=0.2,0,0,0.2,", 13, "is marked (3D)"),
    ] {
        let link = read_ifs(format!("{name} {{\n{body}}}").as_bytes())
            .unwrap()
            .remove(0)
            .link
            .unwrap();
        assert!(
            link.to_string().starts_with(start) && link.to_string().split(';').count() == maps,
            "{body}{link}"
        );
        assert!(
            link.warnings().iter().any(|told| told.contains(warning)),
            "{body}"
        );
    }
    let two_on_a_line =
        only_entry("x {\n.5 0 0 .5 0 0  .5 0 0 .5 1 0\n.5 0 0 .5 0 1  .5 0 0 .5 2 2\n}");
    assert!(
        two_on_a_line.starts_with("ifs=0.5,0,0,0.5,0,0,0.25;"),
        "{two_on_a_line}"
    );
}

#[test]
fn a_system_in_space_is_exported_and_read_back() {
    let mut file = Vec::new();
    chaos_game::export(
        &SCREW_LINK.parse().unwrap(),
        Format::Ifs,
        1,
        1,
        &mut file,
        |_| {},
    )
    .unwrap();
    assert_eq!(
        *read_ifs(&file).unwrap().remove(0).link.unwrap(),
        SCREW_LINK.parse().unwrap()
    );
}
