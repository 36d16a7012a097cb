//! Compiled terms. Their kinds have been checked, so a vector never stands where a number must.

use std::collections::BTreeMap;
use std::sync::Arc;

use rug::Rational;

use crate::spec::expression::{Binary, Expr, Inverse, Relation, Unary};

/// A number or a vector. A vector variable, a frame and a function are named by their slots.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Term {
    Plain(Expr),
    /// An index or a parameter, counted from the outermost.
    Local(usize),
    Unary(Unary, Box<Term>),
    Binary(Binary, Box<Term>, Box<Term>),
    Inverse(Arc<Inverse>, Box<Term>),
    If(Box<Test>, Box<Term>, Box<Term>),
    Fold(Fold, Box<Indices>, Box<Term>),
    /// A member of a sequence, by the sequence's number.
    Item(usize, Box<Term>),
    /// A function of the spec's own: its arguments, and its body.
    Call(Vec<Term>, Box<Term>),
    Vector(usize),
    Member {
        frame: usize,
        index: Box<Term>,
        count: Expr,
    },
    Entry {
        vector: Box<Term>,
        index: Box<Term>,
        dim: Expr,
    },
    Add(Box<Term>, Box<Term>),
    /// A number times a vector.
    Scale(Box<Term>, Box<Term>),
    Dot(Box<Term>, Box<Term>),
    Norm(Norm, Box<Term>),
    Value(usize, Box<Term>),
    Grad(usize, Box<Term>),
    Argmin(usize),
    Prox {
        function: usize,
        step: Box<Term>,
        at: Box<Term>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fold {
    Sum,
    VectorSum,
    Product,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Norm {
    One,
    Euclidean,
    Infinity,
}

/// The whole numbers from `first` to `last`, both included.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Indices {
    pub first: Term,
    pub last: Term,
}

/// A condition on terms, with every `not` pushed into the comparisons.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Test {
    Compare(Term, Relation, Term),
    All(Vec<Test>),
    Any(Vec<Test>),
    ForAll(Box<Indices>, Box<Test>),
    Exists(Box<Indices>, Box<Test>),
}

/// A sequence. A named vector is one too, with the one member 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sequence {
    pub name: String,
    /// The members that are given one by one. There is none before the first.
    pub given: BTreeMap<i64, Term>,
    /// `(c, term)` for `x[k + c]: term`, where k is the first local.
    pub rule: Option<(i64, Term)>,
    /// Whether it is a named vector, which is written with no index.
    pub is_single: bool,
}

impl Sequence {
    /// How a spec writes a member.
    pub(super) fn member(&self, index: i64) -> String {
        if self.is_single { self.name.clone() } else { format!("{}[{index}]", self.name) }
    }
}

impl Term {
    pub fn integer(value: i32) -> Self {
        Self::Plain(Expr::Number(Arc::new(Rational::from(value).into())))
    }

    /// Plain operands give a plain expression, here and in [`Self::binary`].
    pub fn unary(operation: Unary, x: Self) -> Self {
        match x {
            Self::Plain(x) => Self::Plain(Expr::Unary(operation, x.into())),
            x => Self::Unary(operation, x.into()),
        }
    }

    pub fn binary(operation: Binary, x: Self, y: Self) -> Self {
        match (x, y) {
            (Self::Plain(x), Self::Plain(y)) => Self::Plain(Expr::Binary(operation, x.into(), y.into())),
            (x, y) => Self::Binary(operation, x.into(), y.into()),
        }
    }

    /// Whether this rule for the member k + `shift` of a sequence plainly uses that member or a later one.
    pub fn looks_ahead(&self, sequence: usize, shift: i64) -> bool {
        let lead = |index: &Self| match index {
            Self::Local(0) => Some(Rational::new()),
            Self::Binary(sign @ (Binary::Add | Binary::Sub), k, by) => match (&**k, &**by) {
                (Self::Local(0), Self::Plain(Expr::Number(by))) => {
                    Some(by.exact.clone() * if *sign == Binary::Add { 1 } else { -1 })
                }
                _ => None,
            },
            _ => None,
        };
        // Inside a call the first local is not k.
        let (mut ahead, mut calls) = (false, false);
        self.visit(&mut |term| match term {
            Self::Item(id, index) if *id == sequence => {
                ahead |= lead(index).is_some_and(|lead| lead >= shift)
            }
            Self::Call(..) => calls = true,
            _ => {}
        });
        ahead && !calls
    }
}

impl Test {
    pub fn negated(self) -> Self {
        let each = |parts: Vec<Self>| parts.into_iter().map(Self::negated).collect();
        match self {
            Self::Compare(left, relation, right) => Self::Compare(right, relation.converse_negation(), left),
            Self::All(parts) => Self::Any(each(parts)),
            Self::Any(parts) => Self::All(each(parts)),
            Self::ForAll(indices, body) => Self::Exists(indices, body.negated().into()),
            Self::Exists(indices, body) => Self::ForAll(indices, body.negated().into()),
        }
    }
}

/// A tree whose terms can be listed.
pub(crate) trait Tree {
    /// Visits every term, but does not follow a sequence into its definition.
    fn visit(&self, visit: &mut impl FnMut(&Term));
}

impl Tree for Test {
    fn visit(&self, visit: &mut impl FnMut(&Term)) {
        match self {
            Self::Compare(left, _, right) => [left, right].iter().for_each(|side| side.visit(visit)),
            Self::All(parts) | Self::Any(parts) => parts.iter().for_each(|part| part.visit(visit)),
            Self::ForAll(indices, body) | Self::Exists(indices, body) => {
                [&indices.first, &indices.last].iter().for_each(|end| end.visit(visit));
                body.visit(visit);
            }
        }
    }
}

impl Tree for Term {
    fn visit(&self, visit: &mut impl FnMut(&Term)) {
        visit(self);
        let parts: Vec<&Term> = match self {
            Self::Plain(_) | Self::Local(_) | Self::Vector(_) | Self::Argmin(_) => Vec::new(),
            Self::Unary(_, x)
            | Self::Inverse(_, x)
            | Self::Item(_, x)
            | Self::Member { index: x, .. }
            | Self::Norm(_, x)
            | Self::Value(_, x)
            | Self::Grad(_, x) => vec![x],
            Self::Binary(_, x, y)
            | Self::Entry { vector: x, index: y, .. }
            | Self::Add(x, y)
            | Self::Scale(x, y)
            | Self::Dot(x, y)
            | Self::Prox { step: x, at: y, .. } => vec![x, y],
            Self::If(test, x, y) => {
                test.visit(visit);
                vec![x, y]
            }
            Self::Fold(_, indices, body) => vec![&indices.first, &indices.last, body],
            Self::Call(arguments, body) => arguments.iter().chain([&**body]).collect(),
        };
        parts.into_iter().for_each(|part| part.visit(visit));
    }
}

impl Tree for Sequence {
    fn visit(&self, visit: &mut impl FnMut(&Term)) {
        self.given.values().chain(self.rule.iter().map(|(_, rule)| rule)).for_each(|term| term.visit(visit));
    }
}
