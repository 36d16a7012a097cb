//! Reading a call: of a function that the spec declares or defines, or else of a built-in one.

use std::ops::Range;

use super::functions::{BINARY, UNARY};
use super::grammar::{Form, Loop, Syntax};
use super::reader::{Reader, Typed};
use super::scope::{Function, Kind, Meaning};
use super::{Binary, Expr};
use crate::Result;
use crate::input::unknown;
use crate::spec::claim::Written;
use crate::spec::lemma::{Fold, Norm, Term};

const NORMS: [(&str, Norm); 3] =
    [("norm", Norm::Euclidean), ("norm1", Norm::One), ("norm_inf", Norm::Infinity)];
const FOLDS: [(&str, Fold); 4] =
    [("sum", Fold::Sum), ("prod", Fold::Product), ("min", Fold::Min), ("max", Fold::Max)];
const OTHERS: [&str; 7] = ["dot", "grad", "argmin", "prox", "if", "all", "any"];
const MOST_CALLS: usize = 16;

fn find<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|(known, _)| *known == name).map(|(_, item)| *item)
}

impl Reader<'_> {
    pub(super) fn call(&self, span: &Range<usize>, arguments: &[Syntax], loops: &[Loop]) -> Result<Typed> {
        let name = self.name(span);
        match (self.meaning(&name), find(&FOLDS, &name)) {
            (Some(Meaning::Function(function)), _) if loops.is_empty() => self.own(span, function, arguments),
            (Some(Meaning::Convex { slot, dim }), _) if loops.is_empty() => {
                let [x] = self.exactly(span, arguments)?;
                Ok((Term::Value(*slot, self.point(x, dim)?), Kind::Number))
            }
            _ if name == "all" || name == "any" => {
                Err(self.error(span, "expected a number, found a condition"))
            }
            (_, Some(Fold::Min | Fold::Max)) if loops.is_empty() => self.extreme(span, arguments),
            (_, Some(fold)) => self.fold(fold, self.body(span, arguments, loops)?, loops),
            _ if loops.is_empty() => self.built_in(span, arguments),
            _ => Err(self.error(span, "only `sum`, `prod`, `min`, `max`, `all` and `any` take a `for`")),
        }
    }

    fn built_in(&self, span: &Range<usize>, arguments: &[Syntax]) -> Result<Typed> {
        let name = self.name(span);
        let only = || self.exactly(span, arguments).map(|[only]| only);
        let number = if let Some(operation) = find(&UNARY, &name) {
            Term::unary(operation, self.number(only()?)?)
        } else if let Some(operation) = find(&BINARY, &name) {
            let [x, y] = self.exactly(span, arguments)?;
            Term::binary(operation, self.number(x)?, self.number(y)?)
        } else if let Some(function) = self.scope.functions.iter().find(|function| function.name == name) {
            match self.number(only()?)? {
                Term::Plain(x) => Term::Plain(Expr::Inverse(function.clone(), x.into())),
                x => Term::Inverse(function.clone(), x.into()),
            }
        } else if let Some(norm) = find(&NORMS, &name) {
            Term::Norm(norm, self.vector(only()?)?.0.into())
        } else {
            return self.special(span, arguments);
        };
        Ok((number, Kind::Number))
    }

    fn special(&self, span: &Range<usize>, arguments: &[Syntax]) -> Result<Typed> {
        let name = self.name(span);
        match name.as_str() {
            "dot" => {
                let [x, y] = self.exactly(span, arguments)?;
                let (x, dim) = self.vector(x)?;
                Ok((Term::Dot(x.into(), self.point(y, &dim)?), Kind::Number))
            }
            "grad" => {
                let [f, x] = self.exactly(span, arguments)?;
                let (function, dim) = self.convex(f)?;
                Ok((Term::Grad(function, self.point(x, &dim)?), Kind::Vector(dim)))
            }
            "argmin" => {
                let [f] = self.exactly(span, arguments)?;
                self.convex(f).map(|(function, dim)| (Term::Argmin(function), Kind::Vector(dim)))
            }
            "prox" => {
                let [f, step, x] = self.exactly(span, arguments)?;
                let (function, dim) = self.convex(f)?;
                Ok((
                    Term::Prox { function, step: self.number(step)?.into(), at: self.point(x, &dim)? },
                    Kind::Vector(dim),
                ))
            }
            "if" => {
                let [test, x, y] = self.exactly(span, arguments)?;
                let (test, (x, kind), (y, other)) = (self.test(test)?, self.value(x)?, self.value(y)?);
                kind.agrees(&other)
                    .map_err(|cause| self.error(span, format!("the branches differ: {cause}")))?;
                Ok((Term::If(test.into(), x.into(), y.into()), kind))
            }
            _ => Err(self.error(span, self.uncallable(&name))),
        }
    }

    fn uncallable(&self, name: &str) -> String {
        match self.meaning(name) {
            _ if name == "log" => "the base of `log` is ambiguous; write `ln` or `log2`".into(),
            Some(Meaning::Sequence(..) | Meaning::Frame { .. }) => {
                format!("`{name}` takes an index, as in `{name}[1]`")
            }
            Some(_) => format!("`{name}` is not a function; write a product with `*`"),
            None if self.scope.coming.contains_key(name) => self.undeclared(name),
            None => {
                let tables = [
                    &UNARY.map(|it| it.0)[..],
                    &BINARY.map(|it| it.0),
                    &FOLDS.map(|it| it.0),
                    &NORMS.map(|it| it.0),
                    &OTHERS,
                ];
                let callable =
                    |meaning: &Meaning| matches!(meaning, Meaning::Function(_) | Meaning::Convex { .. });
                let mut own: Vec<_> =
                    self.scope.meanings.iter().filter(|it| callable(it.1)).map(|it| it.0.as_str()).collect();
                own.sort_unstable();
                let given = self.scope.functions.iter().map(|function| function.name);
                unknown("function", name, own.into_iter().chain(tables.concat()).chain(given))
            }
        }
    }

    fn exactly<'s, const N: usize>(
        &self,
        span: &Range<usize>,
        arguments: &'s [Syntax],
    ) -> Result<&'s [Syntax; N]> {
        arguments.try_into().map_err(|_| self.miscounted(span, N, arguments.len()))
    }

    fn miscounted(&self, span: &Range<usize>, wanted: usize, found: usize) -> crate::Error {
        let count = if wanted == 1 { "one argument".into() } else { format!("{wanted} arguments") };
        let hint = if found > wanted { " (a decimal comma separates two)" } else { "" };
        self.error(span, format!("`{}` takes {count}, not {found}{hint}", self.name(span)))
    }

    /// A vector of this dimension.
    fn point(&self, syntax: &Syntax, dim: &Written<Expr>) -> Result<Box<Term>> {
        let (term, own) = self.vector(syntax)?;
        let agreement = Kind::Vector(dim.clone()).agrees(&Kind::Vector(own));
        agreement.map(|()| term.into()).map_err(|cause| self.error(&syntax.span, cause))
    }

    fn named_convex(&self, syntax: &Syntax) -> Option<&Meaning> {
        let name = matches!(syntax.form, Form::Name).then(|| self.name(&syntax.span))?;
        self.meaning(&name).filter(|meaning| matches!(meaning, Meaning::Convex { .. }))
    }

    fn convex(&self, syntax: &Syntax) -> Result<(usize, Written<Expr>)> {
        let Some(Meaning::Convex { slot, dim }) = self.named_convex(syntax) else {
            return Err(self
                .error(&syntax.span, "expected a function that `forall` declares with `function: convex`"));
        };
        Ok((*slot, dim.clone()))
    }

    /// The one argument of a call that has a `for`.
    pub(super) fn body<'s>(
        &self,
        span: &Range<usize>,
        arguments: &'s [Syntax],
        loops: &[Loop],
    ) -> Result<&'s Syntax> {
        match arguments {
            [body] if !loops.is_empty() => Ok(body),
            _ => Err(self.error(span, format!("write `{}(… for i in 1..n)`", self.name(span)))),
        }
    }

    fn fold(&self, fold: Fold, body: &Syntax, loops: &[Loop]) -> Result<Typed> {
        let [outer, inner @ ..] = loops else {
            return if fold == Fold::Sum { self.value(body) } else { Ok((self.number(body)?, Kind::Number)) };
        };
        let (indices, reader) = self.inside(outer)?;
        let (body, kind) = reader.fold(fold, body, inner)?;
        let fold = if let Kind::Vector(_) = kind { Fold::VectorSum } else { fold };
        Ok((Term::Fold(fold, indices, body.into()), kind))
    }

    fn extreme(&self, span: &Range<usize>, arguments: &[Syntax]) -> Result<Typed> {
        let name = self.name(span);
        let [first, rest @ ..] = arguments else {
            return Err(self.error(span, format!("`{name}` needs arguments")));
        };
        if rest.is_empty() {
            return Err(self.error(span, format!("`{name}` takes two or more arguments, or a `for`")));
        }
        let operation = if name == "min" { Binary::Min } else { Binary::Max };
        let term = rest
            .iter()
            .try_fold(self.number(first)?, |x, y| self.number(y).map(|y| Term::binary(operation, x, y)));
        Ok((term?, Kind::Number))
    }

    fn own(&self, span: &Range<usize>, function: &Function, arguments: &[Syntax]) -> Result<Typed> {
        let name = self.name(span);
        if arguments.len() != function.parameters.len() {
            return Err(self.miscounted(span, function.parameters.len(), arguments.len()));
        }
        let calls = [&self.calls[..], std::slice::from_ref(&name)].concat();
        if let Some(from) = self.calls.iter().position(|open| *open == name) {
            let cycle = calls[from..].join("` uses `");
            return Err(self.error(span, format!("a cycle: `{cycle}`; write a recursion as a sequence")));
        } else if calls.len() > MOST_CALLS {
            return Err(
                self.error(span, format!("functions call one another deeper than the limit of {MOST_CALLS}"))
            );
        }
        let (node, text) = (&function.node, function.node.text()?);
        let mut inside = Reader { node, text, locals: Vec::new(), values: 0, calls, ..*self };
        let mut terms = Vec::new();
        for (parameter, argument) in function.parameters.iter().cloned().zip(arguments) {
            if let Some(convex) = self.named_convex(argument) {
                inside.locals.push((parameter, convex.clone()));
            } else {
                let (term, kind) = self.value(argument)?;
                inside = inside.with(parameter, kind);
                terms.push(term);
            }
        }
        let (body, kind) = inside.value(&function.body)?;
        Ok((Term::Call(terms, body.into()), kind))
    }
}
