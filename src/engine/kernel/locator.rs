//! Computes the addresses of the cells that points land in, four at a time.
//!
//! The kernel's memory safety rests on this file: every address that it returns is below the grid's
//! `cell_count`.

use bytemuck::cast;
use wide::{f32x4, i16x8, i32x4, u32x4};

use super::mapping::Mapping;
use super::points::{GROUP_LEN, Group, Vector};
use crate::engine::rounding::{ROUNDING_BIAS_F32, ROUNDING_BIAS_F32_BITS};
use crate::engine::sink::{GridLayout, SPARE_CELLS};

/// Whether points must be tested against the edges of the grid.
#[derive(Clone, Copy, PartialEq)]
pub enum Clipping {
    Needed,
    /// The caller knows that every point lands in the grid. If one does not, it is miscounted, but
    /// that is still safe.
    Unneeded,
}

/// [`Clipping`] as a type parameter, so that each case is compiled to a loop of its own.
pub trait ClipMode {
    const CLIPPING: Clipping;
}

pub struct Clipped;
pub struct Unclipped;

impl ClipMode for Clipped {
    const CLIPPING: Clipping = Clipping::Needed;
}

impl ClipMode for Unclipped {
    const CLIPPING: Clipping = Clipping::Unneeded;
}

/// The form of a map's matrix, as a type parameter. A diagonal matrix takes half as many
/// multiplications.
pub trait MatrixKind {
    const IS_DIAGONAL: bool;
}

pub struct Diagonal;
pub struct General;

impl MatrixKind for Diagonal {
    const IS_DIAGONAL: bool = true;
}

impl MatrixKind for General {
    const IS_DIAGONAL: bool = false;
}

/// An integer for each point of a group.
pub type IntGroup = [i32x4; 2];

/// The index of each point within its group.
pub const LANE_INDICES: IntGroup = [
    i32x4::from_array([0, 1, 2, 3]),
    i32x4::from_array([4, 5, 6, 7]),
];

// Each lane has a spare cell of its own, so that the increments for misses do not wait for each
// other.
const _: () = assert!(GROUP_LEN <= SPARE_CELLS);

/// A mapping and a grid's layout, with each number broadcast to all lanes.
pub struct Locator {
    matrix: [f32x4; 4],
    translation: [f32x4; 2],
    /// Adding these to the bits of a rounded coordinate removes the rounding bias, and gives a
    /// column or row of the grid.
    column_offset: i32x4,
    row_offset: i32x4,
    /// The two offsets combined, for computing an address directly from rounded coordinates.
    address_offset: i32x4,
    /// The stride in the low half of each 32-bit lane, and 0 in the high half.
    stride: i16x8,
    width: i32x4,
    height: i32x4,
    last_address: i32x4,
}

impl Locator {
    #[inline(always)]
    pub fn new(mapping: &Mapping, layout: GridLayout) -> Self {
        assert!(layout.cell_count >= SPARE_CELLS);

        let [origin_x, origin_y] = mapping.origin;
        let origin_row = origin_y - layout.top;
        let column_offset = origin_x.wrapping_sub(ROUNDING_BIAS_F32_BITS);
        let row_offset = origin_row.wrapping_sub(ROUNDING_BIAS_F32_BITS);
        let address_offset = column_offset.wrapping_add(origin_row.wrapping_mul(layout.stride));
        Self {
            matrix: mapping.matrix.map(f32x4::splat),
            translation: mapping.translation.map(f32x4::splat),
            column_offset: i32x4::splat(column_offset),
            row_offset: i32x4::splat(row_offset),
            address_offset: i32x4::splat(address_offset),
            stride: cast(i32x4::splat(layout.stride)),
            width: i32x4::splat(layout.width),
            height: i32x4::splat(layout.height),
            last_address: i32x4::splat(layout.cell_count as i32 - 1),
        }
    }

    /// The addresses of a group of points.
    #[inline(always)]
    pub fn locate_group<M: MatrixKind, C: ClipMode>(&self, xs: &Group, ys: &Group) -> IntGroup {
        let first = self.transform::<M>(xs[0], ys[0]);
        let second = self.transform::<M>(xs[1], ys[1]);
        [
            self.addresses::<C>(first, LANE_INDICES[0]),
            self.addresses::<C>(second, LANE_INDICES[1]),
        ]
    }

    /// Maps four points to `[x, y]` in pixels, relative to the center of the mapping's origin
    /// pixel.
    #[inline(always)]
    pub fn transform<M: MatrixKind>(&self, xs: Vector, ys: Vector) -> [f32x4; 2] {
        let x = f32x4::from_array(xs);
        let y = f32x4::from_array(ys);
        let [a, b, c, d] = self.matrix;
        let [translation_x, translation_y] = self.translation;
        if M::IS_DIAGONAL {
            [x * a + translation_x, y * d + translation_y]
        } else {
            [x * a + y * b + translation_x, x * c + y * d + translation_y]
        }
    }

    /// The addresses of four transformed points. `lanes` is one of the [`LANE_INDICES`].
    #[inline(always)]
    pub fn addresses<C: ClipMode>(&self, [x, y]: [f32x4; 2], lanes: i32x4) -> i32x4 {
        let biased_x: i32x4 = cast(x + ROUNDING_BIAS_F32);
        let biased_y: i32x4 = cast(y + ROUNDING_BIAS_F32);

        let addresses = match C::CLIPPING {
            Clipping::Unneeded => self.times_stride(biased_y) + biased_x + self.address_offset,
            Clipping::Needed => {
                // A point that misses goes to the padding after its row, or past the last row.
                let column = unsigned_min(biased_x + self.column_offset, self.width);
                let row = unsigned_min(biased_y + self.row_offset, self.height);
                // Past the last row, each lane has a spare cell of its own.
                unsigned_min(self.times_stride(row) + column, self.last_address - lanes)
            }
        };

        // This is what keeps the addresses in bounds, whatever was computed above.
        unsigned_min(addresses, self.last_address)
    }

    /// Discards the addresses of the lanes whose index is `point_count` or more, since those hold
    /// padding.
    #[inline(always)]
    pub fn discard_padding(&self, addresses: i32x4, lanes: i32x4, point_count: usize) -> i32x4 {
        let is_point = lanes.simd_lt(i32x4::splat(point_count as i32));
        is_point.select(addresses, self.last_address - lanes)
    }

    /// Multiplies the low 16 bits of each lane by the stride. A dot product of 16-bit halves is
    /// faster than a 32-bit multiplication, and it also drops any rounding bias, which is in the
    /// high half.
    #[inline(always)]
    fn times_stride(&self, rows: i32x4) -> i32x4 {
        let halves: i16x8 = cast(rows);
        halves.dot(self.stride)
    }
}

/// A negative number counts as a large one.
#[inline(always)]
fn unsigned_min(values: i32x4, limit: i32x4) -> i32x4 {
    cast(cast::<_, u32x4>(values).min(cast(limit)))
}
