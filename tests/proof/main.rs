//! The verdict `proved`, and the export to Coq.

mod coq;
mod export;
mod planted;
mod support;
mod verdicts;
