//! The spec language and the runner, through the library.

mod errors;
mod expressions;
mod lemmas;
mod measurements;
mod probability;
mod saved_files;
mod support;
mod verdicts;
