//! The kinds of game, and one table of what each can do. The core and the controls both read it.

use super::{Key, Role};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Polygon,
    /// A Platonic solid, or free points in space.
    Polygon3d,
    Ifs,
    Ifs3d,
    Julia,
}

#[derive(Clone, Copy)]
pub struct Capabilities {
    /// The key that selects and defines the game. `None` for the polygon game, which is the default and has many keys.
    pub defining_key: Option<Key>,
    pub is_3d: bool,
    /// Whether earlier choices can restrict the next one.
    pub has_rule: bool,
    /// Whether a sequence can make its choices.
    pub takes_sequence: bool,
    /// Whether random play misses so much of the attractor that `whole` defaults to on.
    pub is_whole_by_default: bool,
}

impl Kind {
    pub fn capabilities(self) -> Capabilities {
        let polygon = Capabilities {
            defining_key: None,
            is_3d: false,
            has_rule: true,
            takes_sequence: true,
            is_whole_by_default: false,
        };
        let polygon_3d = Capabilities {
            is_3d: true,
            takes_sequence: false,
            ..polygon
        };
        match self {
            Self::Polygon => polygon,
            Self::Polygon3d => polygon_3d,
            Self::Ifs => Capabilities {
                defining_key: Some(Key::Ifs),
                ..polygon
            },
            Self::Ifs3d => Capabilities {
                defining_key: Some(Key::Ifs3),
                ..polygon_3d
            },
            Self::Julia => Capabilities {
                defining_key: Some(Key::Julia),
                has_rule: false,
                takes_sequence: false,
                is_whole_by_default: true,
                ..polygon
            },
        }
    }

    /// Whether a key has a meaning for this kind of game.
    pub fn uses(self, key: Key) -> bool {
        let capabilities = self.capabilities();
        if capabilities.is_3d && Key::PLANE_ONLY.contains(&key) {
            return false;
        }
        if Key::SPACE_ONLY.contains(&key) {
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
            _ => true,
        }
    }
}
