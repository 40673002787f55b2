//! What the release 2e48719 added to d68f2db: space, sequences, tables, rules and colors.

mod command_line;
mod program;

use chaos_game::PRESETS;

use crate::records::{Tolerance, assert_pictures_match};

/// The output of `chaos-game presets`: a name and a link on each line.
const PRESET_LIST: &str = include_str!("presets.txt");

#[test]
fn presets_keep_their_names_and_links() {
    assert_eq!(PRESET_LIST.lines().count(), 71);
    for line in PRESET_LIST.lines() {
        let (name, link) = line.split_once(' ').unwrap();
        let preset = PRESETS.iter().find(|preset| preset.name == name);
        assert_eq!(
            preset.map(|preset| preset.link),
            Some(link.trim()),
            "{name}"
        );
    }
}

#[test]
fn presets_draw_their_recorded_pictures() {
    assert_pictures_match(include_str!("presets.tsv"), Tolerance::NoiseOnly);
}

#[test]
fn links_draw_their_recorded_pictures() {
    assert_pictures_match(include_str!("links.tsv"), Tolerance::NoiseOnly);
}
