//! Landings per pixel, and what else is known of each, for some rows of a picture.

use std::ops::Range;

use bytemuck::cast;
use wide::{f64x2, u32x4};

use super::depth;
use super::sink::{Grid, PointSink, SPARE_CELLS, add_tinted};
use super::tint::Tint;
use super::trace::Traced;
use crate::math::AffineMap;
use crate::math::{Affine, Point};
use crate::math::{Affine3, Point3};
use crate::model::Error;

/// The kernel packs a ninth's number into the top four bits of its pixel's address.
const MAX_CELLS_WITH_COVERAGE: usize = 1 << 28;

/// What is kept for each pixel besides its count.
#[derive(Clone, Copy, Default)]
pub struct Planes {
    /// The sum of its landings' tints.
    pub tints: bool,
    /// A bit for each of its 3 × 3 parts that a point has landed in.
    pub coverage_masks: bool,
    /// How strongly the figure touches it.
    pub traces: bool,
    /// The nearest landing in it, with this many steps of depth to a pixel.
    pub depths: Option<f64>,
    /// The nearest part of the figure in it, and how that lies.
    pub surface: bool,
}

impl Planes {
    pub fn bytes_per_pixel(self) -> u64 {
        4 + 8 * u64::from(self.tints)
            + 2 * u64::from(self.coverage_masks)
            + u64::from(self.traces)
            + 4 * u64::from(self.depths.is_some())
            + 8 * u64::from(self.surface)
    }
}

pub struct Counts {
    width: usize,
    rows: Range<u32>,
    stride: usize,
    cells: Vec<u32>,
    tints: Vec<u64>,
    coverage_masks: Vec<u16>,
    traces: Vec<u8>,
    depths: Vec<u32>,
    depth_scale: f64,
    surface: Vec<u32>,
    facets: Vec<u32>,
    /// Ninths take time, and only a play's first points are needed for them.
    pub records_coverage: bool,
    /// Landings that are not in `cells` yet, while there is a tally. Scattered over a picture, they find these bytes
    /// in the cache, where they would have to wait for the cells.
    tally: Option<Vec<u8>>,
    /// How many more landings are sure not to fill any cell, or `None` once a cell is nearly full.
    headroom: Option<u64>,
}

/// Fails with a message where `vec!` would abort.
pub fn zeroed<T: Clone + Default>(len: usize) -> Result<Vec<T>, Error> {
    let mut cells = Vec::new();
    cells
        .try_reserve_exact(len)
        .map_err(|_| Error::new("This size is too large for the memory available."))?;
    cells.resize(len, T::default());
    Ok(cells)
}

#[inline(never)]
fn increment(cells: &mut [u32], addresses: &[u32]) {
    for &address in addresses {
        cells[address as usize] = cells[address as usize].saturating_add(1);
    }
}

#[inline(never)]
fn increment_tally(tally: &mut [u8], cells: &mut [u32], addresses: &[u32]) {
    for &address in addresses {
        let byte = &mut tally[address as usize];
        *byte = byte.wrapping_add(1);
        if *byte == 0 {
            cells[address as usize] = cells[address as usize].saturating_add(256);
        }
    }
}

impl Counts {
    pub fn new(width: u32, rows: Range<u32>, planes: Planes) -> Result<Self, Error> {
        // An odd number of cache lines to a row, or the cells of a column would all compete for one cache set.
        let stride = (width.div_ceil(16) | 1) as usize * 16;
        let len = stride * rows.len() + SPARE_CELLS;
        let kept = |is_kept: bool| if is_kept { len } else { 0 };
        Ok(Self {
            width: width as usize,
            rows,
            stride,
            cells: zeroed(len)?,
            tints: zeroed(kept(planes.tints))?,
            coverage_masks: zeroed(kept(planes.coverage_masks && len < MAX_CELLS_WITH_COVERAGE))?,
            traces: zeroed(kept(planes.traces))?,
            depths: zeroed(kept(planes.depths.is_some()))?,
            depth_scale: planes.depths.unwrap_or(0.0),
            surface: zeroed(kept(planes.surface))?,
            facets: zeroed(kept(planes.surface))?,
            records_coverage: false,
            tally: None,
            headroom: Some(u32::MAX.into()),
        })
    }

    fn span(&self, row: u32) -> Range<usize> {
        let start = (row - self.rows.start) as usize * self.stride;
        start..start + self.width
    }

    pub fn row(&self, row: u32) -> &[u32] {
        &self.cells[self.span(row)]
    }

    pub fn tints(&self, row: u32) -> Option<&[u64]> {
        self.tints.get(self.span(row))
    }

    pub fn coverage_masks(&self, row: u32) -> Option<&[u16]> {
        self.coverage_masks.get(self.span(row))
    }

    pub fn traces(&self, row: u32) -> Option<&[u8]> {
        self.traces.get(self.span(row))
    }

    /// The [`depth`] keys of the traced surface, or until there is one, of the nearest landings.
    pub fn nearest(&self, row: u32) -> &[u32] {
        let keys = if self.facets(row).is_some() {
            &self.surface
        } else {
            &self.depths
        };
        &keys[self.span(row)]
    }

    pub fn facets(&self, row: u32) -> Option<&[u32]> {
        self.facets
            .get(self.span(row))
            .filter(|facets| facets[0] != 0)
    }

    /// For many scattered landings. The counts are not whole again until [`Self::end_tally`].
    pub fn begin_tally(&mut self) {
        self.tally = zeroed(self.cells.len())
            .ok()
            .filter(|_| self.tints.is_empty());
    }

    pub fn end_tally(&mut self) {
        let Some(tally) = self.tally.take() else {
            return;
        };
        for (cell, byte) in self.cells.iter_mut().zip(tally) {
            *cell = cell.saturating_add(byte as u32);
        }
    }

    /// Takes what was traced of some rows, as far as they are its own.
    pub fn put_traced(&mut self, top: u32, traced: &Traced) {
        fn put<T: Copy>(plane: &mut [T], span: Range<usize>, strip: &[T], row: usize) {
            if let Some(values) = strip.chunks(span.len()).nth(row) {
                plane[span].copy_from_slice(values);
            }
        }
        for row in top.max(self.rows.start)..self.rows.end {
            let (span, in_strip) = (self.span(row), (row - top) as usize);
            put(&mut self.traces, span.clone(), &traced.strengths, in_strip);
            put(&mut self.surface, span.clone(), &traced.surface, in_strip);
            put(&mut self.facets, span, &traced.facets, in_strip);
        }
    }

    /// The bytes of each plane in some rows, for sending them from one worker to another.
    pub fn bytes_of(&mut self, rows: Range<u32>) -> [&mut [u8]; 7] {
        use bytemuck::cast_slice_mut as bytes;
        let span = self.span(rows.start).start..self.span(rows.end).start;
        let Self {
            cells,
            tints,
            coverage_masks,
            traces,
            depths,
            surface,
            facets,
            ..
        } = self;
        [
            bytes(&mut cells[span.clone()]),
            bytes(tints.get_mut(span.clone()).unwrap_or_default()),
            bytes(coverage_masks.get_mut(span.clone()).unwrap_or_default()),
            bytes(depths.get_mut(span.clone()).unwrap_or_default()),
            bytes(surface.get_mut(span.clone()).unwrap_or_default()),
            bytes(facets.get_mut(span.clone()).unwrap_or_default()),
            traces.get_mut(span).unwrap_or_default(),
        ]
    }

    /// Adds what another worker found in some or all of these rows.
    pub fn merge(&mut self, other: &Self) {
        let (start, len) = (
            self.span(other.rows.start).start,
            other.stride * other.rows.len(),
        );
        let cells = &mut self.cells[start..][..len];
        for (at, sum) in self.tints.iter_mut().skip(start).take(len).enumerate() {
            *sum = Tint::merged([(*sum, cells[at]), (other.tints[at], other.cells[at])]);
        }
        for (ours, theirs) in cells
            .as_chunks_mut()
            .0
            .iter_mut()
            .zip(other.cells.as_chunks().0)
        {
            let (ours_now, theirs) = (u32x4::from_array(*ours), u32x4::from_array(*theirs));
            *ours = (ours_now + theirs.min(!ours_now)).to_array();
        }
        merge_bits(
            self.coverage_masks
                .get_mut(start..start + len)
                .unwrap_or_default(),
            &other.coverage_masks,
        );
        merge_bits(
            self.traces.get_mut(start..start + len).unwrap_or_default(),
            &other.traces,
        );
        for (ours, theirs) in [
            (&mut self.depths, &other.depths),
            (&mut self.surface, &other.surface),
            (&mut self.facets, &other.facets),
        ] {
            keep_larger(ours.get_mut(start..start + len).unwrap_or_default(), theirs);
        }
        self.headroom = self.headroom.and(Some(0));
    }

    /// Returns whether these landings might fill a cell.
    fn reserve(&mut self, sink: u64) -> bool {
        if self.headroom.is_some_and(|headroom| headroom < sink) {
            let fours = self.cells[..self.cells.len() - SPARE_CELLS].as_chunks().0;
            let fullest = fours
                .iter()
                .fold(u32x4::ZERO, |most, four| most.max(u32x4::from_array(*four)));
            let fullest = fullest.to_array().into_iter().max().unwrap_or(0);
            self.headroom = Some(u64::from(u32::MAX - fullest))
                .filter(|&headroom| headroom > sink.max(1 << 28));
        }
        self.headroom = self.headroom.map(|headroom| headroom - sink);
        self.headroom.is_none()
    }

    /// The address of each point, or of the last spare cell, in f64 throughout.
    #[inline(never)]
    fn locate(&self, points: &[Point], map: &Affine, addresses: &mut [u32]) {
        let [per_x, per_y, shift] = in_halves(map);
        let (width, top, height) = (
            self.width as u64,
            u64::from(self.rows.start),
            self.rows.len() as u64,
        );
        let (stride, spare) = (self.stride as u32, self.cells.len() as u32 - 1);
        for (point, address) in points.iter().zip(addresses) {
            let [across, down]: [u64; 2] = cast(
                per_x * f64x2::splat(point.x)
                    + per_y * f64x2::splat(point.y)
                    + shift
                    + f64x2::splat(MAGIC),
            );
            let (column, row) = (
                across.wrapping_sub(MAGIC.to_bits()),
                down.wrapping_sub(MAGIC.to_bits() + top),
            );
            let is_hit = (column < width) & (row < height);
            *address = if is_hit {
                (row as u32)
                    .wrapping_mul(stride)
                    .wrapping_add(column as u32)
            } else {
                spare
            };
        }
    }

    #[inline(never)]
    fn mark(&mut self, points: &[Point], map: &Affine, addresses: &[u32]) {
        let [per_x, per_y, shift] = in_halves(map);
        let coverage_masks = self.coverage_masks.as_mut_slice();
        for (point, &address) in points.iter().zip(addresses) {
            let place = per_x * f64x2::splat(point.x) + per_y * f64x2::splat(point.y) + shift;
            let offset = place - (place + f64x2::splat(MAGIC) - f64x2::splat(MAGIC));
            let [across, down]: [u64; 2] =
                cast(offset * f64x2::splat(2.999) + f64x2::splat(MAGIC + 1.0));
            coverage_masks[address as usize] |=
                1 << (down.wrapping_mul(3).wrapping_add(across) & 15);
        }
    }

    #[cfg(test)]
    pub fn fill(&mut self, count: u32) {
        self.cells.fill(count);
        self.headroom = Some(0);
    }
}

/// Adding this rounds a float to an integer, and leaves that integer in the low bits.
const MAGIC: f64 = 6_755_399_441_055_744.0;

/// A map's columns, and its shift less half a pixel, so that rounding finds the pixel.
#[inline(always)]
fn in_halves(map: &Affine) -> [f64x2; 3] {
    [
        f64x2::from_array([map.a, map.c]),
        f64x2::from_array([map.b, map.d]),
        f64x2::from_array([map.shift.x - 0.5, map.shift.y - 0.5]),
    ]
}

/// A row is a whole number of vectors long.
fn merge_bits<T: bytemuck::Pod>(ours: &mut [T], theirs: &[T]) {
    let (ours, theirs): (&mut [u8], &[u8]) =
        (bytemuck::cast_slice_mut(ours), bytemuck::cast_slice(theirs));
    for (ours, theirs) in ours
        .as_chunks_mut::<16>()
        .0
        .iter_mut()
        .zip(theirs.as_chunks::<16>().0)
    {
        *ours = cast(cast::<_, u32x4>(*ours) | cast::<_, u32x4>(*theirs));
    }
}

fn keep_larger(ours: &mut [u32], theirs: &[u32]) {
    for (ours, theirs) in ours.as_chunks_mut().0.iter_mut().zip(theirs.as_chunks().0) {
        *ours = u32x4::from_array(*ours)
            .max(u32x4::from_array(*theirs))
            .to_array();
    }
}

impl PointSink for Counts {
    fn rows(&self) -> Range<u32> {
        self.rows.clone()
    }

    fn add_points(&mut self, points: &[Point], map: &Affine, tint: &dyn Fn(usize) -> Tint) {
        self.reserve(points.len() as u64);
        let (spare, mut addresses) = (self.cells.len() - 1, [0; 256]);
        for (chunk, points) in points.chunks(256).enumerate() {
            let addresses = &mut addresses[..points.len()];
            self.locate(points, map, addresses);
            if self.records_coverage && !self.coverage_masks.is_empty() {
                self.mark(points, map, addresses);
            }
            if self.tints.is_empty() {
                match &mut self.tally {
                    Some(tally) => increment_tally(tally, &mut self.cells, addresses),
                    None => increment(&mut self.cells, addresses),
                }
                continue;
            }
            for (at, &address) in addresses
                .iter()
                .enumerate()
                .filter(|(_, address)| **address as usize != spare)
            {
                add_tinted(
                    &mut self.cells[address as usize],
                    &mut self.tints[address as usize],
                    tint(256 * chunk + at),
                );
            }
        }
    }

    fn add_points_3d(&mut self, points: &[Point3], map: &Affine3, tint: &dyn Fn(usize) -> Tint) {
        let pixels: Vec<Point3> = points.iter().map(|&point| map.apply(point)).collect();
        let flat: Vec<Point> = pixels.iter().map(|pixel| pixel.xy()).collect();
        self.add_points(&flat, &Affine::IDENTITY, tint);
        if !self.depths.is_empty() {
            let mut addresses = vec![0; flat.len()];
            self.locate(&flat, &Affine::IDENTITY, &mut addresses);
            for (at, address) in addresses.into_iter().enumerate() {
                let nearest = &mut self.depths[address as usize];
                *nearest = depth::key(pixels[at].z * self.depth_scale, tint(at)).max(*nearest);
            }
        }
    }

    fn grid(&mut self, sink: usize) -> Option<Grid<'_>> {
        Some(Grid {
            may_saturate: self.reserve(sink as u64),
            counts: &mut self.cells,
            tints: &mut self.tints,
            coverage_masks: if self.records_coverage {
                &mut self.coverage_masks
            } else {
                &mut []
            },
            depths: &mut self.depths,
            depth_scale: self.depth_scale,
            stride: self.stride as i32,
            width: self.width as i32,
            top: self.rows.start as i32,
            height: self.rows.len() as i32,
        })
    }
}
