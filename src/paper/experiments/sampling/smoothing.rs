//! Lemma 8: the Gaussian smoothing g = γ_r ∗ f at one point.

use super::setting::{self, Setting};
use crate::experiments::{Experiment, Trial};
use crate::oracle::Objective;
use crate::scalar::Real;
use crate::spec::Signature;
use crate::{Result, linalg};

pub(super) struct Smoothing;

impl Experiment for Smoothing {
    fn signature(&self) -> Signature {
        setting::signature(
            "smoothing",
            "The Gaussian smoothing g of a function f at a point y, from its formula",
        )
        .real("rounding", "if not 0, f is first smoothed with this radius, which makes it differentiable")
        .or("0")
        .measures("excess", "g(y) − f(y)")
        .measures("slope", "‖∇g(y)‖")
        .measures("least_curvature", "the least eigenvalue of ∇²g(y)")
        .measures("greatest_curvature", "the greatest eigenvalue of ∇²g(y)")
        .measures("rise", "f(y) − f(0)")
        .measures("smoothed_rise", "g(y) − g(0)")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let Setting { function, radius, point } = Setting::draw(trial)?;
        let (rounding, origin) =
            (trial.real("rounding")?.abs(), linalg::zeros(point.len(), trial.precision()));
        let f = |x: &[S]| -> Result<S> {
            let sharp = rounding.is_zero();
            Ok(if sharp {
                function.evaluate(x, &mut origin.clone())
            } else {
                function.smoothed(&rounding, x)?.value
            })
        };
        // Two smoothings are one, with the sum of their variances.
        let both = linalg::norm(&[radius, rounding.clone()]);
        let smoothed = function.smoothed(&both, &point)?;
        trial.record("excess", &smoothed.value - f(&point)?);
        trial.record("slope", linalg::norm(&smoothed.gradient));
        trial.record("rise", f(&point)? - f(&origin)?);
        trial.record("smoothed_rise", smoothed.value - function.smoothed(&both, &origin)?.value);
        let eigenvalues = smoothed.hessian.eigenvalues();
        let extreme = |pick: fn(S, S) -> S| eigenvalues.iter().cloned().fold(eigenvalues[0].clone(), pick);
        trial.record("least_curvature", extreme(S::lesser));
        trial.record("greatest_curvature", extreme(S::greater));
        Ok(())
    }
}
