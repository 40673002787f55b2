//! The direction from which a 3D figure is viewed.

use crate::math::{Affine, Affine3, AffineMap, Point, Point3};

/// The tolerance within which two directions count as parallel.
const PARALLEL_TOLERANCE: f64 = 1e-9;

/// An orthographic camera, with its angles in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// Increasing it moves the front of the figure to the right.
    pub yaw: f64,
    /// Increasing it moves the front of the figure down.
    pub pitch: f64,
}

impl Camera {
    /// Shows three faces of a cube, each at a different angle.
    pub const DEFAULT: Self = Self {
        yaw: -34.0,
        pitch: 24.0,
    };

    /// The rotation from the game's coordinates to the view's, where z points at the viewer.
    ///
    /// `roll` is a last rotation about the line of sight, in degrees: the link's `rotate`.
    pub fn rotation(self, roll: f64) -> Affine3 {
        let yaw = Point::from_degrees(self.yaw);
        let right = Point3::new(yaw.x, 0.0, yaw.y);
        let level_up = Point3::new(0.0, 1.0, 0.0);
        let level_toward_viewer = Point3::new(-yaw.y, 0.0, yaw.x);

        let pitch = Point::from_degrees(self.pitch);
        let up = level_up * pitch.x - level_toward_viewer * pitch.y;
        let toward_viewer = level_toward_viewer * pitch.x + level_up * pitch.y;

        let roll = Affine::from_complex(Point::from_degrees(roll));
        Affine3::from_planar(roll, 1.0).after(&Affine3::from_rows([right, up, toward_viewer]))
    }

    /// The nearest other camera for which one of these directions points at the viewer.
    pub fn snapped_to_nearest(self, directions: &[Point3]) -> Self {
        /// Lower than any cosine, so that the current direction is chosen only if there is no
        /// other.
        const CURRENT_DIRECTION_SCORE: f64 = -2.0;

        let [_, _, toward_viewer] = self.rotation(0.0).rows;
        let score = |direction: &Point3| {
            let cosine = direction.dot(toward_viewer) / direction.length();
            if cosine < 1.0 - PARALLEL_TOLERANCE {
                cosine
            } else {
                CURRENT_DIRECTION_SCORE
            }
        };

        let nearest = directions
            .iter()
            .max_by(|a, b| score(a).total_cmp(&score(b)));
        match nearest {
            Some(&direction) => self.looking_from(direction),
            None => self,
        }
    }

    /// The camera for which `direction` points at the viewer.
    fn looking_from(self, direction: Point3) -> Self {
        let horizontal_length = libm::hypot(direction.x, direction.z);
        let yaw = if horizontal_length < PARALLEL_TOLERANCE {
            // Along the y axis any yaw would do. The nearest multiple of 90° aligns the figure with
            // the picture.
            (self.yaw / 90.0).round() * 90.0
        } else {
            libm::atan2(-direction.x, direction.z).to_degrees()
        };
        let pitch = libm::atan2(direction.y, horizontal_length).to_degrees();
        Self { yaw, pitch }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Solid;

    /// How many vertices are tied for nearest to the viewer.
    fn front_vertex_count(solid: Solid, camera: Camera) -> usize {
        let rotation = camera.rotation(0.0);
        let vertices = solid.vertices();
        let depths = vertices.iter().map(|&vertex| rotation.apply(vertex).z);
        let front = depths.clone().fold(0.0, f64::max);
        depths.filter(|&depth| depth > front - 1e-12).count()
    }

    #[test]
    fn snapping_twice_looks_straight_at_two_different_faces() {
        for (solid, vertices_per_face) in [
            (Solid::Tetrahedron, 3),
            (Solid::Cube, 4),
            (Solid::Octahedron, 3),
            (Solid::Icosahedron, 3),
            (Solid::Dodecahedron, 5),
        ] {
            let first = Camera::DEFAULT.snapped_to_nearest(&solid.face_normals());
            let second = first.snapped_to_nearest(&solid.face_normals());

            assert_ne!(first, second);
            for camera in [first, second] {
                let count = front_vertex_count(solid, camera);
                assert_eq!(count, vertices_per_face, "{solid:?}");
            }
        }
    }
}
