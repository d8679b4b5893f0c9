//! `ringcodes merge`

use std::path::PathBuf;

use clap::Args;
use serde::Deserialize;

use super::long_run::{Checkpoint, Counted, Job, Kept};
use super::output::{Failure, print};
use super::{distance, show};
use crate::distance::{Goal, Prover, Record, Unmergeable, Worker};
use crate::error::Error;
use crate::notation::Reading;

/// A list of missing parts names at most this many.
const MOST_NAMED: usize = 8;

#[derive(Args)]
pub struct MergeArguments {
    /// The shards' checkpoints, or files of their JSON output; '-' reads standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// For a distance: give the bounds that the parts have reached, though some are not finished
    #[arg(long)]
    unfinished: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &MergeArguments) -> Result<(), Failure> {
    let parts = complete_set(read_parts(&arguments.files)?)?;
    let (reading, weight) = (Reading { code: parts[0].code()?, echo: Vec::new(), hints: Vec::new() }, parts[0].weight);
    let unfinished = |part: &Checkpoint, advice: &str| {
        let (index, count) = part.shard;
        Failure::from(Error::new(format!("Part {index} of {count} is not finished: run its command again{advice}.")))
    };
    let Job::Distance { count_to } = parts[0].job else {
        let shards = parts.iter().map(|part| match &part.kept {
            Some(Kept::Counted(counted)) if counted.is_finished() => Ok(counted),
            _ => Err(unfinished(part, "")),
        });
        let shards = shards.collect::<Result<Vec<_>, _>>()?;
        let summary = Counted::summary(&shards, &reading.code, weight)?;
        return print(&show::output(reading, Some(summary), arguments.json));
    };

    let goal = Goal { count_to, ..Goal::default() };
    let mut prover = Prover::new(goal);
    if reading.code.size_exponent() == 0 {
        prover.run_here(&mut Worker::new(reading.code.linear(), weight), 0.0);
    } else {
        let record = |part: &Checkpoint| match &part.kept {
            Some(Kept::LightWords(record)) => Ok((**record).clone()),
            _ => Err(unfinished(part, "")),
        };
        let records = parts.iter().map(record).collect::<Result<Vec<Record>, _>>()?;
        let whole = Record::merged(&records).map_err(|cause| match cause {
            Unmergeable::OtherPasses => {
                Error::new("The parts were made by releases that divide the work differently.").into()
            }
            Unmergeable::Fault(fault) => Failure::Fault(fault),
        })?;
        prover = Prover::resuming(goal, whole);
        // A part that has not met the lightest word would go on for longer than the whole needs it to.
        if !prover.is_finished() && !arguments.unfinished {
            let is_open = |(part, record): &(&Checkpoint, Record)| {
                !Prover::resuming(Goal { shard: part.shard, ..goal }, record.clone()).is_finished()
            };
            let open = parts.iter().zip(records).find(is_open).map_or(&parts[0], |(part, _)| part);
            return Err(unfinished(open, ", or add --unfinished for the bounds so far"));
        }
    }
    print(&distance::output(&reading, weight, &prover, count_to, None, arguments.json)?)
}

/// Each line of each file is a checkpoint, or a shard's JSON output with one inside.
fn read_parts(files: &[PathBuf]) -> Result<Vec<(String, Checkpoint)>, Error> {
    #[derive(Deserialize)]
    struct Output {
        part: String,
    }
    let mut parts = Vec::new();
    for file in files {
        let is_standard_input = file.as_os_str() == "-";
        let name = if is_standard_input { "Standard input".into() } else { file.display().to_string() };
        let text =
            if is_standard_input { std::io::read_to_string(std::io::stdin()) } else { std::fs::read_to_string(file) };
        let text = text.map_err(|cause| Error::new(format!("{name} cannot be read: {cause}.")))?;
        let lines: Vec<(usize, &str)> = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()).collect();
        if lines.is_empty() {
            return Err(Error::new(format!("{name} is empty.")));
        }
        for &(number, line) in &lines {
            let place = if lines.len() == 1 { name.clone() } else { format!("{name}, line {number},") };
            let inner = serde_json::from_str::<Output>(line).map(|output| output.part);
            let part = Checkpoint::parse(inner.as_deref().unwrap_or(line)).map_err(|cause| {
                Error::new(format!("{place} {cause}. Give what `show` or `distance` kept with --shard I/N."))
            })?;
            parts.push((place, part));
        }
    }
    Ok(parts)
}

/// The parts in order, if they are all those of one run, each once.
fn complete_set(mut parts: Vec<(String, Checkpoint)>) -> Result<Vec<Checkpoint>, Error> {
    let (first_place, first) = &parts[0];
    if let Some((place, what)) = parts.iter().find_map(|(place, part)| Some((place, first.difference(part)?))) {
        return Err(Error::new(format!(
            "{place} holds the work of {what} than {}.",
            first_place.trim_end_matches(',')
        )));
    }
    let count = first.shard.1;
    parts.sort_by_key(|(_, part)| part.shard.0);
    if let Some([(_, part), (place, _)]) = parts.array_windows().find(|[a, b]| a.1.shard == b.1.shard) {
        return Err(Error::new(format!("{place} holds part {} of {count} a second time.", part.shard.0)));
    }
    let is_missing = |index: &u64| parts.binary_search_by_key(index, |(_, part)| part.shard.0).is_err();
    let missing: Vec<String> = (1..=count).filter(is_missing).take(MOST_NAMED).map(|index| index.to_string()).collect();
    if !missing.is_empty() {
        let more = if (parts.len() + missing.len()) as u64 == count { "" } else { ", …" };
        return Err(Error::new(format!("Of the {count} parts, these are missing: {}{more}.", missing.join(", "))));
    }
    Ok(parts.into_iter().map(|(_, part)| part).collect())
}
