//! What a worker tells the main thread about a scene that it has compiled.

use std::ops::Range;

use serde::Serialize;
use tsify::Tsify;

use super::scheduler::SchedulerConfig;
use crate::engine::{INITIAL_POINTS, Sampler};
use crate::picture::{self, Scene};
use crate::web::types::{Rect, Rows, View};
use crate::web::view::Framing;

/// A scene's geometry, its cost, and how it is split among the workers.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Layout {
    /// The link's view, or the fitted view if it has none.
    view: View,
    framing: Framing,
    /// The deepest zoom that floating-point precision allows.
    min_half_side: f64,
    /// The figure's bounds, in the game's coordinates.
    extent: Rect,
    /// Whether the rule has states from which play must halt. They are never entered.
    has_dead_ends: bool,
    /// Whether no point can land in this view.
    is_empty: bool,
    /// Whether the picture is a traced surface.
    is_traced: bool,
    /// Roughly how many times as long a point takes as in the fastest games.
    cost: f64,
    /// How many points to play if the link has no count. Undefined means until the picture is
    /// steady.
    default_count: Option<f64>,
    /// How many points can be played before the sampler stops to plan the rest.
    initial_points: f64,
    /// Worker `i` owns band `i`. There may be more workers than bands.
    bands: Vec<Rows>,
    scheduler_config: SchedulerConfig,
}

impl Layout {
    pub fn new(scene: &Scene, sampler: &dyn Sampler, rows: Range<u32>, workers: u32) -> Self {
        let framing = scene.figure.framing;
        let bands = scene.bands(sampler, rows, workers);
        Self {
            view: scene.viewport.view.into(),
            framing: framing.into(),
            min_half_side: framing.min_half_side(),
            extent: Rect {
                min: framing.frame.to_world(framing.extent.min).into(),
                max: framing.frame.to_world(framing.extent.max).into(),
            },
            has_dead_ends: scene.figure.has_dead_ends,
            is_empty: sampler.is_empty(),
            is_traced: scene.planes.surface,
            cost: scene.cost(sampler) as f64,
            default_count: scene.default_count(sampler).map(|count| count as f64),
            initial_points: INITIAL_POINTS as f64,
            bands: bands.into_iter().map(Rows::from).collect(),
            scheduler_config: picture::SchedulerConfig::new(scene, sampler).into(),
        }
    }
}
