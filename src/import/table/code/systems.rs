//! Finds the systems of maps in the tree, and gathers the nodes that make up each map.

use std::collections::{BTreeMap, BTreeSet};

use super::count::{
    Model, coefficient_name, has_coefficient_lists, has_map_per_row, map_count,
    positions_of_repeated_key,
};
use super::fields::{attach_fields, sort_by_index};
use super::tree::{Node, Shape};
use crate::import::error::ParseError;
use crate::import::table::quantity::Quantity;

/// Beyond this many lists of maps side by side, their names are not compared with those of others.
const MAX_NAMED_OWNERS: usize = 64;

pub struct System {
    pub name: String,
    pub line: usize,
    pub contents: Result<Contents, ParseError>,
}

pub enum Contents {
    /// The nodes of each map. There is at least one map, and it has at least one node.
    Maps(Vec<Vec<Node>>),
    /// A list for each coefficient.
    Coefficients(Vec<Node>),
}

impl System {
    /// `maps` is not empty.
    pub fn of_maps(maps: &[&Node]) -> Self {
        let nodes = maps.iter().map(|&map| vec![map.clone()]);
        Self {
            name: String::new(),
            line: maps[0].line,
            contents: Ok(Contents::Maps(nodes.collect())),
        }
    }

    pub fn has_one_map(&self) -> bool {
        matches!(&self.contents, Ok(Contents::Maps(maps)) if maps.len() == 1)
    }

    fn attach(&mut self, others: &[&Node]) {
        if let Ok(Contents::Maps(maps)) = &mut self.contents
            && let Err(error) = attach_fields(maps, others)
        {
            self.contents = Err(error);
        }
    }
}

/// The systems among these sibling nodes, at any depth.
pub fn find_systems(nodes: &[Node]) -> Vec<System> {
    if has_coefficient_lists(nodes) {
        return coefficient_systems(nodes);
    }

    let mut single_maps = Vec::new();
    let mut containers = Vec::new();
    for (position, node) in nodes.iter().enumerate() {
        match map_count(node) {
            0 => {}
            1 => single_maps.push(position),
            _ => containers.push(position),
        }
    }
    if containers.is_empty() {
        return Vec::from_iter(system_of_siblings(nodes, single_maps));
    }

    let neighbors = divide_neighbors(nodes, &containers);
    let systems =
        |(&position, neighbors): (&usize, Vec<&Node>)| systems_in(&nodes[position], &neighbors);
    containers.iter().zip(neighbors).flat_map(systems).collect()
}

/// Gives every other node to one of the containers: to the one whose name it shares, as
/// `fern_odds` does, or else to the one above it. If odds precede the first container, it is the
/// one below.
fn divide_neighbors<'a>(nodes: &'a [Node], containers: &[usize]) -> Vec<Vec<&'a Node>> {
    let has_odds_first = nodes[..containers[0]]
        .iter()
        .any(|node| node.name.is(Quantity::Odds));
    let mut neighbors = vec![Vec::new(); containers.len()];
    for (position, node) in nodes.iter().enumerate() {
        let Err(count_above) = containers.binary_search(&position) else {
            continue;
        };
        let nearest = if has_odds_first {
            count_above.min(containers.len() - 1)
        } else {
            count_above.saturating_sub(1)
        };
        let shared_length =
            |&owner: &usize| node.name.shared_length(&nodes[containers[owner]].name);
        let candidates = (0..containers.len().min(MAX_NAMED_OWNERS)).chain([nearest]);
        neighbors[candidates.max_by_key(shared_length).unwrap_or(nearest)].push(node);
    }
    neighbors
}

fn systems_in(container: &Node, neighbors: &[&Node]) -> Vec<System> {
    let mut systems = if has_map_per_row(container) {
        let named = |row: &Node| Node {
            name: container.name.clone(),
            ..row.clone()
        };
        find_systems(&container.items().iter().map(named).collect::<Vec<_>>())
    } else {
        find_systems(container.items())
    };

    if let [system] = &mut systems[..] {
        let names = [
            container.title(),
            &container.name.written,
            container.callee(),
        ];
        if let Some(name) = names.into_iter().find(|name| !name.is_empty()) {
            system.name = name.into();
        }
        system.attach(neighbors);
    }
    systems
}

/// The system whose maps are the nodes at these positions, with the fields among their siblings.
fn system_of_siblings(nodes: &[Node], mut positions: Vec<usize>) -> Option<System> {
    let by_key = positions_of_repeated_key(nodes);
    if by_key.len() > positions.len() {
        positions = by_key;
    }

    // A call of another function, such as one that draws, may also have six numbers.
    let mut by_function: BTreeMap<&str, Vec<&Node>> = BTreeMap::new();
    for node in positions.iter().map(|&position| &nodes[position]) {
        by_function.entry(function_of(node)).or_default().push(node);
    }
    let complete_maps = by_function.into_values().rev().max_by_key(Vec::len)?;
    let model = Model::new(complete_maps[0], complete_maps.len());

    let mut maps = Vec::new();
    let mut others = Vec::new();
    for (position, node) in nodes.iter().enumerate() {
        let has_linear_part = positions.binary_search(&position).is_ok();
        let is_map = has_linear_part || model.is_incomplete_map(node);
        if is_map && function_of(node) == function_of(complete_maps[0]) {
            maps.push(node);
        } else if !has_linear_part {
            others.push(node);
        }
    }
    sort_by_index(&mut maps);

    let mut system = System::of_maps(&maps);
    system.attach(&others);
    Some(system)
}

/// The function that is called for its effect, and not for a value that gets a name.
fn function_of(node: &Node) -> &str {
    if node.name.is_empty() {
        node.callee()
    } else {
        ""
    }
}

/// A new system starts where a name repeats. Lists with other names count if they are as long.
fn coefficient_systems(nodes: &[Node]) -> Vec<System> {
    let coefficient_lists = nodes.iter().filter(|node| coefficient_name(node).is_some());
    let shapes: BTreeSet<Shape> = coefficient_lists.map(Node::shape).collect();

    let mut groups: Vec<Vec<Node>> = Vec::new();
    let mut group = Vec::new();
    let mut names = BTreeSet::new();
    for node in nodes {
        let name = coefficient_name(node);
        if name.is_some_and(|name| names.contains(name)) {
            groups.push(std::mem::take(&mut group));
            names.clear();
        }
        names.extend(name);

        let is_as_long =
            !node.name.is_empty() && node.is_numeric() && shapes.contains(&node.shape());
        if name.is_some() || is_as_long {
            group.push(node.clone());
        }
    }
    groups.push(group);

    let system = |lists: Vec<Node>| System {
        name: String::new(),
        line: lists[0].line,
        contents: Ok(Contents::Coefficients(lists)),
    };
    groups
        .into_iter()
        .filter(|lists| has_coefficient_lists(lists))
        .map(system)
        .collect()
}
