//! `shieldwall explain`.

use std::path::PathBuf;

use serde::Serialize;

use super::output::Output;
use super::selection::Selection;
use crate::audit::Audit;
use crate::experiments::Registry;
use crate::input::unknown;
use crate::report::words::{fault_name, hanging, plain};
use crate::spec::{About, Spec};
use crate::{Error, Result};

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// A spec's id or alias, or a source such as "Lemma 2"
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
        let specs = Selection { paths: self.paths, only: Vec::new() }.specs(&Audit::new(registry.clone()))?;
        let found: Vec<_> = find(&specs, &self.name)?.into_iter().map(|spec| explain(spec, &specs)).collect();
        output.emit(&serde_json::json!({ "specs": found }), || match found.as_slice() {
            [only] => format!("{}\n\n{}", describe(only), listing(only)),
            _ => {
                let blocks: Vec<_> = found.iter().map(describe).collect();
                format!("{}\n\nGive one of these ids to see its spec.", blocks.join("\n\n"))
            }
        })
    }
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
    let lines = fields.iter().filter(|(_, text)| !text.is_empty());
    let lines: String =
        lines.map(|(label, text)| format!("\n{}", hanging(&format!("  {label:12}"), text))).collect();
    let bold = anstyle::Style::new().bold();
    format!("{bold}{}{bold:#}{lines}", about.id)
}

fn listing(Explanation { file, text, .. }: &Explanation<'_>) -> String {
    let lines: String =
        text.lines().map(|line| format!("\n  {}", line.replace(char::is_control, " "))).collect();
    format!("{}:{lines}", plain(file))
}
