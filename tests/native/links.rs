//! Reading and writing links.

use chaos_game::{Link, PRESETS};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[track_caller]
fn read(text: &str) -> Link {
    text.parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn links_as_people_type_them_mean_their_clean_form() {
    let cases: &[(&str, &[&str])] = &[
        (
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
        ),
        (
            "",
            &[
                "https://example.org/chaos/",
                "http://example.org/a=b/index.html",
                "#top",
                "r=0.5;0.5;0.5",
                "ban=&when=repeat",
            ],
        ),
        (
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
        ),
        (
            "n=5",
            &[
                "https://example.org/x/?n=5#figure",
                "example.org/?n=5",
                "#n=5",
                "https://example.org/#?n=5",
                "index.html?n=5",
            ],
        ),
        (
            "n=5",
            &[
                "n=5&utm_source=a%26n%3D7&fbclid=x&GCLID=y",
                "?utm_medium=x#n=5",
                "n=5&n=5",
                "preset=tall-triangle&n=5",
            ],
        ),
        (
            "n=5&r=2/3",
            &[
                "n=5&amp;r=2/3",
                "n=5&amp;amp;r=2%2F3",
                "n%3D5%26r%3D2%252F3",
                "r=4 / 6&n=5&amp;",
                "n=5&r=0.6666666666666666",
            ],
        ),
        (
            "weights=3;1;2",
            &[
                "weights=3,1,2",
                "weights=3:1:2",
                "weights=3%3B1%3B2;",
                "weights=3; 1; 2",
                "preset=biased",
                "biased",
            ],
        ),
        ("weights=1.5;1;2", &["weights=1,5;1;2"]),
        (
            "r=0.4;0.5;0.6",
            &["r=0.4,0.5,0.6", "r=40%;50%;60%", "r=0,4;0,5;0,6"],
        ),
        ("n=2&r=0.6", &["n=2&r=0,6"]),
        ("r=0.333", &["r=33.3%", "r=33,3%"]),
        (
            "turn=-15",
            &[
                "turn=\u{2212}15",
                "turn=%E2%88%9215",
                "turn=-15°",
                "turn=-1.5e+1",
                "turn=-1.5e%201",
            ],
        ),
        (
            "extra=center,midpoints",
            &[
                "extra=centre;midpoints",
                "extra=Midpoints+Center",
                "extra=both",
            ],
        ),
        (
            "n=5&rule=no-neighbor",
            &[
                "n=5&rule=No-Neighbour",
                "n=5&ban=-1,+1,1;",
                "n=5&rule=no neighbor",
                "n=5&ban=1,-1&rule=no-neighbor",
            ],
        ),
        (
            "rule=no-triple",
            &["ban=0&when=repeat", "rule=no-repeat&when=repeat"],
        ),
        ("n=5&rule=no-neighbor", &["when=always&preset=star"]),
        ("n=5&rule=no-triple", &["preset=star&ban=0"]),
        ("ban=;0", &["ban=%3B0;"]),
        (
            "count=10M",
            &[
                "count=10m",
                "count=1e7",
                "count=10,000,000",
                "count=10000k",
                "count=0.01G",
            ],
        ),
        ("count=1100", &["count=1.1k", "count=1,1k", "count=1,100"]),
        ("seed=18446744073709551615", &["seed=18446744073709551615."]),
        (
            "color=vertex&bg=ffaa00",
            &[
                "Colour=Vertex&bg=FA0",
                "color=vertex&bg=#fa0",
                "bg=%23ffaa00&color=vertex#x",
            ],
        ),
        (
            "solid=cube&camera=30,-20",
            &[
                "Solid=Cube&camera=30°, −20°",
                "solid=cube&camera=30,-20&shade=solid&spin=off",
            ],
        ),
        (
            "solid=cube&spin=15",
            &["solid=cube&spin=on", "solid=cube&spin"],
        ),
        ("solid=cube&shade=xray", &["solid=cube&shade=X-ray"]),
        (
            "view=0.1234567890123456,-1,1e-12",
            &["view=0.1234567890123456, -1, 0.000000000001"],
        ),
    ];
    for (clean, forms) in cases {
        for form in forms.iter().chain([clean]) {
            assert_eq!(
                (read(form).to_string(), read(form).warnings()),
                (clean.to_string(), &[][..]),
                "{form}"
            );
        }
    }
}

#[test]
fn a_bad_value_names_its_key_itself_and_what_is_allowed() {
    for (key, allowed, values) in [
        ("n", "2 to 64", &["1", "65", "3.5", "five", "", "-3"][..]),
        (
            "r",
            "below 2",
            &[
                "0", "2", "-0.5", "NaN", "Infinity", "1/0", "0.5;0.5", "1 2", "1e999", "<b>",
            ],
        ),
        (
            "points",
            "pairs",
            &["0,0", "0,0;1", "0,0;1,1,1", "0,0;nan,1", "0,0;1e301,0"],
        ),
        (
            "weights",
            "3 numbers",
            &["1;2", "0;0;0", "1;-1;1", "1", "1;;1"],
        ),
        ("weights", "1e-30", &["1;1;1e-40"]),
        ("ban", "3 lists", &["0;0;0;0", "0.5", "x", "1,,2"]),
        ("rule", "no-repeat", &["none-of-these"]),
        ("preset", "sierpinski", &["serpinsky"]),
        ("julia", "re,im", &["1", "1,2,3"]),
        ("view", "cx,cy,h", &["0,0", "0,0,0", "0,0,-1"]),
        ("count", "1e12", &["0", "1.5", "2T", "-1", "many"]),
        (
            "seed",
            "18446744073709551615",
            &["18446744073709551616", "-1", "1.5"],
        ),
        ("bg", "hex", &["red", "12345", "ééé"]),
        ("palette", "ember", &["plaid"]),
        ("exposure", "-10 to 10", &["11"]),
        (
            "ifs",
            "Map 2 has 3 numbers, not 7",
            &["1,0,0,1,0,0,1;1,2,3"],
        ),
        ("ifs", "as those of ifs3 do", &["1,0,0,0,1,0,0,0,1,0,0,0,1"]),
        (
            "ifs3",
            "Map 1 has no commas",
            &["1 0 0 0 1 0 0 0 1 0 0 0 1"],
        ),
        ("solid", "dodecahedron", &["sphere", "4"]),
        ("camera", "yaw,pitch", &["30", "1,2,3", "nan,0"]),
        ("shade", "xray", &["matte"]),
        ("spin", "degrees a second", &["361", "fast"]),
    ] {
        for value in values {
            let error = format!("{key}={value}&gamma=1")
                .parse::<Link>()
                .expect_err(value);
            let message = error.to_string();
            let shown = value.trim_end_matches('>');
            assert!(
                error.key() == Some(key)
                    && message.contains(&format!("{key}={shown}"))
                    && message.contains(allowed),
                "{message}"
            );
        }
    }
}

#[test]
fn what_is_ignored_gets_a_warning() {
    for (text, mention) in [
        ("weigths=1", "“weights”"),
        ("ratio=0.4", "“r”"),
        ("pallete=ink", "“palette”"),
        ("n=4&n=5", "more than once"),
        ("julia=0,1&r=0.4", "r has no effect"),
        ("n=4&points=0,0;1,1", "n has no effect"),
        ("turn=10,20", "10.2"),
        ("n=4&solid=cube", "n has no effect"),
        ("n=4&camera=30,20", "needs a game in space"),
    ] {
        assert!(
            matches!(read(text).warnings(), [only] if only.contains(mention)),
            "{text}: {:?}",
            read(text).warnings()
        );
    }
}

#[test]
fn what_is_too_large_is_refused() {
    assert!(
        format!("n=5&{}", "&".repeat(65_533))
            .parse::<Link>()
            .unwrap_err()
            .to_string()
            .contains("64 KiB")
    );
    assert_eq!(
        read(&format!("n=5{}", "&".repeat(65_533))).to_string(),
        "n=5"
    );
    assert!(
        "n=33&ban=0;0;0"
            .parse::<Link>()
            .unwrap_err()
            .to_string()
            .contains("2^20")
    );
    assert_eq!(read("n=32&ban=0;0;0").to_string(), "n=32&ban=0;0;0");
}

#[test]
fn each_preset_is_the_link_it_stands_for() {
    for preset in PRESETS {
        assert_eq!(read(&format!("preset={}", preset.name)), read(preset.link));
        assert!(read(preset.link).warnings().is_empty());
        assert_eq!(
            PRESETS
                .iter()
                .filter(|other| other.title == preset.title)
                .count(),
            1
        );
    }
}

fn number() -> impl Strategy<Value = f64> {
    prop_oneof![
        -3.0..3.0,
        (-999..999, 1..99).prop_map(|(a, b)| f64::from(a) / f64::from(b)),
        (-1.0..1.0, -300..300).prop_map(|(m, e): (f64, i32)| m * 10f64.powi(e))
    ]
}

fn join<T: ToString>(items: &[T], separator: &str) -> String {
    items
        .iter()
        .map(T::to_string)
        .collect::<Vec<_>>()
        .join(separator)
}

prop_compose! {
    fn valid_link()(n in 2..9usize)(
        points in prop::option::of(prop::collection::vec((number(), number()), n)),
        r in prop::collection::vec(0.001..1.999, n),
        turn in number(),
        weights in prop::collection::vec(1..1000, n),
        ban in prop::collection::vec(prop::collection::vec(-9..9, 0..3), 0..4),
        when in "always|repeat",
        view in (number(), number(), 1e-12..9.0),
        (count, seed, bg) in (1..=1_000_000_000_000u64, any::<u64>(), "[0-9a-f]{6}|transparent"),
        is_kept in prop::collection::vec(any::<bool>(), 10),
        n in Just(n),
    ) -> String {
        let shape = match points {
            Some(points) => format!("points={}", join(&points.iter().map(|(x, y)| format!("{x:e},{y:e}")).collect::<Vec<_>>(), ";")),
            None => format!("n={n}"),
        };
        let ban = join(&ban.iter().map(|list| join(list, ",")).collect::<Vec<_>>(), ";");
        let rest = [
            format!("r={}", join(&r, ";")), format!("turn={turn:e}"), format!("weights={}", join(&weights, ";")),
            format!("ban={ban}"), format!("when={when}"), format!("view={:e},{:e},{}", view.0, view.1, view.2),
            format!("count={count}"), format!("seed={seed}"), format!("bg={bg}"), "color=vertex&speed=2.5&markers=on".into(),
        ];
        rest.iter().zip(is_kept).filter(|(_, is_kept)| *is_kept).fold(shape, |link, (pair, _)| link + "&" + pair)
    }
}

prop_compose! {
    fn valid_link_in_space()(
        solid in "tetrahedron|cube|octahedron|icosahedron|dodecahedron",
        points in prop::collection::vec([number(), number(), number()], 2..9),
        maps in prop::collection::vec(prop::collection::vec(-3.0..3.0, 12), 1..4),
        kind in 0..3,
        (yaw, pitch, spin) in (number(), number(), -360.0..360.0),
        rest in "(&shade=xray)?(&rule=no-neighbor)?(&start=1,2,3)?(&rotate=9)?",
    ) -> String {
        let points: Vec<String> = points.iter().map(|[x, y, z]| format!("{x:e},{y:e},{z:e}")).collect();
        let maps: Vec<String> = maps.iter().map(|map| join(map, ",") + ",1").collect();
        let game = [format!("solid={solid}"), format!("points={}", join(&points, ";")), format!("ifs3={}", join(&maps, ";"))];
        format!("{}&camera={yaw:e},{pitch:e}&spin={spin}{rest}", game[kind as usize])
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn links_round_trip_and_survive_markdown(text in prop_oneof![3 => valid_link(), 1 => valid_link_in_space()]) {
        let link = read(&text);
        let written = link.to_string();
        prop_assert_eq!(&read(&written), &link);
        prop_assert!(written.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"=&,;./-".contains(&byte)), "{}", written);
        prop_assert!(written.bytes().last().is_none_or(|byte| byte.is_ascii_alphanumeric()), "{}", written);
    }

    #[test]
    fn numbers_are_kept_to_the_last_bit(x in number()) {
        let written = read(&format!("view={x:e},0,1")).to_string();
        let text = written["view=".len()..].split(',').next().unwrap();
        let parts: Vec<f64> = text.split('/').map(|part| part.parse().unwrap()).collect();
        prop_assert_eq!(parts[0] / parts.get(1).unwrap_or(&1.0), x);
    }

    #[test]
    fn no_text_panics_the_parser(
        text in prop_oneof![
            any::<String>(),
            "([?#&]?(n|r|points|ban|rule|weights|view|count|bg|preset|turn|julia|solid|ifs3|camera|spin|amp;)=?([-+.,;:/%eé−kM# ]|[0-9]{1,3}|opt|star|cube){0,9}){0,5}",
        ]
    ) {
        match text.parse::<Link>() {
            Ok(link) => prop_assert_eq!(read(&link.to_string()).to_string(), link.to_string()),
            Err(error) => prop_assert!(error.key().is_some_and(|key| error.to_string().contains(key))),
        }
    }
}
