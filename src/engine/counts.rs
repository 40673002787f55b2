//! Landings per pixel, for some rows of a picture.

use std::ops::Range;

use bytemuck::cast;
use wide::f64x2;

use super::lanes::doubles;
use super::tint::Tint;
use crate::game::Error;
use crate::game::geometry::{Affine, Point};

/// Cells at the end of a grid that take the points which miss it.
pub const SPARE_CELLS: usize = 8;

/// Where played points go. Positions are in the whole picture's pixels.
pub trait Landings {
    /// The rows that are wanted. Points that are sure to miss them need not be played.
    fn rows(&self) -> Range<u32>;

    /// Lands points through a map, in f64. `tint` takes a point's index.
    fn land_all(&mut self, points: &[Point], map: &Affine, tint: &dyn Fn(usize) -> Tint);

    /// The cells themselves, for counting this many landings directly. `None` where each point is wanted.
    fn grid(&mut self, _landings: usize) -> Option<Grid<'_>> {
        None
    }
}

/// Some rows of counts. Misses go to the last `SPARE_CELLS` cells, which are no pixel's.
pub struct Grid<'a> {
    pub cells: &'a mut [u32],
    /// As long as `cells`, or empty.
    pub tints: &'a mut [Tint],
    pub stride: i32,
    pub width: i32,
    pub top: i32,
    pub height: i32,
    /// Whether a cell may be so full that an increment must be checked.
    pub may_saturate: bool,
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

/// Fails with a message where `vec!` would abort.
pub fn zeroed<T: Clone + Default>(len: usize) -> Result<Vec<T>, Error> {
    let mut cells = Vec::new();
    cells.try_reserve_exact(len).map_err(|_| Error::new("This size is too large for the memory available."))?;
    cells.resize(len, T::default());
    Ok(cells)
}

#[inline(never)]
fn increment(cells: &mut [u32], addresses: &[u32]) {
    for &address in addresses {
        cells[address as usize] = cells[address as usize].saturating_add(1);
    }
}

impl Counts {
    pub fn new(width: u32, rows: Range<u32>, is_tinted: bool) -> Result<Self, Error> {
        // An odd number of cache lines to a row, or the cells of a column would all compete for one cache set.
        let stride = (width.div_ceil(16) | 1) as usize * 16;
        let len = stride * rows.len() + SPARE_CELLS;
        let (cells, tints) = (zeroed(len)?, zeroed(if is_tinted { len } else { 0 })?);
        Ok(Self { width: width as usize, rows, stride, cells, tints, headroom: Some(u32::MAX.into()) })
    }

    #[cfg(site)]
    pub fn bytes(&self) -> usize {
        size_of_val(&self.cells[..]) + size_of_val(&self.tints[..])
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
            let fullest = self.cells[..self.cells.len() - SPARE_CELLS].iter().copied().max().unwrap_or(0);
            self.headroom = Some(u64::from(u32::MAX - fullest)).filter(|&headroom| headroom > landings.max(1 << 28));
        }
        self.headroom = self.headroom.map(|headroom| headroom - landings);
        self.headroom.is_none()
    }

    #[inline(always)]
    fn as_grid(&mut self, may_saturate: bool) -> Grid<'_> {
        Grid {
            cells: &mut self.cells,
            tints: &mut self.tints,
            stride: self.stride as i32,
            width: self.width as i32,
            top: self.rows.start as i32,
            height: self.rows.len() as i32,
            may_saturate,
        }
    }

    #[cfg(test)]
    pub fn fill(&mut self, count: u32) {
        self.cells.fill(count);
        self.headroom = Some(0);
    }
}

impl Landings for Counts {
    fn rows(&self) -> Range<u32> {
        self.rows.clone()
    }

    fn land_all(&mut self, points: &[Point], map: &Affine, tint: &dyn Fn(usize) -> Tint) {
        self.reserve(points.len() as u64);
        let spare = self.cells.len() - 1;
        for (chunk, points) in points.chunks(64).enumerate() {
            let mut addresses = [0; 64];
            locate_exactly(points, map, &self.as_grid(true), &mut addresses);
            if self.tints.is_empty() {
                increment(&mut self.cells, &addresses[..points.len()]);
                continue;
            }
            for (at, &address) in addresses[..points.len()].iter().enumerate().filter(|(_, a)| **a as usize != spare) {
                add_tinted(&mut self.cells[address as usize], &mut self.tints[address as usize], tint(64 * chunk + at));
            }
        }
    }

    fn grid(&mut self, landings: usize) -> Option<Grid<'_>> {
        let may_saturate = self.reserve(landings as u64);
        Some(self.as_grid(may_saturate))
    }
}

#[inline(always)]
pub fn add_tinted(cell: &mut u32, sum: &mut Tint, tint: Tint) {
    if *cell < Tint::MOST_SUMMED {
        *cell += 1;
        sum.0 += tint.0;
    } else {
        *cell = cell.saturating_add(1);
    }
}

/// The address of each point, or of the last spare cell, in f64 throughout.
#[inline(never)]
fn locate_exactly(points: &[Point], map: &Affine, grid: &Grid, addresses: &mut [u32]) {
    /// Adding this rounds a float to an integer, and leaves that integer in the low bits.
    const MAGIC: f64 = 6_755_399_441_055_744.0;
    let [per_x, per_y, shift] = [[map.a, map.c], [map.b, map.d], [map.shift.x, map.shift.y]].map(f64x2::from_array);
    let shift = shift - doubles(0.5);
    let (width, top, height, stride) = (grid.width as u64, grid.top as u64, grid.height as u64, grid.stride as u32);
    let spare = grid.cells.len() as u32 - 1;
    for (point, address) in points.iter().zip(addresses) {
        let [across, down]: [u64; 2] =
            cast(per_x * doubles(point.x) + per_y * doubles(point.y) + shift + doubles(MAGIC));
        let (column, row) = (across.wrapping_sub(MAGIC.to_bits()), down.wrapping_sub(MAGIC.to_bits() + top));
        let is_hit = (column < width) & (row < height);
        *address = if is_hit { (row as u32).wrapping_mul(stride).wrapping_add(column as u32) } else { spare };
    }
}
