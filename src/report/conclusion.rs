//! The few sentences with which a report opens. Each is computed from the verdicts.

use super::outline::HEADLINES;
use super::stored::Extent;
use super::summary::{Standing, Summary};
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
        (Extent::Paper, _) => headlines(summary),
        (Extent::Own, _) => Vec::new(),
        (Extent::Part, Some(shard @ Shard { count: 2.., .. })) => {
            vec![format!("This is shard {shard} of a run; `shieldwall merge` joins the shards.")]
        }
        (Extent::Part, _) if report.has_paper_specs() => {
            vec![
                "This is not the exact set of the paper's specs, so nothing is concluded about its rates."
                    .into(),
            ]
        }
        (Extent::Part, _) => Vec::new(),
    };
    surprise
        .into_iter()
        .chain(reach)
        .chain(faults(report, summary))
        .chain([verdicts(report, summary)])
        .collect()
}

/// A sentence with its rates in LaTeX, where that can be shown.
pub(super) fn typeset(sentence: &str) -> String {
    HEADLINES.iter().fold(sentence.into(), |text, headline| text.replace(headline.depth, headline.typeset))
}

fn headlines(summary: &Summary<'_>) -> Vec<String> {
    let standings =
        HEADLINES.map(|it| summary.statement(it.statement).map_or(Standing::Open, |it| it.standing));
    let names = HEADLINES.map(|it| format!("{} depth {} ({})", it.bound, it.depth, it.statement));
    if !standings.contains(&Standing::Open) {
        let is_misstated = |name: &&str| summary.statement(name).is_some_and(|it| it.false_as_printed);
        let misstated: Vec<_> = HEADLINES.iter().map(|it| it.statement).filter(is_misstated).collect();
        let reason = match misstated.as_slice() {
            [] if standings.contains(&Standing::Carried) => "The repairs carry both.".into(),
            [] => "No fault touches them.".into(),
            [name] => format!("{name} needs a correction as printed, and the repairs carry both theorems."),
            _ => "Both need corrections as printed, and the repairs carry them.".into(),
        };
        return vec![format!("Both of the paper's headline rates survive: {}.", listed(&names)), reason];
    }
    let sentence = |at: usize| {
        let obstacles = summary.statement(HEADLINES[at].statement).map_or(&[][..], |it| &it.obstacles);
        let name = &names[at];
        match (standings[at], obstacles) {
            (Standing::Open, []) => format!("This run does not confirm {name}: none of its specs holds."),
            (Standing::Open, _) => {
                let ids = some_of(obstacles.iter().map(|id| format!("`{id}`")).collect(), 3);
                format!("This run does not confirm {name}, which rests on {ids}.")
            }
            _ => format!("Nothing in this run overturns {name}."),
        }
    };
    (0..HEADLINES.len()).map(sentence).collect()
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
