//! LaTeX to paste into a paper, and a BibTeX entry.

use std::fmt::Write;

use num_traits::One;

use crate::code::Code;
use crate::notation::{latex, text};
use crate::weights::Summary;

fn ring(code: &Code) -> String {
    format!(r"\mathbb{{Z}}_{{{}}}[v]/\langle v^2-{}v\rangle", code.parameters().q(), code.parameters().p())
}

/// Formulas are inline and terms one to a line, so that TeX can break them and never meets too long a line.
pub fn fragments(code: &Code, weights: Option<&Summary>) -> String {
    let (p, n, label) = (code.parameters().p(), code.space().n(), code.label());
    let ideals: Vec<String> = text::ideals(code).iter().map(|ideal| latex::ideal(ideal)).collect();
    let components: Vec<String> = ideals.iter().enumerate().map(|(j, ideal)| format!("e_{{{j}}}(x){ideal}")).collect();
    let factor = |(j, f)| format!("$f_{{{j}}}={}$", latex::from_text(&text::polynomial(f)));
    let factors: Vec<String> = code.space().factor_polynomials().enumerate().map(factor).collect();
    let mut out = format!(
        "% ringcodes {label}\n% Needs \\usepackage{{amssymb}}.\n\n% The decomposition\n\
         The cyclic code of length ${n}$ over ${}$ is\n$\\mathcal{{C}} = {}$,\n\
         where $e_j(x)$ is the idempotent of the factor $f_j$ of $x^{{{n}}}-1$:\n{}.\n",
        ring(code),
        components.join("\n  \\oplus "),
        factors.join(",\n"),
    );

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
    let code_type = latex::from_text(&text::code_type(code.parameters(), &code.code_type()));
    let _ = write!(
        out,
        "\n% A table row: length, ideals, size, type and {}distance\n\\begin{{tabular}}{{rp{{0.45\\linewidth}}lll}}\n\
         ${n}$ & ${}$ & ${p}^{{{}}}$ & ${code_type}$ & {distance} \\\\\n\\end{{tabular}}\n",
        weights.map_or(String::new(), |summary| format!("{} ", summary.weight.adjective())),
        ideals.join("$,\n  $"),
        code.size_exponent(),
    );
    out
}

pub fn citation(code: &Code, page: Option<&str>) -> String {
    let label = code.label();
    let key =
        format!("{}-{}", label.split('-').next().unwrap_or_default(), label.rsplit('-').next().unwrap_or_default());
    // These three characters would end the field or start a command; encoded, they mean the same to a browser.
    let encoded = |page: &str| page.replace('{', "%7B").replace('}', "%7D").replace('\\', "%5C");
    let link = page.map_or(String::new(), |page| format!("  url          = {{{}#{label}}},\n", encoded(page)));
    format!(
        "@misc{{ringcodes-{key},\n  key          = {{ringcodes}},\n  \
         title        = {{A cyclic code of length {} over {{${}$}}}},\n  \
         howpublished = {{ringcodes {}, code \\texttt{{{label}}}}},\n{link}}}\n",
        code.space().n(),
        ring(code),
        env!("CARGO_PKG_VERSION"),
    )
}
