//! LaTeX to paste into a paper.

use std::fmt::Write;

use num_traits::One;

use super::NO_LABEL;
use crate::analysis::Summary;
use crate::code::{Alphabet, AnyCode, Code, PairRing};
use crate::notation::{latex, text};

/// A matrix with more rows or columns does not fit a page.
const LARGEST_MATRIX: usize = 24;

/// The code's own ring, as a formula.
pub fn ring(alphabet: Alphabet) -> String {
    let (zq, letter) = (alphabet.zq, alphabet.letter());
    let integers = format!(r"\mathbb{{Z}}_{{{}}}", zq.q());
    let Some(PairRing { relation, .. }) = alphabet.pairs else { return integers };
    let subtracted = match (relation.a, relation.b) {
        _ if alphabet.is_dual_over_ring() => format!("-{}v", zq.p()),
        (0, 0) => String::new(),
        (a, b) => format!("-{}", text::symbol(alphabet, (b, a)).replace('+', "-")),
    };
    format!(r"{integers}[{letter}]/\langle {letter}^2{subtracted}\rangle")
}

fn ideals(code: &Code) -> Vec<String> {
    text::ideals(code).iter().map(|ideal| latex::ideal(ideal)).collect()
}

fn decomposition(code: &Code) -> String {
    let (n, ring) = (code.space().n(), ring(code.space().alphabet()));
    let component = |(j, ideal)| format!("e_{{{j}}}(x){ideal}");
    let components: Vec<String> = ideals(code).into_iter().enumerate().map(component).collect();
    let factor = |(j, f)| format!("$f_{{{j}}}={}$", latex::from_text(&text::polynomial(f)));
    let factors: Vec<String> = code.space().factor_polynomials().enumerate().map(factor).collect();
    format!(
        "% The decomposition\nThe cyclic code of length ${n}$ over ${ring}$ is\n$\\mathcal{{C}} = {}$,\n\
         where $e_j(x)$ is the idempotent of the factor $f_j$ of $x^{{{n}}}-1$:\n{}.\n",
        components.join("\n  \\oplus "),
        factors.join(",\n"),
    )
}

/// A code that lies in no space, by its generators or else by its matrix.
fn definition(code: &AnyCode) -> String {
    let (alphabet, rows, length) = (code.alphabet(), code.linear().rows(), code.layout().symbols());
    let subject = format!("% The code\nThe {} code of length ${length}$ over ${}$", text::kind(code), ring(alphabet));
    if let Some(generators) = text::generators(code) {
        let formula = |generator: &String| format!("$({})$", latex::from_text(generator).replace(" | ", "\\mid\n  "));
        let (modulus, formulas) = (latex::from_text(&text::modulus(code)), generators.iter().map(formula));
        return format!("{subject} is generated modulo ${modulus}$ by\n{}.\n", Vec::from_iter(formulas).join(",\n"));
    }
    if length.max(rows.len()) > LARGEST_MATRIX {
        return format!(
            "{subject} has ${}^{{{}}}$ words.\n% Its matrix would not fit the page.\n",
            alphabet.zq.p(),
            code.size_exponent()
        );
    }
    let zero = rows.is_empty().then(|| vec![0; code.length()]);
    let lines = rows.iter().map(|row| &row.entries).chain(&zero).map(|word| text::symbols(alphabet, word).join(" & "));
    format!(
        "{subject} is spanned by the rows of\n\\[\\left(\\begin{{array}}{{*{{{length}}}{{c}}}}\n{}\n\\end{{array}}\\right).\\]\n",
        Vec::from_iter(lines).join(" \\\\\n")
    )
}

/// Formulas are inline and terms one to a line, so that TeX can break them and never meets too long a line.
pub fn fragments(code: &AnyCode, weights: Option<&Summary>) -> String {
    let (p, n, label) = (code.zq().p(), code.layout().symbols(), code.label().unwrap_or_else(|| NO_LABEL.into()));
    let mut out = format!("% ringcodes {label}\n% Needs \\usepackage{{amssymb}}.\n\n");
    out += &code.base().map_or_else(|| definition(code), decomposition);
    if code.extension_of().is_some() {
        out += "We extend it by one symbol, so that each word sums to zero.\n";
    }
    if let Some(map) = text::gray_map(code.alphabet()).filter(|_| code.alphabet().ring().is_none()) {
        let _ = writeln!(out, "Its Gray map is ${}$.", map.replace("->", r"\mapsto"));
    }

    let mut distance = "--".to_owned();
    if let Some(summary) = weights {
        out += "\n% The weight enumerator\n";
        if let Some(distribution) = &summary.distribution {
            let term = |(weight, count): &(u128, num_bigint::BigUint)| match weight {
                0 => count.to_string(),
                _ if count.is_one() => format!("y^{{{weight}}}"),
                _ => format!("{count}y^{{{weight}}}"),
            };
            let terms: Vec<String> = distribution.counts().iter().map(term).collect();
            let _ = writeln!(
                out,
                "Its {} weight enumerator is\n$W(y) = {}$.",
                summary.weight.adjective(),
                terms.join("\n  + ")
            );
        } else {
            out += "% It is not known exactly, so none is given.\n";
        }
        match &summary.minimum {
            Some(bounds) if bounds.is_exact() => distance = format!("${}$", bounds.upper),
            Some(bounds) => distance = format!(r"${}\le d\le {}$", bounds.lower, bounds.upper),
            None => {}
        }
    }
    let code_type = latex::from_text(&text::code_type(code.zq(), &code.code_type()));
    let _ = write!(
        out,
        "\n% A table row: length, ideals or kind, size, type and {}distance\n\\begin{{tabular}}{{rp{{0.45\\linewidth}}lll}}\n\
         ${n}$ & {} & ${p}^{{{}}}$ & ${code_type}$ & {distance} \\\\\n\\end{{tabular}}\n",
        weights.map_or(String::new(), |summary| format!("{} ", summary.weight.adjective())),
        code.base().map_or_else(|| text::kind(code).into(), |base| format!("${}$", ideals(base).join("$,\n  $"))),
        code.size_exponent(),
    );
    out
}
