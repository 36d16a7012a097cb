//! The upper bound as its users meet it: `minimize`, `scaling`, and the library.

mod library;
mod minimize;
#[path = "../support/program.rs"]
mod program;
mod scaling;
