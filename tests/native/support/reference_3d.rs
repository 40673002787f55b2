//! The 3D games, played straight from their rules, and the camera as the manual defines it.

use super::random::Random;
use super::reference::{Point, Reference, repeat_to_length};

pub type Point3 = [f64; 3];

pub const PHI: f64 = 1.618033988749895;

/// A slow, plain implementation of a 3D game.
pub trait Reference3d {
    /// Passes `points` points to `sink`, after a warm-up.
    fn play(&self, points: usize, seed: u64, sink: &mut dyn FnMut(Point3));
}

pub fn distance(a: Point3, b: Point3) -> f64 {
    let squares = (0..3).map(|axis| (a[axis] - b[axis]).powi(2));
    squares.sum::<f64>().sqrt()
}

pub fn lerp(from: Point3, to: Point3, t: f64) -> Point3 {
    [0, 1, 2].map(|axis| from[axis] + t * (to[axis] - from[axis]))
}

/// Sorts targets as the manual numbers them: by y, then x, then z.
fn sort_targets(targets: &mut [Point3]) {
    targets.sort_by_key(|&[x, y, z]| [y, x, z].map(|value| (value * 1e6).round() as i64));
}

/// The vertices of a Platonic solid, on the unit sphere and in the manual's order.
pub fn vertices_of(solid: &str) -> Vec<Point3> {
    let signs = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]];
    let cyclic_permutations = |[x, y, z]: Point3| [[x, y, z], [y, z, x], [z, x, y]];
    // The corners of three mutually perpendicular rectangles.
    let rectangles = |a: f64, b: f64| {
        let corners = signs.map(|[s, t]| [0.0, s * a, t * b]);
        corners.into_iter().flat_map(cyclic_permutations)
    };
    let cube = signs
        .into_iter()
        .flat_map(|[s, t]| [[s, t, 1.0], [s, t, -1.0]]);

    let mut vertices: Vec<Point3> = match solid {
        "tetrahedron" => signs.map(|[s, t]| [s, t, s * t]).to_vec(),
        "cube" => cube.collect(),
        "octahedron" => [1.0, -1.0]
            .map(|sign| cyclic_permutations([sign, 0.0, 0.0]))
            .concat(),
        "icosahedron" => rectangles(1.0, PHI).collect(),
        "dodecahedron" => cube.chain(rectangles(1.0 / PHI, PHI)).collect(),
        _ => panic!("{solid} is not a solid"),
    };

    for vertex in &mut vertices {
        let length = distance(*vertex, [0.0; 3]);
        *vertex = vertex.map(|value| value / length);
    }
    sort_targets(&mut vertices);
    vertices
}

/// The weights 1, 2, …, `count`. No two are equal, so a picture shows whether the targets are in
/// the right order.
pub fn ascending_weights(count: usize) -> Vec<f64> {
    (1..=count).map(|weight| weight as f64).collect()
}

pub fn weights_key(weights: &[f64]) -> String {
    let weights: Vec<String> = weights.iter().map(f64::to_string).collect();
    format!("weights={}", weights.join(";"))
}

/// Whether a target is banned after the last two choices, which are given latest first.
pub type Ban = fn(&Polyhedron, [usize; 2], usize) -> bool;

/// A game of jumps toward points in 3D.
#[derive(Clone)]
pub struct Polyhedron {
    pub targets: Vec<Point3>,
    // These two lists repeat as needed to give a value for each target.
    pub ratios: Vec<f64>,
    pub weights: Vec<f64>,
    pub ban: Ban,
}

impl Polyhedron {
    pub fn new(targets: Vec<Point3>, ratio: f64) -> Self {
        Self {
            targets,
            ratios: vec![ratio],
            weights: vec![1.0],
            ban: |_, _, _| false,
        }
    }

    pub fn solid(name: &str, ratio: f64) -> Self {
        Self::new(vertices_of(name), ratio)
    }

    fn distances_from(&self, from: usize) -> impl Iterator<Item = f64> {
        let origin = self.targets[from];
        let targets = self.targets.iter();
        targets.map(move |&target| distance(origin, target))
    }

    /// Whether two vertices of a Platonic solid share an edge.
    pub fn are_neighbors(&self, a: usize, b: usize) -> bool {
        let edge_length = self.distances_from(0).skip(1).fold(f64::INFINITY, f64::min);
        (distance(self.targets[a], self.targets[b]) - edge_length).abs() < 1e-9
    }

    pub fn is_farthest(&self, from: usize, to: usize) -> bool {
        let length = distance(self.targets[from], self.targets[to]);
        self.distances_from(from).all(|other| other < length + 1e-9)
    }

    /// Adds the midpoints of the edges as targets.
    pub fn with_midpoints(mut self) -> Self {
        let mut midpoints = Vec::new();
        for a in 0..self.targets.len() {
            for b in 0..a {
                if self.are_neighbors(a, b) {
                    midpoints.push(lerp(self.targets[a], self.targets[b], 0.5));
                }
            }
        }
        sort_targets(&mut midpoints);
        self.targets.extend(midpoints);
        self
    }

    pub fn with_target(mut self, target: Point3) -> Self {
        self.targets.push(target);
        self
    }

    /// Evaluates the ban in advance, since it is slow. The indices are the last choice, the one
    /// before, and the next.
    fn ban_table(&self) -> Vec<Vec<Vec<bool>>> {
        let targets = || 0..self.targets.len();
        let row = |history| targets().map(|k| (self.ban)(self, history, k)).collect();
        let plane = |last| targets().map(|before| row([last, before])).collect();
        targets().map(plane).collect()
    }
}

impl Reference3d for Polyhedron {
    fn play(&self, points: usize, seed: u64, sink: &mut dyn FnMut(Point3)) {
        const WARM_UP: usize = 1000;
        let weights = repeat_to_length(&self.weights, self.targets.len());
        let is_banned = self.ban_table();

        let mut random = Random::new(seed);
        let mut point = [0.0; 3];
        let mut history = [0, 0];
        let mut jumps = 0;

        while jumps < WARM_UP + points {
            let k = random.weighted_index(&weights);
            if is_banned[history[0]][history[1]][k] {
                continue;
            }

            point = lerp(point, self.targets[k], self.ratios[k % self.ratios.len()]);
            history = [k, history[0]];
            jumps += 1;
            if jumps > WARM_UP {
                sink(point);
            }
        }
    }
}

/// A 3D iterated function system, written as the value of an `ifs3` key.
pub struct Ifs3<'a>(pub &'a str);

impl Ifs3<'_> {
    /// Each map has a 3×3 matrix by rows, a translation and a weight.
    fn maps(&self) -> Vec<[f64; 13]> {
        let parse_map = |text: &str| {
            let numbers: Vec<f64> = text.split(',').map(|n| n.parse().unwrap()).collect();
            numbers.try_into().expect(text)
        };
        self.0.split(';').map(parse_map).collect()
    }
}

impl Reference3d for Ifs3<'_> {
    fn play(&self, points: usize, seed: u64, sink: &mut dyn FnMut(Point3)) {
        const WARM_UP: usize = 3000;
        let maps = self.maps();
        let weights: Vec<f64> = maps.iter().map(|[.., weight]| *weight).collect();
        let mut random = Random::new(seed);
        let mut point = [0.0; 3];

        for jump in 0..WARM_UP + points {
            let [a, b, c, d, e, f, g, h, i, j, k, l, _] = maps[random.weighted_index(&weights)];
            let [x, y, z] = point;
            point = [
                a * x + b * y + c * z + j,
                d * x + e * y + f * z + k,
                g * x + h * y + i * z + l,
            ];
            if jump >= WARM_UP {
                sink(point);
            }
        }
    }
}

/// An orthographic camera. The angles are in degrees.
#[derive(Clone, Copy)]
pub struct Camera {
    yaw: f64,
    pitch: f64,
    rotate: f64,
}

impl Camera {
    /// Looks along no axis of symmetry of any solid.
    pub const OBLIQUE: Self = Self::new(27.0, -19.0, 0.0);

    pub const fn new(yaw: f64, pitch: f64, rotate: f64) -> Self {
        Self { yaw, pitch, rotate }
    }

    /// The part of a link that sets this camera.
    pub fn keys(self) -> String {
        let Self { yaw, pitch, rotate } = self;
        format!("camera={yaw},{pitch}&rotate={rotate}")
    }

    pub fn project(self, [x, y, z]: Point3) -> Point {
        let (sin, cos) = self.yaw.to_radians().sin_cos();
        let right = x * cos + z * sin;
        let depth = z * cos - x * sin;

        let (sin, cos) = self.pitch.to_radians().sin_cos();
        let up = y * cos - depth * sin;

        let (sin, cos) = self.rotate.to_radians().sin_cos();
        (right * cos - up * sin, right * sin + up * cos)
    }
}

/// A 3D game as a camera sees it.
pub struct Projected<'a> {
    pub game: &'a dyn Reference3d,
    pub camera: Camera,
}

impl Reference for Projected<'_> {
    fn play(&self, points: usize, seed: u64, sink: &mut dyn FnMut(Point)) {
        let mut project = |point| sink(self.camera.project(point));
        self.game.play(points, seed, &mut project);
    }
}
