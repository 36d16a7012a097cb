//! Error bars for measurements, from two runs of one case at different precisions.
//!
//! An experiment is not interval arithmetic, so these are estimates. The finer run is the value,
//! and four times its distance from the coarser run is the radius.

use rug::Float;

use super::judge::Measured;
use super::level::Tie;
use crate::experiments::Reading;
use crate::scalar::Precision;
use crate::scalar::enclosure::{Defined, Enclosure};
use crate::spec::expression::{Precise, Value};

/// Two runs have settled when they agree to this many bits, or shrink to zero by as many.
const SETTLED_BITS: u32 = 64;

pub(super) type Readings = Vec<Option<Reading>>;

/// How wide to draw the bars.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Bars {
    /// Wide enough for the coarser run's error. Only these may decide a comparison.
    Safe,
    /// As safe ones, but two identical runs count as exact, since no finer run will follow.
    Final,
    /// About the finer run's own error, to ask whether a still finer run is worth making.
    Narrow,
}

/// One run taken at its word, except near a tie.
pub(super) fn single(readings: &Readings) -> Measured {
    Measured {
        values: readings.iter().map(exact).collect(),
        doubtful: readings.iter().map(|reading| matches!(reading, Some(Reading::Real(_)))).collect(),
        distrust: |assessment| assessment.margin.is_near_tie(),
    }
}

/// Two runs, the finer at `bits`. Runs that have not settled cannot make a tie.
pub(super) fn pair(coarse: &Readings, fine: &Readings, bits: u32, bars: Bars) -> Measured {
    let (values, doubtful) =
        coarse.iter().zip(fine).map(|(coarse, fine)| bracket(coarse, fine, bits, bars)).unzip();
    Measured { values, doubtful, distrust: |assessment| assessment.tie == Tie::Presumed }
}

pub(super) fn has_zero(readings: &Readings) -> bool {
    readings.iter().any(is_zero)
}

fn is_zero(reading: &Option<Reading>) -> bool {
    matches!(reading, Some(Reading::Real(value)) if value.is_zero())
}

/// For a run that may have absorbed one of its inputs.
pub(super) fn without_ties(measured: Measured) -> Measured {
    Measured { doubtful: vec![true; measured.values.len()], ..measured }
}

/// For a run whose zeros may be tiny numbers. They get a bar, and make no tie.
pub(super) fn doubting_zeros(mut measured: Measured, fine: &Readings, bits: u32) -> Measured {
    let radius = Float::with_val(bits, 1) >> (bits * 3 / 4);
    for at in (0..fine.len()).filter(|at| is_zero(&fine[*at])) {
        let bar = Precise::at(bits)
            .enclose(&measured.values[at])
            .add(&Enclosure::new(-radius.clone(), radius.clone()));
        (measured.values[at], measured.doubtful[at]) = (bar.into(), true);
    }
    measured
}

pub(super) fn exact(reading: &Option<Reading>) -> Value {
    number(reading).map_or_else(|| Enclosure::undefined(Precision::of_bits(64)), Enclosure::point).into()
}

pub(super) fn number(reading: &Option<Reading>) -> Option<Float> {
    match reading.as_ref()? {
        Reading::Real(value) => value.is_finite().then(|| value.clone()),
        Reading::Count(count) => Some(Float::with_val(64, count)),
    }
}

/// Whether the true value looks to be 0: the finer run, at `bits`, is far smaller than the coarser.
pub(super) fn is_noise(coarse: &Float, fine: &Float, bits: u32) -> bool {
    let ceiling = if coarse.is_zero() {
        Float::with_val(53, 1) >> (bits * 7 / 8)
    } else {
        coarse.clone().abs() >> SETTLED_BITS
    };
    fine.clone().abs() <= ceiling
}

fn bracket(coarse: &Option<Reading>, fine: &Option<Reading>, bits: u32, bars: Bars) -> (Value, bool) {
    let (rough, value) = match (number(coarse), number(fine)) {
        (Some(rough), Some(value)) => (rough, value),
        (None, None) => return (exact(fine), false),
        _ => return (Enclosure::entire(Precision::of_bits(bits)).at_most(Defined::Perhaps).into(), true),
    };
    if matches!(fine, Some(Reading::Count(_))) {
        let differ = rough != value;
        return (Enclosure::new(rough.clone().min(&value), rough.max(&value)).into(), differ);
    }
    let (distance, size) = (Float::with_val(bits, &value - &rough).abs(), value.clone().abs());
    if distance.is_zero() && bars == Bars::Final {
        return (exact(fine), false);
    }
    let is_noise = is_noise(&rough, &value, bits);
    let settled = is_noise || distance <= size.clone() >> SETTLED_BITS;
    let radius = match bars {
        Bars::Narrow if !(is_noise && rough.is_zero()) => {
            (distance >> (bits * 3 / 8)) + (size >> (bits - 32))
        }
        _ => (distance << 2u32) + (size >> (bits * 3 / 4)),
    };
    let error = Enclosure::new(-radius.clone(), radius);
    (error.add(&Enclosure::point(value)).into(), !settled)
}
