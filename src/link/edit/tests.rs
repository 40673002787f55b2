//! Editing a link, as the controls and the element's attributes do. Reading and writing are in tests/native/links.rs.

use crate::model::Named;
use crate::model::presets::PRESETS;
use crate::model::{Key, Link};

fn edit(link: &str, changes: &[(&str, &str)]) -> (String, Vec<(&'static str, String)>) {
    let (link, rejected) = Link::parse_lenient(
        link,
        changes
            .iter()
            .map(|&(key, value)| (key.into(), value.into()))
            .collect(),
    );
    (
        link.to_string(),
        rejected
            .into_iter()
            .map(|bad| (bad.error.key().unwrap_or(""), bad.text))
            .collect(),
    )
}

fn is_in_space(link: &str) -> bool {
    link.parse::<Link>().unwrap().game.is_3d()
}

#[test]
fn a_change_takes_the_place_of_what_it_stands_in_for() {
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
        assert_eq!(
            edit(link, &[change]),
            (expected.into(), vec![]),
            "{link} with {change:?}"
        );
    }
}

#[test]
fn keys_that_cannot_follow_into_space_or_out_of_it_are_left_behind() {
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
        (
            "solid=cube&camera=1,2",
            ("solid", "octahedron"),
            "solid=octahedron&camera=1,2",
        ),
    ] {
        assert_eq!(
            edit(link, &[change]),
            (expected.into(), vec![]),
            "{link} with {change:?}"
        );
    }
}

#[test]
fn a_bad_value_is_set_aside_with_its_text() {
    assert_eq!(
        edit("n=5&r=0.6", &[("r", "1&n=7")]),
        ("n=5&r=0.6".into(), vec![("r", "1&n=7".into())])
    );
    assert_eq!(
        edit("N=Five&r=0.6&bg=x", &[]),
        (
            "r=0.6".into(),
            vec![("n", "Five".into()), ("bg", "x".into())]
        )
    );
    assert_eq!(edit("preset=biased&n=4", &[]).0, "n=4");
}

#[test]
fn lists_resize_with_the_polygon_and_the_center_keeps_its_own() {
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
        assert_eq!(
            edit(link, &[change]),
            (expected.into(), vec![]),
            "{link} with {change:?}"
        );
    }
    for preset in PRESETS {
        for change in [("n", "2"), ("n", "16"), ("extra", "both"), ("extra", "")] {
            assert_eq!(
                edit(preset.link, &[change]).1,
                [],
                "{} with {change:?}",
                preset.name
            );
        }
    }
}

#[test]
fn a_sequence_and_its_game_make_way_for_each_other() {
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
        assert_eq!(
            edit(link, &[change]),
            (expected.into(), vec![]),
            "{link} with {change:?}"
        );
    }
    assert!(
        Link::parse_lenient("ban=0", vec![("sequence".into(), "a".into())])
            .0
            .warnings()
            .is_empty()
    );
    let links = [
        "kmer=3&sequence=gatc",
        "alphabet=protein&sequence=cat",
        "points=0,0;1,0;0,1&r=0.5;0.6;0.7&alphabet=cat&sequence=cat",
    ];
    let changes = "n=2 n=16 extra=both extra=center extra=midpoints jump=side r=0.3 turn=9 morph=0.7 alphabet=dna \
                   alphabet=letters dice=random dice=cycle dice=primes sequence=tag preset=star solid=cube";
    for link in links
        .into_iter()
        .chain(PRESETS.iter().map(|preset| preset.link))
    {
        let is_offered = |(key, _): &(&str, &str)| {
            !is_in_space(link) || Key::PLANE_ONLY.into_iter().all(|flat| flat.name() != *key)
        };
        for change in changes
            .split_whitespace()
            .flat_map(|change| change.split_once('='))
            .filter(is_offered)
        {
            assert_eq!(edit(link, &[change]).1, [], "{link} with {change:?}");
        }
        let rolled = edit(
            &edit(link, &[("n", "4")][..is_in_space(link).into()]).0,
            &[("dice", "lcg")],
        )
        .0;
        assert_eq!(edit(&rolled, &[("kmer", "3")]).1, [], "{rolled}");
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
        error.labeled(),
        "“`r`” is not allowed: Sweep to must be a ratio above 0 and below 2."
    );
    let error = crate::describe(&"turn=120".parse().unwrap()).unwrap_err();
    assert!(
        error
            .labeled()
            .ends_with("Use a smaller Turn or a smaller Ratio."),
        "{}",
        error.labeled()
    );
}
