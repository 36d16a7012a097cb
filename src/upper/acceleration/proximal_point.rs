//! The approximate proximal point of Lemma 22.

use super::calibrate::{calibrate, nearly_all};
use super::{ExactProximal, PowerLaw, ProximalOracle, Smooth, checks};
use crate::random::Stream;
use crate::scalar::{Int, Real, abs};
use crate::{Error, Result, linalg};

/// A point where G(y) = g(y) + κ‖y − x‖²/2 is within ρ of its minimum.
///
/// It stands for any inner solver with that guarantee, so it leaves the minimiser in a random
/// direction until 99.8% to 100% of ρ is used. If ∇g is L-Lipschitz, this is a
/// (0, √(2ρ(L + κ)))-approximate oracle for ω = κ. The paper prints δ = ρ(L + κ), which is false.
#[derive(Clone, Debug)]
pub struct ApproximateProximalPoint<'a, S, G> {
    exact: ExactProximal<'a, S, G, PowerLaw<S>>,
    regularization: S,
    excess: S,
    stream: Stream,
}

impl<'a, S: Real, G: Smooth<S>> ApproximateProximalPoint<'a, S, G> {
    /// `regularization` is κ > 0, and `excess` is ρ ≥ 0.
    pub fn new(objective: &'a G, regularization: S, excess: S, stream: Stream) -> Result<Self> {
        checks::positive("the regularization κ", &regularization)?;
        checks::at_least("the excess ρ", &excess, 0)?;
        let weight = PowerLaw::new(regularization.clone(), excess.int(1), excess.int(0))?;
        Ok(Self { exact: ExactProximal::new(objective, weight), regularization, excess, stream })
    }

    /// G at x + `step`.
    fn regularized(&self, center: &[S], step: &[S]) -> Result<S> {
        let value = self.exact.objective.value_at(&linalg::sum(center, step));
        if !value.is_finite() {
            return Err(Error::oracle(format!("returned the value {}", checks::show(&value))));
        }
        Ok(value + linalg::norm_squared(step) * &self.regularization / Int(2))
    }
}

impl<S: Real, G: Smooth<S>> ProximalOracle<S> for ApproximateProximalPoint<'_, S, G> {
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>> {
        let exact = self.exact.step_from(center)?;
        let least = self.regularized(center, &exact)?;
        // Values of G cannot tell a smaller excess from none.
        if self.excess <= least.epsilon() * abs(&least) {
            return Ok(linalg::sum(center, &exact));
        }
        let direction = self.stream.direction(center.len(), least.precision());
        let shifted = |shift: &S| linalg::combine(shift, &direction, &shift.int(1), &exact);
        let farthest = (Int(2) * &self.excess / &self.regularization).sqrt();
        // G grows quadratically, so the root of its excess is near proportional to the shift.
        let shift = calibrate(farthest, nearly_all(&least), |shift| {
            Ok(((self.regularized(center, &shifted(shift))? - &least).abs() / &self.excess).sqrt())
        })?;
        Ok(linalg::sum(center, &shifted(&shift)))
    }
}
