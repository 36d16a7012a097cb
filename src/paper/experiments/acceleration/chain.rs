//! Nesterov's worst-case quadratic, whose proximal step takes linear time.
//!
//! ```text
//! g(x) = (h/2)·[(z₁ − z₂)² + … + (zₙ₋₁ − zₙ)² + zₙ²]        z = x − x*        x*ᵢ ∝ n + 1 − i
//! ```
//!
//! At the origin all n links are stretched alike, so only the first coordinate feels a force. News
//! of it travels about √(h/ω) links in each proximal step.

use crate::scalar::{Int, Precision, Real, abs};
use crate::upper::acceleration::{ProximalOracle, Weight, checks};
use crate::{Error, Result, linalg};

/// Each attempt cuts the error in ln t to p/(p + 1) of itself, or less.
const MOST_ATTEMPTS: u64 = 1000;

/// The direction of x*.
pub(super) fn taut<S: Real>(dim: usize, precision: Precision) -> Vec<S> {
    let mut direction: Vec<S> = (1..=dim as i64).rev().map(|i| S::from_int(i, precision)).collect();
    linalg::normalise(&mut direction);
    direction
}

pub(super) struct Chain<'a, S> {
    minimizer: &'a [S],
    /// h.
    stiffness: S,
}

/// The map from x to the minimiser of g + t‖· − x‖²/2, which solves (∇²g + t)(y − x*) = t(x − x*).
pub(super) struct Resolvent<'a, S> {
    minimizer: &'a [S],
    /// t.
    weight: S,
    /// t/h.
    shift: S,
    /// The inverse pivots of the tridiagonal ∇²g/h + t/h.
    inverses: Vec<S>,
}

impl<'a, S: Real> Chain<'a, S> {
    pub fn new(minimizer: &'a [S], stiffness: S) -> Self {
        Self { minimizer, stiffness }
    }

    pub fn resolvent(&self, weight: S) -> Resolvent<'a, S> {
        let shift = weight.clone() / &self.stiffness;
        let (first, diagonal) = ((&shift + Int(1)).inverse(), &shift + Int(2));
        let inverses = std::iter::successors(Some(first), |last| Some((diagonal.clone() - last).inverse()));
        let inverses = inverses.take(self.minimizer.len()).collect();
        Resolvent { minimizer: self.minimizer, weight, shift, inverses }
    }
}

impl<S: Real> Resolvent<'_, S> {
    pub fn at(&self, center: &[S]) -> Vec<S> {
        let mut offset = linalg::difference(center, self.minimizer);
        let mut carried = self.shift.int(0);
        for (entry, inverse) in offset.iter_mut().zip(&self.inverses) {
            carried.add_product(entry, &self.shift);
            carried *= inverse;
            entry.set(&carried);
        }
        carried = self.shift.int(0);
        for ((entry, inverse), optimum) in offset.iter_mut().zip(&self.inverses).zip(self.minimizer).rev() {
            entry.add_product(&carried, inverse);
            carried.set(entry);
            *entry += optimum;
        }
        offset
    }
}

/// An (α, 0)-approximate ω-proximal oracle. It keeps its constant weight t for as long as
/// |t − ω(s)| ≤ α·ω(s), so most calls take one solve.
pub(super) struct ChainStep<'a, S, W> {
    chain: Chain<'a, S>,
    omega: W,
    alpha: S,
    resolvent: Resolvent<'a, S>,
}

impl<'a, S: Real, W: Weight<S>> ChainStep<'a, S, W> {
    pub fn new(chain: Chain<'a, S>, omega: W, alpha: S) -> Result<Self> {
        checks::positive("alpha, for the oracle `chain`,", &alpha)?;
        let resolvent = chain.resolvent(chain.stiffness.clone());
        Ok(Self { chain, omega, alpha, resolvent })
    }
}

impl<S: Real, W: Weight<S>> ProximalOracle<S> for ChainStep<'_, S, W> {
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>> {
        for _ in 0..MOST_ATTEMPTS {
            let point = self.resolvent.at(center);
            let length = linalg::distance(&point, center);
            let ratio = &self.resolvent.weight / self.omega.at(&length);
            if length.is_zero() || abs(&(&ratio - Int(1))) <= self.alpha {
                return Ok(point);
            }
            let power = (self.omega.elasticity(&length) + Int(1)).inverse();
            self.resolvent = self.chain.resolvent(&self.resolvent.weight / ratio.powf(&power));
        }
        Err(Error::not_converged("the proximal step on the chain", MOST_ATTEMPTS))
    }
}

#[cfg(test)]
mod tests {
    use super::super::frame::Frame;
    use super::super::objective::{Objective, Profile};
    use super::*;
    use crate::upper::acceleration::{ExactProximal, PowerLaw, Smooth};

    fn chain(shape: Profile, degree: i32) -> Objective<f64> {
        Objective::new(shape, degree, 3.0, 0.7, taut(6, Precision::F64)).in_frame(Frame::Chain)
    }

    #[test]
    fn each_gradient_reveals_one_more_coordinate() {
        for g in [chain(Profile::Power, 2), chain(Profile::Power, 3), chain(Profile::Hyperbola, 2)] {
            let mut point = vec![0.0; 6];
            for known in 1..=6 {
                let gradient = g.gradient_at(&point);
                let last = gradient.iter().rposition(|entry| entry.abs() > 1e-13);
                assert_eq!(last, Some(known - 1));
                point[known - 1] = 0.1;
            }
        }
    }

    #[test]
    fn the_tridiagonal_solve_agrees_with_newton() {
        let (g, center) = (chain(Profile::Power, 2), [0.3, -1.0, 0.0, 2.0, 0.5, 0.1]);
        for weight in [1e-3, 1.0, 50.0] {
            let newton =
                ExactProximal::new(&g, PowerLaw::new(weight, 1.0, 0.0).unwrap()).proximal_step(&center);
            let solved = g.as_chain().unwrap().resolvent(weight).at(&center);
            assert!(linalg::distance(&solved, &newton.unwrap()) < 1e-12);
        }
        assert!(chain(Profile::Power, 3).as_chain().is_none());
    }
}
