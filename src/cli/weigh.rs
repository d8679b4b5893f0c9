//! Driving an analysis of weights on threads, under a time limit.

use std::time::Instant;

use clap::Args;

use super::output::Failure;
use super::threads::{ThreadArguments, Threads, progress_bar};
use super::values::{seconds, weight_or_none};
use crate::code::Code;
use crate::linear::Weight;
use crate::notation::text;
use crate::weights::{Analysis, Budget, Runner, Status, Summary};

const BAR_STEPS: f64 = 1000.0;
/// Quicker runs show no bar.
const BAR_AFTER_SECONDS: f64 = 0.3;

#[derive(Args)]
pub struct WeightArguments {
    /// lee, hamming, image-hamming, euclidean, homogeneous or none
    #[arg(long, default_value = "lee", value_parser = weight_or_none)]
    pub weight: std::option::Option<Weight>,
    /// Settle for an estimate and bounds if the exact result would take longer
    /// [default: 60, and then 2 s of estimating]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub time_limit: Option<f64>,
    #[command(flatten)]
    pub threads: ThreadArguments,
}

pub fn run(code: &Code, arguments: &WeightArguments) -> Result<Option<Summary>, Failure> {
    let Some(weight) = arguments.weight else { return Ok(None) };
    let (start, budget) = (Instant::now(), Budget::for_report(arguments.threads.count(), arguments.time_limit));
    let mut analysis = Analysis::new(code, weight, budget);
    // The first task settles most codes, in less time than threads take to start.
    if let Some(task) = analysis.next_task() {
        analysis.absorb(Runner::knowing(code.space()).run(task), start.elapsed().as_secs_f64());
    }
    let mut first = analysis.next_task();
    if first.is_none() {
        return Ok(Some(analysis.summary()));
    }

    let space = code.space().clone();
    let mut threads = Threads::new(budget.workers, move || {
        let mut runner = Runner::knowing(&space);
        move |task| runner.run(task)
    })?;
    let mut bar = None;
    loop {
        let elapsed = start.elapsed().as_secs_f64();
        if arguments.time_limit.is_some_and(|limit| elapsed >= limit) {
            // Out of time, but there is always at least a first estimate to show.
            analysis.set_exact_run(false);
            if analysis.status() != Status::Working {
                break;
            }
        }
        threads.feed(|| first.take().or_else(|| analysis.next_task()));
        if !analysis.is_busy() {
            break;
        }
        if elapsed > BAR_AFTER_SECONDS {
            let bar = bar.get_or_insert_with(|| progress_bar(BAR_STEPS as u64));
            let (fraction, message) = match analysis.progress() {
                Some((fraction, seconds)) => (fraction, format!("exact weights, {} left", text::duration(seconds))),
                None => (elapsed / budget.refine_seconds, "tightening the bounds".into()),
            };
            bar.set_position((fraction * BAR_STEPS) as u64);
            bar.set_message(message);
        }
        if let Some((outcome, seconds)) = threads.wait() {
            analysis.absorb(outcome, seconds);
        }
    }
    Ok(Some(analysis.summary()))
}
