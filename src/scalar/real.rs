//! The trait that every algorithm is generic over.

use std::cmp::Ordering;
use std::fmt::{Debug, Display};
use std::ops::Neg;

use num_traits::{NumAssignOps, NumOps};
use rug::{Float, Rational};

use super::{Int, Precision};

/// Seals [`Real`], and lets the vector kernels see which scalar they have.
pub trait Sealed: Sized {
    /// Applies whichever of the two functions fits the scalar.
    fn either(&self, double: impl Fn(f64) -> f64, float: impl Fn(&Float) -> Float) -> Self;

    fn as_f64s(_values: &[Self]) -> Option<&[f64]> {
        None
    }

    fn as_f64s_mut(_values: &mut [Self]) -> Option<&mut [f64]> {
        None
    }

    fn from_f64s(_values: &[f64]) -> Option<&[Self]> {
        None
    }

    fn from_f64s_mut(_values: &mut [f64]) -> Option<&mut [Self]> {
        None
    }

    fn as_floats(_values: &[Self]) -> Option<&[Float]> {
        None
    }
}

/// Turns a bound on `T` into a bound on a supertrait's associated type, which Rust implies.
pub trait Implies<T> {
    type Type;
}

impl<S, T> Implies<T> for S {
    type Type = T;
}

/// [`Implies`], whose associated type is known to be `T`.
pub trait Operand<T>: Implies<T, Type = T> {}

impl<S, T> Operand<T> for S {}

/// A floating-point number: `f64`, or [`Float`] at any precision. The trait is sealed.
///
/// Constants are made from integers, so that no `f64` rounding enters an MPFR run.
///
/// ```
/// use shieldwall::scalar::{Float, Int, Precision, Real};
///
/// /// The positive root of x² − x = `c`.
/// fn root<S: Real>(c: &S) -> S {
///     (Int(1) + (Int(1) + Int(4) * c).sqrt()) / Int(2)
/// }
/// let phi = root(&Float::one(Precision::mpfr(256)?));
/// assert!((&phi - phi.inverse() - Int(1)).abs() < 1e-75);
/// # Ok::<(), shieldwall::Error>(())
/// ```
///
/// # Operators
///
/// Each operand of `+`, `-`, `*`, `/` and `%` is a scalar, a reference to one, or an [`Int`]. The
/// result has the precision of the first owned scalar, or else of the borrowed one.
///
/// `S: Real` is the only bound that this needs. Rust implies a trait's supertraits and the bounds on
/// their associated types, but not a clause such as `where &Self: Add`, which every generic function
/// would have to repeat. So the bounds on `&Self` and on [`Int`] are written on an associated type.
///
/// Two references are the one pair left out, and with them num-traits' `RefNum`: for `&a * &b`, rug
/// gives an unevaluated product that has no precision yet. Write `a.clone() * b`, or use
/// [`add_product`](Self::add_product). num-traits' `ToPrimitive` would make `to_f64` ambiguous, its
/// `MulAdd` rounds differently in `f64`, and its `Pow` and `Inv` would repeat methods of this trait.
pub trait Real:
    Sealed
    + Clone
    + Debug
    + Display
    + PartialOrd
    + Send
    + Sync
    + 'static
    + Neg<Output = Self>
    + NumOps
    + for<'a> NumOps<&'a Self>
    + NumAssignOps
    + for<'a> NumAssignOps<&'a Self>
    + NumOps<Int>
    + NumAssignOps<Int>
    + for<'a> Operand<&'a Self, Type: NumOps<Self, Self> + NumOps<Int, Self>>
    + Operand<Int, Type: NumOps<Self, Self> + for<'a> NumOps<&'a Self, Self>>
{
    /// Lifts a double exactly. It is for random draws and data, not for constants.
    fn lift(value: f64, precision: Precision) -> Self;
    /// The nearest scalar to an integer.
    fn from_int(value: i64, precision: Precision) -> Self;
    /// The nearest scalar to an MPFR float.
    fn from_float(value: &Float, precision: Precision) -> Self;
    /// The nearest scalar to π.
    fn pi(precision: Precision) -> Self;
    /// The precision that this value carries.
    fn precision(&self) -> Precision;
    /// The nearest double.
    fn to_f64(&self) -> f64;
    /// The same value as an MPFR float.
    fn to_float(&self) -> Float;
    /// Decimal text with all significant digits.
    fn to_decimal(&self) -> String;

    /// Whether this is neither infinite nor NaN.
    fn is_finite(&self) -> bool;
    /// Whether this is NaN.
    fn is_nan(&self) -> bool;
    /// The order against zero, or `None` for NaN.
    fn sign(&self) -> Option<Ordering>;

    /// |x|.
    fn abs(self) -> Self;
    /// √x.
    fn sqrt(self) -> Self;
    /// eˣ.
    fn exp(self) -> Self;
    /// The natural logarithm.
    fn ln(self) -> Self;
    /// The logarithm to base 2.
    fn log2(self) -> Self;
    /// ln(1 + x), accurate near 0.
    fn ln_1p(self) -> Self;
    /// eˣ − 1, accurate near 0.
    fn exp_m1(self) -> Self;
    /// The cosine.
    fn cos(self) -> Self;
    /// The sine.
    fn sin(self) -> Self;
    /// The error function.
    fn erf(self) -> Self;
    /// 1 − erf(x), accurate in the tail.
    fn erfc(self) -> Self;
    /// ln Γ(x) for x > 0.
    fn ln_gamma(self) -> Self;
    /// The greatest integer not above x.
    fn floor(self) -> Self;
    /// The least integer not below x.
    fn ceil(self) -> Self;
    /// x to a real power.
    fn powf(self, exponent: &Self) -> Self;
    /// x to an integer power.
    fn powi(self, exponent: i32) -> Self;
    /// x·2ᵏ.
    fn times_pow2(self, k: i32) -> Self;
    /// x += a·b, in place and with no temporary.
    fn add_product(&mut self, a: &Self, b: &Self);
    /// x −= a·b, in place and with no temporary.
    fn sub_product(&mut self, a: &Self, b: &Self);
    /// x = `value`, keeping x's precision and storage.
    fn set(&mut self, value: &Self);

    /// 0.
    fn zero(precision: Precision) -> Self {
        Self::from_int(0, precision)
    }

    /// 1.
    fn one(precision: Precision) -> Self {
        Self::from_int(1, precision)
    }

    /// The nearest scalar to a decimal numeral, such as `0.1` or `1e-30`.
    fn from_decimal(text: &str, precision: Precision) -> crate::Result<Self> {
        let exact: Rational = super::decimal::parse(text).map_err(|cause| {
            crate::Error::invalid("the number", text, format!("a decimal numeral ({cause})"))
        })?;
        Ok(super::decimal::round(&exact, precision))
    }

    /// The integer `value` at this scalar's precision.
    fn int(&self, value: i64) -> Self {
        Self::from_int(value, self.precision())
    }

    /// `numerator / denominator` at this scalar's precision.
    fn ratio(&self, numerator: i64, denominator: i64) -> Self {
        self.int(numerator) / self.int(denominator)
    }

    /// The gap between 1 and the next scalar of this precision.
    fn epsilon(&self) -> Self {
        self.int(1).times_pow2(1 - self.precision().bits() as i32)
    }

    /// x².
    fn squared(&self) -> Self {
        self.clone() * self
    }

    /// 1/x.
    fn inverse(&self) -> Self {
        self.int(1) / self
    }

    /// Whether x > 0. False for NaN.
    fn is_positive(&self) -> bool {
        self.sign() == Some(Ordering::Greater)
    }

    /// Whether x < 0. False for NaN.
    fn is_negative(&self) -> bool {
        self.sign() == Some(Ordering::Less)
    }

    /// Whether x = 0.
    fn is_zero(&self) -> bool {
        self.sign() == Some(Ordering::Equal)
    }

    /// The greater of the two. Unlike `f64::max`, it keeps a NaN.
    fn greater(self, other: Self) -> Self {
        if other > self || other.is_nan() { other } else { self }
    }

    /// The lesser of the two. Unlike `f64::min`, it keeps a NaN.
    fn lesser(self, other: Self) -> Self {
        if other < self || other.is_nan() { other } else { self }
    }

    /// x = max(x, `other`), in place. It keeps a NaN.
    fn raise_to(&mut self, other: &Self) {
        if *other > *self || other.is_nan() {
            self.set(other);
        }
    }

    /// x = min(x, `other`), in place. It keeps a NaN.
    fn lower_to(&mut self, other: &Self) {
        if *other < *self || other.is_nan() {
            self.set(other);
        }
    }
}
