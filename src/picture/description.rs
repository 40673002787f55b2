use crate::engine::{Dimension, Figure};
use crate::model::Error;
use crate::model::Link;
use crate::model::sequence::SequenceLength;

/// What is known of a link without drawing it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Description {
    /// The canonical link.
    pub link: String,
    /// What was ignored in reading it.
    pub warnings: Vec<String>,
    /// Known for games whose jumps all shrink and keep shapes. Side jumps, holes, sweeps and Julia sets have none.
    pub dimension: Option<Dimension>,
    /// For a link that plays a sequence.
    pub sequence: Option<SequenceLength>,
}

/// Checks a link without drawing it. It fails as drawing would, also for a rule that halts or a game that flies off.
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
