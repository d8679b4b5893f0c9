//! The dual side: walk the dual D over Z_q and apply Poisson summation.
//!
//! W(y) = 1/|D| · Σ_{d in D} Π_i f̂(d_i), where f̂ is the Fourier transform of r ↦ y^weight(r). The Lee
//! weight has no MacWilliams identity past q = 4, so there f̂ keeps its roots of unity.

use std::rc::Rc;

use super::Method;
use super::classes::{self, Classifier};
use crate::linear::LinearCode;
use crate::linear::series::Section;
use crate::weights::HammingSpace;
use crate::weights::expansion::{Class, Expansion, Monomial, class};
use crate::weights::metric::Metric;
use crate::weights::walk::Orbits;

/// The transform of the Lee or Euclidean weight is a table of q²/2 entries.
const LARGEST_Q: u32 = 1024;

pub fn method(code: &LinearCode, metric: Metric, _seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let dual = code.dual();
    let orbits = Orbits::new(&dual, &Section::whole(code.zq()), metric)?;
    let (classifier, transforms) = transform(metric, code.length() as u32)?;
    let expansion = Expansion::new(code, transforms, metric.greatest(), dual.size_exponent())?;
    classes::method("dual side", &orbits, classifier, expansion)
}

/// Which symbols have which value of f̂, and the values.
fn transform(metric: Metric, length: u32) -> Option<(Classifier, Vec<Class>)> {
    let (zq, span) = (metric.zq, metric.span());
    let (p, q) = (zq.p(), zq.q());
    if let Some(HammingSpace { length, alphabet }) = metric.hamming_space() {
        let classify = Rc::new(move |symbol: &[u32]| (1, metric.of_word(symbol) as u32));
        let transforms = vec![class([(1, 0), (i128::from(alphabet) - 1, 1)]), class([(1, 0), (-1, 1)])];
        return Some((Classifier { span, classes: 2, total: length as u32, classify }, transforms));
    }
    if metric.is_homogeneous() {
        // y^weight is a combination of the indicators of 0, of ⟨p^(s−1)⟩ and of Z_q. The classes are 0, the other
        // multiples of p, and the units.
        let (socle, other, p, q) = (metric.of_entry(q / p), metric.of_entry(1), i128::from(p), i128::from(q));
        let transforms = vec![
            class([(1, 0), (p - 1, socle), (q - p, other)]),
            class([(1, 0), (p - 1, socle), (-p, other)]),
            class([(1, 0), (-1, socle)]),
        ];
        let classify = Rc::new(move |r: &[u32]| (u32::from(r[0] != 0) + u32::from(zq.is_unit(r[0])), 1));
        return Some((Classifier { span, classes: 3, total: length, classify }, transforms));
    }
    (q <= LARGEST_Q).then(|| {
        // By rising weight, so that the monomials of r and −r stand together.
        let entries = || (0..q).map(|i| if i % 2 == 0 { zq.neg(i / 2) } else { i.div_ceil(2) });
        let at = |d: u32| {
            entries().map(|r| Monomial { coefficient: 1, root: zq.mul(d, r), weight: metric.of_entry(r) }).collect()
        };
        let classify = Rc::new(move |r: &[u32]| (r[0].min(q - r[0]), 1));
        (Classifier { span, classes: q as usize / 2 + 1, total: length, classify }, (0..=q / 2).map(at).collect())
    })
}
