//! Driving an analysis of weights on threads, under a time limit.

use std::ops::ControlFlow;
use std::time::Instant;

use clap::Args;

use super::output::Failure;
use super::threads::{ThreadArguments, drive, progress_bar};
use super::values::{seconds, weight_or_none};
use crate::analysis::{Analysis, Budget, Scheduler, Status, Summary};
use crate::code::AnyCode;
use crate::linear::Weight;
use crate::notation::text;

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

pub fn run(code: &AnyCode, arguments: &WeightArguments) -> Result<Option<Summary>, Failure> {
    let Some(weight) = arguments.weight else { return Ok(None) };
    let (start, budget) = (Instant::now(), Budget::for_report(arguments.threads.count(), arguments.time_limit));
    let mut analysis = Analysis::new(code, weight, budget);
    let runners = analysis.runners();
    // The first task settles most codes, in less time than threads take to start.
    if let Some(task) = analysis.next_task() {
        analysis.absorb(runners().run(task), start.elapsed().as_secs_f64());
    }
    if (analysis.status(), analysis.distance_status()) != (Status::Exact, Status::Exact) {
        let make_runner = move || {
            let mut runner = runners();
            move |task| runner.run(task)
        };
        let mut bar = None;
        drive(&mut analysis, budget.workers, make_runner, |analysis| {
            let elapsed = start.elapsed().as_secs_f64();
            if arguments.time_limit.is_some_and(|limit| elapsed >= limit) {
                // Out of time, but there is always at least a first estimate to show.
                analysis.set_exact_run(false);
                if analysis.status() != Status::Working {
                    return ControlFlow::Break(());
                }
            }
            if elapsed > BAR_AFTER_SECONDS {
                let (fraction, message) = activity(analysis, elapsed / budget.refine_seconds);
                let bar = bar.get_or_insert_with(|| progress_bar(BAR_STEPS as u64));
                bar.set_position((fraction * BAR_STEPS) as u64);
                bar.set_message(message);
            }
            ControlFlow::Continue(())
        })?;
    }
    let summary = analysis.summary();
    match summary.fault {
        Some(fault) => Err(Failure::Fault(fault)),
        None => Ok(Some(summary)),
    }
}

/// The fraction done, and of what.
fn activity(analysis: &Analysis, fraction_refined: f64) -> (f64, String) {
    match (analysis.progress(), analysis.distance_status()) {
        (Some((fraction, seconds)), _) => (fraction, format!("exact weights, {} left", text::duration(seconds))),
        (None, Status::Exact) => (fraction_refined, "counting the lightest words".into()),
        (None, _) => (fraction_refined, "tightening the bounds".into()),
    }
}
