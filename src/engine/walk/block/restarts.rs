//! Keeps track of the walkers that a formula loses or traps. Each starts afresh, and its new
//! warm-up is taken out of the batches.

use super::size::WALKER_COUNT;

/// A walker gives up its jumps after this many starts in a row that did not outlast their warm-up.
/// The survey refuses games in which that is at all likely, but it is only a sample.
const MAX_FAILED_STARTS: u32 = 2000;

/// What has happened to the walkers, for the survey.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    /// Including those of warm-ups.
    pub jumps: u64,
    pub lost: u64,
    pub trapped_in_warm_up: u64,
    pub trapped_later: u64,
}

pub struct Restarts {
    pub warm_up_jumps: u32,
    /// For each walker, the jumps that are still to be hidden.
    hidden_jumps: [u32; WALKER_COUNT],
    failed_starts: [u32; WALKER_COUNT],
    pub tally: Tally,
}

impl Restarts {
    pub fn new(warm_up_jumps: usize) -> Self {
        Self {
            warm_up_jumps: warm_up_jumps as u32,
            hidden_jumps: [0; WALKER_COUNT],
            failed_starts: [0; WALKER_COUNT],
            tally: Tally::default(),
        }
    }

    /// Hides the next warm-up of every walker.
    pub fn hide_all(&mut self) {
        self.hidden_jumps.fill(self.warm_up_jumps);
    }

    pub fn is_any_warming_up(&self) -> bool {
        // Unlike a search that stops early, this loop is vectorized.
        self.hidden_jumps.iter().fold(0, |any, jumps| any | jumps) != 0
    }

    pub fn is_warming_up(&self, walker: usize) -> bool {
        self.hidden_jumps[walker] > 0
    }

    /// Counts a jump of a walker, and returns whether it belongs to its warm-up.
    pub fn take_hidden_jump(&mut self, walker: usize) -> bool {
        let is_hidden = self.is_warming_up(walker);
        self.hidden_jumps[walker] -= u32::from(is_hidden);
        is_hidden
    }

    pub fn count_trapped(&mut self, walker: usize) {
        if self.is_warming_up(walker) {
            self.tally.trapped_in_warm_up += 1;
        } else {
            self.tally.trapped_later += 1;
        }
    }

    /// Begins a walker's new warm-up. Returns false if it should give up.
    pub fn begin(&mut self, walker: usize) -> bool {
        if self.is_warming_up(walker) {
            self.failed_starts[walker] += 1;
        } else {
            self.failed_starts[walker] = 0;
        }
        self.hidden_jumps[walker] = self.warm_up_jumps;
        self.failed_starts[walker] < MAX_FAILED_STARTS
    }
}
