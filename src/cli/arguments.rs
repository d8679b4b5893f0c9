//! The commands and flags. They are a promise to other programs: add to them, never rename them.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use crate::export::Format;
use crate::weights::Weight;

/// Cyclic codes over Z_q + vZ_q, where q = p^s and v^2 = pv.
#[derive(Parser)]
#[command(version, after_help = "Example:\n  ringcodes show -p 2 -s 2 -n 15 --ideals '2; v+2x; v+2x^3+2x; 1; 0'")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// The factors of x^n - 1, their idempotents, and the numbers of codes
    Factors {
        #[command(flatten)]
        space: SpaceArguments,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// A code's size, type, dual and weights
    Show {
        #[command(flatten)]
        code: CodeArguments,
        #[command(flatten)]
        weights: WeightArguments,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// A code for GAP, Sage, Magma, LaTeX or a spreadsheet
    Export {
        #[command(flatten)]
        code: CodeArguments,
        #[arg(long)]
        format: Format,
        #[command(flatten)]
        weights: WeightArguments,
    },
    /// Walk or sample the codes for p, s and n, with their distances
    Search(SearchArguments),
    /// Check the tables of Cao and Cao's paper
    Paper,
}

/// The numbers are taken as text, so that `Parameters` can name what is wrong with them.
#[derive(Args)]
pub struct SpaceArguments {
    /// A prime
    #[arg(short, allow_negative_numbers = true)]
    pub p: Option<String>,
    /// The exponent, with p^s < 2^32
    #[arg(short, allow_negative_numbers = true)]
    pub s: Option<String>,
    /// The length, at most 2047 and prime to p
    #[arg(short, allow_negative_numbers = true)]
    pub n: Option<String>,
}

#[derive(Args)]
pub struct CodeArguments {
    /// A label, or a whole permalink
    #[arg(group = "code", conflicts_with_all = ["p", "s", "n"])]
    pub label: Option<String>,
    #[command(flatten)]
    pub space: SpaceArguments,
    /// One ideal for each factor, separated by ';'. Here and below, '-' reads standard input
    #[arg(long, group = "code", allow_hyphen_values = true)]
    pub ideals: Option<String>,
    /// Polynomials in x and v that generate the code
    #[arg(long, group = "code", allow_hyphen_values = true)]
    pub generators: Option<String>,
    /// For p = 2: polynomials in x or z that generate a cyclic Z_q-code of length 2n
    #[arg(long, group = "code", allow_hyphen_values = true, value_name = "GENERATORS")]
    pub image_generators: Option<String>,
    /// For q = 4: polynomials in x and u that generate a cyclic code over Z4 + uZ4, u^2 = 1
    #[arg(long, group = "code", allow_hyphen_values = true, value_name = "GENERATORS")]
    pub u_generators: Option<String>,
    /// For q = 4: the same for a (1+2u)-constacyclic code
    #[arg(long, group = "code", allow_hyphen_values = true, value_name = "GENERATORS")]
    pub constacyclic_generators: Option<String>,
}

#[derive(Args)]
pub struct WeightArguments {
    /// lee, hamming, euclidean, homogeneous or none
    #[arg(long, default_value = "lee", value_parser = weight_or_none)]
    pub weight: std::option::Option<Weight>,
    /// Settle for an estimate and bounds if the exact result would take longer
    /// [default: 60, and then 2 s of estimating]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub time_limit: Option<f64>,
    #[command(flatten)]
    pub threads: ThreadArguments,
}

#[derive(Args)]
pub struct ThreadArguments {
    /// How many threads to use [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

#[derive(Args)]
pub struct SearchArguments {
    #[command(flatten)]
    pub space: SpaceArguments,
    /// Only self-dual codes
    #[arg(long, group = "kind")]
    pub self_dual: bool,
    /// Only self-orthogonal codes
    #[arg(long, group = "kind")]
    pub self_orthogonal: bool,
    /// Only LCD codes
    #[arg(long, group = "kind")]
    pub lcd: bool,
    /// Only codes of p^E words; E may be a range such as 20-40
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    pub size: Option<String>,
    /// Only codes of this type, such as 14,2
    #[arg(long = "type", value_name = "TYPE")]
    pub code_type: Option<String>,
    /// Only codes of Lee distance at least D
    #[arg(long, value_name = "D", conflicts_with_all = ["weight", "min_distance"])]
    pub min_lee: Option<u64>,
    /// The weight of the distances: lee, hamming, euclidean or homogeneous
    #[arg(long, default_value = "lee", value_parser = weight)]
    pub weight: Weight,
    /// Only codes of distance at least D in that weight
    #[arg(long, value_name = "D")]
    pub min_distance: Option<u64>,
    /// List one code from each class that multipliers make equivalent
    #[arg(long)]
    pub classes: bool,
    /// List only the best code of each type
    #[arg(long)]
    pub best: bool,
    /// Draw this many codes at random [default: 1000, in a space of more than 10^9]
    #[arg(long, value_name = "COUNT")]
    pub sample: Option<u64>,
    /// The seed of the sample
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
    /// Walk the space even if it has more than 10^9 codes
    #[arg(long, conflicts_with = "sample")]
    pub exhaustive: bool,
    /// Do part I of N, counting from 1
    #[arg(long, value_name = "I/N", default_value = "1/1", value_parser = shard)]
    pub shard: (u64, u64),
    /// Settle for bounds on a code's distance after about this much work
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds)]
    pub time_per_code: f64,
    /// Write to FILE and keep FILE.progress, so that the same command goes on after an interruption
    #[arg(long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Go on from the position that an interrupted search reported
    #[arg(long, value_name = "POSITION", conflicts_with_all = ["output", "best"])]
    pub from: Option<u64>,
    /// Print one JSON object a line
    #[arg(long, group = "layout")]
    pub json: bool,
    /// Print CSV
    #[arg(long, group = "layout")]
    pub csv: bool,
    #[command(flatten)]
    pub threads: ThreadArguments,
}

fn weight(text: &str) -> Result<Weight, String> {
    Weight::from_key(text).ok_or_else(|| "the weights are lee, hamming, euclidean and homogeneous".into())
}

fn weight_or_none(text: &str) -> Result<Option<Weight>, String> {
    if text.eq_ignore_ascii_case("none") { Ok(None) } else { weight(text).map(Some) }
}

fn seconds(text: &str) -> Result<f64, String> {
    text.parse()
        .ok()
        .filter(|seconds| (0.0..=1e9).contains(seconds))
        .ok_or_else(|| "give a number of seconds from 0 to 1000000000".into())
}

fn shard(text: &str) -> Result<(u64, u64), String> {
    let numbers = text.split_once('/').and_then(|(i, n)| i.trim().parse().ok().zip(n.trim().parse().ok()));
    numbers.filter(|&(i, n)| 1 <= i && i <= n).ok_or_else(|| "write I/N with I from 1 to N, such as 2/8".into())
}
