//! `audit.json`, format 1. Later versions must keep reading it: add only keys that have a default.

use std::fmt;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use indexmap::IndexMap;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::BuiltIn;
use crate::Result;
use crate::audit::finding::{path_argument, quoted};
use crate::audit::{Finding, Settings};
use crate::input::Source;
use crate::scalar::decimal;
use crate::spec::Paper;

pub(super) const FORMAT: u64 = 1;
pub(super) const VERSION: &str = env!("CARGO_PKG_VERSION");
pub(super) const FILE_NAME: &str = "audit.json";
/// The folder beside the report, with one file for each spec that has been checked.
pub(super) const FINISHED: &str = "finished";
const MOST_MIB: u64 = 256;
const MOST_SHARDS: usize = 100_000;

/// The results of one run, or of all the shards of one.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Report {
    pub format: u64,
    /// The version of the program that reached the verdicts.
    pub version: String,
    /// In a shard, a hash of that program.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub build: Option<String>,
    pub settings: Settings,
    pub scope: Scope,
    pub shard: Option<Shard>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub paper: Option<Paper>,
    pub results: Vec<Finding>,
    /// What each result was computed from, by id.
    pub specs: IndexMap<String, Checked>,
    pub timing: Timing,
}

/// The specs that were selected, before any split into shards.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Scope {
    pub kind: Extent,
    pub specs: usize,
    pub digest: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Extent {
    /// All of the built-in paper's specs, unchanged, and no others.
    Paper,
    /// Files about another paper, or about none.
    Own,
    /// Any other selection.
    Part,
    /// One case of one spec.
    Replay,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Checked {
    /// Whether this is one of the paper's specs, unchanged.
    pub paper: bool,
    /// The file that it was read from, unless it is built in.
    pub file: Option<String>,
    pub text: String,
}

/// Everything that depends on the clock or the machine.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Timing {
    pub seconds: String,
    pub threads: usize,
    /// Results that were taken from an earlier run.
    pub reused: usize,
    /// Seconds for each spec, by id.
    pub specs: IndexMap<String, String>,
}

/// One of `count` parts of a run, counted from 1. Specs are dealt to the shards in turn.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Shard {
    pub index: usize,
    pub count: usize,
}

impl Shard {
    pub const WHOLE: Self = Self { index: 1, count: 1 };

    pub(super) fn is_valid(self) -> bool {
        (1..=self.count).contains(&self.index) && self.count <= MOST_SHARDS
    }

    /// The positions of this shard's specs among `total`.
    pub(super) fn positions(self, total: usize) -> impl ExactSizeIterator<Item = usize> {
        (self.index - 1..total).step_by(self.count)
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = |part| usize::try_from(decimal::parse_count(part).ok()?).ok();
        (text.split_once('/'))
            .and_then(|(index, count)| Some(Self { index: number(index)?, count: number(count)? }))
            .filter(|shard| shard.is_valid())
            .ok_or(format!("write I/N with 1 <= I <= N <= {MOST_SHARDS}; shards count from 1"))
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl Report {
    /// The file that `path` means: itself, or the `audit.json` in it.
    pub(super) fn locate(path: &Path) -> PathBuf {
        if path.is_dir() { path.join(FILE_NAME) } else { path.into() }
    }

    /// Opens a stored report, or the one in a folder.
    pub fn read(path: &Path) -> Result<Self> {
        #[derive(Deserialize)]
        struct Header {
            format: u64,
        }
        let file = Self::locate(path);
        if !file.exists() && file.with_file_name(FINISHED).is_dir() {
            let cause = "this audit has not finished; if it was stopped, run it again with --resume";
            return Err(Source::refusal(path, cause));
        }
        let source = Source::read(&file, MOST_MIB)?;
        // A newer format may differ anywhere else, so its number is read alone.
        let Header { format } = parse(&source)?;
        if format != FORMAT {
            let advice = if format > FORMAT { "; a newer shieldwall wrote it, so upgrade" } else { "" };
            return Err(source.error(format!(
                "this report has format {format}, and shieldwall {VERSION} reads format {FORMAT}{advice}"
            )));
        }
        let report: Self = parse(&source)?;
        report.check().map_err(|cause| source.error(format!("this report is damaged: {cause}")))?;
        Ok(report)
    }

    pub(super) fn check(&self) -> Result<(), String> {
        let shard = self.shard.unwrap_or(Shard::WHOLE);
        if !shard.is_valid() {
            return Err(format!("there is no shard {shard}"));
        }
        let (held, due) = (self.results.len(), shard.positions(self.scope.specs).len());
        if held != due {
            return Err(format!("it must hold {due} results, and it holds {held}"));
        }
        if !self.results.iter().map(Finding::id).eq(self.specs.keys()) {
            return Err("its `results` and its `specs` have different ids".into());
        }
        Ok(())
    }

    /// The first release stored no `paper`, since it knew only its own. Its reports borrow the
    /// description, and none of what has been found or proved since.
    pub fn described_by(mut self, built_in: &BuiltIn) -> Self {
        if self.paper.is_none() && self.has_paper_specs() {
            let Paper { title, citation, caveat, headline, outline, .. } = built_in.paper.clone();
            self.paper = Some(Paper { title, citation, caveat, headline, outline, ..Paper::default() });
        }
        self
    }

    /// What the report covers. A shard is a part, whatever it was dealt from.
    pub(super) fn extent(&self) -> Extent {
        if self.shard.is_some_and(|shard| shard.count > 1) { Extent::Part } else { self.scope.kind }
    }

    pub(super) fn has_paper_specs(&self) -> bool {
        self.specs.values().any(|spec| spec.paper)
    }

    /// The command that runs a witness again. It names no file for a spec that the program carries,
    /// though the run may have read that spec from a checkout.
    pub(super) fn replay(&self, finding: &Finding) -> Option<String> {
        let command = finding.replay.as_ref()?;
        let file = self.specs.get(finding.id()).filter(|spec| spec.paper).and_then(|it| it.file.as_deref());
        let rest =
            file.and_then(|it| command.strip_prefix(&format!("shieldwall audit {} ", path_argument(it))));
        Some(rest.map_or(command.clone(), |rest| format!("shieldwall audit {rest}")))
    }

    /// The command that shows an erratum, if the program carries the list in which it has this number.
    pub(super) fn explain_command(&self, number: usize) -> Option<String> {
        let is_listed = self.paper.as_ref().is_some_and(|paper| number <= paper.errata.len());
        (is_listed && self.scope.kind == Extent::Paper).then(|| format!("shieldwall explain E{number}"))
    }

    /// The command that checks one spec again as this run did.
    pub(super) fn command(&self, id: &str) -> String {
        let file = self.specs.get(id).filter(|spec| !spec.paper).and_then(|spec| spec.file.as_deref());
        let file = file.map_or(String::new(), |file| format!(" {}", path_argument(file)));
        let flags =
            if self.settings == Settings::default() { String::new() } else { format!(" {}", self.flags()) };
        format!("shieldwall audit{file} --only {}{flags}", quoted(id))
    }

    /// The settings as flags, which is also how a person would repeat them.
    pub(super) fn flags(&self) -> String {
        let Settings { profile, seed, cases, precision } = &self.settings;
        let cases = cases.map(|cases| format!(" --cases {cases}")).unwrap_or_default();
        let profile = format!("{profile:?}").to_lowercase();
        format!("--profile {profile} --seed {seed} --precision {precision}{cases}")
    }
}

fn parse<T: DeserializeOwned>(source: &Source) -> Result<T> {
    serde_json::from_str(&source.text).map_err(|error| {
        let kind = if error.is_eof() { "this report is cut short" } else { "this is not an audit's report" };
        source.error(format!("{kind}: {error}"))
    })
}

pub(super) fn seconds(value: f64) -> String {
    format!("{value:.3}")
}
