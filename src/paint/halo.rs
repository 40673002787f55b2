//! The size of a band's halo: the rows above and below it that affect its pixels.

use super::{depth_row, dots};
use crate::engine::{Planes, Size};

/// How many extra rows a band needs on each side, to paint the dots and shadows that extend into
/// it.
pub fn halo(size: Size, planes: Planes) -> u32 {
    let dot_reach = dots::max_reach(size);
    if planes.depth_steps_per_pixel.is_some() {
        dot_reach.max(depth_row::shadow_reach(size))
    } else {
        dot_reach
    }
}
