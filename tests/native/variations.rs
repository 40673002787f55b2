//! Tests moves, holes, sweeps, morphs and step mode.

use crate::support::density::assert_plays_as;
use crate::support::pictures::{draw, error_of, hit_pixels};
use crate::support::reference::{regular, vertex};

#[test]
fn moves_are_chosen_independently_of_the_target() {
    let moves = [[0.5, 0.0, 3.0], [0.8, 20.0, 1.0], [1.3, 0.0, 0.0]];
    assert_plays_as("moves=0.5,0,3;0.8,20,1;1.3,0,0", &regular(3).moves(&moves));
    assert_plays_as(
        "n=8&ban=0;1,-1&moves=0.5,0,3;0.8,20,1",
        &regular(8).ban(&[0]).ban(&[1, -1]).moves(&moves),
    );
}

#[test]
fn a_jump_into_the_hole_is_resampled() {
    assert_plays_as("n=4&hole=0,0,0.3", &regular(4).hole(0.0, 0.0, 0.3));

    let weighted = regular(5)
        .ban(&[0])
        .weights(&[9.0, 1.0, 1.0, 1.0, 1.0])
        .hole(0.1, 0.2, 0.35);
    assert_plays_as(
        "n=5&rule=no-repeat&weights=9;1;1;1;1&hole=0.1,0.2,0.35",
        &weighted,
    );

    // The radius less a pixel, since a pixel on the rim can have its center in the hole.
    let julia = draw("preset=julia&hole=1.2,-0.5,0.2&count=99k", 99);
    assert!(hit_pixels(&julia).all(|pixel| pixel.distance_to((1.2, -0.5)) > 0.17));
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
    assert_plays_as("r=0.5&sweep=0.7", &regular(3).sweep(0.7));
    assert_plays_as(
        "n=5&rule=no-repeat&r=1.4&sweep=0.6",
        &regular(5).ban(&[0]).ratio(1.4).sweep(0.6),
    );
    assert_plays_as(
        "n=4&hole=0,0,0.2&sweep=0.6",
        &regular(4).hole(0.0, 0.0, 0.2).sweep(0.6),
    );
    assert_eq!(error_of("turn=50&sweep=1.9").key(), Some("sweep"));
}

#[test]
fn a_morph_renders_its_first_frame_in_a_view_that_holds_them_all() {
    assert_plays_as("n=5&r=0.6&morph=1.5", &regular(5).ratio(0.6));

    let [.., morph_half_side] = draw("n=5&r=0.6&morph=1.5&count=1", 9).view;
    let [.., last_frame_half_side] = draw("n=5&r=1.5&count=1", 9).view;
    assert!(morph_half_side >= last_frame_half_side);
}

#[test]
fn step_mode_draws_every_jump_from_its_start() {
    // Every jump goes halfway to the top vertex, which is (0, 1).
    let picture = draw("weights=0;0;1&start=8,1&count=3&view=0,0,5", 1001);
    let (_, top_y) = vertex(3, 2);
    assert!(hit_pixels(&picture).all(|pixel| (pixel.y - top_y).abs() < 0.01));

    let mut xs: Vec<f64> = hit_pixels(&picture).map(|pixel| pixel.x.round()).collect();
    xs.sort_by(f64::total_cmp);
    assert_eq!(xs, [1.0, 2.0, 4.0]);
}

#[test]
fn step_mode_keeps_the_density_when_the_kernel_takes_over() {
    assert_plays_as("n=5&rule=no-repeat&start=0.1,0.1", &regular(5).ban(&[0]));
}
