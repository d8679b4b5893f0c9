//! The light words in a coset of a punctured binary code of length below 64.

use crate::search::meter::{Meter, Time};
use crate::weights::kernels::with_popcount;

/// Why a listing ended early.
#[derive(Clone, Copy)]
pub enum Stop {
    /// A codeword of this Lee weight was found.
    Light(u32),
    OutOfTime,
}

pub type Flow = Result<(), Stop>;

/// The time that one question may take. An operation on a word counts as a nanosecond.
pub struct Allowance<'a> {
    pub meter: &'a mut Meter,
    pub time: Time,
    deadline: Time,
}

impl<'a> Allowance<'a> {
    pub fn new(meter: &'a mut Meter, time: Time) -> Self {
        Self { deadline: meter.spent.saturating_add(time), time, meter }
    }

    #[inline]
    pub fn spend(&mut self, operations: usize) -> Flow {
        self.meter.spent += operations as Time;
        if self.meter.spent > self.deadline { Err(Stop::OutOfTime) } else { Ok(()) }
    }
}

/// A generator, and the one bit at which it alone among the generators is set; 0 if it has none yet.
#[derive(Clone, Copy)]
pub struct Generator {
    pub word: u64,
    pub pivot: u64,
}

/// A binary linear code of which only some positions are weighed. Words keep their other bits too.
#[derive(Clone, Default)]
pub struct Punctured {
    /// The positions that are weighed. All pivots are among them.
    pub kept: u64,
    pub generators: Vec<Generator>,
    /// Generators of the words that are zero at every kept position.
    pub hidden: Vec<u64>,
}

impl Punctured {
    /// Becomes the span of `generators` on the positions `kept`, and returns the operations that it took.
    /// Only generators whose pivots are not kept need new ones.
    pub fn set(&mut self, generators: impl IntoIterator<Item = Generator>, kept: u64) -> usize {
        self.kept = kept;
        self.hidden.clear();
        self.generators.clear();
        self.generators.extend(generators);
        let (mut i, mut operations) = (0, 20 + 2 * self.generators.len());
        while let Some(&Generator { word, pivot }) = self.generators.get(i) {
            if word & kept == 0 {
                self.hidden.push(word);
                self.generators.swap_remove(i);
                continue;
            }
            if pivot & kept == 0 {
                let pivot = lowest_bit(word & kept);
                for other in &mut self.generators {
                    other.word ^= word & all_if(other.word & pivot != 0);
                }
                self.generators[i] = Generator { word, pivot };
                operations += self.generators.len();
            }
            i += 1;
        }
        operations
    }

    /// Visits the words of the coset of `offset`, up to hidden words, that have at most `radius` bits at the kept
    /// positions and at most `depth` at the pivots. With `depth` = `radius` these are all the light ones.
    #[inline]
    pub fn for_each_light(
        &self,
        offset: u64,
        radius: u32,
        depth: u32,
        allowance: &mut Allowance,
        visit: &mut impl FnMut(u64, &mut Allowance) -> Flow,
    ) -> Flow {
        allowance.spend(self.generators.len() + 5)?;
        let start = reduced(&self.generators, offset);
        self.visit_if_light(start, radius, allowance, visit)?;
        if depth == 0 {
            return Ok(());
        }
        self.add_generators(&self.generators, start, radius, depth, allowance, visit)
    }

    /// Visits the light sums of `word` and from 1 to `depth` of the generators.
    fn add_generators(
        &self,
        generators: &[Generator],
        word: u64,
        radius: u32,
        depth: u32,
        allowance: &mut Allowance,
        visit: &mut impl FnMut(u64, &mut Allowance) -> Flow,
    ) -> Flow {
        if depth > 2 {
            for (i, generator) in generators.iter().enumerate() {
                let sum = word ^ generator.word;
                self.visit_if_light(sum, radius, allowance, visit)?;
                self.add_generators(&generators[i + 1..], sum, radius, depth - 1, allowance, visit)?;
            }
            return Ok(());
        }
        // Nearly all the time goes into the last two generators.
        allowance.spend(10 + generators.len() * if depth == 2 { 1 + generators.len() / 2 } else { 1 })?;
        with_popcount(
            #[inline(always)]
            || {
                for (i, first) in generators.iter().enumerate() {
                    let sum = word ^ first.word;
                    self.visit_if_light(sum, radius, allowance, visit)?;
                    for second in if depth == 2 { &generators[i + 1..] } else { &[] } {
                        self.visit_if_light(sum ^ second.word, radius, allowance, visit)?;
                    }
                }
                Ok(())
            },
        )
    }

    #[inline(always)]
    fn visit_if_light(
        &self,
        word: u64,
        radius: u32,
        allowance: &mut Allowance,
        visit: &mut impl FnMut(u64, &mut Allowance) -> Flow,
    ) -> Flow {
        if (word & self.kept).count_ones() <= radius { visit(word, allowance) } else { Ok(()) }
    }
}

/// The word of the coset that is zero at every pivot.
#[inline]
pub fn reduced(generators: &[Generator], word: u64) -> u64 {
    generators.iter().fold(word, |sum, generator| sum ^ generator.word & all_if(word & generator.pivot != 0))
}

/// The positions of the set bits.
#[inline]
pub fn positions(mut word: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let position = (word != 0).then(|| word.trailing_zeros())?;
        word &= word - 1;
        Some(position)
    })
}

pub fn lowest_bit(word: u64) -> u64 {
    word & word.wrapping_neg()
}

/// A mask in place of a branch, which would be taken at random.
#[inline]
pub fn all_if(condition: bool) -> u64 {
    u64::from(condition).wrapping_neg()
}
