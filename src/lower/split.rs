//! A point in the coordinates of the frame v₁, …, v_N, which is all that the function depends on.

use std::borrow::Cow;

use crate::linalg;
use crate::scalar::{Int, Real};

/// x = Σ wᵢvᵢ + z, with z orthogonal to the frame.
///
/// The wall squares these lengths, so a very short or very long x is measured in a unit of its own.
pub(crate) struct Split<S> {
    /// wᵢ = vᵢ·x.
    pub along: Vec<S>,
    /// ‖z‖².
    pub across_squared: S,
    /// z itself, where it had to be formed.
    pub residual: Option<Vec<S>>,
    /// ‖x‖.
    pub norm: S,
    /// A length below which a part of x is rounding error.
    pub noise: S,
    /// The unit is 2 to this power.
    pub exponent: i32,
}

impl<S: Real> Split<S> {
    /// `terms` is the length of the sums that gave the coordinates.
    pub fn new(along: Vec<S>, across_squared: S, terms: usize) -> Self {
        let norm = (&across_squared + linalg::sum_of_squares(&along, across_squared.precision())).sqrt();
        let noise = norm.epsilon() * Int(16 + 2 * terms.isqrt() as i64) * &norm;
        Self { along, across_squared, residual: None, norm, noise, exponent: 0 }
    }

    /// Applies `split` to `x` in a unit that suits it, and gives x in that unit too.
    pub fn at_any_scale(x: &[S], split: impl Fn(&[S]) -> Self) -> (Cow<'_, [S]>, Self) {
        let plain = split(x);
        match linalg::rescaled(x, &plain.norm) {
            Some((x, exponent)) => {
                let split = Self { exponent, ..split(&x) };
                (Cow::Owned(x), split)
            }
            None => (Cow::Borrowed(x), plain),
        }
    }

    /// The true size of a `length` in this split's unit.
    pub fn unscaled(&self, length: S) -> S {
        if self.exponent == 0 { length } else { length.times_pow2(self.exponent) }
    }

    /// The true wᵢ.
    pub fn coordinates(&self) -> Cow<'_, [S]> {
        match self.exponent {
            0 => Cow::Borrowed(&self.along),
            _ => self.along.iter().map(|w| self.unscaled(w.clone())).collect(),
        }
    }

    /// The true size of the noise.
    pub fn rounding_error(&self) -> S {
        self.unscaled(self.noise.clone())
    }

    /// The distance from x to the span of the first `known` vectors.
    pub fn distance_from_first(&self, known: usize) -> S {
        (&self.across_squared + linalg::sum_of_squares(&self.along[known..], self.norm.precision())).sqrt()
    }
}

/// The largest absolute value, or `zero` for no values. It keeps a NaN.
pub(crate) fn largest_magnitude<S: Real>(values: &[S], zero: S) -> S {
    let (mut high, mut low) = (zero.clone(), zero);
    for value in values {
        if *value > high || value.is_nan() {
            high.set(value);
        } else if *value < low {
            low.set(value);
        }
    }
    high.greater(-low)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lower::frame;
    use crate::scalar::{Float, Precision};

    #[test]
    fn a_split_along_no_vectors_keeps_its_precision() {
        let third = Float::one(Precision::mpfr(256).unwrap()).ratio(1, 3);
        let split = frame::split(&[] as &[[Float; 1]], std::slice::from_ref(&third));
        for length in [&split.norm, &split.distance_from_first(0)] {
            assert!((length * Int(3) - Int(1)).abs() < 1e-75, "{length}");
        }
    }
}
