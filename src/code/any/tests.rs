//! Every kind of code against its definition, on spaces small enough to list.

use std::collections::BTreeSet;

use super::samples::{random_codes, random_generators, rings};
use super::*;
use crate::code::{Element, GrayMap, Kind, Ring, Shape, Symbol, binary_image, brute_force, carlet_image};
use crate::linear::Weight;
use crate::linear::brute_force::{random_rows, span};

fn words(code: &AnyCode) -> BTreeSet<Word> {
    span(code.zq(), code.length(), code.linear().words())
}

#[test]
fn generators_span_their_multiples_term_by_term() {
    let mut rng = fastrand::Rng::with_seed(1);
    for generators in rings().flat_map(|zq| [zq; 40]).map(|zq| random_generators(zq, 12, &mut rng)) {
        let Generators { zq, n, pairs, shift, ref words } = generators;
        let alphabet = Alphabet { zq, pairs };
        let multiple = |block: &Element, scalar: Symbol, power: usize| {
            let mut symbols = vec![(0, 0); n];
            for i in 0..block.length() {
                let term = alphabet.mul(scalar, block.coefficient(i));
                let (a, b) = (0..(i + power) / n).fold(term, |term, _| alphabet.mul(shift, term));
                let sum = &mut symbols[(i + power) % n];
                *sum = (zq.add(sum.0, a), zq.add(sum.1, b));
            }
            alphabet.image(symbols)
        };
        let monomials = || (0..n).flat_map(|power| [((1, 0), power), ((0, 1), power)]);
        let rows = words.iter().flat_map(|word| {
            monomials().map(|(scalar, power)| word.iter().flat_map(|block| multiple(block, scalar, power)).collect())
        });
        let code = AnyCode::from_generators(&generators).unwrap();
        let expected = LinearCode::from_rows(zq, code.length(), rows.collect());
        assert_eq!(code.linear().canonical_rows(), expected.rows(), "{generators:?}");
        assert!(code.layout().n >= n || code.extension_of().is_some(), "the shift of {generators:?} is found again");
    }
}

#[test]
fn the_shift_is_the_first_unit_that_keeps_the_code() {
    for code in rings().filter(|zq| zq.q() < 10).flat_map(|zq| random_codes(zq, 8, 2).take(120)) {
        let (alphabet, layout, q) = (code.alphabet(), code.layout(), code.zq().q());
        let rest = (0..if code.pairs().is_some() { q } else { 1 }).flat_map(|d| (0..q).map(move |c| (c, d)));
        let first = [(1, 0), (q - 1, 0)].into_iter().chain(rest).filter(|&unit| alphabet.is_unit(unit)).find(|&unit| {
            code.linear().words().into_iter().all(|mut word| {
                layout.shift_right(alphabet, alphabet.multiplication(unit), &mut word);
                code.linear().contains(&word)
            })
        });
        assert_eq!(first, Some(layout.shift), "{code:?}");
    }
}

#[test]
fn duals_hulls_and_flags_match_their_definitions() {
    for (p, s, longest) in [(2, 1, 8), (2, 2, 4), (3, 1, 5), (2, 3, 2), (3, 2, 2)] {
        let zq = Zq::new(p, s);
        for code in random_codes(zq, longest, 3).take(40) {
            let (alphabet, own, rows) = (code.alphabet(), words(&code), code.linear().words());
            let everything =
                span(zq, code.length(), LinearCode::from_rows(zq, code.length(), Vec::new()).dual().words());
            let is_orthogonal = |word: &Word| rows.iter().all(|row| alphabet.inner_product(word, row) == (0, 0));
            let dual: BTreeSet<Word> = everything.into_iter().filter(is_orthogonal).collect();
            assert_eq!(words(&code.dual()), dual, "{code:?}");
            assert_eq!(words(&code.hull()), &own & &dual, "{code:?}");
            let flags = [code.is_self_dual(), code.is_self_orthogonal(), code.is_lcd()];
            assert_eq!(flags, [own == dual, own.is_subset(&dual), (&own & &dual).len() == 1], "{code:?}");
        }
    }
}

#[test]
fn what_is_known_without_a_matrix_matches_the_matrix() {
    for code in rings().flat_map(|zq| random_codes(zq, 14, 4).take(60)) {
        let (alphabet, linear, dual) = (code.alphabet(), code.linear(), code.dual());
        assert_eq!((linear.length(), linear.symbol_length()), (code.length(), code.symbol_length()));
        assert_eq!((linear.code_type(), dual.code_type()), (code.code_type(), code.dual_type()));
        assert_eq!(dual.dual().linear().canonical_rows(), linear.canonical_rows(), "{code:?}");
        assert_eq!(dual.dual().alphabet(), alphabet);
        let sum = LinearCode::from_rows(code.zq(), code.length(), [linear.words(), dual.linear().words()].concat());
        assert_eq!(code.hull_size_exponent(), sum.dual().size_exponent(), "{code:?}");
        let shifted = linear.shift().map(|shift| linear.rows().iter().map(|row| shift.apply(code.zq(), &row.entries)));
        assert!(shifted.into_iter().flatten().all(|word| linear.contains(&word)), "{code:?}");
        match code.why_not_self_dual() {
            None => assert!(code.is_self_dual()),
            Some(NotSelfDual { words: None, .. }) => assert!(code.is_self_orthogonal() && !code.is_self_dual()),
            Some(NotSelfDual { words: Some(words), product, .. }) => {
                assert!(words.iter().all(|word| linear.contains(word)) && product != (0, 0), "{code:?}");
            }
        }
    }
}

#[test]
fn the_hull_of_a_matrix_of_several_panels_has_the_size_of_the_intersection() {
    let mut rng = fastrand::Rng::with_seed(7);
    for zq in [Zq::new(2, 2), Zq::new(3, 2), Zq::new(7, 2)] {
        let code = AnyCode::from_rows(zq, 150, random_rows(zq, 150, 70, &mut rng)).unwrap();
        assert_eq!(code.hull_size_exponent(), code.hull().size_exponent());
    }
}

#[test]
fn spans_labels_and_recipes_give_the_same_code_again() {
    let mut rng = fastrand::Rng::with_seed(5);
    for code in rings().flat_map(|zq| random_codes(zq, 14, 5).take(60)) {
        let label = code.label().unwrap();
        assert_eq!(AnyCode::from_label(&label).as_ref(), Ok(&code), "{label}");
        assert_eq!(code.recipe().build(None), code, "{label}");
        assert_eq!(code.dual_label(), code.dual().label());

        let mut rows = code.linear().words();
        for i in 1..rows.len() {
            let other = rows[rng.usize(..i)].clone();
            code.zq().add_multiple(&mut rows[i], rng.u32(..code.zq().q()), &other);
        }
        rng.shuffle(&mut rows);
        let again = AnyCode::spanned_by(code.alphabet(), code.length(), rows);
        // A code that every permutation keeps can be both cyclic and extended cyclic.
        assert!(again == code || (code.extension_of().is_some() && again.cyclic().is_some()), "{label}");
    }
}

#[test]
fn binary_ranks_and_kernels_match_their_definitions() {
    let (zq, field) = (Zq::new(2, 2), Zq::new(2, 1));
    let codes = random_codes(zq, 9, 6).filter(|code| code.size_exponent() <= 7 && code.code_type()[0] >= 2).take(50);
    let mut rng = fastrand::Rng::with_seed(6);
    let matrices = (0..40).map(|_| AnyCode::from_rows(zq, 7, random_rows(zq, 7, 3, &mut rng)).unwrap());
    let mut nonlinear = 0;
    for code in codes.chain(matrices) {
        let image: BTreeSet<Word> = words(&code).iter().map(|word| binary_image(word)).collect();
        let sum = |left: &Word, right: &Word| -> Word { left.iter().zip(right).map(|(x, y)| x ^ y).collect() };
        let kernel = image.iter().filter(|left| image.iter().all(|right| image.contains(&sum(left, right)))).count();
        let rank = LinearCode::from_rows(field, 2 * code.length(), image.iter().cloned().collect()).size_exponent();
        assert_eq!(code.binary_image(), Some(BinaryImage { rank, kernel: kernel.ilog2() as usize }), "{code:?}");
        nonlinear += usize::from(rank > code.size_exponent());
    }
    assert!(nonlinear > 10, "{nonlinear}");
}

#[test]
fn ranks_kernels_and_hulls_from_the_ideals_match_those_from_the_matrix() {
    for (n, ring) in [1, 7, 15, 21, 35].into_iter().flat_map(|n| [(n, Ring::Paper), (n, Ring::Zq)]) {
        let space = brute_force::space(2, 2, n);
        for code in brute_force::random_codes(&space, n).take(12) {
            let chain = code.ideals().iter().map(|ideal| Shape::principal(ideal.shape().k).into()).collect();
            let code = if ring == Ring::Zq { Code::new(&space.with_ring(ring), chain) } else { code };
            for code in [code.extended(), code.into()] {
                assert_eq!(code.binary_image(), Some(binary::by_matrix(code.linear())), "{:?}", code.label());
                assert_eq!(code.hull_size_exponent(), code.linear().hull().size_exponent(), "{:?}", code.label());
            }
        }
    }
}

#[test]
fn a_self_dual_code_is_of_type_ii_when_2q_divides_every_euclidean_weight() {
    let mut seen = BTreeSet::new();
    for (s, n) in [(1, 3), (1, 7), (2, 1), (2, 3), (2, 7), (3, 1), (3, 3)] {
        let space = brute_force::space(2, s, n);
        let zq = space.zq();
        let all = [Ring::Paper, Ring::Zq].map(|ring| brute_force::all_codes(&space.with_ring(ring), Kind::All));
        let codes = all.iter().flatten().flat_map(|code| [code.extended(), code.clone().into()]);
        for code in codes.filter(|code| code.is_self_dual() && code.size_exponent() <= 12) {
            let is_even = words(&code)
                .iter()
                .all(|word| Weight::Euclidean.of_word(zq, word).is_multiple_of(u128::from(2 * zq.q())));
            assert_eq!(code.self_dual_type(), Some(if is_even { SelfDualType::II } else { SelfDualType::I }));
            seen.insert((s, is_even));
        }
    }
    assert!([(1, true), (1, false), (2, true), (2, false)].iter().all(|case| seen.contains(case)), "{seen:?}");
}

#[test]
fn carlets_map_carries_the_homogeneous_distance_to_the_hamming_distance() {
    for zq in [(2, 1), (2, 2), (2, 4), (3, 3), (5, 2)].map(|(p, s)| Zq::new(p, s)) {
        for (left, right) in (0..zq.q()).flat_map(|left| (0..zq.q()).map(move |right| (left, right))) {
            let [x, y] = [left, right].map(|entry| carlet_image(zq, &[entry]).unwrap());
            let distance = x.iter().zip(&y).filter(|(x, y)| x != y).count() as u128;
            assert_eq!(distance, Weight::Homogeneous.of_word(zq, &[zq.sub(left, right)]));
        }
    }
    assert_eq!(carlet_image(Zq::new(2, 2), &[0, 1, 2, 3]), Some(binary_image(&[0, 1, 2, 3])));
    assert_eq!(carlet_image(Zq::new(2, 31), &[1]), None);
}

#[test]
fn bad_generators_are_refused_with_their_cause() {
    let (zq, one) = (Zq::new(2, 2), Element::constant(1, 0));
    let good = Generators { zq, n: 4, pairs: None, shift: (3, 0), words: vec![vec![one.clone()]] };
    let singular = PairRing { gray: GrayMap([[1, 1], [1, 3]]), ..PairRing::paper(zq) };
    for (generators, cause) in [
        (Generators { shift: (2, 0), ..good.clone() }, "must be a unit"),
        (Generators { shift: (1, 1), ..good.clone() }, "must be numbers"),
        (Generators { pairs: Some(singular), ..good.clone() }, "not one-to-one"),
        (Generators { words: vec![vec![one.clone()], vec![one.clone(); 2]], ..good.clone() }, "number 2 has 2"),
        (Generators { n: 0, ..good.clone() }, "at least 1"),
        (Generators { n: usize::MAX, ..good.clone() }, "too long"),
    ] {
        assert!(AnyCode::from_generators(&generators).unwrap_err().to_string().contains(cause), "{cause}");
    }
}
