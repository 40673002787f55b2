//! Fuzzes the reader of the link in a PNG.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(link) = chaos_game::link_in_png(bytes).and_then(|text| text.parse()) {
        chaos_game_fuzz::check_link(&link);
    }
});
