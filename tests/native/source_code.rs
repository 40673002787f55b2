//! Reading maps from source code and equations, by the names and shapes of their lists.

use chaos_game::{FileKind, IfsEntry, read_maps, read_table};

/// Its first lines explain its format.
const PUBLISHED: &str = include_str!("../files/published.txt");
const LINK: &str = "ifs=0.4,0,0,0.4,0,0,0.25;0.3,-0.4,0.4,0.3,1,0.25,0.35;0,0.6,-0.6,0,-0.5,1,0.4";
/// The determinants are 0.16, 0.25 and 0.36, which sum to 0.77.
const LINK_BY_AREA: &str =
    "ifs=0.4,0,0,0.4,0,0,0.20779;0.3,-0.4,0.4,0.3,1,0.25,0.32468;0,0.6,-0.6,0,-0.5,1,0.46753";

const LINE: &str = "[[.5, 0, 0, .5, 0, 0], [.5, 0, 0, .5, 1, 0]]";
const DUST: &str = "[[.3, 0, 0, .3, 0, 0], [.3, 0, 0, .3, 1, 0]]";
const LINE_ENTRY: &str = "line: ifs=0.5,0,0,0.5,0,0,0.25;0.5,0,0,0.5,1,0,0.75";
const DUST_ENTRY: &str = "dust: ifs=0.3,0,0,0.3,0,0,0.6;0.3,0,0,0.3,1,0,0.4";

struct Sample {
    title: &'static str,
    /// An error, or remarks on the reading.
    outcome: &'static str,
    text: &'static str,
}

fn samples() -> impl Iterator<Item = Sample> {
    PUBLISHED.split("\n=== ").skip(1).map(|section| {
        let (heading, text) = section.split_once('\n').unwrap();
        let (title, outcome) = heading.split_once(": ").unwrap();
        Sample {
            title,
            outcome,
            text,
        }
    })
}

fn only_entry(title: &str, bytes: &[u8]) -> IfsEntry {
    assert_eq!(FileKind::detect("", bytes), Ok(FileKind::Maps), "{title}");
    let mut entries = read_maps(bytes).unwrap_or_else(|error| panic!("{title}: {error}"));
    assert_eq!(entries.len(), 1, "{title}");
    entries.remove(0)
}

/// `name: link` or the error, for each entry.
fn list_entries(text: &str) -> Vec<String> {
    let describe = |entry: &IfsEntry| match &entry.link {
        Ok(link) => format!("{}: {link}", entry.name),
        Err(error) => error.to_string(),
    };
    let entries = read_maps(text.as_bytes()).unwrap();
    entries.iter().map(describe).collect()
}

#[test]
fn published_forms_give_the_same_maps() {
    for Sample {
        title,
        outcome,
        text,
    } in samples().filter(|it| !it.outcome.starts_with("Line"))
    {
        let expected = if outcome.contains("no odds") {
            LINK_BY_AREA
        } else {
            LINK
        };
        let from_windows = format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"));

        for bytes in [text.as_bytes(), from_windows.as_bytes()] {
            let entry = only_entry(title, bytes);
            let readings = entry
                .readings(None)
                .unwrap_or_else(|error| panic!("{title}: {error}"));
            let best = &readings[0];
            assert_eq!(best.link.to_string(), expected, "{title}");
            assert_eq!(best.is_guess, outcome.contains("guess"), "{title}");
            let warnings = best.link.warnings();
            assert_eq!(
                !warnings.is_empty(),
                outcome.contains("warning"),
                "{title}: {warnings:?}"
            );

            let confirmed = entry.readings(Some(&best.columns)).unwrap();
            assert_eq!(confirmed[0].link, best.link, "{title}");
        }
    }
}

#[test]
fn what_cannot_be_read_gets_an_error_with_its_line() {
    for Sample {
        title,
        outcome,
        text,
    } in samples().filter(|it| it.outcome.starts_with("Line"))
    {
        assert_eq!(
            FileKind::detect("", text.as_bytes()),
            Ok(FileKind::Maps),
            "{title}"
        );
        let link = read_maps(text.as_bytes()).and_then(|entries| entries[0].link.clone());
        let error = link.expect_err(title);
        assert!(error.to_string().starts_with(outcome), "{title}: {error}");
    }
}

#[test]
fn a_sample_that_is_cut_short_anywhere_is_handled() {
    for Sample { title, text, .. } in samples() {
        for length in (1..text.len()).step_by(7) {
            match read_maps(&text.as_bytes()[..length]) {
                Ok(entries) => assert!(!entries.is_empty(), "{title}"),
                Err(error) => assert!(error.to_string().ends_with('.'), "{title}"),
            }
        }
    }
}

#[test]
fn each_system_of_a_file_is_an_entry_with_its_own_odds() {
    for text in [
        format!(
            r#"[{{"name": "line", "maps": {LINE}, "p": [0.25, 0.75]}}, {{"p": [0.6, 0.4], "maps": {DUST}, "name": "dust"}}]"#
        ),
        format!("line = {LINE}\nprobs = [0.25, 0.75]\ndust = {DUST}\nprobs = [0.6, 0.4]"),
        format!("probs = [0.25, 0.75]\nline = {LINE}\nprobs = [0.6, 0.4]\ndust = {DUST}"),
        format!("line = {LINE}\ndust = {DUST}\ndust_odds = [0.6, 0.4]\nline_odds = [0.25, 0.75]"),
        format!(
            "line:\n  maps: {LINE}\n  odds: [0.25, 0.75]\ndust:\n  odds: [0.6, 0.4]\n  maps: {DUST}\n"
        ),
        format!(
            "- name: line\n  maps: {LINE}\n  p: [0.25, 0.75]\n- name: dust\n  maps: {DUST}\n  p: [0.6, 0.4]\n"
        ),
        format!(
            "function line() {{\n  const maps = {LINE};\n  const odds = [0.25, 0.75];\n}}\nfunction dust() {{\n  const maps = {DUST};\n  const odds = [0.6, 0.4];\n}}"
        ),
    ] {
        assert_eq!(list_entries(&text), [LINE_ENTRY, DUST_ENTRY], "{text}");
    }
}

#[test]
fn a_broken_system_is_listed_with_the_others() {
    let entries = list_entries(&format!(
        "[{DUST},\n[[.5, 0, 0, .5, 0, 0],\n[.5, 0, 0, .5, 1]]]"
    ));
    assert_eq!(
        entries[0],
        "system 1: ifs=0.3,0,0,0.3,0,0,0.5;0.3,0,0,0.3,1,0,0.5"
    );
    assert!(entries[1].starts_with("“system 2”, line 3: this row is short"));
}

#[test]
fn headings_and_lists_of_names_divide_maps_into_systems() {
    let expected = [
        "line: ifs=0.5,0,0,0.5,0,0,0.5;0.5,0,0,0.5,1,0,0.5",
        "dust: ifs=0.3,0,0,0.3,0,0,0.5;0.3,0,0,0.3,1,0,0.5",
    ];
    for text in [
        "line:\nx' = .5x, y' = .5y\nx' = .5x + 1, y' = .5y\ndust:\nx' = .3x, y' = .3y\nx' = .3x + 1, y' = .3y",
        "f1 = [.5,0,0,.5,0,0]\nf2 = [.3,0,0,.3,0,0]\nf3 = [.5,0,0,.5,1,0]\nf4 = [.3,0,0,.3,1,0]\nline = [f1, f3]\ndust = [f2, f4]",
    ] {
        assert_eq!(list_entries(text), expected, "{text}");
    }
}

#[test]
fn read_table_refuses_several_systems() {
    let text = format!("line = {LINE}\ndust = {DUST}");
    let error = read_table(text.as_bytes(), None).unwrap_err().to_string();
    assert!(
        error.starts_with("Line 2: a second system, “dust”,"),
        "{error}"
    );
}

#[test]
fn the_coefficients_of_an_equation_are_exact() {
    let entries = list_entries("x' = x/3 + 1000\ny' = (y + 2)/3 - x/7");
    let third = 1.0 / 3.0;
    let seventh = 1.0 / 7.0;
    let expected = format!("ifs={third},0,-{seventh},{third},1000,{},1", 2.0 / 3.0);
    assert_eq!(
        entries,
        [format!(
            ": {}",
            expected.parse::<chaos_game::Link>().unwrap()
        )]
    );
}

#[test]
fn unused_numbers_are_reported_by_line() {
    let text = format!("size = 512\nmaps = {LINE}\n\nmargin = [10, 20, 30]");
    let readings = read_table(text.as_bytes(), None).unwrap();
    assert!(
        readings[0].link.warnings()[0]
            .starts_with("Lines 1, 4: numbers that are not part of a map")
    );
}
