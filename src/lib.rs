//! An executable audit of *Complexity of Highly Parallel Non-Smooth Convex Optimization*
//! (Bubeck, Jiang, Lee, Li and Sidford, NeurIPS 2019, arXiv:1906.10655).
//!
//! | To | Start at |
//! | --- | --- |
//! | Check specs, also from `cargo test` | [`audit::Audit`] |
//! | Let specs judge your own code | [`experiments::Experiment`] |
//! | Evaluate the shielded function, or play against it | [`lower::Shielded`], [`lower::Game`] |
//! | Minimise a convex Lipschitz function | [`upper::minimize`] |
//! | Run one of the paper's four algorithms | [`upper::sampling`], [`upper::acceleration`] |
//!
//! Every algorithm is generic over [`scalar::Real`], which is `f64` or an MPFR float.
//!
//! The default feature `cli` adds the commands and their reports, and implies `harness`, which runs
//! specs as tests. A library can leave both out.

// Much of what the crate keeps to itself is there for the commands.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports, unused_macros))]

pub mod audit;
#[cfg(feature = "cli")]
pub mod cli;
mod diagnostic;
mod error;
pub mod experiments;
mod input;
pub mod linalg;
pub mod lower;
pub mod oracle;
mod paper;
mod prove;
pub mod random;
#[cfg(feature = "cli")]
mod report;
pub mod scalar;
pub mod spec;
pub mod upper;

pub use diagnostic::Diagnostic;
pub use error::{Error, Result};
