//! From a link to its canonical text.

use std::fmt;

use crate::math::Point;
use crate::math::number::{format, format_amount, format_list};
use crate::model::Camera;
use crate::model::look::{Background, Look, Shade, hex};
use crate::model::obstacles::Obstacles;
use crate::model::polygon::{Polygon, Ratio, Shape};
use crate::model::rule::{Bans, NAMED_RULES, Rule, When};
use crate::model::{Game, Named, Pick};
use crate::model::{Key, Link};

/// Collects the keys that are not at their defaults.
#[derive(Default)]
struct Written(Vec<(Key, String)>);

impl Written {
    fn add(&mut self, key: Key, text: impl Into<String>) {
        self.0.push((key, text.into()));
    }

    fn add_if(&mut self, key: Key, text: Option<String>) {
        self.0.extend(text.map(|text| (key, text)));
    }

    fn list(&mut self, key: Key, items: impl IntoIterator<Item = String>) {
        let items: Vec<String> = items.into_iter().collect();
        self.add_if(key, (!items.is_empty()).then(|| items.join(";")));
    }

    fn changed<T: PartialEq>(
        &mut self,
        key: Key,
        value: T,
        default: T,
        text: impl Fn(T) -> String,
    ) {
        self.add_if(key, (value != default).then(|| text(value)));
    }

    fn named<T: Named>(&mut self, key: Key, value: T, default: T) {
        self.changed(key, value, default, |value| value.name().into());
    }

    fn polygon(&mut self, polygon: &Polygon) {
        let default = Polygon::default();
        match &polygon.shape {
            Shape::Regular(n) => {
                self.changed(Key::N, *n, default.vertex_count(), |n| n.to_string())
            }
            Shape::Points(points) => self.list(Key::Points, points.iter().map(point)),
            Shape::Solid(solid) => self.add(Key::Solid, solid.name()),
            Shape::Points3d(points) => self.list(
                Key::Points,
                points
                    .iter()
                    .map(|point| format_list(&point.to_array(), ",")),
            ),
        }
        self.changed(Key::Extra, polygon.extra, default.extra, |extra| {
            match (extra.center, extra.midpoints) {
                (true, true) => "center,midpoints".into(),
                (true, false) => "center".into(),
                (false, _) => "midpoints".into(),
            }
        });
        self.named(Key::Jump, polygon.jump, default.jump);
        self.changed(
            Key::R,
            &polygon.ratio,
            &default.ratio,
            |ratio| match ratio {
                Ratio::Touching => "opt".into(),
                Ratio::Given(ratios) => format_list(ratios.values(), ";"),
            },
        );
        self.changed(Key::Turn, &polygon.turn, &default.turn, |turns| {
            format_list(turns.values(), ";")
        });
        self.changed(
            Key::Weights,
            &polygon.weights,
            &default.weights,
            |weights| format_list(weights.values(), ";"),
        );
        self.rule(&polygon.rule);
        self.list(
            Key::Moves,
            polygon
                .moves
                .iter()
                .map(|one| format_list(&[one.ratio, one.turn, one.weight], ",")),
        );
        self.add_if(Key::Sweep, polygon.sweep.map(format));
        self.add_if(Key::Morph, polygon.morph.map(format));
    }

    fn rule(&mut self, rule: &Rule) {
        match (rule.named(), &rule.bans) {
            (Some(named), _) => {
                self.changed(Key::Rule, named, 0, |named| NAMED_RULES[named].name.into())
            }
            (None, Bans::Opposite) => self.add(Key::Rule, "no-opposite"),
            (None, Bans::Offsets(lists)) => self.add(Key::Ban, offsets(lists)),
        }
        if rule.named().is_none() {
            self.named(Key::When, rule.when, When::Always);
        }
        self.list(Key::Forbid, rule.forbid.iter().map(|word| joined(word)));
        self.list(Key::Odds, rule.odds.iter().map(|row| format_list(row, ",")));
    }

    fn look(&mut self, look: &Look) {
        let default = Look::default();
        self.named(Key::Color, look.color, default.color);
        self.named(Key::Palette, look.palette, default.palette);
        self.list(Key::Colors, look.colors.iter().map(|&color| hex(color)));
        self.named(Key::Theme, look.theme, default.theme);
        match look.background {
            Background::Auto => {}
            Background::Transparent(ground) => self.add(
                Key::Bg,
                ground.map_or("transparent".into(), |rgb| hex(rgb) + "00"),
            ),
            Background::Rgb(rgb) => self.add(Key::Bg, hex(rgb)),
        }
        self.changed(Key::Exposure, look.exposure, default.exposure, format);
        self.changed(Key::Gamma, look.gamma, default.gamma, format);
    }
}

fn point(point: &Point) -> String {
    format_list(&[point.x, point.y], ",")
}

fn picks(picks: &[Pick]) -> impl Iterator<Item = String> {
    picks.iter().scan(0, |previous, &Pick { jump, target }| {
        let is_next = std::mem::replace(previous, jump) + 1 == jump;
        Some(if is_next {
            target.to_string()
        } else {
            format!("{jump},{target}")
        })
    })
}

pub fn joined(numbers: &[impl ToString]) -> String {
    numbers
        .iter()
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(",")
}

fn offsets(lists: &[Vec<i32>]) -> String {
    lists
        .iter()
        .map(|list| joined(list))
        .collect::<Vec<_>>()
        .join(";")
}

impl Link {
    /// As `fields`, with the rule also spelled out as a ban and a when.
    pub(crate) fn form_fields(&self) -> Vec<(Key, String)> {
        let mut written = Written([self.implied_fields(), self.fields()].concat());
        written.add(
            Key::Ban,
            offsets(&self.game.rule().offsets(self.game.ring_size())),
        );
        written.named(Key::When, self.game.rule().when, When::Always);
        written.0
    }

    /// The canonical text of each key that is not at its default.
    pub(crate) fn fields(&self) -> Vec<(Key, String)> {
        let mut written = Written::default();
        match &self.game {
            Game::Polygon(polygon) => written.polygon(polygon),
            Game::Julia(c) => written.add(Key::Julia, point(c)),
            Game::Ifs(ifs) => {
                written.rule(&ifs.rule);
                written.list(Key::Ifs, ifs.rows().map(|row| format_list(&row, ",")));
            }
            Game::Ifs3(ifs) => {
                written.rule(&ifs.rule);
                written.list(Key::Ifs3, ifs.rows().map(|row| format_list(&row, ",")));
            }
        }
        let Obstacles {
            holes,
            cutout,
            avoid,
        } = &self.obstacles;
        written.list(
            Key::Hole,
            holes
                .iter()
                .map(|hole| format_list(&[hole.center.x, hole.center.y, hole.radius], ",")),
        );
        written.list(Key::Cutout, cutout.iter().map(point));
        written.list(Key::Avoid, (!avoid.is_empty()).then(|| joined(avoid)));
        self.write_sequence(&mut written.0);
        written.changed(Key::Camera, self.camera, Camera::DEFAULT, |camera| {
            format_list(&[camera.yaw, camera.pitch], ",")
        });
        written.changed(Key::Spin, self.spin, 0.0, format);
        written.named(Key::Shade, self.shade, Shade::Solid);
        written.changed(Key::Rotate, self.rotate, 0.0, format);
        written.add_if(
            Key::View,
            self.view.map(|view| format_list(&view.to_array(), ",")),
        );
        written.add_if(
            Key::Count,
            self.count.map(|count| format_amount(count as f64)),
        );
        written.add_if(Key::Seed, self.seed.map(|seed| seed.to_string()));
        written.add_if(
            Key::Whole,
            self.whole
                .map(|is_on| if is_on { "on" } else { "off" }.into()),
        );
        written.look(&self.look);
        let axes = if self.game.is_3d() { 3 } else { 2 };
        written.add_if(
            Key::Start,
            self.start
                .map(|start| format_list(&start.to_array()[..axes], ",")),
        );
        written.list(Key::Picks, picks(&self.picks));
        written.list(Key::Goal, self.goal.iter().map(usize::to_string));
        written.add_if(Key::Step, self.step.map(|step| step.to_string()));
        written.add_if(Key::Speed, self.speed.map(format_amount));
        written.add_if(Key::Markers, self.markers.then(|| "on".into()));
        written.add_if(Key::Bare, self.is_bare.then(|| "on".into()));
        written.list(Key::Controls, self.controls.iter().cloned());
        written.0
    }

    /// The canonical link, with only some of its keys.
    pub(crate) fn to_string_with_keys(&self, is_wanted: fn(Key) -> bool) -> String {
        let wanted = self.fields().into_iter().filter(|(key, _)| is_wanted(*key));
        wanted
            .map(|(key, text)| format!("{}={text}", key.name()))
            .collect::<Vec<_>>()
            .join("&")
    }
}

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_string_with_keys(|_| true))
    }
}
