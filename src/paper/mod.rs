//! The paper's claims about the self-dual codes of length 15, beside what is computed.
//!
//! `claims.txt` holds the claims. Every other figure is computed here.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::code::{Code, Family, Kind, Parameters, Space, Word};
use crate::distance::minimum_distance;
use crate::error::Error;
use crate::linear::Weight;
use crate::notation::text;

pub const CITATION: &str = "Yuan Cao and Yonglin Cao, “Complete classification for simple root cyclic codes over \
                            local rings Z_{p^s}[v]/⟨v²−pv⟩”";
pub const CLAIMED_CODES: u32 = 583_443;
pub const CLAIMED_SELF_DUAL_CODES: usize = 315;

/// Every self-dual code of length 15 over Z₄ + vZ₄: the tabulated ones first, in the paper's order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Audit {
    /// The number of all cyclic codes, in decimal.
    pub codes: String,
    pub self_dual: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub claim: Option<Claim>,
    pub label: String,
    pub ideals: Vec<String>,
    pub is_self_dual: bool,
    pub code_type: Vec<usize>,
    /// The exact minimum Lee weight, and a word of the Gray image that has it.
    pub distance: u128,
    pub witness: Word,
    pub binary_is_linear: bool,
    pub binary_is_self_dual: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    pub distance: u128,
    pub code_type: Vec<usize>,
}

impl Audit {
    pub fn run() -> Result<Self, Error> {
        let space = Space::new(Parameters::new(2, 2, 15)?);
        let mut codes: Vec<(Code, Option<Claim>)> = Vec::new();
        for line in include_str!("claims.txt").lines().filter(|line| !line.starts_with('#')) {
            let (numbers, ideals) = line.rsplit_once('|').unwrap_or_default();
            let numbers: Vec<usize> = numbers.split(' ').filter_map(|number| number.parse().ok()).collect();
            let claim = Claim { distance: numbers[0] as u128, code_type: numbers[1..].to_vec() };
            codes.push((Code::from_ideals(&space, &format!("2; {ideals}"))?, Some(claim)));
        }
        let family = Family::new(&space, Kind::SelfDual);
        for code in (0..u64::try_from(family.count()).unwrap_or(0)).map(|number| family.code(number)) {
            if codes.iter().all(|(listed, _)| *listed != code) {
                codes.push((code, None));
            }
        }
        let self_dual = codes.into_iter().map(|(code, claim)| examine(&code, claim)).collect::<Result<_, _>>()?;
        Ok(Self { codes: space.code_count().to_string(), self_dual })
    }

    /// The rows of the table that claims this distance.
    pub fn table(&self, claimed: u128) -> impl Iterator<Item = &Finding> {
        self.self_dual
            .iter()
            .filter(move |finding| finding.claim.as_ref().is_some_and(|claim| claim.distance == claimed))
    }

    /// Each row is a heading and the counts by true distance.
    pub fn counts_by_distance(&self) -> Vec<(String, BTreeMap<u128, usize>)> {
        let row = |heading: &str, findings: Vec<&Finding>| {
            let mut counts = BTreeMap::new();
            counts.extend((2..=12).step_by(2).map(|distance| (distance, 0)));
            findings.iter().for_each(|finding| *counts.entry(finding.distance).or_default() += 1);
            (heading.replace('#', &findings.len().to_string()), counts)
        };
        vec![
            row("all # self-dual codes", self.self_dual.iter().collect()),
            row("the # listed with distance 12", self.table(12).collect()),
            row("the # listed with distance 10", self.table(10).collect()),
        ]
    }

    /// Each of the paper's statements that was checked: whether it holds, and what was found.
    pub fn verdicts(&self) -> Vec<(bool, String)> {
        let listed: Vec<(&Finding, &Claim)> =
            self.self_dual.iter().filter_map(|finding| Some((finding, finding.claim.as_ref()?))).collect();
        let count = |test: &dyn Fn(&Finding, &Claim) -> bool| {
            listed.iter().filter(|(finding, claim)| test(finding, claim)).count()
        };
        let (all, rows) = (self.self_dual.len(), listed.len());
        let classified = count(&|finding, claim| finding.is_self_dual && finding.code_type == claim.code_type);
        let attained = count(&|finding, claim| finding.distance == claim.distance);
        let best = self.self_dual.iter().map(|finding| finding.distance).max().unwrap_or(0);
        let linear: Vec<u128> =
            self.self_dual.iter().filter(|finding| finding.binary_is_linear).map(|finding| finding.distance).collect();
        let best_linear = linear.iter().max().unwrap_or(&0);
        let binary_self_dual = count(&|finding, _| finding.binary_is_self_dual);
        vec![
            (
                self.codes == CLAIMED_CODES.to_string() && all == CLAIMED_SELF_DUAL_CODES,
                format!(
                    "The counts: there are {} cyclic codes of length 15, and {all} are self-dual.",
                    text::grouped(&self.codes)
                ),
            ),
            (
                classified == rows,
                format!("The tabulated codes: {classified} of the {rows} are self-dual and of the type given."),
            ),
            (
                attained == rows,
                format!(
                    "The minimum Lee weights: {attained} of the {rows} are as given. The greatest among all {all} \
                     is {best}."
                ),
            ),
            (
                linear.len() == all,
                format!(
                    "Linear binary images: {} of the {all} are linear, and the greatest distance among those is \
                     {best_linear}.",
                    linear.len()
                ),
            ),
            (
                binary_self_dual == rows,
                format!("Self-dual binary images: {binary_self_dual} of the {rows} tabulated codes have one."),
            ),
        ]
    }
}

fn examine(code: &Code, claim: Option<Claim>) -> Result<Finding, Error> {
    let bounds = minimum_distance(&code.linear(), Weight::Lee, 0, 10.0).0.filter(|bounds| bounds.is_exact());
    let bounds = bounds.ok_or_else(|| Error::new(format!("The distance of {} could not be settled.", code.label())))?;
    let (basis, binary) = (code.binary_basis(), code.space().zq().residue_field());
    let is_orthogonal = |basis: &Vec<Word>| basis.iter().all(|a| basis.iter().all(|b| binary.dot(a, b) == 0));
    Ok(Finding {
        claim,
        label: code.label(),
        ideals: text::ideals(code),
        is_self_dual: code.is_self_dual(),
        code_type: code.code_type(),
        distance: bounds.upper,
        witness: bounds.witness,
        binary_is_linear: basis.is_some(),
        binary_is_self_dual: basis.is_some_and(|basis| basis.len() == 2 * code.space().n() && is_orthogonal(&basis)),
    })
}
