//! The wall 𝒲 of Section 2.4.
//!
//! It is the upper envelope of the tangent planes of h(y) = 2‖y‖^(1+α) at the points y = ρu with
//! δ ≤ ρ ≤ 1 and u a unit vector outside the cones. With m = max u·x, which [`support`] finds,
//!
//! 𝒲(x) = −2α ρ^(1+α) + 2(1+α) ρ^α m,  where ρ = clamp(m, δ, 1).

pub(crate) mod definition;
mod support;

pub(crate) use support::support;

use super::{Piece, Shape, Split, Subgradient};
use crate::linalg;
use crate::scalar::{Int, Real, abs};

/// The best tangent plane for a given m.
struct Tangent<S> {
    /// 𝒲(x).
    value: S,
    /// ‖∇h‖ = 2(1+α) ρ^α.
    steepness: S,
}

impl<S: Real> Shape<S> {
    /// 𝒲(x), with the subgradient of least norm.
    pub(crate) fn wall(&self, split: &Split<S>) -> Piece<S> {
        let support = support(split, self.cone_threshold());
        let Tangent { value, steepness } = self.tangent(&split.unscaled(support.value));
        let (scale, height) = (support.stretch * &steepness, steepness * self.cone_threshold());
        Piece { value, slope: Subgradient { scale, height, pins: support.pins }, is_wall: true }
    }

    fn tangent(&self, m: &S) -> Tangent<S> {
        let (alpha, delta) = (self.exponent(), self.inner_radius());
        let mut rho = m.int(1);
        rho.lower_to(m);
        rho.raise_to(delta);
        // α is defined to make 2δ^α = 1.
        let twice_power = if m <= delta { m.int(1) } else { Int(2) * rho.clone().powf(alpha) };
        Tangent { value: ((m - rho) * alpha + m) * &twice_power, steepness: (Int(1) + alpha) * twice_power }
    }

    /// The s that attains m(x) = min_s ‖x − Σ sᵢvᵢ‖ + κ‖s‖₁: each pinned wᵢ, shrunk by κμ.
    pub(super) fn dual_weights(&self, split: &Split<S>) -> Vec<S> {
        let support = support(split, self.cone_threshold());
        let at_kink = support.stretch.is_zero();
        let shrink =
            if at_kink { support.stretch } else { support.stretch.inverse() * self.cone_threshold() };
        let mut weights = linalg::zeros(split.along.len(), self.precision());
        for pin in support.pins {
            weights[pin.index] = &split.along[pin.index] - Int(if pin.negative { -1 } else { 1 }) * &shrink;
        }
        weights
    }

    /// `distance` is ‖x − Σ sᵢvᵢ‖ for the `dual` weights s, and `rise` is ∇𝒲(x)·x, in the split's unit.
    pub(super) fn duality_gap(&self, split: &Split<S>, dual: &[S], distance: S, rise: S) -> S {
        let m = split.unscaled(support(split, self.cone_threshold()).value);
        let tangent = self.tangent(&m);
        let below = tangent.value - tangent.steepness * m + split.unscaled(rise);
        let total = dual.iter().fold(distance.int(0), |sum, s| sum + abs(s));
        (self.tangent(&split.unscaled(distance + total * self.cone_threshold())).value - below).abs()
    }
}
