//! Puts a formula's syntax error into words.

use super::suggestion::closest_match;
use crate::math::formula::{Constant, Fault, Function, MAX_NESTING, SyntaxError, Type, Variable};
use crate::model::{Error, Key, Named, excerpt};

/// What other notations call things, each with what to write here.
const OTHER_NAMES: [(&str, &str); 12] = [
    ("e", "exp(1)"),
    ("ln", "log"),
    ("rand", "u"),
    ("random", "u"),
    ("angle", "arg"),
    ("atan", "arg"),
    ("theta", "arg(z)"),
    ("dist", "d"),
    ("distance", "d"),
    ("pow", "^"),
    ("tau", "2pi"),
    ("ratio", "r"),
];

/// `text` is the key's value as it was typed.
pub fn formula_error(key: Key, text: &str, error: SyntaxError) -> Error {
    let culprit = excerpt(&text[error.span.clone()]);
    Error::in_value(key, text, error.span, explain(error.fault, &culprit))
}

fn explain(fault: Fault, culprit: &str) -> String {
    match fault {
        Fault::MissingValue if culprit.is_empty() => "A number or a name must come next.".into(),
        Fault::MissingValue | Fault::UnexpectedCharacter if !is_in_grammar(culprit) => {
            let hint = character_hint(culprit);
            format!("“{culprit}” has no meaning in a formula.{hint}")
        }
        Fault::MissingValue => format!("A number or a name must come before “{culprit}”."),
        Fault::UnexpectedCharacter if culprit == "," => {
            "A comma belongs in brackets, as in the point (x, y). Write a decimal as 0.5.".into()
        }
        Fault::UnexpectedCharacter if culprit == ")" => "This “)” closes no bracket.".into(),
        Fault::UnexpectedCharacter => format!("“{culprit}” cannot come here."),
        Fault::MissingOperator => format!("Put a sign, such as + or *, before “{culprit}”."),
        Fault::UnclosedBracket => "This “(” is never closed.".into(),
        Fault::InvalidNumber => format!("“{culprit}” is not a number that can be used."),
        Fault::UnknownName => {
            let suggestion = suggest(&culprit.to_ascii_lowercase());
            format!("“{culprit}” is not a known name. Did you mean “{suggestion}”?")
        }
        Fault::Unavailable(Variable::W) => {
            "“w”, the place where the jump lands, can be used only in `allow`.".into()
        }
        Fault::Unavailable(Variable::R) => "Only a polygon game has the ratio “r”.".into(),
        Fault::Unavailable(_) => format!("This game has no targets, and so no “{culprit}”."),
        Fault::InvalidCall(function) => {
            let name = function.name();
            format!("Write it as {name}({}).", example_arguments(function))
        }
        Fault::AmbiguousProduct => {
            "After a division, a product needs * or brackets: 1/2pi has two readings.".into()
        }
        Fault::ChainedComparison => "Join comparisons with “and”, as in 0<x and x<1.".into(),
        Fault::Expected(Type::Condition) => {
            format!("“{culprit}” is a number, but a condition is needed, such as d<1.")
        }
        Fault::Expected(Type::Number) => format!(
            "“{culprit}” is a condition, but a number is needed. if(condition, 1, 0) gives one."
        ),
        Fault::TooDeep => format!("Brackets and powers may be nested only {MAX_NESTING} deep."),
    }
}

/// Whether a character can be part of a formula somewhere.
fn is_in_grammar(character: &str) -> bool {
    character.starts_with(|c: char| c.is_ascii_alphanumeric() || "()*×·/÷^<>=≤≥≠,°".contains(c))
}

fn character_hint(character: &str) -> &'static str {
    match character {
        "|" => " For |z|, write abs(z).",
        "[" | "]" | "{" | "}" => " Use round brackets.",
        "²" | "³" => " For a power, write z^2.",
        "%" => " For a remainder, write mod(k, 2).",
        "&" => " Join conditions with “and”.",
        _ => "",
    }
}

fn example_arguments(function: Function) -> &'static str {
    match function {
        Function::If => "condition, then, else",
        Function::Min | Function::Max => "x, y",
        Function::Mod => "k, 2",
        _ => "z",
    }
}

fn suggest(word: &str) -> String {
    if let Some(&(_, name)) = OTHER_NAMES.iter().find(|&&(other, _)| other == word) {
        return name.into();
    }
    let is_value = |name| Variable::from_name(name).is_some() || name == Constant::I.name();
    if let Some((first, second)) = word.split_at_checked(1)
        && is_value(first)
        && is_value(second)
    {
        return format!("{first}*{second}");
    }

    let short_names = Variable::names().chain(Constant::names());
    let long_names = Function::names().chain(["pi", "phi"]);
    if word.len() == 1 {
        closest_match(word, short_names).into()
    } else {
        closest_match(word, long_names).into()
    }
}
