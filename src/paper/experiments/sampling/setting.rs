//! The inputs that several experiments share: a function whose smoothing is known, and a point.

use crate::experiments::Trial;
use crate::oracle::require_positive;
use crate::scalar::Real;
use crate::spec::Signature;
use crate::upper::smoothed::{FUNCTIONS, Smoothed, TestFunction};
use crate::{Result, linalg};

pub(super) struct Setting<S> {
    pub function: TestFunction<S>,
    /// r.
    pub radius: S,
    pub point: Vec<S>,
}

/// A signature that starts with the shared inputs.
pub(super) fn signature(name: &'static str, summary: &'static str) -> Signature {
    Signature::new(name, summary)
        .choice("function", &FUNCTIONS, "f, which is 1-Lipschitz; all but `cosine` are convex")
        .count("dim", "d")
        .real("radius", "the smoothing radius r")
        .or("1")
        .real("distance", "how far the point is from the origin, where f has its kink, in units of r")
        .or("0")
}

impl<S: Real> Setting<S> {
    pub fn draw(trial: &mut Trial<'_, S>) -> Result<Self> {
        let (name, dim, precision) = (trial.choice("function")?, trial.size("dim")?, trial.precision());
        let radius = trial.real("radius")?;
        require_positive("radius", &radius)?;
        let function = TestFunction::named(name, dim, trial.stream(), precision)?;
        let point =
            linalg::scaled(&(trial.real("distance")? * &radius), &trial.stream().direction(dim, precision));
        Ok(Self { function, radius, point })
    }

    /// g and its derivatives.
    pub fn truth(&self, point: &[S]) -> Result<Smoothed<S>> {
        self.function.smoothed(&self.radius, point)
    }
}
