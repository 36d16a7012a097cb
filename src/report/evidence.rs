//! A finding's evidence in words, for the terminal and the page alike.

use super::words::agreeing;
use crate::audit::Finding;
use crate::audit::finding::{Coverage, Rate, shortened};
use crate::scalar::decimal;
use crate::spec::Verdict;

/// Significant digits of a number that is only read. `audit.json` has them all.
pub(super) const DIGITS: usize = 4;

pub(super) fn describe_cases(Finding { cases, counts, .. }: &Finding) -> String {
    let others = [
        (counts.searched, "more in the search"),
        (counts.ties, "tied"),
        (counts.undecided, "undecided"),
        (counts.rechecked, "run again in MPFR"),
        (counts.overturned, "overturned there"),
    ];
    let others =
        others.iter().filter(|(count, _)| *count > 0).map(|(count, what)| format!(", {count} {what}"));
    format!("{cases} met the hypotheses, {} discarded{}", counts.discarded, others.collect::<String>())
}

/// Nothing for words, which have no order.
pub(super) fn range(coverage: &Coverage) -> Option<String> {
    let [least, greatest] =
        [&coverage.least, &coverage.greatest].map(|end| Some(shortened(end.as_ref()?, DIGITS)));
    let (least, greatest) = least.zip(greatest)?;
    if least == greatest {
        return Some(format!("at {least}"));
    }
    decimal::parse(&least).is_ok().then(|| format!("from {least} to {greatest}"))
}

pub(super) fn describe_rate(rate: &Rate) -> String {
    let [lower, upper, most] =
        [&rate.lower_bound, &rate.upper_bound, &rate.fails_at_most].map(|it| shortened(it, DIGITS));
    let stated = match &rate.fails_at_least {
        Some(least) => format!("from {} to {most}", shortened(least, DIGITS)),
        None => format!("at most {most}"),
    };
    let Rate { failures, trials, confidence, .. } = rate;
    format!(
        "{failures} of {trials} trials failed, which puts the rate from {lower} to {upper} \
         (each end with confidence {confidence}); stated: {stated}"
    )
}

pub(super) fn describe_proof(finding: &Finding) -> Option<String> {
    if finding.worst_case.is_some() {
        return super::worst_case::describe_settlement(finding);
    }
    let proof = finding.proof.as_ref()?;
    let boxes = agreeing(proof.boxes, "box", "boxes");
    match finding.verdict {
        Verdict::Proved if proof.domain.is_empty() => Some("by evaluation, since it has no variables".into()),
        Verdict::Proved => Some(format!("over {} ({boxes})", proof.domain)),
        Verdict::Holds => {
            // Rounded down, so that an unfinished proof never reads as 100%.
            let percent = (proof.covered.parse::<f64>().ok()? * 1e4).floor().min(9999.0) / 100.0;
            Some(format!("unfinished; {percent}% of the domain is settled ({boxes})"))
        }
        _ => None,
    }
}
