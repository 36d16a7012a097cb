//! One run of an experiment.

use std::marker::PhantomData;

use rug::Float;

use crate::random::Stream;
use crate::scalar::{Precision, Real};
use crate::spec::Signature;
use crate::{Error, Result};

/// The value that a spec gave to an input.
#[derive(Clone, Debug)]
pub(crate) enum Argument {
    /// Carries more bits than the run, so that rounding it is the only error.
    Real(Float),
    Count(u64),
    Word(&'static str),
}

/// The value of a measurement.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reading {
    Real(Float),
    Count(u64),
}

/// What an experiment sees of one case: its inputs, its random stream, and where to record.
#[derive(Debug)]
pub struct Trial<'a, S> {
    signature: &'a Signature,
    arguments: &'a [Option<Argument>],
    wanted: &'a [bool],
    precision: Precision,
    stream: Stream,
    readings: Vec<Option<Reading>>,
    undeclared: Option<String>,
    scalar: PhantomData<S>,
}

impl<'a, S: Real> Trial<'a, S> {
    pub(super) fn new(
        signature: &'a Signature,
        arguments: &'a [Option<Argument>],
        wanted: &'a [bool],
        precision: Precision,
        stream: Stream,
    ) -> Self {
        let readings = vec![None; signature.measurements.len()];
        Self {
            signature,
            arguments,
            wanted,
            precision,
            stream,
            readings,
            undeclared: None,
            scalar: PhantomData,
        }
    }

    /// The working precision.
    pub fn precision(&self) -> Precision {
        self.precision
    }

    /// The case's stream. It starts alike at every precision; draw from it in the same order.
    pub fn stream(&mut self) -> &mut Stream {
        &mut self.stream
    }

    /// Whether the spec gave this input, or it has a default.
    pub fn has(&self, input: &str) -> bool {
        self.argument(input).is_some()
    }

    /// A real input, rounded to the working precision.
    pub fn real(&self, input: &str) -> Result<S> {
        match self.argument(input) {
            Some(Argument::Real(value)) => Ok(S::from_float(value, self.precision)),
            _ => Err(missing(input, "a real number")),
        }
    }

    /// A whole-number input.
    pub fn count(&self, input: &str) -> Result<u64> {
        match self.argument(input) {
            Some(Argument::Count(value)) => Ok(*value),
            _ => Err(missing(input, "a whole number")),
        }
    }

    /// A whole-number input that is a length.
    pub fn size(&self, input: &str) -> Result<usize> {
        let count = self.count(input)?;
        usize::try_from(count).map_err(|_| Error::invalid(input, count, format!("at most {}", usize::MAX)))
    }

    /// The word that a choice input was given.
    pub fn choice(&self, input: &str) -> Result<&'static str> {
        match self.argument(input) {
            Some(Argument::Word(word)) => Ok(word),
            _ => Err(missing(input, "a word")),
        }
    }

    /// Whether the spec reads this measurement, so that a costly one can be skipped.
    pub fn wants(&self, measurement: &str) -> bool {
        self.slot(measurement).is_some_and(|slot| self.wanted[slot])
    }

    /// Records a real measurement. One that is left out, infinite or NaN is undefined.
    pub fn record(&mut self, measurement: &str, value: S) {
        self.store(measurement, Reading::Real(value.to_float()));
    }

    /// Records an exact count.
    pub fn record_count(&mut self, measurement: &str, value: u64) {
        self.store(measurement, Reading::Count(value));
    }

    /// Records whether an event happened, as the count 1 or 0.
    pub fn record_event(&mut self, measurement: &str, happened: bool) {
        self.record_count(measurement, happened.into());
    }

    pub(super) fn finish(self) -> Result<Vec<Option<Reading>>> {
        match self.undeclared {
            Some(name) => Err(Error::invalid("a recorded name", name, "a measurement of the signature")),
            None => Ok(self.readings),
        }
    }

    fn argument(&self, input: &str) -> Option<&Argument> {
        let slot = self.signature.inputs.iter().position(|declared| declared.name == input)?;
        self.arguments[slot].as_ref()
    }

    fn slot(&self, measurement: &str) -> Option<usize> {
        self.signature.measurements.iter().position(|declared| declared.name == measurement)
    }

    fn store(&mut self, measurement: &str, reading: Reading) {
        match self.slot(measurement) {
            Some(slot) => self.readings[slot] = Some(reading),
            None => self.undeclared = Some(measurement.into()),
        }
    }
}

fn missing(input: &str, kind: &str) -> Error {
    Error::invalid(format!("the input `{input}`"), "missing", format!("given as {kind}"))
}
