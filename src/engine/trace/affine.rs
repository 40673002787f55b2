//! An affine game's figure, by splitting its pieces until they are smaller than a pixel.
//!
//! Only true points of the figure are marked, and a piece whose pixels all are marked is split no further.

use std::ops::Range;

use crate::engine::compile::geometry::Geometry;
use crate::engine::compile::system::System;
use crate::math::{Point, Rect};

const STRENGTH: u8 = 170;
/// In pixels. A piece on the line between two is followed this far, to see whether it touches both.
const SMALLEST: f64 = 1.0 / 24.0;
const DEEPEST: u16 = 2000;
/// The pieces that may be looked at for each pixel, before the overlaps are taken to be too many to search.
const WORK_PER_PIXEL: usize = 150;
/// Whether a larger piece is all marked is not worth asking.
const LARGEST_CHECKED: usize = 400;

#[derive(Clone, Copy)]
struct Piece<M> {
    map: M,
    state: u16,
    depth: u16,
}

struct Tracer<'a, M: Geometry> {
    system: &'a System<M>,
    anchors: Vec<M::Point>,
    /// In pixels from the strip's top left corner, as the pieces' maps are.
    strip: Rect,
    strengths: Vec<u8>,
    work_left: usize,
}

impl<M: Geometry> Tracer<'_, M> {
    fn children(&self, piece: Piece<M>) -> impl Iterator<Item = Piece<M>> {
        let chain = &self.system.chain;
        let arrivals = if piece.depth < DEEPEST {
            &chain.incoming[usize::from(piece.state)][..]
        } else {
            &[]
        };
        arrivals.iter().map(move |arrival| Piece {
            map: piece.map.after(chain.map(arrival)),
            state: arrival.from,
            depth: piece.depth + 1,
        })
    }

    fn rect_of(&self, piece: &Piece<M>) -> Rect {
        self.system.rect_of(&piece.map, piece.state)
    }

    fn mark(&mut self, piece: &Piece<M>) {
        let (
            Point { x, y },
            Point {
                x: width,
                y: height,
            },
        ) = (
            M::in_space(piece.map.apply(self.anchors[usize::from(piece.state)])).xy(),
            self.strip.max,
        );
        if (0.0..width).contains(&x) && (0.0..height).contains(&y) {
            self.strengths[y as usize * width as usize + x as usize] = STRENGTH;
        }
    }

    fn is_all_marked(&self, rect: Rect) -> bool {
        let (Rect { min, max }, width) = (
            rect.intersection(self.strip.padded(-1e-9)),
            self.strip.max.x as usize,
        );
        let (columns, mut rows) = (
            min.x as usize..max.x as usize + 1,
            min.y as usize..max.y as usize + 1,
        );
        columns.len() * rows.len() <= LARGEST_CHECKED
            && rows.all(|row| !self.strengths[row * width..][columns.clone()].contains(&0))
    }

    /// Says whether it came to the end.
    fn search(&mut self, mut pieces: Vec<Piece<M>>) -> bool {
        while let Some(piece) = pieces.pop() {
            let rect = self.rect_of(&piece);
            if rect.intersects(self.strip) {
                self.mark(&piece);
                if 2.0 * rect.half_size().max_norm() > SMALLEST && !self.is_all_marked(rect) {
                    pieces.extend(self.children(piece));
                }
            }
            self.work_left -= 1;
            if self.work_left == 0 {
                return false;
            }
        }
        true
    }

    /// Where copies overlap heavily, nearly any way leads to a pixel: so it just takes the nearest piece each time.
    fn steer(&mut self, roots: &[Piece<M>], pixel: Point) {
        let miss = |rect: Rect| (rect.center() - pixel).dot(rect.center() - pixel);
        let nearest = |pieces: &mut dyn Iterator<Item = Piece<M>>| {
            let holding = pieces
                .map(|piece| (self.rect_of(&piece), piece))
                .filter(|(rect, _)| rect.padded(0.5).contains(Rect::bounding([pixel])));
            holding
                .map(|(rect, piece)| (miss(rect), rect, piece))
                .min_by(|a, b| a.0.total_cmp(&b.0))
        };
        let mut best = nearest(&mut roots.iter().copied());
        while let Some((_, _, piece)) =
            best.filter(|(_, rect, _)| rect.half_size().max_norm() > 0.25)
        {
            best = nearest(&mut self.children(piece));
        }
        if let Some((.., piece)) = best {
            self.mark(&piece);
        }
    }
}

/// `map` gives pixels from the strip's top left corner.
pub fn affine<M: Geometry>(system: &System<M>, map: M, width: u32, rows: Range<u32>) -> Vec<u8> {
    let (width, states) = (width as usize, 0..system.chain.state_count() as u16);

    let roots: Vec<Piece<M>> = states
        .clone()
        .map(|state| Piece {
            map,
            state,
            depth: 0,
        })
        .collect();
    let mut tracer = Tracer {
        system,
        anchors: states.map(|state| system.anchor(state)).collect(),
        strip: Rect {
            min: Point::ZERO,
            max: Point::new(width as f64, rows.len() as f64),
        },
        strengths: vec![0; width * rows.len()],
        work_left: WORK_PER_PIXEL * width * rows.len() + 10_000,
    };
    if !tracer.search(roots.clone()) {
        for at in 0..tracer.strengths.len() {
            if tracer.strengths[at] == 0 {
                tracer.steer(
                    &roots,
                    Point::new((at % width) as f64 + 0.5, (at / width) as f64 + 0.5),
                );
            }
        }
    }
    tracer.strengths
}
