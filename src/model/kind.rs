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
    /// Whether a sequence can make its choices.
    pub takes_sequence: bool,
    /// Whether the target game can be played on it.
    pub takes_goal: bool,
    /// Whether random sampling misses so much of the attractor that `whole` defaults to on.
    pub is_whole_by_default: bool,
}

impl Kind {
    pub fn capabilities(self) -> Capabilities {
        match self {
            Self::Polygon => Capabilities {
                defining_key: None,
                is_3d: false,
                has_rule: true,
                takes_sequence: true,
                takes_goal: true,
                is_whole_by_default: false,
            },
            Self::Polygon3d => Capabilities {
                defining_key: None,
                is_3d: true,
                has_rule: true,
                takes_sequence: false,
                takes_goal: false,
                is_whole_by_default: false,
            },
            Self::Ifs => Capabilities {
                defining_key: Some(Key::Ifs),
                is_3d: false,
                has_rule: true,
                takes_sequence: true,
                takes_goal: false,
                is_whole_by_default: false,
            },
            Self::Ifs3d => Capabilities {
                defining_key: Some(Key::Ifs3),
                is_3d: true,
                has_rule: true,
                takes_sequence: false,
                takes_goal: false,
                is_whole_by_default: false,
            },
            Self::Julia => Capabilities {
                defining_key: Some(Key::Julia),
                is_3d: false,
                has_rule: false,
                takes_sequence: false,
                takes_goal: false,
                is_whole_by_default: true,
            },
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
            Role::Polygon => capabilities.defining_key.is_none(),
            Role::Game => capabilities.defining_key == Some(key),
            Role::Rule => capabilities.has_rule,
            _ if key == Key::Avoid => capabilities.has_rule,
            _ if key == Key::Goal => capabilities.takes_goal,
            _ => true,
        }
    }
}
