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
    let cost = COST_PER_EDIT * edit_distance(word, name);
    if word.starts_with(name) || name.starts_with(word) {
        cost.min(MAX_PREFIX_COST)
    } else {
        cost
    }
}

/// The number of insertions, deletions, substitutions and swaps of neighbors between two words: the
/// optimal string alignment distance, by the Wagner–Fischer algorithm.
fn edit_distance(source: &[u8], target: &[u8]) -> usize {
    let mut rows = vec![Vec::from_iter(0..=target.len())];
    for i in 0..source.len() {
        let mut row = vec![i + 1];
        for j in 0..target.len() {
            let substitution = rows[i][j] + usize::from(source[i] != target[j]);
            let deletion = rows[i][j + 1] + 1;
            let insertion = row[j] + 1;
            let mut cost = substitution.min(deletion).min(insertion);
            if i > 0 && j > 0 && source[i] == target[j - 1] && source[i - 1] == target[j] {
                cost = cost.min(rows[i - 1][j - 1] + 1);
            }
            row.push(cost);
        }
        rows.push(row);
    }
    rows[source.len()][target.len()]
}
