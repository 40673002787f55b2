//! A parsed link: a game, and how to show it. `crate::link` reads and writes its text.

use std::sync::Arc;

use super::look::{Look, PaintStyle, Shade};
use super::obstacles::Obstacles;
use super::sequence::{Sequence, SequenceFile, Source};
use super::{Camera, FigureSpec, Game, Pick, View};
use crate::math::{Point, Point3};

/// A game, and how to show it.
///
/// Displaying it gives the canonical link: short, without defaults, and safe to paste into Markdown.
///
/// ```
/// let link: chaos_game::Link = "https://example.org/?N=5&R=50%&ban=0".parse()?;
/// assert_eq!(link.to_string(), "n=5&rule=no-repeat");
/// # Ok::<(), chaos_game::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub(crate) game: Game,
    pub(crate) obstacles: Obstacles,
    /// In place of the dice.
    pub(crate) sequence: Option<Sequence>,
    /// These three are for a game in space. The spin is in degrees a second.
    pub(crate) camera: Camera,
    pub(crate) spin: f64,
    pub(crate) shade: Shade,
    /// Degrees anticlockwise, of the finished figure.
    pub(crate) rotate: f64,
    /// Only where it is not as [`Self::is_whole`] would have it anyway.
    pub(crate) whole: Option<bool>,
    pub(crate) view: Option<View>,
    pub(crate) count: Option<u64>,
    pub(crate) seed: Option<u64>,
    pub(crate) look: Look,
    /// Where the point starts, in step mode.
    pub(crate) start: Option<Point3>,
    /// In the order of their jumps.
    pub(crate) picks: Vec<Pick>,
    /// The address of the small copy that the target game aims for, or empty.
    pub(crate) goal: Vec<usize>,
    /// The jump at which a live figure is held.
    pub(crate) step: Option<u64>,
    /// Points a second on a live figure, or flat out.
    pub(crate) speed: Option<f64>,
    pub(crate) markers: bool,
    /// The playground shows only the figure, for an `<iframe>`.
    pub(crate) is_bare: bool,
    /// Those that such a figure has.
    pub(crate) controls: Vec<String>,
    pub(crate) warnings: Vec<String>,
}

impl Link {
    pub(crate) fn from_game(game: Game, warnings: Vec<String>) -> Self {
        Self {
            game,
            obstacles: Obstacles::default(),
            sequence: None,
            camera: Camera::DEFAULT,
            spin: 0.0,
            shade: Shade::Solid,
            rotate: 0.0,
            whole: None,
            view: None,
            count: None,
            seed: None,
            look: Look::default(),
            start: None,
            picks: Vec::new(),
            goal: Vec::new(),
            step: None,
            speed: None,
            markers: false,
            is_bare: false,
            controls: Vec::new(),
            warnings,
        }
    }

    /// What was ignored in reading the link, such as a misspelled key.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Whether the picture shows every pixel that the figure touches, however rarely play lands there.
    pub(crate) fn is_whole(&self) -> bool {
        self.whole.unwrap_or(
            self.game.kind().capabilities().is_whole_by_default
                && self.is_finished()
                && self.can_be_whole(),
        )
    }

    /// Whether it asks for the figure, and not for some of its points.
    pub(crate) fn is_finished(&self) -> bool {
        self.still_count().is_none() && self.start.is_none()
    }

    /// Where the camera shows each point of the game, before `rotate`.
    pub(crate) fn projection(&self) -> impl Fn(Point3) -> Point {
        let turn = self.game.is_3d().then(|| self.camera.rotation(0.0));
        move |point| turn.map_or(point, |turn| turn.apply_linear(point)).xy()
    }

    /// Whether it is painted as a lit surface.
    pub(crate) fn is_lit(&self) -> bool {
        self.game.is_3d() && self.shade == Shade::Solid
    }

    /// Whether that surface is the whole figure's, and not just that of the points that were played.
    pub(crate) fn has_traced_surface(&self) -> bool {
        self.is_lit() && (self.is_finished() || self.is_whole())
    }

    pub(crate) fn can_be_whole(&self) -> bool {
        self.obstacles.is_empty()
            && self.sequence.is_none()
            && self
                .game
                .polygon()
                .is_none_or(|polygon| polygon.sweep.is_none())
    }

    /// How many points a still picture has, unless it is played until it is steady.
    pub(crate) fn still_count(&self) -> Option<u64> {
        self.count
            .or(self.step)
            .into_iter()
            .chain(self.total_points())
            .min()
    }

    pub(crate) fn warn(&mut self, warning: String) {
        self.warnings.push(warning);
    }

    pub(crate) fn figure_spec(&self) -> FigureSpec<'_> {
        FigureSpec {
            game: &self.game,
            obstacles: &self.obstacles,
            sequence: self.sequence.as_ref(),
            camera: self.camera,
            rotate: self.rotate,
            color_mode: self.look.color,
            custom_colors: self.look.colors.len(),
            start: self.start,
            picks: &self.picks,
            count: self.count,
            step: self.step,
        }
    }

    pub(crate) fn paint_style(&self) -> PaintStyle {
        if self.is_lit() {
            PaintStyle::Lit
        } else if self.is_whole() {
            PaintStyle::Whole
        } else if self.is_kmer_grid() {
            PaintStyle::KmerGrid
        } else {
            PaintStyle::Density
        }
    }

    /// Whether its counts are those of square cells, which are neither drawn as dots nor smoothed.
    pub(crate) fn is_kmer_grid(&self) -> bool {
        self.sequence
            .as_ref()
            .is_some_and(|sequence| sequence.kmer.is_some())
    }

    /// Where play ends, if that is fixed: at the count, or with the sequence.
    pub(crate) fn total_points(&self) -> Option<u64> {
        self.sequence
            .as_ref()
            .and_then(|sequence| sequence.jumps(self.count).ok())
            .or(self.count)
    }

    /// Gives a link that names a file the file itself, if `find` has one of that name.
    pub(crate) fn with_file(mut self, find: &dyn Fn(&str) -> Option<Arc<SequenceFile>>) -> Self {
        if let Some(sequence) = &mut self.sequence
            && let Source::File(name, file) = &mut sequence.source
        {
            *file = find(name);
            self.warnings.extend(sequence.skipped_warning());
        }
        self
    }
}
