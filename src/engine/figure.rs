//! [`Figure`], the engine's entry point: a compiled game, which creates the samplers and tracers
//! for any viewport.
//!
//! There are three coordinate systems. World coordinates are the game's, as its link gives them.
//! Local coordinates are rotated by `rotate` and the camera, and then shifted and scaled by the
//! [`LocalFrame`](super::LocalFrame). Pixel coordinates have y pointing down.

use std::sync::Arc;

use super::compile::dimension::{Dimension, dimension};
use super::compile::self_similarity::{PlanarFigure, SimilarityCenter};
use super::compile::system_3d::System3d;
use super::compile::transitions::{Transitions, forward_chain};
use super::compile::{CompileOptions, Compiled, compile, overlap, overlap_3d};
use super::framing::Framing;
use super::sampler::{MissingSampler, Sampler};
use super::stamp::{HiddenPoints, MobiusSampler, Projection, StampSampler, SweepSampler};
use super::tint::ColorWheel;
use super::trace::surface::SurfaceTracer;
use super::trace::{self, SurfaceQuality};
use super::traced::TracedStrip;
use super::viewport::{Size, Viewport};
use super::walk::julia::{self, JuliaView};
use super::walk::{
    ForwardGame, GameSetup, KmerSampler, Plotter, SequenceGame, SequenceSampler, StepSampler,
    StepWalker, block_sampler,
};
use crate::math::{Affine, Affine3, Mobius, Point, Point3, Rect};
use crate::model::look::ColorMode;
use crate::model::sequence::Sequence;
use crate::model::{Error, FigureSpec, Pick, View};

/// The surface at a view's center is found by tracing the view's middle half, in a picture with
/// this side in pixels.
const PIVOT_PROBE_SIDE: u32 = 24;

/// A view is a close-up if the figure's radius is more than this many times its half side.
const CLOSE_UP_RATIO: f64 = 2.0;

/// How the choices are made.
enum Mode {
    /// At random, among affine or Möbius maps, and wherever the point is.
    Stamped,
    /// At random, in any other game.
    Walked(Arc<ForwardGame>),
    /// By the letters of a sequence.
    Sequence(Arc<SequenceGame>),
    /// Step mode: from a given start, by the user's picks or else at random. There may be
    /// obstacles too.
    Steps {
        game: Arc<ForwardGame>,
        /// In local coordinates.
        start: Point3,
        picks: Vec<Pick>,
    },
    /// Not at all: at this phase of its morph, a game with formulas has no figure.
    Empty,
}

/// A compiled game. It does not depend on the view, the size or the seed.
pub struct Figure {
    compiled: Compiled,
    options: CompileOptions,
    mode: Mode,
    pub framing: Framing,
    pub color_mode: ColorMode,
    /// Whether the rule has states from which the game cannot go on forever. Those are never
    /// entered.
    pub has_dead_ends: bool,
}

impl Figure {
    /// `phase` is how far a morph has gone, from 0 to 1.
    pub fn new(spec: FigureSpec, phase: f64) -> Result<Self, Error> {
        let options = CompileOptions {
            rotation: Point::from_degrees(spec.rotate),
            camera: spec.camera.rotation(spec.rotate),
            wheel: ColorWheel {
                custom_colors: spec.custom_color_count,
            },
            phase,
        };
        let chain = forward_chain(spec.game)?;
        let (compiled, mut framing) = compile(spec.game, &chain.transitions, options)?;
        if let Compiled::Julia(c) = compiled {
            framing.extent = julia::extent(c, options.rotation);
        }

        let mut figure = Self {
            compiled,
            options,
            mode: Mode::Stamped,
            framing,
            color_mode: spec.color_mode,
            has_dead_ends: chain.has_dead_ends,
        };
        figure.choose_mode(spec, chain.transitions)?;
        Ok(figure)
    }

    /// Sets the mode, and adjusts the extent to where the points then land.
    fn choose_mode(&mut self, spec: FigureSpec, transitions: Transitions) -> Result<(), Error> {
        let start = spec.start.map(|start| self.to_local(start));
        let is_walked = !self.compiled.can_be_stamped() || !spec.obstacles.is_empty();
        let is_stepped = start.is_some() && spec.sequence.is_none();

        let mut forward_game = None;
        if is_walked || is_stepped {
            let setup = GameSetup {
                spec,
                compiled: &self.compiled,
                framing: self.framing,
                options: self.options,
            };
            let (game, extent) =
                setup.prepare(transitions, &|point| self.to_local(point.into()).xy())?;
            self.framing.extent = extent;
            let Some(game) = game else {
                self.mode = Mode::Empty;
                return Ok(());
            };
            forward_game = Some(Arc::new(game));
        }

        self.mode = match (spec.sequence, forward_game, start) {
            (Some(sequence), game, _) => self.sequence_mode(spec, sequence, game)?,
            (None, None, _) => Mode::Stamped,
            (None, Some(game), None) => Mode::Walked(game),
            (None, Some(game), Some(start)) => Mode::Steps {
                game,
                start,
                picks: spec.picks.to_vec(),
            },
        };
        Ok(())
    }

    fn sequence_mode(
        &mut self,
        spec: FigureSpec,
        sequence: &Sequence,
        formula_game: Option<Arc<ForwardGame>>,
    ) -> Result<Mode, Error> {
        let chain = match &self.compiled {
            Compiled::Affine(system) => &system.chain,
            Compiled::Formula(chain) => &chain.with_maps(vec![Affine::IDENTITY; chain.hues.len()]),
            _ => unreachable!("no other game takes a sequence"),
        };
        let center = self.to_local(spec.game.center()).xy();
        let start = spec.start.map_or(center, |start| self.to_local(start).xy());
        let game = SequenceGame::new(spec, sequence, chain, formula_game, start)?;
        self.framing.extent = game.extent(self.framing.extent, center);
        Ok(Mode::Sequence(Arc::new(game)))
    }

    fn system_3d(&self) -> Option<&System3d> {
        match &self.compiled {
            Compiled::Affine3d(system_3d) => Some(system_3d),
            _ => None,
        }
    }

    /// The game, if it cannot be stamped.
    fn walked_game(&self) -> Option<&Arc<ForwardGame>> {
        match &self.mode {
            Mode::Walked(game) => Some(game),
            Mode::Steps { game, .. } if !game.is_affine() => Some(game),
            _ => None,
        }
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

    /// The fractal dimension. It is computed only for fixed affine maps, chosen at random with no
    /// obstacles.
    pub fn dimension(&self) -> Option<Dimension> {
        if self.walked_game().is_some() || self.sequence().is_some() {
            return None;
        }
        match &self.compiled {
            Compiled::Affine(system) => {
                dimension(&system.chain, overlap::satisfies_open_set_condition)
            }
            Compiled::Affine3d(system_3d) => dimension(
                &system_3d.system.chain,
                overlap_3d::satisfies_open_set_condition,
            ),
            _ => None,
        }
    }

    /// Up to `limit` points in `area` around which the figure is self-similar. Both are in the
    /// coordinates of a view.
    pub fn similarity_centers(&self, area: Rect, limit: usize) -> Vec<SimilarityCenter> {
        let planar = match &self.compiled {
            Compiled::Affine(system) => PlanarFigure::of(system),
            Compiled::Affine3d(system_3d) => PlanarFigure::shadow_of(&system_3d.system),
            _ => None,
        };
        let frame = self.framing.frame;
        let local_area = Rect::bounding([area.min, area.max].map(|corner| frame.to_local(corner)));
        let to_world = |center: SimilarityCenter| SimilarityCenter {
            point: frame.to_world(center.point),
            radius: center.radius * frame.unit,
            ..center
        };
        let centers = planar
            .iter()
            .flat_map(|each| each.similarity_centers(local_area));
        centers.take(limit).map(to_world).collect()
    }
}

/// Coordinates.
impl Figure {
    fn to_local(&self, world: Point3) -> Point3 {
        if let Some(system_3d) = self.system_3d() {
            return system_3d.to_local(world);
        }
        let rotated = world.xy().complex_mul(self.options.rotation);
        self.framing.frame.to_local(rotated).into()
    }

    pub fn to_world(&self, local: Point3) -> Point3 {
        if let Some(system_3d) = self.system_3d() {
            return system_3d.to_world(local);
        }
        let rotated = self.framing.frame.to_world(local.xy());
        rotated
            .complex_mul(self.options.rotation.conjugate())
            .into()
    }

    /// The map from local coordinates to pixels. Its z is the distance from the figure's center
    /// toward the viewer.
    pub fn to_pixels(&self, viewport: Viewport) -> Affine3 {
        let planar = self.framing.to_pixels(viewport);
        let scale = planar.a;
        let mut map = Affine3::from_planar(planar, scale);
        map.translation.z = match self.system_3d() {
            Some(system_3d) => -system_3d.center.z * scale,
            None => 0.0,
        };
        map
    }

    /// Like [`Self::to_pixels`], but measured from the top left corner of a strip.
    pub fn to_strip(&self, viewport: Viewport, strip: u32) -> Affine3 {
        let mut map = self.to_pixels(viewport);
        map.translation.y -= f64::from(trace::strip_rows(strip, viewport.size).start);
        map
    }

    /// How many pixels the figure extends in front of its center, and behind it. It is at least 1.
    pub fn depth_radius(&self, viewport: Viewport) -> f64 {
        let radius = self.system_3d().map_or(0.0, |system_3d| system_3d.radius);
        let scale = self.framing.to_pixels(viewport).a;
        (radius * scale).max(1.0)
    }
}

/// Sampling.
impl Figure {
    /// Creates the sampler that suits the game.
    pub fn sampler(&self, viewport: Viewport, seed: u64, hidden: HiddenPoints) -> Box<dyn Sampler> {
        if let Mode::Empty = self.mode {
            return Box::new(MissingSampler);
        }
        if let Mode::Sequence(game) = &self.mode {
            let to_pixels = self.framing.to_pixels(viewport);
            return match game.sequence.kmer {
                Some(k) => Box::new(KmerSampler::new(game.clone(), k, to_pixels)),
                None => Box::new(SequenceSampler::new(game.clone(), to_pixels, seed)),
            };
        }

        let random_sampler = self.random_sampler(viewport, seed, hidden);
        match self.step_walker(seed) {
            Some(walker) => Box::new(StepSampler {
                walker,
                to_pixels: self.to_pixels(viewport),
                successor: random_sampler,
            }),
            None => random_sampler,
        }
    }

    /// The sampler for random choices, with or without obstacles.
    fn random_sampler(
        &self,
        viewport: Viewport,
        seed: u64,
        hidden: HiddenPoints,
    ) -> Box<dyn Sampler> {
        if let Some(game) = self.walked_game() {
            return match self.plotter(game, viewport) {
                Some(plotter) => block_sampler(game, plotter, seed),
                None => Box::new(MissingSampler),
            };
        }

        let picture = viewport.size.rect();
        let planar = Projection {
            to_pixels: self.framing.to_pixels(viewport),
            picture,
            hidden: HiddenPoints::Merge,
        };
        match &self.compiled {
            Compiled::Affine(system) => Box::new(StampSampler::new(system.clone(), planar, seed)),
            Compiled::Sweep(ends) => Box::new(SweepSampler::new(&ends[0], &ends[1], planar, seed)),
            Compiled::Mobius(system) => {
                let to_pixels = as_mobius(planar.to_pixels);
                Box::new(MobiusSampler::new(system.clone(), to_pixels, picture, seed))
            }
            Compiled::Julia(_) | Compiled::Formula(_) => unreachable!("these are always walked"),
            Compiled::Affine3d(system_3d) => {
                let projection = Projection {
                    to_pixels: self.to_pixels(viewport),
                    picture,
                    hidden,
                };
                Box::new(StampSampler::new(
                    system_3d.system.clone(),
                    projection,
                    seed,
                ))
            }
        }
    }

    /// How the points of a walked game get to the picture. `None` if none can.
    fn plotter(&self, game: &ForwardGame, viewport: Viewport) -> Option<Plotter> {
        if let Compiled::Julia(c) = self.compiled
            && !game.has_obstacles()
        {
            let view = JuliaView::new(c, self.options.rotation, self.options.wheel, viewport)?;
            if view.is_zoomed() || self.color_mode == ColorMode::Vertex {
                return Some(Plotter::Other(Box::new(view)));
            }
        }
        Some(Plotter::Affine(self.framing.to_pixels(viewport)))
    }

    /// The walker of step mode, before its first jump. `None` in any other mode.
    pub fn step_walker(&self, seed: u64) -> Option<StepWalker> {
        let Mode::Steps { game, start, picks } = &self.mode else {
            return None;
        };
        let system_3d = self.system_3d().map(|system_3d| system_3d.system.clone());
        Some(StepWalker::new(
            game.clone(),
            system_3d,
            *start,
            picks.clone(),
            seed,
        ))
    }
}

/// Tracing.
impl Figure {
    /// Finds how strongly the attractor touches each pixel of a strip of rows. A sweep and a formula
    /// cannot be traced.
    pub fn trace(&self, viewport: Viewport, strip: u32) -> TracedStrip {
        let rows = trace::strip_rows(strip, viewport.size);
        let width = viewport.size.width;
        let to_strip = self.to_strip(viewport, strip);
        let strengths = match &self.compiled {
            Compiled::Affine3d(system_3d) => {
                trace::affine(&system_3d.system, to_strip, width, rows)
            }
            Compiled::Affine(system) => trace::affine(system, to_strip.xy(), width, rows),
            Compiled::Mobius(system) => {
                return trace::limit_set(system, as_mobius(to_strip.xy()), width, rows.len());
            }
            Compiled::Julia(c) => trace::julia(*c, self.options.rotation, viewport, rows),
            Compiled::Sweep(_) | Compiled::Formula(_) => Vec::new(),
        };
        TracedStrip {
            strengths,
            ..TracedStrip::default()
        }
    }

    /// `None` unless the figure is 3D, and its surface can be traced in reasonable time in this
    /// viewport.
    pub fn surface_tracer(
        &self,
        viewport: Viewport,
        quality: SurfaceQuality,
    ) -> Option<SurfaceTracer> {
        let tracer = SurfaceTracer::new(&self.system_3d()?.system, quality)?;
        if tracer.can_trace(self.to_pixels(viewport), viewport.size.rect().max) {
            Some(tracer)
        } else {
            None
        }
    }

    /// The point that a view of a 3D figure rotates about, in world coordinates. It is at the
    /// view's center. In a close-up it has the depth of the nearest surface there, and otherwise
    /// that of the figure's center.
    pub fn pivot(&self, view: View) -> Option<Point3> {
        let system_3d = self.system_3d()?;
        let to_probe = self.to_pixels(Viewport {
            view: View {
                half_side: view.half_side / 2.0,
                ..view
            },
            size: Size {
                width: PIVOT_PROBE_SIDE,
                height: PIVOT_PROBE_SIDE,
            },
        });

        let is_close_up = CLOSE_UP_RATIO * view.half_side < system_3d.radius * system_3d.frame.unit;
        let mut depth = 0.0;
        if is_close_up
            && let Some(tracer) = SurfaceTracer::new(&system_3d.system, SurfaceQuality::Draft)
        {
            depth = tracer
                .nearest_depth(to_probe, PIVOT_PROBE_SIDE as usize)
                .unwrap_or(0.0);
        }

        // Invert `to_probe`, which scales all axes alike and flips y.
        let center = f64::from(PIVOT_PROBE_SIDE) / 2.0;
        let translation = to_probe.translation;
        let scale = to_probe.rows[0].x;
        let scaled = Point3::new(
            center - translation.x,
            translation.y - center,
            depth - translation.z,
        );
        Some(system_3d.to_world(scaled * (1.0 / scale)))
    }
}

/// Converts a map to pixels, which only scales, flips y and translates.
fn as_mobius(to_pixels: Affine) -> Mobius {
    Mobius::similarity(Point::new(to_pixels.a, 0.0), to_pixels.translation).mirrored()
}
