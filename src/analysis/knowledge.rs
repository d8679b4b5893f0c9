//! What is known of one code so far, and how each outcome adds to it. Outcomes may come in any order.

use std::rc::Rc;

use super::exact_run::ExactRun;
use super::task::{Exact, Reply};
use super::{Status, Summary};
use crate::distance::{Bounds, Goal, Prover};
use crate::linear::Weight;
use crate::weights::{Distribution, Estimate, Tally};

/// How far the exact distribution has come.
pub(super) enum Counting {
    /// Only the distance is asked for.
    NotWanted,
    Unplanned,
    /// The task that plans is out.
    Planning,
    OutOfReach,
    /// Running, or offered and waiting for the user.
    Planned(ExactRun),
    Exact {
        method: String,
        distribution: Rc<Distribution>,
        minimum: Option<Bounds>,
    },
    /// The counts failed their checks, so sampling takes over.
    Miscounted,
}

pub(super) struct Knowledge {
    pub counting: Counting,
    pub prover: Prover,
    /// The weights of the random words so far.
    samples: Tally,
    pub sample_count: u64,
    /// How the bounds contradict the distribution, if they do.
    contradiction: Option<String>,
}

impl Knowledge {
    pub fn new(counting: Counting) -> Self {
        let count_to = if let Counting::NotWanted = counting { 0 } else { u128::MAX };
        let prover = Prover::new(Goal { count_to, ..Goal::default() });
        Self { counting, prover, samples: Tally::default(), sample_count: 0, contradiction: None }
    }

    /// `seconds` is how long the task ran, and `workers` how many will share an exact run.
    pub fn merge(&mut self, reply: Reply, seconds: f64, workers: usize) {
        match reply {
            Reply::Planned(None) => self.counting = Counting::OutOfReach,
            Reply::Planned(Some(plan)) => self.counting = Counting::Planned(ExactRun::new(plan, workers)),
            Reply::Counted { pieces, tally } => {
                if let Counting::Planned(run) = &mut self.counting {
                    run.merge(pieces, &tally, seconds);
                }
            }
            Reply::Exact(Exact { method, distribution, minimum }) => {
                self.counting = Counting::Exact { method, distribution: Rc::new(distribution), minimum };
            }
            Reply::Miscounted => self.counting = Counting::Miscounted,
            Reply::Sampled(tally) => {
                self.sample_count += tally.counts().map(|(_, count)| count as u64).sum::<u64>();
                self.samples.merge(&tally);
            }
            Reply::Distance(outcome) => self.prover.absorb(outcome),
            Reply::UnknownCode(_) => {}
        }
        self.contradiction = self.contradiction.take().or_else(|| self.find_contradiction());
        if let Counting::Exact { minimum: Some(bounds), .. } = &self.counting
            && !bounds.is_exact()
        {
            self.prover.learn_distance(bounds.lower);
        }
    }

    /// The distribution and the light words are found by separate methods, so each checks the other.
    fn find_contradiction(&self) -> Option<String> {
        let Counting::Exact { method, distribution, minimum } = &self.counting else { return None };
        let distance = distribution.minimum()?;
        let mut all_bounds = self.prover.bounds().into_iter().chain(minimum);
        if let Some(Bounds { lower, upper, .. }) = all_bounds.find(|b| b.lower > distance || b.upper < distance) {
            return Some(format!("the distance is {distance} by {method}, but its bounds are {lower} and {upper}"));
        }
        let terms = self.prover.first_terms()?;
        let expected = distribution.counts()[1..].iter().take_while(|(weight, _)| *weight <= terms.complete_to);
        expected.ne(&terms.counts).then(|| format!("the counts by {method} are not those of the lightest words"))
    }

    /// Why no result can be trusted, if that is so.
    pub fn fault(&self) -> Option<String> {
        let cause = self.contradiction.as_deref().or(self.prover.fault())?.trim_end_matches('.');
        Some(format!("Two results contradict each other, which is a fault in ringcodes: {cause}."))
    }

    pub fn run(&self) -> Option<&ExactRun> {
        if let Counting::Planned(run) = &self.counting { Some(run) } else { None }
    }

    /// Whether the distance is known and has a witness, or the code is zero.
    pub fn is_distance_settled(&self) -> bool {
        let by_distribution = |minimum: &Option<Bounds>| minimum.as_ref().is_none_or(Bounds::is_exact);
        self.prover.is_settled()
            || matches!(&self.counting, Counting::Exact { minimum, .. } if by_distribution(minimum))
    }

    pub fn has_bounds(&self) -> bool {
        self.prover.bounds().is_some() || self.prover.is_settled()
    }

    pub fn status(&self) -> Status {
        match self.counting {
            _ if self.fault().is_some() => Status::Working,
            Counting::Exact { .. } => Status::Exact,
            Counting::NotWanted if self.prover.is_settled() => Status::Exact,
            Counting::NotWanted if self.has_bounds() => Status::Estimate,
            _ if self.has_bounds() && self.sample_count > 0 => Status::Estimate,
            _ => Status::Working,
        }
    }

    pub fn summary(&self, weight: Weight) -> Summary {
        let nothing = Summary { fault: self.fault(), ..Summary::empty(weight) };
        match &self.counting {
            _ if nothing.fault.is_some() => nothing,
            Counting::NotWanted => Summary {
                minimum: self.prover.bounds().cloned(),
                first_terms: self.prover.first_terms().cloned(),
                ..nothing
            },
            Counting::Exact { method, distribution, minimum } => {
                let mut minimum = minimum.clone();
                if let (Some(own), Some(other)) = (&mut minimum, self.prover.bounds())
                    && other.upper < own.upper
                {
                    (own.upper, own.witness) = (other.upper, other.witness.clone());
                }
                Summary { method: method.clone(), distribution: Some(Rc::clone(distribution)), minimum, ..nothing }
            }
            counting => Summary {
                method: match counting {
                    Counting::Miscounted => "sampling, because the exact counts failed their checks".into(),
                    _ => "sampling".into(),
                },
                estimate: Estimate::new(&self.samples),
                first_terms: self.prover.first_terms().filter(|terms| !terms.counts.is_empty()).cloned(),
                minimum: self.prover.bounds().cloned(),
                exact_seconds: self.run().map(ExactRun::seconds_left),
                ..nothing
            },
        }
    }
}
