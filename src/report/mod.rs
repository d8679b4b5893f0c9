//! The one result that the page, the program and the JavaScript call all show.
//!
//! The field names are a promise to other programs: add to them, never rename them.

mod distance;
mod parts;

use serde::Serialize;

use crate::algebra::{Poly, poly};
use crate::analysis::Summary;
use crate::code::{AnyCode, SelfDualType, Space};
use crate::notation::text;
pub use distance::{DecodingReport, DistanceReport};
pub use parts::{Interval, Parts, Term, TorsionCode};

/// A field that has no meaning for the code's kind is `None`.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Report {
    pub label: Option<String>,
    pub p: u32,
    pub s: u32,
    /// The length of a block that shifts.
    pub n: Option<usize>,
    pub ideals: Option<Vec<String>>,
    pub generators: Option<Vec<String>>,
    pub size_exponent: usize,
    #[serde(rename = "type")]
    pub code_type: Vec<usize>,
    pub self_dual: bool,
    pub self_orthogonal: bool,
    pub lcd: bool,
    pub binary_image_linear: Option<bool>,
    pub dual: DualReport,
    pub kind: &'static str,
    /// `Zq`, or the relation, as `--ring` takes them.
    pub ring: String,
    pub gray_map: Option<String>,
    pub shift: Option<String>,
    pub blocks: Option<usize>,
    /// The cyclic code that this one extends.
    pub extends: Option<CyclicReport>,
    /// The length of the Z_q-code that is weighed.
    pub length: usize,
    pub hull_size_exponent: usize,
    pub torsion_dimensions: Vec<usize>,
    pub binary_rank: Option<usize>,
    pub binary_kernel: Option<usize>,
    pub self_dual_type: Option<SelfDualType>,
    /// `None` if no weights were asked for.
    pub weights: Option<Summary>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct DualReport {
    pub label: Option<String>,
    pub ideals: Option<Vec<String>>,
    pub size_exponent: usize,
    #[serde(rename = "type")]
    pub code_type: Vec<usize>,
    /// `R` or `Zq`: the ring of the inner product.
    pub over: &'static str,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct CyclicReport {
    pub label: String,
    pub ideals: Vec<String>,
}

impl Report {
    pub fn new(code: &AnyCode, weights: Option<Summary>) -> Self {
        let (alphabet, binary) = (code.alphabet(), code.binary_image());
        let layout = Some(code.layout()).filter(|layout| layout.n > 1 || code.base().is_some());
        Self {
            label: code.label(),
            p: code.zq().p(),
            s: code.zq().s(),
            n: layout.map(|layout| layout.n),
            ideals: code.cyclic().map(text::ideals),
            generators: text::generators(code),
            size_exponent: code.size_exponent(),
            code_type: code.code_type(),
            self_dual: code.is_self_dual(),
            self_orthogonal: code.is_self_orthogonal(),
            lcd: code.is_lcd(),
            binary_image_linear: binary.map(|image| image.rank == code.size_exponent()),
            dual: DualReport {
                label: code.dual_label(),
                ideals: code.cyclic().map(|code| text::ideals(&code.dual())),
                size_exponent: code.dual_size_exponent(),
                code_type: code.dual_type(),
                over: if code.is_dual_over_ring() { "R" } else { "Zq" },
            },
            kind: text::kind(code),
            ring: text::relation(alphabet).unwrap_or_else(|| "Zq".into()),
            gray_map: text::gray_map(alphabet),
            shift: layout.map(|layout| text::symbol(alphabet, layout.shift)),
            blocks: layout.map(|layout| layout.blocks),
            extends: code.extension_of().map(|base| CyclicReport { label: base.label(), ideals: text::ideals(base) }),
            length: code.length(),
            hull_size_exponent: code.hull_size_exponent(),
            torsion_dimensions: code.torsion_dimensions(),
            binary_rank: binary.map(|image| image.rank),
            binary_kernel: binary.map(|image| image.kernel),
            self_dual_type: code.self_dual_type(),
            weights,
        }
    }
}

#[derive(Serialize)]
pub struct SpaceReport {
    pub p: u32,
    pub s: u32,
    pub n: usize,
    pub codes: String,
    pub self_dual_codes: String,
    pub factors: Vec<FactorReport>,
}

#[derive(Serialize)]
pub struct FactorReport {
    pub coefficients: Poly,
    pub reciprocal: usize,
    /// All n coefficients.
    pub idempotent: Vec<u32>,
}

impl SpaceReport {
    pub fn new(space: &Space) -> Self {
        let (parameters, all) = (space.parameters(), space.factorisation());
        let factors = all.factors().iter().enumerate().map(|(j, factor)| FactorReport {
            coefficients: factor.polynomial().to_vec(),
            reciprocal: factor.reciprocal,
            idempotent: poly::padded(all.idempotent(j), parameters.n()),
        });
        Self {
            p: parameters.p(),
            s: parameters.s(),
            n: parameters.n(),
            codes: space.code_count().to_string(),
            self_dual_codes: space.self_dual_code_count().to_string(),
            factors: factors.collect(),
        }
    }
}

/// One line of JSON.
pub fn json_line(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("reports have only string keys") + "\n"
}
