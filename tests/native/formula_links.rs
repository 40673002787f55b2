//! Tests how `map`, `allow` and the knobs are read and written.

use crate::support::pictures::{canonical, error_of, parse};

/// The canonical link, without its escapes.
#[track_caller]
fn readable(link: &str) -> String {
    let mut text = canonical(link);
    for sign in "+*^()<>=! ".chars() {
        text = text.replace(&format!("%{:02X}", u32::from(sign)), &sign.to_string());
    }
    text
}

#[test]
fn a_formula_is_read_as_forgivingly_as_any_value() {
    for typed in [
        "map=z+0.9(t-z)/d",
        "MAP = Z + .9 × (T − Z) ÷ D",
        "map=z%2B0.9%28t-z%29%2Fd",
        "map=z%252B9e-1*(t-z)/d;",
        "map=z+++0.9+*+((t+-+z))+/+d",
        "(https://example.org/?map=z+0.90·(t-z)/d&amp;utm_source=x).",
    ] {
        assert_eq!(canonical(typed), "map=z%2B0.9%28t-z%29/d", "{typed}");
    }
    for typed in [
        "allow=d<=1 and not x=y",
        "allow=d+%3C%3D+1+and+not+x+==+y",
        "allow=(d≤1)and(not(x=y))",
        "allow=d&lt;=1 AND NOT x=y",
    ] {
        assert_eq!(readable(typed), "allow=d<=1 and not x=y", "{typed}");
    }
}

#[test]
fn the_canonical_form_keeps_just_the_brackets_that_matter() {
    for (typed, expected) in [
        ("(z-t)-(x-y)", "z-t-(x-y)"),
        ("z/(2*t)*(x*y)", "z/(2t)*(x*y)"),
        ("z--t+(-x)", "z+t+(-x)"),
        (
            "(-z)^2+-(t^2)+(z^2)^x+z^(2^-x)",
            "(-z)^2-t^2+(z^2)^x+z^2^-x",
        ),
        ("2*exp(z)*2*3", "2exp(z)*2*3"),
        ("2πi√z", "2pi*i*sqrt(z)"),
        ("((x),(1,y))", "(x,(1,y))"),
    ] {
        assert_eq!(readable(&format!("map={typed}")), format!("map={expected}"));
    }
}

#[test]
fn a_list_has_a_formula_for_each_target() {
    assert_eq!(readable("map=z/3;z/3+1"), "n=2&map=z/3;z/3+1");
    assert_eq!(readable("map=t;t;t;t"), "n=4&map=t");
    assert_eq!(
        readable("extra=center&map=t;t;t;z"),
        "extra=center&map=t;t;t;z"
    );
    let error = error_of("n=5&map=z;t").to_string();
    assert!(
        error.contains("2 formulas") && error.contains("5 targets"),
        "{error}"
    );
}

#[test]
fn the_default_formula_is_left_out() {
    assert_eq!(canonical("n=5&map=z + r*(t - z)"), "n=5");
}

#[test]
fn a_knob_is_any_complex_constant() {
    for (typed, expected) in [
        ("0,25", "&a=0.25"),
        ("30%", "&a=0.3"),
        ("1 − 2I", "&a=1-2i"),
        ("(0.5,2)", "&a=0.5+2i"),
        ("i/4", "&a=0.25i"),
        ("sqrt(-4)+1/3", "&a=1/3+2i"),
        ("exp(i*pi)", "&a=-1"),
        ("1", ""),
    ] {
        assert_eq!(
            readable(&format!("map=a&a={typed}")),
            format!("map=a{expected}")
        );
    }
    for bad in ["z", "1/0", "1,2,3", "1<2"] {
        assert_eq!(error_of(&format!("map=a&a={bad}")).key(), Some("a"));
    }
}

#[test]
fn a_key_that_cannot_apply_says_why() {
    for (link, expected, warning) in [
        (
            "map=t&turn=9",
            "map=t",
            "turn has no effect together with map",
        ),
        ("map=t&moves=0.5,0,1", "map=t", "moves has no effect"),
        ("map=t&jump=side", "map=t", "jump has no effect"),
        ("map=t&sweep=0.7", "map=t", "no formula uses “r”"),
        ("map=t&whole=on", "map=t", "whole has no effect"),
        ("map=t&goal=1", "map=t", "goal needs"),
        ("n=5&c=newsletter", "n=5", "no formula uses “c”"),
        ("julia=0,1&map=t", "julia=0,1", "map has no effect"),
        ("dice=lcg&allow=x<0", "dice=lcg", "allow has no effect"),
    ] {
        assert_eq!(canonical(link), expected);
        let warnings = parse(link).warnings().join(" ");
        assert!(warnings.contains(warning), "{link}: {warnings}");
    }
    for (link, key) in [
        ("solid=cube&map=t", "map"),
        ("solid=cube&allow=x<0", "allow"),
        ("map=t&kmer=2&sequence=gattaca", "kmer"),
    ] {
        assert_eq!(error_of(link).key(), Some(key));
    }
}

#[test]
fn an_error_points_at_its_place_and_suggests_a_name() {
    for (link, character, words) in [
        ("map=z+sni(z)", 3, "Did you mean “sin”?"),
        (
            "map=√z+Cojn(z)",
            4,
            "“Cojn” is not a known name. Did you mean “conj”?",
        ),
        ("map=ln(z)", 1, "“log”"),
        ("map=atan(z)", 1, "“arg”"),
        ("map=t;2xy;t", 4, "“x*y”"),
        ("map=z+r*(t-z", 5, "never closed"),
        ("map=z)+t", 2, "closes no bracket"),
        ("map=z*", 3, "must come next"),
        ("map=z t", 3, "Put a sign"),
        ("map=z/2t", 4, "two readings"),
        ("map=0,5z", 2, "decimal"),
        ("map=1.2.3", 1, "not a number"),
        ("map=sin z", 1, "sin(z)"),
        ("map=t+if(x<0,z)", 3, "if(condition, then, else)"),
        ("map=|z|", 1, "abs(z)"),
        ("map=z+w", 3, "only in allow"),
        ("map=2(x<0)", 2, "is a condition"),
        ("allow=x<0 and y", 9, "is a number"),
        ("allow=0<x<1", 4, "“and”"),
        ("julia=0,1&allow=1<d", 3, "no targets"),
        ("preset=fern&allow=r<1", 1, "polygon"),
    ] {
        let message = error_of(link).to_string();
        let place = format!("at character {character}:");
        assert!(
            message.contains(&place) && message.contains(words),
            "{message}"
        );
    }
}

#[test]
fn length_and_depth_are_limited() {
    let sum = |terms: usize| format!("map=-z{}", "+t".repeat(terms));
    assert!(sum(1999).parse::<chaos_game::Link>().is_ok());
    for terms in [2000, 30_000] {
        assert!(error_of(&sum(terms)).to_string().contains("limit is 4,000"));
    }

    let nested = |depth: usize| format!("map={}z{}", "sin(".repeat(depth), ")".repeat(depth));
    assert!(nested(31).parse::<chaos_game::Link>().is_ok());
    let negations = format!("allow={}x<0", "not ".repeat(9000));
    for link in [nested(32), nested(9000), negations] {
        assert!(error_of(&link).to_string().contains("31 deep"));
    }
}
