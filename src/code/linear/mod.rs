//! A cyclic code as a linear code over Z_q, with what its ideals tell of it.

mod bch;
mod layers;

use std::sync::OnceLock;

use num_bigint::BigUint;

use super::{Code, Element, Embedding, Ideal, RandomWords, Ring, Shape};
use crate::algebra::poly;
use crate::linear::series::{Section, Series};
use crate::linear::{Automorphism, LinearCode, Row, Structure, Weight, Word};

/// Above this p, the ideals of R that have a w are not tried one by one.
const LARGEST_P_FOR_W: u32 = 256;

impl Code {
    /// The Gray image, or over Z_q the code itself.
    pub(crate) fn linear(&self) -> LinearCode {
        let (zq, symbol_length) = (self.space().zq(), self.ring().symbol_length());
        let length = symbol_length * self.space().n();
        // For p = 2 the unit u = v − 1 swaps the entries of each pair, and ux has order 2n.
        let swap = usize::from(zq.p() == 2 && symbol_length == 2);
        let shift = Automorphism::permutation((0..length).map(|i| ((i + symbol_length) % length) ^ swap).collect());
        LinearCode::from_structure(zq, length, Image::new(self.clone(), Embedding::Gray))
            .with_symbol_length(symbol_length)
            .with_shift(Some(shift))
    }

    /// The exact weight distribution, as nonzero counts by rising weight, computed on the calling thread.
    ///
    /// Returns `None` at once if that is expected to take more than about `seconds`.
    ///
    /// ```
    /// use ringcodes::{Code, Parameters, Space, Weight};
    ///
    /// let space = Space::new(Parameters::new(2, 2, 15)?);
    /// let code = Code::from_ideals(&space, "2; v+2x; v+2x^3+2x; 1; 0")?;
    /// let counts = code.weight_distribution(Weight::Lee, 10.0).unwrap();
    /// assert_eq!(counts[1], (10, 240u32.into()));
    /// # Ok::<(), ringcodes::Error>(())
    /// ```
    pub fn weight_distribution(&self, weight: Weight, seconds: f64) -> Option<Vec<(u128, BigUint)>> {
        Some(self.linear().distribution(weight, seconds).ok()?.counts().to_vec())
    }
}

/// A code under an embedding.
#[derive(Debug)]
struct Image {
    code: Code,
    embedding: Embedding,
    random_words: OnceLock<RandomWords>,
}

impl Image {
    fn new(code: Code, embedding: Embedding) -> Self {
        Self { code, embedding, random_words: OnceLock::new() }
    }

    fn word(&self, element: &Element) -> Word {
        match self.code.ring() {
            Ring::Zq => poly::padded(element.a.clone(), self.code.space().n()),
            Ring::Paper => self.embedding.word(self.code.parameters(), element),
        }
    }
}

impl Structure for Image {
    fn code_type(&self) -> Vec<usize> {
        self.code.code_type()
    }

    fn rows(&self) -> Vec<Row> {
        self.code.standard_form(self.embedding)
    }

    fn dual(&self) -> Option<Box<dyn Structure>> {
        let embedding = if self.embedding == Embedding::Gray { Embedding::Parity } else { Embedding::Gray };
        Some(Box::new(Self::new(self.code.dual(), embedding)))
    }

    fn random_word(&self, rng: &mut fastrand::Rng) -> Word {
        self.word(&self.random_words.get_or_init(|| RandomWords::new(&self.code)).draw(rng))
    }

    fn random_word_ns(&self) -> f64 {
        RandomWords::draw_ns(self.code.parameters())
    }

    fn series(&self, section: &Section) -> Option<Series> {
        Some(layers::series(self, section))
    }

    /// The largest ideal of R that lies in every component.
    fn common_symbols(&self) -> Vec<Word> {
        let zq = self.code.space().zq();
        let w_values = |shape: Shape| if shape.has_w() && zq.p() <= LARGEST_P_FOR_W { zq.p() } else { 1 };
        let shapes = self.code.space().shapes().into_iter();
        let mut ideals = shapes.flat_map(|shape| (0..w_values(shape)).map(move |w| Ideal::new(shape, vec![w])));
        let common = ideals.find(|ideal| self.code.ideals().iter().all(|component| component.contains(zq, ideal)));
        let symbol = |constant: Element| self.word(&constant)[..self.code.ring().symbol_length()].to_vec();
        common.into_iter().flat_map(|ideal| ideal.generators(zq)).map(symbol).collect()
    }

    /// Some multiple of any word is p^(s−1)·v times a word over F_p, whose nonzeros are those of the code.
    fn symbol_socle(&self) -> Option<LinearCode> {
        let (space, zq) = (self.code.space(), self.code.space().zq());
        // For odd p the other embedding does not send v to (1, 1).
        (space.ring() == Ring::Paper && (self.embedding == Embedding::Gray || zq.p() == 2)).then(|| {
            let socle = self.code.shapes().map(|(shape, _)| Shape::principal(shape.k.max(zq.s() - 1)).into());
            Code::new(&space.with_ring(Ring::Zq), socle.collect()).linear().torsion_code(zq.s() - 1)
        })
    }

    fn lower_bound(&self, weight: Weight) -> u128 {
        bch::lower_bound(&self.code, weight)
    }
}
