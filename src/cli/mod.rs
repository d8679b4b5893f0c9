//! The `ringcodes` program.

mod arguments;
mod factors;
mod input;
mod output;
mod paper;
mod progress_file;
mod search;
mod show;
mod threads;
mod weigh;

use std::process::ExitCode;

use clap::Parser;

use crate::report::{Report, json_line};
use arguments::{Arguments, Command};
use output::{Failure, print};

/// Runs the program on the arguments of this process. It is there for the binary, and is no part of the API.
pub fn main() -> ExitCode {
    let command = Arguments::parse().command;
    output::handle_interrupts();
    run(command).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn run(command: Command) -> Result<(), Failure> {
    match command {
        Command::Factors { space, json } => factors::run(&space.read()?, json),
        Command::Show { code, weights, json } => {
            let code = code.read()?;
            let report = Report::new(&code, weigh::run(&code, &weights)?);
            print(&if json { json_line(&report) } else { show::describe(&code, &report) })
        }
        Command::Export { code, weights, format } => {
            let code = code.read()?;
            let summary = if format.needs_weights() { weigh::run(&code, &weights)? } else { None };
            print(&format.write(&code, summary.as_ref(), None))
        }
        Command::Search(arguments) => search::run(&arguments),
        Command::Paper => paper::run(),
    }
}
