//! Evaluates formulas that use the variables assigned above them, as in `h = sqrt(3)/4`.

use std::collections::BTreeMap;

use super::list::MIN_LABEL_LETTERS;
use super::variables::{axis_of, substitute};
use crate::import::table::cell::Cell;
use crate::import::table::number_syntax::{Content, classify};

#[derive(Default)]
pub struct Constants(BTreeMap<String, f64>);

impl Constants {
    /// A variable with no known value is kept as NaN, so that a formula with `phi` in it fails
    /// instead of taking the golden ratio.
    pub fn assign(&mut self, name: &str, value: Option<f64>) {
        let is_pi = name.eq_ignore_ascii_case("pi");
        if axis_of(name).is_none() && !is_pi {
            self.0.insert(name.into(), value.unwrap_or(f64::NAN));
        }
    }

    /// The cell keeps its text as it was written, for messages.
    pub fn evaluate(&self, mut cell: Cell) -> Cell {
        let formula = self.expand(&cell.text);
        if formula != cell.text {
            cell.content = match classify(&formula) {
                Content::Number(value) => Content::Number(value),
                _ if cell.is_number() || self.is_unknown_word(&cell.text) => Content::Malformed,
                _ => cell.content,
            };
        }
        cell
    }

    /// Whether it is a variable with no known value, which is long enough to be taken for a label.
    fn is_unknown_word(&self, text: &str) -> bool {
        text.len() >= MIN_LABEL_LETTERS && self.0.contains_key(text)
    }

    pub fn expand(&self, formula: &str) -> String {
        substitute(formula, &|name| self.0.get(name).copied())
    }
}
