//! Checks that the fuzz targets share: properties of every link that parses.

use std::collections::BTreeSet;
use std::sync::Mutex;

use chaos_game::Link;

/// Rendering is hundreds of times slower than parsing. Only one input in this many is rendered, so
/// that the fuzzer spends its time on the parsers.
const RENDER_ONE_IN: usize = 16;

const SAMPLES: u32 = 300;

/// Most mutations of an input give the same link, which need not be rendered again.
static RENDERED_LINKS: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());

/// Selects a fraction of all inputs by their checksum, so that a failure can be reproduced.
pub fn is_selected_for_rendering(input: &[u8]) -> bool {
    let checksum: usize = input.iter().copied().map(usize::from).sum();
    checksum.is_multiple_of(RENDER_ONE_IN)
}

/// Asserts that a link's canonical text parses, and gives the same text again. Returns that text.
pub fn assert_round_trips(link: &Link) -> String {
    let text = link.to_string();
    let reparsed: Link = text
        .parse()
        .unwrap_or_else(|error| panic!("{text} does not parse: {error}"));
    assert_eq!(reparsed.to_string(), text);
    text
}

/// Checks the round trip of every link, and the picture and description of some.
pub fn check_link(link: &Link) {
    let text = assert_round_trips(link);
    if !is_selected_for_rendering(text.as_bytes()) {
        return;
    }
    let is_new = RENDERED_LINKS.lock().unwrap().insert(text);
    if is_new {
        check_rendering(link);
    }
}

fn check_rendering(link: &Link) {
    let quick_link = link.with(&format!("count={SAMPLES}&seed=1")).unwrap();
    // A link that parses may still be refused, for example if its points escape to infinity.
    let Ok(picture) = chaos_game::render(&quick_link, 24, 17) else {
        return;
    };
    assert!(picture.counts.iter().sum::<u32>() <= SAMPLES);
    assert!(picture.view.iter().all(|value| value.is_finite()));

    if let Some(dimension) = chaos_game::describe(link).unwrap().dimension {
        assert!((0.0..=3.0).contains(&dimension.value));
    }
}
