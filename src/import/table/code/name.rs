//! The name of a variable or a key, and what it says about its value.

use crate::import::affine::Dimensions;
use crate::import::table::column::Column;
use crate::import::table::labels::column_for_label;
use crate::import::table::quantity::{Quantity, quantity_for_label};

/// A name is copied for each map, so its length is bounded.
const MAX_CHARACTERS: usize = 100;

#[derive(Clone, Default)]
pub struct Name {
    /// Without qualifiers, brackets or an index: `A` for `self.A[2]`. Empty if there is no name.
    pub text: String,
    /// The same with any digits at its end.
    pub written: String,
    /// The number of the map that it belongs to, as in `A2` or `A[2]`.
    pub index: Option<u32>,
    /// The column that it names, in 2D or else in 3D.
    pub column: Option<Column>,
    pub quantity: Option<Quantity>,
}

impl Name {
    /// Digits at the end stay in the text, since `b1` may be a coefficient. See [`split_indices`].
    pub fn new(text: &str) -> Self {
        let text: String = text.trim().chars().take(MAX_CHARACTERS).collect();
        let text = text.trim_start_matches(['$', '*', '\\', '<']);
        let field = text.rsplit(['.', '$']).find(|field| !field.is_empty());
        let field = field.unwrap_or_default();
        let subscript_start = field.find(['[', '(', '{']).unwrap_or(field.len());
        let (base, subscript) = field.split_at(subscript_start);

        // `a_{11}` is `a11`, and `angle (rad)` keeps its unit.
        if base.ends_with(['_', ' ']) {
            let subscript = match subscript.split_once('(') {
                Some((before_parenthesis, _)) if base.ends_with('_') => before_parenthesis,
                _ => subscript,
            };
            let subscript = subscript.replace(['{', '}'], "");
            return Self::with_index(&format!("{base}{subscript}"), None);
        }
        let mut numbers = subscript.split(|c: char| !c.is_ascii_digit());
        Self::with_index(base, numbers.find_map(|digits| digits.parse().ok()))
    }

    fn with_index(text: &str, index: Option<u32>) -> Self {
        let column = column_for_label(text, Dimensions::Two)
            .or_else(|| column_for_label(text, Dimensions::Three))
            .or_else(|| column_for_label(&text.replace('_', ""), Dimensions::Two));
        Self {
            text: text.into(),
            written: text.into(),
            index,
            column,
            quantity: quantity_for_label(text),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Whether it names something that is part of a map.
    pub fn is_known(&self) -> bool {
        self.column.is_some() || self.quantity.is_some_and(|it| it != Quantity::Unrelated)
    }

    pub fn is_known_in_2d(&self) -> bool {
        self.is_known() && !self.column.is_some_and(Column::is_only_3d)
    }

    /// How strongly it refers to `owner`, as `fern_odds` does to `fern`, and `p2` to `maps2`. It is
    /// 0 if it does not.
    pub fn shared_length(&self, owner: &Self) -> usize {
        let is_numbered = |name: &Self| name.index.is_some() && name.written != name.text;
        let has_same_number = is_numbered(self) && is_numbered(owner) && self.index == owner.index;
        let is_shared = |word: &&str| word.len() > 2 && self.written.contains(word);
        let shared_words = owner.written.split('_').filter(is_shared);
        shared_words.map(str::len).sum::<usize>() + usize::from(has_same_number)
    }

    pub fn is(&self, quantity: Quantity) -> bool {
        self.quantity == Some(quantity)
    }

    /// Whether it names an entry of a 2D matrix, a scale or an angle.
    pub fn is_linear_coefficient(&self) -> bool {
        use Column::{A, B, C, D, R, S, Theta};
        let quantity = self.column.map(Column::quantity);
        matches!(quantity, Some(A | B | C | D | R | S | Theta))
    }

    /// The name with the digits at its end as its index, if it has any.
    fn numbered(&self) -> Option<Self> {
        let to_ascii = |c: char| match c {
            '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
            _ => c,
        };
        let text: String = self.text.chars().map(to_ascii).collect();
        let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
        let index = text[stem.len()..].parse().ok()?;
        Some(Self {
            written: self.written.clone(),
            ..Self::with_index(stem.trim_end_matches(['_', ' ']), Some(index))
        })
    }
}

/// Decides what the digits at the ends of sibling names are. In `A1, A2, b1, b2` they number the
/// maps, and become indices. In `a11, a12, b1, b2` they are subscripts, and stay.
pub fn split_indices(mut names: Vec<&mut Name>) {
    let has = |text: &str| {
        names
            .iter()
            .any(|name| name.text.eq_ignore_ascii_case(text))
    };
    // With 21 maps there is an `a21` too, but also an `a9`.
    let has_subscripts =
        ["a21", "m21", "a00", "m00"].into_iter().any(has) && !has("a9") && !has("m9");
    let is_numbered = |name: &&mut Name| name.column.is_none() && name.numbered().is_some();
    if has_subscripts || !names.iter().any(is_numbered) {
        return;
    }
    for name in &mut names {
        if let Some(numbered) = name.numbered() {
            **name = numbered;
        }
    }
}
