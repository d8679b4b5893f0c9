//! `ringcodes distance`

use std::fmt::Write;

use clap::Args;

use super::input::CodeArguments;
use super::long_run::{self, Job, Kept, LongRun, LongRunArguments, Resumable, json_with_part};
use super::output::{Failure, print};
use super::show::{Sheet, distance_lines};
use super::threads::ThreadArguments;
use super::values::{seconds, weight};
use crate::analysis::Scheduler;
use crate::distance::{FirstTerms, Goal, Outcome, Prover, Task, Worker};
use crate::linear::Weight;
use crate::notation::{Reading, text};
use crate::report::DistanceReport;

/// Without a checkpoint, a longer run would lose too much to an interruption.
pub const DEFAULT_SECONDS: f64 = 60.0;

#[derive(Args)]
pub struct DistanceArguments {
    #[command(flatten)]
    code: CodeArguments,
    /// lee, hamming, image-hamming, euclidean or homogeneous
    #[arg(long, default_value = "lee", value_parser = weight)]
    weight: Weight,
    /// Also count the words of each weight up to this
    #[arg(long, value_name = "WEIGHT", default_value_t = 0, hide_default_value = true)]
    count_to: u128,
    /// Settle for bounds after this long [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    time_limit: Option<f64>,
    #[command(flatten)]
    long_run: LongRunArguments,
    #[command(flatten)]
    threads: ThreadArguments,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Scheduler for Prover {
    type Task = Task;
    type Outcome = Outcome;

    fn next_task(&mut self) -> Option<Task> {
        Prover::next_task(self)
    }

    fn absorb(&mut self, outcome: Outcome, _seconds: f64) {
        Prover::absorb(self, outcome);
    }
}

impl Resumable for Prover {
    fn is_finished(&self) -> bool {
        Prover::is_finished(self)
    }

    fn kept(&self) -> Option<Kept> {
        self.record().map(|record| Kept::LightWords(Box::new(record.clone())))
    }

    fn activity(&self) -> (f64, String) {
        let (reach, fraction) = self.progress().unzip();
        let standing = match self.bounds() {
            None => "nothing is known yet".into(),
            Some(bounds) if bounds.is_exact() => format!("the distance is {}", bounds.upper),
            Some(bounds) => format!("the distance is between {} and {}", bounds.lower, bounds.upper),
        };
        let step = reach.map_or(String::new(), |reach| format!(", listing the words up to weight {reach}"));
        (fraction.unwrap_or(0.0), standing + &step)
    }
}

pub fn run(arguments: &DistanceArguments) -> Result<(), Failure> {
    let (reading, &DistanceArguments { weight, count_to, json, .. }) = (arguments.code.reading()?, arguments);
    let mut long_run = arguments.long_run.open(&reading.code, weight, Job::Distance { count_to }, json)?;
    let checkpoint = long_run.as_ref().map(|run| &run.checkpoint);
    let code = checkpoint.map_or(Ok(reading.code.clone()), |checkpoint| checkpoint.code())?;
    let goal = Goal { count_to, shard: checkpoint.map_or((1, 1), |checkpoint| checkpoint.shard), ..Goal::default() };
    let mut prover = match checkpoint.and_then(|checkpoint| checkpoint.kept.clone()) {
        Some(Kept::LightWords(record)) => Prover::resuming(goal, *record),
        _ => Prover::new(goal),
    };
    let time_limit = arguments.time_limit.or(long_run.is_none().then_some(DEFAULT_SECONDS));
    long_run::run(&mut prover, arguments.threads.count(), time_limit, long_run.as_mut(), move || {
        let mut worker = Worker::new(code.linear(), weight);
        move |task| worker.run(task)
    })?;
    print(&output(&reading, weight, &prover, count_to, long_run.as_ref(), json)?)
}

/// What the prover has found, as it is printed.
pub fn output(
    Reading { code, echo, hints }: &Reading,
    weight: Weight,
    prover: &Prover,
    count_to: u128,
    long_run: Option<&LongRun>,
    json: bool,
) -> Result<String, Failure> {
    if let Some(fault) = prover.fault() {
        return Err(Failure::Fault(fault.into()));
    }
    // A checkpoint may hold more than is asked for now.
    let terms = prover.first_terms().filter(|_| count_to > 0).map(|terms| terms.up_to(count_to));
    if json {
        return Ok(json_with_part(
            &DistanceReport::new(code.label(), weight, prover.bounds(), terms.as_ref()),
            long_run,
        ));
    }
    let mut sheet = Sheet::default();
    sheet.lines("Label", code.label());
    sheet.line("Code", format!("{}, with {}^{} words", text::description(code), code.zq().p(), code.size_exponent()));
    sheet.lines("Read as", echo);
    sheet.lines("Note", hints);
    distance_lines(&mut sheet, code, weight, prover.bounds());
    let mut out = sheet.0 + &terms.as_ref().map_or(String::new(), table);
    match long_run {
        Some(run) if run.is_partial() => out += &run.shard_line(prover.is_finished()),
        _ if prover.is_finished() => {}
        Some(_) => out += "The time is up. Run the same command to go on.\n",
        None => {
            out += "This is as far as it came. Give a longer --time-limit, and --checkpoint FILE to keep the work.\n"
        }
    }
    Ok(out)
}

fn table(terms: &FirstTerms) -> String {
    if terms.counts.is_empty() {
        return format!("\nNo nonzero word weighs {} or less.\n", terms.complete_to);
    }
    let mut out = format!("\nThe nonzero words up to weight {}, exact:\n", terms.complete_to);
    let rows: Vec<(String, String)> =
        terms.counts.iter().map(|(weight, count)| (weight.to_string(), text::grouped(count))).collect();
    let width = rows.iter().map(|(_, count)| count.len()).fold("words".len(), usize::max);
    for (weight, count) in [("weight".into(), "words".into())].iter().chain(&rows) {
        let _ = writeln!(out, "  {weight:>6}  {count:>width$}");
    }
    out
}
