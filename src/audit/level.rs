//! The levels at which a case is judged: doubles, MPFR, then exact algebra.

use std::cmp::Ordering;

use super::margin::{Margin, Objective};
use crate::scalar::Precision;
use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::{
    Algebra, Arithmetic, Binary, Comparison, Condition, Intervals, Missing, Precise, Relation, Sign,
    Symbolic, Truth, Unary, Value,
};

/// Whether, and how surely, two sides that no enclosure parts are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Tie {
    None,
    /// By algebra, between sides that are written differently.
    Shown,
    /// By agreement to very many bits. This satisfies a claim, and never helps to refute one.
    Presumed,
}

/// What one level says about a condition.
#[derive(Clone, Copy, Debug)]
pub(super) struct Assessment {
    pub truth: Truth,
    /// The tie that the truth rests on. A strict comparison with a presumed tie is open.
    pub tie: Tie,
    pub margin: Margin,
}

impl Assessment {
    pub fn presumed_tie(self, relation: Relation) -> Self {
        let truth = if relation.allows_tie() { Truth::True } else { Truth::Open };
        Self { truth, tie: Tie::Presumed, margin: Margin { room: 0.0, ..self.margin } }
    }
}

/// An arithmetic that can judge a case.
pub(super) trait Level: Arithmetic + Sized {
    fn bits(&self) -> u32;
    fn adopt(&self, value: &Value) -> Self::Value;
    fn approximate(&self, value: &Self::Value) -> f64;

    /// Both sides over one positive factor, which brings the greater of them into the range of doubles.
    fn rescaled(&self, x: &Self::Value, y: &Self::Value) -> [Self::Value; 2] {
        let size = self.binary(Binary::Add, &self.unary(Unary::Abs, x), &self.unary(Unary::Abs, y));
        [x, y].map(|side| self.binary(Binary::Div, side, &size))
    }

    fn margin(&self, relation: Relation, x: &Self::Value, y: &Self::Value) -> Margin {
        let of = |x: &Self::Value, y: &Self::Value| {
            let [left, right, room] = [x, y, &self.binary(Binary::Sub, y, x)].map(|it| self.approximate(it));
            Margin::new(relation, left, right, room)
        };
        let margin = of(x, y);
        if (1e-290..1e300).contains(&margin.left.abs().max(margin.right.abs())) {
            return margin;
        }
        let [x, y] = self.rescaled(x, y);
        let Margin { left, right, room, .. } = of(&x, &y);
        let size = left.abs() + right.abs();
        let relative = Margin { left: left / size, right: right / size, room: room / size, ..margin };
        if relative.room.is_finite() { Margin { is_relative: true, ..relative } } else { margin }
    }

    fn assess_sides(&self, relation: Relation, x: &Self::Value, y: &Self::Value) -> Assessment {
        Assessment { truth: self.decide(relation, x, y), tie: Tie::None, margin: self.margin(relation, x, y) }
    }

    fn assess_comparison(
        &self,
        Comparison { left, relation, right }: &Comparison,
        slots: &[Self::Value],
    ) -> Assessment {
        let assessment =
            self.assess_sides(*relation, &left.evaluate(self, slots), &right.evaluate(self, slots));
        if assessment.tie == Tie::Shown && left == right {
            Assessment { tie: Tie::None, ..assessment }
        } else {
            assessment
        }
    }

    /// `distrust` may reopen a comparison that the arithmetic has decided.
    fn assess(
        &self,
        condition: &Condition,
        slots: &[Self::Value],
        distrust: &dyn Fn(&Comparison, &Assessment) -> bool,
    ) -> Assessment {
        let (parts, all) = match condition {
            Condition::All(parts) => (parts, true),
            Condition::Any(parts) => (parts, false),
            Condition::Quantified(program) => {
                let (expanded, values) = program.expand(self, slots);
                // Its comparisons read slots of their own, so each is doubted as the whole would be.
                let whole = Comparison::reading(program.uses.slots.iter().copied());
                let distrust: &dyn Fn(&Comparison, &Assessment) -> bool = &|_, it| distrust(&whole, it);
                return self.assess(&expanded, &values, distrust);
            }
            Condition::Compare(comparison) => {
                let assessment = self.assess_comparison(comparison, slots);
                return if distrust(comparison, &assessment) {
                    Assessment { truth: Truth::Open, tie: Tie::None, ..assessment }
                } else {
                    assessment
                };
            }
        };
        let assessments: Vec<Assessment> =
            parts.iter().map(|part| self.assess(part, slots, distrust)).collect();
        let truths = assessments.iter().map(|assessment| assessment.truth);
        let margins =
            assessments.iter().map(|assessment| assessment.margin).filter(|margin| !margin.room.is_nan());
        let order = |a: &Margin, b: &Margin| {
            ((a.room >= 0.0).cmp(&(b.room >= 0.0)))
                .then(a.score(Objective::Ratio).total_cmp(&b.score(Objective::Ratio)))
        };
        let (truth, margin) = if all {
            (Truth::all(truths), margins.min_by(order))
        } else {
            (Truth::any(truths), margins.max_by(order))
        };
        let ties = assessments.iter().filter(|it| it.truth == truth).map(|it| it.tie);
        let tie = if all { ties.max() } else { ties.min() };
        Assessment { truth, tie: tie.unwrap_or(Tie::None), margin: margin.unwrap_or(Margin::UNKNOWN) }
    }
}

impl Level for Intervals<f64> {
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

    fn margin(&self, relation: Relation, x: &Enclosure<f64>, y: &Enclosure<f64>) -> Margin {
        Margin::new(relation, x.middle(), y.middle(), y.middle() - x.middle())
    }
}

impl Level for Precise {
    fn bits(&self) -> u32 {
        self.bits
    }

    fn adopt(&self, value: &Value) -> Value {
        value.clone()
    }

    fn approximate(&self, value: &Value) -> f64 {
        self.enclose(value).middle().to_f64()
    }
}

impl Level for Algebra {
    fn bits(&self) -> u32 {
        Algebra::bits(self)
    }

    fn adopt(&self, value: &Value) -> Symbolic {
        Algebra::adopt(self, value)
    }

    fn approximate(&self, value: &Symbolic) -> f64 {
        Precise::at(64).approximate(&self.value(value, 30))
    }

    fn rescaled(&self, x: &Symbolic, y: &Symbolic) -> [Symbolic; 2] {
        Algebra::rescaled(self, x, y)
    }

    fn assess_sides(&self, relation: Relation, x: &Symbolic, y: &Symbolic) -> Assessment {
        let sign = self.compare(x, y);
        // The difference of sides that tie has no digits to look for.
        let tied = matches!(sign, Ok(Sign::SeemsZero | Sign::Certain(Ordering::Equal)));
        let margin = self.margin(relation, x, if tied { x } else { y });
        let (truth, tie) = match sign {
            Ok(Sign::Certain(sign)) => {
                (relation.allows(sign.reverse()).into(), if tied { Tie::Shown } else { Tie::None })
            }
            Err(Missing::Undefined) => (Truth::Undefined, Tie::None),
            Ok(Sign::SeemsZero | Sign::Open) | Err(Missing::Unknown) => (Truth::Open, Tie::None),
        };
        let assessment = Assessment { truth, tie, margin };
        if sign == Ok(Sign::SeemsZero) { assessment.presumed_tie(relation) } else { assessment }
    }
}
