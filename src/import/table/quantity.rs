//! What a name can say about several numbers at once: that they are a matrix, a shift, the odds of
//! all maps, and so on.

const MAX_LABEL_BYTES: usize = 60;

#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    Matrix,
    Shift,
    Scale,
    Angle,
    Odds,
    /// The coefficients of the equation for x′.
    XRow,
    YRow,
    /// A color or a point, which has the shape of a shift or a matrix but is not one.
    Unrelated,
}

/// The last word that names a quantity decides, as in `fern_probs` or `translationVector`.
pub fn quantity_for_label(label: &str) -> Option<Quantity> {
    if label.len() > MAX_LABEL_BYTES {
        return None;
    }
    let words = words(label);
    let whole = match words.concat().as_str() {
        "m" | "ms" | "as" => Some(Quantity::Matrix),
        "x" | "cx" | "xrow" | "xrows" | "xcoeffs" => Some(Quantity::XRow),
        "y" | "cy" | "yrow" | "yrows" | "ycoeffs" => Some(Quantity::YRow),
        _ => None,
    };
    whole.or_else(|| words.iter().rev().find_map(|word| quantity_for_word(word)))
}

/// `word` is in lowercase.
pub fn quantity_for_word(word: &str) -> Option<Quantity> {
    let quantity = match word.strip_suffix('s').unwrap_or(word) {
        "matrix" | "matrice" | "mat" | "linear" => Quantity::Matrix,
        "shift" | "offset" | "translation" | "translate" | "tran" | "displacement" => {
            Quantity::Shift
        }
        "scale" | "scaling" => Quantity::Scale,
        "angle" | "rotation" => Quantity::Angle,
        "p" | "pr" | "prob" | "probability" | "probabilitie" | "odd" | "weight" | "chance" => {
            Quantity::Odds
        }
        "color" | "colour" | "rgb" | "rgba" | "hsl" | "hsv" | "palette" => Quantity::Unrelated,
        "center" | "centre" | "origin" | "pivot" | "fixed" | "vertex" => Quantity::Unrelated,
        _ => return None,
    };
    Some(quantity)
}

/// The label of each number, if the quantity can have this many. Otherwise there are none.
pub fn component_labels(quantity: Quantity, count: usize) -> &'static [&'static str] {
    match (quantity, count) {
        (Quantity::Matrix, 4) => &["a11", "a12", "a21", "a22"],
        (Quantity::Matrix, 9) => &[
            "a11", "a12", "a13", "a21", "a22", "a23", "a31", "a32", "a33",
        ],
        (Quantity::Shift, 2) => &["tx", "ty"],
        (Quantity::Shift, 3) => &["tx", "ty", "tz"],
        (Quantity::Scale, 2) => &["sx", "sy"],
        (Quantity::Angle, 2) => &["theta", "phi"],
        (Quantity::XRow, 3) => &["a11", "a12", "a13"],
        (Quantity::YRow, 3) => &["a21", "a22", "a23"],
        _ => &[],
    }
}

/// The runs of letters, in lowercase. A capital after a small letter starts a word.
fn words(label: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut is_after_small_letter = false;
    for character in label.chars() {
        if character.is_ascii_uppercase() && is_after_small_letter {
            spaced.push(' ');
        }
        is_after_small_letter = character.is_ascii_lowercase();
        spaced.push(character.to_ascii_lowercase());
    }
    let words = spaced.split(|c: char| !c.is_alphabetic());
    words
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}
