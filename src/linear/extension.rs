//! Extending a code by a check symbol.

use super::series::{Section, Series};
use super::{Automorphism, LinearCode, Row, Structure, Weight, Word};

#[derive(Debug)]
struct Extension(LinearCode);

impl LinearCode {
    /// The code with one more symbol at the end, which makes the symbols of each word sum to zero.
    pub fn extended(&self) -> Self {
        let length = self.length() + self.symbol_length();
        Self::from_structure(self.zq(), length, Extension(self.clone()))
            .with_symbol_length(self.symbol_length())
            .with_shift(self.shift().and_then(|shift| extend_shift(shift, self.symbol_length())))
    }
}

/// A permutation that treats every symbol alike does the same to their sum. Other maps do not extend.
fn extend_shift(shift: &Automorphism, symbol_length: usize) -> Option<Automorphism> {
    let length = shift.targets.len();
    let side_of_target = |place: usize| shift.targets[place] % symbol_length;
    let is_uniform = (0..length)
        .all(|place| shift.units[place] == 1 && side_of_target(place) == side_of_target(place % symbol_length));
    let check_symbol = (0..symbol_length).map(|side| length + side_of_target(side));
    is_uniform.then(|| Automorphism::permutation(shift.targets.iter().copied().chain(check_symbol).collect()))
}

impl Extension {
    fn extend(&self, mut word: Word) -> Word {
        let (zq, symbol_length) = (self.0.zq(), self.0.symbol_length());
        let check = |side| word.iter().skip(side).step_by(symbol_length).fold(0, |sum, &entry| zq.sub(sum, entry));
        let check_symbol: Word = (0..symbol_length).map(check).collect();
        word.extend(check_symbol);
        word
    }
}

impl Structure for Extension {
    fn code_type(&self) -> Vec<usize> {
        self.0.code_type()
    }

    fn rows(&self) -> Vec<Row> {
        self.0.rows().iter().map(|row| Row { entries: self.extend(row.entries.clone()), ..*row }).collect()
    }

    fn dual(&self) -> Option<Box<dyn Structure>> {
        None
    }

    fn random_word(&self, rng: &mut fastrand::Rng) -> Word {
        self.extend(self.0.random_word(rng))
    }

    fn random_word_ns(&self) -> f64 {
        self.0.random_word_ns()
    }

    fn series(&self, section: &Section) -> Option<Series> {
        // Extending keeps the valuation of each word, but takes it out of Iⁿ.
        let Section::Digits(_) = section else { return None };
        let mut series = self.0.structure()?.series(section)?;
        series.shift = extend_shift(&series.shift, self.0.symbol_length())?;
        series.layers.iter_mut().for_each(|layer| layer.generator = self.extend(std::mem::take(&mut layer.generator)));
        Some(series)
    }

    /// No word has just one nonzero symbol.
    fn common_symbols(&self) -> Vec<Word> {
        Vec::new()
    }

    fn symbol_socle(&self) -> Option<LinearCode> {
        Some(self.0.symbol_socle()?.extended())
    }

    fn lower_bound(&self, weight: Weight) -> u128 {
        self.0.known_lower_bound(weight)
    }
}
