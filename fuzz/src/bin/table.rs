//! Fuzzes the reader of tables of affine maps.
#![no_main]

use chaos_game::{FileKind, read_maps, read_table};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Detection must not panic, whatever its result.
    let _ = FileKind::detect("", bytes);

    for entry in read_maps(bytes).unwrap_or_default() {
        assert!(!entry.name.contains(char::is_control));
    }

    for reading in read_table(bytes, None).unwrap_or_default() {
        // Passing a reading's columns explicitly must give the same link.
        let explicit = read_table(bytes, Some(&reading.columns)).unwrap();
        assert_eq!(explicit[0].link.to_string(), reading.link.to_string());

        // Rendering is slow, and the `ifs` fuzz target already renders links of this kind.
        chaos_game_fuzz::assert_round_trips(&reading.link);
    }
});
