//! The few sentences with which a report opens. Each is computed from the verdicts.

use super::standing::{Evidence, Standing, Statement};
use super::stored::Extent;
use super::words::{agreeing, counted, fault_name, fault_names, listed, some_of};
use super::{Report, Shard, Summary};
use crate::spec::{Fault, Verdict};

/// A headline result with more hypotheses than this has them counted, and listed elsewhere.
const MOST_HYPOTHESES: usize = 2;

#[derive(Debug, Default)]
pub(super) struct Conclusion<'a> {
    /// That some results are unexpected, or that the run is too small to conclude from.
    pub alerts: Vec<String>,
    /// The name of each headline result, and how it stands.
    pub headlines: Vec<(&'a str, String)>,
    pub statements: Option<String>,
    pub errata: Option<String>,
    /// What the specs are worth as a reading of the paper.
    pub caveat: Option<String>,
    pub verdicts: Option<String>,
}

impl<'a> Conclusion<'a> {
    pub fn new(report: &'a Report, summary: &Summary<'_>) -> Self {
        let surprises = summary.surprises.len();
        let surprise = (surprises > 0).then(|| {
            agreeing(
                surprises,
                "result is not what its spec expects.",
                "results are not what their specs expect.",
            )
        });
        let limit = match (report.extent(), report.shard) {
            (Extent::Paper | Extent::Own, _) => None,
            (Extent::Replay, _) => Some("This is a replay of one case.".into()),
            (Extent::Part, Some(shard @ Shard { count: 2.., .. })) => {
                Some(format!("This is shard {shard} of a run; `shieldwall merge` joins the shards."))
            }
            (Extent::Part, _) => report.paper.as_ref().map(|_| {
                "This is not the exact set of the paper's specs, so nothing is concluded about its headline results.".into()
            }),
        };
        let alerts = surprise.into_iter().chain(limit).collect();
        if report.extent() == Extent::Replay {
            return Self { alerts, ..Self::default() };
        }
        let paper = report.paper.as_ref().filter(|_| report.extent() != Extent::Part);
        let headlines = paper.into_iter().flat_map(|paper| {
            paper.headline.iter().map(|name| {
                let topic = paper.outline.get(name).map(|it| first_clause(it)).filter(|it| !it.is_empty());
                let name_in_full = topic.map_or(name.clone(), |topic| format!("{name} ({topic})"));
                let statement = summary.statement(name);
                // It is the document's own sentence, so it stands only while the result does.
                let stands = statement.is_some_and(|it| it.standing != Standing::Open);
                let upshot = paper.upshot.get(name).filter(|_| stands).map(|text| format!(" {text}"));
                (name.as_str(), headline(&name_in_full, statement, summary) + &upshot.unwrap_or_default())
            })
        });
        let caveat = |caveat: &str| match caveat {
            "" => "The specs are a reading of the paper, and the verdicts are about them.".into(),
            _ => caveat.into(),
        };
        Self {
            alerts,
            headlines: headlines.collect(),
            statements: paper.and_then(|_| statements(summary)),
            errata: errata(report, summary),
            caveat: paper.map(|paper| caveat(&paper.caveat)),
            verdicts: Some(verdicts(report, summary)),
        }
    }

    pub fn sentences(self) -> Vec<String> {
        let Self { alerts, headlines, statements, errata, caveat, verdicts } = self;
        let headlines = headlines.into_iter().map(|(_, text)| text).reduce(|all, text| all + " " + &text);
        alerts
            .into_iter()
            .chain([headlines, statements, errata, verdicts, caveat].into_iter().flatten())
            .collect()
    }
}

/// A comma in a formula ends no clause.
fn first_clause(topic: &str) -> &str {
    topic
        .split_once(", ")
        .map(|(clause, _)| clause)
        .filter(|it| !it.contains(['$', '`', '(']))
        .unwrap_or(topic)
}

fn headline(name: &str, statement: Option<&Statement<'_>>, summary: &Summary<'_>) -> String {
    let Some(statement) = statement else {
        return format!("This run does not confirm {name}: it has no spec.");
    };
    let ids = some_of(statement.obstacles.iter().map(|id| format!("`{id}`")).collect(), 3);
    let unrepaired = summary.errata.iter().find(|it| !it.repaired && statement.errata.contains(&it.number));
    let evidence = statement.describe_evidence(MOST_HYPOTHESES);
    match (statement.standing, statement.refuted_by, unrepaired.map(|it| it.number)) {
        (Standing::Open, Some(id), _) => format!("This run refutes {name}: see `{id}`."),
        (Standing::Open, ..) if !ids.is_empty() => {
            format!("This run does not confirm {name}, which rests on {ids}.")
        }
        (Standing::Open, _, Some(number)) => {
            format!("This run does not confirm {name}: erratum E{number} is not repaired.")
        }
        (Standing::Open, ..) => format!("This run does not confirm {name}: none of its specs holds."),
        _ if statement.false_as_printed => {
            format!("{name} is false as printed. Corrected, it is {evidence}.")
        }
        (Standing::Untouched, ..) if statement.corrected => format!("As corrected, {name} is {evidence}."),
        _ if statement.corrected => {
            format!("{name} needs a correction and rests on repairs. With them it is {evidence}.")
        }
        (Standing::Untouched, ..) => format!("No erratum touches {name}. It is {evidence}."),
        _ => format!("{name} rests on repairs. With them it is {evidence}."),
    }
}

fn statements(summary: &Summary<'_>) -> Option<String> {
    let standing = || summary.results().filter(|it| it.standing != Standing::Open);
    let (total, corrected) = (summary.results().count(), standing().filter(|it| it.corrected).count());
    let phrases = |parts: &[(usize, &str, &str)]| {
        let parts = parts.iter().filter(|(count, ..)| *count > 0);
        listed(&parts.map(|(count, one, many)| agreeing(*count, one, many)).collect::<Vec<_>>())
    };
    let untrue = match standing().filter(|it| it.false_as_printed).count() {
        0 => String::new(),
        count => format!(" ({count} being false as printed)"),
    };
    let forms = phrases(&[
        (standing().count() - corrected, "stands as printed", "stand as printed"),
        (corrected, &format!("stands as corrected{untrue}"), &format!("stand as corrected{untrue}")),
        (total - standing().count(), "is not confirmed", "are not confirmed"),
    ]);
    let grades = Evidence::ALL.map(|grade| {
        let (one, many) = match grade {
            Evidence::Formal => ("is proved in Coq", "are proved in Coq"),
            Evidence::Conditional => {
                ("is proved in Coq from stated hypotheses", "are proved in Coq from stated hypotheses")
            }
            Evidence::Certified => {
                ("is proved on the domain of its specs", "are proved on the domain of their specs")
            }
            Evidence::Tested => ("is only tested", "are only tested"),
        };
        (standing().filter(|it| it.evidence == grade).count(), one, many)
    });
    let grades = Some(phrases(&grades)).filter(|it| !it.is_empty());
    let grades = grades.map_or(String::new(), |grades| format!(" In that form, {grades}."));
    (total > 0).then(|| format!("Of {} with specs, {forms}.{grades}", counted(total, "statement")))
}

/// Faults with content, gaps and slips of notation are each counted apart.
fn errata(report: &Report, summary: &Summary<'_>) -> Option<String> {
    let count = |kind| summary.errata.iter().filter(|erratum| erratum.kind == kind).count();
    let phrase = |kind| (count(kind) > 0).then(|| agreeing(count(kind), fault_name(kind), fault_names(kind)));
    let places =
        [(Fault::Statement, "in a statement", "in statements"), (Fault::Step, "in a proof", "in proofs")];
    let places = places.into_iter().filter(|(kind, ..)| count(*kind) > 0);
    let parts: Vec<_> = places.map(|(kind, one, many)| agreeing(count(kind), one, many)).collect();
    let faults = counted(count(Fault::Statement) + count(Fault::Step), "fault");
    let confirmed = match (parts.is_empty(), phrase(Fault::Notation)) {
        (true, None) => None,
        (true, Some(slips)) => Some(format!("The audit confirms {slips}.")),
        (false, None) => Some(format!("The audit confirms {faults} ({}).", listed(&parts))),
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
