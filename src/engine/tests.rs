//! The kernel and the sharing of work. These run natively, and on simd128 in a browser.

use std::ops::Range;

use rand::RngExt;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::kernel::GROUP;
use super::*;
use crate::game::geometry::{Affine, Point};
use crate::game::link::Link;

#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

#[cfg(target_arch = "wasm32")]
const _: () = assert!(cfg!(target_feature = "simd128"), "the kernel that ships is the one to test");

const SIZE: Size = Size { width: 150, height: 101 };

fn flat(counts: &Counts) -> Vec<u32> {
    counts.rows().flat_map(|row| counts.row(row)).copied().collect()
}

fn stamped(points: &[(f32, f32)], map: &Affine, is_inside: bool, counts: &mut Counts) {
    let padded = |of: fn(&(f32, f32)) -> f32| points.iter().map(of).chain([0.5; GROUP]).collect::<Vec<_>>();
    let (xs, ys) = (padded(|point| point.0), padded(|point| point.1));
    let tint = Tint::new(Point::new(1.0, -1.0));
    counts.stamp(Run { xs: &xs, ys: &ys, len: points.len() }, &Mapping::new(map), tint, is_inside);
}

#[test]
fn the_kernel_counts_what_a_plain_loop_counts() {
    let mut random = generator(1);
    for case in 0..300 {
        // Odd 128ths times whole numbers are exact in f32, and a shift of 1/256 keeps them off the pixels' edges.
        let mut coordinate = || (2 * random.random_range(0..64) + 1) as f32 / 128.0;
        let points: Vec<(f32, f32)> = (0..case).map(|_| (coordinate(), coordinate())).collect();
        let (turns, is_inside, is_tinted) = (case & 1 == 1, case & 2 == 2, case & 4 == 4);
        let (scale, slant) = (if is_inside { 20.0 } else { 170.0 }, if turns { 9.0 } else { 0.0 });
        let shift = if is_inside { Point::new(41.0, 70.0) } else { Point::new(-11.0, 140.0) };
        let map =
            Affine { a: scale, b: slant, c: -slant, d: -scale, shift: shift + Point::new(1.0, 1.0) * (1.0 / 256.0) };

        let mut expected = vec![0; 150 * 60];
        for &(x, y) in &points {
            let (x, y) = (f64::from(x), f64::from(y));
            let (column, row) = (scale * x + slant * y + map.shift.x, -slant * x - scale * y + map.shift.y - 30.0);
            if (0.0..150.0).contains(&column) && (0.0..60.0).contains(&row) {
                expected[row as usize * 150 + column as usize] += 1;
            }
        }
        let mut counts = Counts::new(150, 30..90, is_tinted).unwrap();
        stamped(&points, &map, is_inside, &mut counts);
        assert_eq!(flat(&counts), expected, "case {case}");
        for row in counts.rows().filter(|_| is_tinted) {
            let sums = counts.row(row).iter().zip(counts.tints(row).unwrap());
            assert!(sums.into_iter().all(|(&count, sum)| sum.0 == 255 * u64::from(count)));
        }

        let mut exact = Counts::new(150, 30..90, is_tinted).unwrap();
        let wide: Vec<Point> = points.iter().map(|&(x, y)| Point::new(x.into(), y.into())).collect();
        exact.land_all(&wide, &map, |_| Tint::default());
        assert_eq!(flat(&exact), expected, "case {case} in f64");
    }
}

#[test]
fn wild_points_miss_and_cannot_escape_the_grid() {
    let wild =
        [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, 1e30, -1e30, 65_546.0, -65_526.0, 8_388_618.0, -12_582_902.0];
    let points: Vec<(f32, f32)> = wild.iter().flat_map(|&far| [(far, 10.5), (10.5, far), (far, far)]).collect();
    let mut counts = Counts::new(150, 0..60, false).unwrap();
    stamped(&points, &Affine::IDENTITY, false, &mut counts);
    assert!(flat(&counts).iter().all(|&count| count == 0));
    // With a false promise the counts are wrong, but no more than these are made.
    stamped(&points, &Affine::IDENTITY, true, &mut counts);
    assert!(flat(&counts).iter().sum::<u32>() <= points.len() as u32);
}

#[test]
fn counts_saturate() {
    for is_tinted in [false, true] {
        let mut counts = Counts::new(4, 0..1, is_tinted).unwrap();
        counts.fill(u32::MAX - 10);
        stamped(&[(1.5, 0.5); 100], &Affine::IDENTITY, true, &mut counts);
        stamped(&[(2.5, 0.5); 7], &Affine::IDENTITY, true, &mut counts);
        counts.land_all(&[Point::new(3.5, 0.5); 100], &Affine::IDENTITY, |_| Tint::default());
        assert_eq!(flat(&counts), [u32::MAX - 10, u32::MAX, u32::MAX - 3, u32::MAX]);
    }
}

fn play(link: &str) -> Play {
    let link: Link = link.parse().unwrap();
    let figure = Figure::new(&link, 0.0).unwrap();
    Play::new(&figure, figure.viewport(link.view, SIZE).unwrap(), link.start, 42)
}

fn played(link: &str, rows: Range<u32>, goals: &[u64]) -> Vec<u32> {
    let (mut play, mut counts) = (play(link), Counts::new(SIZE.width, rows, false).unwrap());
    goals.iter().for_each(|&goal| while !play.advance(goal, &mut counts) {});
    flat(&counts)
}

#[test]
fn counts_depend_on_neither_the_bands_nor_the_pauses() {
    let links = [
        "n=6",
        "n=12&ban=0;1,-1;6&turn=10",
        "n=5&jump=side&r=0.8&view=0.2,0.5,1e-2",
        "r=0.7&turn=0;0;100",
        "view=0,1,1e-12",
        "preset=julia",
    ];
    let slow = ["n=5&sweep=0.7&rule=no-repeat", "n=4&hole=0,0,0.3", "preset=fern&start=9,9"];
    let last = plan::OPENING + 700_001;
    for link in links.into_iter().chain(slow) {
        let whole = played(link, 0..SIZE.height, &[last]);
        assert!(whole.iter().sum::<u32>() > 10_000, "{link}");
        let in_bands = [0..37, 37..38, 38..SIZE.height].map(|rows| played(link, rows, &[last])).concat();
        assert!(whole == in_bands, "{link} in bands");
        let goals = [1, 2, 1000, 1 << 20, 5_000_001, plan::OPENING - 1, plan::OPENING + 3, last];
        assert!(whole == played(link, 0..SIZE.height, &goals), "{link} with pauses");
    }
}

#[test]
fn bands_cover_the_picture_and_share_the_points() {
    for workers in [1, 2, 3, 8, 500] {
        let bands = play("n=3").bands(0..SIZE.height, workers);
        assert!(bands.iter().flat_map(Range::clone).eq(0..SIZE.height) && bands.iter().all(|rows| !rows.is_empty()));
        let most = bands.into_iter().map(|rows| played("n=3", rows, &[9000]).iter().sum::<u32>()).max();
        assert!(workers > 3 || most < Some(9000 / workers * 4 / 3), "{most:?} points for one of {workers}");
    }
}

#[test]
fn a_gesture_keeps_the_point_under_the_pointer() {
    let view = crate::game::View { center: Point::new(0.3, -0.2), half: 2e-9 };
    let before = Viewport { view, size: SIZE };
    // 20 pixels right of the center and 10 above, at 50.5 pixels to `half`.
    let (from, to) = (Point::new(95.0, 40.5), Point::new(20.0, 90.0));
    let under = view.center + Point::new(20.0, 10.0) * (2e-9 / 50.5);
    let after = Viewport { view: before.after_gesture(from, to, 8.0, 1e-13, 1.0), size: SIZE };
    assert!((after.to_pixel(under) - to).length() < 0.1 && after.view.half == 2.5e-10);
    assert_eq!(before.after_gesture(from, from, 1e9, 1e-13, 1.0).half, 1e-13);
}
