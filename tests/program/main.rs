//! The `ringcodes` program, run as its users run it.
#![cfg(all(feature = "cli", unix))]

mod distance;
mod endings;
mod input;
mod kinds;
mod peers;
mod reference;
mod search;

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

const PROGRAM: &str = env!("CARGO_BIN_EXE_ringcodes");

/// The program with arguments that are separated by `|`, or else by spaces.
fn command(arguments: &str) -> Command {
    let (plain, quoted) = arguments.split_once('|').unwrap_or((arguments, ""));
    let mut command = Command::new(PROGRAM);
    command.args(plain.split_whitespace()).args(quoted.split('|').filter(|argument| !argument.is_empty()));
    command
}

fn with_input(mut command: Command, input: &[u8]) -> Output {
    let spawned = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child = spawned.unwrap_or_else(|cause| panic!("{command:?}: {cause}; scripts/test installs the peers"));
    // A program that refuses its input need not read all of it.
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap()
}

fn succeeded(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&[output.stdout, output.stderr].concat()));
    String::from_utf8(output.stdout).unwrap()
}

fn run(arguments: &str) -> String {
    succeeded(command(arguments).output().unwrap())
}

fn json(arguments: &str) -> Value {
    serde_json::from_str(&run(arguments)).unwrap()
}

fn json_lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn label(space: &str, ideals: &str) -> String {
    json(&format!("show {space} --json --weight none --ideals|{ideals}"))["label"].as_str().unwrap().into()
}
