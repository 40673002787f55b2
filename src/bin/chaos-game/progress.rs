//! Progress bars. They appear only on a terminal, and are erased when they are dropped.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::result::Result;

/// `template` is in the syntax of [`ProgressStyle::with_template`]. The bar has no length yet.
pub fn progress_bar(template: &str) -> Result<ProgressBar> {
    Ok(ProgressBar::no_length()
        .with_style(ProgressStyle::with_template(template)?)
        .with_finish(ProgressFinish::AndClear))
}
