//! Guards on arguments and on the oracles' answers. NaN fails every one.

use crate::scalar::Real;
use crate::{Error, Result};

/// A short form for messages, which is right beyond the range of `f64` too.
pub(super) fn show<S: Real>(value: &S) -> String {
    crate::scalar::decimal::format(&value.to_float(), Some(6))
}

pub(crate) fn positive<S: Real>(name: &str, value: &S) -> Result<()> {
    if value.is_finite() && value.is_positive() {
        return Ok(());
    }
    Err(Error::invalid(name, show(value), "positive and finite"))
}

pub(crate) fn at_least<S: Real>(name: &str, value: &S, least: i64) -> Result<()> {
    if value.is_finite() && *value >= value.int(least) {
        return Ok(());
    }
    Err(Error::invalid(name, show(value), format!("finite and at least {least}")))
}

/// A vector that an oracle returned as its `role`.
pub(super) fn answer<S: Real>(role: &str, vector: &[S], dim: usize) -> Result<()> {
    if vector.len() != dim {
        return Err(Error::oracle(format!("returned a {role} with {} entries, not {dim}", vector.len())));
    }
    match vector.iter().find(|entry| !entry.is_finite()) {
        Some(entry) => Err(Error::oracle(format!("returned a {role} with the entry {}", show(entry)))),
        None => Ok(()),
    }
}

/// The α of a proximal oracle.
pub(super) fn relative_error<S: Real>(value: &S) -> Result<()> {
    if *value >= value.int(0) && *value < value.int(1) {
        return Ok(());
    }
    Err(Error::invalid("the relative error α", show(value), "at least 0 and below 1"))
}

/// A point that the caller gave. Once it passes, it has a first entry.
pub(super) fn point<S: Real>(name: &str, vector: &[S], dim: usize) -> Result<()> {
    if vector.is_empty() || vector.len() != dim {
        let requirement = if dim == 0 { "at least 1".into() } else { dim.to_string() };
        return Err(Error::invalid(format!("the dimension of {name}"), vector.len(), requirement));
    }
    match vector.iter().find(|entry| !entry.is_finite()) {
        Some(entry) => Err(Error::invalid(format!("an entry of {name}"), show(entry), "finite")),
        None => Ok(()),
    }
}
