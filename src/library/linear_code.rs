//! A code of any kind, and its algebra.

use crate::algebra::Zq;
use crate::code::{AnyCode, Code, Word};
use crate::error::Error;

/// A linear code over Z_q, or over a ring Z_q + uZ_q by its Gray image. It is cheap to clone.
///
/// Words and matrices are always those of the Z_q-code, with entries in `0..q`. Entries that are passed in may be any
/// integers, and are taken modulo q. Codes with the same ring and the same words are equal, however they were made.
///
/// ```
/// use ringcodes::{LinearCode, Weight};
///
/// // The octacode: x³ + 2x² + x − 1 generates a cyclic code of length 7 over Z4, which is then extended.
/// let octacode = LinearCode::from_coefficients(2, 2, 7, 1, [[[-1, 1, 2, 1]]])?.extended()?;
/// assert_eq!(LinearCode::from_rows(2, 2, octacode.generator_matrix())?, octacode);
/// assert!(octacode.is_self_dual() && octacode.contains(&[2; 8])?);
///
/// let distance = octacode.minimum_distance(Weight::Lee, 1.0)?.expect("it is not the zero code");
/// assert_eq!((distance.lower, distance.upper), (6, 6));
/// assert_eq!(octacode.weight_distribution(Weight::Lee, 1.0)?[1], (6, 112u32.into()));
///
/// let decoding = octacode.decode(Weight::Lee, &[2, 2, 1, 2, 2, 3, 2, 2], 1.0)?;
/// assert_eq!((decoding.codeword, decoding.is_nearest), (vec![2; 8], true));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinearCode(pub(super) AnyCode);

impl From<Code> for LinearCode {
    fn from(code: Code) -> Self {
        Self(code.into())
    }
}

impl LinearCode {
    /// The code's permanent name; `None` if its matrix is too large for one.
    pub fn label(&self) -> Option<String> {
        self.0.label()
    }

    /// The code as a member of a [`Space`](crate::Space), if it is one.
    pub fn cyclic(&self) -> Option<&Code> {
        self.0.cyclic()
    }

    /// The prime.
    pub fn p(&self) -> u32 {
        self.0.zq().p()
    }

    /// The exponent, with q = p^s.
    pub fn s(&self) -> u32 {
        self.0.zq().s()
    }

    /// The number of entries in a word over Z_q.
    pub fn length(&self) -> usize {
        self.0.length()
    }

    /// The code has p to this power words.
    pub fn size_exponent(&self) -> usize {
        self.0.size_exponent()
    }

    /// For each i < s, how many rows of valuation i the generator matrix has.
    pub fn code_type(&self) -> Vec<usize> {
        self.0.code_type()
    }

    /// The dual: over R for a code over the ring with v² = pv, and otherwise that of the Z_q-code.
    pub fn dual(&self) -> Self {
        Self(self.0.dual())
    }

    /// The intersection with [`Self::dual`].
    pub fn hull(&self) -> Self {
        Self(self.0.hull())
    }

    /// Whether the code equals its dual.
    pub fn is_self_dual(&self) -> bool {
        self.0.is_self_dual()
    }

    /// Whether the code lies in its dual.
    pub fn is_self_orthogonal(&self) -> bool {
        self.0.is_self_orthogonal()
    }

    /// Whether the code meets its dual in zero alone.
    pub fn is_lcd(&self) -> bool {
        self.0.is_lcd()
    }

    /// The code with one more symbol of its ring, which makes each word sum to zero. It fails past the limit on length.
    pub fn extended(&self) -> Result<Self, Error> {
        self.0.extended().map(Self)
    }

    /// The fewest rows that span the Z_q-code, by rising valuation. The zero code has none.
    pub fn generator_matrix(&self) -> Vec<Vec<u32>> {
        self.0.linear().words()
    }

    /// The fewest rows whose dot products with a word all vanish exactly if it is a codeword.
    pub fn parity_check_matrix(&self) -> Vec<Vec<u32>> {
        self.0.linear().checks().iter().map(|row| row.entries.clone()).collect()
    }

    /// Whether the word is in the code. It fails if the word has another length.
    pub fn contains(&self, word: &[impl Copy + Into<i64>]) -> Result<bool, Error> {
        Ok(self.0.linear().contains(&self.word(word)?))
    }

    pub(super) fn word(&self, entries: &[impl Copy + Into<i64>]) -> Result<Word, Error> {
        if entries.len() != self.length() {
            let (count, length) = (entries.len(), self.length());
            return Err(Error::new(format!("The word has {count} entries, but the code has length {length}.")));
        }
        Ok(reduced(self.0.zq(), entries.iter().copied()))
    }
}

pub(super) fn reduced(zq: Zq, entries: impl IntoIterator<Item: Into<i64>>) -> Word {
    entries.into_iter().map(|entry| entry.into().rem_euclid(zq.q().into()) as u32).collect()
}
