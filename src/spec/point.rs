//! A point of a claim's domain. Its coordinates are exact, so every precision sees the same case.

use rug::Rational;

use crate::input::unknown;
use crate::scalar::decimal;
use crate::spec::Claim;
use crate::spec::claim::{Domain, Range};
use crate::spec::expression::{Arithmetic, Literal, Precise, Value, plain_name};
use crate::{Error, Result};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Coordinate {
    Double(f64),
    Exact(Box<Literal>),
    /// A real range's own bound, which may be irrational.
    Lower,
    Upper,
    /// A position among `values` or `choices`.
    Listed(usize),
}

impl From<Rational> for Coordinate {
    fn from(exact: Rational) -> Self {
        Self::Exact(Box::new(exact.into()))
    }
}

impl Coordinate {
    /// `earlier` holds the values of the variables before this one.
    pub fn value<A: Arithmetic>(&self, domain: &Domain, arithmetic: &A, earlier: &[A::Value]) -> A::Value {
        match (self, domain) {
            (Self::Double(value), _) => arithmetic.double(*value),
            (Self::Exact(literal), _) => arithmetic.number(literal),
            (Self::Lower, Domain::Range(Range { lower: Some(end), .. }))
            | (Self::Upper, Domain::Range(Range { upper: Some(end), .. })) => {
                end.item.evaluate(arithmetic, earlier)
            }
            (Self::Listed(at), Domain::Values(values)) => values[*at].item.evaluate(arithmetic, earlier),
            (Self::Listed(at), _) => arithmetic.double(*at as f64),
            (Self::Lower | Self::Upper, _) => arithmetic.double(f64::NAN),
        }
    }
}

/// A coordinate for each variable, or for the first few.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Point(pub Vec<Coordinate>);

impl Point {
    /// The values of the variables.
    pub fn variables<A: Arithmetic>(&self, claim: &Claim, arithmetic: &A) -> Vec<A::Value> {
        let mut slots = Vec::with_capacity(claim.names.len());
        for (coordinate, domain) in self.0.iter().zip(&claim.domains) {
            slots.push(coordinate.value(domain, arithmetic, &slots));
        }
        slots
    }

    /// The values of the variables, then of the `let` definitions.
    pub fn slots<A: Arithmetic>(&self, claim: &Claim, arithmetic: &A) -> Vec<A::Value> {
        let mut slots = self.variables(claim, arithmetic);
        for definition in &claim.lets {
            slots.push(definition.item.evaluate(arithmetic, &slots));
        }
        slots
    }

    /// Each variable's value as a decimal, or its word.
    pub fn decimals(&self, claim: &Claim) -> Vec<String> {
        let values = self.variables(claim, &Precise::at(512));
        let text =
            |((coordinate, domain), value): ((&Coordinate, &Domain), &Value)| match (coordinate, domain) {
                (Coordinate::Listed(at), Domain::Choices(words)) => words[*at].clone(),
                _ => value.to_decimal(),
            };
        self.0.iter().zip(&claim.domains).zip(&values).map(text).collect()
    }

    /// `name=value` for each variable, in a form that [`Self::from_assignments`] reads back exactly.
    pub fn assignments(&self, claim: &Claim) -> Vec<String> {
        let values = self.variables(claim, &Precise::at(512));
        let text = |slot: usize| match (&self.0[slot], &claim.domains[slot], &values[slot]) {
            (Coordinate::Listed(at), Domain::Choices(words), _) => words[*at].clone(),
            (Coordinate::Listed(at), Domain::Values(listed), _) => listed[*at].text.clone(),
            (.., Value::Exact(exact)) => decimal::format_exact(exact).unwrap_or_else(|| exact.to_string()),
            (Coordinate::Lower, ..) => "least".into(),
            _ => "greatest".into(),
        };
        (0..self.0.len()).map(|slot| format!("{}={}", claim.names[slot], text(slot))).collect()
    }

    pub fn from_assignments(claim: &Claim, assignments: &[String]) -> Result<Self> {
        let names = &claim.names[..claim.domains.len()];
        let mut coordinates = vec![None; names.len()];
        for assignment in assignments {
            let refuse = |wanted: String| Error::invalid("--at", format!("`{assignment}`"), wanted);
            let (name, text) = assignment.split_once('=').ok_or_else(|| refuse("NAME=VALUE".into()))?;
            let name = plain_name(name);
            let slot = names.iter().position(|known| *known == name).ok_or_else(|| {
                refuse(format!(
                    "about a variable ({})",
                    unknown("variable", &name, names.iter().map(String::as_str))
                ))
            })?;
            let domain = &claim.domains[slot];
            let coordinate = read_coordinate(text.trim(), domain)
                .ok_or_else(|| refuse(format!("in {}", domain.describe())))?;
            if coordinates[slot].replace(coordinate).is_some() {
                return Err(refuse("given once".into()));
            }
        }
        let complete = |(coordinate, name): (Option<_>, &String)| {
            coordinate
                .ok_or_else(|| Error::invalid(format!("the variable `{name}`"), "missing", "given with --at"))
        };
        coordinates.into_iter().zip(names).map(complete).collect::<Result<_>>().map(Self)
    }
}

fn read_coordinate(text: &str, domain: &Domain) -> Option<Coordinate> {
    match domain {
        Domain::Choices(words) => words.iter().position(|word| word == text).map(Coordinate::Listed),
        Domain::Values(values) => values.iter().position(|value| value.text == text).map(Coordinate::Listed),
        Domain::Range(range) if text == "least" && !range.integer => Some(Coordinate::Lower),
        Domain::Range(range) if text == "greatest" && !range.integer => Some(Coordinate::Upper),
        Domain::Range(range) => {
            let exact = decimal::parse(text).ok().or_else(|| text.parse::<Rational>().ok())?;
            (exact.is_integer() || !range.integer).then(|| exact.into())
        }
    }
}
