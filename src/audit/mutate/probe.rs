//! Comparing a mutant with its spec at a few cases, to leave out those that merely claim less.

use super::runs::fingerprint;
use crate::audit::judge::{Care, Judge, Status};
use crate::audit::margin::Margin;
use crate::spec::Claim;
use crate::spec::claim::Written;
use crate::spec::expression::{Comparison, Condition, Expr, Relation, Signs};
use crate::spec::point::Point;

const CASES: u64 = 32;

/// What a claim comes to at one case.
struct Sample {
    /// A hash of the experiment's inputs.
    inputs: Option<u128>,
    /// Of each hypothesis, each conclusion, then the stated rate.
    margins: Vec<Margin>,
}

pub(super) struct Probe<'a> {
    judge: &'a Judge<'a>,
    cases: Vec<(Point, u64)>,
    own: Vec<Sample>,
}

impl<'a> Probe<'a> {
    pub fn new(judge: &'a Judge<'a>) -> Self {
        let mut cases = Vec::new();
        let screen = |point: &Point, key| judge.case(point, key, Care::Screen);
        judge.sample(CASES, screen, |case, _| {
            if !matches!(case.judgement.status, Status::Discarded | Status::Rejected) {
                cases.push((case.drawn.point, case.key));
            }
        });
        let mut probe = Self { judge, cases, own: Vec::new() };
        probe.own = probe.samples(judge.claim).collect();
        probe
    }

    fn hypotheses(&self) -> usize {
        self.judge.claim.assume.len() + self.judge.claim.given.len()
    }

    fn samples(&self, claim: &Claim) -> impl Iterator<Item = Sample> {
        let mut claim = claim.clone();
        // Any constant on the left makes the margin rise and fall with the rate.
        let rate = claim.probability.take().map(|stated| {
            let Written { text, item: right } = stated.fails_at_most;
            Written {
                text,
                item: Condition::Compare(Comparison { left: Expr::Pi, relation: Relation::AtMost, right }),
            }
        });
        let hypotheses = claim.assume.drain(..).chain(claim.given.drain(..));
        claim.conclusions = hypotheses.chain(claim.conclusions.drain(..)).chain(rate).collect();
        self.cases.iter().map(move |(point, key)| {
            let judge = Judge::new(self.judge.audit, self.judge.id, &claim);
            let arguments = judge.at(point, |it| it.arguments(it.claim.run.as_ref()?, point, 0).ok());
            let inputs = arguments.map(|arguments| fingerprint(&arguments, 0, 0));
            Sample { inputs, margins: judge.case(point, *key, Care::Screen).margins }
        })
    }

    /// The signs that the greater side of a conclusion was seen to take.
    pub fn signs(&self, conclusion: usize) -> Signs {
        let sides =
            || self.own.iter().filter_map(|it| Some(it.margins.get(self.hypotheses() + conclusion)?.right));
        match (sides().any(|side| side > 0.0), sides().any(|side| side < 0.0)) {
            (true, false) => Signs::Positive,
            (false, true) => Signs::Negative,
            _ => Signs::Both,
        }
    }

    /// Whether a mutant runs the same experiment as its spec, and is not seen only to claim less.
    pub fn is_worth_trying(&self, mutant: &Claim) -> bool {
        let (mut stronger, mut weaker) = (false, false);
        for (own, changed) in self.own.iter().zip(self.samples(mutant)) {
            if own.inputs != changed.inputs {
                return false;
            }
            for (at, (before, after)) in own.margins.iter().zip(&changed.margins).enumerate() {
                // A claim is stronger with less room in a conclusion, or with more in a hypothesis.
                let gain = (after.room - before.room) * if at < self.hypotheses() { 1.0 } else { -1.0 };
                let noise = 1e-12 * before.left.abs().max(before.right.abs());
                (stronger, weaker) = (stronger || gain > noise, weaker || gain < -noise);
            }
        }
        stronger || !weaker
    }
}
