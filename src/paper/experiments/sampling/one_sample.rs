//! Lemma 23: the field ℓ of a single sample, placed by the spec, with c = 0.

use super::fault::{self, Field};
use super::sample_mean::mean_field;
use crate::experiments::{Experiment, Trial};
use crate::scalar::Real;
use crate::spec::Signature;
use crate::upper::problems::check_dimension;
use crate::upper::sampling::{SampledField, Sampling, VectorField};
use crate::upper::smoothed::absolute;
use crate::{Error, Result, linalg};

/// Each of some 600 nodes of the quadrature is a vector, and takes a sum of d/2 terms.
const MOST_DIM_FOR_BIAS: usize = 4096;

pub(super) struct OneSample;

impl Experiment for OneSample {
    fn signature(&self) -> Signature {
        fault::input(Signature::new(
            "one-sample",
            "Algorithm 1's field for one given sample x, whose gradient has length 1",
        ))
        .count("dim", "d")
        .real("eta", "the error parameter η")
        .real("radius", "the smoothing radius r")
        .or("1")
        .real("step", "‖y − c‖/r")
        .real("along", "the component of (x − c)/r along y − c")
        .real("across", "the length of the rest of (x − c)/r, which is 0 on the line")
        .or("0")
        .real("kink", "for the bias, f is the distance to a plane across y − c, this many r from c")
        .or("0")
        .measures("bias", "‖Eℓ(y) − ∇g(y)‖, by quadrature, to about 1e-13; for d up to 4096")
        .measures("length", "‖ℓ(y)‖")
        .measures("jacobian", "the operator norm of Dℓ(y)")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (dim, radius, precision) = (trial.size("dim")?, trial.real("radius")?, trial.precision());
        check_dimension(dim, 0, precision)?;
        let center: Vec<S> = linalg::zeros(dim, precision);
        let (mut sample, mut point) = (center.clone(), center.clone());
        sample[dim - 1] = trial.real("across")? * &radius;
        sample[0] = trial.real("along")? * &radius;
        point[0] = trial.real("step")? * &radius;
        let gradient = [trial.stream().direction(dim, precision)];
        let sampling = Sampling::new(1, radius, trial.real("eta")?)?;
        let field = SampledField::from_samples(&center, sampling, &[sample], &gradient)?;
        let field = Field::new(field, &center, trial)?;
        trial.record("length", linalg::norm(&field.at(&point)?));
        // The Jacobian has rank one, and its range is the gradient's line.
        trial.record("jacobian", linalg::norm(&field.slope_along(&point, &gradient[0])?));
        if trial.wants("bias") {
            if dim > MOST_DIM_FOR_BIAS {
                return Err(Error::invalid("dim", dim, format!("at most {MOST_DIM_FOR_BIAS} for the bias")));
            }
            let (step, kink) = (trial.real("step")?, trial.real("kink")?);
            let mean = Field::new(mean_field(dim, &trial.real("eta")?, &step, &kink)?, &center, trial)?;
            let [_, slope, _] = absolute(&(step.clone() - kink), &step.int(1));
            point[0] = step;
            trial.record("bias", (slope - &mean.at(&point)?[0]).abs());
        }
        Ok(())
    }
}
