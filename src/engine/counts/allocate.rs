//! Fallible allocation, for buffers as large as a picture.

use crate::model::Error;

/// glibc always gives a freed block of this size back to the system. It may keep a smaller one, and
/// the windows of a large picture, whose planes vary in size, would then pile up.
const GLIBC_MMAP_BYTES: usize = 32 << 20;

/// A smaller plane is better kept for reuse.
const MIN_RETURNED_BYTES: usize = 5 << 20;

/// A vector of `len` default values. If memory runs out it returns an error, where `vec!` would
/// abort.
pub fn try_zeroed_vec<T: Clone + Default>(len: usize) -> Result<Vec<T>, Error> {
    try_with_capacity(len, len)
}

/// Like [`try_zeroed_vec`], for a plane of counts. Its spare capacity is never touched, and so
/// takes no memory.
pub fn try_zeroed_plane<T: Clone + Default>(len: usize) -> Result<Vec<T>, Error> {
    let is_large = len >= MIN_RETURNED_BYTES / size_of::<T>();
    if cfg!(target_env = "gnu") && is_large {
        try_with_capacity(len, len.max(GLIBC_MMAP_BYTES / size_of::<T>()))
    } else {
        try_zeroed_vec(len)
    }
}

fn try_with_capacity<T: Clone + Default>(len: usize, capacity: usize) -> Result<Vec<T>, Error> {
    let mut values = Vec::new();
    values
        .try_reserve_exact(capacity)
        .map_err(|_| Error::new("This size is too large for the memory available."))?;
    values.resize(len, T::default());
    Ok(values)
}
