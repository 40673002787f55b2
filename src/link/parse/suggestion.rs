//! Suggests the name that a misspelled one was probably meant to be.

/// Only this many bytes of a word are compared, which bounds the time.
const MAX_COMPARED_BYTES: usize = 40;

const COST_PER_EDIT: usize = 2;

/// The highest cost when one word is a prefix of the other: between two and three edits.
///
/// So `ratio` suggests `r`, although other keys are fewer edits away.
const MAX_PREFIX_COST: usize = 5;

/// The name that is most like `word`. The first wins a tie.
pub fn closest_match(word: &str, names: impl Iterator<Item = &'static str>) -> &'static str {
    let word = &word.as_bytes()[..word.len().min(MAX_COMPARED_BYTES)];
    let closest = names.min_by_key(|name| mismatch_cost(word, name.as_bytes()));
    closest.unwrap_or("")
}

fn mismatch_cost(word: &[u8], name: &[u8]) -> usize {
    let cost = COST_PER_EDIT * levenshtein_distance(word, name);
    if word.starts_with(name) || name.starts_with(word) {
        cost.min(MAX_PREFIX_COST)
    } else {
        cost
    }
}

/// The Wagner–Fischer algorithm, which keeps only the previous row of its table.
fn levenshtein_distance(source: &[u8], target: &[u8]) -> usize {
    let mut previous_row: Vec<usize> = (0..=target.len()).collect();
    for (i, source_byte) in source.iter().enumerate() {
        let mut row = vec![i + 1];
        for (j, target_byte) in target.iter().enumerate() {
            let substitution = previous_row[j] + usize::from(source_byte != target_byte);
            let deletion = previous_row[j + 1] + 1;
            let insertion = row[j] + 1;
            row.push(substitution.min(deletion).min(insertion));
        }
        previous_row = row;
    }
    previous_row[target.len()]
}
