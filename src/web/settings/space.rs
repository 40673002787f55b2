//! The part of `Settings` for a 3D game.

use serde::Serialize;
use tsify::Tsify;

use crate::model::polygon::Polygon;
use crate::model::{Game, Link, Named};
use crate::web::camera::Camera;

/// Up to this many free points are all joined to each other. More are joined in a loop, in their
/// order.
const MAX_FULLY_JOINED_POINTS: usize = 5;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Space {
    /// The name of the Platonic solid, if the game is played on one.
    solid: Option<&'static str>,
    camera: Camera,
    /// In degrees a second.
    spin: f64,
    /// Whether the picture is a traced surface, which does not depend on the points that are
    /// played.
    is_traced: bool,
    edges: Vec<Edge>,
    /// How much nearer to the camera each target is than the game's center.
    depths: Vec<f64>,
}

/// The indices of the two vertices that an edge joins.
#[derive(Serialize, Tsify)]
struct Edge {
    from: usize,
    to: usize,
}

impl Space {
    /// Returns `None` for a 2D game.
    pub fn of(link: &Link) -> Option<Self> {
        if !link.game.is_3d() {
            return None;
        }
        Some(Self {
            solid: link.game.solid().map(Named::name),
            camera: link.camera.into(),
            spin: link.spin,
            is_traced: link.has_traced_surface(),
            edges: edges(&link.game),
            depths: target_depths(link),
        })
    }
}

fn edges(game: &Game) -> Vec<Edge> {
    if let Some(solid) = game.solid() {
        let pairs = solid.edges().into_iter();
        return pairs.map(|[from, to]| Edge { from, to }).collect();
    }

    let count = game.polygon().map_or(0, Polygon::vertex_count);
    if count <= MAX_FULLY_JOINED_POINTS {
        let edges_to = |to| (0..to).map(move |from| Edge { from, to });
        (0..count).flat_map(edges_to).collect()
    } else {
        let edge_from = |from| Edge {
            from,
            to: (from + 1) % count,
        };
        (0..count).map(edge_from).collect()
    }
}

fn target_depths(link: &Link) -> Vec<f64> {
    let Some(polygon) = link.game.polygon() else {
        return Vec::new();
    };
    let [_, _, toward_camera] = link.camera.rotation(0.0).rows;
    let center = link.game.center();
    polygon
        .target_positions()
        .into_iter()
        .map(|position| (position - center).dot(toward_camera))
        .collect()
}
