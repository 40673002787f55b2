//! Games in space: what the shell draws of them, and how the camera is moved.

use wasm_bindgen::prelude::*;

use super::js::{array, maybe, object};
use crate::engine::Figure;
use crate::math::Point;
use crate::math::Point3;
use crate::math::number;
use crate::model::Camera;
use crate::model::polygon::Polygon;
use crate::model::{Error, Named};
use crate::model::{Key, Link};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type Camera = [yaw: number, pitch: number];
export type Point3 = [x: number, y: number, z: number];
export interface Space {
  solid: string | undefined;
  camera: Camera;
  /** Degrees a second. */
  spin: number;
  /** Whether its lit surface is traced, and owes nothing to the points. */
  isTraced: boolean;
  /** The keys whose controls are hidden. */
  idleKeys: string[];
  /** The vertices that each edge joins. */
  edges: [number, number][];
  /** How far each target is before the figure's center. */
  depths: number[];
}
"#;

/// Free points have no edges of their own. A few are all joined, and more are joined in their order.
fn edges(link: &Link) -> Vec<[usize; 2]> {
    match (
        link.game.solid(),
        link.game.polygon().map_or(0, Polygon::vertex_count),
    ) {
        (Some(solid), _) => solid.edges(),
        (None, count @ ..=5) => (0..count)
            .flat_map(|to| (0..to).map(move |from| [from, to]))
            .collect(),
        (None, count) => (0..count).map(|from| [from, (from + 1) % count]).collect(),
    }
}

/// For `Settings`.
pub fn details(link: &Link) -> JsValue {
    let (toward_viewer, center) = (link.camera.rotation(0.0).rows[2], link.game.center());
    maybe(link.game.is_3d().then(|| {
        // A solid has no ring to count steps round.
        let idle_keys = Key::PLANE_ONLY
            .into_iter()
            .chain([Key::N])
            .chain(link.game.solid().map(|_| Key::Ban));
        let places = link
            .game
            .polygon()
            .map(Polygon::target_positions)
            .unwrap_or_default();
        object([
            ("solid", link.game.solid().map(Named::name).into()),
            ("camera", array([link.camera.yaw, link.camera.pitch])),
            ("spin", link.spin.into()),
            ("isTraced", link.has_traced_surface().into()),
            ("idleKeys", array(idle_keys.map(Key::name))),
            ("edges", array(edges(link).into_iter().map(array))),
            (
                "depths",
                array(
                    places
                        .iter()
                        .map(|&place| (place - center).dot(toward_viewer)),
                ),
            ),
        ])
    }))
}

/// The nearest camera that looks along a solid's vertex, an edge or a face. From one that does so already, it is the next.
#[wasm_bindgen(js_name = cameraAlong, unchecked_return_type = "Camera")]
pub fn camera_along(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "'vertex' | 'edge' | 'face'")] part: &str,
) -> Result<JsValue, Error> {
    let link: Link = text.parse()?;
    let ways = match (link.game.solid(), part) {
        (Some(solid), "vertex") => solid.vertices(),
        (Some(solid), "edge") => solid.edge_midpoints(),
        (Some(solid), _) => solid.face_normals(),
        (None, _) => Vec::new(),
    };
    let Camera { yaw, pitch } = link.camera.nearest_of(&ways);
    Ok(array([yaw, pitch]))
}

/// The point to turn a view about: the figure's nearest in the middle of it.
#[wasm_bindgen(js_name = pivotOf, unchecked_return_type = "Point3 | undefined")]
pub fn pivot_of(text: &str) -> Result<JsValue, Error> {
    let link: Link = text.parse()?;
    let pivot = link
        .view
        .map(|view| Figure::new(link.figure_spec(), 0.0).map(|figure| figure.pivot(view)))
        .transpose()?;
    Ok(maybe(pivot.flatten().map(|pivot| array(pivot.to_array()))))
}

/// The changes, as `[key, value, …]`, that move a link's camera and keep a pivot in the middle of its view.
#[wasm_bindgen(js_name = afterTurn)]
pub fn after_turn(
    text: &str,
    yaw: f64,
    pitch: f64,
    #[wasm_bindgen(unchecked_param_type = "Point3 | []")] pivot: Vec<f64>,
) -> Result<Vec<String>, Error> {
    let link: Link = text.parse()?;
    let within_half_turn =
        |degrees: f64| number::round_to(degrees - 360.0 * (degrees / 360.0).round(), 1e-12);
    let camera = Camera {
        yaw: within_half_turn(yaw),
        pitch: within_half_turn(pitch),
    };
    let mut changes = vec![
        "camera".into(),
        number::format_list(&[camera.yaw, camera.pitch], ","),
    ];
    if let (Some(view), &[x, y, z]) = (link.view, &pivot[..]) {
        let center = camera
            .rotation(link.rotate)
            .apply_linear(Point3::new(x, y, z));
        let [x, y] =
            [center.x, center.y].map(|value| number::round_to(value, 1e-5 * view.half_side));
        changes.extend([
            "view".into(),
            number::format_list(&[x, y, view.half_side], ","),
        ]);
    }
    Ok(changes)
}

/// The `start` that is seen at a point, as deep as the link's own.
#[wasm_bindgen(js_name = startSeenAt)]
pub fn start_seen_at(text: &str, x: f64, y: f64) -> Result<String, Error> {
    let link: Link = text.parse()?;
    if !link.game.is_3d() {
        return Ok(number::format_list(&[x, y], ","));
    }
    let turn = link.camera.rotation(0.0);
    let depth = turn
        .apply_linear(link.start.unwrap_or(link.game.center()))
        .z;
    let step = 1e-4
        * link
            .view
            .map_or(Point::new(x, y).max_norm().max(1e-9), |view| view.half_side);
    Ok(number::format_list(
        &turn
            .apply_transpose(Point3::new(x, y, depth))
            .to_array()
            .map(|value| number::round_to(value, step)),
        ",",
    ))
}
