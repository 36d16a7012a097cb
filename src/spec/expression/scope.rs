//! Resolving names, and turning syntax into expressions and conditions.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use super::grammar::{self, Complaint, Form, Link, Syntax};
use super::{Binary, Comparison, Condition, Expr, Inverse, Unary, plain_name};
use crate::Result;
use crate::input::{Content, Node, Source, unknown};
use crate::scalar::decimal;
use crate::spec::claim::Written;

const MOST_NAMES: usize = 1000;
const UNARY: [(&str, Unary); 7] = [
    ("sqrt", Unary::Sqrt),
    ("ln", Unary::Ln),
    ("log2", Unary::Log2),
    ("exp", Unary::Exp),
    ("abs", Unary::Abs),
    ("floor", Unary::Floor),
    ("ceil", Unary::Ceil),
];
const VARIADIC: [(&str, Binary); 2] = [("min", Binary::Min), ("max", Binary::Max)];

/// The names that are in force at some place in a spec.
pub(crate) struct Scope<'a> {
    functions: &'a [Arc<Inverse>],
    names: Vec<String>,
    meanings: HashMap<String, (usize, Kind)>,
    /// Measurements that do not exist yet.
    foreseen: Vec<&'static str>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Number,
    Word,
    Measurement,
}

impl<'a> Scope<'a> {
    pub fn new(functions: &'a [Arc<Inverse>]) -> Self {
        Self { functions, names: Vec::new(), meanings: HashMap::new(), foreseen: Vec::new() }
    }

    /// Compiles an expression that is not from a file.
    pub fn formula(text: &str, variables: &[&str]) -> Result<Expr> {
        let mut scope = Self::new(&[]);
        variables.iter().for_each(|name| scope.push(name, Kind::Number));
        let place = Source::new("the expression", text).place(0, text.len());
        Ok(scope.expression(&Node { content: Content::Scalar(text.into()), place })?.item)
    }

    /// Gives the next slot to the name in `node`.
    pub fn declare(&mut self, node: &Node, numeric: bool) -> Result<()> {
        let name = plain_name(node.text()?);
        if !grammar::is_name(&name) || name == "pi" {
            return Err(node.error(format!(
                "`{name}` cannot be a name: a name is letters, digits and `_`, starts with a letter, and is not `pi`, `and`, `or` or `not`"
            )));
        }
        if self.meanings.get(&name).is_some_and(|(_, kind)| *kind != Kind::Measurement) {
            return Err(node.error(format!("duplicate name `{name}`: it is already defined")));
        }
        if self.names.len() >= MOST_NAMES {
            return Err(node.error(format!("a spec may have at most {MOST_NAMES} names (the limit)")));
        }
        self.push(&name, if numeric { Kind::Number } else { Kind::Word });
        Ok(())
    }

    fn push(&mut self, name: &str, kind: Kind) {
        // A spec's own names win, so that a new measurement cannot change what a stored spec means.
        if kind != Kind::Measurement || !self.meanings.contains_key(name) {
            self.meanings.insert(name.into(), (self.names.len(), kind));
        }
        self.names.push(name.into());
    }

    pub fn foresee(&mut self, measurements: impl Iterator<Item = &'static str>) {
        self.foreseen.extend(measurements);
    }

    pub fn declare_foreseen(&mut self) {
        std::mem::take(&mut self.foreseen).into_iter().for_each(|name| self.push(name, Kind::Measurement));
    }

    pub fn slot(&self, name: &str) -> Option<usize> {
        self.meanings.get(name).map(|(slot, _)| *slot)
    }

    pub fn into_names(self) -> Vec<String> {
        self.names
    }

    pub fn expression(&self, node: &Node) -> Result<Written<Expr>> {
        self.compile(node, |reader, syntax| {
            Ok(Written { text: reader.quote(&syntax.span), item: reader.number(syntax)? })
        })
    }

    /// A condition, split at every chain link and `and` at its top.
    pub fn conditions(&self, node: &Node) -> Result<Vec<Written<Condition>>> {
        self.compile(node, |reader, syntax| reader.parts(syntax))
    }

    fn compile<T>(
        &self,
        node: &Node,
        read: impl Fn(&Reader<'_>, &Syntax) -> Result<T, Complaint>,
    ) -> Result<T> {
        let text = node.text()?;
        let compiled = grammar::parse(text).and_then(|syntax| read(&Reader { scope: self, text }, &syntax));
        compiled.map_err(|(span, cause)| node.error_within(span.start, span.len(), cause))
    }
}

struct Reader<'a> {
    scope: &'a Scope<'a>,
    text: &'a str,
}

impl Reader<'_> {
    fn quote(&self, span: &Range<usize>) -> String {
        self.text[span.clone()].split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn number(&self, syntax: &Syntax) -> Result<Expr, Complaint> {
        let here = |cause| (syntax.span.clone(), cause);
        let text = &self.text[syntax.span.clone()];
        match &syntax.form {
            Form::Number => Ok(Expr::Number(Arc::new(decimal::parse(text).map_err(here)?.into()))),
            Form::Name => self.name(&plain_name(text)).map_err(here),
            Form::Call(name, arguments) => self.call(name, arguments),
            Form::Group(inner) => self.number(inner),
            Form::Neg(inner) => Ok(Expr::Unary(Unary::Neg, self.number(inner)?.into())),
            Form::Binary(operator, x, y) => {
                Ok(Expr::Binary(*operator, self.number(x)?.into(), self.number(y)?.into()))
            }
            Form::Chain(..) | Form::Not(_) | Form::And(_) | Form::Or(_) => {
                Err(here("expected a number, found a condition".into()))
            }
        }
    }

    fn name(&self, name: &str) -> Result<Expr, String> {
        match self.scope.meanings.get(name) {
            Some((_, Kind::Word)) => {
                Err(format!("`{name}` is a word, not a number; it can only be passed to an experiment"))
            }
            Some((slot, _)) => Ok(Expr::Slot(*slot)),
            None if name == "pi" => Ok(Expr::Pi),
            None if self.scope.foreseen.contains(&name) => Err(format!(
                "`{name}` is a measurement, which `assume` comes before; put this hypothesis under `given`"
            )),
            None if name == "e" => Err("unknown name `e`; write `exp(1)` for Euler's number".into()),
            None => Err(unknown("name", name, self.scope.names.iter().map(String::as_str))),
        }
    }

    fn call(&self, span: &Range<usize>, arguments: &[Syntax]) -> Result<Expr, Complaint> {
        let name = plain_name(&self.text[span.clone()]);
        let here = |cause| (span.clone(), cause);
        let only = || match arguments {
            [only] => self.number(only).map(Box::new),
            _ => Err(here(format!(
                "`{name}` takes one argument, not {} (a decimal comma separates two)",
                arguments.len()
            ))),
        };
        if let Some((_, operation)) = UNARY.iter().find(|(known, _)| *known == name) {
            Ok(Expr::Unary(*operation, only()?))
        } else if let Some(function) = self.scope.functions.iter().find(|function| function.name == name) {
            Ok(Expr::Inverse(function.clone(), only()?))
        } else if let Some((_, operation)) = VARIADIC.iter().find(|(known, _)| *known == name) {
            let [first, rest @ ..] = arguments else { return Err(here(format!("`{name}` needs arguments"))) };
            if rest.is_empty() {
                return Err(here(format!("`{name}` takes two or more arguments")));
            }
            rest.iter().try_fold(self.number(first)?, |x, y| {
                Ok(Expr::Binary(*operation, x.into(), self.number(y)?.into()))
            })
        } else if name == "log" {
            Err(here("the base of `log` is ambiguous; write `ln` or `log2`".into()))
        } else if self.scope.slot(&name).is_some() {
            Err(here(format!("`{name}` is not a function; write a product with `*`")))
        } else {
            let known = UNARY.map(|(name, _)| name).into_iter().chain(VARIADIC.map(|(name, _)| name));
            Err(here(unknown(
                "function",
                &name,
                known.chain(self.scope.functions.iter().map(|function| function.name)),
            )))
        }
    }

    fn parts(&self, syntax: &Syntax) -> Result<Vec<Written<Condition>>, Complaint> {
        let whole = |item| vec![Written { text: self.quote(&syntax.span), item }];
        match &syntax.form {
            Form::Group(inner) => self.parts(inner),
            Form::And(parts) => {
                Ok(parts.iter().map(|part| self.parts(part)).collect::<Result<Vec<_>, _>>()?.concat())
            }
            Form::Or(parts) => Ok(whole(Condition::Any(
                parts.iter().map(|part| self.condition(part)).collect::<Result<_, _>>()?,
            ))),
            Form::Not(inner) => Ok(whole(self.condition(inner)?.negated())),
            Form::Chain(first, links) => {
                let lefts = std::iter::once(&**first).chain(links.iter().map(|(_, side)| side));
                lefts.zip(links).map(|(left, (link, right))| self.comparison(left, *link, right)).collect()
            }
            _ => Err((syntax.span.clone(), "expected a comparison such as `a <= b`, found a number".into())),
        }
    }

    fn condition(&self, syntax: &Syntax) -> Result<Condition, Complaint> {
        let mut parts: Vec<_> = self.parts(syntax)?.into_iter().map(|part| part.item).collect();
        Ok(if parts.len() == 1 { parts.remove(0) } else { Condition::All(parts) })
    }

    fn comparison(
        &self,
        first: &Syntax,
        (relation, swapped): Link,
        second: &Syntax,
    ) -> Result<Written<Condition>, Complaint> {
        let (x, y) = (self.number(first)?, self.number(second)?);
        let (left, right) = if swapped { (y, x) } else { (x, y) };
        Ok(Written {
            text: self.quote(&(first.span.start..second.span.end)),
            item: Condition::Compare(Comparison { left, relation, right }),
        })
    }
}
