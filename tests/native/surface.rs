//! Tests of `shade=solid`, which paints the nearest surface of a 3D figure: complete, lit, and free
//! of noise.

use chaos_game::Picture;

use crate::support::pictures::{draw, pixel_of};
use crate::support::reference_3d::{Camera, Point3};

type Rgba = [u8; 4];

const SIDE: u32 = 240;
const CAMERA: Camera = Camera::new(-34.0, 24.0, 0.0);

/// Half the edge of the cube whose vertices are on the unit sphere: 1/√3.
const HALF_EDGE: f64 = 0.5773502691896258;

/// The background is transparent, so a pixel's alpha tells whether the surface covers it.
fn draw_surface(link: &str) -> Picture {
    draw(&format!("{link}&{}&bg=transparent", CAMERA.keys()), SIDE)
}

fn pixels(picture: &Picture) -> &[Rgba] {
    picture.rgba.as_chunks().0
}

fn pixel_at(picture: &Picture, position: Point3) -> Rgba {
    let index = pixel_of(picture.view, SIDE, CAMERA.project(position)).unwrap();
    pixels(picture)[index]
}

fn brightness([r, g, b, _]: Rgba) -> i32 {
    (i32::from(r) + i32::from(g) + i32::from(b)) / 3
}

fn mean_brightness(pixels: &[Rgba]) -> i32 {
    pixels.iter().copied().map(brightness).sum::<i32>() / pixels.len() as i32
}

/// The pixels at a grid of points on the cube's face that is perpendicular to `axis`, row by row.
/// The grid stays clear of the face's edges.
fn face_pixels(picture: &Picture, axis: usize) -> Vec<Vec<Rgba>> {
    const GRID_SIDE: i32 = 40;
    let coordinate = |index: i32| f64::from(index) / f64::from(GRID_SIDE) - 0.5;
    let pixel = |row: i32, column: i32| {
        let mut position = [HALF_EDGE, coordinate(row), coordinate(column)];
        position.rotate_right(axis);
        pixel_at(picture, position)
    };
    (0..GRID_SIDE)
        .map(|row| (0..GRID_SIDE).map(|column| pixel(row, column)).collect())
        .collect()
}

#[test]
fn a_filled_cube_has_three_smooth_faces_of_different_brightness() {
    let picture = draw_surface("solid=cube&colors=888");

    let mut face_means = Vec::new();
    for axis in 0..3 {
        let rows = face_pixels(&picture, axis);
        for pixel in rows.iter().flatten() {
            assert_eq!(pixel[3], 255, "a hole in face {axis}");
        }
        for pair in rows.iter().flat_map(|row| row.windows(2)) {
            let step = (brightness(pair[0]) - brightness(pair[1])).abs();
            assert!(step <= 4, "a step of {step} levels in face {axis}");
        }
        face_means.push(mean_brightness(&rows.concat()));
    }

    face_means.sort_unstable();
    for pair in face_means.windows(2) {
        assert!(pair[1] - pair[0] > 12, "{face_means:?}");
    }
}

#[test]
fn the_nearest_piece_hides_the_others() {
    // Three pieces on the front face are red, green and blue. All others are black.
    const LINK: &str = "solid=cube&color=vertex&colors=000;f00;000;0f0;000;00f;000;000";
    const PIECE_CENTERS: [[f64; 2]; 3] = [[-0.3, -0.3], [0.3, -0.3], [-0.3, 0.3]];

    // The first surface is traced. With a `count`, it is made of samples.
    for link in [LINK.to_string(), format!("{LINK}&count=20M")] {
        let picture = draw_surface(&link);
        for (expected_channel, [x, y]) in PIECE_CENTERS.into_iter().enumerate() {
            let pixel = pixel_at(&picture, [x, y, HALF_EDGE]);
            let bright_channels: Vec<usize> =
                (0..3).filter(|&channel| pixel[channel] > 60).collect();
            assert_eq!(
                bright_channels,
                [expected_channel],
                "{link}: {pixel:?} at {x},{y}"
            );
        }
    }
}

#[test]
fn a_tunnel_floor_is_darker_than_an_outer_face_with_the_same_normal() {
    let picture = draw_surface("preset=sponge&colors=888");

    // Along a short line in x, where the sponge is solid at both heights.
    let brightness_at_height = |y: f64| {
        let line: Vec<Rgba> = (0..20)
            .map(|step| HALF_EDGE * (f64::from(step) / 100.0 - 0.3))
            .map(|x| pixel_at(&picture, [x, y, HALF_EDGE * 0.4]))
            .collect();
        mean_brightness(&line)
    };
    let floor = brightness_at_height(-HALF_EDGE / 3.0);
    let top = brightness_at_height(HALF_EDGE);
    assert!(floor + 20 < top, "{floor} against {top}");
}

/// The indices of all pixels except those on the picture's border.
fn interior_pixels() -> impl Iterator<Item = usize> {
    let side = SIDE as usize;
    (1..side - 1).flat_map(move |row| (1..side - 1).map(move |column| row * side + column))
}

/// Counts the interior pixels of `mask` that have no pixel of `other` within one pixel.
fn count_unmatched(mask: &[bool], other: &[bool]) -> usize {
    let side = SIDE as usize;
    let has_match = |index: usize| {
        let row_centers = [index - side, index, index + side];
        row_centers
            .iter()
            .any(|&center| other[center - 1..=center + 1].contains(&true))
    };
    interior_pixels()
        .filter(|&index| mask[index] && !has_match(index))
        .count()
}

#[test]
fn the_surface_covers_the_pixels_that_samples_hit_and_no_others() {
    for link in [
        "preset=pyramid",
        "preset=sponge",
        "preset=coral",
        "solid=cube&r=0.45&rule=no-repeat",
        "solid=octahedron&r=1.5",
        "preset=acacia",
        "preset=sponge&view=0.15,0.14,0.02",
    ] {
        let surface = draw_surface(link);
        let sampled = draw_surface(&format!("{link}&shade=xray&count=30M"));
        let is_covered: Vec<bool> = pixels(&surface).iter().map(|pixel| pixel[3] > 0).collect();
        let is_hit: Vec<bool> = sampled.counts.iter().map(|&count| count > 0).collect();

        let covered = interior_pixels().filter(|&index| is_covered[index]).count();
        let missing = count_unmatched(&is_hit, &is_covered);
        let extra = count_unmatched(&is_covered, &is_hit);
        assert!(covered > 3000, "{link}: only {covered} covered");
        assert_eq!(missing, 0, "{link}");
        assert!(extra * 200 < covered, "{link}: {extra} extra of {covered}");
    }
}

#[test]
fn a_traced_surface_does_not_depend_on_the_seed() {
    for preset in ["sponge", "frond", "stella-octangula"] {
        let first = draw_surface(&format!("preset={preset}&seed=1"));
        let second = draw_surface(&format!("preset={preset}&seed=2"));
        assert!(first.counts != second.counts, "{preset}");
        assert!(first.rgba == second.rgba, "{preset}");
    }
}

#[test]
fn a_corner_of_the_sponge_looks_the_same_at_a_deep_zoom() {
    // The sponge repeats at its corner with every magnification by 3.
    let (x, y) = CAMERA.project([HALF_EDGE; 3]);
    let zoom_to_corner = |repetitions: i32| {
        let half_side = 3f64.powi(-repetitions);
        draw_surface(&format!("preset=sponge&view={x},{y},{half_side}"))
    };
    let shallow = zoom_to_corner(3);
    let deep = zoom_to_corner(25);

    let levels = pixels(&deep).iter().copied().map(brightness);
    let range = levels.clone().max().unwrap() - levels.min().unwrap();
    assert!(range > 100, "the deep picture is blank");

    let byte_pairs = shallow.rgba.iter().zip(&deep.rgba);
    let total_difference: u64 = byte_pairs.map(|(&a, &b)| u64::from(a.abs_diff(b))).sum();
    let mean_difference = total_difference / shallow.rgba.len() as u64;
    assert!(
        mean_difference < 6,
        "they differ by {mean_difference} levels"
    );
}

#[test]
fn a_figure_of_a_few_points_is_drawn_as_dots() {
    let picture = draw("solid=tetrahedron&rule=no-neighbor&bg=transparent", 900);
    let covered = pixels(&picture)
        .iter()
        .filter(|pixel| pixel[3] > 127)
        .count();
    assert!(
        (4 * 20..4 * 40).contains(&covered),
        "{covered} pixels for four dots of radius 3"
    );
}
