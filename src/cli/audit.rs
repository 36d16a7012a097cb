//! `shieldwall audit`.

use super::arguments::{self, DEFAULT_SEED};
use super::output::Output;
use super::report::Presentation;
use super::selection::Selection;
use crate::Result;
use crate::audit::{Audit, Profile};
use crate::experiments::Registry;
use crate::report::{Batch, Shard};
use crate::scalar::Precision;
use crate::spec::claim::Effort;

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
#[command(after_help = "Examples:
  shieldwall audit --out report       the whole paper, with a page to read
  shieldwall audit --only 'Lemma 2'   the claims of one statement
  shieldwall audit my-claim.yaml      a claim of your own")]
pub(super) struct Arguments {
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    depth: Depth,
    #[command(flatten)]
    presentation: Presentation,
    /// Reuse the results in --out whose spec, settings and program are unchanged
    #[arg(long, requires = "out")]
    resume: bool,
    /// Check only the I-th of N shares of the specs, counted from 1; `merge` joins them
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Replay one case of one spec: give each variable its value. Repeatable
    #[arg(long, value_name = "NAME=VALUE", help_heading = "Replay", conflicts_with_all = ["shard", "resume"])]
    at: Vec<String>,
    /// The replayed case's random stream, as the audit printed it
    #[arg(long, value_name = "N", value_parser = arguments::count, help_heading = "Replay")]
    #[arg(conflicts_with_all = ["shard", "resume"])]
    case: Option<u64>,
}

impl Arguments {
    pub fn run(self, registry: &Registry, output: &Output) -> Result<bool> {
        let audit = self.depth.audit(registry);
        let collection = self.selection.collection(&audit)?;
        let built_in = crate::paper::built_in_for(&collection)?;
        let folder = self.presentation.folder()?;
        let filtered = !self.selection.only.is_empty();
        let batch = Batch {
            audit: &audit,
            collection: &collection,
            built_in: &built_in,
            filtered,
            shard: self.shard,
        };
        let report = if self.at.is_empty() && self.case.is_none() {
            let progress = output.progress(Some(batch.share().len() as u64), "specs");
            batch.run(folder.as_ref(), self.resume, |spec| {
                progress.set_message(spec.id().to_owned());
                progress.inc(1);
                Ok(())
            })?
        } else {
            batch.replay(&self.at, self.case.unwrap_or(0))?
        };
        if self.resume {
            output.note(format_args!("Reused {} of {} results.", report.timing.reused, report.results.len()));
        }
        self.presentation.show(&report, &built_in, folder.as_ref(), output)
    }
}
