//! A convex bounding polytope for a 3D attractor whose maps are all uniform scalings.
//!
//! Where pieces overlap, thousands of them lie flush with one flat face of the attractor. Their
//! axis-aligned boxes all stick out of that face, so the depth buffer cannot cull them. A bound
//! with the face's own normal can. This one is a discrete oriented polytope (k-DOP), whose normals
//! are those of the convex hull of the maps' fixed points. Scaling keeps normals, so they suit
//! every piece.
//!
//! If the attractor fills the polytope's faces, a piece is also drawn as its polytope.

use super::depth_buffer::{DepthBuffer, Footprint, front_of};
use super::face_coverage::{HalfSpace, max_uncovered_area};
use crate::engine::compile::chain::{Chain, InEdge};
use crate::engine::compile::hull_3d::Hull;
use crate::engine::compile::system::System;
use crate::engine::tint::Tint;
use crate::math::{Affine3, AffineMap, Cuboid, Point3};

/// In samples. The occlusion test shrinks the polytope by this much, since a surface that is drawn
/// from points lies a little behind the true face, and falls a little short of its outline.
const OCCLUSION_INSET: f64 = 0.75;
/// In samples: the widest hole that a piece may have, and still be drawn as its polytope.
const MAX_INVISIBLE_HOLE: f64 = 1.0;
/// In samples. Of coplanar faces, the first that is drawn wins, however their depths are rounded.
const DEPTH_BIAS: f64 = 0.1;

/// The maps that its methods take go to samples. They must be diagonal, with entries of equal
/// magnitude.
pub struct BoundingPolytope {
    /// Unit vectors, in opposite pairs: the opposite of normal `i` is normal `i ^ 1`.
    normals: Vec<Point3>,
    /// For each state and each normal, an upper bound on the dot product with the state's points.
    supports: Vec<Vec<f64>>,
    /// About how wide the holes are that the attractor leaves in the faces. Infinite if unknown.
    hole_size: f64,
}

impl BoundingPolytope {
    /// `None` if a map is not a uniform scaling, or the hull is flat or has too many vertices.
    pub fn new(system: &System<Affine3>) -> Option<Self> {
        const HULL_TOLERANCE: f64 = 1e-9;

        let maps = system.chain.used_maps();
        if !maps.iter().all(Affine3::is_uniform_scaling) {
            return None;
        }
        let fixed_points: Vec<Point3> = maps.iter().map(Affine3::fixed_point).collect();
        let hull = Hull::around(&fixed_points, HULL_TOLERANCE).filter(Hull::has_volume)?;
        let normals: Vec<Point3> = hull.normals.iter().flat_map(|&n| [n, n * -1.0]).collect();

        // Without a negative scaling, the attractor is inside the hull of the fixed points.
        let is_inside_hull = maps.iter().all(|map| map.rows[0].x >= 0.0);
        let initial_support = |&normal: &Point3| {
            if is_inside_hull {
                let products = fixed_points.iter().map(|point| point.dot(normal));
                products.fold(f64::MIN, f64::max)
            } else {
                system.extent.support(normal)
            }
        };
        let initial_supports: Vec<f64> = normals.iter().map(initial_support).collect();

        let state_count = system.chain.state_count();
        let mut polytope = Self {
            normals,
            supports: vec![initial_supports; state_count],
            hole_size: f64::INFINITY,
        };
        polytope.tighten(&system.chain);
        if is_inside_hull && state_count == 1 {
            let radius = fixed_points.iter().map(|p| p.length()).fold(0.0, f64::max);
            polytope.hole_size = polytope.measure_holes(&maps, radius);
        }
        Some(polytope)
    }

    /// Whether the piece with this map has no visible holes, and so looks like its polytope.
    pub fn looks_like_piece(&self, map: &Affine3) -> bool {
        self.hole_size * map.rows[0].x.abs() <= MAX_INVISIBLE_HOLE
    }

    /// Whether a piece's polytope is behind what has been drawn. `bounds` is the piece's box. For
    /// speed, only every other row and column is tested.
    pub fn is_occluded(
        &self,
        map: &Affine3,
        state: u16,
        bounds: Cuboid,
        buffer: &DepthBuffer,
    ) -> bool {
        let faces = Faces::new(self.half_spaces(map, state));
        let box_front = front_of(bounds);
        let Footprint { columns, rows } = buffer.footprint(bounds);
        for row in rows.step_by(2) {
            for column in columns.clone().step_by(2) {
                let drawn = buffer.depth_at(column, row);
                if drawn < box_front && faces.hit(column, row, -OCCLUSION_INSET, drawn).is_some() {
                    return false;
                }
            }
        }
        true
    }

    /// Draws a piece for which [`Self::looks_like_piece`] holds. `bounds` is the piece's box.
    pub fn draw(&self, map: &Affine3, bounds: Cuboid, tint: Tint, buffer: &mut DepthBuffer) {
        // Holes are measured only for a chain with one state.
        let faces = Faces::new(self.half_spaces(map, 0));
        let Footprint { columns, rows } = buffer.footprint(bounds);
        for row in rows {
            for column in columns.clone() {
                let min_depth = buffer.depth_at(column, row) + DEPTH_BIAS;
                if let Some(depth) = faces.hit(column, row, 0.0, min_depth) {
                    buffer.set(column, row, depth, tint);
                }
            }
        }
    }

    /// Lowers each support to the largest of those of the state's pieces, repeatedly.
    fn tighten(&mut self, chain: &Chain<Affine3>) {
        /// In pairs of an edge and a normal, over all passes.
        const WORK_BUDGET: usize = 4_000_000;
        const MAX_PASSES: usize = 80;

        let work_per_pass = self.normals.len() * chain.edge_count();
        for _ in 0..(WORK_BUDGET / work_per_pass).clamp(1, MAX_PASSES) {
            for (state, edges) in chain.incoming.iter().enumerate() {
                for face in 0..self.normals.len() {
                    let of_pieces = edges
                        .iter()
                        .map(|edge| self.support_after(edge, chain.map(edge), face))
                        .fold(f64::MIN, f64::max);
                    self.supports[state][face] = of_pieces.min(self.supports[state][face]);
                }
            }
        }
    }

    /// The support, along the normal of one face, of the points that arrive along an edge.
    fn support_after(&self, edge: &InEdge, map: &Affine3, face: usize) -> f64 {
        let scale = map.rows[0].x;
        // A negative scaling exchanges opposite faces.
        let source_face = if scale < 0.0 { face ^ 1 } else { face };
        let before = self.supports[usize::from(edge.from)][source_face];
        map.translation.dot(self.normals[face]) + scale.abs() * before
    }

    /// For a chain with one state: the side of a square with the area that the pieces' polytopes
    /// leave uncovered on a face. The polytope must be within `radius` of the origin.
    fn measure_holes(&self, maps: &[Affine3], radius: f64) -> f64 {
        let image = |map: &Affine3| self.half_spaces(map, 0).collect::<Vec<_>>();
        let pieces: Vec<Vec<HalfSpace>> = maps.iter().map(image).collect();
        max_uncovered_area(&image(&Affine3::IDENTITY), &pieces, radius).sqrt()
    }

    /// The image of a state's polytope under a map.
    fn half_spaces(&self, map: &Affine3, state: u16) -> impl Iterator<Item = HalfSpace> {
        let scale = map.rows[0].x.abs();
        let supports = &self.supports[usize::from(state)];
        self.normals
            .iter()
            .zip(supports)
            .map(move |(&normal, &support)| {
                let normal = map.apply_linear(normal) * (1.0 / scale);
                HalfSpace {
                    normal,
                    offset: support * scale + normal.dot(map.translation),
                }
            })
    }
}

/// The faces of one piece's polytope, prepared for casting rays along z.
#[derive(Default)]
struct Faces {
    front_facing: Vec<Plane>,
    back_facing: Vec<Plane>,
}

impl Faces {
    fn new(half_spaces: impl Iterator<Item = HalfSpace>) -> Self {
        /// A face that is seen edge-on is tilted by this much, so that it has a depth everywhere.
        const MIN_NORMAL_Z: f64 = 1e-9;

        let mut faces = Self::default();
        for half_space in half_spaces {
            let z = half_space.normal.z;
            if z < 0.0 {
                let plane = Plane::new(half_space, z.min(-MIN_NORMAL_Z));
                faces.back_facing.push(plane);
            } else {
                let plane = Plane::new(half_space, z.max(MIN_NORMAL_Z));
                faces.front_facing.push(plane);
            }
        }
        faces
    }

    /// The depth at which the ray through the center of a sample enters the polytope, with every
    /// face moved outward by `outset`. `None` if the ray misses, or enters behind `min_depth`.
    ///
    /// The ray enters at the farthest front-facing plane, provided that no back-facing one is
    /// nearer.
    #[inline]
    fn hit(&self, column: usize, row: usize, outset: f64, min_depth: f64) -> Option<f64> {
        let x = column as f64 + 0.5;
        let y = row as f64 + 0.5;

        let mut entry = f64::INFINITY;
        for plane in &self.front_facing {
            let depth = plane.depth_at(x, y, outset);
            // This is one instruction, unlike `f64::min` with its handling of NaN.
            entry = if depth < entry { depth } else { entry };
            if entry < min_depth {
                return None;
            }
        }

        let is_behind_entry = |plane: &Plane| plane.depth_at(x, y, outset) <= entry;
        self.back_facing
            .iter()
            .all(is_behind_entry)
            .then_some(entry)
    }
}

/// The boundary of a half-space, solved for z.
struct Plane {
    per_x: f64,
    per_y: f64,
    per_outset: f64,
    constant: f64,
}

impl Plane {
    /// `normal_z` replaces the z of the half-space's normal, and must not be 0.
    fn new(HalfSpace { normal, offset }: HalfSpace, normal_z: f64) -> Self {
        let inverse_z = 1.0 / normal_z;
        Self {
            per_x: -normal.x * inverse_z,
            per_y: -normal.y * inverse_z,
            per_outset: inverse_z,
            constant: offset * inverse_z,
        }
    }

    /// The depth at (x, y), after the plane is moved by `outset` along its normal.
    fn depth_at(&self, x: f64, y: f64, outset: f64) -> f64 {
        self.per_x * x + self.per_y * y + self.per_outset * outset + self.constant
    }
}
