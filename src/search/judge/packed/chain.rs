//! The light words of a code over Z₄ + vZ₄, through four binary cyclic codes.
//!
//! Write a word as (a + 2a′) + v(b + 2b′), with four binary words. The codewords are those with
//!
//! | part | lies in | whose nonzeros have the ideals |
//! |---|---|---|
//! | a | C₀ | ⟨1⟩ |
//! | b | C₁ | ⟨1⟩, ⟨2, v⟩, ⟨v + 2w⟩ |
//! | a′ | carry(a) + W·b + C₂ | ⟨1⟩, ⟨2, v⟩, ⟨2⟩ |
//! | b′ | carry(b) + C₃ | all but 0 |
//!
//! Here carry(a) is an h for which a + 2h lies in the lift of C₀ to Z₄, and likewise for b and C₁. As
//! (v + 2w)·b = 2wb + vb, the w's enter through W = Σ e_j·w_j, with the idempotents e_j of the factors that have
//! ⟨v + 2w_j⟩. The four codes depend on the shapes alone.
//!
//! From the Gray image (a + b + 2a′ + 2b′, b + 2b′), one place has the Lee weight
//!
//! | a, b | weight |
//! |---|---|
//! | 1, 0 | 1, and 2 more if b′ = 1 |
//! | 1, 1 | 1, and 2 more if b′ = a′ |
//! | 0, 1 | 2 |
//! | 0, 0 | 2 if a′ = 1, and otherwise 4 if b′ = 1 |
//!
//! So the parts are chosen in turn, each among the light words of a coset, at the places where it still counts.
//! Throughout, `bar` is the least weight that is not sought.

use std::rc::Rc;

use super::binary::{Allowance, Flow, Generator, Punctured, Stop, lowest_bit, positions, reduced};
use super::cyclic::{Cyclic, Cyclics, Factors, Polynomials};
use crate::code::Shape;
use crate::search::meter::Meter;
use crate::weights::kernels::unrolled;

/// The nonzeros of C₀ to C₃.
///
/// As (k, t), ⟨1⟩ is (0, 0), ⟨2, v⟩ is (0, 1), ⟨v + 2w⟩ is (0, 2), ⟨2⟩ is (1, 0), ⟨2v⟩ is (1, 1) and 0 is (2, 0).
pub fn nonzeros(shapes: impl Iterator<Item = Shape>) -> [Factors; 4] {
    let mut sets = [0; 4];
    for (j, Shape { k, t, .. }) in shapes.enumerate() {
        let is_member = [k + t == 0, k == 0, k + t <= 1, k <= 1];
        unrolled!(for i in [0, 1, 2, 3] {
            sets[i] |= Factors::from(is_member[i]) << j;
        });
    }
    sets
}

/// A nonzero word a + vb of the residue code.
#[derive(Clone, Copy)]
pub struct Residue {
    a: u64,
    pub b: u64,
    carry_of_a: u64,
}

impl Residue {
    /// The least weight that a word over it can have.
    pub fn weight(&self) -> u32 {
        self.a.count_ones() + 2 * (self.b & !self.a).count_ones()
    }
}

pub struct Chain {
    ring: Polynomials,
    pub codes: [Rc<Cyclic>; 4],
}

impl Chain {
    pub fn new(cyclics: &mut Cyclics, nonzeros: [Factors; 4], meter: &mut Meter) -> Self {
        Self { ring: cyclics.ring, codes: nonzeros.map(|set| cyclics.code(set, meter).clone()) }
    }

    /// Visits the nonzero residue words lighter than `bar`, up to shifts and the unit v − 1, which adds a to b.
    pub fn for_each_residue(
        &self,
        cyclics: &mut Cyclics,
        bar: u32,
        allowance: &mut Allowance,
        mut visit: impl FnMut(Residue, &mut Allowance) -> Flow,
    ) -> Flow {
        let [c0, c1, ..] = &self.codes;
        for b in cyclics.light_orbits(c1, (bar - 1) / 2, allowance)? {
            visit(Residue { a: 0, b, carry_of_a: 0 }, allowance)?;
        }
        let mut outside_a = Punctured::default();
        for a in cyclics.light_orbits(c0, bar - 1, allowance)? {
            allowance.spend(outside_a.set(c1.code.generators.iter().copied(), self.ring.all & !a))?;
            // The hidden words include a. Those without its lowest bit stand for all of them, up to adding a.
            let (within_a, bit) = (&mut outside_a.hidden, lowest_bit(a));
            if let Some(first) = within_a.iter().position(|word| word & bit != 0).map(|i| within_a.swap_remove(i)) {
                within_a.iter_mut().filter(|word| **word & bit != 0).for_each(|word| *word ^= first);
            }
            let (radius, carry_of_a) = ((bar - 1 - a.count_ones()) / 2, c0.carry(self.ring, a));
            allowance.spend(4 * a.count_ones() as usize)?;
            outside_a.for_each_light(0, radius, radius, allowance, &mut |mut b, allowance| {
                visit(Residue { a, b, carry_of_a }, allowance)?;
                for gray_counter in 1..1u64 << outside_a.hidden.len() {
                    b ^= outside_a.hidden[gray_counter.trailing_zeros() as usize];
                    visit(Residue { a, b, carry_of_a }, allowance)?;
                }
                Ok(())
            })?;
        }
        Ok(())
    }

    /// Makes `c2` the code C₂ at the places where a′ counts, which does not depend on W.
    pub fn prepare(&self, residue: &Residue, c2: &mut Punctured, allowance: &mut Allowance) -> Flow {
        let kept = self.ring.all & !(residue.a | residue.b);
        allowance.spend(c2.set(self.codes[2].code.generators.iter().copied(), kept))
    }

    /// Stops at a word lighter than `bar` over one residue word, for which `c2` was prepared. `c3` is scratch space.
    #[inline]
    pub fn stop_at_light_word(
        &self,
        residue: &Residue,
        w: u64,
        bar: u32,
        (c2, c3): (&Punctured, &mut Punctured),
        allowance: &mut Allowance,
    ) -> Flow {
        let &Residue { a, b, carry_of_a } = residue;
        let radius = (bar - 1 - residue.weight()) / 2;
        allowance.spend(10 + 2 * b.count_ones() as usize)?;
        c2.for_each_light(carry_of_a ^ self.ring.product(w, b), radius, radius, allowance, &mut |a_high, allowance| {
            let so_far = residue.weight() + 2 * (a_high & c2.kept).count_ones();
            let radius = (bar - 1 - so_far) / 2;
            // A bit of b′ costs 4 on `dear`. On a it costs 2 if it differs from `free`, and otherwise nothing.
            let (dear, free) = (c2.kept & !a_high, a & b & !a_high);
            // A hidden word of C₂ changes a′ at no cost, and with it `free`.
            let generators = &self.codes[3].code.generators;
            let changes = c2.hidden.iter().map(|word| Generator { word: reduced(generators, word & a & b), pivot: 0 });
            allowance.spend(c3.set(generators.iter().copied().chain(changes), dear | a) + 4 * positions(b).count())?;
            // With c costly bits on a and e on `dear`, c + 2e ≤ radius, so c + e ≤ (radius + c)/2. In the whole
            // word c is at most |a|, and among the pivots at most the number of those on a.
            let cheap_pivots = c3.generators.iter().filter(|generator| generator.pivot & a != 0).count() as u32;
            let (bits, depth) = (radius.min((radius + a.count_ones()) / 2), radius.min((radius + cheap_pivots) / 2));
            c3.for_each_light(self.codes[1].carry(self.ring, b) ^ free, bits, depth, allowance, &mut |differing, _| {
                let weight = so_far + 2 * (differing & a).count_ones() + 4 * (differing & dear).count_ones();
                if weight < bar { Err(Stop::Light(weight)) } else { Ok(()) }
            })
        })
    }
}
