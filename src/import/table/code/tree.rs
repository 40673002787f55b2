//! The tree of named lists that source code is read as. An object is a list whose items have names.

use super::name::Name;
use crate::import::table::cell::{Cell, Row};
use crate::import::table::number_syntax::Content;
use crate::model::excerpt;

#[derive(Clone)]
pub struct Node {
    pub name: Name,
    pub line: usize,
    pub value: Value,
}

#[derive(Clone)]
pub enum Value {
    Cell(Cell),
    /// A quoted string that is not a number.
    Text(String),
    List(List),
}

#[derive(Clone, Default)]
pub struct List {
    pub items: Vec<Node>,
    /// The function or type before its bracket, or nothing.
    pub callee: String,
    /// What it calls itself, by a `name` key or a leading string, or nothing.
    pub title: String,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    Scalar,
    Vector(usize),
    /// Rows, then columns.
    Matrix(usize, usize),
    Other,
}

impl Node {
    pub fn new(value: Value, line: usize) -> Self {
        Self {
            name: Name::default(),
            line,
            value,
        }
    }

    pub fn from_cell(cell: Cell) -> Self {
        let line = cell.line;
        Self::new(Value::Cell(cell), line)
    }

    /// A list of one unnamed item is that item, so a column vector is a vector.
    pub fn from_items(mut items: Vec<Self>, line: usize) -> Self {
        if items.len() == 1 && items[0].name.is_empty() {
            return items.remove(0);
        }
        let line = items.first().map_or(line, |first| first.line);
        let list = List {
            items,
            ..List::default()
        };
        Self::new(Value::List(list), line)
    }

    /// A matrix, from its cells row by row.
    pub fn from_cells(cells: &[Cell], width: usize, line: usize) -> Self {
        let row = |row: &[Cell]| {
            let items = row.iter().cloned().map(Self::from_cell);
            Self::from_items(items.collect(), line)
        };
        Self::from_items(cells.chunks(width).map(row).collect(), line)
    }

    pub fn as_cell(&self) -> Option<&Cell> {
        match &self.value {
            Value::Cell(cell) => Some(cell),
            _ => None,
        }
    }

    pub fn as_list(&self) -> Option<&List> {
        match &self.value {
            Value::List(list) => Some(list),
            _ => None,
        }
    }

    /// Empty unless it is a list.
    pub fn items(&self) -> &[Self] {
        self.as_list().map_or(&[], |list| &list.items)
    }

    pub fn callee(&self) -> &str {
        self.as_list().map_or("", |list| &list.callee)
    }

    pub fn title(&self) -> &str {
        self.as_list().map_or("", |list| &list.title)
    }

    pub fn is_unnamed_cell(&self) -> bool {
        self.name.is_empty() && self.as_cell().is_some()
    }

    pub fn is_number(&self) -> bool {
        self.as_cell().is_some_and(Cell::is_number)
    }

    pub fn is_unnamed_number(&self) -> bool {
        self.name.is_empty() && self.is_number()
    }

    pub fn is_square_matrix(&self) -> bool {
        matches!(self.shape(), Shape::Matrix(height, width) if height == width)
    }

    pub fn shape(&self) -> Shape {
        let items = self.items();
        let is_row = |row: &Self| {
            row.name.is_empty()
                && row.items().len() == items[0].items().len()
                && row.items().iter().all(Self::is_unnamed_cell)
        };
        if self.as_list().is_none() {
            Shape::Scalar
        } else if items.iter().all(Self::is_unnamed_cell) {
            Shape::Vector(items.len())
        } else if !items[0].items().is_empty() && items.iter().all(is_row) {
            Shape::Matrix(items.len(), items[0].items().len())
        } else {
            Shape::Other
        }
    }

    /// Visits its cells at any depth, in order.
    pub fn for_each_cell(&self, visit: &mut dyn FnMut(&Cell)) {
        if let Some(cell) = self.as_cell() {
            visit(cell);
        }
        for item in self.items() {
            item.for_each_cell(visit);
        }
    }

    pub fn cells(&self) -> Row {
        let mut cells = Row::new();
        self.for_each_cell(&mut |cell| cells.push(cell.clone()));
        cells
    }

    pub fn number_count(&self) -> usize {
        let mut count = 0;
        self.for_each_cell(&mut |cell| count += usize::from(cell.is_number()));
        count
    }

    pub fn sum(&self) -> f64 {
        self.cells().iter().filter_map(Cell::value).sum()
    }

    /// Replaces every cell at any depth.
    pub fn map_cells(&mut self, replace: &dyn Fn(&Cell) -> Cell) {
        match &mut self.value {
            Value::Cell(cell) => *cell = replace(cell),
            Value::Text(_) => {}
            Value::List(list) => {
                for item in &mut list.items {
                    item.map_cells(replace);
                }
            }
        }
    }

    /// Keeps its shape, but makes every cell an error that quotes `text`. This is for an operation
    /// that cannot be evaluated, and is reported only if the list turns out to be part of a map.
    pub fn invalidate(&mut self, text: &str) {
        let text = excerpt(text.trim());
        self.map_cells(&|cell| Cell {
            text: text.clone(),
            line: cell.line,
            content: Content::Malformed,
        });
    }

    /// Whether it has a number, or something that was meant as one.
    pub fn is_numeric(&self) -> bool {
        match self.as_cell() {
            Some(cell) => !cell.is_word(),
            None => self.items().iter().any(Self::is_numeric),
        }
    }

    /// Whether it is a list of variables with no known values, as the arguments of a call often are.
    pub fn is_only_names(&self) -> bool {
        let is_name = |cell: &Cell| !cell.is_number() && !cell.text.ends_with(')');
        let items = self.items().iter();
        items
            .map(Self::as_cell)
            .all(|cell| cell.is_some_and(is_name))
    }

    /// Has no effect unless it is a matrix.
    pub fn transpose(&mut self) {
        if let Shape::Matrix(height, width) = self.shape() {
            let cells = self.cells();
            let entry = |index: usize| cells[index % height * width + index / height].clone();
            let transposed: Row = (0..cells.len()).map(entry).collect();
            self.value = Self::from_cells(&transposed, height, self.line).value;
        }
    }
}
