//! Reads and checks the tab-separated tables of expected results.

/// The lines of a table, without blank lines and `//` comments. `#` marks no comment, because a
/// link can start with it.
pub fn rows(table: &str) -> impl Iterator<Item = &str> {
    table
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with("//"))
}

/// Checks every row, and then panics with the messages of all that failed.
#[track_caller]
pub fn assert_all_rows(table: &str, check: impl Fn(&str) -> Result<(), String>) {
    let row_count = rows(table).count();
    assert!(row_count > 0, "the table is empty");

    let failures: Vec<String> = rows(table).filter_map(|row| check(row).err()).collect();
    assert!(
        failures.is_empty(),
        "{} of {row_count} rows failed:\n{}",
        failures.len(),
        failures.join("\n")
    );
}
