//! Landings per pixel, for some rows of a picture.

use std::ops::Range;

use super::kernel::{self, Grid, Mapping, Run};
use super::tint::Tint;
use super::walkers::LANES;
use crate::game::Error;
use crate::game::geometry::{Affine, Point, Rect};

/// Where played points go. Positions are in the whole picture's pixels.
pub trait Landings {
    /// The part of the picture that is wanted. Points that are sure to miss it need not be played.
    fn area(&self) -> Rect;

    fn land(&mut self, pixel: Point, tint: Tint);

    /// Lands each point of a run through a map. `is_inside` promises that all of them land in the area.
    fn stamp(&mut self, run: Run, map: &Affine, tint: Tint, _is_inside: bool) {
        for (&x, &y) in run.xs.iter().zip(run.ys).take(run.len) {
            self.land(map.apply(Point::new(x.into(), y.into())), tint);
        }
    }
}

pub struct Counts {
    width: usize,
    rows: Range<u32>,
    stride: usize,
    cells: Vec<u32>,
    tints: Vec<Tint>,
    /// How many more landings are sure not to fill any cell, or `None` once a cell is nearly full.
    headroom: Option<u64>,
}

fn zeroed<T: Clone + Default>(len: usize) -> Result<Vec<T>, Error> {
    let mut cells = Vec::new();
    cells.try_reserve_exact(len).map_err(|_| Error::new("This size is too large for the memory available."))?;
    cells.resize(len, T::default());
    Ok(cells)
}

impl Counts {
    pub fn new(width: u32, rows: Range<u32>, is_tinted: bool) -> Result<Self, Error> {
        // An odd number of cache lines to a row, or the cells of a column would all compete for one cache set.
        let stride = (width.div_ceil(16) | 1) as usize * 16;
        let len = stride * rows.len() + LANES;
        let (cells, tints) = (zeroed(len)?, zeroed(if is_tinted { len } else { 0 })?);
        Ok(Self { width: width as usize, rows, stride, cells, tints, headroom: Some(u32::MAX.into()) })
    }

    pub fn rows(&self) -> Range<u32> {
        self.rows.clone()
    }

    fn span(&self, row: u32) -> Range<usize> {
        let start = (row - self.rows.start) as usize * self.stride;
        start..start + self.width
    }

    pub fn row(&self, row: u32) -> &[u32] {
        &self.cells[self.span(row)]
    }

    /// The sum of each pixel's tints, if they are kept.
    pub fn tints(&self, row: u32) -> Option<&[Tint]> {
        self.tints.get(self.span(row))
    }

    /// Returns whether these landings might fill a cell.
    fn reserve(&mut self, landings: u64) -> bool {
        if self.headroom.is_some_and(|headroom| headroom < landings) {
            let fullest = self.cells[..self.cells.len() - LANES].iter().copied().max().unwrap_or(0);
            self.headroom = Some(u64::from(u32::MAX - fullest)).filter(|&headroom| headroom > landings.max(1 << 28));
        }
        self.headroom = self.headroom.map(|headroom| headroom - landings);
        self.headroom.is_none()
    }

    #[cfg(test)]
    pub fn fill(&mut self, count: u32) {
        self.cells.fill(count);
        self.headroom = Some(0);
    }
}

impl Landings for Counts {
    fn area(&self) -> Rect {
        Rect { min: Point::new(0.0, self.rows.start.into()), max: Point::new(self.width as f64, self.rows.end.into()) }
    }

    #[inline(always)]
    fn land(&mut self, pixel: Point, tint: Tint) {
        let Rect { min, max } = self.area();
        if (min.x..max.x).contains(&pixel.x) && (min.y..max.y).contains(&pixel.y) {
            let address = (pixel.y as u32 - self.rows.start) as usize * self.stride + pixel.x as u32 as usize;
            let cell = &mut self.cells[address];
            match self.tints.get_mut(address) {
                Some(sum) => kernel::add_tinted(cell, sum, tint),
                None => *cell = cell.saturating_add(1),
            }
            self.headroom = self.headroom.map(|headroom| headroom.saturating_sub(1));
        }
    }

    fn stamp(&mut self, run: Run, map: &Affine, tint: Tint, is_inside: bool) {
        let mut grid = Grid {
            may_saturate: self.reserve(run.len as u64),
            cells: &mut self.cells,
            tints: &mut self.tints,
            stride: self.stride as i32,
            width: self.width as i32,
            top: self.rows.start as i32,
            height: self.rows.len() as i32,
        };
        kernel::stamp(run, &Mapping::new(map), tint, is_inside, &mut grid);
    }
}
