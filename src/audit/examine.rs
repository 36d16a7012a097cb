//! The steps from a spec to its verdict. None of them looks at `expect`.

use rayon::prelude::*;

use super::Audit;
use super::draw::Drawn;
use super::finding::{Control, Finding};
use super::judge::{Care, Judge};
use super::probability::Series;
use super::search::Starts;
use super::shrink::shrink;
use super::tally::{Case, Tally};
use super::thin::Equations;
use crate::Result;
use crate::prove::coq::{Certified, Settled};
use crate::prove::intervals::Theorem;
use crate::spec::claim::Probability;
use crate::spec::point::Point;
use crate::spec::{Claim, Spec, Verdict};

/// How many simpler points are tried for a witness.
const EXPRESSION_ATTEMPTS: usize = 2000;
const EXPERIMENT_ATTEMPTS: usize = 60;

impl Audit {
    /// Checks one spec and its controls.
    pub fn check(&self, spec: &Spec) -> Finding {
        let judge = Judge::new(self, spec.id(), &spec.claim);
        let cases = self.settings.cases.unwrap_or(self.settings.effort(spec.claim.cases));
        let mut finding = match &spec.claim.probability {
            Some(stated) => judge.weigh_rates(spec, stated, cases),
            None if spec.claim.is_lemma() => judge.settle_lemma(cases).conclude(spec, cases).0,
            None => judge.examine(spec, cases).0,
        };
        if matches!(finding.verdict, Verdict::Holds | Verdict::Proved) {
            self.add_controls(spec, &mut finding);
            self.confirm_weak_bounds(spec, &mut finding);
        }
        finding
    }

    /// The verdict on a claim of expressions alone, with the theorem that it is `proved` or `refuted`.
    pub(crate) fn theorem(&self, spec: &Spec) -> Settled {
        let judge = Judge::new(self, spec.id(), &spec.claim);
        let cases = self.settings.cases.unwrap_or(self.settings.effort(spec.claim.cases));
        if spec.claim.is_lemma() {
            let (finding, parts) = judge.settle_lemma(cases).conclude(spec, cases);
            let certified = match finding.verdict {
                Verdict::Proved => Some(Ok(Certified::WorstCases(parts))),
                Verdict::Refuted => Some(Err("beyond Coq's checker: its witness has vectors or functions")),
                _ => None,
            };
            return (finding.verdict, certified);
        }
        let (finding, proof, witness) = judge.examine(spec, cases);
        let theorem = proof.map(Ok).or_else(|| witness.map(|witness| judge.refutation(&witness)));
        (finding.verdict, theorem.map(|theorem| Ok(Certified::Intervals(theorem?.into()))))
    }

    /// Judges one case, given as `name=value` for each variable and the key of its random stream.
    pub(crate) fn replay(&self, spec: &Spec, assignments: &[String], key: u64) -> Result<Finding> {
        let judge = Judge::new(self, spec.id(), &spec.claim);
        let drawn = Drawn::at(Point::from_assignments(
            &spec.claim,
            assignments,
            &self.registry.vocabulary()?.functions,
        )?);
        let mut tally = Tally::new(&judge);
        if let (Some(stated), Some(_)) = (&spec.claim.probability, &spec.claim.run) {
            tally.cases = 1;
            return Ok(judge.weigh_rates_at(
                spec,
                stated,
                &[(Some(drawn), key)],
                self.settings.effort(stated.trials),
                tally,
            ));
        }
        tally.count(&Case { judgement: judge.case(&drawn.point, key, Care::Recheck), drawn, key });
        Ok(judge.conclude_from(spec, &tally, 1))
    }

    fn add_controls(&self, spec: &Spec, finding: &mut Finding) {
        let control = |(name, claim): &(String, Claim)| {
            // A control shows that the spec can fail, which does not depend on --cases.
            let audit =
                Self { settings: super::Settings { cases: None, ..self.settings.clone() }, ..self.clone() };
            let (mut judge, cases) =
                (Judge::new(&audit, spec.id(), claim), self.settings.effort(claim.cases));
            judge.is_control = true;
            let verdict = match &claim.probability {
                Some(stated) => judge.weigh_rates(spec, stated, cases).verdict,
                None if claim.is_lemma() => {
                    let settlement = judge.settle_lemma(cases);
                    settlement.verdict().unwrap_or_else(|| verdict(&settlement.tally, cases, claim))
                }
                None => {
                    let mut tally = judge.explore(cases);
                    judge.attempt_proof(&mut tally);
                    verdict(&tally, cases, claim)
                }
            };
            Control { name: name.clone(), verdict }
        };
        finding.controls = spec.controls.par_iter().map(control).collect();
        if let Some(Control { name, verdict }) =
            finding.controls.iter().find(|control| control.verdict != Verdict::Refuted)
        {
            finding.reason =
                Some(format!("the control `{name}` must be refuted, and its verdict is `{verdict}`"));
            if finding.verdict == Verdict::Holds {
                finding.verdict = Verdict::Inconclusive;
            }
        }
    }
}

/// The fewest cases that are evidence.
fn enough(wanted: u64, claim: &Claim) -> u64 {
    if claim.domains.is_empty() { 1 } else { (wanted / 10).clamp(1, 100) }
}

fn verdict(tally: &Tally, wanted: u64, claim: &Claim) -> Verdict {
    if tally.violation.is_some() {
        Verdict::Refuted
    } else if tally.first_trouble.is_some() {
        Verdict::Inconclusive
    } else if tally.evidence() >= enough(wanted, claim) {
        Verdict::Holds
    } else if tally.cases > 0 && claim.is_expression_only() {
        Verdict::Inconclusive
    } else {
        Verdict::Vacuous
    }
}

impl Judge<'_> {
    /// The finding on a claim that has no probability, with its proof or its witness.
    fn examine(&self, spec: &Spec, cases: u64) -> (Finding, Option<Theorem>, Option<Case>) {
        let mut tally = self.explore(cases);
        let attempt = self.attempt_proof(&mut tally);
        tally.violation = tally.violation.take().map(|case| self.simplified(case));
        let mut finding = self.conclude_from(spec, &tally, cases);
        let (summary, theorem) = attempt.map(|attempt| (attempt.summary, attempt.theorem)).unzip();
        let theorem = theorem.flatten();
        if theorem.is_some() {
            // A proof needs only one case that meets the hypotheses.
            (finding.verdict, finding.reason) = (Verdict::Proved, None);
        }
        finding.proof = summary.filter(|_| matches!(finding.verdict, Verdict::Holds | Verdict::Proved));
        (finding, theorem, tally.violation)
    }

    /// Corners, random draws, then the search.
    pub(super) fn explore(&self, cases: u64) -> Tally {
        let mut starts = Starts::new(self);
        let mut tally = self.sample(
            cases,
            |point, key| self.case(point, key, self.care(key)),
            |case, uniform| starts.offer(&case, uniform),
        );
        if !tally.is_finished() {
            starts.descend(self, cases, &mut tally);
        }
        tally
    }

    /// The simplest point near a witness that is confirmed to break the claim too.
    pub(super) fn simplified(&self, witness: Case) -> Case {
        if self.audit.mutating.is_some() {
            return witness;
        }
        let (point, key) = (&witness.drawn.point, witness.key);
        let equations = Equations::new(self.claim, None);
        let solved = |point: &Point| self.solved(&equations, point, key).unwrap_or_else(|| point.clone());
        let breaks = |point: &Point, care| self.case(&solved(point), key, care).is_broken();
        let (attempts, care) = match self.claim.run {
            None => (EXPRESSION_ATTEMPTS, Care::Usual),
            Some(_) if breaks(point, Care::Screen) => (EXPERIMENT_ATTEMPTS, Care::Screen),
            Some(_) => (EXPERIMENT_ATTEMPTS / 3, Care::Usual),
        };
        let attempts = self.claim.affordable(attempts as u64) as usize;
        let numbers =
            |point: &Point, breaks: &dyn Fn(&Point) -> bool| shrink(self.claim, point, attempts, breaks);
        let simpler = solved(&self.shrink_objects(point, attempts, |point| breaks(point, care), numbers));
        let judgement = (simpler != *point).then(|| self.case(&simpler, key, Care::Usual));
        match judgement.filter(|judgement| judgement.is_broken()) {
            Some(judgement) => Case { drawn: Drawn::at(simpler), key, judgement },
            None => witness,
        }
    }

    pub(super) fn conclude_from(&self, spec: &Spec, tally: &Tally, wanted: u64) -> Finding {
        let mut finding = self.summary(spec, verdict(tally, wanted, self.claim), tally);
        if let Some(case) = tally.violation.as_ref().or(tally.first_trouble.as_ref()) {
            self.testify(spec, case, &mut finding);
        } else if finding.verdict != Verdict::Holds {
            let (met, drawn) = (tally.cases, tally.cases + tally.discarded);
            finding.reason = Some(format!(
                "{met} of {drawn} draws met the hypotheses, and {} must",
                enough(wanted, self.claim)
            ));
        }
        finding
    }

    fn weigh_rates(&self, spec: &Spec, stated: &Probability, cases: u64) -> Finding {
        let (points, tally) = self.trial_points(cases);
        let trials = self.audit.settings.effort(stated.trials);
        let trials = if self.claim.run.is_some() { trials } else { trials.max(cases) };
        let mut finding = self.weigh_rates_at(spec, stated, &points, trials, tally);
        // A narrowed draw is not uniform, so it is no trial.
        let is_inhabited =
            || self.sample(1, |point, key| self.case(point, key, Care::Usual), |_, _| ()).cases > 0;
        if finding.verdict == Verdict::Vacuous && self.claim.run.is_none() && is_inhabited() {
            let reason = "some points meet the hypotheses, but no trial did";
            (finding.verdict, finding.reason) = (Verdict::Inconclusive, Some(reason.into()));
        }
        finding
    }

    fn weigh_rates_at(
        &self,
        spec: &Spec,
        stated: &Probability,
        points: &[(Option<Drawn>, u64)],
        trials: u64,
        mut tally: Tally,
    ) -> Finding {
        let gravity = |series: &Series| {
            let order = [Verdict::Vacuous, Verdict::Holds, Verdict::Inconclusive, Verdict::Refuted];
            (order.iter().position(|verdict| *verdict == series.verdict), series.strain)
        };
        let mut worst: Option<Series> = None;
        for (drawn, index) in points {
            let series = self.series(stated, drawn.as_ref(), *index, trials, points.len(), &mut tally);
            if drawn.is_none() {
                tally.cases = series.rate.trials;
            }
            let refuted = series.verdict == Verdict::Refuted;
            if worst.as_ref().is_none_or(|worst| gravity(&series) > gravity(worst)) {
                worst = Some(series);
            }
            if refuted {
                break;
            }
        }
        // Trials that could not be judged may hide failures or passes, so no rate can be trusted.
        let Some(worst) =
            worst.filter(|worst| tally.first_trouble.is_none() && worst.verdict != Verdict::Vacuous)
        else {
            tally.cases *= u64::from(tally.first_trouble.is_some());
            if let Some(trouble) = tally.first_trouble.as_mut().filter(|trouble| trouble.judgement.rechecked)
            {
                trouble.key >>= super::probability::TRIAL_BITS;
            }
            return self.conclude_from(spec, &tally, 1);
        };
        let mut finding = self.summary(spec, worst.verdict, &tally);
        // One trial's margin says nothing when the claim is allowed to fail.
        finding.slack.iter_mut().for_each(|slack| slack.weak &= worst.rate.failures == 0);
        if let Some(example) = worst.example.as_ref().filter(|_| worst.verdict != Verdict::Holds) {
            self.testify(spec, example, &mut finding);
            let (failures, trials) = (worst.rate.failures, worst.rate.trials);
            let judgement = if worst.verdict == Verdict::Refuted {
                "which rules out"
            } else {
                "which neither shows nor rules out"
            };
            finding.reason =
                Some(format!("{failures} of {trials} trials failed, {judgement} the stated rate"));
        }
        finding.probability = Some(worst.rate);
        finding
    }
}
