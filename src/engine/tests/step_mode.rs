//! How the walker of step mode treats rules, picks and weights.

use super::support::{figure_of, portable_test};
use crate::engine::walk::StepWalker;

fn walker_of(link: &str, seed: u64) -> StepWalker {
    figure_of(link).step_walker(seed).unwrap()
}

#[portable_test]
fn a_rule_applies_only_to_jumps_since_the_start() {
    let mut walker = walker_of("n=5&ban=0;1;2&picks=0;3;4;4", 1);
    let allowed_before_each_jump: [&[usize]; 4] =
        [&[0, 1, 2, 3, 4], &[1, 2, 3, 4], &[0, 2, 4], &[0, 1, 3]];

    for expected in allowed_before_each_jump {
        assert_eq!(walker.allowed_targets(), expected);

        // The last pick is forbidden, so that jump is random.
        assert!(expected.contains(&walker.jump().unwrap()));
    }
}

#[portable_test]
fn picks_are_followed() {
    let mut walker = walker_of("points=0,0;8,0;8,8;0,8&start=0,0&picks=1;2;5,3", 1);
    let targets: Vec<usize> = (0..5).map(|_| walker.jump().unwrap()).collect();
    assert_eq!([targets[0], targets[1], targets[4]], [1, 2, 3]);
}

#[portable_test]
fn the_first_jump_follows_the_weights_despite_a_rule() {
    let link = "rule=no-repeat&weights=8;1;1&start=0,0";
    let jumps_to_heaviest = (0..600)
        .filter(|&seed| walker_of(link, seed).jump() == Some(0))
        .count();
    assert!((450..510).contains(&jumps_to_heaviest));
}
