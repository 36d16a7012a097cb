//! A claim at one value of its parameters, as a proposition for people to read.

use std::collections::{BTreeSet, HashSet};

use super::expressions::{Binder, Writer, mentioned};
use crate::prove::coq::names::binder;
use crate::prove::worst_case::{Id, Instance, Obstacle, Operation, Origin};

/// The most operations in one statement.
const LONGEST: usize = 20_000;
/// The names that a statement uses, besides those of every theorem.
const RESERVED: &str = "E Space True False nat vzero dot norm convex subgradients smooth lipschitz strongly_convex \
    minimiser proximal_map frame Ropp Rpower sin cos tan atan";

pub(super) struct Statement<'a> {
    pub instance: &'a Instance,
    /// The operations that the statement and its proof may mention, in their order.
    pub operations: BTreeSet<Id>,
    /// What is quantified, with its name in the spec and its type.
    variables: Vec<(Binder, String, &'static str)>,
}

impl<'a> Statement<'a> {
    pub fn of(instance: &'a Instance) -> Result<Self, Obstacle> {
        let trace = &instance.trace;
        let formulas = instance.hypotheses.iter().chain(&instance.conclusions);
        let mut waiting: Vec<Id> = formulas.flat_map(|formula| formula.sides()).collect();
        let mut variables = Vec::new();
        for (at, function) in trace.functions.iter().enumerate() {
            let (name, class) = (&function.name, function.class);
            waiting.extend([class.smooth, class.strongly_convex, class.lipschitz].into_iter().flatten());
            waiting.extend(function.samples.iter().map(|sample| sample.at));
            variables.push((Binder::Function(at), name.clone(), "E -> R"));
            variables.push((Binder::Gradient(at), format!("grad_{name}"), "E -> E"));
            if function.samples.iter().any(|sample| sample.origin == Origin::Prox) {
                variables.push((Binder::Prox(at), format!("prox_{name}"), "R -> E -> E"));
            }
        }
        variables.extend(
            instance.frames.iter().map(|(name, _)| (Binder::Frame(name.clone()), name.clone(), "nat -> E")),
        );
        waiting.extend(trace.atoms.iter().filter_map(|atom| atom.operation()));
        let mut operations = BTreeSet::new();
        while let Some(id) = waiting.pop() {
            if operations.insert(id) {
                waiting.extend(mentioned(trace, id));
            }
        }
        variables.extend(operations.iter().filter_map(|&id| match trace.operation(id) {
            Operation::Vector(name) => Some((Binder::Operation(id), name.clone(), "E")),
            Operation::Minimiser(at) => {
                Some((Binder::Operation(id), format!("argmin_{}", trace.functions[*at].name), "E"))
            }
            _ => None,
        }));
        let fits = operations.len() <= LONGEST;
        fits.then_some(Self { instance, operations, variables }).ok_or("beyond Coq's checker: it is too long")
    }

    fn definitions(&self) -> impl Iterator<Item = (Id, &'a str, Id)> {
        self.operations.iter().filter_map(|&id| match self.instance.trace.operation(id) {
            Operation::Named(name, value) => Some((id, name.as_str(), *value)),
            _ => None,
        })
    }

    /// Everything that the statement binds, in its order, with its name in the spec.
    pub fn binders(&self) -> impl Iterator<Item = (Binder, &str)> {
        let variables = self.variables.iter().map(|(binder, name, _)| (binder.clone(), name.as_str()));
        variables.chain(self.definitions().map(|(id, name, _)| (Binder::Operation(id), name)))
    }

    /// What the domains say of the functions and frames, each with its name in the proof.
    pub fn classes(&self, writer: &Writer<'_>) -> Result<Vec<(String, String)>, Obstacle> {
        let (trace, mut all) = (&self.instance.trace, Vec::new());
        for (at, function) in trace.functions.iter().enumerate() {
            let (f, g) = (writer.name(Binder::Function(at)), writer.name(Binder::Gradient(at)));
            all.push((format!("convex{at}"), format!("convex {f}")));
            all.push((format!("subgradients{at}"), format!("subgradients {f} {g}")));
            let class = function.class;
            let narrowed = [
                ("smooth", class.smooth, g),
                ("strongly_convex", class.strongly_convex, f),
                ("lipschitz", class.lipschitz, f),
            ];
            for (word, constant, of) in
                narrowed.into_iter().filter_map(|(word, id, of)| Some((word, id?, of)))
            {
                all.push((format!("{word}{at}"), format!("{word} {} {of}", writer.argument(constant)?)));
            }
            if let Some(best) =
                trace.find(&Operation::Minimiser(at)).filter(|id| self.operations.contains(id))
            {
                all.push((format!("minimiser{at}"), format!("minimiser {f} {}", writer.term(best)?)));
            }
            if let Some(prox) = writer.names.get(&Binder::Prox(at)) {
                all.push((format!("proximal{at}"), format!("proximal_map {f} {prox}")));
            }
        }
        for (at, (name, size)) in self.instance.frames.iter().enumerate() {
            all.push((
                format!("frame{at}"),
                format!("frame {size} {}", writer.name(Binder::Frame(name.clone()))),
            ));
        }
        Ok(all)
    }

    pub fn lines(&self) -> Result<Vec<String>, Obstacle> {
        let mut taken: HashSet<String> = RESERVED.split_whitespace().map(String::from).collect();
        let fresh = |(at, (bound, name)): (usize, (Binder, &str))| {
            let mut name = binder(&name.replace(['[', '-'], "_").replace(']', ""), at);
            while !taken.insert(name.clone()) {
                name.push('\'');
            }
            (bound, name)
        };
        let writer =
            Writer { trace: &self.instance.trace, names: self.binders().enumerate().map(fresh).collect() };
        let variables =
            self.variables.iter().map(|(it, _, kind)| format!(" ({} : {kind})", writer.name(it.clone())));
        let mut lines = vec![format!("forall (E : Space){},", variables.collect::<String>())];
        for (id, _, value) in self.definitions() {
            lines.push(format!("let {} := {} in", writer.term(id)?, writer.term(value)?));
        }
        lines.extend(self.classes(&writer)?.into_iter().map(|(_, text)| format!("{text} ->")));
        for hypothesis in &self.instance.hypotheses {
            lines.push(format!("{} ->", writer.formula(hypothesis)?));
        }
        let conclusions = self.instance.conclusions.iter().map(|it| writer.formula(it));
        lines.push(conclusions.collect::<Result<Vec<_>, _>>()?.join(" /\\\n  "));
        Ok(lines)
    }
}
