//! The exact chance that a random direction falls in a cone, and the least C that it calls for.
//!
//! For u uniform on the sphere of Rⁿ, u₁² has the law Beta(1/2, b) with b = (n − 1)/2. So
//! P(|u₁| ≥ t) = I(1 − t²; b, 1/2), the regularised incomplete Beta function (DLMF 8.17).

use rug::Float;

use crate::scalar::{Int, Precision, Real, ln};
use crate::{Error, Result};

/// Covers the cancellation between two values of ln Γ, and in 1 − t², for n up to 2⁶⁴.
const GUARD_BITS: u32 = 128;
const MOST_TERMS: i64 = 1_000_000;

/// P(|u₁| ≥ `threshold`) on the sphere of R^`dim`, for `dim` ≥ 2 and a `threshold` of 0 or more.
pub(crate) fn tail<S: Real>(dim: u64, threshold: &S) -> Result<S> {
    if dim < 2 {
        return Err(Error::invalid("the dimension", dim, "at least 2"));
    }
    if threshold.is_nan() || threshold.is_negative() {
        return Err(Error::invalid("the threshold", threshold.to_f64(), "at least 0"));
    }
    if *threshold >= threshold.int(1) {
        return Ok(threshold.int(0));
    }
    let bits = threshold.precision().bits();
    let working = Precision::of_bits(bits + bits / 2 + GUARD_BITS);
    let t: Float = Real::from_float(&threshold.to_float(), working);
    let x = t.squared();
    let b = Float::with_val(working.bits(), dim - 1) / Int(2);
    // t (1 − t²)^b / B(b, 1/2)
    let log_ratio = (&b + b.ratio(1, 2)).ln_gamma() - b.clone().ln_gamma();
    let front = ((-t.squared()).ln_1p() * &b + log_ratio).exp() * &t / <Float as Real>::pi(working).sqrt();
    let tail = if x <= 0.5 && &b * t.squared() <= bits / 4 {
        // The tail is above 2^(−bits/2) or so, and the subtraction spends only spare bits.
        Int(1) - Int(2) * front * central_series(&b, &x)?
    } else {
        front / &b / tail_fraction(&b, &(Int(1) - x), bits)?
    };
    Ok(S::from_float(&tail, threshold.precision()))
}

/// Σₖ (b + 1/2)ₖ / (3/2)ₖ · xᵏ.
fn central_series(b: &Float, x: &Float) -> Result<Float> {
    let (mut term, mut sum) = (x.int(1), x.int(1));
    for k in 0..MOST_TERMS {
        term *= (Int(2) * b + Int(2 * k + 1)) * x / Int(2 * k + 3);
        sum += &term;
        if term <= sum.epsilon() * &sum {
            return Ok(sum);
        }
    }
    Err(Error::not_converged("the series of the Beta function", MOST_TERMS as u64))
}

/// 1 + d₁/(1 + d₂/(1 + …)) of DLMF 8.17.22 for I(y; b, 1/2), by Lentz's method.
fn tail_fraction(b: &Float, y: &Float, bits: u32) -> Result<Float> {
    let tolerance = y.int(1).times_pow2(-(bits as i32) - 16);
    let (mut value, mut upper, mut lower) = (y.int(1), y.int(1), y.int(0));
    for m in 0..MOST_TERMS {
        let shifted = |by: i64| b + Int(by);
        let odd = -shifted(m) * (shifted(m) + y.ratio(1, 2)) / (shifted(2 * m) * shifted(2 * m + 1));
        let even = -y.ratio(2 * m + 1, 2) * (m + 1) / (shifted(2 * m + 1) * shifted(2 * m + 2));
        let before = value.clone();
        for d in [odd * y, even * y] {
            lower = (&d * lower + Int(1)).inverse();
            upper = d / upper + Int(1);
            value *= upper.clone() * &lower;
        }
        if (before / &value - Int(1)).abs() <= tolerance {
            return Ok(value);
        }
    }
    Err(Error::not_converged("the continued fraction of the Beta function", MOST_TERMS as u64))
}

/// The least C, in steps of 1/1000, at which the union bound of Lemma 10 still gives ρ when it uses
/// the exact tail at κ = √(C ln d / d) and the exact number Q N(N+1)(N+2)/6 of inner products.
pub(crate) fn least_constant<S: Real>(dim: u64, rounds: u64, queries: &S, rho: &S) -> Result<S> {
    super::check_sizes(dim, rounds)?;
    let thousand = rho.int(1000);
    let [queries, rho] = [queries, rho].map(|value| Float::with_val(64, value.to_float()));
    let (d, n) = (rho.int(dim as i64), rho.int(rounds as i64));
    let products = queries * &n * (&n + Int(1)) * (n + Int(2)) / Int(6);
    let suffices = |thousandths: u64| -> Result<bool> {
        let kappa = (ln(&d) / &d * thousandths / 1000u32).sqrt();
        Ok(tail(dim - rounds + 1, &kappa)? * &products <= rho)
    };
    let (mut fails, mut holds) = (0, 1u64);
    while !suffices(holds)? {
        let doubled = holds.checked_mul(2).ok_or_else(|| Error::not_converged("the search for C", 64))?;
        (fails, holds) = (holds, doubled);
    }
    while holds - fails > 1 {
        let middle = fails + (holds - fails) / 2;
        *(if suffices(middle)? { &mut holds } else { &mut fails }) = middle;
    }
    Ok(thousand.int(holds as i64) / &thousand)
}
