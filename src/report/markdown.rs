//! The errata as Markdown that renders on GitHub.

use super::conclusion::Conclusion;
use super::errata::{Erratum, stated};
use super::macros::{Macros, expand};
use super::prose::{Piece, pieces};
use super::stored::Extent;
use super::words::{fault_name, listed, plain};
use super::{Report, Summary};
use crate::audit::Finding;
use crate::audit::finding::{Values, WITNESS_DIGITS, list_values};
use crate::spec::Fault;

pub(crate) fn render(report: &Report, summary: &Summary<'_>) -> String {
    let paper = report.paper.clone().unwrap_or_default();
    let text = |text: &str| markdown(text, &paper.macros);
    // The count of verdicts changes with specs that have nothing to do with this page.
    let opening = Conclusion { verdicts: None, ..Conclusion::new(report, summary) }.sentences();
    let title = if paper.title.is_empty() { String::new() } else { format!(" for *{}*", text(&paper.title)) };
    let mut blocks = vec![format!("# Errata{title}"), text(&paper.citation)];
    blocks.extend(opening.iter().map(|sentences| text(sentences)));
    if report.extent() == Extent::Paper {
        let flags = report.flags();
        blocks.push(format!(
            "`make errata` writes this page from `specs/paper.yaml` and the specs, with `{flags}`."
        ));
    }
    if summary.errata.is_empty() {
        blocks.push("No refuted spec is marked with `fault`.".into());
    }
    let numbered = || summary.errata.iter().map(|erratum| (erratum, erratum.number));
    for (slips, heading) in [(false, "What is wrong"), (true, "Slips of notation")] {
        let row = |(erratum, number): (&Erratum<'_>, usize)| {
            let repaired = if erratum.repaired { "yes" } else { "no" }.into();
            let (link, kind) = (format!("[E{number}](#e{number})"), fault_name(erratum.kind).into());
            let cells = [link, text(erratum.source), kind, text(erratum.title), repaired];
            format!("\n| {} |", cells.map(|cell| cell.replace('|', r"\|")).join(" | "))
        };
        let rows: String =
            numbered().filter(|(it, _)| (it.kind == Fault::Notation) == slips).map(row).collect();
        if !rows.is_empty() {
            blocks.push(format!(
                "| | Where | Kind | {heading} | Repaired |\n| --- | --- | --- | --- | --- |{rows}"
            ));
        }
    }
    let corrected = summary.statements.iter().filter_map(|it| Some((it, paper.corrected.get(it.name)?)));
    for (at, (statement, words)) in corrected.enumerate() {
        blocks.extend((at == 0).then(|| "## Corrected statements".into()));
        blocks.push(format!("**{}.** {}", text(statement.name), text(words)));
        blocks.push(format!("*{}*", text(&statement.describe_standing())));
    }
    for (erratum, number) in numbered() {
        blocks.push(format!("## E{number}"));
        blocks.extend(entry(report, erratum, &summary.reach(erratum), &text));
    }
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n\n")
}

fn entry(report: &Report, erratum: &Erratum<'_>, reach: &str, text: &dyn Fn(&str) -> String) -> Vec<String> {
    let labelled =
        |label: &str, body: String| if body.is_empty() { body } else { format!("**{label}.** {body}") };
    let name = |it: &Finding| {
        let is_failed_repair = !it.stands() && !erratum.specs.iter().any(|spec| spec.id() == it.id());
        format!("`{}`{}", it.id(), if is_failed_repair { ", which does not hold" } else { "" })
    };
    let claim = |it: &Finding| format!("{} ({})", text(stated(it)), name(it));
    let heading =
        [format!("**{}**", text(erratum.title)), text(erratum.source), fault_name(erratum.kind).into()];
    let heading: Vec<_> = heading.into_iter().filter(|part| !part.is_empty()).collect();
    let mut blocks = vec![heading.join(" · "), text(erratum.reason)];
    for finding in &erratum.specs {
        blocks.extend([labelled("As printed", claim(finding)), labelled("Witness", witness(finding, text))]);
        blocks.extend(
            report.replay(finding).map(|command| format!("```sh\n{}\n```", command.replace('\n', " "))),
        );
        blocks.extend(
            erratum.reason.is_empty().then(|| labelled("Consequence", text(&finding.about.consequence))),
        );
    }
    if erratum.repair.is_empty() {
        blocks.extend(erratum.checked_by.iter().map(|repair| labelled("Repair", claim(repair))));
    } else {
        let checks: Vec<_> = erratum.checked_by.iter().map(|it| name(it)).collect();
        blocks.extend([labelled("Repair", text(erratum.repair)), labelled("Checked by", listed(&checks))]);
    }
    blocks.push(labelled("Reach", text(reach)));
    blocks
}

fn witness(finding: &Finding, text: &dyn Fn(&str) -> String) -> String {
    let values = |lead: &str, values: &Values, digits| {
        (!values.is_empty()).then(|| format!("{lead} `{}`. ", plain(&list_values(values, digits))))
    };
    let parts = [
        finding.shown_witness().and_then(|witness| values("Take", witness, WITNESS_DIGITS)),
        values("There", &finding.witness_values, 6),
        finding.reason.as_ref().map(|reason| text(reason) + "."),
    ];
    parts.into_iter().flatten().collect()
}

/// GitHub reads Markdown inside plain `$…$`, and not inside its own backticked form.
fn markdown(text: &str, macros: &Macros) -> String {
    let escape = |c: char| match c {
        '<' => "&lt;".into(),
        '\\' | '*' | '_' | '[' | '`' | '$' | '~' | '&' => format!("\\{c}"),
        _ => c.to_string(),
    };
    let piece = |piece| match piece {
        Piece::Text(text) => text.chars().map(escape).collect(),
        Piece::Code(code) => format!("`{code}`"),
        // GitHub refuses \operatorname.
        Piece::Math(latex) => {
            let latex = plain(&expand(latex, macros).unwrap_or_else(|| latex.into()));
            format!("$`{}`$", latex.replace('`', "'").replace(r"\operatorname", r"\mathrm"))
        }
    };
    pieces(&plain(text)).into_iter().map(piece).collect()
}
