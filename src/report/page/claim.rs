//! What the page shows of one result.

use minijinja::{Value, context};

use crate::audit::Finding;
use crate::audit::finding::{Coverage, Slack, WITNESS_DIGITS, list_values, shortened};
use crate::report::Report;
use crate::report::evidence::{DIGITS, describe_cases, describe_proof, describe_rate, range};
use crate::report::stored::Extent;

pub(super) fn values(finding: &Finding, report: &Report, erratum: Option<usize>) -> Value {
    let about = &finding.about;
    let controls =
        finding.controls.iter().map(|it| context! { name => &it.name, verdict => it.verdict.name() });
    context! {
        id => &about.id,
        name => finding.name(),
        source => &about.source,
        statement => &about.statement,
        aliases => about.aliases.join(", "),
        rests_on => about.rests_on.join(", "),
        consequence => &about.consequence,
        untestable => &about.untestable,
        verdict => finding.verdict.name(),
        expect => about.expect.name(),
        unexpected => !finding.is_as_expected(),
        stands => finding.stands(),
        weak => finding.is_weakly_tested(),
        erratum,
        reason => finding.reason.clone(),
        witness => finding.shown_witness().map(|values| list_values(values, WITNESS_DIGITS)),
        there => list_values(&finding.witness_values, 6),
        bits => finding.confirmed_bits,
        replay => finding.replay.clone().unwrap_or_else(|| report.command(finding.id())),
        cases => (report.extent() != Extent::Replay).then(|| describe_cases(finding)),
        rate => finding.probability.as_ref().map(describe_rate),
        proof => describe_proof(finding),
        hypotheses => Value::from_iter(&finding.hypotheses),
        coverage => Value::from_iter(finding.coverage.iter().map(coverage)),
        slack => Value::from_iter(finding.slack.iter().map(slack)),
        controls => Value::from_iter(controls),
        text => report.specs.get(finding.id()).map(|spec| spec.text.as_str()),
    }
}

fn coverage(coverage: &Coverage) -> Value {
    context! { variable => &coverage.variable, domain => &coverage.domain, range => range(coverage) }
}

fn slack(slack: &Slack) -> Value {
    let short = |number: &Option<String>| number.as_ref().map(|number| shortened(number, DIGITS));
    context! {
        claim => &slack.claim,
        margin => short(&slack.margin),
        ratio => short(&slack.ratio),
        weak => slack.weak,
        at => list_values(&slack.at, DIGITS),
    }
}
