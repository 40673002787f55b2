//! The ways in which a game with formulas can have no figure, and their messages.

use crate::engine::compile::errors::trapped_error;
use crate::engine::random::seeded_rng;
use crate::engine::walk::forward_game::ForwardGame;
use crate::model::{Error, FigureSpec, Key, Named};

/// The size of the search for a division by zero.
const SEARCH_WALKERS: usize = 16;
const SEARCH_JUMPS: usize = 256;

#[derive(Clone, Copy, PartialEq)]
pub enum Failure {
    /// Nearly all walkers leave the finite numbers.
    Lost,
    /// The walkers stay finite for long, but get ever farther away.
    Wanders,
    Sticks,
    SettlesTooSlowly,
    /// Nearly all tries are blocked.
    Blocked,
    /// Walkers reach places from which every jump is blocked.
    Trapped,
}

impl Failure {
    pub fn to_error(self, spec: FigureSpec, game: &ForwardGame) -> Error {
        let has_map = !spec.game.map().is_empty();
        let jump_key = match spec.game.kind().capabilities().defining_key {
            Some(key) if game.maps.have_poles() => key,
            _ if has_map => Key::Map,
            _ => Key::Allow,
        };
        let obstacle_key = spec.obstacles.first_key().unwrap_or(jump_key);

        let (key, predicate) = match self {
            Self::Lost if divides_by_zero(game) => (
                jump_key,
                "divides by zero, or takes the log of zero, so the point has nowhere to land",
            ),
            Self::Lost => (
                jump_key,
                "flies off to infinity from nearly every start. Make the jump pull the point back",
            ),
            Self::Wanders => (
                jump_key,
                "wanders off toward infinity, so no figure forms. Make the jump pull the point back",
            ),
            Self::Sticks if !has_map => (
                jump_key,
                "makes the point stick at one place, so there is no figure. Allow more jumps",
            ),
            Self::Sticks => (
                jump_key,
                "sticks at one point, so there is no figure. Bring in the target t, or the random u",
            ),
            Self::SettlesTooSlowly => (
                jump_key,
                "settles too slowly: the start would take too many jumps to forget",
            ),
            Self::Blocked if obstacle_key == Key::Circles => return trapped_error(obstacle_key),
            Self::Blocked => (
                obstacle_key,
                "forbids every jump, or nearly every one, so the point cannot move",
            ),
            Self::Trapped => return trapped_error(obstacle_key),
        };
        Error::for_key(key, format!("This `{}` {predicate}.", key.name()))
    }
}

/// Whether most of the jumps that lose a walker divide by zero.
fn divides_by_zero(game: &ForwardGame) -> bool {
    let machine = game.scalar_machine();
    let mut rng = seeded_rng(0);
    let mut losses = 0;
    let mut divisions = 0;
    for _ in 0..SEARCH_WALKERS {
        let mut walker = game.random_walker(0.0, &mut rng);
        for _ in 0..SEARCH_JUMPS {
            if game.jump(&machine, &mut walker, &mut rng).is_none() {
                break;
            }
            if walker.is_lost() {
                losses += 1;
                // The machine still has the inputs of that jump.
                divisions += usize::from(machine.run_and_find_pole());
                break;
            }
        }
    }
    2 * divisions > losses
}
