use crate::game::named::named_enum;

named_enum! {
    /// In the order in which links are written.
    Key {
        Preset = "preset",
        N = "n",
        Points = "points",
        Extra = "extra",
        Jump = "jump",
        R = "r",
        Turn = "turn",
        Weights = "weights",
        Rule = "rule",
        Ban = "ban",
        When = "when",
        Moves = "moves",
        Sweep = "sweep",
        Morph = "morph",
        Julia = "julia",
        Ifs = "ifs",
        Hole = "hole",
        View = "view",
        Count = "count",
        Seed = "seed",
        Color = "color",
        Palette = "palette",
        Bg = "bg",
        Exposure = "exposure",
        Gamma = "gamma",
        Start = "start",
        Step = "step",
        Speed = "speed",
        Markers = "markers",
        Bare = "bare",
    }
}

impl Key {
    pub const POLYGON: &[Self] = &[
        Self::N,
        Self::Points,
        Self::Extra,
        Self::Jump,
        Self::R,
        Self::Turn,
        Self::Weights,
        Self::Rule,
        Self::Ban,
        Self::When,
        Self::Moves,
        Self::Sweep,
        Self::Morph,
    ];
    /// What `moves` leaves nothing to do.
    pub const OF_ONE_MOVE: &[Self] = &[Self::R, Self::Turn, Self::Sweep, Self::Morph];

    /// Whether an empty value says something, and is not just the lack of a value.
    pub fn may_be_empty(self) -> bool {
        matches!(self, Self::Ban | Self::Markers | Self::Bare)
    }

    pub fn is_of_game(self) -> bool {
        matches!(self, Self::Julia | Self::Ifs | Self::Hole) || Self::POLYGON.contains(&self)
    }

    /// Whether a change of this key takes a new play, and not just new paint.
    pub fn is_played(self) -> bool {
        self.is_of_game() || matches!(self, Self::View | Self::Count | Self::Seed | Self::Color | Self::Start)
    }

    /// Whether setting this key takes the place of an earlier setting of the other.
    pub fn displaces(self, other: Self) -> bool {
        let of_polygon = Self::POLYGON.contains(&other);
        self == other
            || match self {
                Self::Preset => other.is_of_game() || other == Self::View,
                Self::N | Self::Points => matches!(other, Self::N | Self::Points | Self::Julia | Self::Ifs),
                Self::Julia | Self::Ifs => of_polygon || matches!(other, Self::Julia | Self::Ifs),
                Self::Moves => Self::OF_ONE_MOVE.contains(&other),
                Self::R | Self::Turn | Self::Sweep | Self::Morph => other == Self::Moves,
                Self::Rule => matches!(other, Self::Ban | Self::When),
                Self::Ban => other == Self::Rule,
                _ => false,
            }
    }
}
