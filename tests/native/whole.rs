//! Tests `whole`, antialiased edges and `rotate`.

use chaos_game::Picture;

use crate::support::density::assert_plays_as;
use crate::support::pictures::{View, canonical, draw, parse, total};
use crate::support::reference::{Point, Polygon};

const SIDE: u32 = 300;

fn draw_on_white(link: &str) -> Picture {
    draw(&format!("{link}&palette=ink"), SIDE)
}

/// For each pixel of a picture on white, whether it is dark enough to be seen.
fn visible_pixels(picture: &Picture) -> Vec<bool> {
    let is_visible = |rgba: &[u8]| rgba[..3].iter().any(|&channel| channel < 235);
    picture.rgba.chunks(4).map(is_visible).collect()
}

/// How dark a pixel of a picture on white is, from 0 to 1.
fn darkness(picture: &Picture, pixel: usize) -> f64 {
    1.0 - f64::from(picture.rgba[4 * pixel]) / 255.0
}

fn mean_darkness(picture: &Picture, pixels: &[usize]) -> f64 {
    let sum: f64 = pixels.iter().map(|&pixel| darkness(picture, pixel)).sum();
    sum / pixels.len() as f64
}

/// What becomes of a point under z ↦ z² + c.
struct Orbit {
    escape_time: u32,
    /// The real part of the last iterate, or 0 if the point escaped.
    final_x: f64,
}

fn orbit(c: Point, mut z: Point) -> Orbit {
    const MAX_ITERATIONS: u32 = 3000;
    for escape_time in 0..MAX_ITERATIONS {
        let (x, y) = z;
        z = (x * x - y * y + c.0, 2.0 * x * y + c.1);
        if z.0 * z.0 + z.1 * z.1 > 1e4 {
            return Orbit {
                escape_time,
                final_x: 0.0,
            };
        }
    }
    Orbit {
        escape_time: MAX_ITERATIONS,
        final_x: z.0,
    }
}

/// For each pixel, whether the Julia set passes between two of 3×3 samples that are `spacing`
/// pixels apart. It does where their orbits `differ`. Unlike the library's method, this estimates
/// no distance.
fn julia_pixels(
    c: Point,
    view: View,
    spacing: f64,
    differ: fn(&Orbit, &Orbit) -> bool,
) -> Vec<bool> {
    let [center_x, center_y, half_side] = view;
    let offset = |pixel: u32, step: f64| {
        let position = f64::from(pixel) + 0.5 + step * spacing;
        (position / f64::from(SIDE) * 2.0 - 1.0) * half_side
    };

    let is_crossed = |pixel: u32| {
        let mut orbits = Vec::new();
        for step_y in [-1.0, 0.0, 1.0] {
            for step_x in [-1.0, 0.0, 1.0] {
                let x = center_x + offset(pixel % SIDE, step_x);
                let y = center_y - offset(pixel / SIDE, step_y);
                orbits.push(orbit(c, (x, y)));
            }
        }
        orbits.iter().any(|a| orbits.iter().any(|b| differ(a, b)))
    };
    (0..SIDE * SIDE).map(is_crossed).collect()
}

/// Whether the 5×5 pixels around `pixel` include one of the mask.
fn is_within_two_pixels(mask: &[bool], pixel: usize) -> bool {
    let is_set = |dx: isize, dy: isize| {
        let neighbor = pixel.wrapping_add_signed(dy * SIDE as isize + dx);
        mask.get(neighbor) == Some(&true)
    };
    (-2..=2).any(|dy| (-2..=2).any(|dx| is_set(dx, dy)))
}

/// The fraction of a mask's pixels for which `predicate` holds.
fn fraction_of(mask: &[bool], predicate: impl Fn(usize) -> bool) -> f64 {
    let pixels: Vec<usize> = (0..mask.len()).filter(|&pixel| mask[pixel]).collect();
    assert!(pixels.len() > 100, "too few pixels to judge");
    let matching = pixels.iter().filter(|&&pixel| predicate(pixel));
    matching.count() as f64 / pixels.len() as f64
}

#[test]
fn a_julia_set_is_shown_whole_and_nothing_far_from_it_is() {
    for (c, view_key) in [
        ((-0.75, 0.2), ""),
        ((-0.8, 0.156), ""),
        ((0.26, 0.0), ""),
        ((0.25, 0.0), ""),
        ((0.285, 0.01), ""),
        ((-0.390541, -0.586788), ""),
        ((-0.123, 0.745), "&view=-0.2763,0.4797,0.05"),
        ((0.0, 0.0), "&view=0.6,0.8,1e-11"),
    ] {
        let link = format!("julia={},{}{view_key}", c.0, c.1);
        println!("{link}");
        let picture = draw_on_white(&link);
        let is_shown = visible_pixels(&picture);

        let is_on_set = julia_pixels(c, picture.view, 0.3, |a, b| {
            a.escape_time >= b.escape_time + 25
        });
        let is_near_set = julia_pixels(c, picture.view, 3.0, |a, b| {
            a.escape_time >= b.escape_time + 2 || a.final_x - b.final_x > 0.3
        });

        let recall = fraction_of(&is_on_set, |pixel| is_shown[pixel]);
        assert!(recall > 0.98, "{link}: {recall} of the set is shown");

        // The widely spaced samples step over narrow channels, which the closely spaced ones find.
        let precision = fraction_of(&is_shown, |pixel| {
            is_near_set[pixel] || is_within_two_pixels(&is_on_set, pixel)
        });
        assert!(precision > 0.99, "{link}: {precision} is near the set");
    }
}

#[test]
fn with_skewed_weights_whole_shows_the_pixels_that_equal_weights_hit() {
    for (game, weights) in [
        ("n=3", "50;1;1"),
        ("n=5&rule=no-repeat&r=0.6", "99;1;1;1;9"),
        ("n=6&view=0.3,0.2,1e-6", "1e4;1;1;1;1;1"),
    ] {
        let equal = draw_on_white(&format!("{game}&count=60M"));
        let skewed = draw_on_white(&format!("{game}&weights={weights}&whole=on&count=9"));

        let mut hit = 0;
        let mut missing = 0;
        let mut extra = 0;
        for (&count, is_shown) in equal.counts.iter().zip(visible_pixels(&skewed)) {
            hit += u32::from(count > 0);
            missing += u32::from(count > 0 && !is_shown);
            extra += u32::from(count == 0 && is_shown);
        }
        assert!(missing * 50 < hit, "{game}: {missing} of {hit} missing");
        assert!(extra * 50 < hit, "{game}: {extra} more than {hit}");
    }
}

#[test]
fn whole_changes_no_count() {
    let counts = |whole: &str| draw(&format!("preset=seahorses&count=1M&whole={whole}"), 99).counts;
    assert!(counts("on") == counts("off"));
}

#[test]
fn whole_is_the_default_only_for_a_julia_set_without_a_count() {
    assert_eq!(canonical("julia=0,1&whole"), "julia=0,1");
    assert_eq!(
        canonical("julia=0,1&count=9&whole"),
        "julia=0,1&count=9&whole=on"
    );
    assert_eq!(canonical("whole=off"), "");
}

#[test]
fn whole_has_no_effect_with_obstacles() {
    assert!(parse("preset=keyhole&whole").warnings()[0].contains("no effect"));
}

#[test]
fn a_slanted_edge_is_shaded_by_how_much_of_each_pixel_it_covers() {
    // The filled square has a uniform density, so a pixel's count tells how much of it is covered.
    let picture = draw_on_white("n=4&rotate=10&count=60M");
    let center = (SIDE * SIDE / 2 + SIDE / 2) as usize;
    let full_count = f64::from(picture.counts[center]);

    let barely_covered: Vec<usize> = (0..picture.counts.len())
        .filter(|&pixel| (1.0..0.08 * full_count).contains(&picture.counts[pixel].into()))
        .collect();
    assert!(barely_covered.len() > 50);
    assert!(mean_darkness(&picture, &barely_covered) < 0.12 * darkness(&picture, center));
}

#[test]
fn a_thin_line_is_as_dark_as_the_fraction_of_subpixels_that_it_crosses() {
    const SMALL: usize = 150;
    const LARGE: usize = 3 * SMALL;
    let link = "points=0,0;1,0.37&palette=ink";
    let small = draw(link, SMALL as u32);
    let large = draw(link, LARGE as u32);

    // The large picture's pixels are the small one's subpixels.
    let subpixels_hit = |pixel: usize| {
        let top_left = 3 * (pixel / SMALL) * LARGE + 3 * (pixel % SMALL);
        let subpixels = (0..9).map(|k| top_left + k / 3 * LARGE + k % 3);
        subpixels.filter(|&index| large.counts[index] > 0).count()
    };

    for hit in [1, 2, 4] {
        let pixels: Vec<usize> = (0..SMALL * SMALL)
            .filter(|&pixel| subpixels_hit(pixel) == hit)
            .collect();
        let actual = mean_darkness(&small, &pixels);
        let expected = hit as f64 / 9.0;
        assert!(
            (0.7..1.5).contains(&(actual / expected)),
            "{actual} for {hit} subpixels"
        );
    }
}

#[test]
fn rotate_turns_the_points_and_the_hole() {
    // A quarter turn takes (x, y) to (−y, x).
    let vertices = [(0.0, 0.0), (0.0, 2.0), (-1.0, 2.0), (-1.0, 0.0)];
    let rotated = Polygon::new(&vertices).hole(-0.5, 0.7, 0.2);
    assert_plays_as(
        "points=0,0;2,0;2,1;0,1&hole=0.7,0.5,0.2&rotate=90",
        &rotated,
    );
}

/// The L1 distance between two pictures, each scaled to a sum of 1.
fn l1_distance(first: &[u32], second: &[u32]) -> f64 {
    let first_total = total(first) as f64;
    let second_total = total(second) as f64;
    let differences = first
        .iter()
        .zip(second)
        .map(|(&a, &b)| (f64::from(a) / first_total - f64::from(b) / second_total).abs());
    differences.sum()
}

#[test]
fn rotate_turns_every_kind_of_figure() {
    for game in [
        "preset=fern",
        "preset=julia",
        "preset=julia&hole=1.2,-0.5,0.2",
        "n=5&start=3,1&step=99",
    ] {
        let counts = |keys: &str| draw(&format!("{game}&count=400k&{keys}"), 64).counts;
        let plain = counts("view=0.31,0.57,4.3");
        let rotated = counts("view=-0.57,0.31,4.3&rotate=90");

        let rotated_back: Vec<u32> = (0..64 * 64)
            .map(|pixel| rotated[(63 - pixel % 64) * 64 + pixel / 64])
            .collect();
        assert!(l1_distance(&plain, &rotated_back) < 0.1, "{game}");
    }
}
