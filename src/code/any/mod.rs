//! Every kind of code: cyclic, extended, constacyclic, quasi-twisted, or the span of any rows.
//!
//! The kind is a property of the words, and not of how they were given. Rows that span a cyclic code make the same
//! [`AnyCode`] as its ideals do, with the same label and the same symmetries.

mod binary;
mod duality;
mod generators;
mod layout;
mod recipe;
mod recognition;
#[cfg(test)]
pub mod samples;
mod span;
mod structure;
#[cfg(test)]
mod tests;

use std::sync::{Arc, OnceLock};

pub use binary::BinaryImage;
pub use duality::NotSelfDual;
pub use generators::Generators;
pub use layout::{Layout, Run};
pub use recipe::Recipe;
pub use span::Span;
pub use structure::SelfDualType;

use super::{Alphabet, Code, PairRing, Space, Word};
use crate::algebra::Zq;
use crate::error::Error;
use crate::limits;
use crate::linear::LinearCode;

/// A linear code over Z_q or over a ring of pairs. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct AnyCode(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    construction: Construction,
    linear: OnceLock<LinearCode>,
    hull_size_exponent: OnceLock<usize>,
}

/// The most structured description that a code has.
#[derive(Debug, PartialEq, Eq)]
pub enum Construction {
    Cyclic(Code),
    /// A cyclic code with a check symbol at the end.
    Extended(Code),
    Span(Span),
}

impl From<Code> for AnyCode {
    fn from(code: Code) -> Self {
        Self::new(Construction::Cyclic(code))
    }
}

impl AnyCode {
    fn new(construction: Construction) -> Self {
        Self(Arc::new(Shared { construction, linear: OnceLock::new(), hull_size_exponent: OnceLock::new() }))
    }

    /// The span over Z_q of any rows of this length. Entries are taken modulo q.
    pub fn from_rows(zq: Zq, length: usize, mut rows: Vec<Word>) -> Result<Self, Error> {
        check_length(length)?;
        if let Some(i) = rows.iter().position(|row| row.len() != length) {
            return Err(Error::new(format!("Row {} has {} entries, and not {length}.", i + 1, rows[i].len())));
        }
        rows.iter_mut().flatten().filter(|entry| **entry >= zq.q()).for_each(|entry| *entry %= zq.q());
        Ok(Self::spanned_by(Alphabet { zq, pairs: None }, length, rows))
    }

    /// The span of the rows over Z_q, which must be the image of a linear code over the alphabet.
    pub fn spanned_by(alphabet: Alphabet, length: usize, rows: Vec<Word>) -> Self {
        Self::new(recognition::recognise(alphabet, LinearCode::from_rows(alphabet.zq, length, rows)))
    }

    /// As [`Self::spanned_by`] for any rows; `None` if their span is no such image.
    pub fn spanned_if_linear(alphabet: Alphabet, length: usize, rows: Vec<Word>) -> Option<Self> {
        let linear = LinearCode::from_rows(alphabet.zq, length, rows);
        duality::is_closed(alphabet, &linear).then(|| Self::new(recognition::recognise(alphabet, linear)))
    }

    /// The code with one more symbol, which makes the symbols of each word sum to zero.
    pub fn extended(&self) -> Result<Self, Error> {
        if let Some(code) = self.cyclic() {
            return Ok(code.extended());
        }
        let (alphabet, length) = (self.alphabet(), self.length() + self.symbol_length());
        check_length(length)?;
        let rows = self.linear().rows().iter().map(|row| alphabet.with_check_symbol(&row.entries));
        Ok(Self::spanned_by(alphabet, length, rows.collect()))
    }

    pub fn construction(&self) -> &Construction {
        &self.0.construction
    }

    /// The code itself, if it lies in a space of cyclic codes.
    pub fn cyclic(&self) -> Option<&Code> {
        if let Construction::Cyclic(code) = self.construction() { Some(code) } else { None }
    }

    /// The cyclic code that this one extends.
    pub fn extension_of(&self) -> Option<&Code> {
        if let Construction::Extended(code) = self.construction() { Some(code) } else { None }
    }

    /// The cyclic code that this one is or extends.
    pub fn base(&self) -> Option<&Code> {
        self.cyclic().or_else(|| self.extension_of())
    }

    pub fn space(&self) -> Option<&Space> {
        self.base().map(Code::space)
    }

    pub fn alphabet(&self) -> Alphabet {
        match self.construction() {
            Construction::Cyclic(code) | Construction::Extended(code) => code.space().alphabet(),
            Construction::Span(span) => span.alphabet(),
        }
    }

    pub fn layout(&self) -> Layout {
        match self.construction() {
            Construction::Cyclic(code) => Layout::cyclic(code.space().n(), false),
            Construction::Extended(code) => Layout::cyclic(code.space().n(), true),
            Construction::Span(span) => span.layout(),
        }
    }

    pub fn zq(&self) -> Zq {
        self.alphabet().zq
    }

    /// The code's own ring, unless that is Z_q.
    pub fn pairs(&self) -> Option<PairRing> {
        self.alphabet().pairs
    }

    pub fn symbol_length(&self) -> usize {
        self.alphabet().symbol_length()
    }

    /// The length of the Z_q-code.
    pub fn length(&self) -> usize {
        self.layout().symbols() * self.symbol_length()
    }

    /// The Z_q-code that is weighed, with its symmetries. A cyclic code's matrix is built when first asked for.
    pub fn linear(&self) -> &LinearCode {
        match self.construction() {
            Construction::Cyclic(code) => self.0.linear.get_or_init(|| code.linear()),
            Construction::Extended(code) => self.0.linear.get_or_init(|| code.linear().extended()),
            Construction::Span(span) => span.linear(),
        }
    }

    /// The word with each block multiplied by x. The shift of a codeword is a codeword.
    pub fn shifted(&self, word: &[u32]) -> Word {
        let (alphabet, layout, mut word) = (self.alphabet(), self.layout(), word.to_vec());
        layout.shift_right(alphabet, alphabet.multiplication(layout.shift), &mut word);
        word
    }

    /// The code has p to this power words.
    pub fn size_exponent(&self) -> usize {
        self.base().map_or_else(|| self.linear().size_exponent(), Code::size_exponent)
    }

    /// For each i < s, how many rows of valuation i the generator matrix has.
    pub fn code_type(&self) -> Vec<usize> {
        self.base().map_or_else(|| self.linear().code_type(), Code::code_type)
    }
}

impl Code {
    /// The code with one more symbol, which makes the symbols of each word sum to zero.
    pub(crate) fn extended(&self) -> AnyCode {
        AnyCode::new(Construction::Extended(self.clone()))
    }
}

impl PartialEq for AnyCode {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.construction() == other.construction()
    }
}

impl Eq for AnyCode {}

/// Refuses a Z_q-code that is empty or too long.
pub fn check_length(length: usize) -> Result<(), Error> {
    match length {
        0 => Err(Error::new("A code must have a length of at least 1.")),
        1..=limits::MATRIX_LENGTH => Ok(()),
        _ => Err(Error::new(format!(
            "The code is too long: its words would have {length} entries over Z_q, and the limit is {}.",
            limits::MATRIX_LENGTH
        ))),
    }
}
