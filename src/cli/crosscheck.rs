//! `shieldwall crosscheck`.

use super::arguments::{self, DEFAULT_SEED};
use super::output::Output;
use super::selection::Selection;
use crate::audit::Audit;
use crate::audit::crosscheck::{Accuracy, Change, Crosscheck};
use crate::audit::finding::list_values;
use crate::experiments::Registry;
use crate::scalar::Precision;
use crate::{Error, Result};

const MOST_CASES: u64 = 10_000;
const LEAST_BITS: u32 = 100;

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    selection: Selection,
    /// Cases of each spec that has an experiment
    #[arg(long, value_name = "N", value_parser = arguments::count, default_value_t = 4)]
    cases: u64,
    /// The seed of every random draw
    #[arg(long, value_name = "N", value_parser = arguments::count, default_value_t = DEFAULT_SEED)]
    seed: u64,
    /// The lower of the two higher precisions, in bits; the other is twice that
    #[arg(long, value_name = "P", default_value = "128")]
    precision: Precision,
}

impl Arguments {
    pub fn run(self, registry: &Registry, output: &Output) -> Result<bool> {
        if !(1..=MOST_CASES).contains(&self.cases) {
            return Err(Error::invalid(
                "--cases",
                self.cases,
                format!("from 1 to the limit of {MOST_CASES}"),
            ));
        }
        if self.precision.bits() < LEAST_BITS {
            return Err(Error::invalid(
                "--precision",
                self.precision,
                format!("at least {LEAST_BITS} bits, to judge f64 by"),
            ));
        }
        let audit = Audit::new(registry.clone()).seed(self.seed);
        let specs = self.selection.specs(&audit)?;
        let progress = output.progress(Some(specs.len() as u64), "specs");
        let result = audit.crosscheck(&specs, self.cases, self.precision.bits(), || progress.inc(1));
        drop(progress);
        output.emit(&result, || describe(&result)).map(|()| true)
    }
}

fn describe(
    Crosscheck { precisions: [_, coarse, fine], cases, measurements, changes }: &Crosscheck,
) -> String {
    if *cases == 0 {
        return "No case ran an experiment. Expressions are judged in enclosures, so f64 cannot mislead them.".into();
    }
    let name = |row: &Accuracy| format!("{}.{}", row.experiment, row.measurement);
    let width = measurements.iter().map(|row| name(row).len()).max().unwrap_or(0).max(11);
    let mut lines = vec![
        format!("Bits that f64 got right, of 53, on {cases} cases, against {coarse} and {fine} bits.\n"),
        format!("{:width$}  cases  least  median  zeros  unsettled", "measurement"),
    ];
    lines.extend(measurements.iter().map(|row| {
        let [least, median] =
            [row.least_bits, row.median_bits].map(|bits| bits.map_or("-".into(), |bits| bits.to_string()));
        format!(
            "{:width$}  {:5}  {least:>5}  {median:>6}  {:5}  {:9}",
            name(row),
            row.cases,
            row.zeros,
            row.unsettled
        )
    }));
    lines.push(format!("\nCases on which f64 alone would have changed the answer: {}", changes.len()));
    lines.extend(changes.iter().map(|Change { id, case, at, in_f64, confirmed, tie }| {
        let kind = if *tie { " as a tie" } else { "" };
        format!("  {id}, case {case}: {in_f64} in f64, {confirmed}{kind} in MPFR; {}", list_values(at, 6))
    }));
    lines.join("\n")
}
