//! The few sentences with which a report opens. Each is computed from the verdicts.

use super::standing::{Standing, Statement};
use super::stored::Extent;
use super::words::{agreeing, counted, fault_name, fault_names, listed, some_of};
use super::{Report, Shard, Summary};
use crate::spec::{Fault, Verdict};

/// The last sentence counts the verdicts, unless the report is a replay.
pub(super) fn sentences(report: &Report, summary: &Summary<'_>) -> Vec<String> {
    let surprises = summary.surprises.len();
    let surprise = (surprises > 0).then(|| {
        agreeing(
            surprises,
            "result is not what its spec expects.",
            "results are not what their specs expect.",
        )
    });
    let reach = match (report.extent(), report.shard) {
        (Extent::Replay, _) => {
            return surprise.into_iter().chain(["This is a replay of one case.".into()]).collect();
        }
        (Extent::Paper | Extent::Own, _) => headlines(report, summary),
        (Extent::Part, Some(shard @ Shard { count: 2.., .. })) => {
            Some(format!("This is shard {shard} of a run; `shieldwall merge` joins the shards."))
        }
        (Extent::Part, _) => report.paper.as_ref().map(|_| {
            "This is not the exact set of the paper's specs, so nothing is concluded about its headline results.".into()
        }),
    };
    surprise
        .into_iter()
        .chain(reach)
        .chain(errata(report, summary))
        .chain([verdicts(report, summary)])
        .collect()
}

fn headlines(report: &Report, summary: &Summary<'_>) -> Option<String> {
    let paper = report.paper.as_ref().filter(|paper| !paper.headline.is_empty())?;
    let sentence = |name: &String| {
        let topic = paper.outline.get(name).filter(|topic| !topic.is_empty());
        let name_in_full = topic.map_or(name.clone(), |topic| format!("{name} ({topic})"));
        headline(&name_in_full, summary.statement(name), summary)
    };
    Some(paper.headline.iter().map(sentence).collect::<Vec<_>>().join(" "))
}

fn headline(name: &str, statement: Option<&Statement<'_>>, summary: &Summary<'_>) -> String {
    let Some(statement) = statement else {
        return format!("This run does not confirm {name}: it has no spec.");
    };
    let ids = some_of(statement.obstacles.iter().map(|id| format!("`{id}`")).collect(), 3);
    let unrepaired = statement.errata.iter().find(|number| !summary.errata[*number - 1].repaired);
    let evidence = statement.describe_evidence();
    match (statement.standing, statement.refuted_by, unrepaired) {
        (Standing::Open, Some(id), _) => format!("This run refutes {name}: see `{id}`."),
        (Standing::Open, ..) if !ids.is_empty() => {
            format!("This run does not confirm {name}, which rests on {ids}.")
        }
        (Standing::Open, _, Some(number)) => {
            format!("This run does not confirm {name}: erratum E{number} is not repaired.")
        }
        (Standing::Open, ..) => format!("This run does not confirm {name}: none of its specs holds."),
        (Standing::Untouched, ..) => format!("No erratum touches {name}. It is {evidence}."),
        _ if statement.false_as_printed => {
            format!("{name} is false as printed. Corrected, it is {evidence}.")
        }
        _ => format!("{name} rests on repairs. With them it is {evidence}."),
    }
}

/// Faults with content, gaps and slips of notation are each counted apart.
fn errata(report: &Report, summary: &Summary<'_>) -> Option<String> {
    let count = |kind| summary.errata.iter().filter(|erratum| erratum.kind == kind).count();
    let phrase = |kind| (count(kind) > 0).then(|| agreeing(count(kind), fault_name(kind), fault_names(kind)));
    let parts: Vec<_> = [Fault::Statement, Fault::Step].into_iter().filter_map(phrase).collect();
    let faults = counted(count(Fault::Statement) + count(Fault::Step), "fault");
    let confirmed = match (parts.is_empty(), phrase(Fault::Notation)) {
        (true, None) => None,
        (true, Some(slips)) => Some(format!("The audit confirms {slips}.")),
        (false, None) => Some(format!("The audit confirms {faults}: {}.", listed(&parts))),
        (false, Some(slips)) => {
            Some(format!("The audit confirms {faults} ({}), besides {slips}.", listed(&parts)))
        }
    };
    let open =
        |gap| summary.errata.iter().filter(|it| !it.repaired && (it.kind == Fault::Gap) == gap).count();
    let here = if report.extent() == Extent::Part { " in this run" } else { "" };
    let repairs = match (summary.errata.len() - count(Fault::Gap), open(false)) {
        (0, _) => None,
        (1, 0) => Some("It has a repair that holds.".into()),
        (_, 0) => Some("Each has a repair that holds.".into()),
        (1, _) => Some(format!("It has no repair that holds{here}.")),
        (_, open) => Some(format!("Of these, {} no repair that holds{here}.", agreeing(open, "has", "have"))),
    };
    let gaps = phrase(Fault::Gap).map(|gaps| {
        let repairs = if open(true) == 0 {
            "with a written repair".into()
        } else {
            format!("{} with no repair", open(true))
        };
        let each = if open(true) == 0 && count(Fault::Gap) > 1 { "each " } else { "" };
        format!("The errata list {gaps} in the arguments, {each}{repairs}.")
    });
    let sentences: Vec<_> = [confirmed, repairs, gaps].into_iter().flatten().collect();
    (!sentences.is_empty()).then(|| sentences.join(" "))
}

fn verdicts(report: &Report, summary: &Summary<'_>) -> String {
    let proved = match summary.arithmetic.len() {
        0 => "proved".into(),
        steps => format!("proved ({steps} being arithmetic or a single step)"),
    };
    let part = |(verdict, &count): (&Verdict, &usize)| {
        let (one, many, what) = match verdict {
            Verdict::Proved => ("is", "are", proved.as_str()),
            Verdict::Holds => ("holds", "hold", "under testing (evidence, not proof)"),
            Verdict::Refuted => ("is", "are", "refuted"),
            Verdict::Vacuous => ("is", "are", "vacuous"),
            Verdict::Inconclusive => ("is", "are", "inconclusive"),
        };
        (count > 0).then(|| format!("{} {what}", agreeing(count, one, many)))
    };
    let parts: Vec<_> = summary.verdicts.iter().filter_map(part).collect();
    let claims = counted(report.results.len(), "claim");
    match report.settings.cases {
        _ if parts.is_empty() => "No spec fell to it.".into(),
        Some(cases) => format!("Of {claims}, checked with `--cases {cases}`, {}.", listed(&parts)),
        None => format!("Of {claims}, {}.", listed(&parts)),
    }
}
