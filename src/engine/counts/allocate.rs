//! Fallible allocation, for buffers as large as a picture.

use crate::model::Error;

/// A vector of `len` default values. If memory runs out it returns an error, where `vec!` would
/// abort.
pub fn try_zeroed_vec<T: Clone + Default>(len: usize) -> Result<Vec<T>, Error> {
    let mut values = Vec::new();
    values
        .try_reserve_exact(len)
        .map_err(|_| Error::new("This size is too large for the memory available."))?;
    values.resize(len, T::default());
    Ok(values)
}
