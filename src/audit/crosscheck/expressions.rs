//! Claims with no experiment, in plain f64 beside rigorous enclosures.

use rayon::prelude::*;
use rug::Float;
use serde::Serialize;

use super::doubles::Doubles;
use super::{Change, Compared, DOUBLE_BITS, Extent, Margins, REFERENCE_BITS, correct_bits};
use crate::audit::draw::Drawn;
use crate::audit::finding::Values;
use crate::audit::judge::{Judge, Stage, Status};
use crate::audit::tally::Case;
use crate::scalar::decimal;
use crate::spec::expression::{Algebra, Arithmetic, Binary, Condition, Precise, Truth, Value};
use crate::spec::point::Point;
use crate::spec::{Claim, Spec};

/// The bits that f64 got right in one conclusion. A case counts by its least accurate side.
#[derive(Debug, Serialize)]
pub(crate) struct ClaimAccuracy {
    pub id: String,
    pub claim: String,
    /// Cases in which some side has a reference value.
    pub cases: usize,
    pub least_bits: Option<u32>,
    pub median_bits: Option<u32>,
    /// Cases in which none has.
    pub unsettled: usize,
    /// The least accurate case.
    pub worst_at: Option<Values>,
}

/// One comparison at one point.
struct Sides<V> {
    left: V,
    right: V,
    /// The right side minus the left.
    margin: V,
    truth: Truth,
}

/// The truth of a condition. Its comparisons go into `found`, in order.
fn evaluate<A: Arithmetic>(
    arithmetic: &A,
    condition: &Condition,
    slots: &[A::Value],
    found: &mut Vec<Sides<A::Value>>,
) -> Truth {
    let mut each = |parts: &[Condition]| -> Vec<Truth> {
        parts.iter().map(|part| evaluate(arithmetic, part, slots, found)).collect()
    };
    match condition {
        Condition::All(parts) => Truth::all(each(parts)),
        Condition::Any(parts) => Truth::any(each(parts)),
        Condition::Quantified(program) => {
            let (expanded, values) = program.expand(arithmetic, slots);
            evaluate(arithmetic, &expanded, &values, found)
        }
        Condition::Compare(it) => {
            let [left, right] = [&it.left, &it.right].map(|side| side.evaluate(arithmetic, slots));
            let margin = arithmetic.binary(Binary::Sub, &right, &left);
            let truth = arithmetic.decide(it.relation, &left, &right);
            found.push(Sides { left, right, margin, truth });
            truth
        }
    }
}

/// The truth of each conclusion, with its comparisons.
fn conclusions<A: Arithmetic>(
    arithmetic: &A,
    claim: &Claim,
    point: &Point,
) -> Vec<(Truth, Vec<Sides<A::Value>>)> {
    let mut slots = point.slots(claim, arithmetic);
    for definition in &claim.derived {
        slots.push(definition.item.evaluate(arithmetic, &slots));
    }
    let conclude = |condition| {
        let mut found = Vec::new();
        (evaluate(arithmetic, condition, &slots, &mut found), found)
    };
    claim.conclusions.iter().map(|conclusion| conclude(&conclusion.item)).collect()
}

/// The value, if enough of its bits are known.
fn reference(value: &Value, bits: u32) -> Option<Float> {
    let enclosure = Precise::at(bits).enclose(value);
    (enclosure.is_bounded() && enclosure.width() << REFERENCE_BITS <= enclosure.abs().lo)
        .then(|| enclosure.middle())
}

/// The comparisons of each conclusion. Algebra takes over where MPFR leaves a needed value open, as it does a 0.
fn references(claim: &Claim, point: &Point, bits: u32, needs_margins: bool) -> Vec<Vec<Sides<Value>>> {
    let precise: Vec<_> = conclusions(&Precise::at(bits), claim, point).into_iter().map(|it| it.1).collect();
    let is_known = |value: &Value| reference(value, bits).is_some();
    let is_settled =
        |it: &Sides<_>| is_known(&it.left) && is_known(&it.right) && (!needs_margins || is_known(&it.margin));
    if precise.iter().flatten().all(is_settled) {
        return precise;
    }
    let algebra = Algebra::new();
    let value = |symbolic: &_| algebra.value(symbolic, REFERENCE_BITS + 4);
    let enclosed = |it: &Sides<_>| Sides {
        left: value(&it.left),
        right: value(&it.right),
        margin: if needs_margins { value(&it.margin) } else { Precise::at(bits).unknown() },
        truth: it.truth,
    };
    conclusions(&algebra, claim, point)
        .iter()
        .map(|(_, sides)| sides.iter().map(enclosed).collect())
        .collect()
}

/// The bits that are right in the least accurate side.
fn least_bits(doubles: &[Sides<f64>], references: &[Sides<Value>], bits: u32) -> Option<u32> {
    // Rounding has changed how many terms there are.
    if doubles.len() != references.len() {
        return Some(0);
    }
    let sides = doubles.iter().zip(references).flat_map(|(a, b)| [(a.left, &b.left), (a.right, &b.right)]);
    let correct = |(double, value)| {
        Some(correct_bits(&Float::with_val(DOUBLE_BITS, double), &reference(value, bits)?, DOUBLE_BITS))
    };
    sides.filter_map(correct).min()
}

impl Judge<'_> {
    pub(super) fn compare_expressions<'a>(&self, spec: &Spec, extent: Extent) -> Compared<'a> {
        let mut cases = self.admitted(extent);
        let witness = (!extent.quick).then(|| self.witness_case(spec)).flatten();
        let witness = witness.filter(|it| cases.iter().all(|case| case.drawn.point != it.drawn.point));
        cases.splice(..0, witness);
        let compare =
            |case: &Case| self.at(&case.drawn.point, |judge| judge.compare_case(case, 2 * extent.bits));
        let (correct, changes): (Vec<_>, Vec<_>) = cases.par_iter().map(compare).unzip();
        let expressions = self.claim.conclusions.iter().enumerate().map(|(part, conclusion)| {
            let settled = correct.iter().enumerate().filter_map(|(case, bits)| Some((bits[part]?, case)));
            let mut bits: Vec<_> = settled.collect();
            bits.sort_unstable();
            ClaimAccuracy {
                id: self.id.into(),
                claim: conclusion.text.clone(),
                cases: bits.len(),
                least_bits: bits.first().map(|(bits, _)| *bits),
                median_bits: bits.get(bits.len() / 2).map(|(bits, _)| *bits),
                unsettled: cases.len() - bits.len(),
                worst_at: bits.first().map(|(_, case)| self.named(&cases[*case].drawn.point)),
            }
        });
        let (expressions, changes) = (expressions.collect(), changes.into_iter().flatten().collect());
        Compared { cases: cases.len(), samples: Vec::new(), expressions, changes }
    }

    /// The audit's witness. A violation may be too narrow for any draw to meet.
    fn witness_case(&self, spec: &Spec) -> Option<Case> {
        self.claim.is_expression_only().then_some(())?;
        let finding = self.audit.check(&Spec { controls: Vec::new(), ..spec.clone() });
        let witness = self.audit.witness(self.claim, &finding)?;
        Some(Case { judgement: witness.judgement, drawn: Drawn::at(witness.point), key: 0 })
    }

    /// The bits that are right in each conclusion, and the change if f64 gives another answer.
    fn compare_case(&self, case: &Case, bits: u32) -> (Vec<Option<u32>>, Option<Change>) {
        let (claim, point) = (self.claim, &case.drawn.point);
        let (truths, doubles): (Vec<_>, Vec<_>) = conclusions(&Doubles, claim, point).into_iter().unzip();
        let in_f64 = match Truth::all(truths) {
            Truth::True => "holds",
            Truth::False => "fails",
            Truth::Undefined | Truth::Open => "undefined",
        };
        let truth = self.settle(point, Stage::Whole);
        let is_known = matches!(truth.status, Status::Met { .. } | Status::Broken(_) | Status::Undefined(_));
        let change = is_known.then(|| self.change(case, in_f64, &truth, None)).flatten();
        let references = references(claim, point, bits, change.is_some());
        let correct: Vec<_> = doubles.iter().zip(&references).map(|(a, b)| least_bits(a, b, bits)).collect();
        let change = change.map(|change| {
            let wrong =
                doubles.iter().zip(&references).enumerate().find_map(|(part, (doubles, references))| {
                    let (double, reference) =
                        doubles.iter().zip(references).find(|(a, b)| a.truth != b.truth)?;
                    let claim = claim.conclusions[part].text.clone();
                    let in_f64 = decimal::format(&Float::with_val(DOUBLE_BITS, double.margin), None);
                    Some((part, Margins { claim, in_f64, confirmed: reference.margin.to_decimal() }))
                });
            let (part, margin) = wrong.unzip();
            let least = part.map_or_else(|| correct.iter().flatten().min().copied(), |part| correct[part]);
            Change { bits_lost: least.map(|bits| DOUBLE_BITS - bits), margin, ..change }
        });
        (correct, change)
    }
}
