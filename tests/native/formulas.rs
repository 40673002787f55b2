//! Tests formulas in links against the standard library's arithmetic.

use std::f64::consts::PI;

use chaos_game::Link;

use crate::support::pictures::{canonical, parse_canonical_number};
use crate::support::reference_3d::PHI;

/// The value of a formula, or `None` if it is refused. It is read back from `start`, which takes
/// any number.
fn evaluate(formula: &str) -> Option<f64> {
    let link: Link = format!("start=0,{formula}").parse().ok()?;
    let written = link.to_string();
    Some(parse_canonical_number(&written["start=0,".len()..]))
}

#[track_caller]
fn assert_all_equal(expected: f64, formulas: &[&str]) {
    for formula in formulas {
        let value = evaluate(formula).unwrap_or_else(|| panic!("{formula} is refused"));
        assert!((value - expected).abs() < 1e-15, "{formula} is {value}");
    }
}

#[test]
fn formulas_follow_the_usual_rules() {
    assert_all_equal(
        1.0 / PHI,
        &[
            "1/phi",
            "1/φ",
            "PHI-1",
            "(sqrt(5)−1)/2",
            "(√5 - 1) ÷ 2",
            "2sin(18°)",
            "2*cos(2π/5)",
        ],
    );
    assert_all_equal(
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
    );
    assert_all_equal(-4.0, &["-2^2", "-2**2", "-(2)(2)", "2^3^0*-2", "-1/2^-2"]);
    assert_all_equal(
        3f64.sqrt() / 2.0,
        &[
            "√3/2",
            "sin(pi/3)",
            "tan(60°)/2",
            "3^.5/2",
            "%E2%88%9A3%2F2",
        ],
    );
    assert_all_equal(1f64.sin() + PI, &["sin(1)+pi"]);
}

#[test]
fn special_angles_give_exact_values() {
    assert_eq!(evaluate("cos(pi/2)"), Some(0.0));
    assert_eq!(evaluate("sin(pi/6)"), Some(0.5));
    assert_eq!(evaluate("tan(pi/4)"), Some(1.0));
}

#[test]
fn an_undefined_or_ambiguous_formula_is_refused() {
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
        assert_eq!(evaluate(formula), None, "{formula}");
    }
    for link in ["count=1+2k", "count=1+000"] {
        assert!(link.parse::<Link>().is_err(), "{link}");
    }
}

#[test]
fn nesting_is_bounded() {
    let nested = |depth: usize| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(evaluate(&nested(31)), Some(1.0));
    assert_eq!(evaluate(&nested(32)), None);
    assert_eq!(evaluate(&nested(30_000)), None);
    assert_eq!(evaluate(&("√".repeat(20_000) + "1")), None);
    assert_eq!(evaluate(&("1^".repeat(30_000) + "1")), None);
}

#[test]
fn any_key_takes_a_formula_and_only_unmatched_brackets_are_dropped() {
    for (typed, expected) in [
        ("r=sqrt(0.36)", "r=0.6"),
        ("(n=5&r=sqrt(0.36)).", "n=5&r=0.6"),
        ("r=3/(4+1)&n=(5))", "n=5&r=0.6"),
        (
            "n=2+2&weights=1;2^1;(3);4&count=2^10&seed=2^32",
            "n=4&weights=1;2;3;4&count=1024&seed=4294967296",
        ),
    ] {
        assert_eq!(canonical(typed), expected);
    }
}
