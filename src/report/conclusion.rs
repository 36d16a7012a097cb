//! The few sentences with which a report opens. Each is computed from the verdicts.

use super::stored::Extent;
use super::summary::{Standing, Statement, Summary};
use super::words::{agreeing, counted, fault_name, fault_names, listed, some_of};
use super::{Report, Shard};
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
        .chain(faults(report, summary))
        .chain([verdicts(report, summary)])
        .collect()
}

fn headlines(report: &Report, summary: &Summary<'_>) -> Option<String> {
    let paper = report.paper.as_ref().filter(|paper| !paper.headline.is_empty())?;
    let sentence = |name: &String| {
        let topic = paper.outline.get(name).filter(|topic| !topic.is_empty());
        let name_in_full = topic.map_or(name.clone(), |topic| format!("{name} ({topic})"));
        headline(&name_in_full, summary.statement(name))
    };
    Some(paper.headline.iter().map(sentence).collect::<Vec<_>>().join(" "))
}

fn headline(name: &str, statement: Option<&Statement<'_>>) -> String {
    let Some(statement) = statement else {
        return format!("This run does not confirm {name}: it has no spec.");
    };
    let ids = some_of(statement.obstacles.iter().map(|id| format!("`{id}`")).collect(), 3);
    match statement.standing {
        Standing::Open if ids.is_empty() => {
            format!("This run does not confirm {name}: none of its specs holds.")
        }
        Standing::Open => format!("This run does not confirm {name}, which rests on {ids}."),
        _ => format!("Nothing in this run overturns {name}."),
    }
}

fn faults(report: &Report, summary: &Summary<'_>) -> Option<String> {
    let total = summary.faults.len();
    let parts = Fault::ALL.into_iter().filter_map(|kind| {
        let count = summary.faults.iter().filter(|erratum| erratum.fault == kind).count();
        (count > 0).then(|| agreeing(count, fault_name(kind), fault_names(kind)))
    });
    let here = if report.extent() == Extent::Part { " in this run" } else { "" };
    let repairs = match (total, summary.faults.iter().filter(|erratum| !erratum.repaired).count()) {
        (0, _) => return None,
        (1, 0) => "It has a repair that holds.".into(),
        (_, 0) => "Each has a repair that holds.".into(),
        (1, _) => format!("It has no repair that holds{here}."),
        (_, open) => format!("Of these, {} no repair that holds{here}.", agreeing(open, "has", "have")),
    };
    Some(format!(
        "The audit confirms {}: {}. {repairs}",
        counted(total, "fault"),
        listed(&parts.collect::<Vec<_>>())
    ))
}

fn verdicts(report: &Report, summary: &Summary<'_>) -> String {
    let part = |(verdict, &count): (&Verdict, &usize)| {
        let (one, many, what) = match verdict {
            Verdict::Proved => ("is", "are", "proved by interval arithmetic"),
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
