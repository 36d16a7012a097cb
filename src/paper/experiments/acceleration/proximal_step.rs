//! Definitions 5 and 6, and Lemmas 16, 21, 22 and 26: the oracles' answers at one point.

use super::curvature::flattest;
use super::setting::{self, Setting};
use crate::experiments::{Experiment, Trial};
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::acceleration::{
    AdversarialGradient, GradientOracle, ProximalOracle, Smooth, Weight, newton,
};
use crate::{Result, linalg};

pub(super) struct ProximalStep;

impl Experiment for ProximalStep {
    fn signature(&self) -> Signature {
        setting::signature(
            "proximal_step",
            "The answer y of a proximal oracle at a point x, with G = g + W(‖· − x‖)",
        )
        .real("offset", "‖x − x*‖")
        .real("zeta", "λ·ω(s), which fixes λ")
        .or("1")
        .measures("length", "s = ‖y − x‖")
        .measures("weight", "ω(s)")
        .measures("elasticity", "log₂(ω(2s)/ω(s))")
        .measures("residual", "‖∇g(y) + ω(s)(y − x)‖")
        .measures("step_residual", "‖λ∇g(y) + y − x‖")
        .measures("suboptimality", "G(y) − min G")
        .measures(
            "least_curvature",
            "an upper estimate of the least eigenvalue of Lemma 26's formula for ∇²G(y)",
        )
        .measures("variation", "the distance between y and the farthest of 16 more answers at x")
        .measures("gradient_error", "‖v − ∇g(x)‖ for the adversarial gradient oracle's v")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let setting = Setting::draw(trial)?;
        let (g, omega) = (&setting.objective, &setting.omega);
        let center = g.draw_point(trial, "offset")?;
        let mut oracle = setting.oracle(trial)?;
        let point = oracle.proximal_step(&center)?;
        let step = linalg::difference(&point, &center);
        let length = linalg::norm(&step);
        let weight = omega.at(&length);

        let step_size = trial.real("zeta")? / &weight;
        let mismatch = linalg::combine(&step_size, &g.gradient_at(&point), &length.int(1), &step);
        trial.record("step_residual", linalg::norm(&mismatch));
        trial.record("residual", setting.residual(&center, &point));
        trial.record("elasticity", (omega.at(&(Int(2) * &length)) / &weight).log2());
        if trial.wants("suboptimality") {
            let regularized = |y: &[S]| g.value_at(y) + omega.potential(&linalg::distance(y, &center));
            let least = regularized(&setting.exact().proximal_step(&center)?);
            trial.record("suboptimality", regularized(&point) - least);
        }
        let start = trial.stream().direction(g.dim(), length.precision());
        if trial.wants("least_curvature") {
            let hessian = newton::curvature(g.hessian_at(&point), omega, &step);
            let direction = flattest(&hessian, start);
            trial.record("least_curvature", linalg::dot(&direction, &newton::apply(&hessian, &direction)));
        }
        if trial.wants("variation") {
            let farthest = (0..16).try_fold(length.int(0), |farthest, _| -> Result<S> {
                Ok(farthest.greater(linalg::distance(&oracle.proximal_step(&center)?, &point)))
            })?;
            trial.record("variation", farthest);
        }
        let mut noisy = AdversarialGradient::new(g, trial.real("delta")?, trial.stream().fork())?;
        trial.record("gradient_error", linalg::distance(&noisy.gradient(&center)?, &g.gradient_at(&center)));
        trial.record("length", length);
        trial.record("weight", weight);
        Ok(())
    }
}
