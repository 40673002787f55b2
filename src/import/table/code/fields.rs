//! Joins to each map the values that stand apart from its linear part, such as its shift and odds.
//!
//! A field has a value for each map: either a name that occurs once for each, as in `b1, b2, b3`,
//! or one list with an item for each.

use std::collections::BTreeSet;

use super::tree::{Node, Shape};
use crate::import::error::ParseError;
use crate::import::table::quantity::Quantity;
use crate::model::excerpt;

/// Limits the quadratic time that grouping takes. Fields with known names have twice this room.
const MAX_FIELDS: usize = 64;

/// Each map starts with its linear part. The nodes of `others` that are no field are left out.
pub fn attach_fields(maps: &mut [Vec<Node>], others: &[&Node]) -> Result<(), ParseError> {
    let mut unattached = Vec::new();
    for mut field in group_by_name(others, &maps[0][0]) {
        sort_by_index(&mut field);
        let first = field[0];
        // A line may have both a row number and odds.
        let has_two_per_map = first.name.is_empty() && field.len() == 2 * maps.len();

        if field.len() == 1 && has_item_per_map(first, maps.len()) {
            for (map, item) in maps.iter_mut().zip(first.items()) {
                let name = first.name.clone();
                map.push(Node {
                    name,
                    ..item.clone()
                });
            }
        } else if field.len() == maps.len() || has_two_per_map {
            let values = field.chunks(field.len() / maps.len());
            for (map, values) in maps.iter_mut().zip(values) {
                map.extend(values.iter().copied().cloned());
            }
        } else if is_required(&field, maps) {
            return Err(count_error(&field, maps));
        } else {
            unattached.extend(field);
        }
    }
    attach_numbered_shifts(maps, &unattached);
    Ok(())
}

/// With `A1, b1, A2`, this gives `b1` to `A1`, so that the missing shift is reported for `A2`.
fn attach_numbered_shifts(maps: &mut [Vec<Node>], nodes: &[&Node]) {
    let is_shift = |node: &Node| node.shape() == Shape::Vector(2);
    for map in maps {
        let index = map[0].name.index;
        let is_numbered_matrix = index.is_some() && map[0].shape() == Shape::Matrix(2, 2);
        if !is_numbered_matrix || map.iter().any(is_shift) {
            continue;
        }
        let shift = nodes
            .iter()
            .find(|node| node.name.index == index && is_shift(node));
        if let Some(&shift) = shift {
            map.push(shift.clone());
        }
    }
}

/// Puts `A2, A1` in order. Has no effect unless all nodes have one name, with distinct indices.
pub fn sort_by_index(nodes: &mut [&Node]) {
    let indices: BTreeSet<_> = nodes.iter().map(|node| node.name.index).collect();
    let has_one_name = nodes
        .iter()
        .all(|node| node.name.text == nodes[0].name.text);
    if has_one_name && indices.len() == nodes.len() {
        nodes.sort_by_key(|node| node.name.index);
    }
}

fn group_by_name<'a>(nodes: &[&'a Node], linear_part: &Node) -> Vec<Vec<&'a Node>> {
    // Among keys such as `a = 0.5`, one whose value is a word is kept, so that it is reported.
    let has_keys = linear_part.is_number();
    let is_value = |node: &&&Node| node.number_count() > 0 || (has_keys && node.name.is_known());

    let mut fields: Vec<Vec<&Node>> = Vec::new();
    for &node in nodes.iter().filter(is_value) {
        let room = if node.name.is_known() {
            2 * MAX_FIELDS
        } else {
            MAX_FIELDS
        };
        if let Some(field) = fields
            .iter_mut()
            .find(|field| is_same_field(field[0], node))
        {
            field.push(node);
        } else if fields.len() < room {
            fields.push(vec![node]);
        }
    }
    fields
}

fn is_same_field(first: &Node, second: &Node) -> bool {
    let are_odds = first.name.is(Quantity::Odds) && second.name.is(Quantity::Odds);
    (are_odds || first.name.text == second.name.text) && first.items().len() == second.items().len()
}

/// A list of settings, or a call, may be as long by chance.
fn has_item_per_map(list: &Node, map_count: usize) -> bool {
    let is_array =
        list.shape() != Shape::Other && (!list.name.is_empty() || list.callee().is_empty());
    list.items().len() == map_count && (is_array || list.name.is_known())
}

/// Whether the maps would be wrong without the field.
fn is_required(field: &[&Node], maps: &[Vec<Node>]) -> bool {
    let first = field[0];
    let has_keys = maps[0][0].is_number();
    if has_keys && first.name.column.is_some_and(|column| !column.is_only_3d()) {
        return true;
    }

    // A program may also have a single `offset` for its picture, or a point `p`.
    let is_setting = field.len() == 1 && first.is_number() && maps.len() > 2;
    let is_point = field.len() == 1 && first.name.text == "p" && first.sum() == 0.0;
    let is_part = first.name.is(Quantity::Odds) || first.name.is(Quantity::Shift);
    is_part && !is_setting && !is_point
}

fn count_error(field: &[&Node], maps: &[Vec<Node>]) -> ParseError {
    let name = excerpt(&field[0].name.text);
    let map_count = maps.len();
    if let [list] = field
        && list.as_list().is_some()
    {
        let length = list.items().len();
        let reason = format!(
            "“{name}” has {length} values, and there are {map_count} maps. Give one for each"
        );
        return ParseError::at_line(list.line, reason);
    }
    if let Some(extra) = field.get(map_count) {
        let reason =
            format!("there are more “{name}” than the {map_count} maps. Give one for each");
        return ParseError::at_line(extra.line, reason);
    }

    // The first map whose value comes only after the start of the next map, or else the last.
    let line = |index: usize| maps[index][0].line;
    let is_late = |&index: &usize| field[index].line >= line(index + 1);
    let index = (0..field.len()).find(is_late).unwrap_or(field.len());
    ParseError::at_line(line(index), format!("this map has no “{name}”"))
}
