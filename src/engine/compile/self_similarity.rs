//! Finds points around which a figure is exactly self-similar.
//!
//! A cycle of the Markov chain composes to a map that takes a piece into itself. If that map is a
//! similarity, then the piece, with its density, looks the same after a zoom about the map's fixed
//! point. So does the whole figure, within the distance from that point to every other piece.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::chain::{Chain, InEdge};
use super::system::System;
use crate::math::{Affine, Affine3, AffineMap, Point, Rect};

/// The search starts from this many pieces, the nearest to the center of the view.
const MAX_START_PIECES: usize = 6;
/// Ends the descent to those pieces along maps that hardly contract.
const MAX_START_DEPTH: usize = 2000;
/// For each of those pieces, this many paths are tried as cycles.
const MAX_PATHS: usize = 1500;
/// The clearance of at most this many fixed points is measured.
const MAX_CANDIDATES: usize = 400;
/// A cycle that shrinks less than this would make a loop of too many repeats.
const MAX_SCALE: f64 = 0.999;

/// In measuring a clearance, this many pieces may be split.
const MAX_SPLITS: usize = 600;
/// A clearance of less than this fraction of a piece's size counts as touching.
const MIN_RELATIVE_CLEARANCE: f64 = 1e-3;

/// A point around which the figure is self-similar, in local coordinates.
#[derive(Clone, Copy)]
pub struct SimilarityCenter {
    pub point: Point,
    /// The figure is unchanged if offsets from `point` are multiplied by this complex number, whose
    /// length is below 1.
    pub factor: Point,
    /// That holds up to this distance from `point`.
    pub radius: f64,
}

/// A flat figure: the Markov chain, and a bounding box of each state's points.
pub struct PlanarFigure {
    chain: Chain,
    bounds: Vec<Rect>,
}

/// The image of one state's points under a map.
#[derive(Clone, Copy)]
struct Piece {
    map: Affine,
    state: u16,
}

/// A piece, with the edges that lead to it from the piece of a whole state.
#[derive(Clone)]
struct Path {
    root: u16,
    /// Each is an index into the edges of the piece before it.
    edges: Vec<usize>,
    piece: Piece,
}

/// The fixed point of a cycle, before its clearance is known.
struct Candidate {
    point: Point,
    factor: Point,
    /// The path to the piece in which the cycle starts, and then once around the cycle.
    path: Path,
}

impl PlanarFigure {
    /// `None` for an unbounded figure.
    pub fn of(system: &System) -> Option<Self> {
        Some(Self {
            chain: system.chain.clone(),
            bounds: system.bounds.clone()?,
        })
    }

    /// The shadow of a 3D figure. Its maps must be uniform scalings, so that depth has no effect on
    /// where a point is seen.
    pub fn shadow_of(system: &System<Affine3>) -> Option<Self> {
        let maps = system.chain.maps.iter().map(Affine3::xy).collect();
        let cuboids = system.bounds.as_ref()?;
        Some(Self {
            chain: system.chain.with_maps(maps),
            bounds: cuboids.iter().map(|cuboid| cuboid.xy()).collect(),
        })
    }

    /// Some centers in `view`, those with the shortest zoom first.
    pub fn similarity_centers(&self, view: Rect) -> impl Iterator<Item = SimilarityCenter> {
        let mut candidates = Vec::new();
        for start in self.start_pieces(view) {
            self.add_cycles(&start, view, &mut candidates);
        }
        candidates.sort_by_cached_key(|candidate| candidate.factor.length().recip().to_bits());
        candidates.truncate(MAX_CANDIDATES);

        candidates.into_iter().filter_map(|candidate| {
            Some(SimilarityCenter {
                point: candidate.point,
                factor: candidate.factor,
                radius: self.clearance(&candidate)?,
            })
        })
    }

    /// Pieces near the center of the view that are no larger than it, and the innermost and the outermost
    /// whole states.
    fn start_pieces(&self, view: Rect) -> Vec<Path> {
        let nearest_first = |mut paths: Vec<Path>| {
            paths.retain(|path| self.rect_of(path.piece).intersects(view));
            paths.sort_by_cached_key(|path| {
                let offset = self.rect_of(path.piece).center() - view.center();
                offset.length().to_bits()
            });
            paths
        };
        let is_large = |path: &Path| self.size_of(path.piece) > view.half_size().max_norm();

        let mut roots = nearest_first(self.roots().collect());
        let mut paths = roots.clone();
        for _ in 0..MAX_START_DEPTH {
            paths.truncate(MAX_START_PIECES);
            let (large, mut small): (Vec<Path>, Vec<Path>) = paths.into_iter().partition(is_large);
            small.extend(large.iter().flat_map(|path| self.extensions(path)));
            paths = nearest_first(small);
            if large.is_empty() {
                break;
            }
        }

        paths.retain(|path| !path.edges.is_empty());
        paths.truncate(MAX_START_PIECES);
        // Where pieces overlap, only the outermost have any clearance.
        let outermost = roots.split_off(roots.len().saturating_sub(MAX_START_PIECES));
        paths.extend(roots.into_iter().take(MAX_START_PIECES));
        paths.extend(outermost);
        paths
    }

    /// Adds the new fixed points in `view` of the shortest cycles that start in a piece.
    fn add_cycles(&self, start: &Path, view: Rect, candidates: &mut Vec<Candidate>) {
        let tolerance = 1e-9 * self.size_of(start.piece);
        // These paths have `start.piece.map` left out, which keeps their maps precise.
        let mut paths = vec![Path::root(start.piece.state)];
        let mut next = 0;
        while next < paths.len() && paths.len() < MAX_PATHS {
            let extensions: Vec<Path> = self.extensions(&paths[next]).collect();
            paths.extend(extensions);
            next += 1;
        }

        let is_cycle = |path: &&Path| path.piece.state == start.piece.state;
        for cycle in paths.iter().skip(1).filter(is_cycle) {
            let outer = start.piece.map;
            let Some(factor) = complex_factor(&outer.after(&cycle.piece.map), &outer) else {
                continue;
            };
            let point = outer.apply(cycle.piece.map.fixed_point());
            let is_known = |known: &Candidate| (known.point - point).max_norm() <= tolerance;
            if view.distance_to(point) > 0.0 || candidates.iter().any(is_known) {
                continue;
            }

            let mut path = start.clone();
            path.edges.extend(&cycle.edges);
            candidates.push(Candidate {
                point,
                factor,
                path,
            });
        }
    }

    /// A lower bound on the distance from a candidate's point to every piece but that at the end of
    /// its path. `None` if some piece may touch it.
    fn clearance(&self, candidate: &Candidate) -> Option<f64> {
        let min_clearance = MIN_RELATIVE_CLEARANCE * self.size_of(candidate.path.piece);
        let mut pieces = self.pieces_beside(&candidate.path);

        // Best-first search. Of the pieces that may hold the point, the smallest is split first.
        let queue_entry = |index: usize, piece: Piece| {
            let distance = self.rect_of(piece).distance_to(candidate.point);
            Reverse((distance.to_bits(), self.size_of(piece).to_bits(), index))
        };
        let entries = pieces.iter().enumerate();
        let mut queue: BinaryHeap<_> = entries.map(|(i, &piece)| queue_entry(i, piece)).collect();

        for _ in 0..MAX_SPLITS {
            let Reverse((distance, size, index)) = queue.pop()?;
            let distance = f64::from_bits(distance);
            if f64::from_bits(size) <= (distance / 4.0).max(min_clearance) {
                return (distance > min_clearance).then_some(distance);
            }
            for child in self.children(pieces[index]) {
                queue.push(queue_entry(pieces.len(), child));
                pieces.push(child);
            }
        }
        None
    }

    /// The pieces that, with that at the end of `path`, make up the whole figure.
    fn pieces_beside(&self, path: &Path) -> Vec<Piece> {
        let mut pieces: Vec<Piece> = self.roots().map(|root| root.piece).collect();
        let mut on_path = pieces.swap_remove(usize::from(path.root));
        for &edge in &path.edges {
            let first_child = pieces.len();
            pieces.extend(self.children(on_path));
            on_path = pieces.swap_remove(first_child + edge);
        }
        pieces
    }

    fn roots(&self) -> impl Iterator<Item = Path> {
        (0..self.chain.state_count() as u16).map(Path::root)
    }

    fn children(&self, piece: Piece) -> impl Iterator<Item = Piece> {
        let child = move |edge: &InEdge| Piece {
            map: piece.map.after(self.chain.map(edge)),
            state: edge.from,
        };
        self.chain.edges_into(piece.state).iter().map(child)
    }

    fn extensions(&self, path: &Path) -> impl Iterator<Item = Path> {
        let extend = |(edge, piece)| Path {
            root: path.root,
            edges: [path.edges.as_slice(), &[edge]].concat(),
            piece,
        };
        self.children(path.piece).enumerate().map(extend)
    }

    fn rect_of(&self, piece: Piece) -> Rect {
        piece.map.apply_rect(self.bounds[usize::from(piece.state)])
    }

    /// Half the longer side of a piece's box.
    fn size_of(&self, piece: Piece) -> f64 {
        self.rect_of(piece).half_size().max_norm()
    }
}

impl Path {
    fn root(state: u16) -> Self {
        Self {
            root: state,
            edges: Vec::new(),
            piece: Piece {
                map: Affine::IDENTITY,
                state,
            },
        }
    }
}

/// The complex number that takes the piece with the map `outer` to that with `inner`. `None` unless
/// that is a similarity that shrinks, and does not mirror.
fn complex_factor(inner: &Affine, outer: &Affine) -> Option<Point> {
    let map = inner.after(&outer.inverse());
    let factor = Point::new(map.a, map.c);
    let is_contraction = factor.length() > 0.0 && factor.length() < MAX_SCALE;
    (is_contraction && map.is_similarity() && map.determinant() > 0.0).then_some(factor)
}
