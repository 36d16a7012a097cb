//! The first half of a proof: the data that stand for each expression, by the lemmas of `Forms.v`.
//!
//! Everything is named by its position, so that no name from the spec can hide one that the proof needs.

use std::collections::{BTreeMap, HashSet};

use rug::Rational;

use super::constants::rational;
use super::expressions::{Binder, Writer, real};
use super::statement::Statement;
use crate::prove::worst_case::{Atom, Certificate, Coefficient, Id, Meaning, Obstacle, Operation, Origin};
use crate::prove::worst_case::{Problem, Sample, Trace};
use crate::spec::expression::{Binary, Unary};

pub(super) type Text = Result<String, Obstacle>;

/// The proof of a side condition that is a computation.
pub(super) const YES: &str = "ltac:(yes)";
pub(super) const MISMATCH: Obstacle = "its certificate does not fit its claim";

pub(super) fn proof(statement: &Statement<'_>, certificates: &[Certificate]) -> Text {
    let (instance, binders) = (statement.instance, || statement.binders().zip(0..));
    let writer = Writer {
        trace: &instance.trace,
        names: binders().map(|((it, _), at)| (it, format!("v{at}"))).collect(),
    };
    let mut names: Vec<_> = binders().map(|(_, at)| format!("v{at}")).collect();
    names.extend(statement.classes(&writer)?.into_iter().map(|(name, _)| name));
    names.extend((0..instance.hypotheses.len()).map(|at| format!("hypothesis{at}")));
    let mut text = format!("  intros E {}.\n", names.join(" "));
    for (conclusion, certificate) in certificates.iter().enumerate() {
        let problem = instance.problem(Some(conclusion))?;
        let mut script = Script::new(&writer, &problem);
        for &id in &statement.operations {
            script.operation(id)?;
        }
        let cases = script.refutation(instance, conclusion, certificate)?;
        let split = if conclusion + 1 < certificates.len() { "split. " } else { "" };
        let lines = [script.basis()?].into_iter().chain(script.lines).chain(cases).collect::<Vec<_>>();
        text += &format!(
            "  {split}{{ apply Classical_Prop.NNPP. intros denial.\n    {} }}\n",
            lines.join("\n    ")
        );
    }
    Ok(text)
}

pub(super) fn fraction(value: &Rational) -> String {
    format!("({} # {})", value.numer(), value.denom())
}

/// The arguments of `literal`.
pub(super) fn literal(coefficient: &Coefficient) -> String {
    let count = coefficient.errors.keys().last().map_or(0, |last| last + 1);
    let errors = (0..count).map(|error| coefficient.errors.get(&error).map_or("0".into(), fraction));
    format!("{} [{}]%Q", fraction(&coefficient.middle), errors.collect::<Vec<_>>().join("; "))
}

pub(super) struct Script<'a> {
    pub writer: &'a Writer<'a>,
    pub problem: &'a Problem<'a>,
    pub trace: &'a Trace,
    pub lines: Vec<String>,
    /// The names of the hypotheses that `lines` introduce.
    pub known: HashSet<String>,
    /// The value of each named error that is used.
    pub errors: BTreeMap<usize, String>,
    /// The atoms in the order of Coq's basis, which eliminates them as the checker does: the last first.
    vectors: Vec<usize>,
    scalars: Vec<usize>,
}

impl<'a> Script<'a> {
    fn new(writer: &'a Writer<'a>, problem: &'a Problem<'a>) -> Self {
        let trace = problem.trace;
        let (vectors, scalars) =
            (1..trace.atoms.len()).rev().partition(|&atom| trace.atoms[atom].is_vector());
        let (lines, known, errors) = Default::default();
        Self { writer, problem, trace, lines, known, errors, vectors, scalars }
    }

    /// Introduces a hypothesis under this name, unless that has been done.
    pub fn once(&mut self, name: String, proof: impl FnOnce(&mut Self) -> Text) -> Text {
        if self.known.insert(name.clone()) {
            let proof = proof(self)?;
            self.lines.push(format!("pose proof ({proof}) as {name}."));
        }
        Ok(name)
    }

    fn basis(&self) -> Text {
        let errors = (0..self.trace.errors.len()).map(|at| self.errors.get(&at).map_or("0", String::as_str));
        let vector = |&atom: &usize| {
            let origins = self.origins(atom).map(|(origin, multiple)| {
                Ok(format!(" -v ({}) *v {}", real(multiple), self.atom_text(origin)?))
            });
            Ok(self.atom_text(atom)? + &origins.collect::<Text>()?)
        };
        Ok(format!(
            "pose (B := @basis E [{}] [{}] [{}]).",
            errors.collect::<Vec<_>>().join("; "),
            self.vectors.iter().map(vector).collect::<Result<Vec<_>, Obstacle>>()?.join("; "),
            self.scalars.iter().map(|&atom| self.atom_text(atom)).collect::<Result<Vec<_>, _>>()?.join("; "),
        ))
    }

    /// The multiples of other atoms from which a vector is measured.
    fn origins(&self, atom: usize) -> impl Iterator<Item = (usize, &'a Rational)> + use<'a> {
        self.problem
            .shifts()
            .iter()
            .filter_map(move |(origin, multiples)| Some((*origin, &multiples.get(atom)?.middle)))
    }

    pub fn sample(&self, function: usize, at: usize) -> &'a Sample {
        &self.trace.functions[function].samples[at]
    }

    /// The first sample whose subgradient has this norm.
    fn sloped(&self, atom: usize) -> Result<(usize, usize), Obstacle> {
        let mut functions = self.trace.functions.iter().enumerate();
        let found = functions
            .find_map(|(at, it)| Some((at, it.samples.iter().position(|it| it.slope == Some(atom))?)));
        found.ok_or(MISMATCH)
    }

    fn subgradient_text(&self, function: usize, at: usize) -> Text {
        let (sample, text) = (self.sample(function, at), |id| self.writer.argument(id));
        Ok(match (sample.origin, self.trace.operation(sample.at)) {
            (Origin::Query, _) => {
                format!("({} {})", self.writer.name(Binder::Gradient(function)), text(sample.at)?)
            }
            (Origin::Prox, &Operation::Prox(_, step, x)) => {
                format!("(/ {} *v ({} -v {}))", text(step)?, text(x)?, text(sample.at)?)
            }
            _ => "vzero".into(),
        })
    }

    fn atom_text(&self, atom: usize) -> Text {
        Ok(match self.trace.atoms[atom] {
            Atom::One => "1".into(),
            Atom::Vector(id) | Atom::Extreme { of: id, .. } => self.writer.argument(id)?,
            Atom::Subgradient(function, at) => self.subgradient_text(function, at)?,
            Atom::Value(function, at) => {
                format!(
                    "({} {})",
                    self.writer.name(Binder::Function(function)),
                    self.writer.argument(self.sample(function, at).at)?
                )
            }
            Atom::Norm(_, Some(vector)) => format!("(norm {})", self.writer.argument(vector)?),
            Atom::Norm(_, None) => self
                .sloped(atom)
                .and_then(|(function, at)| Ok(format!("(norm {})", self.subgradient_text(function, at)?)))?,
        })
    }

    pub fn atom(&mut self, atom: usize) -> Text {
        self.once(format!("atom{atom}"), |it| {
            let (mut text, place) =
                (it.atom_text(atom)?, |all: &[usize]| all.iter().position(|other| *other == atom));
            let Some(place) = place(&it.vectors) else {
                return Ok(format!(
                    "@number_atom E B {} {text} eq_refl",
                    place(&it.scalars).map_or(0, |at| at + 1)
                ));
            };
            let mut shifts = Vec::new();
            for (origin, multiple) in it.origins(atom) {
                text = format!("({text} -v ({}) *v {})", real(multiple), it.atom_text(origin)?);
                shifts.push(format!("(vector_mul ({}) {})", rational(multiple), it.atom(origin)?));
            }
            let shifted = format!("@vector_atom E B {place} {text} eq_refl");
            Ok(shifts.iter().rfold(shifted, |proof, shift| format!("unshifted ({proof}) {shift}")))
        })
    }

    /// That data stand for an operation as a number, even if it is a constant.
    pub fn number(&mut self, id: Id) -> Text {
        let name = self.operation(id)?;
        Ok(if self.trace.constant(id).is_ok() { format!("(constant {name})") } else { name })
    }

    /// That data stand for an operation, as a `Constant`, a `Number` or a `Vector`.
    pub fn operation(&mut self, id: Id) -> Text {
        let name = format!("h{}", id.0);
        if let Operation::Named(_, value) = *self.trace.operation(id) {
            if self.known.insert(name.clone()) {
                let line =
                    format!("define {} as {name} by {}.", self.writer.term(id)?, self.operation(value)?);
                self.lines.push(line);
            }
            return Ok(name);
        }
        self.once(name, |it| match it.trace.meaning(id) {
            Meaning::Constant(..) => it.constant(id),
            Meaning::Number(_) => it.form(id),
            Meaning::Vector(_) => it.vector(id),
            Meaning::Outside(obstacle) => Err(obstacle),
        })
    }

    pub fn apply(&mut self, lemma: &str, operands: &[Id]) -> Text {
        operands.iter().try_fold(lemma.to_owned(), |text, id| Ok(format!("{text} {}", self.operation(*id)?)))
    }

    pub fn reciprocal(&self, id: Id) -> Result<Id, Obstacle> {
        self.trace.find(&Operation::Reciprocal(id)).ok_or(MISMATCH)
    }

    /// Carries a proof about the vector `from` over to `to`, which has the same data.
    fn moved(&mut self, lemma: &str, from: Id, to: Id, proof: String) -> Text {
        if self.trace.unnamed(from) == self.trace.unnamed(to) {
            return Ok(proof);
        }
        Ok(format!("{} ({proof}) {YES}", self.apply(lemma, &[from, to])?))
    }

    fn only_atom(&self, id: Id) -> Result<usize, Obstacle> {
        let vector = self.trace.vector(id).ok().and_then(|it| Some(it.iter().next()?.0));
        vector.or_else(|| self.trace.form(id).ok()?.atoms().next()).ok_or(MISMATCH)
    }

    /// That data stand for the function's value at `at`, which is this atom.
    pub fn value(&mut self, atom: usize, at: Id) -> Text {
        let Atom::Value(function, own) = self.trace.atoms[atom] else { return Err(MISMATCH) };
        let (lemma, proof) =
            (format!("number_at {}", self.writer.name(Binder::Function(function))), self.atom(atom)?);
        self.moved(&lemma, self.sample(function, own).at, at, proof)
    }

    /// That data stand for the vector whose norm this atom is.
    pub fn normed(&mut self, atom: usize) -> Text {
        match self.trace.atoms[atom] {
            Atom::Norm(_, Some(vector)) => self.operation(vector),
            _ => self.sloped(atom).and_then(|(function, at)| self.subgradient(function, at)),
        }
    }

    /// That data stand for a sample's subgradient.
    pub fn subgradient(&mut self, function: usize, at: usize) -> Text {
        let sample = self.sample(function, at);
        if let Operation::Prox(_, step, x) = *self.trace.operation(sample.at)
            && sample.origin == Origin::Prox
            && self.trace.is_free(sample.at)
        {
            let pull = self.apply("vector_sub", &[x, sample.at])?;
            return Ok(format!("({} ({pull}))", self.apply("vector_mul", &[self.reciprocal(step)?])?));
        }
        match sample.subgradient.iter().next() {
            Some((atom, _)) => self.atom(atom),
            None => Ok("(@vector_zero E B)".into()),
        }
    }

    /// That a sample's subgradient is one.
    pub fn supports(&mut self, function: usize, at: usize) -> Text {
        let sample = self.sample(function, at);
        Ok(match (sample.origin, self.trace.operation(sample.at)) {
            (Origin::Query, _) => format!("(subgradients{function} {})", self.writer.argument(sample.at)?),
            (Origin::Prox, &Operation::Prox(_, step, x)) => {
                let (x, step) = (self.writer.argument(x)?, self.operation(step)?);
                format!("(at_prox {x} convex{function} proximal{function} {step} {YES})")
            }
            _ => format!("(at_minimiser minimiser{function})"),
        })
    }

    fn form(&mut self, id: Id) -> Text {
        let is_constant = |id| self.trace.constant(id).is_ok();
        match *self.trace.operation(id) {
            Operation::Unary(Unary::Neg, x) => self.apply("number_neg", &[x]),
            Operation::Binary(Binary::Add, x, y) => {
                Ok(format!("number_add {} {}", self.number(x)?, self.number(y)?))
            }
            Operation::Binary(Binary::Sub, x, y) => {
                Ok(format!("number_sub {} {}", self.number(x)?, self.number(y)?))
            }
            Operation::Binary(Binary::Mul, x, y) if is_constant(x) => self.apply("number_mul", &[x, y]),
            Operation::Binary(Binary::Mul, x, y) if is_constant(y) => self.apply("number_by", &[x, y]),
            Operation::Binary(Binary::Mul, x, y) => self.product(x, y),
            Operation::Binary(Binary::Pow, x, _) => Ok(format!("number_square ({})", self.product(x, x)?)),
            Operation::Binary(Binary::Div, x, y) => self.apply("number_div", &[x, self.reciprocal(y)?]),
            Operation::Dot(x, y) => self.apply("number_dot", &[x, y]),
            Operation::Value(_, x) => self.value(self.only_atom(id)?, x),
            Operation::Norm(x) => {
                let (atom, lemma) = (self.only_atom(id)?, "number_at norm");
                let proof = self.atom(atom)?;
                match self.trace.atoms[atom] {
                    Atom::Norm(_, Some(own)) => self.moved(lemma, own, x, proof),
                    _ => Ok(format!("{lemma} {} {} {proof} {YES}", self.normed(atom)?, self.operation(x)?)),
                }
            }
            _ => self.atom(self.only_atom(id)?),
        }
    }

    fn product(&mut self, x: Id, y: Id) -> Text {
        match self.trace.normed(x).filter(|_| x == y) {
            Some(vector) => self.apply("norm_times_itself", &[vector]),
            None => Ok(format!("{} {YES}", self.apply("number_product", &[x, y])?)),
        }
    }

    fn vector(&mut self, id: Id) -> Text {
        match *self.trace.operation(id) {
            Operation::Zero => Ok("@vector_zero E B".into()),
            Operation::Unary(Unary::Neg, x) => self.apply("vector_mul (@whole E B (-1))", &[x]),
            Operation::Binary(Binary::Add, x, y) => self.apply("vector_add", &[x, y]),
            Operation::Binary(Binary::Sub, x, y) => self.apply("vector_sub", &[x, y]),
            Operation::Binary(Binary::Mul, factor, x) => self.apply("vector_mul", &[factor, x]),
            Operation::Binary(Binary::Div, x, by) => self.apply("vector_mul", &[self.reciprocal(by)?, x]),
            Operation::Prox(function, step, x) if !self.trace.is_free(id) => {
                let at = self.trace.functions[function]
                    .samples
                    .iter()
                    .position(|it| it.at == id)
                    .ok_or(MISMATCH)?;
                Ok(format!(
                    "{} {} {YES}",
                    self.apply("proximal_point", &[step, x])?,
                    self.subgradient(function, at)?
                ))
            }
            Operation::Gradient(function, x) => {
                let at = self.trace.answer(function, &*self.trace.vector(x)?, true).ok_or(MISMATCH)?;
                let (sample, mut proof) = (self.sample(function, at), self.subgradient(function, at)?);
                if sample.origin != Origin::Query {
                    proof = format!(
                        "is_gradient subgradients{function} smooth{function} {} {proof}",
                        self.supports(function, at)?
                    );
                }
                self.moved(
                    &format!("vector_at {}", self.writer.name(Binder::Gradient(function))),
                    sample.at,
                    x,
                    proof,
                )
            }
            _ => self.atom(self.only_atom(id)?),
        }
    }
}
