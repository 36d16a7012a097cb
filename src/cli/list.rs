//! `shieldwall list`.

use serde_json::json;

use super::output::Output;
use super::selection::Selection;
use crate::Result;
use crate::audit::Audit;
use crate::experiments::Registry;
use crate::report::words::plain;
use crate::spec::{About, Collection};

pub(super) fn run(selection: &Selection, registry: &Registry, output: &Output) -> Result<()> {
    let Collection { specs, paper } = selection.collection(&Audit::new(registry.clone()))?;
    let abouts: Vec<_> = specs.iter().map(|spec| &spec.about).collect();
    output.emit(&json!({ "specs": abouts, "paper": paper }), || table(&abouts))
}

fn table(abouts: &[&About]) -> String {
    let cells = |about: &&About| [&about.id, about.expect.name(), &about.source, &about.title].map(plain);
    let heading = ["ID", "EXPECT", "SOURCE", "TITLE"].map(String::from);
    let rows: Vec<_> = [heading].into_iter().chain(abouts.iter().map(cells)).collect();
    let [first, second, third] =
        [0, 1, 2].map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(60));
    let line = |[id, expect, source, title]: &[String; 4]| {
        format!("{id:first$}  {expect:second$}  {source:third$}  {title}").trim_end().to_owned()
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}
