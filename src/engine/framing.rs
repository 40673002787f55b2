//! Where a figure lies, and what follows from that: its default view and its zoom limit.

use super::local_frame::LocalFrame;
use super::viewport::{Size, Viewport};
use crate::math::{Affine, Point, Rect, number};
use crate::model::{Error, Key, View};

/// The default view is this many times as large as the figure.
pub(super) const MARGIN_FACTOR: f64 = 1.08;

/// A figure with a smaller half size than this, in local coordinates, is a single point.
const POINT_SIZE: f64 = 1e-6;

/// The default view's half side is at least this fraction of its center's coordinates, or its edges
/// would coincide after rounding to `f64`.
const MIN_RELATIVE_DEFAULT_HALF_SIDE: f64 = 1e-15;

/// The smallest half side, relative to the figure's coordinates. A pixel is then a few ulps of an
/// `f64` wide.
const MIN_RELATIVE_HALF_SIDE: f64 = 2e-13;

/// Every figure can be zoomed to this half side in local coordinates, however far it is from the
/// origin.
const ALWAYS_ALLOWED_HALF_SIDE: f64 = 1e-2;

/// With a smaller half side, the number of pixels per unit could overflow.
const MIN_ABSOLUTE_HALF_SIDE: f64 = 1e-304;

/// A figure's local coordinate system, and its bounding box there.
#[derive(Clone, Copy)]
pub struct Framing {
    pub frame: LocalFrame,
    /// What the default view shows, in local coordinates.
    pub extent: Rect,
}

impl Framing {
    /// The default view, which shows the whole figure in a picture of this size.
    pub fn default_view(&self, size: Size) -> View {
        let half_size = self.extent.half_size();
        let local_half_side = if half_size.max_norm() < POINT_SIZE {
            1.0
        } else {
            let to_fit_width = half_size.x / f64::from(size.width);
            let to_fit_height = half_size.y / f64::from(size.height);
            to_fit_width.max(to_fit_height) * size.shorter_side() * MARGIN_FACTOR
        };

        let center = self.frame.to_world(self.extent.center());
        let half_side = local_half_side * self.frame.unit;
        View {
            center,
            half_side: half_side.max(center.max_norm() * MIN_RELATIVE_DEFAULT_HALF_SIDE),
        }
    }

    /// The smallest half side that `f64` is precise enough to draw, rounded to about two digits.
    pub fn min_half_side(&self) -> f64 {
        let world_extent = Rect {
            min: self.frame.to_world(self.extent.min),
            max: self.frame.to_world(self.extent.max),
        };
        let limit = (MIN_RELATIVE_HALF_SIDE * world_extent.max_norm())
            .min(ALWAYS_ALLOWED_HALF_SIDE * self.frame.unit)
            .max(MIN_ABSOLUTE_HALF_SIDE);
        number::round_to(limit, limit / 10.0)
    }

    /// The viewport for `view`, or for the default view if there is none.
    pub fn viewport(&self, view: Option<View>, size: Size) -> Result<Viewport, Error> {
        self.check_view(view)?;
        let view = view.unwrap_or_else(|| self.default_view(size));
        Ok(Viewport { view, size })
    }

    /// Fails if the figure is too large for `f64`, or the view too small.
    pub fn check_view(&self, view: Option<View>) -> Result<(), Error> {
        let square = Size {
            width: 1,
            height: 1,
        };
        if !self.default_view(square).half_side.is_finite() {
            return Err(Error::for_key(
                Key::Points,
                "This figure reaches beyond the largest number. Use smaller `points`.",
            ));
        }

        if let Some(view) = view
            && view.half_side < self.min_half_side()
        {
            let message = format!(
                "This view is beyond the precision limit: its h is {}, and must be at least {}.",
                number::format(view.half_side),
                number::format(self.min_half_side())
            );
            return Err(Error::for_key(Key::View, message));
        }
        Ok(())
    }

    /// The map from local coordinates to pixels.
    pub(super) fn to_pixels(self, viewport: Viewport) -> Affine {
        let scale =
            viewport.size.shorter_side() / 2.0 * (self.frame.unit / viewport.view.half_side);
        let center = self.frame.to_local(viewport.view.center);
        let translation = viewport.size.rect().center() + Point::new(-center.x, center.y) * scale;
        Affine {
            a: scale,
            b: 0.0,
            c: 0.0,
            d: -scale,
            translation,
        }
    }
}
