//! Writes pentaflake.png, and prints the same figure as text.
//!
//! Run it with `cargo run --release --example pentaflake`.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use std::fs::File;
    use std::io::BufWriter;

    use chaos_game::{Format, Link};

    const PNG_SIDE: u32 = 1200;
    const TEXT_SIDE: u32 = 40;
    // A cell with no more hits than this is printed blank.
    const THRESHOLD: u32 = 15_000;

    let link: Link = "n=5&r=opt&count=20M&palette=ember".parse()?;

    let file = BufWriter::new(File::create("pentaflake.png")?);
    chaos_game::export(&link, Format::Png, PNG_SIDE, PNG_SIDE, file, |_progress| {})?;

    let picture = chaos_game::render(&link, TEXT_SIDE, TEXT_SIDE)?;
    for row in picture.counts.chunks(TEXT_SIDE as usize) {
        let line: String = row
            .iter()
            .map(|&count| if count > THRESHOLD { "##" } else { "  " })
            .collect();
        println!("{line}");
    }
    Ok(())
}

/// `export` and `render` need threads, so they do not exist in wasm.
#[cfg(target_arch = "wasm32")]
fn main() {}
