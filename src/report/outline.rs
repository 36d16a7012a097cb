//! The paper's order, and what each of its statements is about.

use indexmap::IndexMap;

use super::Report;
use crate::audit::Finding;
use crate::spec::About;

/// The results whose source is one statement or section.
#[derive(Debug)]
pub(super) struct Chapter<'a> {
    pub subject: &'a str,
    /// Empty unless the paper's outline gives one.
    pub topic: &'a str,
    /// The section of the outline that holds it, without its subsections. It may be empty.
    pub section: &'a str,
    pub findings: Vec<&'a Finding>,
}

/// The results by subject, in the order of the paper's outline and then of the files.
pub(super) fn chapters(report: &Report) -> Vec<Chapter<'_>> {
    let outline = report.paper.iter().flat_map(|paper| &paper.outline);
    let placed = outline.scan("", |section, (subject, topic)| {
        if !is_statement(subject) && !subject.contains('.') {
            *section = subject;
        }
        Some((subject.as_str(), (topic.as_str(), *section, Vec::new())))
    });
    let mut subjects: IndexMap<&str, _> = placed.collect();
    let has_outline = !subjects.is_empty();
    for finding in &report.results {
        subjects.entry(finding.about.subject()).or_default().2.push(finding);
    }
    let chapters = subjects.into_iter().map(|(subject, (topic, section, mut findings))| {
        // A statement comes before the steps of its proof, and in the paper `x` before `x-repaired`.
        findings.sort_by_key(|&it| (it.about.source != subject, has_outline.then(|| it.id())));
        Chapter { subject, topic, section, findings }
    });
    chapters.filter(|chapter| !chapter.findings.is_empty()).collect()
}

/// Whether a subject is one claim, as a lemma is, rather than a stretch of text that makes several.
pub(super) fn is_statement(subject: &str) -> bool {
    !subject.is_empty() && !["Section", "Appendix", "Abstract"].iter().any(|kind| subject.starts_with(kind))
}

/// Whether a subject lays something down, and so needs no proof.
pub(super) fn is_stipulated(subject: &str) -> bool {
    ["Definition", "Algorithm", "Assumption"].iter().any(|kind| subject.starts_with(kind))
}

/// Whether a subject is a claim that needs a proof: a theorem or a lemma, say.
pub(super) fn is_result(subject: &str) -> bool {
    is_statement(subject) && !is_stipulated(subject)
}

/// Whether a spec is about a result itself, and not about a step of its proof or a passage of text.
pub(crate) fn states_a_result(about: &About) -> bool {
    about.source == about.subject() && is_result(&about.source)
}
