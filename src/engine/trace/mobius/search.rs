//! The depth-first search through the pieces of a limit set.

use super::cycle::Cycle;
use super::path::Path;
use crate::engine::compile::mobius::{MobiusSystem, Piece};
use crate::engine::tint::PartialHue;
use crate::engine::trace::marks::Marks;
use crate::engine::traced::TracedStrip;
use crate::math::{Mobius, Point, Rect};

/// The strength of a marked pixel. Most of a limit set is rare, so it is drawn in full.
const STRENGTH: u8 = 255;

/// The search is repeated, with pieces split down to each of these half sizes in pixels. What a pass
/// marks spares the next most of its work where the set is dense.
const PASS_HALF_SIZES: [f64; 3] = [3.0, 0.6, 0.0];

/// The passes are made with each of these limits on the depth, until none is cut short. If the budget
/// runs out, only the deepest parts are then missing.
const MAX_DEPTHS: [usize; 4] = [256, 1024, 4096, usize::MAX];

/// The search may visit this many pieces for each pixel, plus the base budget. It runs out
/// only where the set nearly fills the plane.
const BUDGET_PER_PIXEL: usize = 20;
const BASE_BUDGET: usize = 200_000;
/// Failing to bound a piece takes as long as visiting this many.
const UNBOUNDED_PIECE_COST: usize = 6;

/// Jumps before this many have faded too much to change a hue.
const HUE_DEPTH: usize = 6;

/// Traces a strip. `to_strip` maps local coordinates to pixels from its top left corner.
pub fn limit_set(
    system: &MobiusSystem,
    to_strip: Mobius,
    width: u32,
    height: usize,
) -> TracedStrip {
    if system.anchors.is_empty() {
        return TracedStrip::default();
    }
    let pixel_count = width as usize * height;
    let mut search = Search {
        system,
        to_strip,
        marks: Marks::new(width as usize, height),
        hues: vec![0; pixel_count],
        budget: BUDGET_PER_PIXEL * pixel_count + BASE_BUDGET,
        min_half_size: 0.0,
        max_depth: 0,
        was_cut_short: false,
        stack: Vec::new(),
        path: Path::default(),
        cycles: Vec::new(),
    };
    for max_depth in MAX_DEPTHS {
        search.max_depth = max_depth;
        for half_size in PASS_HALF_SIZES {
            search.min_half_size = half_size;
            search.run();
        }
        if !search.was_cut_short {
            break;
        }
    }
    TracedStrip {
        strengths: search.marks.strengths,
        hues: search.hues,
        ..TracedStrip::default()
    }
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

/// What a node gets from its parent.
#[derive(Clone, Copy)]
struct Context {
    /// The part of the strip that the parent may reach.
    window: Rect,
    hue: PartialHue,
    /// The node's index in the path.
    depth: usize,
}

struct Node {
    /// To pixels.
    map: Mobius,
    source: Source,
    context: Context,
}

struct Search<'a> {
    system: &'a MobiusSystem,
    to_strip: Mobius,
    marks: Marks,
    hues: Vec<u16>,
    /// How many more nodes may be visited.
    budget: usize,
    min_half_size: f64,
    max_depth: usize,
    /// Whether the latest pass reached `max_depth`.
    was_cut_short: bool,
    stack: Vec<Node>,
    path: Path,
    cycles: Vec<Cycle>,
}

impl Search<'_> {
    fn run(&mut self) {
        self.was_cut_short = false;
        let context = Context {
            window: self.marks.strip,
            hue: PartialHue::UNKNOWN,
            depth: 0,
        };
        for root in self.system.roots(self.to_strip) {
            self.push_piece(root, context);
        }
        while self.budget > 0
            && let Some(Node {
                map,
                source,
                context,
            }) = self.stack.pop()
        {
            self.budget -= 1;
            match source {
                Source::State(state) => self.visit_piece(Piece { map, state }, context),
                Source::Block { cycle, level } => self.visit_block(map, cycle, level, context),
            };
        }
    }

    fn push_piece(&mut self, piece: Piece, context: Context) {
        if self.system.is_canonical(&piece, &self.to_strip) {
            self.stack.push(Node {
                map: piece.map,
                source: Source::State(piece.state),
                context,
            });
        }
    }

    /// Returns `None` if the piece is not split.
    fn visit_piece(&mut self, piece: Piece, mut context: Context) -> Option<()> {
        let system = self.system;
        let bounds = system.bounds(&piece, context.window)?;
        if bounds == Rect::PLANE {
            self.budget = self.budget.saturating_sub(UNBOUNDED_PIECE_COST);
        }
        if context.depth < HUE_DEPTH {
            context.hue = system.hue_of_children(piece.state, context.hue);
        }
        let anchor = system.anchors[usize::from(piece.state)];
        self.mark(piece.map.apply(anchor), context.hue);
        context.window = self.window_to_split(bounds, context.window)?;

        if context.depth >= self.max_depth {
            self.was_cut_short = true;
            return None;
        }

        self.path.set_last(context.depth, piece.state);
        if let Some(cycle) = self.find_cycle() {
            context.depth = self.path.interrupt();
            let Cycle {
                to_local, blocks, ..
            } = &self.cycles[cycle];
            let level = blocks.len() - 1;
            self.stack.push(Node {
                map: piece.map.after(to_local),
                source: Source::Block { cycle, level },
                context,
            });
        } else {
            context.depth += 1;
            for (child, _) in system.children(piece) {
                self.push_piece(child, context);
            }
        }
        Some(())
    }

    /// Returns `None` if the block is not split.
    fn visit_block(
        &mut self,
        map: Mobius,
        cycle: usize,
        level: usize,
        mut context: Context,
    ) -> Option<()> {
        let image = map.apply_circle(self.cycles[cycle].blocks[level].bounds);
        if image.misses(context.window) {
            return None;
        }
        self.mark(map.apply(self.cycles[cycle].anchor), context.hue);
        context.window = self.window_to_split(image.bounds(), context.window)?;

        if let Some(level) = level.checked_sub(1) {
            let source = Source::Block { cycle, level };
            let shifted = map.after(&self.cycles[cycle].blocks[level].shift);
            self.stack.extend([map, shifted].map(|map| Node {
                map,
                source,
                context,
            }));
        } else {
            for index in 0..self.cycles[cycle].branches.len() {
                let branch = self.cycles[cycle].branches[index].followed_by(&map);
                self.push_piece(branch, context);
            }
        }
        Some(())
    }

    fn mark(&mut self, point: Point, hue: PartialHue) {
        if let Some(pixel) = self.marks.mark(point, STRENGTH) {
            self.hues[pixel] = hue.tint(Point::ZERO).wheel_index(1) as u16;
        }
    }

    /// The window for a node's children. `None` if it is not to be split.
    fn window_to_split(&self, bounds: Rect, window: Rect) -> Option<Rect> {
        let window = bounds.intersection(window);
        let is_large = window.half_size().max_norm() > self.min_half_size;
        (is_large && self.marks.is_worth_splitting(window)).then_some(window)
    }

    /// The index of the cycle that the path has been repeating, if there is one.
    fn find_cycle(&mut self) -> Option<usize> {
        let states = self.path.repeated_states()?;
        let known = self.cycles.iter().position(|cycle| cycle.states == states);
        if known.is_none() {
            self.cycles.push(Cycle::new(self.system, states)?);
        }
        known.or(Some(self.cycles.len() - 1))
    }
}
