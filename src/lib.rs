//! An executable audit of *Complexity of Highly Parallel Non-Smooth Convex Optimization*
//! (Bubeck, Jiang, Lee, Li and Sidford, NeurIPS 2019, arXiv:1906.10655).

pub mod audit;
pub mod cli;
mod coq;
mod error;
pub mod experiments;
mod input;
pub mod linalg;
pub mod lower;
pub mod oracle;
pub mod random;
mod report;
pub mod scalar;
pub mod spec;
pub mod upper;

pub use error::{Error, Result};
pub use input::Diagnostic;
