//! From syntax to terms and tests: resolving names, and checking kinds.

use std::cell::Cell;
use std::ops::Range;
use std::sync::Arc;

use super::grammar::{self, Form, Link, Loop, Syntax};
use super::scope::{Function, Kind, Meaning};
use super::{Binary, Expr, Relation, Scope, Unary, plain_name};
use crate::input::{Node, unknown};
use crate::scalar::decimal;
use crate::spec::claim::Written;
use crate::spec::lemma::{Indices, Term, Test};
use crate::{Error, Result};

/// These two bound an expression once the spec's own functions are written out in it.
const MOST_PARTS: usize = 20_000;
const DEEPEST: usize = 520;

pub(super) type Typed = (Term, Kind);

#[derive(Clone)]
pub(super) struct Reader<'a> {
    pub scope: &'a Scope<'a>,
    pub node: &'a Node,
    pub text: &'a str,
    /// The indices and parameters in force, the innermost last, and how many of them hold values.
    pub locals: Vec<(String, Meaning)>,
    pub values: usize,
    /// The spec's own functions that are being read.
    pub calls: Vec<String>,
    /// How many parts have been read, and how deep this one is.
    pub size: &'a Cell<(usize, usize)>,
}

impl Kind {
    pub fn agrees(&self, other: &Self) -> Result<(), String> {
        match (self, other) {
            (Self::Number, Self::Number) => Ok(()),
            (Self::Vector(a), Self::Vector(b)) if a.item == b.item => Ok(()),
            (Self::Vector(a), Self::Vector(b)) => {
                Err(format!("one vector has the dimension `{}`, and the other `{}`", a.text, b.text))
            }
            _ => Err(
                "one is a number and the other a vector; take `norm(x)`, or write `0 * x` for a zero vector"
                    .into(),
            ),
        }
    }
}

impl<'a> Reader<'a> {
    pub fn parse(node: &Node) -> Result<Syntax> {
        grammar::parse(node.text()?).map_err(|(span, cause)| node.error_within(span.start, span.len(), cause))
    }

    /// Reads the text of `node`, in which `indices` name whole numbers.
    pub fn read<T>(
        scope: &Scope<'_>,
        node: &Node,
        indices: &[String],
        read: impl Fn(&Reader<'_>, &Syntax) -> Result<T>,
    ) -> Result<T> {
        let (text, size) = (node.text()?, &Cell::default());
        let reader = Reader { scope, node, text, locals: Vec::new(), values: 0, calls: Vec::new(), size };
        let reader = indices.iter().fold(reader, |reader, name| reader.with(name.clone(), Kind::Number));
        read(&reader, &Self::parse(node)?)
    }

    /// Refuses an unknown name in a function, which may never be called.
    pub fn check_names(scope: &Scope<'_>, function: &Function) -> Result<()> {
        match Reader::read(scope, &function.node, &function.parameters, |it, syntax| it.value(syntax)) {
            Err(Error::Input(fault)) if fault.cause().starts_with("unknown") => Err(Error::Input(fault)),
            _ => Ok(()),
        }
    }

    pub fn with(mut self, name: String, kind: Kind) -> Self {
        self.locals.push((name, Meaning::Value(Term::Local(self.values), kind)));
        self.values += 1;
        self
    }

    pub fn quote(&self, span: &Range<usize>) -> String {
        self.text[span.clone()].split_whitespace().collect::<Vec<_>>().join(" ")
    }

    pub fn error(&self, span: &Range<usize>, cause: impl std::fmt::Display) -> Error {
        self.node.error_within(span.start, span.len(), cause)
    }

    pub fn name(&self, span: &Range<usize>) -> String {
        plain_name(&self.text[span.clone()])
    }

    pub fn meaning(&self, name: &str) -> Option<&Meaning> {
        let local = self.locals.iter().rev().find(|(known, _)| known == name);
        local.map(|(_, meaning)| meaning).or_else(|| self.scope.meanings.get(name))
    }

    pub fn number(&self, syntax: &Syntax) -> Result<Term> {
        match self.value(syntax)? {
            (term, Kind::Number) => Ok(term),
            _ => Err(self.error(
                &syntax.span,
                "expected a number, found a vector; take `norm(x)`, `dot(x, y)` or `x[i]`",
            )),
        }
    }

    /// A vector, and its dimension.
    pub fn vector(&self, syntax: &Syntax) -> Result<(Term, Written<Expr>)> {
        match self.value(syntax)? {
            (term, Kind::Vector(dim)) => Ok((term, dim)),
            _ => Err(self.error(&syntax.span, "expected a vector, found a number")),
        }
    }

    pub fn value(&self, syntax: &Syntax) -> Result<Typed> {
        let (parts, depth) = self.size.get();
        if parts == MOST_PARTS || depth == DEEPEST {
            return Err(self.too_large(syntax));
        }
        self.size.set((parts + 1, depth + 1));
        let typed = match &syntax.form {
            Form::Group(inner) => self.value(inner),
            Form::Neg(inner) => self.value(inner).map(negative),
            Form::Binary(operator, x, y) => {
                self.value(x).and_then(|x| self.operation(syntax, *operator, x, y))
            }
            Form::Call(name, arguments, loops) => self.call(name, arguments, loops),
            Form::Index(base, index) => self.indexed(base, index),
            _ => self.leaf(syntax),
        };
        self.size.set((self.size.get().0, depth));
        typed
    }

    fn too_large(&self, syntax: &Syntax) -> Error {
        let limit = format!("the limit of {MOST_PARTS} parts, or of {DEEPEST} inside one another");
        self.error(&syntax.span, format!("with its functions written out, this expression is past {limit}"))
    }

    fn leaf(&self, syntax: &Syntax) -> Result<Typed> {
        let plain = |expr| Ok((Term::Plain(expr), Kind::Number));
        let (text, name) = (&self.text[syntax.span.clone()], self.name(&syntax.span));
        let typed = match (&syntax.form, self.meaning(&name)) {
            (Form::Number, _) => {
                decimal::parse(text).and_then(|exact| plain(Expr::Number(Arc::new(exact.into()))))
            }
            (Form::Name, Some(Meaning::Value(term, kind))) => Ok((term.clone(), kind.clone())),
            (Form::Name, Some(Meaning::Measurement(slot))) => plain(Expr::Slot(*slot)),
            (Form::Name, Some(Meaning::Word(_))) => {
                Err(format!("`{name}` is a word, not a number; it can only be passed to an experiment"))
            }
            (Form::Name, Some(Meaning::Frame { .. } | Meaning::Sequence(..))) => {
                Err(format!("`{name}` has members; name one, as in `{name}[1]`"))
            }
            (Form::Name, Some(_)) => Err(format!("`{name}` is a function; apply it, as in `{name}(x)`")),
            (Form::Name, None) if name == "pi" => plain(Expr::Pi),
            (Form::Name, None) => Err(self.undeclared(&name)),
            _ => Err("expected a number, found a condition".into()),
        };
        typed.map_err(|cause| self.error(&syntax.span, cause))
    }

    pub fn undeclared(&self, name: &str) -> String {
        let scope = self.scope;
        if let Some(&at) = scope.coming.get(name) {
            scope.missed.set(Some(at));
            String::new()
        } else if scope.foreseen.contains(&name) {
            format!(
                "`{name}` is a measurement, which `assume` comes before; put this hypothesis under `given`"
            )
        } else if name == "e" {
            "unknown name `e`; write `exp(1)` for Euler's number".into()
        } else {
            let mut others: Vec<_> = scope.meanings.keys().chain(scope.coming.keys()).collect();
            others.retain(|other| !scope.names.contains(other));
            others.sort();
            let known = scope.names.iter().chain(others).chain(self.locals.iter().map(|(name, _)| name));
            unknown("name", name, known.map(String::as_str))
        }
    }

    fn operation(&self, whole: &Syntax, operator: Binary, (x, first): Typed, y: &Syntax) -> Result<Typed> {
        let (y, second) = self.value(y)?;
        let refuse = |cause: &str| Err(self.error(&whole.span, cause));
        match (operator, &first, &second) {
            (_, Kind::Number, Kind::Number) => Ok((Term::binary(operator, x, y), first)),
            (Binary::Add | Binary::Sub, ..) => {
                first
                    .agrees(&second)
                    .map_err(|cause| self.error(&whole.span, format!("these cannot be added: {cause}")))?;
                let y = if operator == Binary::Sub { negative((y, second)).0 } else { y };
                Ok((Term::Add(x.into(), y.into()), first))
            }
            (Binary::Mul, Kind::Number, _) => Ok((Term::Scale(x.into(), y.into()), second)),
            (Binary::Mul, _, Kind::Number) => Ok((Term::Scale(y.into(), x.into()), first)),
            (Binary::Div, _, Kind::Number) => {
                Ok((Term::Scale(Term::binary(Binary::Div, Term::integer(1), y).into(), x.into()), first))
            }
            (Binary::Mul, ..) => refuse("two vectors have no product; write `dot(x, y)`"),
            (Binary::Div, ..) => refuse("nothing can be divided by a vector"),
            _ => refuse("a vector has no power; write `norm(x)^2`"),
        }
    }

    fn indexed(&self, base: &Syntax, index: &Syntax) -> Result<Typed> {
        let name = matches!(base.form, Form::Name).then(|| self.name(&base.span));
        let index = Box::new(self.number(index)?);
        Ok(match name.and_then(|name| self.meaning(&name)) {
            Some(Meaning::Sequence(id, kind)) => (Term::Item(*id, index), kind.clone()),
            Some(Meaning::Frame { slot, count, dim }) => {
                (Term::Member { frame: *slot, index, count: count.clone() }, Kind::Vector(dim.clone()))
            }
            _ => match self.value(base)? {
                (vector, Kind::Vector(dim)) => {
                    (Term::Entry { vector: vector.into(), index, dim: dim.item }, Kind::Number)
                }
                _ => {
                    return Err(self.error(
                        &base.span,
                        "this is a number, and only a vector or a sequence takes an index",
                    ));
                }
            },
        })
    }

    /// The range of a loop, and the reader for what is inside it.
    pub fn inside(&self, each: &Loop) -> Result<(Box<Indices>, Self)> {
        let indices = Indices { first: self.number(&each.first)?, last: self.number(&each.last)? };
        Ok((indices.into(), self.clone().with(self.name(&each.name), Kind::Number)))
    }

    /// A condition, split at every chain link and `and` at its top.
    pub fn parts(&self, syntax: &Syntax) -> Result<Vec<Written<Test>>> {
        let whole = |item| Ok(vec![Written { text: self.quote(&syntax.span), item }]);
        match &syntax.form {
            Form::Group(inner) => self.parts(inner),
            Form::And(parts) => {
                Ok(parts.iter().map(|part| self.parts(part)).collect::<Result<Vec<_>>>()?.concat())
            }
            Form::Or(parts) => {
                whole(Test::Any(parts.iter().map(|part| self.test(part)).collect::<Result<_>>()?))
            }
            Form::Not(inner) => whole(self.test(inner)?.negated()),
            Form::Implies(premise, conclusion) => {
                whole(Test::Any(vec![self.test(premise)?.negated(), self.test(conclusion)?]))
            }
            Form::Chain(first, links) => {
                let lefts = std::iter::once(&**first).chain(links.iter().map(|(_, side)| side));
                lefts.zip(links).map(|(left, (link, right))| self.comparison(left, *link, right)).collect()
            }
            Form::Call(name, arguments, loops) if ["all", "any"].contains(&self.name(name).as_str()) => {
                whole(self.quantified(self.name(name) == "all", self.body(name, arguments, loops)?, loops)?)
            }
            _ => {
                let found = if let (_, Kind::Number) = self.value(syntax)? { "number" } else { "vector" };
                Err(self
                    .error(&syntax.span, format!("expected a comparison such as `a <= b`, found a {found}")))
            }
        }
    }

    pub fn test(&self, syntax: &Syntax) -> Result<Test> {
        let mut parts: Vec<_> = self.parts(syntax)?.into_iter().map(|part| part.item).collect();
        Ok(if parts.len() == 1 { parts.remove(0) } else { Test::All(parts) })
    }

    fn quantified(&self, all: bool, body: &Syntax, loops: &[Loop]) -> Result<Test> {
        let [outer, inner @ ..] = loops else { return self.test(body) };
        let (indices, reader) = self.inside(outer)?;
        let body = reader.quantified(all, body, inner)?.into();
        Ok(if all { Test::ForAll(indices, body) } else { Test::Exists(indices, body) })
    }

    fn comparison(
        &self,
        first: &Syntax,
        (relation, swapped): Link,
        second: &Syntax,
    ) -> Result<Written<Test>> {
        let span = first.span.start..second.span.end;
        let ((x, kind), (y, other)) = (self.value(first)?, self.value(second)?);
        kind.agrees(&other)
            .map_err(|cause| self.error(&span, format!("these cannot be compared: {cause}")))?;
        let item = match (&kind, relation) {
            (Kind::Number, _) if swapped => Test::Compare(y, relation, x),
            (Kind::Number, _) => Test::Compare(x, relation, y),
            (_, Relation::Equal | Relation::Unequal) => {
                let apart = Box::new(Term::Add(x.into(), negative((y, other)).0.into()));
                let square =
                    Term::Call(vec![*apart], Term::Dot(Term::Local(0).into(), Term::Local(0).into()).into());
                Test::Compare(square, relation, Term::integer(0))
            }
            _ => return Err(self.error(&span, "vectors have no order; compare their norms or their entries")),
        };
        Ok(Written { text: self.quote(&span), item })
    }
}

fn negative((term, kind): Typed) -> Typed {
    match kind {
        Kind::Number => (Term::unary(Unary::Neg, term), kind),
        Kind::Vector(_) => (Term::Scale(Term::integer(-1).into(), term.into()), kind),
    }
}
