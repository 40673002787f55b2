//! What the labels of a table mean together: `a13` is a shift in the plane, and a factor in space.

use super::axes::Axes;
use super::cell::Cell;
use super::column::Column;
use super::orders::IN_SPACE;

/// A flat table may have nine of the names of space: a homogeneous matrix has, and so has a to f with a few extras.
pub fn axes<'a>(labels: impl IntoIterator<Item = &'a Cell>) -> Axes {
    let texts: Vec<&str> = labels.into_iter().map(|label| &label.text[..]).collect();
    let columns = columns(&texts, Axes::Three);
    let count = |wanted: &[Column]| {
        wanted
            .iter()
            .filter(|&&column| columns.contains(&Some(column)))
            .count()
    };
    let has_room_for_shift = count(&IN_SPACE[..9]) == 9 && texts.len() >= IN_SPACE.len();
    if count(IN_SPACE) > 9 || has_room_for_shift {
        Axes::Three
    } else {
        Axes::Two
    }
}

/// In space, subscripts count from 0 if some label is `m00`.
pub fn columns(labels: &[&str], axes: Axes) -> Vec<Option<Column>> {
    let is_from_zero =
        axes == Axes::Three && labels.iter().any(|label| Column::is_first_from_zero(label));
    let column = |label: &&str| {
        let raised = |c: char| {
            if is_from_zero && ('0'..='3').contains(&c) {
                char::from(c as u8 + 1)
            } else {
                c
            }
        };
        Column::labeled(&label.chars().map(raised).collect::<String>(), axes)
    };
    labels.iter().map(column).collect()
}
