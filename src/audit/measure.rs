//! Running a case's experiment, and again at higher precisions until rounding cannot matter.

use super::bracket::{self, Bars, Readings};
use super::judge::{Care, Judge, Measured, Outcome, Stage, Status};
use crate::experiments::{Argument, Failure};
use crate::random::Stream;
use crate::scalar::{Float, Precision};
use crate::spec::InputKind;
use crate::spec::claim::{Run, Supplied};
use crate::spec::expression::{FAST, Precise, Value};
use crate::spec::point::{Coordinate, Point};

/// A violation counts once two runs with at least this many bits agree on it.
const HIGH_BITS: u32 = 128;
/// The ladder of runs doubles up to here, or to four times the first run's precision.
const TOP_BITS: u32 = 1024;
/// Sides of a comparison of measurements may tie only if each is known to this many bits.
const TIE_BITS: u32 = 40;

impl Judge<'_> {
    pub(super) fn measure(
        &self,
        run: &Run,
        point: &Point,
        key: u64,
        care: Care,
        admission: Outcome,
    ) -> Outcome {
        let failed = |failure| Outcome { status: Status::Undefined(failure), ..admission.clone() };
        let readings = match self.run(run, point, key, self.precision) {
            Ok(readings) => Some(readings),
            Err(failure) if failure.panicked || care == Care::Screen => return failed(failure),
            Err(_) => None,
        };
        let first = readings
            .as_ref()
            .map(|readings| self.rule(&FAST, point, Stage::After(&bracket::single(readings))));
        let is_clear = |outcome: &Outcome| matches!(outcome.status, Status::Met { .. } | Status::Rejected);
        match first {
            Some(first) if care == Care::Screen || (care == Care::Usual && is_clear(&first)) => first,
            _ => {
                let passed = first.map(|first| first.margins.iter().all(|margin| margin.room >= 0.0));
                let outcome = self.confirm(run, point, key, readings).unwrap_or_else(failed);
                let overturned = match outcome.status {
                    Status::Met { tie: false } => passed != Some(true),
                    Status::Broken(_) => passed == Some(true),
                    _ => false,
                };
                Outcome { rechecked: true, overturned, ..outcome }
            }
        }
    }

    fn confirm(
        &self,
        run: &Run,
        point: &Point,
        key: u64,
        mut coarse: Option<Readings>,
    ) -> Result<Outcome, Failure> {
        let mut coarse_bits = self.precision.bits();
        loop {
            let bits = if coarse_bits < HIGH_BITS { HIGH_BITS } else { 2 * coarse_bits };
            let last = bits >= TOP_BITS.max(4 * self.precision.bits());
            let fine = self.run(run, point, key, Precision::of_bits(bits))?;
            if let Some(coarse) = &coarse {
                let with = |bars| self.rule_pair(point, &bracket::pair(coarse, &fine, bits, bars), bits);
                let outcome = with(if last { Bars::Final } else { Bars::Safe });
                let both_high = coarse_bits >= HIGH_BITS;
                let settled = match outcome.status {
                    Status::Met { tie: true } => both_high && !with(Bars::Narrow).is_broken(),
                    Status::Met { tie: false } | Status::Rejected | Status::Discarded => true,
                    // One failed trial among many decides nothing, so two agreeing runs are enough.
                    Status::Broken(_) => both_high || self.claim.probability.is_some(),
                    Status::Undefined(_) => both_high,
                    Status::Open(_) => false,
                };
                if settled || last {
                    return Ok(Outcome { bits, ..outcome });
                }
            }
            (coarse, coarse_bits) = (Some(fine), bits);
        }
    }

    pub(super) fn rule_pair(&self, point: &Point, measured: &Measured, bits: u32) -> Outcome {
        let inexact =
            |value: &Value| matches!(value, Value::Enclosed(enclosure) if !enclosure.is_undefined());
        if measured.values.iter().any(inexact) {
            self.rule(&Precise { bits: bits + 64, tie_bits: Some(TIE_BITS) }, point, Stage::After(measured))
        } else {
            self.settle(point, Stage::After(measured))
        }
    }

    /// The measurements that the spec reads, at one precision.
    pub(super) fn run(
        &self,
        run: &Run,
        point: &Point,
        key: u64,
        precision: Precision,
    ) -> Result<Readings, Failure> {
        let arguments = self.arguments(run, point, precision.bits())?;
        let stream = Stream::new(self.audit.settings.seed, &format!("{} run", self.id), key);
        let readings =
            self.audit.registry.run(run.signature.name, &arguments, &run.wanted, precision, stream)?;
        Ok(readings
            .into_iter()
            .zip(&run.wanted)
            .map(|(reading, wanted)| reading.filter(|_| *wanted))
            .collect())
    }

    /// The inputs, each known to more than `bits` bits.
    fn arguments(&self, run: &Run, point: &Point, bits: u32) -> Result<Vec<Option<Argument>>, String> {
        let at = |rung: Precise| {
            let slots = point.slots(self.claim, &rung);
            let argument = |supplied: &Supplied, kind| match supplied {
                Supplied::Word(word) => Ok(Argument::Word(word)),
                Supplied::Chosen(slot, words) => match point.0[*slot] {
                    Coordinate::Listed(at) => Ok(Argument::Word(words[at])),
                    _ => Err("is not a word".into()),
                },
                Supplied::Number(expression) => number(&expression.evaluate(&rung, &slots), kind, rung, bits),
            };
            let inputs = run.inputs.iter().zip(&run.signature.inputs).map(|(supplied, input)| {
                let value = supplied.as_ref().map(|supplied| argument(supplied, input.kind));
                value.transpose().map_err(|fault| format!("the input `{}` {fault}", input.name))
            });
            inputs.collect()
        };
        let first: Result<_, String> = at(Precise::at(bits + 64));
        first.or_else(|_| at(Precise { bits: Precise::TOP.bits.max(4 * bits), ..Precise::TOP }))
    }
}

fn number(value: &Value, kind: InputKind, rung: Precise, bits: u32) -> Result<Argument, String> {
    let enclosure = rung.enclose(value);
    if !enclosure.is_bounded() {
        return Err("is undefined".into());
    }
    let (middle, last) = (enclosure.middle(), rung.tie_bits.is_some());
    let sharp = enclosure.width() <= middle.clone().abs() >> (bits + 8);
    let zero = last && enclosure.contains_zero() && enclosure.width().to_f64() == 0.0;
    if !sharp && !zero {
        return Err(format!("cannot be computed to {bits} bits"));
    }
    if kind == InputKind::Real {
        return Ok(Argument::Real(if zero { Float::new(middle.prec()) } else { middle }));
    }
    let nearest = middle.round();
    let whole = enclosure.is_point() || last;
    let count = (whole && enclosure.lo <= nearest && nearest <= enclosure.hi && nearest <= u64::MAX)
        .then(|| nearest.to_integer()?.to_u64());
    count.flatten().map(Argument::Count).ok_or_else(|| {
        format!("is {}, and must be a whole number from 0 to {}", value.to_decimal(), u64::MAX)
    })
}
