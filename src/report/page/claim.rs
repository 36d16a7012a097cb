//! What the page shows of one result.

use minijinja::{Value, context};

use crate::audit::Finding;
use crate::audit::finding::{Coverage, Slack, WITNESS_DIGITS, list_values, shortened};
use crate::report::Report;
use crate::report::errata::{Erratum, stated};
use crate::report::evidence::{DIGITS, describe_cases, describe_proof, describe_rate, range};
use crate::report::stored::Extent;
use crate::spec::About;

const MOST_LINES: usize = 26;

pub(super) fn values(
    finding: &Finding,
    report: &Report,
    erratum: Option<&Erratum<'_>>,
    pictures: Value,
) -> Value {
    let about = &finding.about;
    let text = report.specs.get(finding.id()).map_or("", |spec| &spec.text);
    let controls =
        finding.controls.iter().map(|it| context! { name => &it.name, verdict => it.verdict.name() });
    context! {
        id => &about.id,
        name => finding.name(),
        source => &about.source,
        statement => &about.statement,
        stated => stated(finding),
        aliases => about.aliases.join(", "),
        rests_on => about.rests_on.join(", "),
        consequence => &about.consequence,
        untestable => &about.untestable,
        verdict => finding.verdict.name(),
        expect => about.expect.name(),
        unexpected => !finding.is_as_expected(),
        stands => finding.stands(),
        weak => finding.is_weakly_tested(),
        erratum => erratum.map(|it| it.number),
        pictures,
        reason => finding.reason.clone(),
        witness => finding.shown_witness().map(|values| list_values(values, WITNESS_DIGITS)),
        there => list_values(&finding.witness_values, 6),
        bits => finding.confirmed_bits,
        replay => report.replay(finding).unwrap_or_else(|| report.command(finding.id())),
        cases => (report.extent() != Extent::Replay).then(|| describe_cases(finding)),
        rate => finding.probability.as_ref().map(describe_rate),
        proof => describe_proof(finding),
        worst_case => finding.worst_case.as_ref().map(super::worst_case::values),
        hypotheses => Value::from_iter(&finding.hypotheses),
        coverage => Value::from_iter(finding.coverage.iter().map(coverage)),
        slack => Value::from_iter(finding.slack.iter().map(slack)),
        controls => Value::from_iter(controls),
        text,
        mathematics => mathematics(text),
    }
}

/// A spec's text without what only describes it or says how hard to test it. Of a long one, only the
/// hypotheses and the claim are kept.
fn mathematics(text: &str) -> String {
    let part = |is_wanted: &dyn Fn(&str) -> bool| {
        let mut is_kept = true;
        let lines = text.lines().filter(|line| {
            if let Some((key, _)) = line.split_once(':').filter(|_| line.starts_with(char::is_alphabetic)) {
                is_kept = is_wanted(key);
            }
            is_kept && !line.starts_with('#') && !line.starts_with("---")
        });
        lines.collect::<Vec<_>>()
    };
    let whole = part(&|key| {
        !About::KEYS.contains(&key) && !["controls", "cases", "recheck", "precision"].contains(&key)
    });
    if whole.len() <= MOST_LINES {
        return whole.join("\n");
    }
    let core = part(&|key| ["assume", "derive", "given", "claim", "probability"].contains(&key));
    format!("# The link above has its variables and definitions.\n{}", core.join("\n"))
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
