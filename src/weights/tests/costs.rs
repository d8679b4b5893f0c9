//! The modelled time of every method against the clock. `scripts/costs` runs it; the test suite does not.

use std::time::{SystemTime, UNIX_EPOCH};

use super::*;
use crate::algebra::Zq;
use crate::code::brute_force::space;
use crate::linear::brute_force::random_rows;

/// p, s and n, from small rings to the largest that each method takes.
#[rustfmt::skip]
const SPACES: [(u64, u64, u64); 24] = [
    (2, 1, 31), (2, 1, 255), (2, 2, 15), (2, 2, 21), (2, 2, 31), (2, 2, 35), (2, 2, 63), (2, 2, 255), (2, 3, 7),
    (2, 3, 15), (2, 4, 7), (2, 8, 3), (2, 20, 3), (3, 1, 26), (3, 2, 8), (3, 2, 40), (3, 3, 4), (5, 2, 4),
    (7, 1, 16), (13, 1, 12), (31, 1, 6), (101, 1, 10), (251, 1, 5), (4093, 1, 4),
];
/// Runs of this modelled length are timed whole.
const SECONDS: std::ops::Range<f64> = 0.005..0.15;
const TASK_SECONDS: f64 = 0.05;
const CASES_PER_METHOD_AND_SPACE: usize = 3;
/// The quickest of so many runs counts, as other programs can only add time.
const RUNS: usize = 2;
/// No run may take more than this many times as long as the model says, given the speed of the machine.
const TOLERATED_RATIO: f64 = 6.0;

struct Timing {
    method: String,
    ring: String,
    case: String,
    /// Measured over modelled.
    ratio: f64,
}

/// The thread's processor time where Linux tells it, so that other programs matter less, and otherwise the clock's.
fn now() -> f64 {
    // Yielding brings the kernel's count up to date.
    std::thread::yield_now();
    let statistics = std::fs::read_to_string("/proc/thread-self/schedstat").unwrap_or_default();
    match statistics.split(' ').next().and_then(|nanoseconds| nanoseconds.parse::<f64>().ok()) {
        Some(nanoseconds) => nanoseconds / 1e9,
        None => SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_secs_f64(),
    }
}

/// The seconds of the walk, in tasks as an analysis would cut them, and of the finish.
fn time(mut method: Box<dyn Method>) -> [f64; 2] {
    let (plan, mut tally, start) = (method.plan(), Tally::default(), now());
    let per_task = ((plan.pieces as f64 * TASK_SECONDS / plan.walk_seconds) as u64).max(1);
    for first in (0..plan.pieces).step_by(per_task as usize) {
        tally.merge(&method.run(first..plan.pieces.min(first + per_task)));
    }
    let walk = now() - start;
    std::hint::black_box(method.finish(&tally));
    [walk, now() - start - walk]
}

/// Cyclic codes over both rings, extensions and random matrices, each with its name.
fn codes(p: u64, s: u64, n: u64) -> Vec<(String, LinearCode)> {
    let (paper, mut rng) = (space(p, s, n), fastrand::Rng::with_seed(n));
    let (zq, over_zq, length) = (Zq::new(p as u32, s as u32), paper.with_ring(Ring::Zq), 2 * n as usize);
    let mut codes = Vec::new();
    for (code, other) in random_codes(&paper, 1).zip(random_codes(&over_zq, 1)).take(60) {
        let matrix = LinearCode::from_rows(zq, length, random_rows(zq, length, rng.usize(..length.min(30)), &mut rng));
        let matrix = if rng.bool() { matrix } else { matrix.dual() };
        codes.push((code.label(), code.linear()));
        codes.push((format!("{} extended", other.label()), other.linear().extended()));
        codes.push((format!("a matrix of length {length} and type {:?}", matrix.code_type()), matrix));
    }
    codes
}

fn timings() -> Vec<Timing> {
    let mut timings = Vec::new();
    for (p, s, n) in SPACES {
        let codes = codes(p, s, n);
        for make in MAKERS {
            let cases = codes.iter().zip(Weight::ALL.into_iter().cycle()).filter_map(|((name, code), weight)| {
                let fresh = move || make(code, Metric::new(code, weight), SECONDS.end);
                let plan = fresh()?.plan();
                SECONDS.contains(&plan.seconds()).then_some((name, weight, plan, fresh))
            });
            for (name, weight, plan, fresh) in cases.take(CASES_PER_METHOD_AND_SPACE) {
                let runs = (0..RUNS).filter_map(|_| fresh().map(time));
                let [walk, finish] = runs.fold([f64::INFINITY; 2], |least, run| [0, 1].map(|i| least[i].min(run[i])));
                let modelled = [plan.walk_seconds, plan.finish_seconds].map(|seconds| seconds * 1e3);
                let case = format!(
                    "{name}, {}: walk {:.1} ms for {:.1}, finish {:.1} ms for {:.1}",
                    weight.key(),
                    walk * 1e3,
                    modelled[0],
                    finish * 1e3,
                    modelled[1]
                );
                let (ring, ratio) = (format!("q = {}", p.pow(s as u32)), (walk + finish) / plan.seconds());
                timings.push(Timing { method: plan.method, ring, case, ratio });
            }
        }
    }
    timings.sort_by(|a, b| a.ratio.total_cmp(&b.ratio));
    timings
}

#[test]
#[ignore = "it measures time: run scripts/costs"]
fn modelled_times_are_near_the_measured_ones() {
    let timings = timings();
    println!("\nEvery run, by its measured time over its modelled time:");
    for Timing { method, ring, case, ratio } in &timings {
        println!("{ratio:7.2}  {method}, {ring}, {case}");
    }
    let mut by_method: BTreeMap<&str, Vec<f64>> = BTreeMap::new();
    timings.iter().for_each(|timing| by_method.entry(&timing.method).or_default().push(timing.ratio));
    println!("\n| method | runs | least | median | greatest |\n|---|---|---|---|---|");
    for (method, ratios) in by_method {
        let (runs, greatest) = (ratios.len(), ratios[ratios.len() - 1]);
        println!("| {method} | {runs} | {:.2} | {:.2} | {greatest:.2} |", ratios[0], ratios[runs / 2]);
    }
    let (typical, worst) = (timings[timings.len() / 2].ratio, &timings[timings.len() - 1]);
    assert!(worst.ratio < TOLERATED_RATIO * typical, "the model of {} is wrong for {}", worst.method, worst.case);
}
