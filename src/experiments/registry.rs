//! The experiments that specs can name.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use rug::Float;

use super::{Argument, Reading, Trial};
use crate::Result;
use crate::random::Stream;
use crate::scalar::{Precision, Real};
use crate::spec::expression::Inverse;
use crate::spec::{Signature, Vocabulary};

/// A computation, written once for every scalar, that turns inputs into measurements.
///
/// The same inputs and stream must give the same measurements, up to rounding, at every precision
/// and on any number of threads.
pub trait Experiment: Send + Sync + 'static {
    /// The names that specs use.
    fn signature(&self) -> Signature;

    /// Reads the trial's inputs and records its measurements. An error or a panic makes the case
    /// undefined.
    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()>;
}

/// [`Experiment`] at both scalars, so that it can be a trait object.
trait Erased: Send + Sync {
    fn in_f64(&self, trial: &mut Trial<'_, f64>) -> Result<()>;
    fn in_mpfr(&self, trial: &mut Trial<'_, Float>) -> Result<()>;
}

impl<E: Experiment> Erased for E {
    fn in_f64(&self, trial: &mut Trial<'_, f64>) -> Result<()> {
        self.measure(trial)
    }

    fn in_mpfr(&self, trial: &mut Trial<'_, Float>) -> Result<()> {
        self.measure(trial)
    }
}

/// Why a run gave no measurements.
#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub cause: String,
    pub panicked: bool,
}

impl From<String> for Failure {
    fn from(cause: String) -> Self {
        Self { cause, panicked: false }
    }
}

/// The experiments and functions that specs can name.
#[derive(Clone, Default)]
pub struct Registry {
    entries: Vec<(Arc<Signature>, Arc<dyn Erased>)>,
    functions: Vec<Arc<Inverse>>,
}

impl Registry {
    /// A registry with nothing in it, for specs that are not about this paper.
    pub fn empty() -> Self {
        Self::default()
    }

    /// Adds an experiment, in place of any that has its name.
    pub fn with(mut self, experiment: impl Experiment) -> Self {
        let signature = experiment.signature();
        self.entries.retain(|(other, _)| other.name != signature.name);
        self.entries.push((Arc::new(signature), Arc::new(experiment)));
        self
    }

    pub(crate) fn with_function(mut self, function: Inverse) -> Self {
        self.functions.push(Arc::new(function));
        self
    }

    pub(crate) fn functions(&self) -> &[Arc<Inverse>] {
        &self.functions
    }

    pub(crate) fn signatures(&self) -> impl Iterator<Item = &Arc<Signature>> {
        self.entries.iter().map(|(signature, _)| signature)
    }

    /// What specs may name.
    pub(crate) fn vocabulary(&self) -> Result<Vocabulary> {
        Ok(Vocabulary {
            experiments: self.signatures().cloned().collect(),
            functions: self.functions.clone(),
        })
    }

    /// Runs one case.
    pub(crate) fn run(
        &self,
        name: &str,
        arguments: &[Option<Argument>],
        wanted: &[bool],
        precision: Precision,
        stream: Stream,
    ) -> Result<Vec<Option<Reading>>, Failure> {
        let entry = self.entries.iter().find(|(signature, _)| signature.name == name);
        let (signature, experiment) =
            entry.ok_or_else(|| format!("the experiment `{name}` is not registered"))?;
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            if precision.is_f64() {
                let mut trial = Trial::new(signature, arguments, wanted, precision, stream);
                experiment.in_f64(&mut trial).and_then(|()| trial.finish())
            } else {
                let mut trial = Trial::new(signature, arguments, wanted, precision, stream);
                experiment.in_mpfr(&mut trial).and_then(|()| trial.finish())
            }
        }));
        match outcome {
            Ok(readings) => {
                readings.map_err(|error| format!("the experiment `{name}` failed: {error}").into())
            }
            Err(payload) => {
                let message = payload.downcast_ref::<String>().map(String::as_str);
                let message = message.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message");
                Err(Failure { cause: format!("the experiment `{name}` panicked: {message}"), panicked: true })
            }
        }
    }
}

impl std::fmt::Debug for Registry {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.signatures().map(|signature| signature.name)).finish()
    }
}
