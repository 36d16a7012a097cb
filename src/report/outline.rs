//! The paper's order, and what each of its statements is about.

use indexmap::IndexMap;

use super::Report;
use crate::audit::Finding;

/// A statement that gives one of the paper's two rates.
pub(super) struct Headline {
    pub statement: &'static str,
    pub bound: &'static str,
    pub depth: &'static str,
    /// The depth again, in LaTeX.
    pub typeset: &'static str,
}

pub(super) const HEADLINES: [Headline; 2] = [
    Headline {
        statement: "Theorem 1",
        bound: "the lower bound up to",
        depth: "Õ(√d)",
        typeset: r"$\tilde O(\sqrt d)$",
    },
    Headline {
        statement: "Theorem 4",
        bound: "the upper bound of",
        depth: "Õ(d^(1/3)/ε^(2/3))",
        typeset: r"$\tilde O(d^{1/3}/\epsilon^{2/3})$",
    },
];

/// Sections and statements as they are printed. Theorems, lemmas, definitions and remarks share one counter.
const OUTLINE: [(&str, &str); 68] = [
    ("Section 1", "introduction"),
    ("Section 1.1", "classical rates"),
    ("Section 1.2", "highly parallel rates"),
    ("Section 1.3", "related work"),
    ("Section 2", "the lower bound"),
    ("Theorem 1", "the lower bound"),
    ("Section 2.1", "the sequential argument"),
    ("Section 2.2", "the basic parallel argument"),
    ("Section 2.3", "what the wall must do"),
    ("Section 2.4", "building the wall"),
    ("Lemma 2", "the wall's value at the optimum"),
    ("Lemma 3", "the wall ignores hidden vectors"),
    ("Section 3", "the upper bound"),
    ("Theorem 4", "the upper bound"),
    ("Section 3.1", "the acceleration framework"),
    ("Definition 5", "the proximal oracle"),
    ("Definition 6", "the gradient oracle"),
    ("Theorem 7", "the acceleration framework"),
    ("Section 3.2", "the parallel method"),
    ("Lemma 8", "Gaussian smoothing"),
    ("Algorithm 1", "the sampled field"),
    ("Lemma 9", "uniform approximation"),
    ("Algorithm 2", "the proximal step"),
    ("Section A", "the lower bound in detail"),
    ("Lemma 10", "B wins the game"),
    ("Lemma 11", "resampling is consistent"),
    ("Lemma 12", "the gap of every query"),
    ("Section B", "acceleration with approximate oracles"),
    ("Section B.1", "the framework"),
    ("Algorithm 3", "the framework"),
    ("Remark 13", "the step sizes"),
    ("Theorem 14", "the potential inequality"),
    ("Lemma 15", "tolerance of errors"),
    ("Section B.2", "using the proximal oracle"),
    ("Lemma 16", "the step condition"),
    ("Lemma 17", "the diameter"),
    ("Lemma 18", "growth of the weights"),
    ("Section B.3", "the rate"),
    ("Theorem 19", "the line search"),
    ("Theorem 20", "the tunable framework"),
    ("Section C", "applications"),
    ("Lemma 21", "the Taylor step"),
    ("Lemma 22", "the approximate proximal point"),
    ("Section D", "the upper bound in detail"),
    ("Section D.1", "Gaussian smoothing"),
    ("Section D.2", "sampling"),
    ("Lemma 23", "one sample"),
    ("Section D.3", "the proximal step"),
    ("Theorem 24", "Algorithm 2 is a proximal oracle"),
    ("Section D.4", "depth and work"),
    ("Section E", "the line search in detail"),
    ("Section E.1", "the bisection"),
    ("Lemma 25", "ζ at the ends"),
    ("Lemma 26", "the exact proximal map"),
    ("Algorithm 4", "the line search"),
    ("Section E.2", "exact and inexact steps"),
    ("Lemma 27", "the inexact step against the exact one"),
    ("Lemma 28", "ζ against ζ*"),
    ("Section E.3", "short steps"),
    ("Lemma 29", "long steps"),
    ("Lemma 30", "short steps"),
    ("Section E.4", "the slope of ζ*"),
    ("Lemma 31", "the speed of the step"),
    ("Lemma 32", "the slope of log ζ*"),
    ("Lemma 33", "an upper bound on θ"),
    ("Lemma 34", "a lower bound on θ"),
    ("Theorem 35", "the bracket on ζ"),
    ("Section E.5", "the number of steps"),
];

/// The results whose source is one statement or section.
#[derive(Debug)]
pub(super) struct Chapter<'a> {
    pub subject: &'a str,
    /// Empty outside the paper.
    pub topic: &'static str,
    pub findings: Vec<&'a Finding>,
}

/// The results by subject, in the paper's order. A user's own `Lemma 2` is not the paper's, so a
/// report without the paper's specs keeps the order of its files.
pub(super) fn chapters(report: &Report) -> Vec<Chapter<'_>> {
    let outline = if report.has_paper_specs() { &OUTLINE[..] } else { &[] };
    let mut subjects: IndexMap<&str, _> =
        outline.iter().map(|&(subject, topic)| (subject, (topic, Vec::new()))).collect();
    for finding in &report.results {
        subjects.entry(finding.about.subject()).or_default().1.push(finding);
    }
    let chapters = subjects.into_iter().map(|(subject, (topic, mut findings))| {
        // A statement comes before the steps of its proof, and in the paper `x` before `x-repaired`.
        findings.sort_by_key(|&it| (it.about.source != subject, (!outline.is_empty()).then(|| it.id())));
        Chapter { subject, topic, findings }
    });
    chapters.filter(|chapter| !chapter.findings.is_empty()).collect()
}

/// Whether a subject is one claim, as a lemma is, rather than a stretch of text that makes several.
pub(super) fn is_statement(subject: &str) -> bool {
    !subject.is_empty() && !["Section", "Appendix", "Abstract"].iter().any(|kind| subject.starts_with(kind))
}

/// Whether a subject of the paper asserts something, as a definition or an algorithm does not.
pub(super) fn needs_proof(subject: &str) -> bool {
    ["Theorem ", "Lemma ", "Remark "].iter().any(|kind| subject.starts_with(kind))
}
