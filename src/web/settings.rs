//! Links, as the controls and the viewer need them.

use wasm_bindgen::prelude::*;

use super::js::{self, array, css, maybe, object};
use super::sequence;
use crate::math::Point;
use crate::model::look::ColorMode;
use crate::model::{Error, Game, Named};
use crate::model::{Key, Link, Role};
use crate::paint::Colors;
use crate::picture::{self, Description};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type Point = [x: number, y: number];
export type View = [cx: number, cy: number, h: number];
/** `key` is empty where no one key is to blame. `text` is the value as it was typed.
 * `message` names link keys, and `labeled` the controls. */
export interface Problem { key: string; text: string; message: string; labeled: string }
export interface Polygon {
  vertices: Point[];
  /** These four have an item for each target. */
  markers: Point[];
  ratios: number[];
  turns: number[];
  weights: number[];
  /** The number of targets other than the center. */
  ring: number;
  moves: [ratio: number, turn: number, weight: number][];
  sweep: number | undefined;
  morph: number | undefined;
}
export interface Rule {
  /** The number of targets or maps other than a center. */
  ring: number;
  /** For each past choice, the offsets that it forbids, from 0 up. */
  banned: number[][];
  sentence: string;
  forbid: number[][];
  /** Empty while they are all 1. */
  odds: number[][];
}
export interface Settings {
  /** Canonical. */
  link: string;
  /** The part of the link that decides the counts, and the part that is just the game. */
  scene: string;
  game: string;
  /** The text of each key that is not at its default. */
  fields: Record<string, string | undefined>;
  warnings: string[];
  /** What was left out. */
  problems: Problem[];
  /** How the game is played, and what each target or map is called. */
  sentence: string;
  names: string[];
  /** What each is marked with: its number, or its letter. */
  marks: string[];
  sequence: Sequence | undefined;
  preset: string | undefined;
  polygon: Polygon | undefined;
  /** a, b, c, d, e, f and the odds of each map. */
  ifs: number[][] | undefined;
  ifs3: number[][] | undefined;
  /** Where this is set, every point in these settings is as the camera sees it. */
  space: Space | undefined;
  rule: Rule;
  holes: [x: number, y: number, radius: number][];
  cutout: Point[];
  avoid: number[];
  rotate: number;
  isWhole: boolean;
  canBeWhole: boolean;
  start: Point | undefined;
  picks: [jump: number, target: number][];
  goal: number[];
  step: number | undefined;
  julia: Point | undefined;
  view: View | undefined;
  /** For a still picture, which a step holds too. */
  stillCount: number | undefined;
  /** Where play ends: at the link's count, or with its sequence. */
  count: number | undefined;
  speed: number | undefined;
  exposure: number;
  gamma: number;
  markers: boolean;
}
"#;

fn game_details(link: &Link) -> (&'static str, JsValue) {
    match &link.game {
        Game::Julia(c) => ("julia", (*c).into()),
        Game::Ifs(ifs) => ("ifs", array(ifs.rows().map(array))),
        Game::Ifs3(ifs) => ("ifs3", array(ifs.rows().map(array))),
        Game::Polygon(polygon) => {
            let markers: Vec<Point> = polygon
                .target_positions()
                .into_iter()
                .map(link.projection())
                .collect();
            let corners = (0..polygon.ring_size())
                .filter(|&target| !polygon.is_midpoint(target))
                .map(|target| markers[target]);
            let vertices = if link.game.is_3d() {
                corners.collect()
            } else {
                polygon.vertices()
            };
            let each = |of: &dyn Fn(usize) -> f64| array((0..polygon.target_count()).map(of));
            let details = [
                (
                    "moves",
                    array(
                        polygon
                            .moves
                            .iter()
                            .map(|one| array([one.ratio, one.turn, one.weight])),
                    ),
                ),
                ("sweep", polygon.sweep.into()),
                ("morph", polygon.morph.into()),
                ("vertices", array(vertices)),
                ("markers", array(markers)),
                ("ring", polygon.ring_size().into()),
                ("ratios", each(&|target| polygon.ratio_of(target))),
                ("turns", each(&|target| polygon.turn.of(target))),
                ("weights", each(&|target| polygon.weights.of(target))),
            ];
            ("polygon", object(details))
        }
    }
}

fn rule_details(game: &Game) -> JsValue {
    let (rule, ring) = (game.rule(), game.ring_size());
    let offsets = |list: &Vec<bool>| array((0..list.len()).filter(|&offset| list[offset]));
    object([
        ("ring", ring.into()),
        (
            "banned",
            array(rule.banned_offsets(ring).iter().map(offsets)),
        ),
        ("sentence", rule.sentence(ring).into()),
        (
            "forbid",
            array(rule.forbid.iter().map(|word| array(word.iter().copied()))),
        ),
        (
            "odds",
            array(rule.odds.iter().map(|row| array(row.iter().copied()))),
        ),
    ])
}

fn scene(link: &Link) -> String {
    // Each point is told which of the user's colors it has, so their number matters to the play.
    let colors = if link.look.color == ColorMode::Vertex {
        link.look.colors.len()
    } else {
        0
    };
    format!(
        "{} {colors} {}",
        link.to_string_with_keys(|key| key.role() != Role::Display),
        link.is_whole()
    )
}

/// Reads a link with changes, given as `[key, value, …]`. What is bad is left out and listed.
#[wasm_bindgen(js_name = readSettings, unchecked_return_type = "Settings")]
pub fn read_settings(text: &str, changes: Vec<String>) -> JsValue {
    let (link, rejected) = Link::parse_lenient(text, js::pairs(&changes));
    let link = sequence::with_lent_file(link);
    let name_of = |target: usize| {
        link.game
            .target_name(target)
            .replace(&target.to_string(), &link.target_label(target))
    };
    let problems = rejected.iter().map(|rejected| {
        let (key, message) = (
            rejected.error.key().unwrap_or(""),
            rejected.error.to_string(),
        );
        object([
            ("key", key.into()),
            ("text", rejected.text.as_str().into()),
            ("message", message.into()),
            ("labeled", rejected.error.labeled().into()),
        ])
    });
    object([
        ("link", link.to_string().into()),
        ("scene", scene(&link).into()),
        ("game", link.to_string_with_keys(Key::defines_game).into()),
        (
            "fields",
            object(
                link.form_fields()
                    .into_iter()
                    .map(|(key, text)| (key.name(), text.into())),
            ),
        ),
        ("warnings", array(sequence::notices(&link))),
        ("problems", array(problems)),
        ("preset", link.preset().map(|preset| preset.name).into()),
        ("sentence", link.sentence().into()),
        ("names", array((0..link.game.target_count()).map(name_of))),
        (
            "unusedKeys",
            array(
                Key::ALL
                    .iter()
                    .filter(|(_, key)| !link.game.kind().uses(*key))
                    .map(|(name, _)| *name),
            ),
        ),
        (
            "marks",
            array((0..link.game.target_count()).map(|target| link.target_label(target))),
        ),
        ("sequence", sequence::details(&link)),
        (
            "picks",
            array(
                link.picks
                    .iter()
                    .map(|pick| array([pick.jump as f64, pick.target as f64])),
            ),
        ),
        ("goal", array(link.goal.iter().copied())),
        game_details(&link),
        ("space", super::space::details(&link)),
        ("view", maybe(link.view)),
        ("rule", rule_details(&link.game)),
        (
            "holes",
            array(
                link.obstacles
                    .holes
                    .iter()
                    .map(|hole| array([hole.center.x, hole.center.y, hole.radius])),
            ),
        ),
        ("cutout", array(link.obstacles.cutout.iter().copied())),
        ("avoid", array(link.obstacles.avoid.iter().copied())),
        ("rotate", link.rotate.into()),
        ("isWhole", link.is_whole().into()),
        ("canBeWhole", link.can_be_whole().into()),
        ("start", maybe(link.start.map(link.projection()))),
        ("step", link.step.map(|step| step as f64).into()),
        (
            "count",
            link.total_points().map(|count| count as f64).into(),
        ),
        (
            "stillCount",
            link.still_count().map(|count| count as f64).into(),
        ),
        ("speed", link.speed.into()),
        ("exposure", link.look.exposure.into()),
        ("gamma", link.look.gamma.into()),
        ("markers", link.markers.into()),
    ])
}

/// Whether an address has no key at all.
#[cfg(playground)]
#[wasm_bindgen(js_name = isBlank)]
pub fn is_blank(text: &str) -> bool {
    Link::is_blank(text)
}

/// What the controls call a key.
#[wasm_bindgen(js_name = labelOf)]
pub fn label_of(key: &str) -> String {
    Key::from_name(key).map_or("", Key::label).into()
}

/// Throws what drawing the link would.
#[wasm_bindgen(
    unchecked_return_type = "{ link: string; warnings: string[]; dimension?: { value: number; exact: boolean }; sequence?: { letters: number; skipped: number } }"
)]
pub fn describe(text: &str) -> Result<JsValue, Error> {
    let Description {
        link,
        warnings,
        dimension,
        sequence,
    } = picture::describe(&sequence::read_link(text)?)?;
    let sequence = sequence.map(|length| {
        (
            "sequence",
            object([
                ("letters", (length.letters as f64).into()),
                ("skipped", (length.skipped as f64).into()),
            ]),
        )
    });
    let dimension = dimension.map(|d| {
        (
            "dimension",
            object([("value", d.value.into()), ("exact", d.exact.into())]),
        )
    });
    Ok(object(
        [("link", link.into()), ("warnings", array(warnings))]
            .into_iter()
            .chain(dimension)
            .chain(sequence),
    ))
}

/// The background that a link is painted on, or is meant to be seen against, and the palette that `auto` stands for.
#[wasm_bindgen(
    unchecked_return_type = "{ color: string; isDark: boolean; isTransparent: boolean; palette: string }"
)]
pub fn backdrop(text: &str, is_dark_theme: bool) -> Result<JsValue, Error> {
    let colors = Colors::new(&text.parse::<Link>()?.look, js::theme(is_dark_theme));
    Ok(object([
        ("color", css(colors.background)),
        ("isDark", colors.is_dark().into()),
        ("isTransparent", (colors.background[3] == 0).into()),
        ("palette", colors.palette.name().into()),
    ]))
}
