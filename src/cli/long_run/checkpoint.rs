//! The file that holds one run's work. It is replaced whole, so a kill loses only what came after the last save.
//!
//! Every later release must open these files: a new field needs a default, and any other change a new format.

use std::io::ErrorKind;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::census::Counted;
use crate::cli::durable;
use crate::cli::output::Failure;
use crate::code::{AnyCode, Parameters};
use crate::distance::Record;
use crate::error::Error;
use crate::limits;
use crate::linear::{Weight, Word};

const FORMAT: u32 = 1;

#[derive(Clone, Serialize, Deserialize)]
pub struct Checkpoint {
    /// The format's number, under a name that tells the file from any other.
    ringcodes_checkpoint: u32,
    code: StoredCode,
    pub weight: Weight,
    pub job: Job,
    /// Counted from 1, and the number of shards.
    pub shard: (u64, u64),
    pub kept: Option<Kept>,
}

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum StoredCode {
    Label(String),
    /// For a code that is too large for a label.
    Matrix {
        p: u32,
        s: u32,
        length: usize,
        rows: Vec<Word>,
    },
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Job {
    Distance { count_to: u128 },
    Distribution,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kept {
    LightWords(Box<Record>),
    Counted(Counted),
}

impl Checkpoint {
    pub fn new(code: &AnyCode, weight: Weight, job: Job, shard: (u64, u64)) -> Result<Self, Error> {
        let stored = match code.label() {
            Some(label) => StoredCode::Label(label),
            None if code.symbol_length() == 1 => {
                let rows = code.linear().canonical_rows().into_iter().map(|row| row.entries).collect();
                StoredCode::Matrix { p: code.zq().p(), s: code.zq().s(), length: code.length(), rows }
            }
            None => {
                let advice = "Export its generator matrix, and give that with --matrix.";
                return Err(Error::new(format!(
                    "This code is too large for a label, so its work cannot be kept. {advice}"
                )));
            }
        };
        Ok(Self { ringcodes_checkpoint: FORMAT, code: stored, weight, job, shard, kept: None })
    }

    /// The code as the file names it. Every run works on this one, so that all of them have the same rows.
    pub fn code(&self) -> Result<AnyCode, Error> {
        match &self.code {
            StoredCode::Label(label) => AnyCode::from_label(label),
            StoredCode::Matrix { p, s, length, rows } => {
                let zq = Parameters::ring_of((*p).into(), (*s).into())?;
                let fits = |row: &Word| row.len() == *length && row.iter().all(|&entry| entry < zq.q());
                if rows.len() > limits::MATRIX_ROWS || !rows.iter().all(fits) {
                    return Err(Error::new("The matrix in the checkpoint is damaged."));
                }
                AnyCode::from_rows(zq, *length, rows.clone())
            }
        }
    }

    /// What the two runs differ in, apart from their shards and how far they have come.
    pub fn difference(&self, other: &Self) -> Option<&'static str> {
        let differences = [
            (self.code != other.code, "another code"),
            (self.weight != other.weight, "another weight"),
            (std::mem::discriminant(&self.job) != std::mem::discriminant(&other.job), "another command"),
            (self.job != other.job, "another --count-to"),
            (self.shard.1 != other.shard.1, "another number of shards"),
        ];
        differences.into_iter().find_map(|(differs, what)| differs.then_some(what))
    }

    /// The checkpoint in the file, if there is one and it is of this run.
    pub fn or_saved_at(self, path: &Path) -> Result<Self, Error> {
        let refuse =
            |cause: String| Error::new(format!("{} {cause}. Choose another file, or remove it.", path.display()));
        let saved = match std::fs::read(path) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(self),
            Err(cause) => return Err(Error::new(format!("{} cannot be read: {cause}.", path.display()))),
            Ok(bytes) if bytes.is_empty() => return Ok(self),
            Ok(bytes) => Self::parse(&String::from_utf8_lossy(&bytes)).map_err(|cause| refuse(cause.into()))?,
        };
        // A whole run can go on to count further.
        let saved = match (self.job, saved.job, self.shard) {
            (Job::Distance { .. }, Job::Distance { .. }, (1, 1)) => Self { job: self.job, ..saved },
            _ => saved,
        };
        match self.difference(&saved).or((self.shard != saved.shard).then_some("another shard")) {
            Some(what) => Err(refuse(format!("holds the work of {what}"))),
            None => Ok(saved),
        }
    }

    /// One line of JSON, with a check sum at its start: a proof must not rest on a file that was altered.
    pub fn text(&self) -> String {
        let fields = serde_json::to_string(self).expect("a checkpoint has only string keys");
        format!("{CHECK_FIELD}{:016x}\",{}", check_sum(&fields[1..]), &fields[1..])
    }

    /// An error says what the text is instead.
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        #[derive(Deserialize)]
        struct Heading {
            ringcodes_checkpoint: u32,
        }
        const DAMAGED: &str = "is a checkpoint that is damaged or cut short";
        let text = text.trim();
        let checked = text.strip_prefix(CHECK_FIELD).ok_or("is not a checkpoint")?;
        if serde_json::from_str::<Heading>(text).map_err(|_| DAMAGED)?.ringcodes_checkpoint > FORMAT {
            return Err("is a checkpoint from a later release");
        }
        let is_intact = checked.split_once("\",").is_some_and(|(sum, rest)| sum == format!("{:016x}", check_sum(rest)));
        serde_json::from_str(text).ok().filter(|_| is_intact).ok_or(DAMAGED)
    }

    pub fn save(&self, path: &Path) -> Result<(), Failure> {
        let written = durable::replace(path, (self.text() + "\n").as_bytes());
        written.map_err(|cause| Failure::System(format!("write {}", path.display()), cause))
    }
}

const CHECK_FIELD: &str = "{\"check\":\"";

/// The 64-bit FNV-1a hash.
fn check_sum(text: &str) -> u64 {
    const OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
    const PRIME: u64 = 0x100_0000_01b3;
    text.bytes().fold(OFFSET_BASIS, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(PRIME))
}
