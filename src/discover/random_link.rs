//! Generates the text of a random link, from types of game that often look good.
//!
//! An item that is repeated in a list is that much more likely to be picked.

use std::f64::consts::FRAC_1_SQRT_2;
use std::ops::RangeInclusive;

use rand::RngExt;

use super::mandelbrot;
use crate::engine::{Prng, seeded_rng};
use crate::math::{Point, number};
use crate::model::{Family, Named, Solid};

const VERTEX_COUNTS: &[i32] = &[3, 4, 4, 5, 5, 5, 6, 6, 6, 7, 8, 8, 9, 10];

/// The limit on vertices for games that have two choices for each vertex.
const MAX_DOUBLED_VERTICES: i32 = 6;

/// The most intricate Julia sets have constants just outside the Mandelbrot set, which take at
/// least this many iterations to escape.
const MIN_JULIA_ESCAPE_TIME: u32 = 15;

/// Each with the ranges of `a` and `b`, in hundredths.
const FORMULAS: [(&str, [RangeInclusive<i32>; 2]); 9] = [
    ("z+(a+b*d)*(t-z)/d", [50..=110, 0..=35]),
    ("z+(a+0.15sin(b*d))*(t-z)", [55..=72, 200..=700]),
    ("a*t*sqrt(z/t+b)", [60..=90, 50..=130]),
    ("t*exp(a*(z/t-b))", [100..=135, 100..=125]),
    ("t*(a+b*(z/t)^2)", [52..=64, 30..=44]),
    ("b*(z+a*t)/(1+a*conj(t)*z)", [80..=93, 85..=96]),
    ("t*(a+0.5log(b+z/t))", [20..=45, 120..=170]),
    ("0.65t+a*z*abs(z)*exp(b*i*abs(z))", [33..=42, -300..=300]),
    ("z+a*(t-z)*exp(i*b*(d-1))", [55..=72, -60..=60]),
];

/// The result is not always a valid link.
pub fn random_link(family: Family, seed: u64) -> String {
    let mut generator = Generator {
        rng: seeded_rng(seed),
    };
    generator.game(family)
}

struct Generator {
    rng: Prng,
}

impl Generator {
    fn game(&mut self, family: Family) -> String {
        let n = self.pick(VERTEX_COUNTS);
        match family {
            Family::Corners => self.any_polygon(n),
            Family::Space => self.solid(),
            Family::Maps => self.spiral_maps(),
            Family::Julia => format!("julia={}", self.julia_constant()),
            Family::Formula if self.rng.random_bool(0.2) => self.two_julia_sets(),
            Family::Formula => self.formula(n),
            Family::Circles if self.rng.random_bool(0.5) => self.ring_of_circles(n),
            Family::Circles => self.traces(),
        }
    }

    fn any_polygon(&mut self, n: i32) -> String {
        match self.rng.random_range(0..15) {
            0..4 => self.polygon(n),
            4..6 => self.turning_polygon(n),
            6..8 => self.overshooting_polygon(n),
            8 => self.polygon_with_center(n),
            9 => self.polygon_with_midpoints(n.min(MAX_DOUBLED_VERTICES)),
            10..12 => self.spiral(n),
            12..14 => self.mirrored_moves(n.min(MAX_DOUBLED_VERTICES)),
            _ => self.short_and_long_moves(n),
        }
    }

    fn polygon(&mut self, n: i32) -> String {
        let ratio = self.pick(&["1/2", "1/2", "0.55", "0.6"]);
        let rule = self.rule(n);
        format!("n={n}&r={ratio}&{rule}")
    }

    fn turning_polygon(&mut self, n: i32) -> String {
        let ratio = self.hundredths(45..=75);
        let turn = self.signed_degrees(5..=30);
        let rule = self.rule(n);
        format!("n={n}&r={ratio}&turn={turn}&{rule}")
    }

    /// Each jump goes past its target.
    fn overshooting_polygon(&mut self, n: i32) -> String {
        let ratio = self.hundredths(135..=160);
        let rule = self.rule(n);
        format!("n={n}&r={ratio}&{rule}")
    }

    fn polygon_with_center(&mut self, n: i32) -> String {
        let ratio = self.pick(&["1/2", "0.6", "2/3", "opt"]);
        let rule = self.rule(n);
        format!("n={n}&extra=center&r={ratio}&{rule}")
    }

    fn polygon_with_midpoints(&mut self, n: i32) -> String {
        let ratio = self.pick(&["1/2", "0.6", "2/3"]);
        let rule = self.rule(2 * n);
        format!("n={n}&extra=midpoints&r={ratio}&{rule}")
    }

    /// The center's map rotates the figure and shrinks it only a little, which winds the vertices'
    /// copies into spirals.
    fn spiral(&mut self, n: i32) -> String {
        let scale = f64::from(self.rng.random_range(55..88)) / 100.0;
        let rotation = self.signed_degrees(8..=180 / n);
        let vertex_ratio = self.hundredths(66..=86);
        let center_weight = n * self.pick(&[1, 2]);

        // As complex numbers, a jump with a ratio and a turn multiplies the offset from its target
        // by 1 − ratio·e^(i·turn). Solve for the jump that has the wanted scale and rotation.
        let jump = Point::new(1.0, 0.0) - Point::from_degrees(rotation.into()) * scale;
        let center_ratio = number::format((jump.length() * 100.0).round() / 100.0);
        let center_turn = number::format(libm::atan2(jump.y, jump.x).to_degrees().round());

        let per_target =
            |vertex: &str, center: &str| format!("{vertex};").repeat(n as usize) + center;
        let ratios = per_target(&vertex_ratio, &center_ratio);
        let turns = per_target("0", &center_turn);
        let weights = per_target("1", &center_weight.to_string());
        format!("n={n}&extra=center&r={ratios}&turn={turns}&weights={weights}")
    }

    /// Two moves that turn by the same angle in opposite directions.
    fn mirrored_moves(&mut self, n: i32) -> String {
        let ratio = self.hundredths(60..=95);
        let turn = self.signed_degrees(4..=25);
        let opposite_turn = -turn;
        let rule = self.rule(n);
        format!("n={n}&moves={ratio},{turn},1;{ratio},{opposite_turn},1&{rule}")
    }

    /// One move that stops short of its target, and one that goes past it.
    fn short_and_long_moves(&mut self, n: i32) -> String {
        let short_ratio = self.hundredths(58..=80);
        let long_ratio = self.hundredths(120..=145);
        let rule = self.rule(n);
        format!("n={n}&moves={short_ratio},0,1;{long_ratio},0,1&{rule}")
    }

    /// One map turns the figure and shrinks it a little, which winds the other's copies into a spiral.
    fn spiral_maps(&mut self) -> String {
        let large = self.similarity(78..=94, 0.0);
        let small = self.similarity(22..=45, 1.0);
        format!("ifs={large};{small}")
    }

    /// A row of `ifs` with a random turn. It is weighted by area, which spreads the points evenly.
    fn similarity(&mut self, scale_percentages: RangeInclusive<i32>, shift: f64) -> String {
        let scale = f64::from(self.rng.random_range(scale_percentages)) / 100.0;
        let factor = Point::from_degrees(self.signed_degrees(10..=170).into()) * scale;
        let row = [
            factor.x,
            -factor.y,
            factor.y,
            factor.x,
            shift,
            0.0,
            scale * scale,
        ];
        number::format_list(&row.map(|value| number::round_to(value, 1e-3)), ",")
    }

    /// A ring of circles around a central one. Each touches its neighbors, or crosses them at 180°/k.
    fn ring_of_circles(&mut self, n: i32) -> String {
        // These are cos(180°/k) for k = 2, 3, 4 and ∞, which is touching.
        let cosines = [0.0, 0.5, FRAC_1_SQRT_2, 1.0, 1.0];
        let neighbor_cosine = self.pick(&cosines);
        let center_cosine = self.pick(&cosines[1..]);

        // By the law of cosines, circles at a distance d that cross at θ have d² = a² + b² + 2ab cos θ.
        let spacing = 2.0 * Point::from_degrees(180.0 / f64::from(n)).y;
        let radius = spacing / (2.0 + 2.0 * neighbor_cosine).sqrt();
        let shift = radius * center_cosine;
        let root = (shift * shift + 1.0 - radius * radius).sqrt();

        let on_ring = |index: i32| {
            let center = Point::from_degrees(90.0 + f64::from(360 * index) / f64::from(n));
            [center.x, center.y, radius]
        };
        let mut circles: Vec<[f64; 3]> = (0..n).map(on_ring).collect();
        circles.push([0.0, 0.0, root - shift]);
        if self.rng.random_bool(0.5) {
            // The other root is negative: a circle around them all.
            circles.push([0.0, 0.0, -root - shift]);
        }
        let rows: Vec<String> = circles
            .iter()
            .map(|row| number::format_list(row, ","))
            .collect();
        format!("circles={}", rows.join(";"))
    }

    /// Traces near those at which the spirals of a limit set close up.
    fn traces(&mut self) -> String {
        let real = self.hundredths(192..=200);
        let imaginary = self.hundredths(6..=40);
        let conjugate = format!("{real}-{imaginary}i");
        let second = self.pick(&["2", "2.2", "3", &conjugate]);
        format!("traces={real}%2B{imaginary}i,{second}")
    }

    fn formula(&mut self, n: i32) -> String {
        let (formula, [a_range, b_range]) = FORMULAS[self.pick_index(FORMULAS.len())].clone();
        let a = self.hundredths(a_range);
        let b = self.hundredths(b_range);
        format!("n={n}&map={formula}&a={a}&b={b}")
    }

    fn two_julia_sets(&mut self) -> String {
        let a = self.julia_constant();
        let b = self.julia_constant();
        format!("map=sqrt(z-a);-sqrt(z-a);sqrt(z-b);-sqrt(z-b)&a=({a})&b=({b})")
    }

    /// Finds a constant by rejection sampling, and returns it as `re,im`.
    fn julia_constant(&mut self) -> String {
        loop {
            let real = f64::from(self.rng.random_range(-1300..450)) / 1000.0;
            let imaginary = f64::from(self.rng.random_range(-1000..1000)) / 1000.0;
            let escape_time = mandelbrot::escape_time(Point::new(real, imaginary));
            if escape_time.is_some_and(|time| time >= MIN_JULIA_ESCAPE_TIME) {
                return number::format_list(&[real, imaginary], ",");
            }
        }
    }

    fn solid(&mut self) -> String {
        let (solid, _) = self.pick(Solid::ALL);
        let extra = self.pick(&["", "", "center", "midpoints", "midpoints,center"]);
        let overshoots = self.rng.random_bool(0.3);
        let ratio = self.hundredths(if overshoots { 128..=152 } else { 48..=74 });
        let rule = self.pick(&[
            "none",
            "no-repeat",
            "no-neighbor",
            "no-neighbor",
            "no-opposite",
            "no-neighbor-after-repeat",
        ]);
        format!("solid={solid}&extra={extra}&r={ratio}&rule={rule}")
    }

    /// The `ban` and `when` keys, for a polygon with this many targets around it.
    fn rule(&mut self, targets: i32) -> String {
        let is_symmetric = self.rng.random_bool(0.75);
        let ban_probability = self.pick(&[0.2, 0.35, 0.5]);
        let history_length = self.pick(&[1, 1, 2, 2]);

        // A symmetric rule bans each offset together with its negative, which keeps the figure's
        // mirror symmetry.
        let last_offset = if is_symmetric {
            targets / 2
        } else {
            targets - 1
        };
        let mut lists = Vec::new();
        for _ in 0..history_length {
            let mut banned = Vec::new();
            for offset in 0..=last_offset {
                if !self.rng.random_bool(ban_probability) {
                    continue;
                }
                banned.push(offset.to_string());
                if is_symmetric && 2 * offset < targets {
                    banned.push(format!("-{offset}"));
                }
            }
            lists.push(banned.join(","));
        }

        let when = self.pick(&["always", "always", "always", "always", "repeat"]);
        format!("ban={}&when={when}", lists.join(";"))
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.pick_index(items.len())]
    }

    fn pick_index(&mut self, len: usize) -> usize {
        self.rng.random_range(0..len as u32) as usize
    }

    /// A number from `range`, divided by 100, as text.
    fn hundredths(&mut self, range: RangeInclusive<i32>) -> String {
        number::format(f64::from(self.rng.random_range(range)) / 100.0)
    }

    fn signed_degrees(&mut self, magnitudes: RangeInclusive<i32>) -> i32 {
        let magnitude = self.rng.random_range(magnitudes);
        magnitude * self.pick(&[-1, 1])
    }
}
