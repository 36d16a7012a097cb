//! Where the methods get ∇g from, in the units where L = R = 1 and the start is the origin.

use super::Plan;
use super::solution::Cost;
use crate::oracle::Oracle;
use crate::random::Stream;
use crate::scalar::Real;
use crate::upper::Problem;
use crate::upper::sampling::{SampledField, Sampling};
use crate::{Result, linalg};

/// 1/η. The norm cut-off then drops fewer than one sample in 10¹³, and so adds no bias.
const CUT_OFF: i64 = 8;

/// Estimates of ∇g near a centre.
pub(crate) trait GradientSource<S: Real> {
    /// Spends one round at a new centre.
    fn recenter(&mut self, center: &[S]) -> Result<()>;
    /// The estimate at the centre plus `offset`, with no further query.
    fn gradient(&self, offset: &[S]) -> Vec<S>;
    fn cost(&self) -> Cost;
}

/// Algorithm 1's field.
pub(super) struct SampledSource<'a, S: Real> {
    problem: &'a Problem<S>,
    oracle: Oracle<'a, S>,
    field: SampledField<S>,
    /// The field at its centre.
    central: Vec<S>,
    inverse_radius: S,
    stream: Stream,
}

impl<'a, S: Real> SampledSource<'a, S> {
    pub fn new(problem: &'a Problem<S>, plan: &Plan<S>, seed: u64) -> Result<Self> {
        plan.check_time(plan.samples)?;
        let radius = plan.smoothing_radius.clone() * problem.radius();
        let sampling = Sampling::new(plan.samples as usize, radius, plan.accuracy.ratio(1, CUT_OFF))?;
        Ok(Self {
            problem,
            oracle: Oracle::new(problem.objective(), problem.lipschitz().clone())?,
            field: SampledField::empty(plan.dim, sampling)?,
            central: Vec::new(),
            inverse_radius: plan.smoothing_radius.inverse(),
            stream: Stream::new(seed, "minimize", 0),
        })
    }
}

impl<S: Real> GradientSource<S> for SampledSource<'_, S> {
    fn recenter(&mut self, center: &[S]) -> Result<()> {
        let center = self.problem.point_from_units(center);
        self.central = self.field.recenter(&mut self.oracle, &center, &mut self.stream)?;
        Ok(())
    }

    fn gradient(&self, offset: &[S]) -> Vec<S> {
        let mut gradient = if offset.iter().all(S::is_zero) {
            self.central.clone()
        } else {
            self.field.at_displacement(&linalg::scaled(&self.inverse_radius, offset))
        };
        gradient.iter_mut().for_each(|entry| *entry /= self.problem.lipschitz());
        gradient
    }

    fn cost(&self) -> Cost {
        Cost { depth: self.oracle.depth(), work: self.oracle.work() }
    }
}

/// The true ∇g, from a formula in r and y. It counts the queries that sampling would have made.
pub(crate) struct ExactSource<S, F> {
    formula: F,
    radius: S,
    center: Vec<S>,
    samples: u64,
    depth: u64,
}

impl<S: Real, F: Fn(&S, &[S]) -> Vec<S>> ExactSource<S, F> {
    pub fn new(plan: &Plan<S>, formula: F) -> Result<Self> {
        plan.check_time(1.0)?;
        let (radius, samples) = (plan.smoothing_radius.clone(), plan.samples as u64);
        Ok(Self { formula, radius, center: Vec::new(), samples, depth: 0 })
    }
}

impl<S: Real, F: Fn(&S, &[S]) -> Vec<S>> GradientSource<S> for ExactSource<S, F> {
    fn recenter(&mut self, center: &[S]) -> Result<()> {
        self.center = center.to_vec();
        self.depth += 1;
        Ok(())
    }

    fn gradient(&self, offset: &[S]) -> Vec<S> {
        (self.formula)(&self.radius, &linalg::sum(&self.center, offset))
    }

    fn cost(&self) -> Cost {
        Cost { depth: self.depth, work: self.depth.saturating_mul(self.samples) }
    }
}
