//! The errata as a LaTeX file to send. It needs only the packages that come with every TeX.

mod commands;
mod escape;

use super::conclusion::Conclusion;
use super::errata::{Erratum, stated};
use super::standing::Statement;
use super::words::{by_kind, capitalised, fault_names};
use super::{Report, Summary};
use crate::audit::Finding;
use crate::audit::finding::{WITNESS_DIGITS, list_values};
use crate::spec::{Fault, Paper};

/// The first line of every corrigendum that this program writes.
pub(super) const MARK: &str =
    "% Written by shieldwall, which replaces this file unless this line is deleted.";

pub(crate) fn render(report: &Report, summary: &Summary<'_>) -> String {
    let paper = &report.paper.clone().unwrap_or_default();
    let writer = Writer { report, summary, paper };
    let mut blocks = vec![format!("{MARK}\n{}", include_str!("preamble.tex").trim_end()), writer.opening()];
    for kind in Fault::ALL {
        let errata: Vec<_> = summary.errata.iter().filter(|it| it.kind == kind).collect();
        if errata.is_empty() {
            continue;
        }
        blocks.push(format!(r"\section{{{}}}", capitalised(fault_names(kind))));
        match kind {
            Fault::Notation => blocks.push(writer.slips(&errata)),
            _ => blocks.extend(errata.into_iter().map(|erratum| writer.entry(erratum))),
        }
    }
    let corrected: Vec<_> = summary.statements.iter().filter_map(|it| writer.corrected(it)).collect();
    blocks.extend((!corrected.is_empty()).then(|| r"\section{Corrected statements}".into()));
    blocks.extend(corrected);
    blocks.push(r"\end{document}".into());
    blocks.join("\n\n")
}

struct Writer<'a> {
    report: &'a Report,
    summary: &'a Summary<'a>,
    paper: &'a Paper,
}

impl Writer<'_> {
    fn prose(&self, text: &str) -> String {
        escape::prose(text, &self.paper.macros)
    }

    fn opening(&self) -> String {
        let Self { report, summary, paper } = self;
        let title = if paper.title.is_empty() {
            String::new()
        } else {
            format!(r" to\\[2pt]\emph{{{}}}", self.prose(&paper.title))
        };
        let mut sentences = Conclusion { verdicts: None, ..Conclusion::new(report, summary) }.sentences();
        if summary.errata.is_empty() {
            sentences.push("No refuted spec is marked with `fault`.".into());
        }
        let mut method = format!(
            "A spec is a claim in a form that a program can check. A witness is the simplest case that shieldwall {} \
             found in which the hypotheses hold and the claim fails, and the command under it runs that case again.",
            report.version
        );
        if summary
            .errata
            .iter()
            .flat_map(|it| &it.specs)
            .any(|it| report.specs.get(it.id()).is_some_and(|it| !it.paper))
        {
            method += " Run it in the folder in which the audit ran, since it reads the spec's file.";
        }
        if let Some(command) = summary.errata.first().and_then(|it| report.explain_command(it.number)) {
            method += &format!(
                " For the whole of an erratum, with all its witnesses, give its label: `{command}`."
            );
        }
        let paragraphs = [sentences.join(" "), method].map(|text| self.prose(&text)).join("\n\n");
        format!(
            "\\begin{{document}}\n\n\\heading{{Corrigendum{title}}}{{{}}}\n\n{paragraphs}",
            self.prose(&paper.citation)
        )
    }

    fn entry(&self, erratum: &Erratum<'_>) -> String {
        let field =
            |label: &str, body: String| (!body.is_empty()).then(|| format!(r"\field{{{label}}} {body}"));
        let first = erratum.specs.first();
        let corrected = erratum.subjects().into_iter().filter(|name| self.has_corrected(name));
        let corrected = Some(by_kind(corrected).replace("; ", " and ")).filter(|names| !names.is_empty());
        let correction = [
            Some(erratum.correction()),
            (!erratum.repaired).then(|| "This run confirms no repair.".into()),
            corrected.map(|names| format!("The last section restates {names}.")),
        ];
        let lines = [
            Some(format!(
                r"\erratum{{E{}}}{{{}}}{{{}}}",
                erratum.number,
                self.prose(erratum.title),
                self.prose(erratum.source)
            )),
            first.and_then(|it| field("As printed", self.prose(stated(it)))),
            field(
                if erratum.reason.is_empty() { "Effect" } else { "What is wrong" },
                self.prose(erratum.explanation()),
            ),
            first.and_then(|it| field("Witness", self.witness(it))),
            first.and_then(|it| self.report.replay(it)).map(|command| escape::shell(&command)),
            field("Correction", self.prose(&correction.into_iter().flatten().collect::<Vec<_>>().join(" "))),
            field("Downstream", self.prose(&self.summary.reach(erratum))),
        ];
        lines.into_iter().flatten().collect::<Vec<_>>().join("\n")
    }

    fn witness(&self, finding: &Finding) -> String {
        let values = finding.shown_witness().filter(|values| !values.is_empty());
        let values =
            values.map(|values| format!("At {}: ", escape::code(&list_values(values, WITNESS_DIGITS))));
        let reason = finding.reason.as_ref().map(|reason| self.prose(reason) + ".");
        values.unwrap_or_default() + &reason.unwrap_or_default()
    }

    fn slips(&self, errata: &[&Erratum<'_>]) -> String {
        let row = |erratum: &&Erratum<'_>| {
            let places = erratum.subjects();
            let place = if places.len() > 1 { by_kind(places) } else { erratum.source.into() };
            let mark = if erratum.repaired { "" } else { " This run confirms no repair." };
            let cells = [place, erratum.title.into(), erratum.correction() + mark].map(|it| self.prose(&it));
            format!("E{} & {} \\tabularnewline\n", erratum.number, cells.join(" & "))
        };
        format!("\\begin{{slips}}\n{}\\end{{slips}}", errata.iter().map(row).collect::<String>())
    }

    fn has_corrected(&self, name: &str) -> bool {
        self.paper.corrected.contains_key(name) && self.summary.statement(name).is_some()
    }

    fn corrected(&self, statement: &Statement<'_>) -> Option<String> {
        let [name, text, standing] =
            [statement.name, self.paper.corrected.get(statement.name)?, &statement.describe_standing()];
        let [name, text, standing] = [name, text, standing].map(|it| self.prose(it));
        Some(format!(r"\restated{{{name}}} {text} \emph{{{standing}}}"))
    }
}
