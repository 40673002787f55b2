//! The commands and their flags, which are a stable public interface. clap turns the doc comments
//! on these types into the help text.

use std::path::PathBuf;

use chaos_game::Format;
use clap::{Args, Parser, Subcommand};

/// In place of a file name, this means standard input or standard output.
pub const STANDARD_STREAM: &str = "-";

/// Draws chaos games. A LINK is anything that the playground's address bar holds, such as
/// 'n=5&r=opt'.
#[derive(Parser)]
#[command(version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Plays a link and writes a picture, its points or its counts
    Render(RenderArguments),
    /// Lists the presets and the links that they stand for
    Presets,
    /// Checks a link, and prints its canonical form
    Describe {
        #[command(flatten)]
        source: Source,
        /// Prints JSON, as `describe` in chaos-game.js returns it
        #[arg(long)]
        json: bool,
    },
}

#[derive(Args)]
pub struct Source {
    /// A query or a whole URL, in quotes; a PNG that carries one; a Fractint .ifs file; a table of
    /// maps; a sequence file; or - for standard input
    pub link: String,
    /// Which entry of an .ifs file or of source code, if it has several. 'NAME (3D)' is the 3D one
    /// of that name
    #[arg(long, value_name = "NAME")]
    pub entry: Option<String>,
    /// What the numbers of a table are, such as a,b,e,c,d,f,p (a to l in 3D), in place of its
    /// header or a guess
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true)]
    pub columns: Option<String>,
    /// Keys to change, such as 'count=10M&palette=ink'
    #[arg(long, value_name = "KEYS")]
    pub with: Option<String>,
}

#[derive(Args)]
pub struct RenderArguments {
    #[command(flatten)]
    pub source: Source,
    /// The file to write: .png, .svg, .csv, .ply, .npy or .ifs. With --format, also - for standard
    /// output
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// In pixels, up to 16384 a side. One number makes a square
    #[arg(short, long, value_name = "WIDTHxHEIGHT")]
    #[arg(default_value = "1024x1024", value_parser = parse_size)]
    pub size: Size,
    /// png, svg, csv, ply, npy or ifs, in place of the file's extension
    #[arg(long, value_parser = parse_format)]
    pub format: Option<Format>,
}

#[derive(Clone, Copy)]
pub struct Size {
    pub width: u32,
    pub height: u32,
}

fn parse_size(text: &str) -> Result<Size, &'static str> {
    let (width, height) = text.split_once(['x', 'X', '×']).unwrap_or((text, text));
    match (width.trim().parse(), height.trim().parse()) {
        (Ok(width), Ok(height)) => Ok(Size { width, height }),
        _ => Err("give a width and a height, such as 1920x1080"),
    }
}

pub fn parse_format(name: &str) -> Result<Format, &'static str> {
    match name.to_ascii_lowercase().as_str() {
        "png" => Ok(Format::Png),
        "svg" => Ok(Format::Svg),
        "csv" => Ok(Format::Csv),
        "ply" => Ok(Format::Ply),
        "ifs" => Ok(Format::Ifs),
        "npy" => Ok(Format::Npy),
        _ => Err("the formats are png, svg, csv, ply, npy and ifs"),
    }
}
