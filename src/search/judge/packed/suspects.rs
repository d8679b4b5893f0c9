//! The light residue words that one level of a tree adds, which are the same at all nodes of that level.

use super::binary::{Allowance, Flow, Punctured, Stop, reduced};
use super::chain::{Chain, Residue};
use super::cyclic::{Cyclic, Cyclics};
use crate::sorting::CompactSort;

/// Limits on memory: 32 bytes for a word, and up to a kilobyte more once it is prepared.
const MOST_WORDS: usize = 500_000;
const MOST_PREPARED: usize = 20_000;

struct Suspect {
    residue: Residue,
    /// C₂ outside the word's support.
    prepared: Option<Box<Punctured>>,
}

pub struct Suspects {
    chain: Chain,
    bar: u32,
    /// The likeliest to lie under a light word come first.
    words: Vec<Suspect>,
    prepared_count: usize,
    scratch: [Punctured; 2],
}

impl Suspects {
    /// The residue words lighter than `bar` whose b is not in `parent`, or as many of them as time and room allow.
    pub fn new(cyclics: &mut Cyclics, chain: Chain, parent: &Cyclic, bar: u32, allowance: &mut Allowance) -> Self {
        let mut words = Vec::new();
        let _ = chain.for_each_residue(cyclics, bar, allowance, |residue, allowance| {
            if reduced(&parent.code.generators, residue.b) != 0 {
                words.push(Suspect { residue, prepared: None });
            }
            if words.len() == MOST_WORDS { Err(Stop::OutOfTime) } else { allowance.spend(40) }
        });
        words.compact_sort_by_key(|suspect| suspect.residue.weight());
        Self { chain, bar, words, prepared_count: 0, scratch: Default::default() }
    }

    /// Stops at a light word of the node with this W. The residue word under it moves towards the front.
    pub fn stop_at_light_word(&mut self, w: u64, allowance: &mut Allowance) -> Flow {
        let [unprepared, c3] = &mut self.scratch;
        for (i, Suspect { residue, prepared }) in self.words.iter_mut().enumerate() {
            if prepared.is_none() {
                self.chain.prepare(residue, unprepared, allowance)?;
                if self.prepared_count < MOST_PREPARED {
                    self.prepared_count += 1;
                    *prepared = Some(Box::new(unprepared.clone()));
                    allowance.spend(100)?;
                }
            }
            let c2 = prepared.as_deref().unwrap_or(unprepared);
            if let Err(stop) = self.chain.stop_at_light_word(residue, w, self.bar, (c2, c3), allowance) {
                self.words.swap(i, i * 3 / 4);
                return Err(stop);
            }
        }
        Ok(())
    }
}
