//! The upper bound as its users meet it: `minimize`, `scaling`, and the library.

mod batches;
mod library;
mod minimize;
#[path = "../support/program.rs"]
mod program;
mod scaling;
mod tables;
mod trace;
