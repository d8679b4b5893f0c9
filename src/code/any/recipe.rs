//! A code as plain data, to be sent to a worker. It is never stored: labels are for that.

use serde::{Deserialize, Serialize};

use super::{AnyCode, Construction, Layout, Run, Span};
use crate::algebra::Zq;
use crate::code::{Alphabet, Code, Ideal, PairRing, Parameters, Ring, Space, Word};
use crate::linear::LinearCode;

/// What rebuilds an [`AnyCode`]. It is small for every kind but a bare matrix.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recipe {
    p: u32,
    s: u32,
    layout: Layout,
    content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Content {
    Ideals { ring: Ring, ideals: Vec<Ideal> },
    LeadingRows { pairs: Option<PairRing>, rows: Vec<(Run, Word)> },
}

impl AnyCode {
    pub fn recipe(&self) -> Recipe {
        let content = match self.construction() {
            Construction::Cyclic(code) | Construction::Extended(code) => {
                Content::Ideals { ring: code.ring(), ideals: code.ideals().to_vec() }
            }
            Construction::Span(span) => Content::LeadingRows {
                pairs: self.pairs(),
                rows: span.leading_rows().into_iter().map(|(run, row)| (run, row.to_vec())).collect(),
            },
        };
        Recipe { p: self.zq().p(), s: self.zq().s(), layout: self.layout(), content }
    }
}

impl Recipe {
    /// The code again. If it lies in `known`, xⁿ − 1 is not factored again.
    pub fn build(&self, known: Option<&Space>) -> AnyCode {
        let (zq, layout) = (Zq::new(self.p, self.s), self.layout);
        match &self.content {
            Content::Ideals { ring, ideals } => {
                let parameters = Parameters::new(self.p.into(), self.s.into(), layout.n as u64)
                    .expect("a recipe is made from a code");
                let code = Code::new(&Space::reusing(parameters, known).with_ring(*ring), ideals.clone());
                if layout.has_fixed_symbol { code.extended() } else { code.into() }
            }
            Content::LeadingRows { pairs, rows } => {
                let alphabet = Alphabet { zq, pairs: *pairs };
                let rows = Span::rows_from_leading(alphabet, layout, rows.clone());
                let linear = LinearCode::from_rows(zq, layout.symbols() * alphabet.symbol_length(), rows);
                AnyCode::new(Construction::Span(Span::new(alphabet, layout, linear)))
            }
        }
    }
}
