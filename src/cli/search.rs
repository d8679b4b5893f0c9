//! `ringcodes search`

use std::io::IsTerminal;
use std::time::{Duration, Instant};

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::output::{self, Failure, check_interrupt, defer_interrupts, note};
use super::progress_file::OutputFile;
use super::search_arguments::SearchArguments;
use super::threads::{Threads, progress_bar};
use crate::code::{Kind, Parameters, Space};
use crate::error::Error;
use crate::notation::text;
use crate::search::{Best, Found, Query, Sample, Schedule, Searcher, parse_sizes, parse_type};

/// A larger family is sampled unless the user insists.
const LARGEST_WALK: u64 = 1_000_000_000;
const DEFAULT_SAMPLE: u64 = 1000;
const SAVE_EVERY: Duration = Duration::from_secs(1);

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Layout {
    Table,
    Json,
    Csv,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Progress {
    /// The first position whose rows are not yet written.
    position: u64,
    matches: u64,
    best: Best,
    is_finished: bool,
}

struct Writer {
    parameters: Parameters,
    query: Query,
    layout: Layout,
    file: Option<OutputFile>,
}

pub fn run(arguments: &SearchArguments) -> Result<(), Failure> {
    let space = arguments.space.read()?;
    let (query, codes) = query(arguments, &space)?;
    let too_many =
        || Error::new(format!("There are {} such codes, too many to walk: use --sample.", text::abridged(&codes)));
    let positions = query.positions(&codes).ok_or_else(too_many)?;
    let layout = [(arguments.json, Layout::Json), (arguments.csv, Layout::Csv)]
        .into_iter()
        .find(|&(is, _)| is)
        .map_or(Layout::Table, |(_, layout)| layout);

    let _deferring = defer_interrupts();
    let (file, mut progress) = match &arguments.output {
        Some(path) => {
            OutputFile::open(path, &query, layout, arguments.best).map(|(file, progress)| (Some(file), progress))?
        }
        None => (None, Progress { position: arguments.from.unwrap_or(0), ..Progress::default() }),
    };
    if progress.position > positions {
        return Err(
            Error::new(format!("This search ends at position {positions}, before {}.", progress.position)).into()
        );
    }
    if let Some(Sample { seed, .. }) = query.sample {
        note(&format!(
            "This is a sample of {} out of {} codes, with seed {seed}.",
            text::grouped(positions),
            text::abridged(&codes)
        ));
    }
    if progress.is_finished {
        note("This search is already complete.");
        return Ok(());
    }
    let mut writer = Writer { parameters: space.parameters(), query, layout, file };
    match walk(arguments, &mut writer, &mut progress, positions) {
        Ok(()) => writer.finish(&mut progress, arguments),
        Err(Failure::Interrupted) => {
            writer.save(&progress)?;
            note(&match (&writer.file, arguments.best) {
                (Some(_), _) => "Interrupted. Run the same command to go on.".into(),
                (None, false) => format!("Interrupted. To go on, add --from {}", progress.position),
                (None, true) => {
                    "Interrupted. With --output, a search for the best codes can go on where it stopped.".into()
                }
            });
            Err(Failure::Interrupted)
        }
        Err(failure) => Err(failure),
    }
}

/// The query, and the size of its family.
fn query(arguments: &SearchArguments, space: &Space) -> Result<(Query, BigUint), Error> {
    let kinds = [
        (arguments.self_dual, Kind::SelfDual),
        (arguments.self_orthogonal, Kind::SelfOrthogonal),
        (arguments.lcd, Kind::Lcd),
    ];
    let kind = kinds.into_iter().find(|&(is, _)| is).map_or(Kind::All, |(_, kind)| kind);
    let mut query = Query {
        size_exponents: parse_sizes(arguments.size.as_deref().unwrap_or(""))?,
        code_type: arguments.code_type.as_ref().map(|text| parse_type(space.parameters(), text)).transpose()?,
        weight: arguments.weight,
        least_distance: arguments.min_lee.or(arguments.min_distance).unwrap_or(0),
        shard: arguments.shard,
        milliseconds_per_code: (arguments.time_per_code * 1000.0) as u64,
        ..Query::new(space.parameters(), kind)
    };
    let codes = query.family(space).count();
    let by_default = (!arguments.exhaustive && codes > LARGEST_WALK.into()).then_some(DEFAULT_SAMPLE);
    query.sample = arguments.sample.or(by_default).map(|count| Sample { count, seed: arguments.seed });
    query.one_per_class = arguments.classes || (arguments.best && query.sample.is_none());
    Ok((query, codes))
}

fn walk(
    arguments: &SearchArguments,
    writer: &mut Writer,
    progress: &mut Progress,
    positions: u64,
) -> Result<(), Failure> {
    let workers = arguments.threads.count();
    let mut schedule = Schedule::new(writer.query.clone(), progress.position..positions, workers);
    let mut threads = Threads::new(workers, || {
        let mut searcher = Searcher::default();
        move |batch| searcher.run(batch)
    })?;
    let (bar, mut saved) = (progress_bar(positions), Instant::now());
    let shares_terminal = writer.file.is_none() && std::io::stdout().is_terminal();
    while !schedule.left().is_empty() {
        check_interrupt()?;
        threads.feed(|| schedule.next_batch());
        let Some((findings, seconds)) = threads.wait() else { continue };
        let rows = schedule.absorb(findings, seconds);
        threads.feed(|| schedule.next_batch());
        if !arguments.best {
            // The heading goes out with the first rows, so that it is written exactly once.
            let mut write = || writer.rows(&rows, progress.position == 0 && schedule.left().start > 0);
            if shares_terminal { bar.suspend(write)? } else { write()? }
        }
        rows.iter().for_each(|row| progress.best.consider(row));
        progress.matches += rows.iter().map(|row| writer.query.codes_in(row)).sum::<u64>();
        progress.position = schedule.left().start;
        bar.set_position(progress.position);
        bar.set_message(format!("{} found", text::grouped(progress.matches)));
        if saved.elapsed() > SAVE_EVERY {
            writer.save(progress)?;
            saved = Instant::now();
        }
    }
    Ok(())
}

impl Writer {
    fn rows(&mut self, rows: &[Found], with_heading: bool) -> Result<(), Failure> {
        let line = |size: &str, code_type: &str, distance: &str, label: &str| {
            format!("{size:<9} {code_type:<16} {distance:<11} {label}\n")
        };
        let (heading, body) = match self.layout {
            Layout::Json => (String::new(), rows.iter().map(|row| row.json_line(&self.query)).collect()),
            Layout::Csv => (Found::CSV_HEADING.into(), Found::csv_lines(rows)),
            Layout::Table => {
                let row = |row: &Found| {
                    let size = format!("{}^{}", self.parameters.p(), row.size_exponent);
                    line(&size, &text::code_type(self.parameters, &row.code_type), &row.distance(), &row.label)
                };
                (line("size", "type", self.query.weight.adjective(), "label"), rows.iter().map(row).collect())
            }
        };
        self.write(&if with_heading { heading + &body } else { body })
    }

    fn finish(&mut self, progress: &mut Progress, arguments: &SearchArguments) -> Result<(), Failure> {
        // After --from, the count and the best codes would be those of a part only.
        let is_summed_up = self.layout == Layout::Table && arguments.from.is_none();
        if is_summed_up {
            let (gap, verb) = (
                if arguments.best { "" } else { "\n" },
                if progress.matches == 1 { "code matches" } else { "codes match" },
            );
            let scope = if self.query.sample.is_some() { " in the sample" } else { "" };
            let next = if progress.matches == 0 { "" } else { " The best of each type:" };
            self.write(&format!("{gap}{} {verb}{scope}.{next}\n", text::grouped(progress.matches)))?;
        }
        if is_summed_up || arguments.best {
            self.rows(progress.best.rows(), progress.matches > 0 || self.layout == Layout::Csv)?;
        } else if progress.position == 0 {
            self.rows(&[], true)?;
        }
        progress.is_finished = true;
        self.save(progress)
    }

    fn write(&mut self, text: &str) -> Result<(), Failure> {
        match &mut self.file {
            Some(file) => file.write(text),
            None => output::write(text),
        }
    }

    fn save(&mut self, progress: &Progress) -> Result<(), Failure> {
        self.file.as_mut().map_or(Ok(()), |file| file.save(progress))
    }
}
