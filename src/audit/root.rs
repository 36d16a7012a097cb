//! Points that solve an equation with no formula, by the intermediate value theorem.

use rug::Float;

use super::judge::Judge;
use crate::scalar::Precision;
use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::{
    Arithmetic, Binary, Comparison, Condition, Intervals, Inverse, Literal, Relation, Truth, Unary,
};
use crate::spec::point::{Coordinate, Point};

const INTERVALS: Intervals<Float> = Intervals::new(Precision::of_bits(256));

/// Intervals in which a value is known to exist only where it is continuous.
struct Continuous;

impl Arithmetic for Continuous {
    type Value = Enclosure<Float>;

    fn number(&self, literal: &Literal) -> Self::Value {
        INTERVALS.number(literal)
    }

    fn double(&self, value: f64) -> Self::Value {
        INTERVALS.double(value)
    }

    fn pi(&self) -> Self::Value {
        INTERVALS.pi()
    }

    fn unary(&self, operation: Unary, x: &Self::Value) -> Self::Value {
        let value = INTERVALS.unary(operation, x);
        if matches!(operation, Unary::Floor | Unary::Ceil) && !value.is_point() {
            self.unknown()
        } else {
            value
        }
    }

    fn binary(&self, operation: Binary, x: &Self::Value, y: &Self::Value) -> Self::Value {
        INTERVALS.binary(operation, x, y)
    }

    fn inverse(&self, function: &Inverse, x: &Self::Value) -> Self::Value {
        INTERVALS.inverse(function, x)
    }

    fn decide(&self, relation: Relation, x: &Self::Value, y: &Self::Value) -> Truth {
        relation.between(x, y)
    }

    fn whole(&self, x: &Self::Value) -> Option<i64> {
        INTERVALS.whole(x)
    }

    fn unknown(&self) -> Self::Value {
        INTERVALS.unknown()
    }

    fn between(&self, lower: &Literal, upper: &Literal) -> Self::Value {
        INTERVALS.between(lower, upper)
    }
}

impl Judge<'_> {
    /// The first equation under `assume` that has a solution between the ends of the point's root.
    /// Only one counts, since two equations need not share their solution.
    pub(super) fn equation_with_root(&self, point: &Point) -> Option<usize> {
        let (slot, ends) = point.0.iter().enumerate().find_map(|(slot, coordinate)| match coordinate {
            Coordinate::Root(ends) => Some((slot, ends)),
            _ => None,
        })?;
        let with = |coordinate| {
            let mut moved = point.clone();
            moved.0[slot] = coordinate;
            moved.slots(self.claim, &Continuous)
        };
        let [lower, upper] = ends.clone().map(|end| with(Coordinate::Exact(end.into())));
        let across = point.slots(self.claim, &Continuous);
        self.claim.assume.iter().position(|hypothesis| {
            let Condition::Compare(Comparison { left, relation: Relation::Equal, right }) = &hypothesis.item
            else {
                return false;
            };
            let difference =
                |slots| left.evaluate(&Continuous, slots).sub(&right.evaluate(&Continuous, slots));
            let product = difference(&lower).mul(&difference(&upper));
            difference(&across).is_bounded() && product.is_bounded() && product.hi < 0
        })
    }
}
