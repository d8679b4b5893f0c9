//! A cyclic group of permutations of some places.

use super::bits::{Bits, for_each_place, set};

/// Larger groups than this many times the number of places are not used.
const LARGEST_ORDER_PER_PLACE: usize = 2;

pub struct Shifts {
    pub order: usize,
    pub cycles: Vec<Vec<usize>>,
    /// Each cycle, carried on round for `order` more steps.
    unrolled: Vec<u16>,
    /// Where each place stands in `unrolled`.
    index: Vec<u32>,
}

impl Shifts {
    /// The group that the permutation with these cycles generates.
    pub fn new(cycles: Vec<Vec<usize>>) -> Self {
        let largest = LARGEST_ORDER_PER_PLACE * cycles.iter().map(Vec::len).sum::<usize>();
        let order = cycles
            .iter()
            .try_fold(1, |order, cycle| Some(num_integer::lcm(order, cycle.len())).filter(|&o| o <= largest));
        let Some(order) = order else { return Self::trivial(cycles.into_iter().flatten()) };
        let (mut unrolled, mut index) = (Vec::new(), vec![0; cycles.iter().flatten().max().map_or(0, |last| last + 1)]);
        for cycle in &cycles {
            (unrolled.len() as u32..).zip(cycle).for_each(|(at, &place)| index[place] = at);
            unrolled.extend(cycle.iter().cycle().take(cycle.len() + order - 1).map(|&place| place as u16));
        }
        Self { order, cycles, unrolled, index }
    }

    pub fn trivial(places: impl Iterator<Item = usize>) -> Self {
        Self::new(places.map(|place| vec![place]).collect())
    }

    /// The places that the group acts on.
    pub fn places(&self) -> impl Iterator<Item = usize> {
        self.cycles.iter().flatten().copied()
    }

    /// Where the generator to a power below the order takes a place.
    #[inline(always)]
    pub fn image(&self, place: usize, power: usize) -> usize {
        self.unrolled[self.index[place] as usize + power].into()
    }

    /// `word` must be zero outside [`Self::places`].
    #[inline(always)]
    pub fn apply<const W: usize>(&self, word: Bits<W>, power: usize) -> Bits<W> {
        let mut image = [0; W];
        for_each_place(
            word,
            #[inline(always)]
            |place| set(&mut image, self.image(place, power)),
        );
        image
    }
}
