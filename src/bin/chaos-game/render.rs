//! The `render` command.

use std::path::Path;

use chaos_game::Format;

use crate::arguments::{RenderArguments, Size, parse_format};
use crate::output::write_atomically;
use crate::progress::progress_bar;
use crate::result::Result;
use crate::source::read_link;

const PROGRESS_STEPS: u64 = 1000;

pub fn render(arguments: &RenderArguments) -> Result {
    let link = read_link(&arguments.source)?;
    let Size { width, height } = arguments.size;
    let format = match arguments.format {
        Some(format) => format,
        None => format_from_extension(&arguments.output)?,
    };
    if let Some(warning) = chaos_game::export_warning(&link, format) {
        eprintln!("warning: {warning}");
    }

    let bar = progress_bar("{wide_bar} {percent:>3}% {elapsed}")?;
    bar.set_length(PROGRESS_STEPS);
    let progress = |fraction: f64| bar.set_position((fraction * PROGRESS_STEPS as f64) as u64);

    write_atomically(&arguments.output, |file| {
        chaos_game::export(&link, format, width, height, file, progress)?;
        Ok(())
    })
}

fn format_from_extension(path: &Path) -> Result<Format> {
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    parse_format(&extension).map_err(|known_formats| {
        let message = format!(
            "The kind of file to write to {} is not clear: {known_formats}. Use its extension, or \
             --format.",
            path.display()
        );
        message.into()
    })
}
