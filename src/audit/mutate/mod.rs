//! Mutation testing: a spec is worth what it refutes, so each small change to it is judged too.

mod probe;
mod room;
mod runs;

use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

use self::probe::Probe;
pub(crate) use self::runs::Runs;
pub(super) use self::runs::fingerprint;
use super::judge::Judge;
use super::witness::rounded;
use super::{Audit, Finding};
use crate::spec::expression::Signs;
use crate::spec::mutation::{Bound, Kind, Mutation, Mutations, Mutator};
use crate::spec::{Claim, Excuse, Spec, Verdict};

/// A bound that can be tightened by this factor is weakly tested.
pub(super) const WEAK_FACTOR: f64 = 1000.0;

/// What became of one spec's mutants.
#[derive(Debug, Serialize)]
pub(crate) struct Mutated {
    pub id: String,
    /// The spec's own. It has mutants only if it holds or is proved.
    pub verdict: Verdict,
    /// That of its tightest bound.
    pub room: Option<String>,
    pub idle_hypotheses: Vec<String>,
    pub mutants: Vec<Mutant>,
    /// Changes that were not judged, because they pass a limit.
    pub untried: usize,
    /// The entries under `survivors` that no survivor needs.
    pub unused_explanations: Vec<Excuse>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Mutant {
    pub change: String,
    pub verdict: Verdict,
    pub kind: Kind,
    /// The part that is changed, and the comparisons that depend on it.
    pub of: Vec<String>,
    /// For a bound, the factor by which it can be tightened.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub room: Option<String>,
    /// For a survivor, the spec's explanation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub because: Option<String>,
}

impl Mutant {
    pub fn survives(&self) -> bool {
        self.verdict.satisfies(Verdict::Holds)
    }

    pub fn is_unexplained(&self) -> bool {
        self.survives() && self.because.is_none()
    }

    pub fn factor(&self) -> Option<f64> {
        self.room.as_ref()?.parse().ok()
    }

    fn is_about(&self, excuse: &Excuse) -> bool {
        self.survives() && self.of.iter().any(|part| excuse.names(part))
    }
}

/// Judges the mutants of one spec.
struct Trier<'a> {
    audit: Audit,
    spec: &'a Spec,
    mutator: Mutator<'a>,
}

impl<'a> Trier<'a> {
    fn new(audit: &Audit, spec: &'a Spec) -> Option<Self> {
        let mutator = Mutator::new(spec, audit.registry.vocabulary().ok()?)?;
        Some(Self { audit: Audit { mutating: Some(Arc::default()), ..audit.clone() }, spec, mutator })
    }

    fn finding(&self, claim: Claim) -> Finding {
        let Spec { about, place, built_in, .. } = self.spec;
        let (about, place, origin) = (about.clone(), place.clone(), Default::default());
        self.audit.check(&Spec { about, claim, controls: Vec::new(), place, built_in: *built_in, origin })
    }

    fn mutant(&self, mutation: Mutation) -> Option<Mutant> {
        let Mutation { kind, change, parts: mut of, document } = mutation;
        let verdict = self.finding(self.mutator.compile(&document)?).verdict;
        of.dedup();
        Some(Mutant { change, verdict, kind, of, room: None, because: None })
    }

    fn tightened(&self, bound: &Bound, factor: f64, signs: Signs) -> Option<Mutant> {
        self.mutant(self.mutator.tightened(bound, &rounded(factor), signs))
    }

    /// The bound tightened by 2, with its room.
    fn measured(&self, bound: &Bound, own: &Finding, probe: &Probe<'_>) -> Option<Mutant> {
        let (signs, used) = match bound {
            Bound::Claimed { conclusion, inequality } => (
                if inequality.is_whole() { probe.signs(*conclusion) } else { Signs::Both },
                own.slack[*conclusion].ratio.as_ref().and_then(|ratio| ratio.parse().ok()),
            ),
            Bound::Rate => (Signs::Positive, None),
        };
        let mutant = self.tightened(bound, 2.0, signs)?;
        let is_refuted =
            |factor| self.tightened(bound, factor, signs).is_some_and(|it| it.verdict == Verdict::Refuted);
        let room = if mutant.verdict == Verdict::Refuted { 1.0 } else { room::room(used, is_refuted) };
        Some(Mutant { room: Some(if room.is_finite() { rounded(room) } else { "inf".into() }), ..mutant })
    }

    /// The mutants, and how many could not be judged.
    fn all(&self, own: &Finding) -> (Vec<Mutant>, usize) {
        let judge = Judge::new(&self.audit, self.spec.id(), &self.spec.claim);
        let probe = Probe::new(&judge);
        let (bounds, hypotheses) = (self.mutator.bounds(), self.mutator.dropped_hypotheses());
        let Mutations { made: numbers, beyond } = self.mutator.changed_numbers();
        let is_worth_trying = |it: &Mutation| {
            self.mutator.compile(&it.document).is_none_or(|claim| probe.is_worth_trying(&claim))
        };
        let numbers: Vec<_> = numbers.into_par_iter().filter(is_worth_trying).collect();
        let changes = bounds.len() + hypotheses.made.len() + hypotheses.beyond + numbers.len() + beyond;
        let bounds = bounds.par_iter().take(Mutations::MOST).map(|bound| self.measured(bound, own, &probe));
        let others = numbers.into_par_iter().chain(hypotheses.made);
        let mutants: Vec<_> = bounds.chain(others.map(|it| self.mutant(it))).flatten().collect();
        let untried = changes - mutants.len();
        (mutants, untried)
    }
}

impl Audit {
    /// Tightens each bound, changes each constant and exponent, and drops each hypothesis.
    pub(crate) fn mutate(&self, spec: &Spec) -> Mutated {
        let trier = Trier::new(self, spec);
        let own = trier.as_ref().map_or_else(|| self.check(spec), |it| it.finding(spec.claim.clone()));
        let stands = own.verdict.satisfies(Verdict::Holds);
        let (mut mutants, untried) = trier.filter(|_| stands).map(|it| it.all(&own)).unwrap_or_default();
        let excuses = &spec.about.survivors;
        for mutant in &mut mutants {
            let covers =
                |it: &&Excuse| mutant.is_about(it) && mutant.factor().is_none_or(|room| it.allows(room));
            mutant.because = excuses.iter().find(covers).map(|excuse| excuse.because.clone());
        }
        let bounds = mutants.iter().filter_map(|it| Some((it.factor()?, it.room.clone()?)));
        let idle = mutants.iter().filter(|it| it.kind == Kind::Hypothesis && it.survives());
        let unused = excuses.iter().filter(|excuse| !mutants.iter().any(|it| it.is_about(excuse)));
        Mutated {
            id: spec.id().into(),
            verdict: own.verdict,
            room: bounds.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, room)| room),
            idle_hypotheses: idle.map(|it| it.of[0].clone()).collect(),
            unused_explanations: unused.cloned().collect(),
            untried,
            mutants,
        }
    }

    /// Keeps the mark on a bound that no case came near only if its tightened mutant survives the provers too.
    /// An experiment has no prover, so there the cases have already judged that mutant.
    pub(super) fn confirm_weak_bounds(&self, spec: &Spec, finding: &mut Finding) {
        let is_due = self.mutating.is_none()
            && spec.claim.is_expression_only()
            && finding.slack.iter().any(|slack| slack.weak);
        let Some(trier) = is_due.then(|| Trier::new(self, spec)).flatten() else { return };
        for bound in trier.mutator.bounds().into_iter().take(Mutations::MOST) {
            if let Bound::Claimed { conclusion, .. } = bound
                && finding.slack[conclusion].weak
                && let Some(mutant) = trier.tightened(&bound, WEAK_FACTOR, Signs::Both)
            {
                finding.slack[conclusion].weak = mutant.verdict != Verdict::Refuted;
            }
        }
    }
}
