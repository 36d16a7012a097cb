//! How an audit is run.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::{Deserialize, Serialize};

use super::mutate::Runs;
use crate::experiments::Registry;
use crate::scalar::Precision;
use crate::spec::claim::Effort;

/// How deep an audit goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Profile {
    /// Each spec's usual number of cases.
    #[default]
    Quick,
    /// Many more cases, and a longer search for proofs.
    Full,
}

/// Everything besides the specs that a result depends on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Settings {
    pub profile: Profile,
    pub seed: u64,
    pub cases: Option<u64>,
    #[serde(with = "precision_text")]
    pub precision: Precision,
}

impl Settings {
    pub fn effort(&self, effort: Effort) -> u64 {
        match self.profile {
            Profile::Quick => effort.quick,
            Profile::Full => effort.full,
        }
    }
}

/// Reads specs and checks them. Its work runs on the current rayon pool, and no result depends on
/// the number of threads.
#[derive(Clone, Debug)]
pub struct Audit {
    pub(crate) registry: Registry,
    pub(crate) settings: Settings,
    /// Once this is set, sampling ends early, and no finding may be used.
    pub(crate) interrupted: Arc<AtomicBool>,
    /// While one spec's mutants are judged, the runs that they share. Only their verdicts are wanted.
    pub(crate) mutating: Option<Arc<Runs>>,
}

impl Audit {
    /// An audit in the quick profile, with seed 0, whose specs may name these experiments.
    pub fn new(registry: Registry) -> Self {
        Self { registry, settings: Settings::default(), interrupted: Arc::default(), mutating: None }
    }

    pub(crate) fn is_interrupted(&self) -> bool {
        self.interrupted.load(Ordering::Relaxed)
    }

    /// Sets how deep the audit goes.
    pub fn profile(mut self, profile: Profile) -> Self {
        self.settings.profile = profile;
        self
    }

    /// Sets the seed of every random draw.
    pub fn seed(mut self, seed: u64) -> Self {
        self.settings.seed = seed;
        self
    }

    /// Sets the number of cases for every spec, from 1 to 10⁹. Controls keep their own.
    pub fn cases(mut self, cases: u64) -> Self {
        self.settings.cases = Some(cases.clamp(1, Effort::MOST));
        self
    }

    /// Sets the least precision at which cases are evaluated.
    pub fn precision(mut self, precision: Precision) -> Self {
        self.settings.precision = precision;
        self
    }
}

mod precision_text {
    use serde::{Deserialize, Deserializer, Serializer, de};

    use crate::scalar::Precision;

    pub fn serialize<S: Serializer>(precision: &Precision, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(precision)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Precision, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}
