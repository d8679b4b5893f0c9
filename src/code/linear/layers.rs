//! The composition series of a cyclic code, read off its ideals.
//!
//! A component is K·p^k(c + v) ⊕ K·p^(k+t), and its layers are the p-adic digits of the two coefficients. Taken by
//! falling valuation, with p^i(c + v) before p^i, the layers up to any one span an ideal.

use super::Image;
use crate::algebra::poly;
use crate::code::{Element, Shape};
use crate::linear::Automorphism;
use crate::linear::series::{Layer, Section, Series, SeriesBuilder};

pub fn series(image: &Image, section: &Section) -> Series {
    let (code, space) = (&image.code, image.code.space());
    let (zq, n, symbol_length) = (space.zq(), space.n(), code.ring().symbol_length());
    let length = symbol_length * n;
    let times_x = Automorphism::permutation((0..length).map(|i| (i + symbol_length) % length).collect());
    let mut builder = SeriesBuilder::new(zq, times_x, n as u64, section);
    let valuations = section.valuations();
    for (j, (factor, ideal)) in space.factors().iter().zip(code.ideals()).enumerate() {
        let Shape { k, t, .. } = ideal.shape();
        if k >= valuations.end {
            continue;
        }
        let cofactor = space.factorisation().cofactor(j);
        let one = Element { a: cofactor.clone(), b: Vec::new() };
        let c_plus_v = Element { a: poly::mul_cyclic(zq, &ideal.c(zq), &cofactor, n), b: cofactor };
        // The latest layers of p^i and of p^i(c + v). For p = 2, −1 flips the layer one valuation down, and
        // u = v − 1 flips that of p^i(c + v) from that of p^i.
        let (mut latest_one, mut latest_v) = (None, None);
        for valuation in (k.max(valuations.start)..valuations.end).rev() {
            let mut offer = |unscaled: &Element, flips: &[Option<usize>]| {
                builder.offer(Layer {
                    root: factor.coset[0] as u64,
                    field: factor.field.clone(),
                    generator: image.word(&unscaled.scale(zq, zq.power_of_p(valuation))),
                    flips: flips.iter().flatten().copied().collect(),
                })
            };
            if symbol_length == 2 {
                latest_v = offer(&c_plus_v, &[latest_v]);
            }
            if valuation >= k + t {
                latest_one = offer(&one, &[latest_one, latest_v]);
            }
        }
    }
    builder.finish()
}
