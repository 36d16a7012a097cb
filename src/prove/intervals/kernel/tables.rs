//! Exact values of the trigonometric, error and counting functions.

use rug::Integer;

use super::{Form, Function, Term};

/// How often an angle is reflected. Each time takes away half a turn.
const MOST_REFLECTIONS: u32 = 99;
/// A count of more things than this is left to its enclosure.
const MOST_COUNTED: u32 = 1500;

/// cos(kπ/12), by the symmetries that bring k between 0 and 6.
fn cosine(k: i64, reflections: u32) -> Option<Term> {
    let half_root = |n: i32| Term::number(n).apply(Function::Sqrt).over(&Term::number(2));
    match k.abs() {
        0 => Some(Term::number(1)),
        2 => Some(half_root(3)),
        3 => Some(half_root(2)),
        4 => Some(Term::number((1, 2))),
        6 => Some(Term::number(0)),
        1 | 5 => None,
        k => Some(cosine(12 - k, reflections.checked_sub(1)?)?.negated()),
    }
}

fn count(n: i32) -> Option<u32> {
    u32::try_from(n).ok().filter(|n| *n <= MOST_COUNTED)
}

/// The function at `a`, given a way to see that a term is a whole number.
pub(super) fn tabulated(function: Function, a: &Term, whole: impl Fn(&Term) -> Option<i32>) -> Option<Term> {
    let pi = Term::new(Form::Pi);
    let twelfths = || whole(&Term::number(12).times(a).over(&pi)).map(i64::from);
    match function {
        Function::Cos => cosine(twelfths()?, MOST_REFLECTIONS),
        Function::Sin => cosine(6 - twelfths()?, MOST_REFLECTIONS),
        Function::Atan => whole(a).filter(|k| (-1..=1).contains(k)).map(|k| Term::number((k, 4)).times(&pi)),
        Function::Erf => (whole(a)? == 0).then(|| Term::number(0)),
        Function::Erfc => (whole(a)? == 0).then(|| Term::number(1)),
        Function::Factorial => Some(Term::number(Integer::from(Integer::factorial(count(whole(a)?)?)))),
        _ => None,
    }
}

pub(super) fn binomial(n: i32, k: i32) -> Option<Term> {
    let n = Integer::from(count(n)?);
    Some(Term::number(u32::try_from(k).map_or(Integer::new(), |k| n.binomial(k))))
}
