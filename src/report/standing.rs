//! How each statement of the paper stands, and on what evidence.

use indexmap::IndexMap;
use serde::Serialize;

use super::errata::{Erratum, FalseClaim};
use super::impact::Dependents;
use super::links::Links;
use super::outline::{Chapter, is_statement, states_a_result};
use crate::audit::Finding;
use crate::spec::{Fault, Formal, Status, Verdict};

#[derive(Debug, Serialize)]
pub(super) struct Statement<'a> {
    pub name: &'a str,
    pub standing: Standing,
    pub false_as_printed: bool,
    /// The false claims in it, and in all that it rests on.
    pub faults: Vec<&'a str>,
    /// What it rests on that is unexpected, vacuous, inconclusive, refuted with no repair that holds, or has no spec.
    pub obstacles: Vec<&'a str>,
    /// The errata that touch it, counted from 1.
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

impl Statement<'_> {
    /// A sentence on its corrected form.
    pub fn describe_standing(&self) -> String {
        match self.standing {
            Standing::Open => "This run does not confirm it.".into(),
            _ => format!("It is {}.", self.describe_evidence()),
        }
    }

    /// Completes "It is …".
    pub fn describe_evidence(&self) -> String {
        let grade = match self.evidence {
            Evidence::Formal | Evidence::Conditional => "proved in Coq",
            Evidence::Certified => "proved on the domain of its specs",
            Evidence::Tested => "tested, not proved",
        };
        let clause =
            |lead, text: &String| if text.is_empty() { String::new() } else { format!(", {lead}{text}") };
        let caveats = self.formal.map(|it| clause("given ", &it.given) + &clause("", &it.note));
        grade.to_owned() + &caveats.unwrap_or_default()
    }
}

/// `formal` gives a statement's theorem in Coq, if there is one to be believed.
pub(super) fn weigh<'a>(
    chapters: &[Chapter<'a>],
    claims: &[FalseClaim<'a>],
    errata: &[Erratum<'a>],
    (links, dependents): (&Links<'a>, &Dependents<'a>),
    formal: impl Fn(&str) -> Option<&'a Formal>,
) -> Vec<Statement<'a>> {
    let stated = chapters.iter().filter(|chapter| is_statement(chapter.subject));
    let mut statements: IndexMap<_, _> =
        stated.map(|it| (it.subject, on_its_own(it, links, formal(it.subject)))).collect();
    for claim in claims {
        claim.touches.iter().for_each(|name| statements[name].faults.push(claim.finding.id()));
        if let Some(statement) = statements.get_mut(claim.finding.about.subject()) {
            statement.false_as_printed |= claim.fault == Fault::Statement;
            // Its repair may stand under another source.
            statement.standing = Standing::Carried;
        }
    }
    for (erratum, number) in errata.iter().zip(1..) {
        for name in &erratum.touches {
            let statement = &mut statements[name];
            statement.errata.push(number);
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
        for name in dependents.of_specs([finding]) {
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
        faults: Vec::new(),
        obstacles: Vec::new(),
        errata: Vec::new(),
        evidence,
        formal,
        refuted_by: whole.iter().find(|it| it.verdict == Verdict::Refuted).map(|it| it.id()),
    }
}
