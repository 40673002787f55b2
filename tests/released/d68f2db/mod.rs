mod command_line;
mod program;

use crate::records::{Tolerance, assert_pictures_match};

#[test]
fn links_draw_what_they_drew() {
    assert_pictures_match(include_str!("links.tsv"), Tolerance::HalfTheInk);
}
