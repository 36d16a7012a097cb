//! The upper bound: Section 3 and Appendices B to E.
//!
//! [`minimize`] is the whole method of Theorem 4, with two baselines. Its parts stand alone:
//! Algorithms 1 and 2 in [`sampling`], and Algorithms 3 and 4 in [`acceleration`].

pub mod acceleration;
pub(crate) mod method;
pub(crate) mod problems;
pub mod sampling;
pub(crate) mod scaling;
pub(crate) mod smoothed;

pub use method::{Constants, Method, Options, Progress, Solution, Stop, minimize, minimize_with};
pub use problems::Problem;
