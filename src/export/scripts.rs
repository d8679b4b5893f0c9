//! Scripts that build the Gray image from its generator matrix and check its size.
//!
//! The size is found from a lattice index, so the check does not list words.

use std::fmt::Write;

use crate::code::{Code, Word};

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

/// p, q, the length, the size exponent and the generator matrix.
fn facts(code: &Code) -> (u32, u32, usize, usize, String) {
    let (parameters, length) = (code.parameters(), 2 * code.space().n());
    let matrix = rows(code.generator_matrix().into_iter().map(|row| row.entries), length);
    (parameters.p(), parameters.q(), length, code.size_exponent(), matrix)
}

fn heading(code: &Code, comment: &str) -> String {
    let (q, n) = (code.parameters().q(), code.space().n());
    format!(
        "{comment} ringcodes {}\n{comment} The Gray image, of length {} over Z_{q}, under a + bv -> (a + b, b).\n",
        code.label(),
        2 * n
    )
}

pub fn gap(code: &Code) -> String {
    let (p, q, length, exponent, matrix) = facts(code);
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
    if let Some(basis) = code.binary_basis().filter(|basis| !basis.is_empty()) {
        let _ = write!(
            script,
            "# The binary image is linear. With GUAVA: WeightDistribution(GeneratorMatCode(B, GF(2)));\n\
             B := [\n{}\n] * One(GF(2));;\n",
            rows(basis, 2 * length)
        );
    }
    script
}

pub fn sage(code: &Code) -> String {
    let (p, q, length, exponent, matrix) = facts(code);
    heading(code, "#")
        + &format!(
            "from sage.all import ZZ, Integers, matrix\n\n\
             G = matrix(Integers({q}), [\n{matrix}\n])\n\
             zero = (ZZ**{length}).scale({q})\n\
             C = (G.lift().row_module() + zero) / zero\n\
             assert C.cardinality() == {p}**{exponent}\n\
             print(\"size\", C.cardinality())\n"
        )
}

pub fn magma(code: &Code) -> String {
    let (p, q, length, exponent, matrix) = facts(code);
    let weights = if q == 4 { "LeeWeightDistribution(C);\n" } else { "" };
    heading(code, "//")
        + &format!("C := LinearCode<Integers({q}), {length} |\n{matrix}\n>;\nassert #C eq {p}^{exponent};\n{weights}")
}
