//! A game with formulas, played literally: its jump and its condition are closures.

use num_complex::Complex64;

use super::random::Random;
use super::reference::{Point, Reference, vertex};

const STARTS: usize = 400;
const WARM_UP_JUMPS: usize = 200;

/// The values of a formula's names in one try at a jump.
#[derive(Clone, Copy)]
pub struct Names {
    pub z: Complex64,
    pub t: Complex64,
    pub k: usize,
    pub s: Complex64,
    pub j: usize,
    pub d: f64,
    pub u: f64,
    pub v: f64,
    /// The place of this start in a sweep, from 0 to 1.
    pub phase: f64,
}

pub struct Literal {
    pub targets: Vec<Complex64>,
    pub weights: Vec<f64>,
    pub map: fn(Names) -> Complex64,
    /// It also gets `w`.
    pub allow: fn(Names, Complex64) -> bool,
}

pub fn literal(n: usize, map: fn(Names) -> Complex64) -> Literal {
    let vertices = (0..n).map(|k| vertex(n, k));
    Literal {
        targets: vertices.map(|(x, y)| Complex64::new(x, y)).collect(),
        weights: vec![1.0; n],
        map,
        allow: |_, _| true,
    }
}

impl Literal {
    pub fn only_if(self, allow: fn(Names, Complex64) -> bool) -> Self {
        Self { allow, ..self }
    }

    /// The landing, and its choice.
    fn jump(&self, z: Complex64, j: usize, phase: f64, random: &mut Random) -> (Complex64, usize) {
        loop {
            let k = random.weighted_index(&self.weights);
            let names = Names {
                z,
                t: self.targets[k],
                k,
                s: self.targets[j],
                j,
                d: (self.targets[k] - z).norm(),
                u: random.unit(),
                v: random.unit(),
                phase,
            };
            let w = (self.map)(names);
            if (self.allow)(names, w) {
                return (w, k);
            }
        }
    }
}

impl Reference for Literal {
    fn play(&self, points: usize, seed: u64, sink: &mut dyn FnMut(Point)) {
        let mut random = Random::new(seed);
        for start in 0..STARTS {
            let phase = (start as f64 + 0.5) / STARTS as f64;
            let mut z = Complex64::new(0.3 * random.unit(), 0.3 * random.unit());
            let mut j = 0;
            for jump in 0..WARM_UP_JUMPS + points / STARTS {
                (z, j) = self.jump(z, j, phase, &mut random);
                if jump >= WARM_UP_JUMPS {
                    sink((z.re, z.im));
                }
            }
        }
    }
}
