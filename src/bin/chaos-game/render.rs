//! What each command does.

use std::io::{self, Write};

use chaos_game::{Link, PRESETS};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::arguments::{self, Command, Render};
use crate::input::read_link;
use crate::outcome::Outcome;
use crate::output::write_whole;

pub fn run(command: Command) -> Outcome {
    match command {
        Command::Render(arguments) => render(&arguments),
        Command::Presets => print(
            &PRESETS
                .iter()
                .map(|preset| format!("{:<20} {}\n", preset.name, preset.link))
                .collect::<String>(),
        ),
        Command::Describe { source, json } => describe(&read_link(&source)?, json),
    }
}

/// A reader that has seen enough, such as `head`, is no error.
fn print(text: &str) -> Outcome {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn render(
    Render {
        source,
        output,
        size,
        format,
    }: &Render,
) -> Outcome {
    let link = read_link(source)?;
    let by_extension =
        || arguments::format(&output.extension().unwrap_or_default().to_string_lossy());
    let format = format.map_or_else(by_extension, Ok).map_err(|formats| {
        format!(
            "The kind of file to write to {} is not clear: {formats}. Use its extension, or --format.",
            output.display()
        )
    })?;
    if let Some(warning) = chaos_game::export_warning(&link, format) {
        eprintln!("warning: {warning}");
    }
    // It draws only on a terminal.
    let bar = ProgressBar::new(1000).with_finish(ProgressFinish::AndClear);
    bar.set_style(ProgressStyle::with_template(
        "{wide_bar} {percent:>3}% {elapsed}",
    )?);
    let progress = |part: f64| bar.set_position((part * 1000.0) as u64);
    write_whole(output, |file| {
        Ok(chaos_game::export(
            &link, format, size.0, size.1, file, progress,
        )?)
    })
}

fn describe(link: &Link, as_json: bool) -> Outcome {
    let description = chaos_game::describe(link)?;
    if as_json {
        let mut json =
            serde_json::json!({ "link": description.link, "warnings": description.warnings });
        if let Some(dimension) = description.dimension {
            json["dimension"] =
                serde_json::json!({ "value": dimension.value, "exact": dimension.exact });
        }
        if let Some(length) = description.sequence {
            json["sequence"] =
                serde_json::json!({ "letters": length.letters, "skipped": length.skipped });
        }
        return print(&format!("{json}\n"));
    }
    let dimension = description.dimension.map_or(String::new(), |dimension| {
        format!(
            "dimension: {:.5} ({})\n",
            dimension.value,
            if dimension.exact {
                "exact"
            } else {
                "upper bound"
            }
        )
    });
    let length = description.sequence.map_or(String::new(), |length| {
        format!("letters: {}\nskipped: {}\n", length.letters, length.skipped)
    });
    print(&format!("link: ?{}\n{dimension}{length}", description.link))
}
