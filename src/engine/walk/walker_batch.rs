//! The inner loop for games with obstacles, which moves many walkers in lockstep.
//!
//! Its performance rules:
//! - A round is a few short loops over the walkers, each of which keeps what it needs in registers.
//! - x and y go through an affine map as one SIMD vector.
//! - A rejected jump takes no branch. It is written to the output like any other, and then
//!   overwritten.
//!
//! Every walker makes the same number of jumps, however many of its proposals are rejected.
//! Otherwise the parts of a game that obstacles separate would be weighted wrongly.

use super::forward_game::{ForwardGame, Walker};
use super::maps::Maps;
use super::proposal::Proposal;
use crate::engine::compile::alias::AliasTables;
use crate::engine::compile::chain::InEdge;
use crate::engine::compile::geometry::{Columns, Geometry};
use crate::engine::compile::transitions::Transition;
use crate::engine::random::{Prng, SplitMix64, seeded_rng};
use crate::engine::segments::SegmentParameters;
use crate::engine::tint::Tint;
use crate::math::{Affine, Point};
use crate::model::look::ColorMode;

pub const WALKER_COUNT: usize = 16;

/// The limits on the rounds in a batch. In a round, every walker proposes one jump.
const MIN_ROUNDS: u32 = 4;
const MAX_ROUNDS: u32 = 62;

/// A batch's points fit in the L1 cache. This is a power of two, so a remainder is a cheap way to
/// avoid a bounds check.
const OUTPUT_CAPACITY: usize = 1024;
const _: () = assert!(WALKER_COUNT * (MAX_ROUNDS as usize) < OUTPUT_CAPACITY);

/// Which walker made a jump, and by which choice. Tints are computed from these afterward.
#[derive(Clone, Copy, Default)]
struct JumpRecord {
    walker: u16,
    choice: u16,
}

/// The walkers, and their latest batch of points. Each method must be given the same game.
pub struct WalkerBatch {
    alias_tables: AliasTables,
    maps: Maps,
    /// The affine maps in SIMD form. Empty for a Julia set.
    map_columns: Vec<Columns>,
    choice_rng: SplitMix64,
    /// For starts, and for [`Self::force_jump`].
    rng: Prng,

    walkers: [Proposal; WALKER_COUNT],
    remaining_jumps: [u32; WALKER_COUNT],
    /// Updated only if there are tints.
    hues: [Point; WALKER_COUNT],

    /// The number of points in the batch.
    len: usize,
    points: Box<[Point; OUTPUT_CAPACITY]>,
    records: Box<[JumpRecord; OUTPUT_CAPACITY]>,
    /// `None` unless the color mode needs them.
    tints: Option<Vec<Tint>>,
}

impl WalkerBatch {
    /// Call [`Self::restart`] before generating points.
    pub fn new(game: &ForwardGame, color_mode: ColorMode) -> Self {
        let tints = if color_mode == ColorMode::Vertex {
            Some(Vec::new())
        } else {
            None
        };
        Self {
            alias_tables: forward_alias_tables(game),
            maps: game.maps.clone(),
            map_columns: Vec::new(),
            choice_rng: SplitMix64::new(0),
            rng: seeded_rng(0),
            walkers: [Proposal::default(); WALKER_COUNT],
            remaining_jumps: [0; WALKER_COUNT],
            hues: [Point::ZERO; WALKER_COUNT],
            len: 0,
            points: Box::new([Point::ZERO; OUTPUT_CAPACITY]),
            records: Box::new([JumpRecord::default(); OUTPUT_CAPACITY]),
            tints,
        }
    }

    /// Moves the walkers to random starts and warms them up. Each will then make `jumps` jumps.
    pub fn restart(&mut self, game: &ForwardGame, segment: SegmentParameters, jumps: u32) {
        self.maps = game.maps_at(segment.phase);
        self.map_columns = match &self.maps {
            Maps::Affine(maps) => maps.iter().map(Affine::columns).collect(),
            Maps::Julia(_) => Vec::new(),
        };
        self.choice_rng = SplitMix64::new(segment.seed);
        self.rng = seeded_rng(segment.seed);

        for walker in &mut self.walkers {
            let start = game.random_walker(&mut self.rng);
            *walker = Proposal::at(start.point, start.state);
        }
        self.hues = [Point::ZERO; WALKER_COUNT];

        self.remaining_jumps = [game.warm_up_jumps as u32; WALKER_COUNT];
        while self.remaining_jumps != [0; WALKER_COUNT] {
            self.next_batch(game);
        }
        self.remaining_jumps = [jumps; WALKER_COUNT];
        self.len = 0;
    }

    /// The points of the latest batch.
    pub fn points(&self) -> &[Point] {
        &self.points[..self.len]
    }

    /// The tint of the point at an index.
    pub fn tint(&self, index: usize) -> Tint {
        match &self.tints {
            Some(tints) => tints[index],
            None => Tint::default(),
        }
    }

    /// Replaces the batch with a new one, which has at least one point from each walker that has
    /// jumps left.
    pub fn next_batch(&mut self, game: &ForwardGame) {
        let remaining_before = self.remaining_jumps;
        let most_remaining = remaining_before.into_iter().fold(0, u32::max);
        self.run_rounds(game, most_remaining.clamp(MIN_ROUNDS, MAX_ROUNDS));

        for (index, before) in remaining_before.into_iter().enumerate() {
            let is_stuck = before > 0 && self.remaining_jumps[index] == before;
            if is_stuck {
                self.force_jump(game, index);
            }
        }
        self.compute_tints(game);
    }

    /// The hot loop. It is never inlined, so that it has the registers to itself.
    #[inline(never)]
    fn run_rounds(&mut self, game: &ForwardGame, rounds: u32) {
        // Local copies can stay in registers, where fields would be reloaded after every store.
        let alias_tables = self.alias_tables.view();
        let map_columns = self.map_columns.as_slice();
        let points = &mut *self.points;
        let records = &mut *self.records;
        let mut rng = self.choice_rng;
        let mut len = 0;

        for _ in 0..rounds {
            for (walker, &remaining) in self.walkers.iter_mut().zip(&self.remaining_jumps) {
                let edge = alias_tables.sample(walker.state(), &mut rng);
                walker.set_next_state(edge.from);
                walker.choice = edge.map;
                walker.is_rejected = remaining == 0;
                if let Some(map) = map_columns.get(usize::from(edge.map)) {
                    walker.set_destination(Affine::apply_columns(map, walker.source()));
                }
            }
            if let Maps::Julia(maps) = self.maps {
                for walker in &mut self.walkers {
                    walker.set_destination(maps.apply(walker.choice.into(), *walker.source()));
                }
            }

            game.obstacles.reject_blocked(&mut self.walkers);

            for (index, walker) in self.walkers.iter_mut().enumerate() {
                points[len % OUTPUT_CAPACITY] = *walker.destination();
                records[len % OUTPUT_CAPACITY] = JumpRecord {
                    walker: index as u16,
                    choice: walker.choice,
                };
                let jumps = walker.commit();
                self.remaining_jumps[index] -= u32::from(jumps);
                len += usize::from(jumps);
            }
        }

        self.choice_rng = rng;
        self.len = len;
    }

    /// Makes one jump by the slow method, for a walker that had all its proposals rejected.
    ///
    /// The walker may be in a trap that was too rare for the trial to find. It then starts again,
    /// and if that fails too, its point becomes NaN, which misses the picture.
    fn force_jump(&mut self, game: &ForwardGame, index: usize) {
        let mut walker = Walker {
            state: self.walkers[index].state(),
            point: *self.walkers[index].source(),
            hue: Point::ZERO,
        };
        let choice = game.jump(&self.maps, &mut walker, &mut self.rng);
        if choice.is_none() {
            match game.warmed_up_walker(&self.maps, &mut self.rng) {
                Some(restarted) => walker = restarted,
                None => walker.point = Point::new(f64::NAN, f64::NAN),
            }
        }

        self.walkers[index] = Proposal::at(walker.point, walker.state);
        self.remaining_jumps[index] -= 1;
        self.points[self.len] = walker.point;
        self.records[self.len] = JumpRecord {
            walker: index as u16,
            choice: choice.unwrap_or(0) as u16,
        };
        self.len += 1;
    }

    fn compute_tints(&mut self, game: &ForwardGame) {
        let Some(tints) = &mut self.tints else {
            return;
        };
        tints.clear();
        for record in &self.records[..self.len] {
            let hue = &mut self.hues[usize::from(record.walker)];
            *hue = game.hue_after(record.choice.into(), *hue);
            tints.push(Tint::new(*hue));
        }
    }
}

/// Alias tables for drawing each state's outgoing transitions.
///
/// The tables are designed for incoming edges. Here an edge's `from` holds the state that the
/// transition goes to.
fn forward_alias_tables(game: &ForwardGame) -> AliasTables {
    let to_edge = |transition: &Transition| InEdge {
        from: transition.to as u16,
        map: transition.choice as u16,
        probability: transition.probability,
    };
    let edges: Vec<Vec<InEdge>> = game
        .transitions
        .iter()
        .map(|outgoing| outgoing.iter().map(to_edge).collect())
        .collect();
    AliasTables::new(&edges)
}
