//! A message and the damage that is done to its codeword.

use std::rc::Rc;

use crate::code::AnyCode;
use crate::linear::{Weight, Word};

#[derive(Clone, PartialEq)]
pub struct Trial {
    pub code: Rc<AnyCode>,
    /// How many times each row of the generator matrix is taken.
    pub message: Rc<Word>,
    /// What is added to the codeword.
    pub error: Rc<Word>,
    /// Whether the user has asked for a longer search.
    pub is_patient: bool,
}

/// The additive order of each row of the generator matrix.
fn orders(code: &AnyCode) -> Word {
    let zq = code.zq();
    let rows = (0..).zip(code.code_type());
    rows.flat_map(|(valuation, count)| std::iter::repeat_n(zq.q() / zq.power_of_p(valuation), count)).collect()
}

/// It is not zero, unless the code is.
fn random_message(code: &AnyCode, rng: &mut fastrand::Rng) -> Rc<Word> {
    let mut message: Word = orders(code).into_iter().map(|order| rng.u32(..order)).collect();
    if message.iter().all(|&digit| digit == 0) {
        message.iter_mut().for_each(|digit| *digit = 1);
    }
    Rc::new(message)
}

impl Trial {
    /// It keeps what fits of an earlier trial, so that codes can be tried under the same damage.
    pub fn new(code: &Rc<AnyCode>, earlier: Option<&Self>) -> Self {
        let earlier = earlier.filter(|earlier| earlier.code.zq() == code.zq());
        let message = earlier.filter(|earlier| earlier.code.code_type() == code.code_type()).map(|one| &one.message);
        let error = earlier.map(|earlier| &earlier.error).filter(|error| error.len() == code.length());
        Self {
            code: Rc::clone(code),
            message: message.cloned().unwrap_or_else(|| random_message(code, &mut fastrand::Rng::with_seed(1))),
            error: error.cloned().unwrap_or_else(|| Rc::new(vec![0; code.length()])),
            is_patient: earlier.is_some_and(|earlier| earlier.is_patient && earlier.code == *code),
        }
    }

    fn with_message(&self, message: Rc<Word>) -> Self {
        Self { message, is_patient: false, ..self.clone() }
    }

    fn with_error(&self, error: Word) -> Self {
        Self { error: Rc::new(error), is_patient: false, ..self.clone() }
    }

    pub fn with_random_message(&self, rng: &mut fastrand::Rng) -> Self {
        self.with_message(random_message(&self.code, rng))
    }

    pub fn with_next_digit(&self, i: usize) -> Self {
        let mut message = Word::clone(&self.message);
        message[i] = (message[i] + 1) % orders(&self.code)[i];
        self.with_message(Rc::new(message))
    }

    /// Adds 1 to an entry.
    pub fn damaged_at(&self, i: usize) -> Self {
        let mut error = Word::clone(&self.error);
        error[i] = self.code.zq().add(error[i], 1);
        self.with_error(error)
    }

    /// The positions in symbols that are still whole, as this weight sees symbols.
    pub fn whole_entries(&self, weight: Weight) -> Vec<usize> {
        let span = self.code.linear().effective_weight(weight).span();
        let is_whole = |&i: &usize| self.error[i - i % span..][..span].iter().all(|&entry| entry == 0);
        (0..self.error.len()).filter(is_whole).collect()
    }

    /// Adds ±1 somewhere new.
    pub fn with_noise(&self, weight: Weight, rng: &mut fastrand::Rng) -> Self {
        let mut error = Word::clone(&self.error);
        if let Some(i) = rng.choice(self.whole_entries(weight)) {
            error[i] = if rng.bool() { 1 } else { self.code.zq().neg(1) };
        }
        self.with_error(error)
    }

    pub fn patient(&self) -> Self {
        Self { is_patient: true, ..self.clone() }
    }

    pub fn mended(&self) -> Self {
        self.with_error(vec![0; self.error.len()])
    }

    /// Goes just over half of the way along a nonzero codeword, so that the sum with it is nearer than what was sent.
    pub fn misled_by(&self, codeword: &[u32], weight: Weight) -> Self {
        let (zq, weigh) = (self.code.zq(), |word: &[u32]| self.code.linear().weigh(weight, word));
        let (mut gone, mut left) = (vec![0; codeword.len()], codeword.to_vec());
        for (i, &entry) in codeword.iter().enumerate().filter(|&(_, &entry)| entry != 0) {
            // Half of the entry, by the shorter way round, may be enough.
            let half = if entry <= zq.q() / 2 { entry / 2 } else { zq.neg(zq.neg(entry) / 2) };
            for part in [half, entry] {
                (gone[i], left[i]) = (part, zq.sub(entry, part));
                if weigh(&gone) > weigh(&left) {
                    return self.with_error(gone);
                }
            }
        }
        self.with_error(gone)
    }

    pub fn received(&self, sent: &[u32]) -> Word {
        sent.iter().zip(self.error.iter()).map(|(&entry, &error)| self.code.zq().add(entry, error)).collect()
    }
}
