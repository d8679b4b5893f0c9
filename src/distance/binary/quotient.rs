//! A homomorphism from a code over Z₄ onto a binary code, and the way back.

use crate::distance::binary::bits::{Bits, and, first_place, for_each_place, from_places, has, xor};
use crate::distance::binary::lift::Planes;

pub struct Quotient<const W: usize> {
    /// A basis of the binary code.
    pub rows: Vec<Bits<W>>,
    pivots: Bits<W>,
    /// For each pivot, a word whose image has a one there and at no other pivot.
    preimages: Vec<Planes<W>>,
}

impl<const W: usize> Quotient<W> {
    /// For the code that these words generate. Also returns generators of the kernel.
    pub fn new(generators: &[Planes<W>], image: &dyn Fn(&Planes<W>) -> Bits<W>) -> (Self, Vec<Planes<W>>) {
        let (mut basis, mut kernel) = (Vec::<(usize, Bits<W>, Planes<W>)>::new(), Vec::new());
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
        let (mut rows, mut preimages) = (Vec::new(), vec![Planes::ZERO; 64 * W]);
        for &(pivot, row, word) in &basis {
            rows.push(row);
            preimages[pivot] = word;
            // Twice any word has the image zero.
            kernel.push(word.plus(&word));
        }
        (Self { rows, pivots: from_places(basis.iter().map(|&(pivot, ..)| pivot)), preimages }, kernel)
    }

    /// `word` plus a word of the code whose image is `change`.
    #[inline]
    pub fn changed(&self, mut word: Planes<W>, change: Bits<W>) -> Planes<W> {
        for_each_place(and(change, self.pivots), |pivot| word = word.plus(&self.preimages[pivot]));
        word
    }
}
