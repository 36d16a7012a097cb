//! The method of Theorems 7 and 20: Algorithm 3, with Algorithm 4 to find each λ.
//!
//! The paper has no line search for k = 0. There x̃ = 0 whatever λ is, so one call of the oracle
//! gives the step's length s, and λ = (3/4)/ω(s) is what the bisection aims at.

use super::{
    Framework, GradientOracle, Parameters, Probe, ProximalOracle, Segment, Termination, Weight, line_search,
};
use crate::Result;
use crate::error::check_memory;
use crate::scalar::Real;

/// Why [`accelerate`] stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// A proximal step was short, so its point is ε-optimal (Lemma 30).
    ShortStep,
    /// A_k passed R²/ε, so y_k is ε-optimal (Lemma 15).
    TotalWeight,
    /// The iterations ran out.
    Iterations,
}

/// One iteration of Algorithm 3.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Iterate<S> {
    /// The accepted probe, with λ_k, x̃_{k−1} and y_k.
    pub step: Probe<S>,
    /// x_k.
    pub x: Vec<S>,
    /// A_k.
    pub total_weight: S,
}

/// The result of [`accelerate`], with its trace.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run<S> {
    /// The approximate minimiser.
    pub point: Vec<S>,
    /// Why the run ended.
    pub stop: Stop,
    /// The iterations, in order. Each called the gradient oracle once.
    pub iterates: Vec<Iterate<S>>,
    /// The calls of the proximal oracle.
    pub proximal_calls: u64,
}

/// Minimises a convex function on R^`dim` through its two oracles, in at most `iterations` iterations.
///
/// `oracles` may be a pair. Theorem 7's point y_k is the result after k·J iterations, where
/// J = max(1, ⌈1 + log₄(2R²·ω(μR/4)/ε)⌉). Its δ and τ are beyond `f64`:
///
/// ```
/// use shieldwall::scalar::{Float, Int, Precision, Real};
/// use shieldwall::upper::acceleration::*;
///
/// struct Quartic; // g(x) = (x − 1)⁴/4
/// impl<S: Real> Smooth<S> for Quartic {
///     fn dim(&self) -> usize { 1 }
///     fn value_at(&self, x: &[S]) -> S { (&x[0] - Int(1)).powi(4) / Int(4) }
///     fn gradient_at(&self, x: &[S]) -> Vec<S> { vec![(&x[0] - Int(1)).powi(3)] }
///     fn hessian_at(&self, x: &[S]) -> Vec<S> { vec![Int(3) * (&x[0] - Int(1)).powi(2)] }
/// }
/// let precision = Precision::mpfr(192)?;
/// let number = |n| Float::from_int(n, precision);
/// let omega = PowerLaw::new(number(1), number(1), number(1))?;
/// let parameters = Parameters::new(number(1), number(1) / Int(1000), number(1), number(0))?;
/// let mut oracles = (ExactProximal::new(&Quartic, &omega), ExactGradient::new(&Quartic));
/// let run = accelerate(&mut oracles, &omega, &parameters, 1, 100)?;
/// assert_eq!(run.stop, Stop::TotalWeight);
/// assert!(Quartic.value_at(&run.point) <= 1e-3);
/// # Ok::<(), shieldwall::Error>(())
/// ```
pub fn accelerate<S: Real>(
    oracles: &mut (impl ProximalOracle<S> + GradientOracle<S>),
    weight: &impl Weight<S>,
    parameters: &Parameters<S>,
    dim: usize,
    iterations: u64,
) -> Result<Run<S>> {
    accelerate_between(|state| [state.x(), state.y()], oracles, weight, parameters, dim, iterations)
}

/// Picks x⁽¹⁾ and x⁽²⁾ for each line search.
pub(crate) type Ends<S> = fn(&Framework<S>) -> [&[S]; 2];

/// [`accelerate`] with any ends, so that a control can run it with the wrong ones.
pub(crate) fn accelerate_between<S: Real>(
    ends: Ends<S>,
    oracles: &mut (impl ProximalOracle<S> + GradientOracle<S>),
    weight: &impl Weight<S>,
    parameters: &Parameters<S>,
    dim: usize,
    iterations: u64,
) -> Result<Run<S>> {
    let precision = parameters.radius().precision();
    let mut framework = Framework::new(dim, precision)?;
    let trace = (3.0 * dim as f64 + 16.0) * iterations as f64 * precision.bytes_per_scalar();
    check_memory(format!("the trace of {iterations} iterations"), trace)?;
    let (mut iterates, mut proximal_calls, mut stop) = (Vec::new(), 0, Stop::Iterations);
    for _ in 0..iterations {
        let (step, outcome, calls) = find_step(oracles, weight, parameters, &framework, ends)?;
        proximal_calls += calls;
        if outcome == Termination::Minimizer {
            return Ok(Run { point: step.point, stop: Stop::ShortStep, iterates, proximal_calls });
        }
        let coupling = framework.couple(step.step_size.clone())?;
        let gradient = oracles.gradient(&step.point)?;
        framework.advance(&coupling, step.point.clone(), &gradient)?;
        iterates.push(Iterate {
            step,
            x: framework.x().to_vec(),
            total_weight: framework.total_weight().clone(),
        });
        if *framework.total_weight() > parameters.sufficient_weight() {
            stop = Stop::TotalWeight;
            break;
        }
    }
    Ok(Run { point: framework.y().to_vec(), stop, iterates, proximal_calls })
}

/// The next step, and the calls that it took.
fn find_step<S: Real>(
    oracle: &mut impl ProximalOracle<S>,
    weight: &impl Weight<S>,
    parameters: &Parameters<S>,
    framework: &Framework<S>,
    ends: Ends<S>,
) -> Result<(Probe<S>, Termination, u64)> {
    let total_weight = framework.total_weight();
    if framework.iterations() == 0 {
        let mut step =
            Probe::ask(oracle, weight, framework.x().to_vec(), (total_weight.int(0), total_weight.int(0)))?;
        step.step_size = total_weight.ratio(3, 4) / &step.weight;
        let outcome = if step.is_short(parameters) { Termination::Minimizer } else { Termination::Step };
        return Ok((step, outcome, 1));
    }
    let [first, second] = ends(framework);
    let segment = Segment::new(first, second, total_weight)?;
    let search = line_search(oracle, weight, parameters, &segment)?;
    Ok((search.answer().clone(), search.outcome(), search.probes().len() as u64))
}
