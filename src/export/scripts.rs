//! Scripts that build the Z_q-code from its generator matrix and check its size.
//!
//! The size is found from a lattice index, so the check does not list words.

use std::fmt::Write;

use super::NO_LABEL;
use crate::code::{AnyCode, Word, binary_basis};
use crate::notation::text;

/// One bracketed row to a line. The zero code gets a row of zeros, since not every system takes none.
fn rows(rows: impl IntoIterator<Item = Word>, length: usize) -> String {
    let mut rows = rows.into_iter();
    let first = rows.next().unwrap_or_else(|| vec![0; length]);
    let mut text = String::new();
    for row in [first].into_iter().chain(rows) {
        text += if text.is_empty() { "  [" } else { ",\n  [" };
        for entry in row {
            let _ = write!(text, "{entry},");
        }
        text.pop();
        text.push(']');
    }
    text
}

/// What each script states of the code.
struct Facts {
    p: u32,
    q: u32,
    length: usize,
    exponent: usize,
    matrix: String,
    /// s − 1, the number of variables in Carlet's Gray map; `None` over a field, which needs no such map.
    variables: Option<u32>,
}

fn facts(code: &AnyCode) -> Facts {
    let (zq, length) = (code.zq(), code.length());
    let matrix = rows(code.linear().rows().iter().map(|row| row.entries.clone()), length);
    let variables = Some(zq.s() - 1).filter(|&variables| variables > 0);
    Facts { p: zq.p(), q: zq.q(), length, exponent: code.size_exponent(), matrix, variables }
}

fn heading(code: &AnyCode, comment: &str) -> String {
    let what = match text::gray_map(code.alphabet()) {
        Some(map) => format!("The Gray image, of length {} over Z_{}, under {map}.", code.length(), code.zq().q()),
        None => format!("The {}.", text::description(code)),
    };
    format!("{comment} ringcodes {}\n{comment} {what}\n", code.label().unwrap_or_else(|| NO_LABEL.into()))
}

const CARLET: &str = "Carlet's Gray map, for a list of integers. The image's Hamming weight is the homogeneous weight.";

pub fn gap(code: &AnyCode) -> String {
    let Facts { p, q, length, exponent, matrix, variables } = facts(code);
    let mut script = heading(code, "#")
        + &format!(
            "G := [\n{matrix}\n];;\n\
             R := Integers mod {q};;\n\
             C := LeftModuleByGenerators(R, G * One(R));;\n\
             lattice := TriangulizedIntegerMat(Concatenation(G, {q} * IdentityMat({length})));;\n\
             size := Product([1..{length}], i -> {q} / AbsInt(lattice[i][i]));;\n\
             if size <> {p}^{exponent} then Error(\"the code should have {p}^{exponent} words\"); fi;\n\
             Print(\"size \", size, \"\\n\");\n"
        );
    if let Some(m) = variables {
        let _ = write!(
            script,
            "# {CARLET}\n\
             Carlet := word -> Concatenation(List(word, r -> List([0..{p}^{m} - 1], y ->\n  \
             (QuoInt(r, {p}^{m}) + Sum([0..{m} - 1], i -> QuoInt(r, {p}^i) * QuoInt(y, {p}^i))) mod {p})));;\n"
        );
    }
    if exponent > 0 && code.binary_image_is_linear() == Some(true) {
        let _ = write!(
            script,
            "# The binary image is linear. With GUAVA: WeightDistribution(GeneratorMatCode(B, GF(2)));\n\
             B := [\n{}\n] * One(GF(2));;\n",
            rows(binary_basis(code.linear().rows()), 2 * length)
        );
    }
    script
}

pub fn sage(code: &AnyCode) -> String {
    let Facts { p, q, length, exponent, matrix, variables } = facts(code);
    let carlet = variables.map_or(String::new(), |m| {
        format!(
            "\n# {CARLET}\ndef carlet(word):\n    \
             return [(int(r) // {p}**{m} + sum(int(r) // {p}**i * (y // {p}**i) for i in range({m}))) % {p}\n            \
             for r in word for y in range({p}**{m})]\n\n"
        )
    });
    heading(code, "#")
        + &format!(
            "from sage.all import ZZ, Integers, matrix\n\n\
             G = matrix(Integers({q}), [\n{matrix}\n])\n\
             zero = (ZZ**{length}).scale({q})\n\
             C = (G.lift().row_module() + zero) / zero\n\
             assert C.cardinality() == {p}**{exponent}\n\
             print(\"size\", C.cardinality())\n{carlet}"
        )
}

pub fn magma(code: &AnyCode) -> String {
    let Facts { p, q, length, exponent, matrix, variables } = facts(code);
    let more = match variables {
        _ if q == 4 => "LeeWeightDistribution(C);\n".into(),
        Some(m) => format!(
            "// {CARLET}\nCarlet := func<word | [(r div {p}^{m} + &+[(r div {p}^i) * (y div {p}^i) : i in [0..{m} - 1]]) \
             mod {p}\n  : y in [0..{p}^{m} - 1], r in word]>;\n"
        ),
        None => String::new(),
    };
    heading(code, "//")
        + &format!("C := LinearCode<Integers({q}), {length} |\n{matrix}\n>;\nassert #C eq {p}^{exponent};\n{more}")
}
