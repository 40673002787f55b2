//! Checks that seeded pictures are bit-identical to those in seeded.tsv. This is what shows that a
//! refactoring or an optimization changed nothing.
//!
//! A later release may have different noise, so this table is not a promise to users. A deliberate
//! change of a sampler replaces that sampler's rows with the ones that the failure prints. The
//! records in the releases' folders (see records.rs) never change, and must still pass.
//!
//! The columns are the link, the picture's size, the number of points played, and the hashes of the
//! view, the counts and the RGBA bytes.

use chaos_game::{Error, Link};

use crate::table;

const TABLE: &str = include_str!("seeded.tsv");

/// The 64-bit FNV-1a hash. Unlike std's `DefaultHasher`, it is the same in every version of Rust.
fn fnv1a(bytes: impl IntoIterator<Item = u8>) -> u64 {
    const OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
    const PRIME: u64 = 0x0100_0000_01b3;

    let mut hash = OFFSET_BASIS;
    for byte in bytes {
        hash ^= u64::from(byte);
        hash = hash.wrapping_mul(PRIME);
    }
    hash
}

/// Renders a link at a size such as `97x65`, and returns its row of the table.
fn render_row(link_text: &str, size: &str) -> Result<String, Error> {
    let link: Link = link_text.parse()?;
    let (width, height) = size.split_once('x').expect("a size such as 97x65");
    let picture = chaos_game::render(&link, width.parse().unwrap(), height.parse().unwrap())?;

    let points = picture.points;
    let view = fnv1a(picture.view.into_iter().flat_map(f64::to_le_bytes));
    let counts = fnv1a(picture.counts.into_iter().flat_map(u32::to_le_bytes));
    let rgba = fnv1a(picture.rgba);
    Ok(format!(
        "{link_text}\t{size}\t{points}\t{view:016x}\t{counts:016x}\t{rgba:016x}"
    ))
}

fn check_row(expected: &str) -> Result<(), String> {
    const COLUMNS: [&str; 6] = ["link", "size", "points", "view", "counts", "pixels"];

    let expected: Vec<&str> = expected.split('\t').collect();
    let link = expected[0];
    let size = expected[1];
    let actual = render_row(link, size).map_err(|error| format!("error: {link}: {error}"))?;

    let mut changed = Vec::new();
    for (index, field) in actual.split('\t').enumerate() {
        if expected.get(index) != Some(&field) {
            changed.push(COLUMNS[index]);
        }
    }
    if changed.is_empty() {
        Ok(())
    } else {
        Err(format!("changed {}: {actual}", changed.join(", ")))
    }
}

#[test]
fn seeded_pictures_are_bit_identical() {
    table::assert_all_rows(TABLE, check_row);
}

#[test]
fn fnv1a_matches_its_published_test_vectors() {
    assert_eq!(fnv1a(*b""), 0xcbf2_9ce4_8422_2325);
    assert_eq!(fnv1a(*b"a"), 0xaf63_dc4c_8601_ec8c);
    assert_eq!(fnv1a(*b"foobar"), 0x8594_4171_f739_67e8);
}
