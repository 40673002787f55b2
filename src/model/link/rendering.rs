//! What a link's keys imply for rendering: how many points to plot, and how to paint them.

use super::Link;
use crate::math::{Point, Point3};
use crate::model::FigureSpec;
use crate::model::look::{PaintStyle, Shade};

impl Link {
    /// The parts of this link that the engine needs.
    pub(crate) fn figure_spec(&self) -> FigureSpec<'_> {
        FigureSpec {
            game: &self.game,
            obstacles: &self.obstacles,
            knobs: &self.knobs,
            sequence: self.sequence.as_ref(),
            camera: self.camera,
            rotate: self.rotate,
            color_mode: self.look.color,
            custom_color_count: self.look.colors.len(),
            start: self.start,
            picks: &self.picks,
            count: self.count,
            step: self.step,
        }
    }

    /// The projection of the game's points onto the picture plane, before `rotate` is applied.
    pub(crate) fn projection(&self) -> impl Fn(Point3) -> Point {
        let is_3d = self.game.is_3d();
        let rotation = self.camera.rotation(0.0);
        move |point| {
            if is_3d {
                rotation.apply_linear(point).xy()
            } else {
                point.xy()
            }
        }
    }

    /// The number of points after which the game ends, because of `count` or the end of the
    /// sequence.
    pub(crate) fn total_points(&self) -> Option<u64> {
        if let Some(sequence) = &self.sequence
            && let Ok(jump_count) = sequence.jump_count(self.count)
        {
            return Some(jump_count);
        }
        self.count
    }

    /// The number of points in a still picture. `None` if it is played until it is steady.
    pub(crate) fn still_count(&self) -> Option<u64> {
        let requested = self.count.or(self.step);
        match (requested, self.total_points()) {
            (Some(requested), Some(total)) => Some(requested.min(total)),
            (requested, total) => requested.or(total),
        }
    }

    /// Whether the link asks for the attractor itself, rather than for particular points of the
    /// game.
    fn shows_attractor(&self) -> bool {
        self.still_count().is_none() && self.start.is_none()
    }

    /// Whether the picture shows every pixel that the attractor touches, however rarely points land
    /// there.
    pub(crate) fn is_whole(&self) -> bool {
        self.whole.unwrap_or_else(|| {
            let capabilities = self.game.kind().capabilities();
            capabilities.is_whole_by_default && self.shows_attractor() && self.can_be_whole()
        })
    }

    /// Whether the attractor can be traced without sampling, as `whole` requires.
    pub(crate) fn can_be_whole(&self) -> bool {
        let has_sweep = self
            .game
            .polygon()
            .is_some_and(|polygon| polygon.sweep.is_some());
        let has_map = !self.game.map().is_empty();
        let is_traceable = !has_sweep && !has_map && self.game.why_untraceable().is_none();
        is_traceable && self.obstacles.is_empty() && self.sequence.is_none()
    }

    /// Whether the figure is painted as a lit surface.
    pub(crate) fn is_lit(&self) -> bool {
        self.game.is_3d() && self.shade == Shade::Solid
    }

    /// Whether the lit surface is traced from the attractor, rather than built from the plotted
    /// points.
    pub(crate) fn has_traced_surface(&self) -> bool {
        self.is_lit() && (self.shows_attractor() || self.is_whole())
    }

    /// Whether the counts are those of a grid of k-mers, whose square cells are neither smoothed
    /// nor drawn as dots.
    pub(crate) fn is_kmer_grid(&self) -> bool {
        self.sequence
            .as_ref()
            .is_some_and(|sequence| sequence.kmer.is_some())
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
}
