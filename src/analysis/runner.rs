//! What runs tasks, on a thread or in a worker.

use super::subject::{Reference, Subject};
use super::task::{Exact, Outcome, Reply, Task, Work};
use crate::distance::{self, Bounds, Goal, Proof, Prover};
use crate::weights::{Census, Tally};

/// A page works on a code, its dual and a pinned code by turns.
const CODES_KEPT: usize = 3;
/// A run modelled as shorter than this is done where it is planned: sharing it out would take longer.
const AT_ONCE_SECONDS: f64 = 0.004;
/// How many of the distance's tasks the search for a witness may take before it is shared out.
const WITNESS_TASKS: usize = 12;

/// The modelled time of a task of sampling, and the fewest words in it.
struct SampleSize {
    nanoseconds: f64,
    fewest_words: u64,
}

/// The first chart waits for these words, and a browser has not yet optimised the loop.
const FIRST_SAMPLE: SampleSize = SampleSize { nanoseconds: 20e6, fewest_words: 8 };
const LATER_SAMPLE: SampleSize = SampleSize { nanoseconds: 60e6, fewest_words: 20 };
const MOST_WORDS_IN_SAMPLE: u64 = 20_000;

/// Runs tasks, and keeps what it prepared for the latest codes.
#[derive(Default)]
pub struct Runner {
    /// The latest last.
    prepared: Vec<Prepared>,
}

struct Prepared {
    subject: Subject,
    /// Planned on first use; then `None` for a code out of reach.
    census: Option<Option<Census>>,
    distance: Option<distance::Worker>,
}

impl Prepared {
    fn new(subject: Subject) -> Self {
        Self { subject, census: None, distance: None }
    }
}

impl Runner {
    /// A runner that shares the code, and so its factors and matrices, with the analysis.
    pub(super) fn knowing(subject: Subject) -> Self {
        Self { prepared: vec![Prepared::new(subject)] }
    }

    pub fn run(&mut self, Task { subject, work }: Task) -> Outcome {
        let Some(mut prepared) = self.take(subject) else { return Outcome(Reply::UnknownCode(work)) };
        let reply = prepared.run(work).unwrap_or(Reply::Miscounted);
        if self.prepared.len() == CODES_KEPT {
            self.prepared.remove(0);
        }
        self.prepared.push(prepared);
        Outcome(reply)
    }

    fn take(&mut self, Reference { number, weight, recipe }: Reference) -> Option<Prepared> {
        if let Some(known) = self.prepared.iter().position(|prepared| prepared.subject.number == number) {
            return Some(self.prepared.remove(known));
        }
        let space = self.prepared.iter().rev().find_map(|prepared| prepared.subject.code.space());
        let subject = Subject { number, code: recipe?.build(space), weight };
        // Undo comes back to a code under a new number. Only a cyclic code may lose its old one, as it is always sent.
        let is_same =
            |other: &Subject| other.weight == weight && other.code.base().is_some() && other.code == subject.code;
        Some(match self.prepared.iter().position(|prepared| is_same(&prepared.subject)) {
            Some(same) => {
                let mut prepared = self.prepared.remove(same);
                prepared.subject.number = number;
                prepared
            }
            None => Prepared::new(subject),
        })
    }
}

impl Prepared {
    fn run(&mut self, work: Work) -> Option<Reply> {
        Some(match work {
            Work::Plan => match self.census().map(|census| census.plan()) {
                Some(plan) if plan.seconds() < AT_ONCE_SECONDS => {
                    let tally = self.census()?.run(0..plan.pieces);
                    Reply::Exact(self.finish(&tally)?)
                }
                plan => Reply::Planned(plan),
            },
            Work::Count(pieces) => {
                Reply::Counted { pieces: pieces.end - pieces.start, tally: self.census()?.run(pieces) }
            }
            Work::Finish(tally) => Reply::Exact(self.finish(&tally)?),
            Work::Sample { seed } => {
                let (code, size) = (self.subject.code.linear(), if seed == 1 { FIRST_SAMPLE } else { LATER_SAMPLE });
                let words =
                    ((size.nanoseconds / code.random_word_ns()) as u64).clamp(size.fewest_words, MOST_WORDS_IN_SAMPLE);
                Reply::Sampled(code.sample(self.subject.weight, words, seed))
            }
            Work::Distance(task) => Reply::Distance(self.distance().run(task)),
        })
    }

    fn census(&mut self) -> Option<&mut Census> {
        self.census.get_or_insert_with(|| Census::new(self.subject.code.linear(), self.subject.weight)).as_mut()
    }

    fn distance(&mut self) -> &mut distance::Worker {
        self.distance.get_or_insert_with(|| distance::Worker::new(self.subject.code.linear(), self.subject.weight))
    }

    fn finish(&mut self, tally: &Tally) -> Option<Exact> {
        let census = self.census()?;
        let (method, distribution, lightest) =
            (census.plan().method, census.finish(tally)?, census.lightest_word(tally));
        let minimum = distribution.minimum().and_then(|lower| {
            let (upper, witness) = match lightest {
                Some(word) => (self.subject.code.linear().weigh(self.subject.weight, &word), word),
                None => self.seek_witness(lower).map(|bounds| (bounds.upper, bounds.witness))?,
            };
            Some(Bounds { lower, proof: Proof::Distribution, upper, witness })
        });
        Some(Exact { method, distribution, minimum })
    }

    /// It starts afresh, so that the witness is the same however the earlier work was shared out.
    fn seek_witness(&mut self, distance: u128) -> Option<Bounds> {
        let mut prover = Prover::new(Goal::default());
        for _ in 0..WITNESS_TASKS {
            let Some(task) = prover.next_task() else { break };
            prover.absorb(self.distance().run(task));
            prover.learn_distance(distance);
        }
        prover.bounds().cloned()
    }
}
