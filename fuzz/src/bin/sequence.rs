//! Fuzzes the readers of sequence files. A file is read once to count its letters and again to draw
//! them, and the two passes must agree: each counted letter gives exactly one hit.
#![no_main]

use std::io::Cursor;

/// Ways to draw a sequence. The input's length selects one.
const SETTINGS: [&str; 4] = [
    "alphabet=dna",
    "alphabet=protein",
    "alphabet=digits",
    "kmer=1",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Detection must not panic, whatever its result.
    chaos_game::is_sequence(bytes);

    let Ok(link) = chaos_game::read_sequence("fuzz", Cursor::new(bytes.to_vec()), |_| {}) else {
        return;
    };
    if !chaos_game_fuzz::is_selected_for_rendering(bytes) {
        return;
    }
    let link = link.with(SETTINGS[bytes.len() % SETTINGS.len()]).unwrap();
    let Ok(description) = chaos_game::describe(&link) else {
        return;
    };

    let picture = chaos_game::render(&link, 2, 2).unwrap();
    let hits: u64 = picture.counts.iter().map(|&count| u64::from(count)).sum();
    assert_eq!(hits, description.sequence.unwrap().letters);
});
