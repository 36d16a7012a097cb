//! `shieldwall list`.

use serde_json::json;

use super::output::Output;
use super::selection::Selection;
use crate::Result;
use crate::audit::Audit;
use crate::experiments::Registry;

pub(super) fn run(selection: &Selection, registry: &Registry, output: &Output) -> Result<()> {
    let specs = selection.specs(&Audit::new(registry.clone()))?;
    let abouts: Vec<_> = specs.iter().map(|spec| &spec.about).collect();
    output.emit(&json!({ "specs": abouts }), || {
        abouts
            .iter()
            .map(|about| {
                format!("{:<44} {:<8} {:<20} {}\n", about.id, about.expect, about.source, about.title)
            })
            .collect()
    })
}
