//! Reproducible random streams.
//!
//! Every draw is made in `f64` and lifted exactly, so all precisions see the same case. None calls
//! the platform's mathematical library, so all systems see it too.

mod box_muller;
mod bulk_ziggurat;
mod lanes;
mod ziggurat;

use rand::{Rng, RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use crate::linalg;
use crate::scalar::{Precision, Real};

/// A stream of random numbers that depends only on its key.
#[derive(Clone, Debug)]
pub struct Stream(Xoshiro256PlusPlus);

impl Stream {
    /// The stream keyed by a seed, a name and an index.
    pub fn new(seed: u64, name: &str, index: u64) -> Self {
        let named = xxh3_64_with_seed(name.as_bytes(), seed);
        Self(Xoshiro256PlusPlus::seed_from_u64(xxh3_64_with_seed(&index.to_le_bytes(), named)))
    }

    /// 64 random bits, for example to seed one stream for each parallel task.
    pub fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// An independent stream. This one advances by one draw, however much the new one is used.
    pub fn fork(&mut self) -> Self {
        Self::new(self.bits(), "fork", 0)
    }

    /// Uniform on [0, 1).
    pub fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    /// Uniform on 0..`count`, or 0 when `count` is 0.
    pub fn index(&mut self, count: usize) -> usize {
        self.0.random_range(0..count.max(1))
    }

    /// A standard normal variate.
    #[inline]
    pub fn normal(&mut self) -> f64 {
        ziggurat::normal(&mut self.0)
    }

    /// Fills `values` with standard normal variates.
    pub fn fill_normal(&mut self, values: &mut [f64]) {
        values.fill_with(|| self.normal());
    }

    /// Fills `values` with standard normal variates, several times faster than [`Self::fill_normal`]
    /// from a few hundred values on. The numbers differ from that method's, but not between processors.
    pub fn fill_normal_in_bulk(&mut self, values: &mut [f64]) {
        lanes::Lanes::seeded(|| self.bits()).fill(values);
    }

    /// The same law again, and faster still. [`Self::fill_normal_in_bulk`] keeps its numbers, so that
    /// the witnesses in stored reports replay.
    pub(crate) fn fill_normal_by_layers(&mut self, values: &mut [f64]) {
        bulk_ziggurat::fill(&mut self.0, values);
    }

    /// A χ² variate, or 0 when there are no degrees of freedom.
    pub fn chi_squared(&mut self, degrees: u64) -> f64 {
        ziggurat::chi_squared(&mut self.0, degrees)
    }

    /// A standard Gaussian vector of R^`dim`.
    pub fn gaussian<S: Real>(&mut self, dim: usize, precision: Precision) -> Vec<S> {
        let mut values = vec![0.0; dim];
        self.fill_normal(&mut values);
        linalg::lift(&values, precision)
    }

    /// A uniform point of the unit sphere of R^`dim`, normalised in the working precision.
    pub fn direction<S: Real>(&mut self, dim: usize, precision: Precision) -> Vec<S> {
        let mut vector = self.gaussian::<S>(dim, precision);
        linalg::normalise(&mut vector);
        vector
    }
}

#[cfg(test)]
mod tests {
    use super::lanes::LANES;
    use super::*;

    #[test]
    fn variates_in_bulk_are_normal_and_uncorrelated() {
        let above = |x: f64| libm::erfc(x / 2f64.sqrt()) / 2.0;
        for fill in [Stream::fill_normal_in_bulk, Stream::fill_normal_by_layers] {
            let mut values = vec![0.0; 4_000_001];
            fill(&mut Stream::new(1, "bulk", 0), &mut values);
            let count = values.len() as f64;
            for lag in [1, LANES, 2 * LANES] {
                let pairs = || values.iter().zip(&values[lag..]);
                assert!(pairs().map(|(a, b)| a * b).sum::<f64>().abs() < 4.0 * count.sqrt());
                let squares: f64 = pairs().map(|(a, b)| (a * a - 1.0) * (b * b - 1.0)).sum();
                assert!(squares.abs() < 8.0 * count.sqrt());
            }
            // A fault in a ziggurat's rare branches shows only in the tails.
            for x in [-4.4, -4.2, -3.5, -3.0, 3.0, 3.5, 4.2, 4.4f64] {
                let (found, expected) =
                    (values.iter().filter(|z| **z / x > 1.0).count(), count * above(x.abs()));
                assert!((found as f64 - expected).abs() < 4.0 * expected.sqrt(), "{found} beyond {x}");
            }
            values.sort_unstable_by(f64::total_cmp);
            let misfit = |(rank, x): (usize, &f64)| (above(-x) - rank as f64 / count).abs();
            // The Kolmogorov–Smirnov statistic is above 1.95/√n once in a thousand times.
            assert!(values.iter().enumerate().map(misfit).fold(0.0, f64::max) < 1.95 / count.sqrt());
        }
    }
}
