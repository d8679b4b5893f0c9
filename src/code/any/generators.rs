//! Constacyclic and quasi-twisted codes, from their generator polynomials.

use super::recognition::{recognise, space_of};
use super::{AnyCode, Layout, check_length};
use crate::algebra::Zq;
use crate::code::{Alphabet, Code, Element, PairRing, Symbol, Word};
use crate::error::Error;
use crate::limits;
use crate::linear::LinearCode;

/// The most entries in all the shifts that are eliminated for one code: twice the largest square matrix.
const MOST_ENTRIES: usize = 2 * limits::MATRIX_LENGTH * limits::MATRIX_LENGTH;

/// Generators of a submodule of (A[x]/⟨xⁿ − L⟩)^blocks, where A is Z_q or a ring of pairs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Generators {
    pub zq: Zq,
    pub n: usize,
    /// `None` for Z_q itself.
    pub pairs: Option<PairRing>,
    /// L
    pub shift: Symbol,
    /// Each generator, block by block, of any degree. Coefficients are below q.
    pub words: Vec<Vec<Element>>,
}

impl Generators {
    fn alphabet(&self) -> Alphabet {
        Alphabet { zq: self.zq, pairs: self.pairs }
    }

    fn checked_layout(&self) -> Result<Layout, Error> {
        let (alphabet, q) = (self.alphabet(), self.zq.q());
        if self.pairs.is_some_and(|pairs| !pairs.gray.is_invertible(self.zq)) {
            return Err(Error::new(format!(
                "The Gray map is not one-to-one over Z{q}: two elements of the ring would have the same image."
            )));
        }
        let has_u = self.shift.1 != 0 || self.words.iter().flatten().any(|block| !block.b.is_empty());
        if self.pairs.is_none() && has_u {
            return Err(Error::new(format!("Over Z{q} itself, the shift and the coefficients must be numbers.")));
        }
        if !alphabet.is_unit(self.shift) {
            return Err(Error::new("The shift must be a unit of the ring, and this one has no inverse."));
        }
        let blocks = self.words.first().map_or(1, Vec::len);
        if let Some(i) = self.words.iter().position(|word| word.len() != blocks) {
            return Err(Error::new(format!(
                "Every generator needs the same number of blocks, but the first has {blocks} and number {} has {}.",
                i + 1,
                self.words[i].len()
            )));
        }
        check_length(self.n.saturating_mul(blocks).saturating_mul(alphabet.symbol_length()))?;
        Ok(Layout { n: self.n, blocks, has_fixed_symbol: false, shift: self.shift })
    }

    /// The image of a polynomial modulo xⁿ − L, by Horner's rule in xⁿ.
    fn block(&self, polynomial: &Element) -> Word {
        let alphabet = self.alphabet();
        let (wrap, size) = (alphabet.multiplication(self.shift), self.n * alphabet.symbol_length());
        let mut block = vec![0; size];
        for part in alphabet.image_of_polynomial(polynomial, polynomial.length()).chunks(size).rev() {
            alphabet.map_symbols(wrap, &mut block);
            self.zq.add_row(&mut block, part);
        }
        block
    }

    /// The span of all multiples, in batches. A generator that the earlier batches give already costs no elimination.
    fn span(&self, layout: Layout) -> Result<LinearCode, Error> {
        let alphabet = self.alphabet();
        let length = layout.symbols() * alphabet.symbol_length();
        let (wrap, times_u) = (alphabet.multiplication(self.shift), alphabet.multiplication((0, 1)));
        let grown = |code: &LinearCode, batch: Vec<Word>| {
            LinearCode::from_rows(self.zq, length, code.words().into_iter().chain(batch).collect())
        };
        let (mut code, mut batch, mut entries) = (LinearCode::from_rows(self.zq, length, Vec::new()), Vec::new(), 0);
        for generator in &self.words {
            let word: Word = generator.iter().flat_map(|polynomial| self.block(polynomial)).collect();
            if code.contains(&word) {
                continue;
            }
            entries += self.n * alphabet.symbol_length() * length;
            if entries > MOST_ENTRIES {
                return Err(Error::new(format!(
                    "There are too many generators for this length: their shifts have more than {MOST_ENTRIES} entries."
                )));
            }
            let mut multiple = word.clone();
            alphabet.map_symbols(times_u, &mut multiple);
            for mut word in [word, multiple].into_iter().take(alphabet.symbol_length()) {
                for _ in 0..self.n {
                    batch.push(word.clone());
                    layout.shift_right(alphabet, wrap, &mut word);
                }
            }
            if batch.len() >= length {
                code = grown(&code, std::mem::take(&mut batch));
            }
        }
        Ok(if batch.is_empty() { code } else { grown(&code, batch) })
    }
}

impl AnyCode {
    /// The code of all multiples of the generators, and their sums.
    pub fn from_generators(generators: &Generators) -> Result<Self, Error> {
        let (layout, alphabet) = (generators.checked_layout()?, generators.alphabet());
        if layout == Layout::cyclic(layout.n, false)
            && let Some(factorise) = space_of(alphabet, layout.n)
        {
            let reduced = generators.words.iter().map(|word| alphabet.polynomial(&generators.block(&word[0])));
            return Ok(Code::generated_by(&factorise(), &reduced.collect::<Vec<_>>()).into());
        }
        Ok(Self::new(recognise(alphabet, generators.span(layout)?)))
    }
}
