//! `shieldwall explain`.

use std::path::PathBuf;

use rayon::prelude::*;
use serde::Serialize;
use serde_json::json;

use super::output::Output;
use super::selection::Selection;
use crate::audit::Audit;
use crate::experiments::Registry;
use crate::input::unknown;
use crate::report::explanation::{AboutErratum, AboutStatement, block, listing};
use crate::report::words::fault_name;
use crate::report::{Batch, Summary, worst_case};
use crate::spec::{About, Spec};
use crate::{Error, Result, paper};

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// A spec's id or alias, a source such as "Lemma 2", or an erratum's label such as E3
    #[arg(value_name = "ID")]
    name: String,
    /// Spec files, or folders of them [default: the paper's specs, which are built in]
    #[arg(value_name = "FILE|DIR")]
    paths: Vec<PathBuf>,
}

#[derive(Serialize)]
struct Explanation<'a> {
    #[serde(flatten)]
    about: &'a About,
    repaired_by: Vec<&'a str>,
    sharpened_by: Vec<&'a str>,
    file: &'a str,
    text: &'a str,
}

impl Arguments {
    pub fn run(self, registry: &Registry, output: &Output) -> Result<()> {
        let audit = Audit::new(registry.clone());
        let collection = Selection { paths: self.paths, only: Vec::new() }.collection(&audit)?;
        let (specs, built_in) = (&collection.specs, &paper::built_in_for(&collection)?);
        let report = Batch { audit: &audit, collection: &collection, built_in, filtered: false, shard: None }
            .foresee();
        let summary = Summary::new(&report);
        let found = find(specs, &self.name);
        if let (Err(_), Some(number)) = (&found, erratum_number(&self.name)) {
            let erratum = AboutErratum::find(&report, &summary, number).ok_or_else(|| {
                let wanted = match summary.count_errata() {
                    0 => "a spec's id, since these specs have no errata".into(),
                    count => format!("a spec's id, or a label from E1 to E{count}"),
                };
                Error::invalid("ID", format!("`{}`", self.name), wanted)
            })?;
            let own: Vec<_> =
                erratum.specs.iter().filter_map(|id| specs.iter().find(|it| it.id() == *id)).collect();
            let results: Vec<_> = own.par_iter().map(|spec| audit.check(spec)).collect();
            let own: Vec<_> = own.into_iter().map(|spec| explain(spec, specs)).collect();
            let document = json!({ "erratum": erratum, "specs": own, "results": results });
            return output.emit(&document, || erratum.describe(&report, &results));
        }
        let found = found?;
        // A lemma is run, since its proof is the best explanation of it.
        let result = match found[..] {
            [only] if only.claim.is_lemma() => Some(audit.check(only)),
            _ => None,
        };
        let found: Vec<_> = found.into_iter().map(|spec| explain(spec, specs)).collect();
        let statement = AboutStatement::find(&report, &summary, &self.name);
        output.emit(&json!({ "specs": found, "statement": statement, "result": result }), || {
            let last = match found.as_slice() {
                [only] => listing(only.file, only.text),
                _ => "Give one of these ids to see its spec.".into(),
            };
            let blocks = statement.iter().map(AboutStatement::describe).chain(found.iter().map(describe));
            blocks
                .chain([last])
                .chain(result.iter().map(worst_case::explained))
                .collect::<Vec<_>>()
                .join("\n\n")
        })
    }
}

fn erratum_number(label: &str) -> Option<usize> {
    label.trim_start_matches('#').strip_prefix(['E', 'e'])?.parse().ok()
}

/// The spec with this id, or else all that answer to the name.
fn find<'a>(specs: &'a [Spec], name: &str) -> Result<Vec<&'a Spec>> {
    let found: Vec<_> = match specs.iter().find(|spec| spec.id() == name) {
        Some(spec) => vec![spec],
        None => specs.iter().filter(|spec| spec.about.matches(name)).collect(),
    };
    if !found.is_empty() {
        return Ok(found);
    }
    let aliases = specs.iter().flat_map(|spec| &spec.about.aliases).map(String::as_str);
    let hint = unknown("id", name, specs.iter().map(Spec::id).chain(aliases));
    Err(Error::invalid("ID", format!("`{name}`"), format!("one that `shieldwall list` shows ({hint})")))
}

fn explain<'a>(spec: &'a Spec, all: &'a [Spec]) -> Explanation<'a> {
    let naming = |key: fn(&About) -> &Vec<String>| {
        all.iter().filter(|other| key(&other.about).contains(&spec.about.id)).map(Spec::id).collect()
    };
    Explanation {
        about: &spec.about,
        repaired_by: naming(|about| &about.repairs),
        sharpened_by: naming(|about| &about.sharpens),
        file: &spec.place.source.name,
        text: &spec.origin.text,
    }
}

fn describe(Explanation { about, repaired_by, sharpened_by, .. }: &Explanation<'_>) -> String {
    let fields = [
        ("title", about.title.clone()),
        ("source", about.source.clone()),
        ("also called", about.aliases.join(", ")),
        ("statement", about.statement.clone()),
        ("expect", about.expect.to_string()),
        ("fault", about.fault.map(fault_name).unwrap_or_default().into()),
        ("consequence", about.consequence.clone()),
        ("repaired by", repaired_by.join(", ")),
        ("repairs", about.repairs.join(", ")),
        ("sharper", sharpened_by.join(", ")),
        ("sharpens", about.sharpens.join(", ")),
        ("rests on", about.rests_on.join(", ")),
        ("untestable", about.untestable.clone()),
    ];
    block(&about.id, fields)
}
