//! From a game to its systems.

use std::sync::Arc;

use super::basis::Basis;
use super::chain::Chain;
use super::histories::Transitions;
use super::refusals::{check_warm_up, explain_ifs, explain_polygon};
use super::space::InSpace;
use super::symmetry::Folded;
use super::system::System;
use crate::engine::tint::Wheel;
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
    Space(InSpace),
}

/// What a game is compiled for.
#[derive(Clone, Copy)]
pub struct Setting {
    /// `rotate`, as a unit vector. An affine game is itself turned, which keeps its bounds tight and its kernel fast.
    pub turn: Point,
    /// The same with the camera, for a game in space.
    pub camera: Affine3,
    pub wheel: Wheel,
    /// How far a morph has gone, from 0 to 1.
    pub phase: f64,
}

/// Also gives the basis, and the extent in it. A Julia set's extent is found only by walking.
pub fn compile(game: &Game, transitions: &Transitions, setting: Setting) -> Result<(Compiled, Basis, Rect), Error> {
    let (moves, ring) = (game.moves(), game.ring());
    let hues = (0..game.target_count() * moves).map(|choice| setting.wheel.hue(choice / moves, ring));
    let chain = Chain::new(transitions, Vec::new(), hues.collect(), setting.wheel.fade())?;
    let in_space = |space: InSpace| {
        let (basis, extent) = (space.basis, space.extent());
        (Compiled::Space(space), basis, extent)
    };
    match game {
        Game::Polygon(polygon) if game.is_in_space() => {
            InSpace::of_polygon(polygon, &chain, setting.camera, setting.phase).map(in_space)
        }
        Game::Ifs3(ifs) => InSpace::of_ifs(ifs, &chain, setting.camera).map(in_space),
        Game::Polygon(polygon) => of_polygon(polygon, chain, setting),
        Game::Ifs(ifs) => of_ifs(ifs, chain, setting.turn),
        Game::Julia(c) => Ok((Compiled::Julia(*c), Basis::PLAIN, Rect::EMPTY)),
    }
}

fn of_polygon(polygon: &Polygon, chain: Chain, setting: Setting) -> Result<(Compiled, Basis, Rect), Error> {
    let turned = || polygon.vertices().into_iter().map(|vertex| vertex.times(setting.turn));
    let basis = Basis::around(turned());
    let vertices: Vec<Point> = turned().map(|vertex| basis.enter(vertex)).collect();

    // The polygon stays in view, and so does all of a sweep or morph: the figure changes within a steady view.
    let mut extent = Rect::around(vertices.iter().copied());
    let mut system_at = |end: Option<f64>, phase: f64, key: Option<Key>| {
        let polygon = end.map_or_else(|| polygon.clone(), |end| polygon.toward_ratio(end, phase));
        let chain = Chain { maps: polygon.maps(&vertices), ..chain.clone() };
        let (stretch, folded) = (chain.stretch(), Folded::new(&chain, &polygon));
        let system = System::new(chain, folded).map_err(|why| explain_polygon(&polygon, stretch, why).blaming(key))?;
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
            check_warm_up(near.settled.ticks.max(far.settled.ticks), Key::Sweep)?;
            Compiled::Sweep(Box::new([near, far]))
        }
    };
    Ok((compiled, basis, extent))
}

fn of_ifs(ifs: &Ifs, chain: Chain, turn: Point) -> Result<(Compiled, Basis, Rect), Error> {
    let maps = || ifs.maps.iter().map(|map| map.turned(turn));
    let shifts = maps().zip(&ifs.odds).filter(|(_, odds)| **odds > 0.0).map(|(map, _)| map.shift);
    let basis = Basis::around(shifts.flat_map(|shift| [shift, shift * -1.0]));
    let chain = Chain { maps: maps().map(|map| Affine { shift: basis.enter(map.shift), ..map }).collect(), ..chain };
    let folded = Folded::plain(&chain);
    let system = System::new(chain, folded).map_err(explain_ifs)?;
    let extent = system.usual_extent();
    Ok((Compiled::Affine(Arc::new(system)), basis, extent))
}
