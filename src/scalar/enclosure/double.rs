//! Directed rounding for doubles.
//!
//! Only the operations that IEEE 754 requires to be correctly rounded are trusted: + − × ÷ √ and
//! the fused multiply-add. Their exact residuals say which way they rounded. The exponential and
//! the logarithm are series in those operations, widened by more than their worst error.

use std::f64::consts::{LN_2, LOG2_E, SQRT_2};

use rug::Float;

use super::Side::{Above, Below};
use super::{Bound, Side};

/// Residuals are exact when operands and results are in this range.
const SAFE: std::ops::Range<f64> = 1e-280..1e280;
/// 2⁻⁴⁷, or 64 roundings. Each series below errs by fewer than 20.
const SERIES_ERROR: f64 = 1.0 / (1u64 << 47) as f64;
/// ln 2 in two parts, the first short enough that its product with an exponent is exact.
const LN_2_HIGH: f64 = f64::from_bits(0x3fe6_2e42_fee0_0000);
const LN_2_LOW: f64 = f64::from_bits(0x3dea_39ef_3579_3c76);
/// Whole powers up to this one are taken by multiplication, which is exact where it can be.
const MOST_MULTIPLIED: f64 = 64.0;

fn step(value: f64, side: Side) -> f64 {
    match side {
        Below => value.next_down(),
        Above => value.next_up(),
    }
}

/// Moves `value` if the exact result, `value + excess`, lies beyond it or `excess` is unknown.
fn corrected(value: f64, excess: f64, side: Side) -> f64 {
    let inside = match side {
        Below => excess >= 0.0,
        Above => excess <= 0.0,
    };
    if inside && excess.is_finite() { value } else { step(value, side) }
}

/// Moves a product or quotient by one place, but not across zero: its sign is certain.
fn step_keeping_sign(value: f64, side: Side) -> f64 {
    if value == 0.0 && value.is_sign_positive() == (side == Below) { 0.0 } else { step(value, side) }
}

fn widened(value: f64, side: Side) -> f64 {
    let error = value.abs() * SERIES_ERROR;
    if side == Below { value - error } else { value + error }
}

/// Splits x > 0 into k and ln m, where x = 2ᵏ·m and m is in [1/√2, √2].
fn split_logarithm(x: f64) -> (f64, f64) {
    let (x, shift) = if x < f64::MIN_POSITIVE { (x * (1u64 << 54) as f64, -54.0) } else { (x, 0.0) };
    let exponent = (x.to_bits() >> 52) as f64 - 1023.0 + shift;
    let mantissa = f64::from_bits(x.to_bits() & ((1 << 52) - 1) | 1.0f64.to_bits());
    let (k, m) = if mantissa > SQRT_2 { (exponent + 1.0, mantissa / 2.0) } else { (exponent, mantissa) };
    // ln m = 2 artanh s with s² < 0.03, so the terms left out are below 1e-19 of the sum.
    let s = (m - 1.0) / (m + 1.0);
    let series = (0..12).rev().fold(0.0, |tail, n| 1.0 / f64::from(2 * n + 1) + s * s * tail);
    (k, 2.0 * s * series)
}

fn whole_power(base: f64, exponent: u32, side: Side) -> f64 {
    (0..u32::BITS - exponent.leading_zeros()).rev().fold(1.0, |power: f64, bit| {
        let square = Bound::product(&power, &power, side);
        if exponent >> bit & 1 == 1 { Bound::product(&square, &base, side) } else { square }
    })
}

impl Bound for f64 {
    fn narrowed(value: Float, side: Side) -> Self {
        value.to_f64_round(side.round())
    }

    fn sum(&self, other: &Self, side: Side) -> Self {
        let sum = self + other;
        if self.is_infinite() || other.is_infinite() {
            return sum;
        }
        let other_part = sum - self;
        corrected(sum, (self - (sum - other_part)) + (other - other_part), side)
    }

    fn product(&self, other: &Self, side: Side) -> Self {
        let product = self * other;
        if SAFE.contains(&product.abs()) {
            corrected(product, self.mul_add(*other, -product), side)
        } else if *self == 0.0 || *other == 0.0 {
            0.0
        } else if self.is_infinite() || other.is_infinite() {
            product
        } else {
            step_keeping_sign(product, side)
        }
    }

    fn quotient(&self, other: &Self, side: Side) -> Self {
        let quotient = self / other;
        if SAFE.contains(&quotient.abs()) && SAFE.contains(&self.abs()) {
            corrected(quotient, (-quotient).mul_add(*other, *self) * other.signum(), side)
        } else if *self == 0.0 || *other == 0.0 || self.is_infinite() || other.is_infinite() {
            quotient
        } else {
            step_keeping_sign(quotient, side)
        }
    }

    fn root(&self, side: Side) -> Self {
        let root = self.sqrt();
        if SAFE.contains(self) {
            corrected(root, (-root).mul_add(root, *self), side)
        } else if *self == 0.0 || self.is_infinite() {
            root
        } else {
            step(root, side)
        }
    }

    fn exponential(&self, side: Side) -> Self {
        if *self == 0.0 {
            return 1.0;
        }
        if self.abs() > 690.0 {
            return Self::narrowed(Float::with_val(53, self).exponential(side), side);
        }
        let k = (self * LOG2_E + 0.5f64.copysign(*self)) as i64;
        // |r| < 0.35, so the terms left out are below 1e-18.
        let r = (self - k as f64 * LN_2_HIGH) - k as f64 * LN_2_LOW;
        let series = (1..=14).rev().fold(1.0, |tail, n| 1.0 + r * (1.0 / f64::from(n)) * tail);
        widened(series, side) * f64::from_bits(((k + 1023) as u64) << 52)
    }

    fn logarithm(&self, side: Side) -> Self {
        if *self == 0.0 || self.is_infinite() {
            return f64::INFINITY.copysign(self - 1.0);
        }
        let (k, rest) = split_logarithm(*self);
        widened(k * LN_2 + rest, side)
    }

    fn binary_logarithm(&self, side: Side) -> Self {
        if *self == 0.0 || self.is_infinite() {
            return self.logarithm(side);
        }
        let (k, rest) = split_logarithm(*self);
        Bound::sum(&k, &widened(rest * LOG2_E, side), side)
    }

    fn power(&self, exponent: &Self, side: Side) -> Self {
        let times = exponent.abs() as u32;
        if exponent.abs() > MOST_MULTIPLIED || f64::from(times) != exponent.abs() {
            let logarithm = self.logarithm(if *exponent > 0.0 { side } else { side.opposite() });
            Bound::product(&logarithm, exponent, side).exponential(side)
        } else if *exponent >= 0.0 {
            whole_power(*self, times, side)
        } else {
            1.0.quotient(&whole_power(*self, times, side.opposite()), side)
        }
    }
}
