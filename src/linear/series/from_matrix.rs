//! Finding a series from a code's matrix and its shift, where its kind supplies none.

use super::{Layer, Section, Series, SeriesBuilder};
use crate::algebra::{Factor, Factorisation, GaloisRing, Zq, poly};
use crate::linear::{Automorphism, LinearCode, Word};

/// A shift of higher order is not used: factoring xⁿ − 1 would take too long.
const LARGEST_ORDER: usize = 8192;

pub fn series(code: &LinearCode, section: &Section, any_units: bool) -> Series {
    let zq = code.zq();
    let is_usable = |shift: &&Automorphism| (any_units || shift.is_signed_permutation(zq)) && keeps(shift, section);
    let with_shift = code.shift().filter(is_usable).and_then(|shift| by_components(code, section, shift));
    with_shift.unwrap_or_else(|| by_rows(code, section))
}

/// Whether the shift keeps what the section is taken modulo.
fn keeps(shift: &Automorphism, section: &Section) -> bool {
    let Section::Modulo(symbols) = section else { return true };
    symbols.rows().iter().all(|row| {
        let everywhere = row.entries.repeat(shift.targets.len() / symbols.length());
        shift.apply(symbols.zq(), &everywhere).chunks(symbols.length()).all(|symbol| symbols.contains(symbol))
    })
}

/// The rows and their multiples by powers of p, by falling valuation.
fn by_rows(code: &LinearCode, section: &Section) -> Series {
    let zq = code.zq();
    let field = GaloisRing::new(zq.residue_field(), poly::x_to_the_n_minus_one(zq.residue_field(), 1));
    let identity = Automorphism::permutation((0..code.length()).collect());
    let mut builder = SeriesBuilder::new(zq, identity, 1, section);
    // For each row, the layer of its latest multiple.
    let mut multiples: Vec<Option<usize>> = vec![None; code.rows().len()];
    for valuation in section.valuations().rev() {
        for (row, multiple) in code.rows().iter().zip(&mut multiples).filter(|(row, _)| row.valuation <= valuation) {
            let generator = scaled(zq, zq.power_of_p(valuation - row.valuation), &row.entries);
            let flips = Vec::from_iter(*multiple);
            *multiple = builder.offer(Layer { root: 0, field: field.clone(), generator, flips });
        }
    }
    builder.finish()
}

/// Splits random words into their components, until those span the section. `None` if the shift is of no use.
fn by_components(code: &LinearCode, section: &Section, shift: &Automorphism) -> Option<Series> {
    let zq = code.zq();
    let full_order = shift.order(zq, LARGEST_ORDER)?;
    let mut order = full_order;
    while order.is_multiple_of(zq.p() as usize) {
        order /= zq.p() as usize;
    }
    if order == 1 {
        return None;
    }
    let tau = shift.power(zq, full_order / order);
    let mut climber = Climber {
        zq,
        involution: (zq.p() == 2 && full_order > order).then(|| shift.power(zq, full_order / 2)),
        builder: SeriesBuilder::new(zq, tau.clone(), order as u64, section),
    };

    let (all, mut rng) = (Factorisation::new(zq, order), fastrand::Rng::with_seed(0));
    let least_valuation = section.valuations().start;
    while climber.builder.size_exponent() < section.size_exponent(code) {
        let mut word = vec![0; code.length()];
        for row in code.rows() {
            let scalar = zq.mul(rng.u32(..zq.q()), zq.power_of_p(least_valuation.saturating_sub(row.valuation)));
            zq.add_multiple(&mut word, scalar, &row.entries);
        }
        for (j, factor) in all.factors().iter().enumerate() {
            climber.climb_to(factor, tau.apply_polynomial(zq, &all.cofactor(j), &word));
        }
    }
    Some(climber.builder.finish())
}

struct Climber<'a> {
    zq: Zq,
    /// For p = 2, the power u of the shift that has order 2.
    involution: Option<Automorphism>,
    builder: SeriesBuilder<'a>,
}

impl Climber<'_> {
    /// Adds layers until they span this word g of a component. Returns the place of g's own layer, if it needed one.
    ///
    /// Once p·g and (u − 1)g are spanned, what g adds is one copy of the field, which u and τ keep.
    fn climb_to(&mut self, factor: &Factor, generator: Word) -> Option<usize> {
        let (zq, root) = (self.zq, factor.coset[0] as u64);
        if !self.builder.is_new(root, &generator) {
            return None;
        }
        let mut flips = Vec::from_iter(self.climb_to(factor, scaled(zq, zq.power_of_p(1), &generator)));
        if let Some(mut difference) = self.involution.as_ref().map(|u| u.apply(zq, &generator)) {
            zq.add_multiple(&mut difference, zq.neg(1), &generator);
            flips.extend(self.climb_to(factor, difference));
        }
        Some(self.builder.push(Layer { root, field: factor.field.clone(), generator, flips }))
    }
}

fn scaled(zq: Zq, scalar: u32, word: &[u32]) -> Word {
    word.iter().map(|&entry| zq.mul(scalar, entry)).collect()
}
