//! Builds the [`ForwardGame`] of a compiled game, and tries it out.

use super::formula::GameFormulas;
use super::forward_game::ForwardGame;
use super::obstacles::LocalObstacles;
use super::survey::survey;
use crate::engine::compile::errors::{check_warm_up, trapped_error};
use crate::engine::compile::transitions::Transitions;
use crate::engine::compile::{CompileOptions, Compiled};
use crate::engine::framing::Framing;
use crate::math::{Point, Rect};
use crate::model::polygon::Polygon;
use crate::model::{Error, FigureSpec, Game, Key};

/// The view of a `map` also shows the polygon, if that makes it at most this many times as wide.
const MAX_POLYGON_WIDENING: f64 = 1.15;

/// Converts from world coordinates to local ones.
type ToLocal<'a> = &'a dyn Fn(Point) -> Point;

/// A game, and the results of compiling it.
#[derive(Clone, Copy)]
pub struct GameSetup<'a> {
    pub spec: FigureSpec<'a>,
    pub compiled: &'a Compiled,
    pub framing: Framing,
    pub options: CompileOptions,
}

impl GameSetup<'_> {
    /// Returns the game, and what its default view shows. There is no game if formulas fail in the
    /// middle of a morph, which should go on.
    pub fn prepare(
        self,
        transitions: Transitions,
        to_local: ToLocal,
    ) -> Result<(Option<ForwardGame>, Rect), Error> {
        let Some(polygon) = self.spec.game.polygon().filter(|each| !each.map.is_empty()) else {
            let game = self.tried_game(transitions, to_local)?;
            let extent = game.extent;
            return Ok((Some(game), extent));
        };

        let game = self.tried_game(transitions.clone(), to_local);
        let (game, extent) = match (game, polygon.morph) {
            (Ok(game), None) => {
                let extent = game.extent;
                (Some(game), extent)
            }
            (Err(error), _) if self.options.phase == 0.0 => return Err(error),
            (game, _) => (
                game.ok(),
                self.morph_extent(polygon, &transitions, to_local)?,
            ),
        };
        Ok((game, self.with_polygon(extent, polygon, to_local)))
    }

    fn tried_game(self, transitions: Transitions, to_local: ToLocal) -> Result<ForwardGame, Error> {
        let Self {
            spec,
            compiled,
            framing,
            options,
        } = self;
        let obstacles = LocalObstacles::new(spec.obstacles, spec.game, framing, to_local);
        let formulas = GameFormulas::new(spec, framing.frame, options.rotation, options.phase);
        let mut game = ForwardGame::new(
            spec,
            transitions,
            options,
            compiled,
            framing.extent,
            &obstacles,
            formulas.as_ref(),
        )?;

        let obstacle_key = spec.obstacles.first_key();
        check_warm_up(game.warm_up_jumps, obstacle_key.unwrap_or(Key::Start))?;
        if game.program.may_lose_walkers {
            return survey(game, spec);
        }
        if let Some(key) = obstacle_key {
            let trial_extent = game.trial_extent().ok_or_else(|| trapped_error(key))?;
            game.extent = game.extent.union(trial_extent);
        }
        Ok(game)
    }

    /// The extent of a sweep over the morph's ratios, so that the view holds still.
    fn morph_extent(
        self,
        polygon: &Polygon,
        transitions: &Transitions,
        to_local: ToLocal,
    ) -> Result<Rect, Error> {
        let mut extent = Rect::EMPTY;
        for final_ratio in [polygon.morph, polygon.sweep].into_iter().flatten() {
            let game = &Game::Polygon(Polygon {
                morph: None,
                sweep: Some(final_ratio),
                ..polygon.clone()
            });
            let spec = FigureSpec { game, ..self.spec };
            let swept = GameSetup { spec, ..self }.tried_game(transitions.clone(), to_local);
            let swept = swept.map_err(|error| error.with_key(Some(Key::Morph)))?;
            extent = extent.union(swept.extent);
        }
        Ok(extent)
    }

    /// Step mode always shows the polygon, since its corners can be tapped.
    fn with_polygon(self, extent: Rect, polygon: &Polygon, to_local: ToLocal) -> Rect {
        let union = extent.union(Rect::bounding(polygon.vertices().into_iter().map(to_local)));
        let widening = union.half_size().max_norm() / extent.half_size().max_norm();
        let is_wanted = widening <= MAX_POLYGON_WIDENING || self.spec.start.is_some();
        if is_wanted && polygon.depends_on_choice() {
            union
        } else {
            extent
        }
    }
}
