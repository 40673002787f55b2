//! Finds the columns that labels name. That depends on the dimensions: `a13` is a translation in
//! 2D, and a matrix entry in 3D.

use super::column::{Column, MATRIX_3D, ORDER_3D, ORDER_3D_HOMOGENEOUS, TRANSLATION_3D};
use super::quantity::{Quantity, quantity_for_word};
use crate::import::affine::Dimensions;

/// How many column names it takes to label a table. Fewer may be chance, as in “a map of f”.
pub const MIN_COLUMN_NAMES: usize = 4;
const MAX_LABEL_BYTES: usize = 60;

/// The column that one label names. Letter case, markup, a subscript i and a unit do not matter:
/// `$\theta_i$ (deg)` is θ.
pub fn column_for_label(label: &str, dimensions: Dimensions) -> Option<Column> {
    let label = NormalizedLabel::new(label)?;
    let column = column_for_name(&label.name, dimensions)
        .or_else(|| column_for_name(label.without_subscript_i()?, dimensions))?;

    if label.is_in_radians {
        Some(column.in_radians())
    } else {
        Some(column)
    }
}

/// The columns that a table's labels name. In 3D, subscripts count from 0 if a label is `a00` or
/// `m00`.
pub fn columns_for_labels(labels: &[&str], dimensions: Dimensions) -> Vec<Option<Column>> {
    let is_entry_00 = |label: &&str| {
        NormalizedLabel::new(label).is_some_and(|label| label.name == "a00" || label.name == "m00")
    };
    let is_zero_based = dimensions == Dimensions::Three && labels.iter().any(is_entry_00);

    let column = |label: &&str| {
        if is_zero_based {
            column_for_label(&to_one_based(label), dimensions)
        } else {
            column_for_label(label, dimensions)
        }
    };
    labels.iter().map(column).collect()
}

/// The dimensions that a table's labels imply. Nine 3D names are not enough by themselves: a
/// homogeneous 2D matrix has nine, and so may a to f with a few extra columns.
pub fn dimensions_of_labels(labels: &[&str]) -> Dimensions {
    let columns = columns_for_labels(labels, Dimensions::Three);
    let is_named = |column: &&Column| columns.contains(&Some(**column));
    let name_count = ORDER_3D.iter().filter(is_named).count();
    let has_full_matrix = MATRIX_3D.iter().all(|column| is_named(&column));
    let has_room_for_translation = labels.len() >= ORDER_3D.len();

    if name_count > MATRIX_3D.len() || (has_full_matrix && has_room_for_translation) {
        Dimensions::Three
    } else {
        Dimensions::Two
    }
}

fn to_one_based(label: &str) -> String {
    let increment = |c: char| match c {
        '0'..='3' => char::from(c as u8 + 1),
        _ => c,
    };
    label.chars().map(increment).collect()
}

fn column_for_name(name: &str, dimensions: Dimensions) -> Option<Column> {
    let shift = || shift_column(name, dimensions);
    probability_column(name)
        .or_else(shift)
        .or_else(|| match dimensions {
            Dimensions::Two => column_in_2d(name),
            Dimensions::Three => column_in_3d(name),
        })
}

/// A name such as `offset_x` or `y shift`.
fn shift_column(name: &str, dimensions: Dimensions) -> Option<Column> {
    let columns = match dimensions {
        Dimensions::Two => &[Column::E, Column::F],
        Dimensions::Three => TRANSLATION_3D,
    };
    let is_named = |axis: char| {
        let stem = name.strip_prefix(axis).or(name.strip_suffix(axis));
        stem.is_some_and(|stem| quantity_for_word(stem) == Some(Quantity::Shift))
    };
    columns.get("xyz".chars().position(is_named)?).copied()
}

fn probability_column(name: &str) -> Option<Column> {
    const NAMES: [&str; 8] = [
        "p", "pr", "prob", "probs", "odds", "weight", "weights", "chance",
    ];
    if NAMES.contains(&name) || name.starts_with("probab") {
        Some(Column::Probability)
    } else if name.starts_with("cum") || name.starts_with("running") || name == "cdf" {
        Some(Column::CumulativeProbability)
    } else {
        None
    }
}

fn column_in_2d(name: &str) -> Option<Column> {
    let column = match name {
        "a" | "a11" | "m11" => Column::A,
        "b" | "a12" | "m12" => Column::B,
        "c" | "a21" | "m21" => Column::C,
        "d" | "a22" | "m22" => Column::D,
        "e" | "tx" | "dx" | "b1" | "t1" | "a13" | "m13" => Column::E,
        "f" | "ty" | "dy" | "b2" | "t2" | "a23" | "m23" => Column::F,
        "a31" | "m31" | "a32" | "m32" => Column::Zero,
        "a33" | "m33" => Column::One,
        "r" | "scale" | "sx" | "scalex" => Column::R,
        "s" | "sy" | "scaley" => Column::S,
        "theta" | "θ" | "ϑ" | "angle" | "rotation" | "rotate" | "rot" => Column::Theta,
        "phi" | "φ" | "ϕ" | "varphi" => Column::Phi,
        "psi" | "ψ" => Column::Psi,
        _ => return None,
    };
    Some(column)
}

fn column_in_3d(name: &str) -> Option<Column> {
    let index = |digit: u8| usize::from(digit - b'1');
    let column = match *name.as_bytes() {
        [letter @ b'a'..=b'l'] => ORDER_3D[usize::from(letter - b'a')],
        [b'a' | b'm', row @ b'1'..=b'4', column @ b'1'..=b'4'] => {
            ORDER_3D_HOMOGENEOUS[4 * index(row) + index(column)]
        }
        [b'b' | b't', axis @ b'1'..=b'3'] => TRANSLATION_3D[index(axis)],
        [b't' | b'd', axis @ b'x'..=b'z'] | [axis @ b'x'..=b'z'] => {
            TRANSLATION_3D[usize::from(axis - b'x')]
        }
        _ => return None,
    };
    Some(column)
}

struct NormalizedLabel {
    /// The label's letters and digits in lowercase, without a separate subscript or unit.
    name: String,
    is_in_radians: bool,
}

impl NormalizedLabel {
    /// Returns `None` for text that cannot be a label.
    fn new(label: &str) -> Option<Self> {
        let is_numeric = label.starts_with(|c: char| c.is_ascii_digit() || ".-−".contains(c));
        if is_numeric || label.len() > MAX_LABEL_BYTES {
            return None;
        }

        let text: String = label.chars().map(normalize_character).collect();
        let mut words = text
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty());

        let mut name = words.next()?.to_string();
        let mut is_in_radians = false;
        for word in words {
            let is_subscript = ["i", "j", "k", "n"].contains(&word);
            if word.starts_with("rad") {
                is_in_radians = true;
            } else if !is_subscript && word != "in" && !word.starts_with("deg") {
                name += word;
            }
        }
        Some(Self {
            name,
            is_in_radians,
        })
    }

    /// Turns `ai` into `a`. `pi` stays the number π, and is taken for p only in a header.
    fn without_subscript_i(&self) -> Option<&str> {
        match self.name.as_str() {
            "pi" => None,
            name => name.strip_suffix('i'),
        }
    }
}

fn normalize_character(character: char) -> char {
    match character {
        'Θ' => 'θ',
        'Φ' => 'φ',
        'Ψ' => 'ψ',
        '₁' => '1',
        '₂' => '2',
        '₃' => '3',
        '₄' => '4',
        'ᵢ' => ' ',
        // The Greek code page, decoded as Latin-1.
        'è' => 'θ',
        'ö' => 'φ',
        other => other.to_ascii_lowercase(),
    }
}
