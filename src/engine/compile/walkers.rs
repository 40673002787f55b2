//! The ordinary game, with one walker in each state of the chain.
//!
//! A state's next point is made by drawing the jump that arrived there and applying it to the walker of the state it
//! came from. So every state yields points at the same rate, however rarely play visits it. With no rule there is one
//! state, and this is the literal game.

use super::chain::InEdge;
use super::geometry::Geometry;

use crate::engine::random::SplitMix64;

/// Independent games played side by side.
pub const LANES: usize = 4;

/// Jumps are drawn this many states ahead, so that drawing and moving are each a loop that fits in registers.
const BATCH: usize = 64;

/// The state that play came from, and the map that it applied.
#[derive(Clone, Copy, Default)]
#[repr(C, align(4))]
pub struct SampledEdge {
    pub from: u16,
    pub map: u16,
}

/// One column of an alias table: a draw below the threshold takes the first jump, and any other the second.
#[derive(Clone, Copy)]
struct Column {
    threshold: u64,
    jumps: [SampledEdge; 2],
}

/// Draws an arrival with one 64-bit number, so that odds of one in a trillion are still exact.
#[derive(Clone)]
pub struct AliasTables {
    columns: Vec<Column>,
    column_bits: u32,
}

impl AliasTables {
    /// For each state, what there is to draw from.
    pub fn new(arrivals: &[Vec<InEdge>]) -> Self {
        let width = arrivals
            .iter()
            .map(Vec::len)
            .fold(2, usize::max)
            .next_power_of_two();
        let columns = arrivals
            .iter()
            .flat_map(|into| alias_table(into, width))
            .collect();
        Self {
            columns,
            column_bits: width.trailing_zeros(),
        }
    }

    /// A copy to roll with, which stays in registers.
    #[inline(always)]
    pub fn view(&self) -> AliasTablesView<'_> {
        AliasTablesView {
            columns: &self.columns,
            column_bits: self.column_bits,
        }
    }

    /// Rolls for every lane of one state after another, starting again after the last.
    #[inline(never)]
    fn roll_batch(
        &self,
        mut state: usize,
        dice: &mut SplitMix64,
        jumps: &mut [[SampledEdge; LANES]],
    ) {
        let (roller, mut local, states) =
            (self.view(), *dice, self.columns.len() >> self.column_bits);
        for lanes in jumps {
            let dice = &mut local;
            *lanes = [
                roller.sample(state, dice),
                roller.sample(state, dice),
                roller.sample(state, dice),
                roller.sample(state, dice),
            ];
            state = if state + 1 == states { 0 } else { state + 1 };
        }
        *dice = local;
    }
}

#[derive(Clone, Copy)]
pub struct AliasTablesView<'a> {
    columns: &'a [Column],
    column_bits: u32,
}

impl AliasTablesView<'_> {
    #[inline(always)]
    pub fn sample(self, state: usize, dice: &mut SplitMix64) -> SampledEdge {
        let draw = dice.next_u64();
        let column =
            &self.columns[(state << self.column_bits) + (draw >> (64 - self.column_bits)) as usize];
        column.jumps[usize::from(draw << self.column_bits >= column.threshold)]
    }
}

/// Vose's method, padded to `width` with jumps that are never drawn.
fn alias_table(arrivals: &[InEdge], width: usize) -> Vec<Column> {
    let nothing = InEdge {
        from: 0,
        map: 0,
        probability: 0.0,
    };
    let likeliest = arrivals.iter().fold(&nothing, |best, next| {
        if next.probability > best.probability {
            next
        } else {
            best
        }
    });
    let jump = |index: usize| {
        let arrival = arrivals.get(index).unwrap_or(likeliest);
        SampledEdge {
            from: arrival.from,
            map: arrival.map,
        }
    };
    let mut height: Vec<f64> = (0..width)
        .map(|i| {
            arrivals
                .get(i)
                .map_or(0.0, |a| a.probability * width as f64)
        })
        .collect();
    let mut columns: Vec<Column> = (0..width)
        .map(|i| Column {
            threshold: 0,
            jumps: [jump(i); 2],
        })
        .collect();
    let (mut short, mut tall): (Vec<usize>, Vec<usize>) =
        (0..width).partition(|&index| height[index] < 1.0);
    while let (Some(low), Some(&high)) = (short.pop(), tall.last()) {
        columns[low] = Column {
            threshold: (height[low] * u64::MAX as f64) as u64,
            jumps: [jump(low), jump(high)],
        };
        height[high] -= 1.0 - height[low];
        if height[high] < 1.0 {
            short.extend(tall.pop());
        }
    }
    columns
}

pub struct Walkers<M: Geometry> {
    maps: Vec<M::Columns>,
    positions: Vec<[M::Point; LANES]>,
    dice: SplitMix64,
}

impl<M: Geometry> Walkers<M> {
    /// `anchors` holds a point of the figure for each state.
    pub fn new(maps: &[M], anchors: &[M::Point], seed: u64) -> Self {
        let positions = anchors.iter().map(|&anchor| [anchor; LANES]).collect();
        Self {
            maps: maps.iter().map(M::columns).collect(),
            positions,
            dice: SplitMix64::new(seed),
        }
    }

    /// Moves every walker this many times, reporting the tick, the state and its new points.
    #[inline(always)]
    pub fn iterate(
        &mut self,
        tables: &AliasTables,
        ticks: usize,
        mut report: impl FnMut(usize, usize, &[M::Point; LANES]),
    ) {
        let states = self.positions.len();
        let (mut jumps, mut points) = (
            [[SampledEdge::default(); LANES]; BATCH],
            [[M::Point::default(); LANES]; BATCH],
        );
        let (mut tick, mut state) = (0, 0);
        for start in (0..ticks * states).step_by(BATCH) {
            let len = (ticks * states - start).min(BATCH);
            tables.roll_batch(state, &mut self.dice, &mut jumps[..len]);
            self.move_batch(state, &jumps[..len], &mut points);
            for lanes in &points[..len] {
                report(tick, state, lanes);
                (tick, state) = if state + 1 == states {
                    (tick + 1, 0)
                } else {
                    (tick, state + 1)
                };
            }
        }
    }

    #[inline(never)]
    fn move_batch(
        &mut self,
        mut state: usize,
        jumps: &[[SampledEdge; LANES]],
        points: &mut [[M::Point; LANES]],
    ) {
        let (maps, positions) = (&self.maps[..], &mut self.positions[..]);
        for (jumps, points) in jumps.iter().zip(points) {
            let next = [
                moved::<M>(maps, positions, jumps, 0),
                moved::<M>(maps, positions, jumps, 1),
                moved::<M>(maps, positions, jumps, 2),
                moved::<M>(maps, positions, jumps, 3),
            ];
            (positions[state], *points) = (next, next);
            state = if state + 1 == positions.len() {
                0
            } else {
                state + 1
            };
        }
    }

    /// A game that shrinks only on average can overflow on a rare long excursion, and would stay lost.
    pub fn reset_non_finite(&mut self, anchors: &[M::Point]) {
        for (lanes, &anchor) in self.positions.iter_mut().zip(anchors) {
            lanes
                .iter_mut()
                .filter(|point| !M::is_finite(**point))
                .for_each(|point| *point = anchor);
        }
    }
}

#[inline(always)]
fn moved<M: Geometry>(
    maps: &[M::Columns],
    positions: &[[M::Point; LANES]],
    jumps: &[SampledEdge; LANES],
    lane: usize,
) -> M::Point {
    let SampledEdge { from, map } = jumps[lane];
    M::jump(&maps[usize::from(map)], &positions[usize::from(from)][lane])
}
