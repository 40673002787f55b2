//! Property tests of links: they survive a round trip exactly, and no text makes the parser panic.

use chaos_game::Link;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::pictures::{canonical, parse, parse_canonical_number};

/// Ordinary numbers, simple fractions, and numbers of any magnitude.
fn number() -> impl Strategy<Value = f64> {
    let fraction =
        |(numerator, denominator): (i32, i32)| f64::from(numerator) / f64::from(denominator);
    let scientific = |(mantissa, exponent): (f64, i32)| mantissa * 10f64.powi(exponent);
    prop_oneof![
        -3.0..3.0,
        (-999..999, 1..99).prop_map(fraction),
        (-1.0..1.0, -300..300).prop_map(scientific),
    ]
}

fn join<T: ToString>(items: &[T], separator: &str) -> String {
    let items: Vec<String> = items.iter().map(T::to_string).collect();
    items.join(separator)
}

/// The value of a `points` key.
fn points_text<const N: usize>(points: &[[f64; N]]) -> String {
    let point_text = |point: &[f64; N]| point.map(|value| format!("{value:e}")).join(",");
    let points: Vec<String> = points.iter().map(point_text).collect();
    points.join(";")
}

prop_compose! {
    fn valid_2d_link()(n in 2..9usize)(
        points in prop::option::of(vec([number(), number()], n)),
        ratios in vec(0.001..1.999, n),
        turn in number(),
        weights in vec(1..1000, n),
        bans in vec(vec(-9..9, 0..3), 0..4),
        when in "always|repeat",
        (x, y, half_side) in (number(), number(), 1e-12..9.0),
        (count, seed, bg) in (1..=1_000_000_000_000u64, any::<u64>(), "[0-9a-f]{6}|transparent"),
        is_included in vec(any::<bool>(), 10),
        n in Just(n),
    ) -> String {
        let bans: Vec<String> = bans.iter().map(|offsets| join(offsets, ",")).collect();
        let optional_pairs = [
            format!("r={}", join(&ratios, ";")),
            format!("turn={turn:e}"),
            format!("weights={}", join(&weights, ";")),
            format!("ban={}", bans.join(";")),
            format!("when={when}"),
            format!("view={x:e},{y:e},{half_side}"),
            format!("count={count}"),
            format!("seed={seed}"),
            format!("bg={bg}"),
            "color=vertex&speed=2.5&markers=on".into(),
        ];

        let mut link = match points {
            Some(points) => format!("points={}", points_text(&points)),
            None => format!("n={n}"),
        };
        for (pair, is_included) in optional_pairs.iter().zip(is_included) {
            if is_included {
                link = format!("{link}&{pair}");
            }
        }
        link
    }
}

prop_compose! {
    fn valid_3d_link()(
        solid in "tetrahedron|cube|octahedron|icosahedron|dodecahedron",
        points in vec([number(), number(), number()], 2..9),
        maps in vec(vec(-3.0..3.0, 12), 1..4),
        kind in 0..3,
        (yaw, pitch, spin) in (number(), number(), -360.0..360.0),
        other_pairs in "(&shade=xray)?(&rule=no-neighbor)?(&start=1,2,3)?(&rotate=9)?",
    ) -> String {
        let maps: Vec<String> = maps.iter().map(|map| join(map, ",") + ",1").collect();
        let game = match kind {
            0 => format!("solid={solid}"),
            1 => format!("points={}", points_text(&points)),
            _ => format!("ifs3={}", maps.join(";")),
        };
        format!("{game}&camera={yaw:e},{pitch:e}&spin={spin}{other_pairs}")
    }
}

/// A number's formula, with every part in brackets.
fn formula() -> impl Strategy<Value = String> {
    let leaf = prop_oneof![
        "[zxytksjdrnuvabci]|pi|φ",
        number().prop_map(|value| format!("{value:e}")),
    ];
    leaf.prop_recursive(5, 40, 3, |inner| {
        let function = "-|sqrt|abs|conj|exp|sinh|floor";
        prop_oneof![
            (inner.clone(), "[-+*/^,]?", inner.clone())
                .prop_map(|(a, sign, b)| format!("(({a}){sign}({b}))")),
            (function, inner.clone()).prop_map(|(name, a)| format!("{name}({a})")),
            inner.clone().prop_map(|a| format!("({a})°")),
            (condition(inner.clone()), inner.clone(), inner)
                .prop_map(|(test, a, b)| format!("if({test},{a},{b})")),
        ]
    })
}

fn condition(number: BoxedStrategy<String>) -> impl Strategy<Value = String> {
    let comparison =
        (number.clone(), "[<>]=?|!?=", number).prop_map(|(a, sign, b)| format!("{a}{sign}{b}"));
    let joined = "\\) (and|or) (not )?\\(";
    (comparison, prop::option::of(("(not )?", joined))).prop_map(|(test, join)| match join {
        Some((not, join)) => format!("{not}({test}{join}x<0 or y<0)"),
        None => test,
    })
}

prop_compose! {
    fn valid_formula_link()(
        map in formula(),
        allow in condition(formula().boxed()),
        (re, im) in (number(), number()),
    ) -> String {
        format!("n=5&map={map};t;z;a;t&allow={allow}&a=({re:e},{im:e})")
    }
}

fn valid_mobius_link() -> impl Strategy<Value = String> {
    let complex = || (-3.0..3.0, -3.0..3.0).prop_map(|(x, y): (f64, f64)| format!("({x},{y})"));
    let circle = (-9.0..9.0, -9.0..9.0, 0.1..3.0);
    let circle = circle.prop_map(|(x, y, radius): (f64, f64, f64)| format!("{x},{y},{radius}"));
    let map = prop::collection::vec(complex(), 4).prop_map(|row| row.join(","));
    prop_oneof![
        prop::collection::vec(circle, 3..6).prop_map(|list| format!("circles={}", list.join(";"))),
        prop::collection::vec(map, 2..4).prop_map(|list| format!("group={}", list.join(";"))),
        (complex(), complex()).prop_map(|(a, b)| format!("traces={a},{b}&weights=1;2;3;4")),
    ]
}

fn valid_link() -> impl Strategy<Value = String> {
    prop_oneof![3 => valid_2d_link(), 1 => valid_3d_link(), 2 => valid_formula_link(), 1 => valid_mobius_link()]
}

/// Any text at all, and text that is made of the parts of links.
fn arbitrary_text() -> impl Strategy<Value = String> {
    prop_oneof![
        any::<String>(),
        concat!(
            "([?#&]?",
            "(n|r|points|ban|rule|weights|view|count|bg|preset|turn|julia|solid|ifs3|camera|spin|amp;)=?",
            "([-+.,;:/%eé−kM# ]|[0-9]{1,3}|opt|star|cube){0,9}",
            "){0,5}",
        ),
        "(map|allow)=([-+*/^(),;<>=!°√é😀 ]|[0-9.e]{1,3}|[a-z]|sin|if|mod|and|not){0,12}",
    ]
}

/// Markdown leaves these characters alone, and its autolinking drops punctuation from the end of an
/// address.
fn survives_markdown(link: &str) -> bool {
    let is_safe = |byte: u8| byte.is_ascii_alphanumeric() || b"=&,;./-%".contains(&byte);
    let ends_safely = link
        .bytes()
        .last()
        .is_none_or(|byte| byte.is_ascii_alphanumeric());
    link.bytes().all(is_safe) && ends_safely
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn links_round_trip_and_survive_markdown(text in valid_link()) {
        let link = parse(&text);
        let written = link.to_string();
        prop_assert_eq!(parse(&written), link);
        prop_assert!(survives_markdown(&written), "{}", written);
    }

    #[test]
    fn numbers_are_kept_to_the_last_bit(x in number()) {
        let written = canonical(&format!("view={x:e},0,1"));
        let first_number = written["view=".len()..].split(',').next().unwrap();
        prop_assert_eq!(parse_canonical_number(first_number), x);
    }

    #[test]
    fn any_text_gives_a_link_or_an_error_that_names_a_key(text in arbitrary_text()) {
        match text.parse::<Link>() {
            Ok(link) => {
                let written = link.to_string();
                prop_assert_eq!(canonical(&written), written);
            }
            Err(error) => {
                let message = error.to_string();
                prop_assert!(error.key().is_some_and(|key| message.contains(key)));
            }
        }
    }
}
