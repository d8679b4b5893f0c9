//! A search's output file, with the record beside it that lets the search go on after any interruption.
//!
//! The record is replaced atomically and only ever trails the output, so on resuming, the output is cut back
//! to the recorded length. Nothing is lost or doubled, even after a kill or a power cut.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::output::Failure;
use super::search::{Layout, Progress};
use crate::error::Error;
use crate::search::Query;

const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Record {
    format: u32,
    query: Query,
    layout: Layout,
    only_best: bool,
    /// The length of the output at `progress`.
    bytes: u64,
    progress: Progress,
}

pub struct OutputFile {
    file: File,
    path: PathBuf,
    record: Record,
}

impl OutputFile {
    /// Opens the file, and returns how far an earlier run of the same search came.
    pub fn open(path: &Path, query: &Query, layout: Layout, only_best: bool) -> Result<(Self, Progress), Failure> {
        let refuse = |cause: &str| {
            Failure::from(Error::new(format!(
                "{} {cause}. Choose another file, or remove it and its .progress file.",
                path.display()
            )))
        };
        let fresh =
            Record { format: FORMAT, query: query.clone(), layout, only_best, bytes: 0, progress: Progress::default() };
        let length = fs::metadata(path).map_or(0, |metadata| metadata.len());
        let record = match fs::read(with_suffix(path, ".progress")) {
            Ok(bytes) => serde_json::from_slice(&bytes).ok().filter(|record: &Record| record.format == FORMAT),
            Err(cause) if cause.kind() == ErrorKind::NotFound && length == 0 => Some(fresh),
            Err(cause) if cause.kind() == ErrorKind::NotFound => {
                return Err(refuse("exists and has no record of a search beside it"));
            }
            Err(cause) => {
                return Err(Error::new(format!("{}.progress cannot be read: {cause}.", path.display())).into());
            }
        };
        let record = record.ok_or_else(|| refuse("has a progress file that is damaged or from a later release"))?;
        if (&record.query, record.layout, record.only_best) != (query, layout, only_best) {
            return Err(refuse("belongs to a search with other options"));
        }
        if length < record.bytes {
            return Err(refuse("is shorter than its progress file says"));
        }
        let file = File::options().create(true).truncate(false).write(true).open(path);
        let file = file.map_err(|cause| Error::new(format!("{} cannot be written: {cause}.", path.display())))?;
        if matches!(file.try_lock(), Err(fs::TryLockError::WouldBlock)) {
            return Err(Error::new(format!("{} is being written by another search.", path.display())).into());
        }
        let (progress, mut output) = (record.progress.clone(), Self { file, path: path.into(), record });
        output.attempt(|output| {
            output.file.set_len(output.record.bytes)?;
            output.file.seek(io::SeekFrom::End(0)).map(drop)
        })?;
        output.save(&progress)?;
        Ok((output, progress))
    }

    pub fn write(&mut self, text: &str) -> Result<(), Failure> {
        self.attempt(|output| output.file.write_all(text.as_bytes()))
    }

    /// Records that all that is written so far amounts to `progress`.
    pub fn save(&mut self, progress: &Progress) -> Result<(), Failure> {
        self.attempt(|output| {
            output.file.sync_data()?;
            (output.record.bytes, output.record.progress) = (output.file.stream_position()?, progress.clone());
            let draft = with_suffix(&output.path, ".progress.new");
            let mut file = File::create(&draft)?;
            file.write_all(&serde_json::to_vec(&output.record)?)?;
            file.sync_data()?;
            fs::rename(draft, with_suffix(&output.path, ".progress"))
        })
    }

    fn attempt(&mut self, action: impl FnOnce(&mut Self) -> io::Result<()>) -> Result<(), Failure> {
        action(self).map_err(|cause| Failure::System(format!("write {}", self.path.display()), cause))
    }
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}
