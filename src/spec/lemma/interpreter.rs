//! The meaning of terms, in any model of numbers, vectors and convex functions.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use rug::Rational;

use super::{Fold, Indices, Norm, Sequence, Term, Test};
use crate::spec::expression::{Binary, Condition, Expr, Inverse, Literal, Relation, Unary};

/// The most terms of a sum, and the most members of sequences, in one expression.
pub(super) const MOST_TERMS: usize = 100_000;
/// The most operations in one expression.
pub(super) const MOST_WORK: u64 = 2_000_000;
/// A member that is needed from deeper than this is put off, so that a long sequence needs no long stack.
const DEEPEST: usize = 40;

/// Why a term has no value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stop {
    /// It does not exist: an index is out of range, say.
    Undefined,
    /// The model cannot tell. A higher precision, or fixing a variable, may help.
    Open,
    /// The model has no meaning for this.
    Outside(&'static str),
    /// It is past a limit on size.
    TooLong,
    /// This member of this sequence is needed first. Only the interpreter sees it.
    Needs(usize, i64),
}

pub(crate) type Step<T> = Result<T, Stop>;

/// A condition whose quantifiers are written out and whose sides are evaluated.
#[derive(Clone, Debug)]
pub(crate) enum Proposition<N> {
    /// The left side is the one meant to be smaller.
    Compare(N, Relation, N),
    All(Vec<Proposition<N>>),
    Any(Vec<Proposition<N>>),
    /// A part that has no value. The other parts may still settle the whole.
    Stopped(Stop),
}

const NO_VECTORS: Stop = Stop::Outside("it is about vectors or functions");

/// A meaning for each operation. One may be asked twice, and must then give the same answer. A model of
/// numbers alone leaves out those from `zero` on.
#[allow(unused_variables)]
pub(crate) trait Model {
    type Number: Clone;
    type Vector: Clone;

    fn number(&mut self, literal: &Literal) -> Self::Number;
    fn integer(&mut self, value: i64) -> Self::Number {
        self.number(&Rational::from(value).into())
    }
    fn pi(&mut self) -> Self::Number;
    fn unary(&mut self, operation: Unary, x: &Self::Number) -> Step<Self::Number>;
    fn binary(&mut self, operation: Binary, x: &Self::Number, y: &Self::Number) -> Step<Self::Number>;
    fn inverse(&mut self, function: &Arc<Inverse>, x: &Self::Number) -> Step<Self::Number>;
    /// The whole number that an index is.
    fn whole(&mut self, x: &Self::Number) -> Step<i64>;
    /// Whether a condition holds: that of an `if`, or that an index or a step size is in range.
    fn holds(&mut self, formula: &Proposition<Self::Number>) -> Step<bool>;
    /// A member of a sequence, or a named vector, for a model that keeps names.
    fn named_number(&mut self, x: Self::Number, name: &dyn Fn() -> String) -> Self::Number {
        x
    }
    fn named_vector(&mut self, x: Self::Vector, name: &dyn Fn() -> String) -> Self::Vector {
        x
    }

    fn zero(&mut self) -> Step<Self::Vector> {
        Err(NO_VECTORS)
    }
    /// The vector variable in this slot.
    fn vector(&mut self, slot: usize) -> Step<Self::Vector> {
        Err(NO_VECTORS)
    }
    /// A member of the orthonormal frame in this slot. The index counts from 1, and is in range.
    fn member(&mut self, frame: usize, index: u64) -> Step<Self::Vector> {
        Err(NO_VECTORS)
    }
    /// The index counts from 1, and is in range.
    fn entry(&mut self, x: &Self::Vector, index: u64) -> Step<Self::Number> {
        Err(NO_VECTORS)
    }
    fn add(&mut self, x: &Self::Vector, y: &Self::Vector) -> Step<Self::Vector> {
        Err(NO_VECTORS)
    }
    fn scale(&mut self, factor: &Self::Number, x: &Self::Vector) -> Step<Self::Vector> {
        Err(NO_VECTORS)
    }
    fn dot(&mut self, x: &Self::Vector, y: &Self::Vector) -> Step<Self::Number> {
        Err(NO_VECTORS)
    }
    fn norm(&mut self, norm: Norm, x: &Self::Vector) -> Step<Self::Number> {
        Err(NO_VECTORS)
    }

    /// The value of the function in this slot.
    fn value(&mut self, function: usize, x: &Self::Vector) -> Step<Self::Number> {
        Err(NO_VECTORS)
    }
    /// Any subgradient, also at a minimiser or a proximal point.
    fn grad(&mut self, function: usize, x: &Self::Vector) -> Step<Self::Vector> {
        Err(NO_VECTORS)
    }
    fn argmin(&mut self, function: usize) -> Step<Self::Vector> {
        Err(NO_VECTORS)
    }
    /// The step size is positive.
    fn prox(&mut self, function: usize, step: &Self::Number, x: &Self::Vector) -> Step<Self::Vector> {
        Err(NO_VECTORS)
    }
}

#[derive(Clone)]
enum Item<N, V> {
    Number(N),
    Vector(V),
}

type Of<M> = Item<<M as Model>::Number, <M as Model>::Vector>;

/// Evaluates the expressions of one claim at one point. It remembers the members of sequences.
pub(crate) struct Interpreter<M: Model> {
    pub model: M,
    /// The value of each slot so far. That of a vector, a frame or a function is never read.
    pub slots: Vec<M::Number>,
    /// Operations so far, and how many there may be by the end of this expression.
    pub(super) work: u64,
    allowed: u64,
    sequences: Arc<[Arc<Sequence>]>,
    members: HashMap<(usize, i64), Step<Of<M>>>,
    locals: Vec<Of<M>>,
    /// How many terms, and how many members of sequences, are being evaluated inside one another.
    depth: usize,
    open_members: usize,
}

impl<M: Model> Interpreter<M> {
    pub fn new(model: M, slots: Vec<M::Number>) -> Self {
        let (members, locals) = (HashMap::new(), Vec::new());
        Self {
            model,
            slots,
            work: 0,
            allowed: 0,
            sequences: Arc::new([]),
            members,
            locals,
            depth: 0,
            open_members: 0,
        }
    }

    pub fn expression(&mut self, expr: &Expr) -> Step<M::Number> {
        match expr {
            Expr::Number(literal) => Ok(self.model.number(literal)),
            Expr::Pi => Ok(self.model.pi()),
            Expr::Slot(slot) => self.slots.get(*slot).cloned().ok_or(Stop::Undefined),
            Expr::Unary(operation, x) => self.expression(x).and_then(|x| self.model.unary(*operation, &x)),
            Expr::Inverse(function, x) => self.expression(x).and_then(|x| self.model.inverse(function, &x)),
            Expr::Binary(operation, x, y) => {
                let (x, y) = (self.expression(x)?, self.expression(y)?);
                self.model.binary(*operation, &x, &y)
            }
            Expr::Term(program) => self.run(&program.sequences, |it| it.number(&program.root)),
        }
    }

    pub fn condition(&mut self, condition: &Condition) -> Proposition<M::Number> {
        let formula = match condition {
            Condition::All(parts) => {
                Ok(Proposition::All(parts.iter().map(|it| self.condition(it)).collect()))
            }
            Condition::Any(parts) => {
                Ok(Proposition::Any(parts.iter().map(|it| self.condition(it)).collect()))
            }
            Condition::Compare(it) => self
                .expression(&it.left)
                .and_then(|left| Ok(Proposition::Compare(left, it.relation, self.expression(&it.right)?))),
            Condition::Quantified(program) => self.run(&program.sequences, |it| it.test(&program.root)),
        };
        formula.unwrap_or_else(Proposition::Stopped)
    }

    /// Tries `goal` until it needs no member that has been put off.
    pub(super) fn run<T>(
        &mut self,
        sequences: &Arc<[Arc<Sequence>]>,
        goal: impl Fn(&mut Self) -> Step<T>,
    ) -> Step<T> {
        (self.sequences, self.allowed) = (sequences.clone(), self.work + MOST_WORK);
        let (mut wanted, mut waiting) = (Vec::new(), HashSet::new());
        loop {
            let stop = match wanted.last() {
                None => match goal(self) {
                    Err(stop @ Stop::Needs(..)) => Some(stop),
                    done => return done,
                },
                Some(&(sequence, index)) => self.item(sequence, index).err(),
            };
            match stop {
                Some(Stop::TooLong) => return Err(Stop::TooLong),
                Some(Stop::Needs(sequence, index)) if waiting.insert((sequence, index)) => {
                    wanted.push((sequence, index));
                }
                // It needs itself.
                Some(Stop::Needs(sequence, index)) => {
                    _ = self.members.insert((sequence, index), Err(Stop::Undefined));
                }
                _ => _ = wanted.pop(),
            }
        }
    }

    pub(super) fn number(&mut self, term: &Term) -> Step<M::Number> {
        let Item::Number(number) = self.term(term)? else { return Err(Stop::Undefined) };
        Ok(number)
    }

    pub(super) fn vector(&mut self, term: &Term) -> Step<M::Vector> {
        let Item::Vector(vector) = self.term(term)? else { return Err(Stop::Undefined) };
        Ok(vector)
    }

    fn term(&mut self, term: &Term) -> Step<Of<M>> {
        self.work += 1;
        if self.work > self.allowed {
            return Err(Stop::TooLong);
        }
        self.depth += 1;
        let item = match term {
            Term::Local(at) => Ok(self.locals[*at].clone()),
            Term::If(test, x, y) => self.branch(test, x, y),
            Term::Fold(fold, indices, body) => self.fold(*fold, indices, body),
            Term::Item(sequence, index) => self.index(index).and_then(|index| self.item(*sequence, index)),
            Term::Call(arguments, body) => (arguments.iter().map(|it| self.term(it)).collect::<Step<_>>())
                .and_then(|arguments| self.apply(arguments, body)),
            Term::Vector(_)
            | Term::Member { .. }
            | Term::Add(..)
            | Term::Scale(..)
            | Term::Grad(..)
            | Term::Argmin(_)
            | Term::Prox { .. } => self.vector_operation(term).map(Item::Vector),
            _ => self.number_operation(term).map(Item::Number),
        };
        self.depth -= 1;
        item
    }

    fn number_operation(&mut self, term: &Term) -> Step<M::Number> {
        match term {
            Term::Plain(expr) => self.expression(expr),
            Term::Unary(operation, x) => self.number(x).and_then(|x| self.model.unary(*operation, &x)),
            Term::Inverse(function, x) => self.number(x).and_then(|x| self.model.inverse(function, &x)),
            Term::Norm(norm, x) => self.vector(x).and_then(|x| self.model.norm(*norm, &x)),
            Term::Value(function, x) => self.vector(x).and_then(|x| self.model.value(*function, &x)),
            Term::Binary(operation, x, y) => {
                let (x, y) = (self.number(x)?, self.number(y)?);
                self.model.binary(*operation, &x, &y)
            }
            Term::Dot(x, y) => {
                let (x, y) = (self.vector(x)?, self.vector(y)?);
                self.model.dot(&x, &y)
            }
            Term::Entry { vector, index, dim } => {
                let (vector, index) = (self.vector(vector)?, self.position(index, dim)?);
                self.model.entry(&vector, index)
            }
            _ => Err(Stop::Undefined),
        }
    }

    fn vector_operation(&mut self, term: &Term) -> Step<M::Vector> {
        match term {
            Term::Vector(slot) => self.model.vector(*slot),
            Term::Argmin(function) => self.model.argmin(*function),
            Term::Grad(function, x) => self.vector(x).and_then(|x| self.model.grad(*function, &x)),
            Term::Member { frame, index, count } => {
                self.position(index, count).and_then(|index| self.model.member(*frame, index))
            }
            Term::Add(x, y) => {
                let (x, y) = (self.vector(x)?, self.vector(y)?);
                self.model.add(&x, &y)
            }
            Term::Scale(factor, x) => {
                let (factor, x) = (self.number(factor)?, self.vector(x)?);
                self.model.scale(&factor, &x)
            }
            Term::Prox { function, step, at } => {
                let (zero, step, at) = (self.model.integer(0), self.number(step)?, self.vector(at)?);
                self.require(Proposition::Compare(zero, Relation::Below, step.clone()))?;
                self.model.prox(*function, &step, &at)
            }
            _ => Err(Stop::Undefined),
        }
    }

    fn require(&mut self, formula: Proposition<M::Number>) -> Step<()> {
        if self.model.holds(&formula)? { Ok(()) } else { Err(Stop::Undefined) }
    }

    fn index(&mut self, term: &Term) -> Step<i64> {
        self.number(term).and_then(|index| self.model.whole(&index))
    }

    /// An index from 1 to `last`.
    fn position(&mut self, index: &Term, last: &Expr) -> Step<u64> {
        let index = self.index(index)?;
        let formula =
            Proposition::Compare(self.model.integer(index), Relation::AtMost, self.expression(last)?);
        self.require(formula)?;
        u64::try_from(index).ok().filter(|index| *index > 0).ok_or(Stop::Undefined)
    }

    fn branch(&mut self, test: &Test, x: &Term, y: &Term) -> Step<Of<M>> {
        let formula = self.test(test)?;
        let taken = if self.model.holds(&formula)? { x } else { y };
        self.term(taken)
    }

    fn apply(&mut self, arguments: Vec<Of<M>>, body: &Term) -> Step<Of<M>> {
        let outer = std::mem::replace(&mut self.locals, arguments);
        let item = self.term(body);
        self.locals = outer;
        item
    }

    fn item(&mut self, sequence: usize, index: i64) -> Step<Of<M>> {
        if let Some(known) = self.members.get(&(sequence, index)) {
            return known.clone();
        }
        if self.depth > DEEPEST && self.open_members > 1 {
            return Err(Stop::Needs(sequence, index));
        }
        let definition = self.sequences[sequence].clone();
        let first = definition.given.keys().next().copied();
        self.open_members += 1;
        let item = match (definition.given.get(&index), &definition.rule) {
            (Some(term), _) => self.apply(Vec::new(), term),
            _ if first.is_some_and(|first| index < first) => Err(Stop::Undefined),
            (_, None) => Err(Stop::Undefined),
            _ if first.is_some_and(|first| index.abs_diff(first) > MOST_TERMS as u64) => Err(Stop::TooLong),
            (_, Some((shift, rule))) => {
                let k = Item::Number(self.model.integer(index.saturating_sub(*shift)));
                self.apply(vec![k], rule)
            }
        };
        self.open_members -= 1;
        let name = || definition.member(index);
        let item = item.map(|item| match item {
            Item::Number(x) => Item::Number(self.model.named_number(x, &name)),
            Item::Vector(x) => Item::Vector(self.model.named_vector(x, &name)),
        });
        if !matches!(item, Err(Stop::Needs(..) | Stop::TooLong)) {
            self.members.insert((sequence, index), item.clone());
        }
        item
    }

    /// Runs `body` with each index as the innermost local.
    fn each(&mut self, indices: &Indices, mut body: impl FnMut(&mut Self) -> Step<()>) -> Step<()> {
        let (first, last) = (self.index(&indices.first)?, self.index(&indices.last)?);
        if last.saturating_sub(first) > MOST_TERMS as i64 {
            return Err(Stop::TooLong);
        }
        (first..=last).try_for_each(|index| {
            let local = Item::Number(self.model.integer(index));
            self.locals.push(local);
            let done = body(self);
            self.locals.pop();
            done
        })
    }

    fn fold(&mut self, fold: Fold, indices: &Indices, body: &Term) -> Step<Of<M>> {
        let mut total = None;
        self.each(indices, |it| {
            total = Some(match (total.take(), it.term(body)?) {
                (Some(Item::Vector(x)), Item::Vector(y)) => Item::Vector(it.model.add(&x, &y)?),
                (Some(Item::Number(x)), Item::Number(y)) => {
                    let operation = match fold {
                        Fold::Sum | Fold::VectorSum => Binary::Add,
                        Fold::Product => Binary::Mul,
                        Fold::Min => Binary::Min,
                        Fold::Max => Binary::Max,
                    };
                    Item::Number(it.model.binary(operation, &x, &y)?)
                }
                (_, first) => first,
            });
            Ok(())
        })?;
        match (total, fold) {
            (Some(total), _) => Ok(total),
            (None, Fold::Sum) => Ok(Item::Number(self.model.integer(0))),
            (None, Fold::Product) => Ok(Item::Number(self.model.integer(1))),
            (None, Fold::VectorSum) => self.model.zero().map(Item::Vector),
            (None, Fold::Min | Fold::Max) => Err(Stop::Undefined),
        }
    }

    pub(super) fn test(&mut self, test: &Test) -> Step<Proposition<M::Number>> {
        let mut parts = Vec::new();
        let done = match test {
            Test::Compare(left, relation, right) => (self.number(left))
                .and_then(|left| Ok(Proposition::Compare(left, *relation, self.number(right)?))),
            Test::All(tests) => {
                tests.iter().map(|it| self.test(it)).collect::<Step<_>>().map(Proposition::All)
            }
            Test::Any(tests) => {
                tests.iter().map(|it| self.test(it)).collect::<Step<_>>().map(Proposition::Any)
            }
            Test::ForAll(indices, body) | Test::Exists(indices, body) => {
                let join = if matches!(test, Test::ForAll(..)) { Proposition::All } else { Proposition::Any };
                self.each(indices, |it| it.test(body).map(|part| parts.push(part))).map(|()| join(parts))
            }
        };
        match done {
            Err(stop @ (Stop::Undefined | Stop::Open | Stop::Outside(_))) => Ok(Proposition::Stopped(stop)),
            done => done,
        }
    }
}
