//! A table of the sketches of all sums of a few rows.

use std::ops::Range;

use super::bits::Bits;
use crate::distance::kernels::Planes;

/// The rows of a tail are packed in one word, this many bits each, the last row highest.
const INDEX_BITS: usize = 12;
pub const MOST_TAIL_ROWS: usize = 64 / INDEX_BITS;
/// A bucket with no more tails than this is scanned whole, which is quicker than finding where to stop.
const SHORT_BUCKET: usize = 32;

/// A block of the first 128 bits of a sketch. With no bits, every sketch has the key 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Key {
    pub first_bit: usize,
    pub bits: usize,
}

impl Key {
    #[inline]
    pub fn of(self, low: u64, high: u64) -> usize {
        ((u128::from(high) << 64 | u128::from(low)) >> self.first_bit) as usize & ((1 << self.bits) - 1)
    }

    #[inline]
    pub fn of_sketch(self, sketch: &[u64]) -> usize {
        self.of(sketch[0], sketch.get(1).copied().unwrap_or(0))
    }
}

/// By key, and then in colexicographic order: so in each bucket, the tails made of rows before any given one come first.
pub struct Tails {
    size: usize,
    planes: usize,
    pub sketches: Planes,
    members: Vec<u64>,
    /// Where each key's bucket starts, and the last ends.
    buckets: Vec<u32>,
}

impl Tails {
    /// The sums of `size` of these sketches, which have this many planes.
    pub fn new<const W: usize>(rows: &[Bits<W>], planes: usize, size: usize, key: Key) -> Self {
        let members = sums(size, rows.len(), |row, place| (row as u64) << (INDEX_BITS * place));
        let columns: Vec<Vec<u64>> =
            (0..planes).map(|plane| sums(size, rows.len(), |row, _| rows[row][plane])).collect();
        let mut sketches = Planes::zeros(planes, members.len());
        if key.bits == 0 {
            columns.iter().enumerate().for_each(|(plane, column)| sketches.plane_mut(plane).copy_from_slice(column));
            return Self { size, planes, sketches, buckets: vec![0, members.len() as u32], members };
        }

        // A counting sort. Filling each bucket from its end leaves its start behind.
        let key_of = |tail: usize| key.of(columns[0][tail], columns.get(1).map_or(0, |column| column[tail]));
        let mut buckets = vec![0u32; (1 << key.bits) + 1];
        (0..members.len()).for_each(|tail| buckets[key_of(tail)] += 1);
        (1..buckets.len()).for_each(|i| buckets[i] += buckets[i - 1]);
        let mut sorted = vec![0; members.len()];
        for tail in (0..members.len()).rev() {
            let slot = &mut buckets[key_of(tail)];
            *slot -= 1;
            sorted[*slot as usize] = members[tail];
            for (plane, column) in columns.iter().enumerate() {
                sketches.plane_mut(plane)[*slot as usize] = column[tail];
            }
        }
        Self { size, planes, sketches, members: sorted, buckets }
    }

    /// Its size in 64-bit words.
    pub fn words(&self) -> usize {
        self.members.len() * (self.planes + 1)
    }

    /// A range that holds the tails with this key that are made of rows before `end`, and perhaps a few others.
    #[inline]
    pub fn candidates(&self, key: usize, end: usize) -> Range<usize> {
        let bucket = self.buckets[key] as usize..self.buckets[key + 1] as usize;
        if bucket.len() <= SHORT_BUCKET {
            return bucket;
        }
        bucket.start..bucket.start + self.members[bucket].partition_point(|&members| self.is_before(members, end))
    }

    #[inline]
    fn is_before(&self, members: u64, end: usize) -> bool {
        self.size == 0 || ((members >> (INDEX_BITS * (self.size - 1))) as usize) < end
    }

    /// The rows of a tail, if they are all before `end`.
    #[inline(always)]
    pub fn rows(&self, tail: usize, end: usize) -> Option<impl Iterator<Item = usize> + use<>> {
        let members = self.members[tail];
        let row = move |place: usize| (members >> (INDEX_BITS * place)) as usize % (1 << INDEX_BITS);
        self.is_before(members, end).then(|| (0..self.size).map(row))
    }
}

/// For each subset of `size` of the rows, in colexicographic order, the XOR of `value(row, its place in the subset)`.
///
/// The subsets that end in a row are that row joined to the smaller subsets of the rows before it, which come first.
fn sums(size: usize, rows: usize, value: impl Fn(usize, usize) -> u64) -> Vec<u64> {
    let (mut sums, mut ends) = (vec![0], vec![1; rows]);
    for place in 0..size {
        let mut longer = Vec::with_capacity(ends.iter().sum());
        for (row, end) in ends.iter_mut().enumerate() {
            let (value, before) = (value(row, place), longer.len());
            longer.extend(sums[..*end].iter().map(|sum| sum ^ value));
            *end = before;
        }
        sums = longer;
    }
    sums
}
