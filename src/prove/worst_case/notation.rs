//! Operations and atoms, written in the spec's own language.

use std::collections::HashMap;

use rug::Rational;

use super::{Atom, Coefficient, Id, Linear, Meaning, Operation, Origin, Problem, Sample};
use crate::scalar::decimal;
use crate::spec::expression::{Binary, Unary};

/// How tightly a text binds: sums, products, powers, then anything whole.
pub(super) type Text = (String, u8);

pub(super) fn within(least: u8, (text, level): Text) -> String {
    if level < least { format!("({text})") } else { text }
}

pub(super) fn exact(value: &Rational) -> String {
    let fraction = value.to_string();
    decimal::format_exact(value).filter(|digits| digits.len() <= fraction.len() + 2).unwrap_or(fraction)
}

pub(super) fn number(value: &Coefficient) -> String {
    value.exact().map_or_else(
        || format!("~{}", decimal::format(&rug::Float::with_val(128, &value.middle), Some(20))),
        exact,
    )
}

pub(super) struct Writer<'a> {
    pub problem: &'a Problem<'a>,
    /// The spec's name for a minimiser or a proximal point.
    aliases: HashMap<Id, &'a str>,
}

impl<'a> Writer<'a> {
    pub fn new(problem: &'a Problem<'a>) -> Self {
        let alias = |at: usize| match problem.trace.operation(Id(at)) {
            Operation::Named(name, inner) => Some((*inner, name.as_str())),
            _ => None,
        };
        Self { problem, aliases: (0..problem.trace.len()).rev().filter_map(alias).collect() }
    }

    /// An operation, with each extreme in `choices` replaced by its chosen operand.
    pub fn text(&self, id: Id, choices: &[(usize, usize)]) -> Text {
        let trace = self.problem.trace;
        let of = |id, least| within(least, self.text(id, choices));
        let call = |name: &str, arguments: &[String]| (format!("{name}({})", arguments.join(", ")), 3);
        let function = |at: &usize| trace.functions[*at].name.clone();
        for &(atom, position) in choices {
            if let Atom::Extreme { of, operands, .. } = trace.atoms[atom]
                && of == id
            {
                return self.text(operands[position], choices);
            }
        }
        let is_chosen = |atom| choices.iter().any(|(chosen, _)| *chosen == atom);
        let (text, level) = match trace.operation(id) {
            Operation::Named(_, inner) if matches!(trace.meaning(id), Meaning::Number(it) if it.atoms().any(is_chosen)) => {
                self.text(*inner, choices)
            }
            Operation::Named(name, _) | Operation::Vector(name) => (name.clone(), 3),
            Operation::Minimiser(_) | Operation::Prox(..) if self.aliases.contains_key(&id) => {
                (self.aliases[&id].into(), 3)
            }
            Operation::Number(value) => {
                let text = exact(value);
                let level = if text.contains(['/', '-']) { 1 } else { 3 };
                (text, level)
            }
            Operation::Pi => ("pi".into(), 3),
            Operation::Zero => ("0".into(), 3),
            Operation::Foreign(_) | Operation::Reciprocal(_) => {
                (trace.constant(id).map(number).unwrap_or_default(), 1)
            }
            Operation::Unary(Unary::Neg, x) => (format!("-{}", of(*x, 2)), 1),
            Operation::Unary(operation, x) => call(&format!("{operation:?}").to_lowercase(), &[of(*x, 0)]),
            Operation::Binary(operation, x, y) => match operation {
                Binary::Add => (format!("{} + {}", of(*x, 0), of(*y, 0)), 0),
                Binary::Sub => (format!("{} - {}", of(*x, 0), of(*y, 1)), 0),
                Binary::Mul => (format!("{} * {}", of(*x, 1), of(*y, 1)), 1),
                Binary::Div => (format!("{} / {}", of(*x, 1), of(*y, 2)), 1),
                Binary::Pow => (format!("{}^{}", of(*x, 3), of(*y, 3)), 2),
                _ => call(&format!("{operation:?}").to_lowercase(), &[of(*x, 0), of(*y, 0)]),
            },
            Operation::Member(frame, index) => (format!("{frame}[{index}]"), 3),
            Operation::Dot(u, v) => call("dot", &[of(*u, 0), of(*v, 0)]),
            Operation::Norm(u) => call("norm", &[of(*u, 0)]),
            Operation::Value(f, x) => call(&function(f), &[of(*x, 0)]),
            Operation::Gradient(f, x) => call("grad", &[function(f), of(*x, 0)]),
            Operation::Minimiser(f) => call("argmin", &[function(f)]),
            Operation::Prox(f, step, x) => call("prox", &[function(f), of(*step, 0), of(*x, 0)]),
        };
        (text, level)
    }

    pub fn plain(&self, id: Id, least: u8) -> String {
        within(least, self.text(id, &[]))
    }

    /// `None` for the subgradient 0.
    pub fn subgradient(&self, function: usize, sample: &Sample) -> Option<String> {
        let (name, at) = (&self.problem.trace.functions[function].name, self.plain(sample.at, 0));
        match (sample.origin, self.problem.trace.operation(sample.at)) {
            (Origin::Query, _) => Some(format!("grad({name}, {at})")),
            (Origin::Prox, Operation::Prox(_, step, x)) => {
                Some(format!("({} - {at}) / {}", self.plain(*x, 0), self.plain(*step, 2)))
            }
            _ => None,
        }
    }

    /// An atom of the shifted basis, or with `is_shifted` false of the spec's own.
    pub fn atom(&self, atom: usize, is_shifted: bool) -> Text {
        let trace = self.problem.trace;
        let sample = |function: usize, at: usize| &trace.functions[function].samples[at];
        let mut moved = Linear::term(atom, 1);
        for (origin, multiples) in self.problem.shifts().iter().filter(|_| is_shifted) {
            moved.add_term(
                *origin,
                multiples.get(atom).map_or_else(Coefficient::default, Coefficient::negated),
            );
        }
        match &trace.atoms[atom] {
            _ if moved.iter().len() > 1 => self.combination(&moved, false),
            Atom::Vector(id) | Atom::Extreme { of: id, .. } => self.text(*id, &[]),
            Atom::Subgradient(function, at) => {
                (self.subgradient(*function, sample(*function, *at)).unwrap_or_default(), 1)
            }
            Atom::Value(function, at) => (
                format!("{}({})", trace.functions[*function].name, self.plain(sample(*function, *at).at, 0)),
                3,
            ),
            Atom::Norm(..) => (format!("norm({})", self.normed(atom)), 3),
            Atom::One => ("1".into(), 3),
        }
    }

    pub fn normed(&self, atom: usize) -> String {
        match &self.problem.trace.atoms[atom] {
            Atom::Norm(_, Some(vector)) => self.plain(*vector, 0),
            Atom::Norm(vector, None) => self.combination(vector, false).0,
            _ => String::new(),
        }
    }

    pub fn combination(&self, linear: &Linear, is_shifted: bool) -> Text {
        let mut terms: Vec<_> = linear.iter().rev().collect();
        terms.sort_by_key(|(_, coefficient)| coefficient.middle < 0);
        let mut text = String::new();
        for &(atom, coefficient) in &terms {
            let is_negative = coefficient.middle < 0;
            let size = number(&if is_negative { coefficient.negated() } else { coefficient.clone() });
            let atom =
                within(u8::from(terms.len() > 1 || size != "1" || is_negative), self.atom(atom, is_shifted));
            text += [["", "-"], [" + ", " - "]][usize::from(!text.is_empty())][usize::from(is_negative)];
            text += &if size == "1" {
                atom
            } else if atom == "1" {
                size
            } else {
                format!("{size} * {atom}")
            };
        }
        (text, 0)
    }
}
