//! Worst cases and their proofs, in words.

use super::explanation::block;
use super::words::{agreeing, counted};
use crate::audit::Finding;
use crate::audit::finding::{Values, list_values};
use crate::audit::worst_case::{Argument, Bound, WorstCase};
use crate::prove::worst_case::Measure;
use crate::spec::Verdict;

/// A proof with more inequalities than this is left to `explain` and the page.
const MOST_PRINTED: usize = 24;

pub(super) fn place(at: &Values) -> String {
    if at.is_empty() { String::new() } else { format!(" at {}", list_values(at, 10)) }
}

/// How much of the claim is settled for all vectors and functions.
pub(super) fn describe_settlement(finding: &Finding) -> Option<String> {
    let WorstCase { parameters, sampled, tried, settled, obstacle, .. } = finding.worst_case.as_ref()?;
    let (names, all) = (parameters.join(", "), "for all vectors and functions, in every dimension");
    let kind = if *sampled { "sampled " } else { "" };
    Some(match (finding.verdict, obstacle) {
        (Verdict::Proved, _) => format!("over {}", finding.proof.as_ref()?.domain),
        (Verdict::Holds, Some(obstacle)) if *settled == 0 => format!("none, since {obstacle}"),
        (Verdict::Holds, Some(obstacle)) => {
            format!("{settled} of {tried} {kind}values of {names} were settled {all}; at another, {obstacle}")
        }
        (Verdict::Holds, None) if *settled > 0 && *sampled => format!(
            "each sampled value of {names} was settled {all} ({}); other values are not proved",
            agreeing(*settled, "value", "values")
        ),
        _ => return None,
    })
}

/// A worst case beside the claimed bound.
pub(super) fn describe_bound(Bound { claim, at, measure, worst, claimed, relaxed }: &Bound) -> String {
    let (what, side, unsure) = match measure {
        Measure::Greatest => ("", "at most", "at most "),
        Measure::Least => ("", "at least", "at least "),
        Measure::Ratio => ("a ratio of ", "at most", "at most "),
        Measure::Excess => ("an excess of ", "at most", "at most "),
    };
    let worst = match (worst.ends_with("inf"), relaxed) {
        (true, false) => "unbounded".into(),
        (true, true) => "not known to be bounded".into(),
        (false, _) => format!("{what}{}{worst}", if *relaxed { unsure } else { "" }),
    };
    format!("{worst}, against a claim of {side} {claimed}, in `{claim}`{}", place(at))
}

/// The first proofs, as sums of inequalities.
pub(super) fn arguments(worst_case: &WorstCase) -> Vec<String> {
    let (mut lines, mut printed) = (Vec::new(), 0);
    for (count, argument) in worst_case.proofs.iter().enumerate() {
        printed += argument.length();
        if printed > MOST_PRINTED || argument.at != worst_case.proofs[0].at {
            let rest = &worst_case.proofs[count..];
            let length = rest.iter().map(Argument::length).sum::<usize>() as u64;
            lines.push(format!(
                "{} of {} in all: see `shieldwall explain`, or the page that --out writes",
                counted(rest.len(), if count == 0 { "proof" } else { "more proof" }),
                agreeing(length, "inequality", "inequalities")
            ));
            break;
        }
        lines.extend(argued(argument));
    }
    lines
}

/// A lemma's verdict and worst cases, with every proof that the report keeps.
pub(crate) fn explained(finding: &Finding) -> String {
    let found = finding.worst_case.iter();
    let bounds = found.clone().flat_map(|it| &it.bounds).map(|bound| ("worst case", describe_bound(bound)));
    let fields = [
        ("reason", finding.reason.clone().unwrap_or_default()),
        ("proof", describe_settlement(finding).unwrap_or_default()),
    ];
    // These are not wrapped, so that they can be copied whole.
    let lines = found.flat_map(|it| &it.proofs).flat_map(argued);
    let lines: String = lines.map(|line| format!("\n  {}", line.replace(char::is_control, " "))).collect();
    block(finding.verdict.name(), fields.into_iter().chain(bounds)) + &lines
}

fn argued(Argument { claim, at, cases }: &Argument) -> Vec<String> {
    let mut lines = vec![format!("suppose that `{claim}` fails{}, and add up:", place(at))];
    for case in cases {
        lines.extend((!case.case.is_empty()).then(|| format!("if {}:", case.case.join(" and "))));
        let width = case.terms.iter().map(|line| line.weight.len()).max().unwrap_or(0);
        lines.extend(
            case.terms.iter().map(|it| format!("  {:>width$} × [{}]  {}", it.weight, it.inequality, it.name)),
        );
        lines.push(format!("  left sides less right sides come to {}, which is impossible", case.sum));
    }
    lines
}
