//! Points that guide the prover's search: they meet the hypotheses, many of them only just.

use super::draw::{Aim, Plan, draw};
use crate::prove::intervals::Sample;
use crate::random::Stream;
use crate::spec::Claim;
use crate::spec::point::Point;

const WANTED: usize = 48;
const MOST_DRAWS: u64 = 3000;
const BISECTIONS: usize = 20;

/// The draws do not depend on the audit's seed, so neither does a proof.
pub(crate) fn guiding_samples(claim: &Claim, admitted: &dyn Fn(&Point) -> Option<Sample>) -> Vec<Sample> {
    let plan = Plan::new(claim, WANTED as u64);
    let (mut samples, mut inside, mut outside) = (Vec::new(), Vec::new(), Vec::new());
    for index in 0..MOST_DRAWS {
        let drawn = plan.case(index, &mut Stream::new(0, "proof", index));
        match admitted(&drawn.point) {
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
            match admitted(&draw(claim, between.iter().map(|share| Aim::Share(*share))).point) {
                Some(sample) => (near, closest) = (between, Some(sample)),
                None => far = between,
            }
        }
        samples.extend(closest);
    }
    samples.reverse();
    samples
}
