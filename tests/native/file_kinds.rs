//! Deciding what kind a file is from its contents.

use std::io::Write;

use chaos_game::{FileKind, read_maps};
use flate2::Compression;
use flate2::write::GzEncoder;

const TABLE: &str = ".5 0 0 .5 0 0 1\n.5 0 0 .5 1 0 1\n";
const TABLE_LINK: &str = "ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,1,0,1";
const FASTA: &str = ">one\nGATTACA\n";
const NAMES: [&str; 6] = ["-", "x.ifs", "x.csv", "x.fa", "x.png", "x.gz"];

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// A tar file has its mark 257 bytes after the name of its first member.
fn tar() -> Vec<u8> {
    let mut header = b"genes.fa".to_vec();
    header.resize(257, 0);
    [&header[..], b"ustar\x0000", &[0; 247], FASTA.as_bytes()].concat()
}

#[test]
fn the_name_does_not_matter_if_the_contents_are_clear() {
    let commented_table = format!(
        "{}{TABLE}",
        "# Each row below is one of the maps\n".repeat(20)
    );
    let notes = "Shopping\n========\n\n1. Milk, and 2.5 kg of \"flour\"\n2. Eggs (see 1.1)\n";
    let contract = "Terms\n=====\n".repeat(15)
        + "See 1.1, 1.2, 2.1, 2.2, 3.1 and 3.2 above.\n"
        + &"Other terms apply.\n".repeat(5);
    let number_per_line = format!("maps = [\n{},\n]", TABLE.trim().replace([' ', '\n'], ",\n"));
    let ifs_file = format!("line {{\n{TABLE}}}");
    let files: [(&[u8], FileKind); 9] = [
        (TABLE.as_bytes(), FileKind::Maps),
        (commented_table.as_bytes(), FileKind::Maps),
        (number_per_line.as_bytes(), FileKind::Maps),
        (ifs_file.as_bytes(), FileKind::Maps),
        (contract.as_bytes(), FileKind::Sequence),
        (FASTA.as_bytes(), FileKind::Sequence),
        (&gzip(FASTA.as_bytes()), FileKind::Sequence),
        (notes.as_bytes(), FileKind::Sequence),
        (b"\x89PNG\r\n\x1a\n", FileKind::Png),
    ];
    for (bytes, expected) in files {
        for name in NAMES {
            let text = String::from_utf8_lossy(bytes);
            assert_eq!(
                FileKind::detect(name, bytes),
                Ok(expected),
                "{name}: {text}"
            );
        }
    }
}

#[test]
fn an_archive_or_another_binary_file_is_refused_with_advice() {
    let noise: Vec<u8> = (0..2000_u32)
        .map(|index| (index * index * 31 + index) as u8 | 1)
        .collect();
    let files: [(&[u8], &str); 12] = [
        (
            b"PK\x03\x04\x14\0\0\0genes.fa{",
            "a zip archive: unpack it first",
        ),
        (b"BZh91AY&SY{x}", "bzip2: unpack it first"),
        (b"\xfd7zXZ\0\0\x04", "xz: unpack it first"),
        (b"\x28\xb5\x2f\xfd\x24", "zstd: unpack it first"),
        (b"7z\xbc\xaf\x27\x1c\0\x04", "a 7z archive: unpack it first"),
        (&tar(), "a tar archive: unpack it first"),
        (&gzip(&tar()), "a tar archive: unpack it first"),
        (&gzip(TABLE.as_bytes()), "gzip: unpack it first"),
        (
            b"PK\x03\x04\x14\0\0\0[Content_Types].xml",
            "save them as CSV",
        ),
        (b"%PDF-1.7\n", "This is a PDF"),
        (b"\xff\xd8\xff\xe0\0\x10JFIF\0", "not a PNG"),
        (&noise, "not a text file"),
    ];
    for (bytes, expected) in files {
        for name in NAMES {
            let error = FileKind::detect(name, bytes)
                .expect_err(expected)
                .to_string();
            assert!(error.contains(expected), "{name}: {error}");
        }
    }
}

#[test]
fn an_ifs_file_may_have_an_odd_name_or_dos_padding() {
    for (file, name) in [
        (format!("r=1/2 [line] {{\n{TABLE}}}"), "r=1/2 [line]"),
        (format!("{{ ; no name; 1 2 3\n{TABLE}}}"), ""),
        (
            format!("comment {{ w = [a b] }}\nline {{\n{TABLE}}}"),
            "line",
        ),
        (
            format!("line {{\n{TABLE}}}\u{1a}{}", "\0".repeat(100)),
            "line",
        ),
    ] {
        assert_eq!(FileKind::detect("", file.as_bytes()), Ok(FileKind::Maps));
        let entries = read_maps(file.as_bytes()).unwrap();
        assert_eq!(entries.len(), 1, "{file}");
        assert_eq!(entries[0].name, name);
        assert_eq!(entries[0].link.clone().unwrap().to_string(), TABLE_LINK);
    }
}
