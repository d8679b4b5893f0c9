//! The `ringcodes` program.

mod arguments;
mod durable;
mod export;
mod factors;
mod input;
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
        Command::Export(arguments) => export::run(&arguments),
        Command::Search(arguments) => search::run(&arguments),
        Command::Paper => paper::run(),
    }
}
