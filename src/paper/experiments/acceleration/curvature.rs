//! Lemma 26: the curvature of G = g + W(‖· − x‖), from differences of its values and of its gradients.

use super::setting::Setting;
use super::{objective, omega};
use crate::experiments::{Experiment, Trial};
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::acceleration::{Smooth, Weight, checks, newton};
use crate::{Result, linalg};

/// Steps of inverse iteration towards the flattest direction of ∇²G.
const REFINEMENTS: usize = 8;

pub(super) struct Curvature;

impl Experiment for Curvature {
    fn signature(&self) -> Signature {
        let summary = "The curvature of G = g + W(‖· − x‖) between y − h·v and y + h·v, for a unit vector v";
        omega::inputs(objective::signature("curvature", summary))
            .real("offset", "‖x − x*‖")
            .real("length", "‖y − x‖")
            .real("spacing", "h")
            .choice("direction", &["random", "flattest"], "v")
            .or("random")
            .measures("secant", "⟨∇G(y + hv) − ∇G(y − hv), v⟩/(2h)")
            .measures("mean_weight", "the mean of ω(‖· − x‖) at the two points")
            .measures("second_difference", "(G(y + hv) − 2G(y) + G(y − hv))/h²")
            .measures("objective_difference", "the same for g")
            .measures("alignment", "the cosine between v and y − x")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let Setting { objective: g, omega } = Setting::draw(trial)?;
        let (length, spacing, precision) = (trial.real("length")?, trial.real("spacing")?, trial.precision());
        checks::positive("length", &length)?;
        checks::positive("spacing", &spacing)?;
        let center = g.draw_point(trial, "offset")?;
        let step = linalg::scaled(&length, &trial.stream().direction(g.dim(), precision));
        let mut direction = trial.stream().direction(g.dim(), precision);
        if trial.choice("direction")? == "flattest" {
            // The lemma's formula only chooses where to look.
            let hessian = newton::curvature(g.hessian_at(&linalg::sum(&center, &step)), &omega, &step);
            direction = flattest(&hessian, direction);
        }
        let steps = [-1, 0, 1]
            .map(|side| linalg::combine(&length.int(1), &step, &(Int(side) * &spacing), &direction));
        let second_difference = |of: &dyn Fn(&[S]) -> S| {
            (of(&steps[0]) - Int(2) * of(&steps[1]) + of(&steps[2])) / spacing.squared()
        };
        let value = |step: &[S]| g.value_at(&linalg::sum(&center, step));
        let slope = |step: &[S]| {
            linalg::dot(
                &newton::residual(g.gradient_at(&linalg::sum(&center, step)), &omega, step),
                &direction,
            )
        };
        let weight = |step: &[S]| omega.at(&linalg::norm(step));

        trial.record("secant", (slope(&steps[2]) - slope(&steps[0])) / (Int(2) * &spacing));
        trial.record("mean_weight", (weight(&steps[0]) + weight(&steps[2])) / Int(2));
        trial.record(
            "second_difference",
            second_difference(&|step| value(step) + omega.potential(&linalg::norm(step))),
        );
        trial.record("objective_difference", second_difference(&value));
        trial.record("alignment", linalg::dot(&step, &direction) / length);
        Ok(())
    }
}

/// A unit vector near the eigenvector of the least eigenvalue.
pub(super) fn flattest<S: Real>(matrix: &[S], start: Vec<S>) -> Vec<S> {
    (0..REFINEMENTS).fold(start, |vector, _| {
        let next = newton::solve(matrix.to_vec(), vector);
        linalg::scaled(&linalg::norm(&next).inverse(), &next)
    })
}
