//! Theorem 4: a whole run, with the practical constants.

use crate::experiments::{Experiment, Trial};
use crate::oracle::from_fn;
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::problems::check_dimension;
use crate::upper::{Method, Options, Problem, minimize};
use crate::{Error, Result, linalg};

const PROBLEMS: [&str; 7] =
    ["l2-norm", "l1-norm", "max-norm", "max-affine", "nemirovski", "shielded", "hidden-well"];

pub(super) struct Minimize;

impl Experiment for Minimize {
    fn signature(&self) -> Signature {
        Signature::new(
            "minimize",
            "A run of `shieldwall minimize` on a problem with L = 1, or L = 4 for `shielded`",
        )
        .choice("problem", &PROBLEMS, "f; `hidden-well` is differentiable but not convex")
        .count("dim", "d")
        .real("accuracy", "ε")
        .real("radius", "R; the lower bound's two functions have R = 1, and ignore this and `reach`")
        .or("1")
        .real("reach", "‖x*‖/R")
        .or("1")
        .choice("method", &Method::NAMES, "the paper's method or a baseline")
        .or("parallel")
        .measures("gap", "f(x) − f(x*) at the output")
        .measures("depth", "the rounds of queries")
        .measures("work", "the queries")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (dim, radius, precision) = (trial.size("dim")?, trial.real("radius")?, trial.precision());
        let distance = trial.real("reach")? * &radius;
        let problem = match trial.choice("problem")? {
            "hidden-well" => {
                check_dimension(dim, 1, precision)?;
                hidden_well(linalg::scaled(&distance, &trial.stream().direction(dim, precision)), radius)?
            }
            name @ ("nemirovski" | "shielded") => {
                Problem::hard(dim, name == "shielded", trial.stream(), precision)?
            }
            name => Problem::placed(name, dim, &distance, radius, trial.stream())?,
        };
        let (method, seed) = (Method::named(trial.choice("method")?)?, trial.stream().bits());
        let solution =
            minimize(&problem, &Options { method, seed, ..Options::new(trial.real("accuracy")?) })?;
        let optimum = problem.optimum().ok_or_else(|| Error::oracle("has no known optimum"))?;
        trial.record("gap", solution.value - optimum);
        trial.record_count("depth", solution.depth);
        trial.record_count("work", solution.work);
        Ok(())
    }
}

/// (R/4)·(1 − w²) for w = max(0, 1 − 4‖x − x*‖²/R²): flat but for a dip to 0, of radius R/2.
fn hidden_well<S: Real>(minimiser: Vec<S>, radius: S) -> Result<Problem<S>> {
    let (width, zero, one) = (&radius / Int(2), radius.int(0), radius.int(1));
    let objective = from_fn(minimiser.len(), move |point: &[S], gradient: &mut [S]| {
        let offset = linalg::scaled(&width.inverse(), &linalg::difference(point, &minimiser));
        let inside = (Int(1) - linalg::norm_squared(&offset)).greater(width.int(0));
        gradient.clone_from_slice(&linalg::scaled(&(Int(2) * &inside), &offset));
        (Int(1) - inside.squared()) * (&width / Int(2))
    });
    Ok(Problem::new(objective, one, radius)?.with_optimum(zero))
}
