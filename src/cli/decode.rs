//! `ringcodes decode`

use clap::Args;

use super::distance::DEFAULT_SECONDS;
use super::input::CodeArguments;
use super::long_run;
use super::output::{Failure, print};
use super::show::{Sheet, spaced};
use super::threads::ThreadArguments;
use super::values::{seconds, weight};
use crate::distance::{Decoding, Goal, Prover, Worker};
use crate::linear::Weight;
use crate::notation::{Reading, read_entries, text};
use crate::report::{DecodingReport, json_line};

#[derive(Args)]
pub struct DecodeArguments {
    #[command(flatten)]
    code: CodeArguments,
    /// The received word: an entry of Z_q for each place, like a witness
    #[arg(long, allow_hyphen_values = true)]
    word: String,
    /// What "near" means: lee, hamming, image-hamming, euclidean or homogeneous
    #[arg(long, default_value = "lee", value_parser = weight)]
    weight: Weight,
    /// Settle for the nearest codeword found after this long
    #[arg(long, value_name = "SECONDS", default_value_t = DEFAULT_SECONDS, value_parser = seconds, allow_negative_numbers = true)]
    time_limit: f64,
    #[command(flatten)]
    threads: ThreadArguments,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &DecodeArguments) -> Result<(), Failure> {
    let (Reading { code, echo, hints }, weight) = (arguments.code.reading()?, arguments.weight);
    let received = read_entries(code.zq(), code.length(), &arguments.word)?;
    let (mut prover, linear, offset) = (Prover::new(Goal::default()), code.linear().clone(), received.clone());
    long_run::run(&mut prover, arguments.threads.count(), Some(arguments.time_limit), None, move || {
        let mut worker = Worker::on_coset(&linear, weight, offset.clone());
        move |task| worker.run(task)
    })?;
    if let Some(fault) = prover.fault() {
        return Err(Failure::Fault(fault.into()));
    }
    let decoding = Decoding::new(code.linear(), weight, &received, prover.bounds());
    if arguments.json {
        return print(&json_line(&DecodingReport::new(&decoding, weight)));
    }
    let mut sheet = Sheet::default();
    sheet.line("Code", text::description(&code));
    sheet.lines("Read as", echo);
    sheet.lines("Note", hints);
    sheet.line("Received", spaced(&received));
    sheet.line("Codeword", spaced(&decoding.codeword));
    sheet.lines("Error", prover.bounds().map(|bounds| spaced(&bounds.witness)));
    let proof = match prover.bounds().filter(|_| !decoding.is_nearest) {
        Some(bounds) => format!("NOT proven nearest: none is nearer than {}", bounds.lower),
        None => "no codeword is nearer".into(),
    };
    sheet.line("Distance", format!("{} ({}; {proof})", decoding.distance, weight.adjective()));
    print(&sheet.0)
}
