//! `shieldwall audit`.

use std::time::Instant;

use rayon::prelude::*;
use serde_json::json;

use super::arguments::{self, DEFAULT_SEED};
use super::output::Output;
use super::selection::Selection;
use crate::audit::{Audit, Finding, Profile};
use crate::experiments::Registry;
use crate::scalar::Precision;
use crate::spec::claim::Effort;
use crate::{Error, Result};

/// The flags that results depend on.
#[derive(Debug, clap::Args)]
pub(super) struct Depth {
    /// How deep to go
    #[arg(long, value_enum, default_value_t)]
    profile: Profile,
    /// Cases for every spec, in place of its own count
    #[arg(long, value_name = "N", value_parser = cases)]
    cases: Option<u64>,
    /// The seed of every random draw
    #[arg(long, value_name = "N", value_parser = arguments::count, default_value_t = DEFAULT_SEED)]
    seed: u64,
    /// The least precision to work in: f64, or a number of bits
    #[arg(long, value_name = "P", default_value_t)]
    precision: Precision,
}

fn cases(text: &str) -> Result<u64, String> {
    let most = Effort::MOST;
    Some(arguments::count(text)?)
        .filter(|cases| (1..=most).contains(cases))
        .ok_or(format!("it must be from 1 to the limit of {most}"))
}

impl Depth {
    pub fn audit(&self, registry: &Registry) -> Audit {
        let audit =
            Audit::new(registry.clone()).profile(self.profile).seed(self.seed).precision(self.precision);
        self.cases.into_iter().fold(audit, Audit::cases)
    }
}

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    depth: Depth,
    /// Replay one case of one spec: give each variable its value. Repeatable
    #[arg(long, value_name = "NAME=VALUE", help_heading = "Replay")]
    at: Vec<String>,
    /// The replayed case's random stream, as the audit printed it
    #[arg(long, value_name = "N", value_parser = arguments::count, help_heading = "Replay")]
    case: Option<u64>,
}

impl Arguments {
    pub fn run(self, registry: &Registry, output: &Output) -> Result<bool> {
        let start = Instant::now();
        let audit = self.depth.audit(registry);
        let specs = self.selection.specs(&audit)?;
        let timed: Vec<(Finding, f64)> = match specs.as_slice() {
            _ if self.at.is_empty() && self.case.is_none() => specs
                .par_iter()
                .with_max_len(1)
                .map(|spec| {
                    let start = Instant::now();
                    (audit.check(spec), start.elapsed().as_secs_f64())
                })
                .collect(),
            [spec] => vec![(audit.replay(spec, &self.at, self.case.unwrap_or(0))?, 0.0)],
            _ => {
                return Err(Error::invalid(
                    "the number of specs to replay",
                    specs.len(),
                    "1; choose it with --only",
                ));
            }
        };
        let findings: Vec<_> = timed.iter().map(|(finding, _)| finding).collect();
        let document = json!({"format": 1, "results": findings, "timing": {"seconds": start.elapsed().as_secs_f64().to_string()}});
        output.emit(&document, || {
            let line = |(finding, seconds): &(Finding, f64)| {
                format!(
                    "{}[{seconds:.2} s] {finding}\n",
                    if finding.is_as_expected() { "" } else { "UNEXPECTED " }
                )
            };
            timed.iter().map(line).collect()
        })?;
        Ok(findings.iter().all(|finding| finding.is_as_expected()))
    }
}
