//! Theorem 24: Algorithm 2 on a given field, watched with the true g.
//!
//! The potential is 𝓛(y) = g(y) + Φ(‖y − c‖), where Φ(s) = ω(s)·s²/(p + 2).

use super::fault::Field;
use super::setting::{self, Setting};
use crate::experiments::{Experiment, Trial};
use crate::oracle::Oracle;
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::acceleration::Weight;
use crate::upper::sampling::{Descent, SampledField, VectorField};
use crate::{Result, linalg};

const FIELDS: [&str; 5] = ["exact", "overstated", "understated", "sampled", "frozen"];

pub(super) struct ProximalDescent;

impl Experiment for ProximalDescent {
    fn signature(&self) -> Signature {
        setting::signature("proximal-descent", "Algorithm 2 from a centre c, with its printed constants")
            .real("accuracy", "ε")
            .real("exponent", "p")
            .choice(
                "field",
                &FIELDS,
                "∇g; ∇g with an error that lengthens or shortens the residual; Algorithm 1's; or ∇g(c) throughout",
            )
            .real("skew", "the length of that error, as a share of ε")
            .or("1/6")
            .real("failure", "δ, from which Lemma 9 gives the sampled field its number of samples")
            .or("1/4")
            .count("samples", "a number of samples in place of Lemma 9's")
            .optional()
            .measures("residual", "‖∇g(y) + ω(‖y − c‖)(y − c)‖ at the output")
            .measures("steps", "the steps taken")
            .measures("farthest", "the greatest ‖y − c‖/r̃ of an iterate")
            .measures("field_error", "the greatest ‖v(y) − ∇g(y)‖ at an iterate")
            .measures(
                "least_decrease",
                "the least fall of g + Φ in a step, over the step size h; undefined with no step",
            )
            .measures("total_decrease", "the whole fall of g + Φ, over r̃")
            .measures("depth", "the rounds of queries")
            .measures("work", "the queries")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (setting, one) = (Setting::draw(trial)?, S::one(trial.precision()));
        let (accuracy, exponent) = (trial.real("accuracy")?, trial.real("exponent")?);
        let descent = Descent::new(one.clone(), setting.radius.clone(), accuracy.clone(), exponent.clone())?;
        let potential = Potential { setting: &setting, descent: &descent, exponent };
        let mut oracle = Oracle::new(&setting.function, one.clone())?;
        let error = trial.real("skew")? * accuracy;
        let skewed = |sign| Skewed { potential: &potential, error: Int(sign) * &error };
        match trial.choice("field")? {
            "exact" => potential.watch(&skewed(0), trial),
            "overstated" => potential.watch(&skewed(1), trial),
            "understated" => potential.watch(&skewed(-1), trial),
            "frozen" => potential.watch(&Field::Constant(setting.truth(&setting.point)?.gradient), trial),
            _ => {
                let sampling = match trial.has("samples") {
                    true => descent.sampling_with(trial.size("samples")?),
                    false => descent.sampling(oracle.dim(), &trial.real("failure")?),
                };
                let field = SampledField::sample(&mut oracle, &setting.point, sampling?, trial.stream())?;
                potential.watch(&field, trial)
            }
        }?;
        trial.record_count("depth", oracle.depth());
        trial.record_count("work", oracle.work());
        Ok(())
    }
}

struct Potential<'a, S> {
    setting: &'a Setting<S>,
    descent: &'a Descent<S>,
    exponent: S,
}

/// The potential at one point.
struct PotentialAt<S> {
    value: S,
    gradient: Vec<S>,
    /// The part of the gradient that is ∇g.
    smooth_part: Vec<S>,
    length: S,
}

impl<S: Real> Potential<'_, S> {
    fn at(&self, point: &[S]) -> Result<PotentialAt<S>> {
        let (truth, offset) = (self.setting.truth(point)?, linalg::difference(point, &self.setting.point));
        let length = linalg::norm(&offset);
        let weight = self.descent.weight().at(&length);
        let gradient = linalg::combine(&length.int(1), &truth.gradient, &weight, &offset);
        let value = truth.value + weight * length.squared() / (Int(2) + &self.exponent);
        Ok(PotentialAt { value, gradient, smooth_part: truth.gradient, length })
    }

    fn watch(&self, field: &impl VectorField<S>, trial: &mut Trial<'_, S>) -> Result<()> {
        let (center, inner_radius) = (&self.setting.point, self.descent.inner_radius());
        let (start, zero) = (self.at(center)?.value, inner_radius.int(0));
        let (mut steps, mut farthest, mut field_error) = (0, zero.clone(), zero);
        let (mut previous, mut least_decrease, mut fault) = (start.clone(), None::<S>, Ok(()));
        let output = self.descent.run(field, center, |iterate| match self.at(iterate.point) {
            Ok(level) => {
                steps = iterate.steps;
                farthest.raise_to(&level.length);
                field_error.raise_to(&linalg::distance(iterate.residual, &level.gradient));
                let decrease = std::mem::replace(&mut previous, level.value) - &previous;
                if steps > 0 {
                    least_decrease = least_decrease.take().into_iter().chain([decrease]).reduce(S::lesser);
                }
            }
            Err(error) => fault = Err(error),
        })?;
        fault?;
        trial.record("residual", linalg::norm(&self.at(&output)?.gradient));
        trial.record_count("steps", steps);
        trial.record("farthest", farthest / inner_radius);
        trial.record("field_error", field_error);
        trial.record("total_decrease", (start - previous) / inner_radius);
        if let Some(decrease) = least_decrease {
            trial.record("least_decrease", decrease / self.descent.step_size(center.len()));
        }
        Ok(())
    }
}

/// ∇g plus an `error` along the gradient of the potential.
struct Skewed<'a, S> {
    potential: &'a Potential<'a, S>,
    error: S,
}

impl<S: Real> VectorField<S> for Skewed<'_, S> {
    fn at(&self, point: &[S]) -> Result<Vec<S>> {
        let PotentialAt { gradient, mut smooth_part, .. } = self.potential.at(point)?;
        let length = linalg::norm(&gradient);
        if length.is_positive() {
            linalg::add_scaled(&mut smooth_part, &(&self.error / length), &gradient);
        }
        Ok(smooth_part)
    }
}
