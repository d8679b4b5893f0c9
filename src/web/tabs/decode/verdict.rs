//! What the decoder's answer means.

use std::cmp::Ordering;

use super::trial::Trial;
use crate::distance::Bounds;
use crate::linear::Weight;
use crate::notation::text::grouped;
use crate::web::engine::Decoded;
use crate::web::result::in_words::correctable;

pub struct Verdict {
    pub is_right: bool,
    /// Whether no codeword can be nearer.
    pub is_proven: bool,
    pub headline: &'static str,
    /// As prose.
    pub explanation: String,
}

impl Verdict {
    pub fn new(trial: &Trial, weight: Weight, decoded: &Decoded, bounds: Option<&Bounds>) -> Self {
        let damage = trial.code.linear().weigh(weight, &trial.error);
        let is_right = decoded.message == *trial.message;
        let is_proven = is_proven(decoded, weight, bounds);
        let (found, sent) = (grouped(decoded.distance), grouped(damage));
        let is_past = bounds.is_some_and(|bounds| damage > correctable(weight, bounds.upper));
        let (headline, account) = match (is_right, decoded.distance.cmp(&damage)) {
            (true, _) if damage == 0 => {
                let explanation = "What was received is a codeword.".into();
                return Self { is_right, is_proven: true, headline: "Undamaged.", explanation };
            }
            (true, _) if is_past => (
                "Corrected, by luck.",
                format!("What was sent came back from distance {found}, which is more than the code guarantees."),
            ),
            (true, _) => ("Corrected.", format!("What was sent came back from distance {found}.")),
            (false, Ordering::Less) => (
                "Wrong codeword.",
                format!("This one is at distance {found} from what was received, and what was sent is at {sent}."),
            ),
            (false, Ordering::Equal) => (
                "Wrong codeword, in a tie.",
                format!("This one and what was sent are both at distance {found} from what was received."),
            ),
            (false, Ordering::Greater) => (
                "Not found.",
                format!("This one is at distance {found}. What was sent is at {sent}, but the decoder is not told."),
            ),
        };
        Self { is_right, is_proven, headline, explanation: format!("{account} {}", proof(is_proven)) }
    }
}

/// Within the guarantee, the code's distance is itself the proof.
pub fn is_proven(decoded: &Decoded, weight: Weight, bounds: Option<&Bounds>) -> bool {
    decoded.is_nearest || bounds.is_some_and(|bounds| decoded.distance <= correctable(weight, bounds.lower))
}

/// As prose.
pub fn proof(is_proven: bool) -> &'static str {
    match is_proven {
        true => "It is proven that no codeword is [[nearest|nearer]].",
        false => "It is not proven [[nearest]]: the search ran out of time.",
    }
}
