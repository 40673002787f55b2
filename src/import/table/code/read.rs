//! Runs the steps of the code reader, and decides whether a text is code at all.

use super::equations::replace_equations;
use super::header::Headers;
use super::parts::EXAMPLE;
use super::references::resolve_references;
use super::systems::{System, find_systems};
use super::tabulate::tabulate;
use super::tree::Node;
use super::unused::{conditions_warning, unused_numbers_warning};
use super::{parser, tokens};
use crate::import::affine::COEFFICIENTS_2D;
use crate::import::error::ParseError;
use crate::import::table::cell;
use crate::import::table::labels::MIN_COLUMN_NAMES;
use crate::import::table::rows::{RawTable, is_header, split_rows};

/// A map's coefficients, less the first, which a label such as `w1:` takes for its value.
const MIN_NUMBERS_IN_ROW: usize = COEFFICIENTS_2D - 1;

pub struct NamedTable {
    /// Empty if the code gives it none.
    pub name: String,
    pub line: usize,
    pub table: Result<RawTable, ParseError>,
}

/// A table for each system in the text. There are none if the text is a plain table.
pub fn read_code(text: &str, first_line: usize) -> Result<Vec<NamedTable>, ParseError> {
    if !text.contains(|c: char| c.is_alphabetic() || "[{(".contains(c)) {
        return Ok(Vec::new());
    }
    let mut nodes = parser::parse(&tokens::tokenize(text, first_line)?);
    resolve_references(&mut nodes);
    let mut systems = find_systems(&nodes);
    let mut warnings = Vec::new();

    // Where maps are listed, equations only apply them.
    if systems.iter().all(System::has_one_map) && numbers_in_plain_rows(&nodes) == 0 {
        replace_equations(&mut nodes)?;
        systems = find_systems(&nodes);
        warnings.extend(conditions_warning(text, first_line));
    }
    if systems.is_empty() {
        if has_rows_under_header(text) {
            return Ok(Vec::new());
        }
        systems.extend(rows_of_lists(&nodes));
    }
    if systems.is_empty() {
        return no_system_error(&nodes).map_or(Ok(Vec::new()), Err);
    }
    if is_plain_table(&nodes, &systems) {
        return Ok(Vec::new());
    }
    warnings.extend(unused_numbers_warning(&nodes, &systems));

    let headers = Headers::find(text, first_line);
    let mut tables = Vec::new();
    for System {
        name,
        line,
        contents,
    } in systems
    {
        let mut table = contents.and_then(|contents| tabulate(&contents, headers.for_line(line)));
        if let Ok(table) = &mut table {
            table.warnings.extend_from_slice(&warnings);
        }
        tables.push(NamedTable { name, line, table });
    }
    Ok(tables)
}

fn lines(nodes: &[Node]) -> impl Iterator<Item = &[Node]> {
    nodes.chunk_by(|left, right| left.line == right.line)
}

fn count_numbers<'a>(nodes: impl IntoIterator<Item = &'a Node>) -> usize {
    nodes.into_iter().map(Node::number_count).sum()
}

/// Counts the numbers that have no name and are in no list.
fn count_loose_numbers(nodes: &[Node]) -> usize {
    nodes.iter().filter(|node| node.is_unnamed_number()).count()
}

fn numbers_in_plain_rows(nodes: &[Node]) -> usize {
    let counts = lines(nodes).map(count_loose_numbers);
    counts.filter(|&count| count >= MIN_NUMBERS_IN_ROW).sum()
}

/// Whether most numbers stand in plain rows, so that any brackets or equations are only notes.
fn is_plain_table(nodes: &[Node], systems: &[System]) -> bool {
    let loose = count_loose_numbers(nodes);
    let others = count_numbers(nodes) - loose;
    let is_doubtful = systems.iter().all(System::has_one_map);
    numbers_in_plain_rows(nodes) > others || (is_doubtful && loose > others)
}

/// Whether it is a plain table with a header, which may have most of its numbers in brackets.
fn has_rows_under_header(text: &str) -> bool {
    let rows = split_rows(text, 0).rows;
    let mut from_header = rows.iter().skip_while(|row| !is_header(row));
    from_header.any(|row| cell::count_numbers(row) >= MIN_COLUMN_NAMES)
}

/// Returns `None` if the text may be a plain table.
fn no_system_error(nodes: &[Node]) -> Option<ParseError> {
    let is_code = |node: &&Node| !node.name.is_empty() || node.as_list().is_some();
    let first = nodes.iter().find(is_code)?;
    let reason = format!(
        "no map was found from here on. A map can be written as the row a b c d e f p, as \
         {EXAMPLE}, or as x' = 0.5 x + 1, y' = 0.5 y"
    );
    let in_blocks = nodes
        .iter()
        .map(|node| count_loose_numbers(node.items()))
        .max();
    let has_too_few = count_loose_numbers(nodes).max(in_blocks.unwrap_or(0)) < MIN_NUMBERS_IN_ROW;
    has_too_few.then(|| ParseError::at_line(first.line, reason))
}

/// Where no list has the shape of a map, the rows of the largest list are taken for a table, which
/// may be transposed. If no list is large enough for two maps, the lines are.
fn rows_of_lists(nodes: &[Node]) -> Option<System> {
    // A plain table may have its shifts in brackets, but not two thirds of its numbers.
    let in_lists = count_numbers(nodes.iter().filter(|node| node.as_list().is_some()));
    if in_lists < COEFFICIENTS_2D || 3 * in_lists <= 2 * count_numbers(nodes) {
        return None;
    }

    let line_as_list = |line: &[Node]| Node::from_items(line.to_vec(), line[0].line);
    let rows = match innermost_large_list(nodes) {
        Some(list) => list.items().to_vec(),
        None => lines(nodes).map(line_as_list).collect(),
    };
    let rows: Vec<&Node> = rows.iter().filter(|row| row.number_count() > 1).collect();
    (!rows.is_empty()).then(|| System::of_maps(&rows))
}

fn innermost_large_list(nodes: &[Node]) -> Option<&Node> {
    let largest = nodes.iter().max_by_key(|node| node.number_count())?;
    if largest.number_count() < 2 * COEFFICIENTS_2D {
        return None;
    }
    innermost_large_list(largest.items()).or(Some(largest))
}
