//! The flags of `ringcodes search`.

use std::path::PathBuf;

use clap::Args;

use super::input::SpaceArguments;
use super::threads::ThreadArguments;
use super::values::{seconds, shard, weight};
use crate::linear::Weight;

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
    /// The weight of the distances: lee, hamming, image-hamming, euclidean or homogeneous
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
