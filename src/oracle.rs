//! The batched first-order oracle, which counts depth and work.
//!
//! A round is a set of queries that are fixed before any of them is answered. Depth is the number
//! of rounds, and work the number of queries.

use crate::error::check_memory;
use crate::scalar::{Int, Real};
use crate::{Error, Result, linalg};

/// The gradients whose lengths are checked together.
const CHECKED: usize = 4;

/// A function on R^d with a subgradient at every point.
pub trait Objective<S: Real>: Send + Sync {
    /// d.
    fn dim(&self) -> usize;

    /// Gives f(`point`), and overwrites every entry of `gradient` with a subgradient there.
    /// Both slices have d entries. Many threads call this at once.
    fn evaluate(&self, point: &[S], gradient: &mut [S]) -> S;

    /// Answers n ≥ 1 queries of one round. `points` and `gradients` are n rows of d entries, one row
    /// after another, and `values` has n entries. An error ends the run.
    ///
    /// The methods ask through this alone. By default it calls [`Self::evaluate`] on each row.
    fn evaluate_batch(&self, points: &[S], values: &mut [S], gradients: &mut [S]) -> Result<()> {
        evaluate_each(self, points, values, gradients);
        Ok(())
    }

    /// How many queries [`Self::evaluate_batch`] should get at once, which may be rounded up to a
    /// multiple of 16. With `usize::MAX` it gets each round whole, on the thread that runs the method.
    /// By default the batches are small enough to stay in cache.
    fn batch_size(&self) -> Option<usize> {
        None
    }
}

/// Answers a batch one query at a time.
pub(crate) fn evaluate_each<S: Real>(
    objective: &(impl Objective<S> + ?Sized),
    points: &[S],
    values: &mut [S],
    gradients: &mut [S],
) {
    let queries = points.chunks_exact(objective.dim()).zip(gradients.chunks_exact_mut(objective.dim()));
    for ((point, gradient), value) in queries.zip(values) {
        *value = objective.evaluate(point, gradient);
    }
}

/// The objective on R^`dim` whose [`Objective::evaluate`] is a closure.
pub fn from_fn<S: Real>(
    dim: usize,
    evaluate: impl Fn(&[S], &mut [S]) -> S + Send + Sync,
) -> impl Objective<S> {
    Closure { dim, evaluate }
}

struct Closure<F> {
    dim: usize,
    evaluate: F,
}

impl<S: Real, F: Fn(&[S], &mut [S]) -> S + Send + Sync> Objective<S> for Closure<F> {
    fn dim(&self) -> usize {
        self.dim
    }

    fn evaluate(&self, point: &[S], gradient: &mut [S]) -> S {
        (self.evaluate)(point, gradient)
    }
}

/// The oracle's answer to one query.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answer<S> {
    /// f(x).
    pub value: S,
    /// A subgradient of f at x.
    pub gradient: Vec<S>,
}

/// Answers queries about an L-Lipschitz objective, a round at a time.
///
/// An answer that is not finite, or a gradient longer than L, is an [`Error::Oracle`].
///
/// ```
/// use shieldwall::oracle::{self, Oracle};
///
/// let absolute = oracle::from_fn(1, |x: &[f64], gradient: &mut [f64]| {
///     gradient[0] = x[0].signum();
///     x[0].abs()
/// });
/// let mut oracle = Oracle::new(&absolute, 1.0)?;
/// let answers = oracle.round(&[vec![-2.0], vec![3.0]])?;
/// assert_eq!((answers[0].value, answers[0].gradient[0]), (2.0, -1.0));
/// assert_eq!((oracle.depth(), oracle.work()), (1, 2));
/// # Ok::<(), shieldwall::Error>(())
/// ```
pub struct Oracle<'f, S> {
    answerer: Answerer<'f, S>,
    depth: u64,
    work: u64,
}

/// Answers the queries of a round that has been counted.
pub(crate) struct Answerer<'f, S> {
    objective: &'f dyn Objective<S>,
    lipschitz: S,
    /// 1, plus room for the rounding of a norm.
    allowance: S,
    /// The square of the longest gradient allowed, unless squaring leaves the scalar's range.
    longest_squared: Option<S>,
}

impl<'f, S: Real> Oracle<'f, S> {
    /// The oracle of `objective`, whose gradients are no longer than `lipschitz`.
    pub fn new(objective: &'f dyn Objective<S>, lipschitz: S) -> Result<Self> {
        require_positive("the Lipschitz constant L", &lipschitz)?;
        if objective.dim() == 0 {
            return Err(Error::invalid("the dimension", 0, "at least 1"));
        }
        let roundings = Int(objective.dim().min(1 << 32) as i64 + 16);
        let allowance = lipschitz.epsilon() * roundings + Int(1);
        let square = (lipschitz.clone() * &allowance).squared();
        let in_range = square.is_finite() && (&square * lipschitz.epsilon().squared()).is_positive();
        let longest_squared = in_range.then_some(square);
        Ok(Self {
            answerer: Answerer { objective, lipschitz, allowance, longest_squared },
            depth: 0,
            work: 0,
        })
    }

    /// d.
    pub fn dim(&self) -> usize {
        self.answerer.objective.dim()
    }

    /// L.
    pub fn lipschitz(&self) -> &S {
        &self.answerer.lipschitz
    }

    /// The rounds so far.
    pub fn depth(&self) -> u64 {
        self.depth
    }

    /// The queries so far.
    pub fn work(&self) -> u64 {
        self.work
    }

    /// One round, whose queries are evaluated in parallel.
    pub fn round(&mut self, points: &[Vec<S>]) -> Result<Vec<Answer<S>>> {
        let (dim, precision) = (self.dim(), self.lipschitz().precision());
        points.iter().try_for_each(|point| require_point("a query", point, dim))?;
        check_memory("a round's answers", points.len() as f64 * dim as f64 * precision.bytes_per_scalar())?;
        let answerer = self.open_round(points.len());
        let answer = |batch: &[Vec<S>]| {
            let [mut values, mut gradients] =
                [1, dim].map(|width| linalg::zeros(batch.len() * width, precision));
            answerer.answer(&batch.concat(), &mut values, &mut gradients)?;
            let answers = values.into_iter().zip(gradients.chunks(dim));
            Ok(answers.map(|(value, gradient)| Answer { value, gradient: gradient.to_vec() }).collect())
        };
        let batches = linalg::pieces::map(points.chunks(answerer.batch_size().unwrap_or(1)), answer);
        Ok(batches.into_iter().collect::<Result<Vec<Vec<_>>>>()?.into_iter().flatten().collect())
    }

    /// Counts a round of `queries` queries, which the caller then puts from any threads.
    pub(crate) fn open_round(&mut self, queries: usize) -> &Answerer<'f, S> {
        self.depth += 1;
        self.work += queries as u64;
        &self.answerer
    }
}

impl<S: Real> Answerer<'_, S> {
    pub fn batch_size(&self) -> Option<usize> {
        self.objective.batch_size().map(|size| size.max(1))
    }

    /// Asks the objective about a batch, and checks its answers.
    pub fn answer(&self, points: &[S], values: &mut [S], gradients: &mut [S]) -> Result<()> {
        self.objective.evaluate_batch(points, values, gradients)?;
        if let Some(value) = values.iter().find(|value| !value.is_finite()) {
            return Err(Error::oracle(format!("returned the value {}", value.to_f64())));
        }
        let dim = self.objective.dim();
        let mut squares: [S; CHECKED] = std::array::from_fn(|_| self.lipschitz.int(0));
        for rows in gradients.chunks(CHECKED * dim) {
            linalg::rows::squared_norms(rows, &mut squares[..rows.len() / dim]);
            for (gradient, square) in rows.chunks_exact(dim).zip(&squares) {
                if !self.longest_squared.as_ref().is_some_and(|most| square <= most) {
                    self.examine(gradient)?;
                }
            }
        }
        Ok(())
    }

    #[cold]
    fn examine(&self, gradient: &[S]) -> Result<()> {
        if let Some(entry) = gradient.iter().find(|entry| !entry.is_finite()) {
            return Err(Error::oracle(format!("returned a gradient with the entry {}", entry.to_f64())));
        }
        let length = linalg::norm(gradient);
        if length.clone() / &self.lipschitz <= self.allowance {
            return Ok(());
        }
        let (length, lipschitz) = (length.to_decimal(), self.lipschitz.to_decimal());
        Err(Error::oracle(format!("returned a gradient of length {length}, longer than L = {lipschitz}")))
    }
}

impl<S: Real> std::fmt::Debug for Oracle<'_, S> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Oracle").field("depth", &self.depth).field("work", &self.work).finish_non_exhaustive()
    }
}

/// Refuses a number that is not finite and above 0.
pub(crate) fn require_positive<S: Real>(name: &str, value: &S) -> Result<()> {
    let fits = value.is_positive() && value.is_finite();
    if fits { Ok(()) } else { Err(Error::invalid(name, value.to_f64(), "positive and finite")) }
}

/// Refuses a vector that is not a point of R^`dim`.
pub(crate) fn require_point<S: Real>(name: &str, point: &[S], dim: usize) -> Result<()> {
    if point.len() != dim {
        return Err(Error::invalid(format!("the length of {name}"), point.len(), dim));
    }
    match point.iter().find(|entry| !entry.is_finite()) {
        Some(entry) => Err(Error::invalid(format!("an entry of {name}"), entry.to_f64(), "finite")),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn refusal(lipschitz: f64, value: f64, slope: [f64; 2]) -> Option<String> {
        let objective = from_fn(2, move |_: &[f64], gradient: &mut [f64]| {
            gradient.copy_from_slice(&slope);
            value
        });
        let outcome = Oracle::new(&objective, lipschitz).and_then(|mut oracle| oracle.round(&[vec![0.0; 2]]));
        outcome.err().map(|error| error.to_string())
    }

    #[test]
    fn a_gradient_may_pass_the_bound_by_rounding_alone_at_any_scale() {
        for unit in [1e-200, 1.0, 1e200] {
            let slope = [3.0 * unit, 4.0 * unit];
            assert_eq!(refusal(5.0 * unit * (1.0 - 4e-16), 0.0, slope), None);
            assert!(refusal(5.0 * unit * (1.0 - 1e-13), 0.0, slope).unwrap().contains("longer than L"));
        }
    }

    #[test]
    fn what_is_not_finite_is_named() {
        assert!(refusal(1.0, f64::NAN, [0.0; 2]).unwrap().contains("the value NaN"));
        assert!(refusal(1.0, 0.0, [0.0, f64::NAN]).unwrap().contains("the entry NaN"));
        assert!(refusal(1.0, 0.0, [f64::INFINITY, 0.0]).unwrap().contains("the entry inf"));
        assert!(refusal(f64::NAN, 0.0, [0.0; 2]).unwrap().contains("Lipschitz constant"));
    }

    #[test]
    fn a_refused_round_is_not_counted() {
        let flat = from_fn(1, |_: &[f64], _: &mut [f64]| 0.0);
        let mut oracle = Oracle::new(&flat, 1.0).unwrap();
        for points in [3, 4] {
            oracle.round(&vec![vec![0.0]; points]).unwrap();
        }
        assert!(oracle.round(&[vec![0.0, 0.0]]).is_err() && oracle.round(&[vec![f64::NAN]]).is_err());
        assert_eq!((oracle.depth(), oracle.work()), (2, 7));
    }
}
