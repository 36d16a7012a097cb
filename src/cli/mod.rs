//! The command line, for the `shieldwall` program and for programs that add experiments to it.

mod arguments;
mod audit;
mod crosscheck;
mod editors;
mod embedded;
mod experiments;
mod explain;
mod export;
mod list;
mod lower;
mod mutate;
mod new;
mod output;
mod report;
mod selection;
mod upper;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::Result;
use crate::experiments::Registry;
pub use embedded::audit_json;
use output::{Format, Output};

/// An executable audit of "Complexity of Highly Parallel Non-Smooth Convex Optimization"
/// (Bubeck, Jiang, Lee, Li and Sidford, 2019).
#[derive(Debug, Parser)]
#[command(name = "shieldwall", version, max_term_width = 100)]
#[command(
    after_help = "Exit status: 0 done and as expected, 1 a verdict differs from its `expect`, 2 bad input or usage."
)]
struct Program {
    #[command(subcommand)]
    command: Command,
    /// Text for people, or one JSON or YAML document on standard output
    #[arg(long, global = true, value_enum, default_value_t, display_order = 100)]
    format: Format,
    /// Threads to use; results do not depend on it [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = arguments::jobs, display_order = 100)]
    jobs: Option<usize>,
}

#[derive(Debug, clap::Subcommand)]
enum Command {
    /// Check specs, and print a verdict for each
    Audit(audit::Arguments),
    /// Tighten each bound, change each constant and drop each hypothesis, and say what is not refuted
    Mutate(mutate::Arguments),
    /// List specs without running them
    List(selection::Selection),
    /// Show a claim, a statement or an erratum: what it says and what it rests on
    Explain(explain::Arguments),
    /// Write a starter spec
    New(new::Arguments),
    /// List the experiments that specs can run, with their inputs and measurements
    Experiments(experiments::Arguments),
    /// Show a stored audit again, without running it
    Report(report::Show),
    /// Join the shards of an audit into one report
    Merge(report::Merge),
    /// Compare f64 with higher precisions: the bits that it loses, and the answers that it gets wrong
    Crosscheck(crosscheck::Arguments),
    /// Write proved and refuted claims as Coq proofs
    Export(export::Arguments),
    #[command(flatten)]
    Lower(lower::Command),
    #[command(flatten)]
    Upper(upper::Command),
    /// Print the JSON Schema of spec files, for editors
    Schema,
    /// Print a completion script for a shell
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}

/// Runs the command that the process was started with, and gives its exit status.
pub fn main(registry: &Registry) -> ExitCode {
    match Program::parse().run(registry) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(error) => {
            output::complain(&error);
            ExitCode::from(2)
        }
    }
}

impl Program {
    /// Gives whether everything was as expected.
    fn run(self, registry: &Registry) -> Result<bool> {
        let output = Output::new(self.format);
        let jobs = self.jobs.unwrap_or(0);
        let pool = (rayon::ThreadPoolBuilder::new().num_threads(jobs).stack_size(8 << 20).build()).map_err(
            |error| {
                crate::Error::invalid("--jobs", jobs, format!("a number of threads that can start ({error})"))
            },
        )?;
        pool.install(|| match self.command {
            Command::Crosscheck(arguments) => arguments.run(registry, &output),
            Command::Export(arguments) => arguments.run(registry, &output),
            Command::Audit(arguments) => arguments.run(registry, &output),
            Command::Mutate(arguments) => arguments.run(registry, &output),
            Command::List(selection) => list::run(&selection, registry, &output).map(|()| true),
            Command::Explain(arguments) => arguments.run(registry, &output).map(|()| true),
            Command::New(arguments) => arguments.run(&output).map(|()| true),
            Command::Experiments(arguments) => arguments.run(registry, &output).map(|()| true),
            Command::Report(arguments) => arguments.run(&output),
            Command::Merge(arguments) => arguments.run(&output),
            Command::Schema => editors::schema(&output).map(|()| true),
            Command::Completions { shell } => {
                editors::completions(shell, Self::command(), &output).map(|()| true)
            }
            Command::Lower(command) => command.run(&output).map(|()| true),
            Command::Upper(command) => command.run(&output).map(|()| true),
        })
    }
}
