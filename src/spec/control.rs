//! Controls: false variants of a spec, made by editing its document.

use crate::Result;
use crate::input::{Content, Node};

const MOST_CONTROLS: usize = 64;
/// Keys whose entries are replaced one by one. The others are replaced whole.
const MERGED: [&str; 3] = ["forall", "let", "derive"];
const KEYS: [&str; 11] = [
    "name",
    "forall",
    "let",
    "derive",
    "with",
    "assume",
    "given",
    "claim",
    "probability",
    "cases",
    "recheck",
];

/// Each control's name, and the document with its edits made.
pub(super) fn variants(document: &Node, controls: Option<&Node>) -> Result<Vec<(String, Node)>> {
    let controls = controls.map_or(&[][..], Node::one_or_many);
    if let Some(extra) = controls.get(MOST_CONTROLS) {
        return Err(extra.error(format!("a spec may have at most {MOST_CONTROLS} controls")));
    }
    let named = controls.iter().enumerate().map(|(at, control)| {
        let name = control.fields(&KEYS)?.get("name").map(Node::text).transpose()?;
        Ok((name.map_or_else(|| format!("control {}", at + 1), str::to_owned), edited(document, control)?))
    });
    named.collect()
}

fn edited(document: &Node, control: &Node) -> Result<Node> {
    let mut variant = document.clone();
    let mut changed = false;
    for (key, value) in control.entries()? {
        match key.text()? {
            "name" => continue,
            "with" => {
                let run =
                    find(&mut variant, "run").ok_or_else(|| key.error("`with` needs a `run` in the spec"))?;
                merge(run, key, value)?;
            }
            name if MERGED.contains(&name) => merge(&mut variant, key, value)?,
            _ => replace(&mut variant, key, value)?,
        }
        changed = true;
    }
    if changed { Ok(variant) } else { Err(control.error("this control changes nothing")) }
}

fn find<'a>(mapping: &'a mut Node, name: &str) -> Option<&'a mut Node> {
    let Content::Map(entries) = &mut mapping.content else { return None };
    // `x[k+1]` and `x[k + 1]` are one key.
    let is_alike = |text: &str| {
        text.split_whitespace().flat_map(str::chars).eq(name.split_whitespace().flat_map(str::chars))
    };
    entries.iter_mut().find(|(key, _)| key.text().is_ok_and(is_alike)).map(|(_, value)| value)
}

fn replace(mapping: &mut Node, key: &Node, value: &Node) -> Result<()> {
    if let Some(old) = find(mapping, key.text()?) {
        *old = value.clone();
    } else if let Content::Map(entries) = &mut mapping.content {
        entries.push((key.clone(), value.clone()));
    }
    Ok(())
}

fn merge(mapping: &mut Node, key: &Node, edits: &Node) -> Result<()> {
    match find(mapping, key.text()?).filter(|old| !old.is_blank()) {
        Some(old) => edits.entries()?.iter().try_for_each(|(name, value)| replace(old, name, value)),
        None => replace(mapping, key, edits),
    }
}
