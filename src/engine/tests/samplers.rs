//! The contract of [`Sampler`]: the counts are the same however the work is divided.

use std::ops::Range;

use super::support::{SIZE, figure_of, pixel_counts, portable_test};
use crate::engine::{Counts, HiddenPoints, INITIAL_POINTS, NullSink, Planes, PointSink, Sampler};
use crate::model::Link;

const SEED: u64 = 42;
const ALL_ROWS: Range<u32> = 0..SIZE.height;

/// Enough to reach the refined plan of a stamping sampler.
const TOTAL_POINTS: u64 = INITIAL_POINTS + 700_001;

const LINKS: [&str; 22] = [
    "n=6",
    "n=12&ban=0;1,-1;6&turn=10",
    "n=5&jump=side&r=0.8&view=0.2,0.5,1e-2",
    "r=0.7&turn=0;0;100",
    "view=0,1,1e-12",
    "preset=julia",
    "solid=icosahedron&r=0.6&rule=no-neighbor",
    "preset=frond&view=0,3,0.5",
    "n=5&sweep=0.7&rule=no-repeat",
    "n=4&hole=0,0,0.3",
    "n=5&hole=0,0,0.2&rule=no-repeat",
    "n=5&hole=0,0,0.2&weights=1;2;3;4;5",
    "n=5&avoid=1&cutout=0,0;1,0;0,0.2&sweep=0.6",
    "n=5&map=(z+t+s/3)/2.6+0.1sin(3u)&allow=v<d",
    "map=if(u<0.01,1/0,(z+t)/2)",
    "map=(1-1.4x^2+y,0.3x)",
    "map=z+0.9(t-z)/d&start=0,0",
    "preset=gasket&color=vertex",
    "preset=spirals&forbid=0,1,0&view=0.1,0.1,0.3",
    "preset=porthole",
    "preset=fern&start=9,9",
    "preset=sponge&start=1,2,3",
];

fn sampler_of(link: &str) -> Box<dyn Sampler> {
    let view = link.parse::<Link>().unwrap().view;
    let figure = figure_of(link);
    let viewport = figure.framing.viewport(view, SIZE).unwrap();
    figure.sampler(viewport, SEED, HiddenPoints::Merge)
}

fn advance_to(sampler: &mut dyn Sampler, goal: u64, sink: &mut dyn PointSink) {
    while !sampler.advance(goal, sink) {}
}

/// The counts in some rows, after advancing to each goal in turn.
fn sample(link: &str, rows: Range<u32>, goals: &[u64]) -> Vec<u32> {
    let mut sampler = sampler_of(link);
    let mut counts = Counts::new(SIZE.width, rows, Planes::default()).unwrap();
    for &goal in goals {
        advance_to(&mut *sampler, goal, &mut counts);
    }
    pixel_counts(&counts)
}

fn sample_in_bands(link: &str) -> Vec<u32> {
    [0..37, 37..38, 38..SIZE.height]
        .map(|rows| sample(link, rows, &[TOTAL_POINTS]))
        .concat()
}

fn sample_with_pauses(link: &str) -> Vec<u32> {
    let goals = [
        1,
        2,
        1000,
        1 << 20,
        5_000_001,
        INITIAL_POINTS - 1,
        INITIAL_POINTS + 3,
        TOTAL_POINTS,
    ];
    sample(link, ALL_ROWS, &goals)
}

fn sample_out_of_order(link: &str) -> Vec<u32> {
    let parts = [
        INITIAL_POINTS + 3..TOTAL_POINTS,
        1000..1 << 20,
        5_000_001..INITIAL_POINTS + 3,
        0..1000,
        1 << 20..5_000_001,
    ];
    let mut sampler = sampler_of(link);
    assert!(sampler.grain().is_some(), "{link}");

    let mut counts = Counts::new(SIZE.width, ALL_ROWS, Planes::default()).unwrap();
    for part in parts {
        sampler.seek(part.start);
        advance_to(&mut *sampler, part.start, &mut NullSink);
        advance_to(&mut *sampler, part.end, &mut counts);
    }
    pixel_counts(&counts)
}

#[portable_test]
fn counts_do_not_depend_on_bands_pauses_or_order() {
    for link in LINKS {
        let expected = sample(link, ALL_ROWS, &[TOTAL_POINTS]);
        assert!(expected.iter().sum::<u32>() > 10_000, "{link}");

        assert!(sample_in_bands(link) == expected, "{link} in bands");
        assert!(sample_with_pauses(link) == expected, "{link} with pauses");

        // Step mode cannot seek.
        if !link.contains("start") {
            assert!(sample_out_of_order(link) == expected, "{link} out of order");
        }
    }
}

#[portable_test]
fn bands_partition_the_rows() {
    for workers in [1, 2, 3, 8, 500] {
        let bands = sampler_of("n=3").bands(ALL_ROWS, workers);
        assert!(bands.iter().all(|rows| !rows.is_empty()));
        assert!(bands.into_iter().flatten().eq(ALL_ROWS));
    }
}

#[portable_test]
fn bands_have_similar_numbers_of_points() {
    let total_points = 9000;
    for workers in [1, 2, 3] {
        let limit = total_points / workers * 4 / 3;
        for rows in sampler_of("n=3").bands(ALL_ROWS, workers) {
            let points: u32 = sample("n=3", rows, &[total_points.into()]).iter().sum();
            assert!(points < limit, "{points} points for one of {workers}");
        }
    }
}
