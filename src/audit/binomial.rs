//! Exact (Clopper–Pearson) confidence bounds on a rate.

use rug::Float;
use rug::ops::Pow;

const BITS: u32 = 96;

/// P(X ≤ `count`) for X ~ Binomial(`trials`, `rate`), where 0 < rate < 1 and count ≤ rate·trials.
fn lower_tail(count: u64, trials: u64, rate: &Float) -> Float {
    let ln_factorial = |n: u64| Float::with_val(BITS, n + 1).ln_gamma();
    let ways = (ln_factorial(trials) - ln_factorial(count) - ln_factorial(trials - count)).exp();
    let rest = Float::with_val(BITS, 1 - rate);
    let mut term = ways * rate.clone().pow(count) * rest.clone().pow(trials - count);
    let odds = rest / rate;
    let mut sum = term.clone();
    // Terms fall ever faster away from the mean, so the sum can stop once they are lost in it.
    for k in (1..=count).rev() {
        term = term * k / (trials - k + 1) * &odds;
        sum += &term;
        if term <= sum.clone() >> BITS {
            break;
        }
    }
    sum
}

/// A rate above which `count` or fewer events have a chance below `risk`, where risk < 1/2.
pub(super) fn upper_bound(count: u64, trials: u64, risk: f64) -> f64 {
    let (mut possible, mut excluded) = (count as f64 / trials.max(1) as f64, 1.0f64);
    for _ in 0..60 {
        let rate = possible.midpoint(excluded);
        if rate <= possible || rate >= excluded {
            break;
        }
        if lower_tail(count, trials, &Float::with_val(BITS, rate)) <= risk {
            excluded = rate
        } else {
            possible = rate
        }
    }
    if trials == 0 { 1.0 } else { excluded }
}

/// A rate below which `count` or more events have a chance below `risk`.
pub(super) fn lower_bound(count: u64, trials: u64, risk: f64) -> f64 {
    (1.0 - upper_bound(trials - count, trials, risk)).next_down().max(0.0)
}

#[cfg(test)]
mod tests {
    use rug::{Integer, Rational};

    use super::*;

    #[test]
    fn with_no_event_the_bound_has_a_closed_form() {
        for trials in [1, 20, 1000, 1_000_000] {
            let expected = -(0.01f64.ln() / trials as f64).exp_m1();
            assert!((upper_bound(0, trials, 0.01) / expected - 1.0).abs() < 1e-9);
            assert!((lower_bound(trials, trials, 0.01) - (1.0 - expected)).abs() < 1e-12);
            assert_eq!((lower_bound(0, trials, 0.01), upper_bound(trials, trials, 0.01)), (0.0, 1.0));
        }
    }

    #[test]
    fn the_tail_at_the_bound_is_the_risk() {
        let (count, trials) = (17u32, 120u32);
        let rate = Rational::from_f64(upper_bound(count.into(), trials.into(), 0.05)).unwrap();
        let term = |k: u32| {
            rate.clone().pow(k) * (1u32 - rate.clone()).pow(trials - k) * Integer::from(trials).binomial(k)
        };
        let tail: Rational = (0..=count).map(term).sum();
        assert!(tail <= 0.05 && tail > 0.05 - 1e-12);
    }
}
