//! Checks the machine against scalar arithmetic, in both precisions. These tests also run in a
//! browser, on simd128.

use std::f64::consts::TAU;
use std::sync::Arc;

use rand::RngExt;
use wide::{f32x4, f64x4};

use super::*;
use crate::engine::random::seeded_rng;
use crate::engine::tests::support::portable_test;
use crate::math::{Affine, Point, Rect};

const VECTORS: usize = 64;
const WALKERS: usize = VECTORS * LANE_COUNT;
const CHOICE_COUNT: usize = 3;

fn choice_of(walker: usize) -> usize {
    walker % CHOICE_COUNT
}

/// Points from −2 to 2, which both precisions hold exactly.
pub fn random_points(seed: u64) -> Vec<Point> {
    let mut rng = seeded_rng(seed);
    let mut coordinate = || f64::from(4.0 * rng.random::<f32>() - 2.0);
    (0..WALKERS)
        .map(|_| Point::new(coordinate(), coordinate()))
        .collect()
}

/// Builds a program with one complex input and one complex result, and runs it on the points.
pub fn run<L: Lanes>(
    points: &[Point],
    emit: impl Fn(&mut Builder, Complex) -> Complex,
) -> Vec<Point> {
    let mut builder = Builder::default();
    let input = [builder.new_register(), builder.new_register()];
    let result = emit(&mut builder, input.into());
    let output = [result.re, result.im].map(|value| builder.register_of(value));

    let choices: Vec<u32> = (0..WALKERS).map(|index| choice_of(index) as u32).collect();
    let program = Arc::new(builder.finish(&output));
    let machine = Machine::<L, VECTORS>::new(program, choices.as_chunks().0);
    for (walker, &point) in points.iter().enumerate() {
        machine.set_point(input, walker, point);
    }
    machine.run();
    (0..points.len())
        .map(|walker| machine.point(output, walker))
        .collect()
}

/// Asserts that a program computes `expected`, which takes a point and its walker's choice.
#[track_caller]
fn assert_computes(
    emit: impl Fn(&mut Builder, Complex) -> Complex,
    expected: impl Fn(Point, usize) -> Point,
) {
    let points = random_points(1);
    let single = (run::<f32x4>(&points, &emit), 1e-5);
    let double = (run::<f64x4>(&points, &emit), 1e-13);
    for (results, tolerance) in [single, double] {
        for (walker, (&point, result)) in points.iter().zip(results).enumerate() {
            let expected = expected(point, choice_of(walker));
            let error = (result - expected).length() / expected.length().max(1.0);
            assert!(error < tolerance, "{point:?} gave {result:?}");
        }
    }
}

/// Asserts that a program sets its mask just for the points where `expected` holds.
#[track_caller]
fn assert_masks(emit: impl Fn(&mut Builder, Complex) -> Value, expected: impl Fn(Point) -> bool) {
    let emit_pair = |builder: &mut Builder, z: Complex| Complex {
        re: emit(builder, z),
        im: Value::ZERO,
    };
    let mut set_count = 0;
    for seed in 0..40 {
        let points = random_points(seed);
        let single = run::<f32x4>(&points, emit_pair);
        let double = run::<f64x4>(&points, emit_pair);
        for (walker, &point) in points.iter().enumerate() {
            // A number with all bits set is NaN.
            let masks = [single[walker].x, double[walker].x].map(f64::is_nan);
            assert_eq!(masks, [expected(point); 2], "{point:?}");
            set_count += usize::from(masks[0]);
        }
    }
    assert!(set_count > WALKERS, "only {set_count} points were inside");
}

#[portable_test]
fn each_walker_applies_the_map_of_its_choice() {
    let map = |[a, b, c, d]: [f64; 4], x: f64| Affine {
        a,
        b,
        c,
        d,
        translation: Point::new(x, 0.25),
    };
    // The tables differ in which entries are constant, zero or one, so each folds differently.
    let tables: [[[f64; 4]; CHOICE_COUNT]; 5] = [
        [[0.5, 0.0, 0.0, 0.5]; 3],
        [[0.0; 4]; 3],
        [
            [1.0, 0.0, 0.0, 0.3],
            [1.0, 0.0, 0.0, 0.4],
            [1.0, 0.0, 0.0, 0.5],
        ],
        [
            [0.0, -0.5, 0.5, 0.0],
            [0.0, 0.5, 0.1, 0.0],
            [0.0, 1.0, 0.0, 0.0],
        ],
        [
            [0.1, 0.2, 0.3, 0.4],
            [0.5, -0.6, 0.7, 0.8],
            [0.9, 0.0, 0.0, 0.9],
        ],
    ];
    for matrices in tables {
        let maps = [0, 1, 2].map(|choice| map(matrices[choice], choice as f64));
        assert_computes(
            |builder, z| {
                let map = builder.lookup_affine(&maps);
                builder.apply_affine(map, z)
            },
            |Point { x, y }, choice| {
                let [a, b, c, d] = matrices[choice];
                Point::new(a * x + b * y + choice as f64, c * x + d * y + 0.25)
            },
        );
    }
}

#[portable_test]
fn a_square_root_has_half_the_angle() {
    assert_computes(
        |builder, z| builder.complex_sqrt(z),
        |z, _| {
            let (sin, cos) = (z.y.atan2(z.x) / 2.0).sin_cos();
            Point::new(cos, sin) * z.length().sqrt()
        },
    );

    let on_axes = [Point::ZERO, Point::new(-4.0, 0.0), Point::new(0.0, -2.0)];
    let roots = [Point::ZERO, Point::new(0.0, 2.0), Point::new(1.0, -1.0)];
    let emit = |builder: &mut Builder, z| builder.complex_sqrt(z);
    assert_eq!(run::<f32x4>(&on_axes, emit), roots);
    assert_eq!(run::<f64x4>(&on_axes, emit), roots);
}

#[portable_test]
fn a_value_survives_while_later_ones_reuse_slots() {
    let rotation = Point::new(0.6, 0.8);
    assert_computes(
        |builder, z| {
            let square = builder.complex_multiply(z, z);
            let mut rotated = square;
            for _ in 0..5 {
                rotated = builder.complex_multiply(rotated, rotation.into());
            }
            builder.complex_subtract(rotated, square)
        },
        |z, _| {
            let (sin, cos) = (5.0 * rotation.y.atan2(rotation.x)).sin_cos();
            z.complex_mul(z).complex_mul(Point::new(cos - 1.0, sin))
        },
    );
}

#[portable_test]
fn the_lower_index_wins_a_tie_in_distance() {
    let targets = [(1.0, 0.0), (-1.0, 0.5), (1.0, 0.0)].map(|(x, y)| Point::new(x, y));
    assert_computes(
        |builder, z| {
            let own_target = builder.lookup(targets.to_vec());
            let own_index = builder.lookup_real([0.0, 1.0, 2.0].into_iter());
            let own = (builder.squared_distance(z, own_target), own_index);
            let mut rank = Value::ZERO;
            for (index, &target) in targets.iter().enumerate() {
                rank = builder.count_if_nearer(rank, z, (target.into(), index), own);
            }
            Complex {
                re: rank,
                im: Value::ZERO,
            }
        },
        |z, choice| {
            let mut order = [0, 1, 2];
            order.sort_by(|&a, &b| {
                f64::total_cmp(&(z - targets[a]).length(), &(z - targets[b]).length())
            });
            let rank = order.iter().position(|&index| index == choice).unwrap();
            Point::new(rank as f64, 0.0)
        },
    );
}

#[portable_test]
fn discs_add_to_a_mask() {
    let discs = [(Point::new(0.5, 0.0), 0.7), (Point::new(-1.0, 1.0), 0.4)];
    assert_masks(
        |builder, z| {
            let add = |mask, (center, radius)| builder.or_in_disc(mask, z, center, radius);
            discs.into_iter().fold(Value::ZERO, add)
        },
        |z| {
            discs
                .iter()
                .any(|&(center, radius)| (z - center).length() < radius)
        },
    );
}

#[portable_test]
fn a_pentagram_is_hollow_by_the_even_odd_rule_within_its_grid_and_beyond() {
    let vertex = |index: usize| {
        let (sin, cos) = (TAU * (2 * index) as f64 / 5.0).sin_cos();
        Point::new(cos, sin) * 1.9
    };
    let outline: Vec<Point> = (0..5).map(vertex).collect();
    // A point of the star is beyond just one of its five lines.
    let is_inside = |z: Point| {
        let is_beyond = |index: &usize| {
            let edge = vertex(index + 1) - vertex(*index);
            let offset = z - vertex(*index);
            edge.x * offset.y < edge.y * offset.x
        };
        (0..5).filter(is_beyond).count() == 1
    };

    for half_side in [2.0, 0.8] {
        let corner = Point::new(half_side, half_side);
        let region = Rect::bounding([corner, corner * -1.0]);
        assert_masks(
            |builder, z| builder.or_in_polygon(Value::ZERO, z, PolygonGrid::new(&outline, region)),
            is_inside,
        );
    }
}
