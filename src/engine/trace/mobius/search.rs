//! The depth-first search through the pieces of a limit set.

use super::cycle::Cycle;
use crate::engine::compile::mobius::{MobiusSystem, Piece};
use crate::engine::trace::marks::Marks;
use crate::math::{Mobius, Rect};

/// The strength of a marked pixel. Most of a limit set is rare, so it is drawn in full.
const STRENGTH: u8 = 255;

/// The search may visit this many pieces for each pixel, plus the base budget. It runs out only if
/// the set nearly fills the plane, and then play shows it.
const BUDGET_PER_PIXEL: usize = 60;
const BASE_BUDGET: usize = 300_000;

/// A cycle is looked for at every multiple of this depth, among this many of the latest states.
const CYCLE_CHECK_INTERVAL: usize = 16;
const CYCLE_WINDOW: usize = 64;

/// Marks a place in the path at which a block was left, so that no cycle is seen across it.
const NO_STATE: u16 = u16::MAX;

/// Returns the strength of each pixel of a strip, row by row. `to_strip` maps local coordinates to
/// pixels from the strip's top left corner.
pub fn limit_set(system: &MobiusSystem, to_strip: Mobius, width: u32, height: usize) -> Vec<u8> {
    let mut search = Search {
        system,
        to_strip,
        marks: Marks::new(width as usize, height),
        stack: Vec::new(),
        path: Vec::new(),
        cycles: Vec::new(),
    };
    if !system.anchors.is_empty() {
        search.run();
    }
    search.marks.strengths
}

/// What a node is the image of.
#[derive(Clone, Copy)]
enum Source {
    State(u16),
    /// Indices into [`Search::cycles`], and into that cycle's blocks.
    Block {
        cycle: usize,
        level: usize,
    },
}

#[derive(Clone, Copy)]
struct Node {
    /// To pixels.
    map: Mobius,
    source: Source,
    /// The part of the strip that its parent may reach.
    window: Rect,
    /// Its index in the path.
    depth: usize,
}

struct Search<'a> {
    system: &'a MobiusSystem,
    to_strip: Mobius,
    marks: Marks,
    stack: Vec<Node>,
    /// The states of the current node's ancestors, from the root.
    path: Vec<u16>,
    cycles: Vec<Cycle>,
}

impl Search<'_> {
    fn run(&mut self) {
        for root in self.system.roots(self.to_strip) {
            self.push_piece(root, self.marks.strip, 0);
        }
        for _ in 0..BUDGET_PER_PIXEL * self.marks.strengths.len() + BASE_BUDGET {
            let Some(node) = self.stack.pop() else {
                return;
            };
            match node.source {
                Source::State(state) => self.visit_piece(node, state),
                Source::Block { cycle, level } => self.visit_block(node, cycle, level),
            }
        }
    }

    fn push_piece(&mut self, piece: Piece, window: Rect, depth: usize) {
        if self.system.is_canonical(&piece, &self.to_strip) {
            self.stack.push(Node {
                map: piece.map,
                source: Source::State(piece.state),
                window,
                depth,
            });
        }
    }

    fn visit_piece(&mut self, node: Node, state: u16) {
        let system = self.system;
        let piece = Piece {
            map: node.map,
            state,
        };
        let Some(bounds) = system.bounds(&piece, node.window) else {
            return;
        };
        self.marks
            .mark(node.map.apply(system.anchors[usize::from(state)]), STRENGTH);
        let Some(window) = self.window_to_split(bounds, node.window) else {
            return;
        };

        self.path.truncate(node.depth);
        self.path.push(state);
        if let Some(cycle) = self.find_cycle() {
            self.path.push(NO_STATE);
            let Cycle {
                to_local, blocks, ..
            } = &self.cycles[cycle];
            let level = blocks.len() - 1;
            self.stack.push(Node {
                map: node.map.after(to_local),
                source: Source::Block { cycle, level },
                window,
                depth: self.path.len(),
            });
            return;
        }
        for (child, _) in system.children(piece) {
            self.push_piece(child, window, node.depth + 1);
        }
    }

    fn visit_block(&mut self, node: Node, cycle: usize, level: usize) {
        let image = node
            .map
            .apply_circle(self.cycles[cycle].blocks[level].bounds);
        if image.misses(node.window) {
            return;
        }
        self.marks
            .mark(node.map.apply(self.cycles[cycle].anchor), STRENGTH);
        let Some(window) = self.window_to_split(image.bounds(), node.window) else {
            return;
        };

        let Some(level) = level.checked_sub(1) else {
            for index in 0..self.cycles[cycle].branches.len() {
                let Piece { map, state } = self.cycles[cycle].branches[index];
                let map = node.map.after(&map);
                self.push_piece(Piece { map, state }, window, node.depth);
            }
            return;
        };
        let source = Source::Block { cycle, level };
        let shifted = node.map.after(&self.cycles[cycle].blocks[level].shift);
        for map in [node.map, shifted] {
            self.stack.push(Node {
                map,
                source,
                window,
                ..node
            });
        }
    }

    /// The window for a node's children. `None` if they could mark nothing more.
    fn window_to_split(&self, bounds: Rect, window: Rect) -> Option<Rect> {
        let window = bounds.intersection(window);
        self.marks.is_worth_splitting(window).then_some(window)
    }

    /// The index of the cycle that the path has been repeating, if there is one.
    fn find_cycle(&mut self) -> Option<usize> {
        if !self.path.len().is_multiple_of(CYCLE_CHECK_INTERVAL) {
            return None;
        }
        let recent = self.path.last_chunk::<CYCLE_WINDOW>()?;
        if recent.contains(&NO_STATE) {
            return None;
        }
        // An even number of inversions is not mirrored.
        let mut periods = (2..=CYCLE_WINDOW / 2)
            .filter(|period| period % 2 == 0 || self.system.circles.is_empty());
        let period = periods.find(|&period| recent[period..] == recent[..CYCLE_WINDOW - period])?;
        let states = &recent[CYCLE_WINDOW - 1 - period..][..period];

        let known = self.cycles.iter().position(|cycle| cycle.states == states);
        if known.is_none() {
            self.cycles.push(Cycle::new(self.system, states)?);
        }
        known.or(Some(self.cycles.len() - 1))
    }
}
