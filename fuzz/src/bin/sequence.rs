#![no_main]

use std::io::Cursor;

// However a file is read, both passes over it must agree: each letter that was counted makes one jump.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    chaos_game::is_sequence(bytes);
    let Ok(link) = chaos_game::read_sequence("fuzz", Cursor::new(bytes.to_vec()), |_| {}) else {
        return;
    };
    // Playing takes a hundred times as long as reading, and would starve the readers of tries.
    if bytes.iter().map(|&byte| usize::from(byte)).sum::<usize>() % 16 != 0 {
        return;
    }
    let keys = [
        "alphabet=dna",
        "alphabet=protein",
        "alphabet=digits",
        "kmer=1",
    ][bytes.len() % 4];
    let link = link.with(keys).unwrap();
    let Ok(description) = chaos_game::describe(&link) else {
        return;
    };
    let picture = chaos_game::render(&link, 2, 2).unwrap();
    let landed: u64 = picture.counts.iter().map(|&count| u64::from(count)).sum();
    assert_eq!(landed, description.sequence.unwrap().letters);
});
