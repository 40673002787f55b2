//! The table of link keys, and how keys affect each other. A new key starts as a row in this table.

use super::{Named, named_enum};

/// What a key controls.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// Sets other keys to those of a preset.
    Preset,
    /// A parameter of the polygon game.
    Polygon,
    /// How earlier choices restrict the next one, in the polygon game or an IFS.
    Rule,
    /// Selects and defines another game, in place of the polygon game.
    Game,
    /// An obstacle, a knob or a sequence, which is added to a game.
    Modifier,
    /// Which points are counted, and in which pixels.
    Sampling,
    /// How the counts are shown. After a change, the same counts only need repainting.
    Display,
}

/// Declares [`Key`] from rows of the form `Variant = "name in links", "label in controls", Role;`.
macro_rules! keys {
    ($($key:ident = $name:literal, $label:literal, $role:ident;)*) => {
        named_enum! {
            /// A key of a link. The variants are in the order in which a canonical link lists them.
            Key { $($key = $name,)* }
        }

        impl Key {
            /// The key's label in the controls.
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
    Sweep = "sweep", "Ratio blurs to", Polygon;
    Morph = "morph", "Ratio slides to", Polygon;
    Map = "map", "Formula", Polygon;
    Julia = "julia", "Julia constant", Game;
    Circles = "circles", "Circles", Game;
    Group = "group", "Möbius maps", Game;
    Traces = "traces", "Traces", Game;
    Ifs = "ifs", "Maps", Game;
    Ifs3 = "ifs3", "Maps in space", Game;
    Hole = "hole", "Hole", Modifier;
    Cutout = "cutout", "Cutout", Modifier;
    Avoid = "avoid", "Avoid", Modifier;
    Allow = "allow", "Condition", Modifier;
    A = "a", "a", Modifier;
    B = "b", "b", Modifier;
    C = "c", "c", Modifier;
    Alphabet = "alphabet", "Alphabet", Modifier;
    Kmer = "kmer", "Word length", Modifier;
    Dice = "dice", "Dice", Modifier;
    Sequence = "sequence", "Letters", Modifier;
    Camera = "camera", "Camera", Sampling;
    Spin = "spin", "Spin", Display;
    Shade = "shade", "Shade", Sampling;
    Rotate = "rotate", "Rotate", Sampling;
    View = "view", "View", Sampling;
    Dive = "dive", "Endless zoom", Display;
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
    /// Keys that are ignored when `moves` is set.
    pub const IGNORED_WITH_MOVES: [Self; 4] = [Self::R, Self::Turn, Self::Sweep, Self::Morph];

    /// Keys that are ignored when `map` is set.
    pub const IGNORED_WITH_MAP: [Self; 3] = [Self::Jump, Self::Turn, Self::Moves];

    pub const KNOBS: [Self; 3] = [Self::A, Self::B, Self::C];

    /// Keys that are ignored when there is a sequence, since it makes every choice.
    pub const IGNORED_WITH_SEQUENCE: [Self; 14] = [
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
        Self::Allow,
        Self::Picks,
        Self::Goal,
    ];

    /// Keys that select a sequence, or say how to read it.
    pub const SEQUENCE_KEYS: [Self; 4] = [Self::Sequence, Self::Dice, Self::Alphabet, Self::Kmer];

    /// Keys that a 3D game cannot have.
    pub const ONLY_2D: [Self; 16] = [
        Self::Turn,
        Self::Moves,
        Self::Jump,
        Self::Hole,
        Self::Cutout,
        Self::Avoid,
        Self::Map,
        Self::Allow,
        Self::A,
        Self::B,
        Self::C,
        Self::Sweep,
        Self::Sequence,
        Self::Dice,
        Self::Alphabet,
        Self::Kmer,
    ];

    /// Keys that only a 3D game can have.
    pub const ONLY_3D: [Self; 3] = [Self::Camera, Self::Spin, Self::Shade];

    /// All keys with this role, in canonical order.
    pub fn with_role(role: Role) -> impl Iterator<Item = Self> {
        let keys = Self::ALL.iter().map(|&(_, key)| key);
        keys.filter(move |key| key.role() == role)
    }

    /// Whether the key affects how the point jumps, as opposed to how the result is sampled or
    /// shown.
    pub fn defines_game(self) -> bool {
        matches!(
            self.role(),
            Role::Polygon | Role::Rule | Role::Game | Role::Modifier
        )
    }

    /// Whether the key gives the game its vertices, or something in place of them.
    pub fn sets_shape(self) -> bool {
        matches!(self, Self::N | Self::Solid | Self::Points) || self.role() == Role::Game
    }

    /// Whether the canonical value is a formula, whose signs must be escaped in a link.
    pub fn holds_formula(self) -> bool {
        matches!(self, Self::Map | Self::Allow | Self::Group | Self::Traces)
            || Self::KNOBS.contains(&self)
    }

    /// Whether an empty value has a meaning of its own: no bans for `ban`, and "on" for the others.
    pub fn may_be_empty(self) -> bool {
        matches!(
            self,
            Self::Ban | Self::Spin | Self::Dive | Self::Whole | Self::Markers | Self::Bare
        )
    }

    /// Whether setting this key removes an earlier value of `other`, such as one from a preset.
    pub fn displaces(self, other: Self) -> bool {
        if self == other {
            return true;
        }
        match self {
            Self::Preset => {
                let shows_game = matches!(other, Self::View | Self::Dive);
                other.defines_game() || shows_game || Self::ONLY_3D.contains(&other)
            }
            Self::N | Self::Solid | Self::Points => {
                matches!(other, Self::N | Self::Solid | Self::Points) || other.role() == Role::Game
            }
            Self::Julia => matches!(other.role(), Role::Polygon | Role::Rule | Role::Game),
            Self::Ifs | Self::Ifs3 => matches!(other.role(), Role::Polygon | Role::Game),
            Self::Circles | Self::Group | Self::Traces => {
                matches!(other.role(), Role::Polygon | Role::Game) && other != Self::Weights
            }
            Self::Map => Self::IGNORED_WITH_MAP.contains(&other),
            Self::Moves => Self::IGNORED_WITH_MOVES.contains(&other),
            _ if Self::IGNORED_WITH_MOVES.contains(&self) => other == Self::Moves,
            Self::Rule => matches!(other, Self::Ban | Self::When),
            Self::Ban => other == Self::Rule,
            Self::Palette | Self::Colors => matches!(other, Self::Palette | Self::Colors),
            Self::Sequence | Self::Dice => matches!(other, Self::Sequence | Self::Dice),
            _ => false,
        }
    }
}
