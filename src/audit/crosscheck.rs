//! How far f64 can be trusted: the same cases in f64 and at two higher precisions.

use rayon::prelude::*;
use rug::Float;
use serde::Serialize;

use super::Audit;
use super::bracket::{self, Bars, Readings};
use super::finding::Values;
use super::judge::{Care, Judge, Judgement, Measured, Stage, Status};
use super::level::Tie;
use crate::scalar::Precision;
use crate::spec::Spec;
use crate::spec::claim::Run;
use crate::spec::point::Point;

/// Two runs that agree to fewer bits than this give no reference to judge f64 by.
const REFERENCE_BITS: f64 = 60.0;

/// The bits that f64 got right in one measurement of one experiment.
#[derive(Debug, Serialize)]
pub(crate) struct Accuracy {
    pub experiment: &'static str,
    pub measurement: &'static str,
    /// Cases with a reference value other than 0.
    pub cases: usize,
    pub least_bits: Option<u32>,
    pub median_bits: Option<u32>,
    /// The fewest bits on which the two higher precisions agreed.
    pub reference_bits: Option<u32>,
    /// Cases whose true value is 0, where an error has no relative size.
    pub zeros: usize,
    /// Cases on which the two higher precisions disagreed, or gave no value.
    pub unsettled: usize,
    /// The spec with the least accurate case.
    pub worst_spec: Option<String>,
}

/// A case on which f64 alone would have given another answer.
#[derive(Debug, Serialize)]
pub(crate) struct Change {
    pub id: String,
    pub case: u64,
    pub at: Values,
    pub in_f64: &'static str,
    pub confirmed: &'static str,
    /// Whether the sides are equal, so that f64 erred only by its rounding.
    pub tie: bool,
}

#[derive(Debug, Serialize)]
pub(crate) struct Crosscheck {
    pub precisions: [String; 3],
    pub cases: usize,
    pub measurements: Vec<Accuracy>,
    pub changes: Vec<Change>,
}

enum Agreement {
    Bits { double: f64, reference: f64 },
    Zero,
    Unsettled,
}

struct Sample<'a> {
    spec: &'a Spec,
    names: (&'static str, &'static str),
    agreement: Agreement,
}

impl Audit {
    /// Runs the first `cases` cases of each spec that has an experiment in f64, at `bits` and at twice that.
    pub(crate) fn crosscheck(
        &self,
        specs: &[Spec],
        cases: u64,
        bits: u32,
        done: impl Fn() + Sync,
    ) -> Crosscheck {
        let each = specs.par_iter().with_max_len(1).map(|spec| {
            let compared = spec.claim.run.as_ref().map(|run| self.compare_cases(spec, run, cases, bits));
            done();
            compared.unwrap_or_default()
        });
        let (samples, changes): (Vec<_>, Vec<_>) = each.flatten_iter().unzip();
        let cases = samples.len();
        let mut samples: Vec<Sample<'_>> = samples.into_iter().flatten().collect();
        samples.sort_by_key(|sample| sample.names);
        Crosscheck {
            precisions: [Precision::F64.to_string(), bits.to_string(), (2 * bits).to_string()],
            cases,
            measurements: samples.chunk_by(|a, b| a.names == b.names).map(accuracy).collect(),
            changes: changes.into_iter().flatten().collect(),
        }
    }

    fn compare_cases<'a>(
        &self,
        spec: &'a Spec,
        run: &Run,
        cases: u64,
        bits: u32,
    ) -> Vec<(Vec<Sample<'a>>, Option<Change>)> {
        let judge = Judge::new(self, spec.id(), &spec.claim);
        let compare = |(point, key): &(Point, u64)| {
            let precisions = [Precision::F64, Precision::of_bits(bits), Precision::of_bits(2 * bits)];
            let runs = precisions.map(|precision| judge.run(run, point, *key, precision).ok());
            let wanted = run.signature.measurements.iter().enumerate().filter(|(at, _)| run.wanted[*at]);
            let samples = wanted.map(|(at, measurement)| {
                let values = runs.each_ref().map(|readings| bracket::number(&readings.as_ref()?[at]));
                Sample {
                    spec,
                    names: (run.signature.name, measurement.name),
                    agreement: agreement(values, bits),
                }
            });
            (samples.collect(), judge.change(point, *key, &runs, 2 * bits))
        };
        let (points, _) = judge.trial_points(cases);
        let points: Vec<_> =
            points.into_iter().filter_map(|(drawn, key)| Some((drawn?.point, key))).collect();
        points.par_iter().map(compare).collect()
    }
}

impl Judge<'_> {
    fn change(
        &self,
        point: &Point,
        key: u64,
        [double, coarse, fine]: &[Option<Readings>; 3],
        bits: u32,
    ) -> Option<Change> {
        let at_face_value = double.as_ref().map(|readings| {
            self.settle(point, Stage::After(&Measured { distrust: |_| false, ..bracket::single(readings) }))
        });
        let paired = coarse.as_ref().zip(fine.as_ref());
        let confirmed = paired.map(|(coarse, fine)| {
            self.rule_pair(point, &bracket::pair(coarse, fine, bits, Bars::Safe), bits)
        });
        let confirmed = (confirmed.filter(|judgement| !matches!(judgement.status, Status::Open(_))))
            .unwrap_or_else(|| self.case(point, key, Care::Recheck));
        let in_f64 = at_face_value.as_ref().map_or("undefined", answer);
        (in_f64 != answer(&confirmed)).then(|| Change {
            id: self.id.into(),
            case: key,
            at: self.named(point),
            in_f64,
            confirmed: answer(&confirmed),
            tie: matches!(confirmed.status, Status::Met { tie: Tie::Presumed }),
        })
    }
}

fn answer(judgement: &Judgement) -> &'static str {
    match judgement.status {
        Status::Met { .. } => "holds",
        Status::Broken(_) => "fails",
        Status::Discarded | Status::Rejected => "discarded",
        Status::Undefined(_) | Status::Open(_) => "undefined",
    }
}

fn agreement([double, coarse, fine]: [Option<Float>; 3], bits: u32) -> Agreement {
    let (Some(coarse), Some(fine)) = (coarse, fine) else { return Agreement::Unsettled };
    let shared = |other: &Float, most: u32| {
        let error = (Float::with_val(2 * bits, other - &fine) / &fine).abs();
        (-error.log2().to_f64()).clamp(0.0, most.into())
    };
    if bracket::is_noise(&coarse, &fine, 2 * bits) {
        Agreement::Zero
    } else if shared(&coarse, bits) < REFERENCE_BITS {
        Agreement::Unsettled
    } else {
        Agreement::Bits {
            double: double.map_or(0.0, |double| shared(&double, f64::MANTISSA_DIGITS)),
            reference: shared(&coarse, bits),
        }
    }
}

fn accuracy(samples: &[Sample<'_>]) -> Accuracy {
    let bits = samples.iter().filter_map(|sample| match sample.agreement {
        Agreement::Bits { double, reference } => Some((double as u32, reference as u32, sample.spec.id())),
        _ => None,
    });
    let mut bits: Vec<_> = bits.collect();
    bits.sort_unstable();
    let zeros = samples.iter().filter(|sample| matches!(sample.agreement, Agreement::Zero)).count();
    Accuracy {
        experiment: samples[0].names.0,
        measurement: samples[0].names.1,
        cases: bits.len(),
        least_bits: bits.first().map(|(double, ..)| *double),
        median_bits: bits.get(bits.len() / 2).map(|(double, ..)| *double),
        reference_bits: bits.iter().map(|(_, reference, _)| *reference).min(),
        zeros,
        unsettled: samples.len() - bits.len() - zeros,
        worst_spec: bits.first().map(|(.., id)| (*id).into()),
    }
}
