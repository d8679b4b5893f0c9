//! Running a search on the pool, and what it has found so far.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use futures::channel::mpsc::unbounded;
use futures::stream::FuturesUnordered;
use futures::{StreamExt, select_biased};
use num_bigint::BigUint;
use yew::prelude::*;

use crate::analysis::Scheduler;
use crate::code::Parameters;
use crate::search::{Found, Query, Search};
use crate::web::engine::{run, use_task, workers};
use crate::web::plot::Point;

/// Rows past this are counted and plotted but not kept.
pub const MOST_ROWS: usize = 100_000;
const REDRAW_MS: f64 = 400.0;

/// One press of the button. Two are never equal, so the same search can be run again.
pub struct Order {
    pub parameters: Parameters,
    pub query: Query,
    pub codes: BigUint,
    pub positions: u128,
}

impl PartialEq for Order {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, PartialEq)]
pub enum Phase {
    Running,
    Done,
    Cancelled,
    Failed(String),
}

#[derive(Default)]
pub struct Findings {
    pub rows: Vec<Found>,
    pub is_cut: bool,
    pub matches: u64,
    pub best: Vec<Found>,
    pub points: BTreeSet<Point>,
}

/// A moment of a search. The findings are shared with later moments.
pub struct Moment {
    pub order: Rc<Order>,
    pub phase: Phase,
    pub fraction: f64,
    pub findings: Rc<RefCell<Findings>>,
    pub cancel: Callback<()>,
}

impl PartialEq for Moment {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Findings {
    fn add(&mut self, row: Found) {
        self.points.extend(row.minimum.map(|(lower, upper)| (row.size_exponent, lower, upper)));
        self.is_cut = self.rows.len() == MOST_ROWS;
        if !self.is_cut {
            self.rows.push(row);
        }
    }
}

#[hook]
pub fn use_search(order: Option<Rc<Order>>) -> Option<Rc<Moment>> {
    use_task(order, |order, publish| {
        let order = order.clone();
        async move {
            let Some(order) = order else { return };
            let ((sender, mut cancels), findings) = (unbounded(), Rc::<RefCell<Findings>>::default());
            let cancel = Callback::from(move |()| drop(sender.unbounded_send(())));
            let show = |phase, search: &Search| {
                let fraction = search.status().fraction;
                findings.borrow_mut().matches = search.status().matches;
                findings.borrow_mut().best = search.best();
                publish.emit(Moment {
                    order: order.clone(),
                    phase,
                    fraction,
                    findings: findings.clone(),
                    cancel: cancel.clone(),
                });
            };
            let Ok(mut search) = Search::new(order.query.clone(), workers()) else { return };
            let (mut out, mut shown_at) = (FuturesUnordered::new(), 0.0);
            let phase = loop {
                out.extend(std::iter::from_fn(|| search.next_task()).take(workers() - out.len()).map(run));
                if out.is_empty() {
                    break Phase::Done;
                }
                if (js_sys::Date::now() - shown_at).abs() > REDRAW_MS {
                    shown_at = js_sys::Date::now();
                    show(Phase::Running, &search);
                }
                let (batch, seconds) = select_biased! {
                    () = cancels.select_next_some() => break Phase::Cancelled,
                    reply = out.select_next_some() => match reply {
                        Ok(reply) => reply,
                        Err(failure) => break Phase::Failed(failure),
                    },
                };
                search.absorb(batch, seconds);
                search.take_rows().into_iter().for_each(|row| findings.borrow_mut().add(row));
            };
            show(phase, &search);
        }
    })
}
