//! From counts to pixels.

use chaos_game::Picture;

use crate::compare::*;
use crate::literal::corner;

const PALETTES: [&str; 10] = [
    "ember", "aurora", "glacier", "orchid", "gold", "chalk", "indigo", "ink", "sepia", "moss",
];

fn pixels(picture: &Picture) -> &[[u8; 4]] {
    picture.rgba.as_chunks().0
}

/// CIE L*, from 0 to 100. The palettes are made in another space, so this is an independent judge.
fn lightness([r, g, b, _]: [u8; 4]) -> f64 {
    let linear = |byte: u8| match f64::from(byte) / 255.0 {
        low if low < 0.04045 => low / 12.92,
        high => ((high + 0.055) / 1.055).powf(2.4),
    };
    let y = 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
    if y > 0.008856 {
        116.0 * y.cbrt() - 16.0
    } else {
        903.3 * y
    }
}

fn contrasts(picture: &Picture) -> Vec<f64> {
    let ground = lightness(pixels(picture)[0]);
    pixels(picture)
        .iter()
        .map(|&pixel| (lightness(pixel) - ground).abs())
        .collect()
}

/// The count and contrast of each lit pixel, less those that make an edge with a neighbor.
fn off_edges(picture: &Picture, is_edge: fn(u32, u32) -> bool) -> Vec<(u32, f64)> {
    let (counts, side, contrasts) = (
        &picture.counts,
        picture.counts.len().isqrt(),
        contrasts(picture),
    );
    let is_apart = |&at: &usize| {
        counts[at] > 0
            && (0..9).all(|k| !is_edge(counts[at], counts[at + k / 3 * side + k % 3 - side - 1]))
    };
    (side + 1..counts.len() - side - 1)
        .filter(is_apart)
        .map(|at| (counts[at], contrasts[at]))
        .collect()
}

#[test]
fn denser_is_stronger_in_every_palette_on_any_background() {
    for look in PALETTES
        .iter()
        .flat_map(|name| ["auto", "fff", "000"].map(|bg| format!("palette={name}&bg={bg}")))
    {
        let picture = draw(&format!("n=6&count=3M&{look}"), 100);
        let mut by_count = off_edges(&picture, |own, other| other < own / 3);
        by_count.sort_by_key(|pixel| pixel.0);
        assert!(
            by_count.windows(2).all(|pair| pair[1].1 > pair[0].1 - 0.6),
            "{look}"
        );
        assert!(by_count.last().unwrap().1 > 80.0, "{look}");
    }
}

#[test]
fn a_thousand_points_are_solid_dots() {
    let picture = draw("n=4&count=1000", 900);
    assert!(
        contrasts(&picture)
            .iter()
            .filter(|&&contrast| contrast > 50.0)
            .count()
            > 10 * 1000
    );
}

#[test]
fn the_rarest_pixels_of_a_julia_set_show() {
    for palette in ["indigo", "ember"] {
        let picture = draw(&format!("preset=julia&count=20M&palette={palette}"), 400);
        assert!(picture.counts.iter().max() > Some(&100_000));
        let apart = off_edges(&picture, |own, other| other > 2 * own);
        assert!(apart.iter().any(|&(count, _)| count == 1));
        let faintest = apart.iter().min_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
        assert!(faintest.1 > 8.0, "{palette}: {faintest:?}");
    }
}

#[test]
fn exposure_is_the_same_at_any_large_count() {
    let mean = |count: &str| {
        contrasts(&draw(&format!("n=5&count={count}"), 64))
            .iter()
            .sum::<f64>()
            / 4096.0
    };
    assert!((mean("3M") / mean("300M") - 1.0).abs() < 0.03);
    assert!(mean("3M&exposure=1") > 1.1 * mean("3M") && mean("3M&gamma=2") > 1.1 * mean("3M"));
}

#[test]
fn backgrounds_are_exact() {
    assert_eq!(
        pixels(&draw("count=1k&bg=1a2b3c", 50))[0],
        [0x1a, 0x2b, 0x3c, 255]
    );
}

#[test]
fn color_by_vertex_gives_each_corner_its_own_hue() {
    let picture = draw("count=2M&color=vertex", 100);
    let strongest_channel = |k| {
        let near = |&(point, _): &((f64, f64), f64)| {
            (point.0 - corner(3, k).0).hypot(point.1 - corner(3, k).1) < 0.1
        };
        let (point, _) = lit(&picture)
            .filter(near)
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .unwrap();
        let pixel = pixels(&picture)[pixel_of(picture.view, 100, point).unwrap()];
        (0..3).max_by_key(|&channel| pixel[channel]).unwrap()
    };
    assert_eq!([0, 1, 2].map(strongest_channel), [2, 0, 1]);
}

#[test]
fn without_a_count_play_stops_once_the_picture_is_steady() {
    let (first, second) = (draw("n=5&seed=1", 150), draw("n=5&seed=2", 150));
    let squares = contrasts(&first)
        .into_iter()
        .zip(contrasts(&second))
        .map(|(a, b)| (a - b).powi(2));
    // A difference in L* of about 2 is the least that can be seen.
    assert!((squares.sum::<f64>() / lit(&first).count() as f64).sqrt() < 2.0);
    assert!(first.points < 100_000_000);
}

fn color_near(picture: &Picture, place: (f64, f64)) -> [u8; 4] {
    let near =
        |&(point, _): &((f64, f64), f64)| (point.0 - place.0).hypot(point.1 - place.1) < 0.15;
    let (point, _) = lit(picture)
        .filter(near)
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .unwrap();
    pixels(picture)[pixel_of(picture.view, 100, point).unwrap()]
}

#[test]
fn own_colors_go_to_the_corners_in_turn_all_the_way_to_their_copies_edges() {
    let picture = draw("n=4&count=2M&color=vertex&colors=#c00;#0c0;#00c", 100);
    let halfway =
        [0, 1, 2, 3].map(|k| color_near(&picture, (corner(4, k).0 * 0.4, corner(4, k).1 * 0.4)));
    assert_eq!(
        halfway,
        [
            [204, 0, 0, 255],
            [0, 204, 0, 255],
            [0, 0, 204, 255],
            [204, 0, 0, 255]
        ]
    );
}

#[test]
fn own_colors_make_a_ramp_and_one_color_starts_from_the_background() {
    let ends = |look: &str| {
        let picture = draw(&format!("n=6&count=9M&{look}"), 100);
        let densest = (0..10_000).max_by_key(|&at| picture.counts[at]).unwrap();
        (pixels(&picture)[0], pixels(&picture)[densest])
    };
    assert_eq!(ends("colors=fc0;c00&bg=fff"), ([255; 4], [204, 0, 0, 255]));
    let (ground, ink) = ends("colors=0af&theme=dark");
    assert!(lightness(ground) < 10.0 && ink == [0, 170, 255, 255]);
}

#[test]
fn a_transparent_picture_on_its_ground_is_the_opaque_one() {
    let palettes = PALETTES.map(|name| (format!("palette={name}"), "transparent"));
    for (look, clear) in palettes.into_iter().chain([
        ("bg=406080&colors=f00;ff0".into(), "40608000"),
        ("color=vertex".into(), "transparent"),
    ]) {
        let opaque = draw(&format!("n=5&count=2M&{look}"), 80);
        let clear = draw(&format!("n=5&count=2M&{look}&bg={clear}"), 80);
        assert_eq!(pixels(&clear)[0][3], 0);
        let ground = pixels(&opaque)[0].map(f64::from);
        for (opaque, clear) in pixels(&opaque).iter().zip(pixels(&clear)) {
            let laid = |at: usize| {
                ground[at] + (f64::from(clear[at]) - ground[at]) * f64::from(clear[3]) / 255.0
            };
            assert!(
                (0..3).all(|at| (laid(at) - f64::from(opaque[at])).abs() < 3.0),
                "{look}: {opaque:?} and {clear:?}"
            );
        }
    }
}

#[test]
fn a_still_picture_is_held_at_its_step() {
    assert_eq!(draw("start=0,0&step=7", 50).counts.iter().sum::<u32>(), 7);
}
