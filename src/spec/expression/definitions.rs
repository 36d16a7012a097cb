//! The entries under `forall`, `let` and `derive`.
//!
//! They are read in the file's order, but each after those that it uses, since programs sort keys.

use std::sync::Arc;

use indexmap::IndexMap;

use super::grammar::{self, Head};
use super::reader::Reader;
use super::scope::{Function, Kind, Meaning, number};
use super::{Expr, Scope, plain_name};
use crate::Result;
use crate::input::Node;
use crate::spec::claim::{Domain, Written};
use crate::spec::lemma::{Class, Sequence, Term};

const MOST_NAMES: usize = 1000;

/// One entry. A sequence has several, and any other name has one.
struct Clause<'a> {
    key: &'a Node,
    head: Head<'a>,
    value: &'a Node,
}

type Entries<'a> = IndexMap<String, Vec<Clause<'a>>>;

impl Clause<'_> {
    fn is_of_sequence(&self) -> bool {
        matches!(self.head, Head::Member(_) | Head::Rule(..))
    }
}

impl Scope<'_> {
    /// Declares the variables, and gives their domains in the order of their slots.
    pub fn variables(
        &mut self,
        entries: &[(Node, Node)],
        read: impl Fn(&Node, &Self) -> Result<Domain>,
    ) -> Result<Vec<Domain>> {
        let entries = self.gather(entries)?;
        self.in_order(&entries, |scope, name, clauses| {
            let Clause { key, head, value } = &clauses[0];
            if !matches!(head, Head::Name) {
                return Err(key.error("a variable has a plain name; sequences and functions go under `let`"));
            }
            let domain = read(value, scope)?;
            scope.push(name, |slot| match &domain {
                Domain::Range(_) | Domain::Values(_) => number(slot),
                Domain::Choices(_) => Meaning::Word(slot),
                Domain::Objects(space) => match (&space.class, space.dim.clone()) {
                    (Class::Vector { .. }, dim) => Meaning::Value(Term::Vector(slot), Kind::Vector(dim)),
                    (Class::Frame { count }, dim) => Meaning::Frame { slot, count: count.item.clone(), dim },
                    (Class::Function { .. }, dim) => Meaning::Convex { slot, dim },
                },
            });
            scope.domains.push(domain);
            Ok(())
        })?;
        Ok(self.domains.clone())
    }

    /// Declares numbers, vectors, sequences and functions. It gives the numbers, in the order of their slots.
    pub fn definitions(&mut self, entries: &[(Node, Node)]) -> Result<Vec<Written<Expr>>> {
        let mut entries = self.gather(entries)?;
        let mut functions = Vec::new();
        for (name, clauses) in &entries {
            if let Clause { key, head: Head::Function(parameters), value } = &clauses[0] {
                let parameters: Vec<_> = parameters.iter().map(|name| plain_name(name)).collect();
                if (0..parameters.len()).any(|at| parameters[..at].contains(&parameters[at])) {
                    return Err(key.error("two parameters have the same name"));
                }
                let function =
                    Arc::new(Function { parameters, node: Node::clone(value), body: Reader::parse(value)? });
                self.meanings.insert(name.clone(), Meaning::Function(function.clone()));
                functions.push(function);
            }
        }
        entries.retain(|_, clauses| !matches!(clauses[0].head, Head::Function(_)));
        let (mut numbers, first) = (Vec::new(), self.names.len());
        self.in_order(&entries, |scope, name, clauses| {
            if clauses[0].is_of_sequence() {
                return scope.sequence(name, clauses);
            }
            let (text, (term, kind)) = Reader::read(scope, clauses[0].value, &[], |it, syntax| {
                Ok((it.quote(&syntax.span), it.value(syntax)?))
            })?;
            if let Kind::Number = kind {
                numbers.push(Written { text, item: scope.expr(term) });
                scope.push(name, number);
            } else {
                let named = Term::Item(scope.sequences.len(), Term::integer(0).into());
                scope.sequences.push(
                    Sequence { name: name.into(), given: [(0, term)].into(), rule: None, is_single: true }
                        .into(),
                );
                scope.meanings.insert(name.into(), Meaning::Value(named, kind));
            }
            Ok(())
        })?;
        // A number can reach a sequence that is still being read through another sequence.
        for (slot, number) in (first..).zip(&numbers) {
            if matches!(&number.item, Expr::Term(program) if program.is_unfinished()) {
                let name = &self.names[slot];
                return Err(entries[name][0]
                    .key
                    .error(format!("a cycle: `{name}` uses a sequence that uses `{name}`")));
            }
        }
        functions.iter().try_for_each(|function| Reader::check_names(self, function))?;
        Ok(numbers)
    }

    fn gather<'a>(&self, entries: &'a [(Node, Node)]) -> Result<Entries<'a>> {
        let mut gathered = Entries::new();
        for (key, value) in entries {
            let text = key.text()?;
            let parsed = grammar::key(text).map(|(name, head)| (plain_name(name), head));
            let Some((name, head)) = parsed.filter(|(name, _)| name != "pi") else {
                return Err(key.error(if text.contains(['[', '(']) {
                    format!("`{text}` cannot be defined: write `x[0]` or `x[k + 1]` for a sequence, and `h(s, t)` for a function")
                } else {
                    format!("`{text}` cannot be a name: a name is letters, digits and `_`, starts with a letter, and is not `pi`, `and`, `or` or `not`")
                }));
            };
            if self.meanings.len() + gathered.len() >= MOST_NAMES {
                return Err(key.error(format!("a spec may have at most {MOST_NAMES} names (the limit)")));
            }
            let (clause, clauses) = (Clause { key, head, value }, gathered.entry(name.clone()).or_default());
            let clashes = |other: &Clause<'_>| match (&clause.head, &other.head) {
                (Head::Member(index), Head::Member(other)) => index == other,
                (Head::Member(_), Head::Rule(..)) | (Head::Rule(..), Head::Member(_)) => false,
                _ => true,
            };
            let taken = self.meanings.get(&name).is_some_and(|it| !matches!(it, Meaning::Measurement(_)));
            if taken || clauses.iter().any(clashes) {
                return Err(key.error(format!("duplicate name `{name}`: it is already defined")));
            }
            clauses.push(clause);
        }
        Ok(gathered)
    }

    /// Defines each name. One that uses a later name is tried again after that.
    fn in_order(
        &mut self,
        entries: &Entries<'_>,
        mut define: impl FnMut(&mut Self, &str, &[Clause<'_>]) -> Result<()>,
    ) -> Result<()> {
        self.coming = entries.keys().cloned().zip(0..).collect();
        let names: Vec<_> = entries.keys().collect();
        // How many names had a meaning when each last failed. A sequence gains one before it is finished.
        let mut failed_with = vec![0; names.len()];
        for start in 0..names.len() {
            let mut path = vec![start];
            while let Some(&at) = path.last() {
                let pending = self.coming.contains_key(names[at]);
                let defined = if pending { define(self, names[at], &entries[at]) } else { Ok(()) };
                let missed = match (defined, self.missed.take()) {
                    (Err(error), None) => return Err(error),
                    (Err(_), Some(missed)) => missed,
                    (Ok(()), _) => {
                        self.coming.remove(names[at]);
                        path.pop();
                        continue;
                    }
                };
                failed_with[at] = self.meanings.len();
                let from = path.iter().rposition(|at| *at == missed);
                if let Some(from) = from.filter(|_| failed_with[missed] == failed_with[at]) {
                    let cycle: Vec<_> =
                        path[from..].iter().chain([&missed]).map(|at| names[*at].as_str()).collect();
                    return Err(entries[missed][0]
                        .key
                        .error(format!("a cycle: `{}`", cycle.join("` uses `"))));
                }
                path.push(missed);
            }
        }
        Ok(())
    }

    fn sequence(&mut self, name: &str, clauses: &[Clause<'_>]) -> Result<()> {
        let read = |scope: &Self, clause: &Clause<'_>| {
            let index =
                if let Head::Rule(index, _) = clause.head { vec![plain_name(index)] } else { Vec::new() };
            Reader::read(scope, clause.value, &index, |reader, syntax| reader.value(syntax))
        };
        // The first member gives the kind. After that the sequence can use itself, and others can use it.
        let first =
            clauses.iter().min_by_key(|it| if let Head::Member(index) = it.head { index } else { i64::MAX });
        if let Some(first) = first.filter(|_| !matches!(self.meanings.get(name), Some(Meaning::Sequence(..))))
        {
            let (_, kind) = read(self, first).map_err(|error| {
                let uses_itself = self.missed.get() == self.coming.get(name).copied();
                if !uses_itself || matches!(first.head, Head::Member(_)) {
                    return error;
                }
                self.missed.take();
                first
                    .key
                    .error(format!("`{name}` uses itself, so it needs a first member, such as `{name}[0]`"))
            })?;
            self.meanings.insert(name.into(), Meaning::Sequence(self.sequences.len(), kind));
            self.sequences.push(Arc::default());
        }
        let Some(Meaning::Sequence(id, kind)) = self.meanings.get(name).cloned() else { return Ok(()) };
        let mut sequence = Sequence { name: name.into(), ..Sequence::default() };
        for clause in clauses {
            let (term, own) = read(self, clause)?;
            kind.agrees(&own)
                .map_err(|cause| clause.value.error(format!("the members of `{name}` differ: {cause}")))?;
            match clause.head {
                Head::Member(index) => _ = sequence.given.insert(index, term),
                Head::Rule(_, shift) if term.looks_ahead(id, shift) => {
                    return Err(clause
                        .value
                        .error(format!("a member of `{name}` can use only those before it")));
                }
                Head::Rule(_, shift) => sequence.rule = Some((shift, term)),
                Head::Name | Head::Function(_) => {}
            }
        }
        self.sequences[id] = sequence.into();
        Ok(())
    }
}
