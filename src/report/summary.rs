//! What the verdicts add up to: the faults, what they touch, and whether the repairs carry it.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;
use serde::Serialize;

use super::Report;
use super::impact::Dependents;
use super::outline::{Chapter, chapters, is_statement};
use super::stored::Extent;
use crate::audit::Finding;
use crate::spec::{About, Fault, Verdict};

/// Every list is in the paper's order, except that graver faults come first.
#[derive(Debug, Serialize)]
pub(crate) struct Summary<'a> {
    pub(super) verdicts: IndexMap<Verdict, usize>,
    /// Results that are not as their specs expect.
    #[serde(serialize_with = "ids")]
    pub(super) surprises: Vec<&'a Finding>,
    pub(super) faults: Vec<Erratum<'a>>,
    /// Empty for a part, since what is left out might not hold.
    pub(super) statements: Vec<Statement<'a>>,
    pub(super) weakly_tested: Vec<Weak<'a>>,
    #[serde(serialize_with = "ids")]
    pub(super) untestable: Vec<&'a Finding>,
    #[serde(skip)]
    pub(super) chapters: Vec<Chapter<'a>>,
}

/// A claim that its spec marks as a fault, and that was refuted.
#[derive(Debug, Serialize)]
pub(super) struct Erratum<'a> {
    #[serde(rename = "id", serialize_with = "id")]
    pub finding: &'a Finding,
    pub fault: Fault,
    #[serde(serialize_with = "ids")]
    pub repairs: Vec<&'a Finding>,
    /// Whether one of the repairs holds, and none is unexpected: two may each mend a part.
    pub repaired: bool,
    pub touches: Vec<&'a str>,
}

#[derive(Debug, Serialize)]
pub(super) struct Statement<'a> {
    pub name: &'a str,
    pub standing: Standing,
    pub false_as_printed: bool,
    /// The faults in it, and in all that it rests on.
    pub faults: Vec<&'a str>,
    /// What it rests on that is unexpected, vacuous, inconclusive, refuted with no repair that holds, or has no spec.
    pub obstacles: Vec<&'a str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Standing {
    /// No fault touches it.
    Untouched,
    /// Each fault that touches it has a repair that holds.
    Carried,
    /// It has an obstacle, or nothing in it was seen to hold.
    Open,
}

/// A spec with a bound that was never approached within a factor of 1000.
#[derive(Debug, Serialize)]
pub(super) struct Weak<'a> {
    #[serde(rename = "id", serialize_with = "id")]
    pub finding: &'a Finding,
    #[serde(serialize_with = "ids")]
    pub sharpened_by: Vec<&'a Finding>,
}

fn id<S: serde::Serializer>(finding: &&Finding, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(finding.id())
}

fn ids<S: serde::Serializer>(findings: &[&Finding], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(findings.iter().map(|finding| finding.id()))
}

impl<'a> Summary<'a> {
    pub fn new(report: &'a Report) -> Self {
        let chapters = chapters(report);
        let ordered: Vec<&Finding> = chapters.iter().flat_map(|it| &it.findings).copied().collect();
        let those = |test: fn(&Finding) -> bool| ordered.iter().copied().filter(move |it| test(it));
        let dependents = Dependents::new(ordered.iter().map(|finding| &finding.about));
        let mut sharper = linked(&ordered, |about| &about.sharpens);
        let weak = |finding: &'a Finding| Weak {
            finding,
            sharpened_by: sharper.remove(finding.id()).unwrap_or_default(),
        };
        let count = |verdict| (verdict, ordered.iter().filter(|it| it.verdict == verdict).count());
        let mut summary = Self {
            verdicts: Verdict::ALL.into_iter().map(count).collect(),
            surprises: those(|finding| !finding.is_as_expected()).collect(),
            faults: errata(&ordered, &chapters, &dependents),
            statements: Vec::new(),
            weakly_tested: those(Finding::is_weakly_tested).map(weak).collect(),
            untestable: those(|finding| !finding.about.untestable.is_empty()).collect(),
            chapters,
        };
        if matches!(report.extent(), Extent::Paper | Extent::Own) {
            summary.statements = summary.weigh_statements(&dependents, report.extent());
        }
        summary
    }

    /// Whether every verdict is what its spec expects.
    pub fn is_as_expected(&self) -> bool {
        self.surprises.is_empty()
    }

    pub(super) fn statement(&self, name: &str) -> Option<&Statement<'a>> {
        self.statements.iter().find(|statement| statement.name == name)
    }

    /// The statements that a fault touches and that the repairs do not carry.
    pub(super) fn left_open(&self, erratum: &Erratum<'a>) -> Vec<&'a str> {
        let open = |name: &&str| self.statement(name).is_some_and(|it| it.standing == Standing::Open);
        erratum.touches.iter().copied().filter(open).collect()
    }

    fn weigh_statements(&self, dependents: &Dependents<'a>, extent: Extent) -> Vec<Statement<'a>> {
        let blank = |chapter: &Chapter<'a>| {
            let seen_to_hold = chapter.findings.iter().any(|finding| finding.stands());
            let standing = if seen_to_hold { Standing::Untouched } else { Standing::Open };
            let name = chapter.subject;
            (name, Statement { name, standing, false_as_printed: false, faults: vec![], obstacles: vec![] })
        };
        let mut statements: IndexMap<&str, Statement<'a>> =
            self.chapters.iter().filter(|chapter| is_statement(chapter.subject)).map(blank).collect();
        for erratum in &self.faults {
            for name in &erratum.touches {
                let statement = &mut statements[name];
                statement.faults.push(erratum.finding.id());
                if *name == erratum.finding.about.subject() {
                    statement.false_as_printed |= erratum.fault == Fault::Statement;
                    // Its repair may stand under another source.
                    statement.standing = Standing::Carried;
                }
            }
        }
        let findings = || self.chapters.iter().flat_map(|chapter| chapter.findings.iter().copied());
        let repaired: HashSet<&String> =
            findings().filter(|it| it.stands()).flat_map(|it| &it.about.repairs).collect();
        let is_obstacle = |finding: &&Finding| match finding.verdict {
            _ if !finding.is_as_expected() => true,
            Verdict::Refuted => !repaired.contains(&finding.about.id),
            _ => !finding.stands(),
        };
        for finding in findings().filter(is_obstacle) {
            for name in dependents.statements(finding.id()) {
                statements[name].obstacles.push(finding.id());
            }
        }
        // A user's claim may rest on the literature. The paper's must all have been checked.
        for (premise, names) in dependents.unchecked().into_iter().filter(|_| extent == Extent::Paper) {
            names.into_iter().for_each(|name| statements[name].obstacles.push(premise));
        }
        let settle = |mut statement: Statement<'a>| {
            if !statement.obstacles.is_empty() {
                statement.standing = Standing::Open;
            } else if statement.standing == Standing::Untouched && !statement.faults.is_empty() {
                statement.standing = Standing::Carried;
            }
            statement
        };
        statements.into_values().map(settle).collect()
    }
}

fn errata<'a>(
    ordered: &[&'a Finding],
    chapters: &[Chapter<'a>],
    dependents: &Dependents<'a>,
) -> Vec<Erratum<'a>> {
    let place: HashMap<&str, usize> = chapters.iter().enumerate().map(|(at, it)| (it.subject, at)).collect();
    let mut repairs = linked(ordered, |about| &about.repairs);
    let erratum = |finding: &'a Finding| {
        let fault = finding.about.fault.filter(|_| finding.verdict == Verdict::Refuted)?;
        let repairs = repairs.remove(finding.id()).unwrap_or_default();
        let mut touches = dependents.statements(finding.id());
        touches.sort_by_key(|name| place.get(name));
        let repaired = repairs.iter().any(|it| it.stands()) && repairs.iter().all(|it| it.is_as_expected());
        Some(Erratum { finding, fault, repaired, repairs, touches })
    };
    let mut errata: Vec<_> = ordered.iter().copied().filter_map(erratum).collect();
    errata.sort_by_key(|erratum| erratum.fault);
    errata
}

/// For each id, the results that name it under one key of their specs.
fn linked<'a>(
    findings: &[&'a Finding],
    key: fn(&About) -> &Vec<String>,
) -> HashMap<&'a str, Vec<&'a Finding>> {
    let mut links: HashMap<_, Vec<_>> = HashMap::new();
    for &finding in findings {
        key(&finding.about).iter().for_each(|id| links.entry(id.as_str()).or_default().push(finding));
    }
    links
}
