//! Files that outlive a kill or a power cut, as far as the file system allows.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// Waits until what was written to the file is on the disk, or as near to it as the file system can tell.
pub fn sync(file: &File) -> io::Result<()> {
    let outcome = file.sync_data();
    #[cfg(unix)]
    let outcome = unix::or_weaker_sync(outcome, file);
    outcome
}

/// Replaces a file, so that whatever happens it holds either its old content or all of the new.
pub fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let draft = with_suffix(path, ".new");
    let mut file = File::create(&draft)?;
    let written = file.write_all(content).and_then(|()| sync(&file));
    drop(file);
    // Unless it is synced first, a power cut can leave the new name on an empty file.
    written.and_then(|()| fs::rename(&draft, path)).inspect_err(|_| drop(fs::remove_file(&draft)))
}

/// The path with more text at its end: `found.csv` and `.progress` give `found.csv.progress`.
pub fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

#[cfg(unix)]
mod unix {
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;

    /// The ways in which a file system says that it has no such operation. A failed write is none of them.
    const NOT_OFFERED: [i32; 5] = [libc::ENOTSUP, libc::EOPNOTSUPP, libc::ENOSYS, libc::ENOTTY, libc::EINVAL];

    fn is_not_offered(error: &io::Error) -> bool {
        error.raw_os_error().is_some_and(|code| NOT_OFFERED.contains(&code))
    }

    /// On a Mac, Rust syncs with `F_FULLFSYNC`, which network shares refuse although they take a plain `fsync`.
    /// Where that is refused too, the data is with the system, which is enough to outlive a kill.
    #[allow(unsafe_code, reason = "the standard library has no plain fsync on a Mac")]
    pub fn or_weaker_sync(outcome: io::Result<()>, file: &File) -> io::Result<()> {
        if !outcome.as_ref().is_err_and(is_not_offered) {
            return outcome;
        }
        // SAFETY: the descriptor is open for as long as the file is borrowed.
        if unsafe { libc::fsync(file.as_raw_fd()) } == 0 {
            return Ok(());
        }
        let error = io::Error::last_os_error();
        if is_not_offered(&error) { Ok(()) } else { Err(error) }
    }
}
