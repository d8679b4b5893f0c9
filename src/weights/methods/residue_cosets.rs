//! The inner sums of the residue method, on bit planes. `residue.rs` has the formulas.

use std::ops::{ControlFlow, Range};

use crate::linear::LinearCode;
use crate::weights::kernels::bits::{self, Bits, and, and_not, count_span, ones, plane, xor};
use crate::weights::kernels::{self, BATCH, Batch};
use crate::weights::walk::{Odometer, Transversal};

/// A sum over D_r of up to this dimension is quicker than finding the punctured torsion code.
const LONGEST_SUM_UNCOMPARED: usize = 9;

/// One kind of term.
#[derive(Clone, Copy)]
pub struct Key {
    /// |r|
    pub residue: u32,
    /// |d| or |t|
    pub weight: u32,
    /// For a term of the punctured torsion code, the dimension of D_r.
    pub subcode: Option<u32>,
}

impl Key {
    pub fn pack(self) -> u128 {
        u128::from(self.residue) << 64
            | u128::from(self.weight) << 32
            | u128::from(self.subcode.map_or(0, |dimension| dimension + 1))
    }

    pub fn unpack(key: u128) -> Self {
        Self { residue: (key >> 64) as u32, weight: (key >> 32) as u32, subcode: (key as u32).checked_sub(1) }
    }
}

/// One of 2^bits equal parts of each inner sum. A sum too short to cut so far leaves the last parts empty.
#[derive(Clone, Copy)]
pub struct Slice {
    pub bits: u32,
    pub index: u64,
}

/// Hides the number of machine words in a vector.
pub trait Cosets {
    /// The dimension of the sum that will be taken for this word.
    fn dimension(&self, word: &[u32]) -> u32;

    /// Gives `add` the terms of these words of a stratum. Words that reduce to zero are left out.
    fn sum(
        &self,
        transversal: &Transversal,
        stratum: usize,
        odometer: &Odometer,
        words: Range<u64>,
        slice: Slice,
        add: &mut dyn FnMut(Key, i128),
    );
}

/// The machine words that hold a vector of this length and its sign. Long vectors come in only two sizes.
pub fn limbs(length: usize) -> usize {
    match (length + 1).div_ceil(64) {
        5..=16 => 16,
        17..=65 => 65,
        limbs => limbs,
    }
}

/// `None` for a code that is too long.
pub fn cosets(code: &LinearCode) -> Option<Box<dyn Cosets>> {
    Some(match limbs(code.length()) {
        1 => Box::new(Binary::<1>::new(code)),
        2 => Box::new(Binary::<2>::new(code)),
        3..=4 => Box::new(Binary::<4>::new(code)),
        16 => Box::new(Binary::<16>::new(code)),
        65 => Box::new(Binary::<65>::new(code)),
        _ => return None,
    })
}

/// The word r + 2h.
#[derive(Clone, Copy)]
struct Planes<const W: usize> {
    r: Bits<W>,
    h: Bits<W>,
}

impl<const W: usize> Planes<W> {
    fn new(word: &[u32]) -> Self {
        Self { r: plane(word, 0), h: plane(word, 1) }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self { r: xor(self.r, other.r), h: xor(xor(self.h, other.h), and(self.r, other.r)) }
    }
}

struct Binary<const W: usize> {
    length: usize,
    /// A systematic basis of D: the row with its pivot in each column, or zero.
    d_by_pivot: Vec<Bits<W>>,
    pivots: Bits<W>,
    torsion: Vec<Bits<W>>,
}

/// The state of one call to `sum`.
struct Sums<'a, const W: usize> {
    slice: Slice,
    /// For each |r| that has occurred, the counts of the sums over D_r.
    signed: Vec<Vec<u64>>,
    add: &'a mut dyn FnMut(Key, i128),
}

impl<const W: usize> Binary<W> {
    fn new(code: &LinearCode) -> Self {
        let length = code.length();
        let (mut d_by_pivot, mut pivots) = (vec![[0; W]; 64 * W], [0; W]);
        for row in code.checks().iter().filter(|row| row.valuation == 0) {
            d_by_pivot[row.pivot] = plane(&row.entries, 0);
            pivots[row.pivot / 64] |= 1 << (row.pivot % 64);
        }
        let torsion = code.rows().iter().map(|row| plane(&row.entries, row.valuation)).collect();
        Self { length, d_by_pivot, pivots, torsion }
    }

    /// Visits the rows of D that can take part in a word that avoids r: those whose pivots do.
    #[inline(always)]
    fn candidates(&self, r: Bits<W>, mut visit: impl FnMut(Bits<W>)) {
        for (i, mut free) in and_not(self.pivots, r).into_iter().enumerate() {
            while free != 0 {
                visit(self.d_by_pivot[64 * i + free.trailing_zeros() as usize]);
                free &= free - 1;
            }
        }
    }

    /// A basis of D_r.
    #[inline(always)]
    fn subcode(&self, r: Bits<W>, basis: &mut Vec<Bits<W>>) {
        basis.clear();
        self.candidates(r, |row| basis.push(row));
        bits::eliminate(basis, r);
        basis.retain(|&row| and(row, r) == [0; W]);
    }

    /// Whether the punctured torsion code is enough smaller than D_r to repay its own elimination.
    ///
    /// Its dimension is N − |r| − dim D_r.
    #[inline(always)]
    fn punctured_is_shorter(&self, residue: usize, subcode: usize) -> bool {
        subcode > LONGEST_SUM_UNCOMPARED && 2 * subcode > self.length - residue
    }

    /// Up to [`BATCH`] words with nonzero residues.
    #[inline(always)]
    fn sum_batch(&self, words: &[Planes<W>], rows: &mut [Batch; 64], basis: &mut Vec<Bits<W>>, sums: &mut Sums<W>) {
        if W > 1 {
            for &word in words {
                self.subcode(word.r, basis);
                self.sum_coset(word, basis, sums);
            }
            return;
        }
        let (mut masks, mut counts) = ([0; BATCH], [0; BATCH]);
        for (lane, word) in words.iter().enumerate() {
            masks[lane] = word.r[0];
            let mut count = 0;
            self.candidates(word.r, |row| {
                rows[count % 64][lane] = row[0];
                count += 1;
            });
            counts[lane] = count;
        }
        // What a lane holds past its own count is left over from other words, and touches no earlier row.
        kernels::eliminate(&mut rows[..counts.into_iter().max().unwrap_or(0)], &masks);
        for (lane, &word) in words.iter().enumerate() {
            let mut dimension = 0;
            for row in &rows[..counts[lane]] {
                basis[dimension][0] = row[lane];
                dimension += usize::from(row[lane] & masks[lane] == 0);
            }
            self.sum_coset(word, &mut basis[..dimension], sums);
        }
    }

    #[inline(always)]
    fn sum_coset(&self, word: Planes<W>, subcode: &mut [Bits<W>], sums: &mut Sums<W>) {
        let residue = ones(word.r);
        if self.punctured_is_shorter(residue, subcode.len()) {
            let mut basis: Vec<Bits<W>> = self.torsion.iter().map(|&row| and_not(row, word.r)).collect();
            bits::eliminate(&mut basis, [u64::MAX; W]);
            basis.retain(|&row| row != [0; W]);
            let mut counts = vec![0; 128 * W];
            count_slice(and_not(word.h, word.r), &basis, sums.slice, &mut counts);
            return report(&counts, residue, Some(subcode.len() as u32), sums.add);
        }
        // The sign bit is d·h mod 2, which is linear in d.
        for row in subcode.iter_mut() {
            row[W - 1] |= (ones(and(*row, word.h)) as u64) << 63;
        }
        let counts = &mut sums.signed[residue];
        if counts.is_empty() {
            counts.resize(128 * W, 0);
        }
        count_slice([0; W], subcode, sums.slice, counts);
    }
}

#[inline(always)]
fn count_slice<const W: usize>(mut offset: Bits<W>, mut basis: &[Bits<W>], slice: Slice, counts: &mut [u64]) {
    if slice.bits > 0 {
        let fixed;
        (fixed, basis) = basis.split_at(basis.len().min(slice.bits as usize));
        if slice.index >> fixed.len() != 0 {
            return;
        }
        offset =
            (0..).zip(fixed).filter(|(i, _)| slice.index >> i & 1 == 1).fold(offset, |sum, (_, &row)| xor(sum, row));
    }
    count_span(offset, basis, counts);
}

fn report(counts: &[u64], residue: usize, subcode: Option<u32>, add: &mut dyn FnMut(Key, i128)) {
    for (weight, pair) in (0..).zip(counts.chunks(2)).filter(|(_, pair)| pair[0] != pair[1]) {
        add(Key { residue: residue as u32, weight, subcode }, i128::from(pair[0]) - i128::from(pair[1]));
    }
}

impl<const W: usize> Cosets for Binary<W> {
    fn dimension(&self, word: &[u32]) -> u32 {
        let (r, mut basis) = (plane(word, 0), Vec::new());
        if r == [0; W] {
            return 0;
        }
        self.subcode(r, &mut basis);
        (if self.punctured_is_shorter(ones(r), basis.len()) {
            self.length - ones(r) - basis.len()
        } else {
            basis.len()
        }) as u32
    }

    fn sum(
        &self,
        transversal: &Transversal,
        stratum: usize,
        odometer: &Odometer,
        words: Range<u64>,
        slice: Slice,
        add: &mut dyn FnMut(Key, i128),
    ) {
        let carries: Vec<Planes<W>> = odometer.carries().iter().map(|carry| Planes::new(carry)).collect();
        let mut sums = Sums { slice, signed: vec![Vec::new(); self.length + 1], add };
        let (mut rows, mut basis) = ([[0; BATCH]; 64], vec![[0; W]; 64]);
        let _ = transversal.stretches::<()>(stratum, odometer, words, |stretch| {
            let (mut word, mut left) = (Planes::new(&stretch.first_word), stretch.length);
            // Every place has two digits, so the position itself tells which one steps next.
            let mut position =
                stretch.digits.iter().rev().fold(0u64, |position, &digit| 2 * position + u64::from(digit));
            kernels::with_popcount(
                #[inline(always)]
                || {
                    while left > 0 {
                        let (mut batch, mut filled) = ([word; BATCH], 0);
                        while filled < BATCH && left > 0 {
                            batch[filled] = word;
                            filled += usize::from(word.r != [0; W]);
                            word =
                                carries.get(position.trailing_ones() as usize).map_or(word, |&carry| word.plus(carry));
                            (position, left) = (position + 1, left - 1);
                        }
                        self.sum_batch(&batch[..filled], &mut rows, &mut basis, &mut sums);
                    }
                },
            );
            ControlFlow::Continue(())
        });
        sums.signed.iter().enumerate().for_each(|(residue, counts)| report(counts, residue, None, sums.add));
    }
}
