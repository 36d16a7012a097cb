//! The names that are in force at some place in a spec, and what each means.

use std::cell::Cell;
use std::collections::HashMap;
use std::sync::Arc;

use super::grammar::Syntax;
use super::reader::Reader;
use super::{Comparison, Condition, Expr, Inverse};
use crate::Result;
use crate::input::{Content, Node, Source};
use crate::spec::claim::{Domain, Written};
use crate::spec::lemma::{Program, Sequence, Term, Test};

pub(crate) struct Scope<'a> {
    pub(super) functions: &'a [Arc<Inverse>],
    /// The name of each slot.
    pub(super) names: Vec<String>,
    pub(super) domains: Vec<Domain>,
    pub(super) meanings: HashMap<String, Meaning>,
    pub(super) sequences: Vec<Arc<Sequence>>,
    /// Measurements that do not exist yet.
    pub(super) foreseen: Vec<&'static str>,
    /// The names under the key that is being read, with the position of each, and one that was used too soon.
    pub(super) coming: HashMap<String, usize>,
    pub(super) missed: Cell<Option<usize>>,
}

#[derive(Clone, Debug)]
pub(super) enum Kind {
    Number,
    /// With its dimension.
    Vector(Written<Expr>),
}

#[derive(Clone)]
pub(super) enum Meaning {
    Value(Term, Kind),
    Word(usize),
    Measurement(usize),
    Frame { slot: usize, count: Expr, dim: Written<Expr> },
    Convex { slot: usize, dim: Written<Expr> },
    Sequence(usize, Kind),
    Function(Arc<Function>),
}

/// A function of the spec's own. Its body is read at each call, with the kinds of the arguments.
pub(super) struct Function {
    pub parameters: Vec<String>,
    pub node: Node,
    pub body: Syntax,
}

impl<'a> Scope<'a> {
    pub fn new(functions: &'a [Arc<Inverse>]) -> Self {
        Self {
            functions,
            names: Vec::new(),
            domains: Vec::new(),
            meanings: HashMap::new(),
            sequences: Vec::new(),
            foreseen: Vec::new(),
            coming: HashMap::new(),
            missed: Cell::new(None),
        }
    }

    /// Compiles an expression that is not from a file.
    pub fn formula(text: &str, variables: &[&str]) -> Result<Expr> {
        let mut scope = Self::new(&[]);
        variables.iter().for_each(|name| scope.push(name, number));
        let place = Source::new("the expression", text).place(0, text.len());
        Ok(scope.expression(&Node { content: Content::Scalar(text.into()), place })?.item)
    }

    /// Gives the next slot to a name.
    pub(super) fn push(&mut self, name: &str, meaning: impl FnOnce(usize) -> Meaning) {
        self.meanings.insert(name.into(), meaning(self.names.len()));
        self.names.push(name.into());
    }

    pub fn foresee(&mut self, measurements: impl Iterator<Item = &'static str>) {
        self.foreseen.extend(measurements);
    }

    pub fn declare_foreseen(&mut self) {
        for name in std::mem::take(&mut self.foreseen) {
            // A spec's own names win, so that a new measurement cannot change what a stored spec means.
            self.meanings.entry(name.into()).or_insert(Meaning::Measurement(self.names.len()));
            self.names.push(name.into());
        }
    }

    pub fn slot(&self, name: &str) -> Option<usize> {
        match self.meanings.get(name)? {
            Meaning::Value(Term::Plain(Expr::Slot(slot)), _)
            | Meaning::Word(slot)
            | Meaning::Measurement(slot) => Some(*slot),
            _ => None,
        }
    }

    pub fn defines(&self, name: &str) -> bool {
        self.meanings.contains_key(name) || self.coming.contains_key(name)
    }

    pub fn is_object(&self, slot: usize) -> bool {
        matches!(self.domains.get(slot), Some(Domain::Objects(_)))
    }

    pub fn is_real(&self, slot: usize) -> bool {
        matches!(self.domains.get(slot), Some(Domain::Range(range)) if !range.integer)
    }

    pub fn into_names(self) -> Vec<String> {
        self.names
    }

    pub fn expression(&self, node: &Node) -> Result<Written<Expr>> {
        Reader::read(self, node, &[], |reader, syntax| {
            Ok(Written { text: reader.quote(&syntax.span), item: self.expr(reader.number(syntax)?) })
        })
    }

    /// A condition, split at every chain link and `and` at its top.
    pub fn conditions(&self, node: &Node) -> Result<Vec<Written<Condition>>> {
        let parts = Reader::read(self, node, &[], |reader, syntax| reader.parts(syntax))?;
        Ok(parts
            .into_iter()
            .map(|Written { text, item }| Written { text, item: self.condition(item) })
            .collect())
    }

    pub(super) fn expr(&self, term: Term) -> Expr {
        match term {
            Term::Plain(expr) => expr,
            term => Expr::Term(Program::new(term, &self.sequences).into()),
        }
    }

    fn condition(&self, test: Test) -> Condition {
        let each = |parts: Vec<Test>| parts.into_iter().map(|part| self.condition(part)).collect();
        match test {
            Test::All(parts) => Condition::All(each(parts)),
            Test::Any(parts) => Condition::Any(each(parts)),
            Test::Compare(left, relation, right) => {
                Condition::Compare(Comparison { left: self.expr(left), relation, right: self.expr(right) })
            }
            quantified => Condition::Quantified(Program::new(quantified, &self.sequences).into()),
        }
    }
}

/// The meaning of a name for the number in this slot.
pub(super) fn number(slot: usize) -> Meaning {
    Meaning::Value(Term::Plain(Expr::Slot(slot)), Kind::Number)
}
