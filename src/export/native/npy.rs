//! Writes a picture's counts as a NumPy `.npy` file of little-endian `uint32`.

use super::output::Output;
use crate::engine::Size;
use crate::model::Error;
use crate::picture::native::Window;
use crate::picture::{Poster, Scene};

/// The format's magic string, and its version, 1.0.
const SIGNATURE: &[u8] = b"\x93NUMPY\x01\x00";

/// The header is padded to this length, so that the data starts at byte 128, a multiple of 64.
const HEADER_BYTES: u16 = 118;

pub fn write_npy(
    scene: &Scene,
    poster: &Poster,
    output: &mut Output,
    progress: &mut dyn FnMut(f64),
) -> Result<(), Error> {
    output.write(SIGNATURE)?;
    output.write(&HEADER_BYTES.to_le_bytes())?;
    output.write(header(scene.viewport.size).as_bytes())?;

    let window_count = poster.windows.len() as f64;
    for (index, rows) in poster.windows.iter().enumerate() {
        let report = |fraction: f64| progress((index as f64 + fraction) / window_count);
        let window = Window::play(scene, rows.clone(), poster.count, report)?;
        for (counts, row) in window.rows() {
            let words: Vec<[u8; 4]> = counts
                .row(row)
                .iter()
                .map(|count| count.to_le_bytes())
                .collect();
            output.write(words.as_flattened())?;
        }
    }
    Ok(())
}

fn header(Size { width, height }: Size) -> String {
    let dictionary =
        format!("{{'descr': '<u4', 'fortran_order': False, 'shape': ({height}, {width}), }}");
    let padded_length = usize::from(HEADER_BYTES) - "\n".len();
    format!("{dictionary:<padded_length$}\n")
}
