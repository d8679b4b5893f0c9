//! The `ringcodes` program.

mod arguments;
mod decode;
mod distance;
mod durable;
mod export;
mod factors;
mod input;
mod long_run;
mod merge;
mod output;
mod paper;
mod search;
mod show;
mod threads;
mod values;
mod weigh;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};
use output::Failure;

/// Runs the program on the arguments of this process. It is there for the binary, and is no part of the API.
pub fn main() -> ExitCode {
    let command = Arguments::parse().command;
    output::handle_interrupts();
    run(command).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn run(command: Command) -> Result<(), Failure> {
    match command {
        Command::Factors(arguments) => factors::run(&arguments),
        Command::Show(arguments) => show::run(&arguments),
        Command::Distance(arguments) => distance::run(&arguments),
        Command::Decode(arguments) => decode::run(&arguments),
        Command::Merge(arguments) => merge::run(&arguments),
        Command::Export(arguments) => export::run(&arguments),
        Command::Search(arguments) => search::run(&arguments),
        Command::Paper => paper::run(),
    }
}
