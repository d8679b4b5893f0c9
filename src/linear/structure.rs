//! What a kind of code knows that its matrix would show only slowly, or not at all.

use std::fmt::Debug;

use super::series::{Section, Series};
use super::{LinearCode, Row, Weight, Word};

/// The source of a [`LinearCode`] that is not given by rows. Nothing is asked before it is needed.
pub trait Structure: Debug + Send + Sync {
    /// For each i < s, the number of rows of valuation i.
    fn code_type(&self) -> Vec<usize>;

    /// A generator matrix in standard form.
    fn rows(&self) -> Vec<Row>;

    /// The same for the dual over Z_q; `None` leaves that to its matrix.
    fn dual(&self) -> Option<Box<dyn Structure>>;

    /// A uniformly random word.
    fn random_word(&self, rng: &mut fastrand::Rng) -> Word;

    /// The modelled time of [`Self::random_word`].
    fn random_word_ns(&self) -> f64;

    /// A composition series under a permutation; `None` leaves it to be found from the matrix.
    fn series(&self, section: &Section) -> Option<Series>;

    /// Generators of a group I of symbols for which the code holds Iⁿ.
    fn common_symbols(&self) -> Vec<Word>;

    /// See [`LinearCode::symbol_socle`].
    fn symbol_socle(&self) -> Option<LinearCode>;

    /// No nonzero word is lighter.
    fn lower_bound(&self, weight: Weight) -> u128;
}
