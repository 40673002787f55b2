//! Where a figure lies, and so which views suit it.

use super::compile::frame::LocalFrame;
use super::viewport::{Size, Viewport};
use crate::math::number;
use crate::math::{Affine, Point, Rect};
use crate::model::Key;
use crate::model::{Error, View};

pub(super) const MARGIN: f64 = 1.08;
/// The smallest view, relative to the figure's coordinates. There a pixel is a few steps of an f64 wide.
const FINEST: f64 = 2e-13;

#[derive(Clone, Copy)]
pub struct Framing {
    pub frame: LocalFrame,
    /// What the default view shows, in the basis's coordinates.
    pub extent: Rect,
}

impl Framing {
    /// The view that shows the whole figure.
    pub fn fit(&self, size: Size) -> View {
        let half = self.extent.half_size();
        let needed =
            (half.x / f64::from(size.width)).max(half.y / f64::from(size.height)) * size.shorter();
        let center = self.frame.to_world(self.extent.center());
        // A lone point has no size of its own to fit.
        let half = if half.max_norm() < 1e-6 {
            1.0
        } else {
            needed * MARGIN
        } * self.frame.unit;
        View {
            center,
            half_side: half.max(center.max_norm() * 1e-15),
        }
    }

    /// The smallest half side that 64-bit numbers can still draw truly.
    pub fn min_half_side(&self) -> f64 {
        let reach = self
            .frame
            .to_world(self.extent.min)
            .max_norm()
            .max(self.frame.to_world(self.extent.max).max_norm());
        let finest = (FINEST * reach).min(1e-2 * self.frame.unit).max(1e-304);
        number::round_to(finest, finest / 10.0)
    }

    pub fn viewport(&self, view: Option<View>, size: Size) -> Result<Viewport, Error> {
        self.check_view(view)?;
        Ok(Viewport {
            view: view.unwrap_or_else(|| self.fit(size)),
            size,
        })
    }

    pub fn check_view(&self, view: Option<View>) -> Result<(), Error> {
        if !self
            .fit(Size {
                width: 1,
                height: 1,
            })
            .half_side
            .is_finite()
        {
            return Err(Error::for_key(
                Key::Points,
                "This figure reaches beyond the largest number. Use smaller `points`.",
            ));
        }
        match view {
            Some(View {
                half_side: half, ..
            }) if half < self.min_half_side() => Err(Error::for_key(
                Key::View,
                format!(
                    "This view is beyond the precision limit: its h is {}, and must be at least {}.",
                    number::format(half),
                    number::format(self.min_half_side())
                ),
            )),
            _ => Ok(()),
        }
    }

    /// From the basis's coordinates to pixels.
    pub(super) fn to_pixels(self, viewport: Viewport) -> Affine {
        let scale = viewport.size.shorter() / 2.0 * (self.frame.unit / viewport.view.half_side);
        let center = self.frame.to_local(viewport.view.center);
        let shift = viewport.size.rect().center() + Point::new(-center.x, center.y) * scale;
        Affine {
            a: scale,
            b: 0.0,
            c: 0.0,
            d: -scale,
            shift,
        }
    }
}
