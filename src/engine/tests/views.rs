//! Zooming and rotating a view.

use super::support::{SIZE, figure_of, portable_test};
use crate::engine::Viewport;
use crate::math::{Point, Point3};
use crate::model::View;

const MIN_HALF_SIDE: f64 = 1e-13;
const DEFAULT_HALF_SIDE: f64 = 1.0;

const DEEP_ZOOM: Viewport = Viewport {
    view: View {
        center: Point::new(0.3, -0.2),
        half_side: 2e-9,
    },
    size: SIZE,
};

#[portable_test]
fn a_gesture_keeps_the_point_under_the_pointer() {
    // `from` is 20 pixels right of the center and 10 above it. The half side is 50.5 pixels.
    let from = Point::new(95.0, 40.5);
    let to = Point::new(20.0, 90.0);
    let grabbed = DEEP_ZOOM.view.center + Point::new(20.0, 10.0) * (2e-9 / 50.5);

    let view = DEEP_ZOOM.after_gesture(from, to, 8.0, MIN_HALF_SIDE, DEFAULT_HALF_SIDE);

    let viewport = Viewport { view, size: SIZE };
    assert!((viewport.to_pixel(grabbed) - to).length() < 0.1);
    assert_eq!(view.half_side, 2.5e-10);
}

#[portable_test]
fn a_gesture_stops_at_the_zoom_limit() {
    let pointer = Point::new(95.0, 40.5);
    let view = DEEP_ZOOM.after_gesture(pointer, pointer, 1e9, MIN_HALF_SIDE, DEFAULT_HALF_SIDE);
    assert_eq!(view.half_side, MIN_HALF_SIDE);
}

#[portable_test]
fn a_close_up_rotates_about_the_surface_and_a_wide_view_about_the_center() {
    let cube = figure_of("solid=cube&camera=0,0");
    let center = Point::new(0.1, 0.2);
    let front_face_depth = 1.0 / 3f64.sqrt();

    for (half_side, depth) in [(1e-6, front_face_depth), (1.0, 0.0)] {
        let pivot = cube.pivot(View { center, half_side }).unwrap();
        let expected = Point3::new(center.x, center.y, depth);
        assert!((pivot - expected).length() < 0.1 * half_side, "{pivot:?}");
    }
}
