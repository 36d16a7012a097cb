//! Tests against closed forms, and the functions that they share.

mod bisection;
mod framework;
mod method;
mod numerics;
mod oracles;
mod parameters;

use super::*;
use crate::random::Stream;
use crate::scalar::Real;
use crate::{Result, linalg};

/// g(x) = Σ (bᵢ·x − tᵢ)^q / q for an even q. The rows bᵢ need not be orthogonal.
struct Ridges {
    rows: Vec<Vec<f64>>,
    targets: Vec<f64>,
    degree: i32,
}

impl Ridges {
    /// (x − target)^q / q.
    fn line(degree: i32, target: f64) -> Self {
        Self { rows: vec![vec![1.0]], targets: vec![target], degree }
    }

    /// Least at (1/2, −1/2, 1/4), with a dense Hessian.
    fn skew(degree: i32) -> Self {
        let rows = vec![vec![2.0, 1.0, 0.0], vec![1.0, -1.0, 2.0], vec![0.5, 1.0, 3.0]];
        Self { rows, targets: vec![0.5, 1.5, 0.5], degree }
    }

    /// Each bᵢ, with the derivative of this order of its term.
    fn terms<S: Real>(&self, x: &[S], order: i32) -> Vec<(Vec<S>, S)> {
        let factor = x[0].ratio((0..order).map(|i| i64::from(self.degree - i)).product(), self.degree.into());
        let term = |(row, &target): (&Vec<f64>, &f64)| {
            let row: Vec<S> = row.iter().map(|&entry| S::lift(entry, factor.precision())).collect();
            let offset = linalg::dot(&row, x) - S::lift(target, factor.precision());
            (row, offset.powi((self.degree - order).max(0)) * &factor)
        };
        self.rows.iter().zip(&self.targets).map(term).collect()
    }

    fn matrix<S: Real>(terms: Vec<(Vec<S>, S)>) -> Vec<S> {
        let (dim, zero) = (terms[0].0.len(), terms[0].1.int(0));
        let entry = |i: usize| {
            terms
                .iter()
                .fold(zero.clone(), |sum, (row, scale)| sum + scale.clone() * &row[i / dim] * &row[i % dim])
        };
        (0..dim * dim).map(entry).collect()
    }
}

impl<S: Real> Smooth<S> for Ridges {
    fn dim(&self) -> usize {
        self.rows[0].len()
    }

    fn value_at(&self, x: &[S]) -> S {
        self.terms(x, 0).into_iter().fold(x[0].int(0), |sum, (_, value)| sum + value)
    }

    fn gradient_at(&self, x: &[S]) -> Vec<S> {
        let mut gradient = linalg::zeros(x.len(), x[0].precision());
        self.terms(x, 1).iter().for_each(|(row, slope)| linalg::add_scaled(&mut gradient, slope, row));
        gradient
    }

    fn hessian_at(&self, x: &[S]) -> Vec<S> {
        Self::matrix(self.terms(x, 2))
    }

    fn third_derivative_at(&self, x: &[S], direction: &[S]) -> Option<Vec<S>> {
        let along = |(row, third): (Vec<S>, S)| (row.clone(), third * linalg::dot(&row, direction));
        Some(Self::matrix(self.terms(x, 3).into_iter().map(along).collect()))
    }
}

/// An oracle of either kind that a test scripts.
struct Scripted<F>(F);

impl<F: FnMut(&[f64]) -> Vec<f64>> ProximalOracle<f64> for Scripted<F> {
    fn proximal_step(&mut self, center: &[f64]) -> Result<Vec<f64>> {
        Ok(self.0(center))
    }
}

impl<F: FnMut(&[f64]) -> Vec<f64>> GradientOracle<f64> for Scripted<F> {
    fn gradient(&mut self, point: &[f64]) -> Result<Vec<f64>> {
        Ok(self.0(point))
    }
}

fn power(coefficient: f64, exponent: f64) -> PowerLaw<f64> {
    PowerLaw::new(coefficient, 1.0, exponent).unwrap()
}

fn stream() -> Stream {
    Stream::new(0, "acceleration", 0)
}

/// R = γ = 1, α = 0 and c = 150.
fn coarse(accuracy: f64, absolute_error: f64) -> Parameters<f64> {
    Parameters::new(1.0, accuracy, 1.0, 0.0).unwrap().with_absolute_error(absolute_error).unwrap()
}

/// Definition 5's residual, written out again.
fn residual<S: Real>(g: &Ridges, omega: &impl Weight<S>, center: &[S], point: &[S]) -> S {
    let step = linalg::difference(point, center);
    linalg::norm(&linalg::combine(
        &omega.at(&linalg::norm(&step)),
        &step,
        &step[0].int(1),
        &g.gradient_at(point),
    ))
}

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-13 * expected.abs(), "{found} is not {expected}");
}

#[track_caller]
fn assert_refused<T>(result: Result<T>, expected: &str) {
    let message = result.err().expect("it was accepted").to_string();
    assert!(message.contains(expected), "{message}");
}
