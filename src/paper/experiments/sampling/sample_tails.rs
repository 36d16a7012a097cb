//! Lemma 23: the two events in which Algorithm 1 damps a sample. Their chances bound its bias.

use crate::experiments::{Experiment, Trial};
use crate::oracle::require_positive;
use crate::scalar::Real;
use crate::spec::Signature;
use crate::upper::smoothed::{norm_tail, slab_tail};
use crate::{Error, Result};

/// The tail is a sum of d/2 terms.
const MOST_DIM: usize = 1_000_000;

pub(super) struct SampleTails;

impl Experiment for SampleTails {
    fn signature(&self) -> Signature {
        Signature::new("sample-tails", "The exact chances that Algorithm 1 damps a sample x drawn around y")
            .count("dim", "d, up to a million")
            .real("eta", "the error parameter η")
            .real("step", "‖y − c‖/r, from 0 to 1")
            .measures("norm_tail", "P(‖x − c‖ > (√d + 1/η)·r)")
            .measures("slab_tail", "P(|(x − c)·(y − c)| > r²/2)")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (dim, eta, step) = (trial.size("dim")?, trial.real("eta")?, trial.real("step")?);
        require_positive("eta", &eta)?;
        if !(1..=MOST_DIM).contains(&dim) {
            return Err(Error::invalid("dim", dim, format!("from 1 to {MOST_DIM}")));
        }
        if !(step >= step.int(0) && step <= step.int(1)) {
            return Err(Error::invalid("step", step.to_f64(), "from 0 to 1"));
        }
        if trial.wants("norm_tail") {
            trial.record("norm_tail", norm_tail(dim, &step, &(eta.int(dim as i64).sqrt() + eta.inverse())));
        }
        trial.record("slab_tail", slab_tail(&step));
        Ok(())
    }
}
