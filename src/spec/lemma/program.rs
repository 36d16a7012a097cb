//! A term with all that it needs to be evaluated, as it stands inside a plain expression or condition.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::concrete::Concrete;
use super::object::Objects;
use super::term::Tree;
use super::{Interpreter, Proposition, Sequence, Stop, Term, Test};
use crate::spec::expression::{Arithmetic, Comparison, Condition, Expr, Relation};

#[derive(Clone, Debug)]
pub(crate) struct Program<T> {
    pub(super) root: Arc<T>,
    pub(super) sequences: Arc<[Arc<Sequence>]>,
    pub uses: Arc<Uses>,
    /// The vectors and functions of a case. Until they are bound, nothing is known of them.
    objects: Objects,
}

/// What a program depends on, also through sequences.
#[derive(Clone, Debug, Default)]
pub(crate) struct Uses {
    pub slots: BTreeSet<usize>,
    /// The functions that need a minimiser, and those that need a proximal map.
    pub minimised: BTreeSet<usize>,
    pub proximal: BTreeSet<usize>,
    /// Whether a rotation could change its value.
    pub coordinates: bool,
    /// Whether a sequence had not been read to its end when the program was made.
    unfinished: bool,
}

impl<T: PartialEq> PartialEq for Program<T> {
    fn eq(&self, other: &Self) -> bool {
        self.root == other.root
    }
}

impl<T: Tree> Program<T> {
    pub fn new(root: T, sequences: &[Arc<Sequence>]) -> Self {
        let (mut uses, mut met) = (Uses::default(), Vec::new());
        root.visit(&mut |term| uses.note(term, &mut met));
        let mut next = 0;
        while let Some(&sequence) = met.get(next) {
            sequences[sequence].visit(&mut |term| uses.note(term, &mut met));
            uses.unfinished |= sequences[sequence].name.is_empty();
            next += 1;
        }
        Self { root: root.into(), sequences: sequences.into(), uses: uses.into(), objects: Arc::new([]) }
    }

    pub fn is_unfinished(&self) -> bool {
        self.uses.unfinished
    }

    pub(super) fn bound(&self, objects: &Objects) -> Arc<Self> {
        let (root, sequences, uses) = (self.root.clone(), self.sequences.clone(), self.uses.clone());
        Arc::new(Self { root, sequences, uses, objects: objects.clone() })
    }

    fn interpreter<'a, A: Arithmetic>(
        &'a self,
        arithmetic: &'a A,
        slots: &'a [A::Value],
    ) -> Interpreter<Concrete<'a, A>> {
        Interpreter::new(Concrete::new(arithmetic, &self.objects, slots), slots.to_vec())
    }
}

impl Uses {
    fn note(&mut self, term: &Term, sequences: &mut Vec<usize>) {
        if let Term::Plain(expr) | Term::Member { count: expr, .. } | Term::Entry { dim: expr, .. } = term {
            expr.visit_slots(&mut |slot| _ = self.slots.insert(slot));
        }
        if let Term::Vector(slot)
        | Term::Member { frame: slot, .. }
        | Term::Value(slot, _)
        | Term::Grad(slot, _)
        | Term::Argmin(slot)
        | Term::Prox { function: slot, .. } = term
        {
            self.slots.insert(*slot);
        }
        match term {
            Term::Item(sequence, _) if !sequences.contains(sequence) => sequences.push(*sequence),
            Term::Argmin(function) => _ = self.minimised.insert(*function),
            Term::Prox { function, .. } => _ = self.proximal.insert(*function),
            Term::Entry { .. } | Term::Norm(super::Norm::One | super::Norm::Infinity, _) => {
                self.coordinates = true
            }
            _ => {}
        }
    }

    pub(super) fn join(&mut self, other: &Self) {
        self.slots.extend(&other.slots);
        self.minimised.extend(&other.minimised);
        self.proximal.extend(&other.proximal);
        self.coordinates |= other.coordinates;
    }
}

fn stand_in<A: Arithmetic>(arithmetic: &A, stop: Stop) -> A::Value {
    if stop == Stop::Undefined { arithmetic.double(f64::NAN) } else { arithmetic.unknown() }
}

impl Program<Term> {
    pub fn evaluate<A: Arithmetic>(&self, arithmetic: &A, slots: &[A::Value]) -> A::Value {
        let value = self.interpreter(arithmetic, slots).run(&self.sequences, |it| it.number(&self.root));
        value.unwrap_or_else(|stop| stand_in(arithmetic, stop))
    }
}

impl Program<Test> {
    pub fn negated(&self) -> Arc<Self> {
        Arc::new(Self { root: Test::clone(&self.root).negated().into(), ..self.clone() })
    }

    /// The same condition with no quantifier, on slots of its own, and their values.
    pub fn expand<A: Arithmetic>(&self, arithmetic: &A, slots: &[A::Value]) -> (Condition, Vec<A::Value>) {
        let formula = self.interpreter(arithmetic, slots).run(&self.sequences, |it| it.test(&self.root));
        let mut values = Vec::new();
        (on_slots(arithmetic, formula.unwrap_or_else(Proposition::Stopped), &mut values), values)
    }
}

fn on_slots<A: Arithmetic>(
    arithmetic: &A,
    formula: Proposition<A::Value>,
    values: &mut Vec<A::Value>,
) -> Condition {
    let mut each = |parts: Vec<_>| parts.into_iter().map(|part| on_slots(arithmetic, part, values)).collect();
    let (left, relation, right) = match formula {
        Proposition::All(parts) => return Condition::All(each(parts)),
        Proposition::Any(parts) => return Condition::Any(each(parts)),
        Proposition::Compare(left, relation, right) => (left, relation, right),
        Proposition::Stopped(stop) => (stand_in(arithmetic, stop), Relation::Below, arithmetic.double(0.0)),
    };
    let at = values.len();
    values.extend([left, right]);
    Condition::Compare(Comparison { left: Expr::Slot(at), relation, right: Expr::Slot(at + 1) })
}
