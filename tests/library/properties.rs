//! Seeded property tests of the parser and the label decoder.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use ringcodes::{Code, Space};

use crate::space;

fn spaces() -> impl Strategy<Value = Space> {
    let all = [(2, 1, 7), (2, 2, 1), (2, 2, 15), (2, 5, 9), (2, 31, 5), (3, 2, 8), (3, 4, 13), (65521, 2, 7)];
    select(all.map(|(p, s, n)| space(p, s, n)).to_vec())
}

/// Any code, from ideals of the form ⟨p^k(c + v), p^l⟩ with a c that need not be reduced.
fn codes() -> impl Strategy<Value = Code> {
    spaces().prop_flat_map(|space| {
        let s = space.parameters().s();
        let ideal =
            (0..=s, 0..=s, any::<bool>(), 1..=s, any::<[u16; 3]>()).prop_map(|(k, l, shifted, i, [a, b, c])| {
                format!("p^{k}(v-{}p+p^{i}({a}+{b}x+{c}x^3)), p^{l}", u8::from(shifted))
            });
        let ideals = prop::collection::vec(ideal, space.factor_polynomials().len());
        ideals.prop_map(move |ideals| Code::from_ideals(&space, &ideals.join(";")).unwrap())
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_label_is_safe_to_share_and_opens_its_code(code in codes()) {
        let label = code.label();
        prop_assert!(label.chars().all(|c| c.is_ascii_alphanumeric() || c == '-') && !label.ends_with('-'));
        prop_assert_eq!(Code::from_label(&label), Ok(code));
    }

    #[test]
    fn no_cut_off_label_opens(code in codes()) {
        let label = code.label();
        for end in 0..label.len() {
            prop_assert!(Code::from_label(&label[..end]).is_err(), "{}", &label[..end]);
        }
    }

    #[test]
    fn no_label_with_one_wrong_character_opens(code in codes(), place: Index, character in "[0-9a-zA-Z-]") {
        let (label, mut altered) = (code.label(), code.label());
        let place = place.index(label.len());
        altered.replace_range(place..=place, &character);
        prop_assert_eq!(Code::from_label(&altered).is_ok(), altered == label);
    }

    #[test]
    fn any_text_is_read_or_refused_with_a_short_printable_message(
        space in spaces(),
        text in r"([xvp0-9+*^(),;<>\[\]{}²⁻ \n$-]|\\langle|\\cdot|\\|.){0,24}",
    ) {
        for result in [Code::from_ideals(&space, &text), Code::from_generators(&space, &text), Code::from_label(&text)] {
            match result {
                Ok(code) => prop_assert_eq!(Code::from_label(&code.label()), Ok(code)),
                Err(error) => prop_assert!(error.to_string().len() < 600 && !error.to_string().contains(char::is_control)),
            }
        }
    }
}
