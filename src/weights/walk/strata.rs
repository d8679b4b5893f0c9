//! Splitting a code into strata on which the symmetry group's orbits have known representatives.
//!
//! The group is the shifts, some scalars and, for p = 2, the units −1 and u = v − 1. Take a component's top
//! layer. Where it is nonzero, the group multiplies it by roots of unity, so it need only run over their
//! cosets while the rest runs freely; the stabiliser goes on to another component. Where it is zero, recurse.

use num_integer::{gcd, lcm};

use super::Layer;
use crate::code::Code;

/// Which symmetries may be used, and what they are worth.
#[derive(Clone, Copy)]
pub struct Symmetry {
    /// The order of the group of scalars that keep the score.
    pub scalars: u64,
    /// Whether −1 and u act on the layers as they do on a whole code. They may not in a quotient.
    pub involutions: bool,
    /// What one word costs, to weigh against the cost of making a representative.
    pub word_ns: f64,
}

/// A layer that runs over the cosets of the roots of unity of some order.
#[derive(Clone, Copy)]
pub struct Fixed {
    pub layer: Layer,
    pub order: u64,
    pub representatives: u64,
}

/// The words (a representative in each fixed layer) + (any digits on the free rows).
#[derive(Clone)]
pub struct Stratum {
    pub fixed: Vec<Fixed>,
    /// Each is a layer's generator times a power of x.
    pub free: Vec<(Layer, usize)>,
    /// How many words of the code each of these stands for.
    pub multiplicity: u64,
}

impl Stratum {
    pub fn representatives(&self) -> u64 {
        self.fixed.iter().map(|fixed| fixed.representatives).product()
    }

    pub fn words(&self, p: u32) -> u64 {
        self.representatives() * u64::from(p).pow(self.free.len() as u32)
    }
}

/// The symmetries that are left: the shifts by multiples of `step`, each undone by a scalar at the root ζ^twist.
#[derive(Clone, Copy)]
struct Stabiliser {
    step: u64,
    twist: u64,
}

struct Splitter<'a> {
    code: &'a Code,
    symmetry: Symmetry,
    /// Strata of fewer words than this are not worth splitting.
    negligible: f64,
    strata: Vec<Stratum>,
}

/// The span of `layers` must have fewer than 2⁶³ words.
pub fn strata(code: &Code, layers: &[Layer], symmetry: Symmetry) -> Vec<Stratum> {
    let free = layers.iter().flat_map(|&layer| (0..layer.degree(code)).map(move |power| (layer, power))).collect();
    let whole = Stratum { fixed: Vec::new(), free, multiplicity: 1 };
    let orbits = whole.words(code.parameters().p()) as f64 / (4 * code.space().n() as u64 * symmetry.scalars) as f64;
    let negligible = (orbits / 64.0).max(20_000.0 / symmetry.word_ns);
    let mut splitter = Splitter { code, symmetry, negligible, strata: Vec::new() };
    splitter.split(whole, None);
    splitter.strata
}

/// The time to make one representative in a layer.
pub fn representative_ns(code: &Code, layer: Layer) -> f64 {
    let m = layer.degree(code);
    (300 + m * (2 * m + code.space().n())) as f64
}

impl Splitter<'_> {
    fn split(&mut self, mut stratum: Stratum, group: Option<Stabiliser>) {
        let (p, n) = (self.code.parameters().p(), self.code.space().n() as u64);
        while let Some(fixed) = self.best_layer(&stratum, group) {
            stratum.free.retain(|&(layer, _)| layer != fixed.layer);
            let mut nonzero = stratum.clone();
            nonzero.fixed.push(fixed);
            nonzero.multiplicity *= fixed.order;
            let stabiliser = match group {
                Some(group) => Stabiliser { step: group.step * fixed.order, ..group },
                None => {
                    if p == 2 && self.symmetry.involutions {
                        halve(&mut nonzero, fixed.layer);
                    }
                    let twist = self.root(fixed.layer);
                    Stabiliser { step: n / gcd(n, twist * self.symmetry.scalars), twist }
                }
            };
            self.split(nonzero, Some(stabiliser));
        }
        self.strata.push(stratum);
    }

    /// The top layer on which the group has the longest orbits, if fixing one pays.
    fn best_layer(&self, stratum: &Stratum, group: Option<Stabiliser>) -> Option<Fixed> {
        let (p, n) = (self.code.parameters().p(), self.code.space().n() as u64);
        let words = stratum.words(p) as f64;
        if words < self.negligible {
            return None;
        }
        let mut tops: Vec<Layer> = Vec::new();
        for &(layer, _) in &stratum.free {
            if tops.iter().all(|top| top.factor != layer.factor) {
                tops.push(layer);
            }
        }
        let candidates = tops.into_iter().map(|layer| {
            let order = match group {
                None => lcm(n / gcd(n, self.root(layer)), self.symmetry.scalars),
                Some(Stabiliser { step, twist }) => n / gcd(n, step * (self.root(layer) + n - twist)),
            };
            Fixed { layer, order, representatives: (u64::from(p).pow(layer.degree(self.code) as u32) - 1) / order }
        });
        let pays = |fixed: &Fixed| {
            let representatives = (stratum.representatives() * fixed.representatives) as f64;
            fixed.order > 1
                && 2.0 * representatives * representative_ns(self.code, fixed.layer) < words * self.symmetry.word_ns
        };
        candidates.filter(pays).min_by_key(|fixed| std::cmp::Reverse(fixed.order))
    }

    fn root(&self, layer: Layer) -> u64 {
        self.code.space().factors()[layer.factor].coset[0] as u64
    }
}

/// For p = 2. The top layer's representative has the constant term 1, so −1 flips the constant term one
/// valuation down, and u flips that of the v-layer beside it. Each can be held at zero and counted twice.
fn halve(stratum: &mut Stratum, top: Layer) {
    let flipped = [Layer { valuation: top.valuation + 1, ..top }, Layer { has_v: true, ..top }];
    let rows = stratum.free.len();
    stratum.free.retain(|(layer, power)| *power != 0 || !flipped.contains(layer));
    stratum.multiplicity <<= rows - stratum.free.len();
}
