//! Tests that the PNG files which users have saved open in every release. Add cases here, but do
//! not change what the existing ones expect.

use chaos_game::link_in_png;
use png::text_metadata::ZTXtChunk;
use png::{Encoder, EncodingError};

const KEYWORD: &str = "chaos-game";

/// A PNG of one pixel, with the metadata that `add_text` puts before that pixel.
fn png_with(add_text: impl Fn(&mut Encoder<&mut Vec<u8>>) -> Result<(), EncodingError>) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = Encoder::new(&mut file, 1, 1);
    add_text(&mut encoder).unwrap();

    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(&[0]).unwrap();
    writer.finish().unwrap();
    file
}

#[track_caller]
fn assert_error_contains(file: &[u8], expected: &str) {
    let message = link_in_png(file).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

#[test]
fn the_link_is_read_from_any_kind_of_text_chunk() {
    const LINK: &str = "?n=5&r=opt";
    for file in [
        png_with(|encoder| encoder.add_text_chunk(KEYWORD.into(), LINK.into())),
        png_with(|encoder| encoder.add_ztxt_chunk(KEYWORD.into(), LINK.into())),
        png_with(|encoder| encoder.add_itxt_chunk(KEYWORD.into(), LINK.into())),
    ] {
        assert_eq!(link_in_png(&file).unwrap(), LINK);
    }
}

#[test]
fn the_link_is_read_from_after_the_pixels() {
    let mut file = Vec::new();
    let mut writer = Encoder::new(&mut file, 1, 1).write_header().unwrap();
    writer.write_image_data(&[0]).unwrap();
    writer
        .write_text_chunk(&ZTXtChunk::new(KEYWORD, "?n=7"))
        .unwrap();
    writer.finish().unwrap();

    assert_eq!(link_in_png(&file).unwrap(), "?n=7");
}

#[test]
fn errors_distinguish_a_png_without_a_link_from_an_invalid_file() {
    let without_link = png_with(|encoder| encoder.add_text_chunk("Comment".into(), "n=5".into()));
    assert_error_contains(&without_link, "no chaos-game link");

    assert_error_contains(b"", "not a PNG");
    assert_error_contains(b"GIF89a", "not a PNG");
    assert_error_contains(&without_link[..20], "not a PNG");
}
