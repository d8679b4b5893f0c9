//! A closed pipe, Ctrl-C and a kill.

use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::{command, json_lines, run};

const SEARCH: &str = "search -p 2 -s 2 -n 15 --json --size 26-30";

fn start(arguments: &str) -> Child {
    command(arguments).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn signal(child: &Child, name: &str) {
    assert!(Command::new("sh").args(["-c", &format!("kill -{name} {}", child.id())]).status().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    for arguments in [SEARCH, "factors -p 2 -s 8 -n 2047", "export -p 2 -s 2 -n 511 --generators v+x+1 --format gap"] {
        let mut child = start(arguments);
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()), "{arguments}");
    }
}

#[test]
fn after_ctrl_c_the_lines_are_whole_and_from_gives_the_rest() {
    let mut child = start(SEARCH);
    let (mut reader, mut first) = (BufReader::new(child.stdout.take().unwrap()), String::new());
    // The pipe is far smaller than the output, so the search cannot end before the signal.
    reader.read_line(&mut first).unwrap();
    signal(&child, "INT");
    reader.read_to_string(&mut first).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(130));
    assert!(first.ends_with('\n') && !json_lines(&first).is_empty());

    let message = String::from_utf8(output.stderr).unwrap();
    let rest = run(&format!("{SEARCH} {}", message.split_once("add ").unwrap().1));
    assert!(first + &rest == run(SEARCH));
}

#[test]
fn a_search_into_a_file_goes_on_after_any_ending_with_nothing_lost_or_doubled() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("found.jsonl");
    let arguments = format!("{SEARCH} --threads 1 --output|{}", path.display());
    let length = || std::fs::metadata(&path).map_or(0, |metadata| metadata.len());
    for name in ["INT", "KILL", "TERM"] {
        let (before, mut child) = (length(), start(&arguments));
        while length() < before + 100_000 && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_millis(1));
        }
        signal(&child, name);
        assert!(!child.wait().unwrap().success());
    }
    run(&arguments);
    assert!(std::fs::read_to_string(&path).unwrap() == run(SEARCH));

    let other = command(&format!("search -p 2 -s 2 -n 7 --output|{}", path.display())).output().unwrap();
    assert!(String::from_utf8(other.stderr).unwrap().contains("other options"));
}
