//! 1-Lipschitz functions whose Gaussian smoothing g = γ_r ∗ f has a formula. They are the truth
//! that sampled fields are measured against.
//!
//! With Z standard normal, E|m + sZ| = m·erf(m/(s√2)) + 2s·φ(m/s). That gives the ℓ₁ norm, and
//! max(a·x, b·x) = ((a + b)·x + |(a − b)·x|)/2. The smoothing of −cos(a·x) is −exp(−r²/2)·cos(a·x).

mod euclidean;
mod tails;

pub(crate) use tails::{norm_tail, slab_tail};

use super::problems::{Norm, NormKind, check_dimension};
use crate::oracle::Objective;
use crate::random::Stream;
use crate::scalar::{Int, Precision, Real, cos, sin};
use crate::{Error, Result, linalg};

/// All are convex but the last.
pub(crate) const FUNCTIONS: [&str; 6] = ["linear", "absolute", "hinge", "l1-norm", "l2-norm", "cosine"];

#[derive(Clone, Debug)]
pub(crate) enum TestFunction<S> {
    /// tilt·x + height·|axis·x|, for a unit axis.
    Ridge { tilt: Vec<S>, axis: Vec<S>, height: S },
    /// −cos(axis·x).
    Cosine { axis: Vec<S> },
    /// The ℓ₂ norm or the scaled ℓ₁ norm.
    Norm(Norm<S>),
}

/// g and its derivatives at one point.
pub(crate) struct Smoothed<S> {
    pub value: S,
    pub gradient: Vec<S>,
    pub hessian: Hessian<S>,
}

pub(crate) enum Hessian<S> {
    Diagonal(Vec<S>),
    /// One eigenvalue along a unit axis, and another across it.
    Axial {
        axis: Vec<S>,
        along: S,
        across: S,
    },
}

impl<S: Real> TestFunction<S> {
    /// One of [`FUNCTIONS`], turned at random, with its kink through the origin.
    pub fn named(name: &str, dim: usize, stream: &mut Stream, precision: Precision) -> Result<Self> {
        check_dimension(dim, 2, precision)?;
        let (origin, one) = (linalg::zeros(dim, precision), S::one(precision));
        let axis: Vec<S> = stream.direction(dim, precision);
        Ok(match name {
            "linear" => Self::Ridge { tilt: axis.clone(), axis, height: one.int(0) },
            "absolute" => Self::Ridge { tilt: origin, axis, height: one },
            "hinge" => {
                // The second slope is half as long, so that the two differ even on the line.
                let other: Vec<S> = stream.direction(dim, precision);
                let mix = |sign| linalg::combine(&one.ratio(1, 2), &axis, &one.ratio(sign, 4), &other);
                let height = linalg::norm(&mix(-1));
                Self::Ridge { tilt: mix(1), axis: linalg::scaled(&height.inverse(), &mix(-1)), height }
            }
            "l1-norm" => Self::Norm(Norm::new(NormKind::Sum, origin)),
            "l2-norm" => Self::Norm(Norm::new(NormKind::Euclidean, origin)),
            "cosine" => Self::Cosine { axis },
            _ => return Err(Error::invalid("the function", name, FUNCTIONS.join(" or "))),
        })
    }

    /// g at `point`, for the smoothing `radius` r.
    pub fn smoothed(&self, radius: &S, point: &[S]) -> Result<Smoothed<S>> {
        let zero = radius.int(0);
        match self {
            Self::Ridge { tilt, axis, height } => {
                let [value, slope, along] =
                    absolute(&linalg::dot(axis, point), radius).map(|part| part * height);
                let gradient = linalg::combine(&radius.int(1), tilt, &slope, axis);
                let hessian = Hessian::Axial { axis: axis.clone(), along, across: zero };
                Ok(Smoothed { value: value + linalg::dot(tilt, point), gradient, hessian })
            }
            Self::Cosine { axis } => {
                let (angle, damping) = (linalg::dot(axis, point), (-radius.squared() / Int(2)).exp());
                let along = cos(&angle) * &damping;
                let gradient = linalg::scaled(&(angle.sin() * damping), axis);
                Ok(Smoothed {
                    value: Int(-1) * &along,
                    gradient,
                    hessian: Hessian::Axial { axis: axis.clone(), along, across: zero },
                })
            }
            Self::Norm(norm) if norm.kind == NormKind::Euclidean => {
                euclidean::smoothed(radius, &linalg::difference(point, &norm.minimiser))
            }
            Self::Norm(norm) => {
                let unit = radius.int(point.len() as i64).sqrt().inverse();
                let (mut value, mut gradient, mut diagonal) = (zero, Vec::new(), Vec::new());
                for offset in linalg::difference(point, &norm.minimiser) {
                    let [height, slope, curvature] = absolute(&offset, radius).map(|part| part * &unit);
                    value += height;
                    gradient.push(slope);
                    diagonal.push(curvature);
                }
                Ok(Smoothed { value, gradient, hessian: Hessian::Diagonal(diagonal) })
            }
        }
    }
}

/// The smoothing of |x| at `x`, and its first two derivatives.
pub(crate) fn absolute<S: Real>(x: &S, radius: &S) -> [S; 3] {
    let (slope, curvature) = ((x / radius.int(2).sqrt() / radius).erf(), absolute_curvature(x, radius));
    [slope.clone() * x + curvature.clone() * radius * radius, slope, curvature]
}

/// The second derivative alone, which is twice the Gaussian density.
pub(crate) fn absolute_curvature<S: Real>(x: &S, radius: &S) -> S {
    let fall = (-(x.clone() / radius).squared() / Int(2)).exp();
    fall * (Int(2) / S::pi(radius.precision())).sqrt() / radius
}

/// ∇g alone for ‖x − `minimiser`‖₁/√d, at a third of the cost.
pub(crate) fn l1_gradient<S: Real>(minimiser: &[S], radius: &S, point: &[S]) -> Vec<S> {
    let (unit, width) = (radius.int(point.len() as i64).sqrt().inverse(), radius.int(2).sqrt() * radius);
    linalg::difference(point, minimiser).into_iter().map(|offset| (offset / &width).erf() * &unit).collect()
}

impl<S: Real> Hessian<S> {
    pub fn times(&self, vector: &[S]) -> Vec<S> {
        match self {
            Self::Diagonal(entries) => entries.iter().zip(vector).map(|(a, b)| a.clone() * b).collect(),
            Self::Axial { axis, along, across } => {
                linalg::combine(across, vector, &((along.clone() - across) * linalg::dot(axis, vector)), axis)
            }
        }
    }

    /// The eigenvalues, without all their repeats.
    pub fn eigenvalues(self) -> Vec<S> {
        match self {
            Self::Diagonal(entries) => entries,
            Self::Axial { axis, along, .. } if axis.len() == 1 => vec![along],
            Self::Axial { along, across, .. } => vec![along, across],
        }
    }
}

impl<S: Real> Objective<S> for TestFunction<S> {
    fn dim(&self) -> usize {
        match self {
            Self::Ridge { axis, .. } | Self::Cosine { axis } => axis.len(),
            Self::Norm(norm) => norm.dim(),
        }
    }

    fn evaluate(&self, point: &[S], gradient: &mut [S]) -> S {
        match self {
            Self::Ridge { tilt, axis, height } => {
                let slope = Int(if linalg::dot(axis, point).is_negative() { -1 } else { 1 }) * height;
                gradient.iter_mut().zip(tilt).for_each(|(entry, tilt)| entry.set(tilt));
                linalg::add_scaled(gradient, &slope, axis);
                linalg::dot(gradient, point)
            }
            Self::Cosine { axis } => {
                let angle = linalg::dot(axis, point);
                gradient.iter_mut().zip(axis).for_each(|(entry, axis)| entry.set(axis));
                linalg::scale(gradient, &sin(&angle));
                -angle.cos()
            }
            Self::Norm(norm) => norm.evaluate(point, gradient),
        }
    }
}

#[cfg(test)]
mod tests;
