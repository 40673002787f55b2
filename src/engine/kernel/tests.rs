//! Tests of the kernel, and of the `f64` path that must agree with it. They run natively, and with
//! simd128 in a browser.

use std::ops::Range;

use rand::RngExt;

use super::locator::Clipping;
use super::mapping::Mapping;
use super::points::{GROUP_LEN, PointSlice};
use super::stamp_2d::stamp_2d;
use crate::engine::random::seeded_rng;
use crate::engine::tests::support::{pixel_counts, portable_test};
use crate::engine::{Counts, Planes, PointSink, Tint};
use crate::math::{Affine, Point};

const WIDTH: u32 = 150;
const ROWS: Range<u32> = 30..90;

const UNTINTED: Planes = Planes {
    tints: false,
    coverage_masks: true,
    traces: false,
    depth_steps_per_pixel: None,
    surface: false,
};
const TINTED: Planes = Planes {
    tints: true,
    ..UNTINTED
};

/// The hue of all points that the kernel is given, and the tint that it is quantized to.
const HUE: Point = Point::new(1.0, -1.0);
const TINT_VALUE: u64 = 255;

fn add_with_kernel(points: &[Point], map: &Affine, clipping: Clipping, counts: &mut Counts) {
    let padded = |coordinate: fn(&Point) -> f32| -> Vec<f32> {
        points
            .iter()
            .map(coordinate)
            .chain([0.5; GROUP_LEN])
            .collect()
    };
    let slice = PointSlice {
        xs: &padded(|point| point.x as f32),
        ys: &padded(|point| point.y as f32),
        zs: &[],
        len: points.len(),
    };
    stamp_2d(slice, &Mapping::new(map), Tint::new(HUE), clipping, counts);
}

fn add_in_f64(points: &[Point], map: &Affine, counts: &mut Counts) {
    counts.add_points(points, map, &|_| Tint::default());
}

/// The reference implementation, for a grid of [`WIDTH`] and [`ROWS`].
fn count_with_plain_loop(points: &[Point], map: &Affine) -> Vec<u32> {
    let mut counts = vec![0; WIDTH as usize * ROWS.len()];
    for point in points {
        let column = map.a * point.x + map.b * point.y + map.translation.x;
        let row = map.c * point.x + map.d * point.y + map.translation.y - f64::from(ROWS.start);
        if (0.0..f64::from(WIDTH)).contains(&column) && (0.0..ROWS.len() as f64).contains(&row) {
            counts[row as usize * WIDTH as usize + column as usize] += 1;
        }
    }
    counts
}

/// A map that takes the unit square into the grid or, if clipping is needed, across its edges.
///
/// Odd multiples of 1/128 map exactly in `f32`, and the translation of 1/256 keeps them off the
/// edges of pixels.
fn test_map(clipping: Clipping, off_diagonal: f64) -> Affine {
    let (scale, translation) = match clipping {
        Clipping::Unneeded => (20.0, Point::new(41.0, 70.0)),
        Clipping::Needed => (170.0, Point::new(-11.0, 140.0)),
    };
    Affine {
        a: scale,
        b: off_diagonal,
        c: -off_diagonal,
        d: -scale,
        translation: translation + Point::new(1.0 / 256.0, 1.0 / 256.0),
    }
}

fn assert_tint_sums_match_counts(counts: &Counts) {
    for row in counts.rows() {
        for (&count, &sum) in counts.row(row).iter().zip(counts.tint_sums(row).unwrap()) {
            assert_eq!(sum, TINT_VALUE * u64::from(count));
        }
    }
}

#[portable_test]
fn the_kernel_agrees_with_a_plain_loop() {
    let mut rng = seeded_rng(1);
    let mut coordinate = || f64::from(2 * rng.random_range(0..64) + 1) / 128.0;

    for len in 0..300 {
        let points: Vec<Point> = (0..len)
            .map(|_| Point::new(coordinate(), coordinate()))
            .collect();

        // The low bits of the length select among the kernel's loops.
        let off_diagonal = [0.0, 9.0][len % 2];
        let clipping = [Clipping::Needed, Clipping::Unneeded][len / 2 % 2];
        let planes = [UNTINTED, TINTED][len / 4 % 2];
        let map = test_map(clipping, off_diagonal);
        let expected = count_with_plain_loop(&points, &map);

        let mut counts = Counts::new(WIDTH, ROWS, planes).unwrap();
        add_with_kernel(&points, &map, clipping, &mut counts);
        assert_eq!(pixel_counts(&counts), expected, "{len} points");
        if planes.tints {
            assert_tint_sums_match_counts(&counts);
        }

        let mut counts = Counts::new(WIDTH, ROWS, planes).unwrap();
        add_in_f64(&points, &map, &mut counts);
        assert_eq!(pixel_counts(&counts), expected, "{len} points in f64");
    }
}

#[portable_test]
fn extreme_points_miss_the_grid_and_stay_in_bounds() {
    // The last four would land in the grid if only the low bits of a rounded coordinate were
    // tested.
    let extremes = [
        f64::NAN,
        f64::INFINITY,
        f64::NEG_INFINITY,
        1e30,
        -1e30,
        65_546.0,
        -65_526.0,
        8_388_618.0,
        -12_582_902.0,
    ];
    let points: Vec<Point> = extremes
        .into_iter()
        .flat_map(|far| {
            [
                Point::new(far, 10.5),
                Point::new(10.5, far),
                Point::new(far, far),
            ]
        })
        .collect();
    let mut counts = Counts::new(WIDTH, 0..60, Planes::default()).unwrap();

    add_with_kernel(&points, &Affine::IDENTITY, Clipping::Needed, &mut counts);
    assert!(pixel_counts(&counts).iter().all(|&count| count == 0));

    // Without clipping they are miscounted, but each at most once.
    add_with_kernel(&points, &Affine::IDENTITY, Clipping::Unneeded, &mut counts);
    assert!(pixel_counts(&counts).iter().sum::<u32>() <= points.len() as u32);
}

#[portable_test]
fn counts_saturate() {
    const NEARLY_FULL: u32 = u32::MAX - 10;
    let identity = Affine::IDENTITY;
    let pixel_center = |column: u32| Point::new(f64::from(column) + 0.5, 0.5);

    for planes in [UNTINTED, TINTED] {
        // Merging, unlike writing to the grid, makes the counts check how near they are to
        // overflow.
        let mut nearly_full = Counts::new(4, 0..1, planes).unwrap();
        nearly_full.grid(0).unwrap().counts.fill(NEARLY_FULL);
        let mut counts = Counts::new(4, 0..1, planes).unwrap();
        counts.merge(&nearly_full);

        add_with_kernel(
            &[pixel_center(1); 100],
            &identity,
            Clipping::Unneeded,
            &mut counts,
        );
        add_with_kernel(
            &[pixel_center(2); 7],
            &identity,
            Clipping::Unneeded,
            &mut counts,
        );
        add_in_f64(&[pixel_center(3); 100], &identity, &mut counts);

        let expected = [NEARLY_FULL, u32::MAX, NEARLY_FULL + 7, u32::MAX];
        assert_eq!(pixel_counts(&counts), expected);
    }
}

#[portable_test]
fn each_point_sets_the_bit_of_its_subpixel() {
    let points = [
        Point::new(2.1, 1.1),
        Point::new(2.5, 1.9),
        Point::new(3.9, 1.5),
        Point::new(-7.0, 0.0),
        Point::new(0.5, 0.5),
    ];
    let expected = [0, 0, (1 << 0) | (1 << 7), 1 << 5];
    let empty_row = || {
        let mut counts = Counts::new(4, 1..2, UNTINTED).unwrap();
        counts.records_coverage = true;
        counts
    };

    let mut counts = empty_row();
    add_with_kernel(&points, &Affine::IDENTITY, Clipping::Needed, &mut counts);
    assert_eq!(counts.coverage_masks(1).unwrap(), expected);

    let mut counts = empty_row();
    add_in_f64(&points, &Affine::IDENTITY, &mut counts);
    assert_eq!(counts.coverage_masks(1).unwrap(), expected);
}
