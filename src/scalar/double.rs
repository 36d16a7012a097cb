//! [`Real`] for hardware doubles.

use std::cmp::Ordering;

use rug::Float;

use super::real::Sealed;
use super::{Precision, Real};

impl Sealed for f64 {
    #[inline]
    fn either(&self, double: impl Fn(f64) -> f64, _: impl Fn(&Float) -> Float) -> Self {
        double(*self)
    }

    #[inline]
    fn as_f64s(values: &[Self]) -> Option<&[f64]> {
        Some(values)
    }

    #[inline]
    fn from_f64s(values: &[f64]) -> Option<&[Self]> {
        Some(values)
    }

    fn from_f64s_mut(values: &mut [f64]) -> Option<&mut [Self]> {
        Some(values)
    }

    fn as_f64s_mut(values: &mut [Self]) -> Option<&mut [f64]> {
        Some(values)
    }
}

macro_rules! forward {
    ($($method:ident => $target:path),* $(,)?) => {$(
        #[inline]
        fn $method(self) -> Self {
            $target(self)
        }
    )*};
}

impl Real for f64 {
    forward! {
        abs => f64::abs, sqrt => f64::sqrt, exp => f64::exp, ln => f64::ln, log2 => f64::log2,
        ln_1p => f64::ln_1p, exp_m1 => f64::exp_m1, cos => f64::cos, sin => f64::sin,
        floor => f64::floor, ceil => f64::ceil,
        erf => libm::erf, erfc => libm::erfc, ln_gamma => libm::lgamma,
    }

    #[inline]
    fn lift(value: f64, _: Precision) -> Self {
        value
    }

    #[inline]
    fn from_int(value: i64, _: Precision) -> Self {
        value as f64
    }

    fn from_float(value: &Float, _: Precision) -> Self {
        value.to_f64()
    }

    #[inline]
    fn pi(_: Precision) -> Self {
        std::f64::consts::PI
    }

    #[inline]
    fn precision(&self) -> Precision {
        Precision::F64
    }

    #[inline]
    fn to_f64(&self) -> f64 {
        *self
    }

    fn to_float(&self) -> Float {
        Float::with_val(f64::MANTISSA_DIGITS, self)
    }

    fn to_decimal(&self) -> String {
        if *self == 0.0 {
            "0".into()
        } else if (1e-5..1e21).contains(&f64::abs(*self)) {
            format!("{self}")
        } else {
            format!("{self:e}")
        }
    }

    #[inline]
    fn is_finite(&self) -> bool {
        f64::is_finite(*self)
    }

    #[inline]
    fn is_nan(&self) -> bool {
        f64::is_nan(*self)
    }

    #[inline]
    fn sign(&self) -> Option<Ordering> {
        self.partial_cmp(&0.0)
    }

    #[inline]
    fn powf(self, exponent: &Self) -> Self {
        f64::powf(self, *exponent)
    }

    #[inline]
    fn powi(self, exponent: i32) -> Self {
        f64::powi(self, exponent)
    }

    #[inline]
    fn times_pow2(self, k: i32) -> Self {
        libm::scalbn(self, k)
    }

    #[inline]
    fn add_product(&mut self, a: &Self, b: &Self) {
        *self += a * b;
    }

    #[inline]
    fn sub_product(&mut self, a: &Self, b: &Self) {
        *self -= a * b;
    }

    #[inline]
    fn set(&mut self, value: &Self) {
        *self = *value;
    }
}
