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

pub mod audit;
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
mod report;
pub mod scalar;
pub mod spec;
pub mod upper;

pub use diagnostic::Diagnostic;
pub use error::{Error, Result};
