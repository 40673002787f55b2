//! Moves lists to where their names are used, as in `maps = [(A1, b1), (A2, b2)]`.

use std::collections::{BTreeMap, BTreeSet};

use super::count::has_coefficient_lists;
use super::tree::{Node, Shape, Value};
use super::variables::axis_of;
use crate::import::table::quantity::Quantity;

/// The size of a 4 × 4 matrix and its odds. It bounds how much one use of a name can add.
const MAX_CELLS: usize = 17;
/// Far more than the parts of the largest system.
const MAX_USES: usize = 4096;

/// A name can be used by the later siblings of its definition, at any depth.
pub fn resolve_references(nodes: &mut Vec<Node>) {
    resolve_among(nodes, &mut 0);
}

fn resolve_among(nodes: &mut Vec<Node>, use_count: &mut usize) {
    // These lists are read by their names, which moving them would lose.
    if has_coefficient_lists(nodes) {
        return;
    }
    let mut scope = Scope {
        definitions: BTreeMap::new(),
        used_positions: BTreeSet::new(),
        use_count,
    };
    for (position, node) in nodes.iter_mut().enumerate() {
        if let Value::List(list) = &mut node.value {
            resolve_among(&mut list.items, scope.use_count);
        }
        scope.substitute(node);
        if is_definition(node) {
            let definition = (position, node.clone());
            scope
                .definitions
                .insert(node.name.written.clone(), definition);
        }
    }

    let mut positions = 0..;
    nodes.retain(|_| {
        positions
            .next()
            .is_some_and(|it| !scope.used_positions.contains(&it))
    });
}

fn is_definition(node: &Node) -> bool {
    let is_array = matches!(node.shape(), Shape::Vector(_) | Shape::Matrix(..));
    let is_variable = !node.name.is_empty() && axis_of(&node.name.written).is_none();
    is_variable && is_array && node.is_numeric() && node.cells().len() <= MAX_CELLS
}

struct Scope<'a> {
    /// Each name's list, and its position among its siblings.
    definitions: BTreeMap<String, (usize, Node)>,
    used_positions: BTreeSet<usize>,
    use_count: &'a mut usize,
}

impl Scope<'_> {
    /// The arguments of a call stay as they are, since it may be any calculation.
    fn substitute(&mut self, node: &mut Node) {
        let Value::List(list) = &mut node.value else {
            return;
        };
        if !list.callee.is_empty() {
            return;
        }
        for item in &mut list.items {
            let definition = item
                .as_cell()
                .and_then(|cell| self.definitions.get(&cell.text));
            if let Some((position, definition)) = definition
                && *self.use_count < MAX_USES
            {
                *self.use_count += 1;
                // Odds also stay beside the maps, in case this use is not the one that joins them.
                if !definition.name.is(Quantity::Odds) {
                    self.used_positions.insert(*position);
                }
                item.value = definition.value.clone();
            } else {
                self.substitute(item);
            }
        }
    }
}
