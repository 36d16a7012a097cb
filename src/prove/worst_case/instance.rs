//! A claim at one value of its scalar variables, as a statement about all vectors and functions.

use std::collections::BTreeMap;

use super::model::{Symbols, obstacle, truth};
use super::{Certificate, Class, Formula, Id, Meter, Obstacle, Operation, Problem, Trace, shifts};
use crate::spec::Claim;
use crate::spec::claim::{Domain, Written};
use crate::spec::expression::{Condition, Expr, Precise, Relation, Truth};
use crate::spec::lemma::{self, Interpreter, Model, Proposition};
use crate::spec::point::Point;

#[derive(Debug)]
pub(crate) struct Instance {
    pub trace: Trace,
    /// The bounds on the declared vectors' norms, then `assume` and `given`.
    pub hypotheses: Vec<Formula>,
    pub conclusions: Vec<Formula>,
    /// The place in the trace of the function in each slot.
    pub functions: BTreeMap<usize, usize>,
    /// The name and the size of each frame.
    pub frames: Vec<(String, usize)>,
    /// Whether the scalar variables alone break a hypothesis. Nothing else is filled in then.
    pub is_excluded: bool,
}

/// An instance, with a certificate that the checker has accepted for each of its conclusions.
#[derive(Debug)]
pub(crate) struct Proved {
    pub instance: Instance,
    pub certificates: Vec<Certificate>,
}

type Reader<'a> = Interpreter<Symbols<'a>>;

/// Whether each variable is a number that the claim depends on. A dimension as such is not: a proof holds in all.
pub(crate) fn parameters(claim: &Claim) -> Vec<bool> {
    let mut is_read = vec![false; claim.names.len()];
    let mut visit = |slot: usize| is_read[slot] = true;
    claim.lets.iter().chain(&claim.derived).for_each(|it| it.item.visit_slots(&mut visit));
    claim
        .assume
        .iter()
        .chain(&claim.given)
        .chain(&claim.conclusions)
        .for_each(|it| it.item.visit_slots(&mut visit));
    for (slot, domain) in claim.domains.iter().enumerate().rev() {
        let read: Vec<&Expr> = match domain {
            Domain::Objects(space) => {
                let others = space.expressions().filter(|it| !std::ptr::eq(*it, &space.dim));
                others.map(|it| &it.item).collect()
            }
            Domain::Range(range) if is_read[slot] => range.ends().into_iter().flatten().collect(),
            Domain::Values(values) if is_read[slot] => values.iter().map(|it| &it.item).collect(),
            _ => Vec::new(),
        };
        read.into_iter().for_each(|expr| expr.visit_slots(&mut |slot| is_read[slot] = true));
    }
    claim
        .domains
        .iter()
        .zip(is_read)
        .map(|(domain, read)| read && !matches!(domain, Domain::Objects(_)))
        .collect()
}

impl Instance {
    /// Only the point's [`parameters`] are read.
    pub fn new(claim: &Claim, point: &Point, meter: &Meter) -> Result<Self, Obstacle> {
        meter.spend(0).ok_or(super::SPENT)?;
        let symbols = Symbols { trace: Trace::default(), names: &claim.names, functions: BTreeMap::new() };
        let mut reader = Interpreter::new(symbols, Vec::new());
        let values = point.variables(claim, &Precise::at(512));
        for (slot, is_parameter) in parameters(claim).into_iter().enumerate() {
            let value = match point.0[slot].written(&claim.domains[slot]) {
                _ if !is_parameter => reader.model.trace.foreign(Err("it depends on its dimension")),
                Some(written) => evaluate(&mut reader, &written.item),
                None => reader.model.trace.foreign(Ok(values[slot].clone())),
            };
            define(&mut reader, value);
        }
        let (mut propositions, mut frames) = (Vec::new(), Vec::new());
        let declared = claim.spaces().try_for_each(|(slot, space)| {
            declare(&mut reader, slot, &space.class, &mut propositions, &mut frames)
        });
        for definition in claim.lets.iter().chain(&claim.derived) {
            let value = evaluate(&mut reader, &definition.item);
            define(&mut reader, value);
        }
        let mut read = |conditions: &[Written<Condition>]| -> Vec<_> {
            conditions.iter().map(|condition| reader.condition(&condition.item)).collect()
        };
        propositions.extend(read(&claim.assume).into_iter().chain(read(&claim.given)));
        let conclusions = read(&claim.conclusions);
        let Symbols { trace, functions, .. } = reader.model;
        meter.spend(10_000 * trace.len());
        let is_excluded = propositions.iter().any(|proposition| truth(&trace, proposition) == Truth::False);
        let each = |propositions: &[Proposition<Id>]| match is_excluded {
            true => Ok(Vec::new()),
            false => declared
                .and_then(|()| propositions.iter().map(|proposition| formula(&trace, proposition)).collect()),
        };
        let (hypotheses, conclusions) = (each(&propositions)?, each(&conclusions)?);
        Ok(Self { trace, hypotheses, conclusions, functions, frames, is_excluded })
    }

    /// That the hypotheses hold and, if one is given, this conclusion fails.
    pub fn problem(&self, conclusion: Option<usize>) -> Result<Problem<'_>, Obstacle> {
        self.posed(&self.hypotheses, conclusion.map(|at| &self.conclusions[at]))
    }

    pub(super) fn posed(
        &self,
        hypotheses: &[Formula],
        claim: Option<&Formula>,
    ) -> Result<Problem<'_>, Obstacle> {
        let mut problem = Problem::new(&self.trace, hypotheses, claim)?;
        problem.shift(shifts(&problem));
        Ok(problem)
    }
}

fn evaluate(reader: &mut Reader<'_>, expr: &Expr) -> Id {
    reader.expression(expr).unwrap_or_else(|stop| reader.model.trace.foreign(Err(obstacle(stop))))
}

/// Fills the next slot.
fn define(reader: &mut Reader<'_>, value: Id) {
    let name = reader.model.names[reader.slots.len()].clone();
    reader.slots.push(reader.model.trace.apply(Operation::Named(name, value)));
}

/// Bounds on a vector's entries are left out, which only strengthens what is proved.
fn declare(
    reader: &mut Reader<'_>,
    slot: usize,
    class: &lemma::Class,
    hypotheses: &mut Vec<Proposition<Id>>,
    frames: &mut Vec<(String, usize)>,
) -> Result<(), Obstacle> {
    let name = reader.model.names[slot].clone();
    let mut constant =
        |written: &Option<Written<Expr>>| written.as_ref().map(|it| evaluate(reader, &it.item));
    match class {
        lemma::Class::Vector { norm: [least, greatest], .. } => {
            let (least, greatest, trace) = (constant(least), constant(greatest), &mut reader.model.trace);
            let vector = trace.apply(Operation::Vector(name));
            let least = least.filter(|&end| !trace.constant(end).is_ok_and(|it| it.is_zero()));
            let mut norm = || trace.apply(Operation::Norm(vector));
            hypotheses.extend(least.map(|end| Proposition::Compare(end, Relation::AtMost, norm())));
            hypotheses.extend(greatest.map(|end| Proposition::Compare(norm(), Relation::AtMost, end)));
        }
        lemma::Class::Frame { count } => {
            let count = evaluate(reader, &count.item);
            frames.push((name, reader.model.whole(&count).map_err(obstacle)?.max(0) as usize));
        }
        lemma::Class::Function { smooth, lipschitz, strongly_convex } => {
            let [smooth, lipschitz, strongly_convex] = [smooth, lipschitz, strongly_convex].map(constant);
            let function =
                reader.model.trace.function(&name, Class { smooth, strongly_convex, lipschitz })?;
            reader.model.functions.insert(slot, function);
        }
    }
    Ok(())
}

/// A part with no meaning here is an obstacle, unless constants settle the whole without it.
fn formula(trace: &Trace, proposition: &Proposition<Id>) -> Result<Formula, Obstacle> {
    let each =
        |parts: &[Proposition<Id>]| parts.iter().map(|part| formula(trace, part)).collect::<Result<_, _>>();
    let whole = match proposition {
        Proposition::Compare(a, relation, b) => {
            trace.form(*a).and(trace.form(*b)).map(|_| Formula::Compare(*a, *relation, *b))
        }
        Proposition::All(parts) => each(parts).map(Formula::All),
        Proposition::Any(parts) => each(parts).map(Formula::Any),
        Proposition::Stopped(stop) => Err(obstacle(*stop)),
    };
    whole.or_else(|obstacle| match truth(trace, proposition) {
        Truth::True => Ok(Formula::All(Vec::new())),
        Truth::False => Ok(Formula::Any(Vec::new())),
        _ => Err(obstacle),
    })
}
