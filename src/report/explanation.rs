//! What `explain` says of an erratum or a statement. It reads a report that was foreseen and not run,
//! so it says nothing of verdicts, except those of the witnesses that it is given.

use serde::Serialize;

use super::errata::stated;
use super::words::{by_kind, fault_name, hanging, plain};
use super::{Report, Summary};
use crate::audit::Finding;
use crate::audit::finding::{WITNESS_DIGITS, list_values};
use crate::spec::{Fault, Formal};

/// A heading in bold, and its fields, each wrapped beside its label. Empty ones are left out.
pub(crate) fn block<'a>(heading: &str, fields: impl IntoIterator<Item = (&'a str, String)>) -> String {
    let fields = fields.into_iter().filter(|(_, text)| !text.is_empty());
    let lines: String =
        fields.map(|(label, text)| format!("\n{}", hanging(&format!("  {label:12}"), &text))).collect();
    let bold = anstyle::Style::new().bold();
    format!("{bold}{}{bold:#}{lines}", plain(heading))
}

/// A file's name, and its text as it stands.
pub(crate) fn listing(file: &str, text: &str) -> String {
    let lines: String =
        text.lines().map(|line| format!("\n  {}", line.replace(char::is_control, " "))).collect();
    format!("{}:{lines}", plain(file))
}

#[derive(Serialize)]
pub(crate) struct AboutErratum<'a> {
    label: String,
    title: &'a str,
    kind: Fault,
    source: &'a str,
    reason: &'a str,
    repair: String,
    pub specs: Vec<&'a str>,
    checked_by: Vec<&'a str>,
    touches: Vec<&'a str>,
    /// The corrected text of each statement in which it lies.
    corrected: indexmap::IndexMap<&'a str, &'a str>,
}

impl<'a> AboutErratum<'a> {
    pub fn find(report: &'a Report, summary: &Summary<'a>, number: usize) -> Option<Self> {
        let erratum = summary.errata.iter().find(|it| it.number == number)?;
        let ids = |findings: &[&'a Finding]| findings.iter().map(|it| it.id()).collect();
        let corrected = |name| Some((name, report.paper.as_ref()?.corrected.get(name)?.as_str()));
        Some(Self {
            label: format!("E{number}"),
            title: erratum.title,
            kind: erratum.kind,
            source: erratum.source,
            reason: erratum.explanation(),
            repair: erratum.correction(),
            specs: ids(&erratum.specs),
            checked_by: ids(&erratum.checked_by),
            touches: erratum.touches.clone(),
            corrected: erratum.subjects().into_iter().filter_map(corrected).collect(),
        })
    }

    /// `witnesses` are its specs, which have been run.
    pub fn describe(&self, report: &Report, witnesses: &[Finding]) -> String {
        let fields = [
            ("title", self.title.into()),
            ("place", self.source.into()),
            ("kind", fault_name(self.kind).into()),
            ("reason", self.reason.into()),
            ("repair", self.repair.clone()),
            ("checked by", self.checked_by.join(", ")),
            ("touches", by_kind(self.touches.iter().copied())),
        ];
        let witness = |it: &Finding| {
            let fields = [
                ("as printed", stated(it).into()),
                ("verdict", it.verdict.to_string()),
                ("reason", it.reason.clone().unwrap_or_default()),
            ];
            let values = it.shown_witness().map(|values| list_values(values, WITNESS_DIGITS));
            // These are not wrapped, so that they can be copied whole.
            let lines = [("witness", values), ("replay", report.replay(it))].into_iter().filter_map(
                |(label, text)| {
                    Some(format!(
                        "\n  {label:12}{}",
                        text.filter(|it| !it.is_empty())?.replace(char::is_control, " ")
                    ))
                },
            );
            block(it.id(), fields) + &lines.collect::<String>()
        };
        let corrected =
            self.corrected.iter().map(|(name, text)| block(name, [("corrected", text.to_string())]));
        let blocks =
            [block(&self.label, fields)].into_iter().chain(witnesses.iter().map(witness)).chain(corrected);
        blocks.collect::<Vec<_>>().join("\n\n")
    }
}

#[derive(Serialize)]
pub(crate) struct AboutStatement<'a> {
    name: &'a str,
    printed: Option<&'a String>,
    corrected: Option<&'a String>,
    rests_on: Vec<&'a str>,
    errata: indexmap::IndexMap<String, &'a str>,
    formal: Option<&'a Formal>,
}

impl<'a> AboutStatement<'a> {
    pub fn find(report: &'a Report, summary: &Summary<'a>, name: &str) -> Option<Self> {
        let statement = summary.results().find(|it| it.name.eq_ignore_ascii_case(name))?;
        let (name, paper) = (statement.name, report.paper.as_ref()?);
        let errata = summary.errata.iter().filter(|it| it.subjects().contains(name));
        Some(Self {
            name,
            printed: paper.printed.get(name),
            corrected: paper.corrected.get(name),
            rests_on: statement.rests_on.clone(),
            errata: errata.map(|it| (format!("E{}", it.number), it.title)).collect(),
            formal: statement.formal,
        })
    }

    pub fn describe(&self) -> String {
        let mut fields = vec![
            ("as printed", self.printed.cloned().unwrap_or_default()),
            ("corrected", self.corrected.cloned().unwrap_or_default()),
            ("rests on", by_kind(self.rests_on.iter().copied())),
        ];
        fields.extend(self.errata.iter().map(|(label, title)| (label.as_str(), title.to_string())));
        let Some(formal) = self.formal else { return block(self.name, fields) };
        let note = if formal.note.is_empty() { String::new() } else { format!(", {}", formal.note) };
        fields.push(("in Coq", format!("proved as {}{note}", formal.theorem)));
        fields.extend(formal.given.iter().map(|hypothesis| ("given", hypothesis.clone())));
        let main = formal.parts.first();
        fields.extend(main.map(|part| ("difference", part.difference.clone())));
        let text =
            main.map(|part| format!("\n\n{}", listing(&format!("{}:{}", part.file, part.line), &part.text)));
        block(self.name, fields) + &text.unwrap_or_default()
    }
}
