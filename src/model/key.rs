//! The one table of link keys.

use super::Named;
use super::named_enum;

/// What a key has a say in.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Preset,
    /// A part of the polygon game.
    Polygon,
    /// What the last choices allow, in the polygon game or a system of maps.
    Rule,
    /// Another game, in place of the polygon.
    Game,
    /// A change to any game.
    Modifier,
    /// Which points are counted, and where.
    Sampling,
    /// How the counts are shown: a change of these takes only new paint.
    Display,
}

macro_rules! keys {
    ($($key:ident = $name:literal, $label:literal, $role:ident;)*) => {
        named_enum! {
            /// In the order in which links are written.
            Key { $($key = $name,)* }
        }

        impl Key {
            /// What the controls call it.
            pub fn label(self) -> &'static str {
                match self {
                    $(Self::$key => $label,)*
                }
            }

            pub fn role(self) -> Role {
                match self {
                    $(Self::$key => Role::$role,)*
                }
            }
        }
    };
}

keys! {
    Preset = "preset", "Preset", Preset;
    N = "n", "Corners", Polygon;
    Solid = "solid", "Solid", Polygon;
    Points = "points", "Places", Polygon;
    Extra = "extra", "Also aim at", Polygon;
    Jump = "jump", "Jump to", Polygon;
    R = "r", "Ratio", Polygon;
    Turn = "turn", "Turn", Polygon;
    Weights = "weights", "Weights", Polygon;
    Rule = "rule", "Rule", Rule;
    Ban = "ban", "Ban", Rule;
    When = "when", "Ban holds", Rule;
    Forbid = "forbid", "Never in a row", Rule;
    Odds = "odds", "After this, that", Rule;
    Moves = "moves", "Moves", Polygon;
    Sweep = "sweep", "Sweep to", Polygon;
    Morph = "morph", "Morph to", Polygon;
    Julia = "julia", "Julia constant", Game;
    Ifs = "ifs", "Maps", Game;
    Ifs3 = "ifs3", "Maps in space", Game;
    Hole = "hole", "Hole", Modifier;
    Cutout = "cutout", "Cutout", Modifier;
    Avoid = "avoid", "Avoid", Modifier;
    Alphabet = "alphabet", "Alphabet", Modifier;
    Kmer = "kmer", "Word length", Modifier;
    Dice = "dice", "Dice", Modifier;
    Sequence = "sequence", "Letters", Modifier;
    Camera = "camera", "Camera", Sampling;
    Spin = "spin", "Spin", Display;
    Shade = "shade", "Shade", Sampling;
    Rotate = "rotate", "Rotate", Sampling;
    View = "view", "View", Sampling;
    Count = "count", "Count", Sampling;
    Seed = "seed", "Seed", Sampling;
    Whole = "whole", "Rare parts", Sampling;
    Color = "color", "Color by", Sampling;
    Palette = "palette", "Palette", Display;
    Colors = "colors", "Colors", Display;
    Theme = "theme", "Theme", Display;
    Bg = "bg", "Background", Display;
    Exposure = "exposure", "Exposure", Display;
    Gamma = "gamma", "Gamma", Display;
    Start = "start", "Start", Sampling;
    Picks = "picks", "Picks", Sampling;
    Goal = "goal", "Target game", Display;
    Step = "step", "Step", Display;
    Speed = "speed", "Speed", Display;
    Markers = "markers", "Marks", Display;
    Bare = "bare", "Bare", Display;
    Controls = "controls", "Controls", Display;
}

impl Key {
    /// What `moves` leaves nothing to do.
    pub const IGNORED_WITH_MOVES: [Self; 4] = [Self::R, Self::Turn, Self::Sweep, Self::Morph];

    /// What a sequence leaves nothing to do, since it makes every choice.
    pub const IGNORED_WITH_SEQUENCE: [Self; 13] = [
        Self::Weights,
        Self::Rule,
        Self::Ban,
        Self::When,
        Self::Forbid,
        Self::Odds,
        Self::Moves,
        Self::Sweep,
        Self::Hole,
        Self::Cutout,
        Self::Avoid,
        Self::Picks,
        Self::Goal,
    ];

    /// Keys that choose a sequence, or say how to read it.
    pub const SEQUENCE_KEYS: [Self; 4] = [Self::Sequence, Self::Dice, Self::Alphabet, Self::Kmer];

    /// Keys that a 3D game cannot have.
    pub const PLANE_ONLY: [Self; 11] = [
        Self::Turn,
        Self::Moves,
        Self::Jump,
        Self::Hole,
        Self::Cutout,
        Self::Avoid,
        Self::Sweep,
        Self::Sequence,
        Self::Dice,
        Self::Alphabet,
        Self::Kmer,
    ];

    /// How a figure in space is shown.
    pub const SPACE_ONLY: [Self; 3] = [Self::Camera, Self::Spin, Self::Shade];

    /// Whether an empty value says something, and is not just the lack of a value.
    pub fn may_be_empty(self) -> bool {
        matches!(
            self,
            Self::Ban | Self::Spin | Self::Whole | Self::Markers | Self::Bare
        )
    }

    pub fn with_role(role: Role) -> impl Iterator<Item = Self> {
        Self::ALL
            .iter()
            .map(|&(_, key)| key)
            .filter(move |key| key.role() == role)
    }

    pub fn defines_game(self) -> bool {
        matches!(
            self.role(),
            Role::Polygon | Role::Rule | Role::Game | Role::Modifier
        )
    }

    /// Whether setting this key takes the place of an earlier setting of the other.
    pub fn displaces(self, other: Self) -> bool {
        self == other
            || match self {
                Self::Preset => {
                    other.defines_game() || other == Self::View || Self::SPACE_ONLY.contains(&other)
                }
                Self::N | Self::Solid | Self::Points => {
                    matches!(other, Self::N | Self::Solid | Self::Points)
                        || other.role() == Role::Game
                }
                Self::Julia => matches!(other.role(), Role::Polygon | Role::Rule | Role::Game),
                Self::Ifs | Self::Ifs3 => matches!(other.role(), Role::Polygon | Role::Game),
                Self::Moves => Self::IGNORED_WITH_MOVES.contains(&other),
                Self::R | Self::Turn | Self::Sweep | Self::Morph => other == Self::Moves,
                Self::Rule => matches!(other, Self::Ban | Self::When),
                Self::Palette | Self::Colors => matches!(other, Self::Palette | Self::Colors),
                Self::Ban => other == Self::Rule,
                Self::Sequence | Self::Dice => matches!(other, Self::Sequence | Self::Dice),
                _ => false,
            }
    }
}
