#![no_main]

use chaos_game::read_table;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    chaos_game::looks_like_ifs(bytes);
    for reading in read_table(bytes, None).unwrap_or_default() {
        // The columns that are offered must give the reading that they were offered for.
        let again = read_table(bytes, Some(&reading.columns)).unwrap();
        assert_eq!(again[0].link.to_string(), reading.link.to_string());
        // The `ifs` target plays such systems. Here that would starve the reader of tries.
        chaos_game_fuzz::assert_reads_back(&reading.link);
    }
});
