//! Words as blocks that shift together.

use serde::{Deserialize, Serialize};

use crate::code::{Alphabet, GrayMap, Symbol};
use crate::linear::Automorphism;

/// Blocks of n symbols, each a polynomial modulo xⁿ − `shift`, and perhaps a last symbol that never moves.
///
/// With n = 1 it says nothing of a code but its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Layout {
    pub n: usize,
    pub blocks: usize,
    pub has_fixed_symbol: bool,
    /// A unit.
    pub shift: Symbol,
}

/// Pivots of one valuation at the same entry of neighbouring symbols in a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Run {
    pub valuation: u32,
    /// The column of the last pivot.
    pub last: usize,
    pub count: usize,
}

impl Layout {
    pub fn cyclic(n: usize, has_fixed_symbol: bool) -> Self {
        Self { n, blocks: 1, has_fixed_symbol, shift: (1, 0) }
    }

    /// The layout of a code with no known shift.
    pub fn bare(symbols: usize) -> Self {
        Self { n: 1, blocks: symbols, has_fixed_symbol: false, shift: (1, 0) }
    }

    /// The length over the code's own ring.
    pub fn symbols(self) -> usize {
        self.n * self.blocks + usize::from(self.has_fixed_symbol)
    }

    /// For each block, then the fixed symbol, and for each entry of a symbol: the columns that hold that entry.
    pub fn tracks(self, symbol_length: usize) -> impl Iterator<Item = Vec<usize>> {
        let end = self.symbols();
        (0..end).step_by(self.n).flat_map(move |start| {
            let symbols = start..end.min(start + self.n);
            (0..symbol_length).map(move |side| symbols.clone().map(|i| i * symbol_length + side).collect())
        })
    }

    /// Multiplies each block by x, and the symbol that wraps round by the map `wrap`.
    pub(super) fn shift_right(self, alphabet: Alphabet, wrap: GrayMap, word: &mut [u32]) {
        let step = alphabet.symbol_length();
        for block in self.moving_blocks(step, word) {
            block.rotate_right(step);
            alphabet.map_symbols(wrap, &mut block[..step]);
        }
    }

    /// Undoes [`Self::shift_right`], if `wrap` is the inverse map.
    pub(super) fn shift_left(self, alphabet: Alphabet, wrap: GrayMap, word: &mut [u32]) {
        let step = alphabet.symbol_length();
        for block in self.moving_blocks(step, word) {
            alphabet.map_symbols(wrap, &mut block[..step]);
            block.rotate_left(step);
        }
    }

    fn moving_blocks(self, symbol_length: usize, word: &mut [u32]) -> impl Iterator<Item = &mut [u32]> {
        word.chunks_exact_mut(self.n * symbol_length).take(self.blocks)
    }

    /// The shift as a monomial map. There is none if multiplying by `shift` mixes the two entries of a symbol.
    pub(super) fn automorphism(self, alphabet: Alphabet) -> Option<Automorphism> {
        // Where each entry of the wrapping symbol goes, and with which unit.
        let wrapped = match alphabet.multiplication(self.shift).0 {
            _ if self.n == 1 => return None,
            [[first, 0], [0, second]] => [(0, first), (1, second)],
            [[0, second], [first, 0]] => [(1, first), (0, second)],
            _ => return None,
        };
        let step = alphabet.symbol_length();
        let block = self.n * step;
        let moved = |column: usize| match (column % block).checked_sub(block - step) {
            Some(side) => (column - column % block + wrapped[side].0, wrapped[side].1),
            None => (column + step, 1),
        };
        let (targets, units) = (0..block * self.blocks).map(moved).unzip();
        Some(Automorphism { targets, units }.extended(if self.has_fixed_symbol { step } else { 0 }))
    }
}
