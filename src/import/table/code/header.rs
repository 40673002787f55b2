//! Finds the names of the columns in source code: in a comment, a list of strings or a declaration.

use crate::import::table::cell::Row;
use crate::import::table::rows::{is_header, split_line};

/// A header is copied for each system, so its length is bounded.
const MAX_HEADER_BYTES: usize = 500;

/// The headers of a text, in order.
pub struct Headers(Vec<Row>);

impl Headers {
    pub fn find(text: &str, first_line: usize) -> Self {
        let mut headers = Vec::new();
        for (line_text, line) in text.lines().zip(first_line..) {
            let sections = line_text.split(['[', ']', '{', '}', '(', ')', '=', '#', '%']);
            let sections = sections.flat_map(|section| section.split("//"));
            let sections = sections.filter(|section| section.len() <= MAX_HEADER_BYTES);
            let rows = sections.map(|text| split_line(text, line));
            headers.extend(rows.filter(|row| is_header(row)));
        }
        Self(headers)
    }

    /// The last header at or above the line. If there is none, a header below still names the
    /// columns if it is the only one, as the `columns=[…]` of a data frame does.
    pub fn for_line(&self, line: usize) -> Option<&Row> {
        let count_above = self.0.partition_point(|header| header[0].line <= line);
        match &self.0[..] {
            [only] => Some(only),
            headers => headers[..count_above].last(),
        }
    }
}
