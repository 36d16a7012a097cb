//! How depth and work grow with d and with 1/ε, for the three methods.
//!
//! The problem is ‖x − x*‖₁/√d with x* on the unit sphere, so L = R = 1. Its smoothing has a
//! formula, which stands in for the sampled field where sampling is too dear.

mod fit;

use rayon::prelude::*;

pub(crate) use fit::Fit;

use super::method::{EXPONENT, ExactSource, Plan, solve};
use super::problems::{Norm, NormKind, check_dimension};
use super::{Method, Options, Problem, Progress, minimize_with, smoothed};
use crate::random::Stream;
use crate::scalar::Precision;
use crate::{Error, Result};

/// Two sweeps: `dims` at one accuracy, and `accuracies` in one dimension.
#[derive(Clone, Debug)]
pub(crate) struct Study {
    pub dims: Vec<usize>,
    pub fixed_accuracy: f64,
    pub accuracies: Vec<f64>,
    pub fixed_dim: usize,
    /// A run is sampled if its queries are expected to have at most this many coordinates in all.
    pub sampling_budget: f64,
    pub seed: u64,
}

/// What a sweep varies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Axis {
    Dimension,
    InverseAccuracy,
}

#[derive(Clone, Debug)]
pub(crate) struct Sweep {
    pub axis: Axis,
    pub points: Vec<Point>,
}

#[derive(Clone, Debug)]
pub(crate) struct Point {
    pub dim: usize,
    pub accuracy: f64,
    /// In the order of [`Method::ALL`].
    pub runs: Vec<Run>,
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub method: Method,
    pub depth: u64,
    pub work: u64,
    /// The first round after which the point was within ε. The method cannot see this.
    pub first_hit: Option<u64>,
    /// f(x) − f* at the end.
    pub gap: f64,
    /// Whether the formula stood in. Work is then what sampling would have taken.
    pub exact_field: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Measure {
    Depth,
    Work,
    FirstHit,
}

impl Study {
    /// Four decades of d and two of ε.
    pub fn standard(seed: u64) -> Self {
        let (dims, accuracies) = (
            vec![10, 32, 100, 316, 1000, 3162, 10_000, 31_623, 100_000],
            vec![0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001],
        );
        Self { dims, fixed_accuracy: 0.05, accuracies, fixed_dim: 10, sampling_budget: 1e9, seed }
    }

    /// Three decades of d and one and a half of ε, in under a second.
    pub fn quick(seed: u64) -> Self {
        let (dims, accuracies) =
            (vec![3, 10, 30, 100, 300, 1000, 3000], vec![0.1, 0.05, 0.02, 0.01, 0.005, 0.003]);
        Self { dims, fixed_accuracy: 0.1, accuracies, fixed_dim: 10, sampling_budget: 3e7, seed }
    }

    /// The number of runs.
    pub fn size(&self) -> usize {
        (self.dims.len() + self.accuracies.len()) * Method::ALL.len()
    }

    /// Both sweeps. `finished` is called after each run.
    pub fn run(&self, finished: impl Fn() + Sync) -> Result<[Sweep; 2]> {
        let by_dim: Vec<_> = self.dims.iter().map(|&dim| (dim, self.fixed_accuracy)).collect();
        let by_accuracy: Vec<_> =
            self.accuracies.iter().map(|&accuracy| (self.fixed_dim, accuracy)).collect();
        for &(dim, accuracy) in by_dim.iter().chain(&by_accuracy) {
            if !(accuracy > 0.0 && accuracy < 1.0) {
                return Err(Error::invalid("the accuracy ε", accuracy, "in (0, 1), since L = R = 1"));
            }
            check_dimension(dim, 2, Precision::F64)?;
            Method::ALL.iter().try_for_each(|&method| Plan::new(method, dim, accuracy).check_time(1.0))?;
        }
        // One point at a time, so that memory is that of one point's three runs.
        let sweep = |axis, settings: Vec<(usize, f64)>| {
            let points = settings.into_iter().map(|(dim, accuracy)| self.point(dim, accuracy, &finished));
            points.collect::<Result<_>>().map(|points| Sweep { axis, points })
        };
        Ok([sweep(Axis::Dimension, by_dim)?, sweep(Axis::InverseAccuracy, by_accuracy)?])
    }

    fn point(&self, dim: usize, accuracy: f64, finished: &(impl Fn() + Sync)) -> Result<Point> {
        let minimiser = Stream::new(self.seed, "scaling", dim as u64).direction(dim, Precision::F64);
        let run = |&method: &Method| {
            let options = Options { method, seed: self.seed, ..Options::new(accuracy) };
            self.measure(&minimiser, &options).inspect(|_| finished())
        };
        let runs: Vec<_> = Method::ALL.par_iter().map(run).collect();
        Ok(Point { dim, accuracy, runs: runs.into_iter().collect::<Result<_>>()? })
    }

    fn measure(&self, minimiser: &[f64], options: &Options<f64>) -> Result<Run> {
        let problem = Problem::new(Norm::new(NormKind::Sum, minimiser.to_vec()), 1.0, 1.0)?;
        let (method, plan) = (options.method, Plan::new(options.method, problem.dim(), options.accuracy));
        let exact_field =
            method != Method::Subgradient && plan.coordinates(plan.samples) > self.sampling_budget;
        let mut first_hit = None;
        let watch = |progress: &Progress<'_, f64>| {
            if first_hit.is_none()
                && problem.value(&progress.point()).is_ok_and(|gap| gap <= options.accuracy)
            {
                first_hit = Some(progress.depth());
            }
        };
        let solution = if exact_field {
            let formula = |radius: &f64, point: &[f64]| smoothed::l1_gradient(minimiser, radius, point);
            solve(&problem, options, watch, |plan| ExactSource::new(plan, formula))?
        } else {
            minimize_with(&problem, options, watch)?
        };
        Ok(Run {
            method,
            depth: solution.depth,
            work: solution.work,
            first_hit,
            gap: solution.value,
            exact_field,
        })
    }
}

impl Measure {
    pub const ALL: [Self; 3] = [Self::Depth, Self::Work, Self::FirstHit];

    pub fn of(self, run: &Run) -> Option<u64> {
        match self {
            Self::Depth => Some(run.depth),
            Self::Work => Some(run.work),
            Self::FirstHit => run.first_hit,
        }
    }
}

impl Point {
    /// d or 1/ε.
    pub fn position(&self, axis: Axis) -> f64 {
        match axis {
            Axis::Dimension => self.dim as f64,
            Axis::InverseAccuracy => 1.0 / self.accuracy,
        }
    }

    /// The method with the least `measure`, of those that ended within ε.
    pub fn winner(&self, measure: Measure) -> Option<Method> {
        let accurate = self.runs.iter().filter(|run| run.gap <= self.accuracy);
        accurate.min_by_key(|run| measure.of(run).unwrap_or(u64::MAX)).map(|run| run.method)
    }
}

impl Sweep {
    pub fn fit(&self, method: Method, measure: Measure) -> Option<Fit> {
        let pair = |point: &Point| {
            Some((point.position(self.axis), measure.of(&point.runs[method as usize])? as f64))
        };
        fit::power_law(&self.points.iter().filter_map(pair).collect::<Vec<_>>())
    }

    /// The exponent that the worst-case analysis gives, at the constants that are run.
    pub fn predicted(&self, method: Method, measure: Measure) -> f64 {
        let p = EXPONENT as f64;
        let parallel = [(p + 1.0) / (3.0 * p + 4.0), (2.0 * p + 4.0) / (3.0 * p + 4.0)];
        let exponents = match (method, measure) {
            (Method::Parallel, Measure::Work) => parallel.map(|depth| depth + self.growth_of_samples()),
            (Method::Parallel, _) => parallel,
            (Method::Smoothing, Measure::Depth | Measure::FirstHit) => [0.25, 1.0],
            _ => [0.0, 2.0],
        };
        exponents[self.axis as usize]
    }

    /// The exponent of the parallel method's samples in a round, which are the greater of two powers.
    fn growth_of_samples(&self) -> f64 {
        let pair = |point: &Point| {
            (point.position(self.axis), Plan::new(Method::Parallel, point.dim, point.accuracy).samples)
        };
        let fit = fit::power_law(&self.points.iter().map(pair).collect::<Vec<_>>());
        fit.map_or([0.0, 4.0 / 3.0][self.axis as usize], |fit| fit.exponent)
    }
}

#[cfg(test)]
mod tests;
