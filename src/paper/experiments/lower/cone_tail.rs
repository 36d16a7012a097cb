//! The exact measure of a cone.

use crate::Result;
use crate::experiments::{Experiment, Trial};
use crate::lower::cap;
use crate::scalar::Real;
use crate::spec::Signature;

pub(super) struct ConeTail;

impl Experiment for ConeTail {
    fn signature(&self) -> Signature {
        Signature::new("cone-tail", "The chance that a uniform unit vector u falls in a given cone")
            .count("dim", "the dimension, at least 2")
            .real("threshold", "t")
            .measures("tail", "P(|u₁| ≥ t), from the incomplete Beta function")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let tail = cap::tail(trial.count("dim")?, &trial.real("threshold")?)?;
        trial.record("tail", tail);
        Ok(())
    }
}
