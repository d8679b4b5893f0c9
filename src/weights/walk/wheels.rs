//! An odometer over rows: every combination of digits, at one row addition a step.

use crate::algebra::Zq;
use crate::code::Word;

pub struct Wheels {
    /// Each row with the number of digits that it takes, fastest first.
    wheels: Vec<(Word, u32)>,
    /// What to add when a wheel turns and all before it go back to zero.
    carries: Vec<Word>,
    count: u64,
}

impl Wheels {
    pub fn new(zq: Zq, wheels: Vec<(Word, u32)>) -> Self {
        let mut rewind = vec![0; wheels.first().map_or(0, |(row, _)| row.len())];
        let carry = |(row, radix): &(Word, u32)| {
            let mut carry = row.clone();
            zq.add_row(&mut carry, &rewind);
            zq.add_multiple(&mut rewind, zq.neg(radix - 1), row);
            carry
        };
        let carries = wheels.iter().map(carry).collect();
        Self { count: wheels.iter().map(|&(_, radix)| u64::from(radix)).product(), wheels, carries }
    }

    /// Wheels of p digits each.
    pub fn over(zq: Zq, rows: impl IntoIterator<Item = Word>) -> Self {
        Self::new(zq, rows.into_iter().map(|row| (row, zq.p())).collect())
    }

    pub fn count(&self) -> u64 {
        self.count
    }

    pub fn carries(&self) -> &[Word] {
        &self.carries
    }

    /// Adds to `word` the combination at this position, and returns its digits.
    pub fn set(&self, zq: Zq, word: &mut [u32], mut position: u64) -> Vec<u32> {
        let digit = |(row, radix): &(Word, u32)| {
            let digit = (position % u64::from(*radix)) as u32;
            position /= u64::from(*radix);
            zq.add_multiple(word, digit, row);
            digit
        };
        self.wheels.iter().map(digit).collect()
    }

    /// Steps the digits on, and returns the index of the carry to add; `None` after the last position.
    #[inline]
    pub fn turn(&self, digits: &mut [u32]) -> Option<usize> {
        digits.iter_mut().zip(&self.wheels).position(|(digit, &(_, radix))| {
            *digit = if *digit + 1 < radix { *digit + 1 } else { 0 };
            *digit != 0
        })
    }

    /// Steps the digits and the word on together.
    #[inline]
    pub fn step(&self, zq: Zq, digits: &mut [u32], word: &mut [u32]) {
        if let Some(wheel) = self.turn(digits) {
            zq.add_row(word, &self.carries[wheel]);
        }
    }
}
