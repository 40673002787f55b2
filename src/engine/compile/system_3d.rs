//! From a game in space to its system.
//!
//! The game is turned to face the camera first. So the boxes around its pieces are tight in the picture and in depth,
//! and the jumps of a solid stay plain scalings.

use std::sync::Arc;

use super::bounds_3d::bounds;
use super::chain::Chain;
use super::errors::{explain_ifs, explain_polygon};
use super::symmetry::QuotientChain;
use super::system::{System, nth_largest};
use super::warm_up::Divergence;
use crate::engine::local_frame::LocalFrame;
use crate::math::AffineMap;
use crate::math::{Affine3, Cuboid, Point3};
use crate::math::{Point, Rect};
use crate::model::Error;
use crate::model::Key;
use crate::model::ifs::Ifs;
use crate::model::polygon::Polygon;

pub struct System3d {
    pub system: Arc<System<Affine3>>,
    /// From the game's coordinates to the view's, with z toward the viewer.
    pub turn: Affine3,
    pub frame: LocalFrame,
    /// The depth of the basis's origin.
    origin_z: f64,
    /// A ball around the figure, in the basis. It is the same from every side, so the view holds still as it turns.
    pub center: Point3,
    pub radius: f64,
}

impl System3d {
    pub fn of_polygon(
        polygon: &Polygon,
        chain: &Chain,
        turn: Affine3,
        phase: f64,
    ) -> Result<Self, Error> {
        let places = polygon.target_positions();
        let Cuboid {
            center,
            half_size: half,
        } = Cuboid::bounding(&places);
        let size = LocalFrame::unit_for(if half.max_norm() > 0.0 {
            half.max_norm()
        } else {
            center.max_norm().max(1.0)
        });
        let origin = if center.max_norm() > 0.5 * size {
            center
        } else {
            Point3::ZERO
        };
        let places: Vec<Point3> = places
            .iter()
            .map(|&place| turn.apply_linear((place - origin) * (1.0 / size)))
            .collect();

        // The solid stays in view, and so does all of a morph.
        let mut seen = places.clone();
        let mut system_at = |phase: f64, key: Option<Key>| {
            let polygon = polygon
                .morph
                .map_or_else(|| polygon.clone(), |end| polygon.lerp_ratio(end, phase));
            let chain = chain.with_maps(polygon.maps_3d(&places));
            let stretch = chain.max_operator_norm();
            let system = system(chain)
                .map_err(|why| explain_polygon(&polygon, stretch, why).with_key(key))?;
            if (0..places.len()).any(|target| polygon.ratio_of(target) > 1.0)
                && phase.fract() == 0.0
            {
                seen.extend(system.sample());
            }
            Ok::<_, Error>(system)
        };
        if polygon.morph.is_some() {
            system_at(0.0, None)?;
            system_at(1.0, Some(Key::Morph))?;
        }
        let system = Arc::new(system_at(phase, None)?);
        let (center, radius) = ball(&seen, &turn, 0.0);
        let origin = turn.apply_linear(origin);
        Ok(Self {
            system,
            turn,
            frame: LocalFrame {
                origin: origin.xy(),
                unit: size,
            },
            origin_z: origin.z,
            center,
            radius,
        })
    }

    pub fn of_ifs(ifs: &Ifs<Affine3>, chain: &Chain, turn: Affine3) -> Result<Self, Error> {
        let shifts = ifs
            .maps
            .iter()
            .zip(&ifs.weights)
            .filter(|(_, odds)| **odds > 0.0)
            .map(|(map, _)| map.shift.max_norm());
        let basis = LocalFrame::around(
            shifts.flat_map(|shift| [Point::new(shift, 0.0), Point::new(-shift, 0.0)]),
        );
        let entered = |map: &Affine3| {
            Affine3 {
                shift: map.shift * (1.0 / basis.unit),
                ..*map
            }
            .rotated(&turn)
        };
        let system = system(chain.with_maps(ifs.maps.iter().map(entered).collect()))
            .map_err(|why| explain_ifs(why).with_key(Some(Key::Ifs3)))?;

        let mut seen = system.sample();
        let (center, usual) = ball(
            &seen,
            &turn,
            if system.bounds.is_some() { 0.0 } else { 1e-3 },
        );
        // A sample rarely reaches a tip, which is most often a map's fixed point.
        let tips = system
            .chain
            .used_maps()
            .into_iter()
            .map(|map| map.fixed_point());
        seen.extend(tips.filter(|&tip| (tip - center).length() < 1.5 * usual));
        let (center, radius) = if system.bounds.is_some() {
            ball(&seen, &turn, 0.0)
        } else {
            (center, 1.25 * usual)
        };
        Ok(Self {
            system: Arc::new(system),
            turn,
            frame: basis,
            origin_z: 0.0,
            center,
            radius,
        })
    }

    /// What the default view shows.
    pub fn extent(&self) -> Rect {
        Rect::centered(self.center.xy(), Point::new(self.radius, self.radius))
    }

    fn origin(&self) -> Point3 {
        Point3::new(self.frame.origin.x, self.frame.origin.y, self.origin_z)
    }

    /// From the game's coordinates to the basis's.
    pub fn to_local(&self, point: Point3) -> Point3 {
        (self.turn.apply_linear(point) - self.origin()) * (1.0 / self.frame.unit)
    }

    pub fn to_world(&self, point: Point3) -> Point3 {
        self.turn
            .apply_transpose(point * self.frame.unit + self.origin())
    }
}

fn system(chain: Chain<Affine3>) -> Result<System<Affine3>, Divergence> {
    let folded = QuotientChain::plain(&chain);
    let mut system = System::settled(chain, folded)?;
    system.bounds = bounds(&system.chain, &system.warm_up.anchors);
    system.extent = match &system.bounds {
        Some(bounds) => {
            let corners = bounds.iter().flat_map(
                |&Cuboid {
                     center,
                     half_size: half,
                 }| [center - half, center + half],
            );
            Cuboid::bounding(&corners.collect::<Vec<_>>())
        }
        None => {
            let (center, radius) = ball(&system.sample(), &Affine3::IDENTITY, 1e-3);
            Cuboid {
                center,
                half_size: Point3::new(radius, radius, radius) * 1.25,
            }
        }
    };
    Ok(system)
}

/// A ball around turned points, less this share of them, that does not depend on the turn.
fn ball(points: &[Point3], turn: &Affine3, left_out: f64) -> (Point3, f64) {
    let skipped = (points.len() as f64 * left_out) as usize;
    let reach = |way: Point3| nth_largest(points.iter().map(|point| point.dot(way)), skipped);
    let middle = |axis: Point3| axis * (reach(axis) / 2.0 - reach(axis * -1.0) / 2.0);
    let [x, y, z] = turn.transposed().rows.map(middle);
    let center = x + y + z;
    (
        center,
        nth_largest(
            points.iter().map(|&point| (point - center).length()),
            skipped,
        ),
    )
}
