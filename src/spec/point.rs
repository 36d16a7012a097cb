//! A point of a claim's domain. Its coordinates are exact, so every precision sees the same case.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use rug::Rational;

use crate::spec::Claim;
use crate::spec::claim::{Domain, Written};
use crate::spec::expression::{Algebra, Arithmetic, Expr, FAST, Formula, Literal, Sign};
use crate::spec::lemma::Object;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Coordinate {
    Double(f64),
    Exact(Box<Literal>),
    /// An expression with no variables, such as `ln(8)`.
    Formula(Arc<Written<Expr>>),
    /// A solution of an equation among the hypotheses, which changes sign between these two numbers.
    Root(Box<[Literal; 2]>),
    /// A real range's own bound, which may be irrational.
    Lower,
    Upper,
    /// A position among `values` or `choices`.
    Listed(usize),
    /// A vector, a frame or a function.
    Object(Arc<Object>),
}

impl From<Rational> for Coordinate {
    fn from(exact: Rational) -> Self {
        let literal = Literal::from(exact);
        if literal.fast.is_point() { Self::Double(literal.fast.lo) } else { Self::Exact(literal.into()) }
    }
}

impl From<Formula> for Coordinate {
    fn from(formula: Formula) -> Self {
        formula.rational().cloned().map_or_else(|| Self::Formula(formula.written.into()), Self::from)
    }
}

impl Coordinate {
    /// Whether a rational's digits are within the limits on a number, so that it reads back.
    pub fn is_short(exact: &Rational) -> bool {
        exact.numer().significant_bits().max(exact.denom().significant_bits()) <= 1 << 15
    }

    /// The expression that gives its value, if there is one.
    pub fn written<'a>(&'a self, domain: &'a Domain) -> Option<&'a Written<Expr>> {
        match (self, domain) {
            (Self::Formula(written), _) => Some(written),
            (Self::Lower, Domain::Range(range)) => range.lower.as_ref(),
            (Self::Upper, Domain::Range(range)) => range.upper.as_ref(),
            (Self::Listed(at), Domain::Values(values)) => values.get(*at),
            _ => None,
        }
    }

    /// `earlier` holds the values of the variables before this one.
    pub fn value<A: Arithmetic>(&self, domain: &Domain, arithmetic: &A, earlier: &[A::Value]) -> A::Value {
        match (self, self.written(domain)) {
            (_, Some(written)) => written.item.evaluate(arithmetic, earlier),
            (Self::Double(value), _) => arithmetic.double(*value),
            (Self::Exact(literal), _) => arithmetic.number(literal),
            (Self::Root(ends), _) => arithmetic.between(&ends[0], &ends[1]),
            (Self::Listed(at), _) => arithmetic.double(*at as f64),
            (Self::Object(_), _) => arithmetic.double(0.0),
            _ => arithmetic.unknown(),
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

    /// How one variable's value here compares with its value at another point, however close or large they are.
    pub fn compare(&self, other: &Self, claim: &Claim, slot: usize) -> Ordering {
        let is_constant =
            |it: &Coordinate| it.written(&claim.domains[slot]).is_none_or(|it| it.item.is_constant());
        match (&self.0[slot], &other.0[slot]) {
            (Coordinate::Double(x), Coordinate::Double(y)) => x.partial_cmp(y).unwrap_or(Ordering::Equal),
            (Coordinate::Exact(x), Coordinate::Exact(y)) => x.exact.cmp(&y.exact),
            (Coordinate::Object(_), _) => Ordering::Equal,
            (x, y) if x == y && is_constant(x) => Ordering::Equal,
            _ => {
                let [x, y] = [self, other].map(|point| point.variables(claim, &FAST).swap_remove(slot));
                if x.hi < y.lo || y.hi < x.lo {
                    return x.lo.total_cmp(&y.lo);
                }
                let algebra = Algebra::new();
                let [x, y] = [self, other].map(|point| point.variables(claim, &algebra).swap_remove(slot));
                if let Ok(Sign::Certain(order)) = algebra.compare(&y, &x) { order } else { Ordering::Equal }
            }
        }
    }

    /// A hash, to tell whether a point has been seen.
    pub fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        for coordinate in &self.0 {
            std::mem::discriminant(coordinate).hash(&mut hasher);
            match coordinate {
                // Adding 0 turns −0 into 0.
                Coordinate::Double(value) => (value + 0.0).to_bits().hash(&mut hasher),
                Coordinate::Exact(literal) => literal.exact.hash(&mut hasher),
                Coordinate::Listed(at) => at.hash(&mut hasher),
                Coordinate::Formula(written) => written.text.hash(&mut hasher),
                Coordinate::Object(object) => object.hash(&mut hasher),
                other => format!("{other:?}").hash(&mut hasher),
            }
        }
        hasher.finish()
    }
}
