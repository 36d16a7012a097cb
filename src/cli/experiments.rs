//! `shieldwall experiments`.

use serde_json::{Value, json};

use super::output::Output;
use crate::experiments::Registry;
use crate::input::unknown;
use crate::report::words::hanging;
use crate::spec::{InputKind, Signature};
use crate::{Error, Result};

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// Describe each input and measurement of this experiment
    name: Option<String>,
}

impl Arguments {
    pub fn run(self, registry: &Registry, output: &Output) -> Result<()> {
        let all: Vec<&Signature> = registry.signatures().map(AsRef::as_ref).collect();
        let Some(name) = self.name else {
            let document = json!({ "experiments": all.iter().copied().map(document).collect::<Vec<_>>() });
            return output.emit(&document, || {
                let blocks: String = all.iter().map(|signature| in_brief(signature) + "\n\n").collect();
                blocks + "`shieldwall experiments NAME` says what each input and measurement means."
            });
        };
        let signature = all.iter().find(|signature| signature.name == name).ok_or_else(|| {
            let hint = unknown("experiment", &name, all.iter().map(|signature| signature.name));
            Error::invalid("NAME", format!("`{name}`"), format!("an experiment ({hint})"))
        })?;
        output.emit(&json!({ "experiments": [document(signature)] }), || in_full(signature))
    }
}

fn kind(kind: InputKind) -> (&'static str, Option<&'static [&'static str]>) {
    match kind {
        InputKind::Real => ("real", None),
        InputKind::Count => ("count", None),
        InputKind::Choice(words) => ("choice", Some(words)),
    }
}

fn document(Signature { name, summary, inputs, measurements }: &Signature) -> Value {
    let inputs = inputs.iter().map(|input| {
        let (kind, choices) = kind(input.kind);
        json!({
            "name": input.name, "kind": kind, "choices": choices,
            "required": input.required, "default": input.default, "help": input.help,
        })
    });
    let measurements = measurements.iter().map(|it| json!({ "name": it.name, "help": it.help }));
    json!({
        "name": name, "summary": summary,
        "inputs": Value::from_iter(inputs), "measurements": Value::from_iter(measurements),
    })
}

fn heading(Signature { name, summary, .. }: &Signature) -> String {
    let bold = anstyle::Style::new().bold();
    format!("{bold}{name}{bold:#}\n{}", hanging("  ", summary))
}

fn in_brief(signature: &Signature) -> String {
    let inputs: Vec<_> = signature.inputs.iter().map(|input| input.name).collect();
    let measurements: Vec<_> = signature.measurements.iter().map(|it| it.name).collect();
    let lists =
        [hanging("  inputs:   ", &inputs.join(", ")), hanging("  measures: ", &measurements.join(", "))];
    format!("{}\n{}", heading(signature), lists.join("\n"))
}

fn in_full(signature: &Signature) -> String {
    let Signature { inputs, measurements, .. } = signature;
    let names = inputs.iter().map(|input| input.name).chain(measurements.iter().map(|it| it.name));
    let width = names.map(str::len).max().unwrap_or(0);
    let row = |name: &str, text: &str| format!("\n{}", hanging(&format!("  {name:width$}  "), text));
    let inputs = inputs.iter().map(|input| {
        let (kind, choices) = kind(input.kind);
        let takes = choices.map_or(kind.into(), |words| words.join(" | "));
        let need = match input.default {
            Some(default) => format!("default {default}"),
            None => if input.required { "required" } else { "optional" }.into(),
        };
        row(input.name, &format!("{} [{takes}; {need}]", input.help))
    });
    let measurements: String = measurements.iter().map(|it| row(it.name, it.help)).collect();
    format!("{}\n\nInputs:{}\n\nMeasurements:{measurements}", heading(signature), inputs.collect::<String>())
}
