//! Formulas in links, against the standard library's arithmetic.

use std::f64::consts::PI;

use chaos_game::Link;

fn value(formula: &str) -> Option<f64> {
    let written = format!("start=0,{formula}")
        .parse::<Link>()
        .ok()?
        .to_string();
    let parts: Vec<f64> = written["start=0,".len()..]
        .split('/')
        .map(|part| part.parse().unwrap())
        .collect();
    Some(parts[0] / parts.get(1).unwrap_or(&1.0))
}

#[test]
fn formulas_follow_the_usual_rules() {
    let phi = (1.0 + 5f64.sqrt()) / 2.0;
    for (expected, formulas) in [
        (
            1.0 / phi,
            &[
                "1/phi",
                "1/φ",
                "PHI-1",
                "(sqrt(5)−1)/2",
                "(√5 - 1) ÷ 2",
                "2sin(18°)",
                "2*cos(2π/5)",
            ][..],
        ),
        (
            7.0,
            &[
                "1+2*3",
                "1%2B2*3",
                "1+++2+*+3",
                "1 + 2 × 3",
                "10-2-1",
                "28/2/2",
                "6--1",
                "1e+1-3",
                "(+1+6+)",
            ],
        ),
        (-4.0, &["-2^2", "-2**2", "-(2)(2)", "2^3^0*-2", "-1/2^-2"]),
        (
            3f64.sqrt() / 2.0,
            &[
                "√3/2",
                "sin(pi/3)",
                "tan(60°)/2",
                "3^.5/2",
                "%E2%88%9A3%2F2",
            ],
        ),
        (1f64.sin() + PI, &["sin(1)+pi"]),
    ] {
        for formula in formulas {
            assert!(
                value(formula).is_some_and(|value| (value - expected).abs() < 1e-15),
                "{formula}"
            );
        }
    }
    assert_eq!(
        [value("cos(pi/2)"), value("sin(pi/6)"), value("tan(pi/4)")],
        [Some(0.0), Some(0.5), Some(1.0)]
    );
}

#[test]
fn what_has_no_value_or_two_is_refused() {
    for formula in [
        "sqrt(-1)",
        "tan(pi/2)",
        "1/(1/0)",
        "9^999",
        "(1",
        "1)+2",
        "2*",
        "1 pi",
        "1/2pi",
        "sin pi/6",
        "3°",
    ] {
        assert_eq!(value(formula), None, "{formula}");
    }
    assert!(
        ["count=1+2k", "count=1+000"]
            .iter()
            .all(|link| link.parse::<Link>().is_err())
    );
}

#[test]
fn nesting_is_bounded() {
    let nested = |depth: usize| value(&format!("{}1{}", "(".repeat(depth), ")".repeat(depth)));
    assert_eq!(
        [nested(31), nested(32), nested(30_000)],
        [Some(1.0), None, None]
    );
    assert_eq!(
        [
            value(&("√".repeat(20_000) + "1")),
            value(&("1^".repeat(30_000) + "1"))
        ],
        [None, None]
    );
}

#[test]
fn any_key_takes_one_and_only_spare_brackets_are_punctuation() {
    for (typed, canonical) in [
        ("r=sqrt(0.36)", "r=0.6"),
        ("(n=5&r=sqrt(0.36)).", "n=5&r=0.6"),
        ("r=3/(4+1)&n=(5))", "n=5&r=0.6"),
        (
            "n=2+2&weights=1;2^1;(3);4&count=2^10&seed=2^32",
            "n=4&weights=1;2;3;4&count=1024&seed=4294967296",
        ),
    ] {
        assert_eq!(typed.parse::<Link>().unwrap().to_string(), canonical);
    }
}
