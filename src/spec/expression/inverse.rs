//! Functions that are defined by an equation.

use rug::Float;

use super::{Expr, Intervals, Scope};
use crate::Result;
use crate::scalar::enclosure::{Bound, Defined, Enclosure, Side};

/// For a > 0, the t in (0, 1) with `forward`(t) = a, where `forward` rises from 0 to ∞ on (0, 1).
///
/// The estimates are not trusted: an end of an enclosure is accepted only once `forward`, in
/// interval arithmetic, puts it on the right side of the root.
#[derive(Clone, Debug)]
pub(crate) struct Inverse {
    pub name: &'static str,
    /// An expression of slot 0.
    pub forward: Expr,
    /// A least and a greatest value of t, as expressions of a in slot 0. The prover takes them as facts.
    pub bounds: [Expr; 2],
    /// A Coq file that defines the function by its name, and proves the bounds and the equation as `NAME_spec`.
    pub coq: &'static str,
    fast_estimate: fn(&f64) -> f64,
    estimate: fn(&Float) -> Float,
}

impl PartialEq for Inverse {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Inverse {
    /// `forward` is an expression of `t`, and the bounds are expressions of `a`.
    pub fn new(
        name: &'static str,
        forward: &str,
        [least, greatest]: [&str; 2],
        coq: &'static str,
        fast_estimate: fn(&f64) -> f64,
        estimate: fn(&Float) -> Float,
    ) -> Result<Self> {
        let bounds = [Scope::formula(least, &["a"])?, Scope::formula(greatest, &["a"])?];
        Ok(Self { name, forward: Scope::formula(forward, &["t"])?, bounds, coq, fast_estimate, estimate })
    }

    pub fn enclose<B: Bound>(&self, argument: &Enclosure<B>) -> Enclosure<B> {
        if argument.is_undefined() || !argument.hi.is_positive() {
            return Enclosure::undefined(argument.precision());
        }
        let defined = if argument.lo.is_positive() { argument.defined } else { Defined::Perhaps };
        Enclosure {
            lo: self.end(&argument.lo, Side::Below),
            hi: self.end(&argument.hi, Side::Above),
            defined,
        }
    }

    fn end<B: Bound>(&self, argument: &B, side: Side) -> B {
        let precision = argument.precision();
        let (zero, one) = (argument.int(0), argument.int(1));
        if argument.is_positive() && argument.is_finite() {
            let estimate = if precision.is_f64() {
                B::lift((self.fast_estimate)(&argument.to_f64()), precision)
            } else {
                B::from_float(&(self.estimate)(&argument.to_float()), precision)
            };
            for lost_bits in [6, 12, 24, 40] {
                let step = (estimate.epsilon() * &estimate).times_pow2(lost_bits);
                let end = if side == Side::Below { estimate.clone() - step } else { estimate.clone() + step };
                let image =
                    self.forward.evaluate(&Intervals::new(precision), &[Enclosure::point(end.clone())]);
                let beyond = if side == Side::Below { image.hi <= *argument } else { image.lo >= *argument };
                if zero < end && end < one && image.defined == Defined::Everywhere && beyond {
                    return end;
                }
            }
        }
        if side == Side::Below { zero } else { one }
    }
}
