//! The formulas against the definitions, on rings small enough to list.

use std::collections::BTreeSet;

use super::brute_force::{all_codes, ideal_span, random_codes, space, span, words};
use super::*;

const TINY: [(u64, u64, u64); 8] =
    [(2, 1, 3), (2, 2, 1), (2, 2, 3), (2, 5, 1), (3, 1, 2), (3, 2, 2), (3, 3, 1), (5, 2, 1)];

fn whole(space: &Space) -> BTreeSet<Word> {
    ideal_span(space.parameters(), &[Element::constant(1, 0)])
}

/// The inner product over R of two words given by their Gray images.
fn is_orthogonal(parameters: Parameters, x: &[u32], y: &[u32]) -> bool {
    let zq = parameters.zq();
    let products = x
        .chunks(2)
        .zip(y.chunks(2))
        .map(|(x, y)| Element::from_image(zq, x).mul(parameters, &Element::from_image(zq, y)));
    products.fold(Element::default(), |sum, product| sum.add(zq, &product)).is_zero()
}

#[test]
fn the_codes_are_all_the_ideals_found_by_brute_force() {
    for (p, s, n) in TINY {
        let space = space(p, s, n);
        let (parameters, zq) = (space.parameters(), space.zq());
        // Every ideal is a sum of two principal ones.
        let mut principal = std::collections::BTreeMap::new();
        for word in whole(&space) {
            let generator = Element::from_image(zq, &word);
            let code = Code::generated_by(&space, std::slice::from_ref(&generator));
            assert_eq!(code.rejecting_factor(&generator), None);
            principal.insert(code.ideals().to_vec(), generator);
        }
        let mut found = BTreeSet::new();
        for (i, g) in principal.values().enumerate() {
            for h in principal.values().skip(i).step_by(if n > 1 { 3 } else { 1 }) {
                let pair = [g.clone(), h.clone()];
                let span = ideal_span(parameters, &pair);
                assert_eq!(span, words(&Code::generated_by(&space, &pair)));
                found.insert(span);
            }
        }
        let listed: BTreeSet<_> = all_codes(&space, Kind::All).iter().map(words).collect();
        assert_eq!(space.code_count(), listed.len().into());
        assert!(if n > 1 { found.is_subset(&listed) } else { found == listed }, "{p} {s} {n}");
    }
}

#[test]
fn sizes_duals_flags_and_matrices_match_their_definitions() {
    for (p, s, n) in TINY {
        let space = space(p, s, n);
        let (parameters, zq, everything) = (space.parameters(), space.zq(), whole(&space));
        for code in all_codes(&space, Kind::All) {
            let own = words(&code);
            let rows: Vec<Word> = code.generator_matrix().into_iter().map(|row| row.entries).collect();
            let select = |keep: &dyn Fn(&Word) -> bool| -> BTreeSet<Word> {
                everything.iter().filter(|word| keep(word)).cloned().collect()
            };
            assert_eq!(own.len() as u64, p.pow(code.size_exponent() as u32));
            assert_eq!(own, span(zq, 2 * space.n(), rows.clone()));
            assert_eq!(own, select(&|word| code.rejecting_factor(&Element::from_image(zq, word)).is_none()));

            let dual = select(&|word| rows.iter().all(|row| is_orthogonal(parameters, word, row)));
            assert_eq!(dual, words(&code.dual()));
            assert_eq!(code.is_self_dual(), own == dual);
            assert_eq!(code.is_self_orthogonal(), own.is_subset(&dual));
            assert_eq!(code.is_lcd(), own.intersection(&dual).count() == 1);

            let checks = code.parity_check_matrix().into_iter().map(|row| row.entries);
            assert_eq!(span(zq, 2 * space.n(), checks), select(&|word| rows.iter().all(|row| zq.dot(word, row) == 0)));
        }
    }
}

#[test]
fn matrices_of_larger_codes_are_in_standard_form() {
    for (p, s, n) in [(2, 2, 15), (2, 5, 21), (3, 4, 13), (7, 3, 16), (2, 1, 9), (65521, 2, 12)] {
        let space = space(p, s, n);
        let zq = space.zq();
        for code in random_codes(&space, 1).take(30) {
            let (rows, checks) = (code.generator_matrix(), code.parity_check_matrix());
            let counts: Vec<usize> =
                (0..zq.s()).map(|i| rows.iter().filter(|row| row.valuation == i).count()).collect();
            assert_eq!(counts, code.code_type());
            for row in &rows {
                assert_eq!(code.rejecting_factor(&Element::from_image(zq, &row.entries)), None);
                assert_eq!(crate::algebra::poly::valuation(zq, &row.entries), row.valuation);
                assert_eq!(row.entries[row.pivot], zq.power_of_p(row.valuation));
                let mut later = rows.iter().filter(|other| other.valuation >= row.valuation && *other != row);
                assert!(later.all(|other| other.entries[row.pivot] == 0));
                assert!(checks.iter().all(|check| zq.dot(&check.entries, &row.entries) == 0));
            }
            assert_eq!(Code::generated_by(&space, &code.generators()), code);
        }
    }
}

#[test]
fn each_family_lists_exactly_the_codes_of_its_kind() {
    for (p, s, n) in
        [(2, 2, 7), (2, 3, 7), (2, 4, 5), (2, 2, 9), (3, 2, 4), (3, 4, 2), (5, 2, 4), (7, 4, 3), (2, 1, 7), (2, 5, 3)]
    {
        let space = space(p, s, n);
        let all = all_codes(&space, Kind::All);
        let tests = [
            (Kind::SelfDual, Code::is_self_dual as fn(&Code) -> bool),
            (Kind::SelfOrthogonal, Code::is_self_orthogonal),
            (Kind::Lcd, Code::is_lcd),
        ];
        for (kind, test) in tests {
            let mut listed: Vec<_> = all_codes(&space, kind).iter().map(|code| code.ideals().to_vec()).collect();
            let mut wanted: Vec<_> = all.iter().filter(|code| test(code)).map(|code| code.ideals().to_vec()).collect();
            listed.sort();
            wanted.sort();
            assert_eq!(listed, wanted, "{kind:?} in {p} {s} {n}");
        }
    }
}

#[test]
fn samples_from_huge_spaces_are_of_their_kind() {
    let mut rng = fastrand::Rng::with_seed(5);
    for (p, s, n) in [(2, 2, 255), (2, 6, 101), (3, 7, 80), (251, 4, 30)] {
        let space = space(p, s, n);
        assert!(Family::new(&space, Kind::SelfDual).sample(&mut rng).is_self_dual());
        assert!(Family::new(&space, Kind::SelfOrthogonal).sample(&mut rng).is_self_orthogonal());
        assert!(Family::new(&space, Kind::Lcd).sample(&mut rng).is_lcd());
    }
}

#[test]
fn making_a_code_self_dual_keeps_the_lead_and_what_is_already_right() {
    for (p, s, n) in [(2, 2, 15), (2, 4, 17), (3, 2, 20), (5, 3, 12), (3, 6, 8)] {
        let space = space(p, s, n);
        let lead = space.factors().len() - 1;
        for code in random_codes(&space, 2).take(40) {
            let made = code.made_self_dual(lead);
            assert!(made.is_self_dual());
            assert_eq!(made.made_self_dual(0), made);
            assert!(space.factors()[lead].reciprocal == lead || made.ideals()[lead] == code.ideals()[lead]);
        }
    }
}

#[test]
fn inclusion_of_shapes_matches_inclusion_of_members() {
    let space = space(3, 6, 1);
    let ideals: Vec<Ideal> = all_codes(&space, Kind::All).iter().map(|code| code.ideals()[0].clone()).collect();
    for outer in &ideals {
        for inner in &ideals {
            use lattice::{Constant, Inclusion};
            let is = |ideal: &Ideal, c| ideal.w() == if c == Constant::Zero { &[][..] } else { &[2] };
            let by_rule = outer.shape().inclusion(inner.shape()).is_some_and(|rule| match rule {
                Inclusion::Always => true,
                Inclusion::InnerW(c) => is(inner, c),
                Inclusion::OuterW(c) => is(outer, c),
                Inclusion::EqualW => inner.w() == outer.w(),
            });
            let ring = &space.factors()[0].ring;
            let by_members = inner.generators(space.zq()).iter().all(|g| outer.contains_element(ring, g));
            assert_eq!((by_rule, outer.contains(space.zq(), inner)), (by_members, by_members));
        }
    }
}

#[test]
fn multipliers_permute_the_coordinates() {
    let space = space(3, 3, 13);
    for code in random_codes(&space, 3).take(10) {
        for a in space.multipliers() {
            let moved: Vec<Element> =
                code.generators().iter().map(|g| g.map(|part| crate::algebra::poly::substitute(part, a, 13))).collect();
            assert_eq!(code.multiplied(a), Code::generated_by(&space, &moved));
        }
    }
}

#[test]
fn linearity_of_the_binary_image_matches_its_span() {
    for n in [3, 7] {
        for code in all_codes(&space(2, 2, n), Kind::All).iter().filter(|code| code.size_exponent() <= 9) {
            let bits: Vec<Word> = words(code).iter().map(|word| binary_image(word)).collect();
            let mut basis: Vec<u32> = Vec::new();
            for word in &bits {
                let packed = word.iter().fold(0, |sum, bit| sum << 1 | bit);
                basis.extend(Some(basis.iter().fold(packed, |x, b| x.min(x ^ b))).filter(|&x| x != 0));
            }
            assert_eq!(code.binary_image_is_linear(), Some(basis.len() == code.size_exponent()));
        }
    }
}
