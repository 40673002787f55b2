//! What must hold of any link that reads.

use std::collections::BTreeSet;
use std::sync::Mutex;

use chaos_game::Link;

/// Compiling takes a thousand times as long as reading, and would starve the parser of tries.
const PLAY_ONE_IN: usize = 16;

/// Most mutations leave the link as it was.
static PLAYED: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());

/// Returns its canonical form.
pub fn assert_reads_back(link: &Link) -> String {
    let text = link.to_string();
    let again: Link = text
        .parse()
        .unwrap_or_else(|error| panic!("{text} does not read back: {error}"));
    assert_eq!(again.to_string(), text);
    text
}

pub fn exercise(link: &Link) {
    let text = assert_reads_back(link);
    if text.bytes().map(usize::from).sum::<usize>() % PLAY_ONE_IN != 0
        || !PLAYED.lock().unwrap().insert(text)
    {
        return;
    }
    let brief = link.with("count=300&seed=1").unwrap();
    if let Ok(picture) = chaos_game::render(&brief, 24, 17) {
        assert!(
            picture.counts.iter().sum::<u32>() <= 300
                && picture.view.iter().all(|value| value.is_finite())
        );
        let dimension = chaos_game::describe(link).unwrap().dimension;
        assert!(dimension.is_none_or(|dimension| (0.0..=3.0).contains(&dimension.value)));
    }
}
