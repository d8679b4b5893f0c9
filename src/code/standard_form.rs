//! Generator and parity-check matrices of the Gray image in standard form.
//!
//! No elimination is needed. The words p^i·G(c + v) and p^i·H, for the products G and H of the factors at
//! which k and k + t exceed i, lie in the code, and each row follows from the last by one shift.

use super::{Code, Embedding, Ring, Shape};
use crate::algebra::{Poly, Zq, poly};
use crate::linear::Row;
use crate::sorting::CompactSort;

/// The rows that generate the embedded code, by rising valuation and then by pivot.
fn standard_form(code: &Code, embedding: Embedding) -> Vec<Row> {
    let (zq, n) = (code.space().zq(), code.space().n());
    // Division leaves pivots at the highest powers, so build the mirror image and read it backwards.
    let mirror = code.multiplied(n - 1);
    let c = code.space().factorisation().combine(mirror.ideals().iter().map(|ideal| ideal.c(zq)));
    let c_plus_lambda = poly::add(zq, &c, &[embedding.lambda(zq)]);
    let (g, h) = (divisors(&mirror, |shape| shape.k), divisors(&mirror, |shape| shape.k + shape.t));

    // Over Z_q itself a symbol has one side, and the words p^i·H are all.
    let sides = code.ring().symbol_length();
    let mut rows = Vec::new();
    for valuation in 0..zq.s() {
        let i = valuation as usize;
        let mut push = |side: usize, degree: usize, low: &[u32], other: &[u32]| {
            let scale = zq.power_of_p(valuation);
            let mut entries = vec![0; sides * n];
            let pivot = sides * (n - 1 - degree) + side;
            entries[pivot] = scale;
            for (side, part) in [(side, low), (1 - side, other)] {
                part.iter().enumerate().for_each(|(j, &c)| entries[sides * (n - 1 - j) + side] = zq.mul(scale, c));
            }
            rows.push(Row { valuation, pivot, entries });
        };
        let (b_side, modulus) = (embedding.b_side(), &h[i + 1]);
        if code.ring() == Ring::Paper && g[i + 1].len() < g[i].len() {
            let first =
                poly::padded(poly::rem(zq, &poly::mul(zq, &g[i + 1], &c_plus_lambda), modulus), modulus.len() - 1);
            let mut other = first.clone();
            for_each_multiple(zq, &g[i + 1], g[i].len() - 1, |degree, low, carry| {
                push(b_side, degree, low, &other);
                shift(zq, &mut other, modulus);
                zq.add_multiple(&mut other, carry, &first);
            });
        }
        let side = (1 - b_side) % sides;
        for_each_multiple(zq, modulus, h[i].len() - 1, |degree, low, _| push(side, degree, low, &[]));
    }
    rows.compact_sort_by_key(|row| (row.valuation, row.pivot));
    rows
}

/// For i = 0, …, s, the product of the factors whose ideal has a `level` of at least i.
fn divisors(code: &Code, level: impl Fn(Shape) -> u32) -> Vec<Poly> {
    let zq = code.space().zq();
    let mut product = vec![1];
    let mut products: Vec<Poly> = Vec::new();
    for i in (0..=zq.s()).rev() {
        for (factor, _) in
            code.space().factors().iter().zip(code.ideals()).filter(|(_, ideal)| level(ideal.shape()) == i)
        {
            product = poly::mul(zq, factor.polynomial(), &product);
        }
        products.push(product.clone());
    }
    products.reverse();
    products
}

/// Visits the multiples x^degree + low of `g`, with deg low < deg g, for each degree below `end`.
///
/// The next multiple is x times this one, plus `carry` times g.
fn for_each_multiple(zq: Zq, g: &[u32], end: usize, mut visit: impl FnMut(usize, &[u32], u32)) {
    let mut low = g[..g.len() - 1].to_vec();
    for degree in g.len() - 1..end {
        visit(degree, &low, zq.neg(low.last().copied().unwrap_or(0)));
        shift(zq, &mut low, g);
    }
}

/// Multiplies by x modulo the monic `g`; `a` holds exactly deg g coefficients.
fn shift(zq: Zq, a: &mut [u32], g: &[u32]) {
    if let Some(top) = a.last_mut().map(std::mem::take) {
        a.rotate_right(1);
        zq.add_multiple(a, zq.neg(top), g);
    }
}

impl Code {
    pub(super) fn standard_form(&self, embedding: Embedding) -> Vec<Row> {
        standard_form(self, embedding)
    }

    pub(crate) fn generator_matrix(&self) -> Vec<Row> {
        standard_form(self, Embedding::Gray)
    }

    /// Generates the Z_q-dual of the Gray image. For odd p that is not the image of the dual.
    pub(crate) fn parity_check_matrix(&self) -> Vec<Row> {
        standard_form(&self.dual(), Embedding::Parity)
    }
}
