//! The errata as Markdown that renders on GitHub.

use super::macros::{Macros, expand};
use super::prose::{Piece, pieces};
use super::stored::Extent;
use super::summary::Erratum;
use super::words::{by_kind, fault_name, listed, plain};
use super::{Report, Summary, conclusion};
use crate::audit::Finding;
use crate::audit::finding::{Values, WITNESS_DIGITS, list_values};

pub(crate) fn render(report: &Report, summary: &Summary<'_>) -> String {
    // The count of verdicts changes with specs that have nothing to do with this page.
    let mut opening = conclusion::sentences(report, summary);
    opening.pop();
    let macros = &report.paper.as_ref().map(|paper| paper.macros.clone()).unwrap_or_default();
    let markdown = |text: &str| markdown(text, macros);
    let mut blocks = vec!["# Errata".into(), markdown(&opening.join(" "))];
    if report.extent() == Extent::Paper {
        blocks.push(format!(
            "`make errata` writes this page from the specs, with `{}`. To change an entry, change its spec.",
            report.flags()
        ));
    }
    blocks.retain(|block| !block.is_empty());
    if summary.faults.is_empty() {
        blocks.push("No refuted spec is marked with `fault`.".into());
    } else {
        let row = |(at, erratum): (usize, &Erratum<'_>)| {
            let (about, number) = (&erratum.finding.about, at + 1);
            let cells = [
                format!("[E{number}](#e{number})"),
                markdown(&about.source),
                fault_name(erratum.fault).into(),
                markdown(erratum.finding.name()),
                if erratum.repaired { "yes" } else { "no" }.into(),
            ];
            format!("\n| {} |", cells.map(|cell| cell.replace('|', r"\|")).join(" | "))
        };
        let rows: String = summary.faults.iter().enumerate().map(row).collect();
        blocks.push(format!(
            "| | Where | Kind | The claim that fails | Repaired |\n| --- | --- | --- | --- | --- |{rows}"
        ));
    }
    for (at, erratum) in summary.faults.iter().enumerate() {
        blocks.push(format!("## E{}", at + 1));
        blocks.extend(entry(erratum, summary, macros));
    }
    blocks.join("\n\n")
}

fn entry(erratum: &Erratum<'_>, summary: &Summary<'_>, macros: &Macros) -> Vec<String> {
    let markdown = |text: &str| markdown(text, macros);
    let claim =
        |it: &Finding| markdown(if it.about.statement.is_empty() { it.name() } else { &it.about.statement });
    let Finding { about, witness, witness_values, reason, replay, .. } = erratum.finding;
    let labelled = |label: &str, text: String| (!text.is_empty()).then(|| format!("**{label}.** {text}"));
    let values = |lead: &str, values: &Values, digits| {
        (!values.is_empty()).then(|| format!("{lead} `{}`. ", plain(&list_values(values, digits))))
    };
    let witness = [
        witness.as_ref().and_then(|witness| values("Take", witness, WITNESS_DIGITS)),
        values("There", witness_values, 6),
        reason.as_ref().map(|reason| markdown(reason) + "."),
    ];
    let heading = [markdown(&about.source), fault_name(erratum.fault).into(), format!("`{}`", about.id)];
    let heading = heading.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ");
    let mut blocks = vec![
        Some(heading),
        labelled("As printed", claim(erratum.finding)),
        labelled("Witness", witness.into_iter().flatten().collect()),
    ];
    blocks.extend(erratum.repairs.iter().map(|repair| {
        let outcome = if repair.stands() { "" } else { ", which does not hold" };
        labelled("Repair", format!("{} (`{}`{outcome})", claim(repair), repair.id()))
    }));
    blocks.push(labelled("Consequence", markdown(&about.consequence)));
    blocks.push(labelled("Reach", markdown(&reach(erratum, summary))));
    blocks.push(replay.as_ref().map(|command| format!("```sh\n{}\n```", command.replace('\n', " "))));
    blocks.into_iter().flatten().collect()
}

/// Which statements a fault touches, and whether the repairs carry them.
pub(super) fn reach(erratum: &Erratum<'_>, summary: &Summary<'_>) -> String {
    let (touched, open) = (by_kind(erratum.touches.iter().copied()), summary.left_open(erratum));
    match (erratum.touches.len(), summary.statements.is_empty()) {
        (0, true) => String::new(),
        (0, false) => "No numbered statement rests on it.".into(),
        (_, true) => format!("Among the specs of this run it touches {touched}."),
        _ if !open.is_empty() => {
            format!("It touches {touched}. This run does not confirm {}.", listed(&open))
        }
        (1, _) => format!("It touches {touched}, which the repairs carry."),
        _ => format!("It touches {touched}. The repairs carry them all."),
    }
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
