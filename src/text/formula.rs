//! The clauses that describe a game's formulas.

use crate::math::formula::{Formula, Variable, format_list};
use crate::model::polygon::Polygon;

/// A longer formula would not fit in a caption, so it is only mentioned.
const MAX_QUOTED_LENGTH: usize = 48;

/// How a formula's signs are written in a sentence. Longer signs come before their parts.
const TYPOGRAPHY: [(&str, &str); 10] = [
    ("<=", " ≤ "),
    (">=", " ≥ "),
    ("!=", " ≠ "),
    ("<", " < "),
    (">", " > "),
    ("=", " = "),
    ("*", "·"),
    ("-", "−"),
    (",", ", "),
    (";", " or "),
];

/// The clauses for a polygon that has a `map`. `target` says how one is selected, as in "a random
/// corner".
pub fn map_clauses(polygon: &Polygon, target: &str, is_random: bool) -> Vec<String> {
    let quoted = quote(&polygon.map);
    let main_clause = match (&quoted, polygon.map.len()) {
        (Some(text), _) => format!("Jump from z to {text}"),
        (None, 1) => "Jump by a formula".into(),
        (None, count) => format!("Jump by one of {count} formulas"),
    };

    let mut clauses = vec![main_clause];
    if quoted.is_some() && polygon.map.iter().any(|formula| formula.uses(Variable::T)) {
        clauses.push(format!("where t is {target}"));
    } else if polygon.map.len() > 1 && is_random {
        clauses.push("at random".into());
    } else if polygon.depends_on_choice() {
        clauses.push(format!("according to {target}"));
    }
    clauses
}

pub fn allow_clause(condition: &Formula) -> String {
    let quoted = quote(std::slice::from_ref(condition));
    format!(
        "only if {}",
        quoted.as_deref().unwrap_or("a condition holds")
    )
}

fn quote(formulas: &[Formula]) -> Option<String> {
    let mut text = format_list(formulas);
    if text.len() > MAX_QUOTED_LENGTH {
        return None;
    }
    for (sign, typeset) in TYPOGRAPHY {
        text = text.replace(sign, typeset);
    }
    Some(text)
}
