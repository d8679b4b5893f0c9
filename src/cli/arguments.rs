//! The commands. They and their flags are a promise to other programs: add to them, never rename them.

use clap::{Parser, Subcommand};

use super::decode::DecodeArguments;
use super::distance::DistanceArguments;
use super::export::ExportArguments;
use super::factors::FactorsArguments;
use super::merge::MergeArguments;
use super::search::SearchArguments;
use super::show::ShowArguments;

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
    Factors(FactorsArguments),
    /// A code's size, type, dual and weights
    Show(ShowArguments),
    /// A code's minimum distance, and the numbers of its lightest words
    Distance(DistanceArguments),
    /// The codeword nearest to a received word
    Decode(DecodeArguments),
    /// Join the parts that `show` or `distance` made with --shard
    Merge(MergeArguments),
    /// A code for GAP, Sage, Magma, LaTeX or a spreadsheet
    Export(ExportArguments),
    /// Walk or sample the codes for p, s and n, with their distances
    Search(SearchArguments),
    /// Check the tables of Cao and Cao's paper
    Paper,
}
