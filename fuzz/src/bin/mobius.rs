//! Fuzzes `circles`, `group` and `traces`, with the sampler and the tracer behind them.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    for key in ["circles", "group", "traces"] {
        // With a count, a picture is traced only if the link asks for that.
        match format!("count=300&whole=on&{key}={text}").parse() {
            Ok(link) => chaos_game_fuzz::check_link(&link),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
});
