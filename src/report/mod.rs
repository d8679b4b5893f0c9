//! The one result that the page, the program and the JavaScript call all show.
//!
//! The field names are a promise to other programs: add to them, never rename them.

use serde::Serialize;

use crate::algebra::{Poly, poly};
use crate::code::{Code, Space};
use crate::notation::{Form, text};
use crate::weights::Summary;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Report {
    pub label: String,
    pub p: u32,
    pub s: u32,
    pub n: usize,
    pub ideals: Vec<String>,
    pub generators: Vec<String>,
    pub size_exponent: usize,
    #[serde(rename = "type")]
    pub code_type: Vec<usize>,
    pub self_dual: bool,
    pub self_orthogonal: bool,
    pub lcd: bool,
    pub binary_image_linear: Option<bool>,
    pub dual: DualReport,
    /// `None` if no weights were asked for.
    pub weights: Option<Summary>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct DualReport {
    pub label: String,
    pub ideals: Vec<String>,
    pub size_exponent: usize,
}

impl Report {
    pub fn new(code: &Code, weights: Option<Summary>) -> Self {
        let (parameters, dual) = (code.parameters(), code.dual());
        Self {
            label: code.label(),
            p: parameters.p(),
            s: parameters.s(),
            n: parameters.n(),
            ideals: text::ideals(code),
            generators: Form::Ring.generators(code),
            size_exponent: code.size_exponent(),
            code_type: code.code_type(),
            self_dual: code.is_self_dual(),
            self_orthogonal: code.is_self_orthogonal(),
            lcd: code.is_lcd(),
            binary_image_linear: code.binary_image_is_linear(),
            dual: DualReport { label: dual.label(), ideals: text::ideals(&dual), size_exponent: dual.size_exponent() },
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
