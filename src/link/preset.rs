//! Recognizes a preset by its game, however the link to it was written.

use std::sync::LazyLock;

use crate::model::Link;
use crate::model::presets::{PRESETS, Preset};

/// The parsed link of each preset, in the order of [`PRESETS`].
static PRESET_LINKS: LazyLock<Vec<Link>> = LazyLock::new(|| {
    PRESETS
        .iter()
        .map(|preset| preset.link.parse().expect("presets are valid links"))
        .collect()
});

impl Link {
    /// The preset with the same game, obstacles, knobs and sequence as this link.
    pub(crate) fn preset(&self) -> Option<&'static Preset> {
        let index = PRESET_LINKS.iter().position(|link| {
            link.game == self.game
                && link.obstacles == self.obstacles
                && link.knobs == self.knobs
                && link.sequence == self.sequence
        })?;
        Some(&PRESETS[index])
    }
}
