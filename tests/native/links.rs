//! Tests the parsing of links, as people type and paste them, and their canonical form.

use chaos_game::{Link, PRESETS};

use crate::support::pictures::{canonical, parse};

/// Asserts that each of the `forms` parses without a warning, and is written as `expected`.
#[track_caller]
fn assert_all_mean(expected: &str, forms: &[&str]) {
    for form in forms.iter().chain([&expected]) {
        let link = parse(form);
        assert_eq!(link.to_string(), expected, "{form}");
        assert!(link.warnings().is_empty(), "{form}: {:?}", link.warnings());
    }
}

/// Asserts that each value is an error that names the key, quotes the value, and contains `hint`.
#[track_caller]
fn assert_refused(key: &str, hint: &str, values: &[&str]) {
    for value in values {
        let text = format!("{key}={value}&gamma=1");
        let error = text.parse::<Link>().expect_err(value);
        let message = error.to_string();

        // A closing angle bracket is dropped as punctuation.
        let quoted = format!("{key}={}", value.trim_end_matches('>'));
        assert_eq!(error.key(), Some(key), "{message}");
        assert!(message.contains(&quoted), "{message}");
        assert!(message.contains(hint), "{message}");
    }
}

#[test]
fn default_values_are_left_out() {
    assert_all_mean(
        "",
        &[
            "?",
            "n=3&r=1/2",
            "r=50%",
            "r=0,5",
            "r=.5",
            "r=5e-1",
            "R=50%25",
            "preset=Sierpinski",
            "weights=2;2;2",
        ],
    );
    assert_all_mean(
        "",
        &[
            "https://example.org/chaos/",
            "http://example.org/a=b/index.html",
            "#top",
            "r=0.5;0.5;0.5",
            "ban=&when=repeat",
        ],
    );
}

#[test]
fn addresses_escapes_and_stray_punctuation_are_stripped() {
    assert_all_mean(
        "n=5",
        &[
            "N=5",
            "?n=5",
            " n = 5 ",
            "n=+5+",
            "n=%205%20",
            "n=5&",
            "n=5;",
            "n=5.",
            "n=5).",
            "(n=5)",
            "n%3D5",
        ],
    );
    assert_all_mean(
        "n=5",
        &[
            "https://example.org/x/?n=5#figure",
            "example.org/?n=5",
            "#n=5",
            "https://example.org/#?n=5",
            "index.html?n=5",
        ],
    );
    assert_all_mean(
        "n=5",
        &[
            "n=5&utm_source=a%26n%3D7&fbclid=x&GCLID=y",
            "?utm_medium=x#n=5",
            "n=5&n=5",
            "preset=tall-triangle&n=5",
        ],
    );
    assert_all_mean(
        "n=5&r=2/3",
        &[
            "n=5&amp;r=2/3",
            "n=5&amp;amp;r=2%2F3",
            "n%3D5%26r%3D2%252F3",
            "r=4 / 6&n=5&amp;",
            "n=5&r=0.6666666666666666",
        ],
    );
}

#[test]
fn numbers_and_lists_may_be_written_in_many_ways() {
    assert_all_mean(
        "weights=3;1;2",
        &[
            "weights=3,1,2",
            "weights=3:1:2",
            "weights=3%3B1%3B2;",
            "weights=3; 1; 2",
            "preset=biased",
            "biased",
        ],
    );
    assert_all_mean("weights=1.5;1;2", &["weights=1,5;1;2"]);
    assert_all_mean(
        "r=0.4;0.5;0.6",
        &["r=0.4,0.5,0.6", "r=40%;50%;60%", "r=0,4;0,5;0,6"],
    );
    assert_all_mean("n=2&r=0.6", &["n=2&r=0,6"]);
    assert_all_mean("r=0.333", &["r=33.3%", "r=33,3%"]);
    assert_all_mean(
        "turn=-15",
        &[
            "turn=\u{2212}15",
            "turn=%E2%88%9215",
            "turn=-15°",
            "turn=-1.5e+1",
            "turn=-1.5e%201",
        ],
    );
    assert_all_mean(
        "count=10M",
        &[
            "count=10m",
            "count=1e7",
            "count=10,000,000",
            "count=10000k",
            "count=0.01G",
        ],
    );
    assert_all_mean("count=1100", &["count=1.1k", "count=1,1k", "count=1,100"]);
    assert_all_mean("seed=18446744073709551615", &["seed=18446744073709551615."]);
    assert_all_mean(
        "view=0.1234567890123456,-1,1e-12",
        &["view=0.1234567890123456, -1, 0.000000000001"],
    );
}

#[test]
fn names_and_rules_may_be_written_in_many_ways() {
    assert_all_mean(
        "extra=center,midpoints",
        &[
            "extra=centre;midpoints",
            "extra=Midpoints+Center",
            "extra=both",
        ],
    );
    assert_all_mean(
        "n=5&rule=no-neighbor",
        &[
            "n=5&rule=No-Neighbour",
            "n=5&ban=-1,+1,1;",
            "n=5&rule=no neighbor",
            "n=5&ban=1,-1&rule=no-neighbor",
        ],
    );
    assert_all_mean(
        "rule=no-triple",
        &["ban=0&when=repeat", "rule=no-repeat&when=repeat"],
    );
    assert_all_mean("n=5&rule=no-neighbor", &["when=always&preset=star"]);
    assert_all_mean("n=5&rule=no-triple", &["preset=star&ban=0"]);
    assert_all_mean("ban=;0", &["ban=%3B0;"]);
    assert_all_mean(
        "color=vertex&bg=ffaa00",
        &[
            "Colour=Vertex&bg=FA0",
            "color=vertex&bg=#fa0",
            "bg=%23ffaa00&color=vertex#x",
        ],
    );
    assert_all_mean(
        "solid=cube&camera=30,-20",
        &[
            "Solid=Cube&camera=30°, −20°",
            "solid=cube&camera=30,-20&shade=solid&spin=off",
        ],
    );
    assert_all_mean(
        "solid=cube&spin=15",
        &["solid=cube&spin=on", "solid=cube&spin"],
    );
    assert_all_mean("dive=on", &["dive", "Dive=YES", "dive=1/2"]);
    assert_all_mean("dive=1", &["dive=1.0"]);
    assert_all_mean("", &["dive=off", "dive=0"]);
    assert_all_mean("solid=cube&shade=xray", &["solid=cube&shade=X-ray"]);
}

#[test]
fn a_bad_value_is_quoted_with_its_key_and_what_is_allowed() {
    assert_refused("n", "2 to 64", &["1", "65", "3.5", "five", "", "-3"]);
    assert_refused(
        "r",
        "below 2",
        &[
            "0", "2", "-0.5", "NaN", "Infinity", "1/0", "0.5;0.5", "1 2", "1e999", "<b>",
        ],
    );
    assert_refused(
        "points",
        "pairs",
        &["0,0", "0,0;1", "0,0;1,1,1", "0,0;nan,1", "0,0;1e301,0"],
    );
    assert_refused(
        "weights",
        "3 numbers",
        &["1;2", "0;0;0", "1;-1;1", "1", "1;;1"],
    );
    assert_refused("weights", "1e-30", &["1;1;1e-40"]);
    assert_refused("ban", "3 lists", &["0;0;0;0", "0.5", "x", "1,,2"]);
    assert_refused("rule", "no-repeat", &["none-of-these"]);
    assert_refused("preset", "sierpinski", &["serpinsky"]);
    assert_refused("julia", "re,im", &["1", "1,2,3"]);
    assert_refused("view", "cx,cy,h", &["0,0", "0,0,0", "0,0,-1"]);
    assert_refused("count", "1e12", &["0", "1.5", "2T", "-1", "many"]);
    assert_refused(
        "seed",
        "18446744073709551615",
        &["18446744073709551616", "-1", "1.5"],
    );
    assert_refused("bg", "hex", &["red", "12345", "ééé"]);
    assert_refused("palette", "ember", &["plaid"]);
    assert_refused("exposure", "-10 to 10", &["11"]);
    assert_refused(
        "ifs",
        "Map 2 has 3 numbers, not 7",
        &["1,0,0,1,0,0,1;1,2,3"],
    );
    assert_refused("ifs", "as those of ifs3 do", &["1,0,0,0,1,0,0,0,1,0,0,0,1"]);
    assert_refused(
        "ifs3",
        "Map 1 has no commas",
        &["1 0 0 0 1 0 0 0 1 0 0 0 1"],
    );
    assert_refused("solid", "dodecahedron", &["sphere", "4"]);
    assert_refused("camera", "yaw,pitch", &["30", "1,2,3", "nan,0"]);
    assert_refused("shade", "xray", &["matte"]);
    assert_refused("dive", "doublings a second", &["5", "-1", "fast"]);
    assert_refused("spin", "degrees a second", &["361", "fast"]);
}

#[test]
fn what_is_ignored_gets_one_warning() {
    for (text, mention) in [
        ("weigths=1", "“weights”"),
        ("ratio=0.4", "“r”"),
        ("pallete=ink", "“palette”"),
        ("n=4&n=5", "more than once"),
        ("julia=0,1&r=0.4", "r has no effect"),
        ("n=4&points=0,0;1,1", "n has no effect"),
        ("turn=10,20", "10.2"),
        ("n=4&solid=cube", "n has no effect"),
        ("julia=0,1&dive=on", "jumps that keep shapes"),
        ("map=z^2/2&dive=on", "jumps that keep shapes"),
        ("ifs=0.5,0,0,0.4,0,0&dive=on", "jumps that keep shapes"),
        ("preset=romanesco&dive=on", "with no turn"),
        ("preset=keyhole&dive=on", "no obstacle"),
        ("morph=0.6&dive=on", "together with morph"),
        ("solid=cube&spin=on&dive=on", "together with spin"),
        ("n=4&camera=30,20", "needs a game in space"),
    ] {
        let link = parse(text);
        let warnings = link.warnings();
        assert!(
            matches!(warnings, [only] if only.contains(mention)),
            "{text}: {warnings:?}"
        );
    }
}

#[test]
fn a_link_over_64_kib_is_refused() {
    let longest = format!("n=5{}", "&".repeat(65_533));
    assert_eq!(canonical(&longest), "n=5");

    let error = format!("{longest}&").parse::<Link>().unwrap_err();
    assert!(error.to_string().contains("64 KiB"));
}

#[test]
fn a_rule_with_too_many_transitions_is_refused() {
    assert_eq!(canonical("n=32&ban=0;0;0"), "n=32&ban=0;0;0");

    let error = "n=33&ban=0;0;0".parse::<Link>().unwrap_err();
    assert!(error.to_string().contains("2^20"));
}

#[test]
fn each_preset_is_the_link_it_stands_for_and_has_its_own_title() {
    for preset in PRESETS {
        let link = parse(preset.link);
        assert_eq!(parse(&format!("preset={}", preset.name)), link);
        assert!(link.warnings().is_empty());

        let with_same_title = PRESETS.iter().filter(|other| other.title == preset.title);
        assert_eq!(with_same_title.count(), 1);
    }
}
