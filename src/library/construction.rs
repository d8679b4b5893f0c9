//! Codes from numbers, and from text.

use super::linear_code::{LinearCode, reduced};
use crate::algebra::{Zq, poly};
use crate::code::{AnyCode, Code, Element, Generators, Parameters, Ring, Space};
use crate::error::Error;
use crate::limits;
use crate::notation::{Form, Request, Source, read_code};

fn polynomial(zq: Zq, coefficients: impl IntoIterator<Item: Into<i64>>) -> Vec<u32> {
    poly::trimmed(reduced(zq, coefficients))
}

impl Code {
    /// The code that the polynomials a(x) + v·b(x) generate, each given as the coefficients of a and of b from the
    /// constant up. Over Z_q itself it fails unless every b is zero.
    pub fn from_coefficients<P: IntoIterator<Item: Into<i64>>>(
        space: &Space,
        generators: impl IntoIterator<Item = (P, P)>,
    ) -> Result<Self, Error> {
        let part = |coefficients| poly::fold(space.zq(), polynomial(space.zq(), coefficients), space.n());
        let generators: Vec<Element> =
            generators.into_iter().map(|(a, b)| Element { a: part(a), b: part(b) }).collect();
        if space.ring() == Ring::Zq && generators.iter().any(|generator| !generator.b.is_empty()) {
            return Err(Error::new("Over Z_q itself, a generator can have no term in v."));
        }
        Ok(Self::generated_by(space, &generators))
    }
}

impl LinearCode {
    /// The span of the rows over Z_q, where q = p^s. There must be at least one, and all must have the same length.
    pub fn from_rows(
        p: u64,
        s: u64,
        rows: impl IntoIterator<Item: IntoIterator<Item: Into<i64>>>,
    ) -> Result<Self, Error> {
        let zq = Parameters::ring_of(p, s)?;
        let rows: Vec<Vec<u32>> = rows.into_iter().map(|row| reduced(zq, row)).collect();
        let first = rows.first().ok_or_else(|| Error::new("There is no row: the zero code needs one row of zeros."))?;
        AnyCode::from_rows(zq, first.len(), rows).map(Self)
    }

    /// The code over Z_q that these generators give modulo xⁿ − `shift`, for a unit `shift` and any n.
    ///
    /// A generator is a list of blocks, and a block is a list of coefficients from the constant up. With one block the
    /// code is cyclic or constacyclic, and with more it is quasi-cyclic or quasi-twisted.
    pub fn from_coefficients(
        p: u64,
        s: u64,
        n: u64,
        shift: i64,
        generators: impl IntoIterator<Item: IntoIterator<Item: IntoIterator<Item: Into<i64>>>>,
    ) -> Result<Self, Error> {
        let zq = Parameters::ring_of(p, s)?;
        if !(1..=limits::LENGTH as u64).contains(&n) {
            return Err(Error::new(format!("n must be from 1 to {}.", limits::LENGTH)));
        }
        let block = |coefficients| Element { a: polynomial(zq, coefficients), b: Vec::new() };
        let words = generators.into_iter().map(|blocks| blocks.into_iter().map(block).collect()).collect();
        let shift = (reduced(zq, [shift])[0], 0);
        AnyCode::from_generators(&Generators { zq, n: n as usize, pairs: None, shift, words }).map(Self)
    }

    /// The span over Z_q of a matrix in any form that `ringcodes show --matrix` reads.
    pub fn from_matrix_text(p: u64, s: u64, text: &str) -> Result<Self, Error> {
        let (p, s) = (Some(p.to_string()), Some(s.to_string()));
        Self::read(&Request { source: Source::Matrix, text: text.into(), p, s, ..Request::default() })
    }

    /// The code of any kind that a label, or a whole permalink, names.
    pub fn from_label(label: &str) -> Result<Self, Error> {
        AnyCode::from_label(label).map(Self)
    }

    fn read(request: &Request) -> Result<Self, Error> {
        read_code(request, None).map(|reading| Self(reading.code))
    }
}

/// The ring of polynomials in which generators are written as text. Each method is the program's flag of that name.
///
/// ```
/// use ringcodes::Ambient;
///
/// let code = Ambient::new(2, 2, 4).ring("u^2 = 0").shift("1 + 2u").gray("b, a+b").generated_by("x + 1 | u")?;
/// assert_eq!(code.length(), 16);
/// # Ok::<(), ringcodes::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Ambient(Request);

impl Ambient {
    /// R\[x\]/⟨xⁿ − 1⟩, where R = Z_q + vZ_q with v² = pv. Nothing is checked before [`Self::generated_by`].
    pub fn new(p: u64, s: u64, n: u64) -> Self {
        let [p, s, n] = [p, s, n].map(|number| Some(number.to_string()));
        Self(Request { source: Source::Generators(Form::Ring), p, s, n, ring: Some("R".into()), ..Request::default() })
    }

    /// Another ring in place of R: `Zq` for Z_q itself, or a relation such as `u^2 = 0`.
    pub fn ring(self, ring: &str) -> Self {
        Self(Request { ring: Some(ring.into()), ..self.0 })
    }

    /// The unit L, for the modulus xⁿ − L.
    pub fn shift(self, unit: &str) -> Self {
        Self(Request { shift: Some(unit.into()), ..self.0 })
    }

    /// The image of a + bu, in place of `a+b, b`.
    pub fn gray(self, image: &str) -> Self {
        Self(Request { gray: Some(image.into()), ..self.0 })
    }

    /// The code of these polynomials, with `,` between generators and `|` between the blocks of one.
    pub fn generated_by(&self, generators: &str) -> Result<LinearCode, Error> {
        LinearCode::read(&Request { text: generators.into(), ..self.0.clone() })
    }
}
