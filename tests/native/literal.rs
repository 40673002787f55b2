//! The game as a person would play it from the rules: draw a target, draw again if it is not allowed, and jump.

use std::f64::consts::PI;

use rand::rngs::Xoshiro128PlusPlus;
use rand::{RngExt, SeedableRng};

pub type Point = (f64, f64);

pub struct Dice(Xoshiro128PlusPlus);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro128PlusPlus::seed_from_u64(seed))
    }

    pub fn unit(&mut self) -> f64 {
        self.0.random()
    }

    pub fn weighted(&mut self, weights: &[f64]) -> usize {
        let mut left = self.unit() * weights.iter().sum::<f64>();
        let passes = |weight: &f64| {
            left -= weight;
            left < 0.0
        };
        weights.iter().position(passes).unwrap_or(0)
    }
}

pub trait Literal {
    fn play(&self, points: usize, seed: u64, land: &mut dyn FnMut(Point));
}

#[derive(Clone)]
pub struct Polygon {
    pub vertices: Vec<Point>,
    pub center: bool,
    pub midpoints: bool,
    pub side: bool,
    /// These three repeat as needed to give one for each target.
    pub r: Vec<f64>,
    pub turn: Vec<f64>,
    pub weights: Vec<f64>,
    pub ban: Vec<Vec<i64>>,
    pub only_after_repeat: bool,
    /// Ratio, turn and weight.
    pub moves: Vec<[f64; 3]>,
    /// x, y and radius.
    pub hole: [f64; 3],
    /// Each start draws its ratio from between r and this.
    pub sweep: Option<f64>,
    /// How many times play starts afresh from a random history.
    pub starts: usize,
}

pub fn corner(n: usize, k: usize) -> Point {
    let angle = -PI / 2.0 - PI / n as f64 + 2.0 * PI * k as f64 / n as f64;
    (angle.cos(), angle.sin())
}

pub fn regular(n: usize) -> Polygon {
    Polygon {
        vertices: (0..n).map(|k| corner(n, k)).collect(),
        center: false,
        midpoints: false,
        side: false,
        r: vec![0.5],
        turn: vec![0.0],
        weights: vec![1.0],
        ban: vec![],
        only_after_repeat: false,
        moves: vec![],
        hole: [0.0; 3],
        sweep: None,
        starts: 1,
    }
}

impl Polygon {
    fn targets(&self) -> Vec<Point> {
        let n = self.vertices.len();
        let mut targets = Vec::new();
        for (k, &(x, y)) in self.vertices.iter().enumerate() {
            let next = self.vertices[(k + 1) % n];
            targets.push((x, y));
            targets.extend(
                self.midpoints
                    .then_some(((x + next.0) / 2.0, (y + next.1) / 2.0)),
            );
        }
        let mean = self.vertices.iter().fold((0.0, 0.0), |sum, v| {
            (sum.0 + v.0 / n as f64, sum.1 + v.1 / n as f64)
        });
        targets.extend(self.center.then_some(mean));
        targets
    }

    fn is_legal(&self, ring: usize, history: [usize; 3], target: usize) -> bool {
        if self.only_after_repeat && history[0] != history[1] {
            return true;
        }
        self.ban.iter().zip(history).all(|(offsets, past)| {
            offsets
                .iter()
                .all(|&offset| match past == ring || target == ring {
                    true => !(offset == 0 && past == target),
                    false => (past as i64 + offset).rem_euclid(ring as i64) != target as i64,
                })
        })
    }

    fn foot(&self, side: usize, (x, y): Point) -> Point {
        let (a, b) = (
            self.vertices[side],
            self.vertices[(side + 1) % self.vertices.len()],
        );
        let (dx, dy) = (b.0 - a.0, b.1 - a.1);
        let along = ((x - a.0) * dx + (y - a.1) * dy) / (dx * dx + dy * dy);
        (a.0 + along * dx, a.1 + along * dy)
    }
}

impl Literal for Polygon {
    fn play(&self, points: usize, seed: u64, land: &mut dyn FnMut(Point)) {
        let mut dice = Dice::new(seed);
        let targets = self.targets();
        let ring = targets.len() - usize::from(self.center);
        let weights: Vec<f64> = self
            .weights
            .iter()
            .copied()
            .cycle()
            .take(targets.len())
            .collect();
        let move_weights: Vec<f64> = self.moves.iter().map(|[.., weight]| *weight).collect();
        let warm_up = if self.starts == 1 { 5000 } else { 40 };
        for _ in 0..self.starts {
            let mut history = [0; 3].map(|_| dice.weighted(&vec![1.0; targets.len()]));
            let (mut p, swept) = ((0.0, 0.0), dice.unit());
            let mut jumps = 0;
            while jumps < warm_up + points / self.starts {
                let k = dice.weighted(&weights);
                if !self.is_legal(ring, history, k) {
                    continue;
                }
                let [r, turn, _] = match self.moves.is_empty() {
                    true => [
                        self.r[k % self.r.len()],
                        self.turn[k % self.turn.len()],
                        1.0,
                    ],
                    false => self.moves[dice.weighted(&move_weights)],
                };
                let r = self.sweep.map_or(r, |end| r + (end - r) * swept);
                let t = if self.side && k < ring {
                    self.foot(k, p)
                } else {
                    targets[k]
                };
                let ((sin, cos), dx, dy) = (turn.to_radians().sin_cos(), t.0 - p.0, t.1 - p.1);
                let next = (
                    p.0 + r * (cos * dx - sin * dy),
                    p.1 + r * (sin * dx + cos * dy),
                );
                if (next.0 - self.hole[0]).powi(2) + (next.1 - self.hole[1]).powi(2)
                    < self.hole[2].powi(2)
                {
                    continue;
                }
                (p, history, jumps) = (next, [k, history[0], history[1]], jumps + 1);
                if jumps > warm_up {
                    land(p);
                }
            }
        }
    }
}

/// a, b, c, d, e, f and the odds of each map.
pub struct Maps(pub Vec<[f64; 7]>);

impl Literal for Maps {
    fn play(&self, points: usize, seed: u64, land: &mut dyn FnMut(Point)) {
        let (mut dice, mut p) = (Dice::new(seed), (0.0, 0.0));
        let odds: Vec<f64> = self.0.iter().map(|map| map[6]).collect();
        for jump in 0..points + 1000 {
            let [a, b, c, d, e, f, _] = self.0[dice.weighted(&odds)];
            p = (a * p.0 + b * p.1 + e, c * p.0 + d * p.1 + f);
            if jump >= 1000 {
                land(p);
            }
        }
    }
}

pub struct Julia(pub Point);

impl Literal for Julia {
    fn play(&self, points: usize, seed: u64, land: &mut dyn FnMut(Point)) {
        let mut dice = Dice::new(seed);
        let mut z: Point = (1.0, 0.0);
        for jump in 0..points + 200 {
            let (x, y) = (z.0 - self.0.0, z.1 - self.0.1);
            let angle = y.atan2(x) / 2.0 + if dice.unit() < 0.5 { PI } else { 0.0 };
            z = (
                x.hypot(y).sqrt() * angle.cos(),
                x.hypot(y).sqrt() * angle.sin(),
            );
            if jump >= 200 {
                land(z);
            }
        }
    }
}
