//! The circles of an Apollonian gasket, by Descartes' theorem.

use num_complex::Complex64 as C;

use super::pictures::View;

/// In pixels. The recursion ends at a circle that is smaller.
const MIN_RADIUS: f64 = 0.01;
/// A pixel counts as in a gap only if it is this many pixels clear of the gap's rim.
const GAP_MARGIN: f64 = 0.02;

/// The outer circle has a negative curvature.
#[derive(Clone, Copy)]
pub struct Gap {
    pub curvature: f64,
    pub center: C,
}

pub fn gap(center: C, radius: f64) -> Gap {
    let curvature = 1.0 / radius;
    Gap { curvature, center }
}

/// For each pixel of a picture, whether a circle passes through it, and whether it is wholly in a
/// gap.
pub struct Pixels {
    pub touched: Vec<bool>,
    pub in_gap: Vec<bool>,
}

/// The two circles that touch three others have curvatures that sum to twice theirs. So do the
/// products of curvature and center.
fn other_circle(three: [Gap; 3], known: Gap) -> Gap {
    let weighted = |each: Gap| each.center * each.curvature;
    let curvature = 2.0 * three.map(|each| each.curvature).iter().sum::<f64>() - known.curvature;
    let center = (2.0 * three.map(weighted).iter().sum::<C>() - weighted(known)) / curvature;
    Gap { curvature, center }
}

/// Whether the region between three circles may reach a view.
fn may_be_visible([a, b, c]: [Gap; 3], [x, y, half_side]: View) -> bool {
    let contact = |p: Gap, q: Gap| {
        (p.center * p.curvature + q.center * q.curvature) / (p.curvature + q.curvature)
    };
    let corners = [contact(a, b), contact(b, c), contact(c, a)];
    let size = (corners[0] - corners[1])
        .norm()
        .max((corners[0] - corners[2]).norm());
    (corners[0] - C::new(x, y)).norm() < 2.0 * (size + half_side)
}

/// `first` are four circles that all touch.
pub fn gasket_pixels(first: [Gap; 4], view: View, side: usize) -> Pixels {
    let mut pixels = Pixels {
        touched: vec![false; side * side],
        in_gap: vec![false; side * side],
    };
    let pixel_size = 2.0 * view[2] / side as f64;
    let [a, b, c, d] = first;
    for circle in first {
        pixels.add(circle, view, side);
    }

    let mut regions = vec![
        ([a, b, c], d),
        ([a, b, d], c),
        ([a, c, d], b),
        ([b, c, d], a),
    ];
    while let Some((three @ [a, b, c], known)) = regions.pop() {
        let new = other_circle(three, known);
        if may_be_visible(three, view) && 1.0 / new.curvature > MIN_RADIUS * pixel_size {
            pixels.add(new, view, side);
            regions.extend([([a, b, new], c), ([a, c, new], b), ([b, c, new], a)]);
        }
    }
    pixels
}

impl Pixels {
    fn add(&mut self, circle: Gap, [view_x, view_y, half_side]: View, side: usize) {
        let scale = side as f64 / (2.0 * half_side);
        let x = (circle.center.re - view_x) * scale + side as f64 / 2.0;
        let y = (view_y - circle.center.im) * scale + side as f64 / 2.0;
        let radius = scale / circle.curvature.abs();

        let is_outer = circle.curvature < 0.0;
        let reach = if is_outer { f64::INFINITY } else { radius };
        let range =
            |center: f64| (center - reach) as usize..((center + reach + 1.0) as usize).min(side);
        for row in range(y) {
            for column in range(x) {
                let dx = (column as f64 + 0.5 - x).abs();
                let dy = (row as f64 + 0.5 - y).abs();
                let nearest = (dx - 0.5).max(0.0).hypot((dy - 0.5).max(0.0));
                let farthest = (dx + 0.5).hypot(dy + 0.5);
                let depth = if is_outer {
                    nearest - radius
                } else {
                    radius - farthest
                };
                self.touched[row * side + column] |= nearest <= radius && radius <= farthest;
                self.in_gap[row * side + column] |= depth > GAP_MARGIN;
            }
        }
    }
}
