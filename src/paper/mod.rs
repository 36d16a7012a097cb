//! This paper, as values that are handed to the engine.

pub(crate) mod experiments;
mod functions;

use crate::experiments::Registry;

impl Registry {
    /// The experiments and functions of the paper.
    pub fn paper() -> Self {
        functions::register(experiments::register(Self::empty()))
    }
}
