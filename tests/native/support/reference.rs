//! The 2D games, played straight from their rules: draw a target, draw again if it is not allowed,
//! and jump.

use std::f64::consts::PI;

use super::random::Random;

pub type Point = (f64, f64);

/// A slow, plain implementation of a 2D game.
pub trait Reference {
    /// Passes `points` points to `sink`, after a warm-up.
    fn play(&self, points: usize, seed: u64, sink: &mut dyn FnMut(Point));
}

pub fn distance(a: Point, b: Point) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

/// Vertex `k` of a regular `n`-gon on the unit circle. They go counterclockwise, and the first edge
/// is at the bottom.
pub fn vertex(n: usize, k: usize) -> Point {
    let angle = -PI / 2.0 - PI / n as f64 + 2.0 * PI * k as f64 / n as f64;
    (angle.cos(), angle.sin())
}

/// Moves `ratio` of the way from `point` to `target`, in a direction turned by `turn` degrees.
pub fn jump(point: Point, target: Point, ratio: f64, turn: f64) -> Point {
    let (sin, cos) = turn.to_radians().sin_cos();
    let dx = target.0 - point.0;
    let dy = target.1 - point.1;
    let x = point.0 + ratio * (cos * dx - sin * dy);
    let y = point.1 + ratio * (sin * dx + cos * dy);
    (x, y)
}

/// A polygon game. Its builder methods are named after the link keys that they imitate.
#[derive(Clone)]
pub struct Polygon {
    vertices: Vec<Point>,
    has_center: bool,
    has_midpoints: bool,
    jumps_to_side: bool,
    // These three lists repeat as needed to give a value for each target.
    ratios: Vec<f64>,
    turns: Vec<f64>,
    weights: Vec<f64>,
    /// For each earlier choice, latest first, the offsets from it that are not allowed.
    bans: Vec<Vec<i64>>,
    bans_only_after_repeat: bool,
    /// The ratio, turn and weight of each move.
    moves: Vec<[f64; 3]>,
    hole_center: Point,
    hole_radius: f64,
    /// If set, each start draws its ratio from between the game's ratio and this one.
    sweep_end: Option<f64>,
    /// How many times play starts afresh from a random history.
    starts: usize,
}

impl Polygon {
    pub fn new(vertices: &[Point]) -> Self {
        Self {
            vertices: vertices.to_vec(),
            has_center: false,
            has_midpoints: false,
            jumps_to_side: false,
            ratios: vec![0.5],
            turns: vec![0.0],
            weights: vec![1.0],
            bans: vec![],
            bans_only_after_repeat: false,
            moves: vec![],
            hole_center: (0.0, 0.0),
            hole_radius: 0.0,
            sweep_end: None,
            starts: 1,
        }
    }

    pub fn center(mut self) -> Self {
        self.has_center = true;
        self
    }

    pub fn midpoints(mut self) -> Self {
        self.has_midpoints = true;
        self
    }

    pub fn jump_to_side(mut self) -> Self {
        self.jumps_to_side = true;
        self
    }

    pub fn ratio(self, ratio: f64) -> Self {
        self.ratios(&[ratio])
    }

    pub fn ratios(mut self, ratios: &[f64]) -> Self {
        self.ratios = ratios.to_vec();
        self
    }

    pub fn turn(self, degrees: f64) -> Self {
        self.turns(&[degrees])
    }

    pub fn turns(mut self, degrees: &[f64]) -> Self {
        self.turns = degrees.to_vec();
        self
    }

    pub fn weights(mut self, weights: &[f64]) -> Self {
        self.weights = weights.to_vec();
        self
    }

    /// The first call bans offsets from the last choice, the second from the choice before it, and
    /// so on.
    pub fn ban(mut self, offsets: &[i64]) -> Self {
        self.bans.push(offsets.to_vec());
        self
    }

    pub fn when_repeat(mut self) -> Self {
        self.bans_only_after_repeat = true;
        self
    }

    pub fn moves(mut self, moves: &[[f64; 3]]) -> Self {
        self.moves = moves.to_vec();
        self
    }

    pub fn hole(mut self, x: f64, y: f64, radius: f64) -> Self {
        self.hole_center = (x, y);
        self.hole_radius = radius;
        self
    }

    pub fn sweep(mut self, end: f64) -> Self {
        self.sweep_end = Some(end);
        self.starts(50_000)
    }

    /// Many starts are needed where one run cannot reach the whole figure.
    pub fn starts(mut self, starts: usize) -> Self {
        self.starts = starts;
        self
    }

    /// Where `point` lands after a jump to vertex `k`, for a game with one ratio and one turn.
    pub fn jump_to_vertex(&self, point: Point, k: usize) -> Point {
        jump(point, self.vertices[k], self.ratios[0], self.turns[0])
    }

    /// The vertices and midpoints in order round the perimeter, and then the center.
    fn targets(&self) -> Vec<Point> {
        let n = self.vertices.len();
        let mut targets = Vec::new();
        let mut center = (0.0, 0.0);

        for (k, &(x, y)) in self.vertices.iter().enumerate() {
            targets.push((x, y));
            if self.has_midpoints {
                let next = self.vertices[(k + 1) % n];
                targets.push(((x + next.0) / 2.0, (y + next.1) / 2.0));
            }
            center.0 += x / n as f64;
            center.1 += y / n as f64;
        }

        if self.has_center {
            targets.push(center);
        }
        targets
    }

    /// `history` has the latest choice first. Offsets count round the `perimeter` targets that are
    /// not the center.
    fn is_allowed(&self, perimeter: usize, history: [usize; 3], target: usize) -> bool {
        if self.bans_only_after_repeat && history[0] != history[1] {
            return true;
        }

        let is_at_offset = |past: usize, offset: i64| {
            let involves_center = past == perimeter || target == perimeter;
            if involves_center {
                offset == 0 && past == target
            } else {
                (past as i64 + offset).rem_euclid(perimeter as i64) == target as i64
            }
        };
        let mut bans = self.bans.iter().zip(history);
        !bans.any(|(offsets, past)| offsets.iter().any(|&offset| is_at_offset(past, offset)))
    }

    /// The orthogonal projection of a point onto the line through a side.
    fn project_onto_side(&self, side: usize, (x, y): Point) -> Point {
        let start = self.vertices[side];
        let end = self.vertices[(side + 1) % self.vertices.len()];
        let dx = end.0 - start.0;
        let dy = end.1 - start.1;
        let t = ((x - start.0) * dx + (y - start.1) * dy) / (dx * dx + dy * dy);
        (start.0 + t * dx, start.1 + t * dy)
    }

    fn is_in_hole(&self, (x, y): Point) -> bool {
        let dx = x - self.hole_center.0;
        let dy = y - self.hole_center.1;
        dx * dx + dy * dy < self.hole_radius.powi(2)
    }

    /// Plays one run, from a random history.
    fn play_run(&self, points: usize, random: &mut Random, sink: &mut dyn FnMut(Point)) {
        let targets = self.targets();
        let perimeter = targets.len() - usize::from(self.has_center);
        let weights = repeat_to_length(&self.weights, targets.len());
        let move_weights: Vec<f64> = self.moves.iter().map(|[.., weight]| *weight).collect();
        let warm_up = if self.starts == 1 { 5000 } else { 40 };

        let uniform = vec![1.0; targets.len()];
        let mut history = [0; 3].map(|_| random.weighted_index(&uniform));
        let sweep_fraction = random.unit();
        let mut point = (0.0, 0.0);
        let mut jumps = 0;

        while jumps < warm_up + points {
            let k = random.weighted_index(&weights);
            if !self.is_allowed(perimeter, history, k) {
                continue;
            }

            let mut ratio = self.ratios[k % self.ratios.len()];
            let mut turn = self.turns[k % self.turns.len()];
            if !self.moves.is_empty() {
                [ratio, turn, _] = self.moves[random.weighted_index(&move_weights)];
            }
            if let Some(end) = self.sweep_end {
                ratio += (end - ratio) * sweep_fraction;
            }

            let target = if self.jumps_to_side && k < perimeter {
                self.project_onto_side(k, point)
            } else {
                targets[k]
            };
            let next = jump(point, target, ratio, turn);
            if self.is_in_hole(next) {
                continue;
            }

            point = next;
            history = [k, history[0], history[1]];
            jumps += 1;
            if jumps > warm_up {
                sink(point);
            }
        }
    }
}

impl Reference for Polygon {
    fn play(&self, points: usize, seed: u64, sink: &mut dyn FnMut(Point)) {
        let mut random = Random::new(seed);
        for _ in 0..self.starts {
            self.play_run(points / self.starts, &mut random, sink);
        }
    }
}

/// The plain game on a regular polygon: halfway to any vertex.
pub fn regular(n: usize) -> Polygon {
    let vertices: Vec<Point> = (0..n).map(|k| vertex(n, k)).collect();
    Polygon::new(&vertices)
}

pub fn repeat_to_length(values: &[f64], length: usize) -> Vec<f64> {
    values.iter().copied().cycle().take(length).collect()
}

/// An iterated function system: a, b, c, d, e, f and the weight of each map.
pub struct Ifs(pub Vec<[f64; 7]>);

impl Reference for Ifs {
    fn play(&self, points: usize, seed: u64, sink: &mut dyn FnMut(Point)) {
        const WARM_UP: usize = 1000;
        let weights: Vec<f64> = self.0.iter().map(|[.., weight]| *weight).collect();
        let mut random = Random::new(seed);
        let mut point = (0.0, 0.0);

        for jump in 0..WARM_UP + points {
            let [a, b, c, d, e, f, _] = self.0[random.weighted_index(&weights)];
            let (x, y) = point;
            point = (a * x + b * y + e, c * x + d * y + f);
            if jump >= WARM_UP {
                sink(point);
            }
        }
    }
}

/// Inverse iteration for the Julia set of z² + c: each jump takes one of the two square roots of
/// z − c.
pub struct Julia {
    pub c: Point,
}

impl Julia {
    /// The Douady rabbit, which is `preset=julia`.
    pub const RABBIT: Self = Self { c: (-0.123, 0.745) };
}

impl Reference for Julia {
    fn play(&self, points: usize, seed: u64, sink: &mut dyn FnMut(Point)) {
        const WARM_UP: usize = 200;
        let mut random = Random::new(seed);
        let mut z: Point = (1.0, 0.0);

        for jump in 0..WARM_UP + points {
            let x = z.0 - self.c.0;
            let y = z.1 - self.c.1;
            let branch = if random.unit() < 0.5 { PI } else { 0.0 };
            let angle = y.atan2(x) / 2.0 + branch;
            let radius = x.hypot(y).sqrt();
            z = (radius * angle.cos(), radius * angle.sin());
            if jump >= WARM_UP {
                sink(z);
            }
        }
    }
}
