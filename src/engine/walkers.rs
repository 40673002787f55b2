//! The ordinary game, with one walker in each state of the chain.
//!
//! A state's next point is made by drawing the jump that arrived there and applying it to the walker of the state it
//! came from. So every state yields points at the same rate, however rarely play visits it. With no rule there is one
//! state, and this is the literal game.

use rand::Rng;

use super::chain::{Arrival, Chain};
use super::random::{Generator, generator};
use crate::game::geometry::{Affine, Point};

/// Independent games played side by side.
pub const LANES: usize = 4;

/// One column of an alias table: a draw below the threshold takes the first jump, and any other the second.
#[derive(Clone, Copy)]
struct Column {
    threshold: u64,
    jumps: [(u16, u16); 2],
}

/// Draws an arrival with one 64-bit number, so that odds of one in a trillion are still exact.
pub struct Dice {
    columns: Vec<Column>,
    column_bits: u32,
}

impl Dice {
    pub fn new(chain: &Chain) -> Self {
        let width = chain.arrivals.iter().map(Vec::len).fold(2, usize::max).next_power_of_two();
        let columns = chain.arrivals.iter().flat_map(|into| alias_table(into, width)).collect();
        Self { columns, column_bits: width.trailing_zeros() }
    }

    /// The state that play came from, and the map that it applied.
    #[inline(always)]
    pub fn roll(&self, state: usize, random: &mut Generator) -> (usize, usize) {
        let draw = random.next_u64();
        let column = &self.columns[(state << self.column_bits) + (draw >> (64 - self.column_bits)) as usize];
        let (from, map) = column.jumps[usize::from(draw << self.column_bits >= column.threshold)];
        (usize::from(from), usize::from(map))
    }
}

/// Vose's method, padded to `width` with jumps that are never drawn.
fn alias_table(arrivals: &[Arrival], width: usize) -> Vec<Column> {
    let likeliest = arrivals.iter().fold(&arrivals[0], |best, next| if next.odds > best.odds { next } else { best });
    let jump = |index: usize| {
        let arrival = arrivals.get(index).unwrap_or(likeliest);
        (arrival.from, arrival.map)
    };
    let mut height: Vec<f64> = (0..width).map(|i| arrivals.get(i).map_or(0.0, |a| a.odds * width as f64)).collect();
    let mut columns: Vec<Column> = (0..width).map(|i| Column { threshold: 0, jumps: [jump(i); 2] }).collect();
    let (mut short, mut tall): (Vec<usize>, Vec<usize>) = (0..width).partition(|&index| height[index] < 1.0);
    while let (Some(low), Some(&high)) = (short.pop(), tall.last()) {
        columns[low] = Column { threshold: (height[low] * u64::MAX as f64) as u64, jumps: [jump(low), jump(high)] };
        height[high] -= 1.0 - height[low];
        if height[high] < 1.0 {
            short.extend(tall.pop());
        }
    }
    columns
}

pub struct Walkers {
    positions: Vec<[Point; LANES]>,
    random: Generator,
}

impl Walkers {
    /// `anchors` holds a point of the figure for each state.
    pub fn new(anchors: &[Point], seed: u64) -> Self {
        Self { positions: anchors.iter().map(|&anchor| [anchor; LANES]).collect(), random: generator(seed) }
    }

    /// Moves every walker this many times, reporting the sweep, the state and its new points.
    #[inline(always)]
    pub fn sweep(&mut self, dice: &Dice, maps: &[Affine], sweeps: usize, mut report: impl FnMut(usize, usize, &[Point; LANES])) {
        // A local copy stays in registers.
        let mut random = self.random.clone();
        let positions = &mut self.positions[..];
        for sweep in 0..sweeps {
            for state in 0..positions.len() {
                let mut next = [Point::ZERO; LANES];
                for (lane, point) in next.iter_mut().enumerate() {
                    let (from, map) = dice.roll(state, &mut random);
                    *point = maps[map].apply(positions[from][lane]);
                }
                positions[state] = next;
                report(sweep, state, &next);
            }
        }
        self.random = random;
    }

    /// A game that shrinks only on average can overflow on a rare long excursion, and would stay lost.
    pub fn recall_lost(&mut self, anchors: &[Point]) {
        for (lanes, &anchor) in self.positions.iter_mut().zip(anchors) {
            lanes.iter_mut().filter(|point| !point.is_finite()).for_each(|point| *point = anchor);
        }
    }
}
