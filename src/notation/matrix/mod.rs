//! Reading a matrix as programs print it, papers typeset it and spreadsheets save it.
//!
//! The rows are found first, in one of three settings: LaTeX, brackets, or bare lines. The text around them is then
//! searched for a modulus or a length that disagrees, and for anything that would change the rows.

mod brackets;
mod cells;
mod entries;
mod latex;
mod lines;
mod stated;
mod surroundings;
#[cfg(test)]
mod tests;
mod tidy;

use crate::algebra::Zq;
use crate::error::{Error, counted, excerpt};
use crate::limits;
use crate::linear::Word;
use stated::Stated;
use surroundings::Dimensions;
use tidy::Tidied;

#[derive(Debug)]
pub struct Matrix {
    /// There is at least one, and all have the same length.
    pub rows: Vec<Word>,
    /// The lines around the rows that were passed over.
    pub skipped: Vec<String>,
    /// What the reader should know, such as that entries were reduced.
    pub remarks: Vec<String>,
    /// The logarithm to base 2 of the number of words that a heading gives.
    pub stated_bits: Option<f64>,
}

pub fn read_matrix(zq: Zq, text: &str) -> Result<Matrix, Error> {
    if text.len() > limits::MATRIX_BYTES {
        return Err(Error::new(format!("The matrix is too large: the limit is {} bytes.", limits::MATRIX_BYTES)));
    }
    let Tidied { text, comments, is_own_export } = tidy::tidy(text);
    let (body, is_bracketed) = match latex::find(&text)? {
        Some(body) => (body, false),
        None => match brackets::find(&text, is_own_export)? {
            Some(body) => (body, true),
            None => (lines::find(zq, &text)?, false),
        },
    };
    let (before, after) = (&text[..body.span.start], &text[body.span.end..]);
    // Our scripts go on to other matrices, over other rings.
    let after = if is_own_export { &after[..after.floor_char_boundary(limits::TEXT_CHARACTERS / 2)] } else { after };
    if before.len() + after.len() + comments.len() > limits::TEXT_CHARACTERS {
        return Err(Error::new(format!(
            "There is too much text around the rows: the limit is {} characters.",
            limits::TEXT_CHARACTERS
        )));
    }
    let dimensions = if is_bracketed { surroundings::check(&text, &body)? } else { Dimensions::Unknown };
    let stated = if is_own_export {
        Stated::first_modulus(&[before, after])
    } else {
        Stated::in_texts(&[&comments, before, after])
    };
    stated.check_modulus(zq)?;

    let (rows, mut remarks) = entries::read(zq, &text, &body)?;
    let rows = dimensions.arrange(rows)?;
    stated.check_length(rows[0].len())?;
    if before.to_ascii_lowercase().contains("check") {
        remarks.push("The heading speaks of checks. The code here is the span of the rows, not their kernel.".into());
    }
    let whole_lines = before.rsplit_once('\n').map_or("", |(lines, _)| lines).lines().chain(after.lines().skip(1));
    let skipped = whole_lines.map(str::trim).filter(|line| !is_own_export && line.contains(char::is_alphanumeric));
    Ok(Matrix { rows, skipped: skipped.map(excerpt).collect(), remarks, stated_bits: stated.bits })
}

/// Whether a text has several rows of numbers and no polynomial, or a heading or a call that only a matrix has.
/// It looks at the start alone, so that it can be asked at every keystroke.
pub fn looks_like_matrix(text: &str) -> bool {
    const LOOKED_AT: usize = 20_000;
    let start = tidy::tidy(&text[..text.floor_char_boundary(LOOKED_AT)]).text.to_ascii_lowercase();
    if ["matrix", "linearcode", "linear code", "\\begin{array", "* one(", "*one("]
        .iter()
        .any(|word| start.contains(word))
    {
        return true;
    }
    let pieces = || start.split(['\n', ';', '[', ']', '(', ')', '{', '}', '\\']).map(str::trim);
    let is_row = |piece: &&str| piece.bytes().filter(u8::is_ascii_digit).count() >= 2 && cells::is_numeric(piece);
    (pieces().filter(is_row).count() >= 2 || start.lines().filter(is_row).count() >= 2)
        && !["x^", "x+", "x +", "<"].iter().any(|sign| start.contains(sign))
}

impl Matrix {
    /// `4 rows of 8 entries`
    pub fn shape(&self) -> String {
        let length = self.rows[0].len();
        format!("{} of {length} {}", counted(self.rows.len(), "row"), if length == 1 { "entry" } else { "entries" })
    }
}
