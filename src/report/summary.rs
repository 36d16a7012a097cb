//! What the verdicts add up to: the errata, what they touch, and how each statement stands.

use indexmap::IndexMap;
use serde::Serialize;

use super::errata::{self, Erratum, FalseClaim};
use super::impact::Dependents;
use super::links::{Links, id, ids};
use super::outline::{Chapter, chapters, is_result, states_a_result};
use super::standing::{self, Standing, Statement};
use super::stored::Extent;
use super::words::{by_kind, listed};
use super::{Report, warnings};
use crate::audit::Finding;
use crate::spec::Verdict;

/// Every list is in the paper's order, except that graver faults come first.
#[derive(Debug, Serialize)]
pub(crate) struct Summary<'a> {
    pub(super) verdicts: IndexMap<Verdict, usize>,
    /// Proved specs that are arithmetic or single steps, and no statement of the paper.
    #[serde(serialize_with = "ids")]
    pub(super) arithmetic: Vec<&'a Finding>,
    /// Results that are not as their specs expect.
    #[serde(serialize_with = "ids")]
    pub(super) surprises: Vec<&'a Finding>,
    pub warnings: Vec<String>,
    pub(super) faults: Vec<FalseClaim<'a>>,
    pub(super) errata: Vec<Erratum<'a>>,
    /// Empty for a part, since what is left out might not hold.
    pub(super) statements: Vec<Statement<'a>>,
    pub(super) weakly_tested: Vec<Weak<'a>>,
    #[serde(serialize_with = "ids")]
    pub(super) untestable: Vec<&'a Finding>,
    #[serde(skip)]
    pub(super) chapters: Vec<Chapter<'a>>,
}

/// A spec with a bound that was never approached within a factor of 1000.
#[derive(Debug, Serialize)]
pub(super) struct Weak<'a> {
    #[serde(rename = "id", serialize_with = "id")]
    pub finding: &'a Finding,
    #[serde(serialize_with = "ids")]
    pub sharpened_by: Vec<&'a Finding>,
}

impl<'a> Summary<'a> {
    pub fn new(report: &'a Report) -> Self {
        let (chapters, paper) = (chapters(report), report.paper.as_ref());
        let links = Links::new(chapters.iter().flat_map(|it| &it.findings).copied());
        let dependents = Dependents::new(&links, paper.map_or(&[], |paper| &paper.cites));
        let whole = matches!(report.extent(), Extent::Paper | Extent::Own);
        let faults = errata::false_claims(&links, &dependents);
        let errata = errata::errata(paper.map_or(&[], |it| &it.errata), &faults, &links, &dependents, whole);
        let (mut statements, mut warnings) = Default::default();
        if whole {
            // `make verify` holds the built-in paper's list against Coq. Nothing checks any other.
            let is_verified = report.extent() == Extent::Paper;
            statements =
                standing::weigh(&chapters, &faults, &errata, (&links, &dependents), paper, is_verified);
            warnings = warnings::loose_ends(report, &links, &dependents);
        }
        let those = |test: fn(&Finding) -> bool| links.findings().filter(move |it| test(it));
        let count = |verdict| (verdict, links.findings().filter(|it| it.verdict == verdict).count());
        let weak = |finding| Weak { finding, sharpened_by: links.sharper(finding).to_vec() };
        let is_step = |it: &Finding| !it.about.source.is_empty() && !states_a_result(&it.about);
        Self {
            verdicts: Verdict::ALL.into_iter().map(count).collect(),
            arithmetic: those(is_step).filter(|it| it.verdict == Verdict::Proved).collect(),
            surprises: those(|finding| !finding.is_as_expected()).collect(),
            weakly_tested: those(Finding::is_weakly_tested).map(weak).collect(),
            untestable: those(|finding| !finding.about.untestable.is_empty()).collect(),
            warnings,
            faults,
            errata,
            statements,
            chapters,
        }
    }

    pub fn count_errata(&self) -> usize {
        self.errata.len()
    }

    /// Whether every verdict is what its spec expects.
    pub fn is_as_expected(&self) -> bool {
        self.surprises.is_empty()
    }

    pub(super) fn statement(&self, name: &str) -> Option<&Statement<'a>> {
        self.statements.iter().find(|statement| statement.name == name)
    }

    /// The statements that need a proof, which definitions and algorithms do not.
    pub(super) fn results(&self) -> impl Iterator<Item = &Statement<'a>> + Clone {
        self.statements.iter().filter(|statement| is_result(statement.name))
    }

    /// Each note on a theorem in Coq, with the statements that it is about.
    pub(super) fn notes(&self) -> IndexMap<&str, Vec<&'a str>> {
        let mut notes: IndexMap<_, Vec<_>> = IndexMap::new();
        for statement in self.results().filter(|it| !it.note().is_empty()) {
            notes.entry(statement.note()).or_default().push(statement.name);
        }
        notes
    }

    /// What becomes of the results that an erratum touches, once all is repaired.
    fn changes(&self, erratum: &Erratum<'a>) -> String {
        let touched = self.results().filter(|it| erratum.touches.contains(&it.name));
        let corrected: Vec<_> = touched.clone().filter(|it| it.corrected).map(|it| it.name).collect();
        let outcome = match (touched.count(), corrected.len()) {
            (0, _) => return String::new(),
            (1, 0) => "that stands as printed".into(),
            (_, 0) => "they stand as printed".into(),
            (1, 1) => "that stands as corrected".into(),
            (all, some) if all == some => "they stand as corrected".into(),
            _ => format!("only the wording of {} changes", by_kind(corrected).replace("; ", " and ")),
        };
        format!(" With the repairs, {outcome}.")
    }

    /// Which statements an erratum touches, and which of those are left open.
    pub(super) fn reach(&self, erratum: &Erratum<'a>) -> String {
        let is_open = |name: &&str| self.statement(name).is_some_and(|it| it.standing == Standing::Open);
        let open: Vec<_> = erratum.touches.iter().copied().filter(is_open).collect();
        let touched = by_kind(erratum.touches.iter().copied());
        match (touched.is_empty(), self.statements.is_empty()) {
            (true, true) => String::new(),
            (true, false) => "No numbered statement rests on it.".into(),
            (false, true) => format!("Among the specs of this run it touches {touched}."),
            _ if open.is_empty() => format!("It touches {touched}.{}", self.changes(erratum)),
            _ => format!("It touches {touched}. This run does not confirm {}.", listed(&open)),
        }
    }
}
