//! The verdict `proved`, and the export to Coq.

mod coq;
#[path = "../support/coq.rs"]
mod coq_export;
mod export;
mod planted;
mod support;
mod verdicts;
