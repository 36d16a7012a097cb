//! Guards on arguments and on the oracles' answers. NaN fails every one.

use crate::scalar::Real;
use crate::{Error, Result};

pub(super) fn positive<S: Real>(name: &str, value: &S) -> Result<()> {
    if value.is_finite() && value.is_positive() {
        return Ok(());
    }
    Err(Error::invalid(name, value.to_f64(), "positive and finite"))
}

pub(super) fn at_least<S: Real>(name: &str, value: &S, least: i64) -> Result<()> {
    if value.is_finite() && *value >= value.int(least) {
        return Ok(());
    }
    Err(Error::invalid(name, value.to_f64(), format!("finite and at least {least}")))
}

/// A vector that an oracle returned as its `role`.
pub(super) fn answer<S: Real>(role: &str, vector: &[S], dim: usize) -> Result<()> {
    if vector.len() != dim {
        return Err(Error::oracle(format!("returned a {role} of dimension {}, not {dim}", vector.len())));
    }
    match vector.iter().find(|entry| !entry.is_finite()) {
        Some(entry) => Err(Error::oracle(format!("returned a {role} with the entry {}", entry.to_f64()))),
        None => Ok(()),
    }
}
