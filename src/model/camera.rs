//! From where a figure in space is seen.

use crate::math::AffineMap;
use crate::math::{Affine, Point};
use crate::math::{Affine3, Point3};

/// Orthographic, in degrees. A rising yaw carries the figure's front to the right, and a rising pitch carries it down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub yaw: f64,
    pub pitch: f64,
}

impl Camera {
    /// It shows three faces of a cube, each at a slant of its own.
    pub const DEFAULT: Self = Self {
        yaw: -34.0,
        pitch: 24.0,
    };

    /// From the game's coordinates to the view's, with z toward the viewer. `rotate` is the link's.
    pub fn rotation(self, rotate: f64) -> Affine3 {
        let [
            Point {
                x: cos_yaw,
                y: sin_yaw,
            },
            Point { x: cos, y: sin },
        ] = [self.yaw, self.pitch].map(Point::from_degrees);
        let (across, up, out) = (
            Point3::new(cos_yaw, 0.0, sin_yaw),
            Point3::AXES[1],
            Point3::new(-sin_yaw, 0.0, cos_yaw),
        );
        let rows = [across, up * cos - out * sin, out * cos + up * sin];
        Affine3::from_planar(Affine::from_complex(Point::from_degrees(rotate)), 1.0).after(
            &Affine3 {
                rows,
                shift: Point3::ZERO,
            },
        )
    }

    /// The nearest camera that has one of these directions pointing at the viewer, other than this one.
    pub fn nearest_of(self, directions: &[Point3]) -> Self {
        let own = self.rotation(0.0).rows[2];
        let nearness = |way: &Point3| {
            Some(way.dot(own) / way.length())
                .filter(|&cosine| cosine < 1.0 - 1e-9)
                .unwrap_or(-2.0)
        };
        let Some(&Point3 { x, y, z }) = directions
            .iter()
            .max_by(|a, b| nearness(a).total_cmp(&nearness(b)))
        else {
            return self;
        };
        let level = libm::hypot(x, z);
        // Along the y axis any yaw would do, and a quarter turn sets the figure square.
        let yaw = if level < 1e-9 {
            (self.yaw / 90.0).round() * 90.0
        } else {
            libm::atan2(-x, z).to_degrees()
        };
        Self {
            yaw,
            pitch: libm::atan2(y, level).to_degrees(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Solid;

    #[test]
    fn a_snap_looks_straight_at_a_face_and_the_next_at_another() {
        let solids = [
            (Solid::Tetrahedron, 3),
            (Solid::Cube, 4),
            (Solid::Octahedron, 3),
            (Solid::Icosahedron, 3),
            (Solid::Dodecahedron, 5),
        ];
        for (solid, corners) in solids {
            let first = Camera::DEFAULT.nearest_of(&solid.face_normals());
            let second = first.nearest_of(&solid.face_normals());
            assert_ne!(first, second);
            for camera in [first, second] {
                let depths: Vec<f64> = solid
                    .vertices()
                    .iter()
                    .map(|&vertex| camera.rotation(0.0).apply(vertex).z)
                    .collect();
                let front = depths.iter().copied().fold(0.0, f64::max);
                assert_eq!(
                    depths
                        .iter()
                        .filter(|&&depth| depth > front - 1e-12)
                        .count(),
                    corners,
                    "{solid:?}"
                );
            }
        }
    }
}
