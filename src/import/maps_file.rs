//! Reads a file of affine maps, and decides from its contents whether it is a Fractint `.ifs` file
//! or a table.

use std::collections::BTreeMap;

use super::encoding::decode;
use super::ifs_file::{self, IfsEntry, looks_like_ifs, looks_like_source_code, read_ifs};
use super::table::{self, Table, table_error};
use crate::model::Error;

/// Reads every system of maps in an `.ifs` file, a table or source code. There is at least one
/// entry. That of a file with a single table has no name.
///
/// ```
/// let code = b"line = [[.5, 0, 0, .5, 0, 0], [.5, 0, 0, .5, 1, 0]]
///              dust = [[.3, 0, 0, .3, 0, 0], [.3, 0, 0, .3, 1, 0]]";
/// let entries = chaos_game::read_maps(code)?;
/// assert_eq!(entries[1].name, "dust");
/// # Ok::<(), chaos_game::Error>(())
/// ```
pub fn read_maps(bytes: &[u8]) -> Result<Vec<IfsEntry>, Error> {
    let is_too_large_for_table = bytes.len() > table::MAX_BYTES;
    if bytes.len() > ifs_file::MAX_BYTES || (is_too_large_for_table && looks_like_ifs(bytes)) {
        return read_ifs(bytes);
    }

    let entries = read_ifs(bytes).unwrap_or_default();
    let is_likely_ifs =
        !entries.is_empty() && looks_like_ifs(bytes) && !looks_like_source_code(bytes);
    if entries.iter().any(IfsEntry::is_standard) || (is_likely_ifs && has_valid(&entries)) {
        return Ok(entries);
    }

    let tables = read_tables(bytes);
    let is_table = tables.as_deref().is_ok_and(has_valid);
    let is_nameless_ifs =
        matches!(&entries[..], [only] if only.name.is_empty() && only.link.is_ok());
    if !is_table && (is_likely_ifs || is_nameless_ifs) {
        return Ok(entries);
    }
    tables
}

fn has_valid(entries: &[IfsEntry]) -> bool {
    entries.iter().any(|entry| entry.link.is_ok())
}

fn read_tables(bytes: &[u8]) -> Result<Vec<IfsEntry>, Error> {
    table::check_size(bytes.len()).map_err(table_error)?;
    let mut tables = Table::all(&decode(bytes), 1).map_err(table_error)?;

    if let [only] = &mut tables[..] {
        only.name.clear();
    } else {
        make_names_distinct(&mut tables);
    }
    Ok(tables.into_iter().map(IfsEntry::from_table).collect())
}

/// Adds its number to each name that is missing or shared, so that every system can be chosen.
fn make_names_distinct(tables: &mut [Table]) {
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for table in tables.iter() {
        *counts.entry(table.name.clone()).or_default() += 1;
    }
    for (table, number) in tables.iter_mut().zip(1..) {
        if table.name.trim().is_empty() {
            table.name = format!("system {number}");
        } else if counts[&table.name] > 1 {
            table.name += &format!(" {number}");
        }
    }
}
