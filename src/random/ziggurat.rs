//! Normal, exponential and χ² variates that are the same on every platform.
//!
//! The methods are Marsaglia and Tsang's: the ziggurat for the first two, and their squeeze for the
//! gamma law. A platform's `exp` and `ln` may differ in the last bit, so none is called. A function
//! value that becomes part of a variate is correctly rounded by MPFR, and one that only decides a
//! rejection comes from the portable `libm`.

use std::sync::LazyLock;

use rand::distr::Open01;
use rand::{Rng, RngExt};
use rug::Float;

use crate::scalar::Real;

/// A falling density, covered by `EDGES` − 1 layers of equal area. The lowest one includes the tail.
pub(super) struct Ziggurat<const EDGES: usize = 257> {
    /// The layers' widths, falling to 0. The tail begins at the second.
    pub widths: [f64; EDGES],
    /// The density at each width.
    heights: [f64; EDGES],
}

static NORMAL: LazyLock<Ziggurat> = LazyLock::new(|| {
    Ziggurat::new(
        3.654_152_885_361_009,
        0.004_928_673_233_99,
        |x| exp(-x * x / 2.0),
        |y| (-2.0 * ln(y)).sqrt(),
    )
});
static EXPONENTIAL: LazyLock<Ziggurat> =
    LazyLock::new(|| Ziggurat::new(7.697_117_470_131_05, 0.003_949_659_822_581_557, |x| exp(-x), |y| -ln(y)));

fn exp(x: f64) -> f64 {
    Float::with_val(f64::MANTISSA_DIGITS, x).exp().to_f64()
}

fn ln(x: f64) -> f64 {
    Float::with_val(f64::MANTISSA_DIGITS, x).ln().to_f64()
}

impl<const EDGES: usize> Ziggurat<EDGES> {
    pub fn new(tail: f64, area: f64, density: fn(f64) -> f64, inverse: fn(f64) -> f64) -> Self {
        let mut widths = [0.0; EDGES];
        (widths[0], widths[1]) = (area / density(tail), tail);
        for layer in 2..EDGES - 1 {
            widths[layer] = inverse(area / widths[layer - 1] + density(widths[layer - 1]));
        }
        Self { widths, heights: widths.map(density) }
    }

    /// A point under the density, or else `Err` of one past the start of the tail. `spread` maps a
    /// uniform number in [1, 2) to a share of a layer's width.
    #[inline(always)]
    fn draw(
        &self,
        source: &mut impl Rng,
        spread: impl Fn(f64) -> f64,
        log_density: fn(f64) -> f64,
    ) -> Result<f64, f64> {
        loop {
            let bits = source.next_u64();
            let layer = bits as usize % (EDGES - 1);
            let x = spread(super::lanes::one_to_two(bits)) * self.widths[layer];
            if x.abs() < self.widths[layer + 1] {
                return Ok(x);
            }
            if layer == 0 {
                return Err(x);
            }
            if self.height_in(source, layer) < libm::exp(log_density(x)) {
                return Ok(x);
            }
        }
    }

    fn height_in(&self, source: &mut impl Rng, layer: usize) -> f64 {
        let (bottom, top) = (self.heights[layer], self.heights[layer + 1]);
        top + (bottom - top) * source.random::<f64>()
    }

    /// Ends the draw of a normal variate whose first point `x` juts out beyond the layer above.
    #[cold]
    pub fn finish_normal(&self, source: &mut impl Rng, layer: usize, x: f64) -> f64 {
        if layer == 0 {
            return normal_tail(source, self.widths[1]).copysign(x);
        }
        // The density is eᵗ times the layer's bottom, and 1 + t ≤ eᵗ ≤ 1/(1 − t) nearly always decides.
        let (height, bottom) = (self.height_in(source, layer), self.heights[layer]);
        let t = (self.widths[layer] - x) * (self.widths[layer] + x) / 2.0;
        let is_under =
            height < bottom * (1.0 + t) || (height * (1.0 - t) < bottom && height < libm::exp(-x * x / 2.0));
        if is_under { x } else { self.normal(source) }
    }

    #[inline(always)]
    fn normal(&self, source: &mut impl Rng) -> f64 {
        let drawn = self.draw(source, |u| 2.0 * u - 3.0, |x| -x * x / 2.0);
        drawn.unwrap_or_else(|side| normal_tail(source, self.widths[1]).copysign(side))
    }
}

#[inline]
pub(super) fn normal(source: &mut impl Rng) -> f64 {
    NORMAL.normal(source)
}

#[cold]
fn normal_tail(source: &mut impl Rng, start: f64) -> f64 {
    loop {
        let excess = -ln(source.sample(Open01)) / start;
        if excess * excess <= -2.0 * libm::log(source.sample(Open01)) {
            return start + excess;
        }
    }
}

fn exponential(source: &mut impl Rng) -> f64 {
    let drawn = EXPONENTIAL.draw(source, |u| u - (1.0 - f64::EPSILON / 2.0), |x| -x);
    drawn.unwrap_or_else(|_| EXPONENTIAL.widths[1] - ln(source.random()))
}

pub(super) fn chi_squared(source: &mut impl Rng, degrees: u64) -> f64 {
    match degrees {
        0 => 0.0,
        1 => Real::squared(&normal(source)),
        2 => 2.0 * exponential(source),
        _ => 2.0 * gamma(source, degrees as f64 / 2.0),
    }
}

/// For a `shape` of at least 1.
fn gamma(source: &mut impl Rng, shape: f64) -> f64 {
    let d = shape - 1.0 / 3.0;
    let c = 1.0 / (9.0 * d).sqrt();
    loop {
        let x = normal(source);
        let (root, square) = (1.0 + c * x, x * x);
        if root > 0.0 {
            let (v, u): (f64, f64) = (root * root * root, source.sample(Open01));
            if u < 1.0 - 0.0331 * square * square
                || libm::log(u) < square / 2.0 + d * (1.0 - v + libm::log(v))
            {
                return d * v;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use rand_distr::{ChiSquared, Distribution, StandardNormal};

    use crate::random::Stream;

    /// Only a variate from the tail has a logarithm in it, whose last bit the platform may round otherwise.
    #[track_caller]
    fn assert_agree(tail: f64, ours: impl Fn(&mut Stream) -> f64, theirs: impl Distribution<f64>) {
        let [mut stream, mut other] = [(); 2].map(|()| Stream::new(0, "ziggurat", 0));
        for _ in 0..100_000 {
            let (found, expected) = (ours(&mut stream), theirs.sample(&mut other.0));
            let allowed = if expected.abs() > tail { 1e-15 * expected.abs() } else { 0.0 };
            assert!((found - expected).abs() <= allowed, "{found} is not {expected}");
        }
    }

    #[test]
    fn the_variates_are_those_of_rand_distr() {
        assert_agree(3.65, Stream::normal, StandardNormal);
        for (degrees, tail) in [(1, 13.0), (2, 15.0), (3, 0.0), (40, 0.0), (1 << 40, 0.0)] {
            assert_agree(
                tail,
                |stream| stream.chi_squared(degrees),
                ChiSquared::new(degrees as f64).unwrap(),
            );
        }
    }
}
