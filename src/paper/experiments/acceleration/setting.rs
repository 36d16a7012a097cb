//! The inputs that several experiments share: g, ω, a proximal oracle and the line search's constants.

use super::adversaries::{Adversary, Leaning};
use super::chain::ChainStep;
use super::objective::{self, Objective};
use super::omega::{self, Omega};
use crate::experiments::Trial;
use crate::random::Stream;
use crate::scalar::Real;
use crate::spec::Signature;
use crate::upper::acceleration::{
    AdversarialProximal, ApproximateProximalPoint, ExactProximal, Parameters, ProximalOracle, Smooth, Tactic,
    TaylorStep, newton,
};
use crate::{Error, Result, linalg};

const MOST_ITERATIONS: u64 = 100_000;

pub(super) struct Setting<S> {
    pub objective: Objective<S>,
    pub omega: Omega<S>,
}

/// A signature that starts with the inputs of g, ω and the oracle.
pub(super) fn signature(name: &'static str, summary: &'static str) -> Signature {
    omega::inputs(objective::signature(name, summary))
        .choice(
            "oracle",
            &["exact", "adversarial", "taylor", "proximal_point", "outward", "inward", "chain"],
            "the proximal step. `adversarial` spends α and δ at random, `outward` on the longest step and \
             `inward` on the shortest. `taylor` has the order q − 1, and it and `proximal_point` ignore ω. \
             `chain` takes linear time on the quadratic chain, within α",
        )
        .or("exact")
        .real("alpha", "α, the relative error that the adversary may spend")
        .or("0")
        .real("delta", "δ, the absolute error that the adversary may spend")
        .or("0")
        .real("regularization", "L_p + L for `taylor`, and κ for `proximal_point`")
        .optional()
        .real("excess", "ρ for `proximal_point`")
        .optional()
}

/// Adds the inputs that [`ends`] reads, and A.
pub(super) fn segment_inputs(signature: Signature) -> Signature {
    signature
        .real("first", "‖x⁽¹⁾ − x*‖")
        .real("second", "‖x⁽²⁾ − x*‖; without it, x⁽²⁾ = x⁽¹⁾")
        .optional()
        .real("total_weight", "A")
        .or("1")
}

/// Adds the inputs that [`parameters`] reads.
pub(super) fn search_inputs(signature: Signature) -> Signature {
    signature.real("radius", "R").real("accuracy", "ε").real("gamma", "γ").real("threshold", "c")
}

pub(super) fn parameters<S: Real>(trial: &Trial<'_, S>) -> Result<Parameters<S>> {
    Parameters::new(
        trial.real("radius")?,
        trial.real("accuracy")?,
        trial.real("gamma")?,
        trial.real("alpha")?,
    )?
    .with_absolute_error(trial.real("delta")?)?
    .with_threshold(trial.real("threshold")?)
}

/// The input `iterations`, within its limit.
pub(super) fn iterations<S: Real>(trial: &Trial<'_, S>) -> Result<u64> {
    let count = trial.count("iterations")?;
    if (1..=MOST_ITERATIONS).contains(&count) {
        return Ok(count);
    }
    Err(Error::invalid("iterations", count, format!("from 1 to {MOST_ITERATIONS}")))
}

/// x⁽¹⁾ and x⁽²⁾.
pub(super) fn ends<S: Real>(trial: &mut Trial<'_, S>, objective: &Objective<S>) -> Result<[Vec<S>; 2]> {
    let first = objective.draw_point(trial, "first")?;
    let second = if trial.has("second") { objective.draw_point(trial, "second")? } else { first.clone() };
    Ok([first, second])
}

impl<S: Real> Setting<S> {
    pub fn draw(trial: &mut Trial<'_, S>) -> Result<Self> {
        Ok(Self { objective: Objective::draw(trial)?, omega: Omega::read(trial)? })
    }

    pub fn oracle(&self, trial: &mut Trial<'_, S>) -> Result<Box<dyn ProximalOracle<S> + '_>> {
        let (g, stream) = (&self.objective, trial.stream().fork());
        Ok(match trial.choice("oracle")? {
            "exact" => Box::new(self.exact()),
            "adversarial" => Box::new(self.adversary(trial, stream)?),
            "outward" => Box::new(Leaning(self.adversary(trial, stream)?, Tactic::Outward)),
            "inward" => Box::new(Leaning(self.adversary(trial, stream)?, Tactic::Inward)),
            "chain" => {
                let needs = "another, unless `frame` is `chain`, `shape` is `power` and `degree` is 2";
                let chain = g.as_chain().ok_or_else(|| Error::invalid("oracle", "chain", needs))?;
                Box::new(ChainStep::new(chain, &self.omega, trial.real("alpha")?)?)
            }
            "taylor" => Box::new(TaylorStep::new(
                g,
                trial.count("degree")? as u32 - 1,
                trial.real("regularization")?,
            )?),
            _ => {
                let (kappa, rho) = (trial.real("regularization")?, trial.real("excess")?);
                Box::new(ApproximateProximalPoint::new(g, kappa, rho, stream)?)
            }
        })
    }

    pub fn adversary(&self, trial: &Trial<'_, S>, stream: Stream) -> Result<Adversary<'_, S>> {
        AdversarialProximal::new(
            &self.objective,
            &self.omega,
            trial.real("alpha")?,
            trial.real("delta")?,
            stream,
        )
    }

    pub fn exact(&self) -> ExactProximal<'_, S, Objective<S>, &Omega<S>> {
        ExactProximal::new(&self.objective, &self.omega)
    }

    /// ‖∇g(y) + ω(‖y − x‖)(y − x)‖.
    pub fn residual(&self, center: &[S], point: &[S]) -> S {
        let step = linalg::difference(point, center);
        linalg::norm(&newton::residual(self.objective.gradient_at(point), &self.omega, &step))
    }
}
