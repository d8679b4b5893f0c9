//! Rows as they stand in the text, and their cells.

use std::borrow::Cow;
use std::ops::Range;

use crate::error::{Error, excerpt};
use crate::limits;

/// The rows that were found.
pub struct Body<'a> {
    /// The bytes of the text that they take, with their own brackets.
    pub span: Range<usize>,
    pub rows: Vec<WrittenRow<'a>>,
}

pub struct WrittenRow<'a> {
    pub text: Cow<'a, str>,
    /// The byte of the whole text at which it starts.
    pub at: usize,
}

pub struct Cells<'a> {
    pub cells: Vec<&'a str>,
    /// How many empty cells come first, as where a sheet starts in its second column.
    pub indent: usize,
    /// Whether spaces alone set the cells apart.
    pub is_spaced: bool,
}

impl<'a> Body<'a> {
    /// The pieces of `text[within]` between these separators, but for the blank ones.
    pub fn split(text: &'a str, within: Range<usize>, separators: &[char]) -> Result<Self, Error> {
        let mut at = within.start;
        let row = |piece: &'a str| {
            let row = WrittenRow { text: piece.into(), at };
            at += piece.len() + 1;
            row
        };
        Self::new(within.clone(), text[within].split(separators).map(row))
    }

    /// Blank rows are left out.
    pub fn new(span: Range<usize>, rows: impl Iterator<Item = WrittenRow<'a>>) -> Result<Self, Error> {
        let rows: Vec<WrittenRow> = rows.filter(|row| !is_blank(&row.text)).take(limits::MATRIX_ROWS + 1).collect();
        match rows.len() {
            0 => Err(no_rows()),
            1..=limits::MATRIX_ROWS => Ok(Self { span, rows }),
            _ => Err(too_many_rows()),
        }
    }
}

pub fn no_rows() -> Error {
    Error::new(
        "There is no row of numbers to read. Write a row to a line, as in 1 0 3, or lists, as in [[1,0,3], [0,2,2]].",
    )
}

pub fn too_many_rows() -> Error {
    Error::new(format!("The matrix has too many rows: the limit is {}.", limits::MATRIX_ROWS))
}

pub fn too_long() -> String {
    format!("is too long: the limit is {} entries", limits::MATRIX_LENGTH)
}

/// The line of the byte, from 1.
pub fn line_of(text: &str, at: usize) -> usize {
    text.as_bytes()[..at].iter().filter(|&&byte| byte == b'\n').count() + 1
}

pub fn is_blank(text: &str) -> bool {
    text.bytes().all(|byte| b" \t\n,;|".contains(&byte))
}

/// Whether the text has a digit, and nothing but numbers and separators.
pub fn is_numeric(text: &str) -> bool {
    let bytes = text.as_bytes();
    let is_allowed = |(i, byte): (usize, &u8)| match byte {
        b'0'..=b'9' | b' ' | b'\t' | b'\n' | b',' | b';' | b'|' | b'&' | b'+' | b'-' | b'.' => true,
        b'e' | b'E' => i > 0 && bytes[i - 1].is_ascii_digit(),
        _ => false,
    };
    bytes.iter().enumerate().all(is_allowed) && bytes.iter().any(u8::is_ascii_digit)
}

impl WrittenRow<'_> {
    /// The cells, or what is wrong with the row. A row keeps to one separator, since a second may be meant to end it.
    pub fn cells(&self) -> Result<Cells<'_>, String> {
        let row = self.text.trim_end_matches([' ', '\t', '\n', ',', ';']);
        let separator = ['&', ';', ',', '\t'].into_iter().find(|&separator| row.contains(separator));
        let (mut cells, mut indent) = (Vec::new(), 0);
        for piece in row.split(|c| Some(c) == separator) {
            let piece = piece.trim_ascii();
            if piece.is_empty() && !cells.is_empty() {
                return Err(format!("has an empty cell after entry {}: write 0 for a zero", cells.len()));
            }
            indent += usize::from(piece.is_empty());
            if separator.is_some_and(|separator| separator != '\t') && !piece.contains('|') {
                if piece.contains([' ', '\t', '\n']) && is_numeric(piece) {
                    return Err(format!(
                        "has both spaces and “{}” between numbers, at “{}”. Either could end a row: \
                         write a row to a line",
                        separator.unwrap_or(' '),
                        excerpt(piece)
                    ));
                }
                cells.extend((!piece.is_empty()).then_some(piece));
            } else {
                let words = piece.split([' ', '\t', '\n', '|']).filter(|word| !word.is_empty());
                cells.extend(words.take(MOST_CELLS + 1));
            }
            if cells.len() > MOST_CELLS {
                return Err(too_long());
            }
        }
        Ok(Cells { cells, indent, is_spaced: separator.is_none() })
    }
}

/// One flat list may hold a whole matrix, whose dimensions stand beside it.
const MOST_CELLS: usize = 256 * limits::MATRIX_LENGTH;
