//! Reads a sequence's choices in slices of bounded time.

use crate::engine::sampler::WORK_SLICE;
use crate::import::sequence::ChoiceStream;

/// The cost of reading one choice and making its jump, in the units of
/// [`crate::engine::Sampler::cost`].
pub const CHOICE_COST: u64 = 8;

/// Each read is charged as this many extra choices, since a file may have long parts that contain
/// none.
const READ_OVERHEAD: usize = 1 << 13;

/// Does one slice of work toward a total of `goal` jumps, and returns whether that total or the
/// sequence's end has been reached. It passes the choices, and any breaks among them, to `consume`.
pub fn advance_choices(
    stream: &mut ChoiceStream,
    goal: u64,
    consume: &mut dyn FnMut(&[u8]),
) -> bool {
    let mut budget = WORK_SLICE / CHOICE_COST as i64;
    while budget > 0 && !stream.has_reached(goal) {
        let Some(choices) = stream.take(goal) else {
            break;
        };
        budget -= (choices.len() + READ_OVERHEAD) as i64;
        consume(choices);
    }
    stream.has_reached(goal)
}
