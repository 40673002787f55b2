//! A zoomed picture has the density to which the plain game would converge in that view.

use crate::support::density::{assert_same_density, reference_counts};
use crate::support::pictures::{View, count_where, draw, error_of, hit_pixels, total};
use crate::support::reference::{Julia, Point, Polygon, Reference, regular, vertex};

const SIDE: u32 = 48;

fn complex_product(a: Point, b: Point) -> Point {
    (a.0 * b.0 - a.1 * b.1, a.0 * b.1 + a.1 * b.0)
}

/// The image of a view under the jumps `word`, repeated. Their turns must add up to whole
/// revolutions.
fn image_of_view(game: &Polygon, word: &[usize], repeats: usize, [x, y, half_side]: View) -> View {
    let mut center = (x, y);
    // From the center to the right edge. It is scaled apart from the center, where it would be lost
    // to rounding.
    let mut to_edge = (half_side, 0.0);

    for k in word.repeat(repeats) {
        // A jump is z ↦ az + b, so a is the image of 1 less the image of 0.
        let image_of_zero = game.jump_to_vertex((0.0, 0.0), k);
        let image_of_one = game.jump_to_vertex((1.0, 0.0), k);
        let a = (
            image_of_one.0 - image_of_zero.0,
            image_of_one.1 - image_of_zero.1,
        );
        center = game.jump_to_vertex(center, k);
        to_edge = complex_product(to_edge, a);
    }

    let is_upright = to_edge.0 > 0.0 && (to_edge.1 / to_edge.0).abs() < 1e-6;
    assert!(is_upright, "the image is rotated: {to_edge:?}");
    [center.0, center.1, to_edge.0]
}

/// Asserts that a view and its tiny image under repeated jumps show the same density. This holds as
/// long as no other copy of the figure reaches into the image.
fn assert_self_similar(link: &str, game: &Polygon, word: &[usize], repeats: usize, view: View) {
    let [x, y, half_side] = image_of_view(game, word, repeats, view);
    assert!(half_side < 3e-12, "{link}: the view is not deep");

    let deep = draw(&format!("{link}&count=40k&view={x},{y},{half_side}"), SIDE);
    let hits = total(&deep.counts);
    assert!(hits > 30_000, "{link}: only {hits} points landed");

    let shallow = reference_counts(game, view, SIDE, 600_000, 5);
    assert_same_density(link, &deep.counts, &shallow);
}

#[test]
fn zoomed_a_trillion_times_the_figure_is_a_copy_of_the_whole() {
    let view = [-0.3123, -0.2871, 0.2013];
    assert_self_similar("n=3", &regular(3), &[0, 2, 1], 13, view);

    let weighted = regular(3).weights(&[3.0, 1.0, 2.0]);
    assert_self_similar("weights=3;1;2", &weighted, &[1, 2], 19, view);

    let overshooting = regular(3).ratio(1.4);
    assert_self_similar("r=1.4", &overshooting, &[0, 1], 15, [0.013, 0.021, 2.4]);

    // Each jump scales by 0.39 and rotates by −24°, so thirty of them make two revolutions.
    let (sin, cos) = 24f64.to_radians().sin_cos();
    let re = 1.0 - 0.39 * cos;
    let im = 0.39 * sin;
    let ratio = re.hypot(im);
    let turn = im.atan2(re).to_degrees();
    let turning = regular(3).ratio(ratio).turn(turn);
    let link = format!("r={ratio}&turn={turn}");
    assert_self_similar(&link, &turning, &[0, 1, 1], 10, [0.013, 0.021, 1.2]);
}

#[test]
fn a_rule_with_history_holds_at_depth() {
    // The view lies where the last two choices were 0 and then 2, so the word that follows is
    // always allowed.
    let lace = regular(4).ban(&[1, -1]).when_repeat();
    let view = [0.1771, 0.1763, 0.17];
    assert_self_similar("preset=square-lace", &lace, &[1, 0, 2], 13, view);

    let weighted = regular(4).ban(&[0]).weights(&[1.0, 2.0, 3.0, 4.0]);
    let link = "n=4&rule=no-repeat&weights=1;2;3;4";
    assert_self_similar(link, &weighted, &[1, 3, 2], 13, [0.3531, 0.3523, 0.35]);
}

#[test]
fn a_vanishingly_rare_vertex_can_be_reached() {
    // The probability of forty jumps at 1e-12 each is below the smallest f64.
    let (x, y) = vertex(3, 2);
    let link = format!("weights=1;1;2e-12&count=10k&view={x},{y},1e-12");
    assert!(total(&draw(&link, SIDE).counts) > 9000);
}

#[track_caller]
fn assert_matches_brute_force(link: &str, game: &dyn Reference, view: View) {
    let [x, y, half_side] = view;
    // The sampler changes from a coarse plan to a fine one as it goes, and this count takes in
    // both.
    let picture = draw(&format!("{link}&count=17M&view={x},{y},{half_side}"), SIDE);
    let expected = reference_counts(game, view, SIDE, 12_000_000, 9);
    assert_same_density(link, &picture.counts, &expected);
}

#[test]
fn overlapping_games_match_brute_force() {
    assert_matches_brute_force("n=6", &regular(6), [0.113, 0.207, 0.05]);
    assert_matches_brute_force(
        "preset=pentagon-no-repeat",
        &regular(5).ban(&[0]),
        [0.213, 0.307, 0.04],
    );
    assert_matches_brute_force("n=12&r=0.2", &regular(12).ratio(0.2), [0.113, 0.207, 0.035]);
    assert_matches_brute_force(
        "n=5&r=1.5&rule=no-neighbor",
        &regular(5).ratio(1.5).ban(&[1, -1]),
        [0.113, 0.407, 0.2],
    );
    assert_matches_brute_force(
        "n=5&jump=side&r=0.8",
        &regular(5).jump_to_side().ratio(0.8),
        [0.213, 0.507, 0.06],
    );
    assert_matches_brute_force(
        "n=8&ban=0;1,-1",
        &regular(8).ban(&[0]).ban(&[1, -1]),
        [0.113, 0.407, 0.06],
    );
    assert_matches_brute_force("preset=julia", &Julia::RABBIT, [-1.21, 0.5, 0.08]);
}

#[test]
fn a_julia_set_keeps_its_shape_at_depth() {
    // For c = 0 the set is the unit circle, evenly covered. This close to (x, y), it is the tangent
    // line.
    let x = 0.6;
    let y = 0.8;
    let picture = draw(&format!("julia=0,0&count=1M&view={x},{y},1e-12"), SIDE);
    let hits = total(&picture.counts) as f64;
    assert!(hits > 20_000.0);

    let pixel_size = 2e-12 / f64::from(SIDE);
    for pixel in hit_pixels(&picture) {
        let distance_from_tangent = ((pixel.x - x) * x + (pixel.y - y) * y).abs();
        assert!(distance_from_tangent < 0.8 * pixel_size);
    }

    let hits_on_left = count_where(&picture, |pixel| pixel.x < x);
    assert!((hits_on_left / hits - 0.5).abs() < 0.02);
}

#[test]
fn an_empty_view_gives_zeros_whatever_the_count() {
    for link in [
        "view=0,0,0.1",
        "view=1e300,0,1",
        "n=6&view=5,5,1e-9",
        "preset=julia&view=3,3,0.1",
    ] {
        let picture = draw(&format!("{link}&count=1T"), SIDE);
        assert_eq!(picture.points, 1_000_000_000_000, "{link}");
        assert_eq!(total(&picture.counts), 0, "{link}");
    }
}

#[test]
fn without_a_count_a_view_that_is_known_to_be_empty_stops_at_once() {
    for link in ["preset=fern&view=-1.5,8,0.005", "preset=julia&view=3,3,0.1"] {
        assert_eq!(draw(link, SIDE).points, 1000, "{link}");
    }
}

#[test]
fn without_a_count_a_view_that_gets_no_hits_stops_early() {
    // The first view is inside the hole. The second, beside it, is too sparse ever to be steady.
    let empty = draw("preset=keyhole&view=0,0,0.001", 512);
    let sparse = draw("preset=keyhole&view=0.7071,0.7071,0.01", 512);
    assert_eq!(total(&empty.counts), 0);
    assert!(total(&sparse.counts) > 0);
    assert!(8 * empty.points <= sparse.points, "{}", empty.points);
}

#[test]
fn a_view_beyond_the_precision_limit_is_refused() {
    let error = error_of("view=0,1,1e-15");
    assert_eq!(error.key(), Some("view"));
    assert!(error.to_string().contains("precision"));
}
