//! The steps of a certificate.

use std::rc::Rc;

use super::{Expansion, Term};

/// An end of a variable's range.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum End {
    Lower,
    Upper,
}

impl End {
    pub const BOTH: [Self; 2] = [Self::Lower, Self::Upper];

    pub fn opposite(self) -> Self {
        if self == Self::Lower { Self::Upper } else { Self::Lower }
    }
}

/// How a goal is proved. The steps inside a step prove the goals that it leaves, in order.
#[derive(Clone, Debug)]
pub(crate) enum Step {
    /// The enclosure over the box has the sign.
    Bound,
    /// Numbers and ends of ranges compare exactly, or a term is whole by its form.
    Edge,
    /// The goal is among the facts.
    Known,
    /// The term is a product of powers of positive terms.
    Positive,
    /// The strict sign holds.
    Weaken(Rc<Step>),
    /// The fact at this position is false.
    Absurd(usize, Rc<Step>),
    /// This term has a sign, strict or not, which then becomes a fact.
    Have(bool, Term, [Rc<Step>; 2]),
    /// The fact at this position is one of two.
    Cases(usize, [Rc<Step>; 2]),
    /// The term is at least 0, or is below it.
    Compare(Term, [Rc<Step>; 2]),
    /// The variable is at most this number, or is above it.
    Split(usize, Term, [Rc<Step>; 2]),
    /// The variable is within this number, strictly or not, which then becomes an end of its range.
    Narrow(End, bool, usize, Term, [Rc<Step>; 2]),
    Both([Rc<Step>; 2]),
    /// The first of two alternatives, or else the second, holds where the other does not.
    Either(bool, Rc<Step>),
    /// The term has the same normal form as this one.
    Rewrite(Term, Rc<Step>),
    /// Of two summands, the first is at least 0 and the second has the sign.
    Sum([Rc<Step>; 2]),
    /// Both factors have the sign.
    Product([Rc<Step>; 2]),
    /// a ≤ b because eᵃ ≤ eᵇ.
    Exponentiate(Rc<Step>),
    /// eᵃ ≤ eᵇ because a ≤ b.
    Logarithms(Rc<Step>),
    /// The first term equals the second, which then takes its place.
    Replace(Term, Term, [Rc<Step>; 2]),
    /// This kink is on its first branch, or else its second, which then takes its place.
    Resolve(Term, bool, [Rc<Step>; 2]),
    /// The term lies between the variable and this end of its range, the goal falls towards that
    /// end, and the goal holds with the term in the variable's place.
    Monotone(usize, End, Term, [Rc<Step>; 3]),
    /// The term's Taylor form has the sign over the box.
    Taylor(Expansion),
    /// This end keeps the variable away from 0, and it now stands for the reciprocal of its size.
    Reciprocal(usize, End, Rc<Step>),
}

impl Step {
    /// The steps inside a step.
    pub fn parts<const N: usize>(steps: [Self; N]) -> [Rc<Self>; N] {
        steps.map(Rc::new)
    }

    pub fn both(first: Self, second: Self) -> Self {
        Self::Both(Self::parts([first, second]))
    }
}
