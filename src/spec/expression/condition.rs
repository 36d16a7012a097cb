//! Conditions, with every `not` pushed into the comparisons, and what enclosures say about them.

use std::sync::Arc;

use super::{Binary, Expr};
use crate::scalar::enclosure::{Bound, Defined, Enclosure};
use crate::spec::lemma::{Program, Test};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Condition {
    Compare(Comparison),
    All(Vec<Condition>),
    Any(Vec<Condition>),
    /// `all(…)` or `any(…)`, which is written out at each case.
    Quantified(Arc<Program<Test>>),
}

/// `>=` and `>` are stored with their sides swapped, so the left side is the one meant to be smaller.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Comparison {
    pub left: Expr,
    pub relation: Relation,
    pub right: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Relation {
    AtMost,
    Below,
    Equal,
    Unequal,
}

/// What is known about a condition.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Truth {
    True,
    False,
    /// It depends on a value that does not exist.
    Undefined,
    /// The enclosures are too wide to say.
    Open,
}

impl From<bool> for Truth {
    fn from(holds: bool) -> Self {
        if holds { Self::True } else { Self::False }
    }
}

impl Truth {
    /// One false part settles a conjunction, whatever the others are.
    pub fn all(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::combine(parts, Self::True, Self::False)
    }

    /// One true part settles a disjunction, whatever the others are.
    pub fn any(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::combine(parts, Self::False, Self::True)
    }

    fn combine(parts: impl IntoIterator<Item = Self>, neutral: Self, decisive: Self) -> Self {
        let mut whole = neutral;
        for part in parts {
            if part == decisive {
                return decisive;
            }
            // An open part may still turn out decisive, so it outranks an undefined one.
            if part != neutral && whole != Self::Open {
                whole = part;
            }
        }
        whole
    }
}

impl Relation {
    /// The relation that holds, with the sides swapped, exactly when this one does not.
    pub fn converse_negation(self) -> Self {
        match self {
            Self::AtMost => Self::Below,
            Self::Below => Self::AtMost,
            Self::Equal => Self::Unequal,
            Self::Unequal => Self::Equal,
        }
    }

    /// Whether the relation holds between equal sides.
    pub fn allows_tie(self) -> bool {
        matches!(self, Self::AtMost | Self::Equal)
    }

    /// `True` or `False` only if that is so for every pair of values in the enclosures.
    pub fn between<B: Bound>(self, left: &Enclosure<B>, right: &Enclosure<B>) -> Truth {
        match left.defined.min(right.defined) {
            Defined::Nowhere => return Truth::Undefined,
            Defined::Perhaps => return Truth::Open,
            Defined::Everywhere => {}
        }
        let apart = left.hi < right.lo || right.hi < left.lo;
        let same = left.hi <= right.lo && right.hi <= left.lo;
        let (always, never) = match self {
            Self::AtMost => (left.hi <= right.lo, right.hi < left.lo),
            Self::Below => (left.hi < right.lo, right.hi <= left.lo),
            Self::Equal => (same, apart),
            Self::Unequal => (apart, same),
        };
        if always || never { always.into() } else { Truth::Open }
    }
}

impl Comparison {
    /// Some comparison that reads these slots and no other.
    pub fn reading(slots: impl Iterator<Item = usize>) -> Self {
        let left = slots.map(Expr::Slot).fold(Expr::Pi, |x, y| Expr::Binary(Binary::Add, x.into(), y.into()));
        Self { left, relation: Relation::AtMost, right: Expr::Pi }
    }

    /// Whether either side reads a slot that passes `test`.
    pub fn reads(&self, test: impl Fn(usize) -> bool) -> bool {
        self.left.reads(&test) || self.right.reads(&test)
    }
}

impl Condition {
    pub fn decide(&self, compare: &mut impl FnMut(&Comparison) -> Truth) -> Truth {
        match self {
            Self::Compare(comparison) => compare(comparison),
            Self::All(parts) => Truth::all(parts.iter().map(|part| part.decide(compare))),
            Self::Any(parts) => Truth::any(parts.iter().map(|part| part.decide(compare))),
            Self::Quantified(_) => Truth::Open,
        }
    }

    pub fn visit_slots(&self, visit: &mut impl FnMut(usize)) {
        match self {
            Self::Compare(comparison) => {
                comparison.left.visit_slots(visit);
                comparison.right.visit_slots(visit);
            }
            Self::All(parts) | Self::Any(parts) => parts.iter().for_each(|part| part.visit_slots(visit)),
            Self::Quantified(program) => program.uses.slots.iter().for_each(|slot| visit(*slot)),
        }
    }

    pub fn negated(self) -> Self {
        let each = |parts: Vec<Self>| parts.into_iter().map(Self::negated).collect();
        match self {
            Self::All(parts) => Self::Any(each(parts)),
            Self::Any(parts) => Self::All(each(parts)),
            Self::Compare(Comparison { left, relation, right }) => {
                Self::Compare(Comparison { left: right, relation: relation.converse_negation(), right: left })
            }
            Self::Quantified(program) => Self::Quantified(program.negated()),
        }
    }
}
