//! Parses a link into `Settings`.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::keys::unused_keys;
use super::mobius::Mobius;
use super::polygon::Polygon;
use super::rule::Rule;
use super::sequence::Sequence;
use super::space::Space;
use crate::model::look::ColorMode;
use crate::model::{self, Game, Link, Role};
use crate::web::sequence_files::attach_file;
use crate::web::types::{Family, Key, KeyValues, Point, Problem, View, from_js, points, to_js};

/// A parsed link. In a 3D game, every point is projected as the camera sees it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(hashmap_as_object)]
pub struct Settings {
    /// The canonical link.
    link: String,
    /// The link with only the keys that define the game.
    game: String,
    /// Links with the same `countsId` have the same counts, and differ only in how those are shown.
    counts_id: String,
    /// The text of each key that is not at its default.
    fields: KeyValues,
    /// The keys that have no use in this game. Their controls are hidden.
    unused_keys: Vec<Key>,
    warnings: Vec<String>,
    /// The bad values, which were left out.
    problems: Vec<Problem>,

    family: Family,
    /// The key that selects this kind of game. The polygon game has none.
    defining_key: Option<Key>,
    /// The name of the preset, if the game is one.
    preset: Option<&'static str>,
    /// How the game is played, in words.
    sentence: String,
    /// What each target or map is called in a sentence.
    target_names: Vec<String>,
    /// The number or letter of each target or map.
    target_labels: Vec<String>,
    /// The weight of each target. It is empty if the game does not take `weights`.
    weights: Vec<f64>,

    polygon: Option<Polygon>,
    /// A row for each map: its coefficients a to f, and then its weight.
    ifs: Option<Vec<Vec<f64>>>,
    /// A row for each map: its twelve coefficients, and then its weight.
    ifs3: Option<Vec<Vec<f64>>>,
    /// The constant of a Julia set.
    julia: Option<Point>,
    mobius: Option<Mobius>,
    /// The game's jump as a value of `map`, whether or not the link has that key.
    jump_formula: Option<String>,
    /// The knobs that a formula uses.
    knobs: Vec<Knob>,
    space: Option<Space>,
    sequence: Option<Sequence>,
    rule: Rule,
    holes: Vec<Hole>,
    cutout: Vec<Point>,
    /// The targets to avoid, ranked by distance from the walker: 1 is the nearest, and -1 the
    /// farthest.
    avoid: Vec<i32>,

    view: Option<View>,
    /// The speed of the endless zoom, in doublings a second. 0 is off.
    dive: f64,
    /// In degrees.
    rotate: f64,
    /// Whether the parts of the attractor that random play rarely reaches are drawn too.
    is_whole: bool,
    can_be_whole: bool,
    /// The number of points at which play ends: the link's count, or the length of its sequence.
    count: Option<f64>,
    /// The number of points in a still picture. Unlike `count`, it is limited by `step`.
    still_count: Option<f64>,
    /// In points a second.
    speed: Option<f64>,
    exposure: f64,
    gamma: f64,
    /// Whether the targets are marked on the figure.
    markers: bool,

    /// The walker's first position. It is set only in step mode.
    start: Option<Point>,
    /// The number of jumps at which step mode is paused.
    step: Option<f64>,
    picks: Vec<TargetPick>,
    /// The choices that name the goal of the target game. It is empty outside that game.
    goal: Vec<usize>,
}

#[derive(Serialize, Tsify)]
struct Hole {
    center: Point,
    radius: f64,
}

#[derive(Serialize, Tsify)]
struct Knob {
    key: Key,
    value: Point,
}

/// A choice that the user made in step mode. Jumps are counted from 1.
#[derive(Serialize, Tsify)]
struct TargetPick {
    jump: f64,
    target: usize,
}

/// Parses a link, and applies any changes to it. Bad values are left out, and are listed in
/// `problems`.
#[wasm_bindgen(js_name = readSettings)]
pub fn read_settings(link: &str, changes: Option<Ts<KeyValues>>) -> Ts<Settings> {
    let changes = changes.map_or(Vec::new(), |changes| from_js(changes).into_pairs());
    let (link, rejected) = Link::parse_lenient(link, changes);
    let problems = rejected
        .into_iter()
        .map(|value| Problem::new(&value.error, value.text));
    to_js(Settings::new(&attach_file(link), problems.collect()))
}

impl Settings {
    fn new(link: &Link, problems: Vec<Problem>) -> Self {
        let targets = || 0..link.game.target_count();
        let holes = link.obstacles.holes.iter().map(|hole| Hole {
            center: hole.center.into(),
            radius: hole.radius,
        });
        let used_knobs = link
            .knobs
            .iter()
            .filter(|knob| link.has_formula_with(knob.variable));
        let knobs = used_knobs.map(|knob| Knob {
            key: Key(knob.key),
            value: knob.value.into(),
        });
        let picks = link.picks.iter().map(|pick| TargetPick {
            jump: pick.jump as f64,
            target: pick.target,
        });

        Self {
            link: link.to_string(),
            game: link.to_string_with_keys(model::Key::defines_game),
            counts_id: counts_id(link),
            fields: KeyValues::new(link.form_fields()),
            unused_keys: unused_keys(link),
            warnings: warnings_to_show(link),
            problems,

            family: Family(model::Family::of(&link.game)),
            defining_key: link.game.kind().capabilities().defining_key.map(Key),
            preset: link.preset().map(|preset| preset.name),
            sentence: link.sentence(),
            target_names: targets().map(|target| target_name(link, target)).collect(),
            target_labels: targets().map(|target| link.target_label(target)).collect(),
            weights: targets()
                .filter_map(|target| Some(link.game.target_weights()?.of(target)))
                .collect(),

            polygon: Polygon::of(link),
            ifs: match &link.game {
                Game::Ifs(ifs) => Some(ifs.rows().collect()),
                _ => None,
            },
            ifs3: match &link.game {
                Game::Ifs3(ifs) => Some(ifs.rows().collect()),
                _ => None,
            },
            julia: match link.game {
                Game::Julia(constant) => Some(constant.into()),
                _ => None,
            },
            mobius: Mobius::of(&link.game),
            jump_formula: link.jump_formula(),
            knobs: knobs.collect(),
            space: Space::of(link),
            sequence: Sequence::of(link),
            rule: Rule::of(&link.game),
            holes: holes.collect(),
            cutout: points(link.obstacles.cutout.iter().copied()),
            avoid: link.obstacles.avoid.clone(),

            view: link.view.map(View::from),
            dive: link.dive,
            rotate: link.rotate,
            is_whole: link.is_whole(),
            can_be_whole: link.can_be_whole(),
            count: link.total_points().map(|count| count as f64),
            still_count: link.still_count().map(|count| count as f64),
            speed: link.speed,
            exposure: link.look.exposure,
            gamma: link.look.gamma,
            markers: link.has_markers,

            start: link.start.map(link.projection()).map(Point::from),
            step: link.step.map(|step| step as f64),
            picks: picks.collect(),
            goal: link.goal.clone(),
        }
    }
}

fn counts_id(link: &Link) -> String {
    let sampling_keys = link.to_string_with_keys(|key| key.role() != Role::Display);
    // When coloring by vertex, the counts record which of the user's colors each point has.
    let color_count = if link.look.color == ColorMode::Vertex {
        link.look.colors.len()
    } else {
        0
    };
    format!("{sampling_keys} {color_count} {}", link.is_whole())
}

/// The game's name for a target, with the target's letter in place of its number if it has one.
fn target_name(link: &Link, target: usize) -> String {
    let name = link.game.target_name(target);
    name.replace(&target.to_string(), &link.target_label(target))
}

fn warnings_to_show(link: &Link) -> Vec<String> {
    let mut warnings = link.warnings().to_vec();
    // The playground reports skipped letters beside the field for letters instead.
    if cfg!(playground)
        && let Some(sequence) = &link.sequence
        && let Some(skipped) = sequence.skipped_warning()
    {
        warnings.retain(|warning| *warning != skipped);
    }
    warnings
}
