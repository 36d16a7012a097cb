//! Weighing conditions at one precision.

use super::margin::{Margin, Objective};
use crate::scalar::Precision;
use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::{Arithmetic, Comparison, Condition, Intervals, Precise, Truth, Value};

/// What one precision says about a condition.
#[derive(Clone, Copy, Debug)]
pub(super) struct Weight {
    pub truth: Truth,
    /// Whether it is true only by the rule for ties.
    pub tie: bool,
    pub margin: Margin,
}

/// An arithmetic that can decide comparisons.
pub(super) trait Rung: Arithmetic {
    fn bits(&self) -> u32;
    fn adopt(&self, value: &Value) -> Self::Value;
    fn approximate(&self, value: &Self::Value) -> f64;
    /// The values in the form that a witness reports, if this rung is precise enough for one.
    fn evidence(slots: Vec<Self::Value>) -> Vec<Value>;
    fn weigh_comparison(&self, comparison: &Comparison, slots: &[Self::Value]) -> Weight;

    /// `distrust` may reopen a comparison that the arithmetic has decided.
    fn weigh(
        &self,
        condition: &Condition,
        slots: &[Self::Value],
        distrust: &impl Fn(&Comparison, &Weight) -> bool,
    ) -> Weight {
        let (parts, all) = match condition {
            Condition::All(parts) => (parts, true),
            Condition::Any(parts) => (parts, false),
            Condition::Compare(comparison) => {
                let weight = self.weigh_comparison(comparison, slots);
                return if distrust(comparison, &weight) {
                    Weight { truth: Truth::Open, tie: false, ..weight }
                } else {
                    weight
                };
            }
        };
        let weights: Vec<Weight> = parts.iter().map(|part| self.weigh(part, slots, distrust)).collect();
        let truths = weights.iter().map(|weight| weight.truth);
        let mut holding = weights.iter().filter(|weight| weight.truth == Truth::True);
        let margins = weights.iter().map(|weight| weight.margin).filter(|margin| !margin.room.is_nan());
        let order = |a: &Margin, b: &Margin| {
            ((a.room >= 0.0).cmp(&(b.room >= 0.0)))
                .then(a.score(Objective::Ratio).total_cmp(&b.score(Objective::Ratio)))
        };
        let (truth, tie, margin) = if all {
            (Truth::all(truths), holding.any(|weight| weight.tie), margins.min_by(order))
        } else {
            (Truth::any(truths), holding.all(|weight| weight.tie), margins.max_by(order))
        };
        Weight { truth, tie: tie && truth == Truth::True, margin: margin.unwrap_or(Margin::UNKNOWN) }
    }
}

impl Rung for Intervals<f64> {
    fn bits(&self) -> u32 {
        f64::MANTISSA_DIGITS
    }

    fn adopt(&self, value: &Value) -> Enclosure<f64> {
        match value {
            Value::Exact(exact) => Enclosure::of_rational(exact, Precision::F64),
            Value::Enclosed(enclosure) => enclosure.converted(Precision::F64),
        }
    }

    fn approximate(&self, value: &Enclosure<f64>) -> f64 {
        value.middle()
    }

    fn evidence(_: Vec<Enclosure<f64>>) -> Vec<Value> {
        Vec::new()
    }

    fn weigh_comparison(&self, comparison: &Comparison, slots: &[Enclosure<f64>]) -> Weight {
        let (x, y) = (comparison.left.evaluate(self, slots), comparison.right.evaluate(self, slots));
        let (left, right) = (x.middle(), y.middle());
        let margin = Margin::new(comparison.relation, left, right, right - left);
        Weight { truth: comparison.relation.between(&x, &y), tie: false, margin }
    }
}

impl Rung for Precise {
    fn bits(&self) -> u32 {
        self.bits
    }

    fn adopt(&self, value: &Value) -> Value {
        value.clone()
    }

    fn approximate(&self, value: &Value) -> f64 {
        self.enclose(value).middle().to_f64()
    }

    fn evidence(slots: Vec<Value>) -> Vec<Value> {
        slots
    }

    fn weigh_comparison(&self, comparison: &Comparison, slots: &[Value]) -> Weight {
        let (x, y) = (comparison.left.evaluate(self, slots), comparison.right.evaluate(self, slots));
        let (truth, tie) = self.compare(comparison, &x, &y);
        let (left, right) = (self.enclose(&x).middle(), self.enclose(&y).middle());
        let difference = if tie { 0.0 } else { (right.clone() - &left).to_f64() };
        Weight {
            truth,
            tie,
            margin: Margin::new(comparison.relation, left.to_f64(), right.to_f64(), difference),
        }
    }
}
