//! What a code is made of, where that takes a search or a count.

use serde::{Deserialize, Serialize};

use crate::code::{AnyCode, BinaryImage, SelfDualType};
use crate::distance::minimum_distance;
use crate::linear::{LinearCode, Weight};

/// Longer codes get no distances or labels for their parts: even preparing a search would hold up the report.
const LONGEST_SEARCHED: usize = 1024;

/// It serialises as the `parts` of `ringcodes show --parts --json`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parts {
    /// The residue code first.
    pub torsion_codes: Vec<TorsionCode>,
    pub hull: Hull,
    pub binary_image: Option<BinaryImage>,
    pub self_dual_type: Option<SelfDualType>,
    /// `None` unless q = 4 and it was within reach.
    pub symmetrised_enumerator: Option<Vec<Term>>,
}

/// A linear code over F_p.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TorsionCode {
    pub label: Option<String>,
    pub length: usize,
    pub dimension: usize,
    /// The Hamming distance; `None` for the zero code, and where it was not sought.
    pub minimum: Option<Interval>,
}

/// Proven bounds on a distance.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Interval {
    pub lower: u128,
    pub upper: u128,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hull {
    pub label: Option<String>,
    pub size_exponent: usize,
    #[serde(rename = "type")]
    pub code_type: Vec<usize>,
}

/// How many words have this many entries ±1, and this many entries 2.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Term {
    pub units: usize,
    pub twos: usize,
    pub count: String,
}

impl Parts {
    /// It takes about `seconds` of modelled time, half for the distances and half for the enumerator.
    pub fn new(code: &AnyCode, seconds: f64) -> Self {
        let hull = code.hull();
        Self {
            torsion_codes: TorsionCode::all(code, Some(seconds / 2.0)),
            hull: Hull { label: hull.label(), size_exponent: hull.size_exponent(), code_type: hull.code_type() },
            binary_image: code.binary_image(),
            self_dual_type: code.self_dual_type(),
            symmetrised_enumerator: Term::all(code, seconds / 2.0),
        }
    }
}

impl TorsionCode {
    /// One for each i < s. Without `seconds`, only their dimensions are found.
    pub fn all(code: &AnyCode, seconds: Option<f64>) -> Vec<Self> {
        let (length, dimensions) = (code.length(), code.torsion_dimensions());
        // The codes are nested, so those of equal dimension are equal.
        let runs: Vec<&[usize]> = dimensions.chunk_by(PartialEq::eq).collect();
        let seconds = seconds.filter(|_| length <= LONGEST_SEARCHED).map(|seconds| seconds / runs.len() as f64);
        let mut all: Vec<Self> = Vec::new();
        for run in runs {
            let mut torsion = Self { label: None, length, dimension: run[0], minimum: None };
            if let Some(seconds) = seconds {
                let i = all.len() as u32;
                let recognised = code.torsion_code(i);
                torsion.label = recognised.label();
                // Only a cyclic code knows more of itself than the code that it came from does.
                let linear =
                    if recognised.base().is_some() { recognised.linear() } else { &code.linear().torsion_code(i) };
                torsion.minimum = Interval::of(linear, Weight::ImageHamming, seconds);
            }
            all.extend(std::iter::repeat_n(torsion, run.len()));
        }
        all
    }
}

impl Interval {
    fn of(code: &LinearCode, weight: Weight, seconds: f64) -> Option<Self> {
        minimum_distance(code, weight, 0, seconds).0.map(|bounds| Self { lower: bounds.lower, upper: bounds.upper })
    }

    /// The dual's distance; `None` if the dual is the zero code, or too long to search.
    pub fn of_dual(code: &AnyCode, weight: Weight, seconds: f64) -> Option<Self> {
        (code.length() <= LONGEST_SEARCHED).then(|| Self::of(code.dual().linear(), weight, seconds))?
    }
}

impl Term {
    pub fn all(code: &AnyCode, seconds: f64) -> Option<Vec<Self>> {
        let is_sought = code.zq().q() == 4 && code.length() <= LONGEST_SEARCHED;
        let terms = is_sought.then(|| code.linear().symmetrised_enumerator(seconds))??;
        Some(
            terms
                .iter()
                .map(|term| Self { units: term.units, twos: term.twos, count: term.count.to_string() })
                .collect(),
        )
    }
}
