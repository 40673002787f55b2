//! Warns of the numbers in a text that are in none of its maps.

use std::collections::BTreeMap;

use super::systems::{Contents, System};
use super::tree::Node;
use crate::import::affine::MAX_WARNINGS;

/// Returns `None` also if a system is broken, since it is not known which numbers it has.
pub fn unused_numbers_warning(nodes: &[Node], systems: &[System]) -> Option<String> {
    let mut used = BTreeMap::new();
    for system in systems {
        match system.contents.as_ref().ok()? {
            Contents::Maps(maps) => count_by_line(maps.iter().flatten(), &mut used),
            Contents::Coefficients(lists) => count_by_line(lists, &mut used),
        }
    }
    let mut all = BTreeMap::new();
    count_by_line(nodes, &mut all);
    all.retain(|line, count| used.get(line) < Some(count));

    let mut lines: Vec<String> = all
        .keys()
        .take(MAX_WARNINGS)
        .map(usize::to_string)
        .collect();
    if all.len() > MAX_WARNINGS {
        lines.push("…".into());
    }
    let noun = match lines.len() {
        0 => return None,
        1 => "Line",
        _ => "Lines",
    };
    let lines = lines.join(", ");
    Some(format!(
        "{noun} {lines}: numbers that are not part of a map were passed over."
    ))
}

fn count_by_line<'a>(
    nodes: impl IntoIterator<Item = &'a Node>,
    counts: &mut BTreeMap<usize, usize>,
) {
    for node in nodes {
        node.for_each_cell(&mut |cell| {
            if cell.is_number() || cell.has_decimal_point() {
                *counts.entry(cell.line).or_default() += 1;
            }
        });
    }
}

/// A program that has an equation in each branch has its odds in the conditions.
pub fn conditions_warning(text: &str, first_line: usize) -> Option<String> {
    let is_condition = |line: &str| {
        let has_keyword = line.contains("if ") || line.contains("if(");
        has_keyword && line.contains(['<', '>'])
    };
    let line = first_line + text.lines().position(is_condition)?;
    Some(format!(
        "Line {line}: odds in the conditions of a program are not read."
    ))
}
