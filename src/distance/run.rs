//! One task's run: the time that it has left, where it resumes, and the words that it has found.
//!
//! A pass is a nest of loops, and any one turn of the outermost may take long. So each loop can stop between two
//! turns. The indices of the loops, from the innermost out, then form a path from which another task goes on.
//! For that to work, a turn of one loop holds at most one other loop, and the loops depend on the reach alone.

use std::ops::Range;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use crate::linear::Word;

/// The path to the first turn that is not done, from the innermost loop out.
#[derive(Debug, Default)]
pub struct Stop(pub Vec<u64>);

impl Stop {
    /// Before this turn of a loop.
    pub fn before(index: u64) -> Self {
        Self(vec![index])
    }

    /// The same place, seen from this turn of the enclosing loop.
    pub fn within(mut self, index: u64) -> Self {
        self.0.push(index);
        self
    }

    /// The same place, where the outermost loop is numbered from `first` rather than from 0.
    pub fn numbered_from(mut self, first: u64) -> Self {
        self.0.last_mut().into_iter().for_each(|index| *index += first);
        self
    }
}

pub type Flow = Result<(), Stop>;

/// `orbit`·2^`doublings` words.
#[derive(Clone, Copy)]
pub struct Multiplicity {
    pub orbit: u64,
    pub doublings: usize,
}

/// Why a run cannot go on from where it stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// An inner loop has too many turns to number.
    Hopeless,
    /// The path to resume from was made by other loops than these.
    Renumbered,
}

pub struct Run {
    pub obstacle: Option<Obstacle>,
    pub spent_ns: u64,
    budget_ns: u64,
    /// What is left of the path to resume from.
    resume: Vec<u64>,
    /// A word lighter than this settles the question, and ends the run.
    settling: u128,
    /// The weight of `lightest`, or the weight to beat before there is one.
    pub record: u128,
    pub lightest: Option<Word>,
    /// By weight and doublings. `None` unless the run counts.
    counts: Option<FxHashMap<(u128, usize), u128>>,
}

impl Run {
    pub fn new(budget_ns: u64, record: u128, settling: u128) -> Self {
        Self {
            obstacle: None,
            spent_ns: 0,
            budget_ns,
            resume: Vec::new(),
            settling,
            record,
            lightest: None,
            counts: None,
        }
    }

    pub fn resuming(self, resume: Vec<u64>, is_counting: bool) -> Self {
        Self { resume, counts: is_counting.then(FxHashMap::default), ..self }
    }

    #[inline]
    pub fn spend(&mut self, nanoseconds: usize) {
        self.spent_ns += nanoseconds as u64;
    }

    #[inline]
    pub fn is_spent(&self) -> bool {
        self.spent_ns >= self.budget_ns
    }

    pub fn left_ns(&self) -> u64 {
        self.budget_ns.saturating_sub(self.spent_ns)
    }

    /// Lengthens a task that must do this much work again before it can go on, so that most of it is still progress.
    pub fn allow_for_repeating(&mut self, nanoseconds: usize) {
        const TIMES_THE_REPEATED_WORK: u64 = 4;
        self.budget_ns = self.budget_ns.saturating_add(TIMES_THE_REPEATED_WORK * nanoseconds as u64);
    }

    /// Whether an earlier task has been here, and stopped further in.
    pub fn is_resuming(&self) -> bool {
        !self.resume.is_empty()
    }

    /// The turn at which the loop now being entered starts: `first`, unless an earlier task stopped in it.
    #[inline]
    pub fn start_of_loop(&mut self, first: u64) -> u64 {
        self.resume.pop().unwrap_or(first)
    }

    /// A loop that can stop and resume.
    #[inline]
    pub fn each(&mut self, turns: Range<u64>, turn: impl FnMut(&mut Self, u64) -> Flow) -> Flow {
        let start = self.start_of_loop(turns.start);
        self.each_from(start..turns.end, turn)
    }

    /// The same for a loop whose start is given. It stops only after a turn, so that every task makes progress.
    #[inline]
    pub fn each_from(&mut self, turns: Range<u64>, mut turn: impl FnMut(&mut Self, u64) -> Flow) -> Flow {
        for index in turns.clone() {
            turn(self, index).map_err(|stop| stop.within(index))?;
            if self.is_spent() && index + 1 < turns.end {
                return Err(Stop::before(index + 1));
            }
        }
        Ok(())
    }

    pub fn give_up(&mut self, obstacle: Obstacle) -> Flow {
        self.obstacle = Some(obstacle);
        Err(Stop::default())
    }

    pub fn is_counting(&self) -> bool {
        self.counts.is_some()
    }

    /// Takes in some words of one weight. `word` makes one of them, if it is needed.
    #[inline]
    pub fn offer(&mut self, weight: u128, multiplicity: Multiplicity, word: impl FnOnce() -> Word) -> Flow {
        if let Some(counts) = &mut self.counts {
            *counts.entry((weight, multiplicity.doublings)).or_default() += u128::from(multiplicity.orbit);
        }
        if weight < self.record {
            (self.record, self.lightest) = (weight, Some(word()));
        }
        if weight < self.settling { Err(Stop::default()) } else { Ok(()) }
    }

    /// Takes in one word that a probe has found.
    pub fn offer_one(&mut self, weight: u128, word: impl FnOnce() -> Word) -> Flow {
        self.offer(weight, Multiplicity { orbit: 1, doublings: 0 }, word)
    }

    /// In no order, and a weight may come more than once.
    pub fn counts(&self) -> impl Iterator<Item = (u128, BigUint)> {
        self.counts.iter().flatten().map(|(&(weight, doublings), &count)| (weight, BigUint::from(count) << doublings))
    }
}
