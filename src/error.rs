//! The crate's one error type.

use std::fmt::Display;
use std::path::PathBuf;

use crate::Diagnostic;

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The most memory that one computation may ask for, in bytes (4 GiB).
pub(crate) const MEMORY_LIMIT: f64 = 4.0 * GIB;
const GIB: f64 = (1u64 << 30) as f64;

/// Why a computation was refused or could not finish.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument is outside its domain.
    #[error("{name} is {value}, but must be {requirement}")]
    #[non_exhaustive]
    Invalid {
        /// What the argument is called.
        name: String,
        /// What was given.
        value: String,
        /// What is allowed.
        requirement: String,
    },
    /// A size is past a stated limit.
    #[error("{what} needs {needed}, and the limit is {limit}")]
    #[non_exhaustive]
    TooLarge {
        /// The computation that was refused.
        what: String,
        /// What it would take.
        needed: String,
        /// What is allowed.
        limit: String,
    },
    /// An oracle broke its contract, for example with a NaN.
    #[error("the oracle {fault}")]
    #[non_exhaustive]
    Oracle {
        /// What the oracle did.
        fault: String,
    },
    /// A loop used up its iterations.
    #[error("{what} did not converge in {iterations} iterations")]
    #[non_exhaustive]
    NotConverged {
        /// The loop that gave up.
        what: String,
        /// How many iterations it ran.
        iterations: u64,
    },
    /// A file's contents are wrong at some place.
    #[error("{0}")]
    Input(Box<Diagnostic>),
    /// A file could not be read or written.
    #[error("{}: {source}", path.display())]
    #[non_exhaustive]
    Io {
        /// The file.
        path: PathBuf,
        /// What the system reported.
        source: std::io::Error,
    },
}

impl Error {
    /// Reads "`name` is `value`, but must be `requirement`".
    pub fn invalid(name: impl Display, value: impl Display, requirement: impl Display) -> Self {
        Self::Invalid {
            name: name.to_string(),
            value: value.to_string(),
            requirement: requirement.to_string(),
        }
    }

    /// Reads "the oracle `fault`".
    pub fn oracle(fault: impl Display) -> Self {
        Self::Oracle { fault: fault.to_string() }
    }

    pub(crate) fn too_large(what: impl Display, needed: impl Display, limit: impl Display) -> Self {
        Self::TooLarge { what: what.to_string(), needed: needed.to_string(), limit: limit.to_string() }
    }

    pub(crate) fn not_converged(what: impl Display, iterations: u64) -> Self {
        Self::NotConverged { what: what.to_string(), iterations }
    }

    /// An adapter for `map_err` that names the file.
    pub(crate) fn io(path: impl Into<PathBuf>) -> impl FnOnce(std::io::Error) -> Self {
        let path = path.into();
        move |source| Self::Io { path, source }
    }
}

/// Refuses `what` before it allocates, if it would take more than [`MEMORY_LIMIT`].
pub(crate) fn check_memory(what: impl Display, bytes: f64) -> Result<()> {
    if bytes <= MEMORY_LIMIT {
        return Ok(());
    }
    let gib = bytes / GIB;
    let needed =
        if gib < 1e4 { format!("{gib:.1} GiB of memory") } else { format!("{gib:.1e} GiB of memory") };
    Err(Error::too_large(what, needed, format!("{} GiB", MEMORY_LIMIT / GIB)))
}
