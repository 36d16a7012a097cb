//! `shieldwall export`.

use std::path::PathBuf;

use super::audit::Depth;
use super::output::Output;
use super::selection::Selection;
use crate::Result;
use crate::experiments::Registry;
use crate::paper::formal::write_ties;
use crate::prove::coq::{self, Export};
use crate::spec::Verdict;

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    selection: Selection,
    /// The folder to write the Coq project into
    #[arg(long, value_name = "DIR")]
    coq: PathBuf,
    /// Write only the files that `make verify` adds to formal/
    #[arg(long, hide = true)]
    ties: bool,
    #[command(flatten)]
    depth: Depth,
}

impl Arguments {
    pub fn run(self, registry: &Registry, output: &Output) -> Result<bool> {
        let audit = self.depth.audit(registry);
        if self.ties {
            return write_ties(&self.selection.collection(&audit)?, &self.coq).map(|()| true);
        }
        let specs = self.selection.specs(&audit)?;
        let progress = output.progress(Some(specs.len() as u64), "specs");
        let export = coq::export(
            &specs,
            registry.functions(),
            |spec| audit.theorem(spec),
            &self.coq,
            || progress.inc(1),
        )?;
        drop(progress);
        output.emit(&export, || self.describe(&export))?;
        Ok(true)
    }

    fn describe(&self, export: &Export) -> String {
        let count = |verdict| export.exported.iter().filter(|it| it.verdict == verdict).count();
        let mut lines = vec![format!(
            "Wrote to {}: {} proved, {} refuted.",
            self.coq.display(),
            count(Verdict::Proved),
            count(Verdict::Refuted)
        )];
        let mut reasons: Vec<_> = export.skipped.iter().map(|it| it.reason).collect();
        reasons.sort_unstable();
        reasons.dedup();
        for reason in reasons {
            let ids: Vec<_> =
                export.skipped.iter().filter(|it| it.reason == reason).map(|it| it.id.as_str()).collect();
            lines.push(format!("\nNot exported, because {reason} ({}):\n  {}", ids.len(), ids.join(", ")));
        }
        lines.push(
            "\nTo check them, run there: coq_makefile -f _CoqProject -o CoqMakefile && make -f CoqMakefile"
                .into(),
        );
        lines.join("\n")
    }
}
