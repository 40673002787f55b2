//! Plans an endless zoom, and gives the view at any depth of it.
//!
//! The view zooms about a point around which the figure is self-similar. Once all of it is near
//! enough to that point, it loops over one period of the similarity. A depth is the base-2
//! logarithm of the magnification, counted from the link's own view.

use crate::engine::{Figure, SimilarityCenter, Size, Viewport};
use crate::math::{Point, Rect, complex, normalize_degrees, number};
use crate::model::{Error, Key, Link, View};

/// The center is chosen in this middle part of the view, and among this many.
const SEARCH_FRACTION: f64 = 0.95;
const MAX_CENTERS: usize = 12;
/// A center is judged by tracing pictures of this size, at these fractions of its period.
const PROBE_SIZE: Size = Size {
    width: 32,
    height: 32,
};
const PROBE_PHASES: [f64; 2] = [0.0, 0.5];
/// A center's score is divided by 1 plus this times its period, since a long loop is a large file.
const PERIOD_PENALTY: f64 = 0.03;

/// A loop is at least this deep, so that it does not look like a stutter.
const MIN_PERIOD: f64 = 1.0;
/// If the similarity turns, the view must turn with it. So a loop repeats the similarity until the
/// remaining turn is slow, or the loop is this deep.
const MAX_PERIOD: f64 = 8.0;
const SLOW_DEGREES_PER_DOUBLING: f64 = 15.0;

/// With `color=vertex` the hue settles as the view shrinks. By this magnification of the whole
/// figure, it no longer changes from one loop to the next.
const MIN_LOOP_MAGNIFICATION: f64 = 128.0;
/// In degrees. It keeps floating-point error out of `rotate`.
const ANGLE_PRECISION: f64 = 1e-6;

#[derive(Clone, Copy, Debug)]
pub struct Dive {
    /// The link's `view` and `rotate`, at depth 0.
    pub view: View,
    pub rotate: f64,
    /// The point that holds still in the picture, in the coordinates of `view`.
    pub center: Point,
    /// The depth at which the loop starts, and how much deeper it ends.
    pub loop_start: f64,
    pub period: f64,
    /// What is added to `rotate` in each period.
    pub degrees_per_period: f64,
}

impl Dive {
    /// The dive from a link's view, in a picture of this shape. It fails if there is none.
    pub fn new(link: &Link, size: Size) -> Result<Self, Error> {
        if let Some(requirement) = link.unmet_dive_requirement() {
            let message = format!("An endless zoom needs {requirement}.");
            return Err(Error::for_key(Key::Dive, message));
        }
        let figure = Figure::new(link.figure_spec(), 0.0)?;

        // The choice is made in a square, so that a clip of any shape dives where the screen does.
        let square = figure.framing.viewport(link.view, PROBE_SIZE)?;
        let reach = SEARCH_FRACTION * square.view.half_side;
        let search_area = Rect::centered(square.view.center, Point::new(reach, reach));
        let viewport = figure.framing.viewport(link.view, size)?;

        let mut best: Option<(f64, Self)> = None;
        for center in figure.similarity_centers(search_area, MAX_CENTERS) {
            let dive = Self::toward(center, &figure, viewport, link.rotate);
            let score = Self::toward(center, &figure, square, link.rotate).score(&figure);
            let is_best = best.is_none_or(|(best_score, _)| score > best_score);
            if is_best && dive.end_half_side() >= figure.framing.min_half_side() {
                best = Some((score, dive));
            }
        }

        let message = if link.view.is_some() {
            "No place in this view repeats itself exactly, so there is no endless zoom from here."
        } else {
            "No place in this figure repeats itself exactly, so it has no endless zoom."
        };
        let (_, dive) = best.ok_or(Error::for_key(Key::Dive, message))?;
        Ok(dive)
    }

    fn toward(center: SimilarityCenter, figure: &Figure, viewport: Viewport, rotate: f64) -> Self {
        let Viewport { view, size } = viewport;
        let half_diagonal = size.rect().half_size().length() / viewport.pixels_per_unit();
        let farthest_pixel = (center.point - view.center).length() + half_diagonal;
        let whole_half_side = figure.framing.default_view(size).half_side;
        let to_be_near = farthest_pixel / center.radius;
        let to_settle_hue = MIN_LOOP_MAGNIFICATION * view.half_side / whole_half_side;

        let (period, degrees_per_period) = choose_loop(center.factor);
        Self {
            view,
            rotate,
            center: center.point,
            loop_start: libm::log2(to_be_near.max(to_settle_hue).max(1.0)),
            period,
            degrees_per_period,
        }
    }

    /// The `view` and the `rotate` of the picture at any depth. Those past the first loop are given
    /// as their equals within it.
    pub fn at_depth(&self, depth: f64) -> (View, f64) {
        let whole_loops = ((depth - self.loop_start) / self.period).floor().max(0.0);
        self.unwrapped_at(depth - whole_loops * self.period)
    }

    fn unwrapped_at(&self, depth: f64) -> (View, f64) {
        let turn = self.degrees_per_period * depth / self.period;
        let rotate = number::round_to(self.rotate + turn, ANGLE_PRECISION);

        // `rotate` turns the figure about the origin, so the view follows the center.
        let rotation = Point::from_degrees(rotate - self.rotate);
        let scale = libm::pow(2.0, -depth);
        let view = View {
            center: self.center.complex_mul(rotation) + (self.view.center - self.center) * scale,
            half_side: self.view.half_side * scale,
        };
        (view, rotate)
    }

    fn end_half_side(&self) -> f64 {
        let (view, _) = self.unwrapped_at(self.loop_start + self.period);
        view.half_side
    }

    /// How much there is to see in the loop: the length of the figure's outline, in small pictures.
    fn score(&self, figure: &Figure) -> f64 {
        // `figure` is compiled for the link's own `rotate`.
        let unturned = Self {
            degrees_per_period: 0.0,
            ..*self
        };
        let outline_at = |phase: f64| {
            let (view, _) = unturned.unwrapped_at(self.loop_start + phase * self.period);
            let size = PROBE_SIZE;
            outline_length(&figure.trace(Viewport { view, size }, 0).strengths)
        };
        let total: usize = PROBE_PHASES.into_iter().map(outline_at).sum();
        total as f64 / (1.0 + PERIOD_PENALTY * self.period)
    }
}

/// The number of pairs of neighboring pixels of which one is touched, and the other is not.
fn outline_length(strengths: &[u8]) -> usize {
    let width = PROBE_SIZE.width as usize;
    let differs = |&(a, b): &(&u8, &u8)| (*a == 0) != (*b == 0);
    let rows = strengths.chunks(width);
    let across = rows.flat_map(|row| row.iter().zip(&row[1..]));
    let down = strengths.iter().zip(strengths.iter().skip(width));
    across.chain(down).filter(differs).count()
}

/// The depth of a loop made of repeats of a similarity, and the turn in degrees that undoes theirs.
fn choose_loop(factor: Point) -> (f64, f64) {
    let depth = -libm::log2(factor.length());
    let degrees = complex::arg(factor).to_degrees();
    let loop_of = |repeats: u32| {
        let repeats = f64::from(repeats);
        (depth * repeats, normalize_degrees(-degrees * repeats))
    };
    let turn_rate = |(period, turn): (f64, f64)| turn.abs() / period;

    // The tolerance keeps rounding from adding a repeat where one is exactly enough.
    let fewest = (MIN_PERIOD / depth - 1e-9).ceil() as u32;
    let most = (MAX_PERIOD / depth + 1e-9) as u32;
    let mut best = loop_of(fewest);
    for other in (fewest..=most).map(loop_of) {
        if turn_rate(best) > SLOW_DEGREES_PER_DOUBLING && turn_rate(other) < turn_rate(best) {
            best = other;
        }
    }
    best
}

#[cfg(all(test, native))]
mod tests;
