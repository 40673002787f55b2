//! The kernel's input: `f32` points in structure-of-arrays layout, which it reads in groups of two
//! SIMD vectors.

/// The number of lanes in a SIMD vector.
pub const VECTOR_LEN: usize = 4;

/// The number of points that one iteration of the kernel handles.
pub const GROUP_LEN: usize = 2 * VECTOR_LEN;

/// One coordinate of a vector of points.
pub type Vector = [f32; VECTOR_LEN];

/// One coordinate of a group of points.
pub type Group = [Vector; 2];

/// `len` points. Each coordinate's slice must be padded, with any values, to at least a whole
/// number of groups.
#[derive(Clone, Copy)]
pub struct PointSlice<'a> {
    pub xs: &'a [f32],
    pub ys: &'a [f32],
    /// Empty in 2D.
    pub zs: &'a [f32],
    pub len: usize,
}

/// The vectors that hold the first `len` values. The last may include padding.
#[inline(always)]
pub fn vectors(values: &[f32], len: usize) -> &[Vector] {
    values[..len.next_multiple_of(VECTOR_LEN)].as_chunks().0
}

/// The groups that hold the first `len` values. The last may include padding.
#[inline(always)]
pub fn groups(values: &[f32], len: usize) -> &[Group] {
    let padded = &values[..len.next_multiple_of(GROUP_LEN)];
    padded.as_chunks().0.as_chunks().0
}
