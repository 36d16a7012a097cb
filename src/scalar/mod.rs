//! Scalars: the [`Real`] trait for `f64` and MPFR floats, and the enclosures that judge claims.

pub(crate) mod decimal;
mod double;
pub(crate) mod enclosure;
mod multiple;
mod operators;
mod precision;
mod real;

pub use operators::Int;
pub(crate) use operators::{abs, cos, exp, ln, log2, sin, sqrt};
pub use precision::Precision;
pub use real::Real;
#[doc(no_inline)]
pub use rug::Float;

/// Calls a function that is generic over [`Real`] with the scalar that a [`Precision`] names.
macro_rules! with_scalar {
    ($precision:expr, $function:ident($($argument:expr),* $(,)?)) => {
        if $precision.is_f64() {
            $function::<f64>($($argument),*)
        } else {
            $function::<$crate::scalar::Float>($($argument),*)
        }
    };
}
pub(crate) use with_scalar;
