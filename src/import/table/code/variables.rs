//! Finds the identifiers in a formula, and recognizes those that are coordinates of a point.

/// What may stand beside the x of a coordinate's name, as in `x_new` or `nextX`.
const QUALIFIERS: [&str; 13] = [
    "", "n", "i", "k", "p", "new", "next", "old", "prev", "prime", "tmp", "temp", "last",
];
pub const AXES: [char; 3] = ['x', 'y', 'z'];

/// 0 for a name of the x coordinate, such as `x'`, `x_{n+1}` or `p.x`, 1 for y, and 2 for z.
pub fn axis_of(name: &str) -> Option<usize> {
    let name = name.rsplit('.').next()?.split(['[', '(', '{']).next()?;
    let letters = name.chars().filter(char::is_ascii_alphabetic);
    let letters = letters.collect::<String>().to_ascii_lowercase();
    AXES.iter().position(|&axis| {
        let rests = [letters.strip_prefix(axis), letters.strip_suffix(axis)];
        let is_qualifier = |rest: &str| QUALIFIERS.contains(&rest) || rest.chars().eq([axis]);
        rests.into_iter().flatten().any(is_qualifier)
    })
}

/// Replaces each identifier for which `value_of` has a value by that value, as a factor.
pub fn substitute(formula: &str, value_of: &dyn Fn(&str) -> Option<f64>) -> String {
    let mut result = String::new();
    let mut rest = formula;
    while let Some(start) = rest.find(char::is_alphabetic) {
        result += &rest[..start];
        let (identifier, after) = rest[start..].split_at(identifier_length(&rest[start..]));
        rest = after;

        let is_digit = |c: char| c.is_ascii_digit();
        let is_exponent_or_suffix =
            result.ends_with(is_digit) && identifier.starts_with(['e', 'f']);
        match value_of(identifier) {
            Some(value) if !is_exponent_or_suffix && !result.ends_with('\\') => {
                let follows_factor = |c: char| is_digit(c) || ")}½⅓⅔¼¾".contains(c);
                if result.trim_end().ends_with(follows_factor) {
                    result.push('*');
                }
                // The `1*` keeps it from being taken for a negative number in accounting.
                result += &format!("(1*{value:e})");
            }
            _ => result += identifier,
        }
    }
    result + rest
}

pub fn has_coordinate(formula: &str) -> bool {
    substitute(formula, &|name| axis_of(name).map(|_| 0.0)) != formula
}

/// An identifier includes its qualifiers, as in `np.pi`. A coordinate also includes its subscript,
/// as in `x[i-1]`.
fn identifier_length(text: &str) -> usize {
    let is_part = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
    let length = text.find(|c| !is_part(c)).unwrap_or(text.len());
    let name = text[..length].trim_end_matches('.');
    let after = &text[name.len()..];
    if after.starts_with(['[', '(', '{']) && axis_of(name).is_some() {
        return name.len()
            + after
                .find([']', ')', '}'])
                .map_or(after.len(), |end| end + 1);
    }
    name.len()
}
