//! Parsers for the values of flags.

use std::fmt;
use std::str::FromStr;

use rug::Rational;

use crate::scalar::{Precision, Real, decimal};

/// The seed that is used when none is given.
pub(super) const DEFAULT_SEED: u64 = 0;
const MOST_JOBS: usize = 1024;

/// A whole number, which may be written `1e9`.
pub(super) fn count(text: &str) -> Result<u64, String> {
    decimal::parse_count(text)
}

/// A whole number that is a length.
pub(super) fn size(text: &str) -> Result<usize, String> {
    usize::try_from(count(text)?).map_err(|error| error.to_string())
}

pub(super) fn jobs(text: &str) -> Result<usize, String> {
    Some(size(text)?)
        .filter(|jobs| (1..=MOST_JOBS).contains(jobs))
        .ok_or(format!("it must be from 1 to {MOST_JOBS}"))
}

/// A real flag, kept exact until the precision is known: `0.1` is one tenth.
#[derive(Clone, Debug)]
pub(super) struct Number {
    text: String,
    exact: Rational,
}

impl Number {
    pub fn at<S: Real>(&self, precision: Precision) -> S {
        decimal::round(&self.exact, precision)
    }
}

impl FromStr for Number {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Ok(Self { text: text.into(), exact: decimal::parse(text)? })
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
