//! Binary vectors of W machine words. The highest bit is never a coordinate, so it can carry a sign.

pub type Bits<const W: usize> = [u64; W];

/// Bit `bit` of each entry of a word.
pub fn plane<const W: usize>(word: &[u32], bit: u32) -> Bits<W> {
    let mut bits = [0; W];
    word.iter().enumerate().for_each(|(i, entry)| bits[i / 64] |= u64::from(entry >> bit & 1) << (i % 64));
    bits
}

/// `array::from_fn` would leave a call for each word in the page, whose build inlines little.
#[inline(always)]
fn word_by_word<const W: usize>(mut a: Bits<W>, b: Bits<W>, operation: impl Fn(u64, u64) -> u64) -> Bits<W> {
    for i in 0..W {
        a[i] = operation(a[i], b[i]);
    }
    a
}

#[inline(always)]
pub fn xor<const W: usize>(a: Bits<W>, b: Bits<W>) -> Bits<W> {
    word_by_word(a, b, |a, b| a ^ b)
}

#[inline(always)]
pub fn and<const W: usize>(a: Bits<W>, b: Bits<W>) -> Bits<W> {
    word_by_word(a, b, |a, b| a & b)
}

#[inline(always)]
pub fn and_not<const W: usize>(a: Bits<W>, b: Bits<W>) -> Bits<W> {
    word_by_word(a, b, |a, b| a & !b)
}

#[inline(always)]
pub fn ones<const W: usize>(a: Bits<W>) -> usize {
    a.iter().map(|word| word.count_ones() as usize).sum()
}

/// Gaussian elimination on the masked columns. Afterwards the rows that avoid the mask span all of the row
/// space that does, and the others are independent on the mask.
#[inline(always)]
pub fn eliminate<const W: usize>(mut rows: &mut [Bits<W>], mask: Bits<W>) {
    while let Some((&mut row, rest)) = rows.split_first_mut() {
        let masked = and(row, mask);
        if let Some(i) = masked.iter().position(|&word| word != 0) {
            let bit = masked[i].trailing_zeros();
            for later in rest.iter_mut() {
                *later = xor(*later, and(row, [(later[i] >> bit & 1).wrapping_neg(); W]));
            }
        }
        rows = rest;
    }
}

/// `ones` counts the sign too, and the remainder only spares a bounds check.
#[inline(always)]
fn count<const W: usize>(vector: Bits<W>, counts: &mut [u64]) {
    counts[(2 * ones(vector) - (vector[W - 1] >> 63) as usize) % (128 * W)] += 1;
}

/// Counts each vector of `offset` + span(`basis`) at 2·weight + sign. `counts` holds 128·W entries.
#[inline(always)]
pub fn count_span<const W: usize>(offset: Bits<W>, basis: &[Bits<W>], counts: &mut [u64]) {
    const UNROLLED: usize = 4;
    let counts = &mut counts[..128 * W];
    let mut current = offset;
    let Some((low, high)) = basis.split_first_chunk::<UNROLLED>() else {
        count(current, counts);
        for step in 1..1usize << basis.len() {
            current = xor(current, basis[step.trailing_zeros() as usize]);
            count(current, counts);
        }
        return;
    };
    let mut block = [[0; W]; 1 << UNROLLED];
    for i in 1..block.len() {
        block[i] = xor(block[i & (i - 1)], low[i.trailing_zeros() as usize]);
    }
    for step in 1u64.. {
        unrolled!(for i in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15] {
            count(xor(current, block[i]), counts);
        });
        let Some(&row) = high.get(step.trailing_zeros() as usize) else { return };
        current = xor(current, row);
    }
}
