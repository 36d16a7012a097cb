//! Points that solve an equation with no formula, by the intermediate value theorem.

use rug::{Float, Rational};

use crate::audit::judge::Judge;
use crate::prove::intervals::{simplest, variables_of};
use crate::scalar::Precision;
use crate::scalar::decimal::power_of_ten;
use crate::scalar::enclosure::Enclosure;
use crate::spec::claim::Domain;
use crate::spec::expression::{
    Arithmetic, Binary, Comparison, Condition, Intervals, Inverse, Literal, Relation, Truth, Unary,
};
use crate::spec::point::{Coordinate, Point};

const INTERVALS: Intervals<Float> = Intervals::new(Precision::of_bits(256));
/// The ends of a root agree to about this many digits.
const DIGITS: i64 = 30;
const MOST_BISECTIONS: usize = 200;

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

/// The difference of an equation's sides.
fn difference(condition: &Condition, slots: &[Enclosure<Float>]) -> Option<Enclosure<Float>> {
    let Condition::Compare(Comparison { left, relation: Relation::Equal, right }) = condition else {
        return None;
    };
    Some(left.evaluate(&Continuous, slots).sub(&right.evaluate(&Continuous, slots)))
        .filter(Enclosure::is_bounded)
}

fn with(point: &Point, slot: usize, coordinate: Coordinate) -> Point {
    let mut moved = point.clone();
    moved.0[slot] = coordinate;
    moved
}

impl Judge<'_> {
    /// The first equation under `assume` that has a solution between the ends of the point's root.
    /// Only one counts, since two equations need not share their solution.
    pub(in crate::audit) fn equation_with_root(&self, point: &Point) -> Option<usize> {
        let (slot, ends) = point.0.iter().enumerate().find_map(|(slot, coordinate)| match coordinate {
            Coordinate::Root(ends) => Some((slot, ends)),
            _ => None,
        })?;
        let at =
            |end: Literal| with(point, slot, Coordinate::Exact(end.into())).slots(self.claim, &Continuous);
        let ([lower, upper], across) = (ends.clone().map(at), point.slots(self.claim, &Continuous));
        self.claim.assume.iter().position(|hypothesis| {
            match [&lower, &upper, &across].map(|slots| difference(&hypothesis.item, slots)) {
                [Some(lower), Some(upper), Some(_)] => lower.mul(&upper).hi < 0,
                _ => false,
            }
        })
    }

    /// The point with one real variable moved, inside its range, to where an equation changes sign.
    pub(super) fn roots(&self, point: &Point, ranges: &[Enclosure<Float>]) -> impl Iterator<Item = Point> {
        let is_real =
            |slot: &usize| matches!(&self.claim.domains[*slot], Domain::Range(range) if !range.integer);
        let along = move |equation| {
            let slots = variables_of(self.claim, equation).into_iter().filter(is_real);
            slots.filter_map(move |slot| Some((slot, self.bisect(equation, point, slot, &ranges[slot])?)))
        };
        let brackets = self.claim.assume.iter().map(|hypothesis| &hypothesis.item).flat_map(along);
        brackets.flat_map(|(slot, [lo, hi])| {
            let fraction = simplest(lo.clone(), hi.clone()).into();
            [fraction, Coordinate::Root([lo.into(), hi.into()].into())].map(|it| with(point, slot, it))
        })
    }

    /// Two close decimals between which the equation changes sign.
    fn bisect(
        &self,
        equation: &Condition,
        point: &Point,
        slot: usize,
        range: &Enclosure<Float>,
    ) -> Option<[Rational; 2]> {
        let is_above = |value: &Rational| {
            let slots = with(point, slot, value.clone().into()).slots(self.claim, &Continuous);
            Some(difference(equation, &slots)?.lo > 0)
        };
        let (mut lo, mut hi) = (range.lo.to_rational()?, range.hi.to_rational()?);
        let rises = is_above(&hi)?;
        if is_above(&lo)? == rises {
            return None;
        }
        let unit = |of: &Rational| {
            let decades = Float::with_val(53, of).get_exp().unwrap_or(0) as f64 * std::f64::consts::LOG10_2;
            power_of_ten(decades as i64 - DIGITS)
        };
        for _ in 0..MOST_BISECTIONS {
            let middle = (lo.clone() + &hi) / 2;
            if hi.clone() - &lo < unit(&middle) {
                break;
            }
            if is_above(&middle)? == rises { hi = middle } else { lo = middle }
        }
        let unit = unit(&hi);
        Some([((lo / &unit).ceil() - 1) * &unit, ((hi / &unit).floor() + 1) * &unit])
    }
}
