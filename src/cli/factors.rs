//! `ringcodes factors`

use std::fmt::Write;

use clap::Args;

use super::input::SpaceArguments;
use super::output::{Failure, print};
use crate::notation::text;
use crate::report::{SpaceReport, json_line};

#[derive(Args)]
pub struct FactorsArguments {
    #[command(flatten)]
    space: SpaceArguments,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &FactorsArguments) -> Result<(), Failure> {
    let space = arguments.space.read()?;
    let report = SpaceReport::new(&space);
    if arguments.json {
        return print(&json_line(&report));
    }
    let (q, count) = (space.parameters().q(), report.factors.len());
    let mut out = format!(
        "x^{} - 1 has {count} basic irreducible factor{} over Z{q}.\n\n",
        report.n,
        if count == 1 { "" } else { "s" }
    );
    for (j, factor) in report.factors.iter().enumerate() {
        let partner = if factor.reciprocal == j {
            "self-reciprocal".into()
        } else {
            format!("reciprocal to f{}", factor.reciprocal)
        };
        let (f, e) = (text::polynomial(&factor.coefficients), text::polynomial(&factor.idempotent));
        let _ = writeln!(out, "f{j} = {f}   ({partner})\n  e{j} = {e}");
    }
    let (codes, self_dual) = (text::grouped(&report.codes), text::grouped(&report.self_dual_codes));
    let _ =
        writeln!(out, "\n{codes} cyclic codes over {}, {self_dual} of them self-dual.", text::ring(space.alphabet()));
    print(&out)
}
