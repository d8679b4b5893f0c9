//! The dual side: walk the Z_q-dual of the Gray image and apply Poisson summation.
//!
//! W(y) = 1/|D| · Σ_{d in D} Π_i f̂(d_i), where f̂ is the Fourier transform of r ↦ y^weight(r). The Lee
//! weight has no MacWilliams identity past q = 4, so there f̂ keeps its roots of unity.

use std::rc::Rc;

use super::Method;
use super::classes::{self, Classifier, Source};
use crate::algebra::Zq;
use crate::code::{Code, Embedding};
use crate::weights::Weight;
use crate::weights::expansion::{Class, Expansion, Monomial, class};
use crate::weights::walk::{Cover, Symmetry, layers};

/// The transform of the Lee or Euclidean weight is a table of q²/2 entries.
const LARGEST_Q: u32 = 1024;

pub fn method(code: &Code, weight: Weight, _seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let (zq, n) = (code.space().zq(), code.space().n());
    let dual_exponent = 2 * n * zq.s() as usize - code.size_exponent();
    if !Cover::can_hold(code, dual_exponent) {
        return None;
    }
    let (classifier, transforms) = transform(weight, zq, n as u32)?;
    let expansion = Expansion::new(code, transforms, weight.greatest(zq, n), dual_exponent)?;
    let dual = code.dual();
    let symmetry = Symmetry { scalars: weight.scalars(zq), involutions: true, word_ns: 0.0 };
    let source = Source { code: &dual, embedding: Embedding::Parity, layers: &layers(&dual), symmetry };
    classes::method("dual side", &source, classifier, expansion)
}

/// The values of f̂, and which symbols have which.
fn transform(weight: Weight, zq: Zq, n: u32) -> Option<(Classifier, Vec<Class>)> {
    let (p, q) = (zq.p(), zq.q());
    let entry = |r: u32| weight.of_entry(zq, r);
    let classifier = |span, classes, total, classify| Classifier { span, classes, total, classify };
    // An alphabet of this size under the Hamming weight.
    let hamming = |size: i128| vec![class([(1, 0), (size - 1, 1)]), class([(1, 0), (-1, 1)])];
    Some(match weight {
        Weight::Hamming => {
            let classify = Rc::new(|pair: &[u32]| (1, u32::from(pair != [0, 0])));
            (classifier(2, 2, n, classify), hamming(i128::from(q).pow(2)))
        }
        Weight::Lee | Weight::Homogeneous if q == 4 => {
            // The binary identity of length 4n.
            (classifier(1, 2, 4 * n, Rc::new(|r: &[u32]| (1, r[0].min(4 - r[0])))), hamming(2))
        }
        Weight::Homogeneous | Weight::ImageHamming if zq.s() == 1 || weight == Weight::ImageHamming => {
            (classifier(1, 2, 2 * n, Rc::new(|r: &[u32]| (1, u32::from(r[0] != 0)))), hamming(q.into()))
        }
        Weight::Homogeneous => {
            // y^weight is a combination of the indicators of 0, of ⟨p^(s−1)⟩ and of Z_q.
            let (socle, other, p_, q_) = (entry(q / p), entry(1), i128::from(p), i128::from(q));
            let transforms = vec![
                class([(1, 0), (p_ - 1, socle), (q_ - p_, other)]),
                class([(1, 0), (p_ - 1, socle), (-p_, other)]),
                class([(1, 0), (-1, socle)]),
            ];
            let classify = Rc::new(move |r: &[u32]| (u32::from(r[0] != 0) + u32::from(zq.is_unit(r[0])), 1));
            (classifier(1, 3, 2 * n, classify), transforms)
        }
        Weight::Lee | Weight::Euclidean if q <= LARGEST_Q => {
            let at =
                |d: u32| (0..q).map(|r| Monomial { coefficient: 1, root: zq.mul(d, r), weight: entry(r) }).collect();
            let classify = Rc::new(move |r: &[u32]| (r[0].min(q - r[0]), 1));
            (classifier(1, q as usize / 2 + 1, 2 * n, classify), (0..=q / 2).map(at).collect())
        }
        _ => return None,
    })
}
