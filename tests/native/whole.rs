//! `whole`, smooth edges and `rotate`.

use chaos_game::Picture;

use crate::compare::*;
use crate::literal::{Point, Polygon, regular};

const SIDE: u32 = 300;

/// Whether each pixel differs from the background by enough to be seen.
fn visible(picture: &Picture) -> Vec<bool> {
    picture
        .rgba
        .chunks(4)
        .map(|pixel| pixel[..3].iter().any(|&channel| channel < 235))
        .collect()
}

fn draw_on_white(link: &str) -> Picture {
    draw(&format!("{link}&palette=ink"), SIDE)
}

/// The pixels that hold a point of a Julia set, by a method that estimates no distance: where the number of jumps to
/// escape differs widely between points of one pixel, or those that stay end far apart, the set passes between them.
fn julia_pixels((re, im): Point, [cx, cy, h]: [f64; 3], spread: f64) -> Vec<bool> {
    let escape = |mut x: f64, mut y: f64| {
        let jumps = (0..3000).find(|_| {
            (x, y) = (x * x - y * y + re, 2.0 * x * y + im);
            x * x + y * y > 1e4
        });
        jumps.map_or((3000, x), |jumps| (jumps, 0.0))
    };
    let holds = |at: u32| {
        let place = |pixel: u32, offset: f64| {
            ((f64::from(pixel) + 0.5 + offset * spread) / f64::from(SIDE) * 2.0 - 1.0) * h
        };
        let samples = (0..9).map(|k| {
            escape(
                cx + place(at % SIDE, f64::from(k % 3 - 1)),
                cy - place(at / SIDE, f64::from(k / 3 - 1)),
            )
        });
        let fates: Vec<(i32, f64)> = samples.collect();
        fates.iter().any(|a| {
            fates.iter().any(|b| {
                a.0 - b.0 >= if spread < 1.0 { 25 } else { 2 } || (spread > 1.0 && a.1 - b.1 > 0.3)
            })
        })
    };
    (0..SIDE * SIDE).map(holds).collect()
}

#[test]
fn a_julia_set_is_shown_whole_and_nothing_far_from_it_is() {
    for (c, view) in [
        ((-0.75, 0.2), ""),
        ((-0.8, 0.156), ""),
        ((0.26, 0.0), ""),
        ((0.25, 0.0), ""),
        ((0.285, 0.01), ""),
        ((-0.390541, -0.586788), ""),
        ((-0.123, 0.745), "&view=-0.2763,0.4797,0.05"),
        ((0.0, 0.0), "&view=0.6,0.8,1e-11"),
    ] {
        let picture = draw_on_white(&format!("julia={},{}{view}", c.0, c.1));
        let (shown, on, near) = (
            visible(&picture),
            julia_pixels(c, picture.view, 0.3),
            julia_pixels(c, picture.view, 3.0),
        );
        let part = |of: &[bool], holds: &dyn Fn(usize) -> bool| {
            let all: Vec<usize> = (0..of.len()).filter(|&at| of[at]).collect();
            assert!(all.len() > 100, "{c:?}");
            all.iter().filter(|&&at| holds(at)).count() as f64 / all.len() as f64
        };
        // The wide samples step over narrow channels, which the close ones find.
        let side = SIDE as usize;
        let is_beside = |at: usize| {
            (0..25).any(|k| {
                on.get((at + k / 5 * side + k % 5).wrapping_sub(2 * side + 2)) == Some(&true)
            })
        };
        let (found, right) = (
            part(&on, &|at| shown[at]),
            part(&shown, &|at| near[at] || is_beside(at)),
        );
        println!("{c:?}{view}: {found:.4} shown, {right:.4} near the set");
        assert!(found > 0.98 && right > 0.99, "{c:?}");
    }
}

#[test]
fn loaded_dice_show_the_pixels_that_fair_ones_reach() {
    for (game, weights) in [
        ("n=3", "50;1;1"),
        ("n=5&rule=no-repeat&r=0.6", "99;1;1;1;9"),
        ("n=6&view=0.3,0.2,1e-6", "1e4;1;1;1;1;1"),
    ] {
        let (fair, loaded) = (
            draw_on_white(&format!("{game}&count=60M")),
            draw_on_white(&format!("{game}&weights={weights}&whole=on&count=9")),
        );
        let pairs = || fair.counts.iter().zip(visible(&loaded));
        let (reached, missed) = (
            pairs().filter(|(count, _)| **count > 0).count(),
            pairs()
                .filter(|&(&count, shown)| count > 0 && !shown)
                .count(),
        );
        let extra = pairs()
            .filter(|&(&count, shown)| count == 0 && shown)
            .count();
        assert!(
            missed * 50 < reached && extra * 50 < reached,
            "{game}: {missed} missed and {extra} more, of {reached}"
        );
    }
}

#[test]
fn whole_changes_no_count_and_is_on_only_for_a_finished_julia_set() {
    let counts = |whole: &str| draw(&format!("preset=seahorses&count=1M&whole={whole}"), 99).counts;
    assert!(counts("on") == counts("off"));
    for (typed, canonical) in [
        ("julia=0,1&whole", "julia=0,1"),
        ("julia=0,1&count=9&whole", "julia=0,1&count=9&whole=on"),
        ("whole=off", ""),
    ] {
        assert_eq!(
            typed.parse::<chaos_game::Link>().unwrap().to_string(),
            canonical
        );
    }
    assert!(
        "preset=keyhole&whole"
            .parse::<chaos_game::Link>()
            .unwrap()
            .warnings()[0]
            .contains("no effect")
    );
}

#[test]
fn a_slanted_edge_is_shaded_by_how_much_of_each_pixel_it_covers() {
    // The filled square is even. Turned, its edges cross pixels at every place.
    let picture = draw_on_white("n=4&rotate=10&count=60M");
    let full = f64::from(picture.counts[(SIDE * SIDE / 2 + SIDE / 2) as usize]);
    let ink = |at: usize| 255.0 - f64::from(picture.rgba[4 * at]);
    let solid = ink((SIDE * SIDE / 2 + SIDE / 2) as usize);
    let slivers: Vec<usize> = (0..picture.counts.len())
        .filter(|&at| (1.0..0.08 * full).contains(&picture.counts[at].into()))
        .collect();
    assert!(
        slivers.len() > 50
            && slivers.iter().map(|&at| ink(at)).sum::<f64>() < 0.12 * solid * slivers.len() as f64
    );
}

#[test]
fn a_thin_line_has_as_much_ink_as_it_has_pixels_at_three_times_the_size() {
    let link = "points=0,0;1,0.37&palette=ink";
    let (small, large) = (draw(link, 150), draw(link, 450));
    let ninths = |at: usize| {
        (0..9)
            .filter(|k| large.counts[(at / 150 * 3 + k / 3) * 450 + at % 150 * 3 + k % 3] > 0)
            .count()
    };
    let ink_of = |wanted: usize| {
        let inks: Vec<f64> = (0..150 * 150)
            .filter(|&at| ninths(at) == wanted)
            .map(|at| 255.0 - f64::from(small.rgba[4 * at]))
            .collect();
        inks.iter().sum::<f64>() / inks.len() as f64 / 255.0
    };
    for lit in [1, 2, 4] {
        assert!(
            (0.7..1.5).contains(&(ink_of(lit) * 9.0 / lit as f64)),
            "{} for {lit} ninths",
            ink_of(lit)
        );
    }
}

#[test]
fn rotate_turns_the_figure_with_its_points_hole_and_start() {
    // A quarter turn takes (x, y) to (−y, x).
    let turned = Polygon {
        vertices: vec![(0.0, 0.0), (0.0, 2.0), (-1.0, 2.0), (-1.0, 0.0)],
        hole: [-0.5, 0.7, 0.2],
        ..regular(4)
    };
    assert_plays_as("points=0,0;2,0;2,1;0,1&hole=0.7,0.5,0.2&rotate=90", &turned);
    for game in [
        "preset=fern",
        "preset=julia",
        "preset=julia&hole=1.2,-0.5,0.2",
        "n=5&start=3,1&step=99",
    ] {
        let plain = draw(&format!("{game}&count=400k&view=0.31,0.57,4.3"), 64).counts;
        let turned = draw(
            &format!("{game}&count=400k&view=-0.57,0.31,4.3&rotate=90"),
            64,
        )
        .counts;
        let back: Vec<u32> = (0..64 * 64)
            .map(|at| turned[(63 - at % 64) * 64 + at / 64])
            .collect();
        let shares = |counts: &[u32]| {
            counts
                .iter()
                .map(|&count| f64::from(count) / total(counts) as f64)
                .collect::<Vec<_>>()
        };
        assert!(
            shares(&plain)
                .iter()
                .zip(shares(&back))
                .map(|(a, b)| (a - b).abs())
                .sum::<f64>()
                < 0.1,
            "{game}"
        );
    }
}
