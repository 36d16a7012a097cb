//! The oracles with no error beyond rounding.

use super::newton::Regularized;
use super::{GradientOracle, ProximalOracle, Smooth, Weight, checks, smooth};
use crate::scalar::Real;
use crate::{Result, linalg};

/// The proximal map of Lemma 26, argmin g(y) + W(‖y − x‖), to working precision.
///
/// Newton's method finds it, starting from the last step, in up to 2000 variables.
#[derive(Clone, Debug)]
pub struct ExactProximal<'a, S, G, W> {
    pub(super) objective: &'a G,
    pub(super) weight: W,
    last_step: Option<Vec<S>>,
}

impl<'a, S: Real, G: Smooth<S>, W: Weight<S>> ExactProximal<'a, S, G, W> {
    /// The (0, 0)-approximate ω-proximal step oracle for `objective`.
    pub fn new(objective: &'a G, weight: W) -> Self {
        Self { objective, weight, last_step: None }
    }

    /// y − x.
    pub(super) fn step_from(&mut self, center: &[S]) -> Result<Vec<S>> {
        smooth::check_center(self.objective, center)?;
        let problem = Regularized {
            gradient: &|step| smooth::gradient(self.objective, &linalg::sum(center, step)),
            hessian: &|step| smooth::hessian(self.objective, &linalg::sum(center, step)),
            weight: &self.weight,
            center,
        };
        let step = problem.minimize(self.last_step.take())?;
        Ok(self.last_step.insert(step).clone())
    }
}

impl<S: Real, G: Smooth<S>, W: Weight<S>> ProximalOracle<S> for ExactProximal<'_, S, G, W> {
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>> {
        Ok(linalg::sum(center, &self.step_from(center)?))
    }
}

/// The gradient of a [`Smooth`] function.
#[derive(Clone, Debug)]
pub struct ExactGradient<'a, G>(&'a G);

impl<'a, G> ExactGradient<'a, G> {
    /// The 0-approximate gradient oracle for `objective`.
    pub fn new(objective: &'a G) -> Self {
        Self(objective)
    }
}

impl<S: Real, G: Smooth<S>> GradientOracle<S> for ExactGradient<'_, G> {
    fn gradient(&mut self, point: &[S]) -> Result<Vec<S>> {
        checks::point("the point", point, self.0.dim())?;
        smooth::gradient(self.0, point)
    }
}
