//! Vector operations on slices of any [`Real`].
//!
//! An objective that is written for every scalar can use the same tuned kernels as the library.
//! Reductions have a fixed order, which in `f64` depends on the processor's vector width.

mod buffer;
mod kernels;
mod limbs;
pub(crate) mod pieces;
pub(crate) mod product;
pub(crate) mod rows;
pub(crate) mod tiles;
pub(crate) mod transpose;

use std::any::Any;

use rug::Assign;

pub(crate) use buffer::Buffer;
pub(crate) use kernels::entrywise;
#[cfg(test)]
pub(crate) use kernels::every_width;

use crate::scalar::{Float, Int, Precision, Real, abs};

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

/// x·y, at the precision of x's first entry. The sum of no terms is 0 at the least precision.
///
/// ```
/// assert_eq!(shieldwall::linalg::dot(&[1.0, 2.0], &[3.0, -4.0]), -5.0);
/// ```
///
/// # Panics
///
/// If the lengths differ.
pub fn dot<S: Real>(x: &[S], y: &[S]) -> S {
    assert_eq!(x.len(), y.len(), "the lengths of an inner product's vectors");
    if let (Some(x), Some(y)) = (S::as_f64s(x), S::as_f64s(y)) {
        return S::lift(kernels::dot(x, y), Precision::F64);
    }
    if let Some(sum) = S::as_floats(x).zip(S::as_floats(y)).and_then(|(x, y)| limbs::dot(x, y)) {
        return S::from_float(&sum, x[0].precision());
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

/// ‖x‖² where x may be empty. A sum takes the precision of an owned operand, even of a 0.
pub(crate) fn sum_of_squares<S: Real>(x: &[S], precision: Precision) -> S {
    if x.is_empty() { S::zero(precision) } else { norm_squared(x) }
}

/// ‖x‖, also where the squares of the entries would overflow or vanish.
pub fn norm<S: Real>(x: &[S]) -> S {
    let plain = norm_squared(x).sqrt();
    match rescaled(x, &plain) {
        Some((x, exponent)) => norm_squared(&x).sqrt().times_pow2(exponent),
        None => plain,
    }
}

/// Whether a length can be squared, along with its rounding error, well inside the range of `f64`.
pub(crate) fn is_moderate<S: Real>(length: &S) -> bool {
    (1e-100..1e100).contains(&length.to_f64())
}

/// x/2ᵏ and k, with the largest entry near 1, unless x is 0, not finite or of a moderate `length`.
pub(crate) fn rescaled<S: Real>(x: &[S], length: &S) -> Option<(Vec<S>, i32)> {
    if is_moderate(length) || x.iter().all(S::is_zero) {
        return None;
    }
    let largest = x.iter().map(abs).reduce(S::greater).filter(S::is_finite)?;
    let exponent = (largest.log2().to_f64() as i32).max(-i32::MAX);
    Some((x.iter().map(|entry| entry.clone().times_pow2(-exponent)).collect(), exponent))
}

/// Scales x to length 1, unless it is 0, and gives the length that it had.
pub(crate) fn normalise<S: Real>(x: &mut [S]) -> S {
    let length = norm(x);
    if let Some((moderate, _)) = rescaled(x, &length) {
        x.clone_from_slice(&scaled(&norm(&moderate).inverse(), &moderate));
    } else if length.is_positive() {
        scale(x, &length.inverse());
    }
    length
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

/// y −= a·x.
pub(crate) fn sub_scaled<S: Real>(y: &mut [S], a: &S, x: &[S]) {
    add_scaled(y, &(Int(-1) * a), x);
}

/// x *= a.
pub(crate) fn scale<S: Real>(x: &mut [S], a: &S) {
    let a = a.clone();
    kernels::entrywise(
        x.len(),
        #[inline(always)]
        move || x.iter_mut().for_each(|entry| *entry *= &a),
    );
}

/// Overwrites `target` with x − y.
pub(crate) fn write_difference<S: Real>(target: &mut [S], x: &[S], y: &[S]) {
    if let (Some(target), Some(x), Some(y)) = (S::as_f64s_mut(target), S::as_f64s(x), S::as_f64s(y)) {
        return kernels::write_difference(target, x, y);
    }
    for ((entry, a), b) in target.iter_mut().zip(x).zip(y) {
        entry.set(a);
        *entry -= b;
    }
}

/// a·x.
pub(crate) fn scaled<S: Real>(a: &S, x: &[S]) -> Vec<S> {
    x.iter().map(|entry| entry.clone() * a).collect()
}

/// x + y.
pub(crate) fn sum<S: Real>(x: &[S], y: &[S]) -> Vec<S> {
    x.iter().zip(y).map(|(a, b)| a.clone() + b).collect()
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Stream;

    #[test]
    fn the_kernels_agree_with_the_generic_code_at_every_length() {
        // No kernel takes this precision.
        let (mut stream, generic) = (Stream::new(0, "kernels", 0), Precision::of_bits(600));
        for length in (0..70).chain([127, 1001]) {
            // Skipping an entry puts the slices off the vector instructions' alignment.
            let [x, y] = [(); 2].map(|()| stream.gaussian::<f64>(length + 1, Precision::F64));
            let (x, mut y) = (&x[1..], y[1..].to_vec());
            let (wide_x, mut wide_y) = (lift::<Float>(x, generic), lift::<Float>(&y, generic));
            let exact = dot(&wide_x, &wide_y);
            let allowed = length as f64 * f64::EPSILON * norm(x) * norm(&y);
            assert!((exact.clone() - dot(x, &y)).abs() <= allowed, "{length}");
            let narrow = |values| lift::<Float>(values, Precision::of_bits(256));
            assert_eq!(dot(&narrow(x), &narrow(&y)), exact, "{length}");
            let (mut z, mut wide_z) = (vec![0.0; length], zeros(length, generic));
            write_difference(&mut z, x, &y);
            write_difference(&mut wide_z, &wide_x, &wide_y);
            assert_eq!(z, wide_z.iter().map(Float::to_f64).collect::<Vec<_>>());
            add_scaled(&mut y, &0.25, x);
            add_scaled(&mut wide_y, &Float::lift(0.25, generic), &wide_x);
            assert_eq!(y, wide_y.iter().map(Float::to_f64).collect::<Vec<_>>());
        }
    }

    #[test]
    fn a_norm_survives_squares_that_leave_the_range() {
        for exponent in [-1074, -600, -520, 0, 520, 1021] {
            let mut x = [3.0, -4.0].map(|entry: f64| entry.times_pow2(exponent));
            assert_eq!([norm(&x), normalise(&mut x)], [5.0.times_pow2(exponent); 2]);
            assert!((x[0] - 0.6).abs() < 1e-15 && (x[1] + 0.8).abs() < 1e-15, "{exponent}");
        }
        assert_eq!(norm(&[0.0, 0.0]), 0.0);
        assert!(norm(&[1.0, f64::NAN]).is_nan());
    }
}
