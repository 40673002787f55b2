//! What users have stored opens in every release. Add to these; change none.

fn png_with(add_text: impl Fn(&mut png::Encoder<&mut Vec<u8>>)) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 1, 1);
    add_text(&mut encoder);
    encoder
        .write_header()
        .unwrap()
        .write_image_data(&[0])
        .unwrap();
    file
}

#[test]
fn a_png_gives_its_link_from_any_kind_of_text_chunk() {
    let (keyword, text) = (|| "chaos-game".to_string(), || "?n=5&r=opt".to_string());
    for file in [
        png_with(|encoder| encoder.add_text_chunk(keyword(), text()).unwrap()),
        png_with(|encoder| encoder.add_ztxt_chunk(keyword(), text()).unwrap()),
        png_with(|encoder| encoder.add_itxt_chunk(keyword(), text()).unwrap()),
    ] {
        assert_eq!(chaos_game::link_in_png(&file).unwrap(), "?n=5&r=opt");
    }
}

#[test]
fn other_files_say_what_they_lack() {
    let plain = png_with(|encoder| {
        encoder
            .add_text_chunk("Comment".into(), "n=5".into())
            .unwrap()
    });
    assert!(
        chaos_game::link_in_png(&plain)
            .unwrap_err()
            .to_string()
            .contains("no chaos-game link")
    );
    for broken in [&b""[..], b"GIF89a", &plain[..20]] {
        assert!(
            chaos_game::link_in_png(broken)
                .unwrap_err()
                .to_string()
                .contains("not a PNG")
        );
    }
}

#[test]
fn a_png_gives_its_link_from_after_the_pixels() {
    let mut file = Vec::new();
    let mut writer = png::Encoder::new(&mut file, 1, 1).write_header().unwrap();
    writer.write_image_data(&[0]).unwrap();
    writer
        .write_text_chunk(&png::text_metadata::ZTXtChunk::new("chaos-game", "?n=7"))
        .unwrap();
    writer.finish().unwrap();
    assert_eq!(chaos_game::link_in_png(&file).unwrap(), "?n=7");
}
