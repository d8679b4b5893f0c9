//! `ringcodes search`

mod arguments;
mod layout;
mod merge;
mod plan;
mod progress_file;
mod remarks;
mod writer;

use std::io::IsTerminal;
use std::ops::ControlFlow;
use std::time::Instant;

use super::output::{Failure, check_interrupt, defer_interrupts, note};
use super::threads::{drive, progress_bar};
use crate::notation::text;
use crate::search::{Progress, Runner, Search};
use arguments::Position;
pub use arguments::SearchArguments;
use plan::Plan;
use progress_file::OutputFile;
use writer::Writer;

/// For the best codes of a family that is too large to walk.
const DEFAULT_SECONDS: f64 = 60.0;
const BAR_STEPS: f64 = 1000.0;
const SECONDS_BETWEEN_BARS: f64 = 0.1;

pub fn run(arguments: &SearchArguments) -> Result<(), Failure> {
    let (start, plan) = (Instant::now(), Plan::new(arguments)?);
    if !arguments.merge.is_empty() {
        return merge::run(&plan, &arguments.merge);
    }
    let _deferring = defer_interrupts();
    let Some((mut search, file)) = open(arguments, &plan)? else {
        note("This search is already complete.");
        return Ok(());
    };
    remarks::on_scope(&plan, &search).inspect(|remark| note(remark));
    let is_long = search.query().is_branch_and_bound() && plan.policy.is_too_large(&search.status().candidates);
    let seconds = arguments.time_limit.or(is_long.then_some(DEFAULT_SECONDS)).unwrap_or(f64::INFINITY);

    let mut writer = Writer::new(&plan, file, &search);
    let ending = work(arguments, &mut search, &mut writer, || start.elapsed().as_secs_f64() > seconds);
    if !matches!(ending, Ok(()) | Err(Failure::Interrupted)) {
        return ending;
    }
    if search.is_finished() {
        return writer.conclude(&search, arguments.from.is_none());
    }
    writer.save(&search)?;
    if ending.is_ok() || (search.query().only_best && writer.file.is_none()) {
        writer.conclude(&search, arguments.from.is_none())?;
    }
    let position = Position { number: search.position(), is_as_released: *search.query() == plan.as_released };
    let cause = if ending.is_ok() { "The time limit was reached." } else { "Interrupted." };
    note(&match (&writer.file, arguments.best) {
        (Some(_), _) => format!("{cause} Run the same command to go on."),
        (None, false) => format!("{cause} To go on, add --from {position}"),
        (None, true) => format!("{cause} With --output, a search for the best codes can go on where it stopped."),
    });
    ending
}

/// The search at the point where it starts or goes on, and its file. `None` if the file is complete.
fn open(arguments: &SearchArguments, plan: &Plan) -> Result<Option<(Search, Option<OutputFile>)>, Failure> {
    let workers = arguments.threads.count();
    let from = Progress::at(arguments.from.map_or(0, |from| from.number));
    let fresh = Search::resume(plan.query.clone(), from, workers)?;
    let Some(path) = &arguments.output else { return Ok(Some((fresh, None))) };
    let mut file = OutputFile::open(path, [&plan.query, &plan.as_released], plan.layout)?;
    let (query, progress) = file.state();
    if progress.is_finished {
        return Ok(None);
    }
    // A whole walk for the best codes has written nothing yet, and branch and bound overtakes it, with proof.
    let is_overtaken = query != plan.query && query.only_best && query.sample.is_none() && query.shard.1 == 1;
    let search = if is_overtaken { fresh } else { Search::resume(query, progress, workers)? };
    file.rewind(search.query(), search.progress())?;
    Ok(Some((search, Some(file))))
}

/// Runs the search until it ends, is interrupted or is out of time.
fn work(
    arguments: &SearchArguments,
    search: &mut Search,
    writer: &mut Writer,
    is_out_of_time: impl Fn() -> bool,
) -> Result<(), Failure> {
    let (bar, mut drawn) = (progress_bar(BAR_STEPS as u64), Instant::now());
    let shares_terminal = writer.file.is_none() && std::io::stdout().is_terminal() && !arguments.best;
    let make_runner = || {
        let mut runner = Runner::default();
        move |task| runner.run(task)
    };
    let observe = |search: &mut Search| {
        let written = if shares_terminal { bar.suspend(|| writer.keep_up(search)) } else { writer.keep_up(search) };
        if !bar.is_hidden() && drawn.elapsed().as_secs_f64() > SECONDS_BETWEEN_BARS {
            let status = search.status();
            bar.set_position((status.fraction * BAR_STEPS) as u64);
            bar.set_message(format!(
                "{} found, {} examined",
                text::grouped(status.matches),
                text::grouped(status.examined)
            ));
            drawn = Instant::now();
        }
        match written.and_then(|()| check_interrupt()) {
            Ok(()) if !is_out_of_time() => ControlFlow::Continue(()),
            ending => ControlFlow::Break(ending),
        }
    };
    drive(search, arguments.threads.count(), make_runner, observe)?.unwrap_or(Ok(()))
}
