//! Algorithms 1 to 4 together, each as printed, from sampled gradients alone. Here L = R = 1.
//!
//! The spec chooses δ, c and N, since the printed values ask for over 10⁴⁵ samples a round.

use super::setting::{self, Setting};
use crate::experiments::{Experiment, Trial};
use crate::oracle::{Objective, Oracle, from_fn};
use crate::random::Stream;
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::acceleration::{Parameters, PowerLaw, Stop, Weight, accelerate};
use crate::upper::sampling::{Descent, SampledOracle, Sampling, error_parameter};
use crate::{Error, Result, linalg};

const MOST_ITERATIONS: u64 = 10_000;

pub(super) struct JoinedMethod;

impl Experiment for JoinedMethod {
    fn signature(&self) -> Signature {
        setting::signature(
            "joined-method",
            "Algorithms 3 and 4 with Algorithms 1 and 2 as their oracles, from the given point",
        )
        .real("accuracy", "the ε given to Theorem 7")
        .real("exponent", "p")
        .real("error", "δ, which is also the accuracy of Algorithm 2")
        .real("threshold", "c: a step with ω(s)·s ≤ cδ ends the run")
        .or("1")
        .count("samples", "N")
        .count("limit", "the most iterations, up to 10,000")
        .or("1000")
        .real("sampling_factor", "a fault of Algorithm 1: it draws with this multiple of r")
        .or("1")
        .real("stopping_factor", "a fault of Algorithm 2: it stops at this multiple of its residual")
        .or("1")
        .real("weight_factor", "a fault of Algorithm 4: it computes ζ from this multiple of ω")
        .or("1")
        .measures("gap", "f(x) − f(0) at the output")
        .measures("iterations", "the iterations of Algorithm 3, with one that a short step ends")
        .measures("residual", "the greatest ‖∇g(y) + ω(s)(y − x̃)‖ of an accepted step, with the true g")
        .measures("least_zeta", "the least λ·ω(s) of an accepted step; undefined with no step")
        .measures("greatest_zeta", "the greatest")
        .measures("calls", "the calls of the proximal oracle")
        .measures("depth", "the rounds of queries")
        .measures("work", "the queries")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (setting, one, limit) = (Setting::draw(trial)?, S::one(trial.precision()), trial.count("limit")?);
        if limit > MOST_ITERATIONS {
            return Err(Error::invalid("limit", limit, format!("at most {MOST_ITERATIONS}")));
        }
        let (start, exponent, error) = (&setting.point, trial.real("exponent")?, trial.real("error")?);
        let parameters = Parameters::new(one.clone(), trial.real("accuracy")?, exponent.clone(), one.int(0))?
            .with_absolute_error(error.clone())?
            .with_threshold(trial.real("threshold")?)?;
        let descent_accuracy = trial.real("stopping_factor")? * error;
        let eta = error_parameter(&(&descent_accuracy / Int(6)));
        let descent = Descent::new(one.clone(), setting.radius.clone(), descent_accuracy, exponent.clone())?;
        let (omega, inner) = (descent.weight().clone(), descent.inner_radius().clone());
        let searched = PowerLaw::new(trial.real("weight_factor")? * omega.at(&inner), inner, exponent)?;
        let width = trial.real("sampling_factor")? * &setting.radius;
        let sampling = Sampling::new(trial.size("samples")?, width, eta)?;

        // The method starts from the origin.
        let shifted = from_fn(start.len(), |x: &[S], gradient: &mut [S]| {
            setting.function.evaluate(&linalg::sum(start, x), gradient)
        });
        let stream = Stream::new(trial.stream().bits(), "joined-method", 0);
        let mut oracles = SampledOracle::new(Oracle::new(&shifted, one.clone())?, descent, sampling, stream)?;
        let run = accelerate(&mut oracles, &searched, &parameters, start.len(), limit)?;

        let (mut residual, mut zetas) = (one.int(0), Vec::new());
        for step in run.iterates.iter().map(|iterate| &iterate.step) {
            let offset = linalg::difference(&step.point, &step.center);
            let weight = omega.at(&linalg::norm(&offset));
            let gradient = setting.truth(&linalg::sum(start, &step.point))?.gradient;
            residual.raise_to(&linalg::norm(&linalg::combine(&one, &gradient, &weight, &offset)));
            zetas.push(weight * &step.step_size);
        }
        let origin = linalg::zeros(start.len(), trial.precision());
        let least = setting.function.evaluate(&origin, &mut origin.clone());
        trial.record("gap", shifted.evaluate(&run.point, &mut origin.clone()) - least);
        trial.record_count("iterations", run.iterates.len() as u64 + u64::from(run.stop == Stop::ShortStep));
        trial.record("residual", residual);
        if let Some(first) = zetas.first() {
            trial.record("least_zeta", zetas.iter().cloned().fold(first.clone(), S::lesser));
            trial.record("greatest_zeta", zetas.iter().cloned().fold(first.clone(), S::greater));
        }
        trial.record_count("calls", run.proximal_calls);
        trial.record_count("depth", oracles.oracle().depth());
        trial.record_count("work", oracles.oracle().work());
        Ok(())
    }
}
