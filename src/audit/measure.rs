//! Running a case's experiment, and again at higher precisions until rounding cannot matter.

use super::bracket::{self, Bars, Readings};
use super::judge::{Care, Judge, Judgement, Measured, Stage, Status};
use super::level::Tie;
use super::mutate::fingerprint;
use super::tolerance::WithErrorBars;
use super::underflow;
use crate::experiments::{Argument, Failure};
use crate::random::Stream;
use crate::scalar::Precision;
use crate::spec::InputKind;
use crate::spec::claim::{Run, Supplied};
use crate::spec::expression::{Algebra, Arithmetic, Expr, FAST, Precise, Value};
use crate::spec::point::{Coordinate, Point};

/// A violation counts once two runs with at least this many bits agree on it.
const HIGH_BITS: u32 = 128;
/// The precision of the runs doubles up to here, or to four times the first run's precision.
const TOP_BITS: u32 = 1024;
/// Inputs of very different sizes raise that, but not past here.
const MOST_BITS: u32 = 16_384;

impl Judge<'_> {
    pub(super) fn measure(
        &self,
        run: &Run,
        point: &Point,
        key: u64,
        care: Care,
        admission: Judgement,
    ) -> Judgement {
        let failed = |failure| Judgement { status: Status::Undefined(failure), ..admission.clone() };
        let readings = match self.recall(run, point, key, self.precision) {
            Ok(readings) => Some(readings),
            Err(failure) if failure.panicked || care == Care::Screen => return failed(failure),
            Err(_) => None,
        };
        let first = readings
            .as_ref()
            .map(|readings| self.rule(&FAST, point, Stage::After(&bracket::single(readings))));
        let is_clear = |judgement: &Judgement| match judgement.status {
            Status::Met { .. } | Status::Rejected => care != Care::Recheck,
            Status::Broken(part) => care == Care::Once && judgement.margins[part].room != 0.0,
            _ => false,
        };
        match first {
            Some(first) if care == Care::Screen || is_clear(&first) => first,
            _ => {
                let passed = first.map(|first| first.margins.iter().all(|margin| margin.room >= 0.0));
                let judgement = self.confirm(run, point, key, readings).unwrap_or_else(failed);
                let overturned = match judgement.status {
                    Status::Met { tie: Tie::None } => passed != Some(true),
                    Status::Broken(_) => passed == Some(true),
                    _ => false,
                };
                Judgement { rechecked: true, overturned, ..judgement }
            }
        }
    }

    fn confirm(
        &self,
        run: &Run,
        point: &Point,
        key: u64,
        mut coarse: Option<Readings>,
    ) -> Result<Judgement, Failure> {
        let (mut coarse_bits, resolving) = (self.precision.bits(), self.resolving_bits(run, point)?);
        let top = TOP_BITS.max(4 * self.precision.bits()).max(resolving.saturating_mul(2).min(MOST_BITS));
        loop {
            let bits = if coarse_bits < HIGH_BITS { HIGH_BITS } else { 2 * coarse_bits };
            let last = bits >= top;
            // What underflows at one precision does so at a lower one.
            let (fine, underflowed) = if coarse.as_ref().is_some_and(bracket::has_zero) {
                underflow::watch(|| self.run(run, point, key, Precision::of_bits(bits)))
            } else {
                (self.recall(run, point, key, Precision::of_bits(bits)), false)
            };
            let fine = fine?;
            if let Some(coarse) = &coarse {
                let resolved = bits >= resolving;
                let with = |bars| {
                    let measured = bracket::pair(coarse, &fine, bits, bars);
                    let measured = if resolved { measured } else { bracket::without_ties(measured) };
                    let exact_zeros = resolved && !underflowed;
                    let measured =
                        if exact_zeros { measured } else { bracket::doubting_zeros(measured, &fine, bits) };
                    self.rule_pair(point, &measured, bits)
                };
                let judgement = with(if last && resolved { Bars::Final } else { Bars::Safe });
                let both_high = coarse_bits >= HIGH_BITS;
                let settled = match judgement.status {
                    Status::Met { tie: Tie::Presumed } => both_high && !with(Bars::Narrow).is_broken(),
                    Status::Met { .. } | Status::Rejected | Status::Discarded => true,
                    // A zero that breaks a strict bound may be a term that this precision absorbs.
                    Status::Broken(part)
                        if judgement.margins[part].room == 0.0 && bracket::has_zero(&fine) =>
                    {
                        false
                    }
                    // One failed trial among many decides nothing, so two agreeing runs are enough.
                    Status::Broken(_) => both_high || self.claim.probability.is_some(),
                    Status::Undefined(_) => both_high,
                    Status::Open(_) => false,
                };
                if settled || last {
                    return Ok(Judgement { bits, ..judgement });
                }
            }
            (coarse, coarse_bits) = (Some(fine), bits);
        }
    }

    /// The precision at which no real input is lost in a sum with another, or with 1.
    fn resolving_bits(&self, run: &Run, point: &Point) -> Result<u32, String> {
        let exponents = self.arguments(run, point, 0)?.into_iter().filter_map(|argument| match argument {
            Some(Argument::Real(value)) => value.get_exp(),
            _ => None,
        });
        let (least, greatest) =
            exponents.fold((0, 0), |(least, greatest), it| (it.min(least), it.max(greatest)));
        Ok(greatest.abs_diff(least) + 32)
    }

    pub(super) fn rule_pair(&self, point: &Point, measured: &Measured, bits: u32) -> Judgement {
        let inexact =
            |value: &Value| matches!(value, Value::Enclosed(enclosure) if !enclosure.is_undefined());
        if measured.values.iter().any(inexact) {
            let symbolic = |algebra: &Algebra| self.slots(algebra, point, &measured.values);
            self.rule(&WithErrorBars::new(bits + 64, &symbolic), point, Stage::After(measured))
        } else {
            self.settle(point, Stage::After(measured))
        }
    }

    /// As [`Self::run`], unless another mutant of the spec has made the same run.
    fn recall(&self, run: &Run, point: &Point, key: u64, precision: Precision) -> Result<Readings, Failure> {
        let afresh = || self.run(run, point, key, precision);
        let Some(runs) = &self.audit.mutating else { return afresh() };
        runs.recall(
            fingerprint(&self.arguments(run, point, precision.bits())?, key, precision.bits()),
            afresh,
        )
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
    pub(super) fn arguments(
        &self,
        run: &Run,
        point: &Point,
        bits: u32,
    ) -> Result<Vec<Option<Argument>>, String> {
        let at = |value: &dyn Fn(&Expr) -> Value| {
            let argument = |supplied: &Supplied, kind| match supplied {
                Supplied::Word(word) => Ok(Argument::Word(word)),
                Supplied::Chosen(slot, words) => match point.0[*slot] {
                    Coordinate::Listed(at) => Ok(Argument::Word(words[at])),
                    _ => Err("is not a word".into()),
                },
                Supplied::Number(expression) => number(&value(expression), kind, bits),
            };
            let inputs = run.inputs.iter().zip(&run.signature.inputs).map(|(supplied, input)| {
                let value = supplied.as_ref().map(|supplied| argument(supplied, input.kind));
                value.transpose().map_err(|fault| format!("the input `{}` {fault}", input.name))
            });
            inputs.collect::<Result<_, String>>()
        };
        let precise = Precise::at(bits + 64);
        let slots = point.slots(self.claim, &precise);
        at(&|expression| expression.evaluate(&precise, &slots)).or_else(|_| {
            let algebra = Algebra::new();
            let slots = point.slots(self.claim, &algebra);
            at(&|expression| {
                let value = expression.evaluate(&algebra, &slots);
                algebra
                    .whole(&value)
                    .map_or_else(|| algebra.value(&value, bits + 64), |n| Value::Exact(n.into()))
            })
        })
    }
}

fn number(value: &Value, kind: InputKind, bits: u32) -> Result<Argument, String> {
    let enclosure = Precise::at(bits + 64).enclose(value);
    if !enclosure.is_bounded() {
        return Err("is undefined".into());
    } else if enclosure.width() > enclosure.abs().lo >> (bits + 8) {
        return Err(format!("cannot be computed to {bits} bits"));
    }
    match value {
        _ if kind == InputKind::Real => Ok(Argument::Real(enclosure.middle())),
        Value::Exact(exact) if exact.is_integer() && (0..=u64::MAX).contains(exact) => {
            Ok(Argument::Count(exact.numer().to_u64_wrapping()))
        }
        _ => Err(format!("is {}, and must be a whole number from 0 to {}", value.to_decimal(), u64::MAX)),
    }
}
