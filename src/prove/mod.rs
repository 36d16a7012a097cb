//! Proofs. Each method is an untrusted search and a small checker, and Coq can repeat the check.

pub(crate) mod coq;
pub(crate) mod intervals;
pub(crate) mod worst_case;
