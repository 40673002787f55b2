//! Fuzzes the reader of Fractint `.ifs` files.
#![no_main]

const MAX_CHECKED_LINKS: usize = 2;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let entries = chaos_game::read_ifs(bytes).unwrap_or_default();
    for entry in &entries {
        assert!(!entry.name.contains(char::is_control));
    }

    let links = entries.iter().filter_map(|entry| entry.link.as_ref().ok());
    for link in links.take(MAX_CHECKED_LINKS) {
        chaos_game_fuzz::check_link(link);
    }
});
