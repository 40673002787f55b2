//! A program that uses every item that this release added to the library, with each type spelled
//! out.

use std::fmt::Debug;
use std::io::Cursor;
use std::panic::UnwindSafe;

use chaos_game::{
    Description, Error, Format, IfsEntry, Link, Reading, SequenceLength, describe, export,
    export_warning, is_sequence, link_in_png, looks_like_ifs, read_ifs, read_sequence, read_table,
    render,
};

const FASTA: &[u8] = include_bytes!("sequences/two.fa");
const IFS_FILE: &[u8] = include_bytes!("tables/entries.ifs");
const UNLABELED_TABLE: &[u8] = include_bytes!("tables/unlabeled.tsv");

/// The test is that this compiles.
#[test]
fn types_keep_their_traits() {
    fn is_plain_data<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + 'static>() {}
    fn is_copy_and_eq<T: Copy + Eq>() {}

    is_plain_data::<Reading>();
    is_plain_data::<SequenceLength>();
    is_copy_and_eq::<SequenceLength>();
}

#[test]
fn a_table_without_labels_has_several_readings() -> Result<(), Error> {
    let readings: Vec<Reading> = read_table(UNLABELED_TABLE, None)?;
    assert_eq!(readings[1].columns, "a,b,c,d,e,f,p");

    let link: &Link = &readings[0].link;
    let columns: &String = &readings[0].columns;
    let about: &String = &readings[0].about;
    let is_guess: bool = readings[0].is_guess;
    assert_eq!(
        link.to_string(),
        "ifs=0.5,0,0,0.5,0,0,0.5;0.3,-0.4,0.4,0.3,1,0,0.5"
    );
    assert_eq!(columns, "a,b,e,c,d,f,p");
    assert!(!about.is_empty());
    assert!(is_guess);
    Ok(())
}

#[test]
fn a_table_with_named_columns_has_one_reading() -> Result<(), Error> {
    let readings = read_table(UNLABELED_TABLE, Some("a,b,c,d,e,f,p"))?;
    assert_eq!(readings.len(), 1);
    assert!(!readings[0].is_guess);
    assert_eq!(
        readings[0].link.to_string(),
        "ifs=0.5,0,0,0,0.5,0,0.5;0.3,-0.4,1,0.4,0.3,0,0.5"
    );
    Ok(())
}

#[test]
fn ifs_entries_can_be_3d_and_have_readings() -> Result<(), Error> {
    let entries: Vec<IfsEntry> = read_ifs(IFS_FILE)?;
    let is_3d: Vec<bool> = entries.iter().map(|entry| entry.is_3d).collect();
    let titles: Vec<String> = entries.iter().map(IfsEntry::title).collect();
    assert_eq!(is_3d, [false, true]);
    assert_eq!(titles, ["diagonal", "diagonal (3D)"]);

    let readings: Vec<Reading> = entries[1].readings(None)?;
    assert_eq!(readings[0].link, *entries[1].link.clone()?);

    let reordered = entries[0].readings(Some("b,a,d,c,e,f,p"))?;
    assert_eq!(
        reordered[0].link.to_string(),
        "ifs=0,0.5,0.5,0,0,0,0.5;0,0.5,0.5,0,1,1,0.5"
    );
    Ok(())
}

#[test]
fn kinds_of_file_are_recognized() {
    let files = [FASTA, IFS_FILE, UNLABELED_TABLE];
    assert_eq!(files.map(is_sequence), [true, false, false]);
    assert_eq!(files.map(looks_like_ifs), [false, true, false]);
}

#[test]
fn a_sequence_file_is_described_and_counted() -> Result<(), Error> {
    let link: Link = read_sequence("two.fa", Cursor::new(FASTA), |_bytes_read: u64| {})?;
    assert_eq!(link.to_string(), "dice=file:two.fa");

    let description: Description = describe(&link)?;
    let length: Option<SequenceLength> = description.sequence;
    let letters: u64 = length.unwrap().letters;
    let skipped: u64 = length.unwrap().skipped;
    assert_eq!(letters, 30);
    assert_eq!(skipped, 2);
    assert_eq!(describe(&"n=5".parse()?)?.sequence, None);

    // The counts of C, G, A and T.
    assert_eq!(render(&link.with("kmer=1")?, 2, 2)?.counts, [6, 6, 10, 8]);
    Ok(())
}

#[test]
fn ply_is_a_format() -> Result<(), Error> {
    let link: Link = "solid=cube&count=5".parse()?;
    let mut file = Vec::new();
    export(&link, Format::Ply, 30, 20, &mut file, |_| {})?;
    assert!(file.starts_with(b"ply\n"));
    Ok(())
}

#[test]
fn an_ifs_export_of_64_maps_has_a_warning() -> Result<(), Error> {
    let warning: Option<String> = export_warning(&"n=64".parse()?, Format::Ifs);
    assert!(warning.unwrap().contains("64 maps"));
    assert_eq!(export_warning(&"n=63".parse()?, Format::Ifs), None);
    assert_eq!(export_warning(&"n=64".parse()?, Format::Png), None);
    Ok(())
}

#[test]
fn a_stored_png_of_a_solid_has_its_link() -> Result<(), Error> {
    assert_eq!(
        link_in_png(include_bytes!("exports/pyramid.png"))?,
        "?solid=tetrahedron&camera=10,20&count=20&seed=1&colors=cc0000;ffcc00"
    );
    Ok(())
}
