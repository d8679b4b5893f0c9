//! The methods on machine words, against the general ones.

use super::general::General;
use super::packed::Packed;
use crate::code::brute_force::{random_codes, space};
use crate::code::{Block, Ideal, Kind};
use crate::linear::Weight;
use crate::search::meter::{MILLISECOND, Meter, SECOND};
use crate::search::tree::{Digits, Tree};

#[test]
fn packed_distances_are_those_of_the_general_methods() {
    let mut settled = 0;
    for (n, count) in [(1, 20), (3, 50), (7, 200), (15, 300), (17, 50), (21, 200), (31, 100), (45, 30), (63, 30)] {
        let space = space(2, 2, n);
        let (mut packed, general) =
            (Packed::new(&space, Weight::Lee).unwrap(), General::new(&space, Weight::Lee, false));
        let meter = &mut Meter::default();
        for code in random_codes(&space, n).take(count) {
            let own = packed.measure(&code, 0..=u128::MAX, 20 * MILLISECOND, meter);
            let expected = general.measure(&code, 0, 20 * MILLISECOND, meter);
            assert_eq!(own.is_some(), expected.is_some());
            let Some((own, expected)) = own.zip(expected) else { continue };
            assert!(own.lower <= expected.upper && expected.lower <= own.upper, "{}", code.label());
            assert!(own.lower <= packed.bound(&code.ideals().iter().map(Ideal::shape).collect::<Vec<_>>(), meter));
            settled += usize::from(own == expected && own.lower == own.upper);
        }
    }
    assert!(settled > 700, "{settled}");
}

#[test]
fn a_leaf_is_refuted_exactly_when_it_has_a_light_word() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (n, kind) in
        [(15, Kind::All), (21, Kind::All), (31, Kind::All), (21, Kind::SelfDual), (35, Kind::SelfOrthogonal)]
    {
        let space = space(2, 2, n);
        let (blocks, mut packed) = (Block::all(&space, kind), Packed::new(&space, Weight::Lee).unwrap());
        let meter = &mut Meter::default();
        for _ in 0..200 {
            let profile: Vec<usize> = blocks.iter().map(|block| rng.usize(..block.patterns.len())).collect();
            let tree = Tree::new(&space, &blocks, &profile);
            let leaf: Vec<Digits> =
                tree.levels.iter().map(|level| (0..level.digit_count).map(|_| rng.u32(..2)).collect()).collect();
            let [Some(root), Some(code)] =
                [&tree.root, &tree.code(&leaf)].map(|code| packed.measure(code, 0..=u128::MAX, SECOND, meter))
            else {
                continue;
            };
            for wanted in [code.upper, code.upper + 1].into_iter().filter(|&wanted| wanted <= root.lower) {
                packed.start_afresh();
                let is_refuted =
                    (1..=leaf.len()).any(|depth| packed.refutes(&tree, &leaf[..depth], wanted, SECOND, meter));
                assert_eq!(is_refuted, code.upper < wanted);
            }
        }
    }
}
