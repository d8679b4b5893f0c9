//! The published tables and the page's lookup, against fresh searches.

use super::finished;
use crate::code::{AnyCode, Kind, Ring};
use crate::distance::minimum_distance;
use crate::linear::Weight;
use crate::search::{Found, Policy, Query, atlas, parse_type};

/// Longer codes take too long to search again, so only their labels are checked.
const LONGEST_SEARCHED: usize = 43;
const ROWS_PER_TABLE: usize = 12;

#[test]
fn a_seeded_sample_of_the_rows_is_found_again() {
    let mut rng = fastrand::Rng::with_seed(11);
    for name in ["z4v", "z4v-long", "z4v-self-dual", "z4", "z8v", "z9v"] {
        let table = std::fs::read_to_string(format!("{}/docs/atlas/{name}.csv", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let lines: Vec<&str> = table.lines().skip(1).collect();
        for line in (0..ROWS_PER_TABLE).map(|_| lines[rng.usize(..lines.len())]) {
            let [n, size, code_type, lower, upper, proven, at_most, label] =
                line.split(',').collect::<Vec<_>>().try_into().unwrap();
            let [lower, upper, at_most] = [lower, upper, at_most].map(|number| number.parse::<u128>().unwrap());
            let any = AnyCode::from_label(label).unwrap();
            let (code, parameters) = (any.cyclic().unwrap(), any.space().unwrap().parameters());
            assert_eq!([parameters.n().to_string(), code.size_exponent().to_string()], [n, size], "{line}");
            assert_eq!(parse_type(parameters, code_type), Ok(code.code_type()), "{line}");
            assert_eq!(proven == "true", lower == at_most, "{line}");
            let bounds = minimum_distance(&code.linear(), Weight::Lee, 0, 0.2).0.unwrap();
            assert!(bounds.lower <= upper && lower <= bounds.upper, "{line}");

            let kind = if name.ends_with("self-dual") { Kind::SelfDual } else { Kind::All };
            assert!(kind == Kind::All || code.is_self_dual(), "{line}");
            if proven == "true" && parameters.n() <= LONGEST_SEARCHED {
                let code_type = Some(code.code_type());
                let query = Query { ring: code.ring(), only_best: true, code_type, ..Query::new(parameters, kind) };
                assert_eq!(finished(query.planned(Policy::PROGRAM)).best()[0].minimum, Some((lower, lower)), "{line}");
            }
        }
    }
}

#[test]
fn the_lookup_has_the_best_code_of_each_size() {
    for text in ["p2s2n1.best", "p2s2n15.best", "p2s2n15.zq.best", "p2s3n3.best", "p3s2n4.best"] {
        let search = finished(Query::from_text(text).unwrap().planned(Policy::PROGRAM));
        let (rows, parameters, ring) = (search.best(), search.parameters(), search.query().ring);
        for size in 1..=rows.last().unwrap().size_exponent {
            let best = rows.iter().filter(|row| row.size_exponent == size).map(Found::lower).max();
            let entry = atlas::best_of_size(parameters, ring, Weight::Lee, size);
            assert_eq!(entry.as_ref().map(|entry| (entry.distance, entry.proven)), best.map(|best| (best, true)));
            for entry in entry.iter() {
                let code = AnyCode::from_label(&entry.label).unwrap();
                assert_eq!((code.size_exponent(), code.cyclic().unwrap().ring()), (size, ring));
            }
        }
        assert_eq!(atlas::best_of_size(parameters, Ring::Paper, Weight::Euclidean, 1), None);
    }
}
