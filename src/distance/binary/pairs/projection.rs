//! The light words that are found through one projection.
//!
//! A binary vector here holds the projection at the first places, and its complement at the second.

use super::images::{firsts, parity, projections, settled, to_both, to_seconds, with_complement};
use crate::distance::binary::bits::{Bits, and_not, for_each_place, from_places, ones, xor};
use crate::distance::binary::lift::Planes;
use crate::distance::binary::punctured::{Puncturable, Search, each_hidden_sum};
use crate::distance::binary::quotient::Quotient;
use crate::distance::binary::systematic::{Systematic, elimination_ns};
use crate::distance::combinations::rough_ball;
use crate::distance::run::{Flow, Multiplicity, Run};

/// A word within reach is found through the first projection that has fewer ones than its limit, outside the mixed
/// pairs. There is one: those pairs leave an even weight of at most e, and the limits ⌊(e + 3)/3⌋, ⌊(e + 2)/3⌋ and
/// ⌊(e + 1)/3⌋ add up to e + 1.
pub fn limit(projection: usize, reach: usize, mixed: usize) -> usize {
    ((reach - mixed) / 2 * 2 + 3 - projection) / 3
}

/// The words within reach that have the parity of `base`. Each stands for `orbit` words.
#[derive(Clone, Copy)]
pub struct Wanted<const W: usize> {
    pub base: Planes<W>,
    pub reach: usize,
    pub orbit: u64,
}

pub struct Projection<const W: usize> {
    /// The vectors of the words with no mixed pair, weighed at the first places.
    pub vectors: Puncturable<W>,
    /// Those whose projection is zero, weighed at the second places.
    pub complements: Puncturable<W>,
    pub lift: VectorLift<W>,
}

/// From a vector to the light words that have it.
pub struct VectorLift<const W: usize> {
    projection: usize,
    pairs: usize,
    to_vector: Quotient<W, Planes<W>>,
    /// With a one for each entry 2.
    pub socle: Puncturable<W>,
}

/// The span of `rows`, weighed at these places, and a basis of its words that are zero on them.
fn weighed_at<const W: usize>(rows: Vec<Bits<W>>, places: Bits<W>) -> (Puncturable<W>, Vec<Bits<W>>) {
    let mut columns = Vec::with_capacity(ones(places));
    for_each_place(places, |place| columns.push(place));
    let basis = Systematic::on(rows, columns);
    (Puncturable::new(&basis, places, 64 * W), basis.rest)
}

impl<const W: usize> Projection<W> {
    /// From generators of the words with no mixed pair.
    pub fn new(projection: usize, pairs: usize, unmixed: &[Planes<W>]) -> Self {
        let (to_vector, socle) = Quotient::new(unmixed, &|word| with_complement(word, projection));
        let places = from_places(0..2 * pairs);
        let (vectors, kernel) = weighed_at(to_vector.rows.clone(), firsts(places));
        let (complements, _) = weighed_at(kernel, to_seconds(firsts(places)));
        let (socle, _) = weighed_at(socle.iter().map(|word| word.high).collect(), places);
        Self { vectors, complements, lift: VectorLift { projection, pairs, to_vector, socle } }
    }

    /// The modelled time for one parity with so many mixed pairs, in a random code.
    pub fn over_parity_ns(&self, reach: usize, mixed: usize) -> f64 {
        let (others, limit) = (self.lift.pairs - mixed, limit(self.lift.projection, reach, mixed));
        let Some(radius) = limit.min(others + 1).checked_sub(1) else { return 0.0 };
        // The mixed pairs hide whatever the others have no room for, and at least one projection: the parity itself,
        // which is that of v or 2 times the word.
        let hidden = self.vectors.dimension().saturating_sub(others).max(1);
        let (mut words, mut visits, mut visits_ns) = (excess(self.vectors.dimension(), hidden + others), 0.0, 0.0);
        for weight in 0..=radius {
            visits += words;
            visits_ns += words * self.over_projection_ns(reach - mixed, others, weight, hidden);
            words *= (others - weight) as f64 / (weight + 1) as f64;
        }
        let setup_ns = elimination_ns(self.complements.dimension() + hidden, others) as f64;
        self.vectors.cost_ns(mixed, radius) + visits.min(1.0) * setup_ns + visits_ns
    }

    /// The modelled time for a projection of this weight, when `others` pairs are not mixed and may weigh `room`.
    pub fn over_projection_ns(&self, room: usize, others: usize, weight: usize, hidden: usize) -> f64 {
        let (dimension, radius) = (self.complements.dimension() + hidden, room / 2 - weight);
        let words = rough_ball(others - weight, radius) * excess(dimension, others - weight);
        Puncturable::<W>::modelled_ns(others, dimension, weight, radius) + words * self.lift.cost_ns(room)
    }

    /// Offers the wanted words that are found through this projection.
    pub fn offer_over_parity(&mut self, wanted: &Wanted<W>, run: &mut Run) -> Flow {
        let Self { vectors, complements, lift } = self;
        let (mixed, own) = (parity(&wanted.base), with_complement(&wanted.base, lift.projection));
        let Some(radius) = limit(lift.projection, wanted.reach, ones(mixed)).checked_sub(1) else { return Ok(()) };
        let mut widened = None;
        vectors.light_words(own, mixed, Search::complete(radius), run, &mut |vector, _, hidden, run| {
            // A vector whose projection lies within the mixed pairs may be added as freely as one whose projection
            // is zero. So one decoding serves for all its sums.
            let (complements, hidden) = widened.get_or_insert_with(|| {
                let places = and_not(to_seconds(firsts(from_places(0..2 * lift.pairs))), to_both(mixed));
                run.spend(elimination_ns(complements.dimension() + hidden.len(), lift.pairs));
                weighed_at([&complements.basis(), hidden].concat(), places)
            });
            lift.offer_over_projection(vector, complements, hidden, wanted, run)
        })
    }
}

/// The share of all vectors of this length that a random code of this dimension holds.
fn excess(dimension: usize, length: usize) -> f64 {
    (dimension as f64 - length as f64).exp2()
}

impl<const W: usize> VectorLift<W> {
    /// The modelled time for one vector. Most of them take up nearly all the room.
    pub fn cost_ns(&self, room: usize) -> f64 {
        self.to_vector.rows.len() as f64 + self.socle.cost_ns(room.min(2 * self.pairs), 0)
    }

    /// Offers the wanted words of `vector` + `complements` + the span of `hidden`, which lies within the mixed pairs.
    pub fn offer_over_projection(
        &mut self,
        vector: Bits<W>,
        complements: &mut Puncturable<W>,
        hidden: &[Bits<W>],
        wanted: &Wanted<W>,
        run: &mut Run,
    ) -> Flow {
        // A pair at which the projection is 1 weighs 2 whatever the complement is.
        let mixed = parity(&wanted.base);
        let heavy = and_not(firsts(vector), mixed);
        let search = Search::complete((wanted.reach - ones(mixed)) / 2 - ones(heavy));
        complements.light_words(vector, to_seconds(heavy), search, run, &mut |vector, _, more_hidden, run| {
            // Each hidden sum changes the word that the socle is decoded from, so they are tried one by one.
            each_hidden_sum(vector, [hidden, more_hidden], run, |sum, run| self.offer_over_vector(sum, wanted, run))
        })
    }

    /// Offers the wanted words that have this vector, unless an earlier projection finds them.
    pub fn offer_over_vector(&mut self, vector: Bits<W>, wanted: &Wanted<W>, run: &mut Run) -> Flow {
        let &Wanted { base, reach, orbit } = wanted;
        let word = self.to_vector.changed(base, xor(vector, with_complement(&base, self.projection)));
        run.spend(self.to_vector.rows.len());
        let (mixed, projections, settled) = (parity(&word), projections(&word), settled(&word));
        if (0..self.projection).any(|i| ones(and_not(projections[i], mixed)) < limit(i, reach, ones(mixed))) {
            return Ok(());
        }
        let (length, search) = (2 * self.pairs, Search::complete((reach - ones(settled)) / 2));
        self.socle.light_words(word.high, settled, search, run, &mut |high, twos, hidden, run| {
            let multiplicity = Multiplicity { orbit, doublings: hidden.len() };
            run.offer((ones(settled) + 2 * twos) as u128, multiplicity, || Planes { high, ..word }.entries(length))
        })
    }
}
