//! Reproducible random streams.
//!
//! Every draw is made in `f64` and lifted exactly, so all precisions see the same case. None calls
//! the platform's mathematical library, so all systems see it too.

mod bulk;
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
        bulk::Lanes::seeded(|| self.bits()).fill(values);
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
