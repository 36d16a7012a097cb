//! Points that meet the hypotheses, many of them only just.

use super::scene::rules_out;
use crate::audit::draw::{Aim, Drawn, Plan, draw};
use crate::prove::intervals::kernel::{Goal, enclose};
use crate::prove::intervals::statement::Translation;
use crate::random::Stream;
use crate::scalar::enclosure::Enclosure;
use crate::spec::Claim;
use crate::spec::expression::FAST;

const WANTED: usize = 48;
const MOST_DRAWS: u64 = 3000;
const BISECTIONS: usize = 20;

/// A value for each variable and each unknown.
pub(crate) type Sample = Vec<Enclosure<f64>>;

fn is_false(goal: &Goal, sample: &Sample) -> bool {
    match goal {
        Goal::Sign(sign) => rules_out(&enclose(&sign.term, sample), sign.strict),
        Goal::Integer(_) => false,
        Goal::And(a, b) => is_false(a, sample) || is_false(b, sample),
        Goal::Or(a, b) => is_false(a, sample) && is_false(b, sample),
    }
}

/// The draws do not depend on the audit's seed, so neither does a proof.
pub(crate) fn samples(claim: &Claim, translation: &Translation, hypotheses: &[Goal]) -> Vec<Sample> {
    let admitted = |drawn: &Drawn| {
        let mut sample = drawn.point.variables(claim, &FAST);
        for unknown in &translation.unknowns {
            sample.push(unknown.enclose(&enclose(&unknown.argument, &sample)));
        }
        let defined = sample.iter().all(|value| !value.is_undefined());
        (defined && !hypotheses.iter().any(|goal| is_false(goal, &sample))).then_some(sample)
    };
    let plan = Plan::new(claim, WANTED as u64);
    let (mut samples, mut inside, mut outside) = (Vec::new(), Vec::new(), Vec::new());
    for index in 0..MOST_DRAWS {
        let drawn = plan.case(index, &mut Stream::new(0, "proof", index));
        match admitted(&drawn) {
            Some(sample) => {
                samples.push(sample);
                inside.push(drawn.shares);
            }
            None => outside.push(drawn.shares),
        }
        if samples.len() >= WANTED || claim.domains.is_empty() {
            break;
        }
    }
    for (near, far) in inside.iter().zip(outside.iter().rev().cycle()) {
        let (mut near, mut far, mut closest) = (near.clone(), far.clone(), None);
        for _ in 0..BISECTIONS {
            let between: Vec<f64> = near.iter().zip(&far).map(|(a, b)| a.midpoint(*b)).collect();
            match admitted(&draw(claim, between.iter().map(|share| Aim::Share(*share)))) {
                Some(sample) => (near, closest) = (between, Some(sample)),
                None => far = between,
            }
        }
        samples.extend(closest);
    }
    samples.reverse();
    samples
}
