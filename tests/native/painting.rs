//! Tests of painting by density: palettes, exposure, dots, colors and transparency.

use chaos_game::Picture;

use crate::support::pictures::{draw, hit_pixels, pixel_of};
use crate::support::reference::{self, Point};

type Rgba = [u8; 4];

const PALETTES: [&str; 10] = [
    "ember", "aurora", "glacier", "orchid", "gold", "chalk", "indigo", "ink", "sepia", "moss",
];

fn pixels(picture: &Picture) -> &[Rgba] {
    picture.rgba.as_chunks().0
}

/// No figure in these tests reaches the top left pixel.
fn background(picture: &Picture) -> Rgba {
    pixels(picture)[0]
}

/// The side of a square picture.
fn side(picture: &Picture) -> usize {
    picture.counts.len().isqrt()
}

/// CIE L*, from 0 to 100. The palettes are built in Oklab, so this is an independent measure.
fn lightness([r, g, b, _]: Rgba) -> f64 {
    let linear = |byte: u8| match f64::from(byte) / 255.0 {
        low if low < 0.04045 => low / 12.92,
        high => ((high + 0.055) / 1.055).powf(2.4),
    };
    let luminance = 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
    if luminance > 0.008856 {
        116.0 * luminance.cbrt() - 16.0
    } else {
        903.3 * luminance
    }
}

/// How much each pixel's lightness differs from the background's.
fn contrasts(picture: &Picture) -> Vec<f64> {
    let background_lightness = lightness(background(picture));
    pixels(picture)
        .iter()
        .map(|&pixel| (lightness(pixel) - background_lightness).abs())
        .collect()
}

#[derive(Debug)]
struct LitPixel {
    count: u32,
    contrast: f64,
}

/// The lit pixels for which `is_edge(count, neighbor_count)` holds for no neighbor. Edges are
/// smoothed, so their color does not depend on their count alone.
fn lit_pixels_off_edges(picture: &Picture, is_edge: fn(u32, u32) -> bool) -> Vec<LitPixel> {
    let counts = &picture.counts;
    let side = side(picture);
    let contrasts = contrasts(picture);

    let mut found = Vec::new();
    for index in side + 1..counts.len() - side - 1 {
        let count = counts[index];
        let mut neighborhood = [index - side, index, index + side]
            .into_iter()
            .flat_map(|center| &counts[center - 1..=center + 1]);
        if count > 0 && !neighborhood.any(|&neighbor| is_edge(count, neighbor)) {
            let contrast = contrasts[index];
            found.push(LitPixel { count, contrast });
        }
    }
    found
}

/// The color of the pixel with the highest count within `radius` of a point.
fn densest_color_near(picture: &Picture, point: Point, radius: f64) -> Rgba {
    let densest = hit_pixels(picture)
        .filter(|pixel| pixel.distance_to(point) < radius)
        .max_by(|a, b| a.count.total_cmp(&b.count))
        .unwrap();
    let index = pixel_of(picture.view, side(picture) as u32, (densest.x, densest.y)).unwrap();
    pixels(picture)[index]
}

fn densest_color(picture: &Picture) -> Rgba {
    densest_color_near(picture, (0.0, 0.0), f64::INFINITY)
}

#[test]
fn contrast_rises_with_density_in_every_palette_on_any_background() {
    // Rounding to 8 bits can lower the contrast by this much.
    const TOLERANCE: f64 = 0.6;

    for palette in PALETTES {
        for background in ["auto", "fff", "000"] {
            let link = format!("n=6&count=3M&palette={palette}&bg={background}");
            let picture = draw(&link, 100);
            let mut by_count =
                lit_pixels_off_edges(&picture, |count, neighbor| neighbor < count / 3);
            by_count.sort_by_key(|pixel| pixel.count);

            for pair in by_count.windows(2) {
                assert!(pair[1].contrast > pair[0].contrast - TOLERANCE, "{link}");
            }
            assert!(by_count.last().unwrap().contrast > 80.0, "{link}");
        }
    }
}

#[test]
fn a_thousand_points_are_solid_dots() {
    let contrasts = contrasts(&draw("n=4&count=1000", 900));
    let solid_pixels = contrasts
        .iter()
        .filter(|&&contrast| contrast > 50.0)
        .count();
    assert!(solid_pixels > 10 * 1000);
}

#[test]
fn the_rarest_pixels_of_a_julia_set_are_visible() {
    for palette in ["indigo", "ember"] {
        let picture = draw(&format!("preset=julia&count=20M&palette={palette}"), 400);
        assert!(picture.counts.iter().max() > Some(&100_000));

        let off_edges = lit_pixels_off_edges(&picture, |count, neighbor| neighbor > 2 * count);
        assert!(off_edges.iter().any(|pixel| pixel.count == 1));
        for pixel in off_edges {
            assert!(pixel.contrast > 8.0, "{palette}: {pixel:?}");
        }
    }
}

fn mean_contrast(link: &str) -> f64 {
    let contrasts = contrasts(&draw(link, 64));
    contrasts.iter().sum::<f64>() / contrasts.len() as f64
}

#[test]
fn exposure_is_the_same_at_any_large_count() {
    let ratio = mean_contrast("n=5&count=3M") / mean_contrast("n=5&count=300M");
    assert!((ratio - 1.0).abs() < 0.03);
}

#[test]
fn higher_exposure_or_gamma_raises_the_contrast() {
    let normal = mean_contrast("n=5&count=3M");
    assert!(mean_contrast("n=5&count=3M&exposure=1") > 1.1 * normal);
    assert!(mean_contrast("n=5&count=3M&gamma=2") > 1.1 * normal);
}

#[test]
fn backgrounds_are_exact() {
    let picture = draw("count=1k&bg=1a2b3c", 50);
    assert_eq!(background(&picture), [0x1a, 0x2b, 0x3c, 255]);
}

#[test]
fn color_by_vertex_gives_each_corner_its_own_hue() {
    let picture = draw("count=2M&color=vertex", 100);
    let strongest_channel = |vertex| {
        let color = densest_color_near(&picture, reference::vertex(3, vertex), 0.1);
        (0..3).max_by_key(|&channel| color[channel]).unwrap()
    };
    // Blue, red and green.
    assert_eq!([0, 1, 2].map(strongest_channel), [2, 0, 1]);
}

#[test]
fn without_a_count_sampling_stops_once_the_noise_is_invisible() {
    // About the smallest difference in L* that can be seen.
    const VISIBLE_DIFFERENCE: f64 = 2.0;

    let first = draw("n=5&seed=1", 150);
    let second = draw("n=5&seed=2", 150);
    let sum_of_squares: f64 = contrasts(&first)
        .into_iter()
        .zip(contrasts(&second))
        .map(|(a, b)| (a - b).powi(2))
        .sum();
    let root_mean_square = (sum_of_squares / hit_pixels(&first).count() as f64).sqrt();

    assert!(root_mean_square < VISIBLE_DIFFERENCE);
    assert!(first.points < 100_000_000);
}

#[test]
fn custom_vertex_colors_repeat_in_order_and_are_not_blended() {
    const RED: Rgba = [204, 0, 0, 255];
    const GREEN: Rgba = [0, 204, 0, 255];
    const BLUE: Rgba = [0, 0, 204, 255];

    let picture = draw("n=4&count=2M&color=vertex&colors=#c00;#0c0;#00c", 100);
    let color_toward = |vertex| {
        let (x, y) = reference::vertex(4, vertex);
        densest_color_near(&picture, (0.4 * x, 0.4 * y), 0.15)
    };
    assert_eq!([0, 1, 2, 3].map(color_toward), [RED, GREEN, BLUE, RED]);
}

#[test]
fn a_gradient_of_custom_colors_ends_at_the_last_one() {
    let picture = draw("n=6&count=9M&colors=fc0;c00&bg=fff", 100);
    assert_eq!(background(&picture), [255; 4]);
    assert_eq!(densest_color(&picture), [204, 0, 0, 255]);
}

#[test]
fn a_single_custom_color_is_painted_on_the_themes_background() {
    let picture = draw("n=6&count=9M&colors=0af&theme=dark", 100);
    assert!(lightness(background(&picture)) < 10.0);
    assert_eq!(densest_color(&picture), [0, 170, 255, 255]);
}

/// `transparent_bg` is the value of `bg` that makes the look's own background transparent.
#[track_caller]
fn assert_composites_to_opaque(look: &str, transparent_bg: &str) {
    let opaque = draw(&format!("n=5&count=2M&{look}"), 80);
    let transparent = draw(&format!("n=5&count=2M&{look}&bg={transparent_bg}"), 80);
    assert_eq!(background(&transparent)[3], 0);

    let under = background(&opaque).map(f64::from);
    for (expected, over) in pixels(&opaque).iter().zip(pixels(&transparent)) {
        let alpha = f64::from(over[3]) / 255.0;
        for channel in 0..3 {
            let composited = under[channel] + (f64::from(over[channel]) - under[channel]) * alpha;
            let error = (composited - f64::from(expected[channel])).abs();
            assert!(error < 3.0, "{look}: {expected:?} and {over:?}");
        }
    }
}

#[test]
fn a_transparent_picture_over_its_background_equals_the_opaque_one() {
    for palette in PALETTES {
        assert_composites_to_opaque(&format!("palette={palette}"), "transparent");
    }
    assert_composites_to_opaque("bg=406080&colors=f00;ff0", "40608000");
    assert_composites_to_opaque("color=vertex", "transparent");
}

#[test]
fn a_link_with_a_step_is_drawn_with_that_many_points() {
    let picture = draw("start=0,0&step=7", 50);
    assert_eq!(picture.counts.iter().sum::<u32>(), 7);
}
