//! What the engine's tests share, and their set-up for the browser.

/// The test attribute for the current target.
#[cfg(native)]
pub use core::prelude::v1::test as portable_test;
#[cfg(not(native))]
pub use wasm_bindgen_test::wasm_bindgen_test as portable_test;

use crate::engine::{Counts, Figure, PointSink, Size};
use crate::model::Link;

#[cfg(not(native))]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

#[cfg(not(native))]
const _: () = assert!(
    cfg!(target_feature = "simd128"),
    "the tests must run the kernel that is shipped"
);

pub const SIZE: Size = Size {
    width: 150,
    height: 101,
};

pub fn figure_of(link: &str) -> Figure {
    let link: Link = link.parse().unwrap();
    Figure::new(link.figure_spec(), 0.0).unwrap()
}

/// The count of every pixel, in row-major order.
pub fn pixel_counts(counts: &Counts) -> Vec<u32> {
    counts
        .rows()
        .flat_map(|row| counts.row(row))
        .copied()
        .collect()
}
