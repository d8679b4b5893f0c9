//! `ringcodes search --best --merge FILES`

use std::path::PathBuf;

use super::plan::Plan;
use crate::cli::output::{Failure, note, print};
use crate::error::Error;
use crate::notation::text;
use crate::search::Merger;

pub fn run(plan: &Plan, paths: &[PathBuf]) -> Result<(), Failure> {
    let mut merger = Merger::new(&plan.query)?;
    for path in paths {
        let content = std::fs::read_to_string(path)
            .map_err(|cause| Error::new(format!("{} cannot be read: {cause}.", path.display())))?;
        for (line, number) in content.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty()) {
            let place = format!("Line {number} of {} cannot be merged.", path.display());
            merger.add(line).map_err(|error| error.within(&place))?;
        }
    }
    let rows = merger.rows()?;
    print(&(plan.layout.heading(&plan.query) + &plan.layout.rows(plan.parameters, &plan.query, &rows)))?;
    if let Some(missing) = merger.missing_types().filter(|&missing| missing > 0) {
        let or_filtered =
            if plan.query.least_distance > 0 { ", unless no code of theirs passes the filter" } else { "" };
        note(&format!(
            "Types without a row: {}. A shard is missing or was cut short{or_filtered}.",
            text::grouped(missing)
        ));
    }
    Ok(())
}
