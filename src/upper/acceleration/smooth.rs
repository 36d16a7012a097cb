//! A function whose derivatives are known, from which oracles can be built.

use super::checks;
use crate::Result;
use crate::error::check_memory;
use crate::scalar::Real;

/// A convex, twice differentiable function g. Matrices are dense, row by row.
pub trait Smooth<S: Real> {
    /// The number of variables.
    fn dim(&self) -> usize;

    /// g(x).
    fn value_at(&self, point: &[S]) -> S;

    /// ∇g(x).
    fn gradient_at(&self, point: &[S]) -> Vec<S>;

    /// ∇²g(x).
    fn hessian_at(&self, point: &[S]) -> Vec<S>;

    /// The matrix ∇³g(x)·h. Only the Taylor step of order 3 needs it.
    fn third_derivative_at(&self, _point: &[S], _direction: &[S]) -> Option<Vec<S>> {
        None
    }
}

/// The most variables for which an oracle factors dense Hessians.
const MOST_VARIABLES: usize = 2000;

/// Refuses a centre that g cannot take, or whose Newton steps would be out of reach.
pub(super) fn check_center<S: Real>(objective: &impl Smooth<S>, center: &[S]) -> Result<()> {
    let dim = objective.dim();
    checks::point("the centre", center, dim)?;
    if dim > MOST_VARIABLES {
        let (needed, limit) = (format!("{dim} variables"), MOST_VARIABLES);
        return Err(crate::Error::too_large("a proximal step by Newton's method", needed, limit));
    }
    check_memory("a dense Hessian", 3.0 * (dim * dim) as f64 * center[0].precision().bytes_per_scalar())
}

pub(super) fn gradient<S: Real>(objective: &impl Smooth<S>, point: &[S]) -> Result<Vec<S>> {
    let gradient = objective.gradient_at(point);
    checks::answer("gradient", &gradient, point.len())?;
    Ok(gradient)
}

pub(super) fn hessian<S: Real>(objective: &impl Smooth<S>, point: &[S]) -> Result<Vec<S>> {
    let hessian = objective.hessian_at(point);
    checks::answer("Hessian", &hessian, point.len() * point.len())?;
    Ok(hessian)
}
