//! `shieldwall report` and `shieldwall merge`, and how any audit's report is shown.

use std::path::PathBuf;

use super::output::Output;
use crate::report::words::plain;
use crate::report::{BuiltIn, Folder, Report, Summary, corrigendum, json, junit, markdown, merge, terminal};
use crate::{Result, paper};

#[derive(Debug, clap::Args)]
pub(super) struct Presentation {
    /// Write audit.json, a page to read (index.html) and the errata (corrigendum.tex) into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Write the verdicts as JUnit XML, in which an unexpected one is a failure
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Print every spec's verdict on a line, above the summary
    #[arg(long)]
    all: bool,
    /// Print the errata as Markdown, in place of the summary
    #[arg(long, conflicts_with = "all")]
    errata: bool,
    /// Print the errata as a LaTeX file, in place of the summary
    #[arg(long, conflicts_with_all = ["all", "errata"])]
    corrigendum: bool,
}

impl Presentation {
    /// The folder of `--out`, once it and the file of `--junit` are known to be writable.
    pub fn folder(&self) -> Result<Option<Folder>> {
        self.junit.as_deref().map(junit::prepare).transpose()?;
        self.out.as_deref().map(Folder::create).transpose()
    }

    /// Stores and prints the report, and gives whether everything was as expected.
    pub fn show(
        &self,
        report: &Report,
        built_in: &BuiltIn,
        folder: Option<&Folder>,
        output: &Output,
    ) -> Result<bool> {
        let summary = Summary::new(report);
        // Each is tried though another fails, so that the work is not lost.
        let stored = folder.map(|folder| folder.publish(report, &summary, built_in).map(|()| folder.page()));
        let tests = self.junit.as_deref().map(|path| junit::write(report, path));
        if self.errata {
            let markdown = markdown::render(report, &summary);
            output.emit(&serde_json::json!({ "markdown": markdown }), || markdown.clone())?;
        } else if self.corrigendum {
            let latex = corrigendum::render(report, &summary);
            output.emit(&serde_json::json!({ "latex": latex }), || latex.clone())?;
        } else {
            output
                .emit(&json::document(report, &summary), || terminal::render(report, &summary, self.all))?;
        }
        summary.warnings.iter().for_each(|warning| output.note(format_args!("warning: {}", plain(warning))));
        if let Some(path) = folder.and_then(Folder::kept_corrigendum) {
            output.note(format_args!(
                "warning: {} is not as shieldwall wrote it, and was left alone",
                path.display()
            ));
        }
        match stored.transpose()?.map(|page| format!("Report: {}", page.display())) {
            Some(line) if self.errata || self.corrigendum => output.note(line),
            Some(line) => output.postscript(line)?,
            None => {}
        }
        tests.transpose().map(|_| summary.is_as_expected())
    }

    fn show_stored(&self, report: Report, output: &Output) -> Result<bool> {
        let built_in = paper::built_in()?;
        self.show(&report.described_by(&built_in), &built_in, self.folder()?.as_ref(), output)
    }
}

#[derive(Debug, clap::Args)]
pub(super) struct Show {
    /// An audit.json, or the folder that holds it
    #[arg(value_name = "FILE|DIR")]
    path: PathBuf,
    #[command(flatten)]
    presentation: Presentation,
}

impl Show {
    pub fn run(self, output: &Output) -> Result<bool> {
        self.presentation.show_stored(Report::read(&self.path)?, output)
    }
}

#[derive(Debug, clap::Args)]
pub(super) struct Merge {
    /// Every shard's audit.json, or the folders that hold them, in any order
    #[arg(value_name = "FILE|DIR", required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    presentation: Presentation,
}

impl Merge {
    pub fn run(self, output: &Output) -> Result<bool> {
        self.presentation.show_stored(merge(&self.paths)?, output)
    }
}
