//! The entry point of compilation: builds a game's Markov chain, and dispatches on the kind of
//! game.

use std::sync::Arc;

use super::chain::Chain;
use super::mobius::MobiusSystem;
use super::system::System;
use super::system_2d::System2d;
use super::system_3d::System3d;
use super::transitions::Transitions;
use crate::engine::framing::Framing;
use crate::engine::local_frame::LocalFrame;
use crate::engine::tint::ColorWheel;
use crate::math::{Affine3, Point, Rect};
use crate::model::polygon::{Polygon, Shape};
use crate::model::{Error, Game};

/// A compiled game, by kind.
pub enum Compiled {
    /// A 2D game of affine jumps.
    Affine(Arc<System>),
    /// A 2D game whose ratio varies over a range: the systems at the start and the end of it.
    Sweep(Box<[System; 2]>),
    /// The constant c of the Julia set of z² + c.
    Julia(Point),
    /// A polygon game with a `map`. Only its Markov chain is known before it is played.
    Formula(Chain<()>),
    /// Inversions in circles, or the maps of a group.
    Mobius(Arc<MobiusSystem>),
    /// A 3D game of affine jumps.
    Affine3d(System3d),
}

impl Compiled {
    /// Whether the figure can be split into pieces of known probability, if there are no obstacles.
    pub fn can_be_stamped(&self) -> bool {
        match self {
            Self::Affine(_) | Self::Sweep(_) | Self::Affine3d(_) => true,
            Self::Mobius(system) => !system.has_overlaps(),
            Self::Julia(_) | Self::Formula(_) => false,
        }
    }
}

/// The settings, other than the game, that compilation depends on.
#[derive(Clone, Copy)]
pub struct CompileOptions {
    /// The rotation of a 2D game, as a unit complex number. It is applied to the maps instead of
    /// the view, which keeps bounding boxes tight and the kernel fast.
    pub rotation: Point,
    /// The rotation of a 3D game, from the game's axes to the camera's.
    pub camera: Affine3,
    pub wheel: ColorWheel,
    /// How far a morph has gone, from 0 to 1.
    pub phase: f64,
}

/// Returns the compiled game, and where it lies. A Julia set's extent is left empty, because it
/// takes sampling to find it. That of a game with a `map` is where its walkers start.
pub fn compile(
    game: &Game,
    transitions: &Transitions,
    options: CompileOptions,
) -> Result<(Compiled, Framing), Error> {
    let hues = choice_hues(game, options.wheel);
    let chain = Chain::new(transitions, hues, options.wheel.hue_retention())?;

    match game {
        Game::Polygon(polygon) if game.is_3d() => {
            System3d::from_polygon(polygon, &chain, options.camera, options.phase).map(compiled_3d)
        }
        Game::Polygon(polygon) if !polygon.map.is_empty() => Ok((
            Compiled::Formula(chain),
            formula_framing(polygon, options.rotation),
        )),
        Game::Polygon(polygon) => {
            System2d::from_polygon(polygon, &chain, options.rotation, options.phase)
                .map(compiled_2d)
        }
        Game::Ifs(ifs) => System2d::from_ifs(ifs, &chain, options.rotation).map(compiled_2d),
        Game::Ifs3(ifs) => System3d::from_ifs(ifs, &chain, options.camera).map(compiled_3d),
        Game::Mobius(game) => {
            let (system, framing) = MobiusSystem::new(game, &chain, options.rotation);
            Ok((Compiled::Mobius(Arc::new(system)), framing))
        }
        Game::Julia(c) => {
            let framing = Framing {
                frame: LocalFrame::IDENTITY,
                extent: Rect::EMPTY,
            };
            Ok((Compiled::Julia(*c), framing))
        }
    }
}

/// The hue of each choice, which is that of its target.
fn choice_hues(game: &Game, wheel: ColorWheel) -> Vec<Point> {
    let moves = game.moves_per_target();
    let ring_size = game.ring_size();
    (0..game.target_count() * moves)
        .map(|choice| wheel.hue(choice / moves, ring_size))
        .collect()
}

/// The extent is a square around the polygon's center that holds its circumcircle.
fn formula_framing(polygon: &Polygon, rotation: Point) -> Framing {
    let mut vertices = polygon.vertices();
    for vertex in &mut vertices {
        *vertex = vertex.complex_mul(rotation);
    }
    // Where local coordinates are the world's, no instruction is needed to convert them.
    let frame = match polygon.shape {
        Shape::Regular(_) => LocalFrame::IDENTITY,
        _ => LocalFrame::around(vertices.iter().copied()),
    };

    let center = frame.to_local(polygon.centroid().xy().complex_mul(rotation));
    let distances = vertices
        .iter()
        .map(|&vertex| (frame.to_local(vertex) - center).length());
    let radius = distances.fold(1.0, f64::max);
    let extent = Rect::centered(center, Point::new(radius, radius));
    Framing { frame, extent }
}

fn compiled_2d(planar: System2d) -> (Compiled, Framing) {
    let compiled = match planar.sweep_end {
        Some(end) => Compiled::Sweep(Box::new([planar.system, end])),
        None => Compiled::Affine(Arc::new(planar.system)),
    };
    let framing = Framing {
        frame: planar.frame,
        extent: planar.extent,
    };
    (compiled, framing)
}

fn compiled_3d(spatial: System3d) -> (Compiled, Framing) {
    let framing = Framing {
        frame: spatial.frame,
        extent: spatial.extent(),
    };
    (Compiled::Affine3d(spatial), framing)
}
