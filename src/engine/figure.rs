//! A game compiled for play, at any size and view.

use std::sync::Arc;

use super::compile::dimension::{Dimension, dimension};
use super::compile::errors::{check_warm_up, trapped};
use super::compile::histories::{self, Transition, Transitions};
use super::compile::system_3d::System3d;
use super::compile::{CompileOptions, Compiled, compile, overlap, overlap_3d};
use super::stamp::{HiddenPoints, Projection, StampSampler, SweepSampler};
use super::trace::surface::SurfaceTracer;
use super::trace::{self, SurfaceQuality, Traced};
use super::walk::forward_game::{ForwardGame, Maps};
use super::walk::julia::{self, JuliaSampler};
use super::walk::obstacle_sampler::ObstacleSampler;
use super::walk::obstacles::CompiledObstacles;
use super::walk::sequence::SequenceGame;
use super::walk::step_walker::{StepSampler, StepWalker};
use super::{ColorWheel, Framing, Sampler, Size, Viewport};
use crate::math::{Affine, Affine3, Point, Point3};
use crate::model::look::ColorMode;
use crate::model::{Error, FigureSpec, Key, Pick, View};

/// How the choices are made.
enum Mode {
    /// At random, whatever the point's position.
    Random,
    /// At random, among the jumps that the obstacles leave open.
    Obstacles(Arc<ForwardGame>),
    /// By a sequence.
    Sequence(Arc<SequenceGame>),
    /// Step mode: from a given start, by the reader's picks or else at random. There may be obstacles too.
    Steps {
        game: Arc<ForwardGame>,
        /// In local coordinates.
        start: Point3,
        picks: Vec<Pick>,
    },
}

pub struct Figure {
    compiled: Compiled,
    options: CompileOptions,
    mode: Mode,
    pub framing: Framing,
    pub color_mode: ColorMode,
    /// Whether the rule has histories that must come to a halt, and so are never entered.
    pub has_dead_ends: bool,
}

impl Figure {
    /// `phase` is how far a morph has gone, from 0 to 1.
    pub fn new(spec: FigureSpec, phase: f64) -> Result<Self, Error> {
        let options = CompileOptions {
            turn: Point::from_degrees(spec.rotate),
            camera: spec.camera.rotation(spec.rotate),
            wheel: ColorWheel {
                colors: spec.custom_colors,
            },
            phase,
        };
        let (transitions, has_dead_ends) = histories::transitions(spec.game)?;
        let (compiled, frame, mut extent) = compile(spec.game, &transitions, options)?;
        if let Compiled::Julia(c) = compiled {
            extent = julia::extent(c, options.turn);
        }

        let mut figure = Self {
            compiled,
            options,
            mode: Mode::Random,
            framing: Framing { frame, extent },
            color_mode: spec.color_mode,
            has_dead_ends,
        };
        figure.choose_mode(spec, transitions)?;
        Ok(figure)
    }

    /// Sets the mode, and adjusts the extent to where the points then land.
    fn choose_mode(&mut self, spec: FigureSpec, transitions: Transitions) -> Result<(), Error> {
        let start = spec.start.map(|start| self.to_local(start));

        if let (Some(sequence), Compiled::Affine(system)) = (spec.sequence, &self.compiled) {
            let center = self.to_local(spec.game.center()).xy();
            let game = SequenceGame::new(
                spec,
                sequence,
                &system.chain,
                start.map_or(center, Point3::xy),
            )?;
            self.framing.extent = game.extent(self.framing.extent, center);
            self.mode = Mode::Sequence(Arc::new(game));
            return Ok(());
        }

        let obstacle_key = spec.obstacles.key();
        if obstacle_key.is_none() && start.is_none() {
            return Ok(());
        }
        let game = Arc::new(self.forward_game(spec, transitions));
        check_warm_up(game.warm_up, obstacle_key.unwrap_or(Key::Start))?;
        if let Some(key) = obstacle_key {
            let visited = game.try_out().ok_or_else(|| trapped(key))?;
            self.framing.extent = self.framing.extent.union(visited);
        }
        self.mode = match start {
            Some(start) => Mode::Steps {
                game,
                start,
                picks: spec.picks.to_vec(),
            },
            None => Mode::Obstacles(game),
        };
        Ok(())
    }

    fn forward_game(&self, spec: FigureSpec, transitions: Transitions) -> ForwardGame {
        let CompileOptions { turn, wheel, .. } = self.options;
        let Framing { frame, extent } = self.framing;

        let rulebook = ForwardGame {
            transitions,
            weights: spec.game.choice_weights(),
            moves: spec.game.moves_per_target(),
            maps: Maps::Affine(Vec::new()),
            swept_maps: None,
            hues: vec![wheel.hue(0, 2), wheel.hue(1, 2)],
            fade: wheel.fade(),
            starts: vec![Transition {
                to: 0,
                choice: 0,
                probability: 1.0,
            }],
            barriers: CompiledObstacles::new(
                spec.obstacles,
                spec.game,
                &|point| self.to_local(point.into()).xy(),
                frame.unit,
                extent,
            ),
            warm_up: julia::WARM_UP,
            region: extent,
        };
        let (near, far) = match &self.compiled {
            Compiled::Julia(c) => {
                return ForwardGame {
                    maps: Maps::Julia(*c, turn),
                    ..rulebook
                };
            }
            Compiled::Space(space) => {
                let still = vec![Affine::IDENTITY; space.system.chain.maps.len()];
                return ForwardGame {
                    maps: Maps::Affine(still),
                    ..rulebook.following(&space.system)
                };
            }
            Compiled::Affine(system) => (&**system, None),
            Compiled::Sweep(ends) => (&ends[0], Some(&ends[1])),
        };
        let rulebook = rulebook.following(near);
        ForwardGame {
            maps: Maps::Affine(near.chain.maps.clone()),
            swept_maps: far.map(|far| far.chain.maps.clone()),
            warm_up: rulebook
                .warm_up
                .max(far.map_or(0, ForwardGame::warm_up_for)),
            ..rulebook
        }
    }

    /// From the game's coordinates, before any rotation, to local ones.
    fn to_local(&self, point: Point3) -> Point3 {
        match self.system_3d() {
            Some(system) => system.to_local(point),
            None => self
                .framing
                .frame
                .to_local(point.xy().complex_mul(self.options.turn))
                .into(),
        }
    }

    /// From local coordinates to the game's.
    pub fn to_world(&self, point: Point3) -> Point3 {
        match self.system_3d() {
            Some(system) => system.to_world(point),
            None => self
                .framing
                .frame
                .to_world(point.xy())
                .complex_mul(self.options.turn.conjugate())
                .into(),
        }
    }

    fn system_3d(&self) -> Option<&System3d> {
        match &self.compiled {
            Compiled::Space(system) => Some(system),
            _ => None,
        }
    }

    /// From local coordinates to pixels. z is the depth toward the viewer from the figure's center.
    pub fn to_pixels(&self, viewport: Viewport) -> Affine3 {
        let planar = self.framing.to_pixels(viewport);
        let scale = planar.a;
        let mut map = Affine3::from_planar(planar, scale);
        map.shift.z = self
            .system_3d()
            .map_or(0.0, |system| -system.center.z * scale);
        map
    }

    /// How many pixels the figure extends in front of its center, and behind it.
    pub fn depth_radius(&self, viewport: Viewport) -> f64 {
        let scale = self.framing.to_pixels(viewport).a;
        self.system_3d()
            .map_or(0.0, |system| system.radius * scale)
            .max(1.0)
    }

    /// The game, if a sequence makes its choices.
    pub fn sequence(&self) -> Option<&SequenceGame> {
        match &self.mode {
            Mode::Sequence(game) => Some(game),
            _ => None,
        }
    }

    /// Fails if sampling ended early, because a sequence file could not be read again.
    pub fn check_sequence_file(&self) -> Result<(), Error> {
        self.sequence().map_or(Ok(()), SequenceGame::check_file)
    }

    fn obstacle_game(&self) -> Option<&Arc<ForwardGame>> {
        match &self.mode {
            Mode::Obstacles(game) => Some(game),
            Mode::Steps { game, .. } if !game.barriers.is_empty() => Some(game),
            _ => None,
        }
    }

    /// Chooses the sampler that suits the game.
    pub fn sampler(&self, viewport: Viewport, seed: u64, hidden: HiddenPoints) -> Box<dyn Sampler> {
        if let Mode::Sequence(game) = &self.mode {
            return game.sampler(self.framing.to_pixels(viewport));
        }
        let random = self.random_sampler(viewport, seed, hidden);
        match self.step_walker(seed) {
            Some(trail) => Box::new(StepSampler {
                trail,
                to_pixels: self.to_pixels(viewport),
                rest: random,
            }),
            None => random,
        }
    }

    fn random_sampler(
        &self,
        viewport: Viewport,
        seed: u64,
        hidden: HiddenPoints,
    ) -> Box<dyn Sampler> {
        let to_pixels = self.framing.to_pixels(viewport);
        if let Some(game) = self.obstacle_game() {
            return Box::new(ObstacleSampler::new(
                game.clone(),
                to_pixels,
                self.color_mode,
                seed,
            ));
        }

        let picture = viewport.size.rect();
        let planar = Projection {
            to_pixels,
            picture,
            hidden: HiddenPoints::Merge,
        };
        match &self.compiled {
            Compiled::Affine(system) => Box::new(StampSampler::new(system.clone(), planar, seed)),
            Compiled::Sweep(ends) => Box::new(SweepSampler::new(&ends[0], &ends[1], planar, seed)),
            Compiled::Julia(c) => Box::new(JuliaSampler::new(
                *c,
                self.options.wheel,
                self.options.turn,
                viewport,
                seed,
            )),
            Compiled::Space(space) => {
                let projection = Projection {
                    to_pixels: self.to_pixels(viewport),
                    picture,
                    hidden,
                };
                Box::new(StampSampler::new(space.system.clone(), projection, seed))
            }
        }
    }

    /// The walker of step mode, before its first jump. `None` in any other mode.
    pub fn step_walker(&self, seed: u64) -> Option<StepWalker> {
        let Mode::Steps { game, start, picks } = &self.mode else {
            return None;
        };
        let walker = StepWalker::new(game.clone(), start.xy(), picks.clone(), seed);
        Some(match self.system_3d() {
            Some(space) => walker.in_space(space.system.clone(), *start),
            None => walker,
        })
    }

    /// From local coordinates to pixels, measured from the top left corner of a strip.
    pub fn to_strip(&self, viewport: Viewport, strip: u32) -> Affine3 {
        let mut map = self.to_pixels(viewport);
        map.shift.y -= f64::from(trace::rows_of(strip, viewport.size).start);
        map
    }

    /// How strongly the attractor touches each pixel of a strip of rows.
    pub fn trace(&self, viewport: Viewport, strip: u32) -> Traced {
        let rows = trace::rows_of(strip, viewport.size);
        let width = viewport.size.width;
        let to_strip = self.to_strip(viewport, strip);
        let strengths = match &self.compiled {
            Compiled::Space(space) => trace::affine(&space.system, to_strip, width, rows),
            Compiled::Affine(system) => trace::affine(system, to_strip.xy(), width, rows),
            Compiled::Julia(c) => trace::julia(*c, self.options.turn, viewport, rows),
            Compiled::Sweep(_) => Vec::new(),
        };
        Traced {
            strengths,
            ..Traced::default()
        }
    }

    /// `None` unless the figure is 3D, and its surface can be traced in good time in this viewport.
    pub fn surface_tracer(
        &self,
        viewport: Viewport,
        quality: SurfaceQuality,
    ) -> Option<SurfaceTracer> {
        let tracer = SurfaceTracer::new(&self.system_3d()?.system, quality)?;
        tracer
            .can_trace(self.to_pixels(viewport), viewport.size.rect().max)
            .then_some(tracer)
    }

    /// The point that a view of a 3D figure rotates about. It is at the view's center: as deep as the nearest surface
    /// there or, in a wide view, as the figure's center.
    pub fn pivot(&self, view: View) -> Option<Point3> {
        const SIDE: u32 = 24;

        let space = self.system_3d()?;
        let view = View {
            half_side: view.half_side / 2.0,
            ..view
        };
        let to_pixels = self.to_pixels(Viewport {
            view,
            size: Size {
                width: SIDE,
                height: SIDE,
            },
        });

        let is_close = 4.0 * view.half_side < space.radius * space.frame.unit;
        let mut depth = 0.0;
        if is_close && let Some(tracer) = SurfaceTracer::new(&space.system, SurfaceQuality::Draft) {
            depth = tracer.nearest(to_pixels, SIDE as usize).unwrap_or(0.0);
        }

        // The inverse of `to_pixels`, which scales all axes alike and flips y.
        let center = f64::from(SIDE) / 2.0;
        let shift = to_pixels.shift;
        let scaled = Point3::new(center - shift.x, shift.y - center, depth - shift.z);
        Some(space.to_world(scaled * (1.0 / to_pixels.rows[0].x)))
    }

    /// Only an affine game with random choices and no obstacle has one.
    pub fn dimension(&self) -> Option<Dimension> {
        if self.obstacle_game().is_some() || self.sequence().is_some() {
            return None;
        }
        match &self.compiled {
            Compiled::Affine(system) => {
                dimension(&system.chain, overlap::satisfies_open_set_condition)
            }
            Compiled::Space(space) => dimension(
                &space.system.chain,
                overlap_3d::satisfies_open_set_condition,
            ),
            Compiled::Sweep(_) | Compiled::Julia(_) => None,
        }
    }
}
