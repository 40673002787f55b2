//! What each command does.

use std::error::Error;
use std::io::{self, Read, Write};
use std::path::Path;

use chaos_game::{Link, PRESETS};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::arguments::{self, Command, Render};
use crate::output::write_whole;

pub type Outcome<T = ()> = Result<T, Box<dyn Error>>;

pub fn run(command: Command) -> Outcome {
    match command {
        Command::Render(arguments) => render(&arguments),
        Command::Presets => {
            print(&PRESETS.iter().map(|preset| format!("{:<20} {}\n", preset.name, preset.link)).collect::<String>())
        }
        Command::Describe { link, json } => describe(&read_link(&link)?, json),
    }
}

/// A reader that has seen enough, such as `head`, is no error.
fn print(text: &str) -> Outcome {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

/// The start of a file. What is too long for its kind is refused by whoever reads it.
fn read_start(path: &Path) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(8 << 20).read_to_end(&mut bytes));
    read.map_err(|cause| format!("{} cannot be read: {cause}", path.display()))?;
    Ok(bytes)
}

fn read_link(text: &str) -> Outcome<Link> {
    let path = Path::new(text);
    let is_link = text.contains('=') && !path.is_file();
    let link: Link = if !is_link && has_extension(path, "png") {
        chaos_game::link_in_png(&read_start(path)?)?.parse()?
    } else if !is_link && !text.contains("://") && (path.extension().is_some() || text.contains('/')) {
        return Err(format!("{text} is neither a link, such as 'n=5', nor a .png file.").into());
    } else {
        text.parse()?
    };
    link.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));
    Ok(link)
}

fn render(Render { link, output, size, format }: &Render) -> Outcome {
    let link = read_link(link)?;
    let by_extension = || arguments::format(&output.extension().unwrap_or_default().to_string_lossy());
    let format = format.map_or_else(by_extension, Ok).map_err(|formats| {
        format!(
            "The kind of file to write to {} is not clear: {formats}. Use its extension, or --format.",
            output.display()
        )
    })?;
    // It draws only on a terminal.
    let bar = ProgressBar::new(1000).with_finish(ProgressFinish::AndClear);
    bar.set_style(ProgressStyle::with_template("{wide_bar} {percent:>3}% {elapsed}")?);
    let progress = |share: f64| bar.set_position((share * 1000.0) as u64);
    write_whole(output, |file| Ok(chaos_game::export(&link, format, size.0, size.1, file, progress)?))
}

fn describe(link: &Link, as_json: bool) -> Outcome {
    let description = chaos_game::describe(link)?;
    if as_json {
        let json = serde_json::json!({ "link": description.link, "warnings": description.warnings });
        return print(&format!("{json}\n"));
    }
    print(&format!("link: ?{}\n", description.link))
}
