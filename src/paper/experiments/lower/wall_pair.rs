//! The shielded function along a segment.

use super::instance::{Instance, POINTS, POINTS_HELP, with_instance};
use crate::experiments::{Experiment, Trial};
use crate::scalar::Real;
use crate::spec::Signature;
use crate::{Result, linalg};

pub(super) struct WallPair;

impl Experiment for WallPair {
    fn signature(&self) -> Signature {
        with_instance(Signature::new(
            "wall-pair",
            "A function g at a point x, and at y on the way to another point",
        ))
        .choice("function", &["wall", "nemirovski", "shielded"], "which function g is")
        .choice("towards", &POINTS, POINTS_HELP)
        .real("step", "the share of the way at which y lies")
        .or("1")
        .real("share", "the t of the point (1 − t)x + ty")
        .or("1/2")
        .measures("first", "g(x)")
        .measures("second", "g(y)")
        .measures("between", "g((1 − t)x + ty)")
        .measures("distance", "‖y − x‖")
        .measures("rise", "∇g(x)·(y − x)")
        .measures("slope", "‖∇g(x)‖")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let instance = Instance::read(trial)?;
        let (function, radius) = (trial.choice("function")?, trial.real("radius")?);
        let (kind, towards, one) = (trial.choice("point")?, trial.choice("towards")?, radius.int(1));
        let x = instance.point(kind, &radius, trial.stream())?;
        let goal = instance.point(towards, &one, trial.stream())?;
        let step = linalg::scaled(&trial.real("step")?, &linalg::difference(&goal, &x));
        let at = |share: &S| instance.evaluate(function, &linalg::combine(&one, &x, share, &step));
        let first = instance.evaluate(function, &x)?;
        trial.record("second", at(&one)?.value);
        trial.record("between", at(&trial.real("share")?)?.value);
        trial.record("distance", linalg::norm(&step));
        trial.record("rise", linalg::dot(&first.gradient, &step));
        trial.record("slope", linalg::norm(&first.gradient));
        trial.record("first", first.value);
        Ok(())
    }
}
