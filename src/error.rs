//! The one error type.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Input that was refused. It displays as a message that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    message: String,
    place: Option<Place>,
    nearest: Option<[u64; 3]>,
}

/// Where in a text the fault is.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Place {
    /// Counted from 1.
    pub line: usize,
    /// Counted from 1, in characters.
    pub column: usize,
    /// A little of the line, up to the fault.
    pub before: String,
    /// A little of the line, from the fault on.
    pub after: String,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None, nearest: None }
    }

    /// Points the error at the character with this index in `text`.
    pub(crate) fn at(self, text: &str, index: usize) -> Self {
        const CONTEXT: usize = 24;
        let characters: Vec<char> = text.chars().collect();
        let (head, tail) = characters.split_at(index.min(characters.len()));
        let start = head.iter().rposition(|&c| c == '\n').map_or(0, |i| i + 1);
        let end = tail.iter().position(|&c| c == '\n' || c == '\r').unwrap_or(tail.len());
        let place = Place {
            line: head.iter().filter(|&&c| c == '\n').count() + 1,
            column: head.len() - start + 1,
            before: printable(head[start.max(head.len().saturating_sub(CONTEXT))..].iter().copied()),
            after: printable(tail[..end.min(CONTEXT)].iter().copied()),
        };
        Self { place: Some(place), ..self }
    }

    /// Puts a sentence of context before the message.
    pub(crate) fn within(self, context: &str) -> Self {
        Self { message: format!("{context} {}", self.message), ..self }
    }

    /// Puts a sentence of advice after the message.
    pub(crate) fn followed_by(self, advice: &str) -> Self {
        Self { message: format!("{} {advice}", self.message), ..self }
    }

    pub(crate) fn reworded(self, reword: impl FnOnce(&str) -> String) -> Self {
        Self { message: reword(&self.message), ..self }
    }

    pub(crate) fn with_nearest(self, p_s_n: [u64; 3]) -> Self {
        Self { nearest: Some(p_s_n), ..self }
    }

    /// The cause, without the place.
    pub(crate) fn message(&self) -> &str {
        &self.message
    }

    pub(crate) fn place(&self) -> Option<&Place> {
        self.place.as_ref()
    }

    /// The nearest valid p, s and n, where the fault has to do with them.
    pub(crate) fn nearest(&self) -> Option<[u64; 3]> {
        self.nearest
    }
}

/// A short piece of the user's text that is safe to echo in a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let ellipsis = text.chars().nth(LONGEST).map(|_| '…');
    printable(text.chars().take(LONGEST).chain(ellipsis))
}

/// `1 row` or `3 rows`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Control characters would act on a terminal, so they show as spaces.
fn printable(characters: impl Iterator<Item = char>) -> String {
    characters.map(|c| if c.is_control() { ' ' } else { c }).collect()
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())?;
        match self.place() {
            Some(Place { line: 1, column, before, after }) => write!(f, " At character {column}: {before}▶{after}"),
            Some(Place { line, column, before, after }) => {
                write!(f, " At line {line}, character {column}: {before}▶{after}")
            }
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}
