//! Expressions with their definitions written out, and their parts shared.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::rc::Rc;

use rug::Rational;

use crate::scalar::enclosure::Enclosure;

#[derive(Clone, Debug)]
pub(crate) struct Term(Rc<Node>);

#[derive(Debug)]
struct Node {
    form: Form,
    size: u64,
    depth: u32,
    variables: u64,
    /// The value of a term that has no variables, once it has been worked out.
    value: OnceCell<Enclosure<f64>>,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Form {
    Number(Rational),
    Variable(usize),
    Pi,
    Unary(Function, Term),
    Binary(Operator, Term, Term),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Function {
    Neg,
    Sqrt,
    Ln,
    Exp,
    Abs,
    Sin,
    Cos,
    Atan,
    Erf,
    Erfc,
    /// Of the floor, or of 0 if that is negative.
    Factorial,
    /// The power with this exponent.
    Whole(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Power,
    Min,
    Max,
    /// Of the floors, with 0 for a first one that is negative.
    Binomial,
}

impl Term {
    /// A set of variables is the bits of a `u64`.
    pub const MOST_VARIABLES: usize = 64;
    /// The greatest exponent of a [`Function::Whole`].
    pub const MOST_WHOLE: u32 = 1000;

    pub fn new(form: Form) -> Self {
        let (below, depth, variables) = match &form {
            Form::Number(_) | Form::Pi => (0, 0, 0),
            Form::Variable(x) => (0, 0, 1 << x),
            Form::Unary(_, a) => (a.size(), a.depth(), a.variables()),
            Form::Binary(_, a, b) => {
                (a.size().saturating_add(b.size()), a.depth().max(b.depth()), a.variables() | b.variables())
            }
        };
        let size = below.saturating_add(1);
        Self(Rc::new(Node { form, size, depth: depth + 1, variables, value: OnceCell::new() }))
    }

    pub fn number(value: impl Into<Rational>) -> Self {
        Self::new(Form::Number(value.into()))
    }

    pub fn variable(x: usize) -> Self {
        Self::new(Form::Variable(x))
    }

    pub fn apply(&self, function: Function) -> Self {
        Self::new(Form::Unary(function, self.clone()))
    }

    pub fn join(&self, operator: Operator, other: &Self) -> Self {
        Self::new(Form::Binary(operator, self.clone(), other.clone()))
    }

    pub fn negated(&self) -> Self {
        self.apply(Function::Neg)
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.join(Operator::Sub, other)
    }

    /// The sum, with a zero left out.
    pub fn plus(&self, other: &Self) -> Self {
        match (self.is(0), other.is(0)) {
            (true, _) => other.clone(),
            (_, true) => self.clone(),
            _ => self.join(Operator::Add, other),
        }
    }

    /// The product, with zeros and ones worked out.
    pub fn times(&self, other: &Self) -> Self {
        if self.is(0) || other.is(1) {
            self.clone()
        } else if other.is(0) || self.is(1) {
            other.clone()
        } else {
            self.join(Operator::Mul, other)
        }
    }

    /// The quotient, unless the numerator is zero.
    pub fn over(&self, other: &Self) -> Self {
        if self.is(0) { self.clone() } else { self.join(Operator::Div, other) }
    }

    pub fn form(&self) -> &Form {
        &self.0.form
    }

    /// How many nodes it has, counting a shared part each time that it is used.
    pub fn size(&self) -> u64 {
        self.0.size
    }

    pub fn depth(&self) -> u32 {
        self.0.depth
    }

    pub fn variables(&self) -> u64 {
        self.0.variables
    }

    pub fn mentions(&self, x: usize) -> bool {
        self.variables() >> x & 1 == 1
    }

    pub fn as_number(&self) -> Option<&Rational> {
        if let Form::Number(value) = self.form() { Some(value) } else { None }
    }

    pub fn as_variable(&self) -> Option<usize> {
        if let Form::Variable(x) = self.form() { Some(*x) } else { None }
    }

    /// The operands, if this is `operator` applied to two.
    pub fn operands(&self, operator: Operator) -> Option<(&Self, &Self)> {
        match self.form() {
            Form::Binary(own, a, b) if *own == operator => Some((a, b)),
            _ => None,
        }
    }

    /// The argument, if this is `function` applied to one.
    pub fn argument(&self, function: Function) -> Option<&Self> {
        match self.form() {
            Form::Unary(own, a) if *own == function => Some(a),
            _ => None,
        }
    }

    pub fn is(&self, value: i32) -> bool {
        self.as_number().is_some_and(|own| *own == value)
    }

    /// Whether both are one node, and not merely alike.
    pub fn is_shared_with(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    pub(super) fn cached_value(&self) -> &OnceCell<Enclosure<f64>> {
        &self.0.value
    }

    /// Puts `new` wherever `old` stands.
    pub fn swap(&self, old: &Self, new: &Self) -> Self {
        match self.form() {
            _ if self == old => new.clone(),
            _ if old.variables() & !self.variables() != 0 => self.clone(),
            Form::Unary(function, a) => a.swap(old, new).apply(*function),
            Form::Binary(operator, a, b) => a.swap(old, new).join(*operator, &b.swap(old, new)),
            _ => self.clone(),
        }
    }

    /// The first answer that `look` gives, asking about the parts of a term before the whole.
    pub fn find<T>(&self, look: &mut impl FnMut(&Self) -> Option<T>) -> Option<T> {
        let inner = match self.form() {
            Form::Unary(_, a) => a.find(look),
            Form::Binary(_, a, b) => a.find(look).or_else(|| b.find(look)),
            _ => None,
        };
        inner.or_else(|| look(self))
    }
}

impl Ord for Term {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.is_shared_with(other) {
            return Ordering::Equal;
        }
        let summary = |term: &Self| (term.size(), term.variables());
        summary(self).cmp(&summary(other)).then_with(|| self.form().cmp(other.form()))
    }
}

impl PartialOrd for Term {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Term {}
