//! Fuzzes the formula parser, and the compiler and survey behind it. The text is tried as the value
//! of each key that takes a formula.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    for keys in ["map=", "n=5&a=0.5i&allow=", "map=(z+t)/2+a&a=", "rotate="] {
        match format!("{keys}{text}").parse() {
            Ok(link) => chaos_game_fuzz::check_link(&link),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
});
