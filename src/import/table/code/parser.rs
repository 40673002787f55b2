//! Builds the tree from the tokens, by recursive descent. It accepts any text: what it does not
//! understand becomes words, which are an error only if they turn out to be part of a map.

use std::mem;

use super::constants::Constants;
use super::name::{Name, split_indices};
use super::phrase::{
    key_value_pairs, split_callee, split_name, split_trailing_odds, split_values, without_layout,
};
use super::tokens::{Kind, Token};
use super::tree::{Node, Shape, Value};
use super::variables::axis_of;
use super::{arithmetic, calls, list};
use crate::import::affine::COEFFICIENTS_2D;
use crate::import::table::cell::{Cell, Row};

/// Returns the top-level nodes.
pub fn parse(tokens: &[Token]) -> Vec<Node> {
    let mut parser = Parser {
        tokens,
        constants: Constants::default(),
        depth: 0,
    };
    let mut nodes = parser.items().nodes;
    nodes.retain(|node| !matches!(node.value, Value::Text(_)));
    split_indices(nodes.iter_mut().map(|node| &mut node.name).collect());
    nodes
}

/// The items of one list so far, and what is known about the next.
#[derive(Default)]
struct Items {
    nodes: Vec<Node>,
    /// See [`list::build`].
    row_starts: Vec<usize>,
    has_comma: bool,
    /// The name of the next value as it was written, and the kind of token that followed it.
    name: Option<(String, Kind)>,
    /// What multiplies the next list.
    factor: Option<String>,
    /// Whether a plus or a minus comes before the next list.
    has_sign: bool,
    /// The function or type before the next list.
    callee: String,
}

struct Parser<'a> {
    /// Those that are not yet consumed.
    tokens: &'a [Token<'a>],
    constants: Constants,
    /// How many lists are open.
    depth: usize,
}

impl Parser<'_> {
    fn next_kind(&self) -> Option<Kind> {
        self.tokens.first().map(|token| token.kind)
    }

    /// Parses up to and including the closing bracket.
    fn items(&mut self) -> Items {
        let mut items = Items::default();
        let mut previous = Kind::Comma;
        while let Some(&token) = self.tokens.split_off_first() {
            match token.kind {
                Kind::Close => break,
                Kind::Open => self.list(&mut items, token.line),
                Kind::Text if previous == Kind::Open => self.text_after_list(&mut items, token),
                Kind::Text => self.text(&mut items, &without_layout(token.text), token.line),
                Kind::Quoted => self.string(&mut items, token),
                Kind::Equals | Kind::Colon => {}
                Kind::Comma if token.text == "," => {
                    items.has_comma = true;
                    items.name = None;
                }
                Kind::Comma => {}
                Kind::LineEnd if previous == Kind::Comma => continue,
                Kind::LineEnd if matches!(self.next_kind(), Some(Kind::Comma | Kind::Open)) => {}
                Kind::LineEnd | Kind::RowEnd => {
                    items.row_starts.push(items.nodes.len());
                    items.name = None;
                }
            }
            previous = token.kind;
        }
        items
    }

    /// Gives the node the pending name, if there is one.
    fn push(&mut self, items: &mut Items, mut node: Node) {
        if let Some((name, kind)) = items.name.take() {
            if kind == Kind::Equals {
                let value = node.as_cell().and_then(Cell::value);
                self.constants.assign(&name, value);
            }
            node.name = Name::new(&name);
        }
        items.nodes.push(node);
    }

    fn string(&mut self, items: &mut Items, token: Token) {
        if let Some(kind @ (Kind::Colon | Kind::Equals)) = self.next_kind() {
            items.name = Some((token.text.into(), kind));
            return;
        }
        let cell = Cell::new(token.text, token.line);
        let is_coefficient = pending_name(items).column.is_some();
        if is_coefficient || (cell.is_number() && cell.has_digit()) {
            self.push(items, Node::from_cell(cell));
        } else {
            self.push(items, Node::new(Value::Text(token.text.into()), token.line));
        }
    }

    fn list(&mut self, items: &mut Items, line: usize) {
        self.depth += 1;
        let inner = self.items();
        self.depth -= 1;
        let callee = mem::take(&mut items.callee);
        let factor = items.factor.take();
        let has_sign = mem::take(&mut items.has_sign);
        // This is a type, as in `maps: [[f64; 7]; 4] =`, or the left side of an equation.
        if self.next_kind() == Some(Kind::Equals) {
            return;
        }

        let mut node = calls::r_matrix(&callee, &inner.nodes).unwrap_or_else(|| {
            calls::apply(&callee, list::build(inner.nodes, &inner.row_starts, line))
        });
        if let Some(factor) = factor {
            arithmetic::multiply(&mut node, &factor, &self.constants);
        }

        if items.name.is_none()
            && let Some(previous) = items.nodes.last_mut()
        {
            if has_sign && let Some(sum) = arithmetic::sum_of_points(previous, &node) {
                previous.value = sum;
                return;
            }
            // A matrix that is copied from a web page loses its rows.
            if is_point(&node) && previous.shape() == Shape::Vector(4) {
                previous.value = Node::from_cells(&previous.cells(), 2, line).value;
            }
            if is_point(&node) && previous.is_square_matrix() {
                return self.add_missing_shift(items, "");
            }
        }
        self.push(items, node);
    }

    fn text_after_list(&mut self, items: &mut Items, token: Token) {
        let text = without_layout(token.text);
        let mut rest = text.as_str();
        if items.name.is_none()
            && let Some(list) = items.nodes.last_mut()
        {
            let suffix = arithmetic::apply_suffix(list, rest, &self.constants);
            if suffix.has_point {
                self.add_missing_shift(items, suffix.rest);
            }
            rest = suffix.rest;
        }
        self.text(items, rest, token.line);
    }

    /// An equation that multiplies the point by a 2 × 2 matrix, and adds nothing, has a shift of
    /// zero. `rest` is what remains of the current token after the point.
    fn add_missing_shift(&self, items: &mut Items, rest: &str) {
        let continues =
            |token: &&Token| matches!(token.kind, Kind::Text | Kind::LineEnd | Kind::Close);
        let later = self
            .tokens
            .iter()
            .take_while(continues)
            .filter(|token| token.kind == Kind::Text);
        let mut texts = [rest.into()]
            .into_iter()
            .chain(later.map(|token| without_layout(token.text)));
        let next_character = texts.find_map(|text: String| text.trim_start().chars().next());

        if let Some(matrix) = items.nodes.last()
            && matrix.shape() == Shape::Matrix(2, 2)
            && !matches!(next_character, Some('+' | '-' | '−'))
        {
            let zeros = vec![Cell::from_value(0.0, matrix.line); 2];
            items
                .nodes
                .push(Node::from_cells(&zeros, zeros.len(), matrix.line));
        }
    }

    fn text(&mut self, items: &mut Items, text: &str, line: usize) {
        match self.next_kind() {
            Some(kind @ (Kind::Equals | Kind::Colon)) => self.name(items, text, kind, line),
            Some(Kind::Open) => self.text_before_list(items, text, line),
            _ => self.values(items, text, line),
        }
    }

    /// Handles the text before a `=` or a `:`, whose last word is a name.
    fn name(&mut self, items: &mut Items, text: &str, kind: Kind, line: usize) {
        let (before, name) = split_name(text);
        if name.contains('.') && Cell::new(name, line).is_number() {
            return self.values(items, text, line);
        }

        // In `scale: f64 = 0.5`, the word before the `=` is a type.
        let is_type = before.is_empty() && !Name::new(name).is_known() && axis_of(name).is_none();
        if is_type
            && kind == Kind::Equals
            && let Some((_, pending @ Kind::Colon)) = &mut items.name
        {
            *pending = kind;
            return;
        }

        if items.name.is_some() || has_digit(before) {
            self.values(items, before, line);
        }
        items.name = Some((name.into(), kind));
    }

    /// Handles text that may end with a factor and the name of a function.
    fn text_before_list(&mut self, items: &mut Items, text: &str, line: usize) {
        let (before, callee) = split_callee(text);
        // A name with no sign after it, as in `shift (0, 1)`.
        if text.ends_with(' ') && items.name.is_none() && Name::new(callee).quantity.is_some() {
            self.values(items, before, line);
            items.name = Some((callee.into(), Kind::Colon));
            return;
        }
        items.callee = callee.into();
        items.has_sign = before.trim().starts_with(['+', '-', '−']);

        // Where spaces do not separate items, they multiply. A brace suggests Mathematica.
        let is_term = matches!(items.name, Some((_, Kind::Equals))) || items.has_sign;
        let is_item = self.depth > 0 && (items.has_comma || self.tokens[0].text == "{");
        let before = before.trim().trim_start_matches('+');
        let is_number = self.constants.evaluate(Cell::new(before, line)).is_number();

        if let Some(factor) = arithmetic::explicit_factor(before) {
            items.factor = (!factor.trim().is_empty()).then(|| factor.into());
        } else if is_number && (is_term || is_item) {
            items.factor = Some(before.into());
        } else if has_digit(before) {
            self.values(items, before, line);
        }
    }

    fn values(&mut self, items: &mut Items, text: &str, line: usize) {
        // MATLAB continues a line after three dots.
        let mut text = text.trim().trim_end_matches("...");
        if let Some((before, name, value)) = split_trailing_odds(text) {
            self.push_cells(items, split_values(before, line, &self.constants));
            items.name = Some((name.into(), Kind::Colon));
            text = value;
        }
        self.push_cells(items, split_values(text, line, &self.constants));
    }

    fn push_cells(&mut self, items: &mut Items, cells: Row) {
        let pairs = key_value_pairs(&cells);
        for &(key, value) in &pairs {
            items.name = Some((key.into(), Kind::Colon));
            self.push(items, Node::from_cell(value.clone()));
        }
        if !pairs.is_empty() || cells.is_empty() {
            return;
        }

        // As in `shift: 0 1`. A longer row is left to the reader of plain tables.
        let name = pending_name(items);
        let is_list = name.quantity.is_some()
            && name.column.is_none()
            && (2..COEFFICIENTS_2D).contains(&cells.len());
        let line = cells[0].line;
        let nodes = cells.into_iter().map(Node::from_cell);
        if is_list {
            let numbers = nodes.filter(Node::is_numeric).collect();
            self.push(items, Node::from_items(numbers, line));
        } else {
            nodes.for_each(|node| self.push(items, node));
        }
    }
}

fn pending_name(items: &Items) -> Name {
    let name = items.name.as_ref().map(|(name, _)| Name::new(name));
    name.unwrap_or_default()
}

fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

/// Whether it is `[x, y]`, `[x, y, z]` or `[x, y, 1]`.
fn is_point(node: &Node) -> bool {
    let axis = |item: &Node| {
        let text = &item.as_cell()?.text;
        let is_bare = text.starts_with(char::is_alphabetic) && !text.contains(['*', '/', ' ']);
        if is_bare { axis_of(text) } else { None }
    };
    matches!(node.items(), [x, y, ..] if axis(x) == Some(0) && axis(y) == Some(1))
}
