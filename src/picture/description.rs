use crate::engine::Figure;
use crate::game::Error;
use crate::game::link::Link;

/// What is known of a link without drawing it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Description {
    /// The canonical link.
    pub link: String,
    /// What was ignored in reading it.
    pub warnings: Vec<String>,
}

/// Checks a link without drawing it. It fails as drawing would, also for a rule that halts or a game that flies off.
pub fn describe(link: &Link) -> Result<Description, Error> {
    let figure = Figure::new(&link.game)?;
    figure.check_view(link.view)?;
    Ok(Description { link: link.to_string(), warnings: link.warnings().to_vec() })
}
