//! The kernel. These run natively, and on simd128 in a browser.

use rand::RngExt;
#[cfg(not(native))]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::kernel::{self, GROUP, Mapping, Run};
use crate::engine::random::seeded_rng;
use crate::engine::tests::flat;
use crate::engine::{Counts, Planes, PointSink, Tint};
use crate::math::{Affine, Point};

fn stamped(points: &[(f32, f32)], map: &Affine, is_inside: bool, counts: &mut Counts) {
    let padded = |of: fn(&(f32, f32)) -> f32| {
        points
            .iter()
            .map(of)
            .chain([0.5; GROUP])
            .collect::<Vec<_>>()
    };
    let (xs, ys) = (padded(|point| point.0), padded(|point| point.1));
    let tint = Tint::new(Point::new(1.0, -1.0));
    kernel::stamp(
        Run {
            xs: &xs,
            ys: &ys,
            len: points.len(),
        },
        &Mapping::new(map),
        tint,
        is_inside,
        counts,
    );
}

#[test]
fn the_kernel_counts_what_a_plain_loop_counts() {
    let mut random = seeded_rng(1);
    for case in 0..300 {
        // Odd 128ths times whole numbers are exact in f32, and a shift of 1/256 keeps them off the pixels' edges.
        let mut coordinate = || (2 * random.random_range(0..64) + 1) as f32 / 128.0;
        let points: Vec<(f32, f32)> = (0..case).map(|_| (coordinate(), coordinate())).collect();
        let (turns, is_inside, is_tinted) = (case & 1 == 1, case & 2 == 2, case & 4 == 4);
        let (scale, slant) = (
            if is_inside { 20.0 } else { 170.0 },
            if turns { 9.0 } else { 0.0 },
        );
        let shift = if is_inside {
            Point::new(41.0, 70.0)
        } else {
            Point::new(-11.0, 140.0)
        };
        let map = Affine {
            a: scale,
            b: slant,
            c: -slant,
            d: -scale,
            shift: shift + Point::new(1.0, 1.0) * (1.0 / 256.0),
        };

        let mut expected = vec![0; 150 * 60];
        for &(x, y) in &points {
            let (x, y) = (f64::from(x), f64::from(y));
            let (column, row) = (
                scale * x + slant * y + map.shift.x,
                -slant * x - scale * y + map.shift.y - 30.0,
            );
            if (0.0..150.0).contains(&column) && (0.0..60.0).contains(&row) {
                expected[row as usize * 150 + column as usize] += 1;
            }
        }
        let mut counts = Counts::new(
            150,
            30..90,
            Planes {
                tints: is_tinted,
                coverage_masks: true,
                ..Planes::default()
            },
        )
        .unwrap();
        stamped(&points, &map, is_inside, &mut counts);
        assert_eq!(flat(&counts), expected, "case {case}");
        for row in counts.rows().filter(|_| is_tinted) {
            let sums = counts.row(row).iter().zip(counts.tints(row).unwrap());
            assert!(
                sums.into_iter()
                    .all(|(&count, sum)| *sum == 255 * u64::from(count))
            );
        }

        let mut exact = Counts::new(
            150,
            30..90,
            Planes {
                tints: is_tinted,
                coverage_masks: true,
                ..Planes::default()
            },
        )
        .unwrap();
        let wide: Vec<Point> = points
            .iter()
            .map(|&(x, y)| Point::new(x.into(), y.into()))
            .collect();
        exact.add_points(&wide, &map, &|_| Tint::default());
        assert_eq!(flat(&exact), expected, "case {case} in f64");
    }
}

#[test]
fn wild_points_miss_and_cannot_escape_the_grid() {
    let wild = [
        f32::NAN,
        f32::INFINITY,
        f32::NEG_INFINITY,
        1e30,
        -1e30,
        65_546.0,
        -65_526.0,
        8_388_618.0,
        -12_582_902.0,
    ];
    let points: Vec<(f32, f32)> = wild
        .iter()
        .flat_map(|&far| [(far, 10.5), (10.5, far), (far, far)])
        .collect();
    let mut counts = Counts::new(150, 0..60, Planes::default()).unwrap();
    stamped(&points, &Affine::IDENTITY, false, &mut counts);
    assert!(flat(&counts).iter().all(|&count| count == 0));
    // With a false promise the counts are wrong, but no more than these are made.
    stamped(&points, &Affine::IDENTITY, true, &mut counts);
    assert!(flat(&counts).iter().sum::<u32>() <= points.len() as u32);
}

#[test]
fn counts_saturate() {
    for is_tinted in [false, true] {
        let mut counts = Counts::new(
            4,
            0..1,
            Planes {
                tints: is_tinted,
                coverage_masks: true,
                ..Planes::default()
            },
        )
        .unwrap();
        counts.fill(u32::MAX - 10);
        stamped(&[(1.5, 0.5); 100], &Affine::IDENTITY, true, &mut counts);
        stamped(&[(2.5, 0.5); 7], &Affine::IDENTITY, true, &mut counts);
        counts.add_points(&[Point::new(3.5, 0.5); 100], &Affine::IDENTITY, &|_| {
            Tint::default()
        });
        assert_eq!(
            flat(&counts),
            [u32::MAX - 10, u32::MAX, u32::MAX - 3, u32::MAX]
        );
    }
}

#[test]
fn each_landing_marks_its_ninth_of_a_pixel() {
    let points = [(2.1, 1.1), (2.5, 1.9), (3.9, 1.5), (-7.0, 0.0), (0.5, 0.5)];
    let [mut narrow, mut wide] = [(); 2].map(|()| {
        Counts::new(
            4,
            1..2,
            Planes {
                coverage_masks: true,
                ..Planes::default()
            },
        )
        .unwrap()
    });
    (narrow.records_coverage, wide.records_coverage) = (true, true);
    stamped(&points, &Affine::IDENTITY, false, &mut narrow);
    wide.add_points(
        &points.map(|(x, y)| Point::new(x.into(), y.into())),
        &Affine::IDENTITY,
        &|_| Tint::default(),
    );
    for counts in [narrow, wide] {
        assert_eq!(
            counts.coverage_masks(1).unwrap(),
            [0, 0, 1 << 0 | 1 << 7, 1 << 5]
        );
    }
}
