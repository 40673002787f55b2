//! The six families of game among which a reader chooses. They group the kinds of game by how they
//! look and which controls they have, and not by how they are played.

use super::{Game, Kind, named_enum};

named_enum! {
    Family {
        /// The plain jump toward the targets of a flat polygon.
        Corners = "corners",
        /// Every 3D game.
        Space = "space",
        /// A 2D iterated function system.
        Maps = "maps",
        Julia = "julia",
        /// A polygon game with a `map`.
        Formula = "formula",
        /// Inversions in circles, and Kleinian groups.
        Circles = "circles",
    }
}

impl Family {
    pub fn of(game: &Game) -> Self {
        match game.kind() {
            Kind::Polygon if game.map().is_empty() => Self::Corners,
            Kind::Polygon => Self::Formula,
            Kind::Polygon3d | Kind::Ifs3d => Self::Space,
            Kind::Ifs => Self::Maps,
            Kind::Julia => Self::Julia,
            Kind::Circles | Kind::Group | Kind::Traces => Self::Circles,
        }
    }
}
