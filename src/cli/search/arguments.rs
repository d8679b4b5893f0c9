//! The flags of `ringcodes search`.

use std::fmt;
use std::path::PathBuf;

use clap::Args;

use crate::cli::input::SpaceArguments;
use crate::cli::threads::ThreadArguments;
use crate::cli::values::{seconds, shard, weight};
use crate::linear::Weight;

#[derive(Args)]
pub struct SearchArguments {
    #[command(flatten)]
    pub space: SpaceArguments,
    /// Weigh each code with one more symbol, which makes each word sum to zero
    #[arg(long)]
    pub extend: bool,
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
    /// List only the best code of each type, and say whether it is proven the best
    #[arg(long)]
    pub best: bool,
    /// Stop after this long with what is known [default: 60 for --best among more than 10^9 codes]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<f64>,
    /// Draw this many codes of the size asked for, then apply the other filters [default: 1000 of more than 10^9]
    #[arg(long, value_name = "COUNT", group = "scope")]
    pub sample: Option<u64>,
    /// Draw this many codes of the size and the type asked for
    #[arg(long, value_name = "COUNT", group = "scope")]
    pub draw: Option<u64>,
    /// The seed of the sample [default: 0]
    #[arg(long)]
    pub seed: Option<u64>,
    /// Go through all codes even if there are more than 10^9
    #[arg(long, group = "scope")]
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
    #[arg(long, value_name = "POSITION", conflicts_with_all = ["output", "best"], value_parser = position)]
    pub from: Option<Position>,
    /// Search nothing, but join what --best --json wrote with the same options, such as shards
    #[arg(long, value_name = "FILE", num_args = 1.., requires = "best", conflicts_with_all = ["output", "shard"])]
    pub merge: Vec<PathBuf>,
    /// Print one JSON object a line
    #[arg(long, group = "layout")]
    pub json: bool,
    /// Print CSV
    #[arg(long, group = "layout")]
    pub csv: bool,
    #[command(flatten)]
    pub threads: ThreadArguments,
}

/// A place in a walk. A bare number is one in the numbering of release 0.1, and `w` before it marks today's.
#[derive(Clone, Copy)]
pub struct Position {
    pub number: u128,
    pub is_as_released: bool,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.is_as_released { "" } else { "w" }, self.number)
    }
}

fn position(text: &str) -> Result<Position, String> {
    let digits = text.strip_prefix('w');
    let number = digits.unwrap_or(text).parse().map_err(|_| "give it as the interrupted search printed it")?;
    Ok(Position { number, is_as_released: digits.is_none() })
}
