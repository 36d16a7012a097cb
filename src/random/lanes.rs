//! Many xoshiro256+ generators side by side, for vector instructions to run together.

pub(super) const LANES: usize = 8;
pub(super) const FRACTION_BITS: u32 = 52;
pub(super) const ONE: u64 = 1f64.to_bits();

/// The four words of each generator's state.
#[derive(Clone)]
pub(super) struct Lanes(pub [[u64; LANES]; 4]);

impl Lanes {
    pub fn seeded(mut bits: impl FnMut() -> u64) -> Self {
        Self(std::array::from_fn(|_| std::array::from_fn(|_| bits())))
    }

    #[inline(always)]
    pub fn next(&mut self, lane: usize) -> u64 {
        let [a, b, c, d] = &mut self.0;
        let output = a[lane].wrapping_add(d[lane]);
        let shifted = b[lane] << 17;
        c[lane] ^= a[lane];
        d[lane] ^= b[lane];
        b[lane] ^= c[lane];
        a[lane] ^= d[lane];
        c[lane] ^= shifted;
        d[lane] = d[lane].rotate_left(45);
        output
    }
}

/// Uniform on [1, 2), from the high bits.
#[inline(always)]
pub(super) fn one_to_two(bits: u64) -> f64 {
    f64::from_bits(ONE | bits >> (64 - FRACTION_BITS))
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_xoshiro::Xoshiro256Plus;

    use super::*;
    use crate::random::Stream;

    #[test]
    fn each_lane_is_the_reference_generator() {
        let mut stream = Stream::new(1, "lanes", 0);
        let mut lanes = Lanes::seeded(|| stream.bits());
        let seed: Vec<u8> = lanes.0.iter().flat_map(|word| word[5].to_le_bytes()).collect();
        let mut reference = Xoshiro256Plus::from_seed(seed.try_into().unwrap());
        (0..100).for_each(|_| assert_eq!(lanes.next(5), reference.next_u64()));
    }
}
