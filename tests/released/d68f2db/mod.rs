mod command_line;
mod program;

#[test]
fn links_draw_what_they_drew() {
    crate::records::assert_kept(include_str!("links.tsv"));
}
