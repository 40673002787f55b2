//! Arranges the maps of a system as a table, with a row for each.

use super::name::Name;
use super::record::{Record, UNNAMED, passed_over_warning};
use super::systems::Contents;
use super::tree::Node;
use crate::import::affine::MAX_WARNINGS;
use crate::import::affine::score::is_total_probability;
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, Row, is_numbering};
use crate::import::table::column::Column;
use crate::import::table::quantity::Quantity;
use crate::import::table::rows::RawTable;
use crate::model::excerpt;

/// Rows of these lengths already have room for odds: in 2D, also with a row number or as a 3 × 3
/// matrix, and in 3D, also as a 4 × 4 matrix.
const WIDTHS_WITH_ODDS: [usize; 5] = [7, 8, 10, 13, 17];

/// One labeled number of every map.
struct Field {
    label: String,
    cells: Row,
}

/// `header` may name the numbers that have no names of their own.
pub fn tabulate(contents: &Contents, header: Option<&Row>) -> Result<RawTable, ParseError> {
    match contents {
        Contents::Coefficients(lists) => transposed_table(lists),
        Contents::Maps(maps) => {
            let records = maps.iter().map(|nodes| Record::new(nodes));
            table_of_records(&records.collect::<Result<Vec<_>, _>>()?, header)
        }
    }
}

fn transposed_table(lists: &[Node]) -> Result<RawTable, ParseError> {
    let mut rows = Vec::new();
    for list in lists {
        let label = match &list.name {
            name if name.is_empty() => list.title(),
            name if name.is(Quantity::Odds) && name.column.is_none() => "p",
            name => &name.text,
        };
        let cells = list.cells();
        check_numbers(&cells)?;
        rows.push([vec![Cell::word(label, list.line)], cells].concat());
    }
    Ok(RawTable::unaligned(rows))
}

fn table_of_records(records: &[Record], header: Option<&Row>) -> Result<RawTable, ParseError> {
    let mut warnings: Vec<String> = records
        .iter()
        .flat_map(|record| record.warnings.clone())
        .collect();
    let mut rows: Vec<Row> = records
        .iter()
        .map(|record| record.unlabeled.clone())
        .collect();
    rows.iter().try_for_each(|row| check_numbers(row))?;
    let mut fields = fields(records, &mut warnings)?;

    let width = rows[0].len();
    if width > 0 {
        keep_shift_and_odds(&mut fields, width, &mut warnings);
    }
    warnings.sort();
    warnings.dedup();
    warnings.truncate(MAX_WARNINGS);

    let names = header
        .map(|header| column_names(header))
        .unwrap_or_default();
    let is_flat = !records.iter().any(|record| record.is_matrix);
    if fields.is_empty() && is_flat {
        // These are plain rows of numbers, which may also be transposed or hold several maps each.
        let fitting = header.filter(|header| names.len() <= width && header.len() + 1 >= width);
        let rows = fitting.cloned().into_iter().chain(rows).collect();
        return Ok(RawTable {
            warnings,
            ..RawTable::unaligned(rows)
        });
    }

    let line = records[0].line;
    // The header may also name the odds that stand apart.
    let ends_with_odds = names
        .last()
        .is_some_and(|last| Name::new(&last.text).is(Quantity::Odds));
    let named_count = names.len() - usize::from(ends_with_odds && names.len() > width);
    let mut labels = if is_flat && named_count == width {
        names[..width].to_vec()
    } else {
        vec![Cell::empty(line); width]
    };
    for field in fields {
        check_numbers(&field.cells)?;
        labels.push(Cell::word(&field.label, line));
        for (row, cell) in rows.iter_mut().zip(field.cells) {
            row.push(cell);
        }
    }
    Ok(RawTable {
        warnings,
        ..RawTable::labeled(labels, rows)
    })
}

fn column_names(header: &[Cell]) -> Row {
    let is_name = |cell: &&Cell| Name::new(&cell.text).column.is_some();
    header
        .iter()
        .filter(is_name)
        .map(|cell| Cell::word(&cell.text, cell.line))
        .collect()
}

fn check_numbers(cells: &[Cell]) -> Result<(), ParseError> {
    match cells.iter().find(|cell| !cell.is_number()) {
        Some(cell) => Err(cell.not_a_number_error()),
        None => Ok(()),
    }
}

/// Matches the labeled numbers of the maps by their labels, in the order of the first map.
fn fields(records: &[Record], warnings: &mut Vec<String>) -> Result<Vec<Field>, ParseError> {
    let first = &records[0];
    for record in &records[1..] {
        if record.unlabeled.is_empty() != first.unlabeled.is_empty() {
            let reason = format!(
                "this map is not written as the one on line {} is",
                first.line
            );
            return Err(ParseError::at_line(record.line, reason));
        }
        for (label, _) in &record.labeled {
            if values(first, label).is_empty() {
                check_optional(label, first, "no")?;
                warnings.push(passed_over_warning(label));
            }
        }
    }

    let mut fields = Vec::new();
    for (position, (label, _)) in first.labeled.iter().enumerate() {
        let earlier = first.labeled[..position].iter();
        let occurrence = earlier.filter(|(other, _)| other == label).count();
        let mut cells = Row::new();
        for record in records {
            let values = values(record, label);
            match values.len() {
                0 => check_optional(label, record, "no")?,
                1 => {}
                _ => check_optional(label, record, "more than one")?,
            }
            cells.extend(values.get(occurrence).copied().cloned());
        }

        let is_known = Name::new(label).column.is_some();
        let is_complete = cells.len() == records.len() && cells.iter().all(Cell::is_number);
        let is_index = label == UNNAMED && is_numbering(&cells.iter().collect::<Vec<_>>());
        if !is_known && !is_complete {
            warnings.push(passed_over_warning(label));
        } else if !is_index {
            let label = label.clone();
            fields.push(Field { label, cells });
        }
    }
    name_unnamed_odds(&mut fields);
    Ok(fields)
}

fn values<'a>(record: &'a Record, label: &str) -> Vec<&'a Cell> {
    let matching = record
        .labeled
        .iter()
        .filter(|(other, _)| other.eq_ignore_ascii_case(label));
    matching.map(|(_, cell)| cell).collect()
}

/// Fails if the label is that of a column, which every map must have once.
fn check_optional(label: &str, record: &Record, amount: &str) -> Result<(), ParseError> {
    if Name::new(label).column.is_none() {
        return Ok(());
    }
    let reason = format!("this map has {amount} “{}”", excerpt(label));
    Err(ParseError::at_line(record.line, reason))
}

fn is_odds(field: &Field) -> bool {
    Name::new(&field.label).is(Quantity::Odds)
}

/// Numbers with no name that sum to 1 are the odds, unless others are named so.
fn name_unnamed_odds(fields: &mut [Field]) {
    let is_distribution = |field: &&mut Field| {
        let sum = field.cells.iter().filter_map(Cell::value).sum();
        field.label == UNNAMED && is_total_probability(sum)
    };
    if !fields.iter().any(is_odds)
        && let Some(field) = fields.iter_mut().find(is_distribution)
    {
        field.label = "p".into();
    }
}

/// Beside `width` unlabeled coefficients, only a shift and odds have a use. This puts them in that
/// order. If no field is named as the odds, the first unknown one may be them, and loses its label.
fn keep_shift_and_odds(fields: &mut Vec<Field>, width: usize, warnings: &mut Vec<String>) {
    let is_bare_matrix = width == 4 || width == 9;
    let mut may_lack_odds = !fields.iter().any(is_odds) && !WIDTHS_WITH_ODDS.contains(&width);
    let mut kept = Vec::new();
    for mut field in fields.drain(..) {
        let rank = match Name::new(&field.label).column {
            Some(Column::E | Column::J) if is_bare_matrix => 0,
            Some(Column::F | Column::K) if is_bare_matrix => 1,
            Some(Column::L) if is_bare_matrix => 2,
            Some(Column::Probability | Column::CumulativeProbability) => 3,
            _ if is_numbering(&field.cells.iter().collect::<Vec<_>>()) => continue,
            None if may_lack_odds => {
                may_lack_odds = false;
                field.label.clear();
                3
            }
            _ => {
                warnings.push(passed_over_warning(&field.label));
                continue;
            }
        };
        kept.push((rank, field));
    }
    kept.sort_by_key(|&(rank, _)| rank);
    fields.extend(kept.into_iter().map(|(_, field)| field));
}
