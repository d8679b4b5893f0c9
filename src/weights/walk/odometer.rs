//! An odometer over rows: every combination of digits, at one row addition a step.

use crate::algebra::Zq;
use crate::linear::Word;

/// One place of an odometer: a row that is taken 0, …, radix − 1 times.
#[derive(Clone)]
pub struct Place {
    pub row: Word,
    pub radix: u32,
}

pub struct Odometer {
    /// Fastest first.
    places: Vec<Place>,
    /// What to add when a place steps on and all before it go back to zero.
    carries: Vec<Word>,
    count: u64,
}

impl Odometer {
    pub fn new(zq: Zq, places: Vec<Place>) -> Self {
        let mut rewind = vec![0; places.first().map_or(0, |place| place.row.len())];
        let carry = |place: &Place| {
            let mut carry = place.row.clone();
            zq.add_row(&mut carry, &rewind);
            zq.add_multiple(&mut rewind, zq.neg(place.radix - 1), &place.row);
            carry
        };
        let carries = places.iter().map(carry).collect();
        Self { count: places.iter().map(|place| u64::from(place.radix)).product(), places, carries }
    }

    /// With p digits at each place.
    pub fn over(zq: Zq, rows: impl IntoIterator<Item = Word>) -> Self {
        Self::new(zq, rows.into_iter().map(|row| Place { row, radix: zq.p() }).collect())
    }

    /// The number of positions.
    pub fn count(&self) -> u64 {
        self.count
    }

    pub fn carries(&self) -> &[Word] {
        &self.carries
    }

    /// Adds to `word` the combination at this position, and returns its digits.
    pub fn set(&self, zq: Zq, word: &mut [u32], mut position: u64) -> Vec<u32> {
        let digit = |place: &Place| {
            let digit = (position % u64::from(place.radix)) as u32;
            position /= u64::from(place.radix);
            zq.add_multiple(word, digit, &place.row);
            digit
        };
        self.places.iter().map(digit).collect()
    }

    /// Steps the digits and the word on together. After the last position, the word is left as it was.
    #[inline]
    pub fn step(&self, zq: Zq, digits: &mut [u32], word: &mut [u32]) {
        let stepped = digits.iter_mut().zip(&self.places).position(|(digit, place)| {
            *digit = if *digit + 1 < place.radix { *digit + 1 } else { 0 };
            *digit != 0
        });
        if let Some(place) = stepped {
            zq.add_row(word, &self.carries[place]);
        }
    }
}
