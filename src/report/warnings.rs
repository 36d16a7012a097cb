//! Names that lead nowhere. Only a whole run can tell, and none of them changes a verdict.

use super::Report;
use super::impact::Dependents;
use super::links::Links;
use super::stored::Extent;
use crate::input::unknown;
use crate::spec::{Verdict, subject_of};

/// The search for a near name takes time in proportion to the number of specs.
const MOST_HINTS: usize = 20;

pub(super) fn loose_ends(report: &Report, links: &Links<'_>, dependents: &Dependents<'_>) -> Vec<String> {
    let mut warnings = Vec::new();
    let known: indexmap::IndexSet<_> =
        links.findings().flat_map(|it| [it.id(), it.about.subject()]).collect();
    let mut warn = |owner: &str, key: &str, name: &str, effect: &str| {
        let hints = known.iter().copied().filter(|it| !it.is_empty() && warnings.len() < MOST_HINTS);
        warnings.push(
            format!("`{key}` of {owner}: {}.{effect}", unknown("name", name, hints)).replace("?.", "?"),
        );
    };
    for (finding, name) in &dependents.unchecked {
        let effect = " What rests on it is left open, unless the `paper` document lists it under `cites`.";
        warn(&format!("`{}`", finding.id()), "rests_on", name, effect);
    }
    let is_absent = |id: &&String| links.get(id).is_none();
    for about in links.findings().map(|finding| &finding.about) {
        for (key, ids) in [("repairs", &about.repairs), ("sharpens", &about.sharpens)] {
            ids.iter().filter(is_absent).for_each(|id| warn(&format!("`{}`", about.id), key, id, ""));
        }
    }
    let Some(paper) = &report.paper else { return warnings };
    for cause in &paper.errata {
        let owner = format!("the erratum \"{}\"", cause.title);
        for (key, ids) in [("specs", &cause.specs), ("checked_by", &cause.checked_by)] {
            ids.iter().filter(is_absent).for_each(|id| warn(&owner, key, id, ""));
        }
        if cause.specs.is_empty() && !known.contains(subject_of(&cause.source)) {
            warn(&owner, "source", &cause.source, "");
        }
        let unknown = cause.also_in.iter().filter(|it| !known.contains(subject_of(it)));
        unknown.for_each(|it| warn(&owner, "also_in", it, ""));
    }
    let tables = [("upshot", &paper.upshot), ("printed", &paper.printed), ("corrected", &paper.corrected)];
    let tables = tables.map(|(key, table)| (key, Vec::from_iter(table.keys())));
    for (key, names) in [("headline", Vec::from_iter(&paper.headline))].into_iter().chain(tables) {
        names
            .into_iter()
            .filter(|it| !known.contains(it.as_str()))
            .for_each(|it| warn("the paper", key, it, ""));
    }
    let witnesses = paper.errata.iter().flat_map(|cause| links.named(&cause.specs));
    let unrefuted = witnesses.filter(|it| it.verdict != Verdict::Refuted);
    warnings.extend(unrefuted.map(|it| format!("`{}` is not refuted, so it witnesses no erratum.", it.id())));
    if report.extent() == Extent::Own && !paper.formal.is_empty() {
        warnings.push("`formal` raises no grade here: Coq is run only on the paper that is built in.".into());
    }
    warnings
}
