//! Statements about terms, and the goals that they become.

use super::{Function, Operator, Term};
use crate::spec::expression::Relation;

/// A statement as a theorem shows it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Formula {
    Compare(Term, Relation, Term),
    Integer(Term),
    All(Box<Formula>, Box<Formula>),
    Any(Box<Formula>, Box<Formula>),
}

/// `term > 0`, or `term >= 0`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Sign {
    pub strict: bool,
    pub term: Term,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Goal {
    Sign(Sign),
    Integer(Term),
    And(Box<Goal>, Box<Goal>),
    Or(Box<Goal>, Box<Goal>),
}

impl Formula {
    /// `None` when there are no parts.
    pub fn all(parts: Vec<Self>) -> Option<Self> {
        parts.into_iter().rev().reduce(|rest, first| Self::All(first.into(), rest.into()))
    }

    /// `None` when there are no parts.
    pub fn any(parts: Vec<Self>) -> Option<Self> {
        parts.into_iter().rev().reduce(|rest, first| Self::Any(first.into(), rest.into()))
    }

    pub fn goal(&self) -> Goal {
        let gap = |strict, a, b| Box::new(Goal::Sign(Sign::gap(strict, a, b)));
        match self {
            Self::Compare(a, Relation::AtMost, b) => *gap(false, a, b),
            Self::Compare(a, Relation::Below, b) => *gap(true, a, b),
            Self::Compare(a, Relation::Equal, b) => Goal::And(gap(false, a, b), gap(false, b, a)),
            Self::Compare(a, Relation::Unequal, b) => Goal::Or(gap(true, a, b), gap(true, b, a)),
            Self::Integer(a) => Goal::Integer(a.clone()),
            Self::All(f, g) => Goal::And(f.goal().into(), g.goal().into()),
            Self::Any(f, g) => Goal::Or(f.goal().into(), g.goal().into()),
        }
    }
}

impl Sign {
    pub fn weak(term: Term) -> Self {
        Self { strict: false, term }
    }

    pub fn positive(term: Term) -> Self {
        Self { strict: true, term }
    }

    /// `small < large`, or `small <= large`.
    pub fn gap(strict: bool, small: &Term, large: &Term) -> Self {
        Self { strict, term: large.minus(small) }
    }

    /// The same sign, of another term.
    pub fn of(&self, term: Term) -> Self {
        Self { strict: self.strict, term }
    }

    pub fn denial(&self) -> Self {
        Self { strict: !self.strict, term: self.term.negated() }
    }

    /// For a minimum, maximum or absolute value: what makes it its first or second branch, and that branch.
    pub fn branch(kink: &Term, first: bool) -> Option<(Self, Term)> {
        let (guard, a, b) = if let Some((a, b)) = kink.operands(Operator::Min) {
            (b.minus(a), a, b.clone())
        } else if let Some((a, b)) = kink.operands(Operator::Max) {
            (a.minus(b), a, b.clone())
        } else {
            kink.argument(Function::Abs).map(|a| (a.clone(), a, a.negated()))?
        };
        Some(if first { (Self::weak(guard), a.clone()) } else { (Self::weak(guard.negated()), b) })
    }
}

impl From<Sign> for Goal {
    fn from(sign: Sign) -> Self {
        Self::Sign(sign)
    }
}

impl Goal {
    pub fn as_sign(&self) -> Option<&Sign> {
        if let Self::Sign(sign) = self { Some(sign) } else { None }
    }

    /// Something that is true wherever this is not.
    pub fn denial(&self) -> Self {
        match self {
            Self::Sign(sign) => sign.denial().into(),
            Self::Integer(_) => Sign::weak(Term::number(0)).into(),
            Self::And(g, h) => Self::Or(g.denial().into(), h.denial().into()),
            Self::Or(g, h) => Self::And(g.denial().into(), h.denial().into()),
        }
    }

    pub fn swap(&self, old: &Term, new: &Term) -> Self {
        let part = |goal: &Self| Box::new(goal.swap(old, new));
        match self {
            Self::Sign(sign) => sign.of(sign.term.swap(old, new)).into(),
            Self::Integer(term) => Self::Integer(term.swap(old, new)),
            Self::And(g, h) => Self::And(part(g), part(h)),
            Self::Or(g, h) => Self::Or(part(g), part(h)),
        }
    }

    pub fn variables(&self) -> u64 {
        match self {
            Self::Sign(Sign { term, .. }) | Self::Integer(term) => term.variables(),
            Self::And(g, h) | Self::Or(g, h) => g.variables() | h.variables(),
        }
    }
}
