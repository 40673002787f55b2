//! Links: the one form in which a figure is typed, stored and shared. docs/links.md is the reference.

mod digits;
mod fields;
#[cfg(any(site, test))]
mod follow;
#[cfg(any(site, test))]
mod follow_sequence;
mod formula;
mod key;
mod lists;
pub mod number;
mod pairs;
mod read;
mod read_lesson;
mod read_look;
mod read_obstacles;
mod read_polygon;
mod read_rule;
mod read_sequence;
mod read_space;
#[cfg(any(site, test))]
mod salvage;
mod spelling;
#[cfg(test)]
mod tests;
mod write;
mod write_sequence;

pub use key::Key;
#[cfg(site)]
pub use key::Role;
pub use spelling::excerpt;

use std::sync::LazyLock;

use super::look::{Look, Shade};
use super::obstacles::Obstacles;
use super::presets::{PRESETS, Preset};
use super::sequence::Sequence;
use super::space::{Camera, Point3};
use super::{Error, Game, Pick, View};
use fields::Fields;

/// A game, and how to show it.
///
/// Displaying it gives the canonical link: short, without defaults, and safe to paste into Markdown.
///
/// ```
/// let link: chaos_game::Link = "https://example.org/?N=5&R=50%&ban=0".parse()?;
/// assert_eq!(link.to_string(), "n=5&rule=no-repeat");
/// # Ok::<(), chaos_game::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub(crate) game: Game,
    pub(crate) obstacles: Obstacles,
    /// In place of the dice.
    pub(crate) sequence: Option<Sequence>,
    /// These three are for a game in space. The spin is in degrees a second.
    pub(crate) camera: Camera,
    pub(crate) spin: f64,
    shade: Shade,
    /// Degrees anticlockwise, of the finished figure.
    pub(crate) rotate: f64,
    /// Only where it is not as [`Self::is_whole`] would have it anyway.
    whole: Option<bool>,
    pub(crate) view: Option<View>,
    pub(crate) count: Option<u64>,
    pub(crate) seed: Option<u64>,
    pub(crate) look: Look,
    /// Where the point starts, in step mode.
    pub(crate) start: Option<Point3>,
    /// In the order of their jumps.
    pub(crate) picks: Vec<Pick>,
    /// The address of the small copy that the target game aims for, or empty.
    pub(crate) goal: Vec<usize>,
    /// The jump at which a live figure is held.
    pub(crate) step: Option<u64>,
    /// Points a second on a live figure, or flat out.
    pub(crate) speed: Option<f64>,
    pub(crate) markers: bool,
    /// The playground shows only the figure, for an `<iframe>`.
    pub(crate) is_bare: bool,
    /// Those that such a figure has.
    pub(crate) controls: Vec<String>,
    warnings: Vec<String>,
}

impl std::str::FromStr for Link {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::with_changes(text, &[])
    }
}

impl Link {
    /// Reads a link and changes some of its keys. An empty value puts a key back to its default.
    pub(crate) fn with_changes(text: &str, changes: &[(String, String)]) -> Result<Self, Error> {
        Self::from_pairs(&pairs::split(text)?, changes)
    }

    fn from_pairs(pairs: &[(String, String)], changes: &[(String, String)]) -> Result<Self, Error> {
        let mut fields = Fields::default();
        fields.overlay(pairs)?;
        if !changes.is_empty() {
            pairs::check_length(changes.iter().map(|(_, value)| value.len()).sum())?;
            fields.change(changes)?;
        }
        read::link(fields)
    }

    pub(crate) fn of_game(game: Game, warnings: Vec<String>) -> Self {
        Self {
            game,
            obstacles: Obstacles::default(),
            sequence: None,
            camera: Camera::USUAL,
            spin: 0.0,
            shade: Shade::Solid,
            rotate: 0.0,
            whole: None,
            view: None,
            count: None,
            seed: None,
            look: Look::default(),
            start: None,
            picks: Vec::new(),
            goal: Vec::new(),
            step: None,
            speed: None,
            markers: false,
            is_bare: false,
            controls: Vec::new(),
            warnings,
        }
    }

    /// This link with some keys changed by another, such as `count=10M&palette=ink`.
    pub fn with(&self, changes: &str) -> Result<Self, Error> {
        Ok(Self::with_changes(&self.to_string(), &pairs::split(changes)?)?.following(self))
    }

    /// What was ignored in reading the link, such as a misspelled key.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Whether the picture shows every pixel that the figure touches, however rarely play lands there.
    pub(crate) fn is_whole(&self) -> bool {
        self.whole.unwrap_or(matches!(self.game, Game::Julia(_)) && self.is_finished() && self.can_be_whole())
    }

    /// Whether it asks for the figure, and not for some of its points.
    pub(crate) fn is_finished(&self) -> bool {
        self.still_count().is_none() && self.start.is_none()
    }

    /// Where the camera shows each point of the game, before `rotate`.
    #[cfg(site)]
    pub(crate) fn seen(&self) -> impl Fn(Point3) -> super::geometry::Point {
        let turn = self.game.is_in_space().then(|| self.camera.turn(0.0));
        move |point| turn.map_or(point, |turn| turn.linear(point)).flat()
    }

    /// Whether it is painted as a lit surface.
    pub(crate) fn is_solid(&self) -> bool {
        self.game.is_in_space() && self.shade == Shade::Solid
    }

    /// Whether that surface is the whole figure's, and not just that of the points that were played.
    pub(crate) fn has_surface(&self) -> bool {
        self.is_solid() && (self.is_finished() || self.is_whole())
    }

    pub(crate) fn can_be_whole(&self) -> bool {
        self.obstacles.is_empty()
            && self.sequence.is_none()
            && self.game.polygon().is_none_or(|polygon| polygon.sweep.is_none())
    }

    /// How many points a still picture has, unless it is played until it is steady.
    pub(crate) fn still_count(&self) -> Option<u64> {
        self.count.or(self.step).into_iter().chain(self.end()).min()
    }

    pub(crate) fn warn(&mut self, warning: String) {
        self.warnings.push(warning);
    }

    /// The preset that plays this same game.
    pub(crate) fn preset(&self) -> Option<&'static Preset> {
        static LINKS: LazyLock<Vec<Link>> =
            LazyLock::new(|| PRESETS.iter().flat_map(|preset| preset.link.parse()).collect());
        LINKS
            .iter()
            .position(|link| {
                link.game == self.game && link.obstacles == self.obstacles && link.sequence == self.sequence
            })
            .map(|index| &PRESETS[index])
    }
}
