//! `shieldwall schema` and `shieldwall completions`: what editors and shells need to help with typing.

use clap_complete::Shell;
use serde_json::{Value, json};

use super::output::Output;
use crate::{Error, Result};

const SCHEMA: &str = include_str!("../../docs/spec.schema.json");

pub(super) fn schema(output: &Output) -> Result<()> {
    let document: Value =
        serde_json::from_str(SCHEMA).map_err(|error| Error::io("the schema")(error.into()))?;
    output.emit(&document, || SCHEMA.into())
}

pub(super) fn completions(shell: Shell, mut program: clap::Command, output: &Output) -> Result<()> {
    let (name, mut script) = (program.get_name().to_owned(), Vec::new());
    clap_complete::generate(shell, &mut program, name, &mut script);
    let script = String::from_utf8_lossy(&script);
    output.emit(&json!({ "shell": shell.to_string(), "script": script }), || script.to_string())
}
