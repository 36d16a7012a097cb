//! A point as text: exact values for people and for `--at`, and decimals for programs.

use std::sync::Arc;

use super::Claim;
use super::claim::{Domain, Range};
use super::expression::{
    Algebra, Arithmetic, Expr, FAST, Inverse, Relation, Scope, Spelling, Truth, Unary, Value, plain_name,
    spell,
};
use super::lemma::Space;
use super::point::{Coordinate, Point};
use crate::input::{Content, Node, Source, unknown};
use crate::scalar::decimal;
use crate::{Error, Result};

impl Point {
    /// Each variable's value as a decimal, or its word.
    pub fn decimals(&self, claim: &Claim) -> Vec<String> {
        let algebra = Algebra::new();
        let values = self.variables(claim, &algebra);
        let text = |slot: usize| match (&self.0[slot], &claim.domains[slot]) {
            (Coordinate::Listed(at), Domain::Choices(words)) => words[*at].clone(),
            (Coordinate::Object(object), Domain::Objects(space)) => {
                object.written(self.dimension(claim, space))
            }
            _ => algebra.to_decimal(&values[slot]),
        };
        (0..self.0.len()).map(text).collect()
    }

    /// Each variable's value in a form that [`Self::from_assignments`] reads back exactly.
    pub fn exact(&self, claim: &Claim) -> Vec<String> {
        let formulas = self.variables(claim, &Spelling);
        let text = |slot: usize| {
            let (coordinate, domain) = (&self.0[slot], &claim.domains[slot]);
            let (spelt, written) =
                (formulas[slot].as_ref().map(|it| &it.written), coordinate.written(domain));
            let constants = spelt.into_iter().chain(written.filter(|written| written.item.is_constant()));
            match (coordinate, domain, constants.min_by_key(|it| it.text.len().max(24))) {
                (Coordinate::Listed(at), Domain::Choices(words), _) => words[*at].clone(),
                (Coordinate::Object(object), Domain::Objects(space), _) => {
                    object.written(self.dimension(claim, space))
                }
                (Coordinate::Root(ends), ..) => {
                    format!("{}..{}", spell(&ends[0].exact), spell(&ends[1].exact))
                }
                (.., Some(constant)) => constant.text.clone(),
                (Coordinate::Lower, ..) => "least".into(),
                (Coordinate::Upper, ..) => "greatest".into(),
                _ => written.map(|written| written.text.clone()).unwrap_or_default(),
            }
        };
        (0..self.0.len()).map(text).collect()
    }

    /// The dimension of a space at this point, if a double holds it.
    pub fn dimension(&self, claim: &Claim, space: &Space) -> Option<u64> {
        FAST.whole(&space.dim.item.evaluate(&FAST, &self.variables(claim, &FAST)))?.try_into().ok()
    }

    /// Reads `name=value` for each variable. A value may call `functions`.
    pub fn from_assignments(
        claim: &Claim,
        assignments: &[String],
        functions: &[Arc<Inverse>],
    ) -> Result<Self> {
        let names = &claim.names[..claim.domains.len()];
        let refuse =
            |assignment: &str, wanted: String| Error::invalid("--at", format!("`{assignment}`"), wanted);
        let mut given = vec![None; names.len()];
        for assignment in assignments {
            let (name, text) =
                assignment.split_once('=').ok_or_else(|| refuse(assignment, "NAME=VALUE".into()))?;
            let name = plain_name(name);
            let slot = names.iter().position(|known| *known == name).ok_or_else(|| {
                let hint = unknown("variable", &name, names.iter().map(String::as_str));
                refuse(assignment, format!("about a variable ({hint})"))
            })?;
            if given[slot].replace((assignment, text.trim())).is_some() {
                return Err(refuse(assignment, "given once".into()));
            }
        }
        let mut point = Self::default();
        for ((given, name), domain) in given.into_iter().zip(names).zip(&claim.domains) {
            let missing = || Error::invalid(format!("the variable `{name}`"), "missing", "given with --at");
            let (assignment, text) = given.ok_or_else(missing)?;
            let coordinate = match domain {
                Domain::Objects(space) => Some(Coordinate::Object(space.read(name, text)?.into())),
                _ => point.read_next(claim, text, functions),
            };
            point.0.push(coordinate.ok_or_else(|| refuse(assignment, format!("in {}", domain.describe())))?);
        }
        Ok(point)
    }

    fn read_next(&self, claim: &Claim, text: &str, functions: &[Arc<Inverse>]) -> Option<Coordinate> {
        let (algebra, domain) = (Algebra::new(), &claim.domains[self.0.len()]);
        match domain {
            Domain::Choices(words) => words.iter().position(|word| word == text).map(Coordinate::Listed),
            Domain::Objects(_) => None,
            Domain::Values(values) => {
                let by_value = || {
                    let given = constant(text, functions)?.value(domain, &algebra, &[]);
                    let earlier = self.variables(claim, &algebra);
                    values.iter().position(|value| {
                        algebra.decide(Relation::Equal, &value.item.evaluate(&algebra, &earlier), &given)
                            == Truth::True
                    })
                };
                values.iter().position(|value| value.text == text).or_else(by_value).map(Coordinate::Listed)
            }
            Domain::Range(range) if range.integer => {
                let coordinate = constant(text, functions)?;
                let rounded = |item: &Expr| matches!(item, Expr::Unary(Unary::Floor | Unary::Ceil, _));
                let value = coordinate.value(domain, &algebra, &[]);
                let whole = coordinate.written(domain).is_some_and(|written| rounded(&written.item))
                    || algebra.decide(Relation::Equal, &algebra.unary(Unary::Floor, &value), &value)
                        == Truth::True;
                whole.then_some(coordinate)
            }
            Domain::Range(Range { lower: Some(_), .. }) if text == "least" => Some(Coordinate::Lower),
            Domain::Range(Range { upper: Some(_), .. }) if text == "greatest" => Some(Coordinate::Upper),
            Domain::Range(_) => match text.split_once("..") {
                Some((lo, hi)) => {
                    let (lo, hi) = decimal::parse(lo).ok().zip(decimal::parse(hi).ok())?;
                    (lo < hi).then(|| Coordinate::Root([lo.into(), hi.into()].into()))
                }
                None => constant(text, functions),
            },
        }
    }
}

/// An expression with no variables, if it has a value.
fn constant(text: &str, functions: &[Arc<Inverse>]) -> Option<Coordinate> {
    let place = Source::new("--at", text).place(0, text.len());
    let written =
        Scope::new(functions).expression(&Node { content: Content::Scalar(text.into()), place }).ok()?;
    let algebra = Algebra::new();
    let value = written.item.evaluate(&algebra, &[]);
    value.is_ok().then(|| match algebra.value(&value, 1) {
        Value::Exact(exact) if Coordinate::is_short(&exact) => exact.into(),
        _ => Coordinate::Formula(written.into()),
    })
}
