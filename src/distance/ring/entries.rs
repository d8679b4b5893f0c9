//! The entries that a pivot can take, and how many patterns of them are light.
//!
//! Weights of patterns are in *quanta*: multiples of the greatest number that divides the weight of every entry.

use crate::algebra::Zq;
use crate::linear::Weight;

/// The patterns are counted up to this weight, and past it their number is extrapolated.
pub const EXACT_BALLS: usize = 48;

pub struct Entries {
    pub zq: Zq,
    pub weight: Weight,
    pub quantum: u128,
    /// In quanta.
    pub heaviest_pattern: u128,
    pivots: usize,
    /// For each weight, the number of patterns that weigh no more.
    balls: Vec<f64>,
}

/// The values `first`, `first + stride`, … as signed numbers. Zero may be among them, and is to be skipped.
#[derive(Clone, Copy)]
pub struct Values {
    first: i64,
    stride: i64,
    pub count: u64,
}

impl Values {
    #[inline]
    pub fn get(&self, zq: Zq, index: u64) -> u32 {
        let value = self.first + self.stride * index as i64;
        (if value < 0 { value + i64::from(zq.q()) } else { value }) as u32
    }
}

impl Entries {
    pub fn new(zq: Zq, weight: Weight, pivots: usize) -> Self {
        let (q, socle) = (zq.q(), zq.q() / zq.p());
        let quantum = num_integer::gcd(weight.of_entry(zq, 1), weight.of_entry(zq, socle));
        let in_quanta = |entry: u32| weight.of_entry(zq, entry) / quantum;
        // Each weight of a nonzero entry, with the number of entries that have it.
        let classes: Vec<(u64, u32)> = match weight {
            Weight::Lee | Weight::Euclidean => (1..=q / 2)
                .take(EXACT_BALLS)
                .map(|entry| (in_quanta(entry), if 2 * entry == q { 1 } else { 2 }))
                .collect(),
            _ => vec![(in_quanta(socle), zq.p() - 1), (in_quanta(1), q - zq.p())],
        };
        let heaviest_pattern = u128::from(in_quanta(q / 2).max(in_quanta(socle))) * pivots as u128;
        let mut balls = vec![1.0; heaviest_pattern.min(EXACT_BALLS as u128) as usize + 1];
        for _ in 0..pivots {
            for limit in (0..balls.len()).rev() {
                let fitting = classes.iter().filter(|&&(weight, count)| weight <= limit as u64 && count > 0);
                balls[limit] +=
                    fitting.map(|&(weight, count)| f64::from(count) * balls[limit - weight as usize]).sum::<f64>();
            }
        }
        Self { zq, weight, quantum: quantum.into(), heaviest_pattern, pivots, balls }
    }

    /// About how many patterns weigh at most `limit`. Large balls grow like a power of their radius.
    pub fn ball(&self, limit: u128) -> f64 {
        let (limit, last) = (limit.min(self.heaviest_pattern), self.balls.len() - 1);
        if limit <= last as u128 {
            return self.balls[limit as usize];
        }
        let all = f64::from(self.zq.q()).powi(self.pivots as i32);
        let exponent = (self.balls[last] / self.balls[last / 2]).log2().max(0.5);
        if limit == self.heaviest_pattern {
            all
        } else {
            all.min(self.balls[last] * (limit as f64 / last as f64).powf(exponent))
        }
    }

    /// In quanta. The weight that counts pairs gives each nonzero entry 1.
    #[inline(always)]
    pub fn weight_of(&self, entry: u32) -> u128 {
        let weight = self.weight.of_entry(self.zq, entry);
        (if self.quantum == 1 { weight } else { weight / self.quantum as u64 }).into()
    }

    /// Whether every nonzero scalar keeps the weight. Otherwise only ±1 are used.
    pub fn has_all_scalars(&self) -> bool {
        self.zq.s() == 1 && !matches!(self.weight, Weight::Lee | Weight::Euclidean)
    }

    /// Whether the first nonzero entry of a pattern is one that is listed: the others are its scalar multiples.
    pub fn may_lead(&self, entry: u32) -> bool {
        entry <= if self.has_all_scalars() { 1 } else { self.zq.q() / 2 }
    }

    /// Values that include all that weigh at most `room`, are `residue` modulo `stride`, and if `leads`, may lead.
    #[inline]
    pub fn values(&self, room: u128, residue: u32, stride: u32, leads: bool) -> Values {
        let half = self.zq.q() / 2;
        let largest = match self.weight {
            Weight::Lee => room.min(half.into()) as u32,
            Weight::Euclidean => room.isqrt().min(half.into()) as u32,
            _ if room < self.weight_of(1) => 0,
            _ if leads && self.has_all_scalars() => 1,
            _ => half,
        };
        let (largest, stride) = (i64::from(largest), i64::from(stride));
        // For even q, −q/2 is q/2.
        let least = if leads { 1 } else { (-largest).max(largest + 1 - i64::from(self.zq.q())) };
        if stride == 1 {
            return Values { first: least, stride, count: (largest + 1 - least) as u64 };
        }
        let first = least + (i64::from(residue) - least).rem_euclid(stride);
        Values { first, stride, count: if first > largest { 0 } else { ((largest - first) / stride + 1) as u64 } }
    }
}
