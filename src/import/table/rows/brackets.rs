//! Parses source code into a tree of nested lists, in two passes. The first finds the brackets that
//! enclose a list, as opposed to part of a formula. The second builds the tree.

use std::mem;

use super::whitespace::split_cells;
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, Row};

/// Limits the depth of recursion over the tree.
const MAX_DEPTH: usize = 32;

pub enum Node {
    Cell(Cell),
    /// Ends a row, as in MATLAB.
    Semicolon,
    List(List),
}

pub struct List {
    pub children: Vec<Node>,
    /// How many numbers it holds, at any depth.
    pub number_count: usize,
    pub first_line: usize,
    pub last_line: usize,
}

impl Node {
    pub fn as_list(&self) -> Option<&List> {
        match self {
            Self::List(list) => Some(list),
            _ => None,
        }
    }

    pub fn number_count(&self) -> usize {
        match self {
            Self::Cell(cell) => usize::from(cell.is_number()),
            Self::Semicolon => 0,
            Self::List(list) => list.number_count,
        }
    }
}

/// What one byte of the text does.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Text,
    Separator,
    ClosingQuote,
    ListStart,
    ListEnd,
}

/// A list whose closing bracket is still to come.
struct OpenList {
    first_line: usize,
    /// The nodes before it in its parent.
    earlier_siblings: Vec<Node>,
}

/// Returns the top-level nodes. `text` must end with a line break.
pub fn parse(text: &str, first_line: usize) -> Result<Vec<Node>, ParseError> {
    let roles = classify_bytes(text.as_bytes(), first_line)?;
    let mut nodes = Vec::new();
    let mut open_lists = Vec::new();
    let mut line = first_line;
    let mut span_start = 0;

    for (index, (byte, role)) in text.bytes().zip(roles).enumerate() {
        let cells = match role {
            Role::Text => continue,
            Role::ClosingQuote => vec![Cell::new(&text[span_start..index], line)],
            _ => unquoted_cells(&text[span_start..index], line),
        };
        nodes.extend(cells.into_iter().filter(Cell::is_filled).map(Node::Cell));
        span_start = index + 1;

        match (role, byte) {
            (Role::ListStart, _) => open_lists.push(OpenList {
                first_line: line,
                earlier_siblings: mem::take(&mut nodes),
            }),
            (Role::ListEnd, _) => {
                let open = open_lists.pop().expect("every list end has a start");
                let children = mem::replace(&mut nodes, open.earlier_siblings);
                nodes.push(Node::List(List {
                    number_count: children.iter().map(Node::number_count).sum(),
                    children,
                    first_line: open.first_line,
                    last_line: line,
                }));
            }
            (_, b';') => nodes.push(Node::Semicolon),
            (_, b'\n') => line += 1,
            _ => {}
        }
    }
    Ok(nodes)
}

/// `1 -2` is two numbers, as in MATLAB, and `1 - 2` is one.
fn unquoted_cells(span: &str, line: usize) -> Row {
    let words = split_cells(span, line);
    let whole = Cell::new(span, line);
    if whole.is_number() && !words.iter().all(Cell::is_number) {
        vec![whole]
    } else {
        words
    }
}

struct OpenBracket {
    index: usize,
    /// Braces and most square brackets start a list. Other brackets do so only if they directly
    /// contain a comma or a list.
    is_list: bool,
}

/// Returns the role of each byte. List starts and list ends are balanced.
fn classify_bytes(bytes: &[u8], first_line: usize) -> Result<Vec<Role>, ParseError> {
    let mut roles = vec![Role::Text; bytes.len()];
    let mut open_brackets: Vec<OpenBracket> = Vec::new();
    let mut line = first_line;
    let mut index = 0;

    while let Some(&byte) = bytes.get(index) {
        match byte {
            b'"' | b'\'' => {
                if let Some(end) = closing_quote(bytes, index) {
                    roles[index] = Role::Separator;
                    roles[end] = Role::ClosingQuote;
                    index = end;
                }
            }
            b'(' | b'[' | b'{' => {
                if open_brackets.len() == MAX_DEPTH {
                    let reason = format!("brackets may be nested up to {MAX_DEPTH} deep");
                    return Err(ParseError::at_line(line, reason));
                }
                // `Sqrt[3]` and `maps[4]` are not lists.
                let is_list = byte == b'{' || (byte == b'[' && !follows_operand(bytes, index));
                open_brackets.push(OpenBracket { index, is_list });
            }
            b')' | b']' | b'}' => {
                if let Some(opening) = open_brackets.pop()
                    && opening.is_list
                {
                    roles[opening.index] = Role::ListStart;
                    roles[index] = Role::ListEnd;
                }
            }
            b',' | b';' | b':' | b'=' => roles[index] = Role::Separator,
            b'\n' => {
                roles[index] = Role::Separator;
                line += 1;
            }
            _ => {}
        }

        if let Some(enclosing) = open_brackets.last_mut() {
            enclosing.is_list |= byte == b',' || roles[index] == Role::ListEnd;
        }
        index += 1;
    }

    for unclosed in open_brackets {
        roles[unclosed.index] = Role::Separator;
    }
    Ok(roles)
}

/// The index of the quote that ends the string starting at `start`. Returns `None` for an
/// apostrophe, and for a string that does not end on its line.
fn closing_quote(bytes: &[u8], start: usize) -> Option<usize> {
    if follows_operand(bytes, start) {
        return None;
    }
    (start + 1..bytes.len())
        .take_while(|&index| bytes[index] != b'\n')
        .find(|&index| bytes[index] == bytes[start])
}

/// Whether this byte comes directly after a name, a number or a `]`.
fn follows_operand(bytes: &[u8], index: usize) -> bool {
    let previous = bytes[..index].last();
    previous.is_some_and(|&byte| byte.is_ascii_alphanumeric() || byte == b']')
}
