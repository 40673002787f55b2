//! The storage of [`Counts`], and access to its rows.

use std::ops::Range;

use bytemuck::{Pod, cast_slice_mut};

use super::allocate::try_zeroed_plane;
use super::planes::Planes;
use crate::engine::coverage::PACKED_ADDRESS_BITS;
use crate::engine::sink::{GridLayout, SPARE_CELLS};
use crate::model::Error;

const COUNTS_PER_CACHE_LINE: u32 = 16;

/// The number of points in each pixel of some rows of a picture, with the optional [`Planes`].
///
/// All planes have the same layout: rows that are `stride` cells apart, and then the
/// [`SPARE_CELLS`]. A plane that is not kept is empty. Methods take row numbers of the whole
/// picture.
pub struct Counts {
    pub(super) width: usize,
    pub(super) rows: Range<u32>,
    pub(super) stride: usize,

    pub(super) counts: Vec<u32>,
    pub(super) tint_sums: Vec<u64>,
    pub(super) coverage_masks: Vec<u16>,
    pub(super) trace_strengths: Vec<u8>,
    pub(super) trace_hues: Vec<u16>,
    /// The depth keys of the sampled points.
    pub(super) point_depths: Vec<u32>,
    /// The depth keys of the traced surface.
    pub(super) surface_depths: Vec<u32>,
    /// The packed facets of the traced surface.
    pub(super) facets: Vec<u32>,

    /// The resolution of `point_depths`.
    pub(super) depth_steps_per_pixel: f64,
    /// Whether new points update the coverage masks. That takes time, and only a picture's first
    /// points are needed.
    pub records_coverage: bool,
    /// Whether new points update `point_depths`, which a traced surface hides.
    pub(super) records_depths: bool,
    /// While present, points are counted here, and only overflows go to `counts`. At a quarter of
    /// the size, these cause far fewer cache misses when points are scattered.
    pub(super) byte_counters: Option<Vec<u8>>,
    /// A lower bound on the number of points that can be added before a count overflows. `None`
    /// once a count is near its maximum.
    pub(super) headroom: Option<u64>,
}

impl Counts {
    /// Allocates zeroed planes for these rows of a picture.
    pub fn new(width: u32, rows: Range<u32>, planes: Planes) -> Result<Self, Error> {
        // With an even number of cache lines in a row, the cells of a column would compete for few
        // cache sets. Each row has at least one cell of padding.
        let cache_lines = (width + 1).div_ceil(COUNTS_PER_CACHE_LINE) | 1;
        let stride = (cache_lines * COUNTS_PER_CACHE_LINE) as usize;
        let cell_count = stride * rows.len() + SPARE_CELLS;

        let mut buffer = Self {
            width: width as usize,
            rows,
            stride,
            counts: try_zeroed_plane(cell_count)?,
            tint_sums: Vec::new(),
            coverage_masks: Vec::new(),
            trace_strengths: Vec::new(),
            trace_hues: Vec::new(),
            point_depths: Vec::new(),
            surface_depths: Vec::new(),
            facets: Vec::new(),
            depth_steps_per_pixel: planes.depth_steps_per_pixel.unwrap_or(0.0),
            records_coverage: false,
            records_depths: true,
            byte_counters: None,
            headroom: Some(u32::MAX.into()),
        };
        if planes.tints {
            buffer.tint_sums = try_zeroed_plane(cell_count)?;
        }
        if planes.coverage_masks && cell_count < 1 << PACKED_ADDRESS_BITS {
            buffer.coverage_masks = try_zeroed_plane(cell_count)?;
        }
        if planes.traces {
            buffer.trace_strengths = try_zeroed_plane(cell_count)?;
        }
        if planes.traces && planes.tints {
            buffer.trace_hues = try_zeroed_plane(cell_count)?;
        }
        if planes.depth_steps_per_pixel.is_some() {
            buffer.point_depths = try_zeroed_plane(cell_count)?;
        }
        if planes.surface {
            buffer.surface_depths = try_zeroed_plane(cell_count)?;
            buffer.facets = try_zeroed_plane(cell_count)?;
        }
        Ok(buffer)
    }

    /// The counts of a row.
    pub fn row(&self, row: u32) -> &[u32] {
        &self.counts[self.row_cells(row)]
    }

    /// The tint sums of a row, if they are kept.
    pub fn tint_sums(&self, row: u32) -> Option<&[u64]> {
        self.tint_sums.get(self.row_cells(row))
    }

    /// The subpixel coverage masks of a row, if they are kept.
    pub fn coverage_masks(&self, row: u32) -> Option<&[u16]> {
        self.coverage_masks.get(self.row_cells(row))
    }

    /// The trace strengths of a row, if they are kept.
    pub fn trace_strengths(&self, row: u32) -> Option<&[u8]> {
        self.trace_strengths.get(self.row_cells(row))
    }

    /// The hues that a row's trace has, as in [`TracedStrip`](crate::engine::traced::TracedStrip).
    /// Empty if they are not kept.
    pub fn trace_hues(&self, row: u32) -> &[u16] {
        self.trace_hues.get(self.row_cells(row)).unwrap_or_default()
    }

    /// The depth keys of a row: those of the surface once the row has been traced, and until then
    /// those of the points.
    pub fn depth_keys(&self, row: u32) -> &[u32] {
        let plane = match self.facets(row) {
            Some(_) => &self.surface_depths,
            None => &self.point_depths,
        };
        &plane[self.row_cells(row)]
    }

    /// The packed facets of a row, once its surface has been traced.
    pub fn facets(&self, row: u32) -> Option<&[u32]> {
        let facets = self.facets.get(self.row_cells(row))?;
        let is_traced = facets[0] != 0;
        if is_traced { Some(facets) } else { None }
    }

    /// The bytes of each plane in some rows, for sending them from one worker to another.
    pub fn plane_bytes_mut(&mut self, rows: Range<u32>) -> [&mut [u8]; 8] {
        let cells = self.row_start(rows.start)..self.row_start(rows.end);
        [
            cast_slice_mut(&mut self.counts[cells.clone()]),
            plane_bytes(&mut self.tint_sums, &cells),
            plane_bytes(&mut self.coverage_masks, &cells),
            plane_bytes(&mut self.point_depths, &cells),
            plane_bytes(&mut self.surface_depths, &cells),
            plane_bytes(&mut self.facets, &cells),
            plane_bytes(&mut self.trace_strengths, &cells),
            plane_bytes(&mut self.trace_hues, &cells),
        ]
    }

    pub(super) fn layout(&self) -> GridLayout {
        GridLayout {
            width: self.width as i32,
            height: self.rows.len() as i32,
            top: self.rows.start as i32,
            stride: self.stride as i32,
            cell_count: self.counts.len(),
        }
    }

    /// The address of a row's first pixel.
    pub(super) fn row_start(&self, row: u32) -> usize {
        (row - self.rows.start) as usize * self.stride
    }

    /// The addresses of a row's pixels.
    pub(super) fn row_cells(&self, row: u32) -> Range<usize> {
        let start = self.row_start(row);
        start..start + self.width
    }
}

/// The bytes of some cells of a plane, or none if the plane is not kept.
fn plane_bytes<'a, T: Pod>(plane: &'a mut [T], cells: &Range<usize>) -> &'a mut [u8] {
    cast_slice_mut(plane.get_mut(cells.clone()).unwrap_or_default())
}
