//! The spec language and the runner, through the library.

mod errors;
mod expressions;
mod lemmas;
mod measurements;
#[cfg(feature = "cli")]
mod mutate;
mod probability;
mod saved_files;
mod second_opinion;
mod support;
mod thin;
mod verdicts;
