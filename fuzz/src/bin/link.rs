//! Fuzzes the link parser.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(link) = text.parse() {
        chaos_game_fuzz::check_link(&link);
    }
});
