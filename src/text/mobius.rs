//! The words for a game of Möbius maps.

use super::numbers::{format_complex, format_rounded};
use crate::math::Point;
use crate::model::mobius::{Generators, MobiusGame};

/// The main clause, and any that qualify it.
pub fn mobius_clauses(game: &MobiusGame) -> Vec<String> {
    let mut clauses = jump_clauses(&game.generators);
    if !game.weights.is_uniform() {
        clauses.push("with loaded dice".into());
    }
    clauses
}

fn jump_clauses(generators: &Generators) -> Vec<String> {
    let maps = match generators {
        Generators::Circles(circles) => {
            let count = circles.len();
            return vec![
                format!("Reflect the point in one of {count} circles at random"),
                "always from its outside to its inside".into(),
            ];
        }
        Generators::Group(rows) if rows.len() == 1 => "a Möbius map or its inverse".into(),
        Generators::Group(rows) => format!("one of {} Möbius maps or their inverses", rows.len()),
        Generators::Traces(traces) => {
            let [ta, tb] = traces.map(format_trace);
            format!("the Möbius maps with traces {ta} and {tb}, or their inverses,")
        }
    };
    vec![
        format!("Send the point through {maps} at random"),
        "never undoing the last jump".into(),
    ]
}

fn format_trace(trace: Point) -> String {
    if trace.y == 0.0 {
        format_rounded(trace.x).replace('-', "−")
    } else {
        format_complex(trace)
    }
}

pub fn choice_name(generators: &Generators, choice: usize) -> String {
    let inverse = generators.inverse_of(choice);
    match generators {
        Generators::Circles(_) => format!("circle {choice}"),
        _ if inverse < choice => format!("the inverse of map {inverse}"),
        _ => format!("map {choice}"),
    }
}
