//! Tests of editing a link, as the controls and the element's attributes do. tests/native/links.rs
//! tests parsing.

use std::collections::BTreeMap;

use crate::model::presets::PRESETS;
use crate::model::{Key, Link, Named};

/// A key's name and a value.
type Change<'a> = (&'a str, &'a str);

/// The result of an edit.
struct Edited {
    link: Link,
    /// The key and the text of each value that was left out.
    rejected: Vec<(&'static str, String)>,
}

fn edit(link: &str, changes: &[Change]) -> Edited {
    let changes = changes
        .iter()
        .map(|&(key, value)| (key.into(), value.into()))
        .collect();
    let (link, rejected) = Link::parse_lenient(link, changes);
    let rejected = rejected
        .into_iter()
        .map(|value| (value.error.key().unwrap_or(""), value.text))
        .collect();
    Edited { link, rejected }
}

/// Makes a change that must be accepted, and returns the canonical link.
#[track_caller]
fn apply(link: &str, change: Change) -> String {
    let edited = edit(link, &[change]);
    assert_eq!(edited.rejected, [], "{link} with {change:?}");
    edited.link.to_string()
}

fn is_3d(link: &str) -> bool {
    link.parse::<Link>().unwrap().game.is_3d()
}

#[test]
fn a_change_removes_the_keys_that_it_displaces() {
    for (link, change, expected) in [
        ("points=0,0;1,0;0,1&r=0.6", ("n", "5"), "n=5&r=0.6"),
        ("julia=0,1", ("n", "5"), "n=5"),
        (
            "n=5&r=0.6&palette=ink",
            ("julia", "0,1"),
            "julia=0,1&palette=ink",
        ),
        (
            "n=5&view=0,0,1&count=5",
            ("preset", "hexagon"),
            "n=6&count=5",
        ),
        (
            "n=5&ban=2&when=repeat",
            ("rule", "no-next"),
            "n=5&rule=no-next",
        ),
        ("n=5&rule=no-triple", ("ban", "2"), "n=5&ban=2&when=repeat"),
        ("n=5&rule=no-triple", ("ban", ""), "n=5"),
        ("n=5&r=0.6", ("r", " "), "n=5"),
    ] {
        assert_eq!(apply(link, change), expected, "{link} with {change:?}");
    }
}

#[test]
fn switching_between_2d_and_3d_resets_the_keys_that_no_longer_apply() {
    for (link, change, expected) in [
        (
            "n=5&r=0.6&turn=9&hole=0,0,0.1&view=0,0,1&rule=no-next",
            ("solid", "cube"),
            "solid=cube&r=0.6",
        ),
        (
            "weights=3;1;2&rule=no-repeat",
            ("solid", "tetrahedron"),
            "solid=tetrahedron&weights=3;1;2;3&rule=no-repeat",
        ),
        (
            "solid=cube&r=0.6&camera=1,2&spin=on&shade=xray&start=1,2,3",
            ("n", "5"),
            "n=5&r=0.6",
        ),
        ("solid=cube&start=1,2,3&speed=1", ("n", "5"), "n=5"),
        ("start=0,0&speed=1", ("solid", "cube"), "solid=cube"),
        ("solid=cube&speed=9", ("n", "5"), "n=5&speed=9"),
        (
            "solid=cube&camera=1,2",
            ("solid", "octahedron"),
            "solid=octahedron&camera=1,2",
        ),
    ] {
        assert_eq!(apply(link, change), expected, "{link} with {change:?}");
    }
}

#[test]
fn an_invalid_change_is_rejected_and_the_old_value_stays() {
    let edited = edit("n=5&r=0.6", &[("r", "1&n=7")]);
    assert_eq!(edited.link.to_string(), "n=5&r=0.6");
    assert_eq!(edited.rejected, [("r", "1&n=7".into())]);
}

#[test]
fn invalid_values_in_a_link_are_rejected_with_their_text() {
    let edited = edit("N=Five&r=0.6&bg=x", &[]);
    assert_eq!(edited.link.to_string(), "r=0.6");
    assert_eq!(edited.rejected, [("n", "Five".into()), ("bg", "x".into())]);
}

#[test]
fn a_preset_that_conflicts_with_the_other_keys_is_dropped() {
    assert_eq!(edit("preset=biased&n=4", &[]).link.to_string(), "n=4");
}

#[test]
fn lists_are_resized_with_the_polygon_and_the_center_keeps_its_value() {
    for (link, change, expected) in [
        ("weights=3;1;2", ("n", "4"), "n=4&weights=3;1;2;3"),
        ("weights=0;0;1", ("n", "2"), "n=2"),
        (
            "extra=center&r=0.7;0.7;0.7;0.2&turn=0;0;0;9",
            ("n", "2"),
            "n=2&extra=center&r=0.7;0.7;0.2&turn=0;0;9",
        ),
        (
            "extra=center&weights=1;2;3;9",
            ("extra", "midpoints"),
            "extra=midpoints&weights=1;1;2;2;3;3",
        ),
        (
            "extra=midpoints&weights=1;5;2;5;3;5",
            ("extra", "center"),
            "extra=center&weights=1;2;3;1",
        ),
        (
            "n=4&forbid=0,1;3,0&avoid=1,4",
            ("n", "3"),
            "forbid=0,1&avoid=1",
        ),
        (
            "n=2&extra=center&forbid=2,0&odds=0,1,2;3,4,5;6,7,8",
            ("n", "3"),
            "extra=center&forbid=3,0&odds=0,1,0,2;3,4,3,5;0,1,0,2;6,7,6,8",
        ),
        (
            "n=5&start=0,0&picks=4;4&goal=4&step=2",
            ("n", "3"),
            "start=0,0&step=2",
        ),
    ] {
        assert_eq!(apply(link, change), expected, "{link} with {change:?}");
    }
}

#[test]
fn every_preset_accepts_other_targets() {
    for preset in PRESETS {
        for change in [("n", "2"), ("n", "16"), ("extra", "both"), ("extra", "")] {
            apply(preset.link, change);
        }
    }
}

/// An element's `preset` attribute is applied as a change to its `link`.
#[test]
fn a_preset_keeps_the_step_mode_keys_of_the_link() {
    for keys in ["step=5&speed=2", "picks=0;1&speed=2"] {
        let expected: Link = format!("preset=sponge&{keys}").parse().unwrap();
        assert_eq!(apply(keys, ("preset", "sponge")), expected.to_string());
    }
}

/// The shell's `changesForGame` replaces a game in this way.
#[test]
fn the_form_fields_of_every_preset_replace_any_game_without_a_warning() {
    for old_link in ["n=5&rule=no-repeat", "solid=cube&spin=on", "dice=dna"] {
        for preset in PRESETS {
            let expected: Link = preset.link.parse().unwrap();
            let mut fields: BTreeMap<_, _> = expected
                .form_fields()
                .into_iter()
                .map(|(key, text)| (key.name(), text))
                .collect();
            if fields.contains_key("rule") {
                fields.remove("ban");
            }
            let mut changes = vec![("preset", "sierpinski")];
            changes.extend(fields.iter().map(|(&name, text)| (name, text.as_str())));

            let Edited { link, rejected } = edit(old_link, &changes);
            let context = format!("{} after {old_link}", preset.name);
            assert_eq!(rejected, [], "{context}");
            assert_eq!(link.warnings(), expected.warnings(), "{context}");
            assert_eq!(link.to_string(), expected.to_string(), "{context}");
        }
    }
}

#[test]
fn a_sequence_and_its_game_adapt_to_each_other() {
    for (link, change, expected) in [
        (
            "n=5&ban=0&hole=0,0,0.1",
            ("sequence", "GATC"),
            "sequence=gatc",
        ),
        ("kmer=3&sequence=gatc", ("r", "0.6"), "r=0.6&sequence=gatc"),
        (
            "kmer=3&sequence=gatc",
            ("n", "5"),
            "alphabet=atgcb&sequence=gatc",
        ),
        ("kmer=3&sequence=gatc", ("dice", "random"), "n=4"),
        (
            "kmer=3&sequence=gatc",
            ("alphabet", "protein"),
            "alphabet=protein&sequence=gatc",
        ),
        (
            "r=0.6&turn=5&sequence=gatc",
            ("kmer", "2"),
            "kmer=2&sequence=gatc",
        ),
        ("n=5&dice=lcg", ("dice", "primes"), "dice=primes"),
        ("dice=primes", ("n", "5"), "n=5"),
    ] {
        assert_eq!(apply(link, change), expected, "{link} with {change:?}");
    }
}

#[test]
fn a_new_sequence_clears_the_rule_without_a_warning() {
    assert!(
        edit("ban=0", &[("sequence", "a")])
            .link
            .warnings()
            .is_empty()
    );
}

#[test]
fn the_spelling_of_a_changed_key_does_not_affect_the_adjustments() {
    let link = "kmer=3&sequence=gatc";
    assert_eq!(apply(link, ("Dice", "lcg")), apply(link, ("dice", "lcg")));
}

/// The links of all presets, and some more with sequences.
fn example_links() -> impl Iterator<Item = &'static str> {
    let with_sequences = [
        "kmer=3&sequence=gatc",
        "alphabet=protein&sequence=cat",
        "points=0,0;1,0;0,1&r=0.5;0.6;0.7&alphabet=cat&sequence=cat",
    ];
    with_sequences
        .into_iter()
        .chain(PRESETS.iter().map(|preset| preset.link))
}

#[test]
fn changes_to_the_game_or_the_sequence_are_accepted_on_any_link() {
    let changes = "n=2 n=16 extra=both extra=center extra=midpoints jump=side r=0.3 turn=9 \
                   morph=0.7 alphabet=dna alphabet=letters dice=random dice=cycle dice=primes \
                   sequence=tag preset=star solid=cube";
    for link in example_links() {
        for change in changes.split_whitespace() {
            let (name, value) = change.split_once('=').unwrap();
            let needs_2d = Key::ONLY_2D.contains(&Key::from_name(name).unwrap());
            if !(needs_2d && is_3d(link)) {
                apply(link, (name, value));
            }
        }
    }
}

#[test]
fn any_2d_game_with_a_generator_can_become_a_grid_of_kmers() {
    for link in example_links() {
        let in_2d = if is_3d(link) {
            apply(link, ("n", "4"))
        } else {
            edit(link, &[]).link.to_string()
        };
        let with_generator = edit(&in_2d, &[("dice", "lcg")]).link.to_string();
        apply(&with_generator, ("kmer", "3"));
    }
}

#[test]
fn an_error_names_keys_for_a_link_and_labels_for_the_controls() {
    let error = "sweep=`r`".parse::<Link>().unwrap_err();
    assert_eq!(
        error.to_string(),
        "“sweep=`r`” is not allowed: sweep must be a ratio above 0 and below 2."
    );
    assert_eq!(
        error.to_string_with_labels(),
        "“`r`” is not allowed: Ratio blurs to must be a ratio above 0 and below 2."
    );

    let error = crate::describe(&"turn=120".parse().unwrap()).unwrap_err();
    let text = error.to_string_with_labels();
    assert!(
        text.ends_with("Use a smaller Turn or a smaller Ratio."),
        "{text}"
    );
}

/// The text of each key after a change that must be accepted without a warning.
#[track_caller]
fn fields_after(link: &str, change: Change) -> String {
    let edited = edit(link, &[change]);
    assert_eq!(edited.rejected, [], "{link} with {change:?}");
    assert_eq!(edited.link.warnings(), [""; 0], "{link} with {change:?}");
    let fields = edited.link.fields().into_iter();
    let pairs: Vec<String> = fields
        .map(|(key, text)| format!("{}={text}", key.name()))
        .collect();
    pairs.join("&")
}

#[test]
fn a_new_formula_takes_the_other_keys_with_it() {
    for (link, change, expected) in [
        ("n=5&turn=9&jump=side", ("map", "t"), "n=5&map=t"),
        (
            "n=5&weights=1;2;3;4;5",
            ("map", "z;t"),
            "n=2&weights=1;2&map=z;t",
        ),
        ("map=z;t", ("n", "3"), "map=z;t;z"),
        (
            "julia=-1,0.5",
            ("map", "sqrt(z-c);c"),
            "n=2&map=sqrt(z-c);c&c=-1+0.5i",
        ),
        (
            "ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,1,0,3",
            ("map", "z;t"),
            "n=2&weights=1;3&map=z;t",
        ),
        ("map=a*r*t&a=2&sweep=0.7", ("map", "t"), "map=t"),
        ("map=a*t&a=2", ("julia", "0,1"), "julia=0,1"),
        ("map=a*t&a=2&allow=x<0", ("solid", "cube"), "solid=cube"),
    ] {
        assert_eq!(fields_after(link, change), expected);
    }
}

#[test]
fn a_half_typed_formula_changes_nothing() {
    for link in ["n=5&turn=9", "julia=0,1", "map=a&a=2"] {
        let edited = edit(link, &[("map", "z;sin(")]);
        assert_eq!(edited.link.to_string(), link);
        assert_eq!(edited.rejected, [("map", "z;sin(".to_string())]);
    }
}
