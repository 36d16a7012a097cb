//! `shieldwall crosscheck`.

use super::arguments::{self, DEFAULT_SEED};
use super::output::Output;
use super::selection::Selection;
use crate::audit::Audit;
use crate::audit::crosscheck::{Accuracy, Change, ClaimAccuracy, Crosscheck, Extent};
use crate::audit::finding::{list_values, shortened};
use crate::experiments::Registry;
use crate::report::words::plain;
use crate::scalar::Precision;
use crate::{Error, Result};

const MOST_CASES: u64 = 10_000;
const LEAST_BITS: u32 = 100;
/// The text shows this many conclusions, and this many changes of one spec. JSON has them all.
const MOST_CONCLUSIONS: usize = 20;
const MOST_CHANGES: usize = 2;

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    selection: Selection,
    /// Cases of each spec [default: 4 with an experiment, 200 without]
    #[arg(long, value_name = "N", value_parser = arguments::count)]
    cases: Option<u64>,
    /// One case of each spec with an experiment, 20 of the others, and no search for witnesses
    #[arg(long)]
    quick: bool,
    /// The seed of every random draw
    #[arg(long, value_name = "N", value_parser = arguments::count, default_value_t = DEFAULT_SEED)]
    seed: u64,
    /// The lower of the two higher precisions, in bits; the other is twice that
    #[arg(long, value_name = "P", default_value = "128")]
    precision: Precision,
}

impl Arguments {
    pub fn run(self, registry: &Registry, output: &Output) -> Result<bool> {
        if let Some(cases) = self.cases.filter(|cases| !(1..=MOST_CASES).contains(cases)) {
            return Err(Error::invalid("--cases", cases, format!("from 1 to the limit of {MOST_CASES}")));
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
        let extent = Extent { cases: self.cases, quick: self.quick, bits: self.precision.bits() };
        let result = audit.crosscheck(&specs, extent, |spec| {
            progress.set_message(spec.id().to_owned());
            progress.inc(1);
        });
        drop(progress);
        output.emit(&result, || describe(&result)).map(|()| true)
    }
}

fn describe(result: &Crosscheck) -> String {
    let Crosscheck { precisions: [_, coarse, fine], cases, measurements, expressions, changes } = result;
    if *cases == 0 {
        return "No case met the hypotheses, so nothing was compared.".into();
    }
    let mut blocks =
        vec![format!("Bits that f64 got right, of 53, on {cases} cases, against {coarse} and {fine} bits.")];
    blocks.extend((!measurements.is_empty()).then(|| measurement_table(measurements)));
    blocks.extend((!expressions.is_empty()).then(|| conclusion_table(expressions)));
    let mut lines =
        vec![format!("Cases on which f64 alone would have changed the answer: {}", changes.len())];
    for of_one_spec in changes.chunk_by(|a, b| a.id == b.id) {
        let (shown, rest) = of_one_spec.split_at(MOST_CHANGES.min(of_one_spec.len()));
        lines.extend(shown.iter().map(describe_change));
        lines.extend(rest.first().map(|it| format!("  {}: {} more", it.id, rest.len())));
    }
    blocks.push(lines.join("\n"));
    blocks.join("\n\n")
}

fn bits(count: Option<u32>) -> String {
    count.map_or("-".into(), |bits| bits.to_string())
}

fn measurement_table(rows: &[Accuracy]) -> String {
    let name = |row: &Accuracy| format!("{}.{}", row.experiment, row.measurement);
    let width = rows.iter().map(|row| name(row).len()).max().unwrap_or(0).max(11);
    let mut lines = vec![format!("{:width$}  cases  least  median  zeros  unsettled", "measurement")];
    lines.extend(rows.iter().map(|row| {
        let (least, median) = (bits(row.least_bits), bits(row.median_bits));
        let Accuracy { cases, zeros, unsettled, .. } = row;
        format!("{:width$}  {cases:5}  {least:>5}  {median:>6}  {zeros:5}  {unsettled:9}", name(row))
    }));
    lines.join("\n")
}

/// The least accurate first.
fn conclusion_table(rows: &[ClaimAccuracy]) -> String {
    let mut rows: Vec<_> = rows.iter().collect();
    rows.sort_by_key(|row| (row.least_bits.is_none(), row.least_bits, row.median_bits));
    let (shown, rest) = rows.split_at(MOST_CONCLUSIONS.min(rows.len()));
    let mut lines = vec!["cases  least  median  unsettled  conclusion".to_owned()];
    lines.extend(shown.iter().map(
        |ClaimAccuracy { id, claim, cases, least_bits, median_bits, unsettled, .. }| {
            let (least, median) = (bits(*least_bits), bits(*median_bits));
            format!("{cases:5}  {least:>5}  {median:>6}  {unsettled:9}  {id}: {}", plain(claim))
        },
    ));
    if !rest.is_empty() {
        lines.push(format!("{} more are no less accurate; --format json lists them.", rest.len()));
    }
    lines.join("\n")
}

fn describe_change(Change { id, case, at, in_f64, confirmed, tie, bits_lost, margin }: &Change) -> String {
    let kind = if *tie { " as a tie" } else { "" };
    let lost = bits_lost.map(|bits| format!("{bits} of 53 bits lost"));
    let facts = [Some(format!("{in_f64} in f64, {confirmed}{kind} in MPFR")), lost, Some(list_values(at, 6))];
    let facts: Vec<_> = facts.into_iter().flatten().filter(|it| !it.is_empty()).collect();
    let margin = margin.as_ref().map(|it| {
        let [in_f64, confirmed] = [&it.in_f64, &it.confirmed].map(|value| shortened(value, 6));
        format!("\n    the margin of `{}` is {confirmed}, and {in_f64} in f64", plain(&it.claim))
    });
    format!("  {id}, case {case}: {}{}", facts.join("; "), margin.unwrap_or_default())
}
