//! Builds the system of a 3D polygon game or IFS, in local coordinates.
//!
//! The local axes are the camera's, with z toward the viewer. Axis-aligned boxes around pieces are
//! therefore tight both on the screen and in depth. Jumps toward targets are uniform scalings, and
//! remain so under this rotation.

use std::sync::Arc;

use super::bounds_3d::state_bounds;
use super::chain::Chain;
use super::errors::{ifs_error, polygon_error};
use super::extent::{Ball, extent_3d, ifs_ball};
use super::quotient::QuotientChain;
use super::system::System;
use super::warm_up::Divergence;
use crate::engine::local_frame::LocalFrame;
use crate::math::{Affine3, Cuboid, Point, Point3, Rect};
use crate::model::ifs::Ifs;
use crate::model::polygon::Polygon;
use crate::model::{Error, Key};

/// A 3D system, with its coordinate frame.
pub struct System3d {
    pub system: Arc<System<Affine3>>,
    /// The rotation from the game's axes to the camera's.
    camera: Affine3,
    /// The local origin's x and y on the camera's axes, and the local unit.
    pub frame: LocalFrame,
    /// The local origin's z on the camera's axes.
    origin_z: f64,
    /// The center of the ball that the default view shows, in local coordinates. The ball does not
    /// depend on the camera, so the view holds still while the figure rotates.
    pub center: Point3,
    /// The radius of that ball.
    pub radius: f64,
}

impl System3d {
    /// `phase` is how far a morph has gone, from 0 to 1.
    pub fn from_polygon(
        polygon: &Polygon,
        chain: &Chain<()>,
        camera: Affine3,
        phase: f64,
    ) -> Result<Self, Error> {
        let world_targets = polygon.target_positions();
        let (origin, unit) = origin_and_unit(&world_targets);
        let targets: Vec<Point3> = world_targets
            .iter()
            .map(|&target| camera.apply_linear((target - origin) * (1.0 / unit)))
            .collect();

        let mut in_view = targets.clone();
        let system = if let Some(end_ratio) = polygon.morph {
            // The view is fitted to both ends of the morph, so that it is the same at every phase.
            let start = polygon.lerp_ratio(end_ratio, 0.0);
            let start_system = polygon_system(&start, chain, &targets)?;
            in_view.extend(samples_if_overshooting(&start, &start_system));

            let end = polygon.lerp_ratio(end_ratio, 1.0);
            let end_system = polygon_system(&end, chain, &targets)
                .map_err(|error| error.with_key(Some(Key::Morph)))?;
            in_view.extend(samples_if_overshooting(&end, &end_system));

            polygon_system(&polygon.lerp_ratio(end_ratio, phase), chain, &targets)?
        } else {
            let system = polygon_system(polygon, chain, &targets)?;
            in_view.extend(samples_if_overshooting(polygon, &system));
            system
        };

        let ball = Ball::around(&in_view, &camera);
        let origin = camera.apply_linear(origin);
        Ok(Self {
            system: Arc::new(system),
            camera,
            frame: LocalFrame {
                origin: origin.xy(),
                unit,
            },
            origin_z: origin.z,
            center: ball.center,
            radius: ball.radius,
        })
    }

    pub fn from_ifs(ifs: &Ifs<Affine3>, chain: &Chain<()>, camera: Affine3) -> Result<Self, Error> {
        // As in 2D, the frame keeps the game's origin, and scales to the largest translation.
        let translation_sizes = ifs
            .maps
            .iter()
            .zip(&ifs.weights)
            .filter(|&(_, &weight)| weight > 0.0)
            .map(|(map, _)| map.translation.max_norm());
        let frame = LocalFrame::around(
            translation_sizes.flat_map(|size| [Point::new(size, 0.0), Point::new(-size, 0.0)]),
        );

        let to_local = |map: &Affine3| {
            let mut scaled = *map;
            scaled.translation = map.translation * (1.0 / frame.unit);
            scaled.rotated(&camera)
        };
        let chain = chain.with_maps(ifs.maps.iter().map(to_local).collect());
        let system = bounded_system(chain).map_err(|why| ifs_error(Key::Ifs3, why))?;

        let ball = ifs_ball(&system, &camera);
        Ok(Self {
            system: Arc::new(system),
            camera,
            frame,
            origin_z: 0.0,
            center: ball.center,
            radius: ball.radius,
        })
    }

    /// What the default view shows, in local coordinates.
    pub fn extent(&self) -> Rect {
        Rect::centered(self.center.xy(), Point::new(self.radius, self.radius))
    }

    /// From the game's coordinates to local ones.
    pub fn to_local(&self, point: Point3) -> Point3 {
        (self.camera.apply_linear(point) - self.origin()) * (1.0 / self.frame.unit)
    }

    /// From local coordinates to the game's.
    pub fn to_world(&self, point: Point3) -> Point3 {
        self.camera
            .apply_transpose(point * self.frame.unit + self.origin())
    }

    fn origin(&self) -> Point3 {
        Point3::new(self.frame.origin.x, self.frame.origin.y, self.origin_z)
    }
}

/// The origin and the unit of coordinates in which these points are near 0 and about 1 across.
fn origin_and_unit(points: &[Point3]) -> (Point3, f64) {
    let Cuboid { center, half_size } = Cuboid::bounding(points);
    let size = if half_size.max_norm() > 0.0 {
        half_size.max_norm()
    } else {
        center.max_norm().max(1.0)
    };
    let unit = LocalFrame::unit_for(size);

    // Moving the origin rounds the coordinates, so it is done only for points that are off center.
    let is_off_center = center.max_norm() > 0.5 * unit;
    let origin = if is_off_center { center } else { Point3::ZERO };
    (origin, unit)
}

/// `targets` are the polygon's, in local coordinates.
fn polygon_system(
    polygon: &Polygon,
    chain: &Chain<()>,
    targets: &[Point3],
) -> Result<System<Affine3>, Error> {
    let chain = chain.with_maps(polygon.maps_3d(targets));
    let max_norm = chain.max_operator_norm();
    bounded_system(chain).map_err(|why| polygon_error(polygon, max_norm, why))
}

/// The attractor is inside the targets' convex hull, unless a jump overshoots its target. Then it
/// takes samples to tell where it lies.
fn samples_if_overshooting(polygon: &Polygon, system: &System<Affine3>) -> Vec<Point3> {
    let overshoots = (0..polygon.target_count()).any(|target| polygon.ratio_of(target) > 1.0);
    if overshoots {
        system.sample_points()
    } else {
        Vec::new()
    }
}

/// Warms a system up, and finds its bounds and extent.
fn bounded_system(chain: Chain<Affine3>) -> Result<System<Affine3>, Divergence> {
    let quotient = QuotientChain::trivial(&chain);
    let mut system = System::without_bounds(chain, quotient)?;
    system.bounds = state_bounds(&system.chain, &system.warm_up.anchors);
    system.extent = extent_3d(&system);
    Ok(system)
}
