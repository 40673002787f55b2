//! Checks a link, and reports what is known about it without drawing it.

use crate::engine::{Dimension, Figure};
use crate::model::sequence::SequenceLength;
use crate::model::{Error, Link};

/// What is known of a link without drawing it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Description {
    /// The canonical link.
    pub link: String,
    /// What was ignored in reading the link, such as a misspelled key.
    pub warnings: Vec<String>,
    /// The fractal dimension. It is known for games whose maps are all contracting similarities,
    /// and so not for side jumps, holes, sweeps, formulas, Julia sets, circles or groups.
    pub dimension: Option<Dimension>,
    /// The length of the link's sequence, if it plays one.
    pub sequence: Option<SequenceLength>,
}

/// Checks a link without drawing it.
///
/// It returns the error that drawing would, including those for a rule that halts and for a game
/// that diverges.
pub fn describe(link: &Link) -> Result<Description, Error> {
    let figure = Figure::new(link.figure_spec(), 0.0)?;
    figure.framing.check_view(link.view)?;
    let sequence = link
        .sequence
        .as_ref()
        .and_then(|sequence| sequence.length(link.count));
    Ok(Description {
        link: link.to_string(),
        warnings: link.warnings().to_vec(),
        dimension: figure.dimension(),
        sequence,
    })
}
