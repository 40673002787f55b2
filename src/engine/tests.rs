//! What every way to play must keep to. These run natively, and on simd128 in a browser.

use std::ops::Range;

#[cfg(not(native))]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::{Counts, Figure, INITIAL_POINTS, NullSink, Planes, PointSink, Sampler, Size, Viewport};
use crate::math::Point;
use crate::math::Point3;
use crate::model::Link;

#[cfg(not(native))]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

#[cfg(not(native))]
const _: () = assert!(
    cfg!(target_feature = "simd128"),
    "the kernel that ships is the one to test"
);

const SIZE: Size = Size {
    width: 150,
    height: 101,
};

pub fn flat(counts: &Counts) -> Vec<u32> {
    counts
        .rows()
        .flat_map(|row| counts.row(row))
        .copied()
        .collect()
}

fn play(link: &str) -> Box<dyn Sampler> {
    let link: Link = link.parse().unwrap();
    let figure = Figure::new(link.figure_spec(), 0.0).unwrap();
    figure.sampler(
        figure.framing.viewport(link.view, SIZE).unwrap(),
        42,
        super::HiddenPoints::Merge,
    )
}

fn played(link: &str, rows: Range<u32>, goals: &[u64]) -> Vec<u32> {
    let (mut play, mut counts) = (
        play(link),
        Counts::new(SIZE.width, rows, Planes::default()).unwrap(),
    );
    goals
        .iter()
        .for_each(|&goal| while !play.advance(goal, &mut counts) {});
    flat(&counts)
}

#[test]
fn counts_depend_on_neither_the_bands_nor_the_pauses_nor_the_order() {
    let links = [
        "n=6",
        "n=12&ban=0;1,-1;6&turn=10",
        "n=5&jump=side&r=0.8&view=0.2,0.5,1e-2",
        "r=0.7&turn=0;0;100",
        "view=0,1,1e-12",
        "preset=julia",
        "solid=icosahedron&r=0.6&rule=no-neighbor",
        "preset=frond&view=0,3,0.5",
    ];
    let slow = [
        "n=5&sweep=0.7&rule=no-repeat",
        "n=4&hole=0,0,0.3",
        "n=5&avoid=1&cutout=0,0;1,0;0,0.2&sweep=0.6",
        "preset=fern&start=9,9",
        "preset=sponge&start=1,2,3",
    ];
    let last = INITIAL_POINTS + 700_001;
    for link in links.into_iter().chain(slow) {
        let whole = played(link, 0..SIZE.height, &[last]);
        assert!(whole.iter().sum::<u32>() > 10_000, "{link}");
        let in_bands = [0..37, 37..38, 38..SIZE.height]
            .map(|rows| played(link, rows, &[last]))
            .concat();
        assert!(whole == in_bands, "{link} in bands");
        let goals = [
            1,
            2,
            1000,
            1 << 20,
            5_000_001,
            INITIAL_POINTS - 1,
            INITIAL_POINTS + 3,
            last,
        ];
        assert!(
            whole == played(link, 0..SIZE.height, &goals),
            "{link} with pauses"
        );

        let (mut play, mut counts) = (
            play(link),
            Counts::new(SIZE.width, 0..SIZE.height, Planes::default()).unwrap(),
        );
        for part in [
            INITIAL_POINTS + 3..last,
            1000..1 << 20,
            5_000_001..INITIAL_POINTS + 3,
            0..1000,
            1 << 20..5_000_001,
        ] {
            if play.can_seek() {
                play.seek(part.start);
                while !play.advance(part.start, &mut NullSink) {}
                while !play.advance(part.end, &mut counts) {}
            }
        }
        assert!(
            link.contains("start") || whole == flat(&counts),
            "{link} out of order"
        );
    }
}

#[test]
fn bands_cover_the_picture_and_share_the_points() {
    for workers in [1, 2, 3, 8, 500] {
        let bands = play("n=3").bands(0..SIZE.height, workers);
        assert!(
            bands.iter().flat_map(Range::clone).eq(0..SIZE.height)
                && bands.iter().all(|rows| !rows.is_empty())
        );
        let most = bands
            .into_iter()
            .map(|rows| played("n=3", rows, &[9000]).iter().sum::<u32>())
            .max();
        assert!(
            workers > 3 || most < Some(9000 / workers * 4 / 3),
            "{most:?} points for one of {workers}"
        );
    }
}

#[test]
fn a_gesture_keeps_the_point_under_the_pointer() {
    let view = crate::model::View {
        center: Point::new(0.3, -0.2),
        half_side: 2e-9,
    };
    let before = Viewport { view, size: SIZE };
    // 20 pixels right of the center and 10 above, at 50.5 pixels to `half`.
    let (from, to) = (Point::new(95.0, 40.5), Point::new(20.0, 90.0));
    let under = view.center + Point::new(20.0, 10.0) * (2e-9 / 50.5);
    let after = Viewport {
        view: before.after_gesture(from, to, 8.0, 1e-13, 1.0),
        size: SIZE,
    };
    assert!((after.to_pixel(under) - to).length() < 0.1 && after.view.half_side == 2.5e-10);
    assert_eq!(
        before.after_gesture(from, from, 1e9, 1e-13, 1.0).half_side,
        1e-13
    );
}

#[test]
fn a_close_view_turns_about_the_surface_in_its_middle_and_a_wide_one_about_the_center() {
    let figure = Figure::new(
        "solid=cube&camera=0,0"
            .parse::<Link>()
            .unwrap()
            .figure_spec(),
        0.0,
    )
    .unwrap();
    for (half, depth) in [(1e-6, 1.0 / 3f64.sqrt()), (1.0, 0.0)] {
        let pivot = figure
            .pivot(crate::model::View {
                center: Point::new(0.1, 0.2),
                half_side: half,
            })
            .unwrap();
        assert!(
            (pivot - Point3::new(0.1, 0.2, depth)).length() < 0.1 * half,
            "{pivot:?}"
        );
    }
}

fn trail(link: &str, seed: u64) -> super::walk::step_walker::StepWalker {
    Figure::new(link.parse::<Link>().unwrap().figure_spec(), 0.0)
        .unwrap()
        .step_walker(seed)
        .unwrap()
}

#[test]
fn a_trail_forbids_only_what_follows_from_its_own_jumps() {
    let mut trail = trail("n=5&ban=0;1;2&picks=0;3;4;4", 1);
    for allowed in [&[0, 1, 2, 3, 4][..], &[1, 2, 3, 4], &[0, 2, 4], &[0, 1, 3]] {
        assert_eq!(
            trail
                .next_targets()
                .iter()
                .map(|(target, _)| *target)
                .collect::<Vec<_>>(),
            allowed
        );
        // The last pick is forbidden, and so is left to the dice.
        assert!(allowed.contains(&trail.jump().unwrap()));
    }
}

#[test]
fn picks_are_obeyed_and_the_first_roll_goes_by_the_weights() {
    let mut square = trail("points=0,0;8,0;8,8;0,8&start=0,0&picks=1;2;5,3", 1);
    let jumps = [(); 5].map(|()| square.jump().unwrap());
    assert_eq!([jumps[0], jumps[1], jumps[4]], [1, 2, 3]);
    let firsts = (0..600)
        .filter(|&seed| trail("rule=no-repeat&weights=8;1;1&start=0,0", seed).jump() == Some(0));
    assert!((450..510).contains(&firsts.count()));
}
