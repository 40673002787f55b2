//! Source code as a tree of lists. The brackets of a formula are not a list.

use super::cell::{Cell, Row};
use super::{Fault, words};

/// It bounds the stack.
const MAX_DEPTH: usize = 32;

pub enum Item {
    Cell(Cell),
    /// A `;`.
    RowEnd,
    List(List),
}

pub struct List {
    pub items: Vec<Item>,
    /// How many it holds, at any depth.
    pub numbers: usize,
    /// Where it opens, and where it closes.
    pub lines: (usize, usize),
}

pub fn parse(text: &str, first_line: usize) -> Result<Vec<Item>, Fault> {
    let marks = marks(text, first_line)?;
    let (mut items, mut outer) = (Vec::new(), Vec::new());
    let (mut line, mut start) = (first_line, 0);
    for (at, mark) in marks
        .into_iter()
        .enumerate()
        .filter(|(_, mark)| *mark != Mark::Text)
    {
        let piece = &text[std::mem::replace(&mut start, at + 1)..at];
        let cells = if mark == Mark::EndQuote {
            vec![Cell::new(piece, line)]
        } else {
            cells(piece, line)
        };
        items.extend(cells.into_iter().filter(Cell::is_filled).map(Item::Cell));
        match (mark, text.as_bytes()[at]) {
            (Mark::Open, _) => outer.push((std::mem::take(&mut items), line)),
            (Mark::Close, _) => {
                let (around, opened) = outer.pop().unwrap_or_default();
                let inner = std::mem::replace(&mut items, around);
                let numbers = inner.iter().map(count_numbers).sum();
                items.push(Item::List(List {
                    items: inner,
                    numbers,
                    lines: (opened, line),
                }));
            }
            (_, b';') => items.push(Item::RowEnd),
            (_, b'\n') => line += 1,
            _ => {}
        }
    }
    Ok(items)
}

fn count_numbers(item: &Item) -> usize {
    match item {
        Item::Cell(cell) => usize::from(cell.is_number()),
        Item::RowEnd => 0,
        Item::List(list) => list.numbers,
    }
}

/// `1 -2` is two numbers, as in MATLAB, and `1 - 2` is one.
fn cells(piece: &str, line: usize) -> Row {
    let (words, whole) = (words::cells(piece, line), Cell::new(piece, line));
    if whole.is_number() && !words.iter().all(Cell::is_number) {
        vec![whole]
    } else {
        words
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Text,
    Gap,
    EndQuote,
    Open,
    Close,
}

/// The part that each byte plays. Every `Open` has its `Close`.
fn marks(text: &str, mut line: usize) -> Result<Vec<Mark>, Fault> {
    let bytes = text.as_bytes();
    let mut marks = vec![Mark::Text; bytes.len()];
    // The place of each open bracket, and whether it has shown itself to be a list.
    let mut open: Vec<(usize, bool)> = Vec::new();
    let mut at = 0;
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'"' | b'\'' => {
                if let Some(end) = end_of_string(bytes, at) {
                    (marks[at], marks[end], at) = (Mark::Gap, Mark::EndQuote, end);
                }
            }
            b'(' | b'[' | b'{' if open.len() == MAX_DEPTH => {
                return Err(Fault::at(line, "brackets may be nested up to 32 deep"));
            }
            b'(' | b'[' | b'{' => {
                // `Sqrt[3]` and `maps[4]` are not lists.
                let is_attached =
                    at > 0 && (bytes[at - 1].is_ascii_alphanumeric() || bytes[at - 1] == b']');
                open.push((at, byte == b'{' || (byte == b'[' && !is_attached)));
            }
            b')' | b']' | b'}' => {
                if let Some((start, true)) = open.pop() {
                    (marks[start], marks[at]) = (Mark::Open, Mark::Close);
                }
            }
            b',' | b';' | b'\n' | b':' | b'=' => marks[at] = Mark::Gap,
            _ => {}
        }
        if let Some((_, is_list)) = open.last_mut() {
            *is_list |= byte == b',' || marks[at] == Mark::Close;
        }
        line += usize::from(byte == b'\n');
        at += 1;
    }
    open.iter()
        .for_each(|&(unclosed, _)| marks[unclosed] = Mark::Gap);
    Ok(marks)
}

/// An apostrophe starts no string, and no string is longer than its line.
fn end_of_string(bytes: &[u8], start: usize) -> Option<usize> {
    if start > 0 && (bytes[start - 1].is_ascii_alphanumeric() || bytes[start - 1] == b']') {
        return None;
    }
    let end =
        (start + 1..bytes.len()).find(|&at| bytes[at] == bytes[start] || bytes[at] == b'\n')?;
    (bytes[end] != b'\n').then_some(end)
}
