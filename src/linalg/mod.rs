//! Vector operations on slices of any [`Real`].
//!
//! Both slices of a pair have the same length, and reductions have a fixed order.

mod kernels;
pub(crate) mod tiles;

use std::any::Any;

use rug::Assign;

use crate::scalar::{Float, Precision, Real};

/// The origin of R^`dim`.
pub(crate) fn zeros<S: Real>(dim: usize, precision: Precision) -> Vec<S> {
    vec![S::zero(precision); dim]
}

/// Lifts doubles exactly.
pub(crate) fn lift<S: Real>(values: &[f64], precision: Precision) -> Vec<S> {
    values.iter().map(|&value| S::lift(value, precision)).collect()
}

/// Lifts doubles exactly into scalars that exist, with no allocation.
pub(crate) fn lift_into<S: Real>(targets: &mut [S], values: &[f64]) {
    for (target, &value) in targets.iter_mut().zip(values) {
        match (target as &mut dyn Any).downcast_mut::<Float>() {
            Some(float) => float.assign(value),
            None => *target = S::lift(value, Precision::F64),
        }
    }
}

/// x·y. The sum of no terms is 0 at the least precision, so add it on the right.
pub(crate) fn dot<S: Real>(x: &[S], y: &[S]) -> S {
    debug_assert_eq!(x.len(), y.len());
    if let (Some(x), Some(y)) = (S::as_f64s(x), S::as_f64s(y)) {
        return S::lift(kernels::dot(x, y), Precision::F64);
    }
    let mut sum = S::zero(x.first().map_or(Precision::F64, S::precision));
    for (a, b) in x.iter().zip(y) {
        sum.add_product(a, b);
    }
    sum
}

/// ‖x‖².
pub(crate) fn norm_squared<S: Real>(x: &[S]) -> S {
    dot(x, x)
}

/// ‖x‖.
pub(crate) fn norm<S: Real>(x: &[S]) -> S {
    norm_squared(x).sqrt()
}

/// ‖x‖, also where the squares of the entries would overflow or vanish.
pub(crate) fn norm_at_any_scale<S: Real>(x: &[S]) -> S {
    match x.iter().map(|entry| entry.clone().abs()).reduce(S::greater) {
        Some(largest) if largest.is_positive() => {
            norm(&x.iter().map(|entry| entry.clone() / &largest).collect::<Vec<_>>()) * largest
        }
        _ => norm(x),
    }
}

/// ‖x − y‖.
pub(crate) fn distance<S: Real>(x: &[S], y: &[S]) -> S {
    norm(&difference(x, y))
}

/// y += a·x.
pub(crate) fn add_scaled<S: Real>(y: &mut [S], a: &S, x: &[S]) {
    debug_assert_eq!(x.len(), y.len());
    if let (Some(x), Some(y)) = (S::as_f64s(x), S::as_f64s_mut(y)) {
        return kernels::add_scaled(y, a.to_f64(), x);
    }
    for (target, term) in y.iter_mut().zip(x) {
        target.add_product(a, term);
    }
}

/// x *= a.
pub(crate) fn scale<S: Real>(x: &mut [S], a: &S) {
    for entry in x {
        *entry *= a;
    }
}

/// a·x.
pub(crate) fn scaled<S: Real>(a: &S, x: &[S]) -> Vec<S> {
    x.iter().map(|entry| entry.clone() * a).collect()
}

/// x − y.
pub(crate) fn difference<S: Real>(x: &[S], y: &[S]) -> Vec<S> {
    debug_assert_eq!(x.len(), y.len());
    x.iter().zip(y).map(|(a, b)| a.clone() - b).collect()
}

/// a·x + b·y.
pub(crate) fn combine<S: Real>(a: &S, x: &[S], b: &S, y: &[S]) -> Vec<S> {
    let mut sum = scaled(a, x);
    add_scaled(&mut sum, b, y);
    sum
}
