//! What a search sends to a worker and gets back, and the worker's side of it.

use serde::{Deserialize, Serialize};

use super::Query;
use super::best::{Solver, Turns};
use super::meter::Time;
use super::walk::{Batch, Walker};

#[derive(Serialize, Deserialize)]
pub(super) enum Work {
    Walk(Batch),
    Best(Turns),
}

#[derive(Serialize, Deserialize)]
pub struct Task {
    pub(super) query: Query,
    pub(super) work: Work,
}

#[derive(Serialize, Deserialize)]
pub struct Outcome {
    pub(super) work: Work,
    /// How many codes and subcodes were tested.
    pub(super) examined: u64,
    pub(super) time: Time,
}

/// Does tasks, and keeps what it prepared for the latest query.
#[derive(Default)]
pub struct Runner {
    walker: Option<Walker>,
    solver: Option<Solver>,
}

impl Runner {
    pub fn run(&mut self, Task { query, mut work }: Task) -> Outcome {
        const CHECKED: &str = "the search that made the task has checked its query";
        self.walker.take_if(|walker| walker.query != query);
        self.solver.take_if(|solver| solver.query != query);
        let space = || query.space().expect(CHECKED);
        let judge = match &mut work {
            Work::Walk(batch) => {
                let walker = self.walker.get_or_insert_with(|| Walker::new(&space(), &query));
                walker.run(batch);
                &mut walker.judge
            }
            Work::Best(turns) => {
                let solver = self.solver.get_or_insert_with(|| Solver::new(&space(), &query).expect(CHECKED));
                turns.run(solver);
                &mut solver.judge
            }
        };
        let meter = std::mem::take(&mut judge.meter);
        Outcome { work, examined: meter.examined, time: meter.total() }
    }
}
