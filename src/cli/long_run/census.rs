//! An exact distribution whose pieces are kept as they are counted.

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Job, Kept, LongRun, LongRunArguments, Resumable, json_with_part};
use crate::analysis::{Scheduler, Summary};
use crate::cli::output::{Failure, note};
use crate::cli::threads::ThreadArguments;
use crate::cli::weigh::{self, WeightArguments};
use crate::code::AnyCode;
use crate::distance::{Goal, Prover, Worker, shard_stretches};
use crate::error::Error;
use crate::linear::Weight;
use crate::notation::text;
use crate::report::Report;
use crate::weights::{Census, Plan, Tally};

/// Names the way in which the methods number their pieces and key their tallies. Any change to either, in
/// `weights/`, needs a new number here.
const NUMBERING: u32 = 1;
/// The modelled length of a task.
const TASK_SECONDS: f64 = 0.05;
/// The modelled time in which to find a word of the least weight, where the method has not met one.
const WITNESS_SECONDS: f64 = 60.0;

/// One shard's part of the counting. It is stored in checkpoints, so a new field needs a default.
#[derive(Clone, Serialize, Deserialize)]
pub struct Counted {
    numbering: u32,
    method: String,
    pieces: u64,
    /// The pieces that are not in the tally.
    left: Vec<Range<u64>>,
    tally: Tally,
}

impl Counted {
    fn is_by(&self, plan: &Plan) -> bool {
        (self.numbering, &self.method, self.pieces) == (NUMBERING, &plan.method, plan.pieces)
    }

    pub fn is_finished(&self) -> bool {
        self.left.is_empty()
    }

    /// The result of finished shards, all of them and each once.
    pub fn summary(shards: &[&Self], code: &AnyCode, weight: Weight) -> Result<Summary, Failure> {
        let (mut census, mut tally) = (census(code, weight)?, Tally::default());
        if !shards.iter().all(|shard| shard.is_by(&census.plan())) {
            return Err(
                Error::new("The parts were counted by another release, in another way: merge them with that.").into()
            );
        }
        shards.iter().for_each(|shard| tally.merge(&shard.tally));
        let distribution =
            census.finish(&tally).ok_or(Failure::Fault("the exact counts failed their checks".into()))?;
        let (mut prover, mut worker) = (Prover::new(Goal::default()), Worker::new(code.linear(), weight));
        prover.run_here(&mut worker, 0.0);
        if let Some(distance) = distribution.minimum() {
            prover.learn_distance(distance);
            census.lightest_word(&tally).into_iter().for_each(|word| prover.learn_word(distance, word));
            prover.run_here(&mut worker, WITNESS_SECONDS);
        }
        if let Some(fault) = prover.fault() {
            return Err(Failure::Fault(fault.into()));
        }
        let (method, minimum) = (census.plan().method, prover.bounds().cloned());
        Ok(Summary {
            method,
            minimum,
            weight,
            distribution: Some(Rc::new(distribution)),
            estimate: None,
            first_terms: None,
            exact_seconds: None,
            fault: None,
        })
    }
}

fn census(code: &AnyCode, weight: Weight) -> Result<Census, Error> {
    Census::new(code.linear(), weight).ok_or_else(|| {
        Error::new(
            "The exact distribution of this code is out of reach, so there is no work to keep. \
             `ringcodes distance --count-to` counts its lightest words, and takes the same flags.",
        )
    })
}

struct Counting {
    /// Its `left` are the pieces that wait, by falling start.
    counted: Counted,
    out: Vec<Range<u64>>,
    own_pieces: u64,
    task_pieces: u64,
    /// What this run has done, and the seconds that it took on each of this many threads together.
    done: u64,
    seconds: f64,
    threads: usize,
}

fn pieces_in(ranges: &[Range<u64>]) -> u64 {
    ranges.iter().map(|range| range.end - range.start).sum()
}

impl Counting {
    /// What is done so far, as if the pieces that are out had never been handed out.
    fn with_pieces_recalled(&self) -> Counted {
        let mut counted = self.counted.clone();
        counted.left.extend(self.out.iter().cloned());
        counted
    }
}

impl Scheduler for Counting {
    type Task = Range<u64>;
    type Outcome = (Range<u64>, Tally);

    fn next_task(&mut self) -> Option<Range<u64>> {
        let Range { start, end } = self.counted.left.pop()?;
        let cut = end.min(start.saturating_add(self.task_pieces));
        self.counted.left.extend((cut < end).then_some(cut..end));
        self.out.push(start..cut);
        Some(start..cut)
    }

    fn absorb(&mut self, (pieces, tally): Self::Outcome, seconds: f64) {
        self.out.retain(|out| *out != pieces);
        self.counted.tally.merge(&tally);
        (self.done, self.seconds) = (self.done + pieces.end - pieces.start, self.seconds + seconds);
    }
}

impl Resumable for Counting {
    fn is_finished(&self) -> bool {
        self.counted.is_finished() && self.out.is_empty()
    }

    fn kept(&self) -> Option<Kept> {
        Some(Kept::Counted(self.with_pieces_recalled()))
    }

    fn activity(&self) -> (f64, String) {
        let left = pieces_in(&self.counted.left) + pieces_in(&self.out);
        let fraction = 1.0 - left as f64 / self.own_pieces.max(1) as f64;
        let seconds = (self.done > 0).then(|| left as f64 * self.seconds / (self.done as f64 * self.threads as f64));
        let time = seconds.map_or(String::new(), |seconds| format!(", {} left", text::duration(seconds)));
        (fraction, format!("{:.0}% of the exact weights are counted{time}", (100.0 * fraction).floor()))
    }
}

pub enum Weighed {
    Whole(Box<Option<Summary>>),
    /// What a shard prints.
    Part(String),
}

/// The weights for `show`, by a run that keeps its work if the flags ask for one.
pub fn weigh_keeping_work(
    code: &AnyCode,
    weights: &WeightArguments,
    flags: &LongRunArguments,
    json: bool,
) -> Result<Weighed, Failure> {
    if flags.is_given() && weights.weight.is_none() {
        return Err(Error::new("With --weight none there is no work to keep or to divide.").into());
    }
    let Some(mut run) = flags.open(code, weights.weight.unwrap_or_default(), Job::Distribution, json)? else {
        return Ok(Weighed::Whole(Box::new(weigh::run(code, weights)?)));
    };
    let code = run.checkpoint.code()?;
    let counted = count_words(&code, &mut run, weights.threads.count(), weights.time_limit)?;
    if run.is_shard {
        let output = if json {
            json_with_part(&Report::new(&code, None), Some(&run))
        } else {
            run.shard_line(counted.is_finished())
        };
        return Ok(Weighed::Part(output));
    }
    let summary = if counted.is_finished() {
        Some(Counted::summary(&[&counted], &code, run.checkpoint.weight)?)
    } else {
        let threads = ThreadArguments { threads: weights.threads.threads };
        weigh::run(&code, &WeightArguments { weight: weights.weight, time_limit: Some(0.0), threads })?
    };
    Ok(Weighed::Whole(Box::new(summary)))
}

/// Counts this run's pieces, until they are done or the time is up.
fn count_words(code: &AnyCode, run: &mut LongRun, threads: usize, time_limit: Option<f64>) -> Result<Counted, Failure> {
    let weight = run.checkpoint.weight;
    let plan = census(code, weight)?.plan();
    let left: Vec<Range<u64>> = shard_stretches(plan.pieces, run.checkpoint.shard).into_iter().rev().collect();
    let own_pieces = pieces_in(&left);
    let counted = match run.checkpoint.kept.take() {
        Some(Kept::Counted(counted)) if counted.is_by(&plan) => counted,
        Some(_) => {
            return Err(
                Error::new("The checkpoint was counted by another release, in another way: go on with that.").into()
            );
        }
        None => {
            Counted { numbering: NUMBERING, method: plan.method, pieces: plan.pieces, left, tally: Tally::default() }
        }
    };
    let task_pieces = ((TASK_SECONDS / plan.walk_seconds * plan.pieces as f64) as u64).max(1);
    let mut counting = Counting { counted, out: Vec::new(), own_pieces, task_pieces, done: 0, seconds: 0.0, threads };
    let shared = code.clone();
    super::run(&mut counting, threads, time_limit, Some(run), move || {
        let mut census = Census::new(shared.linear(), weight).expect("every thread makes the same plan");
        move |pieces: Range<u64>| (pieces.clone(), census.run(pieces))
    })?;
    if !counting.is_finished() {
        note(&format!("The time is up: {}.", counting.activity().1));
    }
    Ok(counting.with_pieces_recalled())
}
