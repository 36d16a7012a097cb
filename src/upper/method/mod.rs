//! The whole method of Theorem 4, and the two baselines that it is compared with.
//!
//! All three work in the units where L = R = 1 and the start is the origin, so only the relative
//! accuracy ε/(LR) matters, and no scale of the problem can overflow them.

mod baselines;
mod model_step;
mod options;
mod parallel;
mod plan;
mod printed;
mod solution;
mod source;

pub use options::{Constants, Method, Options};
pub(crate) use plan::{EXPONENT, Plan};
pub use solution::{Progress, Solution, Stop};
pub(crate) use source::ExactSource;

use solution::Reporter;
use source::{GradientSource, SampledSource};

use super::Problem;
use crate::oracle::{Oracle, require_positive};
use crate::scalar::Real;
use crate::{Result, linalg};

/// Finds a point whose value is within ε of the minimum, from gradients alone.
///
/// The objective must be convex. Sizes past the limits of memory or of time are refused at once.
///
/// ```
/// use shieldwall::upper::{Options, Problem, minimize};
///
/// // max(x − 1, 1 − x) + 5, which is least at x = 1.
/// let problem = Problem::max_affine(vec![vec![1.0], vec![-1.0]], vec![4.0, 6.0], 2.0)?;
/// let solution = minimize(&problem, &Options::new(0.05))?;
/// assert!(solution.value <= 5.05);
/// assert!(solution.depth < 1600); // the (LR/ε)² of subgradient descent
/// # Ok::<(), shieldwall::Error>(())
/// ```
pub fn minimize<S: Real>(problem: &Problem<S>, options: &Options<S>) -> Result<Solution<S>> {
    minimize_with(problem, options, |_| ())
}

/// [`minimize`], which shows `observer` its progress after every round.
pub fn minimize_with<S: Real>(
    problem: &Problem<S>,
    options: &Options<S>,
    observer: impl FnMut(&Progress<'_, S>),
) -> Result<Solution<S>> {
    solve(problem, options, observer, |plan| SampledSource::new(problem, plan, options.seed))
}

/// Runs a method on the gradients of the smoothed function that `source` provides.
pub(crate) fn solve<S: Real, G: GradientSource<S>>(
    problem: &Problem<S>,
    options: &Options<S>,
    mut observer: impl FnMut(&Progress<'_, S>),
    source: impl FnOnce(&Plan<S>) -> Result<G>,
) -> Result<Solution<S>> {
    let mut reporter = Reporter::new(problem, &mut observer);
    let Some(plan) = plan(problem, options)? else {
        return reporter
            .finish(&linalg::zeros(problem.dim(), options.accuracy.precision()), Stop::StartSuffices);
    };
    let (point, stop) = match options.method {
        Method::Parallel => parallel::run(&plan, &mut source(&plan)?, &mut reporter)?,
        Method::Smoothing => baselines::smoothing(&plan, &mut source(&plan)?, &mut reporter)?,
        Method::Subgradient => {
            plan.check_time(1.0)?;
            let mut oracle = Oracle::new(problem.objective(), problem.lipschitz().clone())?;
            baselines::subgradient(&plan, problem, &mut oracle, &mut reporter)?
        }
    };
    reporter.finish(&point, stop)
}

/// The sizes of a run, or `None` if the start suffices.
pub(crate) fn plan<S: Real>(problem: &Problem<S>, options: &Options<S>) -> Result<Option<Plan<S>>> {
    require_positive("the accuracy ε", &options.accuracy)?;
    // Dividing first keeps the quotient in range when LR is not. It is infinite when L or R is 0.
    let relative = options.accuracy.clone() / problem.lipschitz() / problem.radius();
    if problem.radius().is_zero() || relative >= relative.int(1) {
        return Ok(None);
    }
    if (options.method, options.constants) == (Method::Parallel, Constants::Paper) {
        return Err(printed::refusal(problem.dim(), &relative));
    }
    Ok(Some(Plan::new(options.method, problem.dim(), relative).on_table(problem.table_rows())))
}

#[cfg(test)]
mod tests;
