//! Counting and numbering subsets.

/// C(n, k), or `None` from 2⁶⁴ on.
pub fn binomial(n: usize, k: usize) -> Option<u64> {
    if k > n {
        return Some(0);
    }
    (0..k.min(n - k)).try_fold(1u64, |product, i| match product.checked_mul((n - i) as u64) {
        Some(small) => Some(small / (i as u64 + 1)),
        None => u64::try_from(u128::from(product) * (n - i) as u128 / (i as u128 + 1)).ok(),
    })
}

/// C(n, k) for a model of cost. It may be infinite.
pub fn rough_binomial(n: usize, k: usize) -> f64 {
    if k > n { 0.0 } else { (0..k.min(n - k)).map(|i| (n - i) as f64 / (i + 1) as f64).product() }
}

/// About how many subsets of n things have at most k members.
pub fn rough_ball(n: usize, k: usize) -> f64 {
    let next = |term: &mut f64, i: usize| {
        *term *= (n - i) as f64 / (i + 1) as f64;
        Some(*term)
    };
    1.0 + (0..k.min(n)).scan(1.0, next).sum::<f64>()
}

/// For each weight from 0 on, how many of 2^dimension random binary words of this length are expected to have it.
pub fn expected_counts(length: usize, dimension: usize) -> impl Iterator<Item = f64> {
    let mut logarithm = dimension as f64 - length as f64;
    (0..=length).map(move |weight| {
        let count = logarithm.exp2();
        logarithm += ((length - weight) as f64 / (weight + 1) as f64).log2();
        count
    })
}

/// The subset of this size with this rank in colexicographic order, by rising members.
///
/// The rank of c₁ < c₂ < … is C(c₁, 1) + C(c₂, 2) + …, so each member, from the last, is the largest that fits.
pub fn subset(size: usize, mut rank: u64) -> Vec<usize> {
    let mut members = vec![0; size];
    for place in (1..=size).rev() {
        // `below` is C(member, place), and `next` is C(member + 1, place).
        let (mut member, mut below, mut next) = (place - 1, 0, 1u128);
        while next <= u128::from(rank) {
            (member, below) = (member + 1, next as u64);
            next = next * (member as u128 + 1) / (member + 1 - place) as u128;
        }
        (members[place - 1], rank) = (member, rank - below);
    }
    members
}

/// Steps to the next subset in colexicographic order, and returns how many of the first members changed.
#[inline]
pub fn advance(members: &mut [usize]) -> usize {
    for i in 0..members.len() {
        if members.get(i + 1) != Some(&(members[i] + 1)) {
            members[i] += 1;
            return i + 1;
        }
        members[i] = i;
    }
    0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn subsets_come_in_the_order_of_their_bit_masks() {
        for size in 1..=9 {
            let masks: Vec<u32> = (0..1 << 9).filter(|mask: &u32| mask.count_ones() as usize == size).collect();
            assert_eq!(binomial(9, size), Some(masks.len() as u64));
            let mut members = subset(size, 0);
            for (rank, mask) in (0..).zip(masks) {
                assert_eq!(members.iter().map(|member| 1 << member).sum::<u32>(), mask);
                assert_eq!(subset(size, rank), members);
                advance(&mut members);
            }
        }
        assert_eq!((binomial(67, 33), binomial(68, 34)), (Some(14_226_520_737_620_288_370), None));
    }
}
