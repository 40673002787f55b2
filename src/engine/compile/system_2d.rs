//! Builds the system of a 2D polygon game or IFS, in local coordinates.

use super::bounds::state_bounds;
use super::chain::Chain;
use super::errors::{check_warm_up, ifs_error, polygon_error};
use super::extent::{extent_2d, extent_without_outliers};
use super::quotient::QuotientChain;
use super::system::System;
use super::warm_up::Divergence;
use crate::engine::local_frame::LocalFrame;
use crate::math::{Affine, Point, Rect};
use crate::model::ifs::Ifs;
use crate::model::polygon::Polygon;
use crate::model::{Error, Key};

/// A 2D system, with its coordinate frame.
pub struct System2d {
    pub system: System,
    /// The system at the final ratio, if the game is a sweep.
    pub sweep_end: Option<System>,
    pub frame: LocalFrame,
    /// What the default view shows, in local coordinates.
    pub extent: Rect,
}

impl System2d {
    /// `rotation` is a unit complex number. `phase` is how far a morph has gone, from 0 to 1.
    pub fn from_polygon(
        polygon: &Polygon,
        chain: &Chain<()>,
        rotation: Point,
        phase: f64,
    ) -> Result<Self, Error> {
        let rotated: Vec<Point> = polygon
            .vertices()
            .iter()
            .map(|vertex| vertex.complex_mul(rotation))
            .collect();
        let frame = LocalFrame::around(rotated.iter().copied());
        let vertices: Vec<Point> = rotated.iter().map(|&point| frame.to_local(point)).collect();

        // The extent covers the vertices and every system that is built. That includes both ends
        // of a morph, so that the view holds still while the attractor changes.
        let mut extent = Rect::bounding(vertices.iter().copied());
        let mut build = |polygon: &Polygon| -> Result<System, Error> {
            let system = polygon_system(polygon, chain, &vertices)?;
            extent = extent.union(system.extent);
            Ok(system)
        };

        let system = match polygon.morph {
            Some(end_ratio) => {
                build(polygon)?;
                build(&polygon.lerp_ratio(end_ratio, 1.0))
                    .map_err(|error| error.with_key(Some(Key::Morph)))?;
                build(&polygon.lerp_ratio(end_ratio, phase))?
            }
            None => build(polygon)?,
        };

        let mut sweep_end = None;
        if let Some(end_ratio) = polygon.sweep {
            let end = build(&polygon.lerp_ratio(end_ratio, 1.0))
                .map_err(|error| error.with_key(Some(Key::Sweep)))?;
            let longest_warm_up = system.warm_up.iterations.max(end.warm_up.iterations);
            check_warm_up(longest_warm_up, Key::Sweep)?;
            sweep_end = Some(end);
        }

        Ok(Self {
            system,
            sweep_end,
            frame,
            extent,
        })
    }

    /// `rotation` is a unit complex number.
    pub fn from_ifs(ifs: &Ifs, chain: &Chain<()>, rotation: Point) -> Result<Self, Error> {
        let mut maps: Vec<Affine> = ifs.maps.iter().map(|map| map.rotated(rotation)).collect();

        // With each translation's opposite included, the frame keeps the game's origin and only
        // scales. A change to such a frame leaves the maps' matrices as they are.
        let translations = maps
            .iter()
            .zip(&ifs.weights)
            .filter(|&(_, &weight)| weight > 0.0)
            .flat_map(|(map, _)| [map.translation, map.translation * -1.0]);
        let frame = LocalFrame::around(translations);
        for map in &mut maps {
            map.translation = frame.to_local(map.translation);
        }

        let chain = chain.with_maps(maps);
        let quotient = QuotientChain::trivial(&chain);
        let system = bounded_system(chain, quotient).map_err(|why| ifs_error(Key::Ifs, why))?;
        Ok(Self {
            extent: extent_without_outliers(&system),
            system,
            sweep_end: None,
            frame,
        })
    }
}

/// `vertices` are the polygon's, in local coordinates.
fn polygon_system(
    polygon: &Polygon,
    chain: &Chain<()>,
    vertices: &[Point],
) -> Result<System, Error> {
    let chain = chain.with_maps(polygon.maps(vertices));
    let max_norm = chain.max_operator_norm();
    let quotient = QuotientChain::by_rotation(&chain, polygon);
    bounded_system(chain, quotient).map_err(|why| polygon_error(polygon, max_norm, why))
}

/// Warms a system up, and finds its bounds and extent.
fn bounded_system(chain: Chain, quotient: QuotientChain) -> Result<System, Divergence> {
    let mut system = System::without_bounds(chain, quotient)?;
    system.bounds = state_bounds(&system.chain, &system.anchors());
    system.extent = extent_2d(&system);
    Ok(system)
}
