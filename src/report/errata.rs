//! The refuted claims, and the errata that group them by cause.

use std::collections::HashSet;

use serde::Serialize;

use super::impact::Dependents;
use super::links::{Links, id, ids};
use crate::audit::Finding;
use crate::spec::{Cause, Fault, Verdict, subject_of};

/// A claim that its spec marks as a fault, and that was refuted.
#[derive(Debug, Serialize)]
pub(super) struct FalseClaim<'a> {
    #[serde(rename = "id", serialize_with = "id")]
    pub finding: &'a Finding,
    pub fault: Fault,
    #[serde(serialize_with = "ids")]
    pub repairs: Vec<&'a Finding>,
    pub repaired: bool,
    pub touches: Vec<&'a str>,
}

/// One thing that is wrong with the paper, however many claims it breaks.
#[derive(Debug, Serialize)]
pub(super) struct Erratum<'a> {
    /// Its place in the paper's list, so that `E3` means one thing in every run. Unlisted ones follow.
    pub number: usize,
    pub title: &'a str,
    pub kind: Fault,
    /// The refuted specs that witness it. A gap has none.
    #[serde(serialize_with = "ids")]
    pub specs: Vec<&'a Finding>,
    pub source: &'a str,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub also_in: &'a [String],
    #[serde(skip_serializing_if = "str::is_empty")]
    pub reason: &'a str,
    #[serde(skip_serializing_if = "str::is_empty")]
    pub repair: &'a str,
    /// The specs that check the repair.
    #[serde(serialize_with = "ids")]
    pub checked_by: Vec<&'a Finding>,
    pub repaired: bool,
    pub touches: Vec<&'a str>,
}

impl<'a> Erratum<'a> {
    /// Why it is wrong and what follows: its own `reason`, or else what its first spec says.
    pub fn explanation(&self) -> &'a str {
        let consequences = self.specs.iter().map(|it| it.about.consequence.as_str());
        [self.reason].into_iter().chain(consequences).find(|text| !text.is_empty()).unwrap_or("")
    }

    /// Its own `repair`, or else the claims that replace the false ones.
    pub fn correction(&self) -> String {
        match self.repair {
            "" => self.checked_by.iter().map(|it| stated(it)).collect::<Vec<_>>().join(" "),
            repair => repair.into(),
        }
    }

    /// The statements and sections in whose text or proof it lies.
    pub fn subjects(&self) -> indexmap::IndexSet<&'a str> {
        let sources = self.specs.iter().map(|it| it.about.source.as_str());
        [self.source]
            .into_iter()
            .chain(sources)
            .chain(self.also_in.iter().map(String::as_str))
            .map(subject_of)
            .collect()
    }
}

/// What a spec claims, in words.
pub(super) fn stated(finding: &Finding) -> &str {
    if finding.about.statement.is_empty() { finding.name() } else { &finding.about.statement }
}

/// The gravest come first.
pub(super) fn false_claims<'a>(links: &Links<'a>, dependents: &Dependents<'a>) -> Vec<FalseClaim<'a>> {
    let false_claim = |finding: &'a Finding| {
        Some(FalseClaim {
            finding,
            fault: finding.about.fault.filter(|_| finding.verdict == Verdict::Refuted)?,
            repairs: links.repairs(finding).to_vec(),
            repaired: links.is_repaired(finding),
            touches: dependents.of_spec(finding),
        })
    };
    let mut claims: Vec<_> = links.findings().filter_map(false_claim).collect();
    claims.sort_by_key(|claim| claim.fault);
    claims
}

/// The causes that the run bears out, and an erratum for each false claim that none of them lists. No
/// run bears out a gap, so only a `whole` one repeats those.
pub(super) fn errata<'a>(
    causes: &'a [Cause],
    claims: &[FalseClaim<'a>],
    links: &Links<'a>,
    dependents: &Dependents<'a>,
    whole: bool,
) -> Vec<Erratum<'a>> {
    let mut errata = Vec::new();
    for (cause, number) in causes.iter().zip(1..) {
        let specs: Vec<_> = links.named(&cause.specs).filter(|it| it.verdict == Verdict::Refuted).collect();
        if specs.is_empty() && !(whole && cause.specs.is_empty()) {
            continue;
        }
        let mut checked_by: Vec<_> = links.named(&cause.checked_by).collect();
        let is_checked =
            (!whole || checked_by.len() == cause.checked_by.len()) && checked_by.iter().all(|it| it.stands());
        if cause.checked_by.is_empty() {
            let mut seen = HashSet::new();
            checked_by
                .extend(specs.iter().flat_map(|it| links.repairs(it)).filter(|it| seen.insert(it.id())));
        }
        let source = match specs.first() {
            Some(first) if cause.source.is_empty() => &first.about.source,
            _ => &cause.source,
        };
        let has_repair = match specs[..] {
            [] => !cause.repair.is_empty(),
            _ => specs.iter().all(|it| links.is_repaired(it)),
        };
        let places = cause.also_in.iter().chain(specs.is_empty().then_some(source));
        let touches = dependents.of(specs.iter().copied(), places.map(|it| subject_of(it)));
        let kind = cause.kind.or(specs.iter().filter_map(|it| it.about.fault).min()).unwrap_or(Fault::Step);
        let (Cause { title, reason, repair, .. }, repaired) = (cause, has_repair && is_checked);
        errata.push(Erratum {
            number,
            title,
            kind,
            specs,
            source,
            also_in: &cause.also_in,
            reason,
            repair,
            checked_by,
            repaired,
            touches,
        });
    }
    let listed: HashSet<&String> = causes.iter().flat_map(|cause| &cause.specs).collect();
    let unlisted = claims.iter().filter(|claim| !listed.contains(&claim.finding.about.id));
    errata.extend(unlisted.zip(causes.len() + 1..).map(|(claim, number)| Erratum {
        number,
        title: claim.finding.name(),
        kind: claim.fault,
        specs: vec![claim.finding],
        source: &claim.finding.about.source,
        also_in: &[],
        reason: "",
        repair: "",
        checked_by: claim.repairs.clone(),
        repaired: claim.repaired,
        touches: claim.touches.clone(),
    }));
    errata.sort_by_key(|erratum| erratum.kind);
    errata
}
