//! [`Real`] for MPFR floats.

use std::cmp::Ordering;

use rug::float::Constant;
use rug::ops::Pow;
use rug::{Assign, Float};

use super::real::Sealed;
use super::{Precision, Real, decimal};

impl Sealed for Float {
    fn either(&self, _: impl Fn(f64) -> f64, float: impl Fn(&Float) -> Float) -> Self {
        float(self)
    }

    fn as_floats(values: &[Self]) -> Option<&[Float]> {
        Some(values)
    }
}

macro_rules! forward {
    ($($method:ident),* $(,)?) => {$(
        fn $method(self) -> Self {
            Float::$method(self)
        }
    )*};
}

impl Real for Float {
    forward! { abs, sqrt, exp, ln, log2, ln_1p, exp_m1, cos, sin, erf, erfc, ln_gamma, floor, ceil }

    fn lift(value: f64, precision: Precision) -> Self {
        Float::with_val(precision.bits(), value)
    }

    fn from_int(value: i64, precision: Precision) -> Self {
        Float::with_val(precision.bits(), value)
    }

    fn from_float(value: &Float, precision: Precision) -> Self {
        Float::with_val(precision.bits(), value)
    }

    fn pi(precision: Precision) -> Self {
        Float::with_val(precision.bits(), Constant::Pi)
    }

    fn precision(&self) -> Precision {
        Precision::of_bits(self.prec())
    }

    fn to_f64(&self) -> f64 {
        Float::to_f64(self)
    }

    fn to_float(&self) -> Float {
        self.clone()
    }

    fn to_decimal(&self) -> String {
        decimal::format(self, None)
    }

    fn is_finite(&self) -> bool {
        Float::is_finite(self)
    }

    fn is_nan(&self) -> bool {
        Float::is_nan(self)
    }

    fn sign(&self) -> Option<Ordering> {
        self.cmp0()
    }

    fn powf(self, exponent: &Self) -> Self {
        self.pow(exponent)
    }

    fn powi(self, exponent: i32) -> Self {
        self.pow(exponent)
    }

    fn times_pow2(self, k: i32) -> Self {
        self << k
    }

    fn add_product(&mut self, a: &Self, b: &Self) {
        *self += a * b;
    }

    fn sub_product(&mut self, a: &Self, b: &Self) {
        *self -= a * b;
    }

    fn set(&mut self, value: &Self) {
        self.assign(value);
    }
}
