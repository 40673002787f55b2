//! A walker's proposed jump, which an obstacle may reject. This is rejection sampling without
//! branches.

use crate::math::Point;

/// A walker's point and state, both before a jump and after it.
///
/// The two are double-buffered, so accepting the jump only flips an index. All methods run for
/// every jump, so they are always inlined.
#[derive(Clone, Copy, Default)]
pub struct Proposal {
    points: [Point; 2],
    states: [u16; 2],
    pub choice: u16,
    /// Which of the two buffers holds the values before the jump.
    current: u8,
    pub is_rejected: bool,
}

impl Proposal {
    /// A walker with no jump proposed yet.
    #[inline(always)]
    pub fn at(point: Point, state: usize) -> Self {
        Self {
            points: [point; 2],
            states: [state as u16; 2],
            choice: 0,
            current: 0,
            is_rejected: false,
        }
    }

    /// The state before the jump.
    #[inline(always)]
    pub fn state(&self) -> usize {
        self.states[self.current_index()].into()
    }

    /// The point before the jump.
    #[inline(always)]
    pub fn source(&self) -> &Point {
        &self.points[self.current_index()]
    }

    /// The point after the jump.
    #[inline(always)]
    pub fn destination(&self) -> &Point {
        &self.points[self.next_index()]
    }

    #[inline(always)]
    pub fn set_destination(&mut self, point: Point) {
        self.points[self.next_index()] = point;
    }

    #[inline(always)]
    pub fn set_next_state(&mut self, state: u16) {
        self.states[self.next_index()] = state;
    }

    /// Makes the jump unless it is rejected. Returns the number of jumps made, 0 or 1.
    #[inline(always)]
    pub fn commit(&mut self) -> u8 {
        let jumps = u8::from(!self.is_rejected);
        self.current ^= jumps;
        jumps
    }

    /// The mask lets the compiler drop the bounds checks.
    #[inline(always)]
    fn current_index(&self) -> usize {
        usize::from(self.current & 1)
    }

    #[inline(always)]
    fn next_index(&self) -> usize {
        self.current_index() ^ 1
    }
}
