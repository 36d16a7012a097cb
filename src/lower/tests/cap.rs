use std::f64::consts::{FRAC_2_PI, SQRT_2};

use super::{assert_near, assert_refused, precise};
use crate::lower::cap::{least_constant, tail};
use crate::scalar::{Float, Real};

#[test]
fn low_dimensions_have_elementary_tails() {
    for t in [0.0, 0.1, 0.5, 0.7, 0.75, 0.99] {
        assert_near(tail(2, &t).unwrap(), FRAC_2_PI * f64::acos(t), 1e-15);
        assert_near(tail(3, &t).unwrap(), 1.0 - t, 1e-15);
        assert_near(tail(5, &t).unwrap(), 1.0 - 1.5 * t + 0.5 * t * t * t, 1e-15);
        let (t, tiny) = (precise(t, 400), precise(1.0, 400) >> 395u32);
        let arc = t.clone().acos() * 2u32 / <Float as Real>::pi(t.precision());
        assert!((tail(2, &t).unwrap() - arc).abs() < tiny);
    }
    assert_eq!([1.0, 7.0].map(|t| tail(9, &t).unwrap()), [0.0; 2]);
}

#[test]
fn high_dimensions_have_gaussian_tails_far_out() {
    for deviations in [0.5, 3.0, 5.0, 5.2, 9.0, 30.0] {
        let found = tail(1_000_000_000_000_000_000, &(deviations * 1e-9)).unwrap();
        assert_near(found / libm::erfc(deviations / SQRT_2), 1.0, 1e-11);
    }
}

#[test]
fn bad_arguments_are_refused() {
    assert_refused(tail(1, &0.5), "at least 2");
    assert_refused(tail(5, &-0.5), "threshold");
    assert_refused(tail(5, &f64::NAN), "threshold");
}

#[test]
fn the_least_constant_just_meets_the_union_bound() {
    // Three rounds in five dimensions have 10 products for each query, the last in R³, where the tail is 1 − κ.
    let kappa: f64 = 1.0 - 0.5 / (2.0 * 10.0);
    let exact = kappa * kappa * 5.0 / 5f64.ln();
    assert_eq!(least_constant(5, 3, &2.0, &0.5).unwrap(), (1000.0 * exact).ceil() / 1000.0);
    let found = least_constant(1_000_000_000_000, 100, &10.0, &0.1).unwrap();
    let union = |c: f64| 10.0 * 171_700.0 * libm::erfc((c * 1e12f64.ln() / 2.0).sqrt());
    assert!(union(found) <= 0.1 && union(found - 0.001) > 0.1);
}
