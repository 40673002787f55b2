//! Counts the maps in a node, which tells a map from a list of maps. Every map has one linear part:
//! a matrix, a row of all its coefficients, or keys such as `a` and `scale`.

use std::collections::{BTreeMap, BTreeSet};

use super::name::Name;
use super::tree::{Node, Shape};
use crate::import::affine::COEFFICIENTS_2D;
use crate::import::affine::score::is_total_probability;
use crate::import::table::labels::MIN_COLUMN_NAMES;
use crate::import::table::quantity::Quantity;

/// A 4 × 4 matrix and its probability.
const MAX_MAP_LENGTH: usize = 17;
/// With fewer known keys, a list is not a map. A color has two: `r` and `b`.
const MIN_KEYS_IN_MAP: usize = 3;

pub fn map_count(node: &Node) -> usize {
    use Quantity::{Matrix, Odds, Shift, Unrelated, XRow, YRow};
    if !node.is_numeric() || node.is_only_names() {
        return 0;
    }
    match (node.shape(), node.name.quantity) {
        (Shape::Scalar, _) | (_, Some(Unrelated)) => 0,
        (Shape::Vector(_) | Shape::Matrix(_, ..=4), Some(Shift | Odds | YRow)) => 0,
        (Shape::Vector(4), Some(Matrix)) | (Shape::Vector(3), Some(XRow)) => 1,
        (Shape::Vector(length), _) => usize::from(length >= COEFFICIENTS_2D),
        (Shape::Matrix(height, _), _) if has_map_per_row(node) => height,
        (Shape::Matrix(2..=4, 2..=4), _) => 1,
        _ => count_in_items(node.items()).max(usize::from(is_irregular_map(node))),
    }
}

/// Whether its name shows that each row of a narrow matrix belongs to another map.
pub fn has_map_per_row(node: &Node) -> bool {
    match node.shape() {
        Shape::Matrix(_, 3) => node.name.is(Quantity::XRow),
        // Under a name in the singular, 3 or 4 rows are one 3D map.
        Shape::Matrix(3 | 4, 4) => node.name.is(Quantity::Matrix) && node.name.text.ends_with('s'),
        Shape::Matrix(2 | 5.., 4) => node.name.is(Quantity::Matrix),
        _ => false,
    }
}

fn count_in_items(items: &[Node]) -> usize {
    if has_coefficient_lists(items) {
        return items.len();
    }
    let counts: Vec<usize> = items.iter().map(map_count).collect();
    let mut count: usize = counts.iter().sum();
    if count == 1
        && let Some(position) = counts.iter().position(|&count| count == 1)
    {
        let model = Model::new(&items[position], 1);
        let others = items[..position].iter().chain(&items[position + 1..]);
        count += others.filter(|item| model.is_incomplete_map(item)).count();
    }
    count.max(positions_of_repeated_key(items).len())
}

/// What the maps of a list look like, judging by one of them.
pub struct Model<'a> {
    name: &'a str,
    shape: Shape,
    has_keys: bool,
    map_count: usize,
}

impl<'a> Model<'a> {
    pub fn new(map: &'a Node, map_count: usize) -> Self {
        Self {
            name: &map.name.text,
            shape: map.shape(),
            has_keys: has_keys(map),
            map_count,
        }
    }

    /// Whether a list that has no linear part was meant as one more map.
    pub fn is_incomplete_map(&self, node: &Node) -> bool {
        // A whole row of unknown variables must be reported too.
        let is_full_row = node.items().len() >= COEFFICIENTS_2D;
        let has_known_keys = node
            .items()
            .iter()
            .any(|item| item.name.is_linear_coefficient());
        let may_be_map = node.number_count() > 0 || is_full_row || has_known_keys;
        if node.name.text != self.name || !may_be_map {
            return false;
        }
        match (node.shape(), self.shape) {
            // A flat 3 × 3 matrix and its shift.
            (Shape::Vector(3), Shape::Vector(9)) => false,
            (Shape::Vector(length), Shape::Vector(_)) => {
                length != self.map_count || !is_total_probability(node.sum())
            }
            (Shape::Other, Shape::Other | Shape::Matrix(..)) => has_keys(node) == self.has_keys,
            _ => false,
        }
    }
}

fn has_keys(node: &Node) -> bool {
    node.items().iter().any(|item| !item.name.is_empty())
}

/// Whether it has enough numbers for one map, in lists whose shapes are not a map's, such as
/// `[[a, b, c, d], [e, f], p]`.
fn is_irregular_map(node: &Node) -> bool {
    let is_plain_list = |item: &Node| {
        let is_unnamed_list = item.name.is_empty() && item.as_list().is_some();
        item.callee().is_empty() && (is_unnamed_list || item.shape() == Shape::Vector(4))
    };
    node.shape() == Shape::Other
        && node.items().iter().any(is_plain_list)
        && (COEFFICIENTS_2D..=MAX_MAP_LENGTH).contains(&node.number_count())
}

/// The positions of the most frequent key of a linear part, such as each `a` in `a=… b=… a=… b=…`.
pub fn positions_of_repeated_key(nodes: &[Node]) -> Vec<usize> {
    let mut by_key: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
    let mut known_keys = BTreeSet::new();
    for (position, node) in nodes.iter().enumerate() {
        if node.name.is_known_in_2d() {
            known_keys.insert(&node.name.text);
        }
        if node.name.is_linear_coefficient() && node.is_number() {
            by_key.entry(&node.name.text).or_default().push(position);
        }
    }
    let most_frequent = by_key.into_values().rev().max_by_key(Vec::len);
    let positions = most_frequent.unwrap_or_default();

    // As in `a: 0.4 0.3 0`, which is a row of a transposed table.
    let has_more_values = |&position: &usize| {
        let is_on_its_line = |next: &&Node| next.line == nodes[position].line;
        let next = nodes.get(position + 1).filter(is_on_its_line);
        next.is_some_and(Node::is_unnamed_number)
    };
    if known_keys.len() < MIN_KEYS_IN_MAP || positions.iter().all(has_more_values) {
        return Vec::new();
    }
    positions
}

/// The name of the coefficient that a list holds for all maps, as in `a = […]` or `["a", …]`.
pub fn coefficient_name(node: &Node) -> Option<&str> {
    if !matches!(node.shape(), Shape::Vector(_)) || !node.is_numeric() {
        None
    } else if node.name.is_empty() {
        Name::new(node.title()).column.map(|_| node.title())
    } else {
        node.name.column.map(|_| node.name.text.as_str())
    }
}

pub fn has_coefficient_lists(nodes: &[Node]) -> bool {
    let names: BTreeSet<&str> = nodes.iter().filter_map(coefficient_name).collect();
    names.len() >= MIN_COLUMN_NAMES
}
