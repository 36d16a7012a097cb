//! Theorems 7 and 20: Algorithm 3 with Algorithm 4 as its line search.

use super::adversaries::Gradients;
use super::setting::{self, Setting};
use crate::Result;
use crate::experiments::{Experiment, Trial};
use crate::scalar::Real;
use crate::spec::Signature;
use crate::upper::acceleration::{AdversarialGradient, Ends, Smooth, Stop, accelerate, accelerate_between};

pub(super) struct Accelerate;

impl Experiment for Accelerate {
    fn signature(&self) -> Signature {
        let summary = "The method of Theorem 7. Its gradients are off by δ unless the oracle is `exact`: away from x* for \
                       `outward` and `inward`, and else at random";
        setting::search_inputs(setting::signature("accelerate", summary))
            .count("iterations", "the most iterations; the run ends sooner on a short step or at A > R²/ε")
            .choice(
                "flaw",
                &["none", "swapped_ends", "no_momentum"],
                "for a control: each search runs from y to x, or stays at y",
            )
            .or("none")
            .measures("gap", "g(y) − g* at the result")
            .measures("queries", "the calls of both oracles")
            .measures("steps", "the iterations that were completed")
            .measures("ran_out", "1 if the run used all its iterations")
            .measures("total_weight", "A at the end")
            .measures("least_zeta", "the least λ·ω(s) among the steps")
            .measures("greatest_zeta", "the greatest λ·ω(s) among the steps")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let setting = Setting::draw(trial)?;
        let (g, parameters, zero) =
            (&setting.objective, setting::parameters(trial)?, S::zero(trial.precision()));
        let error = if trial.choice("oracle")? == "exact" { zero.int(0) } else { trial.real("delta")? };
        let proximal = setting.oracle(trial)?;
        let gradients = match trial.choice("oracle")? {
            "outward" | "inward" => Gradients::Repelling(g, error),
            _ => Gradients::Random(AdversarialGradient::new(g, error, trial.stream().fork())?),
        };
        let (mut oracles, omega, most) = ((proximal, gradients), &setting.omega, setting::iterations(trial)?);
        let mut between =
            |ends: Ends<S>| accelerate_between(ends, &mut oracles, omega, &parameters, g.dim(), most);
        let run = match trial.choice("flaw")? {
            "swapped_ends" => between(|state| [state.y(), state.x()]),
            "no_momentum" => between(|state| [state.y(), state.y()]),
            _ => accelerate(&mut oracles, omega, &parameters, g.dim(), most),
        }?;

        let steps = run.iterates.len() as u64;
        trial.record("gap", g.value_at(&run.point));
        trial.record_count("queries", run.proximal_calls + steps);
        trial.record_count("steps", steps);
        trial.record_event("ran_out", run.stop == Stop::Iterations);
        trial.record("total_weight", run.iterates.last().map_or(zero, |last| last.total_weight.clone()));
        for (name, pick) in [("least_zeta", S::lesser as fn(S, S) -> S), ("greatest_zeta", S::greater)] {
            if let Some(extreme) = run.iterates.iter().map(|iterate| iterate.step.zeta()).reduce(pick) {
                trial.record(name, extreme);
            }
        }
        Ok(())
    }
}
