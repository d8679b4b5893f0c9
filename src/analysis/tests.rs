//! Analyses driven as front ends drive them, with made-up times.

use super::task::{Exact, Reply, Work};
use super::*;
use crate::algebra::Zq;
use crate::code::brute_force::space;
use crate::code::{AnyCode, Code};
use crate::distance::Bounds;
use crate::linear::Weight;
use crate::linear::brute_force::random_rows;
use crate::weights::{Plan, Tally};

const WORKERS: usize = 3;
const TASK_SECONDS: f64 = 0.03;

fn cyclic(p: u64, s: u64, n: u64, ideals: &str) -> AnyCode {
    Code::from_ideals(&space(p, s, n), ideals).unwrap().into()
}

fn self_dual_of_length_31() -> AnyCode {
    cyclic(2, 2, 31, "2; 1; v+2x^4+2x^2+2x; v+2x^4; 0; v+2x; v+2x^3+2x+2")
}

fn budget(exact_seconds: f64, refine_seconds: f64) -> Budget {
    Budget { exact_seconds, refine_seconds, ..Budget::for_page(WORKERS) }
}

/// Drives an analysis as three workers would, until it rests or `is_enough`. Returns how often the code was sent.
fn drive_until(analysis: &mut Analysis, is_enough: impl Fn(&Analysis) -> bool) -> usize {
    let mut runners: [Runner; WORKERS] = Default::default();
    let (mut out, mut sent): ([Option<Task>; WORKERS], _) = Default::default();
    for worker in (0..WORKERS).cycle() {
        out.iter_mut().filter(|task| task.is_none()).for_each(|idle| *idle = analysis.next_task());
        if !analysis.is_busy() || is_enough(analysis) {
            break;
        }
        if let Some(task) = out[worker].take() {
            sent += usize::from(task.subject.recipe.is_some());
            analysis.absorb(runners[worker].run(task), TASK_SECONDS);
        }
    }
    sent
}

fn drive(analysis: &mut Analysis) -> usize {
    drive_until(analysis, |_| false)
}

fn assert_has_witness(code: &AnyCode, bounds: &Bounds) {
    assert!(code.linear().contains(&bounds.witness));
    assert_eq!(code.linear().weigh(Weight::Lee, &bounds.witness), bounds.upper);
}

#[test]
fn an_analysis_offers_what_it_cannot_afford_and_finishes_it_when_asked() {
    let code = cyclic(3, 2, 10, "0; 1; 1; 0");
    let mut analysis = Analysis::new(&code, Weight::Lee, budget(0.0, 0.0));
    analysis.set_exact_run(false);
    drive(&mut analysis);
    let first = analysis.summary();
    assert_eq!(analysis.status(), Status::Estimate);
    assert!(first.distribution.is_none() && first.estimate.is_some() && first.exact_seconds.is_some());

    analysis.refine_for(0.2);
    drive(&mut analysis);
    let terms = analysis.summary().first_terms.unwrap();

    analysis.set_exact_run(true);
    drive(&mut analysis);
    let (last, expected) = (analysis.summary(), code.linear().distribution(Weight::Lee, 100.0).unwrap());
    assert_eq!(last.distribution.as_deref(), Some(&expected));
    assert!(expected.counts()[1..].starts_with(&terms.counts));
    assert!(last.estimate.is_none() && last.first_terms.is_none() && last.fault.is_none());
    assert_eq!(last.minimum.inspect(|bounds| assert_has_witness(&code, bounds)).unwrap().upper, 4);
}

#[test]
fn a_code_out_of_reach_gets_an_estimate_and_bounds_that_tighten() {
    let code = cyclic(2, 2, 127, "2; 1; 0; v; 1; 1; 0; 1; 0; v+2x; 0; 1; v; 0; 0; 1; 0; 1; v");
    let mut analysis = Analysis::new(&code, Weight::Lee, budget(1.0, 0.0));
    drive(&mut analysis);
    let first = analysis.summary();
    analysis.refine_for(0.15);
    drive(&mut analysis);
    let last = analysis.summary();
    assert_eq!((analysis.status(), last.exact_seconds), (Status::Estimate, None));
    assert!(last.estimate.unwrap().samples > first.estimate.unwrap().samples);
    let (first, last) = (first.minimum.unwrap(), last.minimum.unwrap());
    assert!(first.lower <= last.lower && last.lower <= last.upper && last.upper <= first.upper);
    assert!(last.upper - last.lower < first.upper - first.lower);
    assert_has_witness(&code, &last);
}

#[test]
fn the_distance_does_not_wait_for_the_distribution() {
    let code = self_dual_of_length_31();
    let mut both = Analysis::new(&code, Weight::Lee, budget(1000.0, 20.0));
    drive_until(&mut both, |analysis| analysis.distance_status() == Status::Exact);
    assert!(both.progress().is_some_and(|(fraction, _)| fraction < 0.1));

    let mut alone = Analysis::of_distance(&code, Weight::Lee, budget(0.0, 20.0)).counting_to(12);
    drive(&mut alone);
    let summary = alone.summary();
    assert!(alone.status() == Status::Exact && summary.distribution.is_none() && summary.estimate.is_none());
    assert!(summary.first_terms.unwrap().complete_to >= 12);
    assert_eq!(summary.minimum.unwrap().upper, both.summary().minimum.unwrap().upper);
}

#[test]
fn timing_a_run_that_is_too_long_leaves_the_distance_its_time() {
    let zq = Zq::new(2, 2);
    let code = AnyCode::from_rows(zq, 72, random_rows(zq, 72, 24, &mut fastrand::Rng::with_seed(1))).unwrap();
    let mut analysis = Analysis::new(&code, Weight::Lee, Budget { is_watched: false, ..budget(1.0, 0.2) });
    drive(&mut analysis);
    let summary = analysis.summary();
    assert!(summary.exact_seconds.is_some() && summary.minimum.unwrap().lower > 1);
}

#[test]
fn a_matrix_is_sent_to_each_worker_once() {
    let zq = Zq::new(3, 1);
    let code = AnyCode::from_rows(zq, 40, random_rows(zq, 40, 17, &mut fastrand::Rng::with_seed(1))).unwrap();
    let mut analysis = Analysis::new(&code, Weight::Lee, budget(1000.0, 0.0));
    assert_eq!(drive(&mut analysis), WORKERS);
    assert_eq!(
        analysis.summary().distribution.as_deref(),
        code.linear().distribution(Weight::Lee, 100.0).ok().as_ref()
    );
}

#[test]
fn bounds_that_contradict_the_distribution_are_a_fault_and_nothing_is_shown() {
    let code = cyclic(3, 2, 10, "0; 1; 1; 0");
    let mut analysis = Analysis::new(&code, Weight::Lee, budget(0.0, 0.2));
    analysis.set_exact_run(false);
    drive(&mut analysis);
    assert_eq!(analysis.distance_status(), Status::Exact);

    // The exact run is answered with the distribution of another code, whose distance is greater.
    analysis.set_exact_run(true);
    analysis.next_task().unwrap();
    let distribution = cyclic(3, 2, 10, "1; 0; 0; 0").linear().distribution(Weight::Lee, 1.0).unwrap();
    analysis.absorb(Outcome(Reply::Exact(Exact { method: "orbits".into(), distribution, minimum: None })), 0.0);
    let summary = analysis.summary();
    assert!(summary.fault.unwrap().contains("the distance is 10 by orbits, but its bounds are 4 and 4"));
    assert!(summary.distribution.is_none() && summary.minimum.is_none() && analysis.next_task().is_none());
}

/// Answers the tasks of a run of 15 modelled seconds without doing them, each in the time that `seconds` gives for its
/// number and its modelled time. Returns the time of them all, or else the time left that is offered.
fn pretend_to_run(budget: Budget, seconds: impl Fn(u32, f64) -> f64) -> Result<f64, f64> {
    let plan = Plan { method: "any".into(), pieces: 1 << 16, walk_seconds: 15.0, finish_seconds: 0.0 };
    let mut analysis = Analysis::new(&self_dual_of_length_31(), Weight::Lee, budget);
    let (mut runner, mut tasks, mut total) = (Runner::default(), 0, 0.0);
    let mut times_run = vec![0; plan.pieces as usize];
    while let Some(task) = analysis.next_task() {
        match task.work {
            Work::Plan => analysis.absorb(Outcome(Reply::Planned(Some(plan.clone()))), 0.0),
            Work::Count(range) => {
                range.clone().for_each(|piece| times_run[piece as usize] += 1);
                let pieces = range.end - range.start;
                let taken = seconds(tasks, plan.walk_seconds * pieces as f64 / plan.pieces as f64);
                (tasks, total) = (tasks + 1, total + taken);
                analysis.absorb(Outcome(Reply::Counted { pieces, tally: Tally::default() }), taken);
            }
            Work::Finish(_) => {
                assert!(times_run.iter().all(|&times| times == 1));
                return Ok(total);
            }
            _ => analysis.absorb(runner.run(task), 0.5),
        }
    }
    Err(analysis.summary().exact_seconds.unwrap())
}

#[test]
fn a_cold_start_or_a_stall_does_not_end_a_run_that_fits() {
    for slow_task in [0, 1, 2, 20, 100] {
        let seconds = |task, modelled| modelled + if task == slow_task { 2.0 } else { 0.0 };
        assert!(pretend_to_run(Budget::for_report(1, None), seconds).is_ok_and(|total| total > 16.9));
    }
}

#[test]
fn a_cost_that_every_task_pays_does_not_shrink_the_tasks_without_end() {
    let total = pretend_to_run(Budget::for_report(1, None), |_, modelled| modelled + 0.025).unwrap();
    assert!(total < 45.0, "{total}");
}

#[test]
fn the_time_offered_is_not_that_of_the_cold_start() {
    let budget = Budget { refine_seconds: 0.0, ..Budget::for_report(1, Some(14.0)) };
    let seconds = |task, modelled| match task {
        0 => 0.4 + 10.0 * modelled,
        1..5 => 10.0 * modelled,
        _ => 2.0 * modelled,
    };
    let offered = pretend_to_run(budget, seconds).unwrap_err();
    assert!((28.0..30.0).contains(&offered), "{offered}");
}
