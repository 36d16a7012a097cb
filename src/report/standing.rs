//! How each statement of the paper stands, and on what evidence.

use indexmap::IndexMap;
use serde::Serialize;

use super::errata::{Erratum, FalseClaim};
use super::impact::Dependents;
use super::links::Links;
use super::outline::{Chapter, is_result, is_statement, states_a_result};
use super::words::listed;
use crate::audit::Finding;
use crate::spec::{Fault, Formal, Paper, Status, Verdict};

#[derive(Debug, Serialize)]
pub(super) struct Statement<'a> {
    pub name: &'a str,
    pub standing: Standing,
    pub false_as_printed: bool,
    /// Whether its wording has to change: it is false, or it has a slip or a corrected text.
    pub corrected: bool,
    /// The results that it uses directly.
    pub rests_on: Vec<&'a str>,
    /// The false claims in it, and in all that it rests on.
    pub faults: Vec<&'a str>,
    /// What it rests on that is unexpected, vacuous, inconclusive, refuted with no repair that holds, or has no spec.
    pub obstacles: Vec<&'a str>,
    /// The numbers of the errata that touch it.
    pub errata: Vec<usize>,
    /// For its corrected form, if it has one.
    pub evidence: Evidence,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub formal: Option<&'a Formal>,
    /// A spec of the statement itself that is refuted, and not repaired.
    #[serde(skip)]
    pub refuted_by: Option<&'a str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Standing {
    /// No erratum touches it.
    Untouched,
    /// Each erratum that touches it is repaired.
    Carried,
    /// It has an obstacle or a gap with no repair, or nothing in it was seen to hold.
    Open,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Evidence {
    /// Proved in Coq, in general.
    Formal,
    /// Proved in Coq, given stated hypotheses.
    Conditional,
    /// Every spec of the statement itself is proved.
    Certified,
    Tested,
}

impl Evidence {
    /// The strongest first.
    pub const ALL: [Self; 4] = [Self::Formal, Self::Conditional, Self::Certified, Self::Tested];

    pub fn name(self) -> &'static str {
        match self {
            Self::Formal => "formal",
            Self::Conditional => "conditional",
            Self::Certified => "certified",
            Self::Tested => "tested",
        }
    }

    /// Completes "It is …".
    pub fn meaning(self) -> &'static str {
        match self {
            Self::Formal => "proved in Coq",
            Self::Conditional => "proved in Coq from stated hypotheses",
            Self::Certified => "proved on the domain of its specs",
            Self::Tested => "tested, not proved",
        }
    }
}

impl Statement<'_> {
    /// Only what is proved outright is called true.
    pub fn verdict(&self) -> &'static str {
        let is_proved = matches!(self.evidence, Evidence::Formal | Evidence::Certified);
        match (self.standing, is_proved, self.corrected) {
            (Standing::Open, ..) if self.refuted_by.is_some() => "refuted",
            (Standing::Open, ..) => "not confirmed",
            (_, true, false) => "true as printed",
            (_, true, true) => "true as corrected",
            (_, false, false) => "holds as printed",
            (_, false, true) => "holds as corrected",
        }
    }

    /// How its theorem in Coq departs from it. This goes wherever its grade does.
    pub fn note(&self) -> &str {
        self.formal.map_or("", |formal| &formal.note)
    }

    /// The hypotheses of a conditional proof.
    pub fn given(&self) -> &[String] {
        self.formal.map_or(&[], |formal| &formal.given)
    }

    /// A sentence on its corrected form.
    pub fn describe_standing(&self) -> String {
        match self.standing {
            Standing::Open => "This run does not confirm it.".into(),
            _ => format!("It is {}.", self.describe_evidence(usize::MAX)),
        }
    }

    /// Completes "It is …". More than `most` hypotheses are only counted.
    pub fn describe_evidence(&self, most: usize) -> String {
        let grade = match self.given() {
            [] => self.evidence.meaning().into(),
            given if given.len() > most => format!("proved in Coq, given {} stated hypotheses", given.len()),
            given @ [_, _, ..] if given.iter().any(|it| it.contains(',')) => {
                format!("proved in Coq, given: {}", given.join("; "))
            }
            given => format!("proved in Coq, given {}", listed(given)),
        };
        if self.note().is_empty() { grade } else { format!("{grade}, {}", self.note()) }
    }
}

/// `is_verified` says whether the paper's list of theorems in Coq is to be believed.
pub(super) fn weigh<'a>(
    chapters: &[Chapter<'a>],
    claims: &[FalseClaim<'a>],
    errata: &[Erratum<'a>],
    (links, dependents): (&Links<'a>, &Dependents<'a>),
    paper: Option<&'a Paper>,
    is_verified: bool,
) -> Vec<Statement<'a>> {
    let formal = |name: &str| paper.filter(|_| is_verified)?.formal.get(name);
    let stated = chapters.iter().filter(|chapter| is_statement(chapter.subject));
    let mut statements: IndexMap<_, _> =
        stated.map(|it| (it.subject, on_its_own(it, links, formal(it.subject)))).collect();
    for name in chapters.iter().map(|it| it.subject).filter(|name| is_result(name)) {
        statements[name].corrected = paper.is_some_and(|paper| paper.corrected.contains_key(name));
        dependents.next_after(name).into_iter().for_each(|user| statements[user].rests_on.push(name));
    }
    for claim in claims {
        claim.touches.iter().for_each(|name| statements[name].faults.push(claim.finding.id()));
        if let Some(statement) = statements.get_mut(claim.finding.about.subject()) {
            statement.false_as_printed |= claim.fault == Fault::Statement;
            statement.corrected |= statement.false_as_printed || claim.finding.about.source == statement.name;
            // Its repair may stand under another source.
            statement.standing = Standing::Carried;
        }
    }
    for erratum in errata {
        for name in &erratum.touches {
            let statement = &mut statements[name];
            statement.errata.push(erratum.number);
            if statement.standing != Standing::Open {
                statement.standing = if erratum.repaired { Standing::Carried } else { Standing::Open };
            }
        }
    }
    let is_obstacle = |finding: &&Finding| match finding.verdict {
        _ if !finding.is_as_expected() => true,
        Verdict::Refuted => !links.repairs(finding).iter().any(|repair| repair.stands()),
        _ => !finding.stands(),
    };
    let failed = links.findings().filter(is_obstacle).map(|finding| (finding, finding.id()));
    for (finding, obstacle) in failed.chain(dependents.unchecked.iter().copied()) {
        for name in dependents.of_spec(finding) {
            let statement = &mut statements[name];
            statement.standing = Standing::Open;
            if !statement.obstacles.contains(&obstacle) {
                statement.obstacles.push(obstacle);
            }
        }
    }
    statements.into_values().collect()
}

/// What a statement's own specs show.
fn on_its_own<'a>(chapter: &Chapter<'a>, links: &Links<'a>, formal: Option<&'a Formal>) -> Statement<'a> {
    let is_superseded = |it: &Finding| it.verdict == Verdict::Refuted && links.is_repaired(it);
    let whole: Vec<_> =
        chapter.findings.iter().filter(|it| states_a_result(&it.about) && !is_superseded(it)).collect();
    let is_proved =
        |it: &&&Finding| it.verdict == Verdict::Proved && it.stands() && it.about.untestable.is_empty();
    let evidence = match formal.map(|formal| formal.status) {
        Some(Status::Unconditional) => Evidence::Formal,
        Some(Status::Conditional) => Evidence::Conditional,
        None if !whole.is_empty() && whole.iter().all(is_proved) => Evidence::Certified,
        None => Evidence::Tested,
    };
    Statement {
        name: chapter.subject,
        standing: if chapter.findings.iter().any(|it| it.stands()) {
            Standing::Untouched
        } else {
            Standing::Open
        },
        false_as_printed: false,
        corrected: false,
        rests_on: Vec::new(),
        faults: Vec::new(),
        obstacles: Vec::new(),
        errata: Vec::new(),
        evidence,
        formal,
        refuted_by: whole.iter().find(|it| it.verdict == Verdict::Refuted).map(|it| it.id()),
    }
}
