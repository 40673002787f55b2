//! Writes pentaflake.png, and prints the same figure as text: `cargo run --release --example pentaflake`.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let link: chaos_game::Link = "n=5&r=opt&count=20M&palette=ember".parse()?;

    let file = std::io::BufWriter::new(std::fs::File::create("pentaflake.png")?);
    chaos_game::export(&link, chaos_game::Format::Png, 1200, 1200, file, |_| {})?;

    for row in chaos_game::render(&link, 40, 40)?.counts.chunks(40) {
        println!(
            "{}",
            row.iter()
                .map(|&count| if count > 15_000 { "##" } else { "  " })
                .collect::<String>()
        );
    }
    Ok(())
}

/// Threads and files are not for the browser.
#[cfg(target_arch = "wasm32")]
fn main() {}
