//! Experiments, run in f64 and at two higher precisions.

use rayon::prelude::*;
use rug::Float;
use serde::Serialize;

use super::{Change, Compared, DOUBLE_BITS, Extent, REFERENCE_BITS, answer, correct_bits};
use crate::audit::bracket::{self, Bars, Readings};
use crate::audit::judge::{Care, Judge, Measured, Stage};
use crate::audit::tally::Case;
use crate::scalar::Precision;
use crate::spec::Spec;
use crate::spec::claim::Run;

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

enum Agreement {
    Bits { double: u32, reference: u32 },
    Zero,
    Unsettled,
}

/// One measurement of one case.
pub(super) struct Sample<'a> {
    spec: &'a Spec,
    names: (&'static str, &'static str),
    agreement: Agreement,
}

impl Sample<'_> {
    fn bits(&self) -> Option<(u32, u32)> {
        let Agreement::Bits { double, reference } = self.agreement else { return None };
        Some((double, reference))
    }
}

impl Judge<'_> {
    pub(super) fn compare_runs<'a>(&self, spec: &'a Spec, run: &Run, extent: Extent) -> Compared<'a> {
        let bits = extent.bits;
        let compare = |judge: &Judge<'_>, case: &Case| {
            let run = judge.claim.run.as_ref().unwrap_or(run);
            let precisions = [Precision::F64, Precision::of_bits(bits), Precision::of_bits(2 * bits)];
            let runs =
                precisions.map(|precision| judge.run(run, &case.drawn.point, case.key, precision).ok());
            let wanted = run.signature.measurements.iter().enumerate().filter(|(at, _)| run.wanted[*at]);
            let sample = |(at, name): (usize, _)| {
                let values = runs.each_ref().map(|readings| bracket::number(&readings.as_ref()?[at]));
                Sample { spec, names: (run.signature.name, name), agreement: agreement(values, bits) }
            };
            let samples: Vec<_> = wanted.map(|(at, measurement)| sample((at, measurement.name))).collect();
            let least = samples.iter().filter_map(Sample::bits).map(|(double, _)| double).min();
            (samples, judge.change_in_runs(case, &runs, 2 * bits, least))
        };
        let cases = self.admitted(extent);
        let each = cases.par_iter().map(|case| self.at(&case.drawn.point, |judge| compare(judge, case)));
        let (samples, changes): (Vec<_>, Vec<_>) = each.unzip();
        Compared {
            cases: cases.len(),
            samples: samples.into_iter().flatten().collect(),
            expressions: Vec::new(),
            changes: changes.into_iter().flatten().collect(),
        }
    }

    fn change_in_runs(
        &self,
        case: &Case,
        [double, coarse, fine]: &[Option<Readings>; 3],
        bits: u32,
        least_bits: Option<u32>,
    ) -> Option<Change> {
        let point = &case.drawn.point;
        let at_face_value = double.as_ref().map(|readings| {
            self.settle(point, Stage::After(&Measured { distrust: |_| false, ..bracket::single(readings) }))
        });
        let paired = coarse.as_ref().zip(fine.as_ref());
        let confirmed = paired.map(|(coarse, fine)| {
            self.rule_pair(point, &bracket::pair(coarse, fine, bits, Bars::Safe), bits)
        });
        let confirmed = (confirmed.filter(|judgement| !judgement.is_open()))
            .unwrap_or_else(|| self.case(point, case.key, Care::Recheck));
        self.change(case, at_face_value.as_ref().map_or("undefined", answer), &confirmed, least_bits)
    }
}

fn agreement([double, coarse, fine]: [Option<Float>; 3], bits: u32) -> Agreement {
    let (Some(coarse), Some(fine)) = (coarse, fine) else { return Agreement::Unsettled };
    let reference = correct_bits(&coarse, &fine, bits);
    if bracket::is_noise(&coarse, &fine, 2 * bits) {
        Agreement::Zero
    } else if reference < REFERENCE_BITS {
        Agreement::Unsettled
    } else {
        Agreement::Bits { double: double.map_or(0, |it| correct_bits(&it, &fine, DOUBLE_BITS)), reference }
    }
}

/// A row for each measurement of each experiment.
pub(super) fn accuracies(mut samples: Vec<Sample<'_>>) -> Vec<Accuracy> {
    samples.sort_by_key(|sample| sample.names);
    samples.chunk_by(|a, b| a.names == b.names).map(accuracy).collect()
}

fn accuracy(samples: &[Sample<'_>]) -> Accuracy {
    let bits = samples
        .iter()
        .filter_map(|it| it.bits().map(|(double, reference)| (double, reference, it.spec.id())));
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
