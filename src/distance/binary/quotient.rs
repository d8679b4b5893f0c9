//! A homomorphism from a code over Z₂ or Z₄ onto a binary code, and the way back.

use super::bits::{Bits, and, first_place, for_each_place, from_places, has, xor};
use super::lift::Planes;

/// A word on bit planes.
pub trait Summand: Copy {
    const ZERO: Self;

    fn plus(self, other: &Self) -> Self;

    /// Twice the word; `None` over Z₂.
    fn doubled(self) -> Option<Self>;
}

impl<const W: usize> Summand for Bits<W> {
    const ZERO: Self = [0; W];

    #[inline(always)]
    fn plus(self, other: &Self) -> Self {
        xor(self, *other)
    }

    fn doubled(self) -> Option<Self> {
        None
    }
}

impl<const W: usize> Summand for Planes<W> {
    const ZERO: Self = Planes::ZERO;

    #[inline(always)]
    fn plus(self, other: &Self) -> Self {
        Planes::plus(self, other)
    }

    fn doubled(self) -> Option<Self> {
        Some(self.plus(&self))
    }
}

pub struct Quotient<const W: usize, Word> {
    /// A basis of the binary code.
    pub rows: Vec<Bits<W>>,
    pivots: Bits<W>,
    /// For each pivot, a word whose image has a one there and at no other pivot.
    preimages: Vec<Word>,
}

impl<const W: usize, Word: Summand> Quotient<W, Word> {
    /// For the code that these words generate. Also returns generators of the kernel.
    pub fn new(generators: &[Word], image: &dyn Fn(&Word) -> Bits<W>) -> (Self, Vec<Word>) {
        // Eliminate on the images, and do the same to the words that they came from.
        let (mut basis, mut kernel) = (Vec::<(usize, Bits<W>, Word)>::new(), Vec::new());
        for &generator in generators {
            let (mut row, mut word) = (image(&generator), generator);
            for (pivot, other_row, other_word) in &basis {
                if has(&row, *pivot) {
                    (row, word) = (xor(row, *other_row), word.plus(other_word));
                }
            }
            let Some(pivot) = first_place(row) else {
                kernel.push(word);
                continue;
            };
            for (_, other_row, other_word) in basis.iter_mut().filter(|(_, other_row, _)| has(other_row, pivot)) {
                (*other_row, *other_word) = (xor(*other_row, row), other_word.plus(&word));
            }
            basis.push((pivot, row, word));
        }
        let end = basis.iter().map(|&(pivot, ..)| pivot + 1).max().unwrap_or(0);
        let (mut rows, mut preimages) = (Vec::new(), vec![Word::ZERO; end]);
        for &(pivot, row, word) in &basis {
            rows.push(row);
            preimages[pivot] = word;
            // Twice any word has the image zero.
            kernel.extend(word.doubled());
        }
        (Self { rows, pivots: from_places(basis.iter().map(|&(pivot, ..)| pivot)), preimages }, kernel)
    }

    /// `word` plus a word of the code whose image is `change`.
    #[inline]
    pub fn changed(&self, mut word: Word, change: Bits<W>) -> Word {
        for_each_place(and(change, self.pivots), |pivot| word = word.plus(&self.preimages[pivot]));
        word
    }
}
