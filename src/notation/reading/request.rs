//! A code as it was asked for, on the command line or in the page's paste box.

use serde::{Deserialize, Serialize};

use crate::algebra::Zq;
use crate::code::{PairRing, Parameters, Relation, Ring, Space};
use crate::error::{Error, excerpt};
use crate::limits;
use crate::notation::Form;
use crate::notation::characters::{from_subscript, plain};
use crate::notation::parse::{Order, read_relation};

/// What the text of a request is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    /// A label or a permalink.
    #[default]
    Label,
    Ideals,
    Generators(Form),
    Matrix,
}

/// Everything is text as it was typed, so that a refusal can name what is wrong with it. Each field is a flag.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Request {
    pub source: Source,
    pub text: String,
    pub p: Option<String>,
    pub s: Option<String>,
    pub n: Option<String>,
    pub ring: Option<String>,
    pub shift: Option<String>,
    pub gray: Option<String>,
    pub coefficients: Option<Order>,
    pub extend: bool,
}

/// A ring by its relation, with the letter that it was given.
#[derive(Clone, Copy)]
pub struct NamedRing {
    pub letter: char,
    pub relation: Relation,
}

impl Request {
    fn numbers<const N: usize>(&self, example: &str) -> Result<[u64; N], Error> {
        let given = [("p", &self.p), ("s", &self.s), ("n", &self.n)];
        let missing: Vec<String> =
            given[..N].iter().filter(|(_, value)| value.is_none()).map(|(name, _)| format!("-{name}")).collect();
        if !missing.is_empty() {
            return Err(Error::new(format!("Missing {}: give {example}.", missing.join(", "))));
        }
        let mut numbers = [0; N];
        for (number, (name, value)) in numbers.iter_mut().zip(given) {
            *number = Parameters::parse_number(name, value.as_deref().unwrap_or_default())?;
        }
        Ok(numbers)
    }

    /// Z_q, for a code that needs no n.
    pub(super) fn zq(&self) -> Result<Zq, Error> {
        let [p, s] = self.numbers("both, as in -p 2 -s 2 for Z4")?;
        Parameters::ring_of(p, s)
    }

    /// Z_q and n, which p may divide.
    pub(super) fn zq_and_length(&self) -> Result<(Zq, usize), Error> {
        let [p, s, n] = self.numbers("all three, as in -p 2 -s 2 -n 15")?;
        match Parameters::ring_of(p, s) {
            Ok(zq) if (1..=limits::LENGTH as u64).contains(&n) => Ok((zq, n as usize)),
            _ => Parameters::new(p, s, n).map(|parameters| (parameters.zq(), parameters.n())),
        }
    }

    /// `None` for Z_q itself.
    pub(super) fn named_ring(&self, zq: Zq) -> Result<Option<NamedRing>, Error> {
        let paper = NamedRing { letter: 'v', relation: PairRing::paper(zq).relation };
        let Some(text) = &self.ring else { return Ok(Some(paper)) };
        let name: String =
            text.chars().map(|c| from_subscript(c).unwrap_or(plain(c))).filter(|&c| !" _{}".contains(c)).collect();
        let name = name.to_ascii_lowercase();
        match name.strip_prefix('z').and_then(|modulus| modulus.parse::<u64>().ok()) {
            Some(q) if q == u64::from(zq.q()) => Ok(None),
            Some(q) => Err(Error::new(format!("The ring is given as Z{q}, but p and s give Z{}.", zq.q()))),
            None if name == "zq" => Ok(None),
            None if name == "r" || name == "paper" => Ok(Some(paper)),
            None => read_relation(zq, text).map(|(letter, relation)| Some(NamedRing { letter, relation })),
        }
    }

    /// The space of cyclic codes that p, s, n and the ring name. It saves factoring if that is `known`.
    pub fn space(&self, known: Option<&Space>) -> Result<Space, Error> {
        let (zq, n) = self.zq_and_length().map_err(|error| self.length_of_image().unwrap_or(error))?;
        let ring = match self.named_ring(zq)? {
            None => Ring::Zq,
            Some(NamedRing { letter: 'v', relation }) if relation == PairRing::paper(zq).relation => Ring::Paper,
            Some(_) => {
                return Err(Error::new(format!(
                    "Codes over the ring with {} are read only from --generators. For factors, ideals and searches \
                     the ring is Zq, or the one with v^2 = pv.",
                    excerpt(self.ring.as_deref().unwrap_or_default())
                )));
            }
        };
        let parameters = Parameters::new(zq.p().into(), zq.s().into(), n as u64);
        let parameters =
            parameters.map_err(|error| self.length_of_image().unwrap_or_else(|| self.with_advice(error, zq, n)))?;
        Ok(Space::reusing(parameters, known).with_ring(ring))
    }

    /// The refusal for generators of length 2n that were given with 2n in place of n.
    fn length_of_image(&self) -> Option<Error> {
        let [p, s, length] = self.numbers("").ok().filter(|_| self.source == Source::Generators(Form::Image))?;
        let half = Parameters::new(p, s, length / 2).ok().filter(|_| p == 2 && length % 2 == 0)?;
        let (q, n) = (half.q(), half.n());
        let message =
            format!("Here n is half the length: for a cyclic code of length {length} over Z{q}, take n = {n}.");
        Some(Error::new(message).with_nearest(half.numbers()))
    }

    /// Adds the ways in which codes of a length that p divides can still be had.
    fn with_advice(&self, error: Error, zq: Zq, n: usize) -> Error {
        let (q, has_generators) = (zq.q(), matches!(self.source, Source::Generators(_)));
        let error = match (zq.p(), n % 4, error.nearest()) {
            (2, 2, Some(nearest)) => Error::new(format!(
                "p = 2 divides n = {n}, and p and n must be coprime. For the cyclic codes of length {n} over Z{q}, \
                 take n = {} over Z{q} + vZ{q}: they are the Gray images of its codes.",
                n / 2
            ))
            .with_nearest(nearest),
            _ => error,
        };
        match has_generators {
            true => error.followed_by("With --generators and --ring, as in --ring Zq, any n is allowed."),
            false => error,
        }
    }
}
