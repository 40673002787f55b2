//! Moves the camera of a 3D game.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::types::{KeyValues, Point3, from_js, to_js};
use crate::engine::Figure;
use crate::math::{normalize_degrees, number};
use crate::model::{self, Error, Key, Link};

/// Angles are rounded to this many degrees, which keeps floating-point error out of the link.
const ANGLE_PRECISION: f64 = 1e-12;
/// A view's center is rounded to this fraction of its half side.
const CENTER_PRECISION: f64 = 1e-5;

/// In degrees. A rising yaw moves the figure's front to the right, and a rising pitch moves it
/// down.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Camera {
    yaw: f64,
    pitch: f64,
}

impl From<model::Camera> for Camera {
    fn from(model::Camera { yaw, pitch }: model::Camera) -> Self {
        Self { yaw, pitch }
    }
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum SolidPart {
    Vertex,
    Edge,
    Face,
}

/// The nearest camera, other than the link's own, that looks straight at such a part of the link's
/// solid.
#[wasm_bindgen(js_name = cameraFacing)]
pub fn camera_facing(link: &str, part: Ts<SolidPart>) -> Result<Ts<Camera>, Error> {
    let link: Link = link.parse()?;
    let directions = match (link.game.solid(), from_js(part)) {
        (Some(solid), SolidPart::Vertex) => solid.vertices(),
        (Some(solid), SolidPart::Edge) => solid.edge_midpoints(),
        (Some(solid), SolidPart::Face) => solid.face_normals(),
        (None, _) => Vec::new(),
    };
    Ok(to_js(link.camera.snapped_to_nearest(&directions).into()))
}

/// The point to rotate about: the figure's nearest point in the middle of the view. A fitted view
/// has none.
#[wasm_bindgen(js_name = pivotOf)]
pub fn pivot_of(link: &str) -> Result<Option<Ts<Point3>>, Error> {
    let link: Link = link.parse()?;
    let Some(view) = link.view else {
        return Ok(None);
    };
    let figure = Figure::new(link.figure_spec(), 0.0)?;
    Ok(figure.pivot(view).map(|pivot| to_js(pivot.into())))
}

/// The changes that give a link this camera. With a pivot, they also move the view to keep that in
/// its center.
#[wasm_bindgen(js_name = cameraChanges)]
pub fn camera_changes(
    link: &str,
    camera: Ts<Camera>,
    pivot: Option<Ts<Point3>>,
) -> Result<Ts<KeyValues>, Error> {
    let link: Link = link.parse()?;
    let Camera { yaw, pitch } = from_js(camera);
    let camera = model::Camera {
        yaw: angle_for_link(yaw),
        pitch: angle_for_link(pitch),
    };
    let camera_text = number::format_list(&[camera.yaw, camera.pitch], ",");
    let mut changes = vec![(Key::Camera, camera_text)];

    if let (Some(view), Some(pivot)) = (link.view, pivot) {
        let rotation = camera.rotation(link.rotate);
        let center = rotation.apply_linear(from_js(pivot).into());
        let x = number::round_to(center.x, CENTER_PRECISION * view.half_side);
        let y = number::round_to(center.y, CENTER_PRECISION * view.half_side);
        changes.push((Key::View, number::format_list(&[x, y, view.half_side], ",")));
    }
    Ok(to_js(KeyValues::new(changes)))
}

/// An angle as a link has it.
fn angle_for_link(degrees: f64) -> f64 {
    number::round_to(normalize_degrees(degrees), ANGLE_PRECISION)
}
