//! Integer operands, and functions of a borrowed scalar, so that a formula needs few copies.

use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Rem, RemAssign, Sub, SubAssign};

use rug::Float;

use super::Real;

/// An integer in a formula, on either side of a [`Real`] or a reference to one: `(low + high) / Int(2)`.
///
/// A bare `2` cannot serve, because only the standard library may define `f64 / i32`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Int(pub i64);

macro_rules! operator {
    ($Op:ident::$op:ident($left:ident: $Left:ty, $right:ident: $Right:ty) -> $Output:ty = $value:expr) => {
        impl $Op<$Right> for $Left {
            type Output = $Output;

            #[inline]
            fn $op(self, $right: $Right) -> $Output {
                let $left = self;
                $value
            }
        }
    };
}

macro_rules! integer_operators {
    ($($Op:ident::$op:ident, $Assign:ident::$assign:ident;)*) => {$(
        operator!($Op::$op(x: f64, n: Int) -> f64 = x.$op(n.0 as f64));
        operator!($Op::$op(x: &f64, n: Int) -> f64 = x.$op(n.0 as f64));
        operator!($Op::$op(n: Int, x: f64) -> f64 = (n.0 as f64).$op(x));
        operator!($Op::$op(n: Int, x: &f64) -> f64 = (n.0 as f64).$op(x));
        operator!($Op::$op(x: Float, n: Int) -> Float = x.$op(n.0));
        operator!($Op::$op(x: &Float, n: Int) -> Float = Float::with_val(x.prec(), x.$op(n.0)));
        operator!($Op::$op(n: Int, x: Float) -> Float = n.0.$op(x));
        operator!($Op::$op(n: Int, x: &Float) -> Float = Float::with_val(x.prec(), n.0.$op(x)));

        impl $Assign<Int> for f64 {
            #[inline]
            fn $assign(&mut self, n: Int) {
                self.$assign(n.0 as f64);
            }
        }

        impl $Assign<Int> for Float {
            fn $assign(&mut self, n: Int) {
                self.$assign(n.0);
            }
        }
    )*};
}

integer_operators! {
    Add::add, AddAssign::add_assign;
    Sub::sub, SubAssign::sub_assign;
    Mul::mul, MulAssign::mul_assign;
    Div::div, DivAssign::div_assign;
    Rem::rem, RemAssign::rem_assign;
}

/// [`Real`]'s methods of these names consume their argument. These write a new scalar instead.
macro_rules! borrowing_functions {
    ($($name:ident, $of_reference:ident;)*) => {$(
        #[inline]
        pub(crate) fn $name<S: Real>(x: &S) -> S {
            x.either(f64::$name, |x| Float::with_val(x.prec(), x.$of_reference()))
        }
    )*};
}

borrowing_functions! {
    abs, abs_ref;
    sqrt, sqrt_ref;
    exp, exp_ref;
    ln, ln_ref;
    log2, log2_ref;
    cos, cos_ref;
    sin, sin_ref;
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scalar::Precision;

    /// The only bound is `S: Real`, as in released code.
    fn check<S: Real>(precision: Precision) {
        let (x, n) = (&S::pi(precision), || S::from_int(7, precision));
        let (copy, seven) = (|| S::pi(precision), Int(7));
        macro_rules! agree {
            ($($op:tt $assign:tt),*) => {$(
                let (mut assigned, right, left) = (copy(), copy() $op n(), n() $op copy());
                assigned $assign seven;
                assert_eq!([&(x $op seven), &(copy() $op seven), &(x $op n()), &assigned], [&right; 4]);
                assert_eq!([&(seven $op x), &(seven $op copy())], [&left; 2]);
            )*};
        }
        agree!(+ +=, - -=, * *=, / /=, % %=);
        let consuming =
            [S::abs, S::sqrt, S::exp, S::ln, S::log2, S::cos, S::sin].map(|function| function(copy()));
        assert_eq!([abs(x), sqrt(x), exp(x), ln(x), log2(x), cos(x), sin(x)], consuming);
        // The other side of a comparison is still inferred, and so is arithmetic on plain doubles.
        assert!(*x > Real::one(precision) && [1.5].iter().map(|y| y * 2.0).eq([3.0]));
    }

    #[test]
    fn references_and_integers_round_as_owned_scalars_do() {
        check::<f64>(Precision::F64);
        check::<Float>(Precision::of_bits(200));
    }
}
