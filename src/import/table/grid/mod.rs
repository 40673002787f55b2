//! Stage 2: finds the rectangle of numbers among a table's rows, and the labels that belong to it.

mod body;
mod header;
mod numbers;
mod rectangle;
mod row_labels;

pub use rectangle::Grid;
