//! The strata of a code as words: free rows and orbit representatives.

use std::cell::OnceCell;
use std::ops::{ControlFlow, Range};

use super::strata::{Fixed, Stratum, Symmetry, representative_ns, strata};
use super::{Layer, Wheels};
use crate::algebra::integers::{prime_factors, to_digits};
use crate::algebra::{GaloisRing, Poly, Zq, poly};
use crate::code::{Code, Embedding, Word};

/// The span of some layers of a code, covered by strata.
pub struct Cover {
    code: Code,
    embedding: Embedding,
    pub strata: Vec<Stratum>,
    /// For each stratum, made on first use.
    representatives: Vec<OnceCell<Vec<Representatives>>>,
}

/// The powers of `generator` meet each coset once.
struct Representatives {
    field: GaloisRing,
    generator: Poly,
    count: u64,
    /// The layer's generator times 1, x, x², …
    rows: Vec<Word>,
}

impl Cover {
    /// `None` if the span is too large to number its words.
    pub fn new(code: &Code, embedding: Embedding, layers: &[Layer], symmetry: Symmetry) -> Option<Self> {
        Self::can_hold(code, layers.iter().map(|layer| layer.degree(code)).sum()).then(|| {
            let strata = strata(code, layers, symmetry);
            Self {
                code: code.clone(),
                embedding,
                representatives: strata.iter().map(|_| OnceCell::new()).collect(),
                strata,
            }
        })
    }

    /// Whether p^size_exponent words can be numbered.
    pub fn can_hold(code: &Code, size_exponent: usize) -> bool {
        i64::from(code.parameters().p()).checked_pow(size_exponent as u32).is_some()
    }

    pub fn zq(&self) -> Zq {
        self.code.space().zq()
    }

    /// The length of a word.
    pub fn length(&self) -> usize {
        2 * self.code.space().n()
    }

    /// The time to make one of the stratum's representatives.
    pub fn representative_ns(&self, stratum: usize) -> f64 {
        self.strata[stratum].fixed.last().map_or(0.0, |fixed| representative_ns(&self.code, fixed.layer))
    }

    pub fn free_rows(&self, stratum: usize) -> Vec<Word> {
        let layers = self.strata[stratum].free.chunk_by(|a, b| a.0 == b.0);
        layers.flat_map(|rows| self.rows(rows[0].0, rows.iter().map(|&(_, power)| power))).collect()
    }

    /// Numbers the pairs (representative, position of the wheels), and cuts `range` where the representative
    /// changes. `run` gets the first word of each stretch, the wheels' digits there, and the stretch's length.
    pub fn stretches<B>(
        &self,
        stratum: usize,
        wheels: &Wheels,
        range: Range<u64>,
        mut run: impl FnMut(Word, Vec<u32>, u64) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let layers = self.representatives[stratum]
            .get_or_init(|| self.strata[stratum].fixed.iter().map(|&f| self.representatives(f)).collect());
        let mut latest: Vec<(u64, Poly)> = vec![(0, vec![1]); layers.len()];
        let mut index = range.start;
        while index < range.end {
            let (mut number, position) = (index / wheels.count(), index % wheels.count());
            let mut word = vec![0; self.length()];
            for (i, (layer, latest)) in layers.iter().zip(&mut latest).enumerate().rev() {
                layer.advance(latest, number % layer.count);
                number /= layer.count;
                // Every shift acts on the first layer, so there we may divide by x until a constant term shows.
                let digits = latest.1.iter().skip_while(|&&digit| i == 0 && digit == 0);
                for (&digit, row) in digits.zip(&layer.rows) {
                    self.zq().add_multiple(&mut word, digit, row);
                }
            }
            let digits = wheels.set(self.zq(), &mut word, position);
            let length = (wheels.count() - position).min(range.end - index);
            run(word, digits, length)?;
            index += length;
        }
        ControlFlow::Continue(())
    }

    fn rows(&self, layer: Layer, powers: impl Iterator<Item = usize>) -> Vec<Word> {
        let (space, zq) = (self.code.space(), self.zq());
        let cofactor = space.factorisation().cofactor(layer.factor);
        let generator = layer.generator(&self.code).map(|part| poly::mul_cyclic(zq, part, &cofactor, space.n()));
        let first = self.embedding.word(space.parameters(), &generator);
        let shifted = |power: usize| {
            let mut row = first.clone();
            row.rotate_right(2 * power);
            row
        };
        powers.map(shifted).collect()
    }

    fn representatives(&self, Fixed { layer, order, representatives: count }: Fixed) -> Representatives {
        let field = self.code.space().factors()[layer.factor].field.clone();
        let primes = prime_factors(count);
        let generates = |g: &Poly| primes.iter().all(|prime| field.pow(g, count * order / prime) != [1]);
        // Start at x + 1 where there is an x: constants and x itself have small orders.
        let first = if field.degree() > 1 { u64::from(self.zq().p()) + 1 } else { 1 };
        let mut candidates =
            (first..=count * order).chain(1..first).map(|number| to_digits(&number.into(), self.zq().p()));
        let generator = candidates.find(generates).expect("a finite field has a primitive element");
        Representatives { rows: self.rows(layer, 0..field.degree()), field, generator, count }
    }
}

impl Representatives {
    fn advance(&self, (known, power): &mut (u64, Poly), exponent: u64) {
        if exponent == *known + 1 {
            *power = self.field.mul(power, &self.generator);
        } else if exponent != *known {
            *power = self.field.pow(&self.generator, exponent);
        }
        *known = exponent;
    }
}
