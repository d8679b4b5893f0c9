//! `ringcodes paper`

use std::fmt::Write;

use super::output::{Failure, print};
use crate::paper::{Audit, CITATION};

pub fn run() -> Result<(), Failure> {
    let audit = Audit::run()?;
    let mut out = format!("{CITATION}, preprint, section 5.\n");
    for claimed in [12, 10] {
        let _ = writeln!(
            out,
            "\nListed with minimum Lee weight {claimed}:\nrow  computed  witness in the Gray image       ideals"
        );
        for (row, finding) in (1..).zip(audit.table(claimed)) {
            let witness: String = finding.witness.iter().map(u32::to_string).collect();
            let _ = writeln!(out, "{row:>3}  {:>8}  {witness}  {}", finding.distance, finding.ideals.join("; "));
        }
    }
    let rows = audit.counts_by_distance();
    let _ = writeln!(
        out,
        "\n{:<32}{}",
        "minimum Lee weight",
        rows[0].1.keys().map(|distance| format!("{distance:>5}")).collect::<String>()
    );
    for (heading, counts) in &rows {
        let _ =
            writeln!(out, "{heading:<32}{}", counts.values().map(|count| format!("{count:>5}")).collect::<String>());
    }
    out.push('\n');
    for (holds, finding) in audit.verdicts() {
        let _ = writeln!(out, "{:<9}{finding}", if holds { "agrees" } else { "differs" });
    }
    print(&out)
}
