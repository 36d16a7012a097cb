//! Turning a tally into the words and numbers of a finding.

use super::Profile;
use super::finding::{
    Counts, Coverage, Finding, Slack, Values, WITNESS_DIGITS, list_values, path_argument, quoted, shortened,
};
use super::judge::{Judge, Status};
use super::mutate::WEAK_FACTOR;
use super::tally::{Case, Extreme, Tally};
use crate::scalar::{Real, decimal};
use crate::spec::claim::Domain;
use crate::spec::expression::{Algebra, Arithmetic, Binary, Condition, Relation, Symbolic, Truth};
use crate::spec::point::Point;
use crate::spec::{Spec, Verdict};

/// An estimate in doubles, to the digits that it can be trusted for.
pub(super) fn rounded(value: f64) -> String {
    decimal::format(&value.to_float(), Some(9))
}

impl Judge<'_> {
    pub(super) fn named(&self, point: &Point) -> Values {
        self.claim.names.iter().cloned().zip(point.decimals(self.claim)).collect()
    }

    /// A finding with everything but its evidence for the verdict.
    pub(super) fn summary(&self, spec: &Spec, verdict: Verdict, tally: &Tally) -> Finding {
        let claim = self.claim;
        let coverage = claim.domains.iter().zip(&tally.ranges).enumerate().map(|(slot, (domain, range))| {
            let end = |at: usize| {
                range
                    .as_ref()
                    .filter(|_| !matches!(domain, Domain::Objects(_)))
                    .map(|ends| ends[at].decimals(claim).swap_remove(slot))
            };
            Coverage {
                variable: claim.names[slot].clone(),
                domain: domain.describe(),
                least: end(0),
                greatest: end(1),
            }
        });
        let slack = claim.conclusions.iter().zip(&tally.closest).map(|(part, closest)| {
            let is_inequality = !matches!(&part.item, Condition::Compare(it) if matches!(it.relation, Relation::Equal | Relation::Unequal));
            let margin = closest.as_ref().map(|closest| closest.value);
            let ratio = margin.and_then(|margin| margin.ratio()).filter(|_| is_inequality);
            Slack {
                claim: part.text.clone(),
                margin: margin.filter(|margin| !margin.is_relative).map(|margin| margin.room).filter(|room| room.is_finite()).map(rounded),
                ratio: ratio.map(rounded),
                weak: verdict != Verdict::Refuted && ratio.is_some_and(|ratio| ratio * WEAK_FACTOR < 1.0),
                at: closest.as_ref().map(|Extreme { point, .. }| self.named(point)).unwrap_or_default(),
            }
        });
        Finding {
            verdict,
            cases: tally.cases,
            counts: Counts {
                discarded: tally.discarded,
                searched: tally.search_cases,
                ties: tally.ties,
                undecided: tally.troubled,
                rechecked: tally.rechecked,
                overturned: tally.overturned,
            },
            hypotheses: claim
                .assume
                .iter()
                .chain(&claim.given)
                .map(|hypothesis| hypothesis.text.clone())
                .collect(),
            coverage: coverage.collect(),
            slack: slack.collect(),
            ratio_by_dimension: tally
                .by_dimension
                .values()
                .map(|&(d, ratio)| [rounded(d), rounded(ratio)])
                .collect(),
            ..Finding::untried(&spec.about)
        }
    }

    /// Adds a witness to a refuted finding, or the case that could not be judged to any other.
    pub(super) fn testify(&self, spec: &Spec, case: &Case, finding: &mut Finding) {
        let Case { drawn, judgement, .. } = case;
        let variables = self.named(&drawn.point);
        let exact: Values = self.claim.names.iter().cloned().zip(drawn.point.exact(self.claim)).collect();
        let algebra = Algebra::new();
        let is_whole = judgement.is_broken() || self.claim.run.is_none();
        let slots = if is_whole {
            self.at(&drawn.point, |it| it.slots(&algebra, &drawn.point, &judgement.measurements))
        } else {
            Vec::new()
        };
        finding.replay = Some(self.replay_command(spec, case.key, &exact));
        let place = if variables.is_empty() {
            String::new()
        } else {
            format!(" at {}", list_values(&exact, WITNESS_DIGITS))
        };
        finding.reason = match &judgement.status {
            Status::Undefined(failure) => Some(format!("{}{place}", failure.cause)),
            Status::Open(text) => Some(format!("{text} is still open with {} bits{place}", judgement.bits)),
            Status::Broken(part) => {
                Some(self.at(&drawn.point, |it| it.describe_violation(*part, &algebra, &slots)))
            }
            _ => None,
        };
        if finding.verdict == Verdict::Refuted {
            let first = self.claim.first_measurement();
            let unread = |slot: usize| {
                self.claim
                    .run
                    .iter()
                    .any(|run| slot.checked_sub(first).and_then(|at| run.wanted.get(at)) == Some(&false))
            };
            let slots = self.claim.names.iter().zip(&slots).enumerate().skip(variables.len());
            let shown = slots.filter(|(slot, _)| !unread(*slot));
            finding.witness_values =
                shown.map(|(_, (name, value))| (name.clone(), algebra.to_decimal(value))).collect();
            (finding.witness, finding.witness_exact) = (Some(variables), Some(exact));
            finding.confirmed_bits = Some(judgement.bits);
        }
    }

    fn describe_violation(&self, part: usize, algebra: &Algebra, slots: &[Symbolic]) -> String {
        let conclusion = &self.claim.conclusions[part];
        let Condition::Compare(comparison) = &conclusion.item else {
            return format!("`{}` is false", conclusion.text);
        };
        let [left, right] = [&comparison.left, &comparison.right].map(|side| side.evaluate(algebra, slots));
        let tied = algebra.decide(Relation::Equal, &left, &right) == Truth::True;
        let excess = algebra.binary(Binary::Sub, &left, &right);
        let [left, right, excess] =
            [left, right, excess].map(|value| shortened(&algebra.to_decimal(&value), 7));
        let text = &conclusion.text;
        match comparison.relation {
            _ if tied => format!("`{text}` is false: both sides are {left}"),
            _ if excess == "0" => {
                format!("`{text}` is false, by too little to show: both sides are near {left}")
            }
            Relation::Equal => format!(
                "`{text}` is false: the sides are {left} and {right}, which differ by {}",
                excess.trim_start_matches('-')
            ),
            _ => format!("`{text}` is false: {left} exceeds {right} by {excess}"),
        }
    }

    fn replay_command(&self, spec: &Spec, key: u64, point: &Values) -> String {
        let settings = &self.audit.settings;
        let mut words = vec!["shieldwall".into(), "audit".into()];
        if !spec.built_in {
            words.push(path_argument(&spec.place.source.name));
        }
        let mut flag = |name: &str, value: String| words.extend([format!("--{name}"), quoted(&value)]);
        flag("only", self.id.into());
        let (measured, counted) = (self.claim.run.is_some(), self.claim.probability.is_some());
        if measured || counted {
            flag("seed", settings.seed.to_string());
        }
        if !settings.precision.is_f64() {
            flag("precision", settings.precision.to_string());
        }
        if counted && settings.profile == Profile::Full {
            flag("profile", "full".into());
        }
        if measured {
            flag("case", key.to_string());
        }
        if measured || !counted {
            point.iter().for_each(|(name, value)| flag("at", format!("{name}={value}")));
        } else if let Some(cases) = settings.cases {
            flag("cases", cases.to_string());
        }
        words.join(" ")
    }
}
