//! Remark 13, Theorem 14 and Lemmas 15 and 17: Algorithm 3 with arbitrary step sizes.
//!
//! Its condition on y is that of a (σ, δ)-approximate proximal oracle for the constant ω = 1/λ, so the
//! adversary can spend all of it. The error in x pushes straight away from x*, which is the worst.

use super::objective::{self, Objective};
use super::setting::iterations;
use crate::experiments::{Experiment, Trial};
use crate::scalar::{Real, sqrt};
use crate::spec::Signature;
use crate::upper::acceleration::{
    AdversarialProximal, Coupling, Framework, PowerLaw, ProximalOracle, Smooth, checks, weight_of_step,
};
use crate::{Error, Result, linalg};

pub(super) struct FrameworkRun;

impl Experiment for FrameworkRun {
    fn signature(&self) -> Signature {
        objective::signature(
            "framework",
            "Algorithm 3 with random step sizes and every error spent, at iteration k",
        )
        .count("iterations", "K")
        .count("iteration", "k, from 1 to K; without it, K")
        .optional()
        .real("sigma", "σ")
        .real("drift", "δ·A_K, which fixes δ")
        .or("0")
        .real("step_size", "the middle of the range of λ")
        .or("1")
        .real("spread", "each λ is within this factor of the middle")
        .or("1")
        .choice("flaw", &["none", "stale_gradient"], "for a control: x moves against ∇g(x̃), and not ∇g(y)")
        .or("none")
        .measures("error", "δ")
        .measures("total_weight", "A_k")
        .measures("weight", "a_k")
        .measures("last_step_size", "λ_k")
        .measures("gap", "g(y_k) − g*")
        .measures("x_distance", "‖x_k − x*‖")
        .measures("y_distance", "‖y_k − x*‖")
        .measures("farthest_x", "the greatest ‖x_i − x*‖ for i from 1 to k")
        .measures("step_sum", "Σ (A_i/λ_i)·‖y_i − x̃_{i−1}‖²")
        .measures("distance_sum", "Σ a_i·‖x_i − x*‖")
        .measures("square_sum", "Σ a_i²")
        .measures("root_sum", "Σ √λ_i")
        .measures("step_size_sum", "Σ λ_i")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (g, step_sizes) = (Objective::draw(trial)?, draw_step_sizes(trial)?);
        let last = if trial.has("iteration") { trial.size("iteration")? } else { step_sizes.len() };
        if !(1..=step_sizes.len()).contains(&last) {
            return Err(Error::invalid("iteration", last, format!("from 1 to {}", step_sizes.len())));
        }
        let sigma = trial.real("sigma")?;
        let zero = || sigma.int(0);
        let final_weight = step_sizes.iter().fold(zero(), |sum, step| weight_of_step(step, &sum) + sum);
        let error = trial.real("drift")? / final_weight;
        let mut framework = Framework::new(g.dim(), trial.precision())?;
        let (mut sums, mut farthest) = ([(); 5].map(|()| zero()), zero());
        for step_size in &step_sizes[..last] {
            let coupling = framework.couple(step_size.clone())?;
            let omega = PowerLaw::new(step_size.inverse(), sigma.int(1), zero())?;
            let point =
                AdversarialProximal::new(&g, omega, sigma.clone(), error.clone(), trial.stream().fork())?
                    .proximal_step(coupling.center())?;
            let length = linalg::distance(&point, coupling.center());
            if trial.choice("flaw")? == "stale_gradient" {
                framework.advance(&coupling, point, &g.gradient_at(coupling.center()))?;
            } else {
                advance_badly(&mut framework, &g, &coupling, point, &error)?;
            }

            let distance = g.distance(framework.x());
            let terms = [
                length.squared() * framework.total_weight() / step_size,
                distance.clone() * coupling.weight(),
                coupling.weight().squared(),
                sqrt(step_size),
                step_size.clone(),
            ];
            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
            farthest = farthest.greater(distance);
            trial.record("weight", coupling.weight().clone());
        }
        let names = ["step_sum", "distance_sum", "square_sum", "root_sum", "step_size_sum"];
        names.into_iter().zip(sums).for_each(|(name, sum)| trial.record(name, sum));
        trial.record("error", error);
        trial.record("total_weight", framework.total_weight().clone());
        trial.record("last_step_size", step_sizes[last - 1].clone());
        trial.record("gap", g.value_at(framework.y()));
        trial.record("x_distance", g.distance(framework.x()));
        trial.record("y_distance", g.distance(framework.y()));
        trial.record("farthest_x", farthest);
        Ok(())
    }
}

fn draw_step_sizes<S: Real>(trial: &mut Trial<'_, S>) -> Result<Vec<S>> {
    let (count, middle, spread) = (iterations(trial)?, trial.real("step_size")?, trial.real("spread")?);
    checks::positive("step_size", &middle)?;
    checks::at_least("spread", &spread, 1)?;
    let range = spread.ln();
    let draw =
        |_| (S::lift(2.0 * trial.stream().uniform() - 1.0, range.precision()) * &range).exp() * &middle;
    Ok((0..count).map(draw).collect())
}

/// Ends an iteration with the gradient error of length δ that takes x farthest from x*.
pub(super) fn advance_badly<S: Real>(
    framework: &mut Framework<S>,
    g: &Objective<S>,
    coupling: &Coupling<S>,
    point: Vec<S>,
    error: &S,
) -> Result<()> {
    let mut gradient = g.gradient_at(&point);
    let mut away = linalg::difference(framework.x(), &g.minimizer);
    linalg::sub_scaled(&mut away, coupling.weight(), &gradient);
    let distance = linalg::norm(&away);
    if distance.is_positive() {
        linalg::sub_scaled(&mut gradient, &(error / distance), &away);
    }
    framework.advance(coupling, point, &gradient)
}
