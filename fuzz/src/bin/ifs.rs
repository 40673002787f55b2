#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let entries = chaos_game::read_ifs(bytes).unwrap_or_default();
    assert!(
        entries
            .iter()
            .all(|entry| !entry.name.contains(char::is_control))
    );
    entries
        .iter()
        .flat_map(|entry| &entry.link)
        .take(2)
        .for_each(|link| chaos_game_fuzz::exercise(link));
});
