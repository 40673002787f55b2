//! The game in space as a person would play it, and the camera as the manual gives it.

use crate::literal::{Dice, Literal, Point};

pub type Place = [f64; 3];

pub const PHI: f64 = 1.618033988749895;

pub fn distance(a: Place, b: Place) -> f64 {
    (0..3)
        .map(|axis| (a[axis] - b[axis]).powi(2))
        .sum::<f64>()
        .sqrt()
}

pub fn toward(from: Place, to: Place, part: f64) -> Place {
    [0, 1, 2].map(|axis| from[axis] + part * (to[axis] - from[axis]))
}

fn numbered(mut places: Vec<Place>) -> Vec<Place> {
    places.sort_by_key(|&[x, y, z]| [y, x, z].map(|value| (value * 1e6).round() as i64));
    places
}

pub fn vertices_of(solid: &str) -> Vec<Place> {
    let signs = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]];
    let shifts = |[x, y, z]: Place| [[x, y, z], [y, z, x], [z, x, y]];
    let rectangles = |a: f64, b: f64| {
        signs
            .into_iter()
            .flat_map(move |[s, t]| shifts([0.0, s * a, t * b]))
    };
    let cube = signs
        .into_iter()
        .flat_map(|[s, t]| [[s, t, 1.0], [s, t, -1.0]]);
    let places: Vec<Place> = match solid {
        "tetrahedron" => signs.map(|[s, t]| [s, t, s * t]).to_vec(),
        "cube" => cube.collect(),
        "octahedron" => [shifts([1.0, 0.0, 0.0]), shifts([-1.0, 0.0, 0.0])].concat(),
        "icosahedron" => rectangles(1.0, PHI).collect(),
        "dodecahedron" => cube.chain(rectangles(1.0 / PHI, PHI)).collect(),
        _ => panic!("{solid} is no solid"),
    };
    numbered(
        places
            .into_iter()
            .map(|place| place.map(|value| value / distance(place, [0.0; 3])))
            .collect(),
    )
}

/// Each of these gives the points of a game in space.
pub trait InSpace {
    fn play(&self, points: usize, seed: u64, land: &mut dyn FnMut(Place));
}

/// Whether a target is barred, after the last two choices, the latest first.
pub type Bar = fn(&Targets, [usize; 2], usize) -> bool;

#[derive(Clone)]
pub struct Targets {
    pub places: Vec<Place>,
    /// These two repeat as needed.
    pub r: Vec<f64>,
    pub weights: Vec<f64>,
    pub bars: Bar,
}

impl Targets {
    pub fn new(places: Vec<Place>, r: f64) -> Self {
        Self {
            places,
            r: vec![r],
            weights: vec![1.0],
            bars: |_, _, _| false,
        }
    }

    pub fn of(solid: &str, r: f64) -> Self {
        Self::new(vertices_of(solid), r)
    }

    fn distances_from(&self, from: usize) -> impl Iterator<Item = f64> {
        self.places
            .iter()
            .map(move |&place| distance(self.places[from], place))
    }

    /// For a solid's vertices.
    pub fn are_neighbors(&self, one: usize, other: usize) -> bool {
        let edge = self.distances_from(0).skip(1).fold(f64::INFINITY, f64::min);
        (distance(self.places[one], self.places[other]) - edge).abs() < 1e-9
    }

    pub fn is_farthest(&self, from: usize, to: usize) -> bool {
        self.distances_from(from)
            .all(|other| other < distance(self.places[from], self.places[to]) + 1e-9)
    }

    pub fn with_midpoints(mut self) -> Self {
        let pairs = (0..self.places.len()).flat_map(|one| (0..one).map(move |other| (one, other)));
        let edges = pairs.filter(|&(one, other)| self.are_neighbors(one, other));
        let midpoints = edges
            .map(|(one, other)| toward(self.places[one], self.places[other], 0.5))
            .collect();
        self.places.extend(numbered(midpoints));
        self
    }

    pub fn with(mut self, place: Place) -> Self {
        self.places.push(place);
        self
    }
}

impl InSpace for Targets {
    fn play(&self, points: usize, seed: u64, land: &mut dyn FnMut(Place)) {
        let count = self.places.len();
        let weights: Vec<f64> = self.weights.iter().copied().cycle().take(count).collect();
        let is_barred: Vec<bool> = (0..count.pow(3))
            .map(|case| {
                (self.bars)(
                    self,
                    [case / count / count, case / count % count],
                    case % count,
                )
            })
            .collect();
        let (mut dice, mut point, mut past, mut jumps) = (Dice::new(seed), [0.0; 3], [0, 0], 0);
        while jumps < points + 1000 {
            let k = dice.weighted(&weights);
            if !is_barred[(past[0] * count + past[1]) * count + k] {
                (point, past, jumps) = (
                    toward(point, self.places[k], self.r[k % self.r.len()]),
                    [k, past[0]],
                    jumps + 1,
                );
                if jumps > 1000 {
                    land(point);
                }
            }
        }
    }
}

/// The value of an `ifs3` key.
pub struct Maps<'a>(pub &'a str);

impl InSpace for Maps<'_> {
    fn play(&self, points: usize, seed: u64, land: &mut dyn FnMut(Place)) {
        let numbers = |map: &str| {
            map.split(',')
                .map(|number| number.parse().unwrap())
                .collect()
        };
        let maps: Vec<Vec<f64>> = self.0.split(';').map(numbers).collect();
        let odds: Vec<f64> = maps.iter().map(|map| map[12]).collect();
        let (mut dice, [mut x, mut y, mut z]) = (Dice::new(seed), [0.0; 3]);
        for jump in 0..points + 3000 {
            let [a, b, c, d, e, f, g, h, i, j, k, l, _] = maps[dice.weighted(&odds)][..] else {
                panic!("{}", self.0)
            };
            (x, y, z) = (
                a * x + b * y + c * z + j,
                d * x + e * y + f * z + k,
                g * x + h * y + i * z + l,
            );
            if jump >= 3000 {
                land([x, y, z]);
            }
        }
    }
}

/// Yaw, pitch and `rotate`, in degrees.
#[derive(Clone, Copy)]
pub struct Camera(pub f64, pub f64, pub f64);

impl Camera {
    pub fn keys(self) -> String {
        format!("camera={},{}&rotate={}", self.0, self.1, self.2)
    }

    pub fn sees(self, [x, y, z]: Place) -> Point {
        let [yaw, pitch, rotate] = [self.0, self.1, self.2].map(f64::to_radians);
        let (u, w) = (x * yaw.cos() + z * yaw.sin(), z * yaw.cos() - x * yaw.sin());
        let v = y * pitch.cos() - w * pitch.sin();
        (
            u * rotate.cos() - v * rotate.sin(),
            u * rotate.sin() + v * rotate.cos(),
        )
    }
}

pub struct Seen<'a>(pub &'a dyn InSpace, pub Camera);

impl Literal for Seen<'_> {
    fn play(&self, points: usize, seed: u64, land: &mut dyn FnMut(Point)) {
        self.0
            .play(points, seed, &mut |place| land(self.1.sees(place)));
    }
}
