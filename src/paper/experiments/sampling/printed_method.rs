//! The proof of Theorem 4 with its printed ω, δ and τ, where L = R = 1.
//!
//! No machine can sample to that δ, so the exact proximal map of g stands in for Algorithm 2. Each
//! of its calls is counted as the round that it would be.

use crate::experiments::{Experiment, Trial};
use crate::scalar::{Real, abs};
use crate::spec::Signature;
use crate::upper::acceleration::{ExactGradient, ExactProximal, Parameters, Smooth, Stop, accelerate};
use crate::upper::sampling::Descent;
use crate::upper::smoothed::{absolute, absolute_curvature, l1_gradient};
use crate::{Error, Result, linalg};

/// Newton's method factors dense Hessians in MPFR.
const MOST_DIM: usize = 32;
const MOST_ITERATIONS: u64 = 100_000;

pub(super) struct PrintedMethod;

impl Experiment for PrintedMethod {
    fn signature(&self) -> Signature {
        Signature::new(
            "printed-method",
            "Theorem 4's method on ‖x − x*‖₁/√d, with exact oracles; it needs MPFR",
        )
        .count("dim", "d, up to 32")
        .real("accuracy", "the ε given to Theorem 7")
        .real("radius", "the smoothing radius r")
        .real("exponent", "p")
        .real("reach", "‖x*‖")
        .or("1")
        .count("limit", "the most iterations, up to 100,000")
        .or("10000")
        .measures("gap", "f(x) − f(x*) at the output")
        .measures("iterations", "the iterations of Algorithm 3, with one that a short step ends")
        .measures("depth", "the calls of the proximal oracle, each chosen after the last one's answer")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (dim, radius, exponent) = (trial.size("dim")?, trial.real("radius")?, trial.real("exponent")?);
        if !(1..=MOST_DIM).contains(&dim) {
            return Err(Error::invalid("dim", dim, format!("from 1 to {MOST_DIM}")));
        }
        let limit = trial.count("limit")?;
        if limit > MOST_ITERATIONS {
            return Err(Error::invalid("limit", limit, format!("at most {MOST_ITERATIONS}")));
        }
        let (precision, one) = (trial.precision(), radius.int(1));
        let parameters = Parameters::new(one.int(1), trial.real("accuracy")?, exponent.clone(), one.int(0))?;
        let descent = Descent::new(one, radius.clone(), parameters.absolute_error().clone(), exponent)?;
        let minimiser = linalg::scaled(&trial.real("reach")?, &trial.stream().direction(dim, precision));
        let (g, omega) = (SmoothedDistance { minimiser, radius }, descent.weight());
        let mut oracles = (ExactProximal::new(&g, omega), ExactGradient::new(&g));
        let run = accelerate(&mut oracles, omega, &parameters, dim, limit)?;
        let unfinished = run.stop == Stop::ShortStep;
        trial.record("gap", g.total(&run.point, abs));
        trial.record_count("iterations", run.iterates.len() as u64 + u64::from(unfinished));
        trial.record_count("depth", run.proximal_calls);
        Ok(())
    }
}

struct SmoothedDistance<S> {
    minimiser: Vec<S>,
    radius: S,
}

impl<S: Real> SmoothedDistance<S> {
    fn root_dim(&self) -> S {
        self.radius.int(self.minimiser.len() as i64).sqrt()
    }

    fn total(&self, point: &[S], term: impl Fn(&S) -> S) -> S {
        let offsets = linalg::difference(point, &self.minimiser);
        offsets.iter().fold(self.radius.int(0), |sum, offset| sum + term(offset)) / self.root_dim()
    }
}

impl<S: Real> Smooth<S> for SmoothedDistance<S> {
    fn dim(&self) -> usize {
        self.minimiser.len()
    }

    fn value_at(&self, point: &[S]) -> S {
        self.total(point, |offset| absolute(offset, &self.radius)[0].clone())
    }

    fn gradient_at(&self, point: &[S]) -> Vec<S> {
        l1_gradient(&self.minimiser, &self.radius, point)
    }

    fn hessian_at(&self, point: &[S]) -> Vec<S> {
        let mut hessian = linalg::zeros(point.len() * point.len(), self.radius.precision());
        let diagonal = hessian.iter_mut().step_by(point.len() + 1);
        for (entry, offset) in diagonal.zip(linalg::difference(point, &self.minimiser)) {
            *entry = absolute_curvature(&offset, &self.radius) / self.root_dim();
        }
        hessian
    }
}
