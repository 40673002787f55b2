//! The states from the root of a search down to its current piece.

/// A cycle is looked for at every multiple of this depth, among this many of the latest states.
const CHECK_INTERVAL: usize = 16;
const WINDOW: usize = 64;

/// No cycle is seen across this entry.
const INTERRUPTION: u16 = u16::MAX;

#[derive(Default)]
pub struct Path(Vec<u16>);

impl Path {
    /// Replaces the path from this depth on.
    #[inline]
    pub fn set_last(&mut self, depth: usize, state: u16) {
        self.0.truncate(depth);
        self.0.push(state);
    }

    /// Records that some states are skipped, and returns the depth of the next.
    pub fn interrupt(&mut self) -> usize {
        self.0.push(INTERRUPTION);
        self.0.len()
    }

    /// If the path has long been periodic, one period, which starts with the current state. Its
    /// length is even, so that a product of that many inversions is not mirrored.
    #[inline]
    pub fn repeated_states(&self) -> Option<&[u16]> {
        if !self.0.len().is_multiple_of(CHECK_INTERVAL) {
            return None;
        }
        let recent = self.0.last_chunk::<WINDOW>()?;
        if recent.contains(&INTERRUPTION) {
            return None;
        }
        let mut periods = (2..=WINDOW / 2).step_by(2);
        let period = periods.find(|&period| recent[period..] == recent[..WINDOW - period])?;
        Some(&recent[WINDOW - 1 - period..][..period])
    }
}
