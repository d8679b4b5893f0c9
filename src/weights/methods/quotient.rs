//! Whole-coordinate quotients: if the code contains Iⁿ for an ideal I of R, walk C/Iⁿ and give each
//! symbol the weight enumerator of its coset of I.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Method;
use super::classes::{self, Classifier, Source};
use crate::algebra::Zq;
use crate::code::{Code, Element, Embedding, Ideal, Shape};
use crate::weights::Weight;
use crate::weights::expansion::{Class, Expansion, class};
use crate::weights::walk::{Cover, Layer, Symmetry, layers};

/// Every symbol is listed once, to sort it into its class.
const LARGEST_ALPHABET: u64 = 1 << 16;

pub fn method(code: &Code, weight: Weight, _seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let (zq, n) = (code.space().zq(), code.space().n());
    // The image of ⟨p^k⟩ is a product, so there single entries can be the symbols.
    let span = |shape: Shape| if shape.t == 0 { weight.span() } else { 2 };
    let ideal = largest_common_ideal(code, |shape| u64::from(zq.q()).pow(span(shape) as u32) <= LARGEST_ALPHABET)?;
    if !Cover::can_hold(code, code.size_exponent() - n * ideal.shape().length(zq.s()) as usize) {
        return None;
    }
    let span = span(ideal.shape());
    let (class_of, enumerators) = coset_classes(zq, weight, &ideal, span);
    let classify = Rc::new(move |symbol: &[u32]| (class_of[number(zq, symbol)], 1));
    let classifier = Classifier { span, classes: enumerators.len(), total: (2 * n / span) as u32, classify };
    let expansion = Expansion::new(code, enumerators, weight.greatest(zq, n), 0)?;
    // For t ≤ 1, Iⁿ is all the layers from some depth on, and those above are left as they were.
    let symmetry = Symmetry { scalars: weight.scalars(zq), involutions: !ideal.shape().has_w(), word_ns: 0.0 };
    let source = Source { code, embedding: Embedding::Gray, layers: &quotient_layers(code, &ideal), symmetry };
    classes::method("whole-coordinate quotient", &source, classifier, expansion)
}

/// The largest nonzero ideal of R, among the usable shapes, that lies in every component.
fn largest_common_ideal(code: &Code, usable: impl Fn(Shape) -> bool) -> Option<Ideal> {
    let zq = code.space().zq();
    let shapes = Shape::all(zq.s()).into_iter().filter(|&shape| shape.k < zq.s() && usable(shape));
    let mut ideals =
        shapes.flat_map(|shape| (0..if shape.has_w() { zq.p() } else { 1 }).map(move |w| Ideal::new(shape, vec![w])));
    ideals.find(|ideal| code.ideals().iter().all(|component| component.contains(zq, ideal)))
}

/// The layers that add something to I and the layers below them.
fn quotient_layers(code: &Code, ideal: &Ideal) -> Vec<Layer> {
    let zq = code.space().zq();
    let mut sums = vec![ideal.clone(); code.ideals().len()];
    let mut kept = layers(code);
    kept.reverse();
    kept.retain(|layer| {
        let (ring, sum) = (&code.space().factors()[layer.factor].ring, &mut sums[layer.factor]);
        let generator = layer.generator(code);
        let is_new = !sum.contains_element(ring, &generator);
        if is_new {
            let [first, second] = sum.generators(zq);
            *sum = Ideal::generated_by(ring, &[first, second, generator]);
        }
        is_new
    });
    kept.reverse();
    kept
}

fn number(zq: Zq, symbol: &[u32]) -> usize {
    symbol.iter().fold(0, |number, &entry| number * zq.q() as usize + entry as usize)
}

/// Each symbol's class, and each class's enumerator. Cosets with the same enumerator share a class.
fn coset_classes(zq: Zq, weight: Weight, ideal: &Ideal, span: usize) -> (Vec<u32>, Vec<Class>) {
    let Shape { k, t, .. } = ideal.shape();
    let image = |element: &Element| {
        let (a, b) = element.coefficient(0);
        [zq.add(a, b), b]
    };
    let [first, second] = ideal.generators(zq).map(|generator| image(&generator));
    let multiples = |valuation: u32| 0..zq.p().pow(zq.s() - valuation);
    let members: Vec<[u32; 2]> = match span {
        1 => multiples(k).map(|i| [0, zq.mul(i, first[1])]).collect(),
        _ => multiples(k)
            .flat_map(|i| {
                multiples(k + t)
                    .map(move |j| [0, 1].map(|side| zq.add(zq.mul(i, first[side]), zq.mul(j, second[side]))))
            })
            .collect(),
    };

    let mut class_of = vec![u32::MAX; (zq.q() as usize).pow(span as u32)];
    let (mut enumerators, mut index) = (Vec::new(), BTreeMap::new());
    for start in 0..class_of.len() as u32 {
        if class_of[start as usize] != u32::MAX {
            continue;
        }
        let coset =
            || members.iter().map(|member| [zq.add(member[0], start / zq.q()), zq.add(member[1], start % zq.q())]);
        let mut counts: BTreeMap<u64, i128> = BTreeMap::new();
        coset().for_each(|symbol| *counts.entry(weight.of_word(zq, &symbol) as u64).or_default() += 1);
        let class = *index.entry(counts).or_insert_with_key(|counts| {
            enumerators.push(class(counts.iter().map(|(&weight, &count)| (count, weight))));
            enumerators.len() as u32 - 1
        });
        coset().for_each(|symbol| class_of[number(zq, &symbol)] = class);
    }
    (class_of, enumerators)
}
