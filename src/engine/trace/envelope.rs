//! The flat faces round a figure whose jumps only scale it, as those of a solid do.
//!
//! Where copies overlap, thousands of pieces lie in one face of the figure. Their boxes all reach through it, so only a
//! bound that has the face itself can tell that they add nothing.

use super::holes::{self, HalfSpace};
use super::samples::Samples;
use crate::engine::compile::hull::Hull;
use crate::engine::compile::system::System;
use crate::engine::tint::Tint;
use crate::math::AffineMap;
use crate::math::{Affine3, Cuboid, Point3};

/// In samples: how far behind a face the drawn surface may lie, and how near its outline a sample may be missed.
const SLACK: f64 = 0.75;
/// In samples: the widest hole that a piece may have, and still be drawn as its envelope.
const UNSEEN_HOLE: f64 = 1.0;
/// In samples. Of pieces that lie in one face, the first drawn keeps it, however their depths are rounded.
const TIE: f64 = 0.1;
const BUDGET: usize = 4_000_000;

pub struct Envelope {
    /// Unit vectors. Each is followed by its opposite.
    normals: Vec<Point3>,
    /// For each state, how far its points reach along each normal.
    reaches: Vec<Vec<f64>>,
    /// About how wide the holes in its faces are. With none, the figure looks just like its envelope.
    hole: f64,
}

/// A piece's faces: those that are seen, and those behind. Each is a depth, as a function of x, y and a margin.
#[derive(Default)]
struct Faces {
    near: Vec<[f64; 4]>,
    far: Vec<[f64; 4]>,
}

impl Faces {
    /// Where the line of sight through a sample enters the body, grown by a margin, unless that is behind a depth.
    #[inline(always)]
    fn front(&self, column: usize, row: usize, margin: f64, behind: f64) -> Option<f64> {
        let (x, y, mut front) = (column as f64 + 0.5, row as f64 + 0.5, f64::INFINITY);
        let depth = |face: &[f64; 4]| face[0] * x + face[1] * y + face[2] * margin + face[3];
        for face in &self.near {
            front = if depth(face) < front {
                depth(face)
            } else {
                front
            };
            if front < behind {
                return None;
            }
        }
        self.far
            .iter()
            .all(|face| depth(face) <= front)
            .then_some(front)
    }
}

impl Envelope {
    /// `None` for a figure that is flat, or has a jump that turns.
    pub fn new(system: &System<Affine3>) -> Option<Self> {
        let (chain, maps) = (&system.chain, system.chain.used_maps());
        let targets: Vec<Point3> = maps.iter().map(Affine3::fixed_point).collect();
        let hull = maps
            .iter()
            .all(Affine3::is_uniform_scaling)
            .then(|| Hull::around(&targets, 1e-9))?
            .filter(|hull| hull.has_volume())?;
        let normals: Vec<Point3> = hull
            .normals
            .iter()
            .flat_map(|&way| [way, way * -1.0])
            .collect();

        let is_within_targets = maps.iter().all(|map| map.rows[0].x >= 0.0);
        let first = |way: &Point3| {
            if is_within_targets {
                targets
                    .iter()
                    .map(|target| target.dot(*way))
                    .fold(f64::MIN, f64::max)
            } else {
                system.extent.support(*way)
            }
        };
        let mut reaches =
            vec![normals.iter().map(first).collect::<Vec<f64>>(); chain.state_count()];
        let work = normals.len() * chain.incoming.iter().map(Vec::len).sum::<usize>();
        for _ in 0..(BUDGET / work).clamp(1, 80) {
            for (state, face) in (0..chain.state_count())
                .flat_map(|state| (0..normals.len()).map(move |face| (state, face)))
            {
                let reached = chain.incoming[state].iter().map(|arrival| {
                    let (scale, shift) = (chain.map(arrival).rows[0].x, chain.map(arrival).shift);
                    shift.dot(normals[face])
                        + scale.abs()
                            * reaches[usize::from(arrival.from)][face ^ usize::from(scale < 0.0)]
                });
                reaches[state][face] = reached.fold(f64::MIN, f64::max).min(reaches[state][face]);
            }
        }
        let mut envelope = Self {
            normals,
            reaches,
            hole: f64::INFINITY,
        };
        if is_within_targets && chain.state_count() == 1 {
            let sides = |map: &Affine3| envelope.sides(map, 0).collect::<Vec<_>>();
            let reach = targets
                .iter()
                .map(|target| target.length())
                .fold(0.0, f64::max);
            let copies: Vec<_> = maps.iter().map(sides).collect();
            envelope.hole = holes::largest(&sides(&Affine3::IDENTITY), &copies, reach).sqrt();
        }
        Some(envelope)
    }

    /// Whether a piece looks just like its envelope.
    pub fn stands_for(&self, map: &Affine3) -> bool {
        self.hole * map.rows[0].x.abs() <= UNSEEN_HOLE
    }

    /// `map` only scales each axis, all by as much.
    fn sides(&self, map: &Affine3, state: u16) -> impl Iterator<Item = HalfSpace> {
        let scale = map.rows[0].x.abs();
        self.normals
            .iter()
            .zip(&self.reaches[usize::from(state)])
            .map(move |(&normal, &reach)| {
                let normal = map.apply_linear(normal) * (1.0 / scale);
                (normal, reach * scale + normal.dot(map.shift))
            })
    }

    fn faces(&self, map: &Affine3, state: u16) -> Faces {
        let mut faces = Faces::default();
        for (Point3 { x, y, z }, level) in self.sides(map, state) {
            // A face that is seen edge on leans a little, so as to have a depth.
            let (list, lean) = if z < 0.0 {
                (&mut faces.far, -1e-9)
            } else {
                (&mut faces.near, 1e-9)
            };
            let per_z = 1.0 / if z.abs() < 1e-9 { lean } else { z };
            list.push([-x * per_z, -y * per_z, per_z, level * per_z]);
        }
        faces
    }

    /// Whether a piece could change what has been drawn. It asks every other sample.
    pub fn may_show(&self, map: &Affine3, state: u16, cuboid: Cuboid, samples: &Samples) -> bool {
        let (faces, (columns, rows), front) = (
            self.faces(map, state),
            samples.under(cuboid),
            cuboid.center.z + cuboid.half_size.z,
        );
        rows.step_by(2).any(|row| {
            columns.clone().step_by(2).any(|column| {
                let drawn = samples.depth_at(column, row);
                drawn < front && faces.front(column, row, -SLACK, drawn).is_some()
            })
        })
    }

    /// Draws a piece that it stands for.
    pub fn draw(&self, map: &Affine3, cuboid: Cuboid, tint: Tint, samples: &mut Samples) {
        let (faces, (columns, rows)) = (self.faces(map, 0), samples.under(cuboid));
        for row in rows {
            for column in columns.clone() {
                if let Some(depth) =
                    faces.front(column, row, 0.0, samples.depth_at(column, row) + TIE)
                {
                    samples.put(column, row, depth, tint);
                }
            }
        }
    }
}
