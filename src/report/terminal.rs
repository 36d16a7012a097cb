//! A report as text: every detail of a few specs, or one screen about many.

use anstyle::{AnsiColor, Style};

use super::conclusion::Conclusion;
use super::errata::Erratum;
use super::evidence::{DIGITS, describe_cases, describe_proof, describe_rate, range};
use super::standing::{Evidence, Standing, Statement};
use super::stored::Extent;
use super::words::{by_kind, capitalised, counted, fault_names, hanging, plain, some_of};
use super::{Report, Summary, worst_case};
use crate::audit::Finding;
use crate::audit::finding::{Slack, WITNESS_DIGITS, list_values, shortened};
use crate::spec::{Fault, Verdict, subject_of};

/// Up to this many results are shown in full.
const FEW: usize = 10;
/// How many surprises come with their witnesses on the one screen.
const MOST_SURPRISES: usize = 2;
/// How many sources one line of the screen names.
const MOST_SOURCES: usize = 40;

/// With `all`, every verdict has its line, above the summary so that the summary stays in view.
pub(crate) fn render(report: &Report, summary: &Summary<'_>, all: bool) -> String {
    let ordered = || summary.chapters.iter().flat_map(|chapter| chapter.findings.iter().copied());
    let conclusion = Conclusion::new(report, summary);
    let mut blocks = Vec::new();
    if all {
        let width = ordered().map(|finding| finding.id().chars().count()).max().unwrap_or(0);
        blocks.push(ordered().map(|finding| heading(finding, width)).collect::<Vec<_>>().join("\n"));
    }
    if report.results.len() <= FEW && !all {
        let mut findings: Vec<_> = ordered().collect();
        findings.sort_by_key(|finding| (finding.is_as_expected(), finding.stands()));
        blocks.extend(findings.into_iter().map(|finding| in_full(finding, report)));
        blocks.push(paragraphs(conclusion));
    } else {
        // The overview says the same of the statements, by name.
        blocks.push(paragraphs(Conclusion { statements: None, ..conclusion }));
        blocks.extend(surprises(report, summary, if all { usize::MAX } else { MOST_SURPRISES }));
        blocks.push(overview(report, summary));
        if !all {
            blocks.push(
                "Add --all for every verdict, --errata for the errata, or --only ID for a claim.".into(),
            );
        }
    }
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n\n")
}

/// Each headline result starts a line of its own.
fn paragraphs(mut conclusion: Conclusion<'_>) -> String {
    let headlines: Vec<_> = conclusion.headlines.drain(..).map(|(_, text)| text).collect();
    let alerts = if headlines.is_empty() { Vec::new() } else { std::mem::take(&mut conclusion.alerts) };
    let texts = alerts.into_iter().chain(headlines).chain([conclusion.sentences().join(" ")]);
    texts.map(|text| hanging("", &text)).collect::<Vec<_>>().join("\n")
}

fn heading(finding: &Finding, width: usize) -> String {
    let colour = match finding.verdict {
        _ if !finding.is_as_expected() => AnsiColor::Red,
        Verdict::Holds | Verdict::Proved => AnsiColor::Green,
        _ => AnsiColor::Yellow,
    };
    let (style, bold) = (colour.on_default().bold(), Style::new().bold());
    let note = match finding.about.expect {
        expect if !finding.verdict.satisfies(expect) => {
            format!("{bold}UNEXPECTED{bold:#} (expect: {expect})")
        }
        _ if !finding.is_as_expected() => format!("{bold}UNEXPECTED{bold:#} (a control was not refuted)"),
        _ if finding.is_weakly_tested() => "(weakly tested)".into(),
        Verdict::Holds | Verdict::Proved => String::new(),
        _ => "(as expected)".into(),
    };
    let start = format!("{style}{:12}{style:#} {:width$}", finding.verdict, plain(finding.id()));
    let parts = [start, plain(&finding.about.source), note];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("  ").trim_end().into()
}

/// A labelled line. It is not wrapped, so that commands and numbers can be copied whole.
fn field(label: &str, text: &str) -> Option<String> {
    let text: String = text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
    (!text.is_empty()).then(|| format!("  {label:10} {text}"))
}

fn evidence(finding: &Finding, report: &Report) -> [Option<String>; 3] {
    [
        finding.reason.as_ref().and_then(|reason| field("reason", reason)),
        finding.shown_witness().and_then(|values| field("witness", &list_values(values, WITNESS_DIGITS))),
        report.replay(finding).and_then(|command| field("replay", &command)),
    ]
}

fn in_full(finding: &Finding, report: &Report) -> String {
    let [reason, witness, replay] = evidence(finding, report);
    let there = field("there", &list_values(&finding.witness_values, 10));
    let confirmed = finding.confirmed_bits.and_then(|bits| field("confirmed", &format!("with {bits} bits")));
    let mut lines = vec![Some(heading(finding, 0)), field("title", &finding.about.title)];
    lines.extend([reason, witness, there, confirmed, replay]);
    lines.push(finding.probability.as_ref().and_then(|rate| field("rate", &describe_rate(rate))));
    lines.push(describe_proof(finding).and_then(|proof| field("proof", &proof)));
    if let Some(found) = &finding.worst_case {
        lines.extend(worst_case::arguments(found).iter().map(|line| field("", line)));
        lines
            .extend(found.bounds.iter().map(|bound| field("worst case", &worst_case::describe_bound(bound))));
    }
    if report.extent() != Extent::Replay {
        lines.push(field("cases", &describe_cases(finding)));
        let ranges = finding.coverage.iter().filter_map(|it| Some(format!("{} {}", it.variable, range(it)?)));
        lines.push(field("covered", &ranges.collect::<Vec<_>>().join(", ")));
    }
    lines.extend(finding.slack.iter().map(|slack| field("margin", &describe_slack(slack)?)));
    let controls = finding.controls.iter().map(|control| format!("{}: {}", control.name, control.verdict));
    lines.push(field("controls", &controls.collect::<Vec<_>>().join("; ")));
    lines.push(field("untestable", &finding.about.untestable));
    lines.into_iter().flatten().collect::<Vec<_>>().join("\n")
}

fn describe_slack(slack: &Slack) -> Option<String> {
    let mut text = format!("{} in `{}`", shortened(slack.margin.as_ref()?, DIGITS), slack.claim);
    if let Some(ratio) = &slack.ratio {
        let mark = if slack.weak { ", weakly tested" } else { "" };
        text += &format!(" (ratio {}{mark})", shortened(ratio, DIGITS));
    }
    if !slack.at.is_empty() {
        text += &format!(" at {}", list_values(&slack.at, DIGITS));
    }
    Some(text)
}

fn surprises(report: &Report, summary: &Summary<'_>, most: usize) -> Vec<String> {
    let (shown, rest) = summary.surprises.split_at(most.min(summary.surprises.len()));
    let block = |finding: &&Finding| {
        [heading(finding, 0)]
            .into_iter()
            .chain(evidence(finding, report).into_iter().flatten())
            .collect::<Vec<_>>()
            .join("\n")
    };
    let ids = some_of(rest.iter().map(|finding| finding.id().to_owned()).collect(), 4);
    shown.iter().map(block).chain((!rest.is_empty()).then(|| hanging("Also unexpected: ", &ids))).collect()
}

/// How a paper's statements stand, or else where the faults lie; then the limits of the audit.
fn overview(report: &Report, summary: &Summary<'_>) -> String {
    let row = |label: &str, count: usize, text: String| {
        (count > 0).then(|| hanging(&format!("{label:17} {count:3}  "), &text))
    };
    let errata = |label: &str, test: &dyn Fn(&Erratum<'_>) -> bool| {
        let errata = summary.errata.iter().filter(|it| test(it));
        let gaps = errata.clone().filter(|it| it.specs.is_empty()).map(|it| subject_of(it.source));
        let names = errata.clone().flat_map(|it| it.specs.iter().copied()).map(place).chain(gaps);
        row(label, errata.count(), sources(names))
    };
    let statements = |label: &str, test: &dyn Fn(&Statement<'_>) -> bool| {
        let names =
            summary.results().filter(|it| it.standing != Standing::Open && test(it)).map(|it| it.name);
        row(label, names.clone().count(), sources(names))
    };
    let mut rows = Vec::new();
    if report.paper.is_some() && summary.results().next().is_some() {
        rows.push(statements("False as printed", &|it| it.false_as_printed));
        rows.push(statements("Also corrected", &|it| it.corrected && !it.false_as_printed));
        let kept = summary.results().filter(|it| it.standing != Standing::Open && !it.corrected);
        let others =
            rows.iter().any(Option::is_some) && summary.results().all(|it| it.standing != Standing::Open);
        let names =
            if others { "the other statements".into() } else { sources(kept.clone().map(|it| it.name)) };
        rows.push(row("Stand as printed", kept.count(), names));
        let labels = ["Proved in Coq", "Conditionally so", "Certified", "Only tested"];
        for (grade, label) in Evidence::ALL.into_iter().zip(labels) {
            rows.push(statements(label, &|it| it.evidence == grade));
        }
        let note = |(note, names): (&str, Vec<&str>)| {
            row("With a difference", names.len(), format!("{}: {note}", by_kind(names)))
        };
        rows.extend(summary.notes().into_iter().map(note));
    } else {
        rows.extend(Fault::ALL.map(|kind| errata(&capitalised(fault_names(kind)), &|it| it.kind == kind)));
    }
    let open: Vec<_> = summary.statements.iter().filter(|it| it.standing == Standing::Open).collect();
    let untestable = summary.untestable.iter().copied().map(place);
    let weak = summary.weakly_tested.len();
    let sharpened = summary.weakly_tested.iter().filter(|it| !it.sharpened_by.is_empty()).count();
    rows.extend([
        errata("Not repaired", &|it| !it.repaired),
        row("Left open", open.len(), sources(open.iter().map(|it| it.name))),
        row(
            "Weakly tested",
            weak,
            format!("never within a factor of 1000; {}", counted(sharpened, "sharper companion")),
        ),
        row("Partly untestable", summary.untestable.len(), sources(untestable)),
    ]);
    rows.into_iter().flatten().collect::<Vec<_>>().join("\n")
}

fn place(finding: &Finding) -> &str {
    if finding.about.source.is_empty() { finding.id() } else { finding.about.subject() }
}

fn sources<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let names: indexmap::IndexSet<&str> = names.collect();
    let more = if names.len() > MOST_SOURCES { "; and more" } else { "" };
    by_kind(names.into_iter().take(MOST_SOURCES)) + more
}
