use std::collections::BTreeSet;

use super::*;
use crate::code::brute_force::{all_codes, random_codes, space, span, words};
use crate::code::{Embedding, Kind, RandomWords, Word, binary_image};
use crate::notation::{latex, text};

/// A word for the codes of a space, as a polynomial.
fn read_word(space: &Space, text: &str) -> Result<Element, Error> {
    Ok(space.alphabet().polynomial(&read_word_of(&Code::generated_by(space, &[]).into(), text)?))
}

fn coordinates(space: &Space, word: &Element) -> Vec<String> {
    text::symbols(space.alphabet(), &space.alphabet().image_of_polynomial(word, space.n()))
}

#[test]
fn every_spelling_of_an_ideal_gives_the_same_one() {
    let space = space(2, 2, 15);
    let clean = read_ideal(&space, 3, "v+2x^3+2x").unwrap();
    assert_eq!(clean.w(), [0, 1, 0, 1]);
    for spelling in [
        "2*x^3 + 2*x + v",
        "2*x**3+2*x+v",
        "2x³+2x+v",
        r"2\,{x}^{3}+2\,x+v",
        r"2\cdot x^{3}+2 \times x+v",
        "2·x³ + 2⋅x + v",
        r"$\langle 2x^3 + 2x + v\rangle $",
        r"\left\langle v+2x^3+2x \right\rangle",
        r"\(v+2x^3+2x\)",
        "⟨v+2x^3+2x⟩",
        "〈v+2x^3+2x〉",
        "<v+2x^3+2x>",
        "(v+2x^3+2x)",
        "[[v+2x^3+2x]]",
        r"\{v+2x^3+2x\}",
        "v+2x(x+1)(x+1)",
        "v+2x(x+1)^2",
        "v+[x^3+x]2",
        "v+p(x^3+x)",
        "V+PX^3+2X",
        "v−2x^3–2x",
        "ｖ＋２ｘ＾３＋２ｘ",
        "𝑣+2𝑥³+2𝑥",
        "v+2x^-12+2x^16",
        "v+2x⁻¹²+2x^(-14)",
        "v+2x^{n+3}+p^{s-1}x^(2^4)",
        "5v+6x^3-10x",
        "-v+2x^3+2x",
        "v+2x^15000000000000000000003+2x",
        "0, v+2x^3+2x, 2v, x(v+2x^3+2x)",
        "（v+2x^3+2x，0）",
        "\u{feff}v\u{a0}+\u{2009}2 x ^ 3\t+\u{200b}2x\r\n",
        "v+2x^3+2x,",
        "v+2x^3+2x;",
        "v+2x^3+\n2x",
        "v+2x^3\r\n+2x",
        "v+2*$.1^3+2*$.1",
        "v+2(3x)^-12+(-x)^-14*2",
        "v^2+3v+2x^3+2x",
        "v+2x^3\\\\\n&+2x",
        "$v+2x^3+2x$.",
        "Ideal (vbar + 2*xbar^3 + 2*xbar)",
        "ideal<R | v+2*x^3+2*x, 0>",
    ] {
        assert_eq!(read_ideal(&space, 3, spelling).as_ref(), Ok(&clean), "{spelling}");
    }
}

#[test]
fn every_way_of_separating_ideals_gives_the_same_code() {
    let space = space(2, 2, 7);
    let clean = read_ideals(&space, "2; 2, v; 2v").unwrap();
    for spelling in [
        "2;2,v;2v;",
        "2\n2,v\n2v\n",
        "\r\n2\r\n\r\n2, v\r\n-2v\r\n",
        "2;\n2,v;\n2v;\n",
        "2；2，v；2v",
        "<2>, <2,v>, <2v>",
        "⟨2⟩,\n⟨2,v⟩,\n⟨2v⟩",
        "[[2], [2, v], [2v]]",
        "(⟨2⟩; ⟨2,v⟩; ⟨2v⟩)",
        "2,; 2,v,; 2v",
        "2\t2, v\t2v\r\n",
        "2\t;\t2,\tv;\t2\tv",
        "⟨2⟩ ⟨2, v⟩ ⟨2v⟩",
        r"$\langle 2\rangle$ & $\langle 2,v\rangle$ & $\langle 2v\rangle$ \\",
    ] {
        assert_eq!(read_ideals(&space, spelling).as_ref(), Ok(&clean), "{spelling}");
    }
}

#[test]
fn a_fault_is_named_and_pointed_at() {
    let space = space(2, 2, 7);
    for (text, cause, line, column) in [
        ("2; v+2y; 1", "“y”", 1, 7),
        ("2\r\nv\r\n1+é", "“é”", 3, 3),
        ("2; v+; 1", "term is missing", 1, 6),
        ("2;; 1", "term is missing", 1, 3),
        ("2; v; 1+", "ends where", 1, 9),
        ("2; (v; 1", "never closed", 1, 4),
        ("2; (v]; 1", "needs “)”", 1, 6),
        ("2; v); 1", "closes no bracket", 1, 5),
        ("2; 2x3; 1", "sign is missing", 1, 6),
        ("2; x²3; 1", "sign is missing", 1, 6),
        ("2; x^v; 1", "whole number", 1, 6),
        ("2; x^2^3; 1", "needs brackets", 1, 7),
        ("2; 2^-1; 1", "invertible", 1, 7),
        ("2; 1/x; 1", "division", 1, 5),
        ("2; 1.5; 1", "whole", 1, 5),
        ("<2> v; 1; 1", "separator missing", 1, 3),
        ("2; ((x-1)\n(x+1)); 1", "could go on", 2, 1),
        (r"2; \frac12; 1", r"\frac", 1, 4),
        ("2; x^(9^9^9); 1", "needs “)”", 1, 10),
        ("2; x^(9^99999); 1", "digits", 1, 14),
    ] {
        let error = read_ideals(&space, text).unwrap_err();
        assert!(error.message().contains(cause), "{text}: {error}");
        assert_eq!(error.place().map(|place| (place.line, place.column)), Some((line, column)), "{text}: {error}");
    }
    assert!(read_ideals(&space, "2; v").unwrap_err().message().contains("3 factors, but the text gives 2 ideals"));
    for (doubtful, cause) in [("x^3\n-1", "comma"), ("((x-1)\n(x+1))", "comma"), ("x-1\tx^3+1", "tab")] {
        assert!(read_generators(&space, Form::Ring, doubtful).unwrap_err().message().contains(cause), "{doubtful}");
    }
    assert!(read_generators(&space, Form::Ring, " ").unwrap_err().message().contains("nothing to read"));
}

#[test]
fn the_limits_refuse_and_what_is_inside_them_works() {
    let space = space(2, 31, 2047);
    let refusal = |text: String| read_generators(&space, Form::Ring, &text).unwrap_err().message().to_owned();
    assert!(refusal("(".repeat(65) + "x" + &")".repeat(65)).contains("nest"));
    assert!(refusal("1".repeat(1001)).contains("1000 digits"));
    assert!(refusal("1+".repeat(100_001)).contains("too long"));
    assert!(refusal("x^2000,".repeat(20_000)).contains("too much arithmetic"));
    assert!(refusal(format!("(x+v+1)^{}", "9".repeat(1000))).contains("too much arithmetic"));
    assert!(read_generators(&space, Form::Ring, &("-".repeat(100_000) + "x")).is_ok());
    // x + 1 is a unit except at x − 1, where it is 2.
    let power = read_generators(&space, Form::Ring, "(x+1)^99999999999").unwrap();
    assert_eq!(power, read_generators(&space, Form::Ring, "x-1").unwrap());
}

#[test]
fn printing_then_parsing_gives_the_same_code() {
    for (p, s, n, codes) in [
        (2, 1, 7, 20),
        (2, 2, 1, 20),
        (2, 2, 21, 40),
        (2, 7, 15, 40),
        (3, 4, 8, 40),
        (65521, 2, 9, 10),
        (2, 31, 2047, 1),
    ] {
        let space = space(p, s, n);
        for code in random_codes(&space, 1).take(codes) {
            let ideals = text::ideals(&code);
            let as_latex: Vec<String> = ideals.iter().map(|ideal| latex::ideal(ideal)).collect();
            for printed in [ideals.join("; "), text::with_scripts(&ideals.join("\n")), as_latex.join(", ")] {
                assert_eq!(read_ideals(&space, &printed).as_ref(), Ok(&code));
            }
            for form in Form::ALL.into_iter().filter(|form| form.check(space.parameters()).is_ok()) {
                assert_eq!(
                    read_generators(&space, form, &form.generators(&code).join(", ")).as_ref(),
                    Ok(&code),
                    "{form:?}"
                );
            }
        }
    }
}

#[test]
fn a_word_reads_the_same_in_every_view() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (p, s, n) in [(2, 2, 7), (3, 2, 4), (5, 2, 3), (2, 2, 1)] {
        let space = space(p, s, n);
        let join = |word: &[u32], by: &str| word.iter().map(u32::to_string).collect::<Vec<_>>().join(by);
        for code in random_codes(&space, 2).take(20) {
            let word = RandomWords::new(&code).draw(&mut rng);
            let image = Embedding::Gray.word(space.parameters(), &word);
            let mut views = vec![text::element_in(&word, 'v'), format!("({})", coordinates(&space, &word).join(", "))];
            views.extend([" ", "\t"].map(|gap| coordinates(&space, &word).join(gap)));
            views.extend([join(&image, " "), format!("[{}]", join(&image, ", "))]);
            views.extend(
                (space.zq().q() == 4)
                    .then(|| [join(&image, ""), join(&binary_image(&image), "")])
                    .into_iter()
                    .flatten(),
            );
            views.iter().for_each(|view| assert_eq!(read_word(&space, view).as_ref(), Ok(&word), "{view}"));
        }
    }
    for (spaced, plain) in [("2 -1 -v", "2, 3, 3v"), ("v + 2 0 2 - v", "v+2, 0, 2+3v"), ("2 x + v", "v, 2, 0")] {
        assert_eq!(read_word(&space(2, 2, 3), spaced).unwrap(), read_word(&space(2, 2, 3), plain).unwrap());
    }
    assert!(read_word(&space(2, 2, 7), "1 2 3").unwrap_err().message().contains("3 entries"));
}

#[test]
fn any_jumble_is_refused_or_read_as_a_word_that_prints_back() {
    let pieces: Vec<&str> = "0|1|2|v|x|-|−|+|,| | |\t|\n|\r\n|(|)|⟨|⟩|&|²|⁻|^|.|\u{feff}|\\,|xbar".split('|').collect();
    let (space, mut rng, mut accepted) = (space(2, 2, 3), fastrand::Rng::with_seed(4), 0);
    for _ in 0..50_000 {
        let jumble: String = (0..rng.usize(..9)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        if let Ok(word) = read_word(&space, &jumble) {
            assert_eq!(read_word(&space, &coordinates(&space, &word).join(", ")), Ok(word), "{jumble:?}");
            accepted += 1;
        }
    }
    assert!(accepted > 1000);
}

#[test]
fn image_generators_span_the_cyclic_code_of_twice_the_length() {
    let mut rng = fastrand::Rng::with_seed(2);
    for (s, n) in [(2, 3), (3, 1), (1, 5)] {
        let (space, length) = (space(2, s, n), 2 * n as usize);
        for _ in 0..30 {
            let g: Vec<u32> = (0..length).map(|_| rng.u32(..space.zq().q())).collect();
            let code =
                read_generators(&space, Form::Image, &format!("[[0, {}]]", text::polynomial_in(&g, 'x', "*"))).unwrap();
            let shifts = (0..length).map(|i| (0..length).map(|j| g[(j + length - i) % length]).collect());
            let reordered =
                words(&code).into_iter().map(|word| (0..length).map(|j| word[2 * (j % space.n()) + j % 2]).collect());
            assert_eq!(span(space.zq(), length, shifts), reordered.collect());
        }
    }
}

#[test]
fn codes_over_z4_plus_uz4_match_their_definitions() {
    // Words over Γ as (a₀, b₀, a₁, b₁, …) for aᵢ + bᵢu.
    let times = |x: &[u32], c: [u32; 2]| [(x[0] * c[0] + x[1] * c[1]) % 4, (x[0] * c[1] + x[1] * c[0]) % 4];
    let space = space(2, 2, 3);
    let mut rng = fastrand::Rng::with_seed(3);
    for (form, constant) in [(Form::UCyclic, [1, 0]), (Form::UConstacyclic, [1, 2])] {
        let over_gamma = |code: &Code| -> BTreeSet<Word> {
            let convert = |(i, pair): (usize, &[u32])| {
                times(&[(pair[0] + 2 * pair[1]) % 4, pair[1]], if i % 2 == 1 { constant } else { [1, 0] })
            };
            words(code).iter().map(|word| word.chunks(2).enumerate().flat_map(convert).collect()).collect()
        };
        let shift = |word: &Word| -> Word { [&times(&word[4..], constant), &word[..4]].concat() };
        let times_u = |word: &Word| -> Word { word.chunks(2).flat_map(|pair| times(pair, [0, 1])).collect() };
        for code in all_codes(&space, Kind::All) {
            let words = over_gamma(&code);
            assert!(words.iter().all(|word| words.contains(&shift(word)) && words.contains(&times_u(word))));
        }
        for _ in 0..60 {
            let g: Word = (0..6).map(|_| rng.u32(..4)).collect();
            let typed = format!("{}+{}u + ({}+{}u)x + ({}+{}u)x^2", g[0], g[1], g[2], g[3], g[4], g[5]);
            let multiples =
                [g.clone(), shift(&g), shift(&shift(&g))].into_iter().flat_map(|word| [times_u(&word), word]);
            assert_eq!(over_gamma(&read_generators(&space, form, &typed).unwrap()), span(space.zq(), 6, multiples));
        }
    }
}
