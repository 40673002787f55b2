//! Tests how many points the formats that list them hold.

use std::io::Cursor;

use chaos_game::{Format, Link, export, export_warning, read_sequence};

const MAX_POINTS: usize = 1_000_000;

fn csv_row_count(link: &Link) -> usize {
    let mut file = Vec::new();
    export(link, Format::Csv, 500, 500, &mut file, |_| {}).unwrap();
    String::from_utf8(file).unwrap().lines().count() - 1
}

#[test]
fn a_sequence_with_no_count_is_written_up_to_the_limit_and_warns_beyond_it() {
    for (letters, expected_rows) in [(200_000, 200_000), (MAX_POINTS + 4, MAX_POINTS)] {
        let file = Cursor::new("GATC".repeat(letters / 4));
        let link = read_sequence("test", file, |_| {}).unwrap();

        assert_eq!(csv_row_count(&link), expected_rows);
        let warning = export_warning(&link, Format::Csv);
        assert_eq!(warning.is_some(), letters > MAX_POINTS, "{warning:?}");
    }
}
