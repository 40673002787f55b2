//! Rules and games that misbehave.

use crate::compare::*;
use crate::games::banned;
use crate::literal::{Polygon, corner};

/// With r = 1 every point lands on its target, so the picture shows how often each is chosen.
fn shares(link: &str, n: usize) -> Vec<f64> {
    let picture = draw(&format!("n={n}&r=1&count=1M&{link}"), 101);
    let near = |k| {
        lit(&picture)
            .filter(move |((x, y), _)| (x - corner(n, k).0).hypot(y - corner(n, k).1) < 0.05)
    };
    (0..n)
        .map(|k| near(k).map(|(_, count)| count / 1e6).sum())
        .collect()
}

#[track_caller]
fn assert_shares(link: &str, expected: &[f64]) {
    let found = shares(link, expected.len());
    assert!(
        found
            .iter()
            .zip(expected)
            .all(|(a, b)| (a - b).abs() < 2e-3),
        "{link}: {found:?}"
    );
}

#[test]
fn weights_are_renormalized_over_the_allowed_targets() {
    // The chain is reversible, with shares in proportion to w·(W − w).
    assert_shares(
        "rule=no-repeat&weights=3;1;2",
        &[9.0 / 22.0, 5.0 / 22.0, 8.0 / 22.0],
    );
}

#[test]
fn parts_that_never_meet_are_all_drawn_by_their_share_of_starts() {
    assert_shares(
        "rule=no-neighbor&weights=9;1;9;3",
        &[0.25, 0.125, 0.25, 0.375],
    );
    // Only staying put is allowed.
    assert_shares("ban=1,2&weights=5;1;1", &[1.0 / 3.0; 3]);
}

#[test]
fn starts_that_pass_through_other_histories_count_where_they_end() {
    let game = Polygon {
        starts: 250_000,
        only_after_repeat: true,
        weights: vec![1.0, 2.0, 4.0],
        ..banned(3, &[&[1, 2]])
    };
    let picture = draw("ban=1,2&when=repeat&weights=1;2;4&count=1M", 97);
    let literal = literal_counts(&game, picture.view, 97, 250_000, 3);
    for k in 0..3 {
        let at = pixel_of(picture.view, 97, corner(3, k)).unwrap();
        assert!((f64::from(picture.counts[at]) / 1e6 - f64::from(literal[at]) / 25e4).abs() < 4e-3);
    }
}

#[test]
fn a_history_that_must_halt_is_never_entered() {
    // Only the opposite target is allowed. Target 1 leads to 3, which has weight 0, so 0 and 2 take turns.
    assert_shares("ban=0,1,3&weights=1;1;1;0", &[0.5, 0.0, 0.5, 0.0]);
    // Steps of +1 or +3 without 2 and 4: target 1 would halt, so 0 and 3 take turns, and 5 only leads in.
    assert_shares(
        "ban=0,2,4,5&weights=1;1;0;1;0;1",
        &[0.5, 0.0, 0.0, 0.5, 0.0, 0.0],
    );
}

#[test]
fn a_rule_that_always_halts_is_an_error() {
    // In the second, steps of +1 or +2 all lead to target 2, from which both have weight 0.
    for link in [
        "n=3&ban=0,1,2",
        "n=5&ban=0,3,4&weights=1;1;1;0;0",
        "rule=no-repeat&weights=0;1;0",
    ] {
        assert!(error_of(link).to_string().contains("halt"), "{link}");
    }
}

#[test]
fn a_rule_with_one_way_on_draws_its_cycle() {
    let picture = draw("n=3&ban=0,2&count=3000", 99);
    assert_eq!(
        lit(&picture)
            .map(|(_, count)| (count / 10.0).round())
            .collect::<Vec<_>>(),
        [100.0; 3]
    );
}

#[test]
fn a_rule_that_almost_splits_the_game_still_gets_its_long_run() {
    // Targets 0 and 1 are neighbors, and play crosses between them only through the rare target 3. The chain is
    // reversible, with shares in proportion to a target's weight times the weight that it allows: 1 : 4.
    assert_shares(
        "rule=no-neighbor&weights=1e9;2e9;0;1;0",
        &[0.2, 0.8, 0.0, 0.0, 0.0],
    );
}

#[test]
fn games_that_fly_off_or_never_settle_say_why() {
    for (link, key, cause) in [
        ("turn=120", "turn", "infinity"),
        ("r=1&turn=60", "turn", "infinity"),
        ("n=4&jump=side&turn=170", "turn", "infinity"),
        ("n=2&jump=side", "jump", "parallel"),
        ("r=1e-9", "r", "close to 0"),
    ] {
        let error = error_of(link);
        assert!(
            error.key() == Some(key) && error.to_string().contains(cause),
            "{link}: {error}"
        );
    }
}

#[test]
fn degenerate_polygons_draw_their_point_or_line() {
    assert_eq!(
        lit(&draw("points=2,3;2,3;2,3&count=1000", 51)).collect::<Vec<_>>(),
        [((2.0, 3.0), 1000.0)]
    );
    assert_eq!(lit(&draw("weights=0;0;1&count=1000", 51)).count(), 1);
    assert!(lit(&draw("points=0,1;1,1;3,1&count=9000", 51)).all(|((_, y), _)| y == 1.0));
}
