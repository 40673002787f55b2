//! The kinds of game, and the table of what each can do. The parser, the link editor and the
//! controls all read it.

use super::{Key, Role};
use crate::math::formula::Variable;

/// The kind of a game, without its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Polygon,
    /// The polygon game on a Platonic solid, or on arbitrary points in 3D.
    Polygon3d,
    Ifs,
    Ifs3d,
    Julia,
    Circles,
    Group,
    Traces,
}

/// One row of the table: what a kind of game can do.
#[derive(Clone, Copy)]
pub struct Capabilities {
    /// The key that selects and defines the game. `None` for the polygon game, which is the default
    /// and has many keys.
    pub defining_key: Option<Key>,
    pub is_3d: bool,
    /// Whether its choices can be restricted, by earlier choices or by `avoid`.
    pub has_rule: bool,
    /// Whether `weights` gives the odds of its choices.
    pub takes_weights: bool,
    /// Whether a sequence can make its choices.
    pub takes_sequence: bool,
    /// Whether the target game can be played on it.
    pub takes_goal: bool,
    /// Whether some games of this kind can have an endless zoom.
    pub takes_dive: bool,
    /// Whether random sampling misses so much of the attractor that `whole` defaults to on.
    pub is_whole_by_default: bool,
}

impl Capabilities {
    /// The other rows are given by how they differ from this one.
    const POLYGON: Self = Self {
        defining_key: None,
        is_3d: false,
        has_rule: true,
        takes_weights: true,
        takes_sequence: true,
        takes_goal: true,
        takes_dive: true,
        is_whole_by_default: false,
    };

    const fn defined_by(key: Key) -> Self {
        Self {
            defining_key: Some(key),
            takes_weights: false,
            takes_sequence: false,
            takes_goal: false,
            ..Self::POLYGON
        }
    }

    const fn of_limit_set(key: Key) -> Self {
        Self {
            takes_weights: true,
            takes_dive: false,
            is_whole_by_default: true,
            ..Self::defined_by(key)
        }
    }
}

impl Kind {
    /// The kinds that a key selects. If a link has several of those keys, the first kind wins.
    pub const SELECTED_BY_KEY: [Self; 6] = [
        Self::Ifs3d,
        Self::Ifs,
        Self::Julia,
        Self::Circles,
        Self::Group,
        Self::Traces,
    ];

    pub fn capabilities(self) -> Capabilities {
        match self {
            Self::Polygon => Capabilities::POLYGON,
            Self::Polygon3d => Capabilities {
                is_3d: true,
                takes_sequence: false,
                takes_goal: false,
                ..Capabilities::POLYGON
            },
            Self::Ifs => Capabilities {
                takes_sequence: true,
                ..Capabilities::defined_by(Key::Ifs)
            },
            Self::Ifs3d => Capabilities {
                is_3d: true,
                ..Capabilities::defined_by(Key::Ifs3)
            },
            Self::Julia => Capabilities {
                has_rule: false,
                takes_dive: false,
                is_whole_by_default: true,
                ..Capabilities::defined_by(Key::Julia)
            },
            Self::Circles => Capabilities::of_limit_set(Key::Circles),
            Self::Group => Capabilities::of_limit_set(Key::Group),
            Self::Traces => Capabilities::of_limit_set(Key::Traces),
        }
    }

    /// Whether a variable has a value in this kind's `allow`.
    pub fn has_variable(self, variable: Variable) -> bool {
        match variable {
            Variable::R => self.uses(Key::R),
            // `avoid` needs the same: a place for each choice.
            Variable::T | Variable::S | Variable::D => self.uses(Key::Avoid),
            _ => true,
        }
    }

    /// Whether a key has a meaning for this kind of game.
    ///
    /// Both polygon kinds use all of `n`, `solid` and `points`, which are alternative ways to give
    /// their shape. A 2D IFS counts as using `kmer`, although the parser rejects the combination:
    /// setting it in the controls replaces the maps with a square.
    pub fn uses(self, key: Key) -> bool {
        let capabilities = self.capabilities();
        if capabilities.is_3d && Key::ONLY_2D.contains(&key) {
            return false;
        }
        if Key::ONLY_3D.contains(&key) {
            return capabilities.is_3d;
        }
        if Key::SEQUENCE_KEYS.contains(&key) {
            return capabilities.takes_sequence;
        }
        match key.role() {
            _ if key == Key::Weights => capabilities.takes_weights,
            Role::Polygon => capabilities.defining_key.is_none(),
            Role::Game => capabilities.defining_key == Some(key),
            Role::Rule => capabilities.has_rule,
            _ if key == Key::Avoid => capabilities.has_rule,
            _ if key == Key::Goal => capabilities.takes_goal,
            _ if key == Key::Dive => capabilities.takes_dive,
            _ => true,
        }
    }
}
