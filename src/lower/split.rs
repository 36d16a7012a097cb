//! A point in the coordinates of the frame v₁, …, v_N, which is all that the function depends on.

use crate::linalg;
use crate::scalar::{Int, Real};

/// x = Σ wᵢvᵢ + z, with z orthogonal to the frame.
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
}

impl<S: Real> Split<S> {
    /// `terms` is the length of the sums that gave the coordinates.
    pub fn new(along: Vec<S>, across_squared: S, terms: usize) -> Self {
        let norm = (&across_squared + linalg::norm_squared(&along)).sqrt();
        let noise = norm.epsilon() * Int(16 + 2 * terms.isqrt() as i64) * &norm;
        Self { along, across_squared, residual: None, norm, noise }
    }

    /// The distance from x to the span of the first `known` vectors.
    pub fn distance_from_first(&self, known: usize) -> S {
        (self.across_squared.clone() + linalg::norm_squared(&self.along[known..])).sqrt()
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
