//! The bridge from algorithms to specs: named inputs in, named measurements out.
//!
//! An experiment measures and never judges. The bounds that a claim tests stand in its spec.

mod registry;
mod trial;

pub(crate) use registry::Failure;
pub use registry::{Experiment, Registry};
pub use trial::Trial;
pub(crate) use trial::{Argument, Reading};
