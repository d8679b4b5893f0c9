//! Writing a search's rows to standard output or to a file, with a checkpoint now and then.

use std::time::{Duration, Instant};

use super::layout::Layout;
use super::plan::Plan;
use super::progress_file::OutputFile;
use super::remarks;
use crate::cli::output::{self, Failure, note};
use crate::search::{Progress, Search};

const SAVE_EVERY: Duration = Duration::from_secs(1);
/// A large state is saved less often, so that saving takes at most one part in this many of the time.
const SAVING_SHARE: u32 = 20;

pub struct Writer<'a> {
    plan: &'a Plan,
    pub file: Option<OutputFile>,
    /// A listing's heading goes out with the first positions, so that it is written exactly once.
    owes_heading: bool,
    next_save: Instant,
}

impl<'a> Writer<'a> {
    pub fn new(plan: &'a Plan, file: Option<OutputFile>, search: &Search) -> Self {
        let owes_heading = search.position() == 0 && !search.query().only_best;
        Self { plan, file, owes_heading, next_save: Instant::now() + SAVE_EVERY }
    }

    /// Writes the rows that have come in order, and saves the progress if that is due.
    pub fn keep_up(&mut self, search: &mut Search) -> Result<(), Failure> {
        if self.owes_heading && (search.position() > 0 || search.is_finished()) {
            self.owes_heading = false;
            self.write(&self.plan.layout.heading(search.query()))?;
        }
        let rows = search.take_rows();
        if !rows.is_empty() {
            self.write(&self.plan.layout.rows(self.plan.parameters, search.query(), &rows))?;
        }
        if Instant::now() > self.next_save { self.save(search) } else { Ok(()) }
    }

    pub fn save(&mut self, search: &Search) -> Result<(), Failure> {
        let start = Instant::now();
        let saved = self.file.as_mut().map_or(Ok(()), |file| file.save(search.progress()));
        self.next_save = Instant::now() + SAVE_EVERY.max(SAVING_SHARE * start.elapsed());
        saved
    }

    /// Writes the best of each type where that belongs, and says what is left open. Unless the search is finished,
    /// the record does not count this, so going on replaces it. `is_whole` is false if it began part way.
    pub fn conclude(&mut self, search: &Search, is_whole: bool) -> Result<(), Failure> {
        let (query, layout, best) = (search.query(), self.plan.layout, search.best());
        let is_summed_up = layout == Layout::Table && is_whole && (search.is_finished() || query.only_best);
        if is_summed_up {
            let gap = if query.only_best { "" } else { "\n" };
            let next = if best.is_empty() { "" } else { " The best of each type:" };
            self.write(&format!("{gap}{}{next}\n", remarks::count(query, &search.status())))?;
        }
        if (is_summed_up || query.only_best) && (!best.is_empty() || layout == Layout::Csv) {
            self.write(&(layout.heading(query) + &layout.rows(self.plan.parameters, query, &best)))?;
        }
        if let Some(file) = self.file.as_mut().filter(|_| search.is_finished()) {
            file.save(Progress::finished(search.progress()))?;
        }
        remarks::on_results(search).iter().filter(|_| is_whole).for_each(|remark| note(remark));
        Ok(())
    }

    fn write(&mut self, text: &str) -> Result<(), Failure> {
        match &mut self.file {
            Some(file) => file.write(text),
            None => output::write(text),
        }
    }
}
