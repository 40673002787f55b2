//! Tests what is special to the games that a block of walkers plays: how each way of drawing a
//! choice, and each precision, keeps the density of the literal game.

use crate::support::density::{assert_plays_as, assert_same_density, reference_counts};
use crate::support::pictures::{count_where, draw, hit_pixels, total};
use crate::support::reference::{Polygon, regular, vertex};

const SIDE: u32 = 97;

#[test]
fn a_hole_keeps_its_density_under_any_rule_and_odds() {
    let pentagon = || regular(5).hole(0.1, 0.0, 0.25);
    let games = [
        // Every state has four choices.
        ("rule=no-repeat", pentagon().ban(&[0])),
        // Some states have three, and the others five.
        (
            "rule=no-neighbor-after-repeat",
            pentagon().ban(&[1, -1]).when_repeat(),
        ),
        (
            "weights=1;2;3;4;20",
            pentagon().weights(&[1.0, 2.0, 3.0, 4.0, 20.0]),
        ),
        (
            "moves=0.5,0,1;0.7,9,1",
            pentagon().moves(&[[0.5, 0.0, 1.0], [0.7, 9.0, 1.0]]),
        ),
        ("jump=side&r=0.7", pentagon().jump_to_side().ratio(0.7)),
        ("sweep=0.7", pentagon().sweep(0.7)),
    ];
    for (keys, game) in games {
        assert_plays_as(&format!("n=5&hole=0.1,0,0.25&{keys}"), &game);
    }
}

#[test]
fn a_hole_keeps_its_density_under_a_rule_with_many_states() {
    let game = regular(32).ratio(0.6).hole(0.0, 0.0, 0.4);
    let game = game.ban(&[0]).ban(&[0]).ban(&[0]);
    assert_plays_as("n=32&r=0.6&hole=0,0,0.4&ban=0;0;0", &game);
}

#[test]
fn a_view_too_deep_for_f32_matches_the_literal_game() {
    // One point in a hundred is in this view, after twenty jumps in a row to the heavy vertex.
    let (x, y) = vertex(3, 0);
    let view = [x + 0.9e-6, y + 0.8e-6, 1e-6];
    let game = regular(3).weights(&[8.0, 1.0, 1.0]).hole(0.0, -0.4, 0.2);

    let [x, y, half_side] = view;
    let link = format!("weights=8;1;1&hole=0,-0.4,0.2&view={x},{y},{half_side}&count=8M");
    let actual = draw(&link, SIDE).counts;
    let expected = reference_counts(&game, view, SIDE, 8_000_000, 3);
    assert_same_density(&link, &actual, &expected);
}

#[test]
fn a_hole_too_small_for_f32_still_blocks_its_jumps() {
    // Jumps to the heavy vertex go on until the next would land in the hole around it. From there
    // the point must jump to one of the others, and so it goes round a cycle.
    let (x, y) = vertex(3, 0);
    let link = format!("weights=1e6;1;1&hole={x},{y},1e-9&count=1M");
    let picture = draw(&link, SIDE);
    let far_fraction = count_where(&picture, |pixel| pixel.distance_to((x, y)) > 0.6) / 1e6;

    // That jump leaves it √3 / 2 away, and 29 halvings bring it back: a cycle has 30 jumps.
    assert!((far_fraction * 30.0 - 1.0).abs() < 0.01, "{far_fraction}");
}

#[test]
fn a_small_figure_far_from_the_origin_keeps_its_hole() {
    let square = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|(x, y)| (x + 1e9, y));
    let game = Polygon::new(&square).hole(1e9 + 0.5, 0.5, 0.2);
    let points = square.map(|(x, y)| format!("{x},{y}")).join(";");
    assert_plays_as(&format!("points={points}&hole=1000000000.5,0.5,0.2"), &game);
}

#[test]
fn every_point_is_counted_and_none_is_in_a_hole() {
    for count in [1, 255, 2049, 100_003] {
        let picture = draw(&format!("n=4&hole=0,0,0.3&count={count}"), SIDE);
        assert_eq!(total(&picture.counts), count);
        // The radius less a pixel, since a pixel on the rim can have its center in the hole.
        assert!(hit_pixels(&picture).all(|pixel| pixel.distance_to((0.0, 0.0)) > 0.28));
    }
}

#[test]
fn a_hole_that_no_jump_lands_in_leaves_the_colors_by_vertex() {
    let keys = "n=3&color=vertex&count=20M";
    let plain = draw(keys, SIDE).rgba;
    let with_hole = draw(&format!("{keys}&hole=0,0,0.1"), SIDE).rgba;

    let differences = plain.iter().zip(&with_hole).map(|(a, b)| a.abs_diff(*b));
    let mean_difference = differences.map(f64::from).sum::<f64>() / plain.len() as f64;
    assert!(mean_difference < 0.5, "{mean_difference}");
}
