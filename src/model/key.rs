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
    Twist,
    /// Which points are counted, and where.
    Play,
    /// How the counts are shown: a change of these takes only new paint.
    Show,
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
    Hole = "hole", "Hole", Twist;
    Cutout = "cutout", "Cutout", Twist;
    Avoid = "avoid", "Avoid", Twist;
    Alphabet = "alphabet", "Alphabet", Twist;
    Kmer = "kmer", "Word length", Twist;
    Dice = "dice", "Dice", Twist;
    Sequence = "sequence", "Letters", Twist;
    Camera = "camera", "Camera", Play;
    Spin = "spin", "Spin", Show;
    Shade = "shade", "Shade", Play;
    Rotate = "rotate", "Rotate", Play;
    View = "view", "View", Play;
    Count = "count", "Count", Play;
    Seed = "seed", "Seed", Play;
    Whole = "whole", "Rare parts", Play;
    Color = "color", "Color by", Play;
    Palette = "palette", "Palette", Show;
    Colors = "colors", "Colors", Show;
    Theme = "theme", "Theme", Show;
    Bg = "bg", "Background", Show;
    Exposure = "exposure", "Exposure", Show;
    Gamma = "gamma", "Gamma", Show;
    Start = "start", "Start", Play;
    Picks = "picks", "Picks", Play;
    Goal = "goal", "Target game", Show;
    Step = "step", "Step", Show;
    Speed = "speed", "Speed", Show;
    Markers = "markers", "Marks", Show;
    Bare = "bare", "Bare", Show;
    Controls = "controls", "Controls", Show;
}

impl Key {
    /// What `moves` leaves nothing to do.
    pub const OF_ONE_MOVE: [Self; 4] = [Self::R, Self::Turn, Self::Sweep, Self::Morph];

    /// What a sequence leaves nothing to do, since it makes every choice.
    pub const OF_CHANCE: [Self; 13] = [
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
    pub const OF_SPACE: [Self; 3] = [Self::Camera, Self::Spin, Self::Shade];

    /// Whether an empty value says something, and is not just the lack of a value.
    pub fn may_be_empty(self) -> bool {
        matches!(self, Self::Ban | Self::Spin | Self::Whole | Self::Markers | Self::Bare)
    }

    pub fn with_role(role: Role) -> impl Iterator<Item = Self> {
        Self::ALL.iter().map(|&(_, key)| key).filter(move |key| key.role() == role)
    }

    pub fn is_of_game(self) -> bool {
        matches!(self.role(), Role::Polygon | Role::Rule | Role::Game | Role::Twist)
    }

    /// Whether setting this key takes the place of an earlier setting of the other.
    pub fn displaces(self, other: Self) -> bool {
        self == other
            || match self {
                Self::Preset => other.is_of_game() || other == Self::View || Self::OF_SPACE.contains(&other),
                Self::N | Self::Solid | Self::Points => {
                    matches!(other, Self::N | Self::Solid | Self::Points) || other.role() == Role::Game
                }
                Self::Julia => matches!(other.role(), Role::Polygon | Role::Rule | Role::Game),
                Self::Ifs | Self::Ifs3 => matches!(other.role(), Role::Polygon | Role::Game),
                Self::Moves => Self::OF_ONE_MOVE.contains(&other),
                Self::R | Self::Turn | Self::Sweep | Self::Morph => other == Self::Moves,
                Self::Rule => matches!(other, Self::Ban | Self::When),
                Self::Palette | Self::Colors => matches!(other, Self::Palette | Self::Colors),
                Self::Ban => other == Self::Rule,
                Self::Sequence | Self::Dice => matches!(other, Self::Sequence | Self::Dice),
                _ => false,
            }
    }
}
