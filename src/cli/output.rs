//! Writing whole lines, and ending well: on bad input, on a closed pipe and on a signal.

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crate::error::Error;

const INTERRUPTED_STATUS: u8 = 130;
/// Signals this close to the first are one request: `timeout` signals its command and then its whole process group.
const ONE_REQUEST: Duration = Duration::from_secs(1);

static INTERRUPTED: AtomicBool = AtomicBool::new(false);
/// Held by whoever must finish something before the program may end.
static DEFERRING: Mutex<()> = Mutex::new(());

pub enum Failure {
    Input(Error),
    /// What was being done, and what went wrong.
    System(String, io::Error),
    /// Two of our own results contradict each other.
    Fault(String),
    Interrupted,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}

impl Failure {
    pub fn report(self) -> ExitCode {
        match self {
            Self::Input(error) => {
                note(&format!("error: {error}"));
                ExitCode::from(2)
            }
            // The reader has all that it wants.
            Self::System(_, cause) if cause.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
            Self::System(doing, cause) => {
                note(&format!("error: Cannot {doing}: {cause}."));
                ExitCode::FAILURE
            }
            Self::Fault(message) => {
                note(&format!("error: {message}"));
                ExitCode::FAILURE
            }
            Self::Interrupted => ExitCode::from(INTERRUPTED_STATUS),
        }
    }
}

/// A line on standard error. If that is closed there is nobody to tell.
pub fn note(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Ctrl-C, SIGTERM and SIGHUP end the program at once, unless that is deferred. Asking again later always does.
pub fn handle_interrupts() {
    let mut first_signal = None;
    let handler = move || {
        INTERRUPTED.store(true, Ordering::SeqCst);
        let is_insisting = first_signal.get_or_insert_with(Instant::now).elapsed() > ONE_REQUEST;
        let idle = DEFERRING.try_lock();
        if is_insisting || idle.is_ok() {
            std::process::exit(INTERRUPTED_STATUS.into());
        }
    };
    // Without a handler the default ends the program too, only less tidily.
    let _ = keeping_ignored_signals(|| ctrlc::set_handler(handler));
}

/// A signal that was ignored at the start stays ignored. That is how `nohup` shields a program from a hang-up,
/// and how a shell script shields its background jobs from Ctrl-C.
#[cfg(unix)]
#[allow(unsafe_code, reason = "the standard library cannot read or set what a signal does")]
fn keeping_ignored_signals<T>(set_handlers: impl FnOnce() -> T) -> T {
    let is_ignored = |&signal: &i32| {
        // SAFETY: all zeros is a valid `sigaction`, and with no new action the call only fills it in.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            libc::sigaction(signal, std::ptr::null(), &mut action) == 0 && action.sa_sigaction == libc::SIG_IGN
        }
    };
    let ignored: Vec<i32> = [libc::SIGHUP, libc::SIGINT, libc::SIGTERM].into_iter().filter(is_ignored).collect();
    let outcome = set_handlers();
    for signal in ignored {
        // SAFETY: ignoring a signal runs no code.
        unsafe { libc::signal(signal, libc::SIG_IGN) };
    }
    outcome
}

#[cfg(not(unix))]
fn keeping_ignored_signals<T>(set_handlers: impl FnOnce() -> T) -> T {
    set_handlers()
}

/// While the guard lives, its holder must call [`check_interrupt`] often.
pub fn defer_interrupts() -> MutexGuard<'static, ()> {
    DEFERRING.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn check_interrupt() -> Result<(), Failure> {
    if INTERRUPTED.load(Ordering::SeqCst) { Err(Failure::Interrupted) } else { Ok(()) }
}

/// Writes to standard output, for a caller that defers interrupts itself.
pub fn write(text: &str) -> Result<(), Failure> {
    io::stdout().write_all(text.as_bytes()).map_err(|cause| Failure::System("write to standard output".into(), cause))
}

/// Writes whole lines to standard output. An interruption takes effect between lines.
pub fn print(mut text: &str) -> Result<(), Failure> {
    const CHUNK: usize = 1 << 16;
    let _deferring = defer_interrupts();
    while !text.is_empty() {
        let line_end = text.bytes().skip(CHUNK).position(|byte| byte == b'\n');
        let (lines, rest) = text.split_at(line_end.map_or(text.len(), |offset| CHUNK + offset + 1));
        write(lines)?;
        check_interrupt()?;
        text = rest;
    }
    Ok(())
}
