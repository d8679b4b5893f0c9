//! A closed pipe, Ctrl-C, a kill, `nohup`, `timeout`, and a disk that will not sync.

use std::io::{BufRead, BufReader, Read};
use std::os::unix::process::CommandExt;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;

use crate::{PROGRAM, command, json_lines, run};

/// Its output is far larger than a pipe, so it cannot end until that is read.
const SEARCH: &str = "search -p 2 -s 2 -n 15 --json --size 14-18";
/// It lasts for seconds, and so for several interruptions.
const LONG_SEARCH: &str = "search -p 2 -s 2 -n 15 --json --weight euclidean --size 24-25";

/// Starts a command with its output in pipes. It heeds Ctrl-C and a hang-up even if the tests were told to ignore them.
#[allow(unsafe_code, reason = "the standard library cannot set what a signal does")]
pub fn start(mut command: Command) -> Child {
    // SAFETY: `signal` may be called between fork and exec.
    unsafe {
        command.pre_exec(|| {
            libc::signal(libc::SIGINT, libc::SIG_DFL);
            libc::signal(libc::SIGHUP, libc::SIG_DFL);
            Ok(())
        })
    };
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

pub fn signal(child: &Child, name: &str) {
    assert!(Command::new("sh").args(["-c", &format!("kill -{name} {}", child.id())]).status().unwrap().success());
}

/// `SEARCH`, once it has printed a line.
struct Underway {
    child: Child,
    reader: BufReader<ChildStdout>,
    printed: String,
}

struct Ending {
    status: Option<i32>,
    printed: String,
    message: String,
}

impl Underway {
    /// `wrapper` is a command such as `nohup`, which runs the rest of its arguments.
    fn under(wrapper: &str) -> Self {
        let mut words = wrapper.split_whitespace().chain([PROGRAM]).chain(SEARCH.split_whitespace());
        let mut command = Command::new(words.next().unwrap());
        command.args(words);
        let mut child = start(command);
        let (mut reader, mut printed) = (BufReader::new(child.stdout.take().unwrap()), String::new());
        reader.read_line(&mut printed).unwrap();
        Self { child, reader, printed }
    }

    fn end(mut self) -> Ending {
        self.reader.read_to_string(&mut self.printed).unwrap();
        let output = self.child.wait_with_output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        Ending { status: output.status.code(), printed: self.printed, message }
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    for arguments in [SEARCH, "factors -p 2 -s 8 -n 2047", "export -p 2 -s 2 -n 511 --generators v+x+1 --format gap"] {
        let mut child = start(command(arguments));
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()), "{arguments}");
    }
}

#[test]
fn after_ctrl_c_or_a_hang_up_the_lines_are_whole_and_from_gives_the_rest() {
    let whole = run(SEARCH);
    for name in ["INT", "HUP"] {
        let search = Underway::under("");
        signal(&search.child, name);
        let Ending { status, printed, message } = search.end();
        assert_eq!(status, Some(130));
        assert!(printed.ends_with('\n') && !json_lines(&printed).is_empty());
        let rest = run(&format!("{SEARCH} {}", message.split_once("add ").unwrap().1));
        assert!(printed + &rest == whole);
    }
}

#[test]
fn under_nohup_a_search_outlives_a_hang_up() {
    let search = Underway::under("nohup");
    signal(&search.child, "HUP");
    let ending = search.end();
    assert_eq!(ending.status, Some(0));
    assert!(ending.printed == run(SEARCH));
}

/// Two signals that come close together may be delivered as one, so it takes a few rounds to meet both.
#[test]
#[cfg(target_os = "linux")]
fn the_two_signals_of_timeout_leave_the_position_to_go_on_from() {
    const TIMED_OUT: i32 = 124;
    for wrapper in ["timeout 1h", "timeout --signal INT 1h"].repeat(4) {
        let search = Underway::under(wrapper);
        // This is how its own timer tells `timeout` that the time is up.
        signal(&search.child, "ALRM");
        std::thread::sleep(Duration::from_millis(50));
        let ending = search.end();
        assert_eq!(ending.status, Some(TIMED_OUT));
        assert!(ending.message.contains("add --from"), "{}", ending.message);
    }
}

#[test]
fn asking_again_ends_a_program_whose_reader_has_stalled() {
    let mut child = start(command("factors -p 2 -s 8 -n 2047 --json"));
    child.stdout.as_mut().unwrap().read_exact(&mut [0; 10]).unwrap();
    while child.try_wait().unwrap().is_none() {
        signal(&child, "INT");
        std::thread::sleep(Duration::from_millis(200));
    }
    assert_eq!(child.wait().unwrap().code(), Some(130));
}

#[test]
fn a_search_into_a_file_goes_on_after_any_ending_with_nothing_lost_or_doubled() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("found.jsonl");
    let arguments = format!("{LONG_SEARCH} --threads 1 --output|{}", path.display());
    let length = || std::fs::metadata(&path).map_or(0, |metadata| metadata.len());
    for name in ["INT", "KILL", "TERM"] {
        let (before, mut child) = (length(), start(command(&arguments)));
        while length() < before + 100_000 && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_millis(1));
        }
        signal(&child, name);
        assert!(!child.wait().unwrap().success());
    }
    run(&arguments);
    assert!(std::fs::read_to_string(&path).unwrap() == run(LONG_SEARCH));

    let other = command(&format!("search -p 2 -s 2 -n 7 --output|{}", path.display())).output().unwrap();
    assert!(String::from_utf8(other.stderr).unwrap().contains("other options"));
}

/// A library that is loaded first stands in for the file system, and answers every sync with an error.
#[test]
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn a_disk_with_no_full_sync_is_written_to_but_a_failing_disk_is_reported() {
    const DISK: &str = "#include <errno.h>
        int fdatasync(int file) { errno = FULL; return -1; }
        int fsync(int file) { errno = PLAIN; return errno ? -1 : 0; }";
    let search = "search -p 2 -s 2 -n 3 --json";
    for (full, plain, is_sound) in
        [("ENOTSUP", "0", true), ("EINVAL", "EINVAL", true), ("EIO", "0", false), ("ENOTSUP", "ENOSPC", false)]
    {
        let folder = tempfile::tempdir().unwrap();
        let (library, path) = (folder.path().join("disk.so"), folder.path().join("found.jsonl"));
        let mut compiler = Command::new("cc");
        compiler.args([format!("-DFULL={full}"), format!("-DPLAIN={plain}")]);
        compiler.args(["-shared", "-fPIC", "-xc", "-", "-o"]).arg(&library);
        crate::succeeded(crate::with_input(compiler, DISK.as_bytes()));

        let mut searching = command(&format!("{search} --output|{}", path.display()));
        let output = searching.env("LD_PRELOAD", &library).output().unwrap();
        if is_sound {
            crate::succeeded(output);
            assert_eq!(std::fs::read_to_string(&path).unwrap(), run(search));
        } else {
            assert_eq!(output.status.code(), Some(1), "{full}, then {plain}");
            assert!(String::from_utf8(output.stderr).unwrap().contains("Cannot write"));
        }
    }
}
