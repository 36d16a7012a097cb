//! Functions from the paper that specs may call.

use crate::experiments::Registry;
use crate::scalar::{Int, Real, ln};
use crate::spec::expression::Inverse;

pub(super) fn register(registry: Registry) -> Registry {
    let (bounds, coq) = (["min(a, 0.5)", "1 - 1 / (2 + 8 * a)"], include_str!("wall_delta.v"));
    let inverse = Inverse::new("wall_delta", "(-t) / log2(t)", bounds, coq, wall_delta, wall_delta);
    registry.with_function(inverse.expect("the formula is well formed"))
}

/// Solves t / log₂(1/t) = a apart from the wall's own solver, so that specs can check that one.
///
/// With s = ln(1/t) the equation is s + ln s = ln(ln 2 / a). The left side is concave, so Newton's
/// method rises to the root from any start below it.
fn wall_delta<S: Real>(a: &S) -> S {
    let target = a.int(2).ln().ln() - ln(a);
    let mut s = if target > a.int(1) { &target - ln(&target) } else { (&target - Int(1)).exp() };
    for _ in 0..64 {
        let next = &s * (Int(1) + &target - ln(&s)) / (Int(1) + &s);
        if next > s {
            s = next;
        } else {
            break;
        }
    }
    // This form loses no digits when s is large.
    a * s / a.int(2).ln()
}
