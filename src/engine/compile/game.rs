//! From a game to its systems.

use std::sync::Arc;

use super::chain::Chain;
use super::errors::{check_warm_up, explain_ifs, explain_polygon};
use super::histories::Transitions;
use super::symmetry::QuotientChain;
use super::system::System;
use super::system_3d::System3d;
use crate::engine::local_frame::LocalFrame;
use crate::engine::tint::ColorWheel;
use crate::math::Affine3;
use crate::math::{Affine, Point, Rect};
use crate::model::Key;
use crate::model::ifs::Ifs;
use crate::model::polygon::Polygon;
use crate::model::{Error, Game};

pub enum Compiled {
    Affine(Arc<System>),
    /// The game at the two ends.
    Sweep(Box<[System; 2]>),
    Julia(Point),
    Space(System3d),
}

/// What a game is compiled for.
#[derive(Clone, Copy)]
pub struct CompileOptions {
    /// `rotate`, as a unit vector. An affine game is itself turned, which keeps its bounds tight and its kernel fast.
    pub turn: Point,
    /// The same with the camera, for a game in space.
    pub camera: Affine3,
    pub wheel: ColorWheel,
    /// How far a morph has gone, from 0 to 1.
    pub phase: f64,
}

/// Also gives the basis, and the extent in it. A Julia set's extent is found only by walking.
pub fn compile(
    game: &Game,
    transitions: &Transitions,
    setting: CompileOptions,
) -> Result<(Compiled, LocalFrame, Rect), Error> {
    let (moves, ring) = (game.moves_per_target(), game.ring_size());
    let hues =
        (0..game.target_count() * moves).map(|choice| setting.wheel.hue(choice / moves, ring));
    let chain = Chain::new(
        transitions,
        Vec::new(),
        hues.collect(),
        setting.wheel.fade(),
    )?;
    let in_space = |space: System3d| {
        let (basis, extent) = (space.frame, space.extent());
        (Compiled::Space(space), basis, extent)
    };
    match game {
        Game::Polygon(polygon) if game.is_3d() => {
            System3d::of_polygon(polygon, &chain, setting.camera, setting.phase).map(in_space)
        }
        Game::Ifs3(ifs) => System3d::of_ifs(ifs, &chain, setting.camera).map(in_space),
        Game::Polygon(polygon) => of_polygon(polygon, chain, setting),
        Game::Ifs(ifs) => of_ifs(ifs, chain, setting.turn),
        Game::Julia(c) => Ok((Compiled::Julia(*c), LocalFrame::PLAIN, Rect::EMPTY)),
    }
}

fn of_polygon(
    polygon: &Polygon,
    chain: Chain,
    setting: CompileOptions,
) -> Result<(Compiled, LocalFrame, Rect), Error> {
    let turned = || {
        polygon
            .vertices()
            .into_iter()
            .map(|vertex| vertex.complex_mul(setting.turn))
    };
    let basis = LocalFrame::around(turned());
    let vertices: Vec<Point> = turned().map(|vertex| basis.to_local(vertex)).collect();

    // The polygon stays in view, and so does all of a sweep or morph: the figure changes within a steady view.
    let mut extent = Rect::bounding(vertices.iter().copied());
    let mut system_at = |end: Option<f64>, phase: f64, key: Option<Key>| {
        let polygon = end.map_or_else(|| polygon.clone(), |end| polygon.lerp_ratio(end, phase));
        let chain = Chain {
            maps: polygon.maps(&vertices),
            ..chain.clone()
        };
        let (stretch, folded) = (
            chain.max_operator_norm(),
            QuotientChain::new(&chain, &polygon),
        );
        let system = System::new(chain, folded)
            .map_err(|why| explain_polygon(&polygon, stretch, why).with_key(key))?;
        extent = extent.union(system.extent);
        Ok::<_, Error>(system)
    };
    if polygon.morph.is_some() {
        system_at(None, 0.0, None)?;
        system_at(polygon.morph, 1.0, Some(Key::Morph))?;
    }
    let near = system_at(polygon.morph, setting.phase, None)?;
    let compiled = match polygon.sweep {
        None => Compiled::Affine(Arc::new(near)),
        Some(_) => {
            let far = system_at(polygon.sweep, 1.0, Some(Key::Sweep))?;
            check_warm_up(
                near.warm_up.iterations.max(far.warm_up.iterations),
                Key::Sweep,
            )?;
            Compiled::Sweep(Box::new([near, far]))
        }
    };
    Ok((compiled, basis, extent))
}

fn of_ifs(ifs: &Ifs, chain: Chain, turn: Point) -> Result<(Compiled, LocalFrame, Rect), Error> {
    let maps = || ifs.maps.iter().map(|map| map.rotated(turn));
    let shifts = maps()
        .zip(&ifs.weights)
        .filter(|(_, odds)| **odds > 0.0)
        .map(|(map, _)| map.shift);
    let basis = LocalFrame::around(shifts.flat_map(|shift| [shift, shift * -1.0]));
    let chain = Chain {
        maps: maps()
            .map(|map| Affine {
                shift: basis.to_local(map.shift),
                ..map
            })
            .collect(),
        ..chain
    };
    let folded = QuotientChain::plain(&chain);
    let system = System::new(chain, folded).map_err(explain_ifs)?;
    let extent = system.usual_extent();
    Ok((Compiled::Affine(Arc::new(system)), basis, extent))
}
