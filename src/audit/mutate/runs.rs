//! Runs of an experiment, kept so that a spec's mutants need not repeat them.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Mutex, PoisonError};

use xxhash_rust::xxh3::Xxh3;

use crate::audit::bracket::Readings;
use crate::experiments::{Argument, Failure};

const MOST_RUNS: usize = 100_000;

/// The runs of one spec, by a hash of all that they depend on.
#[derive(Debug, Default)]
pub(crate) struct Runs(Mutex<HashMap<u128, Result<Readings, Failure>>>);

pub(in crate::audit) fn fingerprint(arguments: &[Option<Argument>], key: u64, bits: u32) -> u128 {
    let mut hasher = Xxh3::new();
    (key, bits).hash(&mut hasher);
    for argument in arguments {
        match argument {
            Some(Argument::Real(value)) => value.as_ord().hash(&mut hasher),
            Some(Argument::Count(count)) => count.hash(&mut hasher),
            Some(Argument::Word(word)) => word.hash(&mut hasher),
            None => {}
        }
    }
    hasher.digest128()
}

impl Runs {
    pub(in crate::audit) fn recall(
        &self,
        fingerprint: u128,
        run: impl FnOnce() -> Result<Readings, Failure>,
    ) -> Result<Readings, Failure> {
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(outcome) = known().get(&fingerprint) {
            return outcome.clone();
        }
        let outcome = run();
        let mut known = known();
        if known.len() < MOST_RUNS {
            known.insert(fingerprint, outcome.clone());
        }
        outcome
    }
}
