//! The `chaos-game` command-line program.

mod arguments;
mod describe;
mod ifs_entry;
mod input;
mod output;
mod progress;
mod render;
mod result;
mod sequence;
mod source;

use std::process::ExitCode;

use chaos_game::PRESETS;
use clap::Parser;

use crate::arguments::{Arguments, Command};
use crate::result::Result;

fn main() -> ExitCode {
    match run(Arguments::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(command: Command) -> Result {
    match command {
        Command::Render(arguments) => render::render(&arguments),
        Command::Presets => output::print(&preset_list()),
        Command::Describe { source, json } => {
            let description = chaos_game::describe(&source::read_link(&source)?)?;
            if json {
                output::print(&describe::to_json(&description))
            } else {
                output::print(&describe::to_text(&description))
            }
        }
    }
}

fn preset_list() -> String {
    PRESETS
        .iter()
        .map(|preset| format!("{:<20} {}\n", preset.name, preset.link))
        .collect()
}
