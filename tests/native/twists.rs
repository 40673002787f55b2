//! Moves, holes, sweeps, morphs and step mode.

use crate::compare::*;
use crate::games::{banned, with_r};
use crate::literal::{Polygon, corner, regular};

#[test]
fn moves_are_drawn_independently_of_the_target() {
    let moves = vec![[0.5, 0.0, 3.0], [0.8, 20.0, 1.0], [1.3, 0.0, 0.0]];
    assert_plays_as(
        "moves=0.5,0,3;0.8,20,1;1.3,0,0",
        &Polygon {
            moves: moves.clone(),
            ..regular(3)
        },
    );
    assert_plays_as(
        "n=8&ban=0;1,-1&moves=0.5,0,3;0.8,20,1",
        &Polygon {
            moves,
            ..banned(8, &[&[0], &[1, -1]])
        },
    );
}

#[test]
fn a_jump_into_the_hole_is_drawn_again() {
    assert_plays_as(
        "n=4&hole=0,0,0.3",
        &Polygon {
            hole: [0.0, 0.0, 0.3],
            ..regular(4)
        },
    );
    let weighted = Polygon {
        hole: [0.1, 0.2, 0.35],
        weights: vec![9.0, 1.0, 1.0, 1.0, 1.0],
        ..banned(5, &[&[0]])
    };
    assert_plays_as(
        "n=5&rule=no-repeat&weights=9;1;1;1;1&hole=0.1,0.2,0.35",
        &weighted,
    );
    assert!(
        lit(&draw("preset=julia&hole=1.2,-0.5,0.2&count=99k", 99))
            .all(|((x, y), _)| (x - 1.2).hypot(y + 0.5) > 0.17)
    );
}

#[test]
fn a_hole_that_blocks_every_jump_is_an_error() {
    for link in [
        "hole=0,0,2",
        "n=4&hole=0,0,1e300",
        "rule=no-repeat&hole=0,0,0.6",
        "preset=julia&hole=0,0,9",
        "preset=fern&hole=0,5,99",
    ] {
        assert_eq!(error_of(link).key(), Some("hole"), "{link}");
    }
}

#[test]
fn a_sweep_is_the_average_over_its_ratios() {
    let swept = |end: f64, game: Polygon| Polygon {
        sweep: Some(end),
        starts: 50_000,
        ..game
    };
    assert_plays_as("r=0.5&sweep=0.7", &swept(0.7, regular(3)));
    assert_plays_as(
        "n=5&rule=no-repeat&r=1.4&sweep=0.6",
        &swept(0.6, with_r(1.4, banned(5, &[&[0]]))),
    );
    assert_plays_as(
        "n=4&hole=0,0,0.2&sweep=0.6",
        &swept(
            0.6,
            Polygon {
                hole: [0.0, 0.0, 0.2],
                ..regular(4)
            },
        ),
    );
    assert_eq!(error_of("turn=50&sweep=1.9").key(), Some("sweep"));
}

#[test]
fn a_morph_renders_its_first_frame_in_a_view_that_holds_them_all() {
    assert_plays_as("n=5&r=0.6&morph=1.5", &with_r(0.6, regular(5)));
    assert!(draw("n=5&r=0.6&morph=1.5&count=1", 9).view[2] >= draw("n=5&r=1.5&count=1", 9).view[2]);
}

#[test]
fn step_mode_draws_the_warm_up_from_its_start() {
    let picture = draw("weights=0;0;1&start=8,1&count=3&view=0,0,5", 1001);
    let top = corner(3, 2);
    let mut xs: Vec<f64> = lit(&picture)
        .inspect(|((_, y), _)| assert!((y - top.1).abs() < 0.01))
        .map(|((x, _), _)| x.round())
        .collect();
    xs.sort_by(f64::total_cmp);
    assert_eq!(xs, [1.0, 2.0, 4.0]);
    // The kernel takes over on the way to a million.
    assert_plays_as("n=5&rule=no-repeat&start=0.1,0.1", &banned(5, &[&[0]]));
}
