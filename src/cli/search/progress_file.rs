//! A search's output file, with the record beside it that lets the search go on after any interruption.
//!
//! The record is replaced atomically and only ever trails the output, so on resuming, the output is cut back
//! to the recorded length. Nothing is lost or doubled, even after a kill or a power cut.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::layout::Layout;
use crate::cli::durable::{self, with_suffix};
use crate::cli::output::Failure;
use crate::error::Error;
use crate::search::{Progress, Query};

/// Format 2 adds branch and bound, walks by type, and Z_q. Format 1 reads as the same with defaults.
const FORMAT: u32 = 2;

#[derive(Serialize, Deserialize)]
struct Record {
    format: u32,
    query: Query,
    layout: Layout,
    /// Format 1 has it here alone, and not in the query.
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
    /// Opens the file for a new search with the first of the queries, or to go on with an earlier one of any of them.
    pub fn open(path: &Path, queries: [&Query; 2], layout: Layout) -> Result<Self, Failure> {
        let refuse = |cause: &str| {
            Failure::from(Error::new(format!(
                "{} {cause}. Choose another file, or remove it and its .progress file.",
                path.display()
            )))
        };
        let (query, only_best) = (queries[0].clone(), queries[0].only_best);
        let fresh = Record { format: FORMAT, query, layout, only_best, bytes: 0, progress: Progress::default() };
        let length = fs::metadata(path).map_or(0, |metadata| metadata.len());
        let record = match fs::read(with_suffix(path, ".progress")) {
            Ok(bytes) => {
                serde_json::from_slice(&bytes).ok().filter(|record: &Record| (1..=FORMAT).contains(&record.format))
            }
            Err(cause) if cause.kind() == ErrorKind::NotFound && length == 0 => Some(fresh),
            Err(cause) if cause.kind() == ErrorKind::NotFound => {
                return Err(refuse("exists and has no record of a search beside it"));
            }
            Err(cause) => {
                return Err(Error::new(format!("{}.progress cannot be read: {cause}.", path.display())).into());
            }
        };
        let mut record = record.ok_or_else(|| refuse("has a progress file that is damaged or from a later release"))?;
        (record.format, record.query.only_best) = (FORMAT, record.only_best);
        if !queries.contains(&&record.query) || record.layout != layout {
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
        Ok(Self { file, path: path.into(), record })
    }

    /// The search that the file belongs to, and how far it has come.
    pub fn state(&self) -> (Query, Progress) {
        (self.record.query.clone(), self.record.progress.clone())
    }

    /// Cuts the output back to what the record accounts for, and goes on from there with this search.
    pub fn rewind(&mut self, query: &Query, progress: Progress) -> Result<(), Failure> {
        self.record.query = query.clone();
        self.attempt(|output| {
            output.file.set_len(output.record.bytes)?;
            output.file.seek(io::SeekFrom::End(0)).map(drop)
        })?;
        self.save(progress)
    }

    pub fn write(&mut self, text: &str) -> Result<(), Failure> {
        self.attempt(|output| output.file.write_all(text.as_bytes()))
    }

    /// Records that all that is written so far amounts to `progress`.
    pub fn save(&mut self, progress: Progress) -> Result<(), Failure> {
        self.attempt(|output| {
            durable::sync(&output.file)?;
            (output.record.bytes, output.record.progress) = (output.file.stream_position()?, progress);
            durable::replace(&with_suffix(&output.path, ".progress"), &serde_json::to_vec(&output.record)?)
        })
    }

    fn attempt(&mut self, action: impl FnOnce(&mut Self) -> io::Result<()>) -> Result<(), Failure> {
        action(self).map_err(|cause| Failure::System(format!("write {}", self.path.display()), cause))
    }
}
