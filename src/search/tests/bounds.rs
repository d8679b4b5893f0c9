//! The classical bounds, against every small code and against the codes that meet them.

use super::{list, small_queries};
use crate::algebra::Zq;
use crate::code::Kind;
use crate::linear::Weight;
use crate::search::Query;
use crate::search::upper_bounds;
use crate::search::upper_bounds::Ceilings;

#[test]
fn no_code_passes_a_bound() {
    for query in small_queries().filter(|query| query.kind == Kind::All) {
        let mut ceilings = Ceilings::new(&query.space().unwrap(), &query);
        for row in list(&Query { one_per_class: true, ..query }) {
            assert!(row.lower() <= ceilings.of_type(&row.code_type), "{row:?}");
        }
    }
}

#[test]
fn the_optimal_codes_of_the_books_meet_their_bounds() {
    for ((p, s), length, weight, size_exponent, name, distance) in [
        ((2, 1), 23, Weight::Hamming, 12, "sphere packing", 7),
        ((2, 1), 24, Weight::Lee, 12, "sphere packing", 8),
        ((3, 1), 11, Weight::Hamming, 6, "sphere packing", 5),
        ((2, 1), 15, Weight::Hamming, 4, "Plotkin", 8),
        ((2, 2), 8, Weight::Lee, 5, "Plotkin", 8),
        ((2, 2), 8, Weight::Lee, 8, "sphere packing", 6),
        ((7, 1), 6, Weight::Hamming, 3, "Singleton", 4),
        // The perfect Lee code {(a, 2a)} over Z₅ has 5 balls of 5 words, and every nonzero word weighs 3.
        ((5, 1), 2, Weight::Lee, 1, "Plotkin", 3),
        ((5, 1), 2, Weight::Euclidean, 1, "Plotkin", 5),
    ] {
        let bounds = upper_bounds(Zq::new(p, s), length, 1, weight, size_exponent);
        assert_eq!(bounds[0].distance, distance, "{bounds:?}");
        assert!(bounds.iter().any(|bound| (bound.name, bound.distance) == (name, distance)), "{bounds:?}");
    }
    for weight in Weight::ALL {
        assert!(upper_bounds(Zq::new(2, 2), 8, 2, weight, 0).is_empty());
        assert!(upper_bounds(Zq::new(4_294_967_291, 1), 4096, 2, weight, 4096)[0].distance > 0);
    }
}
